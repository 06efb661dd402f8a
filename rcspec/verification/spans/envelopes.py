"""A line's envelopes, found anew."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial
from typing import NamedTuple

from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.actions import Load
from rcspec.loads.cases import LIVE, CaseValues, Term, added, terms_in
from rcspec.verification.combiner import Factors
from rcspec.verification.spans.climbing import highest
from rcspec.verification.spans.distribution import NO_LOAD, Joints, Start, Sums, forces_at, sag_at
from rcspec.verification.spans.loading import SegmentLoading, pieces_of
from rcspec.verification.spans.rolling import Rolling

_STEPS = 8
_STEPS_UNDER_WHEELS = 16
_HALVINGS_UNDER_WHEELS = 2


class _Case(NamedTuple):
    part: Term
    loadings: dict[int, SegmentLoading]
    sums: dict[int, Sums]
    starts: list[Start]


class SpanPlace(NamedTuple):
    segment: int
    piece: int
    at: float


_Top = tuple[float, SpanPlace | None, Factors]


def _gathered(
    effects: Iterable[tuple[Term, float]], rolled: Iterable[Sequence[float]]
) -> CaseValues:
    parts: defaultdict[Term, float] = defaultdict(float)
    for part, effect in effects:
        case = part.case
        parts[case if part is case else case.maximum if effect > 0 else case.minimum] += effect
    for each in rolled:
        parts[LIVE.maximum] += max(each)
        parts[LIVE.minimum] += min(each)
    return CaseValues(parts)


class MomentDistribution:
    """Answers what `mechanics.spans.Analysis` does, with peaks as plain magnitudes."""

    def __init__(self, line: ContinuousBeam) -> None:
        self.line, self._joints = line, Joints(line)
        self.segments = self._joints.segments
        self._over = [[load for load in line.loads if _is_over(load, b.at)] for b in line.supports]
        self._loads = [self._loads_on(index) for index in range(len(self.segments))]
        self._pieces = [
            pieces_of(segment.along, loads)
            for segment, loads in zip(self.segments, self._loads, strict=True)
        ]
        everywhere = range(len(self.segments))
        terms = terms_in(end for load in line.loads for end in (load.first, load.last))
        self._tallied = [t for t in terms if t is t.case and t.case.action == "patterned"]
        cases = [self._case(t, everywhere) for t in terms if t.case.action != "patterned"]
        cases += [self._case(t, [index]) for index in everywhere for t in terms if t is not t.case]
        self._cases = [case for case in cases if case]
        self.rolling = [Rolling(self._joints, movable) for movable in line.movable]
        self._found: dict[tuple[tuple[int, int, float], bool], tuple[CaseValues, CaseValues]] = {}
        self._peaks: dict[tuple[tuple[Factors, ...], Interval | None, bool, bool], _Top] = {}

    def _loads_on(self, index: int) -> list[Load]:
        low, high = self.segments[index].along
        after = low if index else -math.inf
        until = high if index + 1 < len(self.segments) else math.inf
        return [
            load
            for load in self.line.loads
            if (load.start < high and load.end > low and load.shape == "line")
            or (
                load.shape != "line"
                and after < load.start <= until
                and not any(load in over for over in self._over)
            )
        ]

    def _case(self, part: Term, segments: Iterable[int]) -> _Case | None:
        loadings = {}
        for index in segments:
            if loads := [l for l in self._loads[index] if l.first[part] or l.last[part]]:
                loadings[index] = SegmentLoading(self._pieces[index], loads, part)
        sums = {index: loading.total for index, loading in loadings.items()}
        return _Case(part, loadings, sums, self._joints.solve(sums)) if sums else None

    def effects(
        self, place: tuple[int, int, float], *, sags: bool = False
    ) -> tuple[CaseValues, CaseValues]:
        """The moment (or the sag) and the shear."""
        if (place, sags) not in self._found:
            index, piece, at = place
            x = at - self.segments[index].along.low
            values, shears = [], []
            for part, loadings, _, starts in self._cases:
                passed = loadings[index].passed(piece, at) if index in loadings else NO_LOAD
                moment, shear = forces_at(starts[index], passed, x)
                values.append((part, sag_at(starts[index], passed, x) if sags else moment))
                shears.append((part, shear))
            rolled = [rolling.effects(index, x, sags=sags) for rolling in self.rolling]
            self._found[place, sags] = (
                _gathered(values, [each[0] for each in rolled]),
                _gathered(shears, [each[1] for each in rolled]),
            )
        return self._found[place, sags]

    def _pieces_within(self, within: Interval | None) -> Iterator[tuple[int, int, Interval, int]]:
        """Each piece in an interval: its segment, index and extent, and how often to sample."""
        steps = _STEPS_UNDER_WHEELS if self.rolling else _STEPS
        for index, (along, _) in enumerate(self.segments):
            if within is None or within.overlap(along):
                for piece, whole in enumerate(self._pieces[index]):
                    if part := whole.overlap(within) if within else whole:
                        yield index, piece, part, math.ceil(steps * part.length / along.length)

    def _locate(self, at: float, before: bool) -> SpanPlace:
        pieces = [(i, p, over) for i, p, over, _ in self._pieces_within(None)]
        edge = at - TOLERANCE if before else at + TOLERANCE
        index, piece, _ = next((each for each in pieces if each[2].high >= edge), pieces[-1])
        return SpanPlace(index, piece, self.segments[index].along.nearest(at))

    def moment_at(self, at: float, *, before: bool = False) -> CaseValues:
        return self.effects(self._locate(at, before))[0]

    def shear_at(self, at: float, *, before: bool = False) -> CaseValues:
        return self.effects(self._locate(at, before))[1]

    def peak(
        self,
        combinations: Sequence[Factors],
        within: Interval | None,
        *,
        hogging: bool = False,
        sags: bool = False,
    ) -> _Top:
        asked = (tuple(combinations), within, hogging, sags)
        if asked not in self._peaks:
            self._peaks[asked] = self._climb(*asked)
        return self._peaks[asked]

    def _climb(
        self,
        combinations: Sequence[Factors],
        within: Interval | None,
        hogging: bool,
        sags: bool,
    ) -> _Top:
        def height(index: int, piece: int, factors: Factors, at: float) -> float:
            return factors.maximum(self.effects((index, piece, at), sags=sags)[0], sign)

        none: _Top = (0.0, None, combinations[0])
        best, sign = none, -1 if hogging else 1
        largest, halvings = 0.0, _HALVINGS_UNDER_WHEELS if self.rolling and not sags else 0
        for index, piece, over, steps in self._pieces_within(within):
            for factors in combinations:
                value, at = highest(partial(height, index, piece, factors), over, steps, halvings)
                if value > best[0]:
                    best = value, SpanPlace(index, piece, at), factors
            middle = self.effects((index, piece, over.middle), sags=sags)[0]
            largest = max(largest, *map(abs, middle.values()), 0.0)
        # What is left of zero after rounding is no peak.
        return best if best[0] > 1e-8 * largest else none

    def sagging(self, combinations: Sequence[Factors], within: Interval | None = None) -> float:
        return self.peak(combinations, within)[0]

    def hogging(self, combinations: Sequence[Factors], within: Interval | None = None) -> float:
        return self.peak(combinations, within, hogging=True)[0]

    def deflection(self, combinations: Sequence[Factors], segment: int) -> float:
        """The largest downward deflection in one of `segments`, times EI."""
        return self.peak(combinations, self.segments[segment].along, sags=True)[0]

    def shear(self, combinations: Sequence[Factors], within: Interval | None = None) -> float:
        def size(index: int, piece: int, at: float) -> float:
            shear = self.effects((index, piece, at))[1]
            return max(max(c.maximum(shear), -c.minimum(shear)) for c in combinations)

        sizes = [0.0]
        for index, piece, over, steps in self._pieces_within(within):
            if self._may_turn(index, over):
                sizes.append(highest(partial(size, index, piece), over, max(steps, _STEPS))[0])
            else:
                places = (over.low + over.length * step / steps for step in range(steps))
                sizes += (size(index, piece, at) for at in (*places, over.high))
        return max(sizes)

    def _may_turn(self, index: int, over: Interval) -> bool:
        """Only under a load that slopes and one that lifts can shear peak inside a piece."""
        lines = [load for load in self._loads[index] if load.start < over.middle < load.end]
        lifts = any(min((0.0, *load.first.values(), *load.last.values())) < -1e-9 for load in lines)
        return lifts and any(load.first != load.last for load in lines)

    @cached_property
    def standing_reactions(self) -> list[CaseValues]:
        """On each bearing, from all but the movable loads."""
        loaded = (self._case(term, range(len(self.segments))) for term in self._tallied)
        cases = [*self._cases, *filter(None, loaded)]
        found = [(case.part, self._joints.reactions(case.starts, case.sums)) for case in cases]
        return [
            added(
                [_gathered([(p, each[joint]) for p, each in found], []), *(l.first for l in over)]
            )
            for joint, over in enumerate(self._over)
        ]

    @cached_property
    def reactions(self) -> list[CaseValues]:
        rolled = [rolling.reactions() for rolling in self.rolling]
        return [
            standing.plus(_gathered([], [each[joint] for each in rolled]))
            for joint, standing in enumerate(self.standing_reactions)
        ]


def _is_over(load: Load, bearing: float) -> bool:
    return load.shape == "point" and abs(load.start - bearing) <= TOLERANCE
