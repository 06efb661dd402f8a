"""The reverse check of the shared rules of detailing, from the member as built.

It covers each check that a `SlabStrip` or `design.sections.details` makes, for any kind of member.
"""

import math

from rcspec import units as u
from rcspec.calc.sheet import Check, Sheet
from rcspec.claims.details import CrackControl, DetailLimit
from rcspec.claims.sections import StripLayer
from rcspec.findings.member import Calculation
from rcspec.model.bars import Counted, Spaced
from rcspec.model.members import Member
from rcspec.verification.sections import strains


def confirm_details(sheet: Sheet, calc: Calculation, member: Member) -> None:
    for claim in calc.claims(DetailLimit):
        confirm_check(sheet, calc, claim.check, *_as_built(claim, member))
    for cracking in calc.claims(CrackControl):
        _confirm_crack_control(sheet, calc, cracking)


def confirm_check(
    sheet: Sheet, calc: Calculation, check: Check, demand: float, capacity: float
) -> None:
    """That a check is on the member's sheet, and has this demand and this capacity."""
    title = check.rule.title
    sheet.agree(f"{title}: left off the sheet", 0, check not in calc.checks, u.RATIO, quiet=True)
    noise = 1e-6 * (abs(capacity) if 1 < abs(capacity) < math.inf else 1.0)
    sheet.agree(f"{title}: demand", check.demand, demand, check.dimension, floor=noise, quiet=True)
    sheet.agree(f"{title}: limit", check.capacity, capacity, check.dimension, quiet=True)


def _as_built(claim: DetailLimit, member: Member) -> tuple[float, float]:
    """The demand and the capacity. One is measured, and the other is the code's figure."""
    check, figure, layer, also = claim
    if layer is None:
        return {
            "cover": (figure, member.cover or 0.0),
            "aggregate": (member.concrete.aggregate, figure),
            "concrete_strength": (figure, member.concrete.strength),
        }[check.rule.key]
    thickness, diameter, pitch = layer.section.height, layer.bars.diameter, _pitch(layer)
    if check.dimension == u.AREA_PER_WIDTH:
        others = (bars.area_in(layer.across) / layer.across for bars in member.bars.values())
        also = min([0.0, *others], key=lambda area: abs(area - also))
        return figure * thickness, layer.bars.area_in(layer.across) / layer.across + also
    return {
        "cover": (figure, thickness / 2 - diameter / 2),
        "clear_spacing": (figure, pitch - diameter),
    }.get(check.rule.key, (pitch, figure))


def _pitch(layer: StripLayer) -> float:
    """Centre to centre. The outer two of counted bars touch the cover."""
    bars = layer.bars
    if isinstance(bars, Counted) and bars.count > 1:
        first = layer.cover + bars.diameter / 2
        return max(layer.across - 2 * first, 0.0) / (bars.count - 1)
    return bars.spacing if isinstance(bars, Spaced) else layer.across


def _confirm_crack_control(sheet: Sheet, calc: Calculation, claim: CrackControl) -> None:
    """The stress is the bars' pull over their area, on the lever arm that the strains give."""
    section, stress = claim.section, claim.assumed
    if claim.moment is not None:
        pull = claim.moment / strains.purely_elastic(section, claim.n).arm
        stress = min(stress, pull / section.steel_area)
    sheet.agree("Stress in the bars in service", claim.stress, stress, u.STRESS, quiet=True)
    confirm_check(sheet, calc, claim.check, claim.spacing, max(claim.widest, 0.0))
