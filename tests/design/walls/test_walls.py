import math

import pytest
from pytest import approx

from rcspec import units as u
from rcspec.calc.sheet import Step
from rcspec.claims.compression import WallClaim
from rcspec.model.source import SpecError
from tests.analysis.tributary import frames
from tests.design.walls.specs import (
    DECK,
    SLAB,
    STRENGTH,
    STRIPS,
    UPHILL,
    box,
    failed,
    materials,
    value,
)
from tests.support import member_result

BASEMENT = "height: 8 ft, thickness: 8 in, retains: {height: 8 ft}"
SIMPLE_MOMENT = 480 * 8**2 / (9 * math.sqrt(3))


def alone(keys, soil="lateral: 60 pcf", head=""):
    return member_result(f"{head}{materials(soil)}walls:\n  W: {{{keys}}}\n", "W")


def test_a_pinned_wall_under_a_triangle_of_earth():
    """pL²/(9√3) at L/√3 from the top, and two thirds of the thrust at the base."""
    wall = alone(BASEMENT)
    assert value(wall, "M_pos") == approx(SIMPLE_MOMENT)
    assert value(wall, "x_M_pos") == approx(96 * (1 - 1 / math.sqrt(3)))
    assert value(wall, "V_max") / u.PLF == approx(1280)
    assert wall.passes


def test_its_deflection_is_that_of_the_uncracked_strip():
    """0.00652 pL⁴/EI."""
    expected = 0.00652 * 480 * u.PSF * 96**4 / (57_000 * math.sqrt(4000) * 8**3 / 12)
    assert value(alone(BASEMENT), "deflection") == approx(expected, rel=1e-3)


def test_strength_design_factors_the_earth():
    assert value(alone(BASEMENT, head=STRENGTH), "M_pos") == approx(1.6 * SIMPLE_MOMENT)


def test_a_fixed_base_takes_a_fifteenth():
    assert value(alone(f"{BASEMENT}, ends: [fixed, pinned]"), "M_neg") == approx(480 * 64 / 15)


def test_earth_is_at_rest_if_propped_and_active_if_free():
    soil = "friction_angle: 30 deg"
    assert value(alone(BASEMENT, soil), "M_pos") == approx(SIMPLE_MOMENT)
    assert value(alone(f"{BASEMENT}, ends: [fixed, free]", soil), "M_neg") == approx(40 * 8**3 / 6)


@pytest.mark.parametrize(
    ("ends", "curtains", "passes"),
    [
        ("pinned, pinned", "inside", True),
        ("pinned, pinned", "soil", False),
        ("fixed, free", "inside", False),
        ("fixed, free", "soil", True),
    ],
)
def test_bars_on_the_wrong_face_do_not_count(ends, curtains, passes):
    wall = alone(f'{BASEMENT}, ends: [{ends}], curtains: {curtains}, vertical: "#5 @ 6 in"')
    assert ("flexure" not in failed(wall.calc)) == passes


def test_given_bars_lie_at_the_centre():
    assert value(alone(f'{BASEMENT}, vertical: "#5 @ 12 in"'), "d") == 4


@pytest.mark.parametrize(("ends", "k"), [("pinned, pinned", 1), ("fixed, pinned", 0.8)])
def test_the_simplified_method(ends, k):
    wall = alone(f"height: 10 ft, thickness: 8 in, axial: 20 kip/ft, ends: [{ends}]")
    assert value(wall, "P_allow") == approx(0.22 * 4000 * 8 * (1 - (k * 120 / 256) ** 2))


def test_a_point_load_lies_on_four_thicknesses_and_its_bearing():
    """Two that overlap add, and the end of the wall cuts the length short."""

    def axial(*places):
        loads = ", ".join(f"{{dead: 20 kip, at: {at} ft}}" for at in places)
        keys = f"height: 8 ft, length: 20 ft, thickness: 8 in, self_weight: false, loads: [{loads}]"
        wall = alone(keys)
        return value(wall, "P"), wall.carried.loads[0].bearing

    one, bearing = axial(10)
    assert one == approx(20_000 / (32 + bearing))
    assert axial(10, 11)[0] == approx(2 * one)
    assert axial(0)[0] == approx(2 * one)


