"""The loads that lie between a segment's start and any place in it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.actions import Load
from rcspec.loads.cases import Term
from rcspec.verification.spans.distribution import NO_LOAD, Sums, summed

# Three point loads stand exactly for a sloping load, up to its third moment.
_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))


def pieces_of(along: Interval, loads: Sequence[Load]) -> list[Interval]:
    """The lengths of a segment that have no break in their load."""
    breaks = [along.low]
    for place in sorted({place for load in loads for place in (load.start, load.end)}):
        if breaks[-1] + TOLERANCE < place < along.high - TOLERANCE:
            breaks.append(place)
    return [Interval(*pair) for pair in pairwise([*breaks, along.high])]


class SegmentLoading:
    """One part of the loads' CaseValues, on one segment."""

    def __init__(self, pieces: Sequence[Interval], loads: Sequence[Load], part: Term) -> None:
        self._pieces, self._origin = pieces, pieces[0].low
        lines = [load for load in loads if load.shape == "line"]
        points = [*(load for load in loads if load.shape != "line"), *_left_over(pieces, lines)]
        waiting = sorted(points, key=lambda load: -load.start)
        self._intensities: list[tuple[float, float]] = []
        self._before: list[Sums] = []
        self.total = NO_LOAD
        for index, piece in enumerate(pieces):
            middle = piece.middle
            while waiting and waiting[-1].start < middle:
                self._add(waiting.pop(), part, piece.low)
            over = [load for load in lines if load.start < middle < load.end]
            low, high = (sum(_intensity(load, part, x) for load in over) for x in piece)
            self._intensities.append((low, high))
            self._before.append(self.total)
            self.total = self.passed(index, piece.high)
        for load in waiting:
            self._add(load, part, pieces[-1].high)

    def _add(self, load: Load, part: Term, place: float) -> None:
        at, size = place - self._origin, load.first[part]
        if load.shape == "point":
            self.total = summed([(at, size)], self.total)
        else:
            total, first, second, third = self.total
            self.total = total, first + size, second + 2 * size * at, third + 3 * size * at * at

    def passed(self, piece: int, place: float) -> Sums:
        low, high = self._pieces[piece]
        first, last = self._intensities[piece]
        reach, gain = place - low, (last - first) / (high - low)
        if not (reach and (first or last)):
            return self._before[piece]
        near = low - self._origin
        forces = [(near + reach * at, (first + gain * reach * at) * reach * w) for at, w in _GAUSS]
        return summed(forces, self._before[piece])


def _left_over(pieces: Sequence[Interval], lines: Sequence[Load]) -> Iterator[Load]:
    """A line load acts on whole pieces. What that adds or loses is put right by a point load."""
    whole, breaks = Interval(pieces[0].low, pieces[-1].high), {end for p in pieces for end in p}
    for load in lines:
        low, high = whole.nearest(load.start), whole.nearest(load.end)
        if low not in breaks or high not in breaks:
            covered = sum(p.length for p in pieces if load.start < p.middle < load.end)
            if abs(high - low - covered) > 1e-6:
                at = (low + high) / 2
                force = load.at(at).times(high - low - covered)
                yield load._replace(shape="point", start=at, end=at, first=force, last=force)


def _intensity(load: Load, part: Term, place: float) -> float:
    weighted = load.first[part] * (load.end - place) + load.last[part] * (place - load.start)
    return weighted / (load.end - load.start)
