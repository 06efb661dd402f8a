"""A structure with its mesh, and the stiffness of each of its links."""

from itertools import pairwise

import numpy as np

from rcspec.analysis.elastic.meshing import meshed
from rcspec.analysis.elastic.structure import (
    FramePart,
    Idealisation,
    PartJoint,
    PlatePart,
    PointLoads,
    Restraint,
    SegmentLoad,
)
from rcspec.mechanics.fem.arrays import Array

# What stands for rigid, for movements and then turns. A line is as stiff as 1.5 in of an 8 in wall.
# A point is far stiffer than a line's link, so a beam's end bears on its seat and not on the slab.
_LINE = np.repeat([2e7, 1e10], 3)
_POINT = np.repeat([1e11, 1e13], 3)
# A released turn keeps this part of EI/h, for a storey of this height.
_SOFT = 1e-4
_STOREY = 108.0
_SOFT_MOVEMENT = 1e-3


class MeshedModel:
    """`system.links` holds those of each joint, then those of each bed."""

    def __init__(self, structure: Idealisation, size: float) -> None:
        self.structure, self.size = structure, size
        self.beds_of: dict[str, list[int]] = {name: [] for name in structure.parts}
        for index, bed in enumerate(structure.beds, len(structure.joints)):
            self.beds_of[bed.part].append(index)
        self.parts_of: dict[str, list[str]] = {}  # by member
        for part in structure.parts.values():
            self.parts_of.setdefault(part.member, []).append(part.name)
        loaded: dict[str, list[Array]] = {name: [] for name in structure.parts}
        counted = {case.name for case in structure.cases if case.counted}
        for load in structure.loads:
            if load.case in counted and isinstance(load, PointLoads | SegmentLoad):
                loaded[load.part].append(load[2])

        mesh = meshed(Idealisation(structure.parts, structure.joints, structure.beds), loaded, size)
        self.bodies, self.system = mesh.bodies, mesh.system
        self.joints_of, self.loose = mesh.joints_of, mesh.loose

    @property
    def node_count(self) -> int:
        return self.system.size // 6

    def springs(self, stiffened: dict[int, float]) -> tuple[Array, Array, Array]:
        """Each link's six stiffnesses, which of them are soft, and whether it only pushes.

        The soft turns of a joint in `stiffened` are that many times stiffer, up to rigid.
        """
        system, structure = self.system, self.structure
        count = system.link_starts[-1]
        springs, soft = np.ones((count, 6)), np.ones((count, 6), dtype=bool)
        one_way = np.zeros(count, dtype=bool)
        rows = [slice(*ends) for ends in pairwise(system.link_starts)]
        for index, joint in enumerate(structure.joints):
            rigid = (_LINE if joint.line else _POINT).copy()
            if joint.stiffness is not None:
                rigid[:3] = joint.stiffness
            weak = np.repeat([_SOFT_MOVEMENT, self._soft_turn(joint)], 3)
            is_soft = np.array([hold is Restraint.SOFT for hold in joint.holds])
            each = np.where(is_soft, weak, rigid * [hold is Restraint.HELD for hold in joint.holds])
            if index in stiffened:
                turns = slice(3, 4 if joint.reserve == "torsion" else 6)
                stiffer = np.where(is_soft, np.minimum(weak * stiffened[index], rigid), each)
                each[turns], is_soft[turns] = stiffer[turns], False
            springs[rows[index]] = np.outer(system.links[index].shares, each)
            soft[rows[index]], one_way[rows[index]] = is_soft, joint.strut
        for index, bed in enumerate(structure.beds, len(structure.joints)):
            each = np.repeat([bed.modulus, 0.0], 3)
            springs[rows[index]] = np.outer(system.links[index].shares, each)
            soft[rows[index]], one_way[rows[index]] = False, True
        return springs, soft, one_way

    def _soft_turn(self, joint: PartJoint) -> float:
        """From the more flexible of the two parts."""
        rigidities = []
        for part in map(self.structure.parts.get, (joint.first, joint.second)):
            if isinstance(part, PlatePart) and part.flexure is not None:
                rigidities.append(part.flexure[1, 1] * (1 if joint.line else _STOREY))
            elif isinstance(part, FramePart):
                rigidities.append(part.section.about_y / (_STOREY if joint.line else 1))
        return float(_SOFT * min(rigidities, default=1e8) / _STOREY)
