"""A retaining wall against overturning and sliding."""

from rcspec import units as u
from rcspec.calc.expression import greatest
from rcspec.calc.formula import formula
from rcspec.calc.sheet import words
from rcspec.codes.ibc import OVERTURNING, SLIDING, check_safety
from rcspec.design.retaining_wall.earthquake import check_earthquake
from rcspec.findings.member import Calculation
from rcspec.forces.retaining_wall import RetainingWallForces
from rcspec.loads.earth import passive_thrust, passive_weight
from rcspec.model.building import Building
from rcspec.model.members import RetainingWall
from rcspec.units import Quantity

_SLIDING = SLIDING._replace(
    remedy="Lengthen the `heel`, or bury the toe and give the soil's `passive` pressure."
)
_OVERTURNING = OVERTURNING._replace(remedy="Lengthen the `heel` or the `toe`, or retain less.")


@formula("M_o", says="Moment of the thrust and the uplift")
def overturning_moment(H: u.LineLoad, y: u.Distance, M_U: u.MomentPerWidth) -> u.MomentPerWidth:
    return H * y + M_U


@formula("R", says="Friction and passive resistance")
def sliding_resistance(mu: u.Ratio, W: u.LineLoad, U: u.LineLoad, P_p: u.LineLoad) -> u.LineLoad:
    return mu * greatest(W - U, 0) + P_p


def check_wall_stability(
    calc: Calculation, wall: RetainingWall, forces: RetainingWallForces, building: Building
) -> None:
    calc.heading("Earth, on the plane through the end of the heel")
    earth = forces.earth(calc)
    thrust, moment = (each.total for each in forces.thrust)
    pressures = [
        (
            words("{} to {}", *(Quantity(height, u.DISTANCE) for height in block[:2])),
            words("{} to {}", *(Quantity(pressure, u.PRESSURE) for pressure in block[2:])),
            Quantity(block.force, u.LINE_LOAD),
            Quantity(block.moment, u.MOMENT_PER_WIDTH),
        )
        for block in (() if calc.silent else earth.blocks(0.0, earth.surface))
    ]
    calc.table("", ("Above the underside", "Pressure", "Thrust", "Its moment"), pressures)
    calc.given("H", thrust, u.LINE_LOAD, "Horizontal thrust on the full height")
    calc.value("H", thrust, u.LINE_LOAD)

    calc.heading("Overturning and sliding")
    blocks = {**forces.weights, "Downward part of the thrust": forces.drag}
    parts = [(name, b.force, forces.about_toe(b)) for name, b in blocks.items() if b.force > 0]
    weight, resisting_moment = sum(part[1] for part in parts), sum(part[2] for part in parts)
    rows = [
        (name, Quantity(force, u.LINE_LOAD), Quantity(moment, u.MOMENT_PER_WIDTH))
        for name, force, moment in [*parts, ("Total", weight, resisting_moment)]
    ]
    calc.table("", ("What resists, without the surcharge", "Weight", "Moment about the toe"), rows)
    driving = calc.let(overturning_moment, thrust, moment / thrust, forces.about_toe(forces.uplift))
    factor = check_safety(calc, _OVERTURNING, resisting_moment, driving, u.MOMENT_PER_WIDTH)
    calc.value("FS_overturning", factor, u.RATIO)

    passive = 0.0
    if (fluid := building.soil.passive) is not None:
        if forces.uplift.force:
            fluid = calc.let(passive_weight, fluid, building.soil_value("weight", wall))
        passive = calc.let(passive_thrust, fluid, wall.base_thickness + wall.soil_over_toe)
    mu = building.soil_value("friction", wall)
    resistance = calc.let(sliding_resistance, mu, weight, forces.uplift.force, passive)
    factor = check_safety(calc, _SLIDING, resistance, thrust, u.LINE_LOAD)
    calc.value("FS_sliding", factor, u.RATIO)
    check_earthquake(calc, forces)
