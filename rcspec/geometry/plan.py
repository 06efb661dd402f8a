"""Points and centre lines in plan, and intervals and rectangles along x and y."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

Axis = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")

# Places closer than this are one place: 4.1 m − 0.1 m is not 4.0 m in floating point.
TOLERANCE = 0.01
# A place on a skew line cannot be typed exactly, so may miss it by this much.
SKEW_TOLERANCE = 0.25


def across(axis: Axis) -> Axis:
    return "y" if axis == "x" else "x"


def same(first: float, second: float) -> bool:
    return abs(first - second) <= TOLERANCE


def distinct(places: Iterable[float]) -> list[float]:
    """The places in order, counting once those that are the same."""
    kept: list[float] = []
    for place in sorted(places):
        if not kept or place - kept[-1] > TOLERANCE:
            kept.append(place)
    return kept


class Point(NamedTuple):
    x: float
    y: float

    def on(self, axis: Axis) -> float:
        return self.x if axis == "x" else self.y


def point(axis: Axis, along: float, beside: float) -> Point:
    return Point(along, beside) if axis == "x" else Point(beside, along)


class PlanAxes(NamedTuple):
    """The building's axes, turned about its origin: their x runs along (cos, sin)."""

    cos: float = 1.0
    sin: float = 0.0

    @property
    def is_turned(self) -> bool:
        return self.cos != 1.0 or self.sin != 0.0

    @property
    def tolerance(self) -> float:
        return SKEW_TOLERANCE if self.cos * self.sin else TOLERANCE

    def to_local(self, place: tuple[float, float]) -> Point:
        (cos, sin), (x, y) = self, place
        return Point(x * cos + y * sin, y * cos - x * sin)

    def to_plan(self, place: tuple[float, float]) -> Point:
        (cos, sin), (x, y) = self, place
        return Point(x * cos - y * sin, y * cos + x * sin)

    def way_of(self, direction: Point, length: float) -> Point:
        """Locally, and exactly along an axis if it keeps to that one over this length."""
        x, y = way = self.to_local(direction)
        if min(abs(x), abs(y)) * length > self.tolerance * (1 + self.is_turned):
            return way
        return Point(round(x), round(y))


BUILDING_AXES = PlanAxes()


class Interval(NamedTuple):
    low: float
    high: float

    @property
    def length(self) -> float:
        return self.high - self.low

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def holds(self, place: float, margin: float = TOLERANCE) -> bool:
        return self.low - margin <= place <= self.high + margin

    def nearest(self, place: float) -> float:
        low, high = self
        return low if place < low else high if place > high else place

    def overlap(self, other: "Interval") -> "Interval | None":
        """What the two share, if that is more than a point."""
        (low, high), (start, end) = self, other
        low, high = low if low > start else start, high if high < end else end
        return Interval(low, high) if high - low > TOLERANCE else None


def without(whole: Interval, gaps: Iterable[Interval]) -> list[Interval]:
    """What is left of an interval, in order."""
    left, low = [], whole.low
    for gap in sorted(gap for gap in gaps if gap.overlap(whole)):
        if gap.low - low > TOLERANCE:
            left.append(Interval(low, gap.low))
        low = max(low, gap.high)
    return [*left, Interval(low, whole.high)] if whole.high - low > TOLERANCE else left


def merged(intervals: Iterable[Interval]) -> list[Interval]:
    """In order, with those that touch made one."""
    found: list[Interval] = []
    for low, high in sorted(intervals):
        if found and low <= found[-1].high + TOLERANCE:
            low, high = found[-1].low, max(found.pop().high, high)
        found.append(Interval(low, high))
    return found


def between(first: float, second: float) -> Interval:
    return Interval(first, second) if first <= second else Interval(second, first)


class Rectangle(NamedTuple):
    x: Interval
    y: Interval

    @staticmethod
    def round(boxes: Iterable["Rectangle"]) -> "Rectangle":
        """The smallest that holds them all."""
        xs, ys = zip(*boxes, strict=True)
        return Rectangle(*(Interval(min(s)[0], max(high for _, high in s)) for s in (xs, ys)))

    def on(self, axis: Axis) -> Interval:
        return self.x if axis == "x" else self.y

    @property
    def area(self) -> float:
        (west, east), (south, north) = self
        return (east - west) * (north - south)

    @property
    def centre(self) -> Point:
        (west, east), (south, north) = self
        return Point((west + east) / 2, (south + north) / 2)

    @property
    def corners(self) -> tuple[Point, ...]:
        (west, east), (south, north) = self
        return Point(west, south), Point(east, south), Point(east, north), Point(west, north)

    def holds(self, place: Point, margin: float = TOLERANCE) -> bool:
        return self.x.holds(place.x, margin) and self.y.holds(place.y, margin)

    def overlap(self, other: "Rectangle") -> "Rectangle | None":
        x, y = self.x.overlap(other.x), self.y.overlap(other.y)
        return Rectangle(x, y) if x and y else None

    def grown(self, margin: float) -> "Rectangle":
        return Rectangle(*(Interval(low - margin, high + margin) for low, high in self))


def rectangle(first: Point, second: Point) -> Rectangle:
    return Rectangle(between(first.x, second.x), between(first.y, second.y))


