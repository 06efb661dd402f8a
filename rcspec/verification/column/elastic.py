"""The reverse check of a column under the elastic model's forces, which statics confirms apart."""

import math

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import SectionClaim
from rcspec.claims.sections import OneWayShear
from rcspec.findings.member import Calculation
from rcspec.forces.column import ColumnEnds, ColumnForces, SwayFrame
from rcspec.forces.either import EitherOf
from rcspec.forces.member_loads import ColumnLoads
from rcspec.model.bars import Spaced
from rcspec.model.members import Column
from rcspec.verification.case import MemberCase
from rcspec.verification.column.biaxial import confirm_biaxial_shear
from rcspec.verification.combiner import Factors
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections.checks import confirm_sections
from rcspec.verification.sections.compression import confirm_section


def confirm_elastic(sheet: Sheet, calc: Calculation, case: MemberCase[Column, ColumnLoads]) -> None:
    """The greatest force and moments must be among the demands, and the fibres must return each."""
    assert isinstance(calc.forces, ColumnForces) and isinstance(calc.forces.ends, EitherOf)
    ends = [end for length in calc.forces.ends.each for end in length]
    (claim,), loads = calc.claims(SectionClaim), (*case.loads.strength, *case.loads.counteracting)
    demands = [trial.demand for trial in claim.trials]
    heaviest = max(each.maximum(end.axial) for each in case.loads.strength for end in ends)
    sheet.agree(
        "Greatest elastic load",
        max(d.axial for d in demands),
        heaviest,
        u.FORCE,
        floor=0.01,
        quiet=True,
    )
    added = [_sway(sheet, calc, case, calc.forces.frames[way], way) for way in (0, 1)]
    x, y = (
        max(each.magnitude(end.moments[way]) for each in loads for end in ends) + added[way]
        for way in (0, 1)
    )
    for way in () if case.built.round else (0, 1):
        forward = max(d.gradients[way] * d.moments[way] for d in demands)
        back = max(
            _even(each, length, way) if calc.forces.ends.held[way] else (x, y)[way] - added[way]
            for each in case.loads.strength
            for length in calc.forces.ends.each
        )
        what = "Equivalent even moment"
        sheet.agree(what, forward, max(forward, back), u.MOMENT, floor=0.1, quiet=True)
    shears = [max(c.magnitude(end.shears[way]) for c in loads for end in ends) for way in (0, 1)]
    forward = max((c.demand for c in calc.checks if c.rule.key == "shear"), default=0.0)
    most = math.hypot(*shears) if case.built.round else max(shears)
    sheet.agree("Greatest elastic shear", forward, most, u.FORCE, floor=0.01, quiet=True)
    confirm_biaxial_shear(sheet, calc, case.building)
    if case.built.round:
        forward, bounds = max(d.moment for d in demands), (max(x, y), math.hypot(x, y))
        pairs = [(forward, min(max(forward, bounds[0]), bounds[1]))]
    else:
        pairs = [(max(d.moment for d in demands), x), (max(d.moment_y for d in demands), y)]
    for forward, back in pairs:
        sheet.agree("Greatest elastic moment", forward, back, u.MOMENT, floor=0.1, quiet=True)
    steepest = max(each for demand in demands for each in demand.gradients)
    sheet.agree("Moment gradient", steepest, min(steepest, 1.0), u.RATIO, quiet=True)
    confirm_webs(sheet, calc, case.built)
    confirm_present(sheet, calc, ["axial", *["buckling"] * bool(claim.stability)])
    confirm_section(sheet, claim, show=False)
    confirm_sections(sheet, calc, case)


def _even(factors: Factors, length: ColumnEnds, way: int) -> float:
    """The moment at 0.4 of the length from either end, with every load on: at most Cm M2."""
    base, top = (sum(f * end.moments[way][c] for c, f in factors.factors.items()) for end in length)
    return max(abs(base + part * (top - base)) for part in (0.4, 0.6))


def _sway(
    sheet: Sheet,
    calc: Calculation,
    case: MemberCase[Column, ColumnLoads],
    frame: SwayFrame | None,
    way: int,
) -> float:
    """Each drift tilts the load, whose push adds a drift: the moments of all of those, summed."""
    if frame is None:
        return 0.0
    loads, working = case.loads.strength, case.loads.strength[0].dead == 1
    weight = max(each.maximum(frame.weight) for each in loads) * (2.5 if working else 1.0)
    times, limit = weight / (frame.weight.total or 1.0), 0.6 if working else 0.4 / 1.4
    confirm_rule(sheet, calc, "sway", times * frame.stability, limit, f"along {'xy'[way]}")
    drift = max(each.magnitude(frame.drift) for each in loads) + abs(frame.drift.dead)
    step = min(times * frame.stability, limit)
    return sum(times * frame.moment * drift * step**n for n in range(40))


def confirm_webs(sheet: Sheet, calc: Calculation, column: Column) -> None:
    """In shear its depth is to the farthest bars, and its ties count if every crack cuts one."""
    (claim,), hoops = (
        calc.claims(SectionClaim),
        column.bars.get("spiral") or column.bars.get("ties"),
    )
    for section, web, *_ in calc.claims(OneWayShear):
        axes = [a for a in (0, 1) if (section.height, section.width) == column.size[:: 1 - 2 * a]]
        reaches = (-min((bar[a] for bar in claim.section.bars), default=0.0) for a in axes)
        depths = [section.height / 2 + reach for reach in reaches]
        d = min(depths, key=lambda each: abs(each - section.d), default=0.0)
        d = 0.8 * section.height if column.round else d
        sheet.agree("Depth in shear", section.d, d, u.LENGTH, quiet=True)
        steel = 0.0
        if isinstance(hoops, Spaced) and not column.plain and d >= 2 * hoops.spacing:
            steel = 2 * hoops.area_in(1.0)
        sheet.agree("Ties in shear", web.area / web.spacing, steel, u.AREA_PER_WIDTH, quiet=True)
        sheet.agree(
            "Bars in tension", 2 * section.steel_area, claim.section.steel, u.AREA, quiet=True
        )
