"""The load case `EARTH`: the lateral pressure of soil, surcharge and groundwater, and uplift."""

import math
from itertools import pairwise
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.expression import Constant, cos, greatest, least, sin, sqrt
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.geometry.plan import distinct
from rcspec.loads.actions import Load, Origin
from rcspec.loads.cases import EARTH, CaseValues
from rcspec.model.building import Building
from rcspec.model.materials import WATER_WEIGHT
from rcspec.model.members import Member, Wall
from rcspec.model.source import refusal

WATER = Constant(WATER_WEIGHT, u.UNIT_WEIGHT)


@formula("K_0", says="Earth pressure at rest (Jaky)")
def at_rest(phi: u.Angle) -> u.Ratio:
    return 1 - sin(phi)


@formula("K_0", says="At rest under a slope", clause="EN 1997-1 9.5.2")
def at_rest_under_slope(phi: u.Angle, beta: u.Angle) -> u.Ratio:
    return (1 - sin(phi)) * (1 + sin(beta))


@formula("K_a", says="Active earth pressure (Rankine)")
def active(phi: u.Angle) -> u.Ratio:
    return (1 - sin(phi)) / (1 + sin(phi))


@formula("K_a", says="Active pressure under a slope, horizontal part")
def active_under_slope(phi: u.Angle, beta: u.Angle) -> u.Ratio:
    root = sqrt(cos(beta) ** 2 - cos(phi) ** 2)
    return cos(beta) ** 2 * (cos(beta) - root) / (cos(beta) + root)


@formula("gamma_e", says="Equivalent fluid weight")
def fluid_weight(K: u.Ratio, gamma: u.UnitWeight) -> u.UnitWeight:
    return K * gamma


@formula("K", says="Lateral pressure coefficient")
def implied_coefficient(gamma_e: u.UnitWeight, gamma: u.UnitWeight) -> u.Ratio:
    return gamma_e / gamma


@formula("p_e", says="Pressure of the soil at the foot")
def from_soil(gamma_e: u.UnitWeight, h_e: u.Distance) -> u.Pressure:
    return gamma_e * h_e


@formula("p_q", says="Pressure from the surcharge")
def from_surcharge(K: u.Ratio, q: u.Pressure) -> u.Pressure:
    return K * q


@formula("p_w", says="Added by groundwater at the foot")
def from_water(K: u.Ratio, h_w: u.Distance, h_e: u.Distance) -> u.Pressure:
    return WATER * (h_w - least(K, 1) * least(h_w, h_e))


@formula("gamma_p_w", says="Passive fluid weight under water")
def passive_weight(gamma_p: u.UnitWeight, gamma: u.UnitWeight) -> u.UnitWeight:
    return gamma_p * greatest(1 - WATER / gamma, 0)


@formula("P_p", says="Passive resistance in front")
def passive_thrust(gamma_p: u.UnitWeight, D: u.Distance) -> u.LineLoad:
    return gamma_p * D**2 / 2


class PressureBand(NamedTuple):
    """An interval over which the pressure varies in a straight line."""

    low: float
    high: float
    at_low: float
    at_high: float

    @property
    def force(self) -> float:
        return (self.at_low + self.at_high) / 2 * (self.high - self.low)

    @property
    def moment(self) -> float:
        """About the place zero."""
        depth = self.high - self.low
        return self.force * self.low + (self.at_low + 2 * self.at_high) * depth**2 / 6

    def within(self, low: float, high: float) -> "PressureBand | None":
        low, high = max(low, self.low), min(high, self.high)
        if high <= low:
            return None
        slope = (self.at_high - self.at_low) / (self.high - self.low)
        first = self.at_low + slope * (low - self.low)
        return PressureBand(low, high, first, first + slope * (high - low))

    def times(self, factor: float) -> "PressureBand":
        return PressureBand(self.low, self.high, self.at_low * factor, self.at_high * factor)


class EarthThrust(NamedTuple):
    """On a unit length of wall. The moment is about the bottom of the height asked for."""

    force: float
    moment: float


