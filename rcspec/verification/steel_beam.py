"""The reverse check for a steel beam: from the allowable stresses to the forces that reach them."""

import math
from collections.abc import Iterator

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import SegmentSag, SteelBending, SteelSeat, SteelUplift
from rcspec.claims.sections import Bearing, DeadAndTotal
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import BeamLoads, ContinuousBeam
from rcspec.model.materials import STEEL_MODULUS, SteelShape
from rcspec.model.members import SteelBeam
from rcspec.units import Moment, SectionModulus, Stress
from rcspec.verification.beam.elastic import Envelopes
from rcspec.verification.case import MemberCase
from rcspec.verification.joints import confirm_joints
from rcspec.verification.sections.checks import confirm_demand, confirm_values
from rcspec.verification.sections.deflection import steepest
from rcspec.verification.spanning import confirm_bearing, confirm_forces
from rcspec.verification.spans.modelled import confirm_model_sags
from rcspec.verification.steel_section import confirm_moment, confirm_shear

SteelCase = MemberCase[SteelBeam, BeamLoads]


@formula("f_b", says="Stress under the allowable moment")
def stress_under(M_allow: Moment, S_x: SectionModulus) -> Stress:
    return M_allow / S_x


def confirm(sheet: Sheet, calc: Calculation, case: SteelCase) -> None:
    sagging, hogging, shear = confirm_forces(sheet, calc, case, case.loads.service)
    line, shape = case.carried.line, case.built.shape
    claims = calc.claims(SteelBending)
    worst = max(claims, key=lambda claim: claim.check.ratio)
    confirm_demand(sheet, calc, "flexure", max(sagging, hogging))
    for claim in claims:
        shown = sheet if claim is worst else sheet.scratch()
        stress = shown.let(stress_under, claim.check.capacity, shape.section_modulus)
        sheet.agree("Allowable stress", claim.stress, stress, u.STRESS, quiet=claim is not worst)
        confirm_moment(sheet, shape, 1.67 * claim.check.capacity, claim.unbraced)
        if part := _part_of_yield(shape, claim.unbraced):
            what = "Allowable stress over Fy"
            sheet.agree(what, stress / shape.yield_strength, part, u.RATIO, quiet=True)
        if line:
            back, (along, overhang) = case.distributed(line), line.segments[claim.segment]
            free = 0.0 if case.built.braced else along.length + overhang * along.length
            sheet.agree(
                "Unbraced length",
                claim.unbraced,
                free * steepest(case.built),
                u.DISTANCE,
                quiet=True,
            )
            moment = max(peak(case.loads.service, along) for peak in (back.sagging, back.hogging))
            sheet.agree("Moment", claim.check.demand, moment, u.MOMENT, floor=1e-2, quiet=True)
    confirm_values(sheet, calc, M_allow=min(c.stress for c in claims) * shape.section_modulus)
    confirm_demand(sheet, calc, "shear", shear)
    safety = 1.67 if shape.is_hollow else 1.5
    confirm_shear(sheet, shape, safety * calc.worst_checks["shear"].capacity)
    if area := _shear_area(shape):
        capacity, limit = calc.worst_checks["shear"].capacity, 0.6 * shape.yield_strength / safety
        sheet.agree("Shear stress at the limit", capacity / area, limit, u.STRESS, quiet=True)
    if line:
        _confirm_bearings(sheet, calc, case, line)
        for index, unbraced, check in calc.claims(SteelUplift):
            along = line.segments[index].along
            moment = case.distributed(line).hogging(case.loads.overturning, along)
            sheet.agree("Moment of uplift", check.demand, moment, u.MOMENT, floor=1.0, quiet=True)
            confirm_moment(sheet, shape, 1.67 * check.capacity, unbraced)


def _part_of_yield(shape: SteelShape, unbraced: float) -> float | None:
    """Fb/Fy by AISC 1989 F1, in ksi. None for a tube or pipe that buckles before it is plastic."""
    fy, width, t = shape.yield_strength / u.KSI, shape.flange_width, shape.flange_thickness
    if shape.is_hollow:
        root = math.sqrt(STEEL_MODULUS / shape.yield_strength)
        compact = width / t - 3 <= 1.12 * root and shape.depth / t - 3 <= 2.42 * root
        compact = shape.depth / t <= 0.07 * root**2 if shape.is_round else compact
        if not compact or (unbraced and shape.radius_x > shape.radius_y):
            return None
        return min(shape.plastic_modulus / shape.section_modulus, 1.6) / 1.67
    if shape.is_angle:
        return 0.48 if unbraced else 0.6
    slenderness = unbraced * shape.depth / (width * t)
    if unbraced * math.sqrt(fy) > 76 * width or slenderness * fy > 20_000:
        return min(12_000 / (slenderness * fy), 0.6)
    return 0.6 if shape.family == "C" else min(0.79 - 0.001 * width / t * math.sqrt(fy), 0.66)


