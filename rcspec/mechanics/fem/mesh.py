"""A mesh of quadrilaterals and triangles in a plane: finding points in it, and integrating."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from rcspec.mechanics.fem.arrays import GAUSS, Array, perp_dot
from rcspec.mechanics.fem.shells import square_shapes, square_slopes

_HAIR = 1e-6
_ROUNDING = 1e-9
_SQUARE_RULE = 2 * np.array([[r, s] for r in GAUSS for s in GAUSS]) - 1
_TRIANGLE_RULE = np.full((3, 3), 1 / 6) + np.eye(3) / 2


class Located(NamedTuple):
    """For each point, the nodes that it moves with, and the weight of each."""

    nodes: Array
    weights: Array


class Quadrature(NamedTuple):
    points: Array
    areas: Array
    located: Located


def polygons_of(shape: Geometry | Array) -> Array:
    """Its polygons, without the lines and points that clipping leaves."""
    is_one = isinstance(shape, shapely.Polygon)
    parts = np.array([shape]) if is_one else shapely.get_parts(shapely.get_parts(shape))
    return np.asarray(parts[shapely.area(parts) > _HAIR**2])


def triangles_of(shape: Geometry | Array) -> Array:
    """The corners of triangles that cover it, as (triangle, 3, 2)."""
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(polygons_of(shape)))
    return np.asarray(shapely.get_coordinates(triangles).reshape(-1, 4, 2)[:, :3])


def _is_rectilinear(region: Geometry) -> bool:
    corners, ring = shapely.get_coordinates(
        shapely.get_rings(shapely.get_parts(region)), return_index=True
    )
    sides = np.abs(corners[1:] - corners[:-1])[ring[1:] == ring[:-1]]
    return len(sides) > 0 and bool(sides.min(axis=1).max() <= _ROUNDING)


@dataclass(frozen=True, eq=False)
class PlaneMesh:
    nodes: Array  # (node, 2)
    cells: Array  # (cell, 4), anticlockwise; a triangle repeats its last node
    size: float  # that its cells were meant to have

    @cached_property
    def corners(self) -> Array:
        return np.asarray(self.nodes[self.cells])

    @cached_property
    def is_triangle(self) -> Array:
        return np.asarray(self.cells[:, 2] == self.cells[:, 3])

    @cached_property
    def areas(self) -> Array:
        a, b, c, d = self.corners.swapaxes(0, 1)
        return perp_dot(c - a, d - b) / 2

    @cached_property
    def bounds(self) -> tuple[Array, Array]:
        return self.corners.min(axis=1), self.corners.max(axis=1)

    @cached_property
    def is_rectangle(self) -> Array:
        """Whether each cell is a rectangle on the mesh's axes."""
        low, high = self.bounds
        return np.asarray(self.areas > (1 - _HAIR) * np.prod(high - low, axis=1))

    @cached_property
    def polygons(self) -> Array:
        return np.asarray(shapely.polygons(self.corners))

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.polygons)

    @cached_property
    def node_areas(self) -> Array:
        _, areas, (nodes, weights) = self._whole(np.arange(len(self.cells)))
        return np.bincount(nodes.ravel(), (weights * areas[:, None]).ravel(), len(self.nodes))

    @cached_property
    def _box(self) -> tuple[Array, Array]:
        return self.nodes.min(axis=0), self.nodes.max(axis=0)

    def locate(self, points: Array) -> Located:
        """A point outside the mesh is taken at the nearest place in it."""
        places = np.minimum(np.maximum(points, self._box[0]), self._box[1])
        cells = self.rectangles_at(places)
        if (lost := np.flatnonzero(cells < 0)).size:
            spots = shapely.points(points[lost])
            cells[lost] = self.tree.query_nearest(spots, all_matches=False)[1]
            ways = shapely.shortest_line(self.polygons[cells[lost]], spots)
            places[lost] = shapely.get_coordinates(ways)[::2]
        return Located(self.cells[cells], self._shapes(cells, places))

    def quadrature(self, region: Geometry) -> Quadrature:
        """Points and areas that integrate a quadratic over a region, even beyond the mesh."""
        shapely.prepare(region)
        near = self.tree.query(region.buffer(-_HAIR / 10, join_style="mitre"), "intersects")
        covered = shapely.covers(region, self.polygons[near])
        whole = self._whole(np.sort(near[covered]))
        if whole.areas.sum() >= region.area * (1 - 1e-9):
            return whole
        pieces = shapely.intersection(self.polygons[np.sort(near[~covered])], region)
        if whole.areas.sum() + shapely.area(pieces).sum() < region.area * (1 - 1e-9):
            pieces = np.append(pieces, self._tiled(region.difference(self._outline)))
        corners = triangles_of(pieces)
        areas = np.abs(perp_dot(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])) / 6
        points = (_TRIANGLE_RULE @ corners).reshape(-1, 2)
        located = zip(whole.located, self.locate(points), strict=True)
        return Quadrature(
            np.vstack([whole.points, points]),
            np.append(whole.areas, areas.repeat(3)),
            Located(*(np.vstack(pair) for pair in located)),
        )

    def grid_quadrature(self, region: Geometry) -> Quadrature | None:
        """Quicker, for a rectilinear region on a plain rectangle: their lines cut it into tiles."""
        is_plain = bool((self._table[2][1:-1, 1:-1] >= 0).all() and self.is_rectangle.all())
        if not (is_plain and _is_rectilinear(region)):
            return None
        shapely.prepare(region)
        corners, places, lengths = shapely.get_coordinates(region), [], []
        for lines, own in zip(self._table[:2], corners.T, strict=True):
            cuts = np.union1d(lines[(own.min() < lines) & (lines < own.max())], own)
            steps = cuts[1:] - cuts[:-1]
            lows, steps = cuts[:-1][steps > _ROUNDING], steps[steps > _ROUNDING]
            places.append(lows[:, None] + steps[:, None] * GAUSS)
            lengths.append(steps)
        x, y = (each.mean(axis=1) for each in places)
        columns, rows = np.nonzero(shapely.contains_xy(region, x[:, None], y))
        points = np.empty((len(rows), 2, 2, 2))
        points[..., 0], points[..., 1] = places[0][columns, :, None], places[1][rows, None]
        areas = (lengths[0][columns] * lengths[1][rows] / 4).repeat(4)
        return Quadrature(points.reshape(-1, 2), areas, self.locate(points.reshape(-1, 2)))

    @cached_property
    def _outline(self) -> Geometry:
        return shapely.coverage_union_all(self.polygons)

    def _tiled(self, region: Geometry) -> Array:
        """What lies beyond the mesh, cut on the mesh's lines so that each node gets its part."""
        if region.is_empty:
            return np.array([], dtype=object)
        ends = np.reshape(region.bounds, (2, 2)).T
        xs, ys = (
            np.union1d(lines, np.linspace(end[0], end[1], 2 if len(lines) else 9))
            for lines, end in zip(self._table[:2], ends, strict=True)
        )
        middles = np.meshgrid((xs[:-1] + xs[1:]) / 2, (ys[:-1] + ys[1:]) / 2)
        bare = self.rectangles_at(np.reshape(middles, (2, -1)).T) < 0
        rows, columns = np.nonzero(bare.reshape(middles[0].shape))
        tiles = shapely.box(xs[columns], ys[rows], xs[columns + 1], ys[rows + 1])
        shapely.prepare(region)
        tiles = tiles[shapely.intersects(region, tiles)]
        cut = ~shapely.covers(region, tiles)
        tiles[cut] = shapely.intersection(tiles[cut], region)
        return np.asarray(tiles)

    def _whole(self, cells: Array) -> Quadrature:
        corners, shapes = self.corners[cells], square_shapes(_SQUARE_RULE)
        areas = np.linalg.det(square_slopes(_SQUARE_RULE) @ corners[:, None])
        located = Located(self.cells[cells].repeat(4, axis=0), np.tile(shapes, (len(cells), 1)))
        return Quadrature((shapes @ corners).reshape(-1, 2), areas.ravel(), located)

    @cached_property
    def _table(self) -> tuple[Array, Array, Array]:
        """The lines that the rectangles lie between, and the cell in each gap or −1."""
        cells = np.flatnonzero(self.is_rectangle)
        low, high = (each[cells] for each in self.bounds)
        xs, ys = (np.union1d(low[:, axis], high[:, axis]) for axis in (0, 1))
        table = np.full((len(xs) + 1, len(ys) + 1), -1)
        table[xs.searchsorted(low[:, 0]) + 1, ys.searchsorted(low[:, 1]) + 1] = cells
        return xs, ys, table

    def rectangles_at(self, points: Array) -> Array:
        """The cell at each point, or −1 where that is no rectangle."""
        xs, ys, table = self._table
        columns = xs.searchsorted(points[:, 0] + [[-_HAIR], [_HAIR]])
        rows = ys.searchsorted(points[:, 1] + [[-_HAIR], [_HAIR]])
        return np.asarray(table[columns[:, None], rows].max(axis=(0, 1)))

    def _shapes(self, cells: Array, points: Array) -> Array:
        corners, triangle = self.corners[cells], self.is_triangle[cells]
        if self.is_rectangle[cells].all():
            gaps = np.abs(corners[:, [2, 3, 0, 1]] - points[:, None])
            return np.asarray(gaps[..., 0] * gaps[..., 1] / self.areas[cells, None])
        shapes = np.zeros((len(cells), 4))
        if triangle.any():
            spokes = corners[triangle, :3] - points[triangle, None]
            opposite = perp_dot(np.roll(spokes, -1, axis=1), np.roll(spokes, -2, axis=1))
            shapes[triangle, :3] = opposite / opposite.sum(axis=1, keepdims=True)
        corners, points = corners[~triangle], points[~triangle]
        natural = np.zeros((len(points), 2))
        for _ in range(6):
            miss = points - (square_shapes(natural)[:, None] @ corners)[:, 0]
            jacobian = (square_slopes(natural) @ corners).swapaxes(1, 2)
            natural += np.linalg.solve(jacobian, miss[:, :, None])[:, :, 0]
        shapes[~triangle] = square_shapes(natural)
        return shapes
