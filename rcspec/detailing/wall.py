"""A wall's curtains, its dowels and its trimmers."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from rcspec.analysis.tributary.lintels import sill_height
from rcspec.codes.terms import Embedded, Exposure
from rcspec.design.sections import details
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.wall.curtains import Curtains
from rcspec.design.wall.joints import dowel_lap, tail_in_slab
from rcspec.design.wall.loaded import LoadedWall
from rcspec.detailing.corners import BarLine, corner_runs
from rcspec.detailing.layers import floor_region
from rcspec.detailing.runs import LaidBar, bent, centred, evenly, gaps_in, gathered, inset, straight
from rcspec.detailing.wall_face import END_COVER, WallFace
from rcspec.findings.member import BarRun
from rcspec.forces.outlined import rim_outlines
from rcspec.geometry.plan import TOLERANCE, Axis, Interval, Point, across
from rcspec.geometry.regions import Region
from rcspec.geometry.space import Vector, moved, unit
from rcspec.model.bars import BarSize, Counted
from rcspec.model.members import Beam, Footing, GroundSlab, Mat, Member, Slab, Wall

_TRIMMER_PITCH = 2.5


def bar_runs(loaded: LoadedWall, built: Wall) -> Iterator[BarRun]:
    bars = _WallBars(loaded, built)
    yield from bars.vertical()
    yield from bars.horizontal()
    yield from bars.dowels()
    yield from bars.trimmers()


class _WallBars:
    def __init__(self, loaded: LoadedWall, built: Wall) -> None:
        self.loaded, self.wall, self.face = loaded, built, WallFace(built)
        self.building, self.run = loaded.building, self.face.run
        self.upright, self.level = (
            loaded.curtains(built, key) for key in ("vertical", "horizontal")
        )
        strips = *self.upright.present, *self.level.present
        self.margin = max([END_COVER, *(s.cover + s.bars.diameter / 2 for s in strips)])

    @cached_property
    def _slabs(self) -> list[tuple[Slab, Region]]:
        """Those that meet it, each with its plan in the wall's axes."""
        names = dict.fromkeys(prop.member for prop in self.loaded.bracing.slabs)
        slabs = (self.building.members[name] for name in names)
        carried = self.loaded.context.carried
        return [
            (slab, floor_region(slab, rim_outlines(carried[slab.id]), self.run.locate))
            for slab in slabs
            if isinstance(slab, Slab) and slab.outline
        ]

    @cached_property
    def _soil_side(self) -> float:
        """1 for its left. With no soil, it is the side away from the middle of the house."""
        wall, (x, y) = self.wall, self.run.direction
        if wall.run is None:
            return 1.0
        if wall.retains and wall.retains.side:
            return math.copysign(1.0, wall.toward_soil.y * x - wall.toward_soil.x * y)
        solids = self.building.layout.solids.values()
        return -1.0 if sum(self.run.locate(each.box.centre)[1] for each in solids) > 0 else 1.0

    def _offsets(self, curtains: Curtains) -> list[float]:
        """Horizontal bars lie against the vertical ones."""
        if curtains.centred:
            beside = (curtains.bars.diameter + self.upright.bars.diameter) / 2
            return [beside * (curtains is self.level and bool(self.upright.present))]
        return [
            max(self.wall.thickness / 2 - strip.bar_cover - strip.bars.diameter / 2, 0.0)
            * (self._soil_side if strip is curtains.soil else -self._soil_side)
            for strip in curtains.present
        ]

    def _places(self, way: Axis, spacing: float) -> list[float]:
        """Of bars that run one way: evenly, and no farther apart than the spacing."""
        region = self.face.region
        over = region.bounds.on(across(way))
        within = inset(over, self.margin)
        if self.wall.stands_alone:
            places = list(map(within.nearest, centred(over, gaps_in(over.length, spacing))))
        else:
            places = evenly(within, gaps_in(within.length, spacing) + 1)
        return [region.off_edges(way, at, self.margin) for at in places]

    def vertical(self) -> list[BarRun]:
        """They stop at openings. Where a slab meets the wall, they turn into it at the top."""
        if not (strip := _with_bars(self.upright)):
            return []
        assert strip.size and strip.spacing
        loaded, bars, offsets = self.loaded, list[LaidBar](), self._offsets(self.upright)
        is_tied = loaded.bracing.slabs and (self.wall.retains or loaded.is_pressed)
        tail = tail_in_slab(loaded.context.calc(), loaded, strip) if is_tied else 0.0
        for along in self._places("y", strip.spacing):
            for part in self.face.upright(along, self.margin):
                for left in offsets:
                    if loaded.bracing.slabs and self._reaches_top(along, part):
                        bars.append(self._turned(strip.size, along, part, left, tail))
                    else:
                        bars.append(straight(strip.size, *self.face.up(along, part, left)))
        return gathered("vertical", strip.size, bars, spacing=strip.spacing, lap=strip.lap())

    def _reaches_top(self, along: float, part: Interval) -> bool:
        top = min(self.wall.top_profile.at(along + by) for by in (-self.margin, self.margin))
        return part.high > top - self.margin - 0.1

    def _turned(
        self, size: BarSize, along: float, part: Interval, left: float, tail: float
    ) -> LaidBar:
        """Into the slab, or along the wall where none is beside it.

        Under lateral load it has a `tail` in the slab that develops it; else a standard hook.
        """
        wall, (x, y), high = self.wall, self.run.direction, part.high
        sense, reach = 1.0 if along < wall.length / 2 else -1.0, max(tail, 16 * size.diameter)
        turn: Vector | None = None
        for slab, region in self._slabs:
            level = slab.level_at(self.run.point_at(along, left))
            if not -TOLERANCE - 2 <= level - wall.top_profile.at(along) <= slab.thickness + 2:
                continue
            parts = region.clear("y", along, self.margin / 2, 1.0)
            sides = (-1, 1) if left > 0 else (1, -1)
            for side in sides:
                ends = left + side * reach, side * wall.thickness / 2
                if any(all(map(chord.holds, ends)) for chord in parts):
                    rise = slab.level_at(self.run.point_at(along, left + side)) - level
                    turn, high = (-side * y, side * x, rise), max(high, level - self.margin)
                    break
        foot, head = (self.face.at(along, z, left) for z in (part.low, high))
        if not (tail and turn):
            return straight(size, foot, head, (None, turn or (sense * x, sense * y, 0.0)))
        corner = moved(head, (0.0, 0.0, -1.0), size.diameter / 2)
        return bent(size, foot, corner, moved(corner, unit(turn), tail - size.diameter / 2))

    def horizontal(self) -> list[BarRun]:
        if not (strip := _with_bars(self.level)):
            return []
        assert strip.size and strip.spacing
        offsets, face = self._offsets(self.level), self.face
        rows = [BarLine(z, left) for z in self._places("x", strip.spacing) for left in offsets]
        bars = (
            straight(strip.size, *face.across(part, *row))
            for row in rows
            for part in face.level(row.level, self.margin)
        )
        runs = gathered(
            "horizontal", strip.size, bars, spacing=strip.spacing, lap=strip.lap(top=True)
        )
        if self.wall.run:
            runs += corner_runs(self.building, face, self.level, rows, self.margin)
        return runs

    def dowels(self) -> Iterator[BarRun]:
        """Beside the vertical bars. A plain wall under earth has them at its top too."""
        loaded, wall, curtains = self.loaded, self.wall, self.loaded.curtains(self.wall, "dowels")
        if not ((strip := _with_bars(curtains)) and loaded.bracing.supports):
            return
        assert strip.size and strip.spacing
        size, lap, offsets = (
            strip.size,
            dowel_lap(loaded.context.calc(), loaded, wall),
            self._offsets(curtains),
        )
        is_tied = wall.plain and (loaded.is_basement or loaded.is_pressed) and loaded.bracing.slabs
        tail = tail_in_slab(loaded.context.calc(), loaded, strip) if is_tied else 0.0
        laid = defaultdict[str, list[LaidBar]](list)
        beside = (size.diameter + self.upright.bars.diameter) / 2 * bool(self.upright.present)
        for place in self._places("y", strip.spacing):
            sense, base = 1.0 if place < wall.length / 2 else -1.0, wall.base_at(place)
            tried = (
                (at, self.face.upright(at, self.margin))
                for at in (place + sense * beside, place - sense * beside)
            )
            along, parts = next((t for t in tried if t[1] and t[1][0].low == base), (place, []))
            if parts:
                support = self._support(along)
                foot, is_hooked = self._buried(support, along, size, lap)
                x, y = self.run.direction
                for left in offsets:
                    turn: Vector = (sense * x, sense * y, 0.0)
                    if isinstance(support, Footing | Mat):
                        turn = (y, -x, 0.0) if left >= 0 else (-y, x, 0.0)
                    ends = (
                        self.face.at(along, z, left) for z in (min(base + lap, parts[0].high), foot)
                    )
                    turns = None, turn if is_hooked else None
                    laid[support.id].append(straight(size, next(ends), next(ends), turns))
            for part in self.face.upright(place, self.margin)[-1:] if tail else ():
                if self._reaches_top(place, part):
                    within = Interval(max(part.low, part.high - lap), part.high)
                    laid[""] += (self._turned(size, place, within, left, tail) for left in offsets)
        for host, bars in laid.items():
            yield from gathered("dowels", size, bars, spacing=strip.spacing, cast_with=host)

    def _support(self, along: float) -> Member:
        if self.wall.run is None:
            return self.loaded.bracing.supports[0]
        station = self.building.layout.solids[self.wall.id].station(self.run.point_at(along))
        footholds = self.building.graph.footholds[self.wall.id]
        nearest = min(footholds, key=lambda each: abs(each.along.nearest(station) - station))
        return self.building.members[nearest.on]

    def _buried(
        self, support: Member, along: float, size: BarSize, lap: float
    ) -> tuple[float, bool]:
        """The level of a dowel's foot, and whether it has a hook there."""
        base = self.wall.base_at(along)
        if isinstance(support, Footing | Mat | GroundSlab | Slab | Beam):
            depth = support.depth if isinstance(support, Beam) else support.thickness
            exposure: Exposure = "beam" if isinstance(support, Slab | Beam) else "ground"
            cover = details.cover_of(self.loaded.code, support, exposure, size.diameter)
            return base - max(depth - cover, 0.0), True
        if isinstance(support, Wall) and support.run and not support.by_others:
            at = support.run.locate(Point(*self.run.point_at(along)))[0]
            parts = (
                WallFace(support).upright(at) if support.openings or support.height < lap else []
            )
            if parts and parts[-1].low > base - lap:
                return parts[-1].low, True
        return base - lap, False

    def trimmers(self) -> Iterator[BarRun]:
        """Beside and under each opening. The lintel's bars lie over it.

        The residential code's one bar beside it runs the height of the storey.
        """
        wall, face, given = self.wall, self.face, self.wall.bars.get("trimmers")
        if not isinstance(given, Counted):
            return
        sizes = [size for count, size in given.groups for _ in range(count)]
        half = wall.thickness / 2 - self.margin - max(self.upright.bars.diameter, given.diameter)
        abreast = 2 if len(sizes) > 1 and half > given.diameter else 1
        lefts = evenly(Interval(-half, half), abreast)
        seats = [
            (s, self.margin + n // abreast * _TRIMMER_PITCH, lefts[n % abreast])
            for n, s in enumerate(sizes)
        ]
        for size in dict.fromkeys(sizes):
            jambs, sills = list[LaidBar](), list[LaidBar]()
            (rise, lap), (reach, splice) = self._reach(size), self._reach(size, top=True)
            for hole, (own, off, left) in ((o, seat) for o in wall.openings for seat in seats):
                if own != size:
                    continue
                sill, head = wall.base + hole.sill, wall.base + hole.head
                wanted = Interval(sill - rise, head + rise)
                for along in (hole.at - off, hole.along.high + off):
                    along = inset(Interval(0.0, wall.length), self.margin).nearest(along)
                    for part in face.upright(along, self.margin):
                        if part.holds((sill + head) / 2):
                            part = part if self.loaded.residential else part.overlap(wanted) or part
                            jambs.append(straight(size, *face.up(along, part, left)))
                under = max(sill - off, sill - sill_height(wall, hole) + self.margin)
                for part in face.level(under, self.margin):
                    if part.holds(hole.along.middle) and under < sill:
                        part = (
                            part.overlap(Interval(hole.at - reach, hole.along.high + reach)) or part
                        )
                        sills.append(straight(size, *face.across(part, under, left)))
            yield from gathered("trimmers", size, jambs, lap=lap)
            yield from gathered("trimmers", size, sills, lap=splice)

    def _reach(self, size: BarSize, *, top: bool = False) -> tuple[float, float]:
        """Past an opening's corner; then its lap."""
        wall, detailing, quiet = self.wall, self.loaded.code.detailing, self.loaded.context.calc()
        bar = Embedded(size, wall.concrete, wall.steel, END_COVER, wall.thickness, top)
        reach = max(detailing.trimmer_reach, detailing.development(quiet, bar))
        return reach, detailing.lap(quiet, bar)


def _with_bars(curtains: Curtains) -> SlabStrip | None:
    """Bare areas have no bars to list."""
    return next((strip for strip in curtains.present[:1] if strip.size and strip.spacing), None)
