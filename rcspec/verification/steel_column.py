"""The reverse check of a steel post: from capacity to length, and from plates to load."""

import math
from collections.abc import Iterator

from rcspec import units as u
from rcspec.calc.expression import PI, sqrt
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import Bearing
from rcspec.claims.steel import SteelPost
from rcspec.findings.member import Calculation
from rcspec.forces.column import ColumnForces
from rcspec.forces.member_loads import ColumnLoads
from rcspec.model.materials import STEEL_MODULUS
from rcspec.model.members import Pad, SteelColumn
from rcspec.units import Distance, Force, Inertia, Ratio, Stress
from rcspec.verification.case import MemberCase
from rcspec.verification.column.bracing import effective_length
from rcspec.verification.joints import confirm_joints
from rcspec.verification.pairing import Acting, for_strength, in_the_model
from rcspec.verification.rules import confirm_rule
from rcspec.verification.sections.checks import confirm_demand, confirm_values
from rcspec.verification.steel_section import built_up, confirm_moment, confirm_shear

PostCase = MemberCase[SteelColumn, ColumnLoads]


@formula("P_e", says="Euler load of the section, built up from its plates")
def euler_load(E: Stress, I: Inertia, L_c: Distance) -> Force:
    return E * I * (PI / L_c) ** 2


@formula("P_n", says="Load at which a crooked strut first yields (Perry)")
def perry_load(P_y: Force, eta: Ratio, P_e: Force) -> Force:
    return (P_y + (1 + eta) * P_e - sqrt((P_y + (1 + eta) * P_e) ** 2 - 4 * P_y * P_e)) / 2


def confirm(sheet: Sheet, calc: Calculation, case: PostCase) -> None:
    loads = for_strength(case.loads, case.built.forces, case.carried.axial, case.carried.moments)
    _confirm_under(sheet, calc, case.built, loads)


def confirm_elastic(sheet: Sheet, calc: Calculation, case: PostCase) -> None:
    assert isinstance(calc.forces, ColumnForces)
    loads = in_the_model(calc.forces.ends, case.loads.strength, case.loads.counteracting)
    _confirm_under(sheet, calc, case.built, loads)


def _confirm_under(sheet: Sheet, calc: Calculation, post: SteelColumn, loads: list[Acting]) -> None:
    (claim,) = calc.claims(SteelPost)
    shape, safety = post.shape, 1 / 0.9 if claim.factored else 1.67
    _confirm_buckling(sheet, post, claim.length, claim.axial * safety)
    forces = [load.axial for load in loads]
    confirm_demand(sheet, calc, "axial", max(0.0, *forces))
    confirm_demand(sheet, calc, "tension", -min(0.0, *forces))
    confirm_demand(sheet, calc, "shear", max(math.hypot(*load.shears) for load in loads))
    confirm_values(sheet, calc, P=max(map(abs, forces)), P_allow=claim.axial, phi_Pn=claim.axial)
    checks, yielding = calc.worst_checks, shape.area * shape.yield_strength / safety
    sheet.agree("Limit on compression", checks["axial"].capacity, claim.axial, u.FORCE, quiet=True)
    if "tension" in checks:
        sheet.agree("Limit on tension", checks["tension"].capacity, yielding, u.FORCE, quiet=True)
    if "shear" in checks:
        confirm_shear(sheet, shape, checks["shear"].capacity * safety)
    for weak, moment in enumerate(claim.moments or ()):
        confirm_moment(sheet, shape, moment * safety, claim.length, weak=bool(weak))
    used = (_interaction(post, claim, load, yielding) for load in loads if any(load.moments))
    confirm_demand(sheet, calc, "interaction", max(used, default=0.0))
    _confirm_plates(sheet, calc, post, loads, safety)
    confirm_joints(sheet, calc)


def required_checks(case: PostCase) -> Iterator[str]:
    yield from ("axial", "base_plate", "cap_plate")
    below = [case.building.members[on] for on, _ in case.carried.reactions if on]
    if below and all(each.material == "concrete" for each in below):
        yield "bearing"


def confirm_service(sheet: Sheet, calc: Calculation, case: PostCase) -> None:
    shape, length, (claim,) = case.built.shape, effective_length(case), calc.claims(SteelPost)
    sheet.agree("Effective length", claim.length, length, u.DISTANCE, quiet=True)
    for key in ("base_plate", "cap_plate"):
        eighths, capacity = 8 * calc.values[key].value, calc.worst_checks[key].capacity
        sheet.agree("A plate comes in eighths", eighths, round(eighths), u.RATIO, quiet=True)
        what = "A plate is as strong as its post"
        sheet.agree(what, capacity, max(capacity, claim.axial), u.FORCE, quiet=True)
    below = [case.building.members[on] for on, _ in case.carried.reactions if on]
    if len(below) == 1 and isinstance(pad := below[0], Pad):
        _confirm_on_pad(sheet, calc, case.built.base_plate, pad)
    confirm_rule(sheet, calc, "slenderness", length / min(shape.radius_x, shape.radius_y), 200.0)


