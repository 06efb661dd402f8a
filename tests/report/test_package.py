import re
from html import unescape
from pathlib import Path

import font_source_sans_pro
import pytest
from fontTools.ttLib import TTFont

from rcspec.findings.provenance import Provenance
from rcspec.report.links import anchor
from rcspec.report.package import Options, render_html
from rcspec.report.wording import keys_quoted
from rcspec.units.printing import ratio
from tests import support
from tests.drawings import specs
from tests.report import packages
from tests.report.calculator import miscalculated, substituted_lines

pytestmark = packages.TOGETHER

HOUSES = [(name, units) for name in ("wing", "hillside") for units in ("us", "si")]
KINDS = [
    ("wing", {}),
    ("hillside", {}),
    ("awkward", {}),
    ("hillside", {"summary": True}),
    ("hillside", {"pour": 3}),
]


def text_of(html):
    return unescape(re.sub(r"<[^>]*>", "", html.rpartition("<body")[2]))


def sheet_of(html, member):
    sheets = (part.partition("</section>")[0] for part in html.split("<section"))
    return next(sheet for sheet in sheets if f'id="{anchor(member)}"' in sheet)


@pytest.mark.parametrize(("name", "units"), HOUSES)
def test_the_printed_numbers_give_the_printed_results(name, units):
    html = packages.html(name, units)
    assert len(list(substituted_lines(html))) > 0.8 * html.count('<tr class="step">') > 50
    assert miscalculated(html) == []


def test_the_calculator_notices_a_wrong_sign():
    assert miscalculated(packages.html("wing").replace(" + ", " − ")) != []


@pytest.mark.parametrize(("name", "options"), KINDS)
def test_every_link_lands_and_none_leaves(name, options):
    html = packages.html(name, **options)
    ids = re.findall(r' id="([^"]*)"', html)
    assert len(ids) == len(set(ids))
    links = set(re.findall(r'(?:href|src)="([^"]*)"', html)) - {"data:,"}
    assert links
    assert links <= {f"#{each}" for each in ids}


def test_every_check_is_on_its_member_s_sheet_at_its_worst():
    html = packages.html("hillside")
    for name, result in packages.results("hillside").members.items():
        sheet = sheet_of(html, name)
        rows = [
            text_of(row).lower()
            for row in re.split("; " if 'class="brief"' in sheet else "<tr", sheet)
        ]
        rows += [text_of(row).lower() for row in sheet.split("<tr")[1:]]
        for check in result.calc.worst_checks.values():
            title, worst = check.rule.title.lower(), ratio(check.ratio)
            if "worked as for" in sheet and not (check.rule.strength or check.rule.sag):
                continue
            assert any(title in row and worst in row for row in rows), (name, title)


def test_every_mark_of_the_schedule_is_on_its_member_s_sheet():
    html = packages.html("hillside")
    for (member, _), marks in packages.results("hillside").site.marks.items():
        assert set(marks) <= set(re.findall(r"mk\d+", sheet_of(html, member))), member


def test_what_a_check_guards_against_is_said():
    text = unescape(packages.html("wing"))
    for result in packages.results("wing").members.values():
        assert [c.rule.title for c in result.calc.checks if c.rule.guards not in text] == []


def test_the_materials_are_worked_once():
    # 57,000 √4351 psi, and 0.45 × 4351 psi.
    before, _, after = text_of(packages.html("wing")).partition("How to read a sheet")
    for result in ("3,760,000\xa0psi", "1958\xa0psi"):
        assert (before.count(result), after.count(result)) == (1, 0)


def test_the_symbols_that_are_used_are_explained():
    assert "clear cover" in packages.html("awkward")
    assert "area that bears" in packages.html("wing")
    assert "area that bears" not in packages.html("awkward")


def test_a_slab_with_no_length_says_what_strip_is_weighed():
    html = render_html(support.results("""
        materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}}
        slabs: {S: {span: 10 ft, thickness: 6 in}}
    """), Options("slab"))  # fmt: skip
    # 150 pcf × 0.5 ft = 75 psf, on 10 ft × 1 ft.
    assert "on a strip of 12 inDeadown weight, 75 psf over 10 ft²750 lb" in text_of(html)


def test_a_load_links_to_its_line_of_the_spec_or_to_the_member_above():
    html = packages.html("wing")
    line = re.search(
        r'topsoil, 120 pcf × 18 in = 180 psf <a class="source" href="#([^"]*)"',
        sheet_of(html, "ROOF"),
    )[1]
    assert "name: topsoil" in re.search(f'<div id="{line}">.*', html)[0]
    assert '<a href="#m-ROOF">ROOF</a>' in sheet_of(html, "SPINE")


def test_a_member_like_another_has_a_row_of_its_own_and_no_other_s_drawing():
    html, results = packages.html("wing"), packages.results("wing")
    rows = {name: sheet_of(html, name) for name in ("NORTH", "SOUTH")}
    name = next(name for name, row in rows.items() if "worked as for" in row)
    leader = re.search(r"worked as for (\S+),", text_of(rows[name]))[1]
    assert results.members[leader].ratio >= results.members[name].ratio - 1e-9
    assert "<svg" not in rows[name]
    own = {
        mark
        for (member, _), marks in results.site.marks.items()
        if member == name
        for mark in marks
    }
    assert set(re.findall(r"mk\d+", rows[name])) == own


