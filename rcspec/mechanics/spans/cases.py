"""Splitting a line's loads into cases that superpose: n solves stand for 2ⁿ patterns."""

from bisect import bisect_left
from collections import defaultdict
from typing import NamedTuple

from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, distinct
from rcspec.loads.actions import Load
from rcspec.loads.cases import NOTHING, CaseValues, Term, terms_in
from rcspec.mechanics.spans.continuity import Continuity
from rcspec.mechanics.spans.marching import AT_REST, PlacedLoad, State, Trace, march, superpose


class SolvedCase(NamedTuple):
    """One load case on the whole line, or a patterned one on one segment, as its `maximum`."""

    part: Term
    traces: dict[int, Trace]
    ends: dict[int, State]
    starts: list[State]


class Curve(NamedTuple):
    """A case as one segment feels it."""

    part: Term
    start: State
    trace: Trace | None


class Cases:
    def __init__(self, line: ContinuousBeam, frame: Continuity) -> None:
        self._frame = frame
        self._places = [bearing.at for bearing in line.supports]
        self.direct = [NOTHING] * frame.supports  # point loads right over the supports
        self.cuts: list[list[float]] = []
        self._placed: list[list[PlacedLoad]] = []
        for segment, loads in zip(frame.segments, self._share_out(line), strict=True):
            low, high = segment.along
            marks = [place for load in loads for place in (load.start, load.end)]
            inner = distinct(m for m in marks if low + TOLERANCE < m < high - TOLERANCE)
            cuts = [low, *inner, high]
            self.cuts.append(cuts)
            self._placed.append(
                [PlacedLoad(load, _cut(cuts, load.start), _cut(cuts, load.end)) for load in loads]
            )
        everywhere = range(len(frame.segments))
        terms = terms_in(end for load in line.loads for end in (load.first, load.last))
        self.tallied = [term for term in terms if not term.adverse]
        found = [self.solve(t, t, everywhere) for t in terms if t.case.action != "patterned"]
        extremes = [term for term in terms if term is not term.case]
        for index in everywhere:
            found += [self.solve(t, t.case.maximum, range(index, index + 1)) for t in extremes]
        self.all = [case for case in found if case]

    def _share_out(self, line: ContinuousBeam) -> list[list[Load]]:
        highs = [segment.along.high for segment in self._frame.segments]
        shared: list[list[Load]] = [[] for _ in highs]
        for load in line.loads:
            first = min(bisect_left(highs, load.start), len(highs) - 1)
            support = _cut(self._places, load.start)
            if load.shape == "line":
                last = min(bisect_left(highs, load.end), len(highs) - 1)
                for index in range(first, last + 1):
                    shared[index].append(load)
            elif load.shape == "point" and abs(self._places[support] - load.start) <= TOLERANCE:
                self.direct[support] = self.direct[support].plus(load.first)
            else:
                shared[first].append(load)
        return shared

    def solve(self, part: Term, counted_as: Term, segments: range) -> SolvedCase | None:
        traces = {i: t for i in segments if (t := march(self.cuts[i], self._placed[i], part))}
        if not traces:
            return None
        ends = {index: trace.end for index, trace in traces.items()}
        return SolvedCase(counted_as, traces, ends, self._frame.solve(ends))

    def curves(self, index: int) -> list[Curve]:
        """Live cases to one side all bend a segment in one shape, so those of a sign merge."""
        curves: list[Curve] = []
        merged: dict[tuple[Term, bool, bool], State] = {}
        for case in self.all:
            start = case.starts[index]
            if case.part is case.part.case or index in case.traces:
                curves.append(Curve(case.part, start, case.traces.get(index)))
            else:
                key = (case.part, next(iter(case.traces)) < index, (start[3] or start[1]) > 0)
                merged[key] = superpose(merged.get(key, AT_REST), start)
        return curves + [Curve(part, start, None) for (part, _, _), start in merged.items()]


def gather(effects: list[tuple[Term, float]]) -> CaseValues:
    """Add the effects of cases, each live one counting only toward the extreme of its sign."""
    sums: defaultdict[Term, float] = defaultdict(float)
    for part, effect in effects:
        sums[part.negated if effect < 0 else part] += effect
    return CaseValues(sums)


def _cut(cuts: list[float], place: float) -> int:
    """The index of the nearest."""
    index = min(bisect_left(cuts, place), len(cuts) - 1)
    return index - 1 if index and place - cuts[index - 1] < cuts[index] - place else index
