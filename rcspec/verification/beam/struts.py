"""The reverse check of strut and tie: each node is set out by its corners."""

import math
from collections.abc import Callable, Iterator

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import StrutAndTie, StrutRegion
from rcspec.claims.sections import OneWayShear
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import TOLERANCE, Interval, between, same
from rcspec.model.bars import NO_BARS, Spaced
from rcspec.model.members import Wall
from rcspec.verification.beam.sections import BeamCase, faces, steel
from rcspec.verification.sections.details import confirm_check
from rcspec.verification.takedown.compare import agree_that

Largest = Callable[[Interval], float]
_FLATTEST = math.tan(math.radians(25))


def confirm_struts(
    sheet: Sheet,
    calc: Calculation,
    case: BeamCase,
    sagging: Largest,
    hogging: Largest,
    shear: Largest,
) -> None:
    beam, line = case.built, case.carried.line
    for claim in calc.claims(StrutAndTie):
        assert line
        region, stem, arm = claim[:3]
        force, moments = shear(region.sheared), (sagging(region.within), hogging(region.within))
        two = region.point_load and arm / region.span < _FLATTEST
        run = run_of(claim)
        if calc.live == 1:
            _confirm_region(sheet, case, region, stem.d, (sagging, hogging, shear))
        sheet.agree("Lever arm", stem.d, arm, u.LENGTH, band=(0.0, 0.901), quiet=True)
        _confirm_factor(sheet, case, claim, force, arm / run)
        _confirm_nodes(sheet, calc, case, claim, force, moments, run)
        tension = -calc.claims(OneWayShear)[0].axial
        for check, moment, key in zip(claim[-3:], moments, ("bottom", "top"), strict=False):
            if check:
                area = steel(beam, key) - (key == "bottom") * steel(beam, "bent_up")
                confirm_check(
                    sheet, calc, check, moment + tension * arm / 2, area * claim.stress * arm
                )
        sheet.agree("Stirrups as a tie", claim.stirrups is not None, two, u.RATIO, quiet=True)
        if claim.stirrups:
            # Each fan spreads 25° from the vertical.
            length, stress = region.span - 2 * arm * _FLATTEST, claim.stress
            stress *= min(60_000 / stem.yield_strength, 1.0) if claim.phi == 0.75 else 1.0
            confirm_check(
                sheet, calc, claim.stirrups, force, _web(case, "stirrups") * length * stress
            )


def run_of(claim: StrutAndTie) -> float:
    """The level length of a strut. A shear span too long for one has two."""
    region, longest = claim.region, claim.arm / _FLATTEST
    return min(region.span / (1 + (region.point_load and region.span > longest)), longest)


def _confirm_region(
    sheet: Sheet, case: BeamCase, region: StrutRegion, d: float, finds: tuple[Largest, ...]
) -> None:
    """The shear span is the arm, about the support, of the loads that the strut carries."""
    (sagging, hogging, shear), line, side = finds, case.carried.line, region.side
    assert line
    (along, overhang), way = line.segments[region.segment], 1 - 2 * side
    clear, centre = faces(line, along), along[side]
    index, support = next((i, b) for i, b in enumerate(line.supports) if same(b.at, centre))
    beyond = (line.length - centre if side else centre) - support.width / 2
    runs_on = overhang or index != (len(line.supports) - 1) * side or beyond > TOLERANCE
    held, hung = runs_on or line.fixed[side], support.kind == "beam"
    agree_that(sheet, "How a strut is supported", (region.held, region.hung) == (held, hung))
    seats = [support.width]
    if isinstance(wall := case.building.members.get(case.built.id), Wall):
        holes = (hole.along for hole in wall.openings if same(hole.width, line.length))
        seats = [min(wall.length - h.high if side else h.low, line.length / 5) for h in holes]
    seat = min(seats, key=lambda each: abs(each - region.seat))
    sheet.agree("Seat of a strut", region.seat, seat, u.LENGTH, quiet=True)
    face = clear[side]
    if region.point_load:
        near = between(face, clear.nearest(face + 2 * way * case.built.depth))
        loads = [p for p in line.loads if p.end >= near.low and p.start <= near.high]
        points = [p for p in loads if p.shape == "point" and near.holds(p.start, -2 * TOLERANCE)]
        if any(p not in points and p.end - p.start < d for p in loads):
            return  # a short patch, or a load at the very edge, may count or not
        forces = [max(0.0, *(c.maximum(p.first) for c in case.loads.strength)) for p in points]
        moment = sum(way * (p.start - centre) * f for p, f in zip(points, forces, strict=True))
        span = moment / (sum(forces) or math.nan)
        pressed = min((p.bearing or case.built.width for p in points), default=0.0)
    else:
        lifted = hogging(between(centre, face + way))
        moment = max(sagging(along) + lifted, hogging(along))
        span = pressed = min(moment / shear(between(face, face + way)), along.length / 2)
    sheet.agree("Shear span", region.span, max(span, 1.0), u.LENGTH, floor=0.02, quiet=True)
    sheet.agree("Length under the load", region.pressed, pressed, u.LENGTH, floor=0.02, quiet=True)


