"""A structure on its footings as one body, with its loads where they really are.

Spreading a load down a wall moves it in from the wall's end, which makes the footing look more
evenly loaded than statics allows.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rcspec import units as u
from rcspec.analysis.tributary.patches import resultants
from rcspec.analysis.tributary.runs import in_plan
from rcspec.calc.formula import formula
from rcspec.calc.sheet import words
from rcspec.claims.stability import SoilBalance
from rcspec.design.context import Context
from rcspec.design.foundations.base_slab import SOIL_BEARING
from rcspec.design.stability.structures import RigidBody, own_pressure, structures
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import FootingLoads, WallLoads
from rcspec.geometry.plan import Point
from rcspec.loads.cases import DEAD, CaseValues, added
from rcspec.loads.combinations import Combination
from rcspec.mechanics.effective_area import Effective, effective_area, linear_pressures
from rcspec.model.members import Column, Footing, Wall

BALANCE = SOIL_BEARING._replace(
    key="balance",
    title="Soil pressure, as one body",
    guards="A structure that is loaded near one end presses the soil harder there, or overturns.",
    remedy="Put a column and pad under the heavy load, or carry the wall on past it.",
)
# Of its length: how far spreading may move the resultant of a wall's load before that is told.
_MOST_SHIFT = 1 / 8


@formula("q", says="Least pressure that can balance it")
def effective_pressure(P: u.Force, A_e: u.PlanArea) -> u.Pressure:
    return P / A_e


class _Eccentric(NamedTuple):
    combination: Combination
    force: float
    at: Point
    effective: Effective

    @property
    def pressure(self) -> float:
        return (
            effective_pressure(self.force, self.effective.area) if self.effective.area else math.inf
        )


def check_balance(calc: Calculation, context: Context) -> None:
    """It is printed only where it finds more pressure than any footing's own sheet does."""
    shifted = [
        name
        for name, carried in context.carried.items()
        if isinstance(carried, WallLoads) and carried.shifted
    ]
    for name in shifted:
        _warn(calc, context, name)
    for structure in structures(context) if shifted else ():
        footings = {b.member.id: b.member for b in structure.bases}
        on_footings = footings and all(isinstance(each, Footing) for each in footings.values())
        if not on_footings or not any(wall.id in shifted for wall in structure.walls):
            continue
        limit = context.building.soil_value("bearing", structure.bases[0].member)
        cases = _eccentric_cases(structure, context, limit)
        worst = max(cases, key=lambda case: case.pressure, default=None)
        if worst and worst.pressure > max(own_pressure(name, context) for name in footings):
            _check(calc, structure, worst, limit)


def _warn(calc: Calculation, context: Context, name: str) -> None:
    wall, carried = context.building.members[name], context.carried[name]
    assert isinstance(wall, Wall) and isinstance(carried, WallLoads)
    if abs(carried.shifted.total) > _MOST_SHIFT * carried.load.total * wall.length > 0:
        told = (
            "{} has a heavy load near an end: its 45° lines even that out along the base, "
            "and may understate the pressure under that end"
        )
        calc.warnings.append(words(told, name))
        calc.not_checked.append(f"what keeps {name} from overturning toward its heavy end")


def _eccentric_cases(structure: RigidBody, context: Context, limit: float) -> Iterator[_Eccentric]:
    """With each load case all on or all off, but for the cases that plainly pass."""
    force, *moments = _resultant(structure, context)
    cases = (each for c in context.combinations.service for each in c.arrangements())
    sums = {tuple(map(case.fully_loaded, (force, *moments))): case for case in cases}
    for (whole, about_x, about_y), combination in sums.items():
        if whole > 0:
            at = Point(about_x / whole, about_y / whole)
            soles = [[(x - at.x, y - at.y) for x, y in b.outline] for b in structure.bases]
            least, greatest = linear_pressures(soles)
            if least < 0 or greatest * whole > limit:
                yield _Eccentric(combination, whole, at, effective_area(soles))


def _resultant(structure: RigidBody, context: Context) -> tuple[CaseValues, CaseValues, CaseValues]:
    """The force on the soil, and its first moments along x and y."""
    forces: list[tuple[CaseValues, Point]] = []
    couples: list[tuple[CaseValues, ...]] = []
    for base in structure.bases:
        carried = context.carried[base.member.id]
        assert isinstance(carried, FootingLoads)
        (standing,) = (each for each in carried.standing if each.member == base.name)
        forces.append((DEAD.of(carried.overburden * base.area), base.centre))
        if isinstance(base.under, Wall) and (run := base.under.run):
            for load in standing.base:
                pair = resultants(in_plan(load, run.squared))
                forces += [(force, run.axes.to_plan(at)) for force, at in pair]
        else:
            assert isinstance(base.under, Column) and base.under.at
            forces.append((standing.axial, base.under.at))
            couples.append(standing.moments)
    for wall in structure.walls:
        above = context.carried[wall.id]
        assert wall.run and isinstance(above, WallLoads)
        back = [-part for part in wall.run.direction]
        couples.append(tuple(map(above.shifted.times, back)))
    x, y = (
        added([*(force.times(at[i]) for force, at in forces), *(each[i] for each in couples)])
        for i in (0, 1)
    )
    return added(force for force, _ in forces), x, y


def _check(calc: Calculation, structure: RigidBody, case: _Eccentric, limit: float) -> None:
    name = structure.walls[0].id
    calc.heading(words("The structure that includes {}, as one body", name))
    calc.note("Its loads are taken where they act, before their 45° lines move them.")
    force = calc.given("P", case.force, u.FORCE, "On all its footings")
    if area := case.effective.area:
        says = "The most of their area that is centred under the loads"
        pressure = calc.let(effective_pressure, force, calc.given("A_e", area, u.PLAN_AREA, says))
    else:
        says = "The resultant lies outside the footings, which overturn"
        pressure = calc.given("q", math.inf, u.PRESSURE, says)
    check = calc.check(BALANCE, pressure, limit, u.PRESSURE, f"with {name}")
    names = tuple(member.id for member in structure.members)
    calc.evidence.append(
        SoilBalance(names, case.combination.factors, case.at, case.effective.edge, check)
    )
