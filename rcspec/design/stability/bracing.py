"""The walls that take the floors' propping forces to the ground, in their own plane."""

from collections.abc import Iterator
from functools import partial

from rcspec import units as u
from rcspec.calc.sheet import words
from rcspec.codes.aci318 import walls
from rcspec.design.context import Context
from rcspec.design.governing import show_worst
from rcspec.design.stability.diaphragms import demand_shear
from rcspec.design.stability.structures import (
    RigidBody,
)
from rcspec.design.stability.thrusts import BALANCED, Direction, floor_levels
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import WallLoads
from rcspec.geometry.plan import TOLERANCE, distinct
from rcspec.loads.cases import EARTH
from rcspec.model.members import Wall
from rcspec.units import Quantity

_Storey = tuple[Direction, float]  # under the floor at this level


def check_bracing(
    calc: Calculation, structure: RigidBody, pushes: list[Direction], context: Context, where: str
) -> None:
    storeys = [
        (way, level)
        for way in pushes
        for level in distinct(each.level for each in way.on_floors)
        if _storey_shear(way, level) > BALANCED
    ]
    for way in pushes:
        demand_shear(calc, structure, way, context)
    ours = [each for each in storeys if not _left_to_others(calc, structure, *each, context)]
    show_worst(calc, ours, partial(_check_storey, structure, where, context))


def _storey_shear(way: Direction, level: float) -> float:
    return sum(each.force for each in way.on_floors if each.level >= level - TOLERANCE)


def shear_share(structure: RigidBody, context: Context) -> float:
    concretes = (wall.concrete for wall in structure.walls if not wall.by_others)
    lightness = min(map(context.code.stiffness.lightweight_factor, concretes), default=1.0)
    return context.code.shear.factor * lightness


def _bracing_walls(
    structure: RigidBody, way: Direction, level: float, context: Context
) -> Iterator[tuple[Wall, WallLoads]]:
    for wall in structure.walls:
        carried = context.carried[wall.id]
        assert isinstance(carried, WallLoads)
        highest = max((at for at, _ in floor_levels(carried, context)), default=wall.base)
        if way.part_along(wall) and wall.base < level - TOLERANCE <= highest:
            yield wall, carried


def _left_to_others(
    calc: Calculation, structure: RigidBody, way: Direction, level: float, context: Context
) -> bool:
    """Where only timber or masonry braces a storey, its designer is told the shear."""
    bracing = [wall for wall, _ in _bracing_walls(structure, way, level, context)]
    if not bracing or not all(wall.by_others for wall in bracing):
        return False
    names = " and ".join(wall.id for wall in bracing)
    for wall in bracing:
        told = words("Shear from the earth {}, on {} together", way.name, names)
        calc.demand(wall.id, told, Quantity(_storey_shear(way, level), u.FORCE))
    return True


def _check_storey(
    structure: RigidBody, where: str, context: Context, calc: Calculation, storey: _Storey
) -> None:
    """The walls that run along the thrust, just under a floor, take all that is above them."""
    way, level = storey
    calc.heading(words("Walls under the floor at {}", Quantity(level, u.DISTANCE)))
    factor = max(combination[EARTH] for combination in calc.combinations)
    shear = factor * _storey_shear(way, level)
    calc.given("V", shear, u.FORCE, "Earth that the floors bring to them")
    area, strengths = 0.0, []
    for wall, carried in _bracing_walls(structure, way, level, context):
        if not wall.by_others:
            solid = sum(pier.along.length for pier in carried.piers)
            # A skew wall counts by its stiffness along the thrust.
            area += wall.thickness * solid * way.part_along(wall) ** 2
            strengths.append(wall.concrete.strength)
    calc.given("A_w", area, u.AREA, "Their section in plan, less openings")
    share = shear_share(structure, context)
    strength = calc.let(
        context.code.shear.in_plane_strength, share, min(strengths, default=0.0), area
    )
    calc.check(walls.IN_PLANE, shear, strength, u.FORCE, way.within(where))
