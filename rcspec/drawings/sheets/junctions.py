"""Where members meet, and the plane that shows each junction best."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import shapely

from rcspec.drawings.sheets.cuts import House
from rcspec.geometry.plan import Point
from rcspec.geometry.space import UP, LocalAxes, Vector
from rcspec.model.layout import BEAM, COLUMN, FLOOR, FOOTING, STAIR, WALL, MemberSolid
from rcspec.model.members import GroundSlab, Wall
from rcspec.report.wording import capital, kind_name

_SHARES = (0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75, 0.17, 0.83, 0.1, 0.9)


class Junction(NamedTuple):
    title: str
    upper: MemberSolid
    lower: MemberSolid
    in_plan: bool = False
    at: Vector | None = None  # where its detail is centred, if that is known

    @property
    def pair(self) -> tuple[MemberSolid, MemberSolid]:
        return self.upper, self.lower

    def kind(self, house: House) -> object:
        """Each footing is a kind of its own, as are a joint between pours and a dropped slab."""
        upper, lower, pours = self.upper, self.lower, house.building.pours
        is_jointed = pours.at(lower.id, upper.height.low) != pours.of(upper.id)
        is_propped = upper.rank == FLOOR and " on " in self.title.removeprefix("Slab on grade")
        retains = is_propped and getattr(lower.member, "retains", None) is not None
        is_dropped = (upper.rank, lower.rank) == (FLOOR, BEAM) and (
            upper.height.high < lower.height.high - 0.5
        )
        return self.title, is_jointed, retains, is_dropped, lower.id * (lower.rank == FOOTING)


def junctions(house: House) -> list[Junction]:
    """From the ground up. A beam that runs on from a wall's end comes after one that crosses."""
    found = list[Junction]()
    for upper in sorted(house.layout.solids.values(), key=lambda s: (s.height.low, s.id)):
        found += (*_seats(house, upper), *_neighbours(house, upper))

    def is_in_line(each: Junction) -> bool:
        first, second = each.upper.run, each.lower.run
        return bool(each.upper.rank == BEAM and first and second and first.is_parallel(second))

    return sorted(found, key=is_in_line)


def _title(house: House, upper: MemberSolid, how: str, lower: MemberSolid) -> str:
    first, second = (kind_name(house.results.members[solid.id]) for solid in (upper, lower))
    return capital(f"{first} {how} {second}")


def _seats(house: House, upper: MemberSolid) -> Iterator[Junction]:
    if upper.rank == STAIR:
        for name, end in zip(("foot", "head"), house.building.graph.flights[upper.id], strict=True):
            if seat := end.slab or next(iter(end.on), None):
                title = _title(house, upper, f"at its {name}, on", seat)
                yield Junction(
                    title, upper, seat, at=(end.at.x + 0.013, end.at.y + 0.017, end.level)
                )
        return
    for name in sorted(house.building.graph.supports[upper.id]):
        footings = (s for s in house.layout.all if s.id == name and s.box.overlap(upper.box))
        lower = house.layout.solids.get(name) or house.layout.footings.get(upper.id)
        if (lower := lower or next(footings, None)) and (upper.is_concrete or lower.is_concrete):
            yield Junction(_title(house, upper, "on", lower), upper, lower)


def _neighbours(house: House, solid: MemberSolid) -> Iterator[Junction]:
    pours = house.building.pours
    for other in (s for s in house.layout.near(solid) if s.is_concrete and solid.is_concrete):
        if isinstance(solid.member, GroundSlab) and other.rank == WALL:
            yield Junction(_title(house, solid, "against", other), solid, other)
        elif solid.rank == other.rank == FLOOR and pours.of(solid.id) != pours.of(other.id):
            yield Junction("Joint between slabs", solid, other)
        elif solid.rank == other.rank == WALL and solid.height.overlap(other.height):
            assert solid.run and other.run
            is_corner = any(math.dist(a, b) < 1 for a in solid.run for b in other.run)
            how = "at a corner" if is_corner else "at a tee"
            how = "in line" if solid.run.is_parallel(other.run) else how
            yield Junction(f"Walls {how}, in plan", solid, other, in_plan=True)


def plane_of(house: House, junction: Junction) -> LocalAxes | None:
    """With its origin at the joint."""
    upper, lower = junction.pair
    if junction.at and upper.run:
        return LocalAxes.in_plane(junction.at, (*upper.run.direction, 0.0), UP)
    shared = shapely.Polygon(upper.footprint).buffer(0.5) & shapely.Polygon(lower.footprint)
    if shared.is_empty:
        return None
    part = max(shapely.get_parts(shared), key=lambda each: each.area)
    at, run = Point(*part.centroid.coords[0]), upper.run if upper.rank == WALL else lower.run
    if junction.in_plan:
        height = upper.at(at).height.overlap(lower.at(at).height)
        return height and LocalAxes((*at, height.low + 0.6 * min(height.length, 90.0)))
    if upper.rank == BEAM and upper.run:
        way = upper.run.direction
        at = upper.run.point_at(min(max(upper.run.locate(at)[0], 0.0), upper.run.length))
    elif run and upper.rank != COLUMN:
        way = Point(-run.direction.y, run.direction.x)
        stations = [run.locate(Point(*corner))[0] for corner in part.exterior.coords]
        low, high = min(stations), max(stations)
        places = [run.point_at(low + (high - low) * share) for share in _SHARES]
        at = min(places, key=lambda place: sum(_clutter(house, place, s) for s in junction.pair))
    else:
        west, south, east, north = part.bounds
        way = Point(0.0, 1.0) if east - west > north - south + 1 else Point(1.0, 0.0)
        column = next((s for s in junction.pair if s.rank == COLUMN), None)
        at, way = (column.box.centre, Point(1.0, 0.0)) if column else (at, way)
    height = upper.at(at).height
    level = height.low if upper.rank in (WALL, COLUMN) else height.middle
    # A hair off the centre line, where faces and bars often lie.
    return LocalAxes.in_plane((at.x + 0.013, at.y + 0.017, level), (*way, 0.0), UP)


def _clutter(house: House, place: Point, solid: MemberSolid) -> int:
    """How many openings, steps and other members are near enough to confuse a typical cut."""
    holes = map(shapely.Polygon, getattr(solid.member, "holes", ()))
    count = sum(4 * hole.dwithin(shapely.Point(place), 18) for hole in holes)
    if isinstance(wall := solid.member, Wall) and wall.run:
        along = wall.run.locate(place)[0]
        count += sum(3 * o.along.holds(along) + o.along.holds(along, 30.0) for o in wall.openings)
        count += sum(abs(at - along) < 36 for at in (0, wall.length, *(s.at for s in wall.steps)))
    if solid.id in house.layout.solids:
        across = (s for s in house.layout.near(solid) if s.rank in (COLUMN, WALL, BEAM, STAIR))
        count += sum(s.box.holds(place, 18.0) for s in across)
    return int(count)
