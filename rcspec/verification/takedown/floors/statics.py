"""The reverse check of a floor or flight that is no level rectangle along the grid."""

from collections import defaultdict
from itertools import pairwise

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import FloorLoads
from rcspec.forces.outlined import rim_outlines
from rcspec.geometry.outlines import area_of, distance_to, sides
from rcspec.geometry.plan import TOLERANCE, Centreline
from rcspec.loads.actions import Patch
from rcspec.loads.cases import CaseValues, added
from rcspec.model.members import Column, Floor, Member, Spanning, Stair, Wall
from rcspec.verification.case import MemberCase
from rcspec.verification.takedown.arriving import ends_in_plan, forces_of
from rcspec.verification.takedown.compare import STANDING, agree_by_case, agree_that


def confirm_by_statics(
    sheet: Sheet, case: MemberCase[Floor, FloorLoads], pressure: CaseValues, local: list[Patch]
) -> None:
    floor, carried, members = case.built, case.carried, case.building.members
    sheet.note("Its shape is confirmed by totals and places, and not panel by panel.")
    lines: defaultdict[str, list[Centreline]] = defaultdict(list)
    for name, handed in carried.handed.items():
        lines[name] += (Centreline(*ends_in_plan(d.patch.place, d.axes)) for d in handed.standing)
    half = {name: _half_width(members[name]) for name in lines}
    rims = sum(map(area_of, rim_outlines(carried)))
    most = 2 * max(half.values(), default=0.0)
    most *= sum(side.length + 2 * most for side in sides(floor.outline))
    runs = [(run, half[name]) for name in lines if (run := getattr(members[name], "run", None))]
    if not (carried.panels or any(_is_at_an_edge(members[name], floor) for name in lines)):
        most = min(most, _widest_rims(floor, runs))
    sheet.agree("Area of its rims", rims, min(rims, most), u.PLAN_AREA, quiet=True)
    is_on_lines = all(
        distance_to(_centre_line(members[name]), end) <= 2 * half[name] + TOLERANCE
        for name, found in lines.items()
        for line in found
        for end in line
    )
    if not is_on_lines:
        agree_that(sheet, "Only a cantilever loads its supports off centre", not carried.panels)
    elif lines and not (carried.panels or floor.direction or floor.surface):
        from rcspec.verification.takedown.floors.scattered import confirm_nearest  # with NumPy

        whole = {name: _joined(found) for name, found in lines.items() if found}
        confirm_nearest(sheet, case, whole, pressure.total, local)


def _is_at_an_edge(support: Member, floor: Floor) -> bool:
    """Such a column gives a rim to the whole of that edge."""
    if not (isinstance(support, Column) and support.at):
        return False
    return min(distance_to(side, support.at) for side in sides(floor.outline)) < sum(support.size)


def _widest_rims(floor: Floor, runs: list[tuple[Centreline, float]]) -> float:
    """Its outline, with each side moved out to the farthest face of a support along it."""
    edges, depths = sides(floor.outline), []
    for edge in edges:
        lefts = ((edge.locate(run.start)[1], half) for run, half in runs if run.is_parallel(edge))
        faces = (half - left + 1.0 for left, half in lefts if abs(left) <= half + 1.0)
        depths.append(max(faces, default=0.0))
    area = sum(edge.length * depth for edge, depth in zip(edges, depths, strict=True))
    for n, edge in enumerate(edges):
        sine = max(abs(edges[n - 1].sine_to(edge)), 1e-3)
        area += 2 * max(depths[n - 1], depths[n]) ** 2 / sine
    return area


def _centre_line(member: Member) -> Centreline:
    if isinstance(member, Column) and member.at:
        return Centreline(member.at, member.at)
    assert isinstance(member, Wall | Spanning) and member.run
    return member.run


def _half_width(member: Member) -> float:
    sizes = getattr(member, "size", None) or [getattr(member, "width", 0.0)]
    return max(*sizes, getattr(member, "thickness", 0.0)) / 2


def _joined(lines: list[Centreline]) -> list[Centreline]:
    ends = sorted(end for line in lines for end in line)
    is_unbroken = all(a.end == b.start for a, b in pairwise(lines))
    return [Centreline(ends[0], ends[-1])] if is_unbroken else lines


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
