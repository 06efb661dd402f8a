"""The reverse check for a concrete beam: its sections from its bars, its forces from its line."""

import math
from collections.abc import Iterator
from functools import partial

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import BeamLayout, PlainBeam
from rcspec.claims.sections import Bearing, FlexureClaim
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.cases import LIVE
from rcspec.model.members import Footing, SteelColumn
from rcspec.verification.beam.detailing import confirm_detailing
from rcspec.verification.beam.elastic import confirm_elastic as confirm_elastic
from rcspec.verification.beam.ends import confirm_hook_stresses
from rcspec.verification.beam.frames import confirm_frame, confirm_hand_route, hand_shear
from rcspec.verification.beam.rules import confirm_rules
from rcspec.verification.beam.sections import (
    BeamCase,
    confirm_bars,
    confirm_flange,
    confirm_outline,
    faces,
)
from rcspec.verification.beam.shear import confirm_shear
from rcspec.verification.beam.struts import confirm_struts, required_struts
from rcspec.verification.beam.torsion import confirm_torsion, confirm_torsion_details
from rcspec.verification.combiner import Factors
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections import strains
from rcspec.verification.sections.checks import confirm_demand, confirm_sections, confirm_values
from rcspec.verification.spanning import confirm_bearing, confirm_forces

_SHALLOWEST = 6.0  # below this the bars may leave a beam no effective depth


def confirm(sheet: Sheet, calc: Calculation, case: BeamCase) -> None:
    sagging, hogging, shear = confirm_forces(sheet, calc, case, case.loads.strength)
    if case.built.plain:
        _confirm_plain(sheet, calc, case, sagging, hogging)
        return
    (layout,) = calc.claims(BeamLayout)
    confirm_demand(sheet, calc, "flexure", sagging, "sagging")
    confirm_demand(sheet, calc, "flexure", hogging, "hogging")
    if calc.live == 1 and not layout.built_in:
        case.kept["faces"] = sagging > 1.0, hogging > 1.0
    confirm_bars(sheet, calc, case, layout)
    confirm_flange(sheet, calc, case, layout)
    for claim in (claim for claim in calc.claims(FlexureClaim) if claim.recorded):
        on_top = calc.values["M_neg"].value > 0 and not calc.values["M_pos"].value
        sheet.agree(
            "Face that the values describe", claim.section.hogging, on_top, u.RATIO, quiet=True
        )
    confirm_sections(sheet, calc, case)
    confirm_shear(sheet, calc, case, layout, shear)
    confirm_torsion(sheet, calc, case, layout)
    confirm_hand_route(sheet, calc, case)
    if line := case.carried.line:
        _confirm_bearings(sheet, calc, case, line)
        back = case.distributed(line)
        finds = (
            partial(find, case.loads.strength) for find in (back.sagging, back.hogging, back.shear)
        )
        confirm_struts(sheet, calc, case, *finds)


def confirm_service(sheet: Sheet, calc: Calculation, case: BeamCase) -> None:
    if case.built.plain:
        confirm_rule(sheet, calc, "reinforcement", 1.0, 0.0)
        return
    (layout,) = calc.claims(BeamLayout)
    if line := case.carried.line:
        restraint, hogging = _end_moment(case, line, layout), calc.values["M_neg"].value
        if not math.isclose(restraint, hogging, rel_tol=0.01):
            confirm_demand(sheet, calc, "end_moment", restraint * (restraint > hogging))
        # A deep lintel is too stiff to be checked for deflection.
        clears = (faces(line, along).length for along, _ in line.segments)
        checked = [c for c in clears if not layout.built_in or c > layout.deep_span]
        checked *= not _is_strap(case, line)
        confirm_present(sheet, calc, ["deflection", "long_term_deflection"] * len(checked))
        confirm_frame(sheet, calc, case, layout, hand_shear(case))
        back, loads = case.distributed(line), case.loads.strength
        confirm_hook_stresses(
            sheet, calc, case, partial(back.hogging, loads), partial(back.shear, loads)
        )
    confirm_rules(sheet, calc, case, layout)
    confirm_detailing(sheet, calc, case, layout)
    confirm_torsion_details(sheet, calc, case, layout)


