"""That the sections which were checked are those of the beam as it is built."""

import math

from rcspec import units as u
from rcspec.calc.sheet import Sheet, Step
from rcspec.claims.beams import BeamLayout, StemLimit, StrutAndTie, Swayed, Tie
from rcspec.claims.sections import Deflection, FlexureClaim, OneWayShear, Section
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import BeamLoads, ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, Interval, same
from rcspec.model.bars import NO_BARS, BarSize, Counted
from rcspec.model.members import Beam
from rcspec.verification.case import MemberCase
from rcspec.verification.sections.checks import steel_across

BeamCase = MemberCase[Beam, BeamLoads]


def steel(beam: Beam, key: str) -> float:
    return steel_across(beam.bars.get(key, NO_BARS), beam.width)


def faces(line: ContinuousBeam, along: Interval) -> Interval:
    inside = [along.low, along.high]
    for bearing in line.supports:
        if abs(bearing.at - along.low) <= TOLERANCE:
            inside[0] += bearing.width / 2
        if abs(bearing.at - along.high) <= TOLERANCE:
            inside[1] -= bearing.width / 2
    return Interval(*inside) if inside[1] - inside[0] > 10 * TOLERANCE else along


def _stirrup(beam: Beam) -> float:
    return max(beam.bars.get(key, NO_BARS).diameter for key in ("stirrups", "stirrups_middle"))


def least_cover(beam: Beam, layout: BeamLayout) -> float:
    return max(layout.covers[0], layout.covers[1] - _stirrup(beam))


def clear_cover(beam: Beam, layout: BeamLayout) -> float:
    return least_cover(beam, layout) if beam.cover is None else beam.cover


def inset(beam: Beam, layout: BeamLayout) -> float:
    """From a face to the inside of the stirrups."""
    return clear_cover(beam, layout) + _stirrup(beam)


def rows(beam: Beam, layout: BeamLayout, *, top: bool) -> list[tuple[float, list[BarSize]]]:
    """Each layer, with its distance from the face, by setting the bars out one by one."""
    bars, edge = beam.bars.get("top" if top else "bottom", NO_BARS), inset(beam, layout)
    groups = bars.groups if isinstance(bars, Counted) else ()
    found: list[tuple[float, list[BarSize]]] = []
    x = math.inf
    for count, size in sorted(groups, key=lambda group: group[1].diameter, reverse=True):
        for _ in range(count):
            if x + size.diameter > beam.width - edge + 1e-9:
                ceiling = (floor + row[0].diameter + layout.layer_gap for floor, row in found)
                found.append((max(ceiling, default=edge), []))
                x = edge
            found[-1][1].append(size)
            x += size.diameter + layout.gaps[top]
    return found


def to_centroid(beam: Beam, layout: BeamLayout, *, top: bool) -> float:
    """From a face to the centroid of its bars."""
    key, laid = "top" if top else "bottom", rows(beam, layout, top=top)
    if not laid:
        return inset(beam, layout) + beam.bars.get(key, NO_BARS).diameter / 2
    moments = (size.area * (floor + size.diameter / 2) for floor, row in laid for size in row)
    return sum(moments) / steel(beam, key)


