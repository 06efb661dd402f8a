"""Whole beams and lintels, against closed forms."""

import pytest
from pytest import approx

from rcspec.calc.sheet import Step
from rcspec.model.source import SpecError
from tests.support import WING, house, member_result

MATERIALS = """
materials:
  concrete: {strength: 3600 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf}
"""
FRAME = """
grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 16 ft}}
levels: {ground: 0 ft, floor: 9 ft}
columns:
  C1: {at: A1, base: ground, top: floor, size: 12 in x 12 in}
  C2: {at: B1, base: ground, top: floor, size: 12 in x 12 in}
  C3: {at: [10 ft, 2], base: ground, top: floor, size: 12 in x 12 in}
footings:
  F: {under: [C1, C2, C3], size: 4 ft x 4 ft, thickness: 14 in}
beams:
  GIRDER: {level: floor, from: A1, to: B1, width: 12 in, depth: 24 in, self_weight: false}
  BEAM: {level: floor, from: [10 ft, 1], to: [10 ft, 2], width: 12 in, depth: 20 in,
         self_weight: false, loads: [{dead: 2400 plf}], d: 17 in}
"""
WALL = """
levels: {ground: 0 ft, floor: 9 ft}
footings:
  F: {under: W, width: 24 in, thickness: 12 in}
walls:
  W: {from: [0 ft, 0 ft], to: [20 ft, 0 ft], base: ground, top: floor, thickness: 8 in,
      self_weight: false, loads: [{dead: 1200 plf}],
      openings: [{at: 5 ft, width: 8 ft, height: HEAD, sill: 0 ft}]}
"""
SPAN = "span: 20 ft, width: 12 in, depth: 23 in, self_weight: false"


def beam(keys, head=""):
    return member_result(f"{head}{MATERIALS}beams:\n  B: {{{keys}}}", "B")


def check(result, key):
    return result.calc.worst_checks[key]


def failures(result):
    return {each.rule.key for each in result.calc.checks if not each.passes}


def warnings(result):
    return " ".join(warning.in_units("us") for warning in result.calc.warnings)


def test_two_layers_act_at_their_centroid():
    # 8.25 in inside the stirrups holds four; the other two lie 2 in higher.
    result = beam(f'{SPAN}, bottom: 6-#8, stirrups: "#3 @ 8 in", loads: [{{dead: 1000 plf}}]')
    assert result.calc.values["d"].value == approx(23 - 1.875 - 0.5 - 2 * 2 / 6)


def test_bars_that_do_not_fit_fail():
    result = beam('span: 4 ft, width: 8 in, depth: 8 in, bottom: 8-#8, stirrups: "#3 @ 2.5 in"')
    assert "bar_fit" in failures(result)


def test_a_depth_that_the_bars_cannot_have_is_told():
    assert "deeper than" in warnings(beam(f"{SPAN}, d: 22 in, loads: [{{dead: 500 plf}}]"))


def test_hogging_with_no_top_bars_fails():
    result = beam(f"{SPAN}, ends: [fixed, fixed], top: none, loads: [{{dead: 100 plf}}]")
    assert check(result, "flexure").capacity == 0
    assert not result.passes


@pytest.mark.parametrize(("at", "shear"), [(30, 10_000 + 8750), (18, 12_000 + 9250)])
def test_shear_is_taken_at_d_unless_a_point_load_is_nearer(at, shear):
    result = beam(f"{SPAN}, d: 20 in, loads: [{{dead: 1200 plf}}, {{dead: 10 kip, at: {at} in}}]")
    assert check(result, "shear").demand == approx(shear)
    assert check(result, "strut").passes


def test_stirrups_open_out_where_the_shear_is_low():
    result = beam("span: 16 ft, width: 16 in, depth: 28 in, loads: [{dead: 8000 plf}]")
    assert result.passes
    assert result.bars["stirrups_middle"].spacing > result.bars["stirrups"].spacing


