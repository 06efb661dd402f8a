"""The reverse check of a wall's joints with its base and its slabs."""

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import WallClaim
from rcspec.claims.sections import Friction
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import WallLoads
from rcspec.loads.cases import CaseValues
from rcspec.model.bars import NO_BARS
from rcspec.model.members import GroundSlab, Slab, Wall
from rcspec.verification.case import MemberCase
from rcspec.verification.earth import Slice
from rcspec.verification.rules import confirm_present
from rcspec.verification.sections.checks import confirm_demand
from rcspec.verification.wall.pressures import Pressed
from rcspec.verification.wall.probes import Probe

WallCase = MemberCase[Wall, WallLoads]


def steel_in(wall: Wall, key: str) -> float:
    each = wall.bars.get(key, NO_BARS).area_in(wall.length) / wall.length
    return each + each if wall.curtains == "both" else each


def _is_strutted(case: WallCase, slices: list[Slice]) -> bool:
    """A pinned base, and no long way along it to the next slab on grade."""
    wall, reached = case.built, 0.0
    for low, high in sorted(strut.along for strut in case.carried.struts):
        if low - reached <= 4 * wall.thickness:
            reached = max(reached, high)
    pinned = all(each.props for each in slices) and not (wall.ends and wall.ends[0] == "fixed")
    return pinned and reached > 0 and wall.length - reached <= 4 * wall.thickness


def confirm_joints(
    sheet: Sheet,
    calc: Calculation,
    case: WallCase,
    slices: list[Slice],
    pressed: Pressed,
    reach: float,
    least: float,
) -> None:
    """`reach` is what the worst pier gathers, and `least` the least axial force."""
    wall, members, rows = case.built, case.building.members, case.loads.strength
    at_base, at_props = (
        reach * max([0.0, *(row.magnitude(each) for each in forces for row in rows)])
        for forces in (pressed.base_shears, [force for _, force in pressed.props])
    )
    moment = reach * max([0.0, *(row.maximum(m) for m in pressed.base_moments for row in rows)])
    _confirm_support(sheet, calc, case, [each.times(reach) for each in pressed.base_moments])
    if wall.forces:
        at_base, moment = abs(wall.forces.shear), max(-wall.forces.moment, 0.0)
    above = [prop for prop in case.carried.props if prop.elevation > 0 and prop.concrete_slab]
    thrusts = [at_props] if above else []
    if "dowels" in wall.bars:
        strutted = _is_strutted(case, slices)
        thrusts += [at_base] * strutted
        confirm_demand(sheet, calc, "shear_friction", 0.0 if strutted else at_base, "base")
    if not wall.stands_alone:
        confirm_demand(sheet, calc, "slab_thrust", max(thrusts, default=0.0))
    demands = {
        ("shear_friction", "top"): at_props,
        ("flexure", "dowels"): moment,
        ("dowel_tension", ""): -least,
    }
    for check in calc.checks:
        key, place = check.rule.key, check.where
        if back := demands.get((key, place)):
            confirm_demand(sheet, calc, key, back, place)
        if key == "slab_thrust":
            on_grade = isinstance(members[place], GroundSlab)
            confirm_demand(sheet, calc, key, at_base if on_grade else at_props, place)
            slabs = (members[prop.member] for prop in (case.carried.struts if on_grade else above))
            share = check.capacity / min(
                s.thickness * s.concrete.strength for s in slabs if isinstance(s, Slab | GroundSlab)
            )
            usable = calc.claims(WallClaim)[0]
            back = usable.stress / wall.concrete.strength / 5.5
            if not usable.is_plain:
                sheet.agree("Share of the slab's strength", share, back, u.RATIO, quiet=True)
    if least < -1e-3 and steel_in(wall, "dowels") and not wall.plain:
        confirm_present(sheet, calc, ["dowel_tension"])
    confirm_dowels_pulled(sheet, calc, case)
    for joint in calc.claims(Friction):
        key = "vertical" if joint.check.where == "top" and not wall.plain else "dowels"
        found, back = joint.bars.area_in(1.0), steel_in(wall, key)
        sheet.agree("Steel across the joint", found, back, u.AREA_PER_WIDTH, quiet=True)


def confirm_dowels_pulled(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    wall, usable = case.built, 0.9 if case.loads.strength[0].dead > 1 else 0.4
    for check in calc.checks:
        if check.rule.key == "dowel_tension" and (area := steel_in(wall, "dowels")):
            share = check.capacity / area / wall.steel.yield_strength
            sheet.agree(
                "Share of the dowels' yield that is used", share, usable, u.RATIO, quiet=True
            )


def _confirm_support(
    sheet: Sheet, calc: Calculation, case: WallCase, moments: list[CaseValues]
) -> None:
    """The stress that a parapet's moment puts in its support, against 2.5√f′c."""
    for check in (each for each in calc.checks if each.rule.key == "support_moment"):
        support = case.building.members[check.where]
        assert isinstance(support, Slab | Wall)
        moment = max(row.magnitude(each) for each in moments for row in case.loads.service)
        back = 6 * moment / support.thickness**2 / (2.5 * support.concrete.strength**0.5)
        sheet.agree("Moment on its support", check.ratio, back, u.RATIO, band=(0.74, 1.005))


def confirm_open_joint(
    sheet: Sheet, calc: Calculation, case: WallCase, pressed: Pressed, probes: list[Probe]
) -> None:
    """By moments about the edge of the joint, which must leave 1.5 against overturning."""
    wall, rows = case.built, case.loads.service
    earth = max([0.0, *(row.magnitude(each) for each in pressed.base_moments for row in rows)])
    found = [check.ratio for check in calc.checks if check.rule.key == "joint_tension"]
    if not (found or (wall.plain and earth > 1e-6 and not steel_in(wall, "dowels"))):
        return
    if wall.forces:
        loads = [(wall.forces.axial, abs(wall.forces.moment))]
    else:
        loads = [
            (
                each.weight + min(c.minimum(each.overhead) for c in case.loads.service),
                each.reach * earth + abs(each.turning.dead),
            )
            for each in probes
        ]
    safety = min(max(p, 0.0) * wall.thickness / 2 / m for p, m in loads if m > 0)
    forward = 1.5 / found[0] if found else 0.0
    sheet.agree("Factor against overturning on the joint", forward, safety, u.RATIO)
