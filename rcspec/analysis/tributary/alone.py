"""Beams and slabs that stand alone: their reactions count as ground."""

import math
from itertools import accumulate

from rcspec.analysis.tributary.beams import own_weight
from rcspec.analysis.tributary.floors.effective import Sharing, movable_on_strip, strip_loads
from rcspec.analysis.tributary.flow import Account
from rcspec.analysis.tributary.patches import point_patch
from rcspec.analysis.tributary.reactions import Tributary
from rcspec.analysis.tributary.runs import apply_along, movable_along, own_loads, run_alone
from rcspec.forces.member_loads import BeamLoads, ContinuousBeam, FloorLoads, Strip, Support
from rcspec.geometry.plan import Interval, Point, Rectangle
from rcspec.loads.actions import OWN_WEIGHT, Load, MovingLoad, Origin, Patch, Train
from rcspec.loads.cases import CASES, LIVE, CaseValues
from rcspec.loads.self_weight import self_weight
from rcspec.model.loads import AppliedLoad, AreaLoad, Couple, LineLoad, MovableLoad, PointLoad
from rcspec.model.members import DEFAULT_LENGTH, Member, Slab, Spanning
from rcspec.model.source import refusal

_ALONG_X = Point(1.0, 0.0)


def bare_line(member: Spanning | Slab) -> ContinuousBeam:
    """A free end has no support, and makes its span an overhang."""
    assert member.spans
    places = list(accumulate(member.spans.lengths, initial=member.spans.overhangs[0]))
    first, last = member.ends
    places = places[first == "free" : len(places) - (last == "free")]
    fixed = (first == "fixed", last == "fixed")
    if len(places) < (1 if any(fixed) else 2):
        remedy = "fix the end that is held, or give it a second support"
        raise refusal(member.source, f"{member.id} has too few supports to stand; {remedy}")
    return ContinuousBeam(member.spans.length, tuple(map(Support, places)), (), (), fixed)


def carry_beam_alone(account: Account, beam: Spanning) -> BeamLoads:
    if beam.spans is None:
        return BeamLoads(line=None)
    run = run_alone(beam.spans.length)
    weight = own_weight(beam, run)
    apply_along(account, weight, run)
    given, moving = own_loads(account, run, 0.0)
    movable = tuple(movable_along(each, run) for each in moving)
    line = bare_line(beam)._replace(loads=(*weight, *given), movable=movable)
    to_ground(account, line)
    return BeamLoads(**account.totals(), line=line)


def to_ground(account: Account, line: ContinuousBeam) -> None:
    tributary = Tributary(account)
    forces = tributary.reactions(line, _ALONG_X)
    tributary.warn()
    rolled = [wheels.reactions() for wheels in tributary.analysis(line).wheels]
    for index, (bearing, force) in enumerate(zip(line.supports, forces, strict=True)):
        least, most = (sum(each[index][side] for each in rolled) for side in (0, 1))
        force = force.plus(LIVE.between(least, most))
        account.ground(point_patch(Point(bearing.at, 0.0), force, account.origin), index)
    for _, moment in tributary.restraints(line, _ALONG_X):
        account.ground_couple(moment, *_ALONG_X)


def carry_slab_alone(account: Account, slab: Slab) -> FloorLoads:
    if slab.spans is None:
        return FloorLoads()
    line = bare_line(slab)
    width = slab.given_length or DEFAULT_LENGTH
    place = Rectangle(Interval(0.0, line.length), Interval(-width / 2, width / 2))
    weight = self_weight(slab)
    patches = [Patch("area", place, weight, weight, OWN_WEIGHT)] if weight else []
    patches += [patch_on_strip(slab, e, place) for e in slab.loads if not isinstance(e, Couple)]
    couples = [_couple(entry) for entry in slab.loads if isinstance(entry, Couple)]
    movable = tuple(entry for entry in slab.loads if isinstance(entry, MovableLoad))

    whole = [*(across_the_width(patch) for patch in patches), *couples]
    apply_along(account, whole, run_alone(line.length))
    wheels = []
    for entry in movable:
        origin, total = Origin(entry.name, entry.path), entry.force * entry.count
        account.count(origin, LIVE.maximum.of(total))
        wheels.append(MovingLoad(entry.path, origin, (Train(total),), *place.x, abs(total)))
    to_ground(account, line._replace(loads=tuple(whole), movable=tuple(wheels)))

    room = place.y if slab.given_length else Interval(-math.inf, math.inf)
    sharing = Sharing("x", 0.0, line, slab.thickness)
    loads = [
        per_width(load, width)
        for load, p in zip(whole, patches, strict=False)
        if p.shape != "point"
    ]
    loads += strip_loads(sharing, [patch for patch in patches if patch.shape == "point"], 0.0, room)
    loads += [per_width(couple, width) for couple in couples]
    free_edge = slab.given_length is not None
    moving = movable_on_strip(movable, place.x, slab.thickness, room.length, free_edge=free_edge)
    strip = Strip(None, 0.0, 0.0, line._replace(loads=tuple(loads), movable=moving), (place.x,))
    return FloorLoads(**account.totals(), patches=tuple(patches), movable=movable, strips=(strip,))


def patch_on_strip(slab: Member, entry: AppliedLoad, place: Rectangle) -> Patch:
    origin = Origin(entry.name, entry.path)
    if isinstance(entry, AreaLoad):
        ends = (entry.start or 0.0, place.x.high if entry.end is None else entry.end)
        pressure = CASES[entry.kind].of(entry.pressure)
        return Patch("area", place._replace(x=Interval(*sorted(ends))), pressure, pressure, origin)
    if isinstance(entry, LineLoad) and entry.start is not None:
        size = CASES[entry.kind].of(max(entry.first, entry.last, key=abs))
        return Patch(
            "line", place._replace(x=Interval(entry.start, entry.start)), size, size, origin
        )
    if isinstance(entry, MovableLoad):
        return point_patch(place.centre, CaseValues({LIVE: entry.force * entry.count}), origin)
    if isinstance(entry, PointLoad) and isinstance(entry.at, float | int):
        force = CASES[entry.kind].of(entry.force)
        return point_patch(Point(entry.at, 0.0), force, origin, (entry.contact, entry.contact))
    raise refusal(entry.source, f"this load has no place on {slab.id}; give it `at`, a distance")


def _couple(entry: Couple) -> Load:
    if entry.at is None:
        raise refusal(entry.source, "a couple on a slab needs `at`, a distance from its start")
    size = CASES[entry.kind].of(entry.moment)
    return Load("couple", entry.at, entry.at, size, size, Origin(entry.name, entry.path))


def across_the_width(patch: Patch) -> Load:
    along = patch.place.x
    size = patch.force.times(1 / (along.length or 1.0))
    return Load("line" if along.length else "point", *along, size, size, patch.origin)


def per_width(load: Load, width: float) -> Load:
    return load._replace(first=load.first.times(1 / width), last=load.last.times(1 / width))