def test_piers_take_the_earth_on_an_opening():
    """A 6 ft window leaves a 4 ft pier, which takes 3 ft more: 7/4 of 540 psf · 9²/(9√3)."""
    window = "openings: [{at: 4 ft, width: 6 ft, height: 3 ft, sill: 4 ft}]"
    wall = member_result(box(BACK=f"{UPHILL}, {window}"), "BACK")
    assert value(wall, "M_pos") == approx(7 / 4 * 540 * 81 / (9 * math.sqrt(3)))
    assert {"trimmers", "lintel_bottom"} <= {run.key for run in wall.calc.bar_runs}


def test_bars_beside_an_opening_reach_two_feet_past_its_corners():
    window = "openings: [{at: 8 ft, width: 3 ft, height: 3 ft, sill: 3 ft}], trimmers: 4-#4"
    calc = member_result(box(BACK=window), "BACK").calc
    runs = calc.bar_runs
    assert calc.worst_checks["trimmers"].demand == 2 * 0.31
    assert [run.legs for run in runs if run.key == "trimmers"] == [(36 + 2 * 24,)] * 2


def test_a_slab_takes_a_third_of_the_thrust_and_the_base_the_rest():
    calc = member_result(box(BACK=UPHILL), "BACK").calc
    joints = {c.where: c.demand / u.PLF for c in calc.checks if c.rule.key == "shear_friction"}
    assert joints == approx({"top": 810, "base": 1620})
    assert calc.worst_checks["slab_thrust"].demand / u.PLF == approx(810)


def test_bars_that_clamp_a_joint_reach_their_yield_on_both_sides():
    """A #4 hook needs 0.7 · db·fy/(50√f′c); straight, 0.8 · 3/40 · db·fy/(2√f′c)."""
    calc = member_result(box(BACK=f'{UPHILL}, vertical: "#4 @ 6 in"'), "BACK").calc
    bond = 0.5 * 60_000 / math.sqrt(4000)
    assert calc.worst_checks["development"].demand == approx(0.7 * bond / 50)
    (tail,) = {run.legs[1] for run in calc.bar_runs if run.key == "vertical"}
    assert tail == approx(0.8 * 3 / 40 * bond / 2)


def test_shear_friction_at_working_stress_takes_the_allowable_stress_of_the_bars():
    """1280 plf against 0.6 × 0.1333 in²/ft × 24,000 psi."""
    wall = alone(f'{BASEMENT}, dowels: "#4 @ 18 in"')
    assert wall.calc.worst_checks["shear_friction"].ratio == approx(1280 / 1920)


@pytest.mark.parametrize(("fill", "ratio"), [(5, 4.8), (2, 0.3072)])
def test_a_plain_cantilever_stands_on_its_joint_by_weight_alone(fill, ratio):
    """40 pcf × fill³/6 against 625 plf at a third of 10 in."""
    keys = "height: 5 ft, thickness: 10 in, plain: true, ends: [fixed, free]"
    wall = alone(f"{keys}, retains: {{height: {fill} ft}}", "friction_angle: 30 deg")
    assert wall.calc.worst_checks["joint_tension"].ratio == approx(ratio)
    assert wall.passes == (ratio < 1)


@pytest.mark.parametrize(("vertical", "size", "factor"), [("#4", 0.5, 1.3), ("#6", 0.75, 1.0)])
def test_dowels_are_cut_to_lap_the_vertical_bars(vertical, size, factor):
    """A Class B lap of the smaller bar, or the development length of the larger; then 9 in."""
    keys = f'vertical: "{vertical} @ 12 in", dowels: "#4 @ 12 in"'
    calc = member_result(box(BACK=keys), "BACK").calc
    (cut,) = (run.legs[0] for run in calc.bar_runs if run.key == "dowels")
    printed = [line.value for line in calc.lines if isinstance(line, Step)]
    assert approx(cut - 9) in printed
    assert cut - 9 >= factor * 0.8 * 3 / 40 * size * 60_000 / math.sqrt(4000) / 2.5 - 1e-9


def test_a_wall_under_earth_needs_dowels():
    wall = member_result(box(BACK=f"{UPHILL}, dowels: none"), "BACK")
    assert {"shear_friction", "dowels"} <= failed(wall.calc)


