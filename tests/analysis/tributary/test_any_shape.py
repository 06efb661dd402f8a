"""Floors, beams and stairs of any shape, against statics worked by hand."""

import math

import pytest

from rcspec import units as u
from rcspec.analysis.tributary import take_down
from rcspec.calc.sheet import Sheet
from rcspec.model.source import SpecError
from rcspec.verification.case import MemberCase
from rcspec.verification.takedown import confirm_loads
from tests.analysis.tributary.frames import (
    at,
    beam,
    between,
    column,
    reactions,
    room,
    slab,
    text,
    wall,
)
from tests.support import building


def carried(**sections):
    """The audit must close, and the reverse check agree."""
    model = building(text(**sections))
    path, sheet = take_down(model), Sheet()
    for name, loads in path.carried.items():
        confirm_loads(sheet, MemberCase(model.members[name], loads, model, path.carried))
    assert path.audit.closes
    assert [each for each in sheet.agreements if not each.holds] == []
    return path.carried


def outlined(*corners, **more):
    return {"level": "floor", "thickness": "8 in", "outline": [at(*c) for c in corners]} | more


def joists(*corners, **more):
    deck = {"level": "floor", "depth": "10 in", "loads": [{"dead": "10 psf"}]}
    return deck | {"outline": [at(*corner) for corner in corners]} | more


def walls_round(*corners):
    ends = zip(corners, (*corners[1:], corners[0]), strict=True)
    return {f"W{n}": wall(*start, *end) for n, (start, end) in enumerate(ends)}


def flight(*ends, base="floor", top="roof", **more):
    sizes = {"width": "3 ft", "thickness": "6 in", "risers": 15}
    return between(*ends) | {"base": base, "top": top} | sizes | more


@pytest.mark.parametrize("degrees", [0, 20, 45, 90, 200])
def test_a_rectangle_sheds_along_45_degree_lines_at_any_angle(degrees):
    turn = complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))
    corners = [
        (round(z.real, 6), round(z.imag, 6)) for z in (0j, 18 * turn, (18 + 12j) * turn, 12j * turn)
    ]
    found = reactions(carried(slabs={"S": outlined(*corners)}, walls=walls_round(*corners))["S"])
    assert found["W0"] == pytest.approx(100 * (72 + 18 / 3 + 1 / 9), rel=1e-4)
    assert found["W1"] == pytest.approx(100 * (36 + 12 / 3 + 1 / 9), rel=1e-4)


def test_a_triangle_divides_along_its_bisectors():
    """Each wall takes half its length times the inradius, 4 ft, and its rim."""
    corners = (0, 0), (16, 0), (0, 12)
    found = reactions(carried(slabs={"S": outlined(*corners)}, walls=walls_round(*corners))["S"])
    grown = (1 + 1 / 12) ** 2
    assert found == pytest.approx(
        {"W0": 3200 * grown, "W1": 4000 * grown, "W2": 2400 * grown}, 0.01
    )


def test_a_flat_plate_reaches_the_outer_faces_of_its_columns_and_props_them():
    posts = {f"C{x}-{y}": column(x, y) for x in (0, 10, 20) for y in (0, 12)}
    found = carried(slabs={"S": slab(0, 0, 20, 12)}, columns=posts)
    assert reactions(found["S"])["C10-0"] == pytest.approx(100 * 10 * 6.5, rel=0.01)
    assert found["S"].load.total == pytest.approx(100 * 21 * 13)
    assert [prop.member for prop in found["C0-0"].props] == ["S"]


def test_joists_of_an_ell_span_their_own_way():
    corners = (0, 0), (20, 0), (20, 10), (8, 10), (8, 16), (0, 16)
    found = carried(decks={"D": joists(*corners, direction="y")}, walls=walls_round(*corners))
    handed = reactions(found["D"])
    assert handed["W2"] == pytest.approx(10 * 12 * (5 + 1 / 3), rel=0.04)
    assert handed["W4"] == pytest.approx(10 * (8 - 2 / 3) * (8 + 1 / 3), rel=0.03)
    assert handed["W5"] == pytest.approx(10 * 16 * 2 / 3, rel=0.05)
    assert {prop.joists for prop in found["W5"].props} == {"parallel"}


