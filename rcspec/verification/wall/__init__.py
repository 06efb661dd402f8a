"""The reverse check of a wall."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import WallClaim
from rcspec.claims.sections import Bearing, Deflection, FlexureClaim, OneWayShear
from rcspec.findings.member import Calculation
from rcspec.forces.wall import INSIDE, SOIL, WallForces
from rcspec.loads.actions import Load
from rcspec.loads.cases import EARTH, LIVE
from rcspec.model.members import Floor, Wall
from rcspec.verification.combiner import LoadTable
from rcspec.verification.earth import Slice, slices_of
from rcspec.verification.foundations.strip_base import confirm_plain
from rcspec.verification.sections.checks import confirm_demand, confirm_sections, confirm_values
from rcspec.verification.sections.compression import confirm_compression
from rcspec.verification.wall import elastic, in_plane, piers
from rcspec.verification.wall.decks import confirm_briefly, confirm_decks
from rcspec.verification.wall.detailing import confirm_service as confirm_service
from rcspec.verification.wall.detailing import confirm_slenderness, required_details
from rcspec.verification.wall.height import effective_height
from rcspec.verification.wall.joints import WallCase, confirm_joints, confirm_open_joint, steel_in
from rcspec.verification.wall.lintels import confirm_elastic_lintels, confirm_lintels
from rcspec.verification.wall.pressures import Pressed, pressed
from rcspec.verification.wall.probes import Probe, probes

_FACES = ("inside face", "soil face")


@formula("f", says="Mean stress that the strength implies")
def mean_stress(P_w: u.LineLoad, h: u.Length) -> u.Stress:
    return P_w / h


@formula("R", says="The supports' reactions, added")
def reactions_added(R_base: u.LineLoad, R_props: u.LineLoad) -> u.LineLoad:
    return R_base + R_props


class _Known(NamedTuple):
    """What does not change with the live load."""

    probes: list[Probe]
    slices: list[Slice]
    height: float
    # Of earth, with its height and the part of the wall above: inside face, then the soil's.
    bent: list[tuple[float, float, float]]
    pressed: Pressed


class _Forces(NamedTuple):
    pairs: list[tuple[float, float]]  # axial force and moment
    sagging: float
    hogging: float
    shear: float


def confirm(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    wall, known = case.built, case.kept.get("wall")
    if not isinstance(known, _Known):
        known = case.kept["wall"] = _know(case)
    forces = _forces(case.loads, wall, known)
    for each in known.slices[-1:] if wall.retains else ():
        total = sheet.let(reactions_added, each.reactions[0], sum(each.reactions[1:]))
        earth = each.fill.push(0.0, each.height)[0]
        sheet.agree("They return the earth, summed from its weight", total, earth, u.LINE_LOAD)
    if "M_pos" in calc.values and (forces.sagging or forces.hogging):
        found = max(calc.values[name].value for name in ("M_pos", "M_neg"))
        back = max(forces.sagging, forces.hogging)
        sheet.agree("Greatest moment, by moment distribution", found, back, u.MOMENT_PER_WIDTH)
    confirm_values(sheet, calc, M_pos=forces.sagging, M_neg=forces.hogging, V_max=forces.shear)
    on_props = [abs(reaction) for each in known.slices for reaction in each.reactions[1:]]
    confirm_values(sheet, calc, R_top=max(on_props, default=0.0))
    for claim in calc.claims(WallClaim):
        _confirm_thrusts(
            sheet, calc, claim, forces.pairs, centred=wall.curtains in (None, "centre")
        )
        _confirm_strip(sheet, calc, claim, wall, known.height)
    _confirm_as_slab(sheet, calc, wall, forces)
    least = min(axial for axial, _ in forces.pairs)
    reach = max((probe.reach for probe in known.probes), default=1.0)
    confirm_joints(sheet, calc, case, known.slices, known.pressed, reach, least)
    confirm_open_joint(sheet, calc, case, known.pressed, known.probes)
    pushes = [zip(s.floors, map(abs, s.reactions[1:]), strict=True) for s in known.slices]
    confirm_decks(sheet, calc, case, [push for each in pushes for push in each])
    confirm_briefly(sheet, calc, case, known.pressed.props)
    piers.confirm_statics(sheet, calc, case)
    if not calc.claims(Deflection):
        confirm_values(sheet, calc, deflection=0.0)
    in_plane.confirm_in_plane(sheet, calc, case)
    _confirm_line_loads(sheet, calc, case)
    if "x_M_pos" in calc.values:
        found, (moment, at, _) = calc.values["x_M_pos"].value, known.bent[0]
        there = max((each.solved.moment_at(found)[EARTH] for each in known.slices), default=0.0)
        sheet.agree("Moment at its place", there if at else found, moment, u.RATIO, quiet=True)
    confirm_sections(sheet, calc, case)
    confirm_compression(sheet, calc)
    confirm_lintels(sheet, calc, case)


def confirm_elastic(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    """The model's forces are combined anew, and each capacity is worked by its other route."""
    wall, known, forces = case.built, case.kept["wall"], calc.forces
    assert isinstance(known, _Known) and isinstance(forces, WallForces)
    was_silent, sheet.silent = sheet.silent, True
    if calc.live == 1:
        elastic.confirm_kept(sheet, calc, case, forces)
    pairs = elastic.pairs(forces, case.loads)
    (claim,) = calc.claims(WallClaim)
    _confirm_thrusts(sheet, calc, claim, pairs, centred=wall.curtains in (None, "centre"))
    _confirm_strip(sheet, calc, claim, wall, known.height)
    confirm_slenderness(sheet, calc, claim)
    sagging, hogging = (
        elastic.greatest(case.loads.strength, [s.moment for s in forces.sections[face]])
        for face in (INSIDE, SOIL)
    )
    shear = elastic.magnitude(case.loads.strength, forces.shears)
    _confirm_as_slab(sheet, calc, wall, _Forces(pairs, sagging, hogging, shear))
    elastic.confirm_joints(sheet, calc, case, forces)
    elastic.confirm_horizontal(sheet, calc, case, forces)
    in_plane.confirm_in_plane(sheet, calc, case)
    if calc.live == 1 and any(check.rule.key == "vertical_steel" for check in calc.checks):
        in_plane.confirm_rules(sheet, calc, case)
    confirm_sections(sheet, calc, case)
    confirm_compression(sheet, calc)
    confirm_elastic_lintels(sheet, calc, case)
    sheet.silent = was_silent


