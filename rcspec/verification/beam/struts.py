"""The reverse check of strut and tie: each node is set out by its corners."""

import math
from collections.abc import Callable, Iterator

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import StrutAndTie
from rcspec.claims.sections import OneWayShear
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import Interval, between
from rcspec.model.bars import NO_BARS, Spaced
from rcspec.verification.beam.sections import BeamCase, faces, steel
from rcspec.verification.sections.details import confirm_check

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
        run = min(region.span / (1 + two), arm / _FLATTEST)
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
