"""The reverse check of a floor or flight that is no level rectangle along the grid."""

import math
from collections import defaultdict
from itertools import pairwise

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import FloorLoads
from rcspec.forces.outlined import rim_outlines
from rcspec.geometry.outlines import area_of, bounds_of, chords, distance_to, sides
from rcspec.geometry.plan import TOLERANCE, Centreline, Point, without
from rcspec.loads.cases import added
from rcspec.model.members import Column, Floor, Member, Spanning, Stair, Wall
from rcspec.verification.case import MemberCase
from rcspec.verification.takedown.arriving import ends_in_plan, forces_of
from rcspec.verification.takedown.compare import STANDING, agree_by_case, agree_that
from rcspec.verification.takedown.weighing import plan_area

_ROWS = 28
# Of the whole load. The rows are coarse, and leave out the rims.
_COARSE = 0.04


def confirm_by_statics(sheet: Sheet, case: MemberCase[Floor, FloorLoads]) -> None:
    floor, carried, members = case.built, case.carried, case.building.members
    sheet.note("Its shape is confirmed by totals and places, and not panel by panel.")
    lines: defaultdict[str, list[Centreline]] = defaultdict(list)
    for name, handed in carried.handed.items():
        lines[name] += (Centreline(*ends_in_plan(d.patch.place, d.axes)) for d in handed.standing)
    half = {name: _half_width(members[name]) for name in lines}
    rims = sum(map(area_of, rim_outlines(carried)))
    most = 2 * max(half.values(), default=0.0)
    most *= sum(side.length + 2 * most for side in sides(floor.outline))
    sheet.agree("Area of its rims", rims, min(rims, most), u.PLAN_AREA, quiet=True)
    is_on_lines = all(
        distance_to(_centre_line(members[name]), end) <= 2 * half[name] + TOLERANCE
        for name, found in lines.items()
        for line in found
        for end in line
    )
    if not is_on_lines:
        agree_that(sheet, "Only a cantilever loads its supports off centre", not carried.panels)
    elif not (carried.panels or floor.direction or floor.surface) and all(
        patch.shape == "area" and patch.place == carried.patches[0].place
        for patch in carried.patches
    ):
        _confirm_nearest(sheet, case, lines, rims)


def _centre_line(member: Member) -> Centreline:
    if isinstance(member, Column) and member.at:
        return Centreline(member.at, member.at)
    assert isinstance(member, Wall | Spanning) and member.run
    return member.run


def _half_width(member: Member) -> float:
    sizes = getattr(member, "size", None) or [getattr(member, "width", 0.0)]
    return max(*sizes, getattr(member, "thickness", 0.0)) / 2


def _confirm_nearest(
    sheet: Sheet,
    case: MemberCase[Floor, FloorLoads],
    lines: dict[str, list[Centreline]],
    rims: float,
) -> None:
    """Under an even load, each support's share is counted again, row by row across the plan."""
    floor, carried = case.built, case.carried
    ends = {name: sorted(end for line in found for end in line) for name, found in lines.items()}
    whole = {
        name: [Centreline(ends[name][0], ends[name][-1])] if _is_unbroken(found) else found
        for name, found in lines.items()
    }
    x, y = bounds_of(floor.outline)
    areas: defaultdict[str, float] = defaultdict(float)
    for row in range(_ROWS):
        level = y.low + y.length * (row + 0.5) / _ROWS
        cut = Centreline(Point(x.low, level), Point(x.high, level))
        holes = [chord for hole in floor.holes for chord in chords(hole, cut)]
        for part in (p for chord in chords(floor.outline, cut) for p in without(chord, holes)):
            count = math.ceil(_ROWS * part.length / x.length)
            for n in range(count):
                at = cut.point_at(part.low + part.length * (n + 0.5) / count)
                gaps = {name: min(distance_to(s, at) for s in each) for name, each in whole.items()}
                least = min(gaps.values())
                nearest = [name for name, gap in gaps.items() if gap <= least + TOLERANCE]
                for name in nearest:
                    areas[name] += part.length / count / len(nearest)
    total = carried.load.total
    slack = abs(total) * (_COARSE + rims / plan_area(case))
    for on, force in carried.reactions:
        back = total * areas[on or ""] / sum(areas.values())
        sheet.agree(f"Load on {on}", force.total, back, u.FORCE, floor=slack, quiet=True)


def _is_unbroken(lines: list[Centreline]) -> bool:
    return all(a.end == b.start for a, b in pairwise(lines))


def confirm_flight(sheet: Sheet, case: MemberCase[Stair, FloorLoads]) -> None:
    """Its strip holds its load, and each reaction is found by moments about the other end."""
    stair, carried = case.built, case.carried
    (strip,) = carried.strips
    foot, head = (bearing.at + strip.start for bearing in strip.line.supports)
    forces = [(patch.force, patch.place.x.middle) for patch in carried.patches]
    spread = [load for load in strip.line.loads if not load.check_only]
    on_strip = added(force.size for load in spread for force in forces_of(load)).times(stair.width)
    if all(patch.shape == "area" for patch in carried.patches):
        agree_by_case(sheet, "Load on its strip", on_strip, carried.load)
    if case.building.basis.tributary == "halfway" or len(carried.reactions) != 2:
        return
    for (name, force), far in zip(carried.reactions, (head, foot), strict=True):
        back = added(size.times((at - far) / (foot + head - 2 * far)) for size, at in forces)
        agree_by_case(sheet, f"{stair.id} on {name or 'its support'}", force, back, STANDING)
