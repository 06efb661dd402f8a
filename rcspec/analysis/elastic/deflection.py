"""Sag, measured from the walls and columns that carry a member to the ground.

So it includes the sag of every beam and slab on the way, and the turning of a column, but not the
settlement and tilt that the supports share.
"""

import numpy as np

from rcspec.analysis.elastic.solve import Solution
from rcspec.analysis.elastic.structure import PartJoint
from rcspec.mechanics.fem.arrays import Array

_VERTICAL = ("wall", "column")
_FOUNDATION = ("strip", "pad", "mat")
# Supports that lie within about this distance of one line show no tilt across it.
_IN_LINE = 12.0


def translations(solution: Solution, part: str) -> Array:
    """Of its nodes along the global axes, as (node, 3, case)."""
    return np.asarray(solution.model.bodies[part].axes.T @ solution.displacements(part)[:, :3])


def sag(solution: Solution, part: str) -> Array:
    """Downward, as (node, case)."""
    model, down = solution.model, -translations(solution, part)[:, 2]
    joints = _joints_on_firm_supports(solution, part, set())
    if not joints:
        return down
    links = [model.system.links[index] for index in joints]
    points = np.vstack([each.points for each in links])
    weights = np.concatenate([each.shares for each in links])
    settled = np.vstack([solution.settlement_at(index) for index in joints])
    centre, mean = (np.average(each, axis=0, weights=weights) for each in (points[:, :2], settled))
    scale = np.sqrt(weights / weights.sum())[:, None]
    left, spread, right = np.linalg.svd((points[:, :2] - centre) * scale, full_matrices=False)
    kept = spread > _IN_LINE
    tilt = (right[kept].T / spread[kept]) @ (left[:, kept].T @ ((settled - mean) * scale))
    return np.asarray(down - mean - (model.bodies[part].nodes[:, :2] - centre) @ tilt)


def _bearings(solution: Solution, part: str) -> list[tuple[int, PartJoint]]:
    joints = solution.model.structure.joints
    found = ((index, joints[index]) for index in solution.model.joints_of[part])
    return [(index, joint) for index, joint in found if joint.bears and joint.first == part]


def _is_firm(solution: Solution, part: str) -> bool:
    """A foundation, or a wall or column that reaches one through walls and columns alone."""
    if part not in solution.model.structure.parts:
        return False
    kind = solution.model.structure.parts[part].kind
    if kind in _VERTICAL:
        return any(_is_firm(solution, joint.second) for _, joint in _bearings(solution, part))
    return kind in _FOUNDATION


def _joints_on_firm_supports(solution: Solution, part: str, seen: set[str]) -> list[int]:
    seen.add(part)
    found = []
    for index, joint in _bearings(solution, part):
        if _is_firm(solution, joint.second):
            found.append(index)
        elif joint.second in solution.model.bodies and joint.second not in seen:
            found += _joints_on_firm_supports(solution, joint.second, seen)
    # The planes of a roof, and the lengths of a kinked beam, hold one another up.
    for other in solution.model.parts_of[solution.model.structure.member_of(part)]:
        found += _joints_on_firm_supports(solution, other, seen) if other not in seen else []
    return found
