"""A member's own loads, straight from the spec: volume × weight and plan area × pressure."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

from rcspec import units as u
from rcspec.forces.member_loads import FloorLoads, MemberLoads
from rcspec.forces.outlined import rim_outlines
from rcspec.geometry.outlines import Ring, area_of, chords, shared_area, shared_parts
from rcspec.geometry.plan import TOLERANCE, Centreline, Interval, Rectangle, between, without
from rcspec.model import members as kinds
from rcspec.model.loads import AppliedLoad, AreaLoad, Couple, LineLoad, MovableLoad
from rcspec.verification.case import MemberCase

AnyCase = MemberCase[Any, Any]


def lowest_support(member: kinds.Floor | kinds.Spanning) -> float:
    """The elevation under which the top of a wall, beam or column is too low to carry it."""
    depth = getattr(member, "thickness", None) or getattr(member, "depth", None)
    return (member.level or 0.0) - (depth + 2 * u.INCH if depth else 2 * u.FOOT) - TOLERANCE


def open_area(boxes: Iterable[Rectangle], holes: Iterable[Rectangle]) -> float:
    """Openings never overlap one another."""
    solid, gaps = list(boxes), list(holes)
    lost = (box.overlap(hole) for box in solid for hole in gaps)
    return sum(box.area for box in solid) - sum(part.area for part in lost if part)


def plan_area(case: AnyCase, patch: Ring = (), *, sloping: bool = False) -> float:
    """With its rims, or of its part under a patch. `sloping` measures it along its slope."""
    floor, carried = case.built, case.carried
    if isinstance(floor, kinds.Stair):
        return floor.span * floor.width
    if floor.stands_alone:
        return float(floor.spans.length * (floor.given_length or kinds.DEFAULT_LENGTH))
    parts = [patch or floor.edge]
    if not patch:
        own = [carried.panelled.corners] if carried.panels else []
        rings = [tuple(map(floor.axes.to_plan, ring)) for ring in (*own, *rim_outlines(carried))]
        parts = rings if own else parts + rings
    total = 0.0
    for band, secant in floor.surface.bands if sloping and floor.surface else [(None, 1.0)]:
        for whole in parts:
            for part in shared_parts(whole, band.corners) if band else [whole]:
                total += secant * (area_of(part) - sum(shared_area(part, h) for h in floor.holes))
    return total


def length_of(case: AnyCase) -> float:
    """Of a member that takes line loads; for a strip footing, of all its walls together."""
    member = case.built
    if isinstance(member, kinds.Spanning):
        return member.run.length if member.run else member.spans.length if member.spans else 0.0
    if isinstance(member, kinds.Footing) and member.under:
        walls = (case.building.members[name] for name in member.under)
        return sum(wall.length for wall in walls if isinstance(wall, kinds.Wall))
    if isinstance(member, kinds.Tank):
        return math.pi * (member.diameter + member.thickness)
    if isinstance(member, kinds.Wall):
        return member.length
    return member.given_length or kinds.DEFAULT_LENGTH


def _repeats(pad: kinds.Pad) -> int:
    return 1 if pad.combined else max(len(pad.under), 1)


def footing_area(case: AnyCase) -> float:
    footing = case.built
    if isinstance(footing, kinds.Pad):
        return math.prod(footing.size) * _repeats(footing)
    return float(footing.width * length_of(case))


def listed_weight(case: AnyCase) -> float:
    """Of steel, timber or masonry, from its weight for a unit of length or of face."""
    member = case.built
    if isinstance(member, kinds.Deck):
        return 0.0
    each: float = member.shape.weight if member.material == "steel" else member.weight
    if isinstance(member, kinds.Wall):
        return each * volume(case) / member.thickness
    if isinstance(member, kinds.Column):
        return each * member.height
    return each * length_of(case) * _mean_secant(member)


def _mean_secant(beam: kinds.Spanning) -> float:
    """Its length along its slope, over its length on plan."""
    corners = beam.rake.corners if beam.rake else [(0.0, 0.0), (1.0, 0.0)]
    return sum(math.dist(*ends) for ends in pairwise(corners)) / corners[-1][0]


def volume(case: AnyCase) -> float:
    """What the member is weighed by: centre-line lengths, and a beam's stem under a slab."""
    member = case.built
    match member:
        case kinds.Slab() | kinds.GroundSlab() | kinds.Mat():
            return plan_area(case, sloping=True) * member.thickness
        case kinds.Stair():
            waist = member.thickness * math.hypot(member.span, member.rise)
            return (waist + member.risers * member.riser * member.going / 2) * member.width
        case kinds.Beam():
            return _beam_volume(case, member) * _mean_secant(member)
        case kinds.Wall():
            lost = sum(hole.width * hole.height for hole in member.openings)
            return (area_of(member.face) - lost) * member.thickness
        case kinds.Column():
            across = math.pi * (member.size[0] / 2) ** 2 if member.round else math.prod(member.size)
            return across * member.height
        case kinds.Footing():
            return footing_area(case) * member.thickness
        case kinds.RetainingWall():
            top, bottom = member.stem
            stem = member.height * (top + (bottom - top) / 2)
            base = (member.heel + bottom + member.toe) * member.base_thickness
            return (stem + base) * length_of(case)
        case kinds.Tank():
            inner = member.diameter / 2
            return math.pi * ((inner + member.thickness) ** 2 - inner**2) * member.depth
    return 0.0


