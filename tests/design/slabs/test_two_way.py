"""Two-way panels against the tables of ACI 318-63 Method 3, and against plate theory."""

import math
from itertools import product

import pytest
from pytest import approx

from rcspec.analysis.tributary.forces.slab.method_3 import coefficients
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import Reading
from rcspec.model.source import SpecError
from rcspec.verification.slab.collapse import confirm_by_crossing_strips, confirm_by_yield_lines
from tests.design.slabs.floors import STRENGTH, check, failing, on_walls, runs, value

SLAB = "thickness: 6 in, loads: [{live: 50 psf}]"
CASES = list(product(range(3), repeat=2))
RATIOS = [0.5 + step / 40 for step in range(21)]


@pytest.mark.parametrize(
    ("edges", "ratio", "short", "long"),
    [
        ((0, 0), 0.50, (0, 95, 95), (0, 6, 6)),
        ((2, 2), 1.00, (45, 18, 27), (45, 18, 27)),
        ((1, 1), 0.80, (71, 39, 48), (29, 16, 20)),
        ((0, 2), 0.75, (0, 40, 51), (56, 18, 19)),
        ((2, 1), 0.625, (84, 35, 56.5), (7, 4.5, 8)),
        ((1, 0), 0.40, (97, 61, 78), (0, 3, 5)),
    ],
)
def test_the_coefficients_are_those_of_the_tables(edges, ratio, short, long):
    assert [1000 * c for way in coefficients(*edges, ratio) for c in way] == approx([*short, *long])


@pytest.mark.parametrize("edges", CASES)
def test_a_live_load_coefficient_is_the_mean_of_its_own_case_and_the_simple_one(edges):
    for ratio in RATIOS:
        for own, simple in zip(coefficients(*edges, ratio), coefficients(0, 0, ratio), strict=True):
            assert own.live == approx((own.dead + simple.dead) / 2, abs=0.00051)


@pytest.mark.parametrize("edges", CASES)
def test_yield_lines_confirm_every_case(edges):
    sheet = Sheet()
    for ratio, live in product([0.45, *RATIOS], (0.0, 0.2, 0.5, 1.0)):
        reading = Reading(("x", "y"), edges, ratio, coefficients(*edges, ratio))
        confirm_by_yield_lines(sheet, reading, (ratio, 1.0), 1 - live, live)
    assert all(agreement.holds for agreement in sheet.agreements)


def test_yield_lines_catch_a_wrong_table():
    sheet = Sheet()
    confirm_by_yield_lines(
        sheet, Reading(("x", "y"), (0, 0), 1, coefficients(2, 2, 1)), (1, 1), 1, 0
    )
    assert not sheet.agreements[0].holds


def test_four_panels_with_two_continuous_edges_each():
    slab = on_walls([0, 12, 24], [0, 15, 30], SLAB, code=STRENGTH)
    dead, live = 1.2 * 75, 1.6 * 50
    assert value(slab, "M_pos") == approx((0.039 * dead + 0.048 * live) * 12**2)
    assert value(slab, "M_pos_long") == approx((0.016 * dead + 0.020 * live) * 15**2)
    assert value(slab, "M_neg") == approx(0.071 * (dead + live) * 12**2)
    assert value(slab, "M_neg_long") == approx(0.029 * (dead + live) * 15**2)
    assert value(slab, "V_max") * 12 == approx((dead + live) * 12 * 5 / 8)
    assert slab.passes


def test_a_square_panel_takes_the_larger_reading_whichever_way_it_lies():
    rows = [0, 12, 24, 36], [0, 12]
    for slab in on_walls(*rows, SLAB), on_walls(*rows[::-1], SLAB):
        assert value(slab, "M_neg") == approx(0.076 * 125 * 12**2)


def test_a_discontinuous_edge_takes_a_third_of_the_sagging():
    slab = on_walls([0, 12], [0, 16], SLAB)
    assert value(slab, "M_neg") == approx(0.061 * 125 * 12**2 / 3)


@pytest.mark.parametrize(("long", "plate"), [(12, 0.004062), (14.4, 0.005651), (18, 0.007724)])
def test_deflection_is_near_that_of_a_thin_plate(long, plate):
    """Timoshenko's simply supported plate, as q a⁴/D."""
    rigidity = 57_000 * math.sqrt(4000) * 6**3 / (12 * (1 - 0.2**2))
    slab = on_walls([0, 12], [0, long], SLAB)
    assert value(slab, "deflection") == approx(plate * 125 / 144 * 144**4 / rigidity, rel=0.05)


