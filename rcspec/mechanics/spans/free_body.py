"""The one set of loads behind a peak of an envelope, and the free body that gives the peak."""

from collections.abc import Iterator
from typing import NamedTuple

from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.actions import Load, MovingLoad
from rcspec.loads.cases import DEAD, LIVE, Term, terms_in
from rcspec.loads.combinations import Combination
from rcspec.mechanics.spans.analysis import Analysis

_HAIR = 3 * TOLERANCE  # from a section to a wheel that stands just beside it


class SpanCut(NamedTuple):
    at: float
    before: bool  # it is just before that place, and not just past it
    of_shear: bool
    sign: int  # of the extreme that is sought


class FreeBody(NamedTuple):
    """From the start of a span or overhang to a cut. Sagging and upward shear are positive."""

    pattern: dict[Term, list[int]]  # the segments that each case is on, unless it is permanent
    wheels: list[tuple[MovingLoad, float, float]]  # each one's place and unfactored force
    segment: int
    end_moments: tuple[float, float]
    start_shear: float
    shear: float  # at the cut
    moment: float


def free_body(analysis: Analysis, combination: Combination, cut: SpanCut) -> FreeBody:
    line, everywhere = analysis.line, range(len(analysis.segments))
    index = _segment_at(line, cut.at, cut.before)

    def effect(loads: list[Load]) -> float:
        alone = _solved(line, loads)
        found = (alone.shear_at if cut.of_shear else alone.moment_at)(cut.at, before=cut.before)
        return cut.sign * found.dead

    pattern: dict[Term, list[int]] = {}
    acting: list[Load] = []
    for term in terms_in(end for load in line.loads for end in (load.first, load.last)):
        if not (term.adverse and (factor := combination[term.case])):
            continue
        by_span = term.case.action == "patterned"
        for segments in ([n] for n in everywhere) if by_span else [list(everywhere)]:
            loads = [load for n in segments for load in _on(line, n, term, factor)]
            if term.favourable or (loads and effect(loads) > 1e-9):
                acting += loads
                if not term.favourable:
                    pattern.setdefault(term, []).extend(segments)
    wheels = []
    for movable, moving in zip(line.movable, analysis.wheels, strict=True):
        for place, force in moving.worst(index, cut.at, cut.sign, of_shear=cut.of_shear):
            # The side of the cut that a wheel is on decides the shear, and not the moment.
            if cut.of_shear and abs(place - cut.at) < _HAIR:
                place = cut.at + cut.sign * _HAIR
            size = DEAD.of(combination[LIVE] * force)
            acting.append(Load("point", place, place, size, size, movable.origin))
            wheels.append((movable, place, force))
    whole, (low, high) = _solved(line, acting), analysis.segments[index].along
    return FreeBody(
        pattern,
        wheels if combination[LIVE] else [],
        index,
        (whole.moment_at(low).dead, whole.moment_at(high, before=True).dead),
        whole.shear_at(low).dead,
        whole.shear_at(cut.at, before=cut.before).dead,
        whole.moment_at(cut.at, before=cut.before).dead,
    )


def _solved(line: ContinuousBeam, loads: list[Load]) -> Analysis:
    return Analysis(ContinuousBeam(line.length, line.supports, tuple(loads), (), line.fixed))


def _segment_at(line: ContinuousBeam, at: float, before: bool) -> int:
    at += -TOLERANCE if before else TOLERANCE
    return sum(segment.along.high < at for segment in line.segments[:-1])


def _on(line: ContinuousBeam, index: int, term: Term, factor: float) -> Iterator[Load]:
    """One case's loads on one segment, factored, as dead load."""
    for load in (load for load in line.loads if load.first[term] or load.last[term]):
        ends = Interval(load.start, load.end)
        if load.shape == "line":
            part = ends.overlap(line.segments[index].along)
        else:
            part = ends if _segment_at(line, load.start, True) == index else None
        if part:
            yield load.placed(*part, *(DEAD.of(factor * load.at(end)[term]) for end in part))
