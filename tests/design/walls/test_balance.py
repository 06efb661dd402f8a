"""A structure as one body. Its walls weigh 800 plf, and their 3 ft footings 450 plf."""

import math
from random import Random

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import linprog

from rcspec.geometry.plan import Point, rectangle
from rcspec.mechanics.effective_area import effective_area, linear_pressures
from rcspec.report.package import Options, render_html
from tests.analysis.tributary.frames import at, column, slab, text, wall
from tests.analysis.tributary.houses import house
from tests.support import results, rounds

AT_THE_END = [{"dead": "40 kip", "at": "12 ft"}]


def checked(code=None, **sections):
    found = results(text(**sections), code)
    assert not found.faults
    return found


def psf(found):
    return found.whole.worst_checks["balance"].demand * 144


def meyerhof(force, moment):
    """Under the 12 ft wall."""
    return force / (3 * (12 - 2 * moment / force))


def corners(x1, y1, x2, y2):
    return rectangle(Point(x1, y1), Point(x2, y2)).corners


@pytest.mark.parametrize("code", ["aci318-99-wsd", "aci318-14", "pca-1916"])
@pytest.mark.parametrize("ends", [(0, 0, 12, 0), (12, 5, 0, 5), (3, 0, 3, 12), (3, 12, 3, 0)])
def test_a_wall_loaded_at_its_end_fails_though_its_45_degree_lines_pass(ends, code):
    found = checked(code, walls={"W": wall(*ends, loads=AT_THE_END)})
    strip = found.members["under-walls"].calc.tributary.worst_checks["soil_pressure"]
    assert strip.demand * 144 == approx((40_000 / 8 + 1250) / 3)
    assert psf(found) == approx(meyerhof(55_000, 40_000 * 6), rel=1e-4)
    assert strip.passes and not found.whole.passes


def test_a_live_load_that_would_balance_it_is_left_off():
    loads = [*AT_THE_END, {"live": "10 kip", "at": "0 ft"}]
    found = checked(walls={"W": wall(0, 0, 12, 0, loads=loads)})
    assert psf(found) == approx(meyerhof(55_000, 40_000 * 6), rel=1e-4)


def test_a_load_on_the_storey_above_counts():
    upper = wall(0, 0, 12, 0, base="floor", top="roof", loads=[{"dead": "60 kip", "at": "12 ft"}])
    found = checked(walls={"LOW": wall(0, 0, 12, 0), "UP": upper})
    assert psf(found) == approx(meyerhof(87_000, 60_000 * 6), rel=1e-4)


def test_a_slab_on_two_adjoining_walls_tips_them():
    """The resultant of 60 kip at (7, 7) and 27 kip of concrete is past the footings' ends."""
    walls = {"WEST": wall(0, 0, 0, 8), "SOUTH": wall(0, 0, 8, 0)}
    loads = [{"dead": "60 kip", "at": at(7, 7)}]
    found = checked(walls=walls, slabs={"S": slab(0, 0, 8, 8, loads=loads)})
    assert psf(found) == math.inf
    assert "lies outside the footings" in render_html(found, Options("tipped"))


@pytest.mark.parametrize(("place", "told"), [("12 ft", True), ("6 ft", False)])
def test_spreading_that_moves_a_walls_load_far_is_told(place, told):
    """20 kip at the end of a 12 ft wall moves 4 ft in: 2.7 ft for all 29.6 kip, over 12/8."""
    found = checked(walls={"W": wall(0, 0, 12, 0, loads=[{"dead": "20 kip", "at": place}])})
    assert any("near an end" in warning for warning in found.warnings) == told
    assert any("W from overturning" in item for item in found.not_checked) == told


def test_a_column_under_the_load_mends_it():
    post = column(14.5, 0, loads=[{"dead": "40 kip"}])
    assert checked(walls={"W": wall(0, 0, 12, 0)}, columns={"C": post}).status == "pass"


def test_linear_pressure_at_the_edge_of_the_middle_third():
    assert linear_pressures([corners(-8, -1, 4, 1)]) == approx((0, 2 / 24), abs=1e-12)


def test_a_load_toward_a_corner_stands_on_a_triangle():
    """With legs three times its distances from the sides."""
    assert effective_area([corners(-1, -2, 9, 8)]).area == approx(3 * 6 / 2, rel=1e-4)


@pytest.mark.parametrize("seed", range(rounds(5, 40)))
def test_effective_area_against_linear_programming(seed):
    """The most load that cells of soil, each pressed to at most 1, can hold over the origin."""
    random, boxes, cells = Random(seed), [], []
    for _ in range(random.randint(1, 4)):
        x, y = random.uniform(-8, 4), random.uniform(-8, 4)
        width, depth = random.uniform(2, 10), random.uniform(2, 10)
        boxes.append(corners(x, y, x + width, y + depth))
        steps = (np.arange(50) + 0.5) / 50
        cells += [
            (width * depth / 2500, x + a * width, y + b * depth) for a in steps for b in steps
        ]
    areas, xs, ys = np.array(cells).T
    best = linprog(-areas, A_eq=[areas * xs, areas * ys], b_eq=[0, 0], bounds=(0, 1))
    assert effective_area(boxes).area == approx(-best.fun, rel=0.01, abs=0.05)


@pytest.mark.parametrize("seed", range(rounds(3, 60)))
def test_the_reverse_check_agrees_for_houses_on_weak_soil(seed):
    spec = house(Random(seed), bays=(1, 1), rough=False).replace("4000 psf", "1000 psf")
    heavy = "walls:\n  W0_0:\n    loads: [{dead: 90 kip, at: 0 in}, {snow: 9 kip, at: 30 in}]\n"
    assert not results(spec.replace("walls:\n  W0_0:\n", heavy)).faults
