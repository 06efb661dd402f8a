"""Bars added round a fixed load, in place of a heavier layer."""

from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest
from pytest import approx

from rcspec.codes import code_for
from rcspec.construction.placing import set_out
from rcspec.geometry.plan import Interval
from rcspec.verification import verify_member
from rcspec.verification.combiner import load_table
from tests.design.slabs.floors import demands, failing, on_walls, runs, spec
from tests.support import results

TONNE = 2204.62
ROOF = "thickness: 7 in, loads: [{{dead: 30 psf}}, {{roof_live: 20 psf}}{}]"
IN_A_CORNER = ", {dead: 1000 kg, at: [5 ft, 3 ft]}"
HOUSE = """
slabs:
  S: {{level: floor, from: [0 ft, 0 ft], to: [14 ft, 32 ft], {}}}
walls:
  W: {{from: [0 ft, 0 ft], to: [0 ft, 32 ft], base: ground, top: floor, thickness: 8 in}}
  E: {{from: [14 ft, 0 ft], to: [14 ft, 32 ft], base: ground, top: floor, thickness: 8 in}}
footings:
  F: {{under: [W, E], width: 24 in, thickness: 12 in}}
"""


def roof(load=IN_A_CORNER, bars=""):
    """One span of 14 ft, 32 ft wide, by tributary areas alone."""
    return on_walls([0, 14], [], ROOF.format(load) + bars, size=(14, 32))


@cache
def house(bars=""):
    """The same, on both routes."""
    found = results(spec(HOUSE.format(ROOF.format(IN_A_CORNER) + bars)))
    assert all(member.reverse.agrees for member in found.members.values())
    return found


def moments(result, part):
    return [m for where, m in demands(result, "flexure").items() if f"{part} the added" in where]


def failing_places(result):
    return [check.where for check in result.calc.checks if not check.passes]


def test_a_tonne_in_a_corner_adds_a_few_bars_and_keeps_the_mat():
    bare, loaded = roof(""), house().members["S"]
    assert loaded.passes
    assert set(loaded.bars) - set(bare.bars) == {"added_bottom_x"}
    assert loaded.bars["bottom_x"] == bare.bars["bottom_x"]
    assert sum(run.pieces for run in runs(loaded, "added_bottom_x")) < 12


def test_the_moments_inside_and_outside_the_zone():
    # The load is shared from the free edge to 1.2 x (1 - x/L) past its own half width.
    slab = roof(", {dead: 1000 kg, at: [7 ft, 3 ft], contact: 6 in}")
    even = (7 / 12 * 150 + 50) * 14**2 / 8
    assert moments(slab, "outside") == [approx(even)]
    assert moments(slab, "with")[0] >= even + TONNE * 14 / 4 / (3 + 0.25 + 4.2) - 1
    assert slab.built.zones_of("added_bottom_x") == (((0, 168), approx((0, 36 + 3 + 50.4))),)


def test_the_elastic_moment_outside_the_zone_holds_the_load():
    _, elastic = house().members["S"].calc.routes
    outside, inside = (
        next(c.demand for c in elastic.checks if f"{part} the added" in c.where)
        for part in ("outside", "with")
    )
    assert 0.9 * (7 / 12 * 150 + 50) * (14 - 8 / 12) ** 2 / 8 < outside < inside


def test_added_bars_lie_midway_between_those_of_the_mat_and_span_the_zone():
    found = house()
    mat, added = (
        sorted(path[1][1] for run in runs(found.members["S"], key) for path in run.paths)
        for key in ("bottom_x", "added_bottom_x")
    )
    assert added == approx([(a + b) / 2 for a, b in pairwise(mat)][: len(added)])
    (zone,) = found.members["S"].built.zones_of("added_bottom_x")
    assert mat[len(added)] >= zone.y.high
    assert all(run.legs[0] > 168 for run in runs(found.members["S"], "added_bottom_x"))
    assert any(each.run.key == "added_bottom_x" for each in set_out(found).bars["S"])


def test_the_chosen_bars_give_the_same_checks_when_they_are_given():
    chosen = house().members["S"]
    written = "".join(f', {key}: "{bars}"' for key, bars in chosen.reinforcement.items())
    given = house(written).members["S"]
    assert given.built.zones == chosen.built.zones
    assert [c[1:] for c in given.calc.checks] == [c[1:] for c in chosen.calc.checks]


def test_bottom_bars_cover_the_loaded_span_and_top_bars_the_whole_slab():
    light = ", {dead: 50 lb, at: [20 ft, 25 ft]}"
    thinner = ROOF.format(IN_A_CORNER + light).replace("7 in", "6 in")
    slab = on_walls([0, 14, 28], [], thinner, size=(28, 32))
    assert slab.passes
    assert [(key, zone.x) for key, zone in slab.built.zones] == [
        ("added_bottom_x", (0, 168)),
        ("added_top_x", (0, 336)),
    ]
    (bottom,) = runs(slab, "added_bottom_x")
    assert 168 + 12 < max(x for x, *_ in bottom.paths[0]) < 168 + 36


def test_too_few_added_bars_fail():
    slab = roof(
        ", {dead: 2000 kg, at: [7 ft, 3 ft]}",
        ', bottom_x: "#5 @ 10 in", added_bottom_x: "#3 @ 18 in"',
    )
    assert any("with the added bars" in where for where in failing_places(slab))
    assert not any("outside" in where for where in failing_places(slab))


def test_a_mat_too_light_outside_the_zone_fails():
    slab = roof(bars=', bottom_x: "#5 @ 16 in", added_bottom_x: "#5 @ 8 in"')
    assert any("outside the added bars" in where for where in failing_places(slab))
    assert not any("with the added bars" in where for where in failing_places(slab))


def test_added_bars_must_fit_between_those_of_the_mat():
    assert "added_bar_size" in failing(
        roof(bars=', bottom_x: "#4 @ 6 in", added_bottom_x: "#6 @ 6 in"')
    )
    assert "clear_spacing" in failing(
        roof(bars=', bottom_x: "#5 @ 4 in", added_bottom_x: "#5 @ 2 in"')
    )


def test_a_given_mat_and_a_layer_kept_whole_get_none():
    given = roof(bars=', bottom_x: "#5 @ 10 in"')
    assert "added_bottom_x" not in given.bars and "flexure" in failing(given)
    whole = roof(bars=", added_bottom_x: none")
    assert whole.passes and not whole.built.zones


def test_added_bars_carry_no_movable_load():
    slab = roof(
        ", {live: 1000 kg, at: anywhere}", ', bottom_x: "#5 @ 10 in", added_bottom_x: "#5 @ 10 in"'
    )
    assert "flexure" in failing(slab) and not runs(slab, "added_bottom_x")
    assert any("neither counted" in told.template for told in slab.calc.warnings)


@pytest.mark.parametrize("change", [{"y": Interval(0.0, 60.0)}, {"x": Interval(0.0, 120.0)}])
def test_the_reverse_check_finds_a_zone_that_is_not_the_one_checked(change):
    found = house()
    slab, carried = found.members["S"], {n: r.carried for n, r in found.members.items()}
    ((key, zone),) = slab.built.zones
    shrunk = replace(slab, built=replace(slab.built, zones=((key, zone._replace(**change)),)))
    loads = load_table(code_for(found.building.basis).info.method, carried)
    assert verify_member(slab, found.building, carried, loads).agrees
    assert not verify_member(shrunk, found.building, carried, loads).agrees
