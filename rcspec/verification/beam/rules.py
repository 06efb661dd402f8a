"""The reverse check of the rules on a beam's bars: their amount, spacing, fit and cover."""

import math
from collections.abc import Iterator

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import BarLimit, BeamLayout, ShearZone, StemLimit
from rcspec.claims.details import CrackControl
from rcspec.claims.sections import FlexureClaim, OneWayShear
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import TOLERANCE
from rcspec.model.bars import NO_BARS, BareArea, Spaced
from rcspec.model.members import Beam
from rcspec.verification.beam.sections import (
    BeamCase,
    inset,
    least_cover,
    rows,
    steel,
    to_centroid,
)
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections import strains
from rcspec.verification.sections.details import confirm_check

_SKIN_DEPTH = 36.0
_WEB_RATIOS = 0.0015, 0.0025  # of a deep span, in one edition or another
_FACES = (False, "bottom"), (True, "top")


def confirm_rules(sheet: Sheet, calc: Calculation, case: BeamCase, layout: BeamLayout) -> None:
    """On either route, once its forces are confirmed."""
    beam, line = case.built, case.carried.line
    _confirm_fit(sheet, calc, beam, layout)
    whole = [c for c in calc.claims(FlexureClaim) if c.check.rule.key != "flexure_past_bend"]
    for top, face in _FACES:
        bent = [c for c in whole if c.section.hogging == top and c.check.demand]
        if bent:
            determinate = not line or len(line.supports) + sum(line.fixed) <= 2
            worst = max(bent, key=lambda claim: claim.check.demand)
            _confirm_minimum(sheet, calc, worst, face, determinate=determinate)
    for limit in calc.claims(BarLimit):
        confirm_check(sheet, calc, limit.check, *_as_built(calc, beam, limit))
        is_skin = limit.key == "side_bars" and beam.depth > _SKIN_DEPTH
        if limit.check.rule.key == "web_steel" and not is_skin:
            areas = (ratio * beam.width for ratio in _WEB_RATIOS)
            nearest = min(areas, key=lambda area: abs(area - limit.figure))
            sheet.agree("Least web steel", limit.figure, nearest, u.AREA_PER_WIDTH, quiet=True)
    confirm_present(sheet, calc, set(_required(calc, case, layout)))
    confirm_present(sheet, calc, _required_web(calc, case, layout))
    if (
        isinstance(across := beam.bars.get("flange_bars"), Spaced)
        and "flange_bars" in calc.worst_checks
    ):
        widest = min(5 * whole[0].section.flange_thickness, 18.0)
        confirm_rule(sheet, calc, "bar_spacing", across.spacing, widest)
    if beam.cover is not None:
        # The metric edition rounds its covers down.
        needed = least_cover(beam, layout)
        confirm_rule(sheet, calc, "cover", needed, beam.cover, band=(0.995, 1.02))
    if line and not (case.carried.slab or layout.built_in or calc.by == "elastic"):
        face_width = beam.width + (0.0 if calc.values["M_neg"].value else sum(layout.overhangs))
        longest = max(along.length for along, _ in line.segments)
        confirm_rule(sheet, calc, "lateral_support", longest, 50 * face_width)


def _required(calc: Calculation, case: BeamCase, layout: BeamLayout) -> Iterator[str]:
    """The rules that the beam's forces call for, once those forces are confirmed."""
    beam = case.built
    for (top, _), name in zip(_FACES, ("M_pos", "M_neg"), strict=True):
        if calc.by == "tributary" and calc.values[name].value > 1 and rows(beam, layout, top=top):
            yield from ["crack_control"] if beam.depth > to_centroid(beam, layout, top=top) else ()
    if any(claim.section.compression_area for claim in calc.claims(FlexureClaim)):
        yield "compression_ties"
    for section, web, _, limits, check, *_ in calc.claims(OneWayShear):
        cracking = max(limits.concrete, 2 * math.sqrt(section.concrete.strength))
        if not (web.area or web.bent_area):
            yield "minimum_stirrups"
        elif web.area and check.demand > cracking * section.width * section.d:
            yield "stirrup_spacing"
    if layout.built_in:
        yield from ["development"] if rows(beam, layout, top=False) else ()
    else:
        yield from _required_of_a_beam(calc, case, layout)


def _required_web(calc: Calculation, case: BeamCase, layout: BeamLayout) -> Iterator[str]:
    """A deep span has a grid of bars: not a lintel that needs no stirrups, or by the IRC."""
    shears = [c.check.demand for c in calc.claims(StemLimit) if c.segment is not None]
    is_waived = case.building.basis.residential or max(shears, default=0) < 1.001 * layout.unaided
    for key in ("stirrups", "side_bars") if shears and not (layout.built_in and is_waived) else ():
        yield "web_steel"
        yield from ["web_spacing"] * isinstance(case.built.bars.get(key), Spaced)


