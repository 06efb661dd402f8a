"""Hebrew and Arabic names in the drawing set."""

import re

from rcspec.construction.placing import set_out
from rcspec.drawings.sheets import drawing_set
from rcspec.drawings.sheets.as_html import sheets_html
from tests.drawings import specs
from tests.support import results


def test_a_name_that_runs_leftward_lies_over_the_drawing_as_ordinary_text():
    """The PDF would set it from the left, as it does all the letters within a drawing."""
    found = results(specs.room().replace("  R:", "  جدار:") + "project: {name: בית <b>}\n")
    html = sheets_html("room", drawing_set(found, set_out(found), ""))
    for name in ("בית", "جدار"):
        assert not re.search(f"<text[^>]*>[^<]*{name}", html)
        assert re.search(f"<p [^>]*>[^<]*{name}", html)
    assert "جدار:\N{LEFT-TO-RIGHT MARK} 6 in thick" in html
    assert "<b>" not in html
