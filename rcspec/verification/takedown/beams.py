"""The reverse check of a beam's loads, supports and reactions."""

import math
from collections import defaultdict

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import (
    SOIL_REACTION,
    BeamLoads,
    ColumnLoads,
    ContinuousBeam,
    Support,
)
from rcspec.geometry.outlines import chords
from rcspec.geometry.plan import TOLERANCE, Centreline, Interval, Point, around, between
from rcspec.loads.actions import Delivery
from rcspec.loads.cases import NOTHING, CaseValues, added
from rcspec.model.members import Column, Member, Spanning, Wall
from rcspec.verification.case import MemberCase
from rcspec.verification.takedown.arriving import (
    Force,
    confirm_arriving,
    confirm_moving_loads,
    ends_in_plan,
)
from rcspec.verification.takedown.bases import confirm_levers
from rcspec.verification.takedown.compare import STANDING, agree_by_case, agree_that, sum_of
from rcspec.verification.takedown.weighing import lowest_support

BeamCase = MemberCase[Spanning, BeamLoads]


def confirm_beam(sheet: Sheet, case: BeamCase) -> None:
    beam, carried, line = case.built, case.carried, case.carried.line
    if line is None:
        return
    confirm_levers(sheet, carried, line)
    line = line._replace(loads=tuple(load for load in line.loads if load.origin != SOIL_REACTION))
    if any(_lies_along(case, reaction.on) for reaction in carried.reactions):
        return  # a wall under it takes part of its load directly: the audit follows that
    agree_by_case(sheet, "Load along it", carried.load, sum_of(line.loads), STANDING)
    eccentric = confirm_arriving(sheet, case, line.loads, line.length, None)
    confirm_moving_loads(sheet, case, line.movable, line.length)
    if not any(isinstance(above, ColumnLoads) for _, above in case.neighbours(beam.id)):
        slack = 2 * TOLERANCE * carried.load.bulk
        _confirm_torsion(sheet, carried.torque, eccentric, line, slack)
    if beam.run:
        _confirm_supports(sheet, case, beam.run, line)
    if case.building.basis.tributary != "halfway":
        _confirm_reactions(sheet, case, line)


def _confirm_torsion(
    sheet: Sheet, claimed: CaseValues, eccentric: list[Force], line: ContinuousBeam, slack: float
) -> None:
    """On one span it is the greater end's by the lever rule; on any line, no more than the sum."""
    torques = [(force.size.times(force.off_centre), force.at) for force in eccentric]
    back = min(claimed.bulk, sum(size.bulk for size, _ in torques))
    if [bearing.at for bearing in line.supports] == [0.0, line.length]:
        far = added(size.times(at / line.length) for size, at in torques)
        near = added(size.times(1 - at / line.length) for size, at in torques)
        back = max(near.bulk, far.bulk)
    sheet.agree("Torsion", claimed.bulk, back, u.MOMENT, floor=slack + 1e-6, quiet=True)


def _confirm_reactions(sheet: Sheet, case: BeamCase, line: ContinuousBeam) -> None:
    handed = line._replace(loads=tuple(load for load in line.loads if not load.check_only))
    found: defaultdict[str | int, CaseValues] = defaultdict(lambda: NOTHING)
    for index, (bearing, force) in enumerate(
        zip(line.supports, case.distributed(handed).reactions, strict=True)
    ):
        for on in bearing.on or (index,):
            found[on] = found[on].plus(force.times(1 / (len(bearing.on) or 1)))
    for footing, _, force in (each for lever in case.carried.levers for each in lever.given):
        found[footing] = found[footing].plus(force)
    for index, (support, force) in enumerate(case.carried.reactions):
        name = support or f"support {index + 1}"
        agree_by_case(sheet, f"{case.built.id} on {name}", force, found[support or index])


def _lies_along(case: BeamCase, name: str | None) -> bool:
    wall, run = case.building.members.get(name or ""), case.built.run
    if not (isinstance(wall, Wall) and wall.run and run):
        return False
    reach = between(*map(run.station, wall.run))
    return wall.run.is_parallel(run) and reach.overlap(run.extent) is not None


