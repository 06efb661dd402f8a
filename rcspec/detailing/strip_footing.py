"""The bars in a strip footing, and in the base of a retaining wall."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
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
from rcspec.findings.member import BarRun
from rcspec.geometry.plan import Centreline, Interval, Point
from rcspec.geometry.solids import Solid
from rcspec.geometry.space import Vector
from rcspec.model.bars import BarSize, Counted, Spaced
from rcspec.model.building import Building
from rcspec.model.members import StripFooting, Wall


class Tread(NamedTuple):
    """A level length of a strip."""

    run: Centreline
    width: float
    height: Interval
    met: tuple[Sequence[Solid], Sequence[Solid]] = ((), ())  # the strips across its two ends

    @staticmethod
    def alone(length: float, width: float, height: Interval) -> "Tread":
        return Tread(Centreline(Point(0.0, 0.0), Point(length, 0.0)), width, height)

    def at(self, along: float, left: float, up: float) -> Vector:
        return (*self.run.point_at(along, left), self.height.low + up)


def counted(bars: Spaced, width: float) -> Counted:
    return Counted(((max(math.ceil(width / bars.spacing - 1e-6), 2), bars.size),))


def treads_of(
    building: Building, footing: StripFooting, lengths: Sequence[float]
) -> list[list[Tread]]:
    """Under each wall. With no place, it has these `lengths`, end to end along x."""
    found, under = [], building.layout.footings
    for wall in (building.members[name] for name in footing.under if name in under):
        assert isinstance(wall, Wall)
        first, last = (
            [part for other in met if other.id in under for part in under[other.id].parts]
            for met in building.graph.cross_walls(wall)
        )
        parts = under[wall.id].parts
        found.append(
            [
                Tread(
                    p.run,
                    footing.width,
                    p.bounds.z,
                    (first * (p is parts[0]), last * (p is parts[-1])),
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
        half, whole = max(tread.width / 2 - cover, tread.width / 4), Interval(0.0, tread.run.length)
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
        cover, laid, steps = strip.cover, [], list[LaidBar]()
        for treads in flights:
            laid += [_along(tread, size, left, up, cover) for tread in treads for left in lefts]
            for pair in pairwise(treads):
                steps += (_over_step(*pair, strip, size, left, up) for left in lefts)
        yield from gathered("distribution", size, laid, lap=strip.lap(), face="bottom")
        yield from gathered("step_bars", size, steps, lap=strip.lap(), face="bottom")


def _along(tread: Tread, size: BarSize, left: float, up: float, cover: float) -> LaidBar:
    """It crosses the strip of a wall that its own wall ends on."""
    run, level, margin = tread.run, tread.height.low + up, cover + size.diameter / 2
    ends = list(inset(Interval(0.0, run.length), min(cover, run.length / 4)))
    for side, (sense, met) in enumerate(zip((-1, 1), tread.met, strict=True)):
        for other in met:
            line, half = other.run, other.depth.high
            if not (line and inset(other.bounds.z, margin).holds(level)):
                continue
            at = line.locate(run.crossing(line))[0]
            is_mitred = min(math.dist(run[side], end) for end in line) < 0.1
            reach = Interval(0.0, line.length)
            if is_mitred or inset(reach, tread.width / 2).holds(at):
                slack = margin / math.tan(math.asin(min(abs(run.sine_to(line)), 1.0)))
                edges = (run.crossing(line, left, s * (half - cover)) for s in (-1, 1))
                far = max(sense * run.locate(edge)[0] for edge in edges) - slack
                ends[side] = sense * max(sense * ends[side], far)
    return straight(size, tread.at(ends[0], left, up), tread.at(ends[1], left, up))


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
