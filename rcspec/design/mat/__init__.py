"""Mats, whose moments and shears are per unit of width."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Self

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule, words
from rcspec.design.connections.dowels import ColumnFoot, ColumnJoint, choose_dowels
from rcspec.design.context import Design
from rcspec.design.foundations.base_slab import (
    BOTTOM,
    SOIL_BEARING,
    TOP,
    BaseSlab,
    Punch,
    place_of,
    select_layers,
)
from rcspec.design.foundations.bearing_soil import check_frost, check_least_width
from rcspec.design.governing import show_worst
from rcspec.design.mat.anchorage import check_anchorage
from rcspec.design.unsolved import UNSOLVED
from rcspec.detailing.footing import base_runs
from rcspec.detailing.layers import Plate
from rcspec.findings.figures import PressureMap
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.column import ColumnEnds, EndForces
from rcspec.forces.either import EitherOf
from rcspec.forces.floor_plan import chord_at
from rcspec.forces.mat import MatForces, PlatePeaks, Post
from rcspec.geometry.outlines import area_of, bounds_of
from rcspec.geometry.plan import AXES
from rcspec.loads.cases import LIVE
from rcspec.loads.combinations import envelope
from rcspec.model.bars import Bars
from rcspec.model.members import Mat

STANDS = Rule(
    "standing",
    "Standing on the soil",
    "Under some pattern of load the mat overturns about its edge, or floats.",
    "Give it a larger `projection`, make it heavier, or drain the ground.",
    "IBC 1604.4",
)
_SPREAD = "Give it a larger `projection` and `thickness`, to spread the load."
_BARS = BOTTOM + TOP
_SHEARS = ("shear_x", "shear_y")
_SHALLOWEST = 12.0  # of any footing (IBC 1809.4)
_NOISE = 1e-2  # a moment that is only rounding


@formula("q", says="Mean soil pressure")
def mean_pressure(P: u.Force, A: u.Area) -> u.Pressure:
    return P / A


class MatDesign(Design[Mat, MatForces]):
    """The tributary route gives the mean pressure, and what each column does to its own spot."""

    def _peaks(self, calc: Calculation) -> PlatePeaks:
        plate = self.forces.plate
        return plate.peaks(calc.combinations + calc.counteracting) if plate else {}

    @property
    def _routes(self) -> list["MatDesign"]:
        return [each for each in self.context.routes(self.member.id) if isinstance(each, MatDesign)]

    @cached_property
    def _dowels(self) -> dict[str, Bars | None]:
        """For each column on the mat. The spec has no key for them."""
        first, *_ = routes = self._routes
        if self is not first:
            return first._dowels
        joints = [route._joints(self.context.calc(), self.member) for route in routes]
        steel = self.member.given_steel
        return {n: choose_dowels([j[n] for j in joints]) if steel else None for n in joints[0]}

    def _slab(self, built: Mat) -> BaseSlab:
        x, y = bounds_of(built.edge, built.axes)
        return BaseSlab(self.context, built, (x.length, y.length))

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> Mat:
        mat = routes[0].member
        if mat.plain or mat.bars.keys() >= set(_BARS):
            return mat
        peaks = {route: route._peaks(route.context.calc()) for route in routes}
        punches = {route: route._punches(route.context.calc()) for route in routes}

        def bend(route: Self, calc: Calculation, built: Mat, keys: Sequence[str]) -> None:
            found = peaks[route]
            moments = {key: max(found[key].value, 0.0) if found else 0.0 for key in keys}
            route._slab(built).check_layers(calc, moments)

        def rest(route: Self, calc: Calculation, built: Mat) -> None:
            slab = route._slab(built)
            _check_shear(calc, slab, peaks[route], punches[route])
            route._check_bars(calc, slab, peaks[route])

        return select_layers(routes, mat, [BOTTOM, TOP], bend, rest)

    def check_strength(self, calc: Calculation, built: Mat) -> None:
        calc.heading("Soil")
        slab, peaks = self._slab(built), self._peaks(calc)
        if self.forces.plate:
            soil = self.forces.plate.peaks(calc.service)
            pressure = soil["q_max"].value if soil else math.inf
            calc.given("q_max", pressure, u.PRESSURE, "Greatest soil pressure")
        else:
            load = max(envelope(calc.service, self.forces.load).maximum, 0.0)
            calc.given("P", load, u.FORCE, "Service load, with its own weight")
            pressure = calc.let(mean_pressure, load, area_of(built.edge))
            calc.value("q_max", pressure, u.PRESSURE)
        bearing = self.building.soil_value("bearing", built)
        calc.check(SOIL_BEARING, pressure, bearing, u.PRESSURE, remedy=_SPREAD)
        if self.forces.plate and not peaks:
            calc.check(STANDS, 1.0, 0.0, u.RATIO)
        _check_flexure(calc, slab, peaks)
        _check_shear(calc, slab, peaks, self._punches(calc))
        if joints := self._joints(calc, built):
            calc.heading("Under the columns")
            show_worst(
                calc, list(joints), lambda s, n: joints[n].check_strength(s, self._dowels[n])
            )

    def check_service(self, calc: Calculation, built: Mat) -> None:
        slab, joints = self._slab(built), self._joints(calc, built)
        show_worst(calc, list(joints), lambda s, n: joints[n].check_service(s, self._dowels[n]))
        self._check_bars(calc, slab, self._peaks(calc))
        if not self.forces.plate:
            self._check_frost(calc)
            check_least_width(calc, min(slab.size), "Give it a greater `projection`.")

    def narrate(self, calc: Calculation, built: Mat) -> None:
        if plate := self._routes[-1].forces.plate:
            del calc.values["q_max"]  # the elastic model's peak stands for it
            cells = plate.pressure_map(calc.service)
            calc.figures.append(PressureMap("Soil pressure at its greatest", cells))
            calc.not_checked.append("the bending and shear of mats before the building is finished")
        else:
            calc.heading("Elastic model")
            calc.check(UNSOLVED, 1.0, 0.0, u.RATIO)
            calc.value("q_max", math.inf, u.PRESSURE)
            calc.value("q_min", 0.0, u.PRESSURE)
            self._record_punching(calc)
        for name, joint in self._joints(calc, built).items():
            joint.narrate(quiet := calc.scratch(), self._dowels[name])
            calc.adopt(quiet)
            calc.note(words("Dowels under {}: {}.", name, str(self._dowels[name] or "none")))

    def elastic_values(self, calc: Calculation, built: Mat) -> None:
        soil = self.forces.plate.peaks(calc.service) if self.forces.plate else {}
        calc.value("q_max", soil["q_max"].value if soil else math.inf, u.PRESSURE)
        calc.value("q_min", max(0.0, -soil["q_min"].value) if soil else 0.0, u.PRESSURE)
        if peaks := self._peaks(calc):
            moment, shear = (max(peaks[k].value for k in keys) for keys in (_BARS, _SHEARS))
            calc.value("M", max(moment, 0.0), u.MOMENT_PER_WIDTH)
            calc.value("V_one_way", max(shear, 0.0), u.LINE_LOAD)
        self._record_punching(calc)

    def _record_punching(self, calc: Calculation) -> None:
        forces = (punch.force for route in self._routes for punch in route._punches(calc))
        calc.value("V_punching", max(forces, default=0.0), u.FORCE)

    def why_routes_differ(self, key: str) -> str:
        return (
            "Tributary areas give a mat only its mean pressure and its columns' loads. The elastic "
            "model bends it on springs, with the walls and columns that stand on it."
        )

    def detail(self, built: Mat) -> list[BarRun]:
        calc, slab, last = self.context.calc(), self._slab(built), self._routes[-1]
        joints = last._joints(calc, built).items()
        dowels = [run for name, joint in joints for run in joint.bar_runs(self._dowels[name])]
        hooked = last._check_bars(calc, slab, last._peaks(calc))
        return dowels + base_runs([Plate.of(built, built.thickness)], slab.strips, hooked)

    def _check_bars(self, calc: Calculation, slab: BaseSlab, peaks: PlatePeaks) -> list[str]:
        """Returns the keys of those that need hooks."""
        calc.heading("Bars")
        slab.check_details(calc, list(_BARS))
        return check_anchorage(calc, slab, self.forces, peaks) if peaks else []

    def _check_frost(self, calc: Calculation) -> None:
        """A spec does not tell how deep a mat lies, so only its own thickness is known."""
        frost, mat = self.building.soil.frost_depth, self.member
        if frost is None or max(frost, _SHALLOWEST) <= mat.thickness:
            check_frost(calc, self.building, [mat.thickness])
        else:
            told = "{} is thinner than a footing must be deep: bury or insulate its edges"
            calc.warnings.append(words(told, mat.id))
            calc.not_checked += [
                "frost under the edges of mats",
                "soil that swells, and the distance of footings from slopes",
            ]

    def _foot(self, calc: Calculation, post: Post) -> ColumnFoot:
        """Only the part of it that is on the mat presses on it."""
        sizes, gaps = [], []
        edges = (chord_at(self.member.squared.edge, way, post.at) for way in AXES)
        for side, edge in zip(post.outline, edges, strict=True):
            sizes.append(min(side.high, edge.high) - max(side.low, edge.low))
            gaps.append(max(min(side.low - edge.low, edge.high - side.high), 0.0))
        here = (EndForces(p.axial, p.moments) for p in self.forces.posts if p.at == post.at)
        ends = EitherOf(tuple(map(ColumnEnds.alike, here)))
        demands = ends.paired(calc.combinations, calc.counteracting)
        return ColumnFoot((sizes[0], sizes[1]), post.column, demands, (gaps[0], gaps[1]))

    def _feet(self, calc: Calculation) -> list[ColumnFoot]:
        return [self._foot(calc, post) for post in {p.at: p for p in self.forces.posts}.values()]

    def _punches(self, calc: Calculation) -> list[Punch]:
        """The soil inside the perimeter is not counted on. Wheels stand together, at a corner."""
        punches = [
            Punch(abs(t.axial), size, t.moments, column.id if column else "", room)
            for size, column, demands, room in self._feet(calc)
            for t in demands
        ]
        factor, zeros = envelope(calc.combinations, LIVE.of(1.0)).maximum, (0.0, 0.0)
        return punches + [
            Punch(factor * load.force * load.count, (load.contact,) * 2, zeros, "wheels", zeros)
            for load in self.forces.wheels
        ]

    def _joints(self, calc: Calculation, built: Mat) -> dict[str, ColumnJoint]:
        feet = self._feet(calc)
        return {f.column.id: ColumnJoint(self.context, built, f) for f in feet if f.column}


def _check_flexure(calc: Calculation, slab: BaseSlab, peaks: PlatePeaks) -> None:
    moments = {key: peaks[key].value for key in _BARS if peaks and peaks[key].value > _NOISE}
    if moments:
        calc.heading("Flexure")
        rows = [
            (place_of(key), u.Quantity(size, u.MOMENT_PER_WIDTH), peaks[key].combination.name)
            for key, size in moments.items()
        ]
        calc.table("Peak moments, with twisting", ("Bars", "Moment", "Under"), rows)
    slab.check_flexure(calc, moments)


def _check_shear(
    calc: Calculation, slab: BaseSlab, peaks: PlatePeaks, punches: list[Punch]
) -> None:
    if peaks or punches:
        calc.heading("Shear")
    if peaks:
        # Near a wall either face may be in tension, so the shallower layer counts.
        layers = [
            min((key for key in pair if key in slab.strips), key=slab.depth, default=pair[0])
            for pair in zip(BOTTOM, TOP, strict=True)
        ]
        shears = zip(layers, _SHEARS, strict=True)
        slab.check_shear(calc, {key: max(peaks[name].value, 0.0) for key, name in shears})
    slab.check_punching(calc, punches)


DESIGN = MatDesign
