"""Shear, moment and sag along one segment, and the search for their peaks."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from itertools import pairwise, product
from typing import NamedTuple

from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.cases import LIVE, NOTHING, CaseSizes, CaseValues, Term
from rcspec.loads.combinations import Combination, factored
from rcspec.mechanics.spans.cases import Curve
from rcspec.mechanics.spans.marching import advance
from rcspec.mechanics.spans.wheels import Wheels

_STATIONS = 6
_STATIONS_UNDER_WHEELS = 12
_HALVINGS = 3
_NUDGE = 1e-3


class DiagramPoint(NamedTuple):
    at: float
    piece: int
    value: CaseValues  # the moment, or the sag
    rise: dict[Term, float]  # the slope of each term of `value`
    shear: CaseValues
    lean: float  # a small step into its piece: a case that is zero here takes its sign from there


Evaluate = Callable[[int, float], DiagramPoint]


class SpanDiagram:
    def __init__(
        self, index: int, cuts: list[float], curves: list[Curve], wheels: Sequence[Wheels]
    ) -> None:
        self._index, self.cuts, self._curves, self._wheels = index, cuts, curves, wheels
        self._known: dict[tuple[int, float], DiagramPoint] = {}
        self._turns: dict[tuple[Combination, ...], list[tuple[DiagramPoint, Combination]]] = {}
        terms = [curve.part for curve in curves] + [LIVE.maximum] * bool(wheels)
        self._zeros = {each: 0.0 for term in terms for each in (term, term.negated)}
        # By piece and curve: its part, and its moment, shear and loading at the piece's start.
        self._pieces: list[list[tuple[Term, float, float, float, float]]] = []
        for piece, cut in enumerate(cuts[:-1]):
            row = []
            for part, (_, _, moment, shear), trace in curves:
                moment += shear * (cut - cuts[0])
                if trace:
                    own = trace.starts[piece]
                    row.append((part, moment + own[2], shear + own[3], *trace.loading[piece]))
                else:
                    row.append((part, moment, shear, 0.0, 0.0))
            self._pieces.append(row)

    def forces(self, piece: int, at: float) -> DiagramPoint:
        if (piece, at) not in self._known:
            self._known[piece, at] = self._forces(piece, at)
        return self._known[piece, at]

    def _forces(self, piece: int, at: float) -> DiagramPoint:
        t, lean = at - self.cuts[piece], self._lean(piece, at)
        moments, rises, shears = self._zeros.copy(), self._zeros.copy(), self._zeros.copy()
        for part, moment, shear, load, gradient in self._pieces[piece]:
            moment += t * (shear - t * (load + t * gradient / 3) / 2)
            shear -= t * (load + t * gradient / 2)
            side = part.negated if moment + shear * lean < 0 else part
            moments[side] += moment
            rises[side] += shear
            shears[part.negated if shear < 0 else part] += shear
        for wheels in self._wheels:
            rolled = wheels.extremes(self._index, *self._nudged(at), sags=False)
            for sums, (least, most) in zip((moments, rises, shears), rolled, strict=True):
                sums[LIVE.minimum] += least
                sums[LIVE.maximum] += most
        return DiagramPoint(at, piece, CaseValues(moments), rises, CaseValues(shears), lean)

    def sags(self, piece: int, at: float) -> DiagramPoint:
        sags, rises, lean = self._zeros.copy(), self._zeros.copy(), self._lean(piece, at)
        for part, start, trace in self._curves:
            sag, slope, _, _ = advance(start, at - self.cuts[0])
            if trace:
                own = advance(trace.starts[piece], at - self.cuts[piece], *trace.loading[piece])
                sag, slope = sag + own[0], slope + own[1]
            side = part.negated if sag + slope * lean < 0 else part
            sags[side] += sag
            rises[side] += slope
        for wheels in self._wheels:
            rolled = wheels.extremes(self._index, *self._nudged(at), sags=True)
            for sums, (least, most) in ((sags, rolled.value), (rises, rolled.slope)):
                sums[LIVE.minimum] += least
                sums[LIVE.maximum] += most
        return DiagramPoint(at, piece, CaseValues(sags), rises, NOTHING, lean)

    def _lean(self, piece: int, at: float) -> float:
        return 1e-7 if at < self.cuts[piece + 1] - TOLERANCE else -1e-7

    def _nudged(self, at: float) -> tuple[float, float]:
        """The distance into the segment, and a small step from it that stays inside."""
        return at - self.cuts[0], _NUDGE if at + _NUDGE < self.cuts[-1] else -_NUDGE

    def piece_at(self, at: float, *, before: bool) -> int:
        found = (
            bisect_left(self.cuts, at - TOLERANCE)
            if before
            else bisect_right(self.cuts, at + TOLERANCE)
        )
        return min(max(found - 1, 0), len(self.cuts) - 2)

    def tabulate(self, evaluate: Evaluate, count: int) -> list[DiagramPoint]:
        """At both ends of every piece, and at about `count` steps in all."""
        stations = []
        length = self.cuts[-1] - self.cuts[0]
        for piece, (low, high) in enumerate(pairwise(self.cuts)):
            steps = math.ceil(count * (high - low) / length - 1e-9)
            stations += [evaluate(piece, low + (high - low) * i / steps) for i in range(steps)]
            stations.append(evaluate(piece, high))
        return stations

    @cached_property
    def force_table(self) -> list[DiagramPoint]:
        return self.tabulate(self.forces, _STATIONS_UNDER_WHEELS if self._wheels else _STATIONS)

    @cached_property
    def sag_table(self) -> list[DiagramPoint]:
        return self.tabulate(self.sags, _STATIONS)

    def within(self, interval: Interval | None) -> list[DiagramPoint]:
        """The force table, cut off exactly at the ends of an interval."""
        low, high = self.cuts[0], self.cuts[-1]
        if interval is None or (
            interval.low <= low + TOLERANCE and interval.high >= high - TOLERANCE
        ):
            return self.force_table
        shared = interval.overlap(Interval(low, high))
        if shared is None:
            return []
        low, high = shared
        return [
            self.forces(self.piece_at(low, before=False), low),
            *(s for s in self.force_table if low + TOLERANCE < s.at < high - TOLERANCE),
            self.forces(self.piece_at(high, before=True), high),
        ]

    @cached_property
    def _turning(self) -> list[tuple[int, list[tuple[CaseSizes, CaseSizes]]]]:
        """Each piece whose load slopes and may pull upward, with the loads and their gradients in
        each pattern that makes its shear greatest or least."""
        found = []
        for piece, (low, high) in enumerate(pairwise(self.cuts)):
            loadings = [row[-2:] for row in self._pieces[piece]]
            ends = (min(load, load + gradient * (high - low)) for load, gradient in loadings)
            if any(gradient for _, gradient in loadings) and min(ends) < -1e-9:
                found.append((piece, list(self._patterns(piece, high - low))))
        return found

    def _patterns(self, piece: int, length: float) -> Iterator[tuple[CaseSizes, CaseSizes]]:
        loaded = [row for row in self._pieces[piece] if any(row[-2:])]
        places = [length * step / _STATIONS for step in range(_STATIONS + 1)]
        patterns = (
            tuple(
                (part.case, load, gradient)
                for part, _, shear, load, gradient in loaded
                if part.favourable or sign * (shear - t * (load + t * gradient / 2)) > 0
            )
            for sign, t in product((1, -1), places)
        )
        for acting in dict.fromkeys(patterns):
            yield [(case, w) for case, w, _ in acting], [(case, rise) for case, _, rise in acting]

    def turns(
        self, combinations: tuple[Combination, ...]
    ) -> list[tuple[DiagramPoint, Combination]]:
        """Shear also peaks inside a piece, where the net load of the worst pattern is zero."""
        if combinations not in self._turns:
            found = []
            for piece, patterns in self._turning:
                low, high = self.cuts[piece : piece + 2]
                for pattern in patterns:
                    nets, slopes = (factored(combinations, sizes) for sizes in pattern)
                    for index, (net, slope) in enumerate(zip(nets, slopes, strict=True)):
                        if slope and 0 < -net / slope < high - low:
                            found.append((index, self.forces(piece, low - net / slope)))
            found.sort(key=lambda each: each[0])
            self._turns[combinations] = [(station, combinations[i]) for i, station in found]
        return self._turns[combinations]


# An envelope's value, the place, and its slope.
_Height = tuple[float, float, float]


def summits(
    stations: Sequence[DiagramPoint], evaluate: Evaluate, combination: Combination, sign: int
) -> list[_Height]:
    """The envelope at every station, and at each smooth peak between two of them.

    An envelope's kinks are all troughs, so a slope that turns from rising to falling holds a peak.
    A trough can also hide one, so a kinked step that could hold the highest is halved.
    """
    heights = [_combined(station, combination, sign) for station in stations]
    steps = [
        (near.piece, low, high, _HALVINGS)
        for (near, low), (far, high) in pairwise(zip(stations, heights, strict=True))
        if near.piece == far.piece
    ]
    best = max(0.0, max(heights, default=(0.0,))[0])
    for piece, low, high, halvings in steps:
        (first, start, leaving), (last, end, arriving) = low, high
        length = end - start
        if first + leaving * length <= best and last - arriving * length <= best:
            continue
        bend = abs((leaving + arriving) * length / 2 - last + first)
        if halvings and bend > 1e-3 * abs(leaving - arriving) * length:
            middle = _combined(evaluate(piece, start + length / 2), combination, sign)
            steps += [(piece, low, middle, halvings - 1), (piece, middle, high, halvings - 1)]
            heights.append(middle)
        elif leaving > 0 > arriving:
            heights.append(_level(low, high, partial(evaluate, piece), combination, sign))
        best = max(best, heights[-1][0])
    return heights


def _level(
    low: _Height,
    high: _Height,
    evaluate: Callable[[float], DiagramPoint],
    factors: Combination,
    sign: int,
) -> _Height:
    for _ in range(20):
        (_, start, leaving), (_, end, arriving) = low, high
        at = start + (end - start) * leaving / (leaving - arriving)
        found = value, _, slope = _combined(evaluate(at), factors, sign)
        if abs(slope) * (end - start) <= 1e-6 * abs(value) or not slope:
            break
        low, high = (found, high) if slope > 0 else (low, found)
    return found


def _combined(station: DiagramPoint, factors: Combination, sign: int) -> _Height:
    """The envelope's top with `sign` 1; its bottom, turned over, with −1."""
    at, _, values, rises, _, lean = station
    value = slope = 0.0
    acting = factors.factors
    for term, rise in rises.items():
        if factor := acting.get(term.case):
            size = values[term]
            if term.favourable or sign * (size + rise * lean) > 0:
                value, slope = value + factor * size, slope + factor * rise
    return sign * value, at, sign * slope
