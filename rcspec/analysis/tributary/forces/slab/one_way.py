"""Strips of a slab that span one way."""

import math

from rcspec import units as u
from rcspec.analysis.tributary.forces.slab.regions import LayerForces, SlabRegion
from rcspec.calc.sheet import Sheet, words
from rcspec.forces.beam import load_on, without_rounding
from rcspec.forces.member_loads import Strip
from rcspec.forces.slab import Layer, LayerSag, LoadSet
from rcspec.geometry.plan import TOLERANCE, Axis, Interval, same
from rcspec.loads.cases import LIVE
from rcspec.loads.combinations import Peak
from rcspec.mechanics.spans import Analysis


class OneWay(SlabRegion):
    def __init__(self, strip: Strip, analysis: Analysis, where: str) -> None:
        self.strip, self.analysis, self.where = strip, analysis, where
        self.ways = (strip.way or "x",)
        self.cast_ends = [
            (load_on(strip.line, span).times(1 / span.length), span.length)
            for span in _cast_end_spans(strip)
        ]

    def forces(self, sheet: Sheet, factors: LoadSet) -> list[LayerForces]:
        finds = self.analysis.sagging, self.analysis.hogging, self.analysis.shear
        sagging, hogging, shear = without_rounding(
            *(max((find(factors, own) for own in self.strip.own), key=_size) for find in finds)
        )
        for symbol, peak, name in (("m_pos", sagging, "sagging"), ("m_neg", hogging, "hogging")):
            if peak.value:
                says = f"Largest {name}, under {peak.combination.name}"
                sheet.given(symbol, peak.value, u.MOMENT_PER_WIDTH, says)
        at = self.strip.start + sagging.at
        peaks = sagging.value, hogging.value, shear.value
        return [LayerForces(self.ways[0], self.where, *peaks, sagging_at=at)]

    def critical_shear(self, sheet: Sheet, factors: LoadSet, way: Axis, d: float) -> float:
        peak = shear_off_supports(self.analysis, factors, d, self.strip.own)
        return sheet.given("v", peak.value, u.LINE_LOAD, "Largest shear, clear of the supports")

    def shear_mark(self, factors: LoadSet, d: float) -> tuple[float, float]:
        """The critical section, and the shear there with its sign."""
        value, at, combination = shear_off_supports(self.analysis, factors, d, self.strip.own)
        sides = (self.analysis.shear_at(at, before=before) for before in (False, True))
        rises = any(math.isclose(combination.maximum(side), value, rel_tol=1e-3) for side in sides)
        return at, value if rises else -value

    def sags(self, permanent: LoadSet, service: LoadSet) -> list[LayerSag]:
        analysis, line, places = self.analysis, self.strip.line, []
        for index, (along, overhang) in enumerate(line.segments):
            if any(along.overlap(own) for own in self.strip.own):
                peak = analysis.hogging if overhang else analysis.sagging
                moments = tuple(peak(load, along).value for load in (permanent, service))
                sags = tuple(
                    analysis.deflection(load, index).value for load in (permanent, service)
                )
                layer = Layer("top" if overhang else "bottom", self.ways[0])
                places.append(
                    LayerSag(layer, along.length, moments, sags, self.where, (line, index))
                )
        return places

    def describe(self, sheet: Sheet) -> None:
        if self.where:
            told = "The one-way strip that is bent most: {}."
            sheet.note(words(told, self.where.removeprefix("strip ")))


def _size(peak: Peak) -> float:
    return peak.value


def _cast_end_spans(strip: Strip) -> list[Interval]:
    line = strip.line
    ends = zip((0, -1), line.fixed, strict=True)
    return [
        line.segments[end].along
        for end, fixed in ends
        if not (fixed or line.segments[end].overhang)
        and line.supports[end].kind not in ("steel", "alone")
        and any(own.holds(line.supports[end].at) for own in strip.own)
    ]


def shear_off_supports(
    analysis: Analysis, factors: LoadSet, d: float, within: tuple[Interval, ...]
) -> Peak:
    shears = [Peak(0.0, 0.0, factors[0])]
    for (low, high), _ in analysis.segments:
        clear = Interval(
            low + _set_back(analysis, low, d, 1), high - _set_back(analysis, high, d, -1)
        )
        if clear.length <= TOLERANCE:
            clear = Interval(low, high)
        shears += (analysis.shear(factors, s) for own in within if (s := own.overlap(clear)))
    return max(shears, key=_size)


def _set_back(analysis: Analysis, end: float, d: float, sense: int) -> float:
    """To d past the face; but to the face if a load can stand between, or the support pulls."""
    line = analysis.line
    for bearing, reaction in zip(line.supports, analysis.standing_reactions, strict=True):
        if same(bearing.at, end):
            face = bearing.width / 2
            points = (sense * (load.start - end) for load in line.loads if load.shape == "point")
            close = any(face < distance <= face + d + 2 * TOLERANCE for distance in points)
            pulls = reaction.dead + reaction[LIVE.minimum] < -TOLERANCE
            return face if line.movable or close or pulls else face + d
    return 0.0
