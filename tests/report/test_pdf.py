import builtins
import io
import os
import pickle
import re
import subprocess
import sys
from functools import cache
from html import unescape

import pdfplumber
import pypdf
import pytest

from rcspec.report.pdf import PdfUnavailable, render_pdf
from rcspec.report.pdf_halves import halves
from rcspec.report.pdf_process import second_process, send, started_early
from tests.report import packages
from tests.support import rounds

pytestmark = packages.TOGETHER

LETTER, A4 = (612, 792), (595, 842)
HEAD_AND_FOOT = 46
HOUSES = rounds(["wing"], ["wing", "hillside"])


def laid_out(html, progress=None):
    try:
        return pdfplumber.open(io.BytesIO(render_pdf(html, progress)))
    except PdfUnavailable as missing:
        pytest.skip(str(missing))


@cache
def paper(name):
    """The PDF, each page's characters between its head and foot, and the progress that was told."""
    told = []
    pdf = laid_out(packages.html(name), told.append)
    bodies = [
        [c for c in page.chars if HEAD_AND_FOOT - 6 < c["top"] < page.height - HEAD_AND_FOOT]
        for page in pdf.pages
    ]
    return pdf, bodies, told


def squeezed(text):
    return "".join(text.split())


def text_of(characters):
    return squeezed("".join(character["text"] for character in characters))


@pytest.mark.parametrize("name", [*HOUSES, "awkward"])
def test_every_member_load_and_check_is_there(name):
    text = "".join(map(text_of, paper(name)[1]))
    for member, result in packages.results(name).members.items():
        loads = [entry.name for entry in result.member.loads]
        checks = [
            c.rule.title for c in result.calc.checks if c.rule.strength or result.ratio >= 0.5
        ]
        wanted = (member, *loads, *checks)
        assert [each for each in wanted if squeezed(each).lower() not in text.lower()] == []


@pytest.mark.parametrize(("name", "size"), [*((name, LETTER) for name in HOUSES), ("awkward", A4)])
def test_everything_is_inside_the_margins(name, size):
    for page in paper(name)[0].pages:
        assert (round(page.width), round(page.height)) == size
        margin = (page.width - 504) / 2 - 1
        outside = [c for c in page.chars if c["x0"] < margin or c["x1"] > page.width - margin]
        assert text_of(outside) == "", page


@pytest.mark.parametrize("name", HOUSES)
def test_no_row_is_lost_at_a_page_break(name):
    html, text = packages.html(name), "".join(map(text_of, paper(name)[1]))
    html = re.sub("(?s)<details>.*?</details>", "", html)
    assert text.count("✓") == html[html.index("<main") :].count("✓") > 20


@pytest.mark.parametrize("name", HOUSES)
def test_it_is_short_and_no_page_is_near_empty(name):
    pdf, bodies, _ = paper(name)
    assert len(pdf.pages) <= {"wing": 27, "hillside": 60}[name]
    feet = [max(character["bottom"] for character in body) for body in bodies[:-1]]
    # The first half ends where it ends.
    assert sum(foot < 0.45 * pdf.pages[0].height for foot in feet) <= 1


@pytest.mark.parametrize("name", HOUSES)
def test_no_heading_is_stranded(name):
    opens = r'<(?:h\d|tr class="heading"><th)[^>]*>'
    headings = re.findall(opens + r"(.*?)</(?:h\d|th)>", packages.html(name))
    titles = {squeezed(unescape(re.sub("<[^>]*>", "", heading))) for heading in headings}
    for body in paper(name)[1]:
        foot = max(character["bottom"] for character in body)
        assert text_of(c for c in body if c["bottom"] > foot - 4) not in titles


def test_a_heading_and_its_opening_words_stay_with_the_first_line_of_working():
    """The foot of the page is moved through the three rows, a few points at a time."""
    rows = (("heading", "Earth"), ("note", "It is propped."), ("given", "Height"))
    cells = "".join(f'<tr class="{kind}"><td>{text}</td></tr>' for kind, text in rows)
    table = f'<table class="sums">{"<tr><td>above</td></tr>" * 3}{cells * 2}</table>'
    pages = "".join(
        f'<div style="break-before: page; height: {height}pt"></div>{table}'
        for height in range(640, 690, 5)
    )
    head = packages.html("awkward").partition("<body")[0]
    pdf = laid_out(f"{head}<body>{pages}")
    last_lines = {page.extract_text().splitlines()[-2] for page in pdf.pages}
    assert last_lines == {"above", "Height"}


