"""The bars of a flight of stairs, and their run-on into what it meets."""

from collections.abc import Iterator

from rcspec.design.context import Context
from rcspec.design.sections.strip import SlabStrip
from rcspec.detailing.layers import floor_region
from rcspec.detailing.runs import (
    LaidBar,
    bent,
    evenly,
    gaps_in,
    gathered,
    hook_reach,
    inset,
    leaning,
    straight,
)
from rcspec.findings.member import BarRun
from rcspec.forces.outlined import rim_outlines
from rcspec.geometry.plan import Centreline, Interval, Point
from rcspec.geometry.regions import Region
from rcspec.geometry.space import Vector, moved, scaled, unit
from rcspec.model.bars import Counted
from rcspec.model.graph.stairs import StairEnd
from rcspec.model.members import Floor, Slab, Stair

_IN_SUPPORT = 2.0  # cover, in a wall or beam
_ON_GROUND = 1.5


class Flight:
    """Distances are on plan, from its foot. Depths are square to its slope, under its steps."""

    def __init__(self, context: Context, stair: Stair) -> None:
        self._stair, self._slope = stair, stair.rise / stair.span
        self._run = stair.run or Centreline(Point(0.0, 0.0), Point(stair.span, 0.0))
        self._ends = context.building.graph.flights[stair.id] if stair.run else ()
        self._landings: dict[int, Region] = {}
        for side, end in enumerate(self._ends):
            if end.slab and isinstance(floor := end.slab.member, Floor):
                rims = rim_outlines(context.carried[floor.id])
                self._landings[side] = floor_region(floor, rims, self._run.locate)

    def runs(self, bottom: SlabStrip, top: SlabStrip, across: SlabStrip) -> list[BarRun]:
        stair, runs = self._stair, []
        host = next((end.slab or end.on[0] for end in self._ends), None)
        for key, strip in (("bottom", bottom), ("top_x", top)):
            if strip.size and strip.spacing:
                face, margin = key.removesuffix("_x"), strip.cover + strip.size.diameter / 2
                depth = margin if strip is top else stair.thickness - margin
                lefts = _places(strip, Interval(-stair.width / 2, stair.width / 2), 1.0)
                bars = [self._lengthwise(strip, left, depth) for left in lefts]
                alike = {"spacing": strip.spacing, "lap": strip.lap(), "face": face}
                set_in = host.id if host and host.is_concrete else ""
                runs += gathered(key, strip.size, bars, cast_with=set_in, **alike)
        if across.size and across.spacing:
            alike = {"spacing": across.spacing, "lap": across.lap(), "face": "bottom"}
            runs += gathered("distribution", across.size, self._across(across), **alike)
        return runs

    def _at(self, along: float, left: float, depth: float) -> Vector:
        level = self._stair.base + self._slope * along - depth * self._stair.secant
        return (*self._run.point_at(along, left), level)

    def _across(self, strip: SlabStrip) -> Iterator[LaidBar]:
        stair, half = self._stair, self._stair.width / 2 - strip.cover
        assert strip.size
        depth = stair.thickness - strip.bar_cover - strip.size.diameter / 2
        for along in _places(strip, Interval(0.0, stair.span), stair.secant):
            yield straight(strip.size, self._at(along, -half, depth), self._at(along, half, depth))

    def _lengthwise(self, strip: SlabStrip, left: float, depth: float) -> LaidBar:
        assert strip.size
        foot, head = (self._run_on(strip, left, depth, side) for side in (0, 1))
        return bent(strip.size, *foot[::-1], *head)

    def _run_on(self, strip: SlabStrip, left: float, depth: float, side: int) -> list[Vector]:
        """A development length: to the far face of a landing, and then level in it.

        So no bar bends round an inner corner. With no landing, it turns along its wall or beam.
        """
        stair, sense, size = self._stair, 2 * side - 1, strip.size
        assert size
        edge, reach, radius = side * stair.span, strip.development(), size.diameter / 2
        if not self._ends:
            return [self._at(edge + sense * reach / stair.secant, left, depth)]
        end, start = self._ends[side], self._at(edge, left, depth)
        margin, region = strip.cover + radius, self._landings.get(side)
        chords = region.clear("x", left, margin, strip.cover) if region else []
        landing = next((chord for chord in chords if chord.holds(edge + sense * 6.0)), None)
        if end.slab and landing:
            cover = strip.cover if isinstance(end.slab.member, Slab) else _ON_GROUND
            level = end.slab.at(end.at).height[side] - sense * (cover + radius + size.diameter)
            room = sense * (landing[side] - edge)
            past = min(sense * (level - start[2]) / self._slope, room - radius)
            if past * stair.secant >= reach:
                return [self._at(edge + sense * reach / stair.secant, left, depth)]
            corner = self._at(edge + sense * past, left, depth)
            tail = max(reach - past * stair.secant, hook_reach(size))
            if (tail := min(tail, room - past)) >= hook_reach(size):
                return [
                    corner,
                    (*self._run.point_at(edge + sense * (past + tail), left), corner[2]),
                ]
        else:
            past = self._in_support(end, side, start[2], radius)
            corner = self._at(edge + sense * past, left, depth)
        # The hooks lean a little, so that each passes the next.
        (x, y), inward = self._run.direction, -1.0 if left > 0 else 1.0
        down = unit((self._slope * x, self._slope * y, -1.0))
        is_low = corner[2] < end.on[0].at(end.at).height.low + 2 * _IN_SUPPORT
        up = scaled(down, -1.0 if is_low else 1.0)
        turn = leaning(up, 2 * size.diameter, size, (-y * inward, x * inward, 0.0))
        return [corner, moved(corner, turn, hook_reach(size))]

    def _in_support(self, end: StairEnd, side: int, level: float, radius: float) -> float:
        """How far past the flight's end a bar at this level still has cover."""
        support, sense, margin = end.on[0], 2 * side - 1, _IN_SUPPORT + radius
        if support.run is None:
            return -margin
        far = sense * (end.bearing - side * self._stair.span) + support.width / 2 - margin
        return min(far, (sense * (support.at(end.at).height[side] - level) - margin) / self._slope)


def _places(strip: SlabStrip, over: Interval, secant: float) -> list[float]:
    assert strip.size and strip.spacing
    count = gaps_in(over.length * secant - 2 * strip.cover, strip.spacing) + 1
    count = strip.bars.count if isinstance(strip.bars, Counted) else count
    return evenly(inset(over, strip.cover + strip.size.diameter / 2), count)
