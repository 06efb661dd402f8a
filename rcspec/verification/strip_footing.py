"""The reverse check of a strip footing. Places count from the edge on the soil's side."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.foundations import WallLoadFactors
from rcspec.claims.sections import Bearing
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import FootingLoads, Standing, WallLoads
from rcspec.forces.strip_footing import StripForces
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.loads.cases import CASES, DEAD, EARTH, EARTHQUAKE, LIVE, NOTHING, CaseValues, added
from rcspec.model.bars import Counted
from rcspec.model.materials import WATER_WEIGHT
from rcspec.model.members import Material, StripFooting, Wall
from rcspec.verification.case import MemberCase
from rcspec.verification.combiner import Factors
from rcspec.verification.earth import Slice, floors_holding, levels_held, slices_of
from rcspec.verification.foundations import rocking
from rcspec.verification.foundations.lengthwise import confirm_lengthwise
from rcspec.verification.foundations.strip_base import (
    PressureBlock,
    WallBase,
    confirm_anchorage,
    confirm_base_details,
    confirm_factor,
    confirm_frost,
    confirm_projection,
    confirm_soil,
)
from rcspec.verification.rules import confirm_rule
from rcspec.verification.sections.checks import confirm_sections, confirm_values
from rcspec.verification.sections.compression import confirm_compression

FootingCase = MemberCase[StripFooting, FootingLoads]


class _Earth(NamedTuple):
    heel: float = 0.0  # the pressure of backfill
    surcharge: float = 0.0
    uplift: float = 0.0
    moment: float | None = None  # None where the wall is pinned
    free: bool = False


class _Wall(NamedTuple):
    thickness: float
    sizes: list[CaseValues]
    mean: CaseValues
    couple: CaseValues
    weight: float = 0.0
    earth: _Earth = _Earth()
    material: Material = "concrete"
    name: str = ""
    rocking: CaseValues = NOTHING
    swaying: CaseValues = NOTHING


def confirm(sheet: Sheet, calc: Calculation, case: FootingCase) -> None:
    walls = _tributary_walls(case)
    for claim in calc.claims(WallLoadFactors):
        sheet.agree(
            "Least load, over the mean", 1, min(1, *claim.factors.values()), u.RATIO, quiet=True
        )
        walls = _spread(walls, claim.factors)
    _confirm_under(sheet, calc, case, walls)
    overturning = [ratio for wall in walls if wall.swaying for ratio in _in_a_storm(case, wall)]
    rocking.confirm_rocking(sheet, calc, case, overturning)


def confirm_elastic(sheet: Sheet, calc: Calculation, case: FootingCase) -> None:
    """Where the model's pressures replace the tributary ones, the mean of those still counts."""
    forces, own, loads = calc.forces, _tributary_walls(case), case.loads.service
    assert isinstance(forces, StripForces)
    like = {
        wall.name: wall._replace(earth=_Earth(wall.earth.heel), rocking=NOTHING, swaying=NOTHING)
        for wall in own
    }
    walls = [
        like[seat.name]._replace(sizes=list(seat.peaks), mean=seat.mean, couple=seat.couple)
        for seat in forces.seats
    ]
    if case.built.offset:
        walls = [
            wall._replace(sizes=list(seat.peaks), mean=seat.mean, rocking=NOTHING)
            for seat in forces.seats
            for wall in own
            if wall.name == seat.name
        ]
    if forces.crude:
        walls += _spread(own, dict.fromkeys(forces.crude, 1.0))
    _confirm_under(sheet, calc, case, walls)
    if any(check.rule.key == "least_depth" for check in calc.checks):
        confirm_anchorage(sheet, calc, "", case.built.bars["bottom"], _reach(case))
    limit = 1.001 * (case.building.soil.bearing or 0.0)
    needed = {w.name for w in own if any(b.peak > limit for b in _bases(case, w, loads, loads))}
    confirm_lengthwise(sheet, calc, case, forces.longitudinal, needed & set(forces.crude))


def _tributary_walls(case: FootingCase) -> list[_Wall]:
    if "walls" not in case.kept:
        case.kept["walls"] = list(_walls(case))
    walls = case.kept["walls"]
    assert isinstance(walls, list)
    return walls