class Earth(NamedTuple):
    """Heights count up from the wall's base, and are negative beside its footing."""

    surface: float
    fluid: float  # the soil's pressure for each unit of depth
    coefficient: float  # K; it may be 0 where there is neither surcharge nor water
    surcharge: float
    water: float  # the height of the water table; −∞ where there is none

    def blocks(self, low: float, high: float) -> list[PressureBand]:
        high = min(high, max(self.surface, self.water))
        if high <= low:
            return []
        cuts = distinct([low, high, *(z for z in (self.surface, self.water) if low < z < high)])
        found = []
        for bottom, top in pairwise(cuts):
            buried = (bottom + top) / 2 < self.surface
            uniform = from_surcharge(self.coefficient, self.surcharge) if buried else 0.0
            ends = (uniform + self._pressure(bottom), uniform + self._pressure(top))
            found.append(PressureBand(bottom, top, *ends))
        return found

    def profile(self, low: float, high: float) -> tuple[tuple[float, float], ...]:
        """Height and pressure, for drawing."""
        ends = (((b.low, b.at_low), (b.high, b.at_high)) for b in self.blocks(low, high))
        return tuple(point for pair in ends for point in pair)

    def loads(self, low: float, high: float) -> tuple[Load, ...]:
        """On a vertical strip of unit width, by height."""
        return tuple(
            Load("line", bottom, top, EARTH.of(first), EARTH.of(last), Origin("earth"))
            for bottom, top, first, last in self.blocks(low, high)
        )

    def uplift(self, height: float) -> CaseValues:
        """The upward pressure of groundwater on an underside at this height."""
        return EARTH.of(WATER * max(self.water - height, 0.0))

    def thrust(self, low: float, high: float) -> EarthThrust:
        blocks = self.blocks(low, high)
        force = sum(block.force for block in blocks)
        return EarthThrust(force, sum(block.moment for block in blocks) - force * low)

    def _pressure(self, height: float) -> float:
        depth, head = max(self.surface - height, 0.0), max(self.water - height, 0.0)
        return from_soil(self.fluid, depth) + from_water(self.coefficient, head, depth)


def earth_on_wall(sheet: Sheet, wall: Wall, building: Building, *, propped: bool) -> Earth:
    """At rest if a floor props the wall, and otherwise active."""
    assert wall.retains is not None
    height, surcharge = wall.retains.height, wall.retains.surcharge
    path = f"{wall.path}.retains"
    sheet.given("h_e", height, u.DISTANCE, "Height of the soil", path=f"{path}.height")
    if surcharge:
        sheet.given("q", surcharge, u.PRESSURE, "Surcharge", path=f"{path}.surcharge")
    table = building.soil.water_table
    water = -math.inf if table is None else table - wall.base
    fill = Earth(height, 0.0, 0.0, surcharge, water)
    return weigh_earth(sheet, fill, wall, building, propped=propped, slope=wall.retains.slope)


def weigh_earth(
    sheet: Sheet,
    fill: Earth,
    member: Member,
    building: Building,
    *,
    propped: bool = False,
    slope: float = 0.0,
) -> Earth:
    """The fill with its pressures, from the spec's soil. The working goes on the sheet."""
    soil = building.soil
    if soil.lateral is None:
        coefficient = _coefficient(sheet, member, building, propped, slope)
        fluid = sheet.let(fluid_weight, coefficient, building.soil_value("weight", member))
    else:
        says, path = "Equivalent fluid weight", "materials.soil.lateral"
        fluid = sheet.given("gamma_e", soil.lateral, u.UNIT_WEIGHT, says, path=path)
        coefficient = 0.0
        if fill.surcharge or soil.water_table is not None:
            weight = building.soil_value("weight", member)
            coefficient = sheet.let(implied_coefficient, fluid, weight)
    sheet.let(from_soil, fluid, fill.surface)
    if fill.surcharge:
        sheet.let(from_surcharge, coefficient, fill.surcharge)
    if fill.water > 0:
        path = "materials.soil.water_table"
        sheet.given("h_w", fill.water, u.DISTANCE, "Height of the groundwater", path=path)
        sheet.let(from_water, coefficient, fill.water, fill.surface)
    return fill._replace(fluid=fluid, coefficient=coefficient)


def _coefficient(
    sheet: Sheet, member: Member, building: Building, propped: bool, slope: float
) -> float:
    angle = building.soil.friction_angle
    if angle is None:
        remedy = "add `friction_angle` or `lateral` to `soil` under `materials`"
        raise refusal(member.source, f"{member.id} retains earth of unknown pressure; {remedy}")
    if slope > angle:
        where = building.where(member, "retains" if isinstance(member, Wall) else "slope")
        problem = f"the ground behind {member.id} is steeper than the soil's friction angle"
        raise refusal(where, f"{problem} and cannot stand; flatten it")
    if slope:
        return sheet.let(at_rest_under_slope if propped else active_under_slope, angle, slope)
    return sheet.let(at_rest if propped else active, angle)
