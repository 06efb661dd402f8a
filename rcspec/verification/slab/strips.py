"""The forces in a slab's strips, from spans solved a second way."""

from collections.abc import Sequence
from typing import NamedTuple

from rcspec.forces.member_loads import ContinuousBeam, Strip, Support
from rcspec.geometry.plan import TOLERANCE, Axis, Interval
from rcspec.loads.cases import LIVE, CaseValues, added
from rcspec.verification.combiner import Factors
from rcspec.verification.spans import MomentDistribution

FactorSet = Sequence[Factors]


class StripPeaks(NamedTuple):
    """Per unit of width, on the bars that run one way."""

    way: Axis
    bottom: float
    top: float
    shear: float
    long: bool = False


def strip_forces(back: MomentDistribution, strip: Strip, factors: FactorSet) -> StripPeaks:
    peaks = (
        max((find(factors, own) for own in strip.own), default=0.0)
        for find in (back.sagging, back.hogging, back.shear)
    )
    bottom, top, shear = peaks
    return StripPeaks(strip.way or "x", bottom, top, shear)


def cast_end_moment(strip: Strip, factors: FactorSet, divisor: float) -> float:
    """The end span's whole load, times its length, over the code's divisor."""
    line, moments = strip.line, [0.0]
    places = [bearing.at for bearing in line.supports]
    for bearing, fixed, end, inner in (
        (line.supports[0], line.fixed[0], 0.0, places[1:2]),
        (line.supports[-1], line.fixed[1], line.length, places[-2:-1]),
    ):
        cast = bearing.kind in ("wall", "beam", "column") and abs(bearing.at - end) <= TOLERANCE
        if cast and inner and not fixed and any(own.holds(bearing.at) for own in strip.own):
            span = Interval(*sorted((bearing.at, inner[0])))
            moments += (c.maximum(_weight(line, span)) * span.length / divisor for c in factors)
    return max(moments)


def _weight(line: ContinuousBeam, span: Interval) -> CaseValues:
    inside = Interval(span.low + TOLERANCE, span.high - TOLERANCE)
    forces = [l.first for l in line.loads if l.shape == "point" and inside.holds(l.start, 0.0)]
    for load in (load for load in line.loads if load.shape == "line"):
        start, end = span.nearest(load.start), span.nearest(load.end)
        if end > start:
            forces.append(load.at(start).plus(load.at(end)).times((end - start) / 2))
    return added(forces)


def critical_shear(
    back: MomentDistribution, factors: FactorSet, d: float, within: Sequence[Interval] | None = None
) -> float:
    """The largest outside the zone around each support in which shear goes straight into it."""
    line = back.line
    zones = [
        (bearing.at, _reach(line, bearing, force, d, -1), _reach(line, bearing, force, d, 1))
        for bearing, force in zip(line.supports, back.standing_reactions, strict=True)
    ]
    shears = [0.0]
    for along, _ in line.segments:
        low = next((after for at, _, after in zones if at == along.low), along.low)
        high = next((before for at, before, _ in zones if at == along.high), along.high)
        clear = Interval(low, high) if high - low > TOLERANCE else along
        parts = (clear.overlap(own) for own in within or [along])
        shears += (back.shear(factors, part) for part in parts if part)
    return max(shears)


def _reach(
    line: ContinuousBeam, bearing: Support, force: CaseValues, d: float, sense: int
) -> float:
    face = bearing.at + sense * bearing.width / 2
    past = (sense * (load.start - face) for load in line.loads if load.shape == "point")
    loaded = bool(line.movable) or any(0 < way <= d + 2 * TOLERANCE for way in past)
    return face if loaded or force.dead + force[LIVE.minimum] < -TOLERANCE else face + sense * d
