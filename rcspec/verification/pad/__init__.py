"""The reverse check of a pad: pressure times area must return each load, at its place."""

import math
from collections.abc import Iterator, Sequence
from itertools import product

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import PlainClaim
from rcspec.claims.foundations import PadAnchorage, PadClaim, SoilContact
from rcspec.claims.sections import FlexureClaim, Section, StripLayer
from rcspec.findings.member import Calculation
from rcspec.forces.pad import PadForces
from rcspec.model.materials import WATER_WEIGHT
from rcspec.model.members import Column, Pad
from rcspec.verification.foundations import base_slab
from rcspec.verification.foundations.base_slab import Pair
from rcspec.verification.foundations.strip_base import PressureBlock
from rcspec.verification.pad import sections
from rcspec.verification.pad.contact import centred, summed
from rcspec.verification.pad.loads import PadCase, PlacedFoot, at_foot, confirm_cases, feet_of
from rcspec.verification.pairing import Acting
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections.checks import confirm_values
from rcspec.verification.sections.strains import moment_capacity


def confirm(sheet: Sheet, calc: Calculation, case: PadCase) -> None:
    _confirm_strength(sheet, calc, case, None)


def confirm_elastic(sheet: Sheet, calc: Calculation, case: PadCase) -> None:
    assert isinstance(calc.forces, PadForces)
    is_whole = "least_width" in calc.worst_checks
    confirm_present(sheet, calc, required_checks(case) if is_whole else ["soil_pressure"])
    _confirm_strength(sheet, calc, case, calc.forces)
    for foot in feet_of(case) if is_whole else ():
        loads = _factored(case, foot, calc.forces)
        base_slab.confirm_dowels(sheet, calc, case.built, foot.name, foot.size, loads)


def _factored(case: PadCase, foot: PlacedFoot, model: PadForces | None) -> list[Acting]:
    return at_foot(case, foot, model, case.loads.strength, case.loads.counteracting)


def _confirm_strength(
    sheet: Sheet, calc: Calculation, case: PadCase, model: PadForces | None
) -> None:
    pad, feet = case.built, list(feet_of(case))
    for claim in calc.claims(PadClaim):
        confirm_cases(sheet, claim, case, feet, model)
        for foot in feet:
            x, y = (
                max(pad.size[a] - foot.size[a] - 2 * abs(foot.place[a]), 0.0) / 2 for a in (0, 1)
            )
            loads = _factored(case, foot, model)
            base_slab.confirm_foot(sheet, calc, pad, (foot.name, foot.size, (x, y)), loads)
        shown = max(claim.service, key=lambda each: _corners(each, pad.size)[1])
        for each in dict.fromkeys((*claim.service, *claim.strength)):
            _confirm_balance(sheet, each, pad.size, quiet=each != shown)
        _confirm_soil(sheet, calc, case, claim)
        standing = [each for each in claim.strength if each.plane]
        _confirm_bending(sheet, calc, pad, standing)
        _confirm_shears(sheet, calc, pad, standing)
        base_slab.confirm_slab(sheet, calc, case, pad.size)


def required_checks(case: PadCase) -> Iterator[str]:
    if feet := list(feet_of(case)):
        yield from base_slab.required_checks(case.built)
        yield from ["flexure", "shear"] * 2 + ["bearing"] * len(feet)


def confirm_service(sheet: Sheet, calc: Calculation, case: PadCase) -> None:
    pad, frost = case.built, case.building.soil.frost_depth
    if not (feet := list(feet_of(case))):
        return
    base_slab.confirm_details(sheet, calc, case, pad.size)
    for foot in feet:
        base_slab.confirm_dowels(
            sheet, calc, pad, foot.name, foot.size, _factored(case, foot, None)
        )
    if frost is not None and (pad.stands_alone or "frost_depth" in calc.worst_checks):
        confirm_rule(sheet, calc, "frost_depth", max(frost, 12.0), pad.soil_above + pad.thickness)
    for key, length, at in calc.claims(PadAnchorage):
        axis = "xy".index(key[-1])
        cover = max(
            each.cover for each in calc.claims(StripLayer) if each.section == _section(calc, key)
        )
        faces = [f.place[axis] + side * f.cut[axis] / 2 for f in feet for side in (1, -1)]
        if not any(any(foot.place) for foot in feet):
            at = max(faces)
        elif not pad.combined:
            at = min(faces, key=lambda face: abs(face - at))
        room = max(pad.size[axis] / 2 - abs(at) - cover, 0.0)
        confirm_rule(sheet, calc, "development", length, room, key.replace("_", ", along "))


