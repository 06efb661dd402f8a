"""Walls in their plane, and under wind and earthquake on their face."""

from dataclasses import replace

import pytest
from pytest import approx

from rcspec import units as u
from rcspec.analysis.tributary import take_down
from rcspec.calc.sheet import Sheet
from rcspec.codes import anchor_bolts, code_for
from rcspec.codes.aci318 import in_plane
from rcspec.design import check_member
from rcspec.design.context import Context
from rcspec.design.lateral import with_lateral_forces
from rcspec.loads.cases import EARTHQUAKE
from rcspec.model.materials import Concrete
from rcspec.model.members import AnchorBolts
from rcspec.verification import verify_member
from rcspec.verification.combiner import load_table
from tests.design.walls.specs import DECK, box, failed, materials, value
from tests.support import building, disagreements, member_result

ROOT = 4000**0.5
BARS = 'vertical: "#4 @ 12 in", horizontal: "#4 @ 12 in"'
WIND = "design: {code: aci318-19, wind: {pressure: 30 psf}}\n"
SPECIAL = "design: {code: aci318-14, earthquake: {coefficient: 0.2, system: special-walls}}\n"


def alone(code, forces, keys=BARS, length="10 ft"):
    wall = f"length: {length}, height: 10 ft, thickness: 8 in, in_plane: {{{forces}}}, {keys}"
    return member_result(f"design: {{code: {code}}}\n{materials()}walls:\n  W: {{{wall}}}\n", "W")


def on_site(text, name):
    model = building(text)
    model, path, _ = with_lateral_forces(model, take_down(model))
    code = code_for(model.basis)
    result = check_member(Context(model, code, path.carried), name)
    loads = load_table(code.info.method, path.carried, model.basis)
    reverse = verify_member(result, model, path.carried, loads)
    assert reverse.agrees, disagreements(reverse)
    return replace(result, reverse=reverse)


@pytest.mark.parametrize(
    ("code", "capacity"),
    [
        ("aci318-19", 0.75 * (3 * ROOT * 8 + 1000) * 120),
        ("aci318-14", 0.75 * (2 * ROOT * 8 + 1000) * 96),
        ("aci318-99-wsd", (1.1 * ROOT * 8 + 400) * 96),
    ],
)
def test_shear_in_each_code(code, capacity):
    check = alone(code, "shear: 20 kip").calc.worst_checks["in_plane_shear"]
    assert (check.demand, check.capacity) == approx((20_000, capacity))


def test_flexure_is_near_the_plastic_moment():
    """As fy l/2 × (1 − β1 c/l), with c/l = ω/(2ω + 0.85β1) and ω = 0.03125."""
    wall = alone("aci318-19", "moment: 600 kip-ft", f"{BARS}, self_weight: false")
    plastic = 0.9 * 120_000 * 60 * (1 - 0.85 * 0.03125 / (0.0625 + 0.7225))
    assert wall.calc.worst_checks["in_plane_flexure"].capacity == approx(plastic, rel=0.002)
    assert failed(wall.calc) == {"in_plane_flexure"}


def test_high_shear_asks_for_more_steel_and_chosen_bars_give_it():
    forces = "shear: 260 kip, moment: 900 kip-ft"
    assert {"in_plane_shear", "in_plane_steel"} <= failed(alone("aci318-19", forces).calc)
    assert alone("aci318-19", forces, keys="").passes


def test_a_plain_wall_is_limited_by_its_tension():
    wall = alone("aci318-14", "shear: 5 kip, moment: 400 kip-ft", "plain: true, self_weight: false")
    check = wall.calc.worst_checks["in_plane_flexure"]
    assert (check.demand, check.capacity) == approx((4.8e6 / (8 * 120**2 / 6), 3 * ROOT))


def test_wind_bends_either_face_and_loads_the_joints():
    wall = on_site(WIND + box(), "BACK")
    assert (value(wall, "M_pos"), value(wall, "M_neg")) == approx((30 * 9**2 / 8,) * 2)
    joints = {c.where: c.demand / u.PLF for c in wall.calc.checks if c.rule.key == "shear_friction"}
    assert joints == approx({"base": 135, "top": 135}) and wall.passes


def test_bolts_hold_a_light_deck_down():
    """30 psf on 6.33 ft of deck lifts 0.6 × (30 − 5) × 6.33 plf, and 0.6 × 135 plf is across."""
    text = WIND + box(DECK.replace("50 psf", "5 psf"), BACK="anchors: 1/2 in @ 72 in")
    wall = on_site(text, "BACK")
    amounts = {
        d.what.template.split(", ")[1]: d.amount
        for d in wall.calc.demands
        if "sill of" in d.what.template
    }
    assert amounts["upward"].value / u.PLF == approx(95, rel=0.02)
    assert amounts["across it"].value / u.PLF == approx(81)
    assert failed(wall.calc) == {"anchors"}
    assert on_site(WIND + box(DECK.replace("50 psf", "5 psf")), "BACK").passes


def test_a_bolt_along_the_grain_matches_the_nds():
    """Table 12E: 590 lb for a 1/2 in bolt in a 1.5 in spruce-pine-fir sill."""
    concrete = building(box()).members["BACK"].concrete
    assert isinstance(concrete, Concrete)
    limits = anchor_bolts.brief_capacities(Sheet(), AnchorBolts(0.5, 48.0), concrete, 8.0)
    assert limits[1] == approx(1.6 * 590, rel=0.02)


def test_piers_share_the_shear_by_stiffness():
    """Fixed at both ends, 1/k = r³ + 3r: 4 for the 4 ft pier and 14 for the 2 ft one."""
    window = "openings: [{at: 4 ft, width: 6 ft, height: 4 ft, sill: 3 ft}]"
    wall = on_site(SPECIAL + box(WEST=window), "WEST")
    shears = [cut.shear[EARTHQUAKE.maximum] for cut in wall.calc.forces.in_plane]
    assert shears[2:] == approx([shears[0] * 14 / 18, shears[0] * 4 / 18])
    assert wall.passes and wall.built.bars["horizontal"].spacing <= 6


@pytest.mark.parametrize(
    ("keys", "broken"),
    [
        (BARS, "in_plane_steel"),
        ("openings: [{at: 1 ft, width: 4 ft, height: 4 ft, sill: 3 ft}]", "wall_pier"),
    ],
)
def test_a_special_wall_fails_by_name(keys, broken):
    assert broken in failed(on_site(SPECIAL + box(WEST=keys), "WEST").calc)


@pytest.mark.parametrize("name", ["shear_strength", "flexural_strength", "neutral_axis"])
def test_the_reverse_check_catches_a_wrong_formula(name, monkeypatch):
    formula = getattr(in_plane, name)
    right = formula.compute
    monkeypatch.setattr(formula, "compute", lambda *terms: 1.5 * right(*terms))
    with pytest.raises(AssertionError, match="Ratio in in plane"):
        alone("aci318-19", "shear: 100 kip, moment: 300 kip-ft")


def test_a_wall_past_its_balanced_point_is_no_fault():
    wall = alone("aci318-14", "moment: 300 kip-ft", f"{BARS}, loads: [{{dead: 130 klf}}]")
    assert wall.reverse.agrees
