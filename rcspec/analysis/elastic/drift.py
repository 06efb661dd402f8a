"""Each storey's drift under each direction of wind or earthquake, and the load that it carries."""

from collections.abc import Iterator, Sequence

import numpy as np

from rcspec.analysis.elastic.deflection import translations
from rcspec.analysis.elastic.solve import Solution
from rcspec.findings.elastic import Lean, StoreyDrift, direction_name
from rcspec.forces.lateral import LoadDirection
from rcspec.geometry.plan import Interval, Point
from rcspec.loads.cases import EARTH
from rcspec.mechanics.fem.arrays import Array

# Floors nearer than this to the one above, such as a landing, do not start a storey.
_LEAST_STOREY = 72.0
# A wall or column is in a storey if it comes this near to both its floors.
_REACH = 30.0


def storey_drifts(solution: Solution, directions: Sequence[LoadDirection]) -> Iterator[StoreyDrift]:
    """At the wall or column that leans most. A wall counts in its own plane."""
    columns = {case.name: index for index, case in enumerate(solution.cases)}
    levels = sorted({force.level for direction in directions for force in direction.forces})
    for level in levels:
        floor = max((z for z in levels if z < level - _LEAST_STOREY), default=-np.inf)
        members = list(_leaning(solution, floor, level))
        gravity = _gravity_above(solution, max(floor, level - _LEAST_STOREY))
        for direction in directions if members else ():
            column = columns[direction_name(direction)]
            name, heights, drifts, _ = max(
                members, key=lambda m: round(m[2][column] / m[1].length, 9)
            )
            leans = tuple(
                Lean(m[0], m[1], *map(Point._make, m[3][..., column].tolist())) for m in members
            )
            above = (force for force in direction.forces if force.level >= level)
            shear = np.hypot(
                *np.sum([[0.0, 0.0], *((f.force_x, f.force_y) for f in above)], axis=0)
            )
            sizes = float(drifts[column]), float(heights.length), float(gravity), float(shear)
            yield StoreyDrift(direction.case, direction.name, level, name, *sizes, leans)


def _leaning(
    solution: Solution, low: float, high: float
) -> Iterator[tuple[str, Interval, Array, Array]]:
    """Each wall or column in a storey, its heights there, its drift, and its ends' movements."""
    model = solution.model
    carrying = {joint.second for joint in model.structure.joints if joint.bears}
    for name, part in model.structure.parts.items():
        heights = model.bodies[name].nodes[:, 2]
        foot, head = (
            heights[np.abs(heights - max(z, heights.min())).argmin()] for z in (low, high)
        )
        is_in = abs(head - high) <= _REACH and head - foot > _REACH
        if part.kind in ("wall", "column") and name in carrying and is_in:
            moved = translations(solution, name)[:, :2]
            top, bottom = (moved[np.abs(heights - z) < 1e-3].mean(axis=0) for z in (head, foot))
            drift = part.axes[:1, :2] @ (top - bottom) if part.kind == "wall" else top - bottom
            ends = Interval(float(foot), float(head))
            yield part.member, ends, np.linalg.norm(drift, axis=0), np.array([bottom, top])


def _gravity_above(solution: Solution, level: float) -> float:
    """All the service load that is applied above an elevation."""
    model, total = solution.model, 0.0
    service = np.array([case.counted and case.kind is not EARTH for case in solution.cases])
    loads = solution.loading.vectors @ service
    for body in model.bodies.values():
        upward = loads[model.system.freedoms_of(body)].reshape(-1, 6)[:, :3] @ body.axes[:, 2]
        total -= upward[body.nodes[:, 2] > level].sum()
    return total
