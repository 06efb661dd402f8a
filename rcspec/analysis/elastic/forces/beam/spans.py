"""A beam's or lintel's forces at stations along it, enveloped over the model's solves."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from rcspec.analysis.elastic.combining import kinds_in, maxima_by_kind
from rcspec.analysis.elastic.route import ElasticRoute
from rcspec.analysis.elastic.solve import Solution
from rcspec.forces.beam import Curve, Effect, Loads, ModelSag, Station
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.cases import NOTHING, CaseValues
from rcspec.loads.combinations import Peak
from rcspec.mechanics.fem.arrays import Array

_EFFECTS: tuple[Effect, ...] = ("moment", "shear", "axial", "lateral")
_HAIR = 1e-6  # to one side of a station, where the forces may jump
_NOISE = 1e-2  # of a force or moment that is zero


class ElasticSpans:
    """`forces` is (effect, solve, station, case). A station at which they jump comes twice."""

    def __init__(
        self,
        route: ElasticRoute,
        line: ContinuousBeam,
        at: Array,
        forces: Array,
        sag: Callable[[Solution], ModelSag] | None = None,
    ) -> None:
        self.line, self._route, self._forces, self._sag = line, route, forces, sag
        self._at = np.maximum.accumulate(at)
        self._kinds = kinds_in(route.cases)
        self._kept: dict[object, Any] = {}

    @cached_property
    def _extremes(self) -> Array:
        return maxima_by_kind(self._route.cases, np.stack([self._forces, -self._forces]))

    def _factors(self, combinations: Loads) -> Array:
        return np.array([[each[kind] for each in combinations] for kind in self._kinds])

    def _combined(self, combinations: Loads) -> Array:
        """As (sense, effect, solve, station, combination)."""
        if (key := tuple(combinations)) not in self._kept:
            self._kept[key] = self._extremes @ self._factors(key)
        return np.asarray(self._kept[key])

    def _row(self, place: float) -> Array:
        """The weights that interpolate between the stations on either side."""
        index = min(max(int(self._at.searchsorted(place)), 1), len(self._at) - 1)
        low, high = self._at[index - 1 : index + 1]
        row, part = np.zeros(len(self._at)), min(max((place - low) / (high - low), 0.0), 1.0)
        row[index - 1 : index + 1] = 1 - part, part
        return row

    def _cut(self, within: Interval) -> tuple[Array, Array]:
        """The places in an interval, and the weights that give the forces there."""
        if within not in self._kept:
            low, high = within.low + _HAIR, within.high - _HAIR
            inside = (low < self._at) & (self._at < high)
            rows = np.vstack([self._row(low), np.eye(len(self._at))[inside], self._row(high)])
            self._kept[within] = np.r_[within.low, self._at[inside], within.high], rows
        places, rows = self._kept[within]
        return places, rows

    def as_read(self, solve: int) -> tuple[Array, Array, Array]:
        """The stations and each place that design has asked for, their weights, and the forces."""
        cuts = [self._cut(key) for key in sorted(k for k in self._kept if isinstance(k, Interval))]
        places = np.concatenate([self._at, *(at[[0, -1]] for at, _ in cuts)])
        rows = np.vstack([np.eye(len(self._at)), *(weights[[0, -1]] for _, weights in cuts)])
        return places, rows, self._forces[:, solve]

    def _peak(self, values: Array, combinations: Loads, within: Interval | None = None) -> Peak:
        """Of values whose last axes are the station and the combination."""
        places, rows = self._cut(within) if within else (self._at, None)
        values = values if rows is None else rows @ values
        *_, place, which = index = np.unravel_index(values.round(3).argmax(), values.shape)
        size = float(values[index])
        return Peak(size if size > _NOISE else 0.0, float(places[place]), combinations[int(which)])

    def _largest(
        self, effect: Effect, senses: slice, combinations: Loads, within: Interval | None
    ) -> Peak:
        key = effect, senses.start, senses.stop, tuple(combinations), within
        if key not in self._kept:
            values = self._combined(combinations)[senses, _EFFECTS.index(effect)]
            self._kept[key] = self._peak(values, combinations, within)
        peak: Peak = self._kept[key]
        return peak

    def sagging(self, combinations: Loads, within: Interval | None = None) -> Peak:
        return self._largest("moment", slice(0, 1), combinations, within)

    def hogging(self, combinations: Loads, within: Interval | None = None) -> Peak:
        return self._largest("moment", slice(1, 2), combinations, within)

    def shear(self, combinations: Loads, within: Interval | None = None) -> Peak:
        return self._largest("shear", slice(0, 2), combinations, within)

    def tension(self, combinations: Loads) -> Peak:
        return self._largest("axial", slice(0, 1), combinations, None)

    def compression(self, combinations: Loads) -> Peak:
        return self._largest("axial", slice(1, 2), combinations, None)

    def lateral_moment(self, combinations: Loads) -> Peak:
        return self._largest("lateral", slice(0, 2), combinations, None)

    def with_tension(
        self, combinations: Loads, share: float, arm: float, *, hogging: bool
    ) -> tuple[Peak, float]:
        combined = self._combined(combinations)
        moment, tension = combined[int(hogging), 0], combined[0, 2].clip(0.0)
        total = (share * moment + arm * tension).round(3)
        _, place, which = index = np.unravel_index(total.argmax(), total.shape)
        peak = Peak(float(moment[index]), float(self._at[place]), combinations[int(which)])
        return peak, float(tension[index])

    def _worst_solve(self, values: Array) -> CaseValues:
        found = self._route.values(values)
        return max(found, key=lambda each: round(abs(each.total), 3)) if found else NOTHING

    def _beside(self, effect: Effect, at: float, *, before: bool) -> Array:
        """As (solve, case). There is nothing past either end."""
        place = at - _HAIR if before else at + _HAIR
        inside = self._at[0] < place < self._at[-1]
        return np.asarray(inside * self._row(place) @ self._forces[_EFFECTS.index(effect)])

    def moment_at(self, at: float, *, before: bool = False) -> CaseValues:
        return self._worst_solve(self._beside("moment", at, before=before))

    def shear_at(self, at: float, *, before: bool = False) -> CaseValues:
        return self._worst_solve(self._beside("shear", at, before=before))

    def force_on(self, within: Interval) -> CaseValues:
        near = self._at[np.abs(self._at - within.middle).argmin()]
        low, high = min(within.low, near), max(within.high, near)
        after, before = (
            self._beside("shear", high, before=False),
            self._beside("shear", low, before=True),
        )
        return self._worst_solve(after - before)

    @cached_property
    def reactions(self) -> Sequence[CaseValues]:
        """What reaches a support's faces; or more, the jump in shear at its centre line."""
        found = []
        for bearing in self.line.supports:
            halves = bearing.width / 2, TOLERANCE
            forces = (self.force_on(Interval(bearing.at - h, bearing.at + h)) for h in halves)
            found.append(max(forces, key=lambda force: round(abs(force.total), 3)))
        return found

    def deflection(self, combinations: Loads, segment: int) -> Peak:
        """By moment-area: from a span's chord, or an overhang's tangent at its root."""
        along, overhang = self.line.segments[segment]
        places, rows = self._cut(along)
        if ("deflection", segment) not in self._kept:
            moments, steps = rows @ self._forces[0], np.diff(places)[:, None]
            first, last = moments[:, :-1], moments[:, 1:]
            start = np.zeros_like(moments[:, :1])
            slopes = np.hstack([start, np.cumsum((first + last) / 2 * steps, axis=1)])
            rises = slopes[:, :-1] * steps + (2 * first + last) * steps**2 / 6
            down = -np.hstack([start, np.cumsum(rises, axis=1)])
            if not overhang:
                down -= down[:, -1:] * (places - along.low)[:, None] / along.length
            elif along.high <= self.line.supports[0].at + TOLERANCE:
                down += slopes[:, -1:] * (places - along.high)[:, None] - down[:, -1:]
            self._kept["deflection", segment] = maxima_by_kind(self._route.cases, down)
        values = self._kept["deflection", segment] @ self._factors(combinations)
        _, place, which = index = np.unravel_index(values.argmax(), values.shape)
        return Peak(float(values[index]), float(places[place]), combinations[int(which)])

    def sag(self, solution: Solution | None) -> ModelSag:
        solution = solution or self._route.solutions[0]
        if solution not in self._kept:
            self._kept[solution] = self._sag(solution) if self._sag else ModelSag(self, ())
        found: ModelSag = self._kept[solution]
        return found

    def diagram(
        self, combinations: Loads
    ) -> tuple[Curve, tuple[Curve, Curve], tuple[Curve, Curve]]:
        highs, lows = self._combined(combinations).max(axis=(2, 4))
        moment, shear = ((tuple(highs[i].tolist()), tuple((-lows[i]).tolist())) for i in (0, 1))
        return tuple(self._at.tolist()), moment, shear

    @cached_property
    def stations(self) -> list[list[Station]]:
        at, values = self._at.tolist(), self._route.values
        solves = self._forces[:3].swapaxes(0, 1)
        return [list(map(Station, at, *map(values, solve))) for solve in solves]
