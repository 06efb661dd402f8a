"""One line, analysed once, answering for any combination of its loads."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Sequence
from functools import cached_property
from itertools import repeat
from operator import neg
from typing import NamedTuple

from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, Interval, same
from rcspec.loads.cases import LIVE, CaseValues, added
from rcspec.loads.combinations import Combination, Peak, envelope, factored
from rcspec.mechanics.spans.cases import Cases, SolvedCase, gather
from rcspec.mechanics.spans.continuity import Continuity
from rcspec.mechanics.spans.profile import DiagramPoint, SpanDiagram, summits
from rcspec.mechanics.spans.wheels import Wheels

_DRAWN_STEPS = 20


class Diagram(NamedTuple):
    """Envelopes for drawing: each pair is the greatest and the least."""

    stations: tuple[float, ...]
    moment: tuple[tuple[float, ...], tuple[float, ...]]
    shear: tuple[tuple[float, ...], tuple[float, ...]]


class Analysis:
    """A patterned case is on or off in each span and overhang; a variable one, on all or none.

    A point load right over a support goes into it, and is in no shear.
    """

    def __init__(self, line: ContinuousBeam) -> None:
        self.line = line
        self._frame = Continuity(line)
        self.segments = self._frame.segments
        self._cases = Cases(line, self._frame)
        self._highs = [segment.along.high for segment in self.segments]
        self._peaks: dict[tuple[tuple[Combination, ...], Interval | None, int], Peak] = {}
        self._shears: dict[tuple[tuple[Combination, ...], Interval | None], Peak] = {}
        self._sags: dict[tuple[tuple[Combination, ...], int], Peak] = {}

    @cached_property
    def wheels(self) -> list[Wheels]:
        """One for each of the line's movable loads."""
        return [Wheels(self._frame, movable) for movable in self.line.movable]

    @cached_property
    def _profiles(self) -> list[SpanDiagram]:
        return [
            SpanDiagram(index, cuts, self._cases.curves(index), self.wheels)
            for index, cuts in enumerate(self._cases.cuts)
        ]

    @cached_property
    def _every_case(self) -> list[SolvedCase]:
        everywhere = range(len(self.segments))
        loaded = (self._cases.solve(term, term, everywhere) for term in self._cases.tallied)
        return [*self._cases.all, *filter(None, loaded)]

    @cached_property
    def standing_reactions(self) -> list[CaseValues]:
        """On each support, from all but the movable loads."""
        found = [(c.part, self._frame.reactions(c.starts, c.ends)) for c in self._every_case]
        return [
            gather([(part, forces[support]) for part, forces in found]).plus(direct)
            for support, direct in enumerate(self._cases.direct)
        ]

    @cached_property
    def reactions(self) -> list[CaseValues]:
        """On each support, with the movable loads at their worst in the extremes of `LIVE`."""
        reactions = list(self.standing_reactions)
        for wheels in self.wheels:
            for support, extremes in enumerate(wheels.reactions()):
                reactions[support] = reactions[support].plus(LIVE.between(*extremes))
        return reactions

    def restraint(self, support: int) -> CaseValues:
        """The clockwise moment that the line puts on a fixed support, by its index."""
        frame = self._frame
        moment = gather(
            [(c.part, frame.restraint(support, c.starts, c.ends)) for c in self._every_case]
        )
        return added([moment, *(LIVE.between(*each.restraint(support)) for each in self.wheels)])

    def moment_at(self, at: float, *, before: bool = False) -> CaseValues:
        """Sagging is positive. `before` picks the side of a jump. `LIVE` has only its extremes."""
        return self._station(at, before).value

    def shear_at(self, at: float, *, before: bool = False) -> CaseValues:
        """Positive just past the first support of a simple span."""
        return self._station(at, before).shear

    def _station(self, at: float, before: bool) -> DiagramPoint:
        highs = self._highs
        index = (
            bisect_left(highs, at - TOLERANCE) if before else bisect_right(highs, at + TOLERANCE)
        )
        profile = self._profiles[min(index, len(highs) - 1)]
        at = min(max(at, profile.cuts[0]), profile.cuts[-1])
        return profile.forces(profile.piece_at(at, before=before), at)

    def sagging(self, combinations: Sequence[Combination], within: Interval | None = None) -> Peak:
        return self._moment(combinations, within, 1)

    def hogging(self, combinations: Sequence[Combination], within: Interval | None = None) -> Peak:
        return self._moment(combinations, within, -1)

    def _moment(
        self, combinations: Sequence[Combination], within: Interval | None, sign: int
    ) -> Peak:
        asked = (tuple(combinations), within, sign)
        if asked not in self._peaks:
            self._peaks[asked] = self._find_moment(*asked)
        return self._peaks[asked]

    def _find_moment(
        self, combinations: Sequence[Combination], within: Interval | None, sign: int
    ) -> Peak:
        found: list[tuple[float, float, Combination]] = []
        scale = 0.0
        for profile in self._reaching(within):
            stations = profile.within(within)
            for combination in combinations:
                if heights := summits(stations, profile.forces, combination, sign):
                    found.append((*max(heights)[:2], combination))
                    scale = max(scale, -min(heights)[0])
        return _highest(found, combinations, noise=1e-9 * scale)

    def shear(self, combinations: Sequence[Combination], within: Interval | None = None) -> Peak:
        """The largest of either sign. At the ends of `within` it is that just inside them."""
        asked = tuple(combinations), within
        if asked not in self._shears:
            self._shears[asked] = self._find_shear(*asked)
        return self._shears[asked]

    def _find_shear(self, combinations: tuple[Combination, ...], within: Interval | None) -> Peak:
        found: list[tuple[float, float, Combination]] = []
        for profile in self._reaching(within):
            for station in profile.within(within):
                upper, lower = (factored(combinations, each) for each in station.shear.counted())
                found += zip(map(max, upper, map(neg, lower)), repeat(station.at), combinations)
            found += (
                (max(c.maximum(turn.shear), -c.minimum(turn.shear)), turn.at, c)
                for turn, c in profile.turns(combinations)
                if within is None or within.holds(turn.at, 0)
            )
        return _highest(found, combinations)

    def deflection(self, combinations: Sequence[Combination], segment: int) -> Peak:
        """The largest downward deflection in one of `segments`, times EI."""
        asked, profile = (tuple(combinations), segment), self._profiles[segment]
        if asked not in self._sags:
            found = [
                (*max(summits(profile.sag_table, profile.sags, combination, 1))[:2], combination)
                for combination in combinations
            ]
            self._sags[asked] = _highest(found, combinations)
        return self._sags[asked]

    def diagram(self, combinations: Sequence[Combination]) -> Diagram:
        """At even steps, and at each span's greatest sagging moment."""
        stations = []
        for profile, segment in zip(self._profiles, self.segments, strict=True):
            table = profile.tabulate(profile.forces, _DRAWN_STEPS)
            peak = self.sagging(combinations, segment.along).at
            if not any(same(station.at, peak) for station in table):
                insort(table, self._station(peak, before=False), key=lambda station: station.at)
            stations += table
        moments, shears = (
            tuple(zip(*(envelope(combinations, each) for each in values), strict=True))
            for values in ([s.value for s in stations], [s.shear for s in stations])
        )
        places = tuple(station.at for station in stations)
        return Diagram(places, (moments[0], moments[1]), (shears[0], shears[1]))

    def _reaching(self, within: Interval | None) -> list[SpanDiagram]:
        if within is None:
            return self._profiles
        first = bisect_right(self._highs, within.low)
        return self._profiles[first : bisect_left(self._highs, within.high) + 1]


def _highest(
    found: list[tuple[float, float, Combination]],
    combinations: Sequence[Combination],
    noise: float = 0.0,
) -> Peak:
    """Of peaks that are equal but for rounding, the first."""
    best = (0.0, found[0][1] if found else 0.0, combinations[0])
    for peak in found:
        if peak[0] > best[0] * (1 + 1e-9) + noise:
            best = peak
    return Peak(*best)
