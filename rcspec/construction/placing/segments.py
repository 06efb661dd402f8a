"""Straight segments in space, many at once. The last two axes of an array are an end, and x y z."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def dots(a: Array, b: Array) -> Array:
    found: Array = np.einsum("...k,...k->...", a, b)
    return found


def norms(a: Array) -> Array:
    found: Array = np.sqrt(dots(a, a))
    return found


def boxes(corners: Array, margin: float | Array = 0.0) -> Array:
    """For each set of corners, its least x, y and z, and then its greatest."""
    return np.stack([corners.min(-2) - margin, corners.max(-2) + margin], -2)


def meeting(first: Array, second: Array) -> tuple[Array, Array]:
    """The indices of each pair of boxes that overlap."""
    if not len(first):
        return np.zeros(0, int), np.zeros(0, int)
    low, high = first[:, 0].min(0), first[:, 1].max(0)
    (near,) = np.nonzero(((second[:, 0] <= high) & (second[:, 1] >= low)).all(1))
    second, overlap = second[near], np.ones((len(first), len(near)), bool)
    for k in range(3):
        overlap &= first[:, None, 0, k] <= second[None, :, 1, k]
        overlap &= first[:, None, 1, k] >= second[None, :, 0, k]
    own, other = np.nonzero(overlap)
    return own, near[other]


def apart(first: Array, second: Array) -> Array:
    """The least distance between the two segments of each pair."""
    u, v = first[..., 1, :] - first[..., 0, :], second[..., 1, :] - second[..., 0, :]
    w = first[..., 0, :] - second[..., 0, :]
    uu, uv, vv, uw, vw = dots(u, u) + 1e-12, dots(u, v), dots(v, v) + 1e-12, dots(u, w), dots(v, w)
    s = np.clip((uv * vw - vv * uw) / np.maximum(uu * vv - uv * uv, 1e-9), 0.0, 1.0)
    t = np.clip((uv * s + vw) / vv, 0.0, 1.0)
    s = np.clip((uv * t - uw) / uu, 0.0, 1.0)
    return norms(w + s[..., None] * u - t[..., None] * v)


def legs_of(paths: Array) -> Array:
    """By bar, and then by leg."""
    return np.stack([paths[:, :-1], paths[:, 1:]], 2)
