"""Names for NumPy arrays, and the few operations on them that every module here needs."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]

# Two-point Gauss rule on the interval from 0 to 1. Each point has half the weight.
GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
_AHEAD, _BEHIND = np.array([1, 2, 0]), np.array([2, 0, 1])


def unit(vector: ArrayLike) -> Array:
    found = np.asarray(vector, dtype=float)
    return np.asarray(found / np.sqrt(found @ found))


def axes_along(x: ArrayLike, z: ArrayLike = (0.0, 0.0, 1.0)) -> Array:
    """Right-handed axes as rows: x as given, and z as near to the given z as it can lie."""
    first, toward = unit(x), unit(z)
    if abs(first @ toward) > 1 - 1e-9:
        toward = np.eye(3)[np.argmin(np.abs(first))]
    third = unit(toward - (toward @ first) * first)
    return np.array([first, cross(third, first), third])


def perp_dot(first: Array, second: Array) -> Array:
    """The cross product of plane vectors."""
    return np.asarray(first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0])


def cross(first: Array, second: Array, axis: int = -1) -> Array:
    """NumPy's own takes several times as long on small arrays."""
    forward = first.take(_AHEAD, axis) * second.take(_BEHIND, axis)
    return np.asarray(forward - first.take(_BEHIND, axis) * second.take(_AHEAD, axis))


def tributary_lengths(stations: Array) -> Array:
    return on_both_ends(stations[1:] - stations[:-1]) / 2


def on_both_ends(lengths: Array) -> Array:
    """At each node of a row of elements, the sum of the two beside it."""
    found = np.zeros(len(lengths) + 1)
    found[:-1] = lengths
    found[1:] += lengths
    return found


def resultant(points: Array, forces: Array, about: ArrayLike = (0.0, 0.0, 0.0)) -> Array:
    """Of forces and moments shaped (point, 6, case), as (6, case)."""
    arms = (points - np.asarray(about))[:, :, None]
    total = forces.sum(axis=0)
    total[3:] += cross(arms, forces[:, :3], axis=1).sum(axis=0)
    return np.asarray(total)
