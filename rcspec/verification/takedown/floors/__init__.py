"""The reverse check of a floor: its supports are found again, and its loads shed to them again."""

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import FloorLoads, WallLoads
from rcspec.geometry.outlines import as_rectangle
from rcspec.geometry.plan import Interval, across
from rcspec.loads.actions import OWN_WEIGHT, Patch
from rcspec.loads.cases import CASES, DEAD, CaseValues, added
from rcspec.model.loads import AreaLoad
from rcspec.model.members import Deck, Floor, Slab, Stair
from rcspec.verification.case import MemberCase
from rcspec.verification.takedown.compare import agree_by_case, agree_that
from rcspec.verification.takedown.floors.flanges import confirm_flanges
from rcspec.verification.takedown.floors.panels import confirm_panels, share_of
from rcspec.verification.takedown.floors.rims import rim_areas
from rcspec.verification.takedown.floors.shedding import Shedding
from rcspec.verification.takedown.floors.statics import confirm_by_statics, confirm_flight
from rcspec.verification.takedown.floors.strips import confirm_strips
from rcspec.verification.takedown.floors.survey import Survey
from rcspec.verification.takedown.floors.wheels import confirm_wheels_handed
from rcspec.verification.takedown.weighing import AnyCase, is_plain

FloorCase = MemberCase[Floor, FloorLoads]


def confirm_floor(sheet: Sheet, case: AnyCase) -> None:
    floor, carried = case.built, case.carried
    if isinstance(floor, Stair):
        return confirm_flight(sheet, case)
    if floor.area is None or not isinstance(floor, Slab | Deck):
        return None
    is_skew = any(
        isinstance(entry, AreaLoad) and entry.outline and not as_rectangle(entry.outline)
        for entry in floor.loads
    )
    local = [patch for patch in carried.patches if not _is_even(floor, patch)]
    has_panels = carried.panels and is_plain(floor) and not is_skew
    confirm = _confirm_panels if has_panels else confirm_by_statics
    return confirm(sheet, case, _even_pressure(floor), local)


def _confirm_panels(
    sheet: Sheet, case: FloorCase, pressure: CaseValues, local: list[Patch]
) -> None:
    floor, carried = case.built, case.carried
    _confirm_pressures(sheet, floor, carried, pressure, local)
    survey = Survey(case.building, floor)
    if not survey.tidy:
        sheet.note(
            "Its supports do not all meet on their centre lines: totals alone are confirmed."
        )
        return
    confirm_panels(sheet, survey, carried.panels)
    confirm_strips(sheet, survey, carried, pressure)
    confirm_flanges(sheet, survey, case.building, case.others)
    _confirm_props(sheet, survey, case)
    rims, corners = rim_areas(case.building, survey)
    claimed, sides = sum(rim.area for rim in carried.rims), sum(rims.values())
    nearest = Interval(sides, sides + corners).nearest(claimed)
    sheet.agree("Area of its rims", claimed, nearest, u.PLAN_AREA, quiet=True)
    if not any(panel.way in ("corner", "outer") for panel in carried.panels):
        patches = [Patch("area", carried.panelled, pressure, pressure, OWN_WEIGHT), *local]
        halfway = case.building.basis.tributary == "halfway"
        shedding = Shedding(survey, carried.panels, patches, halfway)
        for name, area in rims.items():
            shedding.handed[name] = shedding.handed[name].plus(pressure.times(area))
        shedding.slack += corners / 2 * pressure.bulk
        _confirm_handed(sheet, survey, carried, shedding)
        confirm_wheels_handed(sheet, survey, carried)


def _confirm_props(sheet: Sheet, survey: Survey, case: FloorCase) -> None:
    """A floor props a wall only where they meet, and joists bear on the walls that they cross."""
    floor, rails = case.built, {rail.id: rail for rail in survey.rails}
    for name, _ in case.carried.reactions:
        wall, rail = case.others.get(name or ""), rails.get(name or "")
        if not (isinstance(wall, WallLoads) and rail):
            continue
        joists = None
        if isinstance(floor, Deck):
            joists = "bearing" if across(rail.axis) == floor.direction else "parallel"
        for prop in (prop for prop in wall.props if prop.member == floor.id):
            alike = (prop.joists, prop.concrete_slab) == (joists, joists is None)
            within = prop.along.length <= rail.extent.length + rail.width
            agree_that(sheet, f"It props {name}", alike and within)


def _is_even(floor: Floor, patch: Patch) -> bool:
    paths = {e.path for e in floor.loads if isinstance(e, AreaLoad) and e.patch is None}
    return patch.origin == OWN_WEIGHT or patch.origin.path in paths


def _even_pressure(floor: Floor) -> CaseValues:
    thickness = getattr(floor, "thickness", 0.0)
    own = DEAD.of(thickness * floor.concrete.weight if thickness and floor.self_weight else 0.0)
    even = (e for e in floor.loads if isinstance(e, AreaLoad) and e.patch is None)
    return added([own, *(CASES[entry.kind].of(entry.pressure) for entry in even)])


def _confirm_pressures(
    sheet: Sheet, floor: Floor, carried: FloorLoads, even: CaseValues, local: list[Patch]
) -> None:
    """A patch over a whole panel adds to its even load, unless an opening cuts it in pieces."""
    if any(panel.way == "outer" for panel in carried.panels):
        return
    for panel in carried.panels:
        over = [patch for patch in local if all(map(patch.place.holds, panel.place.corners))]
        if not any(hole.overlap(patch.place) for hole in floor.openings for patch in over):
            back = added([even, *(patch.first for patch in over)])
            back = back.times(share_of(panel, carried.panels))
            agree_by_case(sheet, "Load on a panel", panel.pressure, back, dimension=u.PRESSURE)


def _confirm_handed(sheet: Sheet, survey: Survey, carried: FloorLoads, back: Shedding) -> None:
    for name in dict.fromkeys([*carried.handed, *(rail.id for rail in survey.rails)]):
        given = carried.handed[name].standing if name in carried.handed else ()
        handed = added(each.patch.force for each in given if not each.check_only)
        agree_by_case(sheet, f"Load on {name}", handed, back.handed[name], slack=back.slack)
        if name not in back.unsure:
            checked = added(each.patch.force for each in given if each.check_only)
            what = f"45° triangles on {name}"
            agree_by_case(sheet, what, checked, back.checked[name], slack=back.slack)
        level = all(each.elevation == survey.level for each in given)
        agree_that(sheet, f"It loads {name} at its own level", level)
        _confirm_contacts(sheet, survey, carried, [each.patch for each in given])


def _confirm_contacts(sheet: Sheet, survey: Survey, carried: FloorLoads, on: list[Patch]) -> None:
    """A point load presses on a support as it pressed on the floor, or spread through its depth."""
    pressed = {side for patch in carried.patches for side in patch.contact}
    allowed = {0.0, *pressed} | {side + 2 * survey.thickness for side in pressed}
    for side in {side for patch in on if patch.shape == "point" for side in patch.contact}:
        nearest = min(allowed, key=lambda other: abs(other - side))
        sheet.agree("Contact of a point load", side, nearest, u.LENGTH, quiet=True)
