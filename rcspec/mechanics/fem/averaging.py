"""Means over a width. Unlike a peak at a corner or a support, they settle as a mesh is refined."""

from weakref import WeakKeyDictionary

import numpy as np
import shapely

from rcspec.mechanics.fem.arrays import Array
from rcspec.mechanics.fem.matrices import sparse
from rcspec.mechanics.fem.mesh import PlaneMesh

# A sample lies this part of the way from its corner to its cell's middle.
_INSET = 1e-4
_known: WeakKeyDictionary[PlaneMesh, dict[tuple[int, float], sparse.csr_array]] = (
    WeakKeyDictionary()
)


def running_mean(stations: Array, values: Array, window: float) -> Array:
    """Of values that each hold halfway to the next station. At an end the window slides inward."""
    edges = np.concatenate([stations[:1], (stations[:-1] + stations[1:]) / 2, stations[-1:]])
    width = min(window, edges[-1] - edges[0])
    lows = (stations - width / 2).clip(edges[0], edges[-1] - width)[:, None]
    weights = np.diff(edges.clip(lows, lows + width), axis=1) / width
    return np.asarray(np.tensordot(weights, values, axes=1))


def sample_points(mesh: PlaneMesh) -> Array:
    """Just inside each corner of each cell, so that a jump across a support shows."""
    middles = mesh.corners.mean(axis=1, keepdims=True)
    return np.asarray((mesh.corners + _INSET * (middles - mesh.corners)).reshape(-1, 2))


def cut_means(mesh: PlaneMesh, axis: int, window: float) -> sparse.csr_array:
    """From values at the samples to their means on a cut across `axis` through each sample.

    The cut is centred on its sample, and stops at the plate's edge.
    """
    known = _known.setdefault(mesh, {})
    if (axis, window) not in known:
        known[axis, window] = _cut_means(mesh, axis, window)
    return known[axis, window]


def _cut_means(mesh: PlaneMesh, axis: int, window: float) -> sparse.csr_array:
    points, reach = sample_points(mesh), np.eye(2)[1 - axis] * window / 2
    # The four cuts of a cell meet much the same cells, so those are looked up once.
    own = points.reshape(-1, 4, 2)
    spans = shapely.linestrings(np.stack([own.min(axis=1) - reach, own.max(axis=1) + reach], 1))
    near, cell = mesh.tree.query(spans)
    sample, cell = (4 * near[:, None] + np.arange(4)).ravel(), cell.repeat(4)
    offsets = mesh.corners[cell] - points[sample, None]
    before, beside = offsets[:, :, axis], offsets[:, :, 1 - axis]
    after, next_beside = np.roll(before, -1, axis=1), np.roll(beside, -1, axis=1)

    # A cut enters a cell by one side and leaves by another, and the value is linear between.
    crosses = (before < 0) != (after < 0)
    met = crosses.sum(axis=1) == 2
    pair, side = np.nonzero(crosses & met[:, None])
    part = before[pair, side] / (before - after)[pair, side]
    ends = (beside[pair, side] + part * (next_beside - beside)[pair, side]).reshape(-1, 2)
    kept = ends.clip(-window / 2, window / 2)
    lengths = np.abs(kept[:, 1] - kept[:, 0])
    toward = (kept.mean(axis=1) - ends[:, 0]) / np.where(lengths > 0, ends[:, 1] - ends[:, 0], 1.0)
    lengths /= np.bincount(sample[met], lengths)[sample[met]]
    weights = (np.column_stack([1 - toward, toward]) * lengths[:, None]).ravel()
    columns = 4 * cell[pair] + np.stack([side, (side + 1) % 4])
    values = weights * np.stack([1 - part, part])
    places = np.tile(sample[pair], 2), columns.ravel()
    return sparse.csr_array((values.ravel(), places), shape=(len(points),) * 2)
