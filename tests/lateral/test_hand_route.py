"""Wind, earthquake and earth on small houses, against published answers and statics."""

import math
from itertools import product

import numpy as np
import pytest
from pytest import approx

from rcspec import units as u
from rcspec.analysis.lateral import bracing
from rcspec.analysis.lateral.diaphragms import Floors
from rcspec.analysis.lateral.stiffness import Frames
from rcspec.forces.lateral import greatest_size
from rcspec.loads.cases import EARTH, EARTHQUAKE, WIND
from rcspec.report.as_json import as_data
from tests.lateral.houses import BOX, FRAME, MATERIALS, SITES, by_hand, edited
from tests.support import building, results

FIFTH = "earthquake: {coefficient: 0.2, system: ordinary-walls}"
SITE = "standard: asce7-22, earthquake: {SDS: 0.4, SD1: 0.15, system: ordinary-walls}"
SEVERE = "standard: asce7-22, earthquake: {SDS: 1.0, SD1: 0.55, system: special-walls}"
PRESSURE = "wind: {pressure: 20 psf}"
TIMBER = edited(BOX, ("slabs:", "decks:"), ("thickness: 8 in, loads", "direction: y, loads"))
UPPER = (
    "slabs:\n  R2: {level: second, from: A1, to: B2, thickness: 8 in, loads: [{dead: 20 psf}]}\n"
)
TWO_STOREYS = edited(BOX, ("top: first", "top: second"), ("slabs:\n", UPPER))
NO_SOUTH = (
    ("  S: &wall {from: A1, to: B1,", "  N: &wall {from: A2, to: B2,"),
    ("  N: {<<: *wall, from: A2, to: B2}\n", ""),
    ("[S, N", "[N"),
)
WEIGHT = 24.667 * 20.667 * 120 + 88 * 4.5 * 100  # the roof to the walls' faces, and half of them


def test_weight_and_base_shear():
    found = by_hand(SITE, BOX).found.earthquake
    assert (found.design.category, found.Cs) == ("C", approx(0.1))
    assert found.forces == {"first": approx(0.1 * WEIGHT, rel=1e-4)}


def test_forces_grow_with_height():
    lower, route = WEIGHT + 88 * 4.5 * 100, by_hand(SITE, TWO_STOREYS)
    shear = 0.1 * (lower + WEIGHT)
    top = shear * WEIGHT * 18 / (WEIGHT * 18 + lower * 9)
    assert route.found.earthquake.forces == approx({"second": top, "first": shear - top}, rel=1e-4)
    first, second = route.carried["S"].lateral.walls
    both = first.shear.plus(second.shear).times(9 * u.FOOT)
    assert first.moment[EARTHQUAKE.maximum] == approx(both[EARTHQUAKE.maximum])


def test_accidental_torsion_by_the_polar_moment():
    def k(feet):
        return 1 / (8 * (9 / feet) ** 3 + 3 * 9 / feet)

    polar = 2 * k(24) * 10**2 + 2 * k(20) * 12**2
    share = 0.5 + 0.05 * 20 * k(24) * 10 / polar
    assert by_hand(FIFTH, BOX).shear("S", EARTHQUAKE) == approx(0.2 * WEIGHT * share, rel=1e-4)


def test_a_rigid_floor_of_the_corps_of_engineers(monkeypatch):
    """UFC 3-310-03A: its four rigidities put the centre at (8.14, 12.35)."""
    given = {"W": 5000, "E": 21872, "S": 1450, "N": 2448}
    monkeypatch.setattr(bracing, "wall_stiffness", lambda wall, *_: given[wall.id])
    monkeypatch.setattr("tests.lateral.houses.disagreements", lambda _: [])
    route = by_hand(
        FIFTH, edited(BOX, ("M: 8 ft, B: 24 ft", "B: 10 ft"), ("2: 20 ft", "2: 19.67 ft"))
    )
    (storey,) = route.found.storeys
    assert [each / u.FOOT for each in storey.centre_of_rigidity] == approx([8.14, 12.35], abs=0.005)
    # Along x the mass lies at 9.835 ft, and may be 5% of 19.67 ft further off; J is 759,294.
    torsion = (12.35 - 9.835 + 0.9835) * 1450 * 12.35 / 759_294
    share = 1450 / (1450 + 2448) + torsion
    assert route.shear("S", EARTHQUAKE) == approx(share * storey.earthquake, rel=0.002)


