"""Each bar's place: the schedule counts what is laid, and what cannot be laid is told."""

import math
from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from rcspec.construction.placing import set_out
from rcspec.findings.member import BarRun
from tests.support import HILLSIDE, WING, building, house, member_result, results

MATERIALS = """
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 4000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.5}
"""
SHAPED = """
levels: {floor: 0 ft, upper: 8 ft}
grid: {x: {A: 0 ft, B: 12 ft}, y: {1: 0 ft, 2: 10 ft}}
decks:
  ROOF: {level: {A: 11 ft, B: 15 ft}, from: A1, to: B2, direction: y}
slabs:
  FLOOR: {level: upper, thickness: 7 in, loads: [{live: 40 psf}],
          outline: [[0 ft, 0 ft], [12 ft, 0 ft], [16 ft, 10 ft], [0 ft, 10 ft]],
          openings: [{outline: [[7 ft, 4 ft], [9 ft, 5 ft], [7 ft, 7 ft]]}]}
walls:
  SOUTH: {from: [0 ft, 0 ft], to: [12 ft, 0 ft], base: floor, top: upper, thickness: 8 in,
          openings: [{at: 1 ft, width: 3 ft, height: 80 in, sill: 0 ft},
                     {at: 5 ft, width: 4 ft, height: 5 ft, sill: 1 ft}]}
  SKEW: {from: [12 ft, 0 ft], to: [16 ft, 10 ft], base: floor, top: upper, thickness: 10 in,
         curtains: both, steps: [{at: 5 ft, drop: 2 ft}]}
  NORTH: {from: [0 ft, 10 ft], to: [16 ft, 10 ft], base: -2 ft, top: upper, thickness: 8 in}
  GABLE: {from: A2, to: B2, base: upper, thickness: 8 in,
          top: ROOF, openings: [{at: 6 ft, width: 3 ft, height: 30 in, sill: 1 ft}]}
  LIGHT: {from: A1, to: B1, base: upper, top: ROOF,
          material: timber, weight: 9 psf, thickness: 4 in}
footings:
  STRIP: {under: [SOUTH, SKEW, NORTH], width: 30 in, thickness: 12 in}
"""
FRAMED = """
grid: {x: {A: 0 ft, B: 12 ft, C: 24 ft}, y: {1: 0 ft, 2: 10 ft}}
levels: {ground: 0 ft, floor: 8 ft}
beams:
  FRONT: {level: floor, from: A1, to: C1, width: 12 in, depth: 18 in, loads: [{dead: 900 plf}]}
  SIDE: {level: floor, from: A1, to: A2, width: 12 in, depth: 18 in, bottom: 3-#6, bent_up: 1-#6}
  HUNG: {level: floor, from: [6 ft, 1], to: [6 ft, 2], width: 10 in, depth: 14 in}
  WIDE: {level: floor, from: C1, to: C2, width: 18 in, depth: 16 in}
columns:
  A1: &post {at: A1, base: ground, top: floor, size: 12 in x 12 in}
  B1: {at: B1, base: ground, top: floor, diameter: 16 in, spiral: "#3 @ 2 in"}
  C1: {<<: *post, at: C1}
  POST: {at: A1, base: floor, top: 12 ft, size: 8 in x 8 in}
walls:
  WEST: {from: A2, to: B2, base: ground, top: floor, thickness: 10 in, curtains: both}
  EAST: {from: B2, to: C2, base: ground, top: floor, thickness: 10 in, curtains: both}
footings:
  PADS: {under: [A1, B1, C1], size: 3 ft x 3 ft, thickness: 16 in}
  STRIP: {under: [WEST, EAST], width: 30 in, thickness: 12 in}
"""
PITCHED = """
grid: {x: {A: 0 ft, B: 8 ft}, y: {1: 0 ft, 2: 6 ft, 3: 12 ft}}
slabs:
  ROOF: {level: {1: 9 ft, 2: 12 ft, 3: 9 ft}, from: A1, to: B3, thickness: 6 in}
  LANDING: {level: 3 ft, from: A2, to: [B, 10 ft], thickness: 6 in}
  GROUND: {level: 0 ft, from: A1, to: B3, thickness: 5 in, on_grade: true}
stairs:
  FLIGHT: {from: [4 ft, 2 ft], to: [4 ft, 2], base: 0 ft, top: 3 ft, width: 3 ft, risers: 5,
           thickness: 6 in}
walls:
  WEST: {from: A1, to: A3, base: -1 ft, top: ROOF, thickness: 8 in}
  EAST: {from: B1, to: B3, base: -1 ft, top: ROOF, thickness: 8 in}
footings:
  STRIP: {under: [WEST, EAST], width: 24 in, thickness: 12 in}
"""
ALONE = """
tanks:
  TANK: {diameter: 10 ft, depth: 5 ft, thickness: 8 in, base: fixed}
retaining_walls:
  BANK: {height: 7 ft, stem: [10 in, 14 in], toe: 2 ft, heel: 3 ft, base_thickness: 14 in,
         batter: back, length: 6 ft}
slabs:
  SLAB: {span: 10 ft, length: 4 ft, thickness: 6 in, loads: [{live: 40 psf}]}
beams:
  BEAM: {span: 20 ft, width: 24 in, depth: 22 in, stirrups: "5 legs #3 @ 9 in",
         flange: {width: 48 in, thickness: 5 in}, loads: [{dead: 1500 plf}]}
columns:
  COLUMN: {height: 10 ft, size: 20 in x 24 in, bars: 12-#7, loads: [{dead: 50 kip}]}
walls:
  WALL: {height: 9 ft, length: 10 ft, thickness: 8 in,
         openings: [{at: 3 ft, width: 3 ft, height: 3 ft, sill: 3 ft}]}
footings:
  PAD: {column: 12 in x 12 in, loads: [{dead: 50 kip}], size: 5 ft x 5 ft, thickness: 18 in}
  STRIP: {wall: 8 in, length: 6 ft, loads: [{dead: 4000 plf}], width: 24 in, thickness: 12 in}
"""
SPECS = {"shaped": SHAPED, "framed": FRAMED, "pitched": PITCHED, "alone": ALONE}
EXAMPLES = {"wing": WING, "hillside": HILLSIDE}


