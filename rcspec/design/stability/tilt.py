"""The soil pressure that earth adds by tilting a whole structure."""

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.claims.stability import BasePressure
from rcspec.design.context import Context
from rcspec.design.foundations.base_slab import SOIL_BEARING
from rcspec.design.stability.structures import Foundation, RigidBody, Weight, base_pressure, centre
from rcspec.design.stability.thrusts import BALANCED, Direction
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import AXES
from rcspec.geometry.polygons import second_moments
from rcspec.model.members import GroundSlab

_NOISE = 1e-9


@formula("q", says="Soil pressure with the tilt")
def tilted(q_max: u.Pressure, q_t: u.Pressure) -> u.Pressure:
    return q_max + q_t


def check_tilt(
    calc: Calculation, structure: RigidBody, pushes: list[Direction], context: Context
) -> dict[str, BasePressure]:
    """Returns the greatest pressure that each base has on its own sheet.

    The moment of a wall with a fixed base is in that pressure already.
    """
    bases = [base for base in structure.bases if not isinstance(base.member, GroundSlab)]
    added = [(_added(base, structure, pushes), base.member) for base in bases]
    own = {
        name: base_pressure(name, context)
        for name in dict.fromkeys(member.id for extra, member in added if extra > _NOISE)
    }
    if own:
        tilting = [(extra * (not own[m.id].has_tilt), m) for extra, m in added if extra > _NOISE]
        extra, member = max(tilting, key=lambda pair: pair[0] + own[pair[1].id].greatest)
        pressure, has_tilt = own[member.id]
        calc.heading("Soil pressure")
        says = "By the elastic model, with the tilt" if has_tilt else "Without the tilt"
        calc.given("q_max", pressure, u.PRESSURE, says, member=member.id)
        if not has_tilt:
            calc.given("q_t", extra, u.PRESSURE, "From the earth's moment: Mc/I of the bases")
            pressure = calc.let(tilted, pressure, extra)
        limit = context.building.soil_value("bearing", member)
        calc.check(SOIL_BEARING, pressure, limit, u.PRESSURE, f"under {member.id}")
        if not all(context.routes(name)[1:] for name in own):
            calc.not_checked.append("bending that the earth's tilt adds to footings and mats")
    return own


def _added(base: Foundation, structure: RigidBody, pushes: list[Direction]) -> float:
    middle = centre([Weight(each.area, each.centre) for each in structure.bases])
    moments = [
        second_moments([structure.axes.to_local((x - middle.x, y - middle.y)) for x, y in outline])
        for _, _, outline, _ in structure.bases
    ]
    pressures = dict.fromkeys(AXES, 0.0)
    for way in (way for way in pushes if way.tilting > BALANCED):
        inertia = sum(xx if way.axis == "x" else yy for xx, _, yy in moments)
        reach = max(map(way.reach, base.outline)) - way.reach(middle)
        pressures[way.axis] = max(pressures[way.axis], way.tilting * reach / inertia)
    return sum(pressures.values())
