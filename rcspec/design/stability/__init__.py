"""The whole building: sliding, overturning, flotation, and the walls that brace it."""

from functools import partial
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.expression import greatest, sqrt
from rcspec.calc.formula import formula
from rcspec.calc.sheet import words
from rcspec.claims.stability import Stability
from rcspec.codes.ibc import FLOTATION, OVERTURNING, SLIDING, check_safety
from rcspec.design.context import Context
from rcspec.design.governing import show_worst
from rcspec.design.stability.bracing import check_bracing, shear_share
from rcspec.design.stability.footing_overlap import check_footing_overlap
from rcspec.design.stability.groundwater import buoyancy
from rcspec.design.stability.structures import RigidBody, Weight, structures
from rcspec.design.stability.thrusts import BALANCED, Direction, directions
from rcspec.design.stability.tilt import check_tilt
from rcspec.design.stability.weighing import weigh
from rcspec.findings.member import Calculation
from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.plan import AXES, Axis, Interval, across, without
from rcspec.loads.earth import passive_thrust, passive_weight
from rcspec.model.members import Wall
from rcspec.units import Quantity

_DRAIN = "Drain the ground to a lower `water_table`, or retain less."


@formula("H", says="Resultant of the earth")
def resultant(H_x: u.Force, H_y: u.Force) -> u.Force:
    return sqrt(H_x**2 + H_y**2)


@formula("R", says="Sliding resistance: friction and passive")
def sliding_resistance(
    mu: u.Ratio, W: u.Force, U: u.Force, P_p: u.LineLoad, b: u.Distance
) -> u.Force:
    return mu * greatest(W - U, 0) + P_p * b


@formula("R", says="Sliding resistance: friction")
def friction(mu: u.Ratio, W: u.Force, U: u.Force) -> u.Force:
    return mu * greatest(W - U, 0)


@formula("M_r", says="Resisting moment, about the far edge")
def resisting_moment(W: u.Force, a: u.Distance) -> u.Moment:
    return W * a


@formula("M_o", says="Overturning moment: earth and uplift")
def overturning_moment(M_H: u.Moment, U: u.Force, a_U: u.Distance) -> u.Moment:
    return M_H + U * a_U


class _Loaded(NamedTuple):
    structure: RigidBody
    weight: Weight
    uplift: Weight
    where: str


def check_stability(calc: Calculation, context: Context) -> None:
    """Each structure that earth or groundwater acts on is checked by itself."""
    check_footing_overlap(calc, context)
    building = context.building
    if building.soil.water_table is None and not any(w.retains for w in building.of_kind(Wall)):
        return
    found = [
        (structure, pushes, uplift)
        for structure in structures(context)
        if structure.bases
        for pushes, uplift in [(directions(structure, context), buoyancy(structure, context))]
        if pushes or uplift.force
    ]
    for structure, pushes, uplift in found:
        before = len(calc.checks)
        name = pushes[0].pushing[0].wall if pushes else structure.bases[0].member.id
        if len(found) > 1:
            calc.heading(words("The structure that includes {}", name))
        weight = weigh(calc, structure, context)
        loaded = _Loaded(structure, weight, uplift, f"with {name}" if len(found) > 1 else "")
        if uplift.force:
            _check_flotation(calc, loaded)
        if pushes:
            _check_earth(calc, loaded, pushes, context)
        pressures = check_tilt(calc, structure, pushes, context)
        names = tuple(member.id for member in structure.members)
        share = shear_share(structure, context) * context.code.shear.in_plane_depth
        calc.evidence.append(Stability(names, tuple(calc.checks[before:]), share, pressures))
    checks = [check for claim in calc.claims(Stability) for check in claim.checks]
    for rule in (SLIDING, OVERTURNING, FLOTATION):
        if factors := [check.capacity for check in checks if check.rule.key == rule.key]:
            calc.value(f"FS_{rule.key}", min(factors), u.RATIO)


def _check_flotation(calc: Calculation, loaded: _Loaded) -> None:
    says, path = "Water pressure under the base", "materials.soil.water_table"
    uplift = calc.given("U", loaded.uplift.force, u.FORCE, says, path=path)
    check_safety(calc, FLOTATION, loaded.weight.force, uplift, u.FORCE, loaded.where)