def test_a_wall_with_a_free_top_takes_no_help_from_its_deck():
    wall = member_result(box(DECK, BACK=f"{UPHILL}, ends: [fixed, free]"), "BACK")
    assert wall.built.anchors is None and value(wall, "R_top") == 0
    assert value(wall, "M_neg") == approx(60 * 9**3 / 6)


def test_a_deck_steadies_a_wall_and_bears_off_its_centre():
    wall = member_result(box(DECK), "BACK")
    assert value(wall, "P_allow") == approx(0.22 * 4000 * 8 * (1 - (108 / 256) ** 2))
    (claim,) = (each for each in wall.calc.evidence if isinstance(each, WallClaim))
    deck = 50 * (6 + 1 / 3) * u.PLF
    assert max(thrust.moment for thrust in claim.demands) == approx(deck * 8 / 6, rel=0.03)
    assert wall.reinforcement["anchors"] == "1/2 in @ 72 in"


@pytest.mark.parametrize(
    "roof",
    [
        SLAB.replace("to: B2", "to: [20 ft, 2], direction: y"),
        SLAB.replace("6 in}", "6 in, openings: [{from: [6 ft, 9 ft], to: [23 ft, 11.5 ft]}]}"),
    ],
    ids=["short slab", "long opening beside the wall"],
)
def test_where_no_slab_meets_it_a_wall_is_a_cantilever(roof):
    wall = member_result(box(roof, BACK=UPHILL), "BACK")
    assert value(wall, "M_neg") == approx(60 * 9**3 / 6)
    assert value(wall, "M_pos") == approx(540 * 81 / (9 * math.sqrt(3)))


@pytest.mark.parametrize(
    ("hole", "name", "k"),
    [
        ("[10 ft, 2 ft], to: [14.5 ft, 11 ft]", "IN", 1),
        ("[5 ft, 8 ft], to: [13 ft, 11.5 ft]", "BACK", 1),
        ("[5 ft, 8 ft], to: [13.5 ft, 11.5 ft]", "BACK", 2),
    ],
    ids=["slab on its other face", "twelve thicknesses", "more"],
)
def test_a_wall_beside_a_stair_hole(hole, name, k):
    roof = SLAB.replace("6 in}", f"6 in, openings: [{{from: {hole}}}]}}")
    inner = "  IN: {from: [15 ft, 1], to: [15 ft, 2], base: floor, top: roof, thickness: 8 in}\n"
    text = box(roof, STRIPS.replace("EAST]", "EAST, IN]")) + inner
    (claim,) = member_result(text, name).calc.claims(WallClaim)
    assert claim.strip.k == k


def test_a_narrow_ledge_does_not_prop_a_wall_beside_a_hole():
    hole = "openings: [{from: [5 ft, 8 ft], to: [22 ft, 11.5 ft]}]"
    roof = SLAB.replace("to: B2", "to: [B, 14 ft]").replace("6 in}", f"6 in, {hole}}}")
    assert value(member_result(box(roof, BACK=UPHILL), "BACK"), "M_neg") == approx(60 * 9**3 / 6)


def test_walls_with_no_floor_between_them_buckle_as_one():
    upper = "  UP: {from: A2, to: B2, base: roof, top: attic, thickness: 8 in}\n"
    for name in ("BACK", "UP"):
        calc = member_result(box("") + upper, name).calc
        (claim,) = (each for each in calc.evidence if isinstance(each, WallClaim))
        assert (claim.strip.k, claim.strip.height) == (2, 17 * 12)


def test_a_slender_wall_carries_no_more_than_it_buckles_under():
    """π²EI/l² with EI = 0.4·Ec·Ig/2, over 2.5."""
    critical = math.pi**2 * 0.2 * 57_000 * math.sqrt(4000) * 8**3 / 12 / 216**2
    assert value(alone("height: 18 ft, thickness: 8 in"), "P_allow") == approx(critical / 2.5)


def test_the_rim_of_a_slab_is_no_point_load():
    calc = member_result(box(), "BACK").calc
    assert "bearing" not in calc.worst_checks and not calc.not_checked


def test_chosen_bars_keep_some_strength_in_hand():
    for feet in (7, 7.5, 8, 8.5, 9):
        wall = alone(f"height: 9 ft, thickness: 8 in, retains: {{height: {feet} ft}}")
        assert wall.calc.worst_checks["flexure"].ratio <= 0.95