def _section(calc: Calculation, key: str) -> Section:
    where = key.replace("_", ", along ")
    return next(each.section for each in calc.claims(FlexureClaim) if each.check.where == where)


def _whole(case: SoilContact, size: Pair) -> float:
    return case.axial + case.overburden * size[0] * size[1]


def _corners(case: SoilContact, size: Pair) -> Pair:
    if case.plane is None:
        return 0.0, math.inf
    level, slope_x, slope_y = case.plane
    tilt = (abs(slope_x) * size[0] + abs(slope_y) * size[1]) / 2
    return max(level - tilt, 0.0), level + tilt


def _confirm_balance(sheet: Sheet, case: SoilContact, size: Pair, *, quiet: bool) -> None:
    whole = _whole(case, size)
    if case.plane is None:
        edges = [2 * abs(moment) / side for moment, side in zip(case.moments, size, strict=True)]
        falls = max(edges) >= 0.999 * whole
        sheet.agree("The load lies outside the base", 1.0, float(falls), u.RATIO, quiet=quiet)
        return
    force, *moments = summed(case, *centred(size))
    sheet.agree("Pressure × area returns the load", whole, force, u.FORCE, quiet=quiet)
    for way, applied, back in zip("xy", case.moments, moments, strict=True):
        what, floor = f"It returns the moment along {way}", 1e-5 * abs(whole) + 1e-6
        sheet.agree(what, applied, back, u.MOMENT, floor=floor, quiet=quiet or not applied)


def _confirm_soil(sheet: Sheet, calc: Calculation, case: PadCase, claim: PadClaim) -> None:
    size, checks = case.built.size, calc.worst_checks
    corners = [_corners(each, size) for each in claim.service]
    greatest = max(high for _, high in corners)
    least = min(
        (low for low, high in corners if high >= greatest * (1 - 1e-9)),
        key=lambda low: abs(low - calc.values["q_min"].value),
    )
    confirm_values(sheet, calc, q_max=greatest, q_min=least)
    ratios = {"soil_pressure": greatest / (case.building.soil.bearing or math.nan)}
    ratios["overturning"] = 1.5 * _overturning(claim.gravity, size)
    held_down = [each for each in claim.lightest if _whole(each, size) > 0]
    ratios["lateral_overturning"] = _overturning(held_down, size)
    pulls = [
        -each.axial / (each.overburden * size[0] * size[1]) if each.overburden else math.inf
        for each in (*claim.gravity, *claim.lightest, *claim.strength)
        if each.axial < 0
    ]
    ratios["hold_down"] = max(pulls, default=0.0)
    ratios["sliding"] = 1.5 * max(_sliding(case, each) for each in claim.gravity)
    ratios["lateral_sliding"] = max((_sliding(case, each) for each in claim.lightest), default=0.0)
    for key, back in ratios.items():
        forward = checks[key].ratio if key in checks else 0.0
        sheet.agree(f"Ratio of {key.replace('_', ' ')}", forward, back, u.RATIO, quiet=True)
    for each in [each for each in claim.strength if not each.plane and any(each.moments)][:1]:
        axis = int(abs(each.moments[1]) * size[0] > abs(each.moments[0]) * size[1])
        resisting = max(_whole(each, size), 0.0) * size[axis] / 2
        confirm_rule(sheet, calc, "standing", abs(each.moments[axis]), resisting)
    fallen = any(each.plane is None for each in claim.strength)
    told = any(not checks[key].passes for key in ("standing", "hold_down") if key in checks)
    sheet.agree("A pad that falls fails", fallen, fallen and told, u.RATIO, quiet=True)


def _overturning(cases: Sequence[SoilContact], size: Pair) -> float:
    """The share of the way to an edge that couples move the resultant of the loads."""
    found = [0.0]
    for case, axis in product(cases, (0, 1)):
        couple, whole = sum(column.moments[axis] for column in case.columns), _whole(case, size)
        if couple and whole > 0:
            start = sum(column.force * column.at[axis] for column in case.columns) / whole
            way = size[axis] / 2 - start * math.copysign(1.0, couple)
            found.append(abs(couple) / whole / way if way > 0 else math.inf)
        elif couple:
            found.append(math.inf)
    return max(found)


