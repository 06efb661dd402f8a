"""Chapter 7 of ASCE 7 in feet and psf, with each drift as a profile across its line."""

import math
from typing import NamedTuple

from rcspec import units as u
from rcspec.model.building import Basis


class Wedge(NamedTuple):
    """A surcharge that runs straight from `near` at its line to `far` at its width."""

    near: float
    far: float
    width: float


class SnowDepths:
    """At the standard's own level."""

    def __init__(self, basis: Basis) -> None:
        assert basis.snow
        self.snow, self.is_2022 = basis.snow, basis.standard == "asce7-22"
        self.ground = basis.snow.ground / u.PSF
        self.flat = self.ground * self.snow.thermal * self.snow.exposure * 0.7
        self.density = 14 + min(0.13 * self.ground, 16)

    def balanced(self, degrees: float) -> float:
        warm = self.snow.thermal <= (1.1 if self.is_2022 else 1.0)
        sliding_off = 40 if warm else 25 if self.snow.thermal >= 1.2 else 32.5
        return self.flat * sorted((0.0, (70 - degrees) / sliding_off, 1.0))[1]

    def even(self, degrees: float, run: float) -> float:
        limit, rain = (30, 8) if self.is_2022 else (20, 5)
        is_wet = 0 < self.ground < limit + 1e-6 and 50 * degrees < run
        return max(self.balanced(degrees) + rain * is_wet, min(self.ground, limit) * (degrees < 15))

    def height(self, fetch: float) -> float:
        if self.is_2022:
            wind = 0.65 if self.snow.winter_wind is None else self.snow.winter_wind
            terms = math.pow(self.ground, 0.37) * math.pow(fetch, 0.35) * math.pow(wind, 0.85)
            return 1.5 * terms / math.sqrt(self.density)
        found = 0.43 * math.cbrt(max(fetch, 20)) * math.pow(self.ground + 10, 0.25) - 1.5
        swept = math.sqrt(self.ground * fetch / self.density) / 2
        return found if fetch >= 20 else min(found, swept)

    def behind_ridge(self, pitch: float, run: float, fetch: float, even: float) -> list[Wedge]:
        height = self.height(fetch)
        surcharge = height * self.density * math.sqrt(pitch)
        found = [Wedge(surcharge, surcharge, min(height / 0.375 / math.sqrt(pitch), run))]
        rest = max(self.ground - even, 0.0)
        return found if fetch > 20.001 else [*found, Wedge(rest, rest, run)]

    def at_step(self, rise: float, lower: float, upper: float | None, even: float) -> list[Wedge]:
        """`lower` and `upper` are the lengths of the two roofs. A parapet has no upper one."""
        clear = rise - even / self.density
        if clear <= 0 or rise * self.density < 1.2 * even:
            return []
        windward = 0.75 * self.height(lower)
        leeward = 0.0 if upper is None else min(self.height(upper), 0.6 * lower)
        found = [Wedge(windward * self.density, 0.0, 8 * windward)] * self.is_2022
        if (height := leeward if self.is_2022 else max(leeward, windward)) > 0:
            # One that fills the step keeps its section, up to twice its slope's length.
            peak = min(height, clear)
            found.append(Wedge(peak * self.density, 0.0, 4 * peak * min((height / peak) ** 2, 2)))
        return found

    def slid(self, run: float) -> Wedge:
        return Wedge(self.flat * run / 37.5, self.flat * run / 37.5, 15.0)
