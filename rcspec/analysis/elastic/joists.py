"""A deck has no stiffness in bending: its joists hand its weight on in simple spans."""

from collections.abc import Sequence

import numpy as np
import shapely

from rcspec.analysis.elastic.structure import PartJoint, PlatePart
from rcspec.mechanics.fem.arrays import Array

# Supports nearer than this along a joist are one support.
_SHORTEST_SPAN = 6.0


def hand_on(
    deck: PlatePart, joints: Sequence[PartJoint], points: Array, forces: Array
) -> tuple[Array, list[tuple[str, Array, Array]]]:
    """The forces left in the deck's plane, and the points and forces that each support takes.

    The joists take the vertical part of a force that lets the rest lie in the plane.
    """
    supports = [
        joint for joint in joints if joint.line and joint.bears and joint.first == deck.name
    ]
    vertical = forces[:, :3] @ deck.axes[2] / deck.axes[2, 2]
    left = forces.copy()
    left[:, 2] -= vertical
    if not supports:
        return left, []
    lines = deck.local(np.array([joint.points for joint in supports]))[:, :, :2]
    half_widths = np.array([joint.breadth / 2 for joint in supports])
    shares, places = _shares(deck, lines, half_widths, deck.local(points)[:, :2])
    handed = []
    for index, joint in enumerate(supports):
        if (taken := shares[:, index] * vertical != 0).any():
            given = np.zeros((taken.sum(), 6))
            given[:, 2] = (shares[:, index] * vertical)[taken]
            handed.append((joint.second, deck.place(places[taken, index]), given))
    return left, handed


def _shares(
    deck: PlatePart, lines: Array, half_widths: Array, points: Array
) -> tuple[Array, Array]:
    """For each point and support: the part of the point's load that it takes, and where."""
    starts, ways = lines[:, 0], lines[:, 1] - lines[:, 0]
    lengths = np.linalg.norm(ways, axis=1)
    crosses = np.abs(ways[:, 1]) > 0.1 * lengths
    parts = (points[:, 1, None] - starts[:, 1]) / np.where(crosses, ways[:, 1], 1.0)
    met = crosses & (np.abs(parts - 0.5) <= 0.5 + 1e-6)
    crossings = starts + parts[:, :, None] * ways
    ahead = np.where(met, crossings[:, :, 0] - points[:, :1], np.inf)

    # The nearest support, and the next one: across the point, or else behind an overhang.
    rows = np.arange(len(points))
    first = np.abs(ahead).argmin(axis=1)
    near = np.nan_to_num(ahead[rows, first], posinf=0.0)
    others = np.where(np.abs(ahead - near[:, None]) > _SHORTEST_SPAN, ahead, np.inf)
    across = np.where(np.sign(others) != np.sign(near)[:, None], np.abs(others), np.inf)
    second = np.where(np.isfinite(across).any(axis=1), across.argmin(1), np.abs(others).argmin(1))
    far = others[rows, second]

    along = (((points[:, None] - starts) * ways).sum(axis=2) / lengths**2).clip(0, 1)
    nearest = starts + along[:, :, None] * ways
    gaps = np.linalg.norm(nearest - points[:, None], axis=2)
    on_rim = (gaps <= 1.5 * half_widths).any(axis=1) & ~shapely.intersects_xy(
        deck.region, *points.T
    )
    spans = np.isfinite(far) & ~on_rim

    # A load with no span under it goes to the nearest support, or equally to those as near.
    shares = (gaps <= gaps.min(axis=1, keepdims=True) + 1e-3) & ~spans[:, None]
    shares = shares / np.maximum(shares.sum(axis=1, keepdims=True), 1)
    lever = near[spans] / (near[spans] - far[spans])
    shares[rows[spans], first[spans]], shares[rows[spans], second[spans]] = 1 - lever, lever
    return shares, np.where(spans[:, None, None], crossings, nearest)
