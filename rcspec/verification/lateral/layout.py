"""The diaphragms, and the springs between them, confirmed from the spec and the takedown."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import FloorGroup, Meeting, Names, Rows, SharedForces, Spring
from rcspec.forces.member_loads import MemberLoads, WallLoads
from rcspec.geometry.outlines import bounds_of, holds
from rcspec.geometry.plan import Interval, Point, Rectangle, merged
from rcspec.geometry.polygons import first_moments
from rcspec.loads.cases import EARTH, CaseValues, added
from rcspec.model.building import Building
from rcspec.model.members import (
    Column,
    Floor,
    Footing,
    GroundSlab,
    Mat,
    Slab,
    Spanning,
    VerticalMember,
    Wall,
)
from rcspec.units import Dimension
from rcspec.verification.takedown.compare import agree_that

_Pair: TypeAlias = "Sequence[float] | Rows"
JOINT = 18 * u.INCH
ARM = 10 * u.FOOT  # a torque over this is compared as a force


def agree_each(
    sheet: Sheet, what: str, forward: ArrayLike, back: ArrayLike, size: Dimension, floor: float
) -> None:
    """Many figures of one kind, of which the worst is recorded."""
    first, second = (np.asarray(each, float).ravel() for each in (forward, back))
    if first.size != second.size:
        sheet.agree(f"{what}: how many", first.size, second.size, u.RATIO, floor=0.0, band=(1, 1))
    elif first.size:
        worst = np.argmax(abs(first - second) - 0.005 * abs(first))
        floor += 1e-4 * float(abs(second).max())
        sheet.agree(what, float(first[worst]), float(second[worst]), size, floor=floor, quiet=True)


def wrench(at: _Pair, force: _Pair, about: Point) -> Rows:
    """Fx, Fy, and the torque over `ARM`."""
    torque = (at[0] - about.x) * force[1] - (at[1] - about.y) * force[0]
    return np.array([force[0], force[1], torque / ARM])


def foot_of(member: VerticalMember) -> float:
    return min(z for _, z in member.bases) if isinstance(member, Wall) else member.base


class BracedFloors:
    """The claim, indexed. Arrays have a row for each direction, and then for each trial."""

    def __init__(
        self, building: Building, carried: Mapping[str, MemberLoads], claim: SharedForces
    ) -> None:
        self.building, self.carried, self.claim = building, carried, claim
        self.springs, self.groups = claim.springs, {each.floors: each for each in claim.groups}
        self.group_of = {n: g.floors for g in claim.groups for n in (*g.floors, *g.guests)}
        self.is_held = all(each.is_held for each in claim.groups)
        self.boxes: dict[Names, Rectangle] = {
            names: bounds_of(at for floor in self.floors(names) for at in floor.outline)
            for names in self.groups
        }
        self.axes, self.ways = claim.axes, (claim.axes.to_plan((1, 0)), claim.axes.to_plan((0, 1)))
        self.extents = {  # in those axes
            names: bounds_of((at for f in self.floors(names) for at in f.outline), self.axes)
            for names in self.groups
        }
        self.meetings: defaultdict[str, list[Meeting]] = defaultdict(list)
        for meeting in claim.meetings:
            self.meetings[meeting.member].append(meeting)
        self.of_member: defaultdict[str, list[int]] = defaultdict(list)  # from the top down
        self.standing_on: defaultdict[int | Names, list[int]] = defaultdict(list)
        for number, spring in enumerate(self.springs):
            self.of_member[spring.member].append(number)
            self.standing_on[spring.foot].append(number)
        self.under = {names: self._under(names) for names in self.groups}
        self.solved = (*claim.directions, *claim.trials)
        shape = len(self.solved), len(self.springs)
        self.shears = np.array([each.shears for each in self.solved]).reshape(shape)
        self.sways = np.array([each.sways for each in self.solved]).reshape(shape)
        self.of_case = {
            case: [n for n, each in enumerate(claim.directions) if each.direction.case is case]
            for case in dict.fromkeys(each.direction.case for each in claim.directions)
        }

    def floors(self, names: Iterable[str]) -> list[Floor]:
        members = (self.building.members[name] for name in names)
        return [each for each in members if isinstance(each, Floor)]

    def is_rigid(self, names: Names) -> bool:
        return isinstance(self.building.members[names[0]], Slab)

    def supports(self, name: str) -> list[str]:
        return [on for on, _ in self.carried[name].reactions if on]

    def is_grounded(self, name: str) -> bool:
        under = (self.building.members[on] for on in self.supports(name))
        return any(isinstance(each, Footing | Mat | GroundSlab) for each in under)

    def base_of(self, structure: Iterable[str]) -> float:
        members = (self.building.members[name] for name in structure)
        return min(foot_of(each) for each in members if isinstance(each, VerticalMember))

    def levels(self, names: Iterable[str]) -> Interval:
        facets = [facet for floor in self.floors(names) for facet in floor.facets]
        found = [facet.plane.at(*corner) for facet in facets for corner in facet.outline]
        return Interval(min(found), max(found))

    def wrenches(self, numbers: Iterable[int], names: Names) -> Rows:
        """Of a unit of each spring's shear, about a diaphragm's middle."""
        springs, about = (self.springs[n] for n in numbers), self.boxes[names].centre
        return np.array([wrench(s.at, s.way, about) for s in springs]).reshape(-1, 3)

    def bounds(self, sizes: Rows) -> CaseValues:
        """Over every direction."""
        return added(
            case.of(float(each[0]))
            if case is EARTH
            else case.between(float(each.min(initial=0.0)), float(each.max(initial=0.0)))
            for case, rows in self.of_case.items()
            for each in [sizes[rows]]
        )

    def _under(self, names: Names) -> list[int]:
        """A timber floor uses its columns only if its walls cannot hold it."""
        found = [n for n, spring in enumerate(self.springs) if names in spring.head]
        members = self.building.members
        walls = [n for n in found if isinstance(members[self.springs[n].member], Wall)]
        return found if self.is_rigid(names) or _is_free(self.wrenches(walls, names)) else walls


def _is_free(wrenches: Rows) -> bool:
    """Whether some movement strains none of them."""
    return len(wrenches) < 3 or np.linalg.svd(wrenches, compute_uv=False)[2] ** 2 < 1e-3


def confirm_layout(sheet: Sheet, braced: BracedFloors) -> None:
    lines = (m.run for m in braced.building.members.values() if isinstance(m, Wall | Spanning))
    runs = [run for run in lines if run]

    def length_along(way: Point) -> float:
        sines = (abs(np.dot(r.direction, way) * np.dot(r.direction, (way.y, -way.x))) for r in runs)
        return sum(
            run.length for run, sine in zip(runs, sines, strict=True) if sine * run.length < 1
        )

    ways = {Point(1.0, 0.0), *(Point(*run.axes) for run in runs)}
    is_along = length_along(braced.ways[0]) >= 0.8 * max(map(length_along, ways))
    agree_that(sheet, "The loads act along most of the walls and beams", is_along)
    for group in braced.claim.groups:
        _confirm_group(sheet, braced, group)
    for names in braced.claim.structures:
        for name in names:
            member = braced.building.members[name]
            if isinstance(member, Floor):
                agree_that(sheet, f"{name} is in a diaphragm", name in braced.group_of)
            elif isinstance(member, VerticalMember):
                agree_that(sheet, f"The floors that meet {name}", _is_met(braced, member))
                agree_that(sheet, f"The storeys of {name}", _is_cut(braced, member))


def _confirm_group(sheet: Sheet, braced: BracedFloors, group: FloorGroup) -> None:
    name, area, volume = group.floors[0], 0.0, 0.0
    for facet in (facet for floor in braced.floors(group.floors) for facet in floor.facets):
        size, of_x, of_y = first_moments(facet.outline)
        area += size
        volume += facet.plane.at(0, 0) * size + facet.plane.slope_x * of_x
        volume += facet.plane.slope_y * of_y
    level = volume / area
    sheet.agree(f"Level of {name}", group.level, level, u.LENGTH, floor=0.01, quiet=True)
    agree_that(sheet, f"The floors that act with {name} meet it", _are_joined(braced, group.floors))
    springs = braced.wrenches(braced.under[group.floors], group.floors)
    agree_that(sheet, f"Whether {name} is held", group.is_held != _is_free(springs))
    for guest in braced.floors(group.guests):
        is_below = braced.levels([guest.id]).low <= level + 2 * u.FOOT + 0.01
        agree_that(sheet, f"{guest.id} leans on {name}", is_below)


def _are_joined(braced: BracedFloors, names: Names) -> bool:
    """Each comes near another in level. Decks lie in one surface."""
    floors, levels = braced.floors(names), [braced.levels([name]) for name in names]
    if not braced.is_rigid(names):
        return (
            all(f.surface == floors[0].surface for f in floors)
            and np.ptp([f.level for f in floors]) < 0.1
        )
    reach = max(JOINT, *(getattr(floor, "thickness", 0.0) for floor in floors)) + 0.1
    return len(merged(Interval(low, high + reach) for low, high in levels)) == 1


def _is_met(braced: BracedFloors, member: VerticalMember) -> bool:
    """At each floor's own level, over the length that the takedown finds."""
    meetings, loads = braced.meetings.get(member.id, []), braced.carried[member.id]
    for meeting in meetings:
        (floor,) = braced.floors([meeting.floor])
        if isinstance(member, Wall) and member.run:
            ends = floor.level_along(member.run).range_over(meeting.along)
            slack = 0.01 + ends.length / 3
        else:
            assert isinstance(member, Column) and member.at
            ends, slack = Interval(*[floor.level_at(member.at)] * 2), 0.01
        if abs(meeting.level - ends.middle) > slack:
            return False
    for one in (each for each in meetings if braced.is_rigid((each.floor,))):
        beside = (m for m in meetings if braced.is_rigid((m.floor,)))
        floors = {m.floor for m in beside if abs(m.level - one.level) <= JOINT}
        if len({braced.group_of.get(name) for name in floors}) > 1:
            return False
    bearing = {origin.member for origin, _ in loads.shares if origin.member in braced.group_of}
    if not isinstance(loads, WallLoads):
        return bearing <= {each.floor for each in meetings}
    props = [prop for prop in loads.props if prop.is_floor and prop.member in braced.group_of]
    return all(
        any(part.overlap(prop.along) for part in met)
        for prop in props
        for met in [merged(each.along for each in meetings if each.floor == prop.member)]
    )


