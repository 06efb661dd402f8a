"""The reverse check of a wall in its plane: shear in stresses, and flexure by fibres."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import Friction
from rcspec.claims.walls import ShearFactor
from rcspec.findings.member import Calculation
from rcspec.forces.wall import InPlaneForces, WallForces
from rcspec.geometry.plan import TOLERANCE, Interval, without
from rcspec.loads.cases import DEAD, EARTHQUAKE
from rcspec.model.bars import Spaced
from rcspec.model.members import Wall
from rcspec.verification.combiner import Factors
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.takedown.compare import agree_that
from rcspec.verification.wall.joints import WallCase, steel_in


class _Section(NamedTuple):
    along: Interval
    length: float
    clear: float  # a pier's height; nothing for the whole wall
    at_base: bool


class _Forces(NamedTuple):
    shear: float
    pairs: list[tuple[float, float]]  # axial force and moment


def _section(wall: Wall, cut: InPlaneForces) -> _Section:
    z, (low, high) = cut.height, cut.along
    at_base = wall.base + z - max(level for _, level in wall.bases) < 24
    if high - low >= wall.length:
        gaps = [hole.along for hole in wall.openings if hole.sill - TOLERANCE <= z < hole.head]
        return _Section(cut.along, sum(p.length for p in without(cut.along, gaps)), 0.0, at_base)
    beside = [
        h for h in wall.openings if min(abs(h.at - high), abs(h.along.high - low)) <= TOLERANCE
    ]
    level = [h for h in beside if Interval(h.sill, h.head).holds(z)] or beside
    clear = max(h.head for h in level) - min(h.sill for h in level)
    return _Section(cut.along, high - low, clear, at_base)


def _is_special(case: WallCase) -> bool:
    lateral = case.carried.lateral
    is_shaken = any(storey.shear[EARTHQUAKE.maximum] for storey in lateral.walls)
    return bool(is_shaken and lateral.seismic and lateral.seismic.system == "special-walls")


def _is_wall_pier(wall: Wall, section: _Section) -> bool:
    return section.length <= min(6 * wall.thickness + TOLERANCE, section.clear / 2)


def _combined(case: WallCase, cuts: Sequence[InPlaneForces]) -> dict[_Section, _Forces]:
    wall, seismic = case.built, case.carried.lateral.seismic
    found: dict[_Section, _Forces] = {}
    rows = (
        [Factors("", {DEAD: 1.0})]
        if wall.forces
        else case.loads.strength + case.loads.counteracting
    )
    for cut in cuts:
        section, raised = _section(wall, cut), 1.0
        if seismic and _is_special(case):
            raised = (
                seismic.overstrength / seismic.redundancy if _is_wall_pier(wall, section) else 1
            )
            raised = 3.0 if wall.height / wall.length > 1.5 else raised
        shear, pairs = found.get(section, _Forces(0.0, []))
        for row in rows:
            more = (raised - 1) * row.keeping(EARTHQUAKE).magnitude(cut.shear)
            force, moment = row.magnitude(cut.shear) + more, row.magnitude(cut.moment)
            if wall.in_plane:
                force, moment = abs(wall.in_plane.shear), abs(wall.in_plane.moment)
            shear = max(shear, force)
            pairs += [(row.maximum(cut.axial, sign) * sign, moment) for sign in (1, -1)]
        found[section] = _Forces(shear, pairs)
    return found


def _by_strength(case: WallCase) -> bool:
    return case.loads.strength[0].dead > 1


def _root(wall: Wall) -> tuple[float, float]:
    """λ and √f′c."""
    weight = wall.concrete.weight / u.PCF
    lightness = 1.0 if weight >= 135 - 1e-7 else 0.85 if weight > 115 else 0.75
    return lightness, math.sqrt(min(wall.concrete.strength, 10_000))


def _stresses(
    case: WallCase, calc: Calculation, section: _Section, forces: _Forces
) -> tuple[float, float, float, float]:
    """The shear stress, and those that the concrete, the bars and the section can take."""
    wall, (lightness, root) = case.built, _root(case.built)
    pull = max(-min(forces.pairs)[0], 0.0) / wall.thickness / section.length
    share = min([0.75, *(claim.phi for claim in calc.claims(ShearFactor))])
    alpha, ceiling, depth = max(2 - pull / 250, 0.0), 10.0, 0.8
    is_whole = any(claim.depth == 1 for claim in calc.claims(ShearFactor))
    if _by_strength(case) and (is_whole or _is_special(case)):
        aspect = max(wall.height / wall.length, section.clear / section.length)
        alpha += 0.0 if pull else Interval(0.0, 1.0).nearest((2 - aspect) / 0.5)
        ceiling, depth, share = 8.0, 1.0, 0.6 if _is_special(case) else share
    steel = share * min(wall.steel.yield_strength, 60_000)
    if not _by_strength(case):
        share, steel = 0.55, _allowed_steel(calc, case)
    stress = forces.shear / (wall.thickness * depth * section.length)
    return stress, share * alpha * lightness * root, steel, share * ceiling * root


def _allowed_steel(calc: Calculation, case: WallCase) -> float:
    """By working stress. The joints' claims hold the code's figure, which the spec may set."""
    stresses = (joint.limits.steel for joint in calc.claims(Friction) if joint.limits.steel)
    grade = 24_000.0 if case.built.steel.yield_strength >= 60_000 else 20_000.0
    return next(stresses, case.building.basis.allowable.get("fs", grade))


def _shear_ratio(case: WallCase, calc: Calculation, section: _Section, forces: _Forces) -> float:
    wall = case.built
    if wall.plain:
        limit = (0.8 if _by_strength(case) else 1.6 / 3) * math.prod(_root(wall))
        return forces.shear / (wall.thickness * section.length) / limit
    stress, concrete, steel, most = _stresses(case, calc, section, forces)
    held = concrete + steel * steel_in(wall, "horizontal") / wall.thickness
    return stress / max(min(held, most), 1e-9)


def _nominal(wall: Wall, steel: float, length: float, axial: float) -> tuple[float, float]:
    """The moment under an axial force, and the last bar's strain, from plane sections."""
    strength, fy = wall.concrete.strength, wall.steel.yield_strength
    block = Interval(0.65, 0.85).nearest(1.05 - strength / 20_000)

    def resultants(depth: float) -> tuple[float, float]:
        pressed = min(block * depth, length)
        force = 0.85 * strength * wall.thickness * pressed
        moment, reach = force * (length - pressed) / 2, depth * fy / 87_000
        cuts = [0.0, *(min(max(x, 0.0), length) for x in (depth - reach, depth + reach)), length]
        for low, high in pairwise(cuts):
            for x, weight in ((low, 1), ((low + high) / 2, 4), (high, 1)):
                stress = max(min(87_000 * (1 - x / depth), fy), -fy)
                fibre = steel * stress * (high - low) * weight / 6
                force, moment = force + fibre, moment + fibre * (length / 2 - x)
        return force, moment

    # False position, with the miss at an end that stays put halved (the Illinois rule).
    depth, other = 2 * length, 1e-9
    (force, moment), missed = resultants(depth), resultants(other)[0] - axial
    while (force - axial) * missed < 0 and abs(depth - other) > 1e-9 * length:
        last, miss = depth, force - axial
        depth += (other - depth) * miss / (miss - missed)
        force, moment = resultants(depth)
        if abs(force - axial) <= 1e-8 * strength * wall.thickness * depth:
            break
        other, missed = (last, miss) if (force - axial) * miss < 0 else (other, missed / 2)
    return moment, 0.003 * (length - depth) / depth