def required_checks(case: WallCase) -> Iterator[str]:
    wall = case.built
    yield from ("axial", *required_details(case))
    if _point_loads(case):
        yield "bearing"
    if wall.in_plane or any(storey.shear for storey in case.carried.lateral.walls):
        yield from ("in_plane_shear", "in_plane_flexure")
    if wall.retains or (wall.forces and wall.forces.shear):
        yield "shear"


def _point_loads(case: WallCase) -> list[Load]:
    """Those of known size, but for the corners of a floor's rim."""
    points = (load for load in case.carried.loads if load.shape == "point" and load.bearing)
    members = case.building.members
    return [load for load in points if not isinstance(members.get(load.origin.member), Floor)]


def _know(case: WallCase) -> _Known:
    wall, face = case.built, case.carried.lateral.face
    slices = slices_of(wall, case.carried, case.building, bare=bool(face.pressure))
    bent = []
    for hogging in (False, True):
        peaks = [
            (moment, place.at, (each.height - place.at) / each.height)
            for each in slices
            for moment, place, _ in [
                each.solved.peak((case.loads.permanent,), None, hogging=hogging)
            ]
            if place and moment
        ]
        bent.append(max(peaks, default=(0.0, 0.0, 0.0)))
    found = list(dict.fromkeys(probes(wall, case.carried, case.building)))
    return _Known(found, slices, effective_height(wall, case), bent, pressed(wall, slices, face))


def _forces(loads: LoadTable, wall: Wall, known: _Known) -> _Forces:
    if wall.forces:
        moment, shear, axial = wall.forces
        return _Forces([(axial, moment)], max(moment, 0.0), max(-moment, 0.0), abs(shear))
    pairs, greatest, reach = [], [], max(probe.reach for probe in known.probes)
    for sense, (earth, _, above) in zip((1, -1), known.bent, strict=True):
        places = [(EARTH.of(earth), above), *known.pressed.peaks[sense]]
        greatest.append(reach * elastic.greatest(loads.strength, (each for each, _ in places)))
        for (lateral, over), probe in product(places, known.probes):
            for c in loads.strength:
                bending = probe.reach * max(c.maximum(lateral), 0.0) + abs(c.maximum(probe.turning))
                pairs.append((c.maximum(probe.total), sense * bending))
            pulls = probe.overhead.dead < -probe.weight * over
            for c in loads.counteracting + loads.strength * pulls:
                bending = probe.reach * max(c.maximum(lateral), 0.0) + abs(c.minimum(probe.turning))
                axial = c.minimum(probe.overhead) + probe.weight * over * c.dead
                pairs.append((axial, sense * bending))
    shear = reach * elastic.magnitude(loads.strength, known.pressed.shears)
    return _Forces(pairs, greatest[0], greatest[1], shear)


def _confirm_thrusts(
    sheet: Sheet,
    calc: Calculation,
    claim: WallClaim,
    pairs: list[tuple[float, float]],
    *,
    centred: bool,
) -> None:
    """Each thrust that was checked is a real one, and every real one lies within them."""
    h, thrusts = claim.strip.thickness, [(t.axial, t.moment) for t in claim.demands]
    pairs, checked = (
        list({(p, abs(m) if centred else m) for p, m in each}) for each in (pairs, thrusts)
    )
    size = max(math.hypot(p, m / h) for p, m in pairs)
    slack = 2e-3 * size + 1e-6
    astray = max(min(math.hypot(p - q, (m - n) / h) for q, n in pairs) for p, m in checked)
    outside = max(
        min(max(side * (p - q), (abs(m) - (n if m >= 0 else -n)) / h, 0.0) for q, n in checked)
        for p, m in pairs
        for side in ((1,) if 6 * abs(m) <= p * h * (1 + 1e-6) else (1, -1))
    )
    for what, gap in (("Thrusts with no cause", astray), ("Thrusts left unchecked", outside)):
        sheet.agree(what, 0.0, gap, u.LINE_LOAD, floor=slack, quiet=True)
    passing = max(abs(1 - thrust.sustained) for thrust in claim.demands)
    sheet.agree("Share of the load that is not sustained", passing, 0.0, u.RATIO, quiet=True)
    heaviest = abs(max(p for p, _ in pairs))
    sheet.agree(
        "Greatest axial force, sampled along the wall",
        calc.values["P"].value,
        heaviest,
        u.LINE_LOAD,
    )


