"""The concrete of each placed member, before the joints are shared out."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, pairwise

from rcspec.construction.bulk import Members
from rcspec.forces.member_loads import BeamLoads, ContinuousBeam, FloorLoads
from rcspec.forces.outlined import rim_outlines
from rcspec.geometry.outlines import holds
from rcspec.geometry.plan import TOLERANCE, Centreline, Interval, between
from rcspec.geometry.profiles import Profile
from rcspec.geometry.solids import Solid
from rcspec.model.graph.stairs import StairEnd
from rcspec.model.layout import Layout
from rcspec.model.members import Beam, Slab, Stair, StripFooting
from rcspec.model.solids import below, solids_of


def concrete_of(layout: Layout, members: Members) -> dict[str, list[Solid]]:
    """Each member's solids, with its flange, its rims and the corners that it turns."""
    solids: defaultdict[str, list[Solid]] = defaultdict(list)
    for each in (each for each in layout.all if each.is_concrete):
        member, carried = each.member, members[each.id].carried
        solids[each.id] += each.parts
        if isinstance(member, Beam) and member.run and member.flange:
            width, thickness = member.flange
            flange = Solid.along(member.run, width, below(each.height.high, thickness))
            solids[each.id].append(flange)
        elif isinstance(member, Slab) and isinstance(carried, FloorLoads):
            for rim in (tuple(map(member.axes.to_plan, rim)) for rim in rim_outlines(carried)):
                solids[each.id] += solids_of(replace(member, outline=rim))
        elif isinstance(member, StripFooting):
            solids[each.id] += (_riser(*pair) for pair in pairwise(each.parts))
        elif isinstance(member, Stair) and (ends := layout.building.graph.flights.get(each.id)):
            solids[each.id] += _under_landing(member, ends[1])
    _turn_corners(solids, members)
    for name in solids:
        beam, carried = members[name].built, members[name].carried
        if isinstance(beam, Beam) and isinstance(carried, BeamLoads) and carried.line:
            solids[name] += _over_bearings(beam, carried.line, layout)
    return solids


def _turn_corners(solids: dict[str, list[Solid]], members: Members) -> None:
    ends: defaultdict[tuple[str, float, float], list[tuple[str, Solid]]] = defaultdict(list)
    for name, parts in solids.items():
        for part in () if isinstance(members[name].built, Stair) else parts:
            for x, y in part.run or ():
                ends[members[name].built.kind, round(x, 1), round(y, 1)].append((name, part))
    for meeting in ends.values():
        for (name, one), (other_name, other) in combinations(meeting, 2):
            for corner in _mitre(one, other):
                solids[name].append(corner)
                solids[other_name].append(corner)


def _over_bearings(beam: Beam, line: ContinuousBeam, layout: Layout) -> Iterator[Solid]:
    """Where its support's concrete does not enclose its end, a beam runs on to the far face."""
    assert beam.run
    for end, sense, support in ((0.0, -1, line.supports[0]), (line.length, 1, line.supports[-1])):
        far, under = (
            support.at + sense * support.width / 2,
            list(map(layout.solids.get, support.on)),
        )
        sides = (beam.run.point_at(end + sense / 2, n * beam.width / 2) for n in (-0.98, 0.98))
        if sense * (far - end) > 0.5 and all(under):
            cast = [each.footprint for each in under if each and each.is_concrete]
            if not all(any(holds(plan, side) for plan in cast) for side in sides):
                along = between(end, far)
                top = Profile((0.0, along.length), tuple(map(beam.top_profile.at, along)))
                run = Centreline(*map(beam.run.point_at, along))
                yield from solids_of(replace(beam, run=run, rake=top))


def _riser(first: Solid, second: Solid) -> Solid:
    """What joins two steps of a strip: as thick as the strip, and under the upper one's end."""
    assert first.run
    lower, upper = sorted((first.bounds.z, second.bounds.z))
    thickness = upper.length if second.bounds.z == upper else -upper.length
    run = Centreline(first.run.end, first.run.point_at(first.run.length + thickness))
    return Solid.along(run, first.depth.length, Interval(lower.low, upper.low))


def _under_landing(stair: Stair, head: StairEnd) -> Iterator[Solid]:
    """A flight's soffit runs on until it meets that of the slab at its head."""
    assert stair.run
    soffit = stair.top - stair.thickness * stair.secant
    if head.slab and (level := head.slab.at(head.at).height.low) > soffit + TOLERANCE:
        end = stair.span + (level - soffit) * stair.span / stair.rise
        if head.slab.holds(stair.run.point_at(end)):
            wedge = (stair.span, soffit), (end, level), (stair.span, level)
            yield Solid.in_elevation(stair.run, stair.width, wedge)


def _mitre(one: Solid, other: Solid) -> Iterator[Solid]:
    """Where two of a kind end at an angle, both run on to the outer corner."""
    first, second = one.run, other.run
    assert first and second
    height = one.bounds.z.overlap(other.bounds.z)
    if height and not first.is_parallel(second):
        sides = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        half, other_half = one.depth.high, other.depth.high
        yield Solid.flat(
            [first.crossing(second, a * half, b * other_half) for a, b in sides], height
        )
