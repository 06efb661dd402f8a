"""The pours of a spec that names none, or only some."""

import pytest

from rcspec.units import FOOT
from tests.construction.unchecked import planned, unchecked

# Walls and a round column run from the footings past the floor to the roof.
TOWER = """
grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 10 ft}}
levels: {base: 0 ft, floor: 10 ft, roof: 20 ft}
slabs:
  GROUND: {level: 1 ft, from: A1, to: B2, thickness: 6 in, on_grade: true}
  FLOOR: &slab {level: floor, from: A1, to: B2, thickness: 12 in}
  ROOF: {<<: *slab, level: roof}
walls:
  S: &wall {from: A1, to: B1, base: base, top: roof, thickness: 12 in}
  N: {<<: *wall, from: A2, to: B2, retains: {height: 6 ft, side: +y}}
  PARAPET: {from: A1, to: B1, base: roof, top: 23 ft, thickness: 12 in}
columns:
  C: {at: [10 ft, 5 ft], base: base, top: roof, diameter: 2 ft}
  ALONE: {height: 9 ft, size: 12 in x 12 in}
footings:
  F: {under: [S, N], width: 3 ft, thickness: 12 in}
  P: {under: C, size: 4 ft x 4 ft, thickness: 12 in}
"""


def cast(text):
    return {pour.pour: " ".join(pour.members) for pour in planned(text).site.pours}


def test_pours_follow_the_load_path_with_a_lift_to_each_floor():
    assert cast(TOWER) == {
        1: "F P",
        2: "C N S",
        3: "GROUND",
        4: "FLOOR",
        5: "C N S",
        6: "ROOF",
        7: "PARAPET",
        None: "ALONE",
    }


def test_each_lift_orders_its_own_concrete():
    nets = {pour.pour: pour.orders[0].net / FOOT**3 for pour in planned(TOWER).site.pours}
    lift = 9 * (2 * 20 + 3.14159)
    assert [nets[n] for n in (2, 4, 5, 6)] == pytest.approx([lift, 220, lift, 220], rel=1e-4)


def test_the_notes_ask_for_what_no_check_excuses():
    notes = {
        pour.pour: " ".join(note.in_units("us") for note in pour.notes)
        for pour in planned(TOWER).site.pours
    }
    assert "Do not backfill N until pour 7 has cured" in notes[2]
    assert "reshoring" in notes[6] and "reshoring" not in notes[4]


def test_a_member_with_no_pour_is_cast_by_the_time_that_one_rests_on_it():
    named = TOWER.replace("level: roof}", "level: roof, pour: 4}")
    assert cast(named) == {4: "C F N P ROOF S", None: "ALONE FLOOR GROUND PARAPET"}


def test_a_beam_is_cast_with_its_slab_and_timber_is_no_pour():
    pours = unchecked("""
grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 10 ft}}
slabs: {ROOF: {level: 9 ft, from: A1, to: B2, thickness: 6 in}}
beams: {EDGE: {level: 9 ft, from: A1, to: B1, width: 12 in, depth: 18 in}}
walls: {N: {from: A2, to: B2, base: 0 ft, top: 9 ft, thickness: 8 in}}
columns:
  A: {at: A1, base: 0 ft, top: 9 ft, size: 12 in x 12 in}
  B: {at: B1, base: 0 ft, top: 9 ft, size: 6 in x 6 in, material: timber, weight: 10 plf}
footings:
  F: {under: N, width: 2 ft, thickness: 12 in}
  P: {under: [A, B], size: 3 ft x 3 ft, thickness: 12 in}
""").building.pours
    assert [pours.of(name) for name in ("P", "A", "B", "EDGE", "ROOF")] == [1, 2, None, 3, 3]
