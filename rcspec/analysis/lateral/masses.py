"""The weight that moves with each diaphragm. Each piece goes to the nearest floor or the ground."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise, product

import numpy as np

from rcspec import units as u
from rcspec.analysis.lateral.diaphragms import (
    Diaphragm,
    Floors,
    SwayingStructure,
    lowest_base,
    middle,
)
from rcspec.claims.lateral import Mass, Names
from rcspec.forces.member_loads import MemberLoads
from rcspec.geometry.outlines import area_of, bounds_of, centroid_of, holds, shared_parts
from rcspec.geometry.plan import Centreline, Interval, Point, Rectangle, distinct
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.loads.cases import SNOW, CaseValues
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.graph import groups
from rcspec.model.loads import AppliedLoad, AreaLoad, LineLoad, PointLoad
from rcspec.model.members import Floor, Member, Spanning, Stair, VerticalMember, Wall

Holder = tuple[float, Diaphragm | None]  # an elevation, and what holds it there; None is the ground
Piece = tuple[Point, Interval, float]  # a place, the heights that it fills, and its share
_CELLS, _STRIP = 8, 3 * u.FOOT


def cells_of(floor: Floor) -> list[tuple[Point, float]]:
    """Centroids and areas. A hole's is negative."""
    xs, ys = (np.linspace(*side, _CELLS + 1).tolist() for side in bounds_of(floor.outline))
    boxes = [Rectangle(Interval(*x), Interval(*y)) for x, y in product(pairwise(xs), pairwise(ys))]
    if floor.is_rectangular and not floor.axes.is_turned:
        cells = [(box.centre, box.area) for box in boxes]
    else:
        parts = (part for box in boxes for part in shared_parts(floor.outline, box.corners))
        cells = [(centroid_of(part), area_of(part)) for part in parts]
    return [*cells, *((centroid_of(hole), -area_of(hole)) for hole in floor.holes)]


def strips_of(length: float, *cuts: float) -> list[Interval]:
    count = math.ceil(length / _STRIP)
    ends = distinct([*(length * n / count for n in range(count + 1)), *cuts])
    return [Interval(*pair) for pair in pairwise(end for end in ends if 0 <= end <= length + 1e-9)]


def halved(holders: list[Holder], heights: Interval) -> Iterator[tuple[Diaphragm | None, Interval]]:
    """The part of a height that is nearest to each holder."""
    holders = sorted(holders, key=lambda holder: holder[0])
    cuts = [-math.inf, *((a + b) / 2 for (a, _), (b, _) in pairwise(holders)), math.inf]
    for (_, holder), (low, high) in zip(holders, pairwise(cuts), strict=True):
        is_within = low < heights.high <= high if not heights.length else low < heights.high
        if is_within and heights.low <= high:
            yield holder, Interval(max(low, heights.low), min(high, heights.high))


