"""Where each member of a building lies, and what lies near it."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

from rcspec import units as u
from rcspec.geometry.outlines import apart, as_rectangle, bounds_of, holds, tolerance_of
from rcspec.geometry.plan import (
    BUILDING_AXES,
    SKEW_TOLERANCE,
    TOLERANCE,
    Axis,
    Centreline,
    Interval,
    PlanAxes,
    Point,
    Rectangle,
    across,
    around,
    between,
    oriented,
    point,
    without,
)
from rcspec.geometry.polygons import Polygon
from rcspec.geometry.solids import Solid
from rcspec.geometry.space import Box, SpatialIndex
from rcspec.model.members import Column, Deck, Floor, Footing, Member, Pad, Spanning, Stair, Wall
from rcspec.model.solids import solids_of, solids_under
from rcspec.units.printing import show

if TYPE_CHECKING:
    from rcspec.model.building import Building

# Where several supports meet, the lowest rank carries.
COLUMN, WALL, BEAM, FLOOR, FOOTING, STAIR = range(6)
_RANKS = (Column, Wall, Spanning, Floor, Footing, Stair)

NEAR_MISS = 12 * u.INCH
# A support may stop this far under what it carries: room for a sill, a plate or grout.
SILL = 2 * u.INCH
# How far down a deck with no `depth` finds its supports.
_UNSTATED_DEPTH = 2 * u.FOOT


class _Solid(NamedTuple):
    member: Member
    parts: tuple[Solid, ...]  # several for a folded roof or a stepped footing
    rank: int
    box: Rectangle  # its bounds in plan, in `axes`
    height: Interval
    axis: Axis  # of a wall, beam or strip footing: the one of `axes` that it runs nearest
    above: Member | None  # what stands on this part of a footing
    axes: PlanAxes = BUILDING_AXES


class MemberSolid(_Solid):
    @staticmethod
    def of(member: Member, parts: list[Solid], above: Member | None = None) -> "MemberSolid":
        rank = next(n for n, kind in enumerate(_RANKS) if isinstance(member, kind))
        axis = parts[0].run.axis if parts[0].run else "x"
        box = Rectangle.round(part.plan for part in parts)
        if isinstance(member, Floor) and member.surface:
            box = bounds_of(member.edge)
        lows, highs = zip(*(part.bounds.z for part in parts), strict=True)
        height = Interval(min(lows), max(highs))
        return MemberSolid(member, tuple(parts), rank, box, height, axis, above)

    @property
    def shape(self) -> Solid:
        """Its first part."""
        return self.parts[0]

    @property
    def bounds(self) -> Box:
        return Box(*(bounds_of(self.footprint) if self.axes.is_turned else self.box), self.height)

    @property
    def id(self) -> str:
        return self.member.id

    @cached_property
    def run(self) -> Centreline | None:
        first, last = self.parts[0].run, self.parts[-1].run
        return Centreline(first.start, last.end) if first and last and last != first else first

    @cached_property
    def footprint(self) -> Polygon:
        """Its outline in plan, anticlockwise."""
        if self.run:
            return self.run.band(Interval(0.0, self.run.length), self.shape.depth.length)
        return self.member.edge if isinstance(self.member, Floor) else self.shape.footprint

    def seen_in(self, axes: PlanAxes) -> "MemberSolid":
        """With its `box` and `axis` in other axes."""
        if axes == self.axes:
            return self
        if self.shape.round and isinstance(column := self.member, Column) and column.at:
            return self._replace(box=around(axes.to_local(column.at), column.size), axes=axes)
        seen = self._replace(box=bounds_of(self.footprint, axes), axes=axes)
        if self.run is None:
            return seen
        start, end = line = Centreline(*map(axes.to_local, self.run))
        if seen.fills_box:
            half, middle = self.shape.depth.length / 2, line.point_at(line.length / 2)
            along, beside = (
                between(start.on(line.axis), end.on(line.axis)),
                middle.on(across(line.axis)),
            )
            seen = seen._replace(
                box=oriented(line.axis, along, Interval(beside - half, beside + half))
            )
        return seen._replace(axis=line.axis)

    @cached_property
    def fills_box(self) -> bool:
        """Whether it is a rectangle along `axes`."""
        if self.run:
            drift = min(map(abs, self.axes.to_local(self.run.direction))) * self.run.length
            return drift <= (
                2 * self.axes.tolerance if self.axes.cos * self.axes.sin else TOLERANCE
            )
        return as_rectangle(self.footprint, self.axes) is not None

    @cached_property
    def square(self) -> "MemberSolid":
        """Seen in axes that it runs along. `extent`, `offset` and stations are in those."""
        return self.seen_in(self.run.axes) if self.run and not self.fills_box else self

    @cached_property
    def extent(self) -> Interval:
        return self.square.box.on(self.square.axis)

    @cached_property
    def offset(self) -> float:
        return self.square.box.on(across(self.square.axis)).middle

    @cached_property
    def width(self) -> float:
        return self.square.box.on(across(self.square.axis)).length

    def station(self, place: Point) -> float:
        return self.square.axes.to_local(place).on(self.square.axis)

    def place_at(self, station: float) -> Point:
        """On its centre line, in plan."""
        return self.square.axes.to_plan(point(self.square.axis, station, self.offset))

    def stations(self, distances: Interval) -> Interval:
        """Of a part of its run."""
        assert self.run is not None
        return between(*map(self.station, map(self.run.point_at, distances)))

    def runs_along(self, other: "MemberSolid") -> bool:
        assert self.run and other.run
        is_square = self.fills_box and other.fills_box and self.axes == other.axes
        return self.axis == other.axis if is_square else self.run.is_parallel(other.run)

    @cached_property
    def is_level(self) -> bool:
        """Whether its top and its underside are."""
        return not any(getattr(self.member, key, None) for key in ("surface", "rake", "steps"))

    def at(self, place: Point) -> "MemberSolid":
        """With the `height` that it has over a place in plan, or over its nearest part."""
        member = self.member
        if self.is_level:
            return self
        if isinstance(member, Floor) and member.surface:
            slope = member.surface.profile.slope_at(place.on(member.surface.axis))
            top, depth = member.level_at(place), getattr(member, "thickness", 0.0)
        else:
            assert isinstance(member, Wall | Spanning) and member.run
            along = Interval(0.0, member.run.length).nearest(member.run.locate(place)[0])
            top, slope = member.top_profile.at(along), member.top_profile.slope_at(along)
            if isinstance(member, Wall):
                return self._replace(height=Interval(member.base_at(along), top))
            depth = member.depth
        return self._replace(height=Interval(top - depth * math.hypot(1.0, slope), top))

    def holds(self, place: Point, elevation: float = math.inf) -> bool:
        """Whether it has material at a place in plan; a wall, just under that elevation."""
        if not holds(self.footprint, place, tolerance_of(self.footprint)):
            return False
        if isinstance(self.member, Floor):
            return not any(holds(hole, place, -TOLERANCE) for hole in self.member.holes)
        reaches = self.solid_at(min(elevation, self.at(place).height.high))
        return any(reach.holds(self.station(place)) for reach in reaches)

    @property
    def is_infill(self) -> bool:
        return isinstance(self.member, Wall) and self.member.infill

    @property
    def is_concrete(self) -> bool:
        return self.member.material == "concrete"

    @property
    def bearing(self) -> Literal["wall", "column", "beam", "steel"]:
        """The kind of support that it makes."""
        if not self.is_concrete:
            return "steel"
        return "column" if self.rank == COLUMN else "wall" if self.rank == WALL else "beam"

    @cached_property
    def with_joists(self) -> "MemberSolid":
        """A deck's solid is its top alone. This reaches down to the underside of its joists."""
        if not isinstance(self.member, Deck):
            return self
        depth = self.member.depth or _UNSTATED_DEPTH - SILL
        lowest = self.height.high if self.is_level else self.height.low
        return self._replace(height=Interval(lowest - depth, self.height.high))

    def touches(self, carried: "MemberSolid", gap: float = 0.0) -> bool:
        """Whether it comes up to a floor or beam, or runs past it. Infill never does."""
        underside, level = carried.height
        is_high_enough = self.height.high >= underside - gap - TOLERANCE
        return is_high_enough and self.height.low < level - TOLERANCE and not self.is_infill

    def reaches(self, carried: "MemberSolid") -> bool:
        """Whether its height lets it carry a floor or beam."""
        return self.touches(carried.with_joists, SILL)

    def solid_at(self, elevation: float) -> list[Interval]:
        """Its extent, less the openings of a wall that leave nothing under that elevation."""
        wall = self.member
        if not isinstance(wall, Wall) or wall.run is None:
            return [self.extent]
        height = min(elevation - wall.base, wall.height)
        gaps = [
            self.stations(hole.along)
            for hole in wall.openings
            if hole.sill + TOLERANCE < height <= hole.head + TOLERANCE
        ]
        return without(self.extent, gaps)


