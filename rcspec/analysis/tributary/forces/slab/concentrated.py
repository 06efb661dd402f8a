"""Posts, wheels and short walls on a slab: punching, and the bending that spreads them."""

import math
from collections.abc import Iterator

from rcspec import units as u
from rcspec.analysis.tributary.forces.slab.regions import LayerForces, SlabRegion
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import FloorLoads
from rcspec.forces.slab import ConcentratedLoad, LoadSet
from rcspec.geometry.distances import apart, gap
from rcspec.geometry.outlines import bounds_of, sides
from rcspec.geometry.plan import AXES, TOLERANCE, Axis, Interval, Rectangle, across, oriented, same
from rcspec.loads.actions import Patch
from rcspec.loads.cases import LIVE, CaseValues, added
from rcspec.loads.combinations import envelope
from rcspec.model.loads import MovableLoad
from rcspec.model.members import Slab

# A line load longer than this many thicknesses shears the slab one way, and cannot punch it.
_SHORT_LINE = 10


@formula("m_t", says="Sagging across the span, which spreads the load")
def spreading_moment(P: u.Force) -> u.MomentPerWidth:
    """Shared over 0.6 L, a load bends the slab by P·0.6L/8, on half the span's length."""
    return 0.15 * P


class SpreadingStrip(SlabRegion):
    """The bars across a one-way span, which give a concentrated load its effective width."""

    where = "under a concentrated load"

    def __init__(self, way: Axis, loads: list[CaseValues]) -> None:
        self.ways, self._loads = (way,), loads

    def load(self, factors: LoadSet) -> float:
        return max(envelope(factors, load).magnitude for load in self._loads)

    def forces(self, sheet: Sheet, factors: LoadSet) -> list[LayerForces]:
        moment = sheet.let(spreading_moment, self.load(factors))
        return [LayerForces(self.ways[0], self.where, moment, 0.0, 0.0)]