def _flexure_ratio(case: WallCase, section: _Section, forces: _Forces) -> tuple[float, bool]:
    """With whether the last bar yields under every pair of forces."""
    wall, length = case.built, section.length
    steel = steel_in(wall, "vertical")
    if section.at_base and "dowels" in wall.bars:
        steel = min(steel, steel_in(wall, "dowels"))
    ratios, reached = [(0.0, True)], {1: -1.0, -1: -1.0}
    for sign in reached:
        for axial, moment in sorted(forces.pairs, key=lambda pair: (sign * pair[0], -pair[1])):
            if moment <= reached[sign]:
                continue
            reached[sign], share, pressing = moment, 0.4, max(axial, 0.0)
            if _by_strength(case):
                yields = min(wall.steel.yield_strength / 29e6, 0.004)
                strain = _nominal(wall, steel, length, pressing / 0.65)[1]
                rise = 0.003 if case.building.basis.code == "aci318-19" else 0.005 - yields
                share = Interval(0.65, 0.9).nearest(0.65 + (strain - yields) / rise / 4)
            nominal, strain = _nominal(wall, steel, length, pressing / share)
            ratio = (moment + (pressing - axial) * length / 2) / max(share * nominal, 1e-9)
            ratios.append((ratio, strain > wall.steel.yield_strength / 29e6))
    return max(ratios)[0], all(yields for _, yields in ratios)


def _worst(calc: Calculation, key: str) -> float:
    return max((check.ratio for check in calc.checks if check.rule.key == key), default=0.0)


def _end_stress(wall: Wall, found: dict[_Section, _Forces], sign: int) -> float:
    return max(
        (sign * axial + 6 * moment / section.length) / (section.length * wall.thickness)
        for section, forces in found.items()
        for axial, moment in forces.pairs
    )


