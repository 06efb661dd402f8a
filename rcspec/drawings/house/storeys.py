"""Each storey under wind and earthquake: its forces, its centres and its walls' shears."""

from collections.abc import Iterator, Mapping

from rcspec import units as u
from rcspec.drawings.house.layout import Href, Level, Only, Placed, is_shown, placed
from rcspec.drawings.house.plan import FULL, SMALL, Plan
from rcspec.drawings.paper.canvas import Drawing
from rcspec.drawings.paper.lettering import label
from rcspec.drawings.paper.space import centred
from rcspec.drawings.paper.style import BLUE, FAILING, GREY, INK, RED, SOLID, WHITE, Style, pen
from rcspec.findings.building import BuildingResults
from rcspec.findings.lateral import Storey
from rcspec.geometry.plan import TOLERANCE, Point
from rcspec.loads.cases import EARTHQUAKE, WIND, CaseValues, ReversingCase
from rcspec.model.members import Floor

_FLOOR = Style("#f1f2f3", INK, 0.5)


def storey_plans(results: BuildingResults, href: Href, only: Only = None) -> list[Drawing]:
    if not (results.lateral.wind or results.lateral.earthquake):
        return []
    members, levels = results.building.members, dict[int, list[Storey]]()
    for storey in results.lateral.storeys:
        if any(is_shown(members[name], only) for name in storey.floors):
            levels.setdefault(round(storey.level), []).append(storey)
    return [_level(results, storeys, href, only) for storeys in levels.values()]


def _level(results: BuildingResults, storeys: list[Storey], href: Href, only: Only) -> Drawing:
    """Each of its storeys is one diaphragm."""
    building, level = results.building, storeys[0].level
    floors = [name for each in storeys for name in each.floors]
    shears = dict(_shears(results, level, floors))
    members = placed(building.layout.solids[name] for name in (*floors, *shears))
    for size in (SMALL, FULL):
        plan = Plan(building, Level("", members, (), level), href, only, size)
        plan.draw(members, {each.member.id: _style(results, each) for each in members})
        plan.draw_grid()
        plan.draw_openings()
        _letter(plan, storeys, shears)
        if not plan.unnamed:
            break
    canvas = plan.canvas
    for storey in storeys:
        parts = [f"weight {canvas.show(storey.weight, u.FORCE)}"]
        if results.lateral.wind:
            x, y = (canvas.show(force, u.FORCE) for force in storey.wind)
            parts.append(f"wind up to {x} along x and {y} along y")
        if results.lateral.earthquake:
            parts.append(f"earthquake {canvas.show(storey.earthquake, u.FORCE)} either way")
        shared = "stiffness" if storey.is_rigid else "tributary width"
        names = ", ".join(map(canvas.name, storey.floors))
        canvas.note(f"{names}: {'; '.join(parts)}; shared by {shared}.")
    canvas.note(
        "CM and CR are centres of mass and rigidity. W and E are each member’s greatest shear in "
        "this storey from wind and earthquake, by the hand route, at strength level and with ρ."
    )
    return canvas.finish(f"Wind and earthquake under {', '.join(floors)}")


def _letter(plan: Plan, storeys: list[Storey], shears: Mapping[str, list[float]]) -> None:
    plan.canvas.layer()
    for storey in storeys:
        _mark_centre(plan, "CM", storey.centre_of_mass, RED)
        if storey.centre_of_rigidity:
            _mark_centre(plan, "CR", storey.centre_of_rigidity, BLUE)
    for each in plan.shown:
        sizes = [
            f"{symbol} {plan.canvas.show(size, u.FORCE)}"
            for symbol, size in zip("WE", shears.get(each.member.id, ()), strict=False)
            if size >= 1
        ]
        plan.name(each, ", ".join(sizes), aside=True)


def _shears(
    results: BuildingResults, level: float, floors: list[str]
) -> Iterator[tuple[str, list[float]]]:
    """Of each wall and column just under a level. A sloping roof has the walls fixed to it."""
    roofs = [results.members[n] for n in floors if not results.building.layout.solids[n].is_level]
    fixed = {each.wall for roof in roofs for each in roof.carried.lateral.collectors}
    for name, result in results.members.items():
        lateral = result.carried.lateral
        parts = [(each.low, each.high, [each.shear]) for each in lateral.walls]
        parts += [(each.low, each.high, list(each.shears)) for each in lateral.columns]
        for low, high, shears in parts:
            reaches = name in fixed if fixed and lateral.walls else level - TOLERANCE <= high
            if low < level - TOLERANCE and reaches:
                yield (
                    name,
                    [max(_size(each, case) for each in shears) for case in (WIND, EARTHQUAKE)],
                )


def _size(shear: CaseValues, case: ReversingCase) -> float:
    return max(shear[case.maximum], -shear[case.minimum])


def _style(results: BuildingResults, each: Placed) -> Style:
    if not results.members[each.member.id].passes:
        return Style(FAILING, INK, 0.5)
    if isinstance(each.member, Floor):
        return _FLOOR
    return Style(GREY, INK, 0.5) if each.run else SOLID


def _mark_centre(plan: Plan, name: str, centre: Point, colour: str) -> None:
    canvas, (x, y) = plan.canvas, plan.view.at(*centre)
    canvas.circle((x, y), 3.0, Style(WHITE, colour, 0.9))
    canvas.line([(x - 5, y), (x + 5, y)], pen(colour, 0.6))
    canvas.line([(x, y - 5), (x, y + 5)], pen(colour, 0.6))
    canvas.reserve(centred((x, y), (10, 10)))
    place = ", ".join(map(canvas.distance, centre))
    canvas.callout(label(f"{name} ({place})", colour=colour, plate=True), [(x, y)])
