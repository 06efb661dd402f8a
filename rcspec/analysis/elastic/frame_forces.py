"""Forces in beams, columns, strips and pads, from each element's equilibrium.

The last axis of every array is the load case.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcspec.analysis.elastic.deflection import sag, translations
from rcspec.analysis.elastic.reactions import WINDOW, joint_resultant
from rcspec.analysis.elastic.solve import Solution
from rcspec.analysis.elastic.structure import FramePart, RigidPad, SoilBed
from rcspec.mechanics.fem.arrays import Array, on_both_ends, tributary_lengths
from rcspec.mechanics.fem.averaging import running_mean
from rcspec.mechanics.fem.bodies import FrameBody

# From the forces on the face that looks along +x to the signs of `FrameForces`.
_SIGNS = np.array([1, -1, -1, 1, -1, 1])[:, None]


class BeamSeat(NamedTuple):
    at: float
    breadth: float
    support: str


class FrameForces(NamedTuple):
    """At the start, middle and end of each element, so a place at a node comes twice."""

    at: Array  # from the part's start
    axial: Array  # tension is positive
    shear_y: Array  # the slope of `moment_z`
    shear: Array  # along z: the slope of `moment`
    torsion: Array
    moment: Array  # about y: positive stretches the −z face, so a beam sags
    moment_z: Array  # positive stretches the −y face

    def between(self, low: float, high: float) -> "FrameForces":
        """Cut to a length, such as that between two critical sections."""
        first = min(int(self.at.searchsorted(low, "right")), len(self.at) - 1)
        last = max(int(self.at.searchsorted(high, "left")), 1)
        rows = np.eye(len(self.at))[[first, *range(first, last), last]]
        for row, index, place in ((0, first, low), (-1, last, high)):
            part = np.interp(place, self.at[index - 1 : index + 1], [0.0, 1.0])
            rows[row, index - 1 : index + 1] = 1 - part, part
        return FrameForces(*(rows @ each for each in self))


@dataclass(frozen=True, eq=False)
class BeamReading:
    forces: FrameForces
    seats: tuple[BeamSeat, ...]
    stations: Array
    solution: Solution
    parts: list[str]

    @cached_property
    def sag(self) -> Array:
        """At the stations."""
        return np.concatenate([sag(self.solution, part) for part in self.parts])


class ColumnReading(NamedTuple):
    """Its x points up, its y along its first side and its z along its second."""

    forces: FrameForces
    stations: Array
    joints: list[float]  # its ends, and the heights between them at which members join it
    sway: Array  # (station, 2, case): along the global x and y, from its base

    @property
    def compression(self) -> Array:
        return -self.forces.axial


class StripReading(NamedTuple):
    forces: FrameForces  # along its length
    stations: Array
    # At the stations, averaged over WINDOW:
    pressure: Array  # the mean across its width
    edge_pressure: Array  # (station, 2, case): at its −y and +y edges; negative where one lifts
    overturning: Array  # the moment on the soil about its x, for each unit of length
    sliding: Array  # the force on the soil along its y, for each unit of length


class PadReading(NamedTuple):
    on_top: Array  # (6, case): from what stands on it, about the middle of its top, in its axes
    on_soil: Array  # (6, case): about the middle of its underside if it tips, or else of its top
    corner_pressure: Array  # (4, case); negative where one lifts


def frame_forces(solution: Solution, part: str) -> FrameForces:
    model = solution.model
    frame = model.bodies[part]
    assert isinstance(frame, FrameBody)
    factors = solution.stiffness.of(model.structure.parts[part])
    stiffness = sum(k * times for (_, k), times in zip(frame.elements, factors, strict=True))
    nodal = solution.displacements(part)
    ends = (
        stiffness @ np.concatenate([nodal[:-1], nodal[1:]], axis=1) - solution.loading.within[part]
    )
    to_start, to_end = spread_forces(solution, part, frame)
    start, end = -(ends[:, :6] - to_start) * _SIGNS, (ends[:, 6:] - to_end) * _SIGNS
    middle = (start + end) / 2
    # Exact under an even load. A strip has no span between the nodes that a wall holds.
    is_under_wall = any(model.structure.joints[index].line for index in model.joints_of[part])
    if not (model.structure.parts[part].kind == "strip" and is_under_wall):
        middle[:, 4:] += (start - end)[:, [2, 1]] * frame.lengths[:, None, None] / 8
    forces = np.stack([start, middle, end], axis=1).reshape(-1, 6, nodal.shape[2])
    at = frame.stations[:-1, None] + np.outer(frame.lengths, [0.0, 0.5, 1.0])
    return FrameForces(at.ravel(), *forces.swapaxes(0, 1))


def spread_forces(solution: Solution, part: str, frame: FrameBody) -> tuple[Array, Array]:
    """The part of each element's two nodal forces that stands for joints and soil along it."""
    model = solution.model
    joints = model.structure.joints
    indices = [index for index in model.joints_of[part] if joints[index].line]
    indices += model.beds_of[part]
    found = np.zeros((2, len(frame.lengths), 6, len(solution.cases)))
    if not indices:
        return found[0], found[1]
    seated = np.zeros((len(frame.stations), 1, 1), dtype=bool)
    for joint in (joints[index] for index in model.joints_of[part] if not joints[index].line):
        seated[np.abs(frame.stations - frame.local(joint.points)[0, 0]).argmin()] = True
    for index in indices:
        on_nodes = model.system.pull_on(frame, index, solution.state.forces)[:, :4]
        along = frame.local(model.system.links[index].points)[:, 0]
        covered = np.diff(frame.stations.clip(along.min(), along.max()))
        density = on_nodes / np.maximum(on_both_ends(covered), 1e-6)[:, None, None]
        # What reaches a node over a support goes straight into it, beyond the load next to it.
        starts = np.where(seated[:-1], np.where(seated[1:], 0.0, density[1:]), density[:-1])
        ends = np.where(seated[1:], np.where(seated[:-1], 0.0, density[:-1]), density[1:])
        found[:, :, :4] += np.stack([starts, ends]) * covered[:, None, None]
    return found[0], found[1]


