"""The concrete and forms of members that are no boxes, against arithmetic done by hand."""

from types import SimpleNamespace

import pytest

from rcspec.construction.casting import Casting
from rcspec.forces.member_loads import MemberLoads
from rcspec.spec import load_text
from rcspec.units import FOOT
from tests.construction.unchecked import MATERIALS

# A 5:12 roof, whose planes are 13 ft long.
GABLED = """
grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 12 ft, 3: 24 ft}}
levels: {floor: 0 ft, plate: 9 ft, ridge: 14 ft}
slabs:
  ROOF: {level: {1: plate, 2: ridge, 3: plate}, from: A1, to: B3, thickness: 6 in, pour: 3}
walls:
  W: {from: A1, to: A3, base: floor, top: ROOF, thickness: 12 in, pour: 2}
  E: {from: B1, to: B3, base: floor, top: ROOF, thickness: 12 in, pour: 2}
footings:
  F: {under: [W, E], width: 2 ft, thickness: 12 in, pour: 1}
"""


def bulks(text):
    """In feet. With no load path, a slab has no rims."""
    building = load_text(MATERIALS + text)
    members = {
        name: SimpleNamespace(built=member, carried=MemberLoads())
        for name, member in building.members.items()
    }
    found = Casting(building, members).bulks()
    return {
        n: (b.volume / FOOT**3, b.sides / FOOT**2, b.soffit / FOOT**2)
        for (n, _), b in found.items()
    }


def test_both_planes_of_a_roof_count_and_its_gables_stop_under_it():
    found = bulks(GABLED)
    # The two planes share a kite under the ridge, of t² × 5/12.
    section = 2 * 13 * 0.5 - 0.5**2 * 5 / 12
    assert found["ROOF"][0] == pytest.approx(20 * section)
    gable = 24 * 9 + 24 * 5 / 2
    assert found["W"][0] == pytest.approx(gable - section / 2)


def test_a_stepped_strip_has_a_riser_and_its_wall_no_soffit():
    found = bulks("""
walls:
  W: {from: [0 ft, 0 ft], to: [20 ft, 0 ft], base: 0 ft, top: 8 ft, thickness: 12 in,
      steps: [{at: 8 ft, drop: 18 in}]}
footings:
  F: {under: W, width: 3 ft, thickness: 12 in}
""")
    assert found["W"][::2] == pytest.approx((20 * 8 + 12 * 1.5, 0))
    assert found["F"][0] == pytest.approx(3 * (20 + 1.5))


@pytest.mark.parametrize(
    "place",
    ["span: 12 ft, rise: 9 ft", "from: [0 ft, 0 ft], to: [0 ft, 12 ft], base: 0 ft, top: 9 ft"],
)
def test_a_flight_is_its_waist_and_its_steps(place):
    text = f"stairs: {{S: {{{place}, width: 4 ft, thickness: 6 in, risers: 12}}}}"
    volume, _, soffit = bulks(text)["S"]
    assert volume == pytest.approx(4 * (15 * 0.5 + 12 * 0.75 / 2))
    assert soffit == pytest.approx(4 * 15)


def test_a_combined_pad_counts_once():
    column = "base: 0 ft, top: 9 ft, size: 12 in x 12 in"
    found = bulks(f"""
columns: {{L: {{at: [0 ft, 0 ft], {column}}}, R: {{at: [6 ft, 0 ft], {column}}}}}
footings: {{P: {{under: [L, R], combined: true, size: 10 ft x 4 ft, thickness: 18 in}}}}
""")
    assert found["P"][:2] == pytest.approx((60, 28 * 1.5))
