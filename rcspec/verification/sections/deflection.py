"""The reverse check of deflection, by the section's strains and moment distribution."""

import math
from itertools import pairwise
from typing import Any

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import DeadAndTotal, Deflection
from rcspec.findings.member import Calculation
from rcspec.model.members import Member, Spanning
from rcspec.verification.case import MemberCase
from rcspec.verification.sections import strains

# Stiffness goes with the cube of the moment, which magnifies any difference in it.
_BAND = (0.985, 1.015)
_SLIGHT = 2e-4


def confirm_deflections(sheet: Sheet, calc: Calculation, case: MemberCase[Any, Any]) -> None:
    totals = [_confirm(sheet, calc, case, claim) for claim in calc.claims(Deflection)]
    if totals and "deflection" in calc.values:
        forward = calc.values["deflection"].value
        sheet.agree(
            "Deflection", forward, max(totals), u.LENGTH, band=_BAND, floor=_SLIGHT, quiet=True
        )


def _confirm(
    sheet: Sheet, calc: Calculation, case: MemberCase[Any, Any], claim: Deflection
) -> float:
    moments, sags, length = claim.moments, claim.sags, claim.length
    if claim.segment:
        line, index = claim.segment
        back, (along, overhang) = case.distributed(line), line.segments[index]
        peak, length = back.hogging if overhang else back.sagging, along.length
        loads = (case.loads.permanent,), case.loads.service
        moments = DeadAndTotal(*(peak(load, along) for load in loads))
        sags = DeadAndTotal(
            *(back.deflection(load, index) * steepest(case.built) for load in loads)
        )
    per = 1.0 if case.built.kind == "beam" or claim.per == 1 else claim.section.width
    sheet.agree("Width that the forces act on", claim.per, per, u.LENGTH, quiet=True)
    whole, modulus = strains.uncracked(claim.section)
    cracking = claim.onset * claim.rupture * modulus / claim.per
    lost = 0.0
    if max(moments) > cracking:
        lost = max(whole - strains.cracked_stiffness(claim.section, claim.n), 0.0)

    def sag(times_stiffness: float, moment: float) -> float:
        part = cracking / moment if moment > cracking else 1.0
        if claim.averages == "stiffness":
            flexibility = 1 / (whole - lost * (1 - part**3))
        else:
            flexibility = part**2 / whole + (1 - part**2) / max(whole - lost, 1e-9)
        return times_stiffness * claim.per / claim.modulus * flexibility

    dead, total = sag(sags.dead, moments.dead), sag(sags.total, moments.total)
    dead, total = dead + claim.supports.dead, total + claim.supports.total
    live, section = max(total - dead, 0.0), claim.section
    pressed = section.width if section.hogging else max(section.width, section.flange_width)
    restraint = 50 * section.compression_area / (pressed * section.d or 1.0)
    sheet.agree(
        "Creep with no steel in compression",
        claim.creep * (1 + restraint),
        2.0,
        u.RATIO,
        quiet=True,
    )
    floor = _SLIGHT + 0.01 * max(total, dead)
    for check, found in zip(claim.checks, (live, live + claim.creep * dead), strict=True):
        sheet.agree(
            check.rule.title, check.demand, found, u.LENGTH, band=_BAND, floor=floor, quiet=True
        )
    for check, divisor in zip(claim.checks, claim.divisors, strict=True):
        sheet.agree("Length over its limit", check.capacity * divisor, length, u.LENGTH, quiet=True)
    return total


def steepest(member: Member) -> float:
    """The secant of a beam's greatest slope."""
    rake = member.rake if isinstance(member, Spanning) else None
    pieces = pairwise(rake.corners) if rake else ()
    return max((math.hypot(1, (b.y - a.y) / (b.x - a.x)) for a, b in pieces), default=1.0)
