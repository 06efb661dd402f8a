"""The forces in a slab's two-way and corner panels, found anew from the printed coefficients."""

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import Reading
from rcspec.forces.member_loads import FloorLoads, Panel
from rcspec.geometry.plan import AXES, Axis, same
from rcspec.model.members import Slab
from rcspec.verification.case import MemberCase
from rcspec.verification.slab.collapse import (
    confirm_by_crossing_strips,
    confirm_by_yield_lines,
    twisting_need,
)
from rcspec.verification.slab.strips import FactorSet, StripPeaks, critical_shear


class ReversePanel:
    def __init__(
        self, case: MemberCase[Slab, FloorLoads], panel: Panel, readings: tuple[Reading, ...]
    ) -> None:
        self.panel, self._readings = panel, readings
        self._local = [case.distributed(line) for line in panel.local]
        self._members = case.building.members
        self.a, self.b = sorted(side.length for side in panel.place)

    def pressure(self, factors: FactorSet) -> float:
        return max(c.maximum(self.panel.pressure) for c in factors)

    def tip(self, factors: FactorSet) -> float:
        return max(c.magnitude(self.panel.tip_force) for c in factors)

    def _held(self, way: Axis) -> set[int]:
        first, second = self.panel.sides(way)
        return {one + other for one in first.continuous for other in second.continuous}

    @property
    def has_held_corner(self) -> bool:
        """Whether two edges that may be discontinuous meet."""
        return self.panel.way == "both" and all(min(self._held(way)) < 2 for way in AXES)

    def forces(self, factors: FactorSet) -> list[StripPeaks]:
        found = [self._forces(factors, way) for way in AXES]
        if not same(self.a, self.b):
            return found
        lesser, greater = sorted(found, key=lambda each: round(each.bottom + each.top, 6))
        return [lesser._replace(long=True), greater._replace(long=False)]

    def _forces(self, factors: FactorSet, way: Axis) -> StripPeaks:
        span = self.panel.place.on(way).length
        bottom = max((strip.sagging(factors) for strip in self._local), default=0.0)
        restrained = (s for s in self._local if max(self._held(way)) or not any(s.line.fixed))
        top = max((strip.hogging(factors) for strip in restrained), default=0.0)
        if self.panel.way == "corner":
            load = self.pressure(factors) * self.a
            twist = self.tip(factors) / 2 + load * self.b / 6
            bottom, top = bottom + twist + load * self.a / 12, top + twist
        else:
            bottom, top = self._by_coefficients(factors, way, bottom, top)
        return StripPeaks(way, bottom, top, self.shear(factors, way, None), long=span > self.a)

    def _by_coefficients(
        self, factors: FactorSet, way: Axis, bottom: float, top: float
    ) -> tuple[float, float]:
        """Live load is the whole less the dead, so its coefficient acts on the whole."""
        square, pressure = self.panel.place.on(way).length ** 2, self.panel.pressure
        rows = [reading.coefficients[reading.ways.index(way)] for reading in self._readings]
        bottom += square * max(
            row.live * c.maximum(pressure) - (row.live - row.dead) * c.dead * pressure.dead
            for row in rows
            for c in factors
        )
        top += square * self.pressure(factors) * max(row.hogging for row in rows)
        loose = sum(
            any(self._members[name].material != "concrete" for name in edge.on)
            for edge in self.panel.sides(way)
            if not all(edge.continuous)
        )
        third = bottom / 3
        if 2 - min(self._held(way)) > loose:
            top = max(top, third)
        return bottom + loose * third / 2, top

    def shear(self, factors: FactorSet, way: Axis, d: float | None) -> float:
        """With no d, at the centre line."""
        strips = (
            s.shear(factors) if d is None else critical_shear(s, factors, d) for s in self._local
        )
        local, pressure = max(strips, default=0.0), self.pressure(factors)
        if self.panel.way == "corner":
            return local + (pressure * self.a**2 + self.tip(factors)) / self.a
        propping = self.a / 8 if 1 in self._held(way) else 0.0
        past = 0.0 if d is None else d + min(edge.width for edge in self.panel.sides(way)) / 2
        return local + pressure * (self.a / 2 + propping - min(past, self.a / 4))

    def sag(self, factors: FactorSet, way: Axis) -> tuple[float, float]:
        """The sagging moment, and the deflection times EI."""
        moment = self._forces(factors, way).bottom
        if self.panel.way == "corner":
            twist = twisting_need(self.pressure(factors), self.a, self.b, self.tip(factors))
            return moment, twist * self.a * self.b * 1.2
        return moment, 5 / 384 * (8 * moment / self.a**2) * self.a**4

    def confirm_method(self, sheet: Sheet, factors: FactorSet, found: list[StripPeaks]) -> None:
        """That the right tables were read, and that their moments leave the margin expected."""
        if self.panel.way == "corner":
            need = twisting_need(self.pressure(factors), self.a, self.b, self.tip(factors))
            what = "The corner's steel covers the twisting moment that virtual work asks for"
            sheet.agree(
                what, need, min(f.top for f in found), u.MOMENT_PER_WIDTH, band=(0.999, 1e9)
            )
            return
        wanted = {
            (way, first, second)
            for way, other in (AXES, AXES[::-1])
            if same(self.panel.place.on(way).length, self.a)
            for first in self._held(way)
            for second in self._held(other)
        }
        read = {(reading.ways[0], *reading.continuous) for reading in self._readings}
        sheet.agree("Cases of the edges left unread", 0, len(wanted ^ read), u.RATIO, quiet=True)
        worst = max(factors, key=lambda c: c.maximum(self.panel.pressure))
        dead = worst.dead * self.panel.pressure.dead
        loads = dead, self.pressure(factors) - dead
        for reading in self._readings:
            sheet.agree("Ratio of the spans", reading.ratio, self.a / self.b, u.RATIO, quiet=True)
            confirm_by_crossing_strips(sheet, reading)
            silent, sheet.silent = sheet.silent, sheet.silent or reading is not self._readings[0]
            confirm_by_yield_lines(sheet, reading, (self.a, self.b), *loads)
            sheet.silent = silent