def confirm_bars(sheet: Sheet, calc: Calculation, case: BeamCase, layout: BeamLayout) -> None:
    beam, flexures = case.built, calc.claims(FlexureClaim)
    others = (
        calc.claims(OneWayShear),
        calc.claims(Tie),
        calc.claims(Swayed),
        calc.claims(StrutAndTie),
        calc.claims(StemLimit),
        calc.claims(Deflection),
    )
    sections = {claim.section: 0.0 for claims in others for claim in claims}
    for claim in flexures:
        bent = claim.check.rule.key == "flexure_past_bend"
        sections[claim.section] = steel(beam, "bent_up") if bent else 0.0
        if claim.check.rule.key == "flexure":
            on_top = claim.check.where == "hogging"
            sheet.agree("Face in tension", claim.section.hogging, on_top, u.RATIO, quiet=True)
    by_steel = any(claim.limits.by_steel for claim in calc.claims(OneWayShear))
    for section, bent_area in sections.items():
        top = section.hogging
        confirm_outline(sheet, section, case, sum(layout.overhangs))
        depth = beam.d or max(beam.depth - to_centroid(beam, layout, top=top), 0.0)
        sheet.agree("Effective depth", section.d, depth, u.LENGTH, quiet=True)
        area = steel(beam, "top" if top else "bottom") - bent_area
        # Shear may count the lighter face's steel at the shallower face's depth.
        in_shear_alone = by_steel and all(claim.section != section for claim in flexures)
        if in_shear_alone and section.steel_area < area:
            area = steel(beam, "bottom" if top else "top")
        sheet.agree("Tension steel", section.steel_area, area, u.AREA, quiet=True)
        strength = beam.steel.yield_strength
        sheet.agree("Yield strength", section.yield_strength, strength, u.STRESS, quiet=True)
        if section.compression_area:
            _confirm_compression(sheet, section, beam, layout)


def confirm_flange(sheet: Sheet, calc: Calculation, case: BeamCase, layout: BeamLayout) -> None:
    """That the code's printed rule for the flange was given this beam's sizes."""
    beam, slab, line = case.built, case.carried.slab, case.carried.line
    if beam.flange:
        wider = max(beam.flange.width - beam.width, 0.0)
        sheet.agree("Flange on one side", 2 * max(layout.overhangs), wider, u.LENGTH, quiet=True)
    elif not slab:
        sheet.agree("Flange with no slab", sum(layout.overhangs), 0.0, u.LENGTH, quiet=True)
    if beam.flange or calc.silent or not (slab and line):
        return
    spans = [along for along, overhang in line.segments if not overhang]
    steps = [s for s in calc.lines if isinstance(s, Step) and s.formula.symbol == "b_o"]
    sides = sorted(slab.reach)[min(slab.reach) < slab.thickness :] if spans else []
    width = 0.0
    for reach in sides:
        known = {"h_f": slab.thickness, "b_w": beam.width, "s_half": reach}
        known["l"] = min(span.length for span in spans)
        known["l_n"] = min(faces(line, span).length for span in spans)
        fitting = (s for s in steps if all(same(s.arguments[n], known[n]) for n in s.arguments))
        width += next((max(step.value, 0.0) for step in fitting), math.nan)
    sheet.agree("Flange beside the stem", sum(layout.overhangs), width, u.LENGTH, quiet=True)


def _confirm_compression(sheet: Sheet, section: Section, beam: Beam, layout: BeamLayout) -> None:
    top = not section.hogging
    area = steel(beam, "top") if top else steel(beam, "bottom") - steel(beam, "bent_up")
    sheet.agree("Compression steel", section.compression_area, area, u.AREA, quiet=True)
    if section.d_comp != beam.d_comp:
        depth = to_centroid(beam, layout, top=top)
        sheet.agree("Depth of the compression steel", section.d_comp, depth, u.LENGTH, quiet=True)


def confirm_outline(
    sheet: Sheet,
    section: Section,
    case: BeamCase,
    overhangs: float | None = None,
) -> None:
    """`overhangs` is the code's width of slab beside the stem."""
    beam, slab = case.built, case.carried.slab
    strength = min(beam.concrete.strength, slab.strength) if slab else beam.concrete.strength
    beside = max(section.flange_width - section.width, 0.0)
    width = thickness = 0.0
    if beam.flange:
        width, thickness = max(beam.flange.width - beam.width, 0.0), beam.flange.thickness
    elif slab:
        width = min(beside if overhangs is None else overhangs, sum(slab.reach))
        thickness = slab.thickness
    flange = width * min(thickness, beam.depth)
    sheet.agree("Width", section.width, beam.width, u.LENGTH, quiet=True)
    sheet.agree("Depth", section.height, beam.depth, u.LENGTH, quiet=True)
    sheet.agree("Flange", beside * section.flange_thickness, flange, u.AREA, quiet=True)
    sheet.agree("Strength of concrete", section.concrete.strength, strength, u.STRESS, quiet=True)
