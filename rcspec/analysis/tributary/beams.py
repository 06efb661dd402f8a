"""Carrying a beam's loads to its supports."""

from collections.abc import Sequence
from itertools import pairwise
from math import hypot, inf

from rcspec.analysis.tributary.floors.flange import FloorOver, slab_beside
from rcspec.analysis.tributary.flow import OFF_CENTRE, Account
from rcspec.analysis.tributary.patches import point_patch, resultants, spot
from rcspec.analysis.tributary.reactions import Tributary
from rcspec.analysis.tributary.runs import (
    apply_along,
    arrived,
    combined,
    cut_to,
    even_load,
    in_plan,
    movable_along,
    own_loads,
    point_load,
    run_alone,
)
from rcspec.forces.member_loads import BeamLoads, ContinuousBeam, LateralSupport, Support
from rcspec.geometry.outlines import shared_area
from rcspec.geometry.plan import (
    TOLERANCE,
    Centreline,
    Interval,
    across,
    between,
    distinct,
    point,
    without,
)
from rcspec.geometry.polygons import moments_within_circle
from rcspec.geometry.profiles import Profile
from rcspec.loads.actions import OWN_WEIGHT, Load, MovingReaction, Train
from rcspec.loads.cases import NOTHING, CaseValues, added
from rcspec.loads.self_weight import self_weight
from rcspec.model.graph.seats import Bed, Seat, Seating
from rcspec.model.layout import COLUMN, MemberSolid
from rcspec.model.members import Beam, Spanning
from rcspec.model.source import refusal


def carry_beam(
    account: Account, solid: MemberSolid, seating: Seating, covers: Sequence[FloorOver]
) -> BeamLoads:
    beam = solid.member
    assert isinstance(beam, Spanning) and beam.run and beam.level is not None
    run = beam.run.squared
    seats = seating.seats[:: run.sense]
    weight = own_weight(beam, run, covers)
    apply_along(account, weight, run)
    given, moving = own_loads(account, run, beam.level)
    moving += account.moving
    bearings = tuple(_support(seat, beam) for seat in seats)
    from_above, torques = _from_above(account, run)
    loads = _off_beds(account, beam, seating.beds, [*weight, *given, *from_above], moving)
    line = ContinuousBeam(
        run.length,
        bearings,
        tuple(loads),
        tuple(movable_along(each, run) for each in moving),
        _fixed_ends(account, beam, seats),
    )
    _hand_down(account, beam, line, seats, moving)
    supports = [each for seat in seats for each in seat.on]
    return BeamLoads(
        **account.totals(run.start),
        tied_to=tuple(each.id for each in supports if each.is_concrete and solid.is_concrete),
        line=line,
        slab=slab_beside(solid, covers),
        torque=_greatest_torsion(torques, bearings),
    )


def own_weight(beam: Spanning, run: Centreline, covers: Sequence[FloorOver] = ()) -> list[Load]:
    """Under a slab, the stem alone. Like every load on it, it is for a unit of plan."""
    if not beam.self_weight:
        return []
    loads, top = [], beam.rake or Profile.level(run.length, 0.0)
    covers = covers if isinstance(beam, Beam) else ()
    cuts = [*run.extent, *(run.station(run.point_at(kink)) for kink in top.stations[1:-1])]
    for ends in pairwise(distinct([*cuts, *(e for c in covers for e in c.along)])):
        piece = Interval(*ends)
        sunk = [min(c.sunk, beam.depth) for c in covers if c.along.holds(piece.middle, 0)]
        weight = self_weight(beam, sum(sunk) / (len(sunk) or 1))
        along = between(*map(run.distance_to, piece))
        loads.append(
            even_load(along, weight.times(hypot(1, top.slope_at(along.middle))), OWN_WEIGHT)
        )
    return combined(loads)


def _from_above(account: Account, run: Centreline) -> tuple[list[Load], list[Load]]:
    """The loads, and their torques about its centre line."""
    loads = arrived(account, run)
    torques = [
        load.placed(load.start, load.end, *(end.times(load.eccentricity) for end in load[3:5]))
        for load in loads
        if load.eccentricity
    ]
    for at, moments, origin in account.inbox.moments:
        bending, torque = moments if run.axis == "x" else moments[::-1]
        distance = run.distance_to(run.extent.nearest(at.on(run.axis)))
        couple = point_load(distance, bending.times(run.sense), origin)
        loads.append(couple._replace(shape="couple"))
        account.move(OFF_CENTRE, torque, *point(run.axis, 0.0, -1.0))
        torques.append(point_load(distance, torque, origin))
    return combined(load._replace(elevation=0.0, eccentricity=0.0) for load in loads), torques


def _greatest_torsion(torques: list[Load], bearings: Sequence[Support]) -> CaseValues:
    """Every support holds it against turning, so a span shares torque by the lever rule."""
    places, ends = [bearing.at for bearing in bearings], []
    for low, high in pairwise([-inf, *places, inf]):
        pieces = (cut_to(t, Interval(low, high)) if t.shape == "line" else t for t in torques)
        lumps = [pair for t in pieces if t for pair in resultants(in_plan(t, run_alone(1.0)))]
        within = [(size, at.x) for size, at in lumps if low <= at.x < high]
        if high - low == inf:
            ends.append(added(size for size, _ in within))
        else:
            ends += [
                added(size.times(abs(at - far) / (high - low)) for size, at in within)
                for far in (high, low)
            ]
    return max(ends, key=lambda end: round(end.bulk, 3))