def first_in_rank(solids: Iterable[MemberSolid]) -> list[MemberSolid]:
    found = list(solids)
    return [solid for solid in found if solid.rank == min(each.rank for each in found)]


def _is_distinct(footing: MemberSolid) -> bool:
    """A combined pad counts once, under its first column."""
    pad, above = footing.member, footing.above
    return not (isinstance(pad, Pad) and pad.combined and above and above.id != pad.under[0])


class Layout:
    """The solids of the members that have a place, in order of id."""

    def __init__(self, building: "Building") -> None:
        self.building, members = building, building.members
        self.solids = {
            name: MemberSolid.of(member, parts)
            for name, member in members.items()
            if (parts := solids_of(member))
        }
        # By the id of the wall or column that stands on each.
        self.footings = {
            name: MemberSolid.of(footing, parts, members[name])
            for footing in building.of_kind(Footing)
            for name in footing.under
            if (parts := solids_under(footing, name, members))
        }
        self.all = [*self.solids.values(), *filter(_is_distinct, self.footings.values())]
        self._index = SpatialIndex((s.bounds, s) for _, s in sorted(self.solids.items()))

    def near(self, solid: MemberSolid, margin: float = 2 * TOLERANCE) -> list[MemberSolid]:
        """The others that touch it or come within the margin. Footings are left out."""
        return [
            other
            for other in self._index.within(solid.bounds, margin)
            if other.member is not solid.member
            and (
                (solid.fills_box and other.fills_box and not solid.axes.is_turned)
                or apart(solid.footprint, other.footprint) <= margin + SKEW_TOLERANCE
            )
        ]

    def within_reach(self, solid: MemberSolid) -> list[MemberSolid]:
        """Those that touch a floor or beam, or lie close enough under it to carry it."""
        underside, level = solid.with_joists.height
        return self.near(solid._replace(height=Interval(underside - SILL, level)))

    def near_misses(
        self, solid: MemberSolid, ranks: Iterable[int], taken: Iterable[str]
    ) -> list[str]:
        """A sentence for each possible support that it misses by inches."""
        wanted, skipped = set(ranks), set(taken)
        solid, sentences = solid.with_joists, []
        for other in self.near(solid, NEAR_MISS):
            if other.rank in wanted and other.id not in skipped and (miss := _miss(solid, other)):
                gap = show(miss[0], u.LENGTH, self.building.project.units, 3)
                sentences.append(f"{solid.id} misses {other.id} by {gap} {miss[1]}")
        return sentences


