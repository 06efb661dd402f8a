import io

import pytest

from rcspec import units as u
from rcspec.calc.sheet import Rule, Sheet
from rcspec.report.terminal import sheet_text, verdict_table, wants_colour
from tests import support
from tests.report import packages

pytestmark = packages.TOGETHER

RULE = Rule("flexure", "Bending", "It breaks.", "Deepen it.", "A.3")
BEAMS = """
rcspec: 1
project: {name: "a\\e[2Jb"}
materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}}
beams:
  A-LIGHT: {span: 20 ft, width: 12 in, depth: 24 in, bottom: 3-#8, loads: [{live: 500 plf}]}
  B-HEAVY: {span: 20 ft, width: 12 in, depth: 24 in, bottom: 3-#8, loads: [{live: 5000 plf}]}
"""


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_failures_come_first_with_what_would_help():
    results = support.results(BEAMS)
    table = verdict_table(results, colour=False, width=300)
    assert table.index("FAIL  B-HEAVY") < table.index("pass  A-LIGHT")
    assert results.members["B-HEAVY"].calc.worst_checks["flexure"].rule.remedy in table
    assert table.splitlines()[-1].startswith("FAIL  1 of 2 members fails. The worst is B-HEAVY")
    assert "\x1b" not in table


@pytest.mark.parametrize("width", [60, 80])
def test_it_fits_the_window_and_keeps_every_caveat(width):
    results = packages.results("wing")
    table = verdict_table(results, colour=False, width=width)
    assert max(map(len, table.splitlines())) <= width
    for caveat in (*results.warnings, *results.relied_on, *results.not_checked):
        assert caveat in " ".join(table.split())


def test_what_is_not_checked_is_a_list():
    lines = verdict_table(packages.results("hillside"), colour=False, width=100).splitlines()
    first = lines.index("Not checked") + 1
    assert lines[first].startswith("  - wind, earthquake")
    assert "  - the timber of decks" in lines[first:]


def test_colour_is_for_a_terminal_that_wants_it(monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("TERM", "xterm")
    assert wants_colour(Terminal())
    assert not wants_colour(io.StringIO())
    assert "\x1b[1;31mFAIL\x1b[0m" in verdict_table(support.results(BEAMS), colour=True, width=80)
    monkeypatch.setenv("NO_COLOR", "1")
    assert not wants_colour(Terminal())


@pytest.mark.parametrize(
    ("demand", "dimension", "expected"),
    [
        (1004, u.FORCE, "1004 lb > 1000 lb"),
        (1000.01, u.FORCE, "1000.01 lb > 1000 lb"),
        (1000.01, u.DISTANCE, "1000.01 in > 1000 in"),
    ],
)
def test_a_hair_over_never_prints_as_a_pass(demand, dimension, expected):
    sheet = Sheet()
    sheet.check(RULE, demand, 1000, dimension)
    assert sheet_text(sheet.lines, "us") == f"  FAIL  Bending: {expected}, ratio 1.01  [A.3]"


def test_a_name_cannot_move_the_cursor():
    sheet = Sheet()
    sheet.given("P", 100, u.FORCE, "Load", member="B\x1b[1A\r\n\u202e")
    assert sheet_text(sheet.lines, "us") == r"  Load: P = 100 lb  [from B\x1b[1A\r\n\u202e]"