def test_members_marks_and_pours_link_both_ways():
    html, results = packages.html("hillside"), packages.results("hillside")
    sheet = sheet_of(html, "G-LONG")
    plan = re.search(r'<a href="#(drawing-\d+)">Plan', sheet)[1]
    assert 'href="#m-G-LONG"' in html.partition(f'id="{plan}"')[2].partition("</figure>")[0]
    assert 'href="#m-G-LONG"' in re.search(r'<p id="pour-3">.*', html)[0]
    assert 'href="#pour-3"' in sheet
    (mark, *_) = results.site.marks["G-LONG", "stirrups"]
    assert f'href="#bar-{mark}"' in sheet
    assert 'href="#m-G-LONG"' in html.partition(f'id="bar-{mark}"')[2].partition("</tr>")[0]


def test_loads_are_substituted_in_the_units_that_they_were_given_in():
    assert "(127.5\xa0psf + 40\xa0psf)" in sheet_of(packages.html("hillside"), "FLOOR")


def test_the_panel_that_governs_is_shaded_on_its_slab_s_plan():
    floor = packages.results("hillside").members["FLOOR"]
    assert "panel" in floor.calc.governing.where
    assert f"at {ratio(floor.ratio)}</text>" in sheet_of(packages.html("hillside"), "FLOOR")


def test_no_failure_is_folded_away():
    unfolded = re.sub(
        "(?s)<details>.*?</details>", "", packages.html("awkward").partition("<section")[2]
    )
    (result,) = packages.results("awkward").members.values()
    failed = [check for check in result.calc.worst_checks.values() if not check.passes]
    assert unfolded.count('class="check fail"') >= len(failed) > 0


def test_a_name_that_runs_leftward_is_keyed_under_its_drawing():
    html = render_html(support.results(specs.room("קיר").replace("קירN", "جدار")), Options("room"))
    for name in ("קיר", "جدار"):
        assert f"<bdi>{name}" in html
        assert not re.search(f"<text[^>]*>[^<]*{name}", html)


def test_a_failing_member_is_never_hidden_behind_its_like():
    beam = "{span: 20 ft, width: 12 in, depth: 24 in, bottom: 3-#8, loads: [{live: %d plf}]}"
    html = render_html(support.results(f"""
        rcspec: 1
        materials: {{concrete: {{strength: 4000 psi}}, steel: {{grade: 60}}}}
        beams: {{LIGHT: {beam % 500}, HEAVY: {beam % 5000}}}
    """), Options("beams"))  # fmt: skip
    assert "FAIL" in sheet_of(html, "HEAVY")
    assert "FAIL" not in sheet_of(html, "LIGHT").partition("</section>")[0]


def test_a_failure_opens_the_package_with_its_remedy():
    opening = text_of(packages.html("awkward").partition("<h2")[0])
    (result,) = packages.results("awkward").members.values()
    assert "FAIL" in opening
    assert result.calc.worst_checks["flexure"].rule.remedy in opening


def test_the_opening_says_what_is_relied_on_and_not_checked():
    opening, results = text_of(packages.html("wing", summary=True)), packages.results("wing")
    for caveat in (*results.not_checked, *results.relied_on, "licensed engineer"):
        assert keys_quoted(caveat).lower() in opening.lower()


def test_a_summary_has_drawings_and_no_sums():
    html = packages.html("hillside", summary=True)
    assert "<svg" in html
    assert 'class="sums"' not in html


def test_a_pour_has_its_own_members_alone():
    sheets = re.findall(r'id="m-([^"]*)"', packages.html("hillside", pour=3))
    assert sorted(sheets) == ["FLOOR", "G-CROSS", "G-LONG", "GARAGE", "TRIMMER"]


def test_names_and_notes_stay_text():
    html = packages.html("awkward")
    assert not re.search("<script|<img|<b>2</b>", html)
    assert html.count("</style>") == 1
    assert text_of(html).count(packages.MARKUP) >= 4


def test_anchors_are_plain_and_distinct():
    anchors = {anchor(name) for name in ("a b", "a_b", "a_20_b", 'a"b', "ä")}
    assert len(anchors) == 5
    assert all(re.fullmatch(r"[\w-]+", each, re.ASCII) for each in anchors)


def test_it_names_its_source_and_opens_with_the_changes():
    source = Provenance("0123456789abcdef" * 2, True, "fedcba9876543210" * 4, "9.8.7")
    options = Options("wing", summary=True, provenance=source, changes="<p>Deeper topsoil</p>")
    html = render_html(packages.results("awkward"), options)
    for shown in ("0123456789ab", "not committed", "fedcba9876543210", "rcspec 9.8.7"):
        assert shown in html
    assert html.index('class="verdict') < html.index("<p>Deeper topsoil</p>")


def test_the_font_has_every_character_that_is_printed():
    font = Path(font_source_sans_pro.font_directory, "SourceSansPro-Regular.ttf")
    glyphs = set(map(chr, TTFont(font).getBestCmap()))
    printed = {letter for house in HOUSES for letter in text_of(packages.html(*house))}
    assert printed - glyphs == {"\n"}