def test_no_stirrups_only_where_the_shear_is_under_half_the_concretes():
    # The ends use 10,000/29,040 of their capacity; the middle is held to that share of 15,840 lb.
    # That is reached 65 in from a support, and the stirrups go on to the next twentieth, at 72 in.
    keys = f'{SPAN}, d: 20 in, stirrups: "#3 @ 8 in", loads: [{{dead: 1200 plf}}]'
    result = beam(f"{keys}, stirrups_middle: none")
    assert result.passes
    assert next(run.pieces for run in result.calc.bar_runs if run.key == "stirrups") == 19
    assert "stirrups_middle" not in beam(keys).bars
    assert failures(beam(keys.replace('"#3 @ 8 in"', "none"))) == {"minimum_stirrups"}


def test_bent_up_bars_help_beside_the_support():
    keys = (
        'width: 12 in, depth: 23 in, d: 20 in, bottom: 4-#6, stirrups: "#3 @ 10 in", shear: 1 kip'
    )
    gain = (
        check(beam(f"{keys}, bent_up: 2-#6"), "shear").capacity
        - check(beam(keys), "shear").capacity
    )
    assert gain == approx(0.88 * 24_000 / 2**0.5)


def test_the_bars_that_run_on_carry_the_moment_beside_a_bend():
    loads = "loads: [{dead: 30 kip, at: 4 ft}]"
    result = beam(f"{SPAN}, bottom: 4-#8, bent_up: 2-#8, {loads}")
    assert failures(result) == {"flexure_past_bend"}


@pytest.mark.parametrize("code", ["aci318-99-wsd", "aci318-14"])
def test_compression_steel_counts_only_where_it_is_needed(code):
    head = f"design: {{code: {code}}}"
    keys = "width: 12 in, depth: 20 in, moment: {} kip-ft"
    light = beam(keys.format(40) + ", top: 3-#8", head)
    heavy = beam(keys.format(120 if "wsd" in code else 280), head)
    assert "compression_ties" not in light.calc.worst_checks
    assert "compression_ties" in heavy.calc.worst_checks
    assert heavy.passes


def test_a_third_more_than_is_needed_stands_for_the_minimum():
    keys = "width: 12 in, depth: 23 in, d: 20 in, bottom: 2-#4, moment: {} kip-ft"
    # 0.4 in² at 24 ksi and j = 0.95 carries 15.2 kip·ft, and three quarters of it 11.5.
    assert beam(keys.format(11)).passes
    assert failures(beam(keys.format(12))) == {"minimum_steel"}


def test_dead_load_creeps():
    result = beam(f"{SPAN}, fragile: true, loads: [{{dead: 300 plf}}]")
    at_once = 5 * 25 * 240**4 / (384 * 3.42e6 * 23**3)
    assert check(result, "long_term_deflection")[1:3] == approx((2 * at_once, 0.5))


def test_a_deep_beam_needs_a_tie_and_web_steel():
    keys = "span: 4 ft, width: 10 in, depth: 48 in, self_weight: false, bottom: 2-#6"
    loads = "loads: [{dead: 30 kip/ft}]"
    result = beam(f'{keys}, stirrups: "#4 @ 12 in", side_bars: none, {loads}')
    assert check(result, "flexure_as_tie").capacity == approx(0.88 * 24_000 * 0.6 * 48)
    assert failures(result) == {"flexure_as_tie", "minimum_steel", "web_steel", "web_spacing"}


def test_a_bracket_has_a_short_lever_arm():
    keys = "span: 1 ft, ends: [fixed, free], width: 12 in, depth: 30 in, self_weight: false"
    result = beam(f"{keys}, top: 3-#6, loads: [{{dead: 45 kip, at: 1 ft}}]")
    assert check(result, "flexure_as_tie")[1:3] == approx((540_000, 1.32 * 24_000 * 0.6 * 24))
    assert "flexure_as_tie" in failures(result)
    assert "flexure" not in failures(result)


def test_a_force_that_is_not_given_is_listed_as_not_checked():
    unchecked = beam("width: 12 in, depth: 20 in, moment: 50 kip-ft").calc.not_checked
    assert [phrase.split()[0] for phrase in unchecked] == ["deflection", "shear"]