def around(centre: Point, size: tuple[float, float]) -> Rectangle:
    return Rectangle(*(Interval(c - s / 2, c + s / 2) for c, s in zip(centre, size, strict=True)))


def oriented(axis: Axis, along: Interval, beside: Interval) -> Rectangle:
    return Rectangle(along, beside) if axis == "x" else Rectangle(beside, along)


class _Ends(NamedTuple):
    start: Point
    end: Point


class Centreline(_Ends):
    """At any angle. Distances along a member count from `start`, whichever end that is."""

    @cached_property
    def length(self) -> float:
        return math.dist(*self)

    @cached_property
    def direction(self) -> Point:
        """Of unit length."""
        (x0, y0), (x1, y1), length = *self, self.length
        return Point((x1 - x0) / length, (y1 - y0) / length) if length else Point(1.0, 0.0)

    def point_at(self, distance: float, left: float = 0.0) -> Point:
        (x, y), (dx, dy) = self.start, self.direction
        return Point(x + dx * distance - dy * left, y + dy * distance + dx * left)

    def locate(self, place: Point) -> tuple[float, float]:
        """How far a place lies along it, and to its left."""
        x, y, (dx, dy) = place.x - self.start.x, place.y - self.start.y, self.direction
        return x * dx + y * dy, y * dx - x * dy

    def sine_to(self, other: "Centreline") -> float:
        """Of the angle anticlockwise to the other."""
        return self.direction.x * other.direction.y - self.direction.y * other.direction.x

    def is_parallel(self, other: "Centreline") -> bool:
        slack = max(self.tolerance, other.tolerance)
        return abs(self.sine_to(other)) * min(self.length, other.length) <= 2 * slack

    def crossing(self, other: "Centreline", left: float = 0.0, other_left: float = 0.0) -> Point:
        """Where the two lines cross, each moved so far to its own left."""
        apart = other.locate(self.point_at(0.0, left))[1] - other_left
        return self.point_at(apart / self.sine_to(other), left)

    def band(self, along: Interval, width: float) -> tuple[Point, ...]:
        """The corners, anticlockwise, of a band on part of its length."""
        local = Rectangle(along, Interval(-width / 2, width / 2))
        return tuple(self.point_at(*corner) for corner in local.corners)

    def footprint(self, width: float) -> Rectangle:
        """The least rectangle that holds a band of this width."""
        dx, dy = (abs(part) * width / 2 for part in self.direction)
        (west, east), (south, north) = rectangle(*self)
        return Rectangle(Interval(west - dy, east + dy), Interval(south - dx, north + dx))

    @cached_property
    def axis(self) -> Axis:
        """The one that it runs nearest."""
        return "x" if abs(self.direction.x) >= abs(self.direction.y) else "y"

    @cached_property
    def is_skew(self) -> bool:
        return abs(self.start.on(across(self.axis)) - self.end.on(across(self.axis))) > TOLERANCE

    @property
    def tolerance(self) -> float:
        return SKEW_TOLERANCE if self.is_skew else TOLERANCE

    @cached_property
    def axes(self) -> PlanAxes:
        """Those in which it runs exactly along its `axis`: the building's, unless it is skew."""
        if not self.is_skew:
            return BUILDING_AXES
        dx, dy = (self.sense * part for part in self.direction)
        return PlanAxes(dx, dy) if self.axis == "x" else PlanAxes(dy, -dx)

    @property
    def squared(self) -> "Centreline":
        """The same line in its `axes`."""
        if not self.is_skew:
            return self
        return Centreline(*(point(self.axis, self.station(end), self.offset) for end in self))

    def station(self, place: Point) -> float:
        """A place's coordinate along its `axis`, in its `axes`."""
        return self.axes.to_local(place).on(self.axis)

    def place_at(self, station: float, beside: float = 0.0) -> Point:
        """In plan, so far from it toward the positive side of its `axes`."""
        return self.axes.to_plan(point(self.axis, station, self.offset + beside))

    @cached_property
    def extent(self) -> Interval:
        """The stations of its ends."""
        return between(*map(self.station, self))

    @cached_property
    def offset(self) -> float:
        """Its coordinate across its `axis`, in its `axes`."""
        return self.axes.to_local(self.start).on(across(self.axis))

    @cached_property
    def sense(self) -> int:
        """1 if it runs the way of its axis, −1 if against."""
        return 1 if self.direction.on(self.axis) >= 0 else -1

    @cached_property
    def left_sense(self) -> int:
        """1 if its left is the positive side of its `axes`, −1 if that is its right."""
        return self.sense if self.axis == "x" else -self.sense

    def distance_to(self, station: float) -> float:
        """From its start."""
        return (station - self.station(self.start)) * self.sense


def prevailing_axes(runs: Sequence[Centreline]) -> PlanAxes:
    """Those that the greatest length runs along, either way. The building's win a tie."""

    def length_along(axes: PlanAxes) -> float:
        square = (run for run in runs if 0 in axes.way_of(run.direction, run.length))
        return round(sum(run.length for run in square))

    longest_first = sorted(runs, key=lambda run: -run.length)
    return max(dict.fromkeys([BUILDING_AXES, *(r.axes for r in longest_first)]), key=length_along)
