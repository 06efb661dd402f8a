"""Any polygon is covered once, by cells that meet side to side."""

import math
from collections import Counter
from random import Random

import numpy as np
import pytest
import shapely
from shapely import affinity

from rcspec.mechanics.fem.arrays import perp_dot
from rcspec.mechanics.fem.mesher import mesh_polygon
from tests.support import rounds

ELL = shapely.Polygon([(0, 0), (300, 0), (300, 130), (170, 130), (170, 250), (0, 250)])
BAY = shapely.Polygon(
    [(0, 0), (312, 0), (342, -30), (402, -30), (432, 0), (480, 0), (480, 312), (0, 312)]
)


def assert_sound(mesh, region):
    assert mesh.areas.min() > 0
    sides = np.roll(mesh.corners, -1, axis=1) - mesh.corners
    assert perp_dot(sides, np.roll(sides, -1, axis=1)).min() > -1e-6, "a cell is not convex"
    whole = shapely.union_all(mesh.polygons)
    assert whole.area == pytest.approx(mesh.areas.sum()), "cells overlap"
    assert whole.symmetric_difference(region).area < 1.0 * region.length
    pairs = (
        sorted(pair) for cell in mesh.cells for pair in zip(cell, np.roll(cell, -1), strict=True)
    )
    uses = Counter((a, b) for a, b in pairs if a != b)
    outer = sum(math.dist(*mesh.nodes[list(side)]) for side, count in uses.items() if count == 1)
    assert outer == pytest.approx(whole.length), "a node hangs on a side"


def followed(mesh, line):
    """The part of a line that has cells' sides along it."""
    sides = shapely.union_all(shapely.boundary(mesh.polygons)).buffer(0.01)
    return shapely.LineString(line).intersection(sides).length / shapely.LineString(line).length


def test_a_square_cornered_slab_is_all_rectangles_on_its_lines():
    region, line = ELL.difference(shapely.box(40, 40, 90, 75)), [(0, 101), (217, 101)]
    mesh = mesh_polygon(region, 24, [line], [(133, 201)])
    assert_sound(mesh, region)
    assert mesh.is_rectangle.all()
    assert np.ptp(mesh.corners, axis=1).max() <= 24.01
    assert followed(mesh, line) == pytest.approx(1)
    assert [133, 201] in mesh.nodes.tolist()


def test_triangles_lie_only_along_skew_edges_and_lines():
    line = [(40, 60), (300, 250)]
    mesh = mesh_polygon(BAY, 24, [line, [(0, 156), (480, 156)]])
    assert_sound(mesh, BAY)
    assert mesh.areas[mesh.is_rectangle].sum() > 0.85 * BAY.area
    assert followed(mesh, line) == pytest.approx(1)


@pytest.mark.parametrize("region", [ELL, BAY])
def test_a_mirrored_shape_has_mirrored_nodes(region):
    lines = np.array([[(0, 101), (217, 101)], [(60, 0), (60, 130)]])
    mesh = mesh_polygon(region, 24, lines)
    mirrored = mesh_polygon(affinity.scale(region, -1, 1, origin=(0, 0)), 24, lines[::-1] * [-1, 1])
    assert sorted(mesh.nodes.round(3).tolist()) == sorted(
        (mirrored.nodes * [-1, 1]).round(3).tolist()
    )


def test_rounding_in_the_last_digits_changes_no_cell():
    noise = np.random.default_rng(1)
    shaken = shapely.Polygon(np.array(BAY.exterior.coords[:-1]) + noise.normal(0, 1e-9, (8, 2)))
    lines = np.array([[(0, 144), (480, 144)], [(3, 0), (3, 312)]])
    meshes = (
        mesh_polygon(BAY, 24, lines),
        mesh_polygon(shaken, 24, lines + noise.normal(0, 1e-9, (2, 2, 2))),
    )
    assert meshes[0].cells.tolist() == meshes[1].cells.tolist()


def test_near_misses_and_tiny_holes_make_no_slivers():
    region = ELL.difference(shapely.box(50, 50, 52, 52)).difference(shapely.box(100, 0.01, 140, 40))
    lines = [[(0.2, 0), (0.2, 250)], [(0, 130.4), (170, 130.4)], [(0, 60), (168.5, 60)]]
    mesh = mesh_polygon(region, 24, lines)
    assert np.ptp(mesh.corners, axis=1).min() > 3


def test_a_narrow_pier_is_kept():
    region = shapely.box(0, 0, 200, 96).difference(
        shapely.box(20, 30, 98, 80) | shapely.box(102, 30, 180, 80)
    )
    assert mesh_polygon(region, 24).areas.sum() == pytest.approx(region.area)


def test_a_load_beyond_the_mesh_is_still_integrated_exactly():
    region = shapely.Point(290, 20).buffer(70)
    points, areas, located = mesh_polygon(ELL, 24).quadrature(region)
    assert areas.sum() == pytest.approx(region.area)
    assert areas @ points / region.area == pytest.approx([290, 20])
    assert located.weights.sum(axis=1) == pytest.approx(1)


def test_the_rule_for_rectilinear_loads_puts_them_where_the_general_one_does():
    mesh = mesh_polygon(shapely.box(5, 5, 280, 200), 24)
    region = ELL.difference(shapely.box(40, 50, 77, 91))

    def on_nodes(rule):
        _, areas, (nodes, weights) = rule
        return np.bincount(nodes.ravel(), (weights * areas[:, None]).ravel())

    assert on_nodes(mesh.grid_quadrature(region)) == pytest.approx(
        on_nodes(mesh.quadrature(region))
    )
    assert mesh.grid_quadrature(affinity.rotate(region, 1)) is None
    assert mesh_polygon(ELL, 24).grid_quadrature(region) is None


def random_shape(random):
    """A star with holes, crossed by lines that end on it, miss it by a hair, or run beside it."""
    angles = sorted(random.uniform(0, 2 * math.pi) for _ in range(random.randint(3, 10)))
    step = random.choice([1e-3, 12, 48])
    radii = [random.uniform(60, 260) for _ in angles]
    ring = np.round(np.column_stack([np.cos(angles), np.sin(angles)]) * np.c_[radii] / step) * step
    region = shapely.make_valid(shapely.Polygon(ring), method="structure", keep_collapsed=False)
    for _ in range(random.randint(0, 2)):
        x, y, side = random.uniform(-100, 100), random.uniform(-100, 100), random.choice([1, 9, 50])
        hole = affinity.rotate(shapely.box(x, y, x + side, y + 40), random.choice([0, 0, 1, 30]))
        region = region.difference(hole)

    def miss():
        return np.array([random.choice([0, 0, 1e-7, 0.3, -2, 4]) for _ in range(2)])

    spots = [*ring, *(np.array([random.uniform(-150, 150) for _ in range(2)]) for _ in range(3))]
    lines = [[a + miss(), b + miss()] for a, b in (random.sample(spots, 2) for _ in range(3))]
    lines += [[(x, -300), (x, random.uniform(0, 300))] for x, _ in random.sample(spots, 1)]
    return region, random.sample(lines, random.randint(0, 4)), random.sample(spots, 2)


@pytest.mark.parametrize("seed", range(rounds(25, 1000)))
def test_any_shape_is_meshed_soundly(seed):
    region, lines, points = random_shape(Random(seed))
    region = region if region.area > 500 else BAY
    mesh = mesh_polygon(region, 24, lines, points)
    assert_sound(mesh, region)
    assert np.ptp(mesh.corners, axis=1).max() < 4 * 24