def confirm_in_plane(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    wall = case.built
    cuts = calc.forces.in_plane if isinstance(calc.forces, WallForces) else ()
    if not (found := _combined(case, cuts)):
        return

    def agree(key: str, back: float, band: tuple[float, float] = (0.995, 1.005)) -> None:
        what = f"Ratio in {key.replace('_', ' ')}"
        forward, back = min(_worst(calc, key), 5.0), min(back, 5.0)
        sheet.agree(what, forward, back, u.RATIO, band=band, floor=1e-4)

    agree("in_plane_shear", max(_shear_ratio(case, calc, *each) for each in found.items()))
    if wall.plain:
        tension = max(c.demand for c in calc.checks if c.rule.key == "in_plane_flexure")
        back = max(_end_stress(wall, found, -1), 0.0)
        sheet.agree("Tension at the end", tension, back, u.STRESS, floor=1e-3, quiet=True)
    else:
        ratios, yielding = zip(
            *(_flexure_ratio(case, *each) for each in found.items()), strict=True
        )
        # Past the balanced point the closed form may be far on the safe side.
        agree("in_plane_flexure", max(ratios), (0.99, 1.01) if all(yielding) else (0.0, 1.1))
        if _is_special(case) and _by_strength(case):
            agree("boundary_stress", 5 * _end_stress(wall, found, 1) / wall.concrete.strength)
    for joint in (c for c in calc.claims(Friction) if c.check.rule.key == "in_plane_friction"):
        slabs = sum(
            p.along.length for p in case.carried.props if p.concrete_slab and p.elevation > 0
        )
        at_base = joint.check.where == "base"
        clamping = joint.limits.steel * steel_in(
            wall, "dowels" if at_base or wall.plain else "vertical"
        )
        gaps = [
            abs(forces.shear / length - joint.check.demand)
            + abs(joint.compression - max(min(forces.pairs)[0] / length, -clamping))
            for section, forces in found.items()
            if not section.clear and section.at_base == at_base
            for length in [section.length if at_base else min(section.length, slabs)]
        ]
        sheet.agree("Forces on the joint", min(gaps), 0.0, u.LINE_LOAD, floor=1e-3, quiet=True)
    wholes = {section.at_base for section in found if not section.clear}
    is_topped = any(p.concrete_slab and p.elevation > 0 for p in case.carried.props)
    is_topped &= steel_in(wall, "dowels" if wall.plain else "vertical") > 0
    joints = (True in wholes and not wall.stands_alone) + (False in wholes and is_topped)
    confirm_present(sheet, calc, ["in_plane_friction"] * joints)


def _rules(case: WallCase, calc: Calculation) -> Iterator[tuple[str, str, float]]:
    """Each least ratio and widest spacing, after its key and its bars."""
    wall, special = case.built, _is_special(case)
    cuts = calc.forces.in_plane if isinstance(calc.forces, WallForces) else ()
    for section, forces in _combined(case, cuts).items():
        stress, concrete, steel, _ = _stresses(case, calc, section, forces)
        extra = max((stress - concrete) / steel - 0.0025, 0.0)
        aspect = max(wall.height / wall.length, section.clear / section.length)
        is_squat = special and wall.height < 2 * wall.length
        if special or 2 * stress > concrete:
            part = 1.0 if is_squat else Interval(0.0, 1.0).nearest(1.25 - aspect / 2)
            yield "in_plane_steel", "horizontal", 0.0025
            yield "in_plane_steel", "vertical", 0.0025 + part * extra
        if special and not is_squat:
            ratio = 6 * math.sqrt(wall.concrete.strength) / wall.steel.yield_strength
            yield "in_plane_steel", "vertical", ratio
        if stress > concrete and section.length >= 3 * wall.thickness:
            yield "in_plane_spacing", "horizontal", section.length / 5
            yield "in_plane_spacing", "vertical", section.length / 3
        if special and _is_wall_pier(wall, section):
            yield "in_plane_spacing", "horizontal", 6.0
            yield "wall_pier", "", section.length


def confirm_rules(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    wall, limits = case.built, dict[tuple[str, str], list[float]]()
    for key, bars, limit in () if wall.plain else _rules(case, calc):
        limits.setdefault((key, bars), []).append(limit)
    for (key, bars), found in limits.items():
        if key == "in_plane_steel":
            confirm_rule(sheet, calc, key, max(found) * wall.thickness, steel_in(wall, bars), bars)
        elif key == "wall_pier":
            confirm_rule(sheet, calc, key, 2.5 * wall.thickness, min(found))
        elif isinstance(spaced := wall.bars[bars], Spaced):
            confirm_rule(sheet, calc, key, spaced.spacing, min(found), bars)
    made = {(c.rule.key, c.where) for c in calc.checks if c.rule.key == "in_plane_steel"}
    agree_that(sheet, "Least steel is asked only where shear needs it", made <= limits.keys())
    if limits and _is_special(case):
        confirm_rule(sheet, calc, "special_concrete", 3000.0, wall.concrete.strength)
        cuts = calc.forces.in_plane if isinstance(calc.forces, WallForces) else ()
        stress = max(f.shear / s.length for s, f in _combined(case, cuts).items()) / wall.thickness
        if wall.height >= 2 * wall.length or stress > 2.001 * math.prod(_root(wall)):
            confirm_rule(sheet, calc, "special_curtains", 2, 1 + (wall.curtains == "both"))
