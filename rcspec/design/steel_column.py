"""Steel posts and their plates by AISC 360: LRFD under a strength code, and otherwise ASD."""

import math
from functools import cached_property, partial

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule, words
from rcspec.claims.steel import SteelPost
from rcspec.codes.aisc import aisc360 as aisc
from rcspec.design.column.narration import tell_bracing
from rcspec.design.connections.joints import check_bearing
from rcspec.design.context import Design
from rcspec.design.governing import show_worst
from rcspec.findings.construction import Hardware
from rcspec.findings.member import Calculation
from rcspec.forces.column import AxialMomentDemand, ColumnForces
from rcspec.model.materials import STEEL_MODULUS
from rcspec.model.members import Column, Member, Pad, Spanning, SteelColumn, Wall
from rcspec.model.source import refusal
from rcspec.units import Area, Force, Moment, Quantity, Ratio, Stress

_LARGER = "Use a larger `shape`."
AXIAL = Rule("axial", "Compression", "A post buckles, or yields.", _LARGER, "AISC 360 E3")
TENSION = Rule("tension", "Tension", "A post that is pulled yields.", _LARGER, "AISC 360 D2")
INTERACTION = Rule(
    "interaction",
    "Axial force with bending",
    "Bending uses up strength that the axial force needs.",
    _LARGER,
    "AISC 360 H1",
)
SHEAR = Rule("shear", "Shear", "A sideways force yields its walls.", _LARGER, "AISC 360 G")
SLENDERNESS = Rule(
    "slenderness",
    "Slenderness",
    "A very slender post is easily knocked out of straight.",
    _LARGER,
    "AISC 360 E2",
    strength=False,
)
BASE_PLATE = Rule(
    "base_plate",
    "Base plate",
    "A thin plate curls up, and leaves the load on too little concrete.",
    _LARGER,
    "AISC Manual, Part 14",
)
CAP_PLATE = BASE_PLATE._replace(
    key="cap_plate",
    title="Cap plate",
    guards="A thin cap bends, or lets the girder's web cut into the post's walls.",
)
_PLATE_STEP = 1 / 8
_THINNEST_PLATE = 3 / 8


@formula("P_c", says="Available strength in compression", clause="AISC 360 E1")
def available_force(phi: Ratio, F_cr: Stress, A_g: Area) -> Force:
    return phi * F_cr * A_g


@formula("P_t", says="Available strength in tension", clause="AISC 360 D2")
def available_tension(phi: Ratio, F_y: Stress, A_g: Area) -> Force:
    return phi * F_y * A_g


@formula("M_c", says="Available moment", clause="AISC 360 F1")
def available_moment(phi: Ratio, M_n: Moment) -> Moment:
    return phi * M_n


@formula("V_c", says="Available shear", clause="AISC 360 G1")
def available_shear(phi: Ratio, V_n: Force) -> Force:
    return phi * V_n