def test_joists_that_reach_no_support_are_refused():
    corners = (0, 0), (20, 0), (20, 10), (8, 10), (8, 16), (0, 16)
    walls = {name: each for name, each in walls_round(*corners).items() if name != "W2"}
    with pytest.raises(SpecError, match="no pair of supports"):
        carried(decks={"D": joists(*corners, direction="y")}, walls=walls)


def test_dead_load_lies_on_the_slope_and_a_layer_and_snow_on_plan():
    """One plane rises 3 in 4, and the other is level."""
    loads = [{"dead": "10 psf"}, {"dead": "100 pcf", "depth": "6 in"}, {"snow": "30 psf"}]
    level = {"1": "floor", "2": "floor + 6 ft", "3": "floor + 6 ft"}
    found = carried(
        grid={"y": {"1": "0 ft", "2": "8 ft", "3": "16 ft"}},
        slabs={"R": slab(0, 0, 10, 16, level=level, loads=loads)},
        walls={"LOW": wall(0, 0, 10, 0, top="R"), "HIGH": wall(0, 16, 10, 16, top="R")},
    )
    even, more = 110 + 50 + 30, 110 * 0.25
    assert reactions(found["R"]) == pytest.approx(
        {
            "LOW": 10 * (even * (8 + 1 / 3) + more * (6 + 1 / 3)),
            "HIGH": 10 * (even * (8 + 1 / 3) + more * 2),
        }
    )
    assert [prop.elevation for prop in found["LOW"].props] == [8 * u.FOOT]


def test_a_patch_and_a_line_at_an_angle_keep_their_sum_and_their_centroid():
    loads = [
        {"live": "50 psf", "outline": [at(2, 3), at(14, 3), at(2, 9)]},
        {"live": ["0 plf", "200 plf"]} | between(2, 0, 11, 12),
    ]
    walls = {"SOUTH": wall(0, 0, 20, 0), "NORTH": wall(0, 12, 20, 12)}
    found = reactions(
        carried(slabs={"S": slab(0, 0, 20, 12, loads=loads)}, walls=walls)["S"], "live"
    )
    assert found["NORTH"] == pytest.approx(1800 * 5 / 12 + 1500 * 8 / 12, rel=5e-3)
    assert sum(found.values()) == pytest.approx(3300)


BALCONY = slab(0, -4, 16, 0, level="floor - 2 in")
SPANDREL = {"columns": {"A": column(0, 0), "B": column(16, 0)}, "beams": {"G": beam(0, 0, 16, 0)}}


def test_a_canopy_puts_its_beam_in_torsion_and_each_end_takes_half():
    found = carried(slabs={"S": BALCONY}, **SPANDREL)
    torque = 100 * 16 * (4**2 - 0.5**2) / 2 * u.FOOT
    assert abs(found["G"].torque.total) == pytest.approx(torque / 2, rel=0.01)


def test_a_dropped_balcony_is_balanced_by_the_slab_behind():
    floors = {"S": BALCONY, "ROOM": slab(0, 0, 16, 12)}
    found = carried(slabs=floors, walls={"W": wall(0, 12, 16, 12)}, **SPANDREL)
    assert reactions(found["S"]) == pytest.approx({"G": 100 * 16 * 4})
    assert not found["G"].torque


def test_a_movable_load_may_reach_an_eave():
    wheel = [{"live": "1 kip", "at": "anywhere"}]
    walls = {"A": wall(0, 0, 20, 0), "B": wall(0, 12, 20, 12)}
    found = carried(slabs={"S": slab(0, 0, 24, 12, loads=wheel)}, walls=walls)
    assert reactions(found["S"], "most") == pytest.approx({"A": 1000, "B": 1000})


def test_a_skew_beam_rests_on_a_girder_and_a_column():
    beams = {"G": beam(0, 0, 20, 0), "B": beam(5, 0, 14, 12)}
    found = carried(
        beams=beams, columns={"A": column(0, 0), "C": column(20, 0), "D": column(14, 12)}
    )
    assert reactions(found["B"]) == pytest.approx({"G": 2250, "D": 2250})
    assert reactions(found["G"])["C"] == pytest.approx(3000 + 2250 / 4)


