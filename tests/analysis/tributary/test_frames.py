"""Beams, walls and columns, against statics worked by hand."""

import pytest

from rcspec import units as u
from tests.analysis.tributary.frames import (
    beam,
    carried,
    column,
    door,
    path_of,
    reactions,
    slab,
    text,
    wall,
)
from tests.support import member_result

KIP_AT = {"dead": "8 kip"}


def line_load(member, at):
    piece = next(load for load in member.base if load.start <= at * u.FOOT <= load.end)
    return piece.at(at * u.FOOT).total / u.PLF


def test_a_column_comes_before_a_wall_and_two_walls_share_a_corner():
    walls = {"A": wall(0, 0, 0, 10), "B": wall(0, 0, -10, 0), "C": wall(20, -5, 20, 5)}
    found = carried(beams={"G": beam(0, 0, 20, 0)}, walls=walls, columns={"P": column(20, 0)})
    assert reactions(found["G"]) == pytest.approx({"A": 1500, "B": 1500, "P": 3000})


def test_reactions_run_from_the_start_whichever_end_that_is():
    girder = beam(20, 0, 0, 0, loads=[KIP_AT | {"at": "5 ft"}])
    found = carried(beams={"G": girder}, columns={"P": column(0, 0), "Q": column(20, 0)})
    assert list(reactions(found["G"]).items()) == [
        ("Q", pytest.approx(9000)),
        ("P", pytest.approx(5000)),
    ]


def test_crossing_beams_follow_rests_on():
    beams = {"UP": beam(0, 5, 20, 5, rests_on=["DOWN"]), "DOWN": beam(10, 0, 10, 10)}
    places = {"P": (0, 5), "Q": (20, 5), "R": (10, 0), "S": (10, 10)}
    found = carried(beams=beams, columns={name: column(*xy) for name, xy in places.items()})
    assert reactions(found["UP"])["DOWN"] == pytest.approx(1.25 * 300 * 10)


def test_a_beam_along_a_wall_hands_it_what_lies_over_it():
    walls = {"A": wall(0, 0, 8, 0), "B": wall(16, 0, 24, 0)}
    found = carried(beams={"G": beam(0, 0, 24, 0)}, walls=walls)
    assert reactions(found["G"]) == pytest.approx({"A": 3600, "B": 3600})
    assert [bearing.at / u.FOOT for bearing in found["G"].line.supports] == [7, 17]


def test_a_fixed_end_puts_its_moment_on_the_column_and_the_pad():
    found = carried(
        beams={"G": beam(0, 0, 6, 0, ends=["fixed", "free"])}, columns={"P": column(0, 0)}
    )
    (standing,) = found["under-columns"].standing
    assert standing.moments[0].dead == pytest.approx(300 * 6**2 / 2 * u.FOOT)


def test_a_column_set_off_the_one_below_bends_it():
    upper = column(0.25, 0, base="floor", top="roof", loads=[KIP_AT])
    found = carried(columns={"UP": upper, "DOWN": column(0, 0)})
    assert found["DOWN"].moments[0].dead == pytest.approx(9500 * 3)


def test_a_wall_stands_on_a_wall_and_then_on_a_beam():
    walls = {"UP": wall(0, 0, 20, 0, base="floor", top="roof"), "DOWN": wall(0, 0, 12, 0)}
    found = carried(walls=walls, beams={"G": beam(12, 0, 20, 0)}, columns={"P": column(20, 0)})
    assert reactions(found["UP"]) == pytest.approx({"DOWN": 12_000, "G": 8000})


def test_a_wall_that_runs_past_a_floor_takes_its_load_at_that_height():
    walls = {"TALL": wall(0, 0, 20, 0, top="roof"), "SHORT": wall(0, 12, 20, 12)}
    tall = carried(slabs={"S": slab(0, 0, 20, 12)}, walls=walls)["TALL"]
    assert [prop.elevation for prop in tall.props] == [8 * u.FOOT]
    assert line_load(tall, 10) == pytest.approx(1800 + 100 * (6 + 1 / 3))


def test_a_lintels_reactions_spread_down_the_piers_beside_a_door():
    """100 plf over the door and 500 plf on top: 1200 lb to each pier, over 7 ft or all of it."""
    found = carried(
        walls={"W": wall(0, 0, 20, 0, openings=[door(2, 4)], loads=[{"dead": "500 plf"}])}
    )
    assert [line_load(found["W"], x) for x in (1, 4, 12, 14)] == pytest.approx(
        [1300 + 1200 / 2, 0, 1300 + 1200 / 7, 1300]
    )


def test_under_a_window_the_wall_carries_what_spreads_there():
    """Each reaction is 100 × 2 × 2 lb, and spreads 6 ft out and, as the sill is high, 3 ft in."""
    found = carried(walls={"W": wall(0, 0, 20, 0, openings=[door(8, 4, 3, 3)])})
    assert line_load(found["W"], 10) == pytest.approx(300 + 2 * 400 / 9)


def test_one_truck_is_not_counted_twice_on_a_girder_that_it_reaches_by_two_beams():
    wheel = {"loads": [{"live": "3000 lb", "at": "anywhere"}], "direction": "x"}
    beams = {"L": beam(2, 0, 2, 10), "R": beam(12, 0, 12, 10), "G": beam(0, 0, 14, 0)}
    columns = {"P": column(0, 0), "Q": column(14, 0), "T": column(2, 10), "U": column(12, 10)}
    found = carried(slabs={"S": slab(2, 0, 12, 10, **wheel)}, beams=beams, columns=columns)
    assert [movable.greatest for movable in found["G"].line.movable] == pytest.approx([3000])


def test_a_pad_that_is_pulled_up_fails_and_is_told():
    girder = beam(0, 0, 18, 0, loads=[{"live": "9 kip", "at": "18 ft"}])
    spec = text(beams={"G": girder}, columns={"BACK": column(0, 0), "FRONT": column(10, 0)})
    calc = member_result(spec, "under-columns").calc
    # 9000 × 8/10 up, against 85% of the pad's 2400 lb, the column's 1200 and the beam's 540.
    uplift = calc.worst_checks["uplift"]
    assert (uplift.demand, uplift.capacity) == pytest.approx((7200, 0.85 * 4140))
    assert any("uplift" in warning.in_units("us") for warning in calc.warnings)


def test_a_near_miss_that_still_stands_is_told():
    columns = {"P": column(0, 0), "Q": column(12, 0), "FAR": column(16.75, 0)}
    path = path_of(beams={"G": beam(0, 0, 16, 0)}, columns=columns)
    assert path.warnings == ("G misses FAR by 3 in in plan, so does not rest on it",)