def is_plain(floor: kinds.Floor) -> bool:
    """Level, and a rectangle along the grid."""
    return floor.is_rectangular and not (floor.surface or floor.axes.is_turned)


def _over_beam(
    beam: kinds.Beam, run: Centreline, floor: kinds.Floor, carried: MemberLoads
) -> Iterator[tuple[Interval, float]]:
    """The stations over which a floor that it carries lies on a beam, and how deep in its stem."""
    has_panels = isinstance(carried, FloorLoads) and carried.panels
    is_carried = beam.id in carried.handed or floor.direction or has_panels
    for chord in chords(floor.outline, run, beam.width / 2 + TOLERANCE) if is_carried else ():
        top, level = beam.top_profile.at(chord.middle), floor.level_at(run.point_at(chord.middle))
        steepness = (
            floor.surface.profile.slope_at(run.point_at(chord.middle).on(floor.surface.axis))
            if floor.surface
            else 0.0
        )
        slab = Interval(level - getattr(floor, "thickness", 0.0) * math.hypot(1, steepness), level)
        secant = math.hypot(1, beam.top_profile.slope_at(chord.middle))
        stem = Interval(top - beam.depth * secant, top)
        if (
            isinstance(floor, kinds.Slab | kinds.Deck)
            and stem.high >= slab.low - 2 * u.INCH
            and stem.low < level - TOLERANCE
        ):
            sunk = stem.overlap(slab)
            for part in without(_stations(run, chord), _holes_over(beam, run, floor)):
                yield part, sunk.length / secant if sunk else 0.0


def _stations(run: Centreline, distances: Interval) -> Interval:
    return between(*(run.station(run.point_at(end)) for end in distances))


def _holes_over(beam: kinds.Beam, run: Centreline, floor: kinds.Floor) -> list[Interval]:
    """Where it is bare on both sides."""
    sides = (
        Centreline(run.point_at(0.0, left), run.point_at(run.length, left))
        for left in (side * (beam.width / 2 + 2 * TOLERANCE) for side in (-1, 1))
    )
    right, left = ([c for hole in floor.holes for c in chords(hole, line, 0.0)] for line in sides)
    both = filter(None, (one.overlap(other) for one in right for other in left))
    return [_stations(run, part) for part in both]


def _beam_volume(case: AnyCase, beam: kinds.Beam) -> float:
    wings = beam.flange.thickness * (beam.flange.width - beam.width) if beam.flange else 0.0
    if beam.run is None or beam.level is None:
        return (beam.width * beam.depth + wings) * length_of(case)
    run, stem = beam.run, Interval(beam.level - beam.depth, beam.level)
    floors: list[tuple[Interval, float]] = []
    for floor in case.building.of_kind(kinds.Floor):
        carried, level = case.others[floor.id], floor.level or 0.0
        if not is_plain(floor) or run.is_skew or beam.rake:
            floors += _over_beam(beam, run, floor, carried)
            continue
        underside = level - getattr(floor, "thickness", 0.0)
        touches = stem.high >= lowest_support(floor) and stem.low < level - TOLERANCE
        over = (
            touches and floor.area and floor.area.overlap(run.footprint(beam.width + 4 * TOLERANCE))
        )
        if over and isinstance(carried, FloorLoads) and not carried.panels:
            floors += _over_beam(beam, run, floor, carried)
        elif over and isinstance(carried, FloorLoads):
            sunk = stem.overlap(Interval(underside, level))
            parts = without(carried.panelled.on(run.axis), _holes_over(beam, run, floor))
            floors += [(part, sunk.length if sunk else 0.0) for part in parts]
    total = 0.0
    ends = (run.extent.nearest(end) for along, _ in floors for end in along)
    for low, high in pairwise(sorted({*run.extent, *ends})):
        depths = [sunk for along, sunk in floors if along.holds((low + high) / 2, 0)]
        lost = beam.width * sum(depths) / len(depths) if any(depths) else -wings
        total += (beam.width * beam.depth - lost) * (high - low)
    return total


def weight_of(case: AnyCase, entry: AppliedLoad) -> float:
    member = case.built
    repeats = _repeats(member) if isinstance(member, kinds.Pad) else 1
    match entry:
        case Couple():
            return 0.0
        case MovableLoad():
            return entry.count * entry.force * repeats
        case AreaLoad():
            return entry.pressure * _loaded_area(case, entry)
        case LineLoad() if entry.run:
            return (entry.first + entry.last) / 2 * entry.run.length
        case LineLoad() if isinstance(member, kinds.Slab):
            return max(entry.first, entry.last, key=abs) * length_of(case)
        case LineLoad():
            end = length_of(case) if entry.end is None else entry.end
            return (entry.first + entry.last) / 2 * abs(end - (entry.start or 0.0))
        case _:
            return entry.force * repeats


def _loaded_area(case: AnyCase, entry: AreaLoad) -> float:
    floor = case.built
    if entry.start is None and entry.end is None:
        return plan_area(case, entry.outline, sloping=entry.kind == "dead" and not entry.depth)
    if isinstance(floor, kinds.Stair):
        return abs((entry.end or floor.span) - (entry.start or 0.0)) * floor.width
    end = floor.spans.length if entry.end is None else entry.end
    return float(abs(end - (entry.start or 0.0)) * length_of(case))
