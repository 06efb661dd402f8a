"""The forces on top of a pad, under each column, in every solve."""

import numpy as np

from rcspec.analysis.elastic.forces.column import end_forces
from rcspec.analysis.elastic.reactions import joint_resultant
from rcspec.analysis.elastic.route import ElasticRoute
from rcspec.analysis.elastic.solve import Solution
from rcspec.forces.column import ColumnEnds, EndForces, PairedForces
from rcspec.forces.either import EitherOf
from rcspec.forces.pad import PadForces, PadLoad
from rcspec.loads.cases import DEAD, LIVE, NOTHING, ROOF_LIVE, SNOW
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.members import Pad

# Parts of the axial force. The thrust of a frame on a pinned pad is not needed for equilibrium, so
# it counts only where it nears what friction can hold, or where sideways loads cause some of it.
_THRUST, _SIDEWAYS = 0.25, 0.05


def forces(pad: Pad, route: ElasticRoute, tributary: PadForces) -> list[PadForces]:
    structure, parts = route.analysis.structure, route.parts(pad.id)
    on_it = [i for i, joint in enumerate(structure.joints) if joint.second in parts.values()]
    feet = {structure.joints[i].first: i for i in on_it if structure.joints[i].first in pad.under}
    places = {name: structure.joints[index].points[0] for name, index in feet.items()}

    def owner(index: int) -> str:
        joint = structure.joints[index]
        beside = (name for name in feet if structure.joints[feet[name]].second == joint.second)
        return min(beside, key=lambda name: np.linalg.norm(places[name] - joint.points[0]))

    def summed(solution: Solution, joints: list[int], about: Array) -> EndForces:
        six = np.sum([joint_resultant(solution, index, about) for index in joints], axis=0)
        return _on_top(route, six, pad.thickness)

    def with_straps(solution: Solution, load: PadLoad) -> PadLoad:
        about = places[load.column or ""] + np.append(np.subtract(load.at, load.place), 0.0)
        joints = [index for index in on_it if owner(index) == load.column]
        return load._replace(forces=summed(solution, joints, about))

    columns: dict[str | None, PairedForces] = {
        name: EitherOf(
            tuple(ColumnEnds.alike(summed(s, [index], places[name])) for s in route.solutions)
        )
        for name, index in feet.items()
    }
    eccentric = tuple(
        tuple(with_straps(solution, load) for load in loads)
        for loads in tributary.eccentric
        for solution in route.solutions
    )
    return [tributary._replace(columns=columns, eccentric=eccentric)]


def _on_top(route: ElasticRoute, six: Array, thickness: float) -> EndForces:
    rows = np.array([-six[2], six[4], -six[3], six[0], six[1]])
    end, load = end_forces(route, rows, thickness), rows[0] @ route.analysis.service
    thrust = np.hypot(*(rows[3:] @ route.analysis.service))
    if any(end.moments) or thrust > _THRUST * load:
        return end
    (sizes,) = route.values(np.hypot(*rows[3:])[None])
    vertical = (DEAD, LIVE, ROOF_LIVE, SNOW)
    pushed = sum(
        size
        for term, size in sizes.items()
        if term.adverse and (term.case.acts_with or term.case) not in vertical
    )
    return end if pushed > _SIDEWAYS * load else end._replace(shears=(NOTHING, NOTHING))