@cache
def laid(name):
    found = house(EXAMPLES[name]) if name in EXAMPLES else results(MATERIALS + SPECS[name])
    return found, set_out(found)


def runs_of(name, member, key):
    return [placed for placed in laid(name)[1].bars[member] if placed.run.key == key]


def paths_of(name, member, key):
    return [path for placed in runs_of(name, member, key) for path in placed.paths]


@pytest.mark.parametrize("name", [*SPECS, *EXAMPLES])
def test_every_scheduled_bar_is_laid_and_none_is_in_conflict(name):
    found, built = laid(name)
    scheduled, placed = Counter(), Counter()
    for line in (line for pour in found.site.pours for line in pour.schedule):
        scheduled[line.member, line.mark] += line.pieces
    for run in (run for runs in built.bars.values() for run in runs):
        for mark in run.marks:
            placed[run.member, mark] += len(run.paths)
    assert placed == scheduled and len(placed) > 10 and not found.faults
    assert [each.told.in_units("us") for each in built.conflicts] == []


@pytest.mark.parametrize("name", ["shaped", "framed", "pitched"])
def test_probes_round_every_bar_are_in_concrete(name):
    """Apart from the program's own measure: points 0.6 in off each bar, every way."""
    built = laid(name)[1]
    ways = np.vstack([np.eye(3), -np.eye(3)])
    probes = np.vstack(
        [
            np.linspace(start, end, 6)[1:-1, None] + ways * (0.6 + placed.run.size.diameter / 2)
            for runs in built.bars.values()
            for placed in runs
            for path in placed.paths
            for start, end in pairwise(path)
        ]
    ).reshape(-1, 3)
    for cell in (cell for cells in built.concrete.values() for cell in cells):
        normals, offsets = zip(*((face.normal, face.offset) for face in cell.faces), strict=True)
        probes = probes[(probes @ np.transpose(normals) > np.add(offsets, 0.02)).any(1)]
    assert probes.tolist() == []


@pytest.mark.parametrize("name", SPECS)
def test_a_drawn_bar_is_as_long_as_its_pieces(name):
    """Sharp corners add under three diameters each, and the tape rounds each leg."""
    found, built = laid(name)
    cuts = {line.mark: line.bar.cut for pour in found.site.pours for line in pour.schedule}
    for placed in (run for runs in built.bars.values() for run in runs):
        if placed.run.shape in ("straight", "L", "bent", "bent-up"):
            lapped = sum(math.dist(*lap) for lap in placed.laps) / len(placed.paths)
            for path in placed.paths:
                spare = sum(math.dist(*leg) for leg in pairwise(path)) + lapped
                spare -= sum(cuts[mark] for mark in placed.marks)
                bends = (len(path) - 2) * 3 * placed.run.size.diameter
                assert -0.4 * len(path) < spare < bends + 0.3, (placed.member, placed.run.key)


