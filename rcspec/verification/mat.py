"""The reverse check of a mat. Statics confirms the elastic model's forces apart."""

import math
from collections.abc import Iterator, Sequence

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import MatAnchorage
from rcspec.findings.member import Calculation
from rcspec.forces.floor_plan import chord_at
from rcspec.forces.mat import MatForces, Post
from rcspec.forces.member_loads import FloorLoads
from rcspec.geometry.outlines import area_of, bounds_of
from rcspec.geometry.plan import AXES
from rcspec.loads.cases import LIVE, added
from rcspec.model.members import Mat
from rcspec.verification.case import MemberCase
from rcspec.verification.combiner import Factors
from rcspec.verification.foundations import base_slab
from rcspec.verification.foundations.base_slab import Pair, PunchingCone
from rcspec.verification.pairing import Acting, for_strength
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections.details import confirm_check
from rcspec.verification.slab.fields import field_peak

MatCase = MemberCase[Mat, FloorLoads]


def _forces(calc: Calculation) -> MatForces:
    assert isinstance(calc.forces, MatForces)
    return calc.forces


def confirm(sheet: Sheet, calc: Calculation, case: MatCase) -> None:
    """Pressure times area returns the load, and every concentrated load is among the posts."""
    carried, posts = case.carried, _forces(calc).posts
    load = max(
        0.0, *(c.maximum(added(s.force for s in carried.shares)) for c in case.loads.service)
    )
    pressure = calc.worst_checks["soil_pressure"].demand
    sheet.agree("Load on the soil", pressure * area_of(case.built.edge), load, u.FORCE)
    confirm_rule(sheet, calc, "soil_pressure", None, case.building.soil.bearing)
    points = added(p.first for p in carried.patches if p.shape == "point" and p.first.is_checked)
    pairs = [(added(post.axial for post in posts), points)]
    for way in (0, 1):
        moments = added((x, y)[way] for _, x, y in carried.moments)
        pairs.append((added(post.moments[way] for post in posts), moments))
    for forward, back in pairs:
        sheet.agree("Concentrated loads", forward.bulk, back.bulk, u.RATIO, floor=0.01, quiet=True)
    _confirm_concrete(sheet, calc, case)


def confirm_elastic(sheet: Sheet, calc: Calculation, case: MatCase) -> None:
    plate, loads = _forces(calc).plate, case.loads
    assert plate
    exact = not plate.has_lifted

    def agree(name: str, forward: float, combinations: Sequence[Factors]) -> None:
        """Soil that lets go can only add to the peak that superposition finds."""
        back, band = field_peak(plate.fields[name], combinations), (0.995 * exact, 1.005)
        sheet.agree(f"Peak of {name}", forward, back, u.RATIO, band=band, floor=0.05, quiet=True)

    agree("q_max", calc.worst_checks["soil_pressure"].demand, loads.service)
    confirm_rule(sheet, calc, "soil_pressure", None, case.building.soil.bearing)
    if "standing" not in calc.worst_checks:
        checked = base_slab.checked(calc, "flexure") | base_slab.checked(calc, "shear")
        for name in (name for name in plate.fields if not name.startswith("q_")):
            face, way = name.split("_")
            given = checked.get(f"along {way}" if face == "shear" else f"{face}, along {way}")
            agree(name, given.force if given else 0.0, loads.strength + loads.counteracting)
        confirm_present(sheet, calc, ["shear"] * 2)
    _confirm_concrete(sheet, calc, case)
    if "standing" in calc.worst_checks:
        confirm_rule(sheet, calc, "standing", 1.0, 0.0)
    elif not calc.silent:
        base_slab.confirm_depth(sheet, calc, case.built)
        for post, size, _, acting in _feet(calc, case):
            if post.column:
                base_slab.confirm_dowels(sheet, calc, case.built, post.column.id, size, acting)
    for claim in calc.claims(MatAnchorage):
        confirm_check(sheet, calc, claim.check, claim.length, _anchorage_room(calc, case, claim))