def test_a_rafter_weighs_its_sloping_length():
    roof = joists((0, 0), (10, 0), (10, 12), (0, 12), direction="x")
    found = carried(
        grid={"y": {"1": "0 ft", "2": "12 ft"}},
        decks={"D": roof | {"level": {"1": "floor", "2": "floor + 9 ft"}}},
        beams={f"R{x}": beam(x, 0, x, 12, level="D") for x in (0, 10)},
        columns={f"C{x}-{y}": column(x, y, top="D") for x in (0, 10) for y in (0, 12)},
    )
    assert found["R0"].load.total == pytest.approx(15 * (300 + 10 * 5.5))


def test_a_flight_hands_half_to_each_end():
    """24 ft long and 10 ft high: its waist is 6.5 in deep on plan, and its steps 4 in."""
    walls = {"FOOT": wall(0, -4, 0, 4), "HEAD": wall(24, -4, 24, 4, top="roof")}
    found = carried(stairs={"ST": flight(0, 0, 24, 0)}, walls=walls)
    each = 150 * 10.5 / 12 * 3 * 12
    assert reactions(found["ST"]) == pytest.approx({"FOOT": each, "HEAD": each})


def test_a_flight_spans_on_through_a_landing_with_one_support():
    walls = {"FOOT": wall(0, -4, 0, 4), "HEAD": wall(30, -4, 30, 4, top="roof")}
    landing = slab(24, -2, 30, 2, level="roof")
    found = carried(stairs={"ST": flight(0, 0, 24, 0)}, slabs={"L": landing}, walls=walls)
    whole = 150 * 10.5 / 12 * 3 * 24
    assert reactions(found["ST"]) == pytest.approx({"FOOT": 0.6 * whole, "HEAD": 0.4 * whole})


def test_a_flight_stands_on_a_slab_on_grade_and_loads_the_edge_of_a_floor():
    ground = slab(-30, 0, 0, 12, level="ground", on_grade=True)
    stair = flight(-12, 6, -1, 6, base="ground", top="floor")
    found = carried(
        stairs={"ST": stair}, slabs={"G": ground, "S": slab(-1, 0, 18, 12)}, walls=room(18, 12)
    )
    assert list(reactions(found["ST"])) == ["G", "S"]


def test_a_flight_that_ends_in_the_air_is_refused():
    with pytest.raises(SpecError, match="the head of ST has nothing to rest on"):
        carried(stairs={"ST": flight(0, 0, 20, 0)}, walls={"FOOT": wall(0, -4, 0, 4)})


def test_infill_carries_nothing_and_a_strap_joins_footings():
    model = building(
        text(
            columns={"A": column(0, 0), "B": column(16, 0)},
            beams={"G": beam(0, 0, 16, 0), "TIE": beam(0, 0, 16, 0, level="ground")},
            walls={"W": wall(0, 0, 16, 0, base="0 ft", infill=True)},
        )
    )
    supports = model.graph.supports
    assert (supports["G"], supports["W"]) == ({"A", "B"}, {"TIE"})
    assert model.graph.straps == {"TIE": ["A", "B"]}


def test_corners_typed_to_a_hundredth_of_a_foot_still_make_a_rectangle():
    corners = (0, 0), (14.14, 14.14), (4.24, 24.04), (-9.9, 9.9)
    walls = walls_round(*corners) | {"W1": wall(14.15, 14.14, 4.24, 24.05)}
    (panel,) = carried(slabs={"S": outlined(*corners)}, walls=walls)["S"].panels
    assert panel.way == "both"


def test_a_level_beam_under_a_pitched_slab_is_a_tie_and_carries_none_of_it():
    found = carried(
        grid={"y": {"1": "0 ft", "2": "8 ft", "3": "16 ft"}},
        slabs={"R": slab(0, 0, 10, 16, level={"1": "floor", "2": "floor + 4 ft", "3": "floor"})},
        walls={"S": wall(0, 0, 10, 0), "N": wall(0, 16, 10, 16)},
        beams={"TIE": beam(5, 0, 5, 16)},
    )
    assert list(reactions(found["R"])) == ["S", "N"]
    assert found["TIE"].load.total == pytest.approx(300 * 16)