def test_a_tall_beam_gets_side_bars():
    result = beam("span: 30 ft, width: 14 in, depth: 42 in, loads: [{dead: 1000 plf}]")
    assert result.passes
    assert "side_bars" in result.bars


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("moment: 10 kip-ft, axial: 5 kip", "axial"),
        ("span: 9 ft, bent_up: 2-#5", "some of its bottom bars"),
        ('span: 9 ft, flange_bars: "#4 @ 12 in"', "no flange"),
    ],
)
def test_what_cannot_be_checked_is_refused(keys, cause):
    with pytest.raises(SpecError, match=cause):
        beam(f"width: 12 in, depth: 20 in, {keys}")


def test_a_plain_beam_always_fails():
    assert not beam("span: 4 ft, width: 12 in, depth: 24 in, plain: true").passes


def test_exposure_asks_for_strength_and_cover():
    concrete = "concrete: {strength: 4000 psi, exposure: [C2]}"
    assert failures(beam(f"{SPAN}, {concrete}, cover: 2 in")) == {"cover", "concrete_strength"}


def test_large_bars_inside_stirrups_keep_their_own_cover_from_frost():
    keys = 'width: 12 in, depth: 20 in, moment: 50 kip-ft, bottom: 3-#8, stirrups: "#3 @ 8 in"'
    keys += ", concrete: {strength: 4500 psi, exposure: [F2]}"
    assert beam(keys).calc.values["d"].value == approx(20 - 2 - 0.5)
    assert failures(beam(f"{keys}, cover: 1.5 in")) == {"cover"}


@pytest.mark.parametrize(("span", "fails"), [(25, set()), (26, {"lateral_support"})])
def test_a_free_beam_spans_at_most_fifty_widths(span, fails):
    assert failures(beam(f"span: {span} ft, width: 6 in, depth: 24 in")) == fails


def test_a_flange_that_cracks_needs_bars_across_it():
    # 30,000 × 18/(48 × 0.875 × 20) = 643 lb on each inch, or 214 psi where 66 is allowed.
    keys = f"{SPAN}, d: 20 in, flange: {{width: 48 in, thickness: 3 in}}"
    keys += ", loads: [{dead: 3 kip/ft}]"
    given = beam(f'{keys}, flange_bars: "#4 @ 12 in"')
    assert check(given, "flange_bars")[1:3] == approx((4500 / 7, 1.4 * 0.2 / 12 * 24_000))
    assert failures(beam(f"{keys}, flange_bars: none")) == {"flange_bars"}
    chosen = beam(keys)
    assert chosen.passes
    assert chosen.bars["flange_bars"].area_in(1) * 1.4 * 24_000 >= 4500 / 7
    assert "flange_bars" not in beam(keys.replace("3 kip/ft", "0.9 kip/ft")).bars


def test_the_bars_of_a_slab_serve_across_its_beams_flange():
    spine = house(WING).members["SPINE"]
    steel = sum(house(WING).members["ROOF"].bars[key].area_in(1) for key in ("top_y", "bottom_y"))
    assert check(spine, "flange_bars").capacity == approx(1.4 * steel * 20_000)
    assert "flange_bars" not in spine.bars


def test_no_steel_is_named_as_enough_where_it_would_be_too_much_to_yield():
    keys = "width: 12 in, depth: 20 in, d: 17.5 in, bottom: 4-#8, top: none, moment: 270 kip-ft"
    assert "As_required" not in beam(keys, "design: {code: aci318-14}").calc.values


@pytest.mark.parametrize(("spans", "divisor"), [("20 ft, 20 ft", 10), ("9 ft, 20 ft, 9 ft", 12)])
def test_the_rules_of_1916_show_their_customary_moment(spans, divisor):
    keys = f"spans: [{spans}], width: 12 in, depth: 23 in, self_weight: false"
    result = beam(f"{keys}, loads: [{{dead: 600 plf}}]", "design: {code: pca-1916}")
    steps = (line for line in result.calc.lines if isinstance(line, Step))
    customary = [step.value for step in steps if "customary" in step.formula.says]
    assert customary == approx([50 * 240**2 / divisor])


