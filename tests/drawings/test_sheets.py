"""The drawing set, and its DXF and IFC."""

import re
from collections import Counter
from functools import cache
from xml.etree import ElementTree

import pytest
from pytest import approx

from rcspec import cli
from rcspec.construction.placing import set_out
from rcspec.drawings.sheets import drawing_set
from rcspec.drawings.sheets.as_html import sheet_svg
from rcspec.drawings.sheets.cuts import House
from rcspec.report.as_ifc import as_ifc
from tests.construction.test_placing import JOINT, MATERIALS
from tests.drawings.sets import label_faults, read_dxf, read_ifc, unmarked
from tests.support import results

HOUSE = """
rcspec: 1
project: {name: "<b>Cabin</b> %%d & co", owner: An Owner, designer: A Designer,
          parcel: 12-34, north: 90 deg}
materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}, soil: {bearing: 3000 psf}}
grid: {x: {A: 0 ft, B: 13 ft, C: 26 ft}, y: {1: 0 ft, 2: 12 ft}}
levels: {floor: 0 ft, roof: 9 ft}
slabs:
  ROOF: {level: roof, from: A1, to: C2, thickness: 7 in, direction: y, loads: [{live: 40 psf}]}
beams:
  FRONT: {level: roof, from: A1, to: C1, width: 12 in, depth: 18 in}
walls:
  BACK: {from: A2, to: C2, base: floor, top: roof, thickness: 10 in, curtains: both,
         openings: [{at: 4 ft, width: 4 ft, height: 3 ft, sill: 3 ft}]}
columns:
  P1: &post {at: A1, base: floor, top: roof, size: 12 in x 12 in}
  P2: {<<: *post, at: B1}
  P3: {<<: *post, at: C1}
footings:
  STRIP: {under: [BACK], width: 30 in, thickness: 12 in}
  PADS: {under: [P1, P2, P3], size: 4 ft x 4 ft, thickness: 16 in}
"""


# Its walls run past a floor, hold a timber roof and retain earth; three members stand alone.
METRIC = """
rcspec: 1
project: {name: Tower, units: si, paper: a4}
materials:
  concrete: {strength: 30 MPa}
  steel: {yield: 500 MPa}
  soil: {bearing: 200 kPa, weight: 18 kN/m3, friction_angle: 32 deg, friction: 0.5}
grid: {x: {A: 0 m, B: 3 m}, y: {1: 0 m, 2: 3 m}}
levels: {base: 0 m, first: 2.5 m, plate: 5 m}
slabs: {FLOOR: {level: first, from: A1, to: B2, thickness: 150 mm, loads: [{live: 2 kPa}]}}
decks: {ROOF: {level: plate, from: A1, to: B2, direction: y, loads: [{dead: 1 kPa}]}}
walls:
  SOUTH: &wall {from: A1, to: B1, base: base, top: plate, thickness: 200 mm}
  NORTH: {<<: *wall, from: A2, to: B2, retains: {height: 1 m, side: +y}}
  WEST: {<<: *wall, from: A1, to: A2}
footings: {STRIP: {under: [SOUTH, NORTH, WEST], width: 800 mm, thickness: 300 mm}}
beams: {SPARE: {span: 3 m, width: 250 mm, depth: 400 mm, loads: [{live: 8 kN/m}]}}
retaining_walls:
  YARD: {height: 1.5 m, stem: 250 mm, toe: 0.4 m, heel: 1 m, base_thickness: 300 mm, length: 3 m}
tanks: {TANK: {diameter: 2 m, depth: 1.5 m, thickness: 200 mm, base: hinged}}
"""
each_house = pytest.mark.parametrize("text", [HOUSE, METRIC], ids=["us", "si"])


@cache
def _drawn(text):
    found = results(text)
    built = set_out(found)
    return found, built, drawing_set(found, built, "first")


def drawn(text=HOUSE):
    return _drawn(text)


def lettering(text):
    return " ".join(each.words for sheet in drawn(text)[2] for each in sheet.texts)