def test_an_open_front_twists():
    route = by_hand(FIFTH, edited(BOX, *NO_SOUTH))
    assert route.shear("N", EARTHQUAKE) == approx(route.found.earthquake.base_shear)
    assert "torsion" in route.found.earthquake.irregularities


def test_timber_shares_by_tributary_width():
    """Lines at 0, 8 and 24 ft, under 20 psf on the upper half of 9 ft."""
    middle = ("footings:", "  M: {<<: *wall, from: M1, to: M2}\nfootings:"), ("W, E]", "W, E, M]")
    route = by_hand(PRESSURE, edited(TIMBER, *middle))
    shears = [route.shear(name, WIND) for name in "WME"]
    assert shears == approx([90 * feet for feet in (4 + 1 / 3, 12, 8 + 1 / 3)], rel=0.005)
    assert any("fixing to M" in each.what.in_units("us") for each in route.calc.demands)


def test_a_diaphragm_is_a_simple_beam():
    """wL/2 over its depth, and wL²/8 over its depth."""
    span, _ = by_hand(PRESSURE, TIMBER).carried["R1"].lateral.diaphragm
    assert span.chord[WIND.maximum] == approx(90 * 24**2 / 8 / 20, rel=0.02)
    assert span.shear[WIND.maximum] / u.PLF == approx(90 * 24 / 2 / 20, rel=0.05)


def test_a_gable_by_quimby():
    """A Beginner's Guide to ASCE 7-05, Example 7.1: 50 by 90 ft, with a 3:12 roof."""
    text = edited(
        TIMBER,
        ("M: 8 ft, B: 24 ft", "M: 24.667 ft, B: 49.333 ft"),
        ("2: 20 ft", "2: 89.333 ft"),
        ("first: 9 ft, second: 18 ft", "first: 22 ft"),
        ("{level: first,", "{level: {A: first, M: first + 6.25 ft, B: first},"),
        ("direction: y", "direction: x"),
        ("top: first", "top: R1"),
    )
    found = by_hand("standard: asce7-16, wind: {speed: 120 mph, exposure: C}", text).found.wind
    assert found.base_shears == approx((65_660, 34_010), rel=0.015)


def test_the_least_wind_and_the_four_cases():
    found = by_hand("standard: asce7-22, wind: {speed: 90 mph, exposure: B}", BOX).found
    assert found.wind.base_shears == approx((16 * 9 * 20.667, 16 * 9 * 24.667), rel=1e-4)
    forces = {each.name: each.forces[0] for each in found.directions}
    whole, twisted = forces["case 1 toward +y"].force_y, forces["case 2 toward +y, +T"]
    assert twisted.force_y == approx(0.75 * whole)
    assert twisted.torsion == approx(0.75 * whole * 0.15 * 24.667 * u.FOOT, rel=1e-3)
    assert forces["case 4 toward +x and −y, −T"].force_y == approx(-0.563 * whole)


def test_parapets_and_soil_change_the_outline():
    site = "standard: asce7-16, wind: {speed: 150 mph, exposure: D}"  # 50.44 psf with Kd
    plain = by_hand(site, BOX).found.wind.base_shears[1]
    raised = by_hand(site, edited(BOX, ("top: first", "top: first + 3 ft")))
    added = raised.found.wind.base_shears[1] - plain
    assert added == approx(50.44 * 3 * (2.5 * 24 + 1.5 * 0.667), rel=0.002)
    sunk = ("friction: 0.4}", "friction: 0.4, ground: 4 ft}")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("tests.lateral.houses.MATERIALS", edited(MATERIALS, sunk))
        assert by_hand(site, BOX).found.wind.base_shears[1] == approx(plain * 5 / 9)