def test_a_beam_in_the_side_of_a_girder():
    hung, girder = (member_result(MATERIALS + FRAME, name) for name in ("BEAM", "GIRDER"))
    assert check(hung, "shear").demand == approx(200 * (96 - 6))  # at the girder's face
    assert check(hung, "end_moment").demand == approx(200 * 192**2 / 16)
    assert check(hung, "bearing")[1:3] == approx((19_200, 0.3 * 3600 * 144))
    stirrups = next(run for run in girder.calc.bar_runs if run.key == "stirrups")
    assert stirrups.pieces == 240 / stirrups.spacing + 1
    (hangers,) = (run for run in girder.calc.bar_runs if run.key == "hangers")
    # 19,200/(0.22 × 24,000) = 3.6, at 2 in about the middle of the girder.
    assert [path[0][0] for path in hangers.paths] == approx([117, 119, 121, 123])


def test_a_slender_lintel_has_top_bars_for_fixed_ends():
    wall = member_result(MATERIALS + WALL.replace("HEAD", "94 in"), "W")
    assert check(wall, "lintel_flexure").demand == approx(100 * 96**2 / 8)
    assert check(wall, "lintel_end_moment").demand == approx(100 * 96**2 / 12)
    assert "lintel_side_bars" not in wall.bars
    assert wall.passes


def test_a_deep_lintel_is_a_tie_with_web_steel():
    wall = member_result(MATERIALS + WALL.replace("HEAD", "6 ft").replace("1200", "3000"), "W")
    assert {"lintel_flexure_as_tie", "lintel_web_steel"} <= wall.calc.worst_checks.keys()
    assert wall.passes


def test_a_lintel_too_shallow_for_bars_fails():
    wall = member_result(MATERIALS + WALL.replace("HEAD", "106 in"), "W")
    assert "lintel_bar_fit" in failures(wall)


@pytest.mark.parametrize("code", ["aci318-99-wsd", "aci318-14"])
def test_a_steel_beam_takes_service_loads_under_any_code(code):
    keys = "span: 12 ft, shape: W8x18, braced: true, loads: [{dead: 200 plf}, {live: 300 plf}]"
    result = beam(keys, f"design: {{code: {code}}}")
    assert check(result, "flexure")[1:3] == approx((518 * 18 * 12, 33_000 * 15.2))
    assert check(result, "shear").capacity == approx(20_000 * 8.14 * 0.23)
    sag = 5 * 518 / 12 * 144**4 / (384 * 29e6 * 61.9)
    assert check(result, "total_deflection")[1:3] == approx((sag, 0.6))
    assert check(result, "deflection")[1:3] == approx((sag * 300 / 518, 0.4))


def test_a_steel_web_is_weaker_over_an_end_than_over_an_inner_support():
    keys = "spans: [8 ft, 8 ft], shape: W12x26, bearing: 3 in, self_weight: false"
    result = beam(f"{keys}, loads: [{{dead: 1200 plf}}]")
    end, inner, _ = (c for c in result.calc.checks if c.rule.key == "web_crippling")
    crippling = 230 * 0.23 * (1 + 9 / 12.2 * (23 / 38) ** 1.5) * (50 * 38 / 23) ** 0.5
    assert end[1:3] == approx((3600, 34 * crippling))
    assert inner[1:3] == approx((12_000, 33_000 * 0.23 * (3 + 5 * 0.38)))


def test_a_free_angle_sags_more_and_bears_on_its_seat():
    keys = "span: 6 ft, shape: L6x4x3/8, self_weight: false, bearing: 6 in, fragile: true"
    result = beam(f"{keys}, loads: [{{dead: 600 plf}}]")
    sag = 1.6 * 5 * 50 * 72**4 / (384 * 29e6 * 13.4)
    assert check(result, "total_deflection")[1:3] == approx((sag, 72 / 600))
    assert check(result, "bearing")[1:3] == approx((1800, 1080 * 24))


def test_an_area_of_steel_that_cannot_fit_fails():
    text = """
    materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}}
    beams: {B: {width: 12 in, depth: 20 in, moment: 50 kip-ft, bottom: 30 in2}}
    """
    fit = member_result(text, "B").calc.worst_checks["bar_fit"]
    assert fit.ratio == pytest.approx(30 / (0.08 * 12 * 20))