def test_cover_is_the_codes():
    covers = laid("framed")[1].covers
    assert [covers[name] for name in ("FRONT", "A1", "WEST", "STRIP", "PADS")] == [1.5] * 3 + [
        3
    ] * 2


def test_two_curtains_lie_near_the_two_faces():
    lefts = {round(path[0][1] - 120, 2) for path in paths_of("framed", "WEST", "vertical")}
    size = runs_of("framed", "WEST", "vertical")[0].run.size
    assert sorted(lefts) == approx([n * (5 - 1.5 - size.diameter / 2) for n in (-1, 1)], abs=0.01)


@pytest.mark.parametrize(("key", "places"), [("bottom", [12]), ("top", [6, 18])])
def test_laps_fall_where_the_stress_is_low(key, places):
    laps = [lap for run in runs_of("framed", "FRONT", key) for lap in run.laps]
    middles = [(start[0] + end[0]) / 24 for start, end in laps]
    assert middles and all(min(abs(at - place) for place in places) < 3 for at in middles)


def test_hangers_stand_at_the_beam_that_they_hang():
    stations = [path[0][0] for path in paths_of("framed", "FRONT", "hangers")]
    assert stations and all(abs(at - 72) <= (10 + 18) / 2 for at in stations)


def test_a_bent_up_bar_rises_from_the_bottom_bars_to_the_top():
    ((first, _, low, *_),) = paths_of("framed", "SIDE", "bent_up")
    assert first[2] - low[2] == approx(18 - 2 * (1.5 + 0.375) - 0.75)


def test_the_second_beams_bars_pass_over_the_firsts_and_inside_the_columns():
    front, side = (paths_of("framed", name, "bottom") for name in ("FRONT", "SIDE"))
    assert min(path[1][2] for path in side) - max(path[1][2] for path in front) > 0.55
    corner = max(path[0][1] for path in paths_of("framed", "A1", "bars"))
    assert max(abs(path[1][1]) for path in front) < corner - 0.5


def test_a_corner_bar_is_bent_to_the_angle_of_its_walls():
    turn = round(math.degrees(math.atan2(10, 4)))
    assert {placed.run.angles for placed in runs_of("shaped", "SOUTH", "corners")} == {(turn,)}
    bars = {line.bar for pour in laid("shaped")[0].site.pours for line in pour.schedule}
    assert (turn,) in {bar.angles for bar in bars}


def test_no_dowel_stands_in_a_door_or_a_window():
    for (x, _, top), *_ in paths_of("shaped", "SOUTH", "dowels"):
        assert not 12 < x < 48 and (top < 12 or not 60 < x < 108)


def test_a_step_in_a_strip_has_a_z_at_each_bar():
    (steps,) = runs_of("shaped", "STRIP", "step_bars")
    assert steps.run.angles == (90, -90)
    assert {round(path[0][2] - path[-1][2], 6) for path in steps.paths} == {24}


def test_bars_cross_at_an_inner_corner_and_anchor_in_the_far_face():
    """Under the ridge, and where the flight's soffit meets its landing's."""
    for path in paths_of("pitched", "ROOF", "bottom_y"):
        _, y, z = min((path[0], path[-1]), key=lambda at: abs(at[1] - 72))
        assert 0 < 144 - abs(y - 72) / 2 - z < 3 * math.hypot(1, 0.5)
    for *_, corner, tip in paths_of("pitched", "FLIGHT", "bottom"):
        assert tip[1] > corner[1] > 72 and 33 < tip[2] == corner[2] < 36


def test_bars_between_two_pours_are_listed_in_the_earlier():
    text = FRAMED.replace("WEST: {", "WEST: {pour: 3, ").replace("EAST: {", "EAST: {pour: 2, ")
    text = text.replace("STRIP: {", "STRIP: {pour: 1, ")
    found = laid("framed")[0]
    site = found.plan_site(replace(found, building=building(MATERIALS + text)))
    pours = {(line.member, line.key): p.pour for p in site.pours for line in p.schedule}
    assert (pours["WEST", "dowels"], pours["EAST", "splice_bars"]) == (1, 2)
    swapped = text.replace("pour: 2", "pour: 4")
    site = found.plan_site(replace(found, building=building(MATERIALS + swapped)))
    pours = {(line.member, line.key): p.pour for p in site.pours for line in p.schedule}
    assert (pours["EAST", "splice_bars"], pours["EAST", "horizontal"]) == (3, 4)


