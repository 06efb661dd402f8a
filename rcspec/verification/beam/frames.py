"""The reverse check of a beam under wind and earthquake, and of a frame's detailing."""

from collections.abc import Callable, Sequence

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import BeamLayout, ShearZone, Swayed
from rcspec.claims.sections import FlexureClaim, OneWayShear, Section
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import SwaySpan
from rcspec.geometry.plan import Interval
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.model.bars import Spaced
from rcspec.verification.beam.sections import BeamCase, faces, rows, steel, to_centroid
from rcspec.verification.combiner import Factors
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections import strains
from rcspec.verification.sections.details import confirm_check

Shear = Callable[[Sequence[Factors], Interval], float]


def lateral_loads(case: BeamCase, sway: Sequence[SwaySpan]) -> list[Factors]:
    every = (*case.loads.strength, *case.loads.counteracting)
    return [c for c in every if sway or c[WIND] or c[EARTHQUAKE]]


def confirm_swayed(sheet: Sheet, calc: Calculation, moments: Sequence[float]) -> None:
    """`moments` are the largest sagging and hogging. A face with no such check is far from both."""
    flexures = calc.claims(FlexureClaim)
    for top, moment in zip((False, True), moments, strict=True):
        claims = [claim for claim in calc.claims(Swayed) if claim.section.hogging == top]
        for section, tension, check in claims:
            capacity = strains.moment_capacity(section, flexures[0].limits)
            confirm_check(sheet, calc, check, moment + tension * section.d / 2, capacity)
        if not claims:
            outline = flexures[0].section._replace(hogging=top)
            uncracked = 5 * outline.concrete.strength**0.5 * strains.uncracked(outline)[1]
            checked = [c.check.demand for c in flexures if c.section.hogging == top]
            covered = max([1.12 * uncracked, *(demand / 0.8 for demand in checked)])
            sheet.agree(
                "Moment that is left out", covered, moment, u.MOMENT, band=(0, 1), quiet=True
            )


def confirm_hand_route(sheet: Sheet, calc: Calculation, case: BeamCase) -> None:
    line, sway = case.carried.line, case.carried.lateral.spans
    if not (line and (loads := lateral_loads(case, sway))):
        return
    back = case.distributed(line)
    moments = [back.sagging(loads), back.hogging(loads)]
    for span, eighth in ((span, eighth) for span in sway for eighth in range(9)):
        own = back.moment_at(span.start + eighth * (span.end - span.start) / 8, before=eighth == 8)
        for end, share in zip(span.moments, (8 - eighth, eighth), strict=True):
            both = own.plus(end.times(share / 8))
            for top in (False, True):
                moments[top] = max(moments[top], *(c.maximum(both, 1 - 2 * top) for c in loads))
    confirm_swayed(sheet, calc, moments)
    for zone in calc.claims(ShearZone) if sway else ():
        shear = max(hand_shear(case)(loads, part) for part in zone.intervals)
        confirm_rule(sheet, calc, "shear_lateral", shear, zone.check.capacity, zone.check.where)


def hand_shear(case: BeamCase) -> Shear:
    assert case.carried.line
    back, sway = case.distributed(case.carried.line), case.carried.lateral.spans

    def shear(loads: Sequence[Factors], part: Interval) -> float:
        added = [each.shear for each in sway if each.start <= part.middle <= each.end][:1]
        return max(back.shear([c], part) + sum(map(c.magnitude, added)) for c in loads)

    return shear


def confirm_frame(
    sheet: Sheet, calc: Calculation, case: BeamCase, layout: BeamLayout, shear: Shear
) -> None:
    beam, line, earthquake = case.built, case.carried.line, case.building.basis.earthquake
    if not (line and earthquake and earthquake.system.endswith("frames")):
        return
    if not any(each.kind == "column" and each.on for each in line.supports):
        return
    limits, outline = calc.claims(FlexureClaim)[0].limits, calc.claims(FlexureClaim)[0].section
    laid, sections = [], list[Section]()
    for top, face in ((False, "bottom"), (True, "top")):
        own = [size.diameter for _, row in rows(beam, layout, top=top) for size in row]
        if own or not steel(beam, face):
            confirm_rule(sheet, calc, "frame_bars", 2, len(own), f"{face} bars")
        d = beam.d or max(beam.depth - to_centroid(beam, layout, top=top), 0.0)
        sections.append(
            outline._replace(d=d, steel_area=steel(beam, face), hogging=top, compression_area=0.0)
        )
        laid += own
    if earthquake.system != "intermediate-frames":
        return
    below, above = (strains.moment_capacity(section, limits) for section in sections)
    confirm_rule(sheet, calc, "frame_bars", above / 3, below, "bottom strength")
    confirm_rule(sheet, calc, "frame_bars", below / 5, above, "top strength")
    d, hoops = calc.claims(OneWayShear)[0].section.d, beam.bars.get("stirrups")
    if isinstance(hoops, Spaced):
        size = max(hoops.diameter, beam.bars.get("stirrups_middle", hoops).diameter)
        widest = min(d / 4, 8 * min(laid, default=1.0), 24 * size, 12.0)
        confirm_rule(sheet, calc, "frame_hoops", hoops.spacing, widest, "ends")
    confirm_present(sheet, calc, ["frame_hoops"])
    clears = [faces(line, along) for along, overhang in line.segments if not overhang]
    for zone in (zone for zone in calc.claims(ShearZone) if zone.key == "stirrups_middle"):
        confirm_rule(sheet, calc, "frame_hoops", None, d / 2, "mid-span")
        gap = min(
            abs(at - face) for part in zone.intervals for at in part for c in clears for face in c
        )
        band = (0.999, 1e9)
        sheet.agree("Length of close hoops", 2 * beam.depth, gap, u.LENGTH, band=band, quiet=True)
    is_shaken = any(c[EARTHQUAKE] for c in case.loads.strength)
    if is_shaken and clears and case.loads.strength[0].dead > 1:
        yielding = sum(
            strains.at_capacity(s, limits)[0].couple for s in sections if s.is_reinforced
        )
        _confirm_shear(sheet, calc, case, shear, yielding / min(c.length for c in clears))


def _confirm_shear(
    sheet: Sheet, calc: Calculation, case: BeamCase, shear: Shear, yielding: float
) -> None:
    shaken = [c for c in lateral_loads(case, ()) if c[EARTHQUAKE]]
    still, twice = (
        [Factors(c.name, {**c.factors, EARTHQUAKE: by * c[EARTHQUAKE]}) for c in shaken]
        for by in (0, 2)
    )
    for zone in calc.claims(ShearZone):
        gravity, doubled = (max(shear(each, p) for p in zone.intervals) for each in (still, twice))
        demand = min(gravity + yielding, doubled)
        confirm_rule(sheet, calc, "frame_shear", demand, None, zone.check.where)