def _shear_area(shape: SteelShape) -> float | None:
    """That which yields in shear. None where the web buckles first."""
    depth, t, root = shape.depth, shape.web_thickness, math.sqrt(shape.yield_strength / u.KSI)
    if shape.is_round:
        return shape.area / 2 if depth / t < 80 else None
    if shape.is_hollow:
        return 2 * (depth - 3 * t) * t if (depth / t - 3) * root <= 418 else None
    return depth * t if (depth - 2 * shape.flange_thickness) / t * root <= 380 else None


def confirm_service(sheet: Sheet, calc: Calculation, case: SteelCase) -> None:
    if line := case.carried.line:
        back, loads = case.distributed(line), ([case.loads.permanent], case.loads.service)
        places = []
        for index, (along, overhang) in enumerate(line.segments):
            sags = DeadAndTotal(*(back.deflection(each, index) for each in loads))
            span = along.length + overhang * along.length
            places.append(SegmentSag(index, span, sags, DeadAndTotal(0.0, 0.0)))
        _confirm_sags(sheet, calc, case.built, places)


def _confirm_sags(
    sheet: Sheet, calc: Calculation, beam: SteelBeam, places: list[SegmentSag]
) -> None:
    """Against IBC Table 1604.3. An angle that is free bends about its weak axis too."""
    free = 1.6 if beam.shape.is_angle and not beam.braced else 1.0
    flexible, totals = free * steepest(beam) / STEEL_MODULUS / beam.shape.inertia, []
    for index, (_, span, sags, supports) in enumerate(places):
        dead, total = (own * flexible + added for own, added in zip(sags, supports, strict=True))
        totals.append(total)
        for key, sag, divisor in (
            ("deflection", max(total - dead, 0.0), 360),
            ("total_deflection", total, 600 if beam.fragile else 240),
        ):
            for check in [c for c in calc.checks if c.rule.key == key][index : index + 1]:
                title, floor = check.rule.title, 0.005 * max(total, span / divisor)
                sheet.agree(title, check.demand, sag, u.LENGTH, floor=floor, quiet=True)
                sheet.agree(f"{title}: limit", check.capacity, span / divisor, u.LENGTH, quiet=True)
    confirm_values(sheet, calc, deflection=max(totals, default=0.0))


def confirm_elastic(sheet: Sheet, calc: Calculation, case: SteelCase) -> None:
    shape, back = case.built.shape, Envelopes(calc, case.loads.service)
    assert case.carried.line
    for claim in calc.claims(SteelBending):
        along = case.carried.line.segments[claim.segment].along
        moment = back.largest("moment", (1, -1), along)
        sheet.agree("Moment", claim.check.demand, moment, u.MOMENT, floor=1.0, quiet=True)
        confirm_moment(sheet, shape, 1.67 * claim.check.capacity, claim.unbraced)
    confirm_demand(sheet, calc, "shear", back.largest("shear", (1, -1)))
    safety = 1.67 if shape.is_hollow else 1.5
    confirm_shear(sheet, shape, safety * calc.worst_checks["shear"].capacity)
    confirm_joints(sheet, calc)
    _confirm_sags(sheet, calc, case.built, calc.claims(SegmentSag))
    confirm_model_sags(sheet, calc, case)


def required_checks(case: SteelCase) -> Iterator[str]:
    line = case.carried.line
    yield "shear"
    yield from (
        ["flexure", "deflection", "total_deflection"] * len(line.segments) if line else ["flexure"]
    )
    for bearing in line.supports if line else ():
        if bearing.on and bearing.kind != "steel":
            yield "bearing"
            if not (case.built.shape.is_round or case.built.shape.is_angle):
                yield "web_crippling"


def _confirm_bearings(
    sheet: Sheet, calc: Calculation, case: SteelCase, line: ContinuousBeam
) -> None:
    beam = case.built
    confirm_joints(sheet, calc)
    reactions = case.distributed(line).reactions
    seats = [index for index, bearing in enumerate(line.supports) if bearing.kind != "steel"]
    for claim, index in zip(calc.claims(Bearing), seats, strict=False):
        across = min(filter(None, (beam.shape.flange_width, line.supports[index].breadth)))
        area = _seated(beam, line, index) * across
        confirm_bearing(sheet, claim, reactions[index], area, case.loads.strength)
    for index, length, at_an_end, capacity, check in calc.claims(SteelSeat):
        force = max(0.0, *(c.maximum(reactions[index]) for c in case.loads.service))
        sheet.agree("Load on the web", check.demand, force, u.FORCE, floor=1e-2, quiet=True)
        sheet.agree("Length of a bearing", length, _seated(beam, line, index), u.LENGTH, quiet=True)
        inside = beam.depth < line.supports[index].at < line.length - beam.depth
        sheet.agree("Bearing at an end", at_an_end, not inside, u.RATIO, quiet=True)
        sheet.agree("Limit on the web", check.capacity, capacity, u.FORCE, quiet=True)


def _seated(beam: SteelBeam, line: ContinuousBeam, index: int) -> float:
    bearing = line.supports[index]
    if beam.bearing:
        return min(filter(None, (beam.bearing, bearing.width)))
    faces = bearing.at - bearing.width / 2, bearing.at + bearing.width / 2
    return min(faces[1], line.length) - max(faces[0], 0.0)
