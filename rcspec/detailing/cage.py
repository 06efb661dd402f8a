"""The cage of a beam or lintel in its place: where each bar lies across it, and its stirrups."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rcspec.design.beam.cage import BeamCage, Face
from rcspec.design.beam.stirrups import inner_legs
from rcspec.detailing.folds import Slope
from rcspec.detailing.runs import evenly, leaning, run_of
from rcspec.findings.member import BarRun, Path
from rcspec.geometry.plan import Centreline, Interval
from rcspec.geometry.profiles import Profile
from rcspec.geometry.space import UP, Vector, moved, scaled, unit
from rcspec.model.bars import BarSize, Spaced


class BarSeat(NamedTuple):
    """Of one bar in the section."""

    size: BarSize
    left: float
    depth: float


def seats(cage: BeamCage, face: Face) -> list[BarSeat]:
    """Layer by layer as the checks take them, and in each from the sides to the middle."""
    found = []
    for layer in cage.layers[face]:
        half = max(cage.room - layer.diameter, 0.0) / 2
        lefts = evenly(Interval(-half, half), len(layer.sizes))
        for size, left in zip(
            layer.sizes, sorted(lefts, key=lambda x: -round(abs(x), 6)), strict=True
        ):
            depth = cage.inset + layer.start + size.diameter / 2
            found.append(BarSeat(size, left, depth if face == "top" else cage.beam.depth - depth))
    return found


def side_seats(cage: BeamCage) -> list[BarSeat]:
    if (side := cage.spaced("side_bars")) is None:
        return []
    half = max(cage.room - side.diameter, 0.0) / 2
    return [BarSeat(side.size, left, depth) for depth in cage.side_levels for left in (half, -half)]


class PlacedCage(NamedTuple):
    """Distances are on plan along its run, and depths are square to its top."""

    cage: BeamCage
    run: Centreline
    top: Profile

    def normal(self, along: float) -> Vector:
        (x, y), slope = self.run.direction, self.top.slope_at(along)
        return unit((-slope * x, -slope * y, 1.0)) if slope else UP

    def at(self, along: float, left: float, depth: float) -> Vector:
        """Straight under its station."""
        secant = math.hypot(1.0, self.top.slope_at(along))
        return (*self.run.point_at(along, left), self.top.at(along) - depth * secant)

    def slopes(self, along: Interval, seat: BarSeat) -> list[Slope]:
        """Of the top over a bar whose ends are at these stations."""
        low, high = (s - seat.depth * math.sin(math.atan(self.top.slope_at(s))) for s in along)
        folds = [s for s in self.top.stations[1:-1] if low + 1 < s < high - 1]
        folds = [s for s in folds if abs(self.top.slope_at(s - 1) - self.top.slope_at(s)) > 1e-6]
        return [
            Slope(self.at(a, seat.left, 0.0), self.at(b, seat.left, 0.0), self.normal((a + b) / 2))
            for a, b in pairwise((low, *folds, high))
        ]

    def turn(self, along: float, seat: BarSeat) -> Vector:
        """The way of its hook: toward the far face, and leaning inward if that is too near."""
        depth, (x, y) = self.cage.beam.depth, self.run.direction
        room = max(seat.depth, depth - seat.depth) - self.cage.inset - seat.size.diameter / 2
        up = scaled(self.normal(along), -1.0 if seat.depth < depth / 2 else 1.0)
        return leaning(up, room, seat.size, (y, -x, 0.0) if seat.left > 0 else (-y, x, 0.0))

    def hoops(
        self, key: str, bars: Spaced, stations: Sequence[float], spacing: float | None
    ) -> Iterator[BarRun]:
        """Inner legs pair off as narrower stirrups, and an odd leg is a cross-tie."""
        beam, size, cover = self.cage.beam, bars.size, self.cage.cover
        width, height = max(beam.width - 2 * cover, 1.0), max(beam.depth - 2 * cover, 1.0)
        half, inner = (width - size.diameter) / 2, inner_legs(self.cage, bars.legs)
        pairs = list(zip(inner[: len(inner) // 2], reversed(inner), strict=False))
        for n, (right, left) in enumerate([(-half, half), *pairs]):
            paths = self._loops(stations, (right, left), size, n)
            legs, name = (left - right + size.diameter, height), "inner_stirrups" if n else key
            yield run_of(name, size, paths, legs, shape="stirrup", spacing=spacing)
        if len(inner) % 2:
            middle = inner[len(inner) // 2]
            ties = (
                loop[:2] for loop in self._loops(stations, (middle, middle), size, len(pairs) + 1)
            )
            yield run_of("cross_ties", size, ties, (height,), shape="cross-tie", spacing=spacing)

    def _loops(
        self, stations: Sequence[float], lefts: tuple[float, float], size: BarSize, nth: int
    ) -> Iterator[Path]:
        """Square to the slope, about the middle of the depth. Those of a set lie side by side."""
        depth, (x, y) = self.cage.beam.depth, self.run.direction
        half = max(depth / 2 - self.cage.cover - size.diameter / 2, 0.0)
        for along in stations:
            along += nth * size.diameter * (1 if along < self.run.length / 2 else -1)
            middle, normal = self.at(along, 0.0, depth / 2), self.normal(along)
            ends = moved(middle, normal, half), moved(middle, normal, -half)
            (a, b), (d, c) = ([moved(at, (-y, x, 0.0), left) for at in ends] for left in lefts)
            yield a, b, c, d, a
