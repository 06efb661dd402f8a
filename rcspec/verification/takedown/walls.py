"""The reverse check of the loads on a wall, its lintels, its piers and its base."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import e, inf

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import Lintel, WallLoads
from rcspec.geometry.plan import TOLERANCE, Interval, point, without
from rcspec.loads.actions import OWN_WEIGHT, Load
from rcspec.loads.cases import DEAD, LIVE, NOTHING, CaseValues, added
from rcspec.model.members import Floor, Wall, WallByOthers, WallOpening
from rcspec.verification.case import MemberCase
from rcspec.verification.takedown.arriving import (
    Force,
    confirm_arriving,
    confirm_moving_loads,
    forces_of,
)
from rcspec.verification.takedown.compare import STANDING, agree_by_case, agree_that, sum_of

WallCase = MemberCase[Wall, WallLoads]


def confirm_wall(sheet: Sheet, case: WallCase) -> None:
    wall, carried = case.built, case.carried
    agree_by_case(sheet, "Load along it", carried.load, sum_of(carried.loads), STANDING)
    agree_by_case(sheet, "Load at its base", sum_of(carried.base), sum_of(carried.loads))
    confirm_arriving(sheet, case, carried.loads, wall.length, Interval(wall.base, wall.top))
    confirm_moving_loads(sheet, case, carried.movable, wall.length)
    _confirm_handed(sheet, case)
    _confirm_rolling(sheet, case)
    holes = wall.openings
    if any(a.along.overlap(b.along) for index, a in enumerate(holes) for b in holes[:index]):
        return  # one lintel then stands on another
    for lintel in carried.lintels:
        _confirm_lintel(sheet, case, lintel)
    _confirm_piers(sheet, wall, carried)
    _confirm_base(sheet, wall, carried)


def _within(loads: Sequence[Load], along: Interval, margin: float) -> Iterator[Force]:
    for load in loads:
        if load.shape == "point" and along.holds(load.start, margin):
            yield from forces_of(load)
        elif load.shape == "line" and (part := along.overlap(Interval(load.start, load.end))):
            yield from forces_of(load.placed(*part, load.at(part.low), load.at(part.high)))


def _over(loads: Sequence[Load], hole: WallOpening) -> list[Force]:
    above = [load for load in loads if load.elevation > hole.sill + TOLERANCE]
    return list(_within(above, hole.along, -TOLERANCE))


def _jambs(loads: Sequence[Load], hole: WallOpening) -> tuple[Force, Force]:
    """A lintel's reactions, each by moments about the other side."""
    over = _over(loads, hole)
    far = added(force.size.times((force.at - hole.at) / hole.width) for force in over)
    near = added(force.size.times((hole.along.high - force.at) / hole.width) for force in over)
    return Force(near, hole.at, 0.0, hole.head), Force(far, hole.along.high, 0.0, hole.head)


def _points(wall: Wall, loads: Sequence[Load]) -> list[Force]:
    """The point loads in the wall's piers: its own, and its lintels' reactions."""
    own = (force for load in loads if load.shape == "point" for force in forces_of(load))
    kept = [force for force in own if not _opening_under(wall, force.at, force.elevation)]
    return kept + [force for hole in wall.openings for force in _jambs(loads, hole)]


def _opening_under(wall: Wall, at: float, height: float) -> bool:
    return any(h.along.holds(at, -TOLERANCE) and height > h.sill + TOLERANCE for h in wall.openings)


def _confirm_lintel(sheet: Sheet, case: WallCase, lintel: Lintel) -> None:
    wall, carried, line = case.built, case.carried, lintel.line
    hole = wall.openings[lintel.opening]
    forward = [force for load in line.loads for force in forces_of(load)]
    back = _over(carried.loads, hole)
    _agree(sheet, "Load on a lintel", forward, [f._replace(at=f.at - hole.at) for f in back])
    depth = wall.top_profile.range_over(hole.along).low - wall.base - hole.head
    sheet.agree("Depth of a lintel", lintel.depth, depth, u.LENGTH, quiet=True)
    spans = [bearing.at for bearing in line.supports] == [0.0, hole.width]
    agree_that(sheet, "A lintel spans its opening", spans and lintel.start == hole.at)
    own = sum_of(load for load in line.loads if load.origin == OWN_WEIGHT).dead
    face = wall.weight if isinstance(wall, WallByOthers) else wall.thickness * wall.concrete.weight
    tops = [(at, wall.top_profile.at(at)) for at in map(hole.along.nearest, wall.top_profile[0])]
    area = sum((b - a) * (za + zb) / 2 for (a, za), (b, zb) in pairwise(tops))
    weight = (area - (wall.base + hole.head) * hole.width) * face * wall.self_weight
    sheet.agree("Weight of a lintel", own, weight, u.FORCE, quiet=True)
    ranges = [
        (each.trains, hole.along.nearest(each.start), hole.along.nearest(each.end))
        for each in carried.movable
        if each.start <= hole.along.high and each.end >= hole.at
    ]
    rolls = len(ranges) == len(line.movable) and all(
        found.trains == trains
        and abs(found.start + hole.at - low) + abs(found.end + hole.at - high) < 1e-6
        for found, (trains, low, high) in zip(line.movable, ranges, strict=True)
    )
    agree_that(sheet, "The movable loads over a lintel", rolls)


def _confirm_piers(sheet: Sheet, wall: Wall, carried: WallLoads) -> None:
    piers = without(Interval(0.0, wall.length), [hole.along for hole in wall.openings])
    agree_that(sheet, "Its piers", [pier.along for pier in carried.piers] == piers)
    points = _points(wall, carried.loads)
    if not all(any(along.holds(force.at) for along in piers) for force in points):
        return  # a load under a window goes to whichever pier is nearest
    lines = [load for load in carried.loads if load.shape == "line"]
    for along, loads in carried.piers:
        back = [*_within(lines, along, 0.0), *(f for f in points if along.holds(f.at))]
        forward = [force for load in loads for force in forces_of(load)]
        _agree(sheet, "Load on a pier", forward, back)