def _confirm_strip(
    sheet: Sheet, calc: Calculation, claim: WallClaim, wall: Wall, height: float
) -> None:
    strip = claim.strip
    sheet.agree("Effective height", strip.k * strip.height, height, u.DISTANCE, quiet=True)
    sheet.agree("Thickness", strip.thickness, wall.thickness, u.LENGTH, quiet=True)
    steel = sum(area for _, area in strip.curtains)
    sheet.agree("Steel", steel, steel_in(wall, "vertical"), u.AREA_PER_WIDTH, quiet=True)
    for flexure in calc.claims(FlexureClaim):
        if flexure.section.is_reinforced and flexure.check.where in _FACES:
            inside = flexure.check.where == "inside face" or wall.curtains == "centre"
            depth = flexure.section.d if inside else wall.thickness - flexure.section.d
            nearest = min((each for each, _ in strip.curtains), key=lambda z: abs(z - depth))
            sheet.agree("Place of the curtain", nearest, depth, u.LENGTH, quiet=True)
    lengths = max(strip.k, 1.0) * strip.height / wall.thickness
    if claim.is_plain or (lengths <= 25 + 1e-6 and wall.thickness >= 4 - 1e-6):
        slenderness = (lengths if claim.is_plain else height / wall.thickness) / 32
        stress = sheet.let(mean_stress, claim.capacity, wall.thickness)
        what = "It is the code's stress, reduced for slenderness"
        sheet.agree(what, stress, claim.stress * max(1 - slenderness * slenderness, 0.0), u.STRESS)
    else:
        section = claim.section
        limits = [section.squash] if section else [0.0]
        limits += [section.stability.capacity] if section and section.stability else []
        sheet.agree("It crushes or buckles first", claim.capacity, min(limits), u.LINE_LOAD)
    confirm_values(sheet, calc, P_allow=claim.capacity, phi_Pn=claim.capacity)
    if claim.plain:
        confirm_values(sheet, calc, ft=max(claim.plain[0].demand, 0.0))


def _confirm_as_slab(sheet: Sheet, calc: Calculation, wall: Wall, forces: _Forces) -> None:
    if wall.plain:
        confirm_plain(sheet, calc, "", wall.thickness, 0.0, forces.shear)
        return
    confirm_demand(sheet, calc, "shear", forces.shear)
    slight = calc.claims(WallClaim)[0].stress * wall.thickness / 5.5
    if min(axial for axial, _ in forces.pairs) < 0.999 * slight:
        bent = sum(moment > 1e-6 for moment in (forces.sagging, forces.hogging))
        faces = sum(c.check.where in _FACES for c in calc.claims(FlexureClaim))
        sheet.agree("Faces left unchecked in bending", 0, max(bent - faces, 0), u.RATIO, quiet=True)
    for claim in calc.claims(FlexureClaim):
        if claim.check.where in _FACES:
            sense = 1 if claim.check.where == "inside face" else -1
            moment = max(sense * moment for _, moment in forces.pairs)
            confirm_demand(sheet, calc, "flexure", moment, claim.check.where)
            bare = wall.curtains == ("soil" if sense > 0 else "inside")
            steel = 0.0 if bare else wall.bars["vertical"].area_in(wall.length) / wall.length
            sheet.agree(
                "Steel in tension",
                claim.section.steel_area / claim.per,
                steel,
                u.AREA_PER_WIDTH,
                quiet=True,
            )
    for section in {claim.section for claim in calc.claims(OneWayShear)}:
        sheet.agree("Thickness", section.height, wall.thickness, u.LENGTH, quiet=True)


def _confirm_line_loads(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    carried, wall = case.carried, case.built
    ends = {size for load in carried.base for size in (load.first, load.last)}
    moving = [size.plus(LIVE.maximum.of(carried.movable_at_base)) for size in ends]
    if moving and "w_max" in calc.values:
        confirm_values(
            sheet, calc, w_max=max(c.maximum(s) for c in case.loads.service for s in moving)
        )
    for claim in calc.claims(Bearing):
        if claim.check.where.startswith("under "):
            stress = max(
                max(c.maximum(load.force), 0.0) / min(load.bearing, wall.length) / wall.thickness
                for load in _point_loads(case)
                for c in case.loads.strength
            )
            found = claim.check.demand / claim.loaded
            sheet.agree("Stress under a point load", found, stress, u.STRESS, quiet=True)
