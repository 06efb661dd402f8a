import cmath
import math
from dataclasses import replace
from pathlib import Path

import pytest

from rcspec.construction import quantities
from rcspec.construction.casting import Casting
from rcspec.geometry.plan import Centreline, Point
from rcspec.units import FOOT, METRE, YARD
from tests.construction.unchecked import planned, unchecked

WING = (Path(__file__).parents[2] / "specs/wing.yaml").read_text(encoding="utf-8")

# A 20 × 10 ft room, 9 ft high, with 12 in walls and roof, on 3 ft footings.
ROOM = """
grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 10 ft}}
levels: {floor: 0 ft, roof: 9 ft}
slabs:
  ROOF: {level: roof, from: A1, to: B2, thickness: 12 in, pour: 3}
walls:
  S: {from: B1, to: A1, base: floor, top: roof, thickness: 12 in, pour: 2,
      openings: [{at: 2 ft, width: 4 ft, height: 6 ft, sill: 0 ft}]}
  N: {from: A2, to: B2, base: floor, top: roof, thickness: 12 in, pour: 2}
  W: {from: A1, to: A2, base: floor, top: roof, thickness: 12 in, pour: 2}
  E: {from: B1, to: B2, base: floor, top: roof, thickness: 12 in, pour: 2}
footings:
  F: {under: [S, N, W, E], width: 3 ft, thickness: 12 in, pour: 1}
"""


def cubic_feet(text):
    house = unchecked(text)
    volumes = Casting(house.building, house.members).volumes()
    return {name: volume / FOOT**3 for name, volume in volumes.items()}


def test_the_wing_holds_1388_cubic_feet():
    t = 8 / 12
    slab = (35 + t) * (15 + t) * t
    walls = (100 + 15 - t) * t * (10 - t)
    stem = 14 * 20 / 144 * (35 - 2 * t)
    footings = 100 * 2 + (15 - 2) * 3
    wing = unchecked(WING)
    net = quantities(wing.building, wing.members).concrete / FOOT**3
    assert net == pytest.approx(slab + walls + stem + footings)
    assert round(net) == 1388


def test_walls_stop_under_the_slab_of_a_later_pour():
    nets = [pour.orders[0].net / FOOT**3 for pour in planned(ROOM).site.pours]
    assert nets == pytest.approx([60 * 3, 60 * 8 - 4 * 6, 21 * 11])


def test_a_corner_goes_to_the_earlier_pour():
    early = "E: {from: B1, to: B2, base: floor, top: roof, thickness: 12 in, pour: "
    assert cubic_feet(ROOM.replace(early + "2", early + "1"))["E"] == pytest.approx(11 * 8)
    assert cubic_feet(ROOM.replace(early + "2", early + "3"))["E"] == pytest.approx(9 * 8)


def test_a_round_column_in_a_wall_and_under_a_slab():
    column = "columns: {C: {at: [10 ft, 2], base: floor, top: roof, diameter: 2 ft, pour: 2}}"
    pad = "  P: {under: C, size: 5 ft x 5 ft, thickness: 12 in, pour: 1}\n"
    # Each of the two segments outside the wall subtends 120°. One is outside the slab too.
    segment = (2 * math.pi / 3 - math.sin(2 * math.pi / 3)) / 2
    added = sum(cubic_feet(ROOM + pad + column).values()) - sum(cubic_feet(ROOM).values())
    assert added == pytest.approx(segment * (8 + 9) + 5 * (5 - 3))