def _required_of_a_beam(calc: Calculation, case: BeamCase, layout: BeamLayout) -> Iterator[str]:
    """Those that a lintel may go without."""
    beam, line = case.built, case.carried.line
    tall = beam.depth > _SKIN_DEPTH + TOLERANCE
    if tall and not steel(beam, "side_bars"):
        yield "web_steel"
    if tall and isinstance(beam.bars.get("side_bars"), Spaced):
        yield "web_spacing"
    if line and line.fixed[0] and line.supports[0].on and rows(beam, layout, top=True):
        yield "development"
    # In the elastic model the other beam may hold this one up, and need no hangers.
    is_hung = calc.by == "tributary" and isinstance(beam.bars.get("stirrups"), Spaced)
    for load in line.loads if line and is_hung else ():
        hung = case.building.members.get(load.origin.member)
        if isinstance(hung, Beam) and load.shape == "point" and load.first.dead > 0:
            soffit = (hung.level or 0.0) - hung.depth
            if soffit < (beam.level or 0.0) - TOLERANCE and not beam.rake:
                yield "hanger_steel"


def _confirm_fit(sheet: Sheet, calc: Calculation, beam: Beam, layout: BeamLayout) -> None:
    edge, stacks = inset(beam, layout), []
    room = beam.width - 2 * edge
    for top, face in _FACES:
        if not (laid := rows(beam, layout, top=top)):
            continue
        stacks.append(laid[-1][0] + laid[-1][1][0].diameter)
        outer = [size.diameter for size in laid[0][1]]
        needed = sum(each + layout.gaps[top] for each in outer) - layout.gaps[top]
        confirm_rule(sheet, calc, "clear_spacing", needed, max(room, 0.0), face)
        pitch = (room - outer[0]) / (len(outer) - 1) if outer[1:] else beam.width
        for claim in (c for c in calc.claims(CrackControl) if c.section.hogging == top):
            sheet.agree("Spacing of the outer bars", claim.spacing, pitch, u.LENGTH, quiet=True)
    if stacks:
        needed = sum(stacks) + (layout.layer_gap if stacks[1:] else edge)
        confirm_rule(sheet, calc, "bar_fit", needed, beam.depth, "")
    if any(isinstance(bars, BareArea) for bars in beam.bars.values()):
        area, densest = steel(beam, "bottom") + steel(beam, "top"), 0.08 * beam.width * beam.depth
        confirm_rule(sheet, calc, "bar_fit", area, densest, "as an area")


def _confirm_minimum(
    sheet: Sheet, calc: Calculation, claim: FlexureClaim, face: str, *, determinate: bool
) -> None:
    """The code's least pull on the stem; or less steel, of which 3/4 carries the moment."""
    section, width = claim.section, claim.section.width
    if determinate and section.hogging and section.is_flanged:
        width = min(section.flange_width, 2 * width)
    pull = max(3 * math.sqrt(section.concrete.strength), 200) * width * section.d
    least: float | None = pull / section.yield_strength
    for check in (c for c in calc.checks if (c.rule.key, c.where) == ("minimum_steel", face)):
        if least and 0 < section.steel_area < 0.995 * least <= check.demand:
            carried = strains.moment_capacity(
                section._replace(steel_area=0.75 * least), claim.limits
            )
            what = "Moment that asks for all the least steel"
            sheet.agree(what, claim.check.demand, carried, u.MOMENT, band=(0.0, 1.03), quiet=True)
        elif least and check.demand < 0.995 * least:
            reduced, least = section._replace(steel_area=0.75 * check.demand), None
            carried = strains.moment_capacity(reduced, claim.limits)
            what, band = "Moment that 3/4 of the least steel carries", (0.97, 1.03)
            sheet.agree(what, claim.check.demand, carried, u.MOMENT, band=band, floor=1, quiet=True)
    confirm_rule(sheet, calc, "minimum_steel", least, section.steel_area, face)


def _as_built(calc: Calculation, beam: Beam, limit: BarLimit) -> tuple[float, float]:
    """The demand and the capacity: one is measured, and the other is the code's figure."""
    key, figure, check = limit
    bars = beam.bars.get(key, beam.bars["stirrups"] if key == "stirrups_middle" else NO_BARS)
    spacing, legs = 1.0, 1  # of steel that is given as an area
    if isinstance(bars, Spaced):
        spacing, legs = bars.spacing, 2 if key == "side_bars" else bars.legs
    per_length = legs * bars.area_in(1.0)
    if check.dimension == u.FORCE:
        zones = (zone for zone in calc.claims(ShearZone) if zone.check.where == check.where)
        return next(zones).check.demand, figure
    if check.dimension == u.AREA:
        return figure, per_length * spacing
    if check.dimension == u.AREA_PER_WIDTH:
        return figure, per_length
    if check.where == "size":
        return figure, bars.diameter
    return spacing if per_length else beam.depth, figure