def _confirm_supports(sheet: Sheet, case: BeamCase, run: Centreline, line: ContinuousBeam) -> None:
    beam = case.built
    for bearing in line.supports:
        if len(bearing.on) == 1:
            _confirm_seat(sheet, case, run, bearing)
        for name in bearing.on:
            here = [
                _contact(each, run)
                for each in case.carried.handed[name].standing
                if _is_on(run, ends_in_plan(each.patch.place, each.axes)[0], bearing.at, u.INCH)
            ]
            agree_that(sheet, f"It presses on {name}", (bearing.width, beam.width) in here)
    if "free" in beam.ends:
        return
    for member in case.building.vertical_members_touching(run.footprint(0.0)):
        if (at := _squarely_under(member, beam, run)) is not None:
            near = [b for b in line.supports if abs(b.at - at) <= b.width / 2 + u.FOOT]
            seats = [case.building.members[name] for b in near for name in b.on]
            rests = any(each.id == member.id or isinstance(each, Column) for each in seats)
            agree_that(sheet, f"It rests on {member.id}", rests)


def _contact(delivery: Delivery, run: Centreline) -> tuple[float, ...]:
    """Along the beam, then across it."""
    x, y = map(abs, delivery.axes.to_local(run.direction))
    return tuple(delivery.patch.contact[:: 1 if x >= y else -1])


def _is_on(
    run: Centreline, place: Point, at: float | None = None, slack: float = TOLERANCE
) -> bool:
    along, left = run.locate(place)
    reach = Interval(0.0, run.length) if at is None else Interval(at, at)
    return reach.holds(along, slack) and abs(left) <= slack


def _squarely_under(member: Member, beam: Spanning, run: Centreline) -> float | None:
    """The distance along the beam at which the top of a column or solid wall meets its line."""
    if not isinstance(member, Column | Wall) or beam.rake:
        return None
    level = beam.level or 0.0
    lowest = lowest_support(beam) if isinstance(member, Column) else level - TOLERANCE
    if not lowest <= member.top <= level + TOLERANCE:
        return None
    if isinstance(member, Column):
        meeting = member.at
    elif member.run is None or member.openings or member.rake or member.infill:
        return None
    elif not member.run.is_parallel(run):
        crossing = member.run.crossing(run)
        meeting = crossing if _is_on(member.run, crossing) else None
    else:
        meeting = next((end for end in member.run if _is_on(run, end)), None)
    return run.locate(meeting)[0] if meeting and _is_on(run, meeting) else None


def _confirm_seat(sheet: Sheet, case: BeamCase, run: Centreline, bearing: Support) -> None:
    """A bearing is at its support's centre line, or at the beam's end if that stops short of it."""
    support = case.building.members[bearing.on[0]]
    if isinstance(support, Column) and support.at:
        centre, (x, y), (cos, sin) = support.at, support.size, map(abs, run.direction)
        width, breadth = (x, y) if support.round else (x * cos + y * sin, x * sin + y * cos)
        if support.round or run.is_skew:
            breadth = _seated_area(support, run, case.built.width) / width
    elif isinstance(support, Wall | Spanning) and support.run and not support.run.is_parallel(run):
        centre, breadth = support.run.crossing(run), 0.0
        width = support.thickness if isinstance(support, Wall) else support.width
        width /= max(abs(run.sine_to(support.run)), 1 / 4)
    else:
        return
    at = Interval(0.0, run.length).nearest(run.locate(centre)[0])
    sheet.agree(f"Place of {support.id}", bearing.at, at, u.LENGTH, floor=2 * TOLERANCE, quiet=True)
    sheet.agree(f"Width of {support.id}", bearing.width, width, u.LENGTH, quiet=True)
    # A side that lies nearly along the beam may fall between two chords.
    what, band = f"Breadth of {support.id}", (0.975, 1.025) if run.is_skew else (0.995, 1.005)
    sheet.agree(what, bearing.breadth, breadth, u.LENGTH, band=band, quiet=True)


def _seated_area(column: Column, run: Centreline, width: float) -> float:
    """Chord by chord along the beam."""
    assert column.at
    (along, aside), reach, area = run.locate(column.at), sum(column.size), 0.0
    radius = (column.size[0] if column.round else math.hypot(*column.size)) / 2
    low, high = max(-width / 2, aside - radius), min(width / 2, aside + radius)
    for left in (low + (high - low) * (n + 0.5) / 64 for n in range(64)):
        if column.round:
            area += 2 * max((column.size[0] / 2) ** 2 - (left - aside) ** 2, 0.0) ** 0.5
        else:
            line = Centreline(run.point_at(along - reach, left), run.point_at(along + reach, left))
            area += sum(
                part.length for part in chords(around(column.at, column.size).corners, line)
            )
    return area * max(high - low, 0.0) / 64
