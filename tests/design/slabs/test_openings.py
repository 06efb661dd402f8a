"""Openings in a 12 ft span along x, 20 ft wide, or in a two-way panel."""

from pytest import approx

from rcspec.model.bars import NO_BARS
from tests.design.slabs.floors import check, demands, failing, on_walls, runs

SLAB = "thickness: 7 in, self_weight: false, loads: [{dead: 100 psf}]"


def pierced(x, y, more="", ys=()):
    hole = f"openings: [{{from: [{x[0]} ft, {y[0]} ft], to: [{x[1]} ft, {y[1]} ft]}}]"
    return on_walls([0, 12], ys, f"{SLAB}, {hole}{more}", size=(12, 20))


def test_each_band_takes_half_of_what_is_cut():
    slab = pierced((4, 8), (8, 11))
    band, whole, left = 0.2 * 144, 100 * 12**2 / 8, 100 * 4**2 / 2
    assert demands(slab, "opening_flexure")["opening 1, along x"] == approx(
        whole * band + left * 18
    )
    assert slab.passes
    assert sorted(run.face for run in runs(slab, "trimmers")) == ["bottom"] * 2 + ["top"] * 2


def test_the_cut_steel_must_be_put_back():
    slab = pierced((4, 8), (8, 11), ", bottom_x: '#5 @ 6 in', trimmers: 2-#5")
    assert check(slab, "trimmers").demand == approx(3 * 0.31)
    assert failing(slab) == {"trimmers"}


def test_a_notch_at_a_free_edge_loads_one_band_with_it_all():
    slab = pierced((4, 8), (18, 20), ", bottom_x: '#4 @ 12 in'")
    assert demands(slab, "trimmers")["opening 1, along x"] == approx(2 * 0.2)


def test_an_opening_wider_than_half_the_span_needs_beams():
    slab = pierced((4, 8), (6, 13))
    assert "opening_size" in failing(slab)
    assert "beams" in check(slab, "opening_size").rule.remedy


def test_an_opening_from_support_to_support_interrupts_nothing():
    slab = pierced((0.5, 11.5), (6, 13))
    assert slab.passes
    assert "trimmers" not in slab.bars


def test_a_sleeve_between_the_bars_needs_no_trimmers():
    assert pierced((5, 5.5), (9, 9.5)).bars["trimmers"] == NO_BARS


def test_a_two_way_panel_is_trimmed_both_ways():
    slab = pierced((4, 7), (8, 12), ys=(0, 20))
    assert set(demands(slab, "opening_shear")) == {"opening 1, along x", "opening 1, along y"}
    short_way = 0.081 * 100 * 12**2
    along_x = [c.demand for c in slab.calc.checks if c.rule.key == "opening_flexure"]
    assert max(along_x) == approx(short_way * (0.2 * 144 + 24))


def test_a_stair_along_a_wall_needs_the_slab_to_span_along_it():
    stair = "thickness: 8 in, openings: [{from: [0.4 ft, 2 ft], to: [3.6 ft, 12 ft]}]"
    assert "opening_size" in failing(on_walls([0, 13], [0, 14], stair))
    assert on_walls([0, 13], [0, 14], f"{stair}, direction: y").passes
