"""A structure cut into elements: a body for each part, and links for each joint and bed."""

from collections.abc import Mapping

import numpy as np

from rcspec.analysis.elastic.structure import (
    FramePart,
    Idealisation,
    ModelPart,
    PartJoint,
    PlatePart,
    RigidPad,
    SoilBed,
)
from rcspec.cache import cached
from rcspec.mechanics.fem.arrays import Array, tributary_lengths
from rcspec.mechanics.fem.bodies import FrameBody, MeshedBody, ShellBody
from rcspec.mechanics.fem.links import LinkSet, along_line, at_points, stations_along
from rcspec.mechanics.fem.mesher import mesh_polygon
from rcspec.mechanics.fem.spacing import filled, key_places
from rcspec.mechanics.fem.system import System

_SHORTEST_ELEMENT = 2.0
_MEETS = 12.0
_ACROSS_A_BED = np.polynomial.legendre.leggauss(6)


class MeshedParts:
    """`loaded` has the places of each part's point and line loads, which get nodes."""

    def __init__(
        self, structure: Idealisation, loaded: Mapping[str, list[Array]], size: float
    ) -> None:
        self.structure, self._loaded, self.size = structure, loaded, size
        self.joints_of: dict[str, list[int]] = {name: [] for name in structure.parts}
        for index, joint in enumerate(structure.joints):
            for name in {joint.first, joint.second} & structure.parts.keys():
                self.joints_of[name].append(index)

        # Plates come first, as a frame takes its nodes from the plates along it.
        self.bodies: dict[str, MeshedBody] = {}
        for part in sorted(
            structure.parts.values(), key=lambda part: not isinstance(part, PlatePart)
        ):
            self.bodies[part.name] = self._body(part)
        self.loose = self._loose()
        links = [*map(self._joint_links, structure.joints), *map(self._bed_links, structure.beds)]
        self.system = System(list(self.bodies.values()), links)

    def _body(self, part: ModelPart) -> MeshedBody:
        joints = [self.structure.joints[index] for index in self.joints_of[part.name]]
        if isinstance(part, PlatePart):
            return self._shell(part, joints)
        if isinstance(part, FramePart):
            return FrameBody(part.origin, part.axes, self._stations(part, joints), part.section)
        return MeshedBody(part.origin, part.axes)

    def _shell(self, plate: PlatePart, joints: list[PartJoint]) -> ShellBody:
        lines = [joint.points for joint in joints if joint.line]
        points = [point for joint in joints if not joint.line for point in joint.points]
        if not plate.joists and plate.kind != "wall":
            lines += [places for places in self._loaded[plate.name] if len(places) == 2]
            points += [places[0] for places in self._loaded[plate.name] if len(places) == 1]
        flat = [plate.local(np.reshape(each, (-1, 3)))[:, :2] for each in (lines, points)]
        size = self.size
        if plate.kind == "mat":  # a small one needs more springs, to find where it lifts
            size = float(np.clip(np.sqrt(plate.region.area) / 12, size / 3, size))
        mesh = mesh_polygon(plate.region, size, flat[0].reshape(-1, 2, 2), flat[1])
        return ShellBody(
            plate.origin, plate.axes, mesh, plate.membrane, plate.flexure, plate.bracing
        )

    def _stations(self, line: FramePart, joints: list[PartJoint]) -> Array:
        def along(places: list[Array]) -> Array:
            return line.local(np.vstack([line.origin, *places]))[:, 0].clip(0, line.length)

        shared = []
        for joint in joints:
            other = self.bodies.get(joint.first if joint.second == line.name else joint.second)
            if joint.line and isinstance(other, ShellBody):
                stations = stations_along(other, *joint.points)
                shared.append(joint.points[0] + np.outer(stations, joint.axes[0]))
        ranks = [
            [joint.points for joint in joints if not joint.line],
            shared,
            self._loaded[line.name],
        ]
        ends = (np.array([0.0, line.length]), 0.0)
        keys = key_places([ends, *((along(places), _SHORTEST_ELEMENT) for places in ranks)])
        size = self.size if shared else min(self.size, max(line.length / 4, _SHORTEST_ELEMENT))
        return filled(keys, size)

    def _joint_links(self, joint: PartJoint) -> LinkSet:
        first = self.bodies[joint.first]
        second = self.bodies.get(joint.second)
        if not joint.line:
            return at_points(first, second, joint.points, joint.axes)
        leader = self.bodies[self._leader(joint)]
        return along_line(first, second, joint.points, joint.axes, leader, self._crossings(joint))

    def _leader(self, joint: PartJoint) -> str:
        """The links lie at a floor's nodes, or else at the upper wall's or the coarser mesh's."""
        plates = [
            n for n in (joint.first, joint.second) if isinstance(self.bodies.get(n), ShellBody)
        ]
        floors = [name for name in plates if self.structure.parts[name].kind != "wall"]
        if floors or joint.bears or len(plates) < 2:
            return [*floors, *plates, joint.first][0]
        found = {name: stations_along(self.bodies[name], *joint.points).round(2) for name in plates}
        return min(plates, key=lambda name: (len(found[name]), found[name].tolist()))

    def _crossings(self, joint: PartJoint) -> Array:
        """The distances along a line at which other joints of its two parts meet it."""
        indices = {i for name in (joint.first, joint.second) for i in self.joints_of.get(name, ())}
        others = [self.structure.joints[index] for index in indices]
        pairs = [j.points for j in others if j.line]
        pairs += [np.array([point, point]) for j in others if not j.line for point in j.points]
        starts, ends = ((np.array(pairs) - joint.points[0]) @ joint.axes.T).swapaxes(0, 1)
        ways = ends - starts
        sideways = (ways[:, 1:] ** 2).sum(axis=1)
        parts = -(starts[:, 1:] * ways[:, 1:]).sum(axis=1) / np.maximum(sideways, 1e-6)
        nearest = starts + parts.clip(0, 1)[:, None] * ways
        meets = np.linalg.norm(nearest[:, 1:], axis=1) <= _MEETS
        return np.asarray(nearest[meets & (ways[:, 0] ** 2 <= 100 * sideways), 0])

    def _bed_links(self, bed: SoilBed) -> LinkSet:
        part, body = self.structure.parts[bed.part], self.bodies[bed.part]
        places, weights = _ACROSS_A_BED
        if isinstance(body, ShellBody):
            points, areas = body.nodes, body.mesh.node_areas
        elif isinstance(body, FrameBody) and isinstance(part, FramePart):
            points = body.nodes[:, None] + np.outer(places * part.width / 2, part.axes[1])
            areas = np.outer(tributary_lengths(body.stations), weights * part.width / 2)
        else:
            assert isinstance(part, RigidPad)
            x, y = (
                np.outer(places * side / 2, axis)
                for side, axis in zip(part.size, part.axes, strict=False)
            )
            points = part.origin + x[:, None] + y
            areas = np.outer(weights, weights) * np.prod(part.size) / 4
        points = points.reshape(-1, 3) - bed.tips * bed.underside * part.axes[2]
        return at_points(body, None, points, part.axes, areas.ravel())

    def _loose(self) -> list[str]:
        """The parts that no chain of joints ties to the soil or to a fixed support."""
        joints, parts = self.structure.joints, self.structure.parts
        held = [bed.part for bed in self.structure.beds]
        held += [j.first for j in joints if j.second not in parts and not j.strut]
        left = set(parts) - set(held)
        for name in held:
            ends = {
                end for i in self.joints_of[name] for end in (joints[i].first, joints[i].second)
            }
            held += ends & left
            left -= ends
        return sorted(left)


@cached
def meshed(structure: Idealisation, loaded: Mapping[str, list[Array]], size: float) -> MeshedParts:
    return MeshedParts(structure, loaded, size)
