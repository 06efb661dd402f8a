"""What stands on a mat. Its moments and shears come from the elastic model alone."""

from collections.abc import Iterator, Mapping

from rcspec.analysis.tributary.earth import earth_at_base
from rcspec.forces.column import critical_size
from rcspec.forces.mat import MatForces, Post
from rcspec.forces.member_loads import FloorLoads, MemberLoads, WallLoads
from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.plan import Interval, Point, same
from rcspec.loads.cases import added
from rcspec.model.building import Building
from rcspec.model.loads import CONTACT_SIZE
from rcspec.model.members import Column, Mat, Wall


def forces(mat: Mat, loads: Mapping[str, MemberLoads], building: Building) -> MatForces:
    carried, above = loads[mat.id], building.graph.supports
    assert isinstance(carried, FloorLoads)
    overturning = [
        bounds_of(wall.run.band(Interval(0.0, wall.length), wall.thickness), mat.axes)
        for wall in building.of_kind(Wall)
        if wall.run and wall.retains and mat.id in above[wall.id]
        if isinstance(own := loads[wall.id], WallLoads)
        and earth_at_base(wall, own, building)[0] > 0
    ]
    return MatForces(
        carried.load, list(_posts(mat, carried, building)), overturning, carried.movable
    )


def _posts(mat: Mat, carried: FloorLoads, building: Building) -> Iterator[Post]:
    # A movable load's tally has `live` alone, and no place.
    points = [p for p in carried.patches if p.shape == "point" and p.first.is_checked]
    places: list[Point] = []
    for at in sorted([p.place.centre for p in points] + [m[0] for m in carried.moments]):
        if not any(all(map(same, at, other)) for other in places):
            places.append(at)
    columns = [c for c in building.of_kind(Column) if same(c.base, mat.level or 0.0)]
    for at in places:
        here = [patch for patch in points if patch.place.holds(at)]
        turning = [each for each in carried.moments if all(map(same, at, each[0]))]
        column = next(
            (c for c in columns if c.at and all(map(same, at, mat.axes.to_local(c.at)))), None
        )
        side = min((min(p.contact) for p in here if min(p.contact)), default=CONTACT_SIZE)
        yield Post(
            at,
            critical_size(column) if column else (side, side),
            added(patch.first for patch in here),
            (added(each[1] for each in turning), added(each[2] for each in turning)),
            column,
        )
