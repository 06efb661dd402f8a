"""The soil under a pad: its pressure, overturning, sliding and uplift."""

import math
from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.expression import greatest
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule
from rcspec.codes import ibc
from rcspec.design.foundations.base_slab import SOIL_BEARING
from rcspec.design.foundations.bearing_soil import pressure_remedy
from rcspec.design.foundations.rocking import LATERAL_OVERTURNING, LATERAL_SLIDING
from rcspec.design.pad.loaded import LoadedPad, base_moment, whole_load
from rcspec.findings.member import Calculation
from rcspec.model.building import Building
from rcspec.model.materials import WATER_WEIGHT
from rcspec.model.members import Pad
from rcspec.units import Force, Length, Moment, Pressure

OVERTURNING = ibc.OVERTURNING._replace(
    guards="A moment can tip the pad over its edge.", remedy="Give it a larger `size`."
)
STANDS = OVERTURNING._replace(
    key="standing",
    title="Standing under factored loads",
    guards="With the least weight and the most moment, the load must stay within the base.",
    clause="",
)
SLIDING = ibc.SLIDING._replace(
    guards="A sideways force can push the pad through the ground.",
    remedy="Give it a larger `size`, or more `soil_above` and the soil's `passive` pressure.",
)
HOLD_DOWN = Rule(
    "hold_down",
    "Weight against uplift",
    "A column that pulls can lift its pad out of the ground.",
    "Give it a larger `size` or `thickness`, or more `soil_above`.",
    "IBC 1604.8.1",
)
# `under_pad` finds no pressure for a load nearer the edge than this part of the half width.
_WITHIN = 0.999
_OFF_CENTRE = (
    "Strap it to another pad, or lessen its `offset`: a pad that lifts gains little by size."
)


@formula("P_p", says="Passive resistance on the side of the pad")
def passive_resistance(gamma_p: u.UnitWeight, h_s: Length, h: Length, B: Length) -> Force:
    return gamma_p * (h_s + h / 2) * h * B


@formula("R", says="Friction and passive resistance")
def sliding_resistance(mu: u.Ratio, Q: Force, U: Force, P_p: Force) -> Force:
    return mu * greatest(Q - U, 0) + P_p


@formula("q_max", says="Soil pressure")
def even_pressure(Q: Force, L_x: Length, L_y: Length) -> Pressure:
    return Q / (L_x * L_y)


@formula("q_max", says="Soil pressure at the worst corner")
def corner_pressure(Q: Force, M_x: Moment, M_y: Moment, L_x: Length, L_y: Length) -> Pressure:
    return (Q + 6 * M_x / L_x + 6 * M_y / L_y) / (L_x * L_y)


@formula("q_max", says="Soil pressure, with one edge lifted")
def edge_pressure(Q: Force, M: Moment, B: Length, L: Length) -> Pressure:
    return 2 * Q / (3 * B * (L / 2 - M / Q))


def worst_pressure(service: Sequence[LoadedPad]) -> LoadedPad:
    return max(service, key=lambda case: case.soil.greatest)


def check_pressure(calc: Calculation, pad: Pad, worst: LoadedPad, allowed: float) -> None:
    size, moments = worst.size, (abs(worst.moments[0]), abs(worst.moments[1]))
    under = f", under {worst.demand.name}" if worst.demand.name and worst.is_eccentric else ""
    calc.given("P", worst.demand.axial, u.FORCE, f"Service load from the column{under}")
    for axis, moment, given, shear in zip(
        "xy", moments, worst.demand.moments, worst.demand.shears, strict=True
    ):
        if worst.is_eccentric and moment:
            calc.given(
                f"M_{axis}", moment, u.MOMENT, f"About the centre of the underside, along {axis}"
            )
        elif shear and not worst.is_eccentric:
            calc.let(base_moment, given, shear, pad.thickness)
    whole = calc.let(whole_load, worst.demand.axial, worst.overburden, *size)
    if worst.soil.plane is None:
        peak = calc.given("q_max", worst.soil.greatest, u.PRESSURE, "It overturns, or lifts off")
    elif not any(moments):
        peak = calc.let(even_pressure, whole, *size)
    elif worst.soil.least > 0:
        peak = calc.let(corner_pressure, whole, *moments, *size)
    elif all(moments):
        says = "Soil pressure, with one corner lifted"
        peak = calc.given("q_max", worst.soil.greatest, u.PRESSURE, says)
    else:
        way = 0 if moments[0] else 1
        peak = calc.let(edge_pressure, whole, moments[way], size[1 - way], size[way])
    larger = _OFF_CENTRE if any(pad.offset) and not worst.soil.least else "Give it a larger `size`."
    remedy = pressure_remedy(worst.overburden, allowed, larger)
    calc.check(SOIL_BEARING, peak, allowed, u.PRESSURE, remedy=remedy)
    calc.value("q_max", peak, u.PRESSURE)
    calc.value("q_min", worst.soil.least, u.PRESSURE)


def check_sliding(
    building: Building,
    pad: Pad,
    head: float,
    calc: Calculation,
    case: LoadedPad,
    *,
    lightened: bool = False,
) -> None:
    """Groundwater lifts the pad, and under it no passive pressure is counted on."""
    shear = math.hypot(*case.demand.shears)
    face = min(pad.size[1 - axis] for axis in (0, 1) if case.demand.shears[axis])
    soil, passive = building.soil, 0.0
    uplift = WATER_WEIGHT * head * pad.size[0] * pad.size[1]
    if soil.passive is not None and not uplift:
        terms = soil.passive, pad.soil_above, pad.thickness, face
        passive = calc.let(passive_resistance, *terms)
    mu = building.soil_value("friction", pad)
    resistance = calc.let(sliding_resistance, mu, case.whole, uplift, passive)
    if lightened:
        calc.check(LATERAL_SLIDING, shear, resistance, u.FORCE, case.demand.name)
    else:
        ibc.check_safety(calc, SLIDING, resistance, shear, u.FORCE)


def _nearest_to_overturning(cases: Sequence[LoadedPad]) -> list[tuple[float, float, str]]:
    """The resisting and overturning moments about an edge, where anything overturns it."""
    found = [(*pair, case.demand.name) for case in cases for pair in case.about_edges()]
    return sorted(found, key=lambda each: each[0] / each[1])[:1]


def check_overturning(
    calc: Calculation,
    gravity: Sequence[LoadedPad],
    lightest: Sequence[LoadedPad],
    strength: Sequence[LoadedPad],
) -> None:
    """With wind or earthquake the margin is in the factor on the dead load."""
    for resisting, driving, _ in _nearest_to_overturning(gravity):
        ibc.check_safety(calc, OVERTURNING, resisting, driving, u.MOMENT)
    for resisting, driving, name in _nearest_to_overturning([c for c in lightest if c.whole > 0]):
        calc.check(LATERAL_OVERTURNING, driving, max(resisting, 0.0), u.MOMENT, name)
    if pulled := [case for case in (*gravity, *lightest, *strength) if case.demand.axial < 0]:
        worst = max(pulled, key=lambda case: -case.demand.axial / (case.overburden or 1e-9))
        weight = worst.overburden * worst.soil.base.area
        calc.check(HOLD_DOWN, -worst.demand.axial, weight, u.FORCE)
    fallen = [case for case in strength if case.soil.plane is None and any(case.moments)]
    for case in fallen[:1]:
        moment, side = max(
            zip(map(abs, case.moments), case.size, strict=True), key=lambda p: p[0] / p[1]
        )
        calc.check(STANDS, moment, max(_WITHIN * case.whole * side / 2, 0.0), u.MOMENT)
