"""ASCE 7's formulas and tables against published examples. docs/verification.md names them."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from rcspec import units as u
from rcspec.analysis.lateral.stiffness import pier_flexibility, wall_flexibility
from rcspec.codes.asce7 import earthquake, wind
from rcspec.geometry.plan import Interval
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.loads.lateral_rows import lateral_rows
from rcspec.model.building import Basis
from rcspec.model.hazards import Earthquake
from rcspec.model.members import WallOpening
from tests.support import building


def velocity(standard, exposure, feet, speed):
    factor, gradient, alpha = wind.terrain(standard, exposure)
    at = wind.exposure_coefficient(factor, feet * u.FOOT, gradient, alpha)
    return wind.velocity_pressure(at, 1.0, speed) / u.PSF


@pytest.mark.parametrize(
    ("site", "published"),
    [
        (("asce7-22", "C", 30, 160), 64.26),  # Oasis Engineering's roof calculator
        (("asce7-22", "C", 15, 148), 47.7),  # Stafford and Reinhold, Example 6.1
        (("asce7-16", "D", 15, 150), 50.44 / 0.85),  # Meca
        (("asce7-16", "C", 10, 120), 26.63 / 0.85),  # SkyCiv
        (("asce7-16", "C", 33, 120), 31.33 / 0.85),
        (("asce7-16", "D", 20, 155), 56.62 / 0.85),  # Medeek
    ],
)
def test_velocity_pressure(site, published):
    assert velocity(*site) == approx(published, rel=0.005)


def test_walls_and_flat_roof_by_meca():
    q = 50.44 / 0.85
    assert wind.net_pressure(q, 0.85, 0.85, wind.WINDWARD, -0.18) == approx(25.22, abs=0.01)
    assert wind.net_pressure(q, 0.85, 0.85, wind.leeward_wall(2), 0.18) == approx(21.94, abs=0.01)
    suction = wind.roof_suction(15 / 70)
    assert wind.net_pressure(q, 0.85, 0.85, suction, 0.18) == approx(47.67, abs=0.01)


def test_gable_and_cladding_by_skyciv():
    assert wind.leeward_slope(10.62, 33 / 64) == approx(0.51, abs=0.005)
    assert wind.windward_slope(10.62, 33 / 64) == approx(-0.18)
    suction = wind.wall_suction(33.3 * u.FOOT**2)
    pressure = wind.cladding_pressure(31.33 / 0.85 * u.PSF, 0.85, suction, 0.55)
    assert pressure / u.PSF == approx(54.83, rel=0.012)  # the source reads a graph


@pytest.mark.parametrize(("area", "published"), [(10, 19.1), (100, 14.8)])
def test_wall_corners_in_the_residential_code(area, published):
    """IRC 2024, Table R301.2.1(1), which takes Kh as 0.70 and prints 0.6 of the pressure."""
    q, suction = wind.velocity_pressure(0.7, 1.0, 115), wind.wall_suction(area * u.FOOT**2)
    assert 0.6 * wind.cladding_pressure(q, 0.85, suction, 0.18) / u.PSF == approx(
        published, abs=0.05
    )


def test_a_long_free_wall():
    """6.6 by 689 ft under 21.27 psf with Kd: 106.88 kip."""
    pressure = wind.face_pressure(21.27, 1.0, 0.85, wind.free_wall(689 / 6.6))
    assert pressure * 6.6 * 689 == approx(106_880, rel=0.001)
    assert wind.free_wall_end(10) == approx(0.8 * 3.75)


def test_period_and_coefficient_of_a_house_in_santa_ana():
    factor, power = earthquake.period_constants("ordinary-walls")
    period = earthquake.period(factor, 32.5 * u.FOOT, power)
    assert period == approx(0.272, abs=0.001)
    assert earthquake.plateau(1.051, 6.5) == approx(0.162, abs=0.001)
    assert earthquake.with_ceiling(1.0, 0.562, period, 6.5) == approx(0.317, abs=0.001)
    assert earthquake.category(1.051, 0.562, 0.468) == "D"


@pytest.mark.parametrize(
    ("site", "category"),
    [
        ((0.166, 0.066, 0), "A"),
        ((0.167, 0, 0), "B"),
        ((0.1, 0.067, 0), "B"),
        ((0.33, 0.1, 0), "C"),
        ((0.2, 0.133, 0), "C"),
        ((0.5, 0.1, 0), "D"),
        ((0.2, 0.2, 0.74), "D"),
        ((1.5, 0.9, 0.75), "E"),
    ],
)
def test_categories(site, category):
    assert earthquake.category(*site) == category


def test_diaphragm_forces_by_enercalc():
    assert earthquake.diaphragm_force(20.9, 4.96, 20.9, 1.064) == approx(4.96)
    assert earthquake.diaphragm_force(41.4, 9.58, 62.3, 1.064) == approx(8.81, abs=0.005)
    assert earthquake.diaphragm_force(41.4, 60.0, 62.3, 1.064) == approx(17.62, abs=0.005)


def test_wall_and_anchor_forces():
    """calcs.app: 1166.7 lb of wall at SDS = 0.85, under a deck that spans 10 ft."""
    assert earthquake.wall_pressure(0.85, 1166.7) == approx(396.7, abs=0.05)
    assert earthquake.anchorage_pressure(0.85, 10 * u.FOOT, 1166.7) == approx(436.3, abs=0.05)


@pytest.mark.parametrize(("ratio", "published"), [(1.272, 1.1236), (1.414, 1.3884), (1, 1), (3, 3)])
def test_torsional_amplification(ratio, published):
    assert earthquake.torsional_amplification(ratio, 1.0) == approx(published, abs=2e-4)


def test_seed_and_whitman():
    """⅜ × 0.2 × 105 pcf × (25 ft)²."""
    thrust = earthquake.soil_increment(0.5, 105 * u.PCF, 25 * u.FOOT)
    assert thrust / u.PLF == approx(4922, abs=1)


def test_vertical_earthquake_in_the_combinations():
    """UFC 3-310-03A, at SDS = 0.93."""
    basis = Basis(earthquake=Earthquake(system="special-walls", SDS=0.93, SD1=0.5))
    rows = lateral_rows(basis, "strength design", {EARTHQUAKE})
    assert rows["strength"][0].startswith("1.386D + E + L")
    assert rows["counteracting"] == ["0.714D + E + 1.6H + 1.2F"]
    assert lateral_rows(basis, "working stress", {WIND})["counteracting"] == ["0.6D + 0.6W + H + F"]


def test_piers_by_taly():
    """Design of Reinforced Masonry Structures, Table E7.7 and page 455."""
    for height, length, published in ((10, 8, 1.753), (6, 6.67, 2.916), (4, 20, 16.447)):
        assert 10 / pier_flexibility(height, length, fixed=True) == approx(published, rel=0.001)
    assert 10 / pier_flexibility(6, 36, fixed=False) == approx(19.248, rel=0.005)
    assert 1800 * 7.625 / pier_flexibility(0.4545, 1, fixed=True) == approx(9418, rel=0.001)


def test_seed_and_whitman_covers_mononobe_and_okabe():
    """Whitman (1990), Figure 11: 4088 lb/ft behind 25 ft of level sand, at 0.2 g."""
    assert 1 < earthquake.soil_increment(0.5, 105 * u.PCF, 25 * u.FOOT) / u.PLF / 4088 < 1.25


@pytest.mark.parametrize(
    ("q", "area", "published"), [(64.26, 10, 135.5), (47.7, 10, 100.4), (47.7, 300, 68.9)]
)
def test_the_edge_of_a_roof_as_cladding(q, area, published):
    """Oasis Engineering; Stafford and Reinhold, Example 6.1. It acts on the back of a parapet."""
    on_its_face = 1 - 0.3 * math.log(area / 10, 50)
    suction = wind.parapet_cladding(area * u.FOOT**2) - on_its_face
    pressure = wind.cladding_pressure(q * u.PSF, 0.85, suction, 0.18)
    assert pressure / u.PSF == approx(published, rel=0.005)


def test_a_wall_with_a_door_and_a_window_by_cmacn():
    """Masonry Chronicles: E·t/k is 5.476 solid, 1.421 for the band, and 7.614 in all.

    It fixes the piers beside the window at its sill. Ours are as high as the door, so softer.
    """
    text = """
    materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}}
    walls: {W: {length: 18 ft, height: 16 ft, thickness: 8 in}}
    """
    solid, heights = building(text).members["W"], Interval(0.0, 16 * u.FOOT)
    assert wall_flexibility(solid, heights, 1.0) == approx(5.476, rel=0.001)
    door, window = WallOpening(48.0, 48.0, 96.0, 0.0), WallOpening(144.0, 48.0, 48.0, 48.0)
    found = wall_flexibility(replace(solid, openings=(door, window)), heights, 1.0)
    assert found == approx(5.476 - 1.421 + 1 / (1 / 14 + 1 / 14 + 1 / 76), rel=0.001)
    assert found > 7.614
