"""The reverse check of a strip footing. Places count from the edge on the soil's side."""

from collections.abc import Iterator, Mapping

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.foundations import WallLoadFactors
from rcspec.claims.sections import Bearing
from rcspec.findings.member import Calculation
from rcspec.forces.strip_footing import StripForces
from rcspec.loads.cases import CASES, NOTHING, CaseValues
from rcspec.model.bars import Counted
from rcspec.model.members import Wall
from rcspec.verification.foundations import rocking
from rcspec.verification.foundations.lengthwise import confirm_lengthwise
from rcspec.verification.foundations.strip_base import (
    confirm_anchorage,
    confirm_base_details,
    confirm_factor,
    confirm_frost,
    confirm_projection,
    confirm_soil,
)
from rcspec.verification.foundations.strip_loads import (
    EarthOnStrip,
    FootingCase,
    WallOnStrip,
    about_toe,
    bases_under,
    overturning_factor,
    reach_of,
    storm_ratios,
    tributary_walls,
)
from rcspec.verification.rules import confirm_rule
from rcspec.verification.sections.checks import confirm_sections, confirm_values
from rcspec.verification.sections.compression import confirm_compression


def confirm(sheet: Sheet, calc: Calculation, case: FootingCase) -> None:
    walls = tributary_walls(case)
    for claim in calc.claims(WallLoadFactors):
        sheet.agree(
            "Least load, over the mean", 1, min(1, *claim.factors.values()), u.RATIO, quiet=True
        )
        walls = _spread(walls, claim.factors)
    _confirm_under(sheet, calc, case, walls)
    overturning = [ratio for wall in walls if wall.swaying for ratio in storm_ratios(case, wall)]
    rocking.confirm_rocking(sheet, calc, case, overturning)


def confirm_elastic(sheet: Sheet, calc: Calculation, case: FootingCase) -> None:
    """Where the model's pressures replace the tributary ones, the mean of those still counts."""
    forces, own, loads = calc.forces, tributary_walls(case), case.loads.service
    assert isinstance(forces, StripForces)
    like = {
        wall.name: wall._replace(
            earth=EarthOnStrip(wall.earth.heel), rocking=NOTHING, swaying=NOTHING
        )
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
        confirm_anchorage(sheet, calc, "", case.built.bars["bottom"], reach_of(case))
    limit = 1.001 * (case.building.soil.bearing or 0.0)
    needed = {
        w.name for w in own if any(b.peak > limit for b in bases_under(case, w, loads, loads))
    }
    confirm_lengthwise(sheet, calc, case, forces.longitudinal, needed & set(forces.crude))


def _spread(walls: list[WallOnStrip], factors: Mapping[str, float]) -> list[WallOnStrip]:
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


def _confirm_under(
    sheet: Sheet, calc: Calculation, case: FootingCase, walls: list[WallOnStrip]
) -> None:
    footing = case.built
    service, heavy, light = case.loads.service, case.loads.strength, case.loads.counteracting
    if footing.forces:
        service = heavy = light = (case.loads.permanent,)
    serving = [base for wall in walls for base in bases_under(case, wall, service, service)]
    confirm_soil(sheet, calc, serving, case.building.soil.bearing)
    bases = [base for wall in walls for base in bases_under(case, wall, heavy, light)]
    bars = footing.bars["bottom"]
    moment, shear = confirm_projection(sheet, calc, "", bases, (1, -1), footing.thickness, bars)
    confirm_values(sheet, calc, M=moment, V_one_way=shear)
    if factors := [
        overturning_factor(case, wall)
        for wall in walls
        if wall.earth.free and about_toe(case, wall)[1] > 0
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
    confirm_base_details(sheet, calc, "", footing.thickness, footing.bars["bottom"], reach_of(case))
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
        is_bare = len(fills) < len(walls) or any(w.earth.free for w in tributary_walls(case))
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