def _is_cut(braced: BracedFloors, member: VerticalMember) -> bool:
    """Its springs run from what it stands on to each floor that meets it."""
    springs = [braced.springs[n] for n in braced.of_member.get(member.id, [])]
    lowest: dict[Names, float] = {}
    for meeting in sorted(braced.meetings.get(member.id, []), key=lambda each: -each.level):
        if meeting.floor in (names := braced.group_of.get(meeting.floor, ())):
            lowest[names] = meeting.level
    if isinstance(member, Wall) and member.run and not member.infill:
        ways, at = [member.run.direction], member.run.point_at(member.length / 2)
    elif isinstance(member, Column) and member.at and member.material == "concrete":
        ways, at = [Point(1.0, 0.0), Point(0.0, 1.0)], member.at
    else:
        return not springs
    for way in ways:
        heads = [names for spring in springs if spring.way == way for names in spring.head]
        if sorted(heads) != sorted(lowest):
            return False
    return all(
        spring.way in ways
        and np.allclose(spring.at, at)
        and _ends_at(spring, [lowest[names] for names in spring.head] or [member.top])
        and _starts_right(braced, member, spring)
        for spring in springs
    )


def _ends_at(spring: Spring, levels: list[float]) -> bool:
    top = max(min(levels), spring.heights.low + u.INCH)
    return abs(spring.heights.high - top) <= 0.01 and max(levels) - min(levels) <= JOINT + 0.01


def _starts_right(braced: BracedFloors, member: VerticalMember, spring: Spring) -> bool:
    low, supports = spring.heights.low, braced.supports(member.id)
    if isinstance(spring.foot, int):
        under = braced.springs[spring.foot]
        is_next = -0.01 <= under.heights.high - low <= u.INCH + 0.01 or under.heights.length < 1.01
        return is_next and under.member in (member.id, *supports)
    if braced.is_grounded(member.id):
        return not spring.foot and abs(low - foot_of(member)) <= 0.01
    near = {
        braced.group_of[floor.id]
        for floor in braced.floors(braced.group_of)
        if abs(floor.level_at(spring.at) - low) <= 2 * u.FOOT
        and holds(floor.outline, spring.at, 2 * u.FOOT)
    }
    on_one = spring.foot in near if spring.foot else not near & {(name,) for name in supports}
    return on_one and abs(low - member.base) <= 0.01
