import re
from xml.etree import ElementTree

from markupsafe import Markup

from rcspec.findings.construction import CutList, Pattern
from rcspec.model.bars import SIZES
from rcspec.report.links import Links
from rcspec.report.package import Options, render_html
from rcspec.report.site_drawings import cutting_drawings
from rcspec.report.site_pages import site_chapter
from tests.report import packages
from tests.support import WING, house, results

pytestmark = packages.TOGETHER

TWO_POURS = """
project: {units: si}
materials: {concrete: {strength: 30 MPa, aggregate: 20 mm, slump: 100 mm}, steel: {yield: 400 MPa}}
beams:
  "<i>{0}": {span: 4 m, width: 300 mm, depth: 500 mm, pour: 1}
  LATER: {span: 3 m, width: 300 mm, depth: 500 mm, bottom: 600 mm2, pour: 2}
"""


def test_the_wing_is_ordered_as_its_supplier_sells_it():
    wing = house(WING)
    row = site_chapter(wing, wing.site, None, Links(wing.building, ())).concrete.rows[0]
    assert row[1] == "4351 psi (30 MPa), 0.5512 in (14 mm) aggregate, 4 in slump, 5.5% air"
    # The footings: 239 ft³, with 5% and the pump's 0.44 yd³, is 9.73 yd³.
    assert row[-1] == "9.75 yd³"


def test_every_mark_is_in_the_schedule_and_on_a_cutting_drawing():
    wing = house(WING)
    pages = site_chapter(wing, wing.site, None, Links(wing.building, ())).pours
    marks = {mark for each in wing.site.marks.values() for mark in each}
    assert {Markup(row[0]).striptags() for page in pages for row in page.schedule.rows} == marks
    drawn = "".join(drawing.svg for page in pages for drawing in page.patterns)
    assert set(re.findall(r"mk\d+", drawn)) == marks


def test_one_pour_can_be_printed_alone():
    both = results(TWO_POURS)
    chapter = site_chapter(both, both.site, 2, Links(both.building, ()))
    assert [page.members for page in chapter.pours] == [("LATER",)]
    # 0.45 m³, 5% more, and a third in the pump.
    assert [(row[0], row[-1]) for row in chapter.concrete.rows] == [("2", "1.00 m³")]
    assert "LATER bottom" in chapter.pours[0].remarks[0].in_units("si")


def test_names_stay_text():
    chapter = render_html(results(TWO_POURS), Options("two")).partition("Concrete to order")[2]
    assert "&lt;i&gt;{0}</a> bottom" in chapter
    assert "<i>{0}" not in chapter


def test_a_long_cut_list_is_split_and_short_pieces_are_still_named():
    patterns = [Pattern(1, 240, False, ((f"mk{n}", 200), ("mk99", 6)), 34) for n in range(30)]
    cut_list = CutList(SIZES["#4"], None, tuple(patterns), 30, 30, (), 0)
    first, second, _ = cutting_drawings(cut_list, "#4", "us")
    assert second.title == "#4, continued"
    assert "row 12: mk99" in "".join(ElementTree.fromstring(first.svg).itertext())