def test_members_that_stand_alone():
    volumes = cubic_feet("""
beams:
  T: {span: 10 ft, width: 12 in, depth: 24 in, flange: {width: 36 in, thickness: 6 in}}
  SECTION: {moment: 10 kip-ft, width: 12 in, depth: 24 in}
  STEEL: {span: 10 ft, shape: W8x18}
slabs: {S: {span: 10 ft, length: 4 ft, thickness: 6 in}}
walls: {W: {height: 8 ft, thickness: 6 in, length: 3 ft}, UNIT: {height: 8 ft, thickness: 6 in}}
columns: {C: {height: 10 ft, diameter: 2 ft}}
footings:
  P: {column: 12 in x 12 in, size: 4 ft x 5 ft, thickness: 12 in}
  F: {wall: 8 in, width: 2 ft, thickness: 12 in, length: 7 ft}
retaining_walls:
  R: {height: 6 ft, length: 10 ft, stem: [6 in, 12 in], toe: 1 ft, heel: 3 ft,
      base_thickness: 12 in}
tanks: {K: {diameter: 10 ft, depth: 7 ft, thickness: 12 in, base: hinged}}
""")
    assert volumes == pytest.approx({
        "T": 30, "SECTION": 0, "STEEL": 0, "S": 20, "W": 12, "UNIT": 0, "C": 10 * math.pi,
        "P": 20, "F": 14, "R": (4.5 + 5) * 10, "K": math.pi * (6**2 - 5**2) * 7,
    })  # fmt: skip


@pytest.mark.parametrize("degrees", [17, 45, 120])
def test_walls_and_footings_turned_to_any_angle_hold_as_much_and_need_as_much_form(degrees):
    def turned(point):
        at = complex(*point) * cmath.rect(1, math.radians(degrees))
        return Point(at.real, at.imag)

    house = unchecked(ROOM)
    members = {
        name: replace(each, run=Centreline(*map(turned, each.run))) if name != "F" else each
        for name, each in house.building.members.items()
        if name != "ROOF"
    }
    bulks = Casting(replace(house.building, members=members), house.members).bulks()
    volume, sides, soffit, _ = map(sum, zip(*bulks.values(), strict=True))
    assert volume / FOOT**3 == pytest.approx(60 * 3 + 60 * 9 - 4 * 6)
    assert sides / FOOT**2 == pytest.approx(2 * 60 + 2 * (60 * 9 - 24) + 2 * 6)
    assert soffit / FOOT**2 == pytest.approx(4)


def test_contact_areas_and_sheets():
    footings, walls, roof = (pour.formwork for pour in planned(ROOM).site.pours)
    assert footings.sides / FOOT**2 == pytest.approx(2 * 60)
    assert walls.sides / FOOT**2 == pytest.approx(2 * (60 * 8 - 24) + 2 * 6)
    assert walls.soffits / FOOT**2 == pytest.approx(4)
    assert (roof.sides / FOOT**2, roof.soffits / FOOT**2) == pytest.approx((2 * (21 + 11), 19 * 9))
    assert walls.sheets == math.ceil(928 * 1.15 / 32)
    assert (footings.shoring_days, walls.shoring_days, roof.shoring_days) == (0, 7, 14)


def test_the_order_for_the_wing():
    # 51.42 yd³ net, 2.57 of waste and 0.44 in the pump make 54.43.
    at_once = WING.replace("thickness: 8 in\n", "thickness: 8 in\n    pour: 1\n")
    ((order,),) = (pour.orders for pour in planned(at_once).site.pours)
    assert order.volume / YARD**3 == pytest.approx(54.5)
    assert (order.mix.slump, order.mix.air) == (4, 0.055)
    # 39.31 m³, 1.97 and 0.33 make 41.61.
    metric = planned(at_once.replace("units: us", "units: si"))
    assert metric.site.pours[0].orders[0].volume / METRE**3 == pytest.approx(42)


def test_each_mix_has_an_order_and_the_pump_is_filled_once():
    plan = planned("""
site: {waste: 10%, pump_loss: 1 yd3, order_step: 1 yd3}
columns:
  A: {height: 27 ft, size: 3 ft x 3 ft, concrete: {strength: 5000 psi, exposure: [F3]}}
  B: {height: 9 ft, size: 3 ft x 3 ft, concrete: {strength: 3000 psi, exposure: [F0]}}
  FIRST: {height: 9 ft, size: 3 ft x 3 ft, pour: 7}
""").site
    assert [pour.pour for pour in plan.pours] == [7, None]
    large, small = plan.pours[1].orders
    assert (large.volume / YARD**3, small.volume / YARD**3) == pytest.approx((11, 4))
    assert (large.mix.air, large.mix.water_ratio) == (0.06, 0.40)
    assert (small.mix.air, small.mix.water_ratio, small.pump_loss) == (0, None, 0)