def test_a_strip_that_ends_on_an_earlier_one_starts_from_splice_bars():
    """The earlier strip reaches 15 in from its wall, and its bars have 3 in of cover."""
    wall = "base: 0 ft, top: 4 ft, thickness: 8 in"
    text = f"""
walls:
  OLD: {{from: [0 ft, -5 ft], to: [0 ft, 5 ft], {wall}, pour: 2}}
  NEW: {{from: [0 ft, 0 ft], to: [10 ft, 0 ft], {wall}, pour: 4}}
footings:
  FIRST: {{under: OLD, width: 30 in, thickness: 12 in, pour: 1}}
  SECOND: {{under: NEW, width: 30 in, thickness: 12 in, pour: 3}}
"""
    runs = member_result(MATERIALS + text, "SECOND").calc.bar_runs
    starts = {(run.key, run.cast_with): min(p[0][0] for p in run.paths) for run in runs}
    assert starts.pop(("splice_bars", "FIRST")) == approx(-12)
    assert min(starts.values()) >= 18
    (splices,) = (run for run in runs if run.cast_with)
    assert splices.legs[0] == approx(12 + 18 + splices.lap)


def test_a_balconys_top_bars_run_on_into_the_floor_behind():
    """By its 4 ft, from the face of the wall. Other bars cross the wall that the two share."""
    text = """
grid: {x: {A: 0 ft, B: 8 ft}, y: {1: 0 ft, 2: 10 ft}}
slabs:
  FLOOR: {level: 8 ft, from: A1, to: B2, thickness: 6 in}
  BALCONY: {level: 94 in, from: [A, -4 ft], to: B1, thickness: 6 in}
walls:
  FRONT: {from: A1, to: B1, base: 0 ft, top: 8 ft, thickness: 8 in}
  BACK: {from: A2, to: B2, base: 0 ft, top: 8 ft, thickness: 8 in}
  WEST: {from: A1, to: A2, base: 0 ft, top: 8 ft, thickness: 8 in}
  EAST: {from: B1, to: B2, base: 0 ft, top: 8 ft, thickness: 8 in}
footings:
  STRIP: {under: [FRONT, BACK, WEST, EAST], width: 24 in, thickness: 12 in}
"""
    built = set_out(results(MATERIALS + text))

    def reach(name, key, pick):
        paths = (path for each in built.bars[name] if each.run.key == key for path in each.paths)
        return {round(pick(y for _, y, _ in path), 2) for path in paths}

    assert reach("BALCONY", "top_y", max) == {4 + 48 - 0.75}
    assert max(reach("FLOOR", "bottom_y", min)) <= -3 and not built.conflicts


@pytest.mark.parametrize(("size", "is_short"), [("#4", False), ("#7", True)])
def test_a_canopys_top_bars_hook_down_at_the_far_face_of_its_wall(size, is_short):
    """No hook is under 8 diameters: 7 in for a #7, where a 7 in wall gives 6¼ in."""
    text = f"""
slabs:
  CANOPY: {{level: 8 ft, from: [0 ft, 0 ft], to: [6 ft, 2 ft], thickness: 6 in,
           top_y: "{size} @ 9 in"}}
walls:
  WALL: {{from: [0 ft, 0 ft], to: [6 ft, 0 ft], base: 0 ft, top: 8 ft, thickness: 7 in,
         ends: [fixed, free]}}
footings:
  STRIP: {{under: WALL, width: 48 in, thickness: 12 in}}
"""
    found = results(MATERIALS + text)
    calc = found.members["CANOPY"].calc
    assert not set_out(found).conflicts
    (run,) = (run for run in calc.bar_runs if run.key == "top_y")
    for _, corner, tip in run.paths:
        assert corner[1] - run.size.diameter / 2 == approx(-3.5 + 0.75)
        assert tip[:2] == approx(corner[:2]) and tip[2] < 96 - 12 * run.size.diameter
    assert any("hooks need" in told.template for told in calc.warnings) == is_short


def test_a_bar_just_over_stock_is_not_lapped_at_mid_span():
    beam = "span: 21 ft, width: 14 in, depth: 24 in, bottom: 3-#10, loads: [{dead: 900 plf}]"
    built = set_out(results(f"{MATERIALS}beams:\n  B: {{{beam}}}"))
    laps = [lap for each in built.bars["B"] if each.run.key == "bottom" for lap in each.laps]
    assert laps and all(abs((start[0] + end[0]) / 2 - 126) > 63 for start, end in laps)


