"""Carrying a flight's loads, on plan, to its foot and its head."""

from rcspec.analysis.tributary.alone import across_the_width, patch_on_strip, per_width, to_ground
from rcspec.analysis.tributary.floors.effective import Sharing, strip_loads
from rcspec.analysis.tributary.floors.loading import pressures
from rcspec.analysis.tributary.flow import Account
from rcspec.analysis.tributary.reactions import Tributary
from rcspec.analysis.tributary.runs import apply_along, even_load, run_alone
from rcspec.analysis.tributary.turning import along_line
from rcspec.forces.member_loads import ContinuousBeam, FloorLoads, Strip, Support
from rcspec.geometry.plan import Centreline, Interval, Point, Rectangle
from rcspec.loads.actions import OWN_WEIGHT, Load, Origin, Patch
from rcspec.loads.cases import added
from rcspec.loads.self_weight import self_weight
from rcspec.model.graph.stairs import StairEnd
from rcspec.model.layout import FLOOR
from rcspec.model.members import Floor, Stair


def carry_stair(account: Account, stair: Stair) -> FloorLoads:
    """It is a simple span, which runs on through a landing that cannot stand by itself."""
    place = Rectangle(Interval(0.0, stair.span), Interval(-stair.width / 2, stair.width / 2))
    weight = self_weight(stair)
    patches = [Patch("area", place, weight, weight, OWN_WEIGHT)] if weight else []
    patches += [patch_on_strip(stair, entry, place) for entry in stair.loads]
    run = stair.run.squared if stair.run else run_alone(stair.span)
    apply_along(account, map(across_the_width, patches), run)

    ends = account.flow.building.graph.flights.get(stair.id, ())
    places = [end.bearing for end in ends] or list(place.x)
    start, stop = min(places[0], 0.0), max(places[1], stair.span)
    supports = [_support(end, start) for end in ends] or list(map(Support, places))
    whole = [_from(start, across_the_width(patch)) for patch in patches]
    line = ContinuousBeam(stop - start, tuple(supports), tuple(whole))
    if ends:
        tributary = Tributary(account)
        for end, force in zip(ends, tributary.reactions(line, run.direction), strict=True):
            for support in end.on:
                across = _across(stair, end, support.run)
                size = force.times(1 / (across.length * len(end.on)))
                delivery = along_line(across, size, size, account.origin, end.level)
                account.deliver(support.id, delivery)
    else:
        to_ground(account, line)

    points = [patch for patch in patches if patch.shape == "point"]
    loads = [per_width(load, stair.width) for load in whole if load.shape != "point"]
    loads += strip_loads(Sharing("x", start, line, stair.thickness), points, 0.0, place.y)
    for end, edge in zip(ends, place.x, strict=False):
        if end.slab and end.through and isinstance(landing := end.slab.member, Floor):
            size = added(size for _, size, outline in pressures(landing, 1.0) if not outline)
            load = even_load(Interval(*sorted((edge, end.bearing))), size, Origin(landing.id))
            loads.append(_from(start, load._replace(check_only=True)))
    own = Interval(-start, stair.span - start)
    return FloorLoads(
        **account.totals(run.start),
        tied_to=tuple(each.id for end in ends for each in end.on if each.is_concrete),
        patches=tuple(patches),
        strips=(Strip(None, start, 0.0, line._replace(loads=tuple(loads)), (own,)),),
    )


def _from(start: float, load: Load) -> Load:
    return load._replace(start=load.start - start, end=load.end - start)


def _support(end: StairEnd, start: float) -> Support:
    first = end.on[0]
    width = 0.0 if first.rank == FLOOR else first.width
    return Support(
        end.bearing - start, tuple(each.id for each in end.on), width, kind=first.bearing
    )


def _across(stair: Stair, end: StairEnd, support: Centreline | None) -> Centreline:
    """The line that it bears on: along a wall or beam, or square to the flight on a slab."""
    run, half = stair.run, stair.width / 2
    assert run is not None
    if support is None:
        return Centreline(run.point_at(end.bearing, -half), run.point_at(end.bearing, half))
    (x, y), (dx, dy) = run.point_at(end.bearing), support.direction
    reach = half / abs(run.sine_to(support))
    return Centreline(*(Point(x + by * dx, y + by * dy) for by in (-reach, reach)))
