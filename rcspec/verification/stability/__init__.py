"""The reverse check of stability: from each factor of safety to the earth that would use it up."""

import math
from collections.abc import Mapping
from itertools import pairwise

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Check, Sheet, words
from rcspec.claims.stability import BasePressure, FootingOverlap, SoilBalance, Stability
from rcspec.findings.member import Calculation, Reverse
from rcspec.forces.member_loads import MemberLoads, WallLoads
from rcspec.geometry.plan import TOLERANCE, Interval, distinct
from rcspec.loads.cases import EARTH
from rcspec.model.building import Building
from rcspec.model.members import GroundSlab, Wall
from rcspec.verification.combiner import LoadTable
from rcspec.verification.stability.balance import confirm_balance
from rcspec.verification.stability.body import SIDES, SLIGHT, Body
from rcspec.verification.stability.footing_overlap import confirm_overlap
from rcspec.verification.stability.required import confirm_required

_SAFETY_FACTOR = 1.5  # IBC 1807.2.3


@formula("R", says="Resistance, from the factor of safety")
def force_resisted(FS: u.Ratio, F: u.Force) -> u.Force:
    return FS * F


@formula("M_r", says="Resisting moment, from the factor of safety")
def moment_resisted(FS: u.Ratio, M_o: u.Moment) -> u.Moment:
    return FS * M_o


def confirm_stability(
    calc: Calculation,
    building: Building,
    carried: Mapping[str, MemberLoads],
    loads: LoadTable,
) -> Reverse | None:
    claims, sheet = calc.claims(Stability), Sheet(calc.clauses)
    confirm_required(sheet, calc, building, carried)
    for balance in calc.claims(SoilBalance):
        confirm_balance(sheet, balance, building, carried)
    for overlap in calc.claims(FootingOverlap):
        confirm_overlap(sheet, overlap, building)
    if not claims:
        said = words("The pressures on the soil return the loads.")
        return Reverse(sheet, said) if sheet.agreements else None
    for claim in claims:
        body = Body(claim.members, building, carried)
        says = "Concrete and soil, block by block"
        sheet.given("W", body.weight, u.FORCE, says)
        _flotation(sheet, body, _keyed(sheet, claim, "flotation", int(bool(body.lifts))))
        _sliding(sheet, body, claim)
        _overturning(sheet, body, claim)
        _soil(sheet, body, claim)
        _bracing(
            sheet,
            body,
            claim,
            max(each[EARTH] for each in loads.strength),
        )
    checks = [check for claim in claims for check in claim.checks]
    for check in (check for check in checks if check.dimension == u.RATIO):
        sheet.agree("Factor of safety required", check.demand, _SAFETY_FACTOR, u.RATIO, quiet=True)
    for name, (value, _) in calc.values.items():
        if factors := [check.capacity for check in checks if f"FS_{check.rule.key}" == name]:
            sheet.agree(name, value, min(factors), u.RATIO, quiet=True)
    least = min((c.capacity for c in checks if c.dimension == u.RATIO), default=None)
    if least is None:
        return Reverse(sheet, words("The earth on opposite sides is in balance."))
    sentence = "The building would first move under {} times its earth and groundwater."
    return Reverse(sheet, words(sentence, f"{int(least * 100) / 100:.2f}"))


def _keyed(sheet: Sheet, claim: Stability, key: str, expected: int) -> list[Check]:
    checks = [check for check in claim.checks if check.rule.key == key]
    sheet.agree(f"Checks of {key}", len(checks), expected, u.RATIO, quiet=True)
    return checks


def _flotation(sheet: Sheet, body: Body, checks: list[Check]) -> None:
    for check in checks:
        lifted = sheet.let(force_resisted, check.capacity, body.uplift)
        sheet.agree("The uplift that floats it is its weight", lifted, body.weight, u.FORCE)