def test_an_irregular_slabs_bottom_bars_lap_near_a_support():
    """Two spans of 14 ft: a whole stock length would end at the middle of the second."""
    text = """
grid: {x: {A: 0 ft, B: 14 ft, C: 28 ft}, y: {1: 0 ft, 2: 6 ft, 3: 9 ft}}
slabs: {S: {level: 8 ft, outline: [A1, C1, C2, B3, A3], thickness: 7 in}}
walls:
  WA: &wall {from: A1, to: A3, base: 0 ft, top: 8 ft, thickness: 8 in}
  WB: {<<: *wall, from: B1, to: B3}
  WC: {<<: *wall, from: C1, to: C2}
footings: {STRIP: {under: [WA, WB, WC], width: 24 in, thickness: 12 in}}
"""
    found = results(MATERIALS + text)
    assert not found.members["S"].carried.panels
    runs = (each for each in set_out(found).bars["S"] if each.run.key == "bottom_x")
    middles = [(start[0] + end[0]) / 2 for each in runs for start, end in each.laps]
    assert middles and all(abs(x - 168) < 168 / 4 for x in middles)


def test_a_dowel_near_a_basements_inside_face_needs_no_cover_from_the_footings_top():
    text = SHAPED.replace(
        "curtains: both,", "curtains: both, retains: {height: 5 ft, side: right},"
    )
    built = set_out(results(MATERIALS + text))
    assert built.covers["SKEW"] == 0.75 and not built.conflicts


def conflicts_with(member, change):
    """Of the frame, with one member's runs changed."""
    found = laid("framed")[0]
    result = found.members[member]
    calc = result.calc.copy()
    calc.bar_runs = [new for run in calc.bar_runs for new in change(run)]
    changed = replace(found, members={**found.members, member: replace(result, calc=calc)})
    return set_out(changed).conflicts


def moved(run: BarRun, down):
    return run._replace(paths=tuple(tuple((x, y, z - down) for x, y, z in p) for p in run.paths))


@pytest.mark.parametrize(("down", "kind"), [(1.0, "cover"), (4.0, "outside")])
def test_bars_that_lack_cover_or_leave_the_concrete_are_told_by_mark(down, kind):
    found = conflicts_with("HUNG", lambda run: [moved(run, down * (run.key == "stirrups"))])
    (stirrups,) = runs_of("framed", "HUNG", "stirrups")
    assert {(each.member, each.key, each.marks) for each in found} == {
        ("HUNG", "stirrups", stirrups.marks)
    }
    told = next(each.told.in_units("us") for each in found if each.kind == kind)
    assert stirrups.marks[0] in told and ("0.5 in" in told) == (kind == "cover")


def test_parallel_bars_in_one_place_clash():
    found = conflicts_with("C1", lambda run: [run, run._replace()] if run.key == "bars" else [run])
    assert [(each.member, each.kind, each.bars) for each in found] == [("C1", "clash", 4)]


JOINT = """
beams:
  B: {level: 8 ft, from: [0 ft, 0 ft], to: [10 ft, 0 ft], width: 12 in, depth: 14 in, KEYS}
  C: {level: 8 ft, from: [0 ft, -9 ft], to: [0 ft, 0 ft], width: 12 in, depth: 14 in, OTHER}
columns:
  P1: &post {at: [0 ft, 0 ft], base: 0 ft, top: 8 ft, size: 12 in x 12 in, BARS}
  P2: {<<: *post, at: [10 ft, 0 ft]}
  P3: {<<: *post, at: [0 ft, -9 ft]}
footings:
  F: {under: [P1, P2, P3], size: 3 ft x 3 ft, thickness: 24 in}
"""


def test_a_beams_bars_that_cannot_pass_a_columns_clash():
    """Four #10 on a 12 in face leave gaps of 1.06 in, and a #9 is 1.13 in thick."""
    text = JOINT.replace("KEYS", "bottom: 2-#9").replace("BARS", "bars: 12-#10")
    found = set_out(results(MATERIALS + text.replace(", OTHER", ""))).conflicts
    told = [each.told.in_units("us") for each in found if each[:2] == ("B", "bottom")]
    assert any("no room to pass those of P" in each for each in told)


def test_a_beam_with_no_reserve_cannot_lose_depth_to_another():
    keys = "bottom: 2-#9, top: 2-#9"
    text = JOINT.replace("KEYS", keys).replace(", BARS", "")
    for load, expected in ((100, []), (3700, [("C", "bottom")])):
        other = f"{keys}, loads: [{{dead: {load} plf}}]"
        found = results(MATERIALS + text.replace("OTHER", other))
        assert [each[:2] for each in set_out(found).conflicts if each.kind == "depth"] == expected