def _sliding(case: PadCase, load: SoilContact) -> float:
    """The share of its resistance that the sideways force uses."""
    pad, soil = case.built, case.building.soil
    if not any(load.shears) or soil.friction is None:
        return 0.0
    levels = [c.base - pad.thickness for c in case.building.of_kind(Column) if c.id in pad.under]
    head = 0.0 if soil.water_table is None else max(soil.water_table - min(levels, default=0), 0.0)
    (x, y), face = pad.size, min(s for s, v in zip(pad.size[::-1], load.shears, strict=True) if v)
    grains = max(load.axial / (x * y) + load.overburden - WATER_WEIGHT * head, 0.0)
    depth = pad.soil_above + pad.thickness
    ahead = PressureBlock(0.0, depth, 0.0, 0.0 if head else (soil.passive or 0.0) * depth)
    held = soil.friction * grains * x * y + face * ahead.sums(pad.soil_above)[0]
    return math.hypot(*load.shears) / held if held else math.inf


def _confirm_bending(sheet: Sheet, calc: Calculation, pad: Pad, cases: list[SoilContact]) -> None:
    checked, totals = base_slab.checked(calc, "flexure"), {}
    for axis, way in enumerate("xy"):
        moments = [0.0]
        for case in cases:
            moments += [moment for _, (_, moment) in sections.beside(case, pad.size, axis, 0.0)]
            moments += sections.least_between(case, pad.size, axis)
        strips = sections.on_cross_strips(cases, pad.size, axis, max(pad.thickness - 4.0, 0.0))
        along, width = pad.size[axis], pad.size[1 - axis]
        for face, moment in (("bottom", max(moments)), ("top", -min(moments))):
            totals[f"{face}, along {way}"] = moment
            given, bars = checked.get(f"{face}, along {way}"), pad.bars.get(f"{face}_{way}")
            spaced = bars and bars.area_in(1.0) != bars.area_in(2.0)
            banded = given and given.steel and spaced and along < width
            back = moment / ((along + width) / 2 if banded else width)
            back = max(back, strips * (face == "bottom"))
            what, forward = "Moment at the face", given.force if given else 0.0
            sheet.agree(what, forward, back, u.MOMENT_PER_WIDTH, floor=1e-2, quiet=True)
    what = "Moment of the pressure outside the column's face"
    sheet.agree(what, calc.values["M"].value, max(totals.values()), u.MOMENT, floor=1e-2)
    _confirm_section(sheet, calc, pad, totals)


def _confirm_section(sheet: Sheet, calc: Calculation, pad: Pad, totals: dict[str, float]) -> None:
    """The section's values are those of the whole width, where the moment is greatest."""
    order = sorted(totals, key=lambda where: (where[-1], where))
    where = max(order, key=lambda where: round(totals[where], 4))
    width = pad.size[where.endswith("x")]
    for plain in (each for each in calc.claims(PlainClaim) if each.check.where == where):
        confirm_values(sheet, calc, ft=plain.check.demand)
    for claim in (each for each in calc.claims(FlexureClaim) if each.check.where == where):
        section, strips = claim.section, width / claim.per
        confirm_values(sheet, calc, d=section.d, As=section.steel_area * strips)
        if required := calc.values.get("As_required"):
            needed = section._replace(steel_area=required.value / strips)
            carried = strips * moment_capacity(needed, claim.limits)
            what = "Moment that the required steel carries"
            sheet.agree(what, totals[where], carried, u.MOMENT, floor=1.0, quiet=True)


def _confirm_shears(sheet: Sheet, calc: Calculation, pad: Pad, cases: list[SoilContact]) -> None:
    checked, shears = base_slab.checked(calc, "shear"), []
    for axis, way in enumerate("xy"):
        given = checked[f"along {way}"]
        found = (
            each for case in cases for _, each in sections.beside(case, pad.size, axis, given.depth)
        )
        shears.append(max((abs(force) for force, _ in found), default=0.0))
        back = shears[-1] / pad.size[1 - axis]
        sheet.agree("Shear at d", given.force, back, u.LINE_LOAD, floor=1e-3, quiet=True)
    d = base_slab.punching_depth(calc, pad)
    punches = [cone for case in cases for cone in sections.cones(case, pad.size, d)]
    base_slab.confirm_punches(sheet, calc, punches, d)
    punching = max((punch.force for punch in punches), default=0.0)
    confirm_values(sheet, calc, V_one_way=max(shears), V_punching=punching)
