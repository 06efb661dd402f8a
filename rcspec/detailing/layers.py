"""Layers of straight bars in a slab, mat or footing."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rcspec.design.sections.strip import SlabStrip
from rcspec.detailing.folds import Lie, Slope, under
from rcspec.detailing.runs import (
    LaidBar,
    evenly,
    gaps_in,
    gathered,
    hook_reach,
    inset,
    leaning,
    way_from,
)
from rcspec.findings.member import BarRun
from rcspec.forces.slab import Layer
from rcspec.geometry.outlines import Ring
from rcspec.geometry.plan import (
    BUILDING_AXES,
    TOLERANCE,
    Axis,
    Interval,
    PlanAxes,
    Point,
    Rectangle,
    across,
    point,
)
from rcspec.geometry.polygons import Polygon
from rcspec.geometry.profiles import Surface
from rcspec.geometry.regions import Region
from rcspec.geometry.space import UP, Vector, dot, scaled, unit
from rcspec.model.bars import BarSize, Counted
from rcspec.model.members import Floor

_CUT = 3.0  # bars at a skew edge are cut in steps of this length
_SHORTEST = 12.0
_LAPPED = 180.0  # a longer bar may be lapped, at places that depend on where it starts
EVERYWHERE = Interval(-math.inf, math.inf)


def floor_region(
    floor: Floor, rims: Iterable[Ring], to_local: Callable[[Point], tuple[float, float]]
) -> Region:
    """Its concrete in plan, in any axes. `rims` are in its own."""
    outlines = floor.edge, *(tuple(map(floor.axes.to_plan, rim)) for rim in rims)
    return Region(*([[*map(to_local, r)] for r in rings] for rings in (outlines, floor.holes)))


class Course(NamedTuple):
    """Bars of one size at one depth."""

    layer: Layer
    strip: SlabStrip
    size: BarSize
    beneath: float = 0.0  # the thickness of the bars between these and their cover

    @property
    def margin(self) -> float:
        return self.strip.cover + self.size.diameter / 2


class Plate(NamedTuple):
    """Flat or sloping concrete. Its region is in its own axes, which its bars run along."""

    region: Region
    thickness: float
    level: float = 0.0
    axes: PlanAxes = BUILDING_AXES
    surface: Surface | None = None
    roots: Region | None = None  # the supports that a cantilever's top bars hook down into
    run_on: Mapping[str, Region] = {}  # by face: the region, with what its bars run on into

    @staticmethod
    def of(
        floor: Floor, thickness: float, rims: Iterable[Ring] = (), axes: PlanAxes | None = None
    ) -> "Plate":
        axes = axes or floor.axes
        region = floor_region(floor, rims, axes.to_local)
        return Plate(region, thickness, floor.level or 0.0, axes, floor.surface)

    @staticmethod
    def over(box: Rectangle, thickness: float, level: float = 0.0) -> "Plate":
        return Plate(Region([box.corners]), thickness, level)

    def between(self, plans: Iterable[Polygon]) -> "Plate":
        """Less what comes up through it, outlined in plan."""
        holes = ([*map(self.axes.to_local, plan)] for plan in plans)
        return self._replace(region=Region(self.region.outlines, [*self.region.holes, *holes]))

    def secant(self, way: Axis) -> float:
        """Where it is steepest."""
        if self.surface is None:
            return 1.0
        axis, profile = self.surface
        slope = max(abs(profile.slope_at(at)) for at in profile.stations)
        return math.hypot(1.0, slope * self.axes.to_plan(point(way, 1.0, 0.0)).on(axis))

    def mat(
        self,
        strips: Mapping[Layer, SlabStrip],
        keys: Mapping[Layer, str],
        main: Axis | None,
        hooked: Collection[Layer] = (),
    ) -> list[BarRun]:
        """Every layer from edge to edge. Bare areas have no bars to list."""
        runs = []
        for layer, strip in strips.items():
            if strip.size is None or not strip.spacing:
                continue
            places = self.lines(layer.way, strip)
            sizes = [strip.size] * len(places)
            if isinstance(strip.bars, Counted):
                sizes = [size for count, size in strip.bars.groups for _ in range(count)]
                sizes = sizes[::2] + sizes[1::2][::-1]
            for size in dict.fromkeys(sizes):
                course = Course(layer, strip, size, beneath(strips, layer, main))
                own = (at for at, each in zip(places, sizes, strict=True) if each == size)
                hooks = layer in hooked and size.series != "wire"
                bars = self.bars(course, own, hooks=(hooks, hooks))
                runs += runs_in(keys[layer], course, bars, strip.spacing)
        return runs

    def lines(self, way: Axis, strip: SlabStrip) -> list[float]:
        """Where the bars of a layer lie, across the way that they run."""
        assert strip.size and strip.spacing
        beside = self.region.breadth(way)
        width = beside.length * self.secant(across(way)) - 2 * strip.cover
        count = gaps_in(width, strip.spacing) + (width > 0)
        count = strip.bars.count if isinstance(strip.bars, Counted) else count
        return evenly(inset(beside, strip.cover + strip.size.diameter / 2), count)

    def bars(
        self,
        course: Course,
        places: Iterable[float],
        along: Interval = EVERYWHERE,
        hooks: tuple[bool, bool] = (False, False),
    ) -> Iterator[LaidBar]:
        """On lines at these places, as far `along` as they have cover.

        `hooks` are for the low and the high end, where an edge stops the bar there.
        """
        (face, way), strip, size = course[:3]
        depth = course.margin + course.beneath
        depths = (depth, self.thickness - depth)[:: 1 if face == "top" else -1]
        lie = Lie(size, depths[0], depths[1], *_anchorage(strip, self.surface))
        room = self.thickness - depth - course.margin
        lean = math.sqrt(max(hook_reach(size) ** 2 - max(room, 0.0) ** 2, 0.0))
        for place in places:
            beside = self.region.off_edges(way, place, course.margin)
            clears = self.region.clear(way, beside, course.margin, strip.cover)
            for own in clears:
                clear, held = self._run_on(course, beside, own, clears)
                if not (part := clear.overlap(along)):
                    continue
                ends = [hook and a == b for hook, a, b in zip(hooks, part, clear, strict=True)]
                ends = [hook and not is_held for hook, is_held in zip(ends, held, strict=True)]
                sense, rooted = 1.0, self._rooted(course, beside, part, ends)
                if any(rooted):
                    ends = rooted
                elif any(ends):
                    sense, part = self._leaning(course, beside, part, ends, lean)
                if part.length < min(_SHORTEST, self.region.bounds.on(way).length / 4):
                    continue
                if self._is_skew(way, beside, part):
                    part = inset(part, part.length % _CUT / 2)
                slopes = self._slopes(way, beside, part)
                turns = [
                    self._turn(course, slope, math.inf if any(rooted) else room, sense)
                    if hook
                    else None
                    for hook, slope in zip(ends, (slopes[0], slopes[-1]), strict=True)
                ]
                yield from under(slopes, lie, turns)

    def _run_on(
        self, course: Course, beside: float, own: Interval, clears: Sequence[Interval]
    ) -> tuple[Interval, Sequence[bool]]:
        """A line's length with its run-on, and whether that is enough to anchor each end."""
        (face, way), strip = course[:2]
        if region := self.run_on.get(face):
            for whole in region.clear(way, beside, course.margin, strip.cover):
                if [each for each in clears if whole.overlap(each)] == [own]:
                    past = own.low - whole.low, whole.high - own.high
                    return whole, [each >= strip.lap() for each in past]
        return own, (False, False)

    def _rooted(
        self, course: Course, beside: float, part: Interval, hooks: Sequence[bool]
    ) -> list[bool]:
        """Which of a bar's hooks are over a root. It needs none at a cantilever's tip."""
        (face, way), roots = course.layer, self.roots
        over = roots.clear(way, beside, course.margin, 0.0) if roots and face == "top" else []
        pairs = zip(hooks, part, strict=True)
        return [hook and any(each.holds(end) for each in over) for hook, end in pairs]

    def _is_skew(self, way: Axis, beside: float, part: Interval) -> bool:
        if self.region.is_square(way, beside):
            return False
        here, near = (self.region.clear(way, beside + by, 0.0, 0.0) for by in (0.0, 0.1))
        whole = next((chord for chord in here if chord.holds(part.middle)), part)
        same = (math.dist(whole, chord) < 1e-3 for chord in near)
        return part.length > 4 * _CUT and not any(same)

    def _leaning(
        self, course: Course, beside: float, part: Interval, ends: Sequence[bool], lean: float
    ) -> tuple[float, Interval]:
        """The side that its hooks lean to, and its length with room for them."""
        way = course.layer.way
        inward = 1.0 if beside < self.region.bounds.on(across(way)).middle else -1.0
        found = []
        for sense in (inward, -inward):
            region = self.run_on.get(course.layer.face, self.region)
            there = region.clear(way, beside + sense * lean, course.margin, course.strip.cover)
            met = [both for each in there if (both := each.overlap(part))]
            if met:
                reach = met[0].low, met[-1].high
                kept = Interval(*(r if e else p for r, e, p in zip(reach, ends, part, strict=True)))
                if part.length - kept.length <= TOLERANCE:
                    return sense, part
                found.append((kept.length, sense, kept))
        length, sense, kept = max(found, default=(0.0, inward, part))
        return (sense, kept) if part.length - length <= 4 * lean else (inward, part)

    def _turn(self, course: Course, slope: Slope, room: float, sense: float) -> Vector:
        (x, y), (a, b, c) = self.axes.to_plan(point(course.layer.way, 0.0, sense)), slope.normal
        aside = unit((x, y, -(a * x + b * y) / c))
        up = scaled(slope.normal, -1.0 if course.layer.face == "top" else 1.0)
        return leaning(up, room, course.size, aside)

    def _slopes(self, way: Axis, beside: float, along: Interval) -> list[Slope]:
        start, end = (self.axes.to_plan(point(way, at, beside)) for at in along)
        if (surface := self.surface) is None:
            return [Slope((*start, self.level), (*end, self.level), UP)]
        first, last = start.on(surface.axis), end.on(surface.axis)
        folds = (f for f in _folds(surface) if min(first, last) + 1 < f < max(first, last) - 1)
        parts = sorted([0.0, 1.0, *((fold - first) / (last - first) for fold in folds)])
        places = [Point(*(a + (b - a) * n for a, b in zip(start, end, strict=True))) for n in parts]
        slopes = []
        for one, other in pairwise(places):
            plane = surface.plane_at((one.on(surface.axis) + other.on(surface.axis)) / 2)
            normal = unit((-plane.slope_x, -plane.slope_y, 1.0))
            slopes.append(Slope((*one, plane.at(*one)), (*other, plane.at(*other)), normal))
        return slopes