def required_checks(case: BeamCase) -> Iterator[str]:
    beam, line = case.built, case.carried.line
    if beam.plain:
        return
    yield from ("flexure", "shear", "aggregate")
    sags = line and case.distributed(line).sagging(case.loads.strength) > 1.0
    if sags and beam.flange and beam.flange.width > beam.width:
        yield "flange_shear"
    for along, overhang in line.segments if line else ():
        # Every code calls a span this short deep.
        if not overhang and along.length < 2.5 * beam.depth and beam.depth > _SHALLOWEST:
            yield "deep_shear"
    if line and beam.depth > _SHALLOWEST:
        yield from required_struts(case)


def _confirm_plain(
    sheet: Sheet,
    calc: Calculation,
    case: BeamCase,
    sagging: float,
    hogging: float,
) -> None:
    ((section, rupture, modulus),) = calc.claims(PlainBeam)
    confirm_outline(sheet, section, case)
    inertia, section_modulus = strains.uncracked(section)
    below, above = (strains.uncracked(section._replace(hogging=top))[1] for top in (False, True))
    stress = max(sagging / below, hogging / above)
    sheet.agree("Tension at the face", calc.values["ft"].value, stress, u.STRESS, floor=1e-3)
    confirm_values(sheet, calc, Ig=inertia, Mcr=rupture * section_modulus, fr=rupture)
    if line := case.carried.line:
        sags = (
            case.distributed(line).deflection(case.loads.service, i)
            for i in range(len(line.segments))
        )
        confirm_values(sheet, calc, deflection=max(sags) / modulus / inertia)


def _is_strap(case: BeamCase, line: ContinuousBeam) -> bool:
    supports = (case.building.members.get(name) for each in line.supports for name in each.on)
    return any(isinstance(each, Footing) for each in supports)


def _confirm_bearings(
    sheet: Sheet, calc: Calculation, case: BeamCase, line: ContinuousBeam
) -> None:
    seats = [
        (bearing, reaction)
        for bearing, reaction in zip(line.supports, case.distributed(line).reactions, strict=True)
        if bearing.on and bearing.width and bearing.kind != "beam" and not case.built.stands_alone
    ]
    claims = calc.claims(Bearing)
    if _is_strap(case, line):
        seats = []
    sheet.agree("Bearings checked", len(claims), len(seats), u.RATIO, quiet=True)
    for claim, (bearing, reaction) in zip(claims, seats, strict=False):
        across = min(filter(None, (case.built.width, bearing.breadth)))
        for post in (case.building.members[name] for name in bearing.on):
            if isinstance(post, SteelColumn):
                across = max(across, min(case.built.width, *post.base_plate))
        confirm_bearing(sheet, claim, reaction, across * bearing.width, case.loads.strength)


def _end_moment(case: BeamCase, line: ContinuousBeam, layout: BeamLayout) -> float:
    if layout.built_in:
        return case.distributed(line._replace(fixed=(True, True))).hogging(case.loads.strength)
    spans = [along for along, overhang in line.segments if not overhang]
    moments = [0.0]
    for side in (0, -1) if spans else ():
        bearing, span = line.supports[side], spans[side]
        tied = bearing.kind != "steel" and set(bearing.on) & set(case.carried.tied_to)
        if tied and not line.fixed[side]:
            weight = max(_weight(line, span, c) for c in case.loads.strength)
            moments.append(weight * span.length / layout.end_divisors[bearing.kind == "column"])
    return max(moments)


def _weight(line: ContinuousBeam, span: Interval, factors: Factors) -> float:
    """Of all the load on a span, each line load by the mean of its two ends."""
    trains = ([0.0, *(t.force * t.wheels for t in each.trains)] for each in line.movable)
    total = LIVE.maximum.of(sum(map(max, trains)))
    for load in line.loads:
        low, high = span.nearest(load.start), span.nearest(load.end)
        if load.shape == "line" and high - low > TOLERANCE:
            total = total.plus(load.at(low).plus(load.at(high)).times((high - low) / 2))
        elif load.shape == "point" and min(low - span.low, span.high - high) >= TOLERANCE:
            total = total.plus(load.first)
    return factors.maximum(total)
