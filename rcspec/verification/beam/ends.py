"""That each hook is for the stress which the forces at that end put in its bars."""

import math

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import BeamLayout, Hook, StrutAndTie, Tie
from rcspec.claims.sections import FlexureClaim, OneWayShear
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import Interval, between
from rcspec.verification.beam.sections import BeamCase, faces, steel
from rcspec.verification.beam.struts import Largest, run_of
from rcspec.verification.sections import strains

_HAIR = 0.1  # a length over which a moment is read


def confirm_hook_stresses(
    sheet: Sheet, calc: Calculation, case: BeamCase, hogging: Largest, shear: Largest
) -> None:
    (layout,), line = calc.claims(BeamLayout), case.carried.line
    assert line
    for hook in calc.claims(Hook):
        if hook.support is None:
            forward, allowed = hook.stressed, [_in_a_pier(calc, case, layout, shear)]
        elif hook.share is not None:
            at = line.supports[hook.support].at
            root = between(at, at + (_HAIR if hook.support else -_HAIR))
            forward = hook.share
            allowed = [_used(calc, hogging(root)) if layout.eases_hooks else 1.0]
        else:
            forward, allowed = hook.stressed, _in_a_support(sheet, calc, case, hook, hogging)
        back = min(allowed, key=lambda each: abs(each - forward), default=0.0)
        if not math.isnan(back):
            sheet.agree("Stress that a hook is for", forward, back, u.RATIO, floor=2e-3, quiet=True)


def _used(calc: Calculation, moment: float) -> float:
    """Of the top bars' strength. NaN where they are not checked."""
    tops = (c for c in calc.claims(FlexureClaim) if c.check.where == "hogging")
    capacity = next((c.check.capacity for c in tops if c.check.rule.key == "flexure"), math.nan)
    return 1.0 if moment >= capacity else moment / capacity


def _in_a_pier(calc: Calculation, case: BeamCase, layout: BeamLayout, shear: Largest) -> float:
    """A slender lintel's bars need only a seat, and a cracked deep one's their whole strength."""
    assert case.carried.line
    length = case.carried.line.length
    if length > layout.deep_span:
        return 0.0
    ties = (tie.check.ratio for tie in calc.claims(Tie) if not tie.section.hogging)
    is_cracked = shear(Interval(0.0, length)) > layout.unaided
    return 1.0 if is_cracked else min(max(ties, default=0.0), 1.0)


def _in_a_support(
    sheet: Sheet, calc: Calculation, case: BeamCase, hook: Hook, hogging: Largest
) -> list[float]:
    """Whatever pulls on them there: restraint, a strut's tie, or the beam as a tie."""
    line, (layout,), side = case.carried.line, calc.claims(BeamLayout), -(hook.support or 0)
    assert line
    spans = [faces(line, along) for along, overhang in line.segments if not overhang]
    if not spans or (line.fixed[side] if hook.top else spans[-side].length <= layout.deep_span):
        return [1.0]
    found = [1.0] * (line.supports[-side].kind == "column")
    stem = calc.claims(OneWayShear)[0]
    if stem.axial:
        # No code lets a tie work at its yield strength, or at under a tenth of it.
        least = -stem.axial / 2 / steel(case.built, "top" if hook.top else "bottom")
        least /= case.built.steel.yield_strength
        found.append(min(max(hook.stressed, least), 10 * least, 1.0))
    if hook.top:
        face = spans[-side][side]
        moment = hogging(between(face, face + (-_HAIR if side else _HAIR)))
        modulus = strains.uncracked(stem.section._replace(hogging=True))[1]
        is_cracked = moment > 3.5 * math.sqrt(stem.section.concrete.strength) * modulus
        return found + [_used(calc, moment)] * is_cracked
    for claim in calc.claims(StrutAndTie):
        if claim.region.side == side and claim.bottom and not claim.region.held:
            found.append(min(claim.bottom.ratio, 1.0))
            if math.isclose(hook.stressed, found[-1]) and hook.in_node:
                under = hook.in_node * claim.arm / run_of(claim)
                height = claim.section.height - claim.section.d
                sheet.agree("Where the tie leaves its node", under, height, u.LENGTH, quiet=True)
    return found