class Concentrated:
    def __init__(self, slab: Slab, carried: FloorLoads) -> None:
        self._slab, self._carried = slab, carried
        self._supports: list[Rectangle] = []
        self._free_edges: list[tuple[Axis, Rectangle]] = []  # and the way that leads off each
        self._bays: list[tuple[Axis, Rectangle]] = []  # what spans one way
        if slab.area and not carried.panels:
            # Every side counts as free, whichever way it lies.
            self._free_edges = [
                (way, bounds_of(side))
                for side in sides(slab.outline)
                for way in AXES
                if bounds_of(side).on(across(way)).length > TOLERANCE
            ]
        elif slab.area:
            self._survey(slab.area)
        elif carried.strips:
            self._survey_alone()
        self._patches = [
            patch
            for patch in carried.patches
            if patch.shape != "area"
            and patch.force.is_checked
            and not any(all(map(held.holds, patch.place.corners)) for held in self._supports)
        ]
        self.loads = [*self._standing(), *map(self._rolling, carried.movable)]

    def _survey(self, area: Rectangle) -> None:
        for panel in self._carried.panels:
            for way in AXES:
                if panel.way == way:
                    self._bays.append((way, panel.place))
                beside = panel.place.on(across(way))
                for edge, at in zip(panel.sides(way), panel.place.on(way), strict=True):
                    line = oriented(way, Interval(at - edge.width / 2, at + edge.width / 2), beside)
                    if edge.on:
                        self._supports.append(line)
                    elif any(same(at, end) for end in area.on(way)):
                        self._free_edges.append((way, line))

    def _survey_alone(self) -> None:
        line, half = self._carried.strips[0].line, (self._slab.given_length or math.inf) / 2
        width = Interval(-half, half)
        self._bays = [("x", Rectangle(along, width)) for along, _ in line.segments]
        self._supports = [Rectangle(Interval(b.at, b.at), width) for b in line.supports]
        for end, segment in ((0.0, line.segments[0]), (line.length, line.segments[-1])):
            if segment.overhang and not any(same(end, b.at) for b in line.supports):
                self._free_edges.append(("x", Rectangle(Interval(end, end), width)))
        if self._slab.given_length:
            whole = Interval(0.0, line.length)
            self._free_edges += [("y", Rectangle(whole, Interval(side, side))) for side in width]

    def _standing(self) -> Iterator[ConcentratedLoad]:
        """Loads within the slab's thickness of one another punch together."""
        thickness = self._slab.thickness
        short = [
            (patch, footprint(patch))
            for patch in self._patches
            if _length(patch) <= _SHORT_LINE * thickness and not self._crosses_a_bay(patch)
        ]
        for patch, place in short:
            force = added(other.force for other, near in short if apart(place, near) < thickness)
            size = place.x.length, place.y.length
            room = self._room(place, "x"), self._room(place, "y")
            yield ConcentratedLoad(patch.origin.name, force, size, room, place)

    def _crosses_a_bay(self, patch: Patch) -> bool:
        """Whether it is a line right across a one-way span, which has nowhere to spread to."""
        if patch.shape != "line" or not self._slab.area:
            return patch.shape == "line"
        whole = self._slab.area
        return any(
            patch.place.on(across(way)).length >= whole.on(across(way)).length - TOLERANCE
            for way, _ in self._bays
        )

    def _room(self, place: Rectangle, way: Axis) -> float:
        edges = [edge for leads, edge in self._free_edges if leads == way]
        beside = place.on(across(way))
        return min(
            (
                gap(place.on(way), other.on(way))
                for other in edges + [o for o in self._slab.openings if _faces(o, place, way)]
                if gap(beside, other.on(across(way))) < self._slab.thickness / 2
            ),
            default=math.inf,
        )

    def _rolling(self, load: MovableLoad) -> ConcentratedLoad:
        """At a free edge if there is one, and at a free corner if there may be one."""
        open_sides = len({way for way, _ in self._free_edges}) + bool(self._slab.openings)
        room = (0.0 if open_sides else math.inf, 0.0 if open_sides > 1 else math.inf)
        force = _wheels_within(load, load.contact + self._slab.thickness)
        return ConcentratedLoad(load.name, force, (load.contact, load.contact), room, None)

    def spreading(self) -> list[SpreadingStrip]:
        loads: dict[Axis, list[CaseValues]] = {}
        for way, bay in self._bays:
            span = bay.on(way).length
            wheels = added(_wheels_within(load, span / 4) for load in self._carried.movable)
            inside = [p for p in self._patches if apart(p.place, bay) <= TOLERANCE]
            spread = [p for p in inside if not self._crosses_a_bay(p)]
            groups = [
                added(_heaviest(o, span / 2) for o in spread if apart(p.place, o.place) < span / 4)
                for p in spread
            ]
            if groups or wheels:
                found = [group.plus(wheels) for group in groups] or [wheels]
                loads.setdefault(across(way), []).extend(found)
        return [SpreadingStrip(way, loads[way]) for way in AXES if way in loads]


def _length(patch: Patch) -> float:
    return patch.place.x.length + patch.place.y.length


def footprint(patch: Patch) -> Rectangle:
    pairs = zip(patch.place, patch.contact, strict=True)
    return Rectangle(*(Interval(low - size / 2, high + size / 2) for (low, high), size in pairs))


def _faces(opening: Rectangle, place: Rectangle, way: Axis) -> bool:
    """Whether it lies ahead along this way, more than it lies beside."""
    return not opening.on(way).holds(place.on(way).middle, 0.0)


def _heaviest(patch: Patch, length: float) -> CaseValues:
    """The most that so long a piece of it weighs."""
    if patch.shape == "point" or _length(patch) <= length:
        return patch.force
    return max(patch.first, patch.last, key=lambda end: abs(end.total)).times(length)


def _wheels_within(load: MovableLoad, reach: float) -> CaseValues:
    """One wheel, with its fellows so near on either side."""
    wheels = min(load.count, 1 + 2 * int(reach / load.spacing)) if load.spacing else load.count
    return LIVE.of(load.force * wheels)