def test_load_that_may_be_absent_does_not_excuse_the_check_of_bending():
    keys = "height: 4 ft, thickness: 8 in, retains: {height: 3 ft}"
    calc = alone(f"{keys}, loads: [{{dead: 4 kip/ft}}, {{live: 12 kip/ft}}]").calc
    assert "flexure" in calc.worst_checks and calc.values["d"].value == 4


def test_a_wall_in_tension_hangs_on_its_bars():
    """40% of 60 ksi on 0.2 in²/ft is 4800 plf."""
    keys = 'height: 8 ft, thickness: 8 in, vertical: "#4 @ 12 in", axial: -{} plf'
    assert alone(keys.format(4700)).passes
    assert "axial" in failed(alone(keys.format(4900)).calc)


def test_a_plain_wall_cracks_under_a_full_height_of_earth():
    """6M/h² = 185 psi less a little weight, against 1.6√f′c = 101."""
    assert "flexure" in failed(alone(f"{BASEMENT}, plain: true").calc)
    assert alone("height: 8 ft, thickness: 8 in, plain: true, retains: {height: 4 ft}").passes


@pytest.mark.parametrize(
    ("keys", "broken"),
    [
        ('thickness: 8 in, horizontal: "#4 @ 13 in"', "horizontal_steel"),
        ('thickness: 8 in, vertical: "#3 @ 14 in"', "vertical_steel"),
        ("thickness: 8 in, vertical: none", "vertical_steel"),
        ('thickness: 8 in, vertical: "#6 @ 20 in"', "bar_spacing"),
        ('thickness: 12 in, vertical: "#5 @ 12 in"', "curtains"),
        ("thickness: 8 in, curtains: both, cover: 3 in", "clear_spacing"),
        ("thickness: 7 in, retains: {height: 4 ft}", "thickness"),
        ('thickness: 8 in, vertical: "#4 @ 16 in", retains: {height: 4 ft}', "minimum_steel"),
    ],
)
def test_detailing(keys, broken):
    assert failed(alone(f"height: 8 ft, {keys}").calc) == {broken}


def test_thick_walls_get_two_curtains_and_chosen_bars_can_be_written_back():
    keys = "height: 12 ft, thickness: 12 in, retains: {height: 12 ft}"
    chosen = alone(keys)
    assert chosen.built.curtains == "both" and chosen.passes
    written = "".join(f', {key}: "{text}"' for key, text in chosen.reinforcement.items())
    assert alone(keys + written).calc.values == chosen.calc.values


def test_dowels_are_cast_with_the_footing_and_each_corner_has_one_set_of_bars():
    runs = {name: member_result(box(), name).calc.bar_runs for name in ("BACK", "WEST")}
    assert {run.cast_with for run in runs["BACK"] if run.key == "dowels"} == {"F"}
    assert [any(run.key == "corners" for run in each) for each in runs.values()] == [True, False]


ON_A_WALL = f"  UP: {{from: A2, to: B2, base: roof, top: attic, thickness: 8 in, {UPHILL}}}\n"


@pytest.mark.parametrize(
    ("text", "name", "told"),
    [
        (box(BACK="ends: [fixed, fixed]"), "BACK", "fixed top"),
        (box("", BACK=f"{UPHILL}, ends: [pinned, pinned]"), "BACK", "no concrete slab"),
        (box() + ON_A_WALL.replace("9 ft", "5 ft"), "UP", "needs a fixed base"),
        (box(soil="passive: 100 pcf", BACK=UPHILL), "BACK", "`friction_angle` or `lateral`"),
    ],
    ids=lambda each: each if len(each) < 40 else "",
)
def test_restraint_that_is_not_there_is_refused(text, name, told):
    with pytest.raises(SpecError, match=told):
        member_result(text, name)


def test_dead_load_that_pulls_counts_in_full():
    """A 10 ft overhang on a 4 ft span pulls with 100 × (10² − 4²)/8 plf, less the rim."""
    walls = {"BACK": frames.wall(0, 0, 20, 0), "FRONT": frames.wall(0, 4, 20, 4)}
    slab = frames.slab(0, 0, 20, 14)
    text = frames.text(walls=walls, slabs={"S": slab}, design={"code": "aci318-14"})
    pull = member_result(text, "BACK").calc.worst_checks["axial"].demand
    assert pull * 12 == approx(1.4 * (1050 - 100 / 3))