def test_the_opening_table_gives_the_sheet_on_which_a_member_starts():
    pdf, bodies, _ = paper("wing")
    sheet = int(re.search(r"SPINE ?beam.*× *(\d+)\n", pdf.pages[0].extract_text())[1])
    assert "SPINEbeam" in text_of(bodies[sheet - 1])
    assert "SPINEbeam" in text_of(c for c in pdf.pages[sheet].chars if c["top"] < HEAD_AND_FOOT)


def test_sheets_are_numbered_bookmarked_and_in_the_bundled_font():
    pdf = paper("wing")[0]
    assert f"Sheet2of{len(pdf.pages)}" in text_of(pdf.pages[1].chars)
    assert "Eastwing" in text_of(pdf.pages[1].chars)
    assert any(title.startswith("SPINE") for _, title, *_ in pdf.doc.get_outlines())
    assert len(pdf.pages[0].annots) >= len(packages.results("wing").members)
    assert all("Source-Sans-Pro" in c["fontname"] for page in pdf.pages for c in page.chars)


def test_the_halves_join_with_every_link_and_need_no_second_process(monkeypatch):
    joined = paper("wing")[0].stream.getvalue()
    reader = pypdf.PdfReader(io.BytesIO(joined))
    assert halves(packages.html("wing"))
    targets = {
        each.get_object()["/Dest"] for page in reader.pages for each in page.annotations or ()
    }
    assert {"m-F-OUTER", "line-0-17"} <= targets <= reader.named_destinations.keys()
    page = reader.get_destination_page_number(reader.named_destinations["m-F-OUTER"])
    assert "F-OUTERstripfooting" in text_of(paper("wing")[1][page])
    last = len(reader.pages)
    assert f"Sheet{last}of{last}" in text_of(paper("wing")[0].pages[-1].chars)
    monkeypatch.setattr(sys, "executable", "no such program")
    assert render_pdf(packages.html("wing")) == joined


def test_a_process_that_is_started_early_lays_out_the_second_half(monkeypatch):
    with started_early():
        monkeypatch.setattr(sys, "executable", "no such program")
        with second_process() as (asks, answers):
            send(asks, "<p>thrown away</p><h2 id='here' style='break-before: page'>Here</h2>")
            assert [list(sheet.anchors) for sheet in pickle.load(answers)] == [["here"]]
    with pytest.raises(OSError, match="no such program"), second_process():
        pass


def test_progress_runs_from_nothing_to_done():
    told = paper("awkward")[2]
    assert told == sorted(told)
    assert told[0] == 0 < told[1] < told[-1] == 1


def test_a_character_that_no_font_has_is_told():
    paper("awkward")
    missing = set()
    render_pdf("<p>a\U0010fff0</p>", missing=missing)
    assert missing == {"\U0010fff0"}


def test_nothing_is_fetched(tmp_path):
    paper("awkward")
    style = tmp_path / "style.css"
    style.write_text("p::after { content: 'fetched' }")
    pdf = render_pdf(f'<link rel="stylesheet" href="{style.as_uri()}"><p>inline</p>')
    assert pdfplumber.open(io.BytesIO(pdf)).pages[0].extract_text() == "inline"


def test_another_process_makes_the_same_bytes():
    script = (
        "import sys; from rcspec.report.pdf import render_pdf; from tests.report import packages;"
        "sys.stdout.buffer.write("
        "packages.html('wing').encode() + render_pdf(packages.html('awkward')))"
    )
    ours = packages.html("wing").encode() + paper("awkward")[0].stream.getvalue()
    theirs = subprocess.run(
        [sys.executable, "-c", script],
        env={**os.environ, "PYTHONHASHSEED": "1", "PYTHONPATH": os.pathsep.join(sys.path)},
        capture_output=True,
        check=True,
    )
    assert theirs.stdout == ours


@pytest.mark.parametrize(
    ("trouble", "command"), [(ImportError, "pip install weasyprint"), (OSError, "pango")]
)
def test_what_is_missing_is_named_with_its_command(monkeypatch, trouble, command):
    real = builtins.__import__

    def without_weasyprint(name, *args, **kwargs):
        if name == "weasyprint":
            raise trouble
        return real(name, *args, **kwargs)

    monkeypatch.setattr(builtins, "__import__", without_weasyprint)
    with pytest.raises(PdfUnavailable, match=command):
        render_pdf("<p>text</p>")