def _confirm_on_pad(sheet: Sheet, calc: Calculation, plate: tuple[float, float], pad: Pad) -> None:
    """The plate's shape, grown until it reaches the pad's edge or, at 2 to 1, its underside."""
    rooms = (
        min(whole - side, 4 * pad.thickness) for whole, side in zip(pad.size, plate, strict=True)
    )
    growth = 1 + min(room / side for room, side in zip(rooms, plate, strict=True))
    for claim in calc.claims(Bearing):
        loaded, below = (
            math.prod(map(min, plate, pad.size)),
            math.prod(growth * side for side in plate),
        )
        sheet.agree("Area of the plate on the pad", claim.loaded, loaded, u.AREA, quiet=True)
        sheet.agree(
            "Area below", max(claim.supporting, loaded), max(below, loaded), u.AREA, quiet=True
        )


def _confirm_buckling(sheet: Sheet, post: SteelColumn, length: float, nominal: float) -> None:
    shape, plates = post.shape, built_up(post.shape)
    # Perry's curve is only near the code's. The table's area is used, as corners are rounded.
    squash, inertia = shape.yield_strength * shape.area, plates.inertia
    if shape.family == "S":  # its flanges taper
        inertia = plates.area * shape.radius_y**2
    euler = sheet.let(euler_load, STEEL_MODULUS, inertia * shape.area / plates.area, length)
    crooked = sheet.let(perry_load, squash, 0.18 * math.sqrt(squash / euler), euler)
    sheet.agree("Nominal strength", nominal, crooked, u.FORCE, band=(0.92, 1.27))
    part = nominal / squash
    squared = math.log(part, 0.658) if part > 0.39 else 0.877 / part
    slenderness = math.pi * math.sqrt(max(squared, 0.0) * STEEL_MODULUS / shape.yield_strength)
    found = slenderness * min(shape.radius_x, shape.radius_y)
    sheet.agree("Length at which it has this strength", length, found, u.DISTANCE)


def _interaction(post: SteelColumn, claim: SteelPost, load: Acting, yielding: float) -> float:
    shape, bending = post.shape, 0.0
    moments = (math.hypot(*load.moments), 0.0) if post.round else load.moments
    pressing = min(max(load.axial, 0.0), claim.axial) * (1.0 if claim.factored else 1.6)
    radii = shape.radius_x, shape.radius_y
    for moment, limit, radius in zip(moments, claim.moments or (), radii, strict=False):
        # Each deflection adds a moment, which adds a deflection.
        step = pressing / euler_load(STEEL_MODULUS, shape.area * radius**2, claim.length)
        bending += sum(moment * step**n for n in range(60)) / limit
    axial = max(load.axial / claim.axial, -load.axial / yielding)
    return axial + bending / 1.125 if axial >= 0.2 else axial / 2 + bending


def _confirm_plates(
    sheet: Sheet, calc: Calculation, post: SteelColumn, loads: list[Acting], safety: float
) -> None:
    """A strip of the plate as a cantilever, whose root is a plastic hinge."""
    x, y = (calc.values[side].value for side in ("plate_x", "plate_y"))
    pressures = [0.0]
    for axial, moments, *_ in (load for load in loads if load.axial > 0):
        along, across = x - 2 * moments[0] / axial, y - 2 * moments[1] / axial
        in_kern = 3 * along >= 2 * x and 3 * across >= 2 * y
        pressures.append(axial / (along * across if in_kern else x * y))
    checks, (depth, width) = calc.worst_checks, post.size
    for key in ("base_plate", "cap_plate", *{"bearing"} & checks.keys()):
        confirm_demand(sheet, calc, key, max(pressures) * x * y)
    inside = 0.8 if post.round else 0.95, 0.95 if post.shape.family == "HSS" else 0.8
    reach = max(x - inside[0] * depth, y - inside[1] * width) / 2
    if not post.shape.is_hollow:
        reach = max(reach, math.sqrt(depth * width / 16))
    for key in ("base_plate", "cap_plate"):
        thickness = calc.values[key].value
        hinge = 36 * u.KSI * thickness**2 / 4 / safety
        load = hinge / (reach**2 / 2) * x * y
        if key == "cap_plate" and post.shape.is_hollow and thickness < max(post.size) / 5:
            wall = 10 * thickness * post.shape.web_thickness * post.shape.yield_strength
            load = min(load, wall * 1.113 / safety)  # local yielding has a smaller margin
        what = f"Load on the {key.replace('_', ' ')}"
        sheet.agree(what, checks[key].capacity, load, u.FORCE, quiet=True)
