import math

import pytest
from pytest import approx

from rcspec.claims.compression import ColumnSection, SectionBar
from rcspec.claims.sections import StressBlock
from rcspec.geometry.polygons import Plane, above_zero, first_moments
from rcspec.mechanics.interaction import failure_at, on_ray
from rcspec.mechanics.soil_pressure import under_pad, under_strip

# Wight, Reinforced Concrete: Mechanics and Design, Example 11-1: four #9 bars in each of two faces.
WIGHT = ColumnSection(
    (16.0, 16.0),
    False,
    tuple(SectionBar(x, y, 1.0) for x in (-5.5, 5.5) for y in (-5.5, -1.8, 1.8, 5.5)),
    5000.0,
    60_000.0,
    StressBlock(0.003, 0.85, 0.8),
)


def test_the_balanced_point_by_hand():
    c = 13.5 * 0.003 / (0.003 + 60 / 29_000)
    concrete = 0.85 * 5 * 0.8 * c * 16
    steel = 4 * (87 * (c - 2.5) / c - 0.85 * 5)
    found = failure_at(WIGHT, 0.0, c)
    assert found.axial / 1000 == approx(concrete + steel - 240)
    assert found.moments[0] / 1000 == approx(concrete * (8 - 0.4 * c) + (steel + 240) * 5.5)
    assert found.strain == approx(60 / 29_000)


@pytest.mark.parametrize("load", [(1, 3, 0), (1, -2, 5), (0, 1, 1), (-1, 2, -9), (5, 0, -1)])
def test_the_strength_lies_on_the_ray(load):
    found = on_ray(WIGHT, load[0], load[1:])
    scale = math.hypot(found.axial, *found.moments) / math.hypot(*load)
    assert [part / scale for part in (found.axial, *found.moments)] == approx(load, abs=1e-3)


@pytest.mark.parametrize("angle", [0.0, 1e-9, 0.3, 1.2, math.pi / 2, 2.5, math.pi, -0.7])
@pytest.mark.parametrize("depth", [1.0, 9.0, 17.0, 26.0, 60.0])
def test_the_stress_block_is_the_part_of_the_section_past_its_edge(angle, depth):
    cos, sin = math.cos(angle), math.sin(angle)
    edge = 6 * abs(cos) + 10 * abs(sin) - 0.8 * depth
    block = above_zero([(-6, -10), (6, -10), (6, 10), (-6, 10)], Plane(-edge, cos, sin))
    found = failure_at(WIGHT._replace(size=(12.0, 20.0), bars=()), angle, depth)
    forces = [part / 4250 for part in (found.axial, *found.moments)]
    assert forces == approx(first_moments(block), abs=1e-9)


def test_pure_tension_is_the_steel_alone():
    assert on_ray(WIGHT, -1.0, (0.0, 0.0)).axial == approx(-8 * 60_000, rel=1e-5)


def test_concrete_alone_carries_no_load_outside_itself():
    bare = WIGHT._replace(bars=())
    assert on_ray(bare, 1.0, (4.0, 0.0)).axial == approx(0.85 * 5000 * 16 * 8, rel=1e-5)
    assert on_ray(bare, 1.0, (8.1, 0.0)) is None


def test_soil_under_a_strip():
    inside, lifted = under_strip(120.0, -240.0, 24.0), under_strip(120.0, 720.0, 24.0)
    assert (inside.at(-12), inside.least) == approx((7.5, 2.5))  # P/B (1 ± 6e/B)
    assert (lifted.greatest, lifted.least) == approx((2 * 120 / (3 * 6), 0.0))
    assert lifted.profile()[1] == approx((-6.0, 0.0), abs=1e-6)


def test_a_load_near_a_corner_stands_on_a_pyramid():
    """Its centroid is a quarter of each leg from the corner, and its volume is q a b / 6."""
    soil = under_pad(1000.0, (25_000.0, -16_000.0), (60.0, 40.0))
    assert soil.greatest == soil.at(30, -20) == approx(6 * 1000 / (20 * 16))


@pytest.mark.parametrize("force, moment", [(100.0, 1200.0), (-1.0, 0.0), (0.0, 1.0)])
def test_a_base_that_tips_or_lifts_has_infinite_pressure(force, moment):
    assert under_strip(force, moment, 24.0).greatest == math.inf