class SteelColumnDesign(Design[SteelColumn, ColumnForces]):
    @cached_property
    def _method(self) -> aisc.Method:
        return aisc.LRFD if self.code.info.method == "strength design" else aisc.ASD

    @property
    def _length(self) -> float:
        return self.forces.bracing.k * self.forces.bracing.length

    def check_strength(self, calc: Calculation, built: SteelColumn) -> None:
        shape, method, demands = built.shape, self._method, self._demands(calc)
        if aisc.is_slender(shape):
            cause = f"{shape.name} has a slender wall or web, which a post is not checked for"
            raise refusal(self.building.where(built, "shape"), f"{cause}; use a thicker one")
        calc.heading("Axial load")
        calc.given("L", self.forces.bracing.length, u.DISTANCE, "Unbraced length")
        calc.given("K", self.forces.bracing.k, u.RATIO, self.forces.bracing.says)
        calc.given("phi", method.phi, u.RATIO, "LRFD" if method is aisc.LRFD else "ASD: 1/Ω")
        stress = aisc.critical_stress(calc, shape, self._length)
        capacity = calc.let(available_force, method.phi, stress, shape.area)
        forces = [demand.axial for demand in demands]
        calc.check(AXIAL, max(0.0, *forces), capacity, u.FORCE)
        if min(forces) < 0:
            calc.check(TENSION, -min(forces), self._tension(calc), u.FORCE)
        calc.value("P", max(map(abs, forces)), u.FORCE)
        calc.value(method.capacity_name, capacity, u.FORCE)
        moments = self._check_flexure(calc, demands, capacity)
        if shear := max(math.hypot(*demand.shears) for demand in demands):
            available = calc.let(available_shear, method.phi, aisc.nominal_shear(calc, shape))
            calc.check(SHEAR, shear, available, u.FORCE)
        calc.evidence.append(SteelPost(self._length, method is aisc.LRFD, capacity, moments))
        self._check_plates(calc, demands, capacity)

    def check_service(self, calc: Calculation, built: SteelColumn) -> None:
        radius = min(built.shape.radius_x, built.shape.radius_y)
        calc.heading("Slenderness")
        calc.check(SLENDERNESS, self._length / radius, aisc.MOST_SLENDERNESS, u.RATIO)

    def narrate(self, calc: Calculation, built: SteelColumn) -> None:
        bracing = self.forces.bracing
        if bracing.k > 1 or None in map(self._on_plate, self._on_every_route):
            calc.not_checked.append("plates of steel posts under uplift or a large moment")
            told = "{} needs its base held against uplift or turning, which is not checked"
            calc.warnings.append(words(told, built.id))
        calc.not_checked.append("welds, bolts and anchor rods of steel posts")
        tell_bracing(calc, bracing, "sway of floors that have walls along one axis only")

    def _demands(self, calc: Calculation) -> list[AxialMomentDemand]:
        return self.forces.ends.paired(calc.combinations, calc.counteracting)

    @cached_property
    def _on_every_route(self) -> list[AxialMomentDemand]:
        calc, routes = self.context.calc(), self.context.routes(self.member.id)
        return [
            d for each in routes if isinstance(each, SteelColumnDesign) for d in each._demands(calc)
        ]

    def elastic_values(self, calc: Calculation, built: SteelColumn) -> None:
        demands = self._demands(calc)
        calc.value("P", max(abs(demand.axial) for demand in demands), u.FORCE)
        calc.value("M", max(math.hypot(*demand.moments) for demand in demands), u.MOMENT)

    def _tension(self, calc: Calculation) -> float:
        shape = self.member.shape
        return calc.let(available_tension, self._method.phi, shape.yield_strength, shape.area)

    def _check_flexure(
        self, calc: Calculation, demands: list[AxialMomentDemand], axial: float
    ) -> tuple[float, float] | None:
        if not (bent := [demand for demand in demands if any(demand.moments)]):
            return None
        calc.heading("Bending")
        strong, weak = (
            calc.let(
                available_moment.named(symbol),
                self._method.phi,
                aisc.nominal_moment(calc, self.member.shape, self._length, weak=symbol == "M_cy"),
            )
            for symbol in ("M_cx", "M_cy")
        )
        show_worst(calc, bent, partial(self._check_interaction, (axial, strong, weak)))
        return strong, weak

    def _check_interaction(
        self, available: tuple[float, float, float], calc: Calculation, demand: AxialMomentDemand
    ) -> None:
        """Cm is 1. Past the post's strength, the amplification grows no further."""
        shape, (axial, strong, weak) = self.member.shape, available
        moments = demand.moments
        if shape.is_round:
            moments = math.hypot(*moments), 0.0
        pressing = self._method.alpha, min(demand.axial, axial)

        def amplified(moment: float, radius: float) -> float:
            if not moment:
                return 0.0
            euler = calc.let(aisc.euler_stress, STEEL_MODULUS, self._length, radius)
            return calc.let(aisc.amplified_moment, moment, *pressing, euler, shape.area)

        x, y = map(amplified, moments, (shape.radius_x, shape.radius_y))
        force, limit = abs(demand.axial), axial if demand.axial >= 0 else self._tension(calc)
        rule = aisc.heavy_interaction if force >= 0.2 * limit else aisc.light_interaction
        used = calc.let(rule, force, limit, x, strong, y, weak)
        calc.check(INTERACTION, used, 1.0, u.RATIO)

    def _on_plate(self, demand: AxialMomentDemand) -> float | None:
        """The central load that presses as hard. None where anchor rods would have to pull."""
        if demand.axial <= 0:
            return None if demand.axial or any(demand.moments) else 0.0
        moments, sides = demand.moments, self.member.base_plate
        x, y = (1 - 2 * m / demand.axial / side for m, side in zip(moments, sides, strict=True))
        return demand.axial / (x * y) if min(x, y) >= 2 / 3 else None

    def _plate_load(self, demands: list[AxialMomentDemand]) -> float:
        return max(0.0, *(self._on_plate(demand) or demand.axial for demand in demands))

    def _check_plates(
        self, calc: Calculation, demands: list[AxialMomentDemand], capacity: float
    ) -> None:
        """They are made as strong as the post, so that they never limit its safe load."""
        post, method, load = self.member, self._method, self._plate_load(demands)
        needed = max(capacity, self._plate_load(self._on_every_route))
        area, overhang = (
            math.prod(post.base_plate),
            aisc.plate_overhang(post.shape, post.base_plate),
        )

        def base(sheet: Calculation, t: float) -> float:
            return sheet.let(aisc.plate_capacity, method.phi, aisc.PLATE_YIELD, t, overhang, area)

        def cap(sheet: Calculation, t: float) -> float:
            if not post.shape.is_hollow or 5 * t >= max(post.size):
                return base(sheet, t)
            wall = post.shape.yield_strength, post.shape.web_thickness
            return min(base(sheet, t), sheet.let(aisc.wall_capacity, method.phi_local, *wall, t))

        calc.heading("Plates")
        sides = [Quantity(side, u.LENGTH) for side in post.base_plate]
        calc.values |= dict(zip(("plate_x", "plate_y"), sides, strict=True))
        for rule, strength in ((BASE_PLATE, base), (CAP_PLATE, cap)):
            thickness, trial = _THINNEST_PLATE, calc.scratch()
            while strength(trial, thickness) < needed:
                thickness += _PLATE_STEP
            calc.value(rule.key, thickness, u.LENGTH)
            plate = words("{}, A36, {} × {} × {}", rule.title, *sides, calc.values[rule.key])
            calc.note(plate)
            calc.hardware.append(Hardware(plate, 1))
            calc.check(rule, load, strength(calc, thickness), u.FORCE)
        self._check_bearing(calc, load)

    def _check_bearing(self, calc: Calculation, load: float) -> None:
        plate = self.member.base_plate
        below = [self.building.members[on] for on in self.forces.below]
        if not below or any(each.material != "concrete" for each in below):
            calc.not_checked.append("bearing of steel posts on what is not concrete in the spec")
            return
        concrete = min((each.concrete for each in below), key=lambda each: each.strength)
        area, around = min(_bearing_areas(plate, each) for each in below)
        check_bearing(calc, self.code, concrete, load, area, supporting=around)


def _bearing_areas(plate: tuple[float, float], support: Member) -> tuple[float, float]:
    """A1, the part of the plate that lies on the support, and A2, which only a pad offers."""
    (x, y), area = plate, math.prod(plate)
    if isinstance(support, Pad):
        scale = min(
            support.size[0] / x, support.size[1] / y, 1 + 4 * support.thickness / max(plate)
        )
        return min(x, support.size[0]) * min(y, support.size[1]), area * scale**2
    if isinstance(support, Column):
        return min(min(x, support.size[0]) * min(y, support.size[1]), support.gross_area), 0.0
    if isinstance(support, Wall | Spanning):
        breadth = support.thickness if isinstance(support, Wall) else support.width
        return min(area, min(plate) * breadth), 0.0
    return area, 0.0


DESIGN = SteelColumnDesign