def _web(case: BeamCase, key: str) -> float:
    """For a unit of length."""
    bars = case.built.bars.get(key, NO_BARS)
    count = 1 if not isinstance(bars, Spaced) else bars.legs if key == "stirrups" else 2
    return count * bars.area_in(1.0)


def _confirm_factor(
    sheet: Sheet, case: BeamCase, claim: StrutAndTie, shear: float, slope: float
) -> None:
    """A strut that counts as whole has web steel, or too little stress to split."""
    stem = claim.section
    if (
        claim.beta > 0.4
        and min(_web(case, k) for k in ("stirrups", "side_bars")) < 0.00249 * stem.width
    ):
        stress = shear / (claim.phi * stem.width * stem.d * slope)
        limit = 5 * math.sqrt(stem.concrete.strength * min(20 / (10 + stem.d), 1.0))
        sheet.agree("Splitting of a strut", limit, stress, u.STRESS, band=(0, 1.005), quiet=True)
    if claim.beta <= 0.4:
        stress = shear / (claim.phi * stem.width * stem.d * slope)
        # Of the lightest concrete, and with no gain past 10,000 psi.
        limit = 3.75 * math.sqrt(min(stem.concrete.strength, 1e4) * min(20 / (10 + stem.d), 1.0))
        sheet.agree("A strut that may split", stress, limit, u.STRESS, band=(0, 1.005), quiet=True)
    sheet.agree(
        "Factor on a strut", 0.75, max(claim.beta, claim.phi), u.RATIO, band=(0, 1), quiet=True
    )


def _confirm_nodes(
    sheet: Sheet,
    calc: Calculation,
    case: BeamCase,
    claim: StrutAndTie,
    shear: float,
    moments: tuple[float, float],
    run: float,
) -> None:
    region, stem, arm = claim[:3]
    assert case.carried.line
    overhang, length = case.carried.line.segments[region.segment].overhang, math.hypot(run, arm)
    usable = claim.phi * 0.85 * stem.concrete.strength
    sheet.agree("Nodes of a strut", len(claim.nodes), 1 + bool(region.seat), u.RATIO, quiet=True)
    for node in claim.nodes:
        anchors = not region.held if node.at_support else overhang
        depth = 2 * (stem.height - stem.d) if anchors else min(2 * (stem.d - arm), arm)
        seat = region.seat if node.at_support else region.pressed
        beta = (0.6 if region.hung else 0.8) if node.at_support else 0.8 if region.held else 1.0
        # The node's sloping face, projected square to the strut.
        across = abs(seat * arm + depth * run) / length
        capacity = usable * min(beta, claim.beta) * stem.width * across
        confirm_check(sheet, calc, node.strut, shear * length / arm, capacity)
        confirm_check(sheet, calc, node.bearing, shear, usable * beta * stem.width * seat)
        area = stem.width * depth
        if not (node.at_support or overhang):
            area += max(stem.flange_width - stem.width, 0) * min(stem.flange_thickness, depth)
        moment = moments[region.held if node.at_support else overhang] * bool(node.back.demand)
        confirm_check(sheet, calc, node.back, moment / arm, usable * beta * area)


def required_struts(case: BeamCase) -> Iterator[str]:
    """Where one point load within twice the depth of a face gives most of its shear."""
    line, loads = case.carried.line, case.loads.strength
    assert line
    for along, _ in line.segments:
        clear = faces(line, along)
        for end, face, way in zip(along, clear, (1, -1), strict=True):
            near = between(face + way, clear.nearest(face + way * (2 * case.built.depth - 1)))
            points = [
                p.first for p in line.loads if p.shape == "point" and near.holds(p.start, -0.5)
            ]
            if points and any(abs(bearing.at - end) < 0.01 for bearing in line.supports):
                shear = case.distributed(line).shear(loads, between(face, face + way))
                if max(c.maximum(p) for c in loads for p in points) > shear / 2 > 0:
                    yield "strut"
