"""Where along a beam the shear is checked, and which web steel is there to take it."""

import math
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from rcspec.calc.recall import QUIET
from rcspec.claims.sections import WebSteel
from rcspec.codes.terms import ShearStrength
from rcspec.design.beam.cage import STIRRUPS, BeamCage
from rcspec.design.beam.regions import strut_regions
from rcspec.forces.beam import bearing_at
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, Interval, between
from rcspec.loads.combinations import Combination, Peak, envelope

_CELLS = 20  # into which a span is cut to find where its shear is low


class Zone(NamedTuple):
    """All the intervals that have the same web steel. Given forces have no interval."""

    key: str
    bent: bool
    intervals: tuple[Interval, ...]

    @property
    def name(self) -> str:
        names = "mid-span" * (self.key != "stirrups"), "at the bent-up bars" * self.bent
        return ", ".join(filter(None, names))


class Zones:
    def __init__(self, cage: BeamCage) -> None:
        self.cage, self.loaded, self.code = cage, cage.loaded, cage.code

    def web(self, key: str, *, bent: bool = False) -> WebSteel:
        """Steel given as an area is that of all the legs."""
        cage, stirrups = self.cage, self.cage.spaced(key)
        vertical = WebSteel(cage.bars(key).area_in(1.0))
        if stirrups:
            vertical = WebSteel(stirrups.legs * stirrups.size.area, stirrups.spacing)
        if not bent:
            return vertical
        return vertical._replace(bent_area=cage.area("bent_up"), bent_angle=cage.beam.bent_up_angle)

    def strength(self, key: str) -> ShearStrength:
        axial = -self.cage.tension(self.loaded.design_loads)
        return self.code.shear.one_way(QUIET, self.cage.stem, self.web(key), axial)

    @cached_property
    def routes(self) -> list["Zones"]:
        """On each route. The first lays the bars out for all."""
        return [self if cage is self.cage else Zones(cage) for cage in self.cage.routes]

    def shear(self, zone: Zone, combinations: tuple[Combination, ...]) -> Peak:
        if not zone.intervals:
            return self.loaded.forces.peaks(combinations).shear
        peaks = (self.loaded.spans.shear(combinations, part) for part in zone.intervals)
        return max(peaks, key=lambda peak: round(peak.value, 6))

    @cached_property
    def checked(self) -> list[Interval]:
        """Each span and overhang, between its critical sections."""
        line, d, found = self.loaded.line, self.cage.stem.d, []
        assert line
        for index, (along, _) in enumerate(line.segments):
            low, high = clear = self.loaded.clears[index]
            if index not in self.cage.deep_spans:
                low += d * self._is_relieved(line, along.low, low, d)
                high -= d * self._is_relieved(line, along.high, high, -d)
            found.append(Interval(low, high) if high - low > 10 * TOLERANCE else clear)
        return found

    def _is_relieved(self, line: ContinuousBeam, end: float, face: float, reach: float) -> bool:
        """Whether load near a support goes straight into it, so that shear may be taken at d."""
        bearing = bearing_at(line, end)
        if bearing is None or bearing.kind in ("beam", "steel") or line.movable:
            return False
        reaction = self.loaded.spans.reactions[line.supports.index(bearing)]
        if envelope(self.loaded.design_loads, reaction).minimum < -1e-3:
            return False
        near = between(face, face + reach + math.copysign(2 * TOLERANCE, reach))
        return not self.loaded.concentrated(near, abs(reach))

    @property
    def rise(self) -> float:
        """Of the bent-up bars."""
        return max(
            self.cage.depth("bottom") - self.cage.inset - self.cage.bars("bent_up").diameter / 2,
            0.0,
        )

    @property
    def run(self) -> float:
        return self.rise / math.tan(self.cage.beam.bent_up_angle)

    @cached_property
    def bends(self) -> dict[int, Interval]:
        """For each span with room for them: between the middles of the bent-up bars' slopes.

        Each slope is centred on the critical section.
        """
        line, found = self.loaded.line, {}
        if not (line and self.cage.area("bent_up")):
            return {}
        if self.routes[0] is not self:
            return self.routes[0].bends
        for index, (_, overhang) in enumerate(line.segments):
            clear, checked = self.loaded.clears[index], self.checked[index]
            low = max(checked.low, clear.low + self.run / 2)
            high = min(checked.high, clear.high - self.run / 2)
            if not overhang and high - low > self.run + self.rise:
                found[index] = Interval(low, high)
        return found

    @cached_property
    def middles(self) -> dict[int, Interval]:
        """For each span that has one, the interval where `stirrups_middle` are enough."""
        line, cage = self.loaded.line, self.cage
        if line is None or cage.bars("stirrups_middle") == cage.bars("stirrups"):
            return {}
        if self.routes[0] is not self:
            return self.routes[0].middles
        used = max(each._used_at_ends() for each in self.routes)
        bounds, found = [each._low_shear(used) for each in self.routes], {}
        for index, (_, overhang) in enumerate(line.segments):
            slender = not overhang and index not in cage.deep_spans
            if slender and (middle := self._below(self.loaded.clears[index], bounds)):
                found[index] = middle
        return found

    def _used_at_ends(self) -> float:
        greatest = self.shear(Zone("", False, tuple(self.checked)), self.loaded.design_loads).value
        ends = self.strength("stirrups").capacity
        return greatest / ends if greatest < ends else 1.0

    def _low_shear(self, used: float) -> float:
        """The middle is never worked harder than the ends, so it does not set the safe load."""
        stem, rules, middle = self.cage.stem, self.code.shear, self.strength("stirrups_middle")
        bound = middle.capacity * used
        if not self.web("stirrups_middle").area:
            return min(bound, rules.without_stirrups(stem, middle))
        return min(bound, rules.high_shear(stem, middle))

    def _below(self, clear: Interval, bounds: list[float]) -> Interval | None:
        edges = [clear.low + clear.length * step / _CELLS for step in range(1, _CELLS)]
        cells = [Interval(*pair) for pair in pairwise(edges)]

        close = [region.sheared for each in self.routes for region in strut_regions(each.cage)]

        if self.loaded.frame == "intermediate-frames":
            hinge = 2 * self.cage.beam.depth
            close += [Interval(face - hinge, face + hinge) for face in clear]

        def is_low(cell: Interval) -> bool:
            if any(cell.overlap(part) for part in close):
                return False
            every = (each.loaded for each in self.routes)
            shears = (each.spans.shear(each.design_loads, cell).value for each in every)
            return all(v <= bound * (1 - 1e-9) for v, bound in zip(shears, bounds, strict=True))

        groups = groupby(cells, key=is_low)
        longest = max((list(run) for low, run in groups if low), key=len, default=[])
        return Interval(longest[0].low, longest[-1].high) if len(longest) > 2 else None

    @cached_property
    def all(self) -> list[Zone]:
        if self.loaded.line is None:
            return [Zone("stirrups", bool(self.cage.area("bent_up")), ())]
        parts: dict[tuple[str, bool], list[Interval]] = {}
        for index, checked in enumerate(self.checked):
            middle, unbent = self.middles.get(index), checked
            if index in self.bends:
                unbent = self._past_slopes(index)
            cuts = {checked.nearest(at) for at in (*checked, *unbent, *(middle or ()))}
            for part in (Interval(*pair) for pair in pairwise(sorted(cuts))):
                key = "stirrups_middle" if middle and middle.holds(part.middle) else "stirrups"
                if part.length > 2 * TOLERANCE or part == checked:
                    parts.setdefault((key, not unbent.holds(part.middle)), []).append(part)
        zones = (Zone(*kind, tuple(intervals)) for kind, intervals in parts.items())
        return sorted(zones, key=lambda zone: (zone.key, not zone.bent))

    def _past_slopes(self, index: int) -> Interval:
        """The middle three quarters of a slope count, for every 45° crack that meets them."""
        span, slopes = self.loaded.spans.line.segments[index].along, self.bends[index]
        reach, most = 3 / 8 * (self.run + self.rise), self.code.shear.bent_reach * span.length
        low, high = slopes.low + reach, slopes.high - reach
        return Interval(min(low, span.low + most), max(high, span.high - most))

    def laid(self) -> list[tuple[Interval, str]]:
        """The stirrups from end to end of the beam, with their key."""
        assert self.loaded.line
        cuts = [0.0, *(at for middle in self.middles.values() for at in middle)]
        intervals = (Interval(*pair) for pair in pairwise([*cuts, self.loaded.line.length]))
        return [(part, STIRRUPS[index % 2]) for index, part in enumerate(intervals)]