def _spread(walls: list[_Wall], factors: Mapping[str, float]) -> list[_Wall]:
    found = [wall for wall in walls if wall.name not in factors]
    for name, factor in factors.items():
        lengths = [wall for wall in walls if wall.name == name]
        for wall in [each for each in lengths if not each.earth.free] or lengths:
            sizes = min(
                wall.sizes,
                [wall.mean.times(factor)],
                key=lambda each: max(map(_all_on, each)),
            )
            found.append(wall._replace(sizes=sizes))
    return found


def _all_on(size: CaseValues) -> float:
    return sum(
        size[case.maximum if case.action == "patterned" else case] for case in CASES.values()
    )


def _reach(case: FootingCase) -> float:
    walls = _tributary_walls(case)
    stiff = (w.thickness if w.material == "concrete" else w.thickness / 2 for w in walls)
    longer = [(case.built.width - each) / 2 + abs(case.built.offset) for each in stiff]
    return min(*longer, case.built.width - max(longer))


def _middle(case: FootingCase, wall: _Wall) -> float:
    """Of the wall. A footing that lies toward the soil lengthens its heel."""
    footing, above = case.built, case.building.members.get(wall.name)
    if isinstance(above, Wall) and above.retains and above.run and footing.offset:
        centre = above.run.point_at(0.0, footing.offset_left_of(above.run))
        ahead = (centre[a] - above.run.start[a] for a in (0, 1))
        return footing.width / 2 + sum(a * b for a, b in zip(ahead, above.toward_soil, strict=True))
    return footing.width / 2 - footing.offset


def _confirm_under(sheet: Sheet, calc: Calculation, case: FootingCase, walls: list[_Wall]) -> None:
    footing = case.built
    service, heavy, light = case.loads.service, case.loads.strength, case.loads.counteracting
    if footing.forces:
        service = heavy = light = (case.loads.permanent,)
    serving = [base for wall in walls for base in _bases(case, wall, service, service)]
    confirm_soil(sheet, calc, serving, case.building.soil.bearing)
    bases = [base for wall in walls for base in _bases(case, wall, heavy, light)]
    bars = footing.bars["bottom"]
    moment, shear = confirm_projection(sheet, calc, "", bases, (1, -1), footing.thickness, bars)
    confirm_values(sheet, calc, M=moment, V_one_way=shear)
    if factors := [
        _overturning(case, wall)
        for wall in walls
        if wall.earth.free and _about_toe(case, wall)[1] > 0
    ]:
        confirm_factor(sheet, calc, "overturning", min(factors))
    stress = max(
        max(0.0, factors.maximum(size)) / min(wall.thickness, footing.width)
        for wall in walls
        for size in wall.sizes
        for factors in heavy
    )
    for claim in calc.claims(Bearing):
        found = claim.check.demand / claim.loaded
        sheet.agree("Stress under the wall", found, stress, u.STRESS, quiet=True)
    confirm_sections(sheet, calc, case)
    confirm_compression(sheet, calc)


def confirm_service(sheet: Sheet, calc: Calculation, case: FootingCase) -> None:
    footing, frost = case.built, case.building.soil.frost_depth
    confirm_rule(sheet, calc, "least_width", u.FOOT, footing.width)
    confirm_base_details(sheet, calc, "", footing.thickness, footing.bars["bottom"], _reach(case))
    if isinstance(along := footing.bars.get("distribution"), Counted) and along.count > 1:
        confirm_rule(sheet, calc, "bar_spacing", None, None, "distribution")
    walls = [w for w in case.building.of_kind(Wall) if w.id in footing.under]
    checked = any(check.rule.key == "frost_depth" for check in calc.checks)
    if frost is not None and (checked or not walls or any(_is_outermost(w, case) for w in walls)):
        fills = [
            min(w.soil_at(d) + w.base - z for d, z in w.face[: 2 * len(w.bases)])
            for w in walls
            if w.retains
        ]
        # The toe of a wall that stands free has no fill over it.
        is_bare = len(fills) < len(walls) or any(w.earth.free for w in _tributary_walls(case))
        covers = [*fills, *[0.0] * (is_bare or not walls)]
        depths = [max(cover, footing.soil_above) + footing.thickness for cover in covers]
        confirm_frost(sheet, calc, frost, depths)


