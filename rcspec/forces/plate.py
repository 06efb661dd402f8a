"""A moment, shear or pressure all over a slab or mat, as the elastic model finds it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcspec.geometry.plan import Rectangle
from rcspec.loads.cases import LoadCase
from rcspec.loads.combinations import Combination


class PlatePeak(NamedTuple):
    value: float
    combination: Combination


@dataclass(frozen=True, eq=False)
class PlateField:
    """`most` is an array by place and case: what each case adds there, in its worst pattern."""

    cases: tuple[LoadCase, ...]
    most: Any
    places: Any = None  # of a slab's moments: the x and y of each, in the slab's axes
    _peaks: dict[tuple[Combination, ...], PlatePeak] = field(default_factory=dict)

    def totals(self, loads: Sequence[Combination]) -> Any:
        """By place and combination."""
        return self.most @ [[each[case] for each in loads] for case in self.cases]

    def outside(self, zones: Sequence[Rectangle]) -> "PlateField":
        (x, y), kept = self.places.T, self
        for zone in zones:
            (west, east), (south, north) = zone.grown(1e-6)
            clear = ~((west <= x) & (x <= east) & (south <= y) & (y <= north))
            kept = PlateField(self.cases, kept.most[clear], kept.places[clear])
            x, y = kept.places.T
        return kept

    def peak(self, loads: Sequence[Combination]) -> PlatePeak:
        """With no places, it is zero."""
        if not len(self.most):
            return PlatePeak(0.0, loads[0])
        if (key := tuple(loads)) not in self._peaks:
            peaks = self.totals(loads).max(axis=0)
            worst = int(peaks.round(6).argmax())
            self._peaks[key] = PlatePeak(float(peaks[worst]), loads[worst])
        return self._peaks[key]
