"""The bars in a strip footing, and in the base of a retaining wall."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from rcspec.design.sections import details
from rcspec.design.sections.strip import SlabStrip
from rcspec.detailing.runs import (
    LaidBar,
    bent,
    centred,
    evenly,
    gaps_in,
    gathered,
    inset,
    leaning,
    straight,
)
from rcspec.detailing.wall_face import in_line
from rcspec.findings.member import BarRun
from rcspec.geometry.outlines import distance_to
from rcspec.geometry.plan import TOLERANCE, Centreline, Interval, Point, between
from rcspec.geometry.solids import Solid
from rcspec.geometry.space import Vector
from rcspec.model.bars import BarSize, Counted, Spaced
from rcspec.model.building import Building
from rcspec.model.members import StripFooting, Wall
from rcspec.model.pours import in_order


class MeetingStrip(NamedTuple):
    """A strip across the end of another, or in line with it."""

    solid: Solid
    footing: str
    is_earlier: bool  # it is cast first, so bars cannot be laid into it afterward


class Tread(NamedTuple):
    """A level length of a strip."""

    run: Centreline
    width: float
    height: Interval
    met: tuple[Sequence[MeetingStrip], Sequence[MeetingStrip]] = (
        (),
        (),
    )  # at its start, and at its end

    @staticmethod
    def alone(length: float, width: float, height: Interval) -> "Tread":
        return Tread(Centreline(Point(0.0, 0.0), Point(length, 0.0)), width, height)

    def at(self, along: float, left: float, up: float) -> Vector:
        return (*self.run.point_at(along, left), self.height.low + up)

    def crossed(self, left: float, line: Centreline, half: float) -> Interval:
        """The part of a line along it that lies in a band across it."""
        edges = (self.run.crossing(line, left, side * half) for side in (-1, 1))
        return between(*(self.run.locate(edge)[0] for edge in edges))

    @property
    def fresh(self) -> Interval:
        """The length that is not already the concrete of an earlier strip."""
        ends = [0.0, self.run.length]
        for side, pick in enumerate((max, min)):
            for solid, _, is_earlier in self.met[side]:
                if is_earlier and solid.run and not solid.run.is_parallel(self.run):
                    face = self.crossed(0.0, solid.run, solid.depth.high)[1 - side]
                    ends[side] = pick(ends[side], face)
        return Interval(*ends) if ends[0] < ends[1] else Interval(0.0, self.run.length)


def counted(bars: Spaced, width: float) -> Counted:
    return Counted(((max(math.ceil(width / bars.spacing - 1e-6), 2), bars.size),))


def treads_of(
    building: Building, footing: StripFooting, lengths: Sequence[float]
) -> list[list[Tread]]:
    """Under each wall. One that stands alone has `lengths` along x, with its top at level 0."""
    found, under, pours = [], building.layout.footings, building.pours

    def met(walls: Iterable[Wall], part: Solid, end: Point) -> list[MeetingStrip]:
        strips = (under[wall.id] for wall in walls if wall.id in under)
        return [
            MeetingStrip(
                other, strip.id, in_order(pours.of(strip.id)) < in_order(pours.of(footing.id))
            )
            for strip in strips
            for other in strip.parts
            if other.run and other.bounds.z.holds(part.bounds.z.middle)
            if distance_to(other.run, end) <= footing.width
        ]

    for wall in (building.members[name] for name in footing.under):
        assert isinstance(wall, Wall)
        parts, ends = under[wall.id].parts, []
        for side, crossing in enumerate(building.graph.cross_walls(wall)):
            if line := parts[-side].run:
                ends.append(
                    met(crossing or in_line(building, wall, side), parts[-side], line[side])
                )
        found.append(
            [
                Tread(
                    p.run,
                    footing.width,
                    p.bounds.z,
                    (ends[0] * (p is parts[0]), ends[1] * (p is parts[-1])),
                )
                for p in parts
                if p.run
            ]
        )
    height = Interval(-footing.thickness, 0.0)
    return found or [[Tread.alone(sum(lengths), footing.width, height)]]


def transverse_runs(
    key: str, strip: SlabStrip, treads: Sequence[Tread], *, hooked: bool, upper: bool = False
) -> list[BarRun]:
    if not ((size := strip.size) and strip.spacing):
        return []
    cover, bars = details.cover_of(strip.code, strip.member, "ground", size.diameter), []
    margin = cover + size.diameter / 2
    for tread in treads:
        half, whole = max(tread.width / 2 - cover, tread.width / 4), tread.fresh
        depth = strip.cover + size.diameter / 2
        up, room = (
            tread.height.length - depth if upper else depth,
            tread.height.length - depth - margin,
        )
        for along in centred(whole, gaps_in(whole.length, strip.spacing)):
            along, (x, y) = inset(whole, margin).nearest(along), tread.run.direction
            aside = (x, y, 0.0) if along < whole.middle else (-x, -y, 0.0)
            turn = (
                leaning((0.0, 0.0, -1.0 if upper else 1.0), room, size, aside) if hooked else None
            )
            ends = tread.at(along, -half, up), tread.at(along, half, up)
            bars.append(straight(size, *ends, (turn, turn)))
    face = "top" if upper else "bottom"
    return gathered(key, size, bars, spacing=strip.spacing, lap=strip.lap(), face=face)


def longitudinal_runs(
    strip: SlabStrip, flights: Sequence[Sequence[Tread]], beneath: float
) -> Iterator[BarRun]:
    """On the bars across, which are `beneath` thick."""
    bars = counted(strip.bars, strip.across) if isinstance(strip.bars, Spaced) else strip.bars
    groups = bars.groups if isinstance(bars, Counted) else ()
    sizes = [size for count, size in groups for _ in range(count)]
    across = inset(Interval(-strip.across / 2, strip.across / 2), strip.cover + bars.diameter / 2)
    places = list(zip(evenly(across, len(sizes)), sizes[::2] + sizes[1::2][::-1], strict=True))
    for size in dict.fromkeys(sizes):
        lefts, up = (
            [at for at, each in places if each == size],
            strip.cover + beneath + size.diameter / 2,
        )
        laid = defaultdict[tuple[str, str], list[LaidBar]](list)
        for treads, left in product(flights, lefts):
            for tread in treads:
                for key, host, along, aside in _along(tread, strip, size, left, up):
                    start, end = (tread.at(at, left + aside, up) for at in along)
                    laid[key, host].append(straight(size, start, end))
            laid["step_bars", ""] += (
                _over_step(*p, strip, size, left, up) for p in pairwise(treads)
            )
        for (key, host), own in laid.items():
            yield from gathered(key, size, own, lap=strip.lap(), face="bottom", cast_with=host)


def _along(
    tread: Tread, strip: SlabStrip, size: BarSize, left: float, up: float
) -> Iterator[tuple[str, str, Interval, float]]:
    """The bars on one line: each one's key, the strip that it is set in, its length and offset.

    A bar crosses the strip of a wall that its own wall ends on. A splice bar does that where the
    other is cast first, and joins two strips that are in line.
    """
    run, cover, whole = tread.run, strip.cover, Interval(0.0, tread.run.length)
    margin, aside = cover + size.diameter / 2, size.diameter * (-1 if left > 0 else 1)
    ends, splices = list(inset(whole, min(cover, run.length / 4))), {}
    for side, sense in enumerate((-1, 1)):
        for other, name, is_earlier in tread.met[side]:
            line, half = other.run, other.depth.high
            if not (line and inset(other.bounds.z, margin).holds(tread.height.low + up)):
                continue
            if line.is_parallel(run):
                if (
                    abs(line.locate(run.point_at(whole[side], left))[1]) + margin
                    <= half + TOLERANCE
                ):
                    far = whole[side] + sense * min(strip.lap() + cover, line.length - cover)
                    splices[side] = name, far
                continue
            is_mitred = min(math.dist(run[side], end) for end in line) < 0.1
            at = line.locate(run.crossing(line))[0]
            if is_mitred or inset(Interval(0.0, line.length), tread.width / 2).holds(at):
                slack = margin / math.tan(math.asin(min(abs(run.sine_to(line)), 1.0)))
                far = tread.crossed(left, line, half - cover)[side] - sense * slack
                if is_earlier:
                    splices[side] = name, far
                ends[side] = sense * max(sense * ends[side], sense * far)
        if tread.fresh[side] != whole[side]:
            ends[side] = tread.fresh[side] - sense * min(cover, tread.fresh.length / 4)
    own = between(*ends)
    yield "distribution", "", own, 0.0
    for side, (name, far) in splices.items():
        lapped = own.nearest(own[side] + (1 - 2 * side) * strip.lap())
        yield "splice_bars", name, between(far, lapped), aside


def _over_step(
    first: Tread, second: Tread, strip: SlabStrip, size: BarSize, left: float, up: float
) -> LaidBar:
    """A Z in the riser, which laps the bars of both treads."""
    joint, reach = first.run.length, strip.lap() + strip.cover
    drop = first.height.low - second.height.low
    riser = joint - math.copysign(first.height.length / 2, drop)
    start = max(min(joint, riser) - reach, strip.cover)
    end = min(max(joint, riser) + reach, joint + second.run.length - strip.cover)
    left += size.diameter * (-1 if left > 0 else 1)
    corners = (start, up), (riser, up), (riser, up - drop), (end, up - drop)
    return bent(size, *(first.at(along, left, level) for along, level in corners))
