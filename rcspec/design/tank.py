"""The wall of a round tank, full and with no earth around it. Its bars lie at its centre."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Self

from rcspec import units as u
from rcspec.calc.expression import PI
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule, words
from rcspec.claims.slabs import HoopLimits, RingLimits
from rcspec.design.context import Design
from rcspec.design.sections.details import MINIMUM_STEEL, check_concrete
from rcspec.design.sections.strip import SPACING, SlabStrip
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.detailing.tank import hoop_lap, tank_bars
from rcspec.findings.figures import ProfileFigure
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.tank import TankForces
from rcspec.loads.cases import FLUID
from rcspec.loads.combinations import envelope
from rcspec.model.bars import NO_BARS, Bars
from rcspec.model.members import Tank
from rcspec.units import (
    AreaPerWidth,
    Distance,
    Length,
    LineLoad,
    Stress,
)

HOOPS = Rule(
    "hoop_tension",
    "Hoops",
    "The liquid swells the wall; once it cracks, the hoops alone hold it together.",
    "Use larger `hoops`, or set them closer.",
)
CRACKING = Rule(
    "concrete_tension",
    "Ring tension in the concrete",
    "A wall that is stretched too hard cracks right through, and leaks.",
    "Use a thicker wall or stronger concrete.",
)
THICKNESS = Rule(
    "thickness",
    "Least thickness",
    "A thinner wall cannot be cast watertight.",
    "Use a thicker wall.",
    strength=False,
)
_NO_ROOM = "Use a thicker wall: this one has no room for the hoops that it needs."
_ONE_CURTAIN = 10.0


@formula("a_s_req", says="Hoop steel needed")
def hoops_needed(T: LineLoad, F_s: Stress) -> AreaPerWidth:
    return T / F_s


@formula("T_R", says="Tension that the hoops carry")
def hoop_capacity(a_s: AreaPerWidth, F_s: Stress) -> LineLoad:
    return a_s * F_s


@formula("l", says="Length of the ring, which has no joints")
def circumference(D: Distance, t: Length) -> Distance:
    return PI * (D + t)


class TankDesign(Design[Tank, TankForces]):
    @classmethod
    def choose(cls, routes: Sequence[Self]) -> Tank:
        tank = routes[0].member

        def hoops(route: Self, calc: Calculation, bars: Bars) -> None:
            route._check_hoops(calc, bars)
            route._check_details(calc, "hoops", bars)

        def vertical(route: Self, calc: Calculation, bars: Bars) -> None:
            route._check_vertical(calc, bars)
            route._check_details(calc, "vertical bars", bars)

        bars = dict.fromkeys(("hoops", "vertical") if tank.plain else (), NO_BARS) | dict(tank.bars)
        select = partial(select_spaced, routes, thickness=tank.thickness)
        if "hoops" not in bars:
            bars["hoops"] = select(hoops, cls._check_concrete).bars
        if "vertical" not in bars:
            bars["vertical"] = select(vertical).bars
        return replace(tank, bars=bars)

    def check_strength(self, calc: Calculation, built: Tank) -> None:
        calc.heading("The full tank")
        self.forces.describe(calc)
        calc.heading("Hoops")
        if self.code.tanks.free_rings and built.base != "sliding":
            calc.note("These rules count on no help from the base for the hoops.")
        self._check_hoops(calc, built.bars["hoops"])
        self._check_concrete(calc, built.bars["hoops"])
        if built.base != "sliding":
            calc.heading("Vertical bars")
        self._check_vertical(calc, built.bars["vertical"])

    def check_service(self, calc: Calculation, built: Tank) -> None:
        tanks = self.code.tanks
        calc.heading("Details")
        self._check_details(calc, "hoops", built.bars["hoops"])
        self._check_details(calc, "vertical bars", built.bars["vertical"])
        rule = THICKNESS._replace(clause=tanks.clause)
        calc.check(rule, tanks.least_thickness, built.thickness, u.LENGTH)
        check_concrete(calc, self.code, built, form_width=built.thickness)

    def narrate(self, calc: Calculation, built: Tank) -> None:
        tanks, hoops = self.code.tanks, self._strip(built.bars["hoops"])
        calc.not_checked += [
            "a tank's floor, its joint with the wall, and the soil under it",
            "a tank when empty: earth around it, and flotation",
        ]
        if built.concrete.strength < tanks.advised_strength:
            told = "{} may seep: ACI 350 asks for concrete of {} in a tank"
            calc.warnings.append(
                words(told, built.id, u.Quantity(tanks.advised_strength, u.STRESS))
            )
        if built.thickness > _ONE_CURTAIN:
            told = "{} is thick enough to need steel in both faces: share its bars between them"
            calc.warnings.append(words(told, built.id))
        if hoops.size:
            calc.given("l_s", hoop_lap(hoops), u.LENGTH, "Lap of the hoops; stagger the laps")
        if built.base != "sliding" and built.bars["vertical"].diameter:
            calc.note("The dowels are set in the floor, which is not designed or counted.")
        points = self.forces.profile(calc.combinations, free=tanks.free_rings)
        limit = calc.worst_checks[HOOPS.key].capacity or None
        calc.figures.append(ProfileFigure("Ring tension", points, u.LINE_LOAD, True, limit))

    def detail(self, built: Tank) -> list[BarRun]:
        hoops, vertical = (self._strip(built.bars[key]) for key in ("hoops", "vertical"))
        return list(tank_bars(built, hoops, vertical))

    def _strip(self, bars: Bars) -> SlabStrip:
        tank = self.member
        return SlabStrip(
            self.context, tank, tank.thickness, bars, "weather", centred=True, across=tank.depth
        )

    def _check_hoops(self, calc: Calculation, bars: Bars) -> None:
        tank, tanks, strip = self.member, self.code.tanks, self._strip(bars)
        tensions = self.forces.ring_tensions(calc, calc.combinations, free=tanks.free_rings)
        factor = envelope(calc.combinations, FLUID.of(1.0)).maximum
        stress = tanks.hoop_stress(calc, strip.section.yield_strength, factor)
        calc.value("T", tensions[0], u.LINE_LOAD)
        if stress:
            needed = calc.let(hoops_needed, max(tensions), stress)
            calc.value("As_required", needed, u.AREA_PER_WIDTH)
        capacity = calc.let(hoop_capacity, strip.steel_area, stress)
        remedy = "" if "hoops" in tank.bars or tank.plain else _NO_ROOM
        rule = HOOPS._replace(clause=tanks.clause)
        calc.check(rule, max(tensions), capacity, u.LINE_LOAD, remedy=remedy)
        calc.evidence.append(HoopLimits(factor, stress, tanks.free_rings, tanks.least_thickness))

    def _check_concrete(self, calc: Calculation, hoops: Bars) -> None:
        tank, tanks = self.member, self.code.tanks
        tensions = self.forces.ring_tensions(calc.scratch(), calc.service, free=tanks.free_rings)
        tension = calc.given("T_s", max(tensions), u.LINE_LOAD, "Ring tension in service, γ = 1")
        n = self.code.flexure.modular_ratio(calc, tank.concrete)
        stress = tanks.ring_stress(calc, tension, self._strip(hoops).steel_area, tank.thickness, n)
        limit = tanks.tension_limit(calc, tank.concrete)
        calc.value("ft", stress, u.STRESS)
        calc.check(CRACKING._replace(clause=tanks.clause), stress, limit, u.STRESS)
        calc.evidence.append(RingLimits(limit, n, tanks.shrinkage, tanks.net_area))

    def _check_vertical(self, calc: Calculation, bars: Bars) -> None:
        if found := self.forces.flexure(calc, calc.combinations):
            strip = self._strip(bars)
            strip.check_flexure(calc, found[0])
            strip.check_shear(calc, found[1])

    def _check_details(self, calc: Calculation, where: str, bars: Bars) -> None:
        tank, tanks, strip = self.member, self.code.tanks, self._strip(bars)
        ratio = tanks.least_steel
        if where == "hoops":
            around = calc.let(circumference, tank.diameter, tank.thickness)
            ratio = tanks.least_hoops(around, strip.section.yield_strength)
        least, apart = (r._replace(clause=tanks.details_clause) for r in (MINIMUM_STEEL, SPACING))
        strip.check_minimum(calc, where, rule=least, ratio=ratio)
        widest = min(
            tanks.widest_spacing, self.code.detailing.widest_spacing("wall", tank.thickness)
        )
        strip.check_spacing(calc, "wall", where, widest=widest, rule=apart)


DESIGN = TankDesign
