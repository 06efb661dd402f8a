"""Panels that span both ways: held on four sides, or on two that adjoin."""

from abc import abstractmethod
from itertools import product

from rcspec import units as u
from rcspec.analysis.tributary.forces.slab import method_3
from rcspec.analysis.tributary.forces.slab.one_way import shear_off_supports
from rcspec.analysis.tributary.forces.slab.regions import UNPRINTED, LayerForces, SlabRegion
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet, words
from rcspec.claims.slabs import Reading
from rcspec.forces.member_loads import Panel
from rcspec.forces.slab import Layer, LayerSag, LoadSet
from rcspec.geometry.plan import AXES, Axis, Interval, Point, across, same
from rcspec.loads.combinations import Combination, envelope
from rcspec.mechanics.spans import Analysis
from rcspec.units import Distance, Force, Length, LineLoad, MomentPerWidth, Pressure, Ratio

_POISSON = 0.2
# Of the short span, the part whose load reaches an edge: 45° lines, or a propped strip's 5/8.
_TO_EVEN_EDGE, _TO_STIFFER_EDGE = 0.5, 0.625


@formula("m", says="With the concentrated and partial loads")
def with_local(m: MomentPerWidth, m_local: MomentPerWidth) -> MomentPerWidth:
    return m + m_local


@formula("v", says="Shear at d from the face of the support")
def edge_shear(w: Pressure, C: Ratio, l_a: Distance, x: Length, v_local: LineLoad) -> LineLoad:
    return w * (C * l_a - x) + v_local


@formula("m_t", says="Twisting moment, which both faces carry both ways")
def corner_twisting_moment(w: Pressure, a: Distance, b: Distance, P: Force) -> MomentPerWidth:
    return w * a * b / 6 + P / 2


@formula("m_pos", says="Sagging, with the twisting moment")
def corner_sagging(w: Pressure, a: Distance, m_t: MomentPerWidth) -> MomentPerWidth:
    return w * a**2 / 12 + m_t


@formula("v", says="Shear, as if it all hung from one edge")
def corner_shear(w: Pressure, a: Distance, P: Force, v_local: LineLoad) -> LineLoad:
    return w * a + P / a + v_local


class PanelRegion(SlabRegion):
    """The loads that do not cover the panel are on `local` strips, whose forces add to its own."""

    ways = AXES
    action: str

    def __init__(self, index: int, panel: Panel, local: list[Analysis], where: str) -> None:
        self.index, self.panel, self.local, self.where = index, panel, local, where
        self.short, self.long = sorted(side.length for side in panel.place)
        self.short_ways = [way for way in AXES if same(self.span(way), self.short)]

    def span(self, way: Axis) -> float:
        return self.panel.place.on(way).length

    @abstractmethod
    def _moments(self, sheet: Sheet, factors: LoadSet, way: Axis) -> tuple[float, float]:
        """Sagging and hogging."""

    @abstractmethod
    def _shear(self, sheet: Sheet, factors: LoadSet, way: Axis, d: float | None) -> float:
        """With no d, at the support's centre line."""

    @abstractmethod
    def _sag(self, factors: LoadSet, sagging: float) -> float:
        """Deflection times EI."""

    def forces(self, sheet: Sheet, factors: LoadSet) -> list[LayerForces]:
        found = [
            LayerForces(
                way,
                self.where,
                *self._moments(sheet, factors, way),
                self._shear(UNPRINTED, factors, way, None),
                long=way not in self.short_ways,
            )
            for way in AXES
        ]
        if len(self.short_ways) == 1:
            return found
        lesser = min(found, key=lambda forces: round(forces.hogging + forces.sagging, 6))
        return [forces._replace(long=forces is lesser) for forces in found]

    def critical_shear(self, sheet: Sheet, factors: LoadSet, way: Axis, d: float) -> float:
        return self._shear(sheet, factors, way, d)

    def sags(self, permanent: LoadSet, service: LoadSet) -> list[LayerSag]:
        loads, places = (permanent, service), []
        for way in self.short_ways:
            moments = tuple(self._moments(UNPRINTED, load, way)[0] for load in loads)
            sags = tuple(map(self._sag, loads, moments))
            places.append(LayerSag(Layer("bottom", way), self.short, moments, sags, self.where))
        return places

    def describe(self, sheet: Sheet) -> None:
        size = (u.Quantity(side, u.DISTANCE) for side in (self.short, self.long))
        ratio = u.Quantity(self.short / self.long, u.RATIO)
        told = "The {} is {} by {} between centre lines, a ratio of {}, and {}."
        sheet.note(words(told, self.where, *size, ratio, self.action))

    def _pressure(self, factors: LoadSet) -> float:
        return envelope(factors, self.panel.pressure).maximum

    def _add_sagging(self, sheet: Sheet, factors: LoadSet, moment: float) -> float:
        local = max((strip.sagging(factors).value for strip in self.local), default=0.0)
        return sheet.let(_SAGGING_WITH_LOCAL, moment, local) if local else moment

    def _add_hogging(self, sheet: Sheet, factors: LoadSet, way: Axis, moment: float) -> float:
        held = any(True in edge.continuous for edge in self.panel.sides(way))
        strips = (strip for strip in self.local if held or not any(strip.line.fixed))
        local = max((strip.hogging(factors).value for strip in strips), default=0.0)
        return sheet.let(_HOGGING_WITH_LOCAL, moment, local) if local else moment

    def _local_shear(self, factors: LoadSet, d: float | None) -> float:
        shears = (
            strip.shear(factors)
            if d is None
            else shear_off_supports(strip, factors, d, (Interval(0.0, strip.line.length),))
            for strip in self.local
        )
        return max((peak.value for peak in shears), default=0.0)