def _gaps(first: MemberSolid, second: MemberSolid) -> list[float]:
    pairs = zip((*first.box, first.height), (*second.box, second.height), strict=True)
    return [max(a.low - b.high, b.low - a.high) for a, b in pairs]


def _miss(solid: MemberSolid, other: MemberSolid) -> tuple[float, str] | None:
    """From the member's centre line (or a floor's edge) to the face of one that lies lower."""
    solid = solid.seen_in(solid.member.axes) if isinstance(solid.member, Floor) else solid.square
    other, is_vertical = other.seen_in(solid.axes), solid.rank in (COLUMN, WALL)
    if other.is_infill or not all(each.fills_box and each.is_level for each in (solid, other)):
        return None
    if other.height.low >= (solid.height.low if is_vertical else solid.height.high) - TOLERANCE:
        return None
    x, y = solid.box
    if solid.rank == COLUMN or (solid.rank != FLOOR and solid.axis == "y"):
        x = Interval(x.middle, x.middle)
    if solid.rank == COLUMN or (solid.rank != FLOOR and solid.axis == "x"):
        y = Interval(y.middle, y.middle)
    gap_x, gap_y, rise = _gaps(solid._replace(box=Rectangle(x, y)), other)
    if is_vertical:
        rise = abs(solid.height.low - other.height.high)
    if max(gap_x, gap_y, rise) > NEAR_MISS:
        return None
    if max(gap_x, gap_y) > TOLERANCE:
        return math.hypot(max(gap_x, 0), max(gap_y, 0)), "in plan"
    return (rise, "in height") if rise > TOLERANCE else None
