"""Sharing out the joints, so that every part of the concrete is in one member and one pour."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from rcspec.construction.bulk import Bulk, Members, loose_bulk
from rcspec.construction.concrete import concrete_of
from rcspec.geometry.plan import TOLERANCE, Interval, same
from rcspec.geometry.polyhedra import Face, Polyhedron, carved, extruded
from rcspec.geometry.solids import Solid
from rcspec.geometry.space import UP, Box, SpatialIndex, dot
from rcspec.model.building import Building
from rcspec.model.members import Beam, Column, Floor, Member, Slab, Stair, VerticalMember, Wall
from rcspec.model.pours import ONE_FLOOR, in_order

_ROUND = 24  # sides
_FLAT = math.sqrt(0.5)  # a face whose normal is more nearly vertical is a top or a soffit


class Part(NamedTuple):
    """A member, or one lift of it."""

    member: str
    pour: int | None


class Casting:
    """A joint goes to the earlier pour, but a wall or column stops under what rests on it."""

    def __init__(self, building: Building, members: Members) -> None:
        self._members, self._built = members, building.members
        self._solids, self._pours = building.layout.solids, building.pours
        self._cylinders: dict[Part, Box] = {}
        cells = defaultdict[Part, list[Polyhedron]](list)
        for name, solids in concrete_of(building.layout, members).items():
            for part, height in self._lifts(name):
                if solids[0].round:
                    x, y, z = solids[0].bounds
                    self._cylinders[part] = Box(x, y, z.overlap(height) or z)
                else:
                    whole = (cell for solid in solids for cell in solid.cells)
                    cells[part] += (piece for cell in whole for piece in _between(cell, height))
        for name, joint in list(self._joints(building, cells)):
            cells[Part(name, self._pours.of(name))].append(joint)
        resting = SpatialIndex(
            (cell.bounds, (part.member, cell))
            for part in sorted(cells, key=self._precedence)
            if isinstance(self._built[part.member], Slab | Beam)
            for cell in cells[part]
        )
        self._cast = SpatialIndex[tuple[Part, Polyhedron]]()
        self._pieces: dict[Part, list[Polyhedron]] = {}
        for part in sorted(cells, key=self._precedence):
            self._pieces[part] = []
            for cell in cells[part]:
                above = resting.within(cell.bounds, -TOLERANCE)
                taken = [each for other, each in above if self._rests_on(other, part.member)]
                taken += [piece for _, piece in self._cast.within(cell.bounds, -TOLERANCE)]
                for piece in carved(cell, taken):
                    self._pieces[part].append(piece)
                    self._cast.add(piece.bounds, (part, piece))

    def _lifts(self, name: str) -> Iterator[tuple[Part, Interval]]:
        foot = -math.inf
        for top, pour in self._pours.lifts(name):
            yield Part(name, pour), Interval(foot, top)
            foot = top

    def _joints(
        self, building: Building, cells: Mapping[Part, list[Polyhedron]]
    ) -> Iterator[tuple[str, Polyhedron]]:
        """A floor is cast right across the column that it rests on, and a beam through a wall."""
        for name, over in self._solids.items():
            for support in sorted(building.graph.supports[name]) if over.is_concrete else ():
                under = self._solids.get(support)
                if not (under and under.is_concrete and self._rests_on(name, support)):
                    continue
                place = (over.box.overlap(under.box) or under.box).centre
                zone = Solid.flat(under.box.grown(1.0).corners, over.at(place).height)
                if isinstance(under.member, Wall):
                    if not (over.run and under.run and over.is_level) or over.run.is_parallel(
                        under.run
                    ):
                        continue
                    reach = Interval(-under.width, over.run.length + under.width)
                    zone = Solid.flat(over.run.band(reach, over.width), over.height)
                elif not over.is_level:
                    continue
                for part, _ in self._lifts(support):
                    own = (
                        [_prism(self._cylinders[part])] if part in self._cylinders else cells[part]
                    )
                    yield from (
                        (name, shared) for cell in own for shared in _shared(cell, zone.cells)
                    )

    def _precedence(self, part: Part) -> tuple[float, bool, str]:
        return in_order(part.pour), not isinstance(self._built[part.member], Floor), part.member

    def _rests_on(self, name: str, support: str) -> bool:
        member, below = self._built[name], self._built[support]
        if not (isinstance(member, Slab | Beam) and isinstance(below, VerticalMember)):
            return False
        over, under = self._solids[name], self._solids[support]
        place = (over.box.overlap(under.box) or under.box).centre
        if under.run:
            place = under.run.point_at(under.run.locate(place)[0])
        level, joints = over.at(place).height.high, self._pours.lifts(support)[:-1]
        at_joint = any(-TOLERANCE <= lift.top - level <= ONE_FLOOR for lift in joints)
        return at_joint or same(level, under.at(place).height.high)

    def pieces(self) -> dict[str, list[Polyhedron]]:
        """By member, each within one lift. A round column is a prism of the same area."""
        pieces = defaultdict[str, list[Polyhedron]](list)
        for part, own in self._pieces.items():
            pieces[part.member] += own
        for part, cylinder in self._cylinders.items():
            whole = _prism(cylinder)
            met = self._cast.within(whole.bounds, -TOLERANCE)
            pieces[part.member] += carved(whole, (piece for _, piece in met))
        return dict(pieces)

    def _loose(self, part: Part) -> Bulk:
        member = self._built[part.member]
        if isinstance(member, Column) and part in self._cylinders:
            member = replace(member, height=self._cylinders[part].z.length)
        return loose_bulk(member, self._members)

    def net(self) -> dict[Part, float]:
        volumes = {
            part: sum(piece.volume for piece in self._pieces[part])
            if part in self._pieces
            else self._loose(part).volume
            for name in self._built
            for part, _ in self._lifts(name)
        }
        for part, bounds in self._cylinders.items():
            for other, piece in self._cast.within(bounds, -TOLERANCE):
                later = max(part, other, key=self._precedence)
                loser = part if self._rests_on(other.member, part.member) else later
                volumes[loser] -= piece.volume_in_cylinder(bounds)
        return volumes

    def volumes(self) -> dict[str, float]:
        """Net, by member."""
        volumes = dict.fromkeys(self._built, 0.0)
        for part, volume in self.net().items():
            volumes[part.member] += volume
        return volumes

    def bulks(self) -> dict[Part, Bulk]:
        """Net volumes and contact areas."""
        bulks = {}
        for part, volume in self.net().items():
            if part not in self._pieces:
                bulks[part] = self._loose(part)._replace(volume=volume)
                continue
            member = self._built[part.member]
            faces = [face for piece in self._pieces[part] for face in piece.faces]
            sides = sum(self._bare(part, f) for f in faces if abs(f.normal[2]) <= _FLAT)
            soffit = sum(self._bare(part, f) for f in faces if _is_soffit(member, f))
            bulks[part] = Bulk(volume, sides, soffit)
        return bulks

    def _bare(self, part: Part, face: Face) -> float:
        """The area of a face that no concrete holds as it is poured."""
        sheet = Polyhedron([face])
        against = (
            extruded(other, -1.0, 1.0)
            for beside, piece in self._cast.within(sheet.bounds, 2 * TOLERANCE)
            if in_order(beside.pour) <= in_order(part.pour)
            for other in piece.faces
            if dot(face.normal, other.normal) < 1e-9 - 1
            and abs(face.offset + other.offset) <= 2 * TOLERANCE
        )
        return sum(each.faces[0].area for each in carved(sheet, against))


def _prism(cylinder: Box) -> Polyhedron:
    """Of the same area."""
    (x, y, z), turn = cylinder, math.tau / _ROUND
    radius = x.length / 2 * math.sqrt(turn / math.sin(turn))
    ways = ((math.cos(n * turn), math.sin(n * turn)) for n in range(_ROUND))
    foot = [(x.middle + radius * c, y.middle + radius * s, z.low) for c, s in ways]
    return extruded(Face(UP, foot), 0.0, z.length)


def _shared(cell: Polyhedron, others: Iterable[Polyhedron]) -> Iterator[Polyhedron]:
    for other in others:
        core = cell
        for face in other.faces:
            low, high = core.reach(face.normal)
            if low >= face.offset - TOLERANCE:
                break
            if high > face.offset + TOLERANCE:
                core = core.split(face.normal, face.offset)[0]
        else:
            yield core


def _between(cell: Polyhedron, height: Interval) -> Iterator[Polyhedron]:
    low, high = cell.bounds.z
    if low < height.high - TOLERANCE and high > height.low + TOLERANCE:
        if high > height.high + TOLERANCE:
            cell = cell.split(UP, height.high)[0]
        yield cell.split(UP, height.low)[1] if low < height.low - TOLERANCE else cell


def _is_soffit(member: Member, face: Face) -> bool:
    """Footings and slabs on grade are cast on the ground, and a wall on what it stands on."""
    if face.normal[2] >= -_FLAT:
        return False
    if isinstance(member, Wall):
        return not any(same(face.corners[0][2], level) for _, level in member.bases)
    return isinstance(member, Slab | Beam | Stair)
