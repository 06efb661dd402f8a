"""The reverse check of a floor with no panels: its load is scattered as points over the plan."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import FloorLoads
from rcspec.forces.outlined import rim_outlines
from rcspec.geometry.outlines import Ring
from rcspec.geometry.plan import Centreline, Point
from rcspec.loads.actions import Patch
from rcspec.model.members import Floor
from rcspec.verification.case import MemberCase
from rcspec.verification.takedown.weighing import plan_area

_POINTS, _LOCAL_POINTS = 6000, 200
# What the two routes' sampling may move: of the even load, and of a line or patch.
_EVEN, _LOCAL = 0.008, 0.08
# A point load this near to being as close to a second support may go to either.
_TIE = 2 * u.INCH


def _scatter(low: complex, high: complex, count: int) -> Any:
    """Evenly over a rectangle, and in no rows that an edge could lie along."""
    steps = np.arange(count) + 0.5
    golden = steps * (5**0.5 - 1) / 2 % 1
    return low + (high - low).real * steps / count + 1j * (high - low).imag * golden


def _inside(ring: Ring, points: Any) -> Any:
    """By the angle that its sides subtend."""
    arms = np.array([complex(*corner) for corner in ring])[:, None] - points
    return abs(np.angle(np.roll(arms, -1, axis=0) * arms.conj()).sum(axis=0)) > np.pi


def _gaps(lines: Sequence[tuple[complex, complex]], points: Any) -> Any:
    found = []
    for start, end in lines:
        along = ((points - start) / (end - start)).real.clip(0, 1) if end != start else 0.0
        found.append(abs(points - start - along * (end - start)))
    return np.min(found, axis=0)


def confirm_nearest(
    sheet: Sheet,
    case: MemberCase[Floor, FloorLoads],
    lines: Mapping[str, Sequence[Centreline]],
    pressure: float,
    local: Sequence[Patch],
) -> None:
    """Each point goes to its nearest support. `pressure` is what lies on all of it."""
    floor, carried = case.built.squared, case.carried

    def place(at: Point) -> complex:
        return complex(*case.built.axes.to_local(at))

    supports = [[(place(a), place(b)) for a, b in each] for each in lines.values()]

    def shared(points: Any, tie: float = 1e-3) -> Any:
        gaps = np.array([_gaps(each, points) for each in supports])
        nearest = gaps <= gaps.min(axis=0) + tie
        return (nearest / nearest.sum(axis=0)).mean(axis=1)

    rings = [floor.outline, *rim_outlines(carried)]
    corners = np.array([corner for ring in rings for corner in ring])
    points = _scatter(complex(*corners.min(axis=0)), complex(*corners.max(axis=0)), _POINTS)
    points = points[np.any([_inside(ring, points) for ring in rings], axis=0)]
    for hole in floor.holes:
        points = points[~_inside(hole, points)]
    even = pressure * plan_area(case)
    # A floor that fills little of its bounds has fewer points, and is sampled more coarsely.
    shares, coarseness = shared(points), (_POINTS / len(points)) ** 0.5
    # Round an inner corner much of it is almost as near to a second support.
    doubt = abs(shared(points, max(np.ptp(corners, axis=0).prod() ** 0.5 / 40, _TIE)) - shares)
    back, slack = even * shares, abs(even) * (_EVEN * coarseness + doubt)
    for patch in local:
        (west, east), (south, north) = patch.place
        count, force = 1 if patch.shape == "point" else _LOCAL_POINTS, patch.force.total
        points = _scatter(complex(west, south), complex(east, north), count)
        back = back + force * shared(points)
        is_even = patch.first == patch.last and patch.shape != "area"
        doubt = 2 * abs(shared(points, _TIE) - shared(points))
        slack += abs(force) * (doubt + (_LOCAL if is_even else 1.0) * (count > 1))
    slack += abs(carried.load.total - back.sum())  # what stands on a support has no patch
    handed = {on: force.total for on, force in carried.reactions}
    for name, found, room in zip(lines, back.tolist(), slack.tolist(), strict=True):
        what = f"Load on {name}"
        sheet.agree(what, handed.get(name, 0.0), found, u.FORCE, floor=room, quiet=True)
