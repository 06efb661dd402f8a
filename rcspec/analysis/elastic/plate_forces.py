"""Forces in slabs, mats and walls. The last axis of every array is the load case."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from rcspec.analysis.elastic.deflection import sag
from rcspec.analysis.elastic.frame_forces import bed_of
from rcspec.analysis.elastic.reactions import WINDOW, LineForces, joint_resultant, line_forces
from rcspec.analysis.elastic.solve import Solution
from rcspec.analysis.elastic.structure import PartJoint
from rcspec.mechanics.fem import recovery
from rcspec.mechanics.fem.arrays import Array
from rcspec.mechanics.fem.averaging import cut_means, sample_points
from rcspec.mechanics.fem.bodies import ShellBody

_HAIR = 0.02
_NARROW = 0.45  # of the mesh size


class ColumnReaction(NamedTuple):
    column: str
    at: Array  # its centre, in the plate's x and y
    forces: Array  # (6, case): on the plate, about that centre and along the plate's axes


class InPlaneCuts(NamedTuple):
    """The in-plane forces on a row of parallel cuts, about the middle of each cut."""

    at: Array
    axial: Array  # tension is positive
    shear: Array  # the slope of the moment
    moment: Array  # positive stretches the cut's low end, so a lintel sags


class PlateReading:
    """Fields are sampled in each corner of each cell, and are for a unit of width.

    A positive moment stretches the −z face, so a floor sags. `mx` and `vx` act on a cut across x,
    and are averaged over WINDOW along that cut.
    """

    def __init__(self, solution: Solution, part: str) -> None:
        shell = solution.model.bodies[part]
        assert isinstance(shell, ShellBody)
        self.solution, self.part, self.shell, self.mesh = solution, part, shell, shell.mesh
        self.points = sample_points(self.mesh)  # (sample, 2)
        self._factors = solution.stiffness.of(solution.model.structure.parts[part])
        self._nodal = solution.displacements(part)

    def _mean(self, axis: int, at_corners: Array) -> Array:
        values = at_corners.reshape(len(self.points), -1)
        return np.asarray(cut_means(self.mesh, axis, WINDOW) @ values)

    @cached_property
    def _moments(self) -> Array:
        return -self._factors.bending * recovery.moments(self.shell, self._nodal)

    @cached_property
    def _shears(self) -> Array:
        """A narrow cell's is taken with the next one's, away from the supports, so that a stray
        grid line beside a corner does not find a peak that the usual mesh would not."""
        mesh, own = self.mesh, recovery.shears(self.mesh, self._moments)
        found, middles = own.copy(), mesh.corners.mean(axis=1)
        widths, clearance = mesh.bounds[1] - mesh.bounds[0], self.clearance[::4]
        for axis in (0, 1):
            narrow = np.flatnonzero(mesh.is_rectangle & (widths[:, axis] < _NARROW * mesh.size))
            step = np.outer(widths[narrow, axis] / 2 + _HAIR, np.eye(2)[axis])
            beside = np.array([mesh.rectangles_at(middles[narrow] + way * step) for way in (-1, 1)])
            room = np.where(beside < 0, -1.0, clearance[beside])
            taken = np.vstack([narrow, beside])
            weights = widths[taken, axis]
            weights[1:] *= (room == room.max(axis=0)) & (beside >= 0)
            total = (own[taken, axis] * weights[:, :, None]).sum(axis=0)
            found[narrow, axis] = total / weights.sum(axis=0)[:, None]
        return found

    @cached_property
    def _membrane(self) -> Array:
        return self._factors.stretching * recovery.membrane_forces(self.shell, self._nodal)

    def unaveraged(self) -> dict[str, Array]:
        """`mx`, `my` and `ny` as they are at each sample."""
        fields = self._moments[:, :, 0], self._moments[:, :, 1], self._membrane[:, :, 1]
        return {
            name: each.reshape(len(self.points), -1)
            for name, each in zip(("mx", "my", "ny"), fields, strict=True)
        }

    @cached_property
    def mx(self) -> Array:
        return self._mean(0, self._moments[:, :, 0])

    @cached_property
    def my(self) -> Array:
        return self._mean(1, self._moments[:, :, 1])

    @cached_property
    def mxy(self) -> Array:
        """Averaged along both cuts."""
        return np.asarray(sum(self._mean(axis, self._moments[:, :, 2]) for axis in (0, 1)) / 2)

    @cached_property
    def vx(self) -> Array:
        """A cell's shear is that at its middle."""
        return self._mean(0, self._shears[:, None, 0].repeat(4, axis=1))

    @cached_property
    def vy(self) -> Array:
        return self._mean(1, self._shears[:, None, 1].repeat(4, axis=1))

    @cached_property
    def nx(self) -> Array:
        """Tension is positive."""
        return self._mean(0, self._membrane[:, :, 0])

    @cached_property
    def ny(self) -> Array:
        return self._mean(1, self._membrane[:, :, 1])

    @cached_property
    def nxy(self) -> Array:
        """Averaged along x."""
        return self._in_plane_shear(1)

    @cached_property
    def nyx(self) -> Array:
        """The same, averaged along y."""
        return self._in_plane_shear(0)

    def _in_plane_shear(self, axis: int) -> Array:
        even = self._membrane[:, :, 2].mean(axis=1, keepdims=True).repeat(4, axis=1)
        return self._mean(axis, even)

    @cached_property
    def sag(self) -> Array:
        """At the mesh's nodes."""
        return sag(self.solution, self.part)

    @cached_property
    def pressure(self) -> Array:
        """Of a mat on the soil, at the mesh's nodes."""
        index, _ = bed_of(self.solution, self.part)
        return -self.solution.link_forces(index)[:, 2] / self.mesh.node_areas[:, None]

    @property
    def _joints(self) -> list[tuple[int, PartJoint]]:
        model = self.solution.model
        return [(index, model.structure.joints[index]) for index in model.joints_of[self.part]]

    @cached_property
    def _faces(self) -> Geometry:
        """What the members that are joined to it cover of it."""
        covered = []
        for joint in (joint for _, joint in self._joints if not joint.strut):
            outline = shapely.multipoints(self.shell.local(joint.points)[:, :2]).convex_hull
            half = joint.breadth / 2 if len(joint.points) <= 2 else 0.0
            covered.append(outline.buffer(half + _HAIR, cap_style="square", join_style="mitre"))
        return shapely.union_all(covered)

    @cached_property
    def clear(self) -> Array:
        """False in a cell that lies wholly over a support, where a field means nothing."""
        shapely.prepare(self._faces)
        return np.asarray(~shapely.covers(self._faces, self.mesh.polygons).repeat(4))

    @cached_property
    def clearance(self) -> Array:
        """From the middle of each sample's cell to the nearest face of a member joined to it."""
        gaps = shapely.distance(self._faces, shapely.points(self.mesh.corners.mean(axis=1)))
        return np.asarray(np.nan_to_num(gaps, nan=np.inf).round(3).repeat(4))

    @cached_property
    def punching(self) -> tuple[ColumnReaction, ...]:
        """At each column that is joined to it, above or below."""
        parts, found = self.solution.model.structure.parts, []
        for index, joint in self._joints:
            other = parts.get(joint.second if joint.first == self.part else joint.first)
            if other and other.kind == "column" and not joint.line:
                centre = joint.points.mean(axis=0)
                total = joint_resultant(self.solution, index, centre)
                total = np.kron(np.eye(2), self.shell.axes) @ total
                sign = 1 if joint.second == self.part else -1
                found.append(
                    ColumnReaction(other.member, self.shell.local(centre)[:2], sign * total)
                )
        return tuple(found)

    @cached_property
    def bearings(self) -> tuple[LineForces, ...]:
        """The lines that it rests on. A force up their z is tension in the joint."""
        found = (i for i, j in self._joints if j.line and j.bears and j.first == self.part)
        return tuple(line_forces(self.solution, index) for index in found)

    @cached_property
    def props(self) -> tuple[LineForces, ...]:
        """The floors that rest on it, and slabs that strut it. A prop's force is along its y."""
        parts = self.solution.model.structure.parts
        return tuple(
            line_forces(self.solution, index)
            for index, joint in self._joints
            if joint.strut
            or (joint.line and joint.second == self.part and parts[joint.first].kind != "wall")
        )

    def section(
        self, axis: int, along: tuple[float, float], across: tuple[float, float]
    ) -> InPlaneCuts:
        """Cuts across `axis` through the cells within these bounds, at both ends of each row.

        A wall's piers, or the whole of it, take axis 1. A lintel takes axis 0, from jamb to jamb
        and from the head up. The forces come from nodal equilibrium, so they are exact.
        """
        nodal = recovery.nodal_forces(self.shell, self._nodal) * self._factors.stretching
        return InPlaneCuts(*recovery.cuts(self.mesh, nodal, axis, along, across))
