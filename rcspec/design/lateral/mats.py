"""A structure on a mat or slab on grade, sliding or overturning under wind and earthquake."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import product
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.expression import greatest
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule, words
from rcspec.design.governing import show_worst
from rcspec.design.stability.structures import Weight
from rcspec.design.stability.weighing import print_weights
from rcspec.findings.lateral import LateralSummary
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import MemberLoads
from rcspec.geometry.outlines import area_of, bounds_of, ring_of, sides
from rcspec.geometry.plan import AXES, PlanAxes, Point, point
from rcspec.loads.cases import DEAD, EARTH, WIND
from rcspec.loads.combinations import Combination
from rcspec.loads.earth import WATER
from rcspec.loads.lateral_rows import overturning_combinations
from rcspec.loads.resultants import Resultant, resultant_by_case
from rcspec.model.building import Building
from rcspec.model.members import GroundSlab, Mat

_SQUARE = 0.02  # the sine within which an edge runs along an axis
_WITH_EARTH = "Factored, with the earth"
_REMEDY = "Make the mat wider or thicker, or retain less."
SLIDING = Rule(
    "mat_sliding",
    "Sliding under wind and earthquake",
    "Wind or earthquake, with the earth, pushes the whole structure off its place.",
    _REMEDY,
    "ASCE 7, 2.4",
    strength=False,
)
OVERTURNING = Rule(
    "mat_overturning",
    "Overturning under wind and earthquake",
    "Wind or earthquake, with the earth, turns the whole structure over the edge of its mat.",
    _REMEDY,
    "ASCE 7, 2.4",
    strength=False,
)


@formula("U", says="Uplift: wind on its roofs, and water under it")
def uplift(
    gamma_W: u.Ratio, W_r: u.Force, w_w: u.UnitWeight, h_w: u.Distance, A: u.PlanArea
) -> u.Force:
    return gamma_W * W_r + w_w * h_w * A


@formula("N", says="Weight that holds it, less uplift")
def net_weight(gamma_D: u.Ratio, D: u.Force, U: u.Force) -> u.Force:
    return greatest(gamma_D * D - U, 0)


@formula("R", says="Sliding resistance: friction and passive")
def resistance(mu: u.Ratio, N: u.Force, P_p: u.Force) -> u.Force:
    return mu * N + P_p


@formula("M_r", says="Resisting moment, about the far edge")
def resisting_moment(N: u.Force, a: u.Distance) -> u.Moment:
    return N * a


class _Body(NamedTuple):
    name: str
    bases: list[Mat | GroundSlab]
    dead: Resultant
    earth: Resultant
    lift: float  # of the wind on its roofs
    is_whole: bool  # nothing of it stands on a footing
    weights: list[Weight]  # the parts of `dead`


def check_mats(
    calc: Calculation,
    building: Building,
    carried: Mapping[str, MemberLoads],
    structures: list[list[str]],
    found: LateralSummary,
) -> None:
    """The margin is the 0.6 on dead load, so there is no factor of safety."""
    rows = overturning_combinations(building.basis, {each.case for each in found.directions})
    for names in structures:
        under = {on for name in names for on in building.graph.supports[name]} - set(names)
        members = (building.members[name] for name in sorted(under))
        bases = [each for each in members if isinstance(each, Mat | GroundSlab)]
        if not (bases and rows):
            continue
        if building.soil.friction is None:
            calc.not_checked.append("mats sliding under wind and earthquake: give a `friction`")
        grounded = [force for base in bases for force in carried[base.id].placed[None]]
        grounded += [
            f
            for n in names
            for on in under - {b.id for b in bases}
            for f in carried[n].placed.get(on, ())
        ]
        earth = resultant_by_case(f for n in names for fs in carried[n].placed.values() for f in fs)
        own = (force for n in names for origin, force in carried[n].shares if not origin.member)
        dead = resultant_by_case(grounded).get(DEAD, Resultant())
        body = _Body(
            bases[0].id,
            bases,
            dead,
            earth.get(EARTH, Resultant()),
            -sum(f[WIND.minimum] for f in own),
            len(bases) == len(under),
            _weights(carried, names, under, [base.id for base in bases], dead),
        )
        places = list(product(rows, _ways(bases, found.axes)))
        show_worst(calc, places, partial(_check, building, body, names, found))


def _weights(
    carried: Mapping[str, MemberLoads],
    names: list[str],
    under: set[str],
    bases: list[str],
    whole: Resultant,
) -> list[Weight]:
    """The dead load that each member hands to a foundation. The rest is that of the bases."""
    parts = {}
    for name, loads in carried.items():
        handed = (f for on in (under if name in names else bases) for f in loads.placed.get(on, ()))
        dead = resultant_by_case(handed).get(DEAD, Resultant())
        parts[f"From {name}"] = dead.force, dead.moment_x, dead.moment_y
    force, x, y = (
        total - sum(part[n] for part in parts.values())
        for n, total in enumerate((whole.force, whole.moment_x, whole.moment_y))
    )
    parts[f"{', '.join(bases)}, with what lies on it"] = force, x, y
    return [
        Weight(force, Point(x / force, y / force), words("{}", name))
        for name, (force, x, y) in parts.items()
        if abs(force) > u.POUND / 100
    ]


def _ways(bases: list[Mat | GroundSlab], axes: PlanAxes) -> Iterator[tuple[str, Point]]:
    """Along its axes, and over each other edge that it can tip on."""
    import shapely

    for axis, sense in product(AXES, (1, -1)):
        yield f"toward {'+' if sense > 0 else '−'}{axis}", axes.to_plan(point(axis, sense, 0.0))
    hull = shapely.MultiPoint([at for base in bases for at in base.edge]).convex_hull
    for edge in sides(ring_of(hull.exterior.coords[:-1])):
        way = Point(edge.direction.y, -edge.direction.x)
        if min(map(abs, axes.to_local(way))) > _SQUARE:
            yield f"toward {math.degrees(math.atan2(way.y, way.x)) % 360:.0f}°", way


def _check(
    building: Building,
    body: _Body,
    names: list[str],
    found: LateralSummary,
    calc: Calculation,
    place: tuple[Combination, tuple[str, Point]],
) -> None:
    (row, (toward, way)), soil = place, building.soil
    turned, edges = PlanAxes(*way), [corner for base in body.bases for corner in base.edge]
    underside = min((base.level or 0.0) - base.thickness for base in body.bases)
    shear = moment = 0.0
    for direction in found.directions:
        forces = [
            (row[direction.case] * turned.to_local((f.force_x, f.force_y)).x, f.level - underside)
            for f in direction.forces
            if f.floors[0] in names
        ]
        shear = max(shear, sum(force for force, _ in forces))
        moment = max(moment, sum(force * height for force, height in forces))
    if found.wind:
        parts = zip(found.wind.base_shears, found.axes.to_local(way), strict=True)
        shear = max(shear, *(row[WIND] * whole * abs(part) for whole, part in parts))
    push, aside = turned.to_local((body.earth.force_x, body.earth.force_y))
    where = f"{body.name}, {row.name}, {toward}"
    calc.heading(words("Sliding and overturning of {}", where))
    head = max((soil.water_table if soil.water_table is not None else underside) - underside, 0.0)
    if not calc.silent:
        print_weights(calc, "Dead load that reaches the ground", body.weights, found.axes)
    area = sum(area_of(base.edge) for base in body.bases)
    lift = calc.let(uplift, row[WIND], body.lift, WATER, head, area)
    weight = calc.let(net_weight, row.dead, body.dead.force, lift)
    if soil.friction is not None:
        thrust = calc.given("H", math.hypot(shear + push, aside), u.FORCE, _WITH_EARTH)
        depth = min(base.thickness for base in body.bases)
        breadth = min(
            side.length for side in (*bounds_of(edges, found.axes), bounds_of(edges, turned).y)
        )
        passive = 0.0 if head else (soil.passive or 0.0) * depth**2 / 2 * breadth
        calc.check(
            SLIDING, thrust, calc.let(resistance, soil.friction, weight, passive), u.FORCE, where
        )
    if body.is_whole and body.dead.force > 0:
        earth, dead = (turned.to_local((r.moment_x, r.moment_y)).x for r in (body.earth, body.dead))
        moment = calc.given("M_o", moment + earth - push * underside, u.MOMENT, _WITH_EARTH)
        arm = bounds_of(edges, turned).x.high - dead / body.dead.force
        calc.given("a", arm, u.DISTANCE, "From where the dead load acts to the far edge")
        calc.check(OVERTURNING, moment, calc.let(resisting_moment, weight, arm), u.MOMENT, where)