def _off_beds(
    account: Account,
    beam: Spanning,
    beds: list[Bed],
    loads: list[Load],
    moving: list[MovingReaction],
) -> list[Load]:
    """Hand to each wall under the beam what lies over it, and return the rest."""
    assert beam.run and beam.level is not None
    run = beam.run.squared
    for coordinates, wall in beds:
        along = between(*map(run.distance_to, coordinates))
        left: list[Load] = []
        for load in loads:
            over = load if load.shape == "point" and along.holds(load.start) else None
            if load.shape == "line":
                over = cut_to(load, along)
                gaps = (Interval(0.0, along.low), Interval(along.high, run.length))
                left += filter(None, (cut_to(load, gap) for gap in gaps))
            elif over is None:
                left.append(load)
            if over:
                account.give(wall.id, in_plan(over, run), beam.level, check_only=load.check_only)
        loads = left
        for each in moving:
            account.give_moving(wall.id, each._replace(elevation=beam.level))
    if beds and not without(run.extent, [bed.along for bed in beds]):
        moving.clear()
    return loads


def _support(seat: Seat, beam: Spanning) -> Support:
    run = beam.run
    assert run
    support = min(seat.on, key=lambda each: each.is_concrete)
    crossing = any(each.run and not each.run.is_parallel(run) for each in seat.on)
    seen = support.seen_in(run.axes)
    breadth = 0.0 if crossing else seen.box.on(across(run.axis)).length
    if support.rank == COLUMN and not crossing and (seen.shape.round or not seen.fills_box):
        breadth = _area_under(run, beam.width, support) / seat.width
    at = run.distance_to(seat.at)
    at = 0.0 if at <= TOLERANCE else run.length if at >= run.length - TOLERANCE else at
    return Support(at, tuple(each.id for each in seat.on), seat.width, breadth, support.bearing)


def _area_under(run: Centreline, width: float, column: MemberSolid) -> float:
    """The part of a column's section that a beam passes over."""
    reach = column.box.x.length + column.box.y.length
    band = run.band(Interval(-reach, run.length + reach), width)
    if not column.shape.round:
        return shared_area(band, column.footprint)
    x, y = column.box.centre
    return moments_within_circle([(a - x, b - y) for a, b in band], column.box.x.length / 2)[0]


def _fixed_ends(account: Account, beam: Spanning, seats: list[Seat]) -> tuple[bool, bool]:
    assert beam.run
    for end, place, seat in zip(beam.ends, beam.run, (seats[0], seats[-1]), strict=True):
        support = seat.on[0]
        if end == "fixed" and not (support.bearing == "column" and support.box.holds(place)):
            raise refusal(
                account.flow.building.where(beam, "ends"),
                f"{beam.id} has a fixed end, but only a concrete column there can be checked for "
                "its moment; make the end pinned, or put a column under it",
            )
    return beam.ends[0] == "fixed", beam.ends[1] == "fixed"


def _hand_down(
    account: Account,
    beam: Spanning,
    line: ContinuousBeam,
    seats: list[Seat],
    moving: list[MovingReaction],
) -> None:
    assert beam.run and beam.level is not None
    run = beam.run.squared
    tributary = Tributary(account)
    handed = line._replace(loads=tuple(load for load in line.loads if not load.check_only))
    forces = tributary.reactions(handed, point(run.axis, run.sense, 0.0))
    tributary.warn()
    rolled = [wheels.reactions() for wheels in tributary.analysis(handed).wheels]
    for index, (bearing, seat) in enumerate(zip(line.supports, seats, strict=True)):
        at, share = run.point_at(bearing.at), 1 / len(seat.on)
        contact = point(run.axis, seat.width, beam.width)
        patch = point_patch(at, forces[index].times(share), account.origin, contact)
        level = beam.top_profile.at(bearing.at)
        for support in seat.on:
            account.give(support.id, patch, level)
            reach = support.station(beam.run.point_at(bearing.at))
            along = Interval(reach - beam.width / 2, reach + beam.width / 2)
            prop = LateralSupport(level, beam.id, beam.depth, along, concrete_slab=False)
            account.flow.inboxes[support.id].props.append(prop)
            for each, extremes in zip(moving, rolled, strict=True):
                trains = tuple(Train(f * share) for f in extremes[index] if abs(f) > 1e-6)
                ceiling = max(each.ceiling, *map(abs, extremes[index]))
                onward = MovingReaction(each.entry, each.origin, trains, spot(at), ceiling, level)
                account.give_moving(support.id, onward)
    for index, moment in tributary.restraints(handed, point(run.axis, run.sense, 0.0)):
        toward = moment.times(run.sense)
        moments = (toward, NOTHING) if run.axis == "x" else (NOTHING, toward)
        account.give_moments(seats[index].on[0].id, run.point_at(line.supports[index].at), moments)