@each_house
def test_every_scheduled_bar_has_a_place_and_its_mark_on_a_view(text):
    found, built, sheets = drawn(text)
    scheduled, placed = Counter(), Counter()
    for line in (line for pour in found.site.pours for line in pour.schedule):
        scheduled[line.mark] += line.pieces
    for run in (run for runs in built.bars.values() for run in runs):
        for mark in run.marks:
            placed[mark] += len(run.paths)
    assert placed == scheduled and len(placed) > 10
    assert unmarked(found, sheets) == []
    assert [each for each in built.conflicts if each.kind == "outside"] == []


@each_house
def test_no_two_labels_overlap_and_none_is_left_out_or_leaves_its_sheet(text):
    for sheet in drawn(text)[2]:
        assert (label_faults(sheet), sheet.crowded_out) == ([], []), sheet.title


def test_the_set_has_each_kind_of_sheet_and_its_title_block():
    sheets = drawn()[2]
    titles = lettering(HOUSE)
    for title in (
        "General notes",
        "Foundation plan",
        "Framing at",
        "top bars",
        "Wall BACK",
        "Beam FRONT",
        "Column on pad",
        "Section X–X",
        "Section Y–Y",
        "Cut list",
    ):
        assert title in titles
    assert titles.count("Footings Member") == 1
    for sheet in sheets:
        words = "".join(ElementTree.fromstring(sheet_svg(sheet)).itertext())
        for given in ("<b>Cabin</b> %%d & co", "An Owner", "A Designer", "Parcel 12-34"):
            assert given in words
    plan = next(sheet for sheet in sheets if sheet.has_plan)
    tip, left, _, right = plan.paper.lines[-1].points
    assert tip[0] > left[0] and left[0] == approx(right[0]), "north is along +x"


@each_house
def test_the_dxf_passes_its_audit_and_its_dimensions_are_real(text):
    found, _, sheets = drawn(text)
    dxf = read_dxf(sheets, found.building.project.units)
    assert (dxf.errors, dxf.wrong_dimensions) == (0, [])
    assert dxf.dimensions > 50 and dxf.layouts == [sheet.number for sheet in sheets]
    assert {"BARS", "TYPICAL-BARS", "CONCRETE", "JOINTS", "GRID", "DIMENSIONS"} <= dxf.layers
    assert "%%" not in dxf.words


@each_house
def test_the_ifc_validates_and_holds_the_concrete_that_is_ordered(text):
    found, built, _ = drawn(text)
    ifc = read_ifc(as_ifc(found, built))
    ordered = sum(order.net for pour in found.site.pours for order in pour.orders)
    assert (ifc.schema, ifc.errors) == ("IFC4", [])
    assert ifc.concrete == approx(ordered, rel=0.01)
    assert ifc.bars == sum(run.pieces for r in found.members.values() for run in r.calc.bar_runs)


def test_no_inch_figure_reaches_a_metric_set():
    told = lettering(METRIC)
    assert "″" not in told and not re.search(r"\d (in|ft|psi|psf|lb)\b", told)
    assert not re.search(r"\d\.\d+ mm", told)


def test_joints_bolts_soil_and_the_order_of_work_are_told():
    found, _, sheets = drawn(METRIC)
    told = lettering(METRIC)
    for wanted in ("Construction joint", "soil side", "Do not backfill NORTH", "Slab on wall"):
        assert wanted in told
    ordered = sum(item.pieces for r in found.members.values() for item in r.calc.hardware)
    walls = [
        v for sheet in sheets for v in sheet.views if any("anchor" in t.words for t in v.texts)
    ]
    assert ordered == sum(line.layer == "BOLTS" for view in walls for line in view.lines) > 0


def test_a_wall_is_told_where_its_pour_stops_and_when_its_dowels_are_set():
    """The 7 in roof lies at 9 ft, and the footings are the first pour."""
    assert "joint +8′-5″" in lettering(HOUSE) and "(set in pour 1)" in lettering(HOUSE)
    assert "hatched line: +1.000" in lettering(METRIC)


def test_a_hook_that_hangs_into_a_column_lowers_the_columns_joint():
    found, built, _ = drawn()
    assert House(found, built).pour_notes("FRONT") == []
    run = built.bars["FRONT"][0]
    hung = run._replace(paths=[((0.0, 0.0, 80.0), (0.0, 0.0, 93.0), (100.0, 0.0, 93.0))])
    house = House(found, built._replace(bars={**built.bars, "FRONT": [hung]}))
    (told,) = house.pour_notes("P1")
    assert "FRONT hang down into P1:" in told and "+6′-7″" in told and not house.pour_notes("P2")