def test_a_point_load_adds_to_both_ways():
    post = "thickness: 6 in, loads: [{live: 50 psf}, {dead: 2000 lb, at: [6 ft, 8 ft]}]"
    bare, loaded = on_walls([0, 12], [0, 16], SLAB), on_walls([0, 12], [0, 16], post)
    strip = 2000 * 144 / 4 / (4.5 + 0.6 * 144)
    for name in ("M_pos", "M_pos_long"):
        assert value(loaded, name) - value(bare, name) == approx(strip, rel=0.02)


def beam(size):
    return f"beams:\n  B: {{level: floor, from: [12 ft, 0 ft], to: [12 ft, 14 ft], {size}}}"


@pytest.mark.parametrize(
    ("size", "stiff"),
    [
        ("width: 12 in, depth: 18 in", True),
        ("width: 12 in, depth: 12 in", False),
        ("shape: W8x18", False),
    ],
)
def test_a_beam_under_a_panel_must_be_stiff(size, stiff):
    slab = on_walls([0, 24], [0, 14], SLAB, more=beam(size))
    assert ("support_stiffness" not in failing(slab)) == stiff


def test_a_steel_beam_is_judged_by_its_stiffness():
    slab = on_walls([0, 24], [0, 14], SLAB, more=beam("shape: W12x26"))
    ratio = 29e6 * 204 / (57_000 * math.sqrt(4000) * 144 * 6**3 / 12)
    assert check(slab, "support_stiffness").capacity == approx(ratio)


def test_an_edge_on_steel_hands_its_hogging_to_the_span():
    slab = on_walls([0], [0, 14], SLAB, size=(12, 14), more=beam("shape: W12x26"))
    coefficient = 0.050 + (0.045 - 0.050) * (12 / 14 - 0.85) / 0.05
    assert value(slab, "M_pos") == approx(coefficient * 125 * 12**2 * (1 + 1 / 6))


def test_corners_get_the_bars_that_light_top_steel_lacks():
    heavy = "thickness: 7 in, loads: [{dead: 200 psf}], top: '#4 @ 12 in'"
    slab = on_walls([0, 14], [0, 18], heavy)
    assert runs(slab, "corner_bars")
    assert check(slab, "corner_bars").demand == approx(value(slab, "M_pos"))
    assert check(slab, "corner_bars").passes
    assert "corner_bars" in failing(on_walls([0, 14], [0, 18], f"{heavy}, corner_bars: none"))
    assert not runs(on_walls([0, 10], [0, 12], SLAB), "corner_bars")


def test_a_panel_on_two_adjoining_walls_twists():
    slab = on_walls([0], [0], SLAB, size=(4, 6))
    assert value(slab, "M_neg") == approx(125 * 4 * 6 / 6)
    assert value(slab, "M_pos") == approx(125 * (4 * 6 / 6 + 4**2 / 12))
    # By reciprocity with a plate in pure twist: q a²b²/(8 D (1 − ν)).
    rigidity = 57_000 * math.sqrt(4000) * 6**3 / (12 * (1 - 0.2**2))
    assert value(slab, "deflection") == approx(125 / 144 * (48 * 72) ** 2 / (8 * rigidity * 0.8))


def test_a_panel_that_is_pushed_up_is_refused():
    with pytest.raises(SpecError, match="pushed upward"):
        on_walls([0, 12], [0, 14], "thickness: 6 in, loads: [{live: -200 psf}]")


def test_the_ends_of_the_tables():
    assert coefficients(2, 2, 1.0) == (approx((0.045, 0.018, 0.027)),) * 2
    assert coefficients(0, 0, 0.4) == coefficients(0, 0, 0.5)


@pytest.mark.parametrize("edges", list(product(range(3), repeat=2)))
def test_marcus_confirms_the_tables_at_every_ratio_of_the_spans(edges):
    sheet = Sheet()
    for ratio in (0.45 + n / 200 for n in range(111)):
        confirm_by_crossing_strips(
            sheet, Reading(("x", "y"), edges, ratio, coefficients(*edges, ratio))
        )
    assert [each for each in sheet.agreements if not each.holds] == []