@lru_cache(maxsize=1)
def _folds(surface: Surface) -> list[float]:
    return surface.folds


def _anchorage(strip: SlabStrip, surface: Surface | None) -> tuple[float, float]:
    return (strip.development(), strip.lap()) if surface else (0.0, 0.0)


def beneath(strips: Mapping[Layer, SlabStrip], layer: Layer, main: Axis | None) -> float:
    """What lies between a layer and its cover. With no main way, the bars along x are outermost."""
    own, outer = strips.get(layer), strips.get(Layer(layer.face, main or "x"))
    if layer.way == (main or "x") or outer is None or not outer.steel_area:
        return 0.0
    return outer.bars.diameter + (max(outer.cover - own.cover, 0.0) if own else 0.0)


def runs_in(
    key: str, course: Course, bars: Iterable[LaidBar], spacing: float | None = None
) -> list[BarRun]:
    starts = defaultdict[int, list[LaidBar]](list)
    for bar in bars:
        first, second = bar.path[bar.hooks == 2 :][:2]
        station = dot(first, way_from(first, second)) if max(bar.legs) > _LAPPED else 0.0
        starts[round(station / _CUT + TOLERANCE)].append(bar)
    alike = {"spacing": spacing, "lap": course.strip.lap(), "face": course.layer.face}
    return [run for own in starts.values() for run in gathered(key, course.size, own, **alike)]