def _sliding(sheet: Sheet, body: Body, claim: Stability) -> None:
    net = [0.0, 0.0]
    for side, thrust in body.thrusts.items():
        index = SIDES[side][0]
        net[index] = max(net[index], thrust.force if thrust.force > SLIGHT else 0.0)
    for check in _keyed(sheet, claim, "sliding", int(any(net)))[: any(net)]:
        held = (body.soil.friction or 0.0) * max(body.weight - body.uplift, 0.0)
        held += body.passive([index for index in (0, 1) if net[index]])
        moving = sheet.let(force_resisted, check.capacity, math.hypot(*net))
        sheet.agree("The thrust at the limit is the sliding resistance", moving, held, u.FORCE)


def _overturning(sheet: Sheet, body: Body, claim: Stability) -> None:
    sides = sorted((s for s, t in body.thrusts.items() if t.moment > SLIGHT), key=SIDES.__getitem__)
    for check, side in zip(_keyed(sheet, claim, "overturning", len(sides)), sides, strict=False):
        index, sense = SIDES[side]
        ends = [body.along(at, index) for sole in body.soles.values() for at in sole.outline]
        pivot = max(ends) if sense > 0 else min(ends)
        resisting_moment, lifting = (
            sum(force * sense * (pivot - body.along(at, index)) for force, at in forces)
            for forces in (body.blocks, body.lifts)
        )
        overturning = sheet.let(
            moment_resisted, check.capacity, body.thrusts[side].moment + lifting
        )
        what = "The overturning moment at the limit is the resisting moment"
        sheet.agree(what, overturning, max(resisting_moment, 0.0), u.MOMENT)


def _soil(sheet: Sheet, body: Body, claim: Stability) -> None:
    pressures = [
        own.greatest + extra * (not own.has_tilt)
        for outline, *_, member in body.soles.values()
        if not isinstance(member, GroundSlab) and (extra := body.tilt(outline)) > 1e-9
        for own in [claim.pressures.get(member.id, BasePressure(math.nan, has_tilt=False))]
    ]
    for check in _keyed(sheet, claim, "soil_pressure", min(len(pressures), 1))[: len(pressures)]:
        sheet.agree("Soil pressure with the tilt", check.demand, max(pressures), u.PRESSURE)


def _bracing(sheet: Sheet, body: Body, claim: Stability, factor: float) -> None:
    storeys = [
        (SIDES[side][0], level, shear)
        for side in sorted(body.thrusts, key=SIDES.__getitem__)
        for floors in [body.thrusts[side].floors]
        for level in distinct(z for z, _ in floors)
        if (shear := sum(force for z, force in floors if z > level - TOLERANCE)) > SLIGHT
    ]
    braced = []
    for index, level, shear in storeys:
        along = [wall for wall in body.walls if _braces(wall, body, index, level)]
        concrete = [wall for wall in along if not wall.by_others]
        if concrete or not along:
            braced.append((concrete, shear, index))
    checks = _keyed(sheet, claim, "in_plane_shear", len(braced))
    for check, (walls, shear, index) in zip(checks, braced, strict=False):
        area = sum(w.thickness * _solid_length(w) * _projected(w, body, index) ** 2 for w in walls)
        root = math.sqrt(min([1e4, *(wall.concrete.strength for wall in walls)]))
        sheet.agree("Shear along the walls", check.demand, factor * shear, u.FORCE, quiet=True)
        strength = claim.shear_share * root * area
        sheet.agree("Their strength", check.capacity, strength, u.FORCE, quiet=True)


def _braces(wall: Wall, body: Body, index: int, level: float) -> bool:
    carried = body.carried[wall.id]
    assert isinstance(carried, WallLoads) and wall.run
    floors = (body.building.members[prop.member] for prop in carried.props if prop.is_floor)
    reached = any(getattr(floor, "level", 0.0) >= level - TOLERANCE for floor in floors)
    return _projected(wall, body, index) > 0 and level > wall.base + TOLERANCE and reached


def _projected(wall: Wall, body: Body, index: int) -> float:
    """The part of its length that lies along an axis."""
    assert wall.run
    return abs(body.toward(wall, wall.run.direction, index))


def _solid_length(wall: Wall) -> float:
    holes = [opening.along for opening in wall.openings]
    cuts = distinct([0.0, wall.length, *(end for hole in holes for end in hole)])
    pieces = (Interval(*pair) for pair in pairwise(cuts))
    return sum(piece.length for piece in pieces if not any(h.holds(piece.middle) for h in holes))