def test_uplift_goes_down_to_the_footing():
    route = by_hand(PRESSURE, TIMBER)
    assert route.carried["F"].load[WIND.minimum] == approx(-20 * 24.667 * 20.667, rel=1e-3)
    assert route.carried["F"].load[WIND] == 0


def test_a_portal_frame():
    """On pins each column's head takes Vh, and the beam's shear lifts and presses the columns."""
    route = by_hand("earthquake: {coefficient: 0.15, system: ordinary-frames}", FRAME)
    (storey,), (span,) = route.carried["C1"].lateral.columns, route.carried["B1"].lateral.spans
    shear = 0.15 * 45_783 * (0.25 + 0.8 * 8 / 512)
    assert greatest_size(storey.shears, EARTHQUAKE) == approx(shear, rel=1e-3)
    assert not any(storey.foot_moments)
    assert greatest_size(span.moments, EARTHQUAKE) == approx(shear * 120, rel=1e-3)
    assert greatest_size([storey.axial], EARTHQUAKE) == approx(shear * 20 / 16, rel=0.05)
    # Δ = Vh³/3EIc + Vh²L/6EIb, on half of each Ig.
    sway = shear * 120**2 / (0.5 * 3_605_000) * (120 / 3 / 3201 + 192 / 6 / 13_824)
    assert route.calc.worst_checks["drift"].demand == approx(2.5 * sway, rel=0.005)


def test_earth_on_one_side_goes_to_the_side_walls():
    """The roof takes a third of ½ × 60 pcf × (9 ft)² on 24 ft."""
    soil = ("from: A2, to: B2}", "from: A2, to: B2, retains: {height: 9 ft, side: +y}}")
    route = by_hand("", edited(BOX, soil))
    shears = [route.carried[name].lateral.walls[0].shear[EARTH] for name in "WES"]
    assert shears == approx([-60 * 81 / 6 * 12] * 2 + [0], abs=1)


def test_a_turned_house_has_the_same_shears():
    cos, sin = math.cos(0.5), math.sin(0.5)
    corners = {"A1": (0, 0), "B1": (24, 0), "B2": (24, 20), "A2": (0, 20)}
    text = edited(BOX, ("from: A1, to: B2,", "outline: [A1, B1, B2, A2],"))
    for name, (x, y) in corners.items():
        text = text.replace(name, f"[{x * cos - y * sin:.6f} ft, {x * sin + y * cos:.6f} ft]")
    design = f"{SITE}, wind: {{speed: 150 mph, exposure: C}}"
    square, turned = by_hand(design, BOX), by_hand(design, text)
    assert approx(WEIGHT, rel=1e-3) == turned.found.earthquake.W
    for name, case in product("SW", (WIND, EARTHQUAKE)):
        assert turned.shear(name, case) == approx(square.shear(name, case), rel=1e-3)


def test_a_wall_that_stops_short_loads_the_slab_with_overstrength():
    short = "  M: {from: [M, 4 ft], to: [M, 16 ft], base: first, top: second, thickness: 8 in}\n"
    route = by_hand(SITE, edited(TWO_STOREYS, ("footings:", short + "footings:")))
    moment = route.carried["M"].lateral.walls[0].moment[EARTHQUAKE.maximum]
    loads = [each.force for each in route.building.members["R1"].loads if each.kind == "earthquake"]
    assert sorted(loads) == approx([sign * 2.5 * moment / 128 for sign in (-1, -1, 1, 1)])
    assert "M stops short of the ground" in route.found.earthquake.irregularities


def test_category_d_has_redundancy_and_seismic_earth():
    soil = ("from: A2, to: B2}", "from: A2, to: B2, retains: {height: 8 ft, side: +y}}")
    plain, buried = by_hand(SEVERE, BOX), by_hand(SEVERE, edited(BOX, soil))
    assert plain.shear("S", EARTHQUAKE) == approx(1.3 * by_hand(FIFTH, BOX).shear("S", EARTHQUAKE))
    thrust = 0.375 * 0.4 * 120 * 8**2
    assert buried.carried["N"].lateral.face.soil_thrust[EARTHQUAKE.maximum] / u.PLF == approx(
        thrust
    )
    added = buried.shear("W", EARTHQUAKE) - plain.shear("W", EARTHQUAKE)
    assert added == approx(thrust * 24 * 0.6 * 8 / 9 / 2)