class Masses:
    """`points` has a row of x, y and weight for each piece."""

    def __init__(
        self, floors: Floors, carried: Mapping[str, MemberLoads], snow: Callable[[float], float]
    ) -> None:
        self.floors, self._snow = floors, snow
        verticals = [m for m in floors.building.of_kind(VerticalMember) if not m.stands_alone]
        stacked = ((each.id, on.id) for each in verticals if (on := floors.stands_on(each)))
        self._stacks = groups((each.id for each in verticals), stacked)
        self.pieces = tuple(
            Mass(member.id, holder.names if holder else (), at, heights, weight)
            for structure in floors.structures
            for member in structure.members
            for holder, at, heights, weight in self._weigh(member, carried[member.id], structure)
        )
        rows: defaultdict[Names, list[tuple[float, ...]]] = defaultdict(list)
        for piece in self.pieces:
            rows[piece.holder].append((*piece.at, piece.weight))
        self.points: dict[Diaphragm, Array] = {
            d: np.array([*rows[d.names], (*d.box.centre, 1e-9)]) for d in floors.diaphragms
        }

    def weight(self, diaphragm: Diaphragm) -> float:
        return float(self.points[diaphragm][:, 2].sum())

    def centre(self, diaphragm: Diaphragm) -> Point:
        rows = self.points[diaphragm]
        return Point(*(rows[:, 2] @ rows[:, :2] / rows[:, 2].sum()).tolist())

    def pushed(self, diaphragm: Diaphragm, x: float, y: float, torsion: float = 0.0) -> Array:
        """A force and a torque about the centre of mass, shared by weight: rows of x, y, Fx, Fy."""
        rows = self.points[diaphragm]
        shares, arms = rows[:, 2] / rows[:, 2].sum(), rows[:, :2] - self.centre(diaphragm)
        spin = torsion / (shares @ (arms**2).sum(axis=1) or 1.0)
        forces = shares * (x - spin * arms[:, 1]), shares * (y + spin * arms[:, 0])
        return np.column_stack([rows[:, :2], *forces])

    def holders(self, member: Member, at: Point, structure: SwayingStructure) -> list[Holder]:
        """The floors that meet it, or meet the walls or columns that it is stacked with."""
        floors = self.floors
        if not isinstance(member, VerticalMember) or (isinstance(member, Wall) and member.infill):
            levels = [(each.level_near(at), each) for each in structure.diaphragms]
            near: list[Holder] = [(z, each) for z, each in levels if z is not None]
            near = near or [(each.level, each) for each in structure.diaphragms]
            lowest = min((z for z, _ in near), default=math.inf)
            ground = floors.building.ground
            return [*near, (ground if structure.base < ground < lowest else structure.base, None)]
        found: list[Holder] = []
        for name in sorted(self._stacks[member.id]):
            each, contacts = floors.building.members[name], floors.contacts.get(name, [])
            assert isinstance(each, VerticalMember)
            covering = [c for c in contacts if holds(c.floor.outline, at, u.FOOT)]
            found += [(c.level, floors.of_floor[c.floor.id]) for c in covering or contacts]
            if floors.is_grounded(each):
                found.append((lowest_base(each), None))
            elif not floors.stands_on(each):
                found.append((each.base, floors.near(middle(each), each.base)))
        # Of a slab and a deck at one level, the slab holds it.
        rigid = [z for z, each in found if each and each.is_rigid]
        return [(z, d) for z, d in found if not d or d.is_rigid or z not in rigid]

    def _weigh(
        self, member: Member, loads: MemberLoads, structure: SwayingStructure
    ) -> Iterator[tuple[Diaphragm | None, Point, Interval, float]]:
        own = [(origin, force) for origin, force in loads.shares if not origin.member]
        entries = {entry.path: entry for entry in member.loads}
        if isinstance(member, Floor):
            cells = cells_of(member)
            area, holder = sum(size for _, size in cells), self.floors.of_floor[member.id]
            lying = (_snow_pressure(entries.get(o.path), force, area) for o, force in own)
            snow = self._snow(sum(lying))
            even, level = 0.0, Interval(holder.level, holder.level)
            for origin, force in own:
                weight = force.dead + snow * _snow_in(force)
                places = _places(entries.get(origin.path))
                even += 0.0 if places else weight
                yield from ((holder, at, level, weight / len(places)) for at in places)
            yield from ((holder, at, level, even * size / area) for at, size in cells)
            return
        for origin, force in (share for share in own if share[1].dead):
            pieces = list(_pieces(member, None if origin == OWN_WEIGHT else entries[origin.path]))
            whole = sum(share for *_, share in pieces)
            for at, heights, share in pieces:
                for holder_, part in halved(self.holders(member, at, structure), heights):
                    within = part.length / heights.length if heights.length else 1.0
                    yield holder_, at, part, force.dead * share / whole * within


def _snow_in(force: CaseValues) -> float:
    """With the half of it that is patterned."""
    return force.by_case.get(SNOW, 0.0)


def _snow_pressure(entry: AppliedLoad | None, force: CaseValues, area: float) -> float:
    """A load on all of a floor lies on its rims too, so is not its force over the area."""
    if isinstance(entry, AreaLoad) and not entry.outline and _snow_in(force):
        return entry.pressure
    return _snow_in(force) / area


def _spaced(run: Centreline, along: Interval) -> list[Point]:
    return [run.point_at(along.low + along.length * (n + 0.5) / 4) for n in range(4)]


def _places(entry: AppliedLoad | None) -> list[Point]:
    """Of a load on a floor; none if it lies on all of it."""
    if isinstance(entry, PointLoad) and isinstance(entry.at, Point):
        return [entry.at]
    if isinstance(entry, LineLoad) and entry.run:
        return _spaced(entry.run, Interval(0.0, entry.run.length))
    return [centroid_of(entry.outline)] if isinstance(entry, AreaLoad) and entry.outline else []


def _pieces(member: Member, entry: AppliedLoad | None) -> Iterator[Piece]:
    """Of its own weight, or of a load on its top."""
    if isinstance(member, Stair) and member.run:
        for at, level in zip(member.run, (member.base, member.top), strict=True):
            yield at, Interval(level, level), 1.0
    elif isinstance(member, Wall) and not entry:
        yield from _wall_pieces(member)
    elif isinstance(member, Wall | Spanning) and (run := member.run):
        along = Interval(0.0, run.length)
        if isinstance(entry, PointLoad) and isinstance(entry.at, float):
            along = Interval(entry.at, entry.at)
        elif isinstance(entry, LineLoad):
            along = Interval(entry.start or 0.0, run.length if entry.end is None else entry.end)
        top = member.top_profile.at(along.middle)
        yield from ((at, Interval(top, top), 1.0) for at in _spaced(run, along))
    elif isinstance(member, VerticalMember):
        yield middle(member), Interval(member.top if entry else member.base, member.top), 1.0


def _wall_pieces(wall: Wall) -> Iterator[Piece]:
    assert wall.run
    cuts = [end for hole in wall.openings for end in hole.along]
    cuts += [*(step.at for step in wall.steps), *wall.top_profile.stations]
    for strip in strips_of(wall.length, *cuts):
        at = wall.run.point_at(strip.middle)
        heights = Interval(wall.base_at(strip.middle), wall.top_profile.at(strip.middle))
        yield at, heights, strip.length * heights.length
        for hole in (hole for hole in wall.openings if hole.along.holds(strip.middle, 0)):
            gap = Interval(wall.base + hole.sill, wall.base + hole.head)
            yield at, gap, -strip.length * hole.height