def required_checks(case: FootingCase) -> Iterator[str]:
    yield from ("soil_pressure", "flexure", "shear", "bearing", "aggregate")
    if case.built.bars["bottom"].area_in(1.0):
        yield "shrinkage_steel"


def _is_outermost(wall: Wall, case: FootingCase) -> bool:
    if not (run := wall.run) or run.is_skew:
        return True
    lines = [w.run.offset for w in case.building.of_kind(Wall) if w.run and w.run.axis == run.axis]
    return run.offset in (min(lines), max(lines))


def _walls(case: FootingCase) -> Iterator[_Wall]:
    footing = case.built
    if footing.forces:
        load = DEAD.of(footing.forces.axial)
        yield _Wall(
            footing.wall or 0.0,
            [load],
            load,
            DEAD.of(footing.forces.moment),
            material=footing.wall_material,
        )
    for standing in case.carried.standing:
        yield from _standing(case, standing)


def _standing(case: FootingCase, standing: Standing) -> Iterator[_Wall]:
    ends = [size for load in standing.base for size in (load.first, load.last)] or [NOTHING]
    sizes = [size.plus(LIVE.maximum.of(standing.movable_at_base)) for size in ends]
    mean = added(load.force.times(1 / standing.length) for load in standing.base)
    if standing.member is None:
        yield _Wall(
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
    found = _Wall(
        wall.thickness,
        sizes,
        mean,
        added(couples),
        weight / wall.length,
        _Earth(),
        wall.material,
        wall.id,
        rocking.at_its_end(case, wall),
        swaying,
    )
    slices = slices_of(wall, carried, case.building)
    yield from [found._replace(earth=_earth(case, each)) for each in slices] or [found]


def _earth(case: FootingCase, each: Slice) -> _Earth:
    """The moment about the underside is that of all the earth, less that of the props."""
    footing, fill = case.built, each.fill
    heel = max(fill.surface - footing.soil_above, 0.0) * (case.building.soil.weight or 0.0)
    uplift = max(fill.water + footing.thickness, 0.0) * WATER_WEIGHT
    if not each.solved.line.fixed[0]:
        return _Earth(heel, fill.surcharge, uplift)
    props = zip(each.props, each.reactions[1:], strict=True)
    moment = fill.push(-footing.thickness, each.height)[1]
    moment -= sum(force * (height + footing.thickness) for height, force in props)
    return _Earth(heel, fill.surcharge, uplift, moment, not each.props)


def _weights(case: FootingCase) -> tuple[float, float]:
    """The pressures of the footing and of the soil on it."""
    footing = case.built
    own = footing.concrete.weight * footing.thickness if footing.self_weight else 0.0
    return own, footing.soil_above * (case.building.soil.weight or 0.0)


def _bases(
    case: FootingCase, wall: _Wall, heavy: Sequence[Factors], light: Sequence[Factors]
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


def _in_a_storm(case: FootingCase, wall: _Wall) -> Iterator[float]:
    """The ratio of overturning of a wall that stands free, in each wind and earthquake."""
    resisting, driving = _about_toe(case, wall)
    for row in case.loads.overturning:
        moment = row.magnitude(wall.swaying)
        if wall.earth.free:
            yield (moment + driving) / (resisting or 1e-9) * (1.1 if row[EARTHQUAKE] else 1.5)
        else:
            (own, soil), width = _weights(case), case.built.width
            arm = width / 2 - abs(case.built.offset)
            steady = (own + soil) * width**2 / 2 + (wall.weight - soil * wall.thickness) * arm
            yield moment / (row.dead * steady) if steady > 0 else math.inf


def _overturning(case: FootingCase, wall: _Wall) -> float:
    resisting, driving = _about_toe(case, wall)
    return resisting / driving


def _about_toe(case: FootingCase, wall: _Wall) -> tuple[float, float]:
    width, (own, soil), earth = case.built.width, _weights(case), wall.earth
    middle = _middle(case, wall)
    projection = max(middle - wall.thickness / 2, 0.0)
    centred = wall.weight + own * width + soil * (width - wall.thickness)
    resisting_moment = centred * width / 2 + earth.heel * projection * (width - projection / 2)
    resisting_moment += (wall.weight - soil * wall.thickness) * (width / 2 - middle)
    return max(resisting_moment, 0.0), (earth.moment or 0.0) + earth.uplift * width * width / 2
