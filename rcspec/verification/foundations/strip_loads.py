"""The walls on a strip footing, and what each puts on its base, found again from the spec."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcspec.forces.member_loads import FootingLoads, Standing, WallLoads
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.loads.cases import DEAD, EARTH, EARTHQUAKE, LIVE, NOTHING, CaseValues, added
from rcspec.model.materials import WATER_WEIGHT
from rcspec.model.members import Material, StripFooting, Wall
from rcspec.verification.case import MemberCase
from rcspec.verification.combiner import Factors
from rcspec.verification.earth import Slice, floors_holding, levels_held, slices_of
from rcspec.verification.foundations import rocking
from rcspec.verification.foundations.strip_base import (
    PressureBlock,
    WallBase,
)

FootingCase = MemberCase[StripFooting, FootingLoads]


class EarthOnStrip(NamedTuple):
    heel: float = 0.0  # the pressure of backfill
    surcharge: float = 0.0
    uplift: float = 0.0
    moment: float | None = None  # None where the wall is pinned
    free: bool = False


class WallOnStrip(NamedTuple):
    thickness: float
    sizes: list[CaseValues]
    mean: CaseValues
    couple: CaseValues
    weight: float = 0.0
    earth: EarthOnStrip = EarthOnStrip()
    material: Material = "concrete"
    name: str = ""
    rocking: CaseValues = NOTHING
    swaying: CaseValues = NOTHING


def tributary_walls(case: FootingCase) -> list[WallOnStrip]:
    if "walls" not in case.kept:
        case.kept["walls"] = list(_walls(case))
    walls = case.kept["walls"]
    assert isinstance(walls, list)
    return walls


def reach_of(case: FootingCase) -> float:
    walls = tributary_walls(case)
    stiff = (w.thickness if w.material == "concrete" else w.thickness / 2 for w in walls)
    longer = [(case.built.width - each) / 2 + abs(case.built.offset) for each in stiff]
    return min(*longer, case.built.width - max(longer))


def _middle(case: FootingCase, wall: WallOnStrip) -> float:
    """Of the wall. A footing that lies toward the soil lengthens its heel."""
    footing, above = case.built, case.building.members.get(wall.name)
    if isinstance(above, Wall) and above.retains and above.run and footing.offset:
        centre = above.run.point_at(0.0, footing.offset_left_of(above.run))
        ahead = (centre[a] - above.run.start[a] for a in (0, 1))
        return footing.width / 2 + sum(a * b for a, b in zip(ahead, above.toward_soil, strict=True))
    return footing.width / 2 - footing.offset


def _walls(case: FootingCase) -> Iterator[WallOnStrip]:
    footing = case.built
    if footing.forces:
        load = DEAD.of(footing.forces.axial)
        yield WallOnStrip(
            footing.wall or 0.0,
            [load],
            load,
            DEAD.of(footing.forces.moment),
            material=footing.wall_material,
        )
    for standing in case.carried.standing:
        yield from _standing(case, standing)


def _standing(case: FootingCase, standing: Standing) -> Iterator[WallOnStrip]:
    ends = [size for load in standing.base for size in (load.first, load.last)] or [NOTHING]
    sizes = [size.plus(LIVE.maximum.of(standing.movable_at_base)) for size in ends]
    mean = added(load.force.times(1 / standing.length) for load in standing.base)
    if standing.member is None:
        yield WallOnStrip(
            case.built.wall or 0.0,
            sizes,
            mean,
            standing.moments[0],
            material=case.built.wall_material,
        )
        return
    wall, carried = case.building.members[standing.member], case.others[standing.member]
    assert isinstance(wall, Wall) and isinstance(carried, WallLoads)
    couples, swaying = [standing.moments[0]], NOTHING
    if not any(levels_held(wall, floors_holding(wall, carried), case.building)):
        couples += [load.force.times(load.eccentricity / wall.length) for load in carried.loads]
        swaying = rocking.across(case, wall, carried)
    weight = sum(load.force.dead for load in carried.loads if load.origin == OWN_WEIGHT)
    found = WallOnStrip(
        wall.thickness,
        sizes,
        mean,
        added(couples),
        weight / wall.length,
        EarthOnStrip(),
        wall.material,
        wall.id,
        rocking.at_its_end(case, wall),
        swaying,
    )
    slices = slices_of(wall, carried, case.building)
    yield from [found._replace(earth=_earth(case, each)) for each in slices] or [found]


def _earth(case: FootingCase, each: Slice) -> EarthOnStrip:
    """The moment about the underside is that of all the earth, less that of the props."""
    footing, fill = case.built, each.fill
    heel = max(fill.surface - footing.soil_above, 0.0) * (case.building.soil.weight or 0.0)
    uplift = max(fill.water + footing.thickness, 0.0) * WATER_WEIGHT
    if not each.solved.line.fixed[0]:
        return EarthOnStrip(heel, fill.surcharge, uplift)
    props = zip(each.props, each.reactions[1:], strict=True)
    moment = fill.push(-footing.thickness, each.height)[1]
    moment -= sum(force * (height + footing.thickness) for height, force in props)
    return EarthOnStrip(heel, fill.surcharge, uplift, moment, not each.props)


def _weights(case: FootingCase) -> tuple[float, float]:
    """The pressures of the footing and of the soil on it."""
    footing = case.built
    own = footing.concrete.weight * footing.thickness if footing.self_weight else 0.0
    return own, footing.soil_above * (case.building.soil.weight or 0.0)


def bases_under(
    case: FootingCase, wall: WallOnStrip, heavy: Sequence[Factors], light: Sequence[Factors]
) -> Iterator[WallBase]:
    width, earth = case.built.width, wall.earth
    middle = _middle(case, wall)
    faces = middle - wall.thickness / 2, middle + wall.thickness / 2
    cuts = (
        faces if wall.material == "concrete" else ((faces[0] + middle) / 2, (faces[1] + middle) / 2)
    )
    loads = [
        (
            factors,
            max(map(factors.maximum, wall.sizes)) + factors.maximum(wall.rocking),
            0.0,
            surcharge,
        )
        for factors in heavy
        for surcharge in {0.0, earth.surcharge}
    ]
    if earth.moment is not None or wall.couple or wall.swaying:
        loads += [(factors, factors.minimum(wall.mean), earth.uplift, 0.0) for factors in light]
    for factors, load, uplift, surcharge in loads:
        even = factors.dead * sum(_weights(case)) - factors[EARTH] * uplift
        over = surcharge * factors[EARTH] + earth.heel * factors.dead
        heel = PressureBlock(0.0, faces[0], over, over)
        backfill, about_edge = heel.sums()
        force = load + even * width + backfill
        turning = 0.0
        if earth.moment is not None:
            turning = factors[EARTH] * earth.moment + about_edge - backfill * width / 2
        couple = factors.magnitude(wall.couple.plus(wall.swaying))
        turning += load * (middle - width / 2)
        lying = PressureBlock(0.0, width, even, even), heel
        for added_couple in (
            {couple, -couple} if case.built.offset else [-couple if turning < 0 else couple]
        ):
            yield WallBase(width, cuts, force, turning + added_couple + force * width / 2, lying)


def storm_ratios(case: FootingCase, wall: WallOnStrip) -> Iterator[float]:
    """The ratio of overturning of a wall that stands free, in each wind and earthquake."""
    resisting, driving = about_toe(case, wall)
    for row in case.loads.overturning:
        moment = row.magnitude(wall.swaying)
        if wall.earth.free:
            yield (moment + driving) / (resisting or 1e-9) * (1.1 if row[EARTHQUAKE] else 1.5)
        else:
            (own, soil), width = _weights(case), case.built.width
            arm = width / 2 - abs(case.built.offset)
            steady = (own + soil) * width**2 / 2 + (wall.weight - soil * wall.thickness) * arm
            yield moment / (row.dead * steady) if steady > 0 else math.inf


def overturning_factor(case: FootingCase, wall: WallOnStrip) -> float:
    resisting, driving = about_toe(case, wall)
    return resisting / driving


def about_toe(case: FootingCase, wall: WallOnStrip) -> tuple[float, float]:
    width, (own, soil), earth = case.built.width, _weights(case), wall.earth
    middle = _middle(case, wall)
    projection = max(middle - wall.thickness / 2, 0.0)
    centred = wall.weight + own * width + soil * (width - wall.thickness)
    resisting_moment = centred * width / 2 + earth.heel * projection * (width - projection / 2)
    resisting_moment += (wall.weight - soil * wall.thickness) * (width / 2 - middle)
    return max(resisting_moment, 0.0), (earth.moment or 0.0) + earth.uplift * width * width / 2
