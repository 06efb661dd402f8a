"""Places on the paper: boxes, the scale from real lengths, and what room is taken."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise, product
from statistics import fmean
from typing import NamedTuple

from rcspec.geometry.plan import Interval, Rectangle

XY = tuple[float, float]

UP, DOWN, LEFT, RIGHT = (0, -1), (0, 1), (-1, 0), (1, 0)
UP_LEFT, UP_RIGHT, DOWN_LEFT, DOWN_RIGHT = (-1, -1), (1, -1), (-1, 1), (1, 1)
AROUND = (UP, DOWN, RIGHT, LEFT, UP_RIGHT, UP_LEFT, DOWN_RIGHT, DOWN_LEFT)

_CELL = 32.0
_TRACE_STEP = 5.0


class Bounds(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> XY:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def corners(self) -> list[XY]:
        left, top, right, bottom = self
        return [(left, top), (right, top), (right, bottom), (left, bottom)]

    def at(self, across: float, down: float) -> XY:
        """The point so far across and down it, each from 0 to 1."""
        return self.left + across * self.width, self.top + down * self.height

    def grown(self, by: float) -> "Bounds":
        return Bounds(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def meets(self, other: "Bounds") -> bool:
        left, top, right, bottom = self
        return left < other[2] and other[0] < right and top < other[3] and other[1] < bottom

    def nearest(self, to: XY) -> XY:
        return min(max(to[0], self.left), self.right), min(max(to[1], self.top), self.bottom)


def bounds(points: Iterable[XY]) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return Bounds(min(xs), min(ys), max(xs), max(ys))


def centred(centre: XY, size: XY) -> Bounds:
    (x, y), (width, height) = centre, size
    return Bounds(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def edges(polygon: Sequence[XY]) -> Iterator[tuple[XY, XY]]:
    return pairwise([*polygon, polygon[0]])


def signed_area(polygon: Sequence[XY]) -> float:
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in edges(polygon)) / 2


def inside(point: XY, polygon: Sequence[XY]) -> bool:
    x, y = point
    crossings = sum(
        (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        for (x0, y0), (x1, y1) in edges(polygon)
    )
    return crossings % 2 == 1


def trace(points: Sequence[XY]) -> Iterator[Bounds]:
    """Small boxes that cover a line."""
    for (x0, y0), (x1, y1) in pairwise(points):
        steps = max(1, math.ceil(min(abs(x1 - x0), abs(y1 - y0)) / _TRACE_STEP))
        dx, dy = (x1 - x0) / steps, (y1 - y0) / steps
        for step in range(steps):
            x, y = x0 + step * dx, y0 + step * dy
            yield Bounds(min(x, x + dx), min(y, y + dy), max(x, x + dx), max(y, y + dy))


def simplified(points: Sequence[XY]) -> list[XY]:
    """Without the points that lie on a straight line between their neighbours."""
    kept = list(points[:1])
    for (x, y), (x1, y1) in pairwise(points[1:]):
        x0, y0 = kept[-1]
        if math.dist((x0, y0), (x, y)) + math.dist((x, y), (x1, y1)) > (
            math.dist((x0, y0), (x1, y1)) + 1e-3
        ):
            kept.append((x, y))
    return kept + list(points[1:][-1:])


def height_at(line: Sequence[XY], x: float) -> float:
    """Of a line whose points go from left to right."""
    (x0, y0), (x1, y1) = next(pair for pair in pairwise(line) if pair[1][0] >= x)
    return y0 + (y1 - y0) * (x - x0) / ((x1 - x0) or 1)


def spaced(wishes: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """Centres for things in a row, in order and apart, each as near its wish as can be."""
    offsets = [end - size / 2 for end, size in zip(accumulate(sizes), sizes, strict=True)]
    groups: list[list[float]] = []  # of those that touch: where each would have the row start
    for wish, offset in zip(wishes, offsets, strict=True):
        groups.append([wish - offset])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = [max(low, min(fmean(group), high - sum(sizes))) for group in groups for _ in group]
    return [start + offset for start, offset in zip(starts, offsets, strict=True)]


class PaperSpace(NamedTuple):
    """From real coordinates, with y up, to the paper."""

    origin: XY
    x_scale: float
    y_scale: float

    def x(self, x: float) -> float:
        return self.origin[0] + x * self.x_scale

    def y(self, y: float) -> float:
        return self.origin[1] - y * self.y_scale

    def at(self, x: float, y: float) -> XY:
        return self.x(x), self.y(y)

    def path(self, points: Iterable[XY]) -> list[XY]:
        return [self.at(x, y) for x, y in points]

    def box(self, place: Rectangle) -> Bounds:
        return bounds([self.at(place.x.low, place.y.low), self.at(place.x.high, place.y.high)])


def extent(points: Iterable[XY]) -> Rectangle:
    left, low, right, high = bounds(points)
    return Rectangle(Interval(left, right), Interval(low, high))


def stretched(real: Rectangle, room: Bounds) -> PaperSpace:
    """Filling the room, with a scale for each axis."""
    x_scale, y_scale = room.width / (real.x.length or 1), room.height / (real.y.length or 1)
    origin = room.left - real.x.low * x_scale, room.top + real.y.high * y_scale
    return PaperSpace(origin, x_scale, y_scale)


def to_scale(real: Rectangle, room: Bounds) -> PaperSpace:
    """As large as fits with one scale for both axes, at the top of the room and in its middle."""
    scale = min(room.width / (real.x.length or 1), room.height / (real.y.length or 1))
    origin = room.centre[0] - real.x.middle * scale, room.top + real.y.high * scale
    return PaperSpace(origin, scale, scale)


class Taken:
    """The boxes that a label must keep out of, filed by cell so that a look-up is quick."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[Bounds]] = defaultdict(list)

    def add(self, box: Bounds) -> None:
        for cell in _cells(box):
            self._cells[cell].append(box)

    def meets(self, box: Bounds) -> bool:
        return any(box.meets(other) for cell in _cells(box) for other in self._cells.get(cell, ()))

    def clear_parts(self, line: Bounds) -> Iterator[list[XY]]:
        """The parts of a horizontal or vertical line that lie in no box."""
        met = {box for cell in _cells(line) for box in self._cells.get(cell, ()) if box.meets(line)}
        start, along = (line.left, line.top), int(line.height > line.width)
        for box in sorted(met, key=lambda box: box[along]):
            if box[along] > start[along]:
                yield [start, line.nearest((box.left, box.top))]
            start = max(start, line.nearest((box.right, box.bottom)))
        yield [start, (line.right, line.bottom)]


def _cells(box: Bounds) -> Iterator[tuple[int, int]]:
    columns = range(int(box.left // _CELL), int(box.right // _CELL) + 1)
    return product(columns, range(int(box.top // _CELL), int(box.bottom // _CELL) + 1))
