"""Joining a line's segments by the equation of three moments."""

from collections.abc import Mapping, Sequence

from rcspec.forces.member_loads import ContinuousBeam
from rcspec.mechanics.spans.marching import AT_REST, State, advance


class Continuity:
    """The supports of a line, factorised once and solved for any number of load cases."""

    def __init__(self, line: ContinuousBeam) -> None:
        self.segments = line.segments
        self.lengths = [segment.along.length for segment in self.segments]
        places = [bearing.at for bearing in line.supports]
        self.supports = len(places)
        # The index of the segment that starts at the first bearing.
        self.first = int(self.segments[0].along.low < places[0])
        self.spans = self.lengths[self.first : self.first + self.supports - 1]
        self.fixed = line.fixed if self.spans else (True, True)
        if not self.spans and not any(line.fixed):
            raise ValueError("a line on one pinned bearing cannot stand")
        self._factorise()

    def _factorise(self) -> None:
        beside = [0.0, *self.spans, 0.0]
        last = self.supports - 1
        self._rows: list[tuple[float, float, float]] = []
        carried = 0.0
        for support in range(self.supports):
            known = (support == 0 and not self.fixed[0]) or (support == last and not self.fixed[1])
            before, after = (0.0, 0.0) if known else beside[support : support + 2]
            pivot = (2 * (before + after) - before * carried) or 1.0
            carried = after / pivot
            self._rows.append((before, pivot, carried))

    def solve(self, ends: Mapping[int, State]) -> list[State]:
        """Each segment's starting state, given what its own loads alone do by its far end."""
        first, spans = self.first, self.spans
        after = first + len(spans)
        left = ends.get(0, AT_REST) if first else AT_REST
        right = ends.get(after, AT_REST)
        right_moment = right[3] * self.lengths[-1] - right[2]
        moments = self._support_moments(ends, left[2], right_moment)

        starts: list[State] = []
        for index, length in enumerate(spans):
            sag, _, moment, _ = ends.get(first + index, AT_REST)
            near = moments[index]
            shear = (moments[index + 1] - near - moment) / length
            slope = length * (near / 2 + shear * length / 6) - sag / length
            starts.append((0.0, slope, near, shear))

        if after < len(self.segments):
            slope = 0.0
            if not self.fixed[1]:
                slope = advance(starts[-1], spans[-1])[1] + ends.get(after - 1, AT_REST)[1]
            starts.append((0.0, slope, right_moment, -right[3]))
        if first:
            slope = (0.0 if self.fixed[0] else starts[0][1]) - left[1]
            starts.insert(0, (-slope * self.lengths[0] - left[0], slope, 0.0, 0.0))
        return starts

    def _support_moments(self, ends: Mapping[int, State], left: float, right: float) -> list[float]:
        moments = [0.0] * self.supports
        for segment, (sag, slope, moment, _) in ends.items():
            index = segment - self.first
            if 0 <= index < len(self.spans):
                length = self.spans[index]
                near_slope = -moment * length / 6 - sag / length
                moments[index] -= 6 * near_slope
                moments[index + 1] += 6 * (near_slope + moment * length / 2 + slope)
        if not self.fixed[0]:
            moments[0] = left
        if not self.fixed[1]:
            moments[-1] = right
        previous = 0.0
        for support, (before, pivot, _) in enumerate(self._rows):
            previous = moments[support] = (moments[support] - before * previous) / pivot
        for support in range(self.supports - 2, -1, -1):
            moments[support] -= self._rows[support][2] * moments[support + 1]
        return moments

    def reactions(self, starts: Sequence[State], ends: Mapping[int, State]) -> list[float]:
        arriving = [start[3] for start in starts]
        for segment, end in ends.items():
            arriving[segment] += end[3]
        before = arriving if self.first else [0.0, *arriving]
        after = [*(start[3] for start in starts[self.first :]), 0.0]
        return [after[support] - before[support] for support in range(self.supports)]

    def restraint(self, support: int, starts: Sequence[State], ends: Mapping[int, State]) -> float:
        """The clockwise moment that the line puts on a support."""
        after = self.first + support
        moment = -starts[after][2] if after < len(starts) else 0.0
        if after:
            arriving = advance(starts[after - 1], self.lengths[after - 1])
            moment += arriving[2] + ends.get(after - 1, AT_REST)[2]
        return moment