_SAGGING_WITH_LOCAL = with_local.named("m_pos")
_HOGGING_WITH_LOCAL = with_local.named("m_neg")


class TwoWay(PanelRegion):
    """`loose` are the supports that the slab only lies on: steel, timber and masonry."""

    action = "spans both ways"

    def __init__(
        self, index: int, panel: Panel, local: list[Analysis], where: str, loose: set[str]
    ) -> None:
        super().__init__(index, panel, local, where)
        self._loose = {
            way: sum(
                False in edge.continuous and not loose.isdisjoint(edge.on)
                for edge in panel.sides(way)
            )
            for way in AXES
        }
        ratio = self.short / self.long
        self.readings = tuple(
            Reading((way, across(way)), counts, ratio, method_3.coefficients(*counts, ratio))
            for way in self.short_ways
            for counts in product(self._continuous(way), self._continuous(across(way)))
        )

    def _continuous(self, way: Axis) -> list[int]:
        """How many of the two edges may be continuous."""
        first, second = self.panel.sides(way)
        return sorted({sum(pair) for pair in product(first.continuous, second.continuous)})

    def _split(self, factors: Combination) -> tuple[float, float]:
        dead = factors.dead * self.panel.pressure.dead
        return dead, factors.maximum(self.panel.pressure) - dead

    def _moments(self, sheet: Sheet, factors: LoadSet, way: Axis) -> tuple[float, float]:
        span, counts = self.span(way), self._continuous(way)
        name = "short" if way in self.short_ways else "long"
        told = "Along {}, the {} way, with {} of its two edges continuous:"
        sheet.note(
            words(told, way, name, " or ".join(("neither", "one", "both")[n] for n in counts))
        )
        loads = [self._split(c) for c in factors]
        rows = [reading.coefficients[reading.ways.index(way)] for reading in self.readings]
        cases = [(row.dead, dead, row.live, live, span) for row in rows for dead, live in loads]
        worst = max(cases, key=lambda case: method_3.sagging_moment(*case))
        sagging = self._add_sagging(sheet, factors, sheet.let(method_3.sagging_moment, *worst))
        hogging = 0.0
        if counts[-1]:
            coefficient = max(row.hogging for row in rows)
            hogging = sheet.let(method_3.hogging_moment, coefficient, *max(loads, key=sum), span)
        hogging = self._add_hogging(sheet, factors, way, hogging)
        if counts[0] + self._loose[way] < 2 and method_3.edge_moment(sagging) > hogging:
            hogging = sheet.let(method_3.edge_moment, sagging)
        if self._loose[way]:
            sagging = sheet.let(method_3.with_loose_edges, sagging, self._loose[way])
        return sagging, hogging

    def _shear(self, sheet: Sheet, factors: LoadSet, way: Axis, d: float | None) -> float:
        part = _TO_STIFFER_EDGE if 1 in self._continuous(way) else _TO_EVEN_EDGE
        face = min(edge.width for edge in self.panel.sides(way)) / 2
        back = 0.0 if d is None else min(face + d, self.short / 4)
        local = self._local_shear(factors, d)
        return sheet.let(edge_shear, self._pressure(factors), part, self.short, back, local)

    def _sag(self, factors: LoadSet, sagging: float) -> float:
        """As a simple span under the same mid-span moment, which hogging at the edges lessens."""
        return 5 * sagging * self.short**2 / 48

    @property
    def free_corners(self) -> list[tuple[Point, Point]]:
        """Those between two edges that may be discontinuous, where the slab tries to lift."""
        x, y = (
            [
                (at, inward)
                for edge, at, inward in zip(
                    self.panel.sides(way), self.panel.place.on(way), (1, -1), strict=True
                )
                if False in edge.continuous
            ]
            for way in AXES
        )
        return [(Point(a, b), Point(i, j)) for a, i in x for b, j in y]


class Corner(PanelRegion):
    """A field of moments in balance with the load, and so a safe one: a lower bound."""

    action = "is held on two adjoining sides, so it works by twisting"

    def _tip(self, factors: LoadSet) -> float:
        return envelope(factors, self.panel.tip_force).magnitude

    def _moments(self, sheet: Sheet, factors: LoadSet, way: Axis) -> tuple[float, float]:
        if way != AXES[0]:
            sheet = UNPRINTED
        pressure = self._pressure(factors)
        twist = sheet.let(
            corner_twisting_moment, pressure, self.short, self.long, self._tip(factors)
        )
        sagging = sheet.let(corner_sagging, pressure, self.short, twist)
        return (
            self._add_sagging(sheet, factors, sagging),
            self._add_hogging(sheet, factors, way, twist),
        )

    def _shear(self, sheet: Sheet, factors: LoadSet, way: Axis, d: float | None) -> float:
        pressure, local = self._pressure(factors), self._local_shear(factors, d)
        return sheet.let(corner_shear, pressure, self.short, self._tip(factors), local)

    def _sag(self, factors: LoadSet, sagging: float) -> float:
        """Of the free corner of a twisted plate; exact for one that has not cracked."""
        area = self.short * self.long
        return (1 + _POISSON) * area * (self._pressure(factors) * area / 8 + self._tip(factors) / 2)
