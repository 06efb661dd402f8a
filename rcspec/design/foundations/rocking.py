"""A wall and its strip footing as one rigid body, in wind or earthquake."""

from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule
from rcspec.design.context import Context
from rcspec.design.foundations.base_slab import SOIL_BEARING
from rcspec.design.foundations.bearing_soil import lightest_combinations
from rcspec.design.governing import show_worst
from rcspec.findings.member import Calculation
from rcspec.forces.strip_footing import WallSway
from rcspec.loads.combinations import Combination, envelope
from rcspec.model.members import StripFooting
from rcspec.units import Distance, Force, Length, Moment, Pressure, Ratio

LATERAL_OVERTURNING = Rule(
    "lateral_overturning",
    "Overturning in wind or earthquake",
    "With the least weight on it, wind or earthquake can tip a footing over its edge.",
    "Use a larger or deeper footing, or a longer wall; or tie the wall to cross walls.",
    "ASCE 7 2.4",
)
LATERAL_SLIDING = LATERAL_OVERTURNING._replace(
    key="lateral_sliding",
    title="Sliding in wind or earthquake",
    guards="With the least weight on it, wind or earthquake can push a footing through the ground.",
)
END_PRESSURE = SOIL_BEARING._replace(
    key="rocking_pressure",
    title="Soil pressure, with one end lifted",
    remedy="Give it a larger `width`, or use a longer wall.",
)


@formula("M_r", says="Resisting moment: the wall, and the cross wall at the end that lifts")
def resisting_moment(W: Force, W_c: Force, L: Distance) -> Moment:
    return (W / 2 + W_c) * L


@formula("R", says="Friction under it and the walls that it is joined to")
def friction(mu: Ratio, W: Force, W_j: Force) -> Force:
    return mu * (W + W_j)


@formula("q_max", says="Soil pressure at the other end")
def end_pressure(Q: Force, M: Moment, B: Length, L: Distance) -> Pressure:
    return 2 * Q / (3 * B * (L / 2 - M / Q))


def check_rocking(
    calc: Calculation, context: Context, footing: StripFooting, sways: Sequence[WallSway]
) -> None:
    cases = [(sway, row) for sway in sways for row in lightest_combinations(context, calc)]
    if not cases:
        return
    calc.heading("Wind and earthquake")
    show_worst(calc, cases, lambda sheet, case: _check_overturning(sheet, *case))
    if (mu := context.building.soil.friction) is None:
        calc.not_checked.append(
            "sliding of footings in wind or earthquake, as the soil has no `friction`"
        )
    else:
        show_worst(calc, cases, lambda sheet, case: _check_sliding(sheet, mu, *case))
    allowed = context.building.soil_value("bearing", footing)
    pressed = [(sway, row) for sway in sways for row in calc.service]
    if lifted := [case for case in pressed if _lifted(*case)]:
        show_worst(calc, lifted, lambda sheet, case: _check_end(sheet, footing, allowed, *case))


def _check_overturning(calc: Calculation, sway: WallSway, row: Combination) -> None:
    weight = row.minimum(sway.weight)
    calc.given(
        "W", weight, u.FORCE, f"Least weight of {sway.wall} and its footing, under {row.name}"
    )
    held = row.dead * min(sway.cross_walls)
    if weight < 0:
        # The roof lifts it as a whole, and both cross walls hold it.
        calc.check(LATERAL_OVERTURNING, -weight, 2 * held, u.FORCE, f"{sway.wall}, lifting")
    resisting = max(calc.let(resisting_moment, weight, held, sway.length), 0.0)
    if moment := envelope([row], sway.moment).magnitude:
        calc.check(LATERAL_OVERTURNING, moment, resisting, u.MOMENT, f"{sway.wall}, along it")


def _check_sliding(calc: Calculation, mu: float, sway: WallSway, row: Combination) -> None:
    weights = row.minimum(sway.weight), row.dead * sway.joined
    if shear := envelope([row], sway.shear).magnitude:
        calc.check(
            LATERAL_SLIDING, shear, max(calc.let(friction, mu, *weights), 0.0), u.FORCE, sway.wall
        )


def _lifted(sway: WallSway, row: Combination) -> tuple[float, float] | None:
    """The load and moment on the soil, if one end lifts with its cross wall and it still stands."""
    held = row.dead * min(sway.cross_walls)
    load = row.minimum(sway.weight) + held
    moment = envelope([row], sway.moment).magnitude - held * sway.length / 2
    return (load, moment) if 0 < load * sway.length / 6 < moment < load * sway.length / 2 else None


def _check_end(
    calc: Calculation, footing: StripFooting, allowed: float, sway: WallSway, row: Combination
) -> None:
    loads = _lifted(sway, row)
    assert loads
    pressure = calc.let(end_pressure, *loads, footing.width, sway.length)
    calc.check(END_PRESSURE, pressure, allowed, u.PRESSURE, f"under {sway.wall}")
