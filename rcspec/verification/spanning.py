"""The reverse check of a beam's forces, whatever it is made of."""

from collections.abc import Sequence
from typing import Any

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import Bearing
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import BeamLoads
from rcspec.loads.cases import CaseValues
from rcspec.verification.case import MemberCase
from rcspec.verification.combiner import Factors
from rcspec.verification.spans import show_reverse_check


def confirm_forces(
    sheet: Sheet, calc: Calculation, case: MemberCase[Any, BeamLoads], loads: Sequence[Factors]
) -> tuple[float, float, float]:
    """Returns the largest sagging moment, hogging moment and shear."""
    claimed = {claim.check for claim in calc.evidence if hasattr(claim, "check")}
    sheet.agree("Checks left off the sheet", 0, len(claimed - {*calc.checks}), u.RATIO, quiet=True)
    line, given = case.carried.line, case.built.forces
    if line is None:
        moment, shear, _ = given or (0.0, 0.0, 0.0)
        found = (abs(moment) + moment) / 2, (abs(moment) - moment) / 2, abs(shear)
    else:
        back = case.distributed(line)
        show_reverse_check(sheet, back, loads)
        found = back.sagging(loads), back.hogging(loads), back.shear(loads)
        at = calc.values["x_M_pos"].value
        sides = (back.moment_at(at, before=before) for before in (False, True))
        there = max(0.0, *(c.maximum(side) for side in sides for c in loads))
        floor = 1e-2 + 1e-6 * found[1]
        band = (0.9995, 1.005)  # the moment is flat near its peak
        what = "Moment at the place of the largest"
        sheet.agree(what, found[0], there, u.MOMENT, band=band, floor=floor, quiet=True)
    names = ("M_pos", "Sagging moment"), ("M_neg", "Hogging moment"), ("V_max", "Shear")
    for (name, what), size in zip(names, found, strict=True):
        forward, dimension = calc.values[name]
        sheet.agree(what, forward, size, dimension, floor=1e-2, quiet=not (line and size))
    return found


def confirm_bearing(
    sheet: Sheet, claim: Bearing, reaction: CaseValues, area: float, loads: Sequence[Factors]
) -> None:
    force = max(0.0, *(c.maximum(reaction) for c in loads))
    sheet.agree("Load on a bearing", claim.check.demand, force, u.FORCE, floor=1e-2, quiet=True)
    sheet.agree("Area of a bearing", claim.loaded, area, u.AREA, quiet=True)