def _feet(calc: Calculation, case: MatCase) -> Iterator[tuple[Post, Pair, Pair, list[Acting]]]:
    """What presses on each spot, its size, its room to the edges, and its loads."""
    posts = _forces(calc).posts
    for post in {post.at: post for post in posts}.values():
        here = (each for each in posts if each.at == post.at)
        loads = [
            a for each in here for a in for_strength(case.loads, None, each.axial, each.moments)
        ]
        contact = base_slab.cut_round(post.column) if post.column else post.size
        edges = (chord_at(case.built.squared.edge, way, post.at) for way in AXES)
        gaps = [
            sorted((at - low - side / 2, high - at - side / 2))
            for at, side, (low, high) in zip(post.at, contact, edges, strict=True)
        ]
        wide, deep = (contact[a] + sum(min(gap, 0.0) for gap in gaps[a]) for a in (0, 1))
        yield post, (wide, deep), (max(gaps[0][0], 0.0), max(gaps[1][0], 0.0)), loads


def _confirm_concrete(sheet: Sheet, calc: Calculation, case: MatCase) -> None:
    mat, punches = case.built, []
    for post, size, room, loads in _feet(calc, case):
        punches += [PunchingCone(abs(load.axial), size, load.moments, room) for load in loads]
        if post.column:
            base_slab.confirm_foot(sheet, calc, mat, (post.column.id, size, room), loads)
    live = max(combination[LIVE] for combination in case.loads.strength)
    for wheel in case.carried.movable:
        size = wheel.contact, wheel.contact
        punches.append(PunchingCone(wheel.count * wheel.force * live, size, (0.0, 0.0), (0.0, 0.0)))
    if calc.live == 1:
        case.kept["punch", calc.by] = max((punch.force for punch in punches), default=0.0)
    base_slab.confirm_punches(sheet, calc, punches, base_slab.punching_depth(calc, mat))
    x, y = bounds_of(mat.edge, mat.axes)
    base_slab.confirm_slab(sheet, calc, case, (x.length, y.length))


def greatest_punch(case: MatCase) -> float:
    """At the design load, on either route, once both are confirmed."""
    forces = (case.kept.get(("punch", by)) for by in ("tributary", "elastic"))
    return max(force for force in forces if isinstance(force, float))


def confirm_service(sheet: Sheet, calc: Calculation, case: MatCase) -> None:
    x, y = bounds_of(case.built.edge, case.built.axes)
    base_slab.confirm_details(sheet, calc, case, (x.length, y.length))
    for post, size, _, loads in _feet(calc, case):
        if post.column:
            base_slab.confirm_dowels(sheet, calc, case.built, post.column.id, size, loads)
    if math.isinf(calc.values.get("q_max", (0.0,))[0]):
        confirm_rule(sheet, calc, "standing", 1.0, 0.0)


def _anchorage_room(calc: Calculation, case: MatCase, claim: MatAnchorage) -> float:
    """From an edge to the middle, or to the far face of a column or of a fixed wall."""
    where, forces = claim.check.where, _forces(calc)
    axis = "xy".index(where[-1])
    edge = case.built.squared.edge
    reach = bounds_of(edge)[axis].length / 2
    for box in (*forces.walls, *(post.outline for post in forces.posts if post.column)):
        (near, far), (low, high) = box[axis], chord_at(edge, AXES[axis], box.centre)
        reach = min(reach, far - low, high - near)
    checks = {(check.rule.key, check.where): check for check in calc.checks}
    moment, shear = checks.get(("flexure", where)), checks.get(("shear", f"along {where[-1]}"))
    if claim.straight and moment and shear and shear.demand:
        reach = min(reach, moment.capacity / shear.demand)
    return max(reach - claim.cover, 0.0)


def required_checks(case: MatCase) -> list[str]:
    return base_slab.required_checks(case.built)