@pytest.mark.parametrize(
    ("design", "text", "failing"),
    [
        (SITE, BOX, set()),
        (SEVERE.replace("special", "ordinary"), BOX, {"system"}),
        (FIFTH, FRAME, {"system"}),
        (FIFTH.replace("ordinary-walls", "intermediate-frames"), BOX, {"system"}),
        (FIFTH, edited(BOX, ("thickness: 8 in}", "thickness: 8 in, plain: true}")), {"system"}),
        (
            FIFTH.replace("walls", "frames"),
            edited(FRAME, ("14 in x 14 in", "6 in x 6 in")),
            {"drift", "p_delta"},
        ),
        (
            PRESSURE,
            edited(BOX, ("  W: {<<", "  #"), ("  E: {<<", "  #"), (", W, E]", "]")),
            {"mechanism"},
        ),
    ],
)
def test_what_fails(design, text, failing):
    assert by_hand(design, text).fails() == failing


def test_a_weak_storey_is_barred_in_category_d():
    doors = ", openings: [{at: 2 ft, width: 16 ft, height: 7 ft, sill: 0 ft}]}"
    text = edited(TWO_STOREYS, ("to: A2}", "to: A2" + doors), ("B1, to: B2}", "B1, to: B2" + doors))
    assert by_hand(SEVERE, text).fails() == {"irregularity"}
    assert by_hand(SITE, text).fails() == set()


def test_a_mat_slides_when_friction_is_short():
    mat = "mats:\n  M: {level: ground, from: A1, to: B2, projection: 1 ft, thickness: 12 in}\n"
    text = BOX[: BOX.index("footings:")] + mat
    check = by_hand(FIFTH, text).calc.worst_checks["mat_sliding"]
    dead = WEIGHT + 88 * 4.5 * 100 + 26 * 22 * 150
    assert (check.demand, check.capacity) == approx((0.14 * WEIGHT, 0.4 * 0.6 * dead), rel=1e-3)
    assert "mat_sliding" in by_hand(FIFTH.replace("0.2", "0.9"), text).fails()


def test_the_results_of_a_whole_run():
    data = as_data(results(f"design: {{{SITE}, {PRESSURE}}}{MATERIALS}{BOX}"))
    assert data["status"] == "pass"
    assert data["earthquake"]["x"]["base_shear"] == approx(0.1 * WEIGHT, rel=1e-4)
    assert data["wind"]["y"]["base_shear"] == approx(20 * 9 * 24.667, rel=1e-4)
    assert data["members"]["S"]["values"]["V_earthquake"] > 0.05 * WEIGHT
    assert {"wind", "earthquake"} <= set(data["audit"]["kinds"]) - set(data["not_checked"])
    assert any("wind pressure" in each for each in data["relied_on"])


def test_a_spec_with_no_site_says_how_to_add_one():
    told = results("beams: {B: {span: 9 ft, shape: W8x18, loads: [{dead: 90 plf}]}}").not_checked
    assert {"wind", "earthquake"} <= set(told)
    assert any("add `wind` and `earthquake` under `design`" in each for each in told)


def test_a_wall_that_stands_alone_is_a_free_wall():
    """At 15 ft or under in exposure D, with Cf = 0.8 × 3.75 at the end of ten heights."""
    wall = "walls: {G: {height: 6 ft, length: 60 ft, thickness: 8 in, ends: [fixed, free]}}"
    route = by_hand("standard: asce7-16, wind: {speed: 150 mph, exposure: D}", wall)
    pressure = route.carried["G"].lateral.face.pressure[WIND.maximum] / u.PSF
    assert pressure == approx(50.44 * 0.85 * 3.0, rel=1e-3)


