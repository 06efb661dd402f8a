"""The floors that act together in their plane, and the walls and columns that each one meets."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcspec import units as u
from rcspec.geometry.outlines import area_of, bounds_of, centroid_of, holds
from rcspec.geometry.plan import (
    Axis,
    Interval,
    Point,
    Rectangle,
    between,
    point,
    prevailing_axes,
    same,
)
from rcspec.model.building import Building
from rcspec.model.graph import groups
from rcspec.model.layout import COLUMN, WALL
from rcspec.model.members import (
    Column,
    Deck,
    Floor,
    Footing,
    GroundSlab,
    Mat,
    Member,
    Slab,
    Spanning,
    Stair,
    VerticalMember,
    Wall,
)

SAME_JOINT = 18 * u.INCH  # floors and beams this close in level meet a member at one joint
_NEAR = 2 * u.FOOT
_LANDING = 0.25  # of the largest floor's area


@dataclass(eq=False)
class Diaphragm:
    floors: list[Floor]
    guests: list[Floor] = field(default_factory=list)  # those that lean on it, unbraced themselves

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(floor.id for floor in self.floors)

    @property
    def name(self) -> str:
        return " and ".join(self.names)

    @property
    def is_rigid(self) -> bool:
        return isinstance(self.floors[0], Slab)

    @cached_property
    def area(self) -> float:
        return sum(area_of(floor.outline) for floor in self.floors)

    @cached_property
    def level(self) -> float:
        """The mean, where it slopes."""
        facets = [facet for floor in self.floors for facet in floor.facets]
        moments = (area_of(f.outline) * f.plane.at(*centroid_of(f.outline)) for f in facets)
        return sum(moments) / sum(area_of(facet.outline) for facet in facets)

    @cached_property
    def box(self) -> Rectangle:
        return bounds_of(corner for floor in self.floors for corner in floor.outline)

    def level_near(self, place: Point) -> float | None:
        near = (f for f in (*self.floors, *self.guests) if holds(f.outline, place, _NEAR))
        return next((floor.level_at(place) for floor in near), None)


class Contact(NamedTuple):
    """Where a floor meets a wall or column."""

    member: VerticalMember
    floor: Floor
    level: float
    along: Interval  # by distance from a wall's start


class SwayingStructure(NamedTuple):
    """What moves together, above its footings."""

    members: list[Member]
    diaphragms: list[Diaphragm]  # from the top down

    @property
    def base(self) -> float:
        return min(lowest_base(each) for each in self.members if isinstance(each, VerticalMember))


def lowest_base(member: VerticalMember) -> float:
    return min(level for _, level in member.bases) if isinstance(member, Wall) else member.base


def middle(member: VerticalMember) -> Point:
    if isinstance(member, Wall) and member.run:
        return member.run.point_at(member.length / 2)
    assert isinstance(member, Column) and member.at
    return member.at


def bracing_ways(member: VerticalMember) -> list[Point]:
    """A wall resists along itself, and a concrete column both ways. A post only leans."""
    if isinstance(member, Wall):
        return [member.run.direction] if member.run and not member.infill else []
    return [Point(1.0, 0.0), Point(0.0, 1.0)] if member.material == "concrete" else []


def motion(at: Point, way: Point, about: Point) -> tuple[float, float, float]:
    """Along `way`, for a body that moves along x, along y, and turns by a unit at 10 ft."""
    return *way, ((at.x - about.x) * way.y - (at.y - about.y) * way.x) / (10 * u.FOOT)


def free_motion(members: Iterable[VerticalMember], about: Point) -> str:
    """How a floor on these could move unresisted, or else nothing."""
    rows = [motion(middle(each), way, about) for each in members for way in bracing_ways(each)]
    ways = np.array([*rows, (0.0, 0.0, 0.0)])
    sizes, modes = np.linalg.eigh(ways[:, :2].T @ ways[:, :2])
    if sizes[0] < 1e-3:
        return f"along {'xy'[int(np.argmax(abs(modes[:, 0])))]}" if rows else "either way"
    return "in torsion" if np.linalg.eigvalsh(ways.T @ ways)[0] < 1e-3 else ""


class Floors:
    """A building's diaphragms, by structure. Wind and earthquake act along its `axes`."""

    def __init__(self, building: Building) -> None:
        self.building, graph = building, building.graph
        lines: list[Wall | Spanning] = [*building.of_kind(Wall), *building.of_kind(Spanning)]
        self.axes = prevailing_axes([each.run for each in lines if each.run])
        floors = [f for f in building.of_kind(Floor) if f.id in graph.outlines]
        self.contacts: defaultdict[str, list[Contact]] = defaultdict(list)  # by member
        for contact in (each for floor in floors for each in self._contacts_of(floor)):
            self.contacts[contact.member.id].append(contact)
        together = list(self._acting_together(floors))
        joined = groups((floor.id for floor in floors), together)
        found = [
            Diaphragm([floor for floor in floors if floor.id in names])
            for names in {min(group): group for group in joined.values()}.values()
        ]
        found.sort(key=lambda each: (-round(each.level, 3), each.names))
        self.of_floor = {name: each for each in found for name in each.names}
        self.unheld: dict[Diaphragm, str] = {}
        self.structures = [
            SwayingStructure(members, self._braced([d for d in found if d.floors[0].id in names]))
            for names in self._joined(together)
            for members in [[building.members[name] for name in sorted(names)]]
            if any(isinstance(member, VerticalMember) for member in members)
        ]
        self.diaphragms = [each for structure in self.structures for each in structure.diaphragms]

    def way(self, axis: Axis) -> Point:
        return self.axes.to_plan(point(axis, 1.0, 0.0))

    def extent(self, diaphragm: Diaphragm) -> Rectangle:
        """In its `axes`."""
        return bounds_of((at for floor in diaphragm.floors for at in floor.outline), self.axes)

    def meeting(self, diaphragm: Diaphragm) -> list[VerticalMember]:
        names = diaphragm.names
        found = self.contacts.values()
        return [each[0].member for each in found if any(c.floor.id in names for c in each)]

    def is_grounded(self, member: Member) -> bool:
        under = (self.building.members[name] for name in self.building.graph.supports[member.id])
        return any(isinstance(each, Footing | Mat | GroundSlab) for each in under)

    def stands_on(self, member: VerticalMember) -> VerticalMember | None:
        """The wall under most of a wall, or the column under a column."""
        rank = WALL if isinstance(member, Wall) else COLUMN
        holds = [f for f in self.building.graph.footholds[member.id] if f.rank == rank]
        longest = max(holds, key=lambda foothold: foothold.along.length, default=None)
        under = self.building.members[longest.on] if longest else None
        return under if isinstance(under, VerticalMember) else None

    def near(self, place: Point, elevation: float) -> Diaphragm | None:
        """The floor that something at this place stands on or beside, concrete before timber."""
        levels = ((each, each.level_near(place)) for each in self.diaphragms)
        found = [each for each, z in levels if z is not None and abs(z - elevation) <= _NEAR]
        return max(found, key=lambda each: each.is_rigid, default=None)

    def _contacts_of(self, floor: Floor) -> Iterator[Contact]:
        graph, members = self.building.graph, self.building.members
        outline = graph.outlines[floor.id]
        reached = {column.id for column in outline.columns}
        beams = []
        for solid, line in outline.bearings:
            if isinstance(wall := solid.member, Wall) and wall.run:
                along = between(*(wall.run.locate(end)[0] for end in line))
                levels = [floor.level_at(line.point_at(line.length * n / 6)) for n in (1, 3, 5)]
                yield Contact(wall, floor, sum(levels) / 3, along)
            else:
                beams.append(solid.id)
        for name in beams:
            reached |= graph.supports[name]
            under = sorted(graph.supports[name] - set(beams))
            beams += [on for on in under if isinstance(members[on], Spanning)]
        for column in (members[name] for name in sorted(reached)):
            if isinstance(column, Column) and column.at and holds(floor.outline, column.at, _NEAR):
                yield Contact(column, floor, floor.level_at(column.at), Interval(0.0, 0.0))

    def _acting_together(self, floors: list[Floor]) -> Iterator[tuple[str, str]]:
        """Slabs that meet, and decks that meet in one surface."""
        pairs = [
            (floor, other.member)
            for floor in floors
            for other in self.building.graph.outlines[floor.id].floors
        ]
        pairs += [
            (first.floor, second.floor)
            for contacts in self.contacts.values()
            for first in contacts
            for second in contacts
            if abs(first.level - second.level) <= SAME_JOINT
        ]
        for first, second in pairs:
            if isinstance(first, Deck) and isinstance(second, Deck):
                if first.surface == second.surface and same(first.level or 0, second.level or 0):
                    yield first.id, second.id
            elif isinstance(first, Slab) and isinstance(second, Slab):
                yield first.id, second.id

    def _joined(self, floors: list[tuple[str, str]]) -> list[set[str]]:
        building, graph = self.building, self.building.graph
        above = [
            name
            for name, solid in building.layout.solids.items()
            if not isinstance(solid.member, Mat | GroundSlab)
        ]
        joints = [*floors, *((name, on) for name in above for on in graph.supports[name])]
        walls = (wall.id for wall in building.of_kind(Wall) if wall.run)
        joints += [(name, other.id) for name in walls for other in graph.walls_meeting(name)]
        return list({min(group): group for group in groups(above, joints).values()}.values())

    def _braced(self, diaphragms: list[Diaphragm]) -> list[Diaphragm]:
        """A landing, or a floor that lacks walls one way, leans on the nearest that is no lower."""
        loose = {each: free_motion(self.meeting(each), each.box.centre) for each in diaphragms}
        graph, largest = self.building.graph, max((each.area for each in diaphragms), default=0.0)
        stairs = (stair for stair in self.building.of_kind(Stair) if stair.run)
        landed = {end.slab.id for s in stairs for end in graph.flights[s.id] if end.slab}
        for each in diaphragms:
            if landed & set(each.names) and each.area < _LANDING * largest:
                loose[each] = loose[each] or "as a landing"
        kept = []
        for each in diaphragms:
            hosts = [
                other
                for other in diaphragms
                if loose[each] and not loose[other] and other.level >= each.level - _NEAR
                if other.box.grown(2 * _NEAR).overlap(each.box)
            ]
            if hosts:
                hosts[-1].guests += each.floors
                self.of_floor |= dict.fromkeys(each.names, hosts[-1])
                continue
            kept.append(each)
            if how := loose[each].removesuffix("as a landing"):
                self.unheld[each] = how
        return kept
