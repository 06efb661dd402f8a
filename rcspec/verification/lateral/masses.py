"""The weight that moves with each floor: every member weighed again, and each piece's holder."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Mass, Names
from rcspec.findings.lateral import Storey
from rcspec.geometry.outlines import Ring, area_of, centroid_of, holds
from rcspec.geometry.plan import Point
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.loads.cases import SNOW
from rcspec.model.loads import AppliedLoad, AreaLoad, LineLoad, PointLoad
from rcspec.model.members import Column, Floor, Member, Spanning, Stair, VerticalMember, Wall
from rcspec.verification.lateral.layout import BracedFloors, agree_each, foot_of
from rcspec.verification.takedown.compare import agree_that

# A weight's centre in plan, its mean elevation, and the square of its radius of gyration in plan.
_Spread = tuple[Point, float, float]


def confirm_masses(
    sheet: Sheet, braced: BracedFloors, pieces: Sequence[Mass], storeys: Sequence[Storey]
) -> None:
    of_member: defaultdict[str, list[Mass]] = defaultdict(list)
    for piece in pieces:
        of_member[piece.member].append(piece)
    for structure in braced.claim.structures:
        for name in structure:
            member, own = braced.building.members[name], of_member[name]
            _confirm_weight(sheet, braced, member, own)
            if isinstance(member, Floor):
                is_right = all(piece.holder == braced.group_of[name] for piece in own)
            else:
                is_right = _are_nearest(braced, structure, member, own)
            agree_that(sheet, f"The weight of {name} goes to the nearest floor", is_right)
    listed = [(each.floors, each.level, each.is_rigid) for each in storeys]
    groups = [(names, g.level, braced.is_rigid(names)) for names, g in braced.groups.items()]
    agree_that(sheet, "Every diaphragm is a storey", listed == groups)
    for storey in storeys:
        rows = np.array([(*p.at, p.weight) for p in pieces if p.holder == storey.floors])
        name, weight = storey.floors[0], float(rows[:, 2].sum()) if rows.size else 0.0
        sheet.agree(f"Weight of {name}", storey.weight, weight, u.FORCE, floor=0.01, quiet=True)
        if weight > 1:
            arms = rows[:, 2] @ (rows[:, :2] - storey.centre_of_mass) / weight
            agree_each(sheet, f"Centre of mass of {name}", [0, 0], arms, u.LENGTH, 0.01)


def _confirm_weight(sheet: Sheet, braced: BracedFloors, member: Member, own: list[Mass]) -> None:
    parts = list(_weights(braced, member))
    name, weight = member.id, sum(size for size, _ in parts)
    claimed = sum(piece.weight for piece in own)
    sheet.agree(f"Weight of {name}", claimed, weight, u.FORCE, floor=0.01, quiet=True)
    if weight < 1 or not own:
        return
    sizes = np.array([size for size, _ in parts]) / weight
    places = np.array([(*at, z) for _, (at, z, _) in parts])
    centre, shares = sizes @ places, np.array([piece.weight for piece in own]) / weight
    arms = np.array([(*piece.at, piece.heights.middle) for piece in own]) - centre
    reach = ((places - centre)[:, :2] ** 2).sum(axis=1) + [spread[2] for _, spread in parts]
    radius = math.sqrt(max(sizes @ reach, 0.0))
    is_raked = isinstance(member, Wall) and member.rake
    slack, off = 0.02 + 3 * u.INCH * bool(is_raked), shares @ arms
    checked = off[: 3 if isinstance(member, VerticalMember | Spanning | Stair) else 2]
    agree_each(sheet, f"Centre of the weight of {name}", 0 * checked, checked, u.LENGTH, slack)
    # Pieces lose the spread within each: up to 3 ft of a wall, or a quarter of a line.
    claimed = math.sqrt(max(shares @ (arms[:, :2] ** 2).sum(axis=1), 0.0))
    lumped = (3 * u.FOOT) ** 2 / 12 if isinstance(member, Wall) else 0.0
    least = 0.96 * math.sqrt(max(radius**2 - lumped, 0.0))
    back = min(max(claimed, least), 1.01 * radius + slack)
    sheet.agree(f"Spread of the weight of {name}", claimed, back, u.LENGTH, floor=slack, quiet=True)


def _weights(braced: BracedFloors, member: Member) -> Iterator[tuple[float, _Spread]]:
    shares = braced.carried[member.id].shares
    own = [(origin, force) for origin, force in shares if not origin.member]
    entries = {entry.path: entry for entry in member.loads}
    if not isinstance(member, Floor):
        for origin, force in (each for each in own if each[1].dead):
            yield (
                force.dead,
                _on_member(member, None if origin == OWN_WEIGHT else entries[origin.path]),
            )
        return
    basis, area = braced.building.basis, sum(facet.plan_area for facet in member.facets)
    service, part, limit = (0.7, 0.15, 45) if basis.standard == "asce7-22" else (1.0, 0.2, 30)
    snows = [force.by_case.get(SNOW, 0.0) / service for _, force in own]
    site = basis.snow
    flat = 0.7 * site.exposure * site.thermal * site.ground if site else 0.0
    loads = (e for e in member.loads if isinstance(e, AreaLoad) and e.kind.endswith("snow"))
    even = {load.path: load.pressure / service for load in loads if not load.outline}
    lying = sum(even.get(by.path, snow / area) for (by, _), snow in zip(own, snows, strict=True))
    is_deep = max(lying, flat) > (limit + 5e-7) * u.PSF
    for (origin, force), snow in zip(own, snows, strict=True):
        yield force.dead + is_deep * part * snow, _on_floor(member, entries.get(origin.path))


def _polar(ring: Ring, about: Point) -> float:
    """Its second moment of area, by triangles from that place."""
    first = np.array(ring) - about
    second = np.roll(first, -1, axis=0)
    areas = first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
    return abs(float(areas @ (first**2 + first * second + second**2).sum(axis=1))) / 12


def _on_floor(floor: Floor, entry: AppliedLoad | None) -> _Spread:
    """A patch, and an opening, are each taken at a point."""
    if isinstance(entry, PointLoad) and isinstance(entry.at, Point):
        return entry.at, 0.0, 0.0
    if isinstance(entry, LineLoad) and entry.run:
        return entry.run.point_at(entry.run.length / 2), 0.0, entry.run.length**2 / 12
    if isinstance(entry, AreaLoad) and entry.outline:
        return centroid_of(entry.outline), 0.0, 0.0
    areas = np.array([area_of(floor.outline), *(-area_of(hole) for hole in floor.holes)])
    places = np.array([centroid_of(ring) for ring in (floor.outline, *floor.holes)])
    centre = Point(*areas @ places / areas.sum())
    lost = areas[1:] @ ((places[1:] - centre) ** 2).sum(axis=1)
    return centre, 0.0, (_polar(floor.outline, centre) + lost) / areas.sum()


def _on_member(member: Member, entry: AppliedLoad | None) -> _Spread:
    if isinstance(member, Stair) and member.run:
        length = member.run.length
        return member.run.point_at(length / 2), member.base + member.rise / 2, length**2 / 4
    if isinstance(member, Wall) and member.run and not entry:
        return _own_weight(member)
    if isinstance(member, Wall | Spanning) and member.run:
        start, end = 0.0, member.run.length
        if isinstance(entry, PointLoad) and isinstance(entry.at, float):
            start = end = entry.at
        elif isinstance(entry, LineLoad):
            start, end = entry.start or start, end if entry.end is None else entry.end
        middle = (start + end) / 2
        return member.run.point_at(middle), member.top_profile.at(middle), (end - start) ** 2 / 12
    assert isinstance(member, Column) and member.at
    return member.at, member.top - member.height / 2 * (entry is None), 0.0


def _own_weight(wall: Wall) -> _Spread:
    """From the outline of its face, less its openings."""
    assert wall.run
    rings = [wall.face]
    for hole in wall.openings:
        (start, end), low, high = hole.along, wall.base + hole.sill, wall.base + hole.head
        rings.append((Point(start, low), Point(start, high), Point(end, high), Point(end, low)))
    sums = np.zeros(4)
    for ring in rings:
        (x0, z0), (x1, z1) = np.array(ring).T, np.roll(ring, -1, axis=0).T
        terms = [x0 * 0 + 1, (x0 + x1) / 3, (z0 + z1) / 3, (x0**2 + x0 * x1 + x1**2) / 6]
        sums += np.array(terms) @ (x0 * z1 - x1 * z0)
    along, level, square = (sums[1:] / (sums[0] or 1.0)).tolist()
    return wall.run.point_at(along), level, square - along**2


def _are_nearest(
    braced: BracedFloors, structure: Sequence[str], member: Member, pieces: list[Mass]
) -> bool:
    """No floor or ground that surely holds a piece is nearer to it than its own holder may be."""
    is_stacked = isinstance(member, VerticalMember) and not getattr(member, "infill", False)
    sure: dict[Point, list[list[float]]] = {}
    claimed: dict[tuple[Names, Point | None], list[float]] = {}
    for _, holder, at, heights, _ in pieces:
        if at not in sure:
            sure[at] = (
                _stack(braced, member, at) if is_stacked else _floors_at(braced, structure, at)
            )
        if (key := (holder, None if is_stacked else at)) not in claimed:
            claimed[key] = _levels_of(braced, structure, holder, key[1])
        for z in heights:
            own = min((abs(z - level) for level in claimed[key]), default=math.inf)
            if any(max(abs(z - level) for level in each) < own - 0.01 for each in sure[at]):
                return False
    return True


def _stack(braced: BracedFloors, member: Member, at: Point) -> list[list[float]]:
    """Its own holders, and those of a wall or column that it alone stands on, or that is on it."""
    members, found = braced.building.members, []
    above = (origin.member for origin, _ in braced.carried[member.id].shares if origin.member)
    stack = [member.id, *(name for name in above if braced.supports(name) == [member.id])]
    stack += braced.supports(member.id) if len(braced.supports(member.id)) == 1 else []
    for each in map(members.__getitem__, stack):
        if isinstance(each, VerticalMember) and each.kind == member.kind:
            meetings = braced.meetings.get(each.id, [])
            floors = braced.floors(meeting.floor for meeting in meetings)
            over = [
                m for m, f in zip(meetings, floors, strict=True) if holds(f.outline, at, u.FOOT)
            ]
            found += [[meeting.level] for meeting in over or meetings]
            found += [[foot_of(each)]] * braced.is_grounded(each.id)
    return found


def _floors_at(braced: BracedFloors, structure: Sequence[str], at: Point) -> list[list[float]]:
    groups = (group for names, group in braced.groups.items() if names[0] in structure)
    every = (braced.floors((*group.floors, *group.guests)) for group in groups)
    near = [
        [f.level_at(at) for f in floors if holds(f.outline, at, 2 * u.FOOT)] for floors in every
    ]
    lowest, ground = (
        min((z for each in near for z in each), default=-math.inf),
        braced.building.ground,
    )
    base = braced.base_of(structure)
    return [*filter(None, near), [ground] if base < ground < lowest else [base, ground]]


def _levels_of(
    braced: BracedFloors, structure: Sequence[str], holder: Names, at: Point | None
) -> list[float]:
    """Those at which a diaphragm, or the ground, may hold a piece."""
    members = map(braced.building.members.__getitem__, structure)
    feet = [foot_of(each) for each in members if isinstance(each, VerticalMember)]
    if not holder:
        return [min(feet), braced.building.ground] if at else feet
    names = *holder, *braced.groups[holder].guests
    if at:
        return [braced.groups[holder].level, *(f.level_at(at) for f in braced.floors(names))]
    reach = braced.levels(names)
    met = [each.level for each in braced.claim.meetings if each.floor in names]
    return met + [z for z in feet if reach.holds(z, 2 * u.FOOT)]
