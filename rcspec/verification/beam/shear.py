"""That shear was checked all along a beam, against the web steel that is there."""

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import BeamLayout, ShearZone, StemLimit, Tie
from rcspec.claims.sections import OneWayShear
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, Interval, between
from rcspec.model.bars import NO_BARS, Spaced
from rcspec.model.members import Beam
from rcspec.verification.beam.bends import confirm_bends
from rcspec.verification.beam.sections import BeamCase, faces, steel
from rcspec.verification.sections.checks import confirm_demand, steel_across

_SLIGHT = 1e-2


def confirm_shear(
    sheet: Sheet,
    calc: Calculation,
    case: BeamCase,
    layout: BeamLayout,
    most: float,
) -> None:
    """`most` is the largest shear anywhere."""
    line, beam, loads = case.carried.line, case.built, case.loads.strength
    zones = calc.claims(ShearZone)
    stems = calc.claims(OneWayShear)
    for zone, claim in zip(zones, stems, strict=True):
        confirm_web(sheet, beam, zone, claim)
        shears = (case.distributed(line).shear(loads, part) for part in zone.intervals if line)
        back = max(shears, default=most)
        sheet.agree("Shear in a zone", claim.check.demand, back, u.FORCE, floor=_SLIGHT, quiet=True)
    for limit in calc.claims(StemLimit):
        shear = most
        if line and limit.segment is not None:
            clear = faces(line, line.segments[limit.segment].along)
            shear = case.distributed(line).shear(loads, clear)
        confirm_limit(sheet, calc, layout, limit, shear)
    if line is None:
        return
    checked, d = [part for zone in zones for part in zone.intervals], stems[0].section.d
    for along, overhang in line.segments:
        clear, ends = faces(line, along), _confirm_unbroken(sheet, along, checked)
        slender = overhang or clear.length > layout.deep_span
        for end, face, critical, way in zip(along, clear, ends, (1, -1), strict=True):
            allowed = _relief(calc, case, line, end, between(face, face + way * d))
            if not slender:
                allowed = [0.0]
            elif clear.length < 2 * d + 1:
                allowed.append(0.0)
            skipped = way * (critical - face)
            nearest = min(allowed, key=lambda length: abs(length - skipped))
            what = "From a face to the critical section"
            sheet.agree(what, skipped, nearest, u.LENGTH, floor=0.1, quiet=True)
    _confirm_ties(sheet, calc, case, line)
    confirm_bends(sheet, calc, case, layout, line)


def confirm_web(sheet: Sheet, beam: Beam, zone: ShearZone, claim: OneWayShear) -> None:
    bars, web = beam.bars.get(zone.key, NO_BARS), claim.web
    in_a_foot = steel_across(bars, u.FOOT) * (bars.legs if isinstance(bars, Spaced) else 1)
    sheet.agree("Stirrups", web.area * u.FOOT / web.spacing, in_a_foot, u.AREA, quiet=True)
    bent = steel(beam, "bent_up") if zone.bent else 0.0
    sheet.agree("Bent-up bars", web.bent_area, bent, u.AREA, quiet=True)


def _confirm_unbroken(sheet: Sheet, along: Interval, checked: list[Interval]) -> Interval:
    """The zones of a span leave no gap. Returns where they start and end."""
    parts = [part for part in checked if along.holds(part.middle, 0.0)]
    low = min((part.low for part in parts), default=along.high)
    whole = Interval(low, max((part.high for part in parts), default=along.low))
    covered = sum(part.length for part in parts)
    sheet.agree("Length checked for shear", covered, whole.length, u.LENGTH, floor=0.1, quiet=True)
    return whole


def _relief(
    calc: Calculation,
    case: BeamCase,
    line: ContinuousBeam,
    end: float,
    near: Interval,
) -> list[float]:
    """How far from a face the shear may be taken. In doubt, both there and at d will do."""
    seats = zip(line.supports, case.distributed(line).reactions, strict=True)
    found = [
        r for b, r in seats if abs(b.at - end) <= TOLERANCE and b.kind not in ("beam", "steel")
    ]
    points = (load.start for load in line.loads if load.shape == "point")
    if not found or line.movable or any(near.holds(at, -2 * TOLERANCE) for at in points):
        return [0.0]
    pressed = case.loads.live == 1 and all(c.minimum(found[0]) > 0 for c in case.loads.strength)
    spread = all(
        load.end - load.start > near.length or load.end < near.low - 1 or load.start > near.high + 1
        for load in line.loads
    )
    return [near.length] if pressed and spread else [0.0, near.length]


def confirm_limit(
    sheet: Sheet, calc: Calculation, layout: BeamLayout, claim: StemLimit, most: float
) -> None:
    """`most` is the largest shear in its span, or for a flange anywhere."""
    section, check = claim.section, claim.check
    if claim.segment is None:
        # The overhang takes its share of the change in the compression along the beam.
        flow = most / (7 / 8 * section.d) * max(layout.overhangs) / section.flange_width
        demand, capacity = flow / section.flange_thickness, claim.stress
        if "flange_bars" in calc.worst_checks:
            confirm_demand(sheet, calc, "flange_bars", flow)
        for limits in (s.limits for s in calc.claims(OneWayShear) if s.web.area and not s.axial):
            capacity = limits.phi * limits.concrete + limits.phi * limits.most_from_steel
    else:
        demand, capacity = most, claim.stress * section.d * section.width
    sheet.agree(check.rule.title, check.demand, demand, check.dimension, floor=_SLIGHT, quiet=True)
    sheet.agree(check.rule.title, check.capacity, capacity, check.dimension, quiet=True)


def _confirm_ties(sheet: Sheet, calc: Calculation, case: BeamCase, line: ContinuousBeam) -> None:
    back, loads, beam = case.distributed(line), case.loads.strength, case.built
    for tie in calc.claims(Tie):
        section, segment, length, _, continuous, _, check = tie
        redundant = len(line.supports) + sum(line.fixed) > 2
        sheet.agree("Continuity of a deep span", continuous, redundant, u.RATIO, quiet=True)
        along, overhang = line.segments[segment]
        mirrored = along.length + overhang * along.length
        sheet.agree("Length of a tie", length, mirrored, u.LENGTH, quiet=True)
        peak = back.hogging if section.hogging else back.sagging
        moment = peak(loads, along)
        sheet.agree("Moment on a tie", check.demand, moment, u.MOMENT, floor=_SLIGHT, quiet=True)
        confirm_couple(sheet, beam, tie)


def confirm_couple(sheet: Sheet, beam: Beam, tie: Tie) -> None:
    area = tie.section.steel_area - (0.0 if tie.section.hogging else steel(beam, "bent_up"))
    couple = tie.arm * area * tie.stress
    sheet.agree("Couple of a tie", tie.check.capacity, couple, u.MOMENT, quiet=True)