def test_dowels_that_stand_in_an_earlier_footing_are_told_of():
    """The first footing runs 20 in past the corner: it holds two dowels of the later wall."""
    text = """
walls:
  OLD: &wall {from: [0 ft, 0 ft], to: [0 ft, 8 ft], base: 0 ft, top: 8 ft, thickness: 8 in, pour: 2}
  NEW: {<<: *wall, to: [8 ft, 0 ft], pour: 4, vertical: "#4 @ 12 in"}
footings:
  FIRST: &strip {under: [OLD], width: 40 in, thickness: 12 in, pour: 1}
  LATER: {<<: *strip, under: [NEW], pour: 3}
"""
    found = results(MATERIALS + text)
    house = House(found, set_out(found))
    (told,) = house.pour_notes("NEW")
    assert re.search(r"NEW, 2-mk\d+ stand in FIRST: set them in pour 1", told)
    assert not house.pour_notes("OLD")


def test_a_report_with_drawings_warns_of_bars_that_cannot_be_laid(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("rcspec.publish.Package.write_pdf", lambda *_: None)
    monkeypatch.setattr("rcspec.publish.render_pdf", lambda *_, **__: b"%PDF")
    text = JOINT.replace("KEYS", "bottom: 2-#9").replace("BARS", "bars: 12-#10")
    (spec := tmp_path / "joint.yaml").write_text(
        f"rcspec: 1{MATERIALS}{text.replace(', OTHER', '')}"
    )
    cli.main(["report", str(spec), "-o", str(tmp_path), "--drawings"])
    assert re.search("warning: B, bottom.*no room to pass", capsys.readouterr().err)


def test_cover_is_told_for_each_face():
    # ACI 318-14 Table 20.6.1.3.1: 3/4 in for a slab indoors, 1 1/2 in for a beam, 3 in on earth.
    found, built, _ = drawn()
    covers = House(found, built).covers
    assert covers["ROOF"].startswith("cover 3/4″") and covers["BACK"].endswith("at both faces")
    assert (covers["FRONT"], covers["PADS"]) == ("cover 1 1/2″", "cover 3″")
    assert House(*drawn(METRIC)[:2]).covers["YARD"].startswith("cover 75 below")


def test_every_pad_is_located():
    told = lettering(HOUSE)
    for column, x in (("P1", "0″"), ("P2", "13′-0″"), ("P3", "26′-0″")):
        assert f"PADS, under {column} ({x}, 0″) −1′-4″" in told


def test_a_report_of_a_changed_design_removes_the_old_drawings(tmp_path):
    beam = "beams:\n  B: {span: 12 ft, width: 10 in, depth: 16 in, loads: [{live: 400 plf}]}\n"
    (spec := tmp_path / "beam.yaml").write_text(HOUSE[: HOUSE.index("grid")] + beam)
    report = ["report", str(spec), "-o", str(tmp_path), "--html-only"]
    assert cli.main(["drawings", str(spec), "-o", str(tmp_path)]) == cli.main(report) == 0
    assert (tmp_path / "beam-drawings.pdf").read_bytes().startswith(b"%PDF")
    spec.write_text(spec.read_text().replace("400 plf", "500 plf"))
    assert cli.main(report) == 0
    assert not list(tmp_path.glob("*drawings*"))
    assert cli.main(["export", str(spec), "-o", str(tmp_path / "beam.ifc")]) == 0
    assert (tmp_path / "beam.ifc").read_text().startswith("ISO-10303-21")


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [(HOUSE, "depth: 18 in", "depth: 20 in"), (METRIC, "B: 3 m", "B: 3.2 m")],
    ids=["us", "si"],
)
def test_a_mark_keeps_its_meaning_or_vanishes(text, old, new):
    def marks(found):
        return {line.mark: line.bar for pour in found.site.pours for line in pour.schedule}

    before, after = marks(drawn(text)[0]), marks(results(text.replace(old, new)))
    kept = before.keys() & after.keys()
    assert before != after and len(kept) > 5
    assert all(before[mark] == after[mark] for mark in kept)