def beam_forces(solution: Solution, member: str) -> BeamReading:
    """Places are distances in plan from its start, over every length of a kinked beam."""
    structure, start = solution.model.structure, 0.0
    names, forces, seats, stations = solution.model.parts_of[member], [], [], []
    for part in map(structure.parts.__getitem__, names):
        frame = solution.model.bodies[part.name]
        assert isinstance(frame, FrameBody)
        on_plan = float(part.axes[2, 2])
        for joint in (structure.joints[index] for index in solution.model.joints_of[part.name]):
            if joint.first == part.name and joint.bears and not joint.line:
                at = start + on_plan * float(frame.local(joint.points)[0, 0])
                seats.append(BeamSeat(at, joint.breadth, structure.member_of(joint.second)))
        own = frame_forces(solution, part.name)
        forces.append(own._replace(at=start + on_plan * own.at))
        stations.append(start + on_plan * frame.stations)
        start = float(stations[-1][-1])
    whole = FrameForces(*map(np.concatenate, zip(*forces, strict=True)))
    return BeamReading(whole, tuple(sorted(seats)), np.concatenate(stations), solution, names)


def column_forces(solution: Solution, part: str) -> ColumnReading:
    frame, moved = solution.model.bodies[part], translations(solution, part)[:, :2]
    assert isinstance(frame, FrameBody)
    joints = (solution.model.structure.joints[index] for index in solution.model.joints_of[part])
    heights = [frame.local(joint.points)[0, 0] for joint in joints if not joint.line]
    nodes = {0, len(frame.stations) - 1, *(np.abs(frame.stations - z).argmin() for z in heights)}
    joined = frame.stations[sorted(nodes)].tolist()
    return ColumnReading(frame_forces(solution, part), frame.stations, joined, moved - moved[0])


def bed_of(solution: Solution, part: str) -> tuple[int, SoilBed]:
    structure, index = solution.model.structure, solution.model.beds_of[part][0]
    return index, structure.beds[index - len(structure.joints)]


def strip_forces(solution: Solution, part: str) -> StripReading:
    model, (index, bed) = solution.model, bed_of(solution, part)
    frame, line = model.bodies[part], model.structure.parts[part]
    assert isinstance(frame, FrameBody) and isinstance(line, FramePart)
    on_soil = -model.system.pull_on(frame, index, solution.state.forces)
    on_soil[:, 3] -= on_soil[:, 1] * bed.underside * bed.tips
    lengths = tributary_lengths(frame.stations)[:, None, None]
    _, sliding, up, overturning = running_mean(
        frame.stations, on_soil[:, :4] / lengths, WINDOW
    ).swapaxes(0, 1)
    nodal = solution.displacements(part)
    edges = nodal[:, None, 2] + nodal[:, None, 3] * [[-line.width / 2], [line.width / 2]]
    edge_pressure = running_mean(frame.stations, -bed.modulus * edges, WINDOW)
    forces = frame_forces(solution, part)
    return StripReading(
        forces, frame.stations, -up / line.width, edge_pressure, overturning, sliding
    )


def pad_forces(solution: Solution, part: str) -> PadReading:
    model, (index, bed) = solution.model, bed_of(solution, part)
    pad = model.structure.parts[part]
    turn = np.kron(np.eye(2), pad.axes)
    on_top = np.zeros((6, len(solution.cases)))
    for each in model.joints_of[part]:
        sign = 1 if model.structure.joints[each].second == part else -1
        on_top += sign * joint_resultant(solution, each, pad.origin)
    below = pad.origin - bed.tips * bed.underside * pad.axes[2]
    assert isinstance(pad, RigidPad)
    signs = np.array([[-1, -1, 0], [1, -1, 0], [1, 1, 0], [-1, 1, 0]])
    corners = pad.origin + signs * [*pad.size, 0] / 2 @ pad.axes
    lift = pad.axes[2] @ model.bodies[part].motion(corners, solution.displacements(part))
    return PadReading(
        turn @ on_top, turn @ joint_resultant(solution, index, below), -bed.modulus * lift
    )