def _agree(sheet: Sheet, what: str, forward: list[Force], back: list[Force]) -> None:
    ours, theirs = (added(force.size for force in side) for side in (forward, back))
    agree_by_case(sheet, what, ours, theirs)
    slack = 2 * TOLERANCE * theirs.bulk
    ours, theirs = (added(f.size.times(f.at) for f in side) for side in (forward, back))
    agree_by_case(sheet, f"{what}: its place", ours, theirs, dimension=u.MOMENT, slack=slack)


def _confirm_base(sheet: Sheet, wall: Wall, carried: WallLoads) -> None:
    loads = [load for load in carried.loads if not load.check_only]
    spread = [_spread(wall, force) for force in _points(wall, loads) if force.size]
    lines = [load for load in loads if load.shape == "line"]
    for piece in carried.base:
        at = piece.start + (piece.end - piece.start) / e  # never where two loads meet
        if piece.end - piece.start > 10 * TOLERANCE:
            over = (load for load in lines if load.start < at < load.end)
            parts = [load.at(at) for load in over if not _opening_under(wall, at, load.elevation)]
            parts += [intensity for along, intensity in spread if along.holds(at, 0)]
            what = "Line load at its base"
            agree_by_case(sheet, what, piece.at(at), added(parts), dimension=u.LINE_LOAD)


def _under(wall: Wall, hole: WallOpening) -> float:
    """The least height of concrete under an opening."""
    inside = Interval(hole.at + TOLERANCE, hole.along.high - TOLERANCE)
    places = (inside.nearest(at) for at in (0.0, *(step.at for step in wall.steps)))
    return wall.base + hole.sill - max(map(wall.base_at, places))


def _spread(wall: Wall, force: Force) -> tuple[Interval, CaseValues]:
    """The part of the base inside a point load's 45° lines, and what it brings there."""
    foot = max(wall.base_at(force.at + side) for side in (-TOLERANCE, TOLERANCE))
    top = min(wall.base + force.elevation, wall.top_profile.at(force.at))
    reach = max(top - foot, wall.thickness)
    low, high = max(force.at - reach, 0.0), min(force.at + reach, wall.length)
    for hole in (each for each in wall.openings if not each.along.holds(force.at, -TOLERANCE)):
        if hole.along.middle < force.at:
            low = max(low, hole.along.high - _under(wall, hole))
        else:
            high = min(high, hole.at + _under(wall, hole))
    return Interval(low, high), force.size.times(1 / (high - low))


def _confirm_rolling(sheet: Sheet, case: WallCase) -> None:
    """All the wheels whose spreads can overlap, on the shortest spread that any of them has."""
    wall, carried = case.built, case.carried
    heights: dict[str, float] = {}
    for _, above in case.neighbours(wall.id):
        for moving in above.handed[wall.id].moving:
            heights[moving.entry] = min(
                moving.elevation - wall.base, heights.get(moving.entry, inf)
            )
    doors = [hole.along for hole in wall.openings if _under(wall, hole) <= TOLERANCE]
    most = 0.0
    for movable in carried.movable:
        height, over = heights.get(movable.entry, wall.height), Interval(movable.start, movable.end)
        places = [(at, height) for at in over if not any(d.holds(at, -TOLERANCE) for d in doors)]
        passed = (h for h in wall.openings if h.along.holds(over.nearest(h.along.middle), 0))
        places += [(side, min(hole.head, height)) for hole in passed for side in hole.along]
        units = (Force(DEAD.of(1.0), at, 0.0, min(top, wall.height)) for at, top in places)
        densest = max(_spread(wall, unit)[1].dead for unit in units)
        reach = 2 * max(height, wall.thickness) + max((h.width for h in wall.openings), default=0)
        together = (
            sum(train.force for wheel in range(train.wheels) if wheel * train.spacing <= reach)
            for train in movable.trains
        )
        most += densest * max([0.0, *together])
    sheet.agree("Movable loads at its base", carried.movable_at_base, most, u.LINE_LOAD, quiet=True)


def _confirm_handed(sheet: Sheet, case: WallCase) -> None:
    """A slab or mat takes the movable loads as the most that they bring anywhere along it."""
    wall, carried = case.built, case.carried
    if wall.run is None:
        return
    rolling = carried.movable_at_base
    total = NOTHING
    contact = point(wall.run.axis, 0.0, wall.thickness)
    for name, handed in carried.handed.items():
        on_floor = isinstance(case.building.members[name], Floor)
        for patch, elevation, _, axes in handed.standing:
            level = wall.base_at(wall.run.locate(axes.to_plan(patch.place.centre))[0])
            agree_that(
                sheet, f"It stands on {name}", (patch.contact, elevation) == (contact, level)
            )
            total = total.plus(patch.force)
        moving = [(each.entry, each.trains) for each in handed.moving]
        expected = [] if on_floor else [(each.entry, each.trains) for each in carried.movable]
        agree_that(sheet, f"Movable loads go on to {name}", moving == expected)
    base = sum_of(carried.base)
    floors = any(isinstance(case.building.members[name], Floor) for name in carried.handed)
    extra = Interval(0.0, rolling * wall.length * floors).nearest(
        total[LIVE.maximum] - base[LIVE.maximum]
    )
    agree_by_case(sheet, "Load handed down", total, base.plus(LIVE.maximum.of(extra)))
