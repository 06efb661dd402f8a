"""The reverse check of a column: fibres of the section as drawn must return each load."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import CageLimits, SectionBar, SectionClaim, ShearTies
from rcspec.findings.member import Calculation
from rcspec.forces.column import swaying
from rcspec.forces.member_loads import ColumnLoads
from rcspec.geometry.plan import TOLERANCE
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.model.bars import NO_BARS, Bars, Counted, Spaced
from rcspec.model.members import Column, Member
from rcspec.verification.case import MemberCase
from rcspec.verification.column.biaxial import confirm_biaxial_shear
from rcspec.verification.column.bracing import braced_length, effective_length
from rcspec.verification.column.elastic import confirm_elastic as confirm_elastic
from rcspec.verification.column.elastic import confirm_webs
from rcspec.verification.column.frames import confirm_frame
from rcspec.verification.pairing import Acting, for_strength
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections.checks import (
    confirm_demand,
    confirm_sections,
    confirm_values,
    steel_across,
)
from rcspec.verification.sections.compression import confirm_section
from rcspec.verification.sections.details import confirm_check

ColumnCase = MemberCase[Column, ColumnLoads]


def confirm(sheet: Sheet, calc: Calculation, case: ColumnCase) -> None:
    (claim,) = calc.claims(SectionClaim)
    loads = _loads(case)
    _confirm_loads(sheet, claim, loads, case.built)
    _confirm_bars(sheet, claim, case.built)
    if not sheet.silent:
        _confirm_slenderness(sheet, calc, claim, case)
    confirm_section(sheet, claim, show=True)
    heaviest = max(abs(load.axial) for load in loads)
    confirm_values(sheet, calc, P=heaviest, P_allow=claim.squash, phi_Pn=claim.squash)
    confirm_sections(sheet, calc, case)
    confirm_demand(sheet, calc, "shear", _shear(case))
    confirm_biaxial_shear(sheet, calc, case.building)
    confirm_webs(sheet, calc, case.built)


def required_checks(case: ColumnCase) -> Iterator[str]:
    column = case.built
    yield "axial"
    if effective_length(case) > 22.01 * _radius(column):
        yield "buckling"
    if column.forces and column.forces.shear:
        yield "shear"


def confirm_service(sheet: Sheet, calc: Calculation, case: ColumnCase) -> None:
    column, (claim,) = case.built, calc.claims(SectionClaim)
    spiral = None if column.plain else column.bars.get("spiral")
    hoops = NO_BARS if column.plain else spiral or column.bars.get("ties", NO_BARS)
    _confirm_shear_ties(sheet, calc, column, hoops)
    confirm_frame(sheet, calc, case)
    confirm_rule(sheet, calc, "aggregate", column.concrete.aggregate, min(column.size) / 5)
    if not claim.section.bars:
        confirm_rule(sheet, calc, "reinforcement", column.gross_area / 100, 0.0)
        return
    main, (limits,) = column.bars["bars"], calc.claims(CageLimits)
    steel = steel_across(main, 1.0)
    rules = {"minimum_steel": (limits.least_steel, steel)}
    rules["maximum_steel"] = steel, limits.most_steel
    if isinstance(main, Counted):
        ring = [bar[:2] for bar in claim.section.bars if bar.x or bar.y]
        pitch = min((math.dist(*pair) for pair in combinations(ring, 2)), default=0.0)
        pitch /= 1 if len(ring) == len(claim.section.bars) else 2  # an odd bar goes between two
        rules["bar_count"] = limits.least_bars, main.count
        rules["clear_spacing"] = least_gap(main, column), max(pitch - main.diameter, 0.0)
    if isinstance(hoops, Spaced):
        rules["tie_spacing"] = hoops.spacing, limits.widest_pitch
        if limits.least_hoop:
            rules["tie_size"] = limits.least_hoop, hoops.diameter
        if spiral:
            rules["spiral_room"] = limits.closest_pitch, hoops.spacing
    elif isinstance(hoops, Counted):
        rules["tie_spacing"] = column.height / max(hoops.count, 1), 0.0
    if spiral:
        core = max(min(column.size) - 2 * claim.cover, 0.0)
        coil = 0.0 if isinstance(spiral, Counted) else math.pi * core * steel_across(spiral, 1.0)
        rules["spiral_ratio"] = limits.least_spiral, core and coil / (math.pi * core**2 / 4)
    for key, sides in rules.items():
        confirm_rule(sheet, calc, key, *sides)


def least_gap(bars: Bars, member: Member) -> float:
    """Between the vertical bars of a column, or its dowels."""
    return max(1.5, 1.5 * bars.diameter, member.concrete.aggregate / 0.75)


def _confirm_shear_ties(sheet: Sheet, calc: Calculation, column: Column, hoops: Bars) -> None:
    shear = abs(column.forces.shear) if column.forces else 0.0
    for limits in (each for each in calc.claims(ShearTies) if shear > each.without_ties):
        if isinstance(hoops, Spaced) and 2 * hoops.spacing <= limits.d:
            confirm_rule(sheet, calc, "minimum_stirrups", limits.least, 2 * hoops.size.area, "")
            confirm_rule(sheet, calc, "minimum_stirrups", hoops.spacing, limits.widest, "spacing")
        else:
            confirm_rule(sheet, calc, "minimum_stirrups", shear, limits.without_ties)


def _radius(column: Column) -> float:
    return min(column.size) * (0.25 if column.round else 0.3)


def _confirm_slenderness(
    sheet: Sheet, calc: Calculation, claim: SectionClaim, case: ColumnCase
) -> None:
    """On the radius of gyration; and under the 1916 rules, 15 widths of the core."""
    (k, length), column = braced_length(case), case.built
    sheet.agree("Effective length", claim.buckling.length, k * length, u.DISTANCE, quiet=True)
    limits = [(length, 15 * max(min(column.size) - 2 * claim.cover, 0.0))] if claim.core else []
    if claim.buckling.most_slender and any(claim.buckling.slender):
        limits.append((k * length / _radius(column), claim.buckling.most_slender))
    confirm_present(sheet, calc, ["slenderness"] * len(limits))
    checks = (check for check in calc.checks if check.rule.key == "slenderness")
    for check, sides in zip(checks, limits, strict=False):
        confirm_check(sheet, calc, check, *sides)


def _loads(case: ColumnCase) -> list[Acting]:
    column, carried = case.built, case.carried
    lower = [prop.member for prop in carried.props if column.height - prop.elevation > TOLERANCE]
    joining = (f.dead for by, f in carried.shares if by == OWN_WEIGHT or by.member in lower)
    relief = sum(dead for dead in joining if dead > 0)
    if not (storeys := swaying(carried)):
        return for_strength(case.loads, column.forces, carried.axial, carried.moments, relief)
    found = []
    for storey in storeys:
        axial, ends = carried.axial.plus(storey.axial), []
        for x, y in (storey.foot_moments, storey.head_moments):
            moments = carried.moments[0].plus(x), carried.moments[1].plus(y)
            ends.append(for_strength(case.loads, None, axial, moments, relief))
        for foot, head in zip(*ends, strict=True):
            worse = max(foot.moments[0], head.moments[0]), max(foot.moments[1], head.moments[1])
            found.append(foot._replace(moments=worse))
    return found


def _shear(case: ColumnCase) -> float:
    if case.built.forces:
        return abs(case.built.forces.shear)
    rows, storeys = (*case.loads.strength, *case.loads.counteracting), swaying(case.carried)
    x, y = (
        max((row.magnitude(s.shears[a]) for row in rows for s in storeys), default=0.0)
        for a in (0, 1)
    )
    return math.hypot(x, y) if case.built.round else max(x, y)


def _confirm_loads(sheet: Sheet, claim: SectionClaim, loads: list[Acting], column: Column) -> None:
    """Each demand is a real load, and each load is a demand or is plainly milder than one."""
    demands = {trial.demand for trial in claim.trials}
    arm = max(column.size)

    def place(axial: float, sustained: float, x: float, y: float) -> tuple[float, ...]:
        moments = (math.hypot(x, y),) if column.round else (x, y)
        return axial, max(min(sustained, axial), 0.0), *(m / arm for m in moments)

    def is_milder(load: tuple[float, ...]) -> bool:
        """With no moment, and less force than another both at once and with creep."""
        harsher = (
            one for one in tried if one[0] > load[0] and sum(one[:2]) >= sum(load[:2]) - 0.01
        )
        return load[0] >= 0 and not any(load[2:]) and any(harsher)

    tried = [place(t.axial, t.axial * t.sustained, t.moment, t.moment_y) for t in demands]
    found = [place(load.axial, load.sustained, *load.moments) for load in loads]
    needed = [each for each in found if not is_milder(each)]
    gaps = [min(math.dist(one, other) for other in found) for one in tried]
    gaps += [min(math.dist(one, other) for other in tried) for one in needed]
    sheet.agree("Loads that were missed", 0.0, max(gaps), u.FORCE, floor=0.01, quiet=True)


def _confirm_bars(sheet: Sheet, claim: SectionClaim, column: Column) -> None:
    section = claim.section
    main = NO_BARS if column.plain else column.bars["bars"]
    steel = steel_across(main, 1.0)
    sheet.agree("Steel in the section", section.steel, steel, u.AREA, quiet=True)
    lopsided = math.hypot(*(sum(bar[axis] * bar.area for bar in section.bars) for axis in (0, 1)))
    sheet.agree("The bars are balanced about the centre", 0.0, lopsided, u.RATIO, quiet=True)
    spiral = None if column.plain else column.bars.get("spiral")
    hoops = spiral or column.bars.get("ties")
    if section.bars:
        tie = hoops.diameter if isinstance(hoops, Spaced) else 0.375
        x, y = (
            max(side - 2 * (claim.cover + tie) - main.diameter, 0.0) / 2 for side in column.size
        )
        placed = [bar for bar in section.bars if bar.x or bar.y] or section.bars
        if column.round or spiral:
            astray = [abs(math.hypot(bar.x, bar.y) - min(x, y)) for bar in placed]
        else:
            astray = [abs(max(abs(bar.x) - x, abs(bar.y) - y)) for bar in placed]
            astray.append(sorted(math.hypot(abs(b.x) - x, abs(b.y) - y) for b in section.bars)[3])
        sheet.agree(
            "Bars away from the hoop, or its corners", 0.0, max(astray), u.LENGTH, quiet=True
        )
    if section.bars and not (column.round or spiral) and min(x, y) > 0:
        _confirm_faces(sheet, section.bars, (x, y), column)
    if isinstance(main, Counted) and main.count >= 4:
        sheet.agree("Bars in the section", len(section.bars), main.count, u.RATIO, quiet=True)
    if core := claim.core:
        x, y = sorted(max(side - 2 * claim.cover, 0.0) for side in column.size)
        area = math.pi * x * x / 4 if column.round or spiral else x * y
        coil = 0.0
        if spiral and not isinstance(spiral, Counted):
            coil = min(math.pi * x * steel_across(spiral, 1.0), core.most_spiral * area)
        load = core.stress * (area - steel) + core.n * core.stress * (
            steel + core.hoop_worth * coil
        )
        sheet.agree("Load that the core's concrete and steel carry", claim.squash, load, u.FORCE)


def _confirm_faces(
    sheet: Sheet, bars: Sequence[SectionBar], corner: tuple[float, float], column: Column
) -> None:
    """Counted along two sides of the section that was worked."""
    x, y = (sum(abs(bar[way] - corner[way]) < 1e-6 for bar in bars) for way in (1, 0))
    astray = math.dist((x, y), column.faces) if column.faces else max(abs(x - y) - 1, 0)
    sheet.agree("Bars on the wrong face", 0.0, astray, u.RATIO, quiet=True)