@pytest.mark.parametrize(
    ("standard", "ground", "counted"),
    [("asce7-16", 50, 0.2 * 35), ("asce7-16", 42, 0), ("asce7-22", 70, 0.15 * 49)],
)
def test_deep_snow_is_part_of_the_weight(standard, ground, counted):
    """20% of a flat-roof load over 30 psf, or by ASCE 7-22, 15% of one over 45 psf."""
    snow = f"snow: {{ground: {ground} psf, thermal: 1.0}}"
    found = by_hand(f"{SITE.replace('asce7-22', standard)}, {snow}", BOX).found.earthquake
    assert approx(WEIGHT + counted * 24.667 * 20.667, rel=1e-4) == found.W


def test_a_lean_to_is_not_a_weak_storey():
    """The walls of the main room run down past its roof."""
    text = (SITES / "cabin.yaml").read_text("utf-8").split("friction: 0.4}")[1]
    route = by_hand(SEVERE, text)
    assert (route.found.earthquake.irregularities, route.fails()) == ((), set())


def test_a_mat_tips_over_its_nearest_edge():
    """The far corner is cut off at 45°, 3 ft each way beyond the walls' own."""
    corners = "[[-9 ft, -9 ft], [36 ft, -9 ft], [36 ft, 14 ft], [21 ft, 29 ft], [-9 ft, 29 ft]]"
    mat = (
        f"mats:\n  M: {{level: ground, outline: {corners}, thickness: 12 in, self_weight: false}}\n"
    )
    checks = by_hand(FIFTH, BOX[: BOX.index("footings:")] + mat).calc.checks
    (check,) = (c for c in checks if c.rule.key == "mat_overturning" and "45°" in c.where)
    holding = 0.6 * (WEIGHT + 88 * 4.5 * 100) * (50 - 12 - 10) / math.sqrt(2)
    assert check.capacity / u.FOOT == approx(holding, rel=1e-3)
    assert check.demand / u.FOOT == approx(0.14 * WEIGHT * 10 / math.sqrt(2), rel=1e-3)


def test_torsion_with_shear_from_above(monkeypatch):
    """UFC 3-310-03A: 18.1 kip at 49.5 ft, and 19.24 kip at 45 ft from above, twist it by 11.8."""
    given = {"W": 18_918, "E": 5000, "N": 1000}
    monkeypatch.setattr(bracing, "wall_stiffness", lambda wall, *_: given[wall.id])
    model = building(MATERIALS + edited(TWO_STOREYS, ("B: 24 ft", "B: 90 ft"), *NO_SOUTH))
    floors = Floors(model)
    braced = bracing.LateralBracing(floors, Frames(floors, {}, lambda _: 1.0))
    upper, lower = floors.diaphragms
    pushes = {upper: (45 * u.FOOT, 0, 0, 19.24), lower: (49.5 * u.FOOT, 0, 0, 18.1)}
    shears = braced.solve({floor: np.array([row]) for floor, row in pushes.items()}).shears
    assert shears[braced.of_member["E"][0]] - 37.34 * 5000 / 23_918 == approx(11.8, abs=0.05)


def test_earth_from_both_sides_bends_a_floor_with_no_shear():
    """Opposite walls balance, and an overhang puts their thrust off the middle of the section."""
    text = edited(
        BOX,
        ("from: A2, to: B2}", "from: A2, to: B2, retains: {height: 9 ft, side: +y}}"),
        ("walls:\n  S: &wall {", "walls:\n  S: {<<: &wall {"),
        (
            "top: first, thickness: 8 in}",
            "top: first, thickness: 8 in}, retains: {height: 9 ft, side: -y}}",
        ),
        ("from: A1, to: B2, thickness", "from: [-4 ft, 0 ft], to: B2, thickness"),
    )
    span = next(s for s in by_hand("", text).carried["R1"].lateral.diaphragm if s.axis == "y")
    assert (span.shear[EARTH], span.chord[EARTH]) == approx((0, 60 * 81 / 6 * 24 * 2 / 28), abs=1)