def _check_earth(
    calc: Calculation, loaded: _Loaded, pushes: list[Direction], context: Context
) -> None:
    rows = [
        (
            way.name,
            push.wall,
            Quantity(sign * push.force, u.FORCE),
            Quantity(sign * push.moment, u.MOMENT),
        )
        for way in pushes
        for sign, group in ((1, way.pushing), (-1, way.opposing))
        for push in group
    ]
    head = ("Direction", "Wall", "Thrust", "Moment about the underside")
    calc.table("Earth on the walls and the edges of their bases", head, rows)
    if any(way.opposing for way in pushes):
        calc.note("Soil on the far side pushes back without its surcharge.")
        calc.not_checked.append("backfill placed on one side before the other")
    _check_sliding(calc, loaded, pushes, context)
    overturning = [way for way in pushes if way.moment > BALANCED]
    show_worst(calc, overturning, partial(_check_overturning, loaded))
    if not overturning:
        calc.inapplicable(OVERTURNING, "The earth on opposite sides is in balance.")
    check_bracing(calc, loaded.structure, pushes, context, loaded.where)
    calc.not_checked.append("the stability of the slope itself")
    if any(0 < way.part_along(wall) < 1 for way in overturning for wall in loaded.structure.walls):
        calc.not_checked.append("overturning under earth about an edge that is skew to most walls")


def _check_sliding(
    calc: Calculation, loaded: _Loaded, pushes: list[Direction], context: Context
) -> None:
    net = {axis: max([0.0, *(way.force for way in pushes if way.axis == axis)]) for axis in AXES}
    pushed = [axis for axis in AXES if net[axis] > BALANCED]
    if not pushed:
        calc.inapplicable(SLIDING, "The earth on opposite sides is in balance.")
        return
    calc.heading("Sliding")
    if len(pushed) > 1:
        thrust = calc.let(resultant, net["x"], net["y"])
    else:
        thrust = calc.given("H", net[pushed[0]], u.FORCE, "Thrust of the earth")
    building, bases = context.building, loaded.structure.bases
    retaining = building.members[pushes[0].pushing[0].wall]
    mu = building.soil_value("friction", retaining)
    forces = (mu, loaded.weight.force, loaded.uplift.force)
    if building.soil.passive is None:
        resistance = calc.let(friction, *forces)
    else:
        depth = min(base.member.thickness + base.soil_above for base in bases)
        fluid = building.soil.passive
        if loaded.uplift.force:
            fluid = calc.let(passive_weight, fluid, building.soil_value("weight", retaining))
        breadth = min(_breadth(loaded.structure, across(axis)) for axis in pushed)
        resistance = calc.let(
            sliding_resistance, *forces, calc.let(passive_thrust, fluid, depth), breadth
        )
    check_safety(calc, SLIDING, resistance, thrust, u.FORCE, loaded.where)


def _breadth(structure: RigidBody, axis: Axis) -> float:
    """The length along this axis that the bases cover, counting overlaps once."""
    sides = [bounds_of(base.outline, structure.axes).on(axis) for base in structure.bases]
    whole = Interval(min(side.low for side in sides), max(side.high for side in sides))
    return whole.length - sum(gap.length for gap in without(whole, sides))


def _check_overturning(loaded: _Loaded, calc: Calculation, way: Direction) -> None:
    calc.heading(words("Overturning {}", way.name))
    edge = max(way.reach(corner) for base in loaded.structure.bases for corner in base.outline)
    weight, uplift = loaded.weight, loaded.uplift
    arm = edge - way.reach(weight.at)
    places = (Quantity(way.sense * at, u.DISTANCE) for at in (edge, edge - arm))
    told = "The far edge of its base is at {} along {}, and its weight at {}: they are {} apart."
    calc.note(words(told, next(places), way.axis, next(places), Quantity(arm, u.DISTANCE)))
    resisting = calc.let(resisting_moment, weight.force, arm)
    if uplift.force:
        lever = edge - way.reach(uplift.at)
        driving = calc.let(overturning_moment, way.moment, uplift.force, lever)
    else:
        driving = calc.given("M_o", way.moment, u.MOMENT, "Overturning moment of the earth")
    # Water lifts a wider base as much as its weight holds it down.
    rule = OVERTURNING._replace(remedy=_DRAIN) if loaded.uplift.force else OVERTURNING
    check_safety(calc, rule, resisting, driving, u.MOMENT, way.within(loaded.where))
