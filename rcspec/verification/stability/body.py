"""One structure as blocks of concrete and soil, with the earth and water that act on it."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from rcspec.forces.member_loads import MemberLoads, WallLoads
from rcspec.geometry.outlines import area_of, bounds_of, centroid_of, chords
from rcspec.geometry.plan import (
    TOLERANCE,
    Centreline,
    Interval,
    Point,
    Rectangle,
    distinct,
    prevailing_axes,
    same,
    without,
)
from rcspec.geometry.polygons import Polygon
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.model.building import Building
from rcspec.model.materials import WATER_WEIGHT
from rcspec.model.members import (
    Beam,
    Column,
    Floor,
    Footing,
    GroundSlab,
    Mat,
    Member,
    Pad,
    Slab,
    StripFooting,
    Wall,
)
from rcspec.verification.earth import slices_of
from rcspec.verification.stability.footing_overlap import outline_under

# Each side that soil can lie on, with the index of its axis and the sense in which it pushes.
SIDES = {"+x": (0, -1), "-x": (0, 1), "+y": (1, -1), "-y": (1, 1)}
SLIGHT = 1.0  # earth on two sides that differs by less is in balance
_GAUSS = 0.5 - 3**0.5 / 6, 0.5 + 3**0.5 / 6  # exact up to a cubic
_FAR = {"+x": "-x", "-x": "+x", "+y": "-y", "-y": "+y"}


class _Sole(NamedTuple):
    outline: Polygon
    underside: float
    embedded: float
    member: Member

    @property
    def area(self) -> float:
        return area_of(self.outline)

    @property
    def centre(self) -> Point:
        return centroid_of(self.outline)


class _Thrust(NamedTuple):
    force: float
    moment: float
    floors: list[tuple[float, float]]
    tilting: float  # of the forces on floors and on bases that do not turn by themselves


def _share(whole: Rectangle, index: int, pad: Pad) -> Polygon:
    ends = (whole.x.low + whole.x.length * n / len(pad.under) for n in (index, index + 1))
    return Rectangle(Interval(*ends), whole.y).corners


def _cut(outline: Polygon, line: Centreline) -> list[Interval]:
    return chords(outline, line, 0.0)


def slices(outlines: Iterable[Polygon]) -> Iterator[tuple[Centreline, float]]:
    """Lines along y across them all, each with the width that it stands for."""
    corners = [corner for outline in outlines for corner in outline]
    if not corners:
        return
    south, north = bounds_of(corners).y
    for west, east in pairwise(distinct(x for x, _ in corners)):
        for part in _GAUSS:
            x = west + part * (east - west)
            yield Centreline(Point(x, south), Point(x, north)), (east - west) / 2


class Body:
    def __init__(
        self, names: tuple[str, ...], building: Building, carried: Mapping[str, MemberLoads]
    ) -> None:
        self.building, self.carried, self.soil = building, carried, building.soil
        self.members = [building.members[name] for name in names]
        self.walls = [member for member in self.members if isinstance(member, Wall)]
        self.axes = prevailing_axes([wall.run for wall in self.walls if wall.run])
        self.soles: dict[str, _Sole] = {}
        self.blocks = [block for member in self.members for block in self._concrete(member)]
        for member in self.members:
            self._found(member)
        self.blocks += [block for wall in self.walls for block in self._backfill(wall)]
        table = -math.inf if self.soil.water_table is None else self.soil.water_table
        self.lifts = [
            (WATER_WEIGHT * (table - sole.underside) * sole.area, sole.centre)
            for sole in self.soles.values()
            if table - sole.underside > TOLERANCE
        ]
        self.lifts += self._under_slabs(table)
        self.weight = sum(force for force, _ in self.blocks)
        self.uplift = sum(force for force, _ in self.lifts)
        self.thrusts = {side: self._net(side) for side in SIDES if self._retaining(side)}

    def _under_slabs(self, table: float) -> Iterator[tuple[float, Point]]:
        """Slice by slice, water presses on a slab that is the lowest concrete there."""
        slabs = [(m, (m.level or 0.0) - m.thickness) for m in self.members if isinstance(m, Slab)]
        wet = [(level, s.outline, s.holes) for s, level in slabs if table - level > TOLERANCE]
        soffits = [*wet, *((s.underside, s.outline, ()) for s in self.soles.values() if wet)]
        for line, width in slices(ring for _, edge, holes in soffits for ring in (edge, *holes)):
            spans = [
                (level, [left for part in _cut(edge, line) for left in without(part, gaps)])
                for level, edge, holes in soffits
                for gaps in [[gap for hole in holes for gap in _cut(hole, line)]]
            ]
            for level, parts in spans[: len(wet)]:
                dry = [part for lower, others in spans if lower < level for part in others]
                for left in (left for part in parts for left in without(part, dry)):
                    lift = WATER_WEIGHT * (table - level) * left.length * width
                    yield lift, line.point_at(left.middle)

    def _concrete(self, member: Member) -> Iterator[tuple[float, Point]]:
        """Each member's own weight is confirmed on its own sheet. Here it is given its place."""
        shares = self.carried[member.id].shares
        weight = sum(share.force.dead for share in shares if share.origin == OWN_WEIGHT)
        parts = []
        if member.material in ("steel", "timber"):
            return iter(())
        if isinstance(member, Floor):
            parts = [
                (sign * area_of(ring) * facet.secant, centroid_of(ring))
                for facet in member.facets
                for sign, ring in ((1, facet.outline), *((-1, hole) for hole in facet.holes))
            ]
        elif isinstance(member, Column) and member.at:
            parts = [(1.0, member.at)]
        elif isinstance(member, Beam) and member.run:
            parts = [(1.0, end) for end in member.run]
        elif isinstance(member, Wall) and (run := member.run):
            parts = [(area_of(member.face), run.point_at(centroid_of(member.face).x))]
            parts += [
                (-o.height * o.width, run.point_at(o.at + o.width / 2)) for o in member.openings
            ]
        whole = sum(size for size, _ in parts)
        return ((weight * size / whole, at) for size, at in parts if whole)

    def _support(self, member: Member) -> Member | None:
        below = (self.building.members[r.on] for r in self.carried[member.id].reactions if r.on)
        return next((each for each in below if isinstance(each, Footing | Mat | GroundSlab)), None)

    def _found(self, member: Member) -> None:
        if isinstance(member, Mat | GroundSlab) and member.area and member.level is not None:
            self.soles[member.id] = _Sole(
                member.edge, member.level - member.thickness, member.thickness, member
            )
        footing = self._support(member)
        if isinstance(footing, StripFooting) and isinstance(member, Wall) and member.run:
            outline = outline_under(self.building, member.id)
            stem, foot = member.thickness * member.length, min(z for _, z in member.face)
        elif isinstance(footing, Pad) and isinstance(member, Column) and member.at:
            outline, stem, foot = (
                outline_under(self.building, member.id),
                member.gross_area,
                member.base,
            )
            if footing.combined:
                outline = _share(bounds_of(outline), footing.under.index(member.id), footing)
        else:
            return
        depth = footing.thickness
        sole = _Sole(outline, foot - depth, depth + footing.soil_above, footing)
        self.soles[member.id] = sole
        if footing.self_weight:
            self.blocks.append((sole.area * depth * footing.concrete.weight, sole.centre))
        volume = max(sole.area - stem, 0.0) * footing.soil_above
        self.blocks.append((volume * (self.soil.weight or 0.0), sole.centre))

    def _backfill(self, wall: Wall) -> Iterator[tuple[float, Point]]:
        support = self._support(wall)
        if not (wall.retains and wall.retains.side and wall.run):
            return
        run, soil, cover = wall.run, wall.toward_soil, 0.0
        left = math.copysign(1.0, run.direction.x * soil.y - run.direction.y * soil.x)
        if isinstance(support, StripFooting):
            outer, cover = (
                support.width / 2 + left * support.offset_left_of(run),
                support.soil_above,
            )
        elif isinstance(support, Mat):
            reach = max(left * run.locate(corner)[1] for corner in support.edge)
            outer = min(support.projection, reach)
        else:
            return
        breadth, away = max(outer - wall.thickness / 2, 0.0), (outer + wall.thickness / 2) / 2
        for along, level in wall.bases:
            for part in _GAUSS:
                at = along.low + part * along.length
                depth = max(wall.soil_at(at) - (level - wall.base) - cover, 0.0)
                weight = breadth * depth * along.length / 2 * (self.soil.weight or 0.0)
                yield weight, run.point_at(at, left * away)

    def level(self, wall: Wall, height: float) -> float:
        """That of the floor which holds a wall at this height, and may lie above its top."""
        carried = self.carried[wall.id]
        assert isinstance(carried, WallLoads)
        props = sorted(carried.props, key=lambda p: (not p.concrete_slab, -p.along.length))
        held = (self.building.members[p.member] for p in props if same(p.elevation, height))
        return next((m.level or 0.0 for m in held if isinstance(m, Floor)), wall.base + height)

    def toward(self, wall: Wall, direction: Point, index: int) -> float:
        """The part along one of its axes of a direction that belongs to a wall."""
        return self.axes.way_of(direction, wall.length)[index]

    def along(self, place: tuple[float, float], index: int) -> float:
        return self.axes.to_local(place)[index]

    def _retaining(self, side: str) -> list[Wall]:
        index, sense = SIDES[side]
        return [
            w for w in self.walls if w.retains and sense * self.toward(w, w.toward_soil, index) < 0
        ]

    def _net(self, side: str) -> _Thrust:
        lowest = min(sole.underside for sole in self.soles.values())
        force, moment, tilting, floors = 0.0, 0.0, 0.0, []
        for sign, facing in ((1, side), (-1, _FAR[side])):
            for wall in self._retaining(facing):
                carried, support = self.carried[wall.id], self._support(wall)
                assert isinstance(carried, WallLoads) and wall.retains
                edge = support.thickness if isinstance(support, Footing | Mat | GroundSlab) else 0.0
                bare = replace(wall, retains=wall.retains._replace(surcharge=0.0))
                for each in slices_of(wall if sign > 0 else bare, carried, self.building):
                    push, turning = each.fill.push(-edge, each.height)
                    length = (
                        sign
                        * each.length
                        * abs(self.toward(wall, wall.toward_soil, SIDES[side][0]))
                    )
                    force += push * length
                    moment += (turning + push * (each.base - edge - lowest)) * length
                    held = list(zip((0.0, *each.props), each.reactions, strict=True))
                    on = list(zip((0.0, *each.floors), each.reactions, strict=True))[
                        bool(support) :
                    ]
                    floors += [(self.level(wall, z), r * length) for z, r in on]
                    if support and each.solved.line.fixed[0]:
                        foot = each.base - edge - lowest
                        tilting += (push * foot + sum(r * (z + edge) for z, r in held[1:])) * length
                    else:
                        tilting += (turning + push * (each.base - edge - lowest)) * length
        return _Thrust(force, moment, floors, tilting)

    def passive(self, indexes: list[int]) -> float:
        """On the least breadth that faces any of these axes."""
        soles = self.soles.values()
        fluid = self.soil.passive or 0.0
        if fluid and self.lifts and self.soil.weight:
            fluid *= max(self.soil.weight - WATER_WEIGHT, 0.0) / self.soil.weight
        breadths = []
        for index in indexes:
            sides = [bounds_of(sole.outline, self.axes)[1 - index] for sole in soles]
            gaps = [Interval(*pair) for pair in pairwise(distinct(e for s in sides for e in s))]
            breadths.append(sum(g.length for g in gaps if any(s.holds(g.middle) for s in sides)))
        depth = min(sole.embedded for sole in soles)
        return fluid * depth * depth / 2 * min(breadths)

    def tilt(self, outline: Polygon) -> float:
        """The pressure at the worst corner of a base when the earth turns them all."""
        found = [0.0, 0.0]
        for side, thrust in self.thrusts.items():
            index, sense = SIDES[side]
            # Each base in slices across the thrust.
            turned = (
                [(self.along(at, index), self.along(at, 1 - index)) for at in sole.outline]
                for sole in self.soles.values()
            )
            points = [
                (part.length * width, sense * line.start.x)
                for ring in turned
                for line, width in slices([ring])
                for part in _cut(ring, line)
            ]
            pivot = sum(area * at for area, at in points) / sum(area for area, _ in points)
            resisted = sum(area * (at - pivot) * at for area, at in points)
            moment = thrust.tilting
            if moment > SLIGHT:
                sinking = (
                    moment / resisted * (sense * self.along(at, index) - pivot) for at in outline
                )
                found[index] = max(found[index], *sinking)
        return found[0] + found[1]
