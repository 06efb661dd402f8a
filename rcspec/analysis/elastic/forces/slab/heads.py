"""Where a support can punch through a slab: at columns, and at the corners of walls."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, partial
from itertools import combinations, product

import numpy as np
import shapely
from shapely.affinity import affine_transform

from rcspec.analysis.elastic.combining import kinds_in, maxima, worst_factors
from rcspec.analysis.elastic.forces.slab import fields
from rcspec.analysis.elastic.plate_forces import PlateReading
from rcspec.analysis.elastic.reactions import WINDOW
from rcspec.analysis.elastic.route import ElasticRoute
from rcspec.analysis.elastic.structure import PartJoint
from rcspec.forces.plate import PlateField
from rcspec.forces.slab import SlabForces
from rcspec.forces.slab_plate import ColumnHead, Triple
from rcspec.geometry.outlines import ring_of
from rcspec.geometry.plan import Point
from rcspec.loads.cases import LoadCase
from rcspec.loads.combinations import Combination
from rcspec.mechanics.fem.arrays import Array
from rcspec.mechanics.fem.mesh import polygons_of

# Walls that end within this distance of each other make a corner.
_CORNER = 12.0
# A corner that has slab round less than this part of it is an outer one, and draws no load.
_SURROUNDED = 0.7


def column_heads(
    route: ElasticRoute, plates: list[PlateReading], tributary: SlabForces
) -> Iterator[ColumnHead]:
    """A column that runs on above hands the slab only the difference of its two forces."""
    names: dict[Point, set[str]] = {}
    handed: dict[Point, dict[object, Array]] = {}
    for plate in plates:
        part = fields.part_of(plate)
        for each in plate.punching:
            at = Point(*part.place(each.at)[:2].round(1).tolist())
            force, moment = part.axes.T @ each.forces.reshape(2, 3, -1)
            names.setdefault(at, set()).add(each.column)
            by_solve = handed.setdefault(at, {})
            moments = np.array([force[2], -moment[1], moment[0]])
            by_solve[plate.solution] = by_solve.get(plate.solution, 0.0) + moments
    planes = _in_plan(plates) if handed else ()
    for at, by_solve in handed.items():
        name = min(sorted(names[at]), key=lambda each: sum(tributary.columns[each]))
        yield _head(route, name, tributary.columns[name], at, planes, list(by_solve.values()))


def _bearings(plate: PlateReading) -> dict[int, PartJoint]:
    model = plate.solution.model
    joints = {index: model.structure.joints[index] for index in model.joints_of[plate.part]}
    return {i: j for i, j in joints.items() if j.line and j.bears and j.first == plate.part}


def wall_corners(plate: PlateReading) -> dict[str, fields.Footprint]:
    """Where two walls end together and point into the slab, a plate's shear has no limit."""
    part, parts, found = fields.part_of(plate), plate.solution.model.structure.parts, {}
    walls = [
        j for j in _bearings(plate).values() if j.second in parts and parts[j.second].kind == "wall"
    ]
    for first, second in combinations(sorted(walls, key=lambda joint: joint.second), 2):
        for one, other in product(first.points, second.points):
            if np.linalg.norm(one - other) < _CORNER and abs(first.axes[0] @ second.axes[0]) < 0.99:
                at, side = part.local(one)[:2], min(first.breadth, second.breadth)
                disc = shapely.Point(at).buffer(1.5 * _CORNER)
                if disc.intersection(part.region).area > _SURROUNDED * disc.area:
                    name = f"the corner of {first.second} and {second.second}"
                    found[name] = fields.Footprint(at, (side, side))
    return found


def corner_heads(
    route: ElasticRoute,
    plates: list[PlateReading],
    corners: Mapping[str, Mapping[str, fields.Footprint]],
) -> Iterator[ColumnHead]:
    """Each is taken as a square column as thick as its walls, with no moment."""
    for part, named in corners.items():
        own = [plate for plate in plates if plate.part == part]
        for name, (place, size) in named.items():
            at = fields.part_of(own[0]).place(place)
            solves = [np.outer([1, 0, 0], _handed_up(plate, at)) for plate in own]
            yield _head(route, name, size, Point(*at[:2].tolist()), _in_plan(own), solves)


def _handed_up(plate: PlateReading, at: Array) -> Array:
    """Over 2 ft of each wall, fading out so that it does not jump with the mesh."""
    solution, total = plate.solution, np.zeros(len(plate.solution.cases))
    for index, joint in _bearings(plate).items():
        distances = np.linalg.norm(
            solution.model.system.links[index].points[:, :2] - at[:2], axis=1
        )
        parts = ((WINDOW / 2 + _CORNER - distances) / (2 * _CORNER)).clip(0.0, 1.0)
        total -= joint.axes[:, 2] @ np.tensordot(parts, solution.link_forces(index)[:, :3], axes=1)
    return total


def _in_plan(plates: list[PlateReading]) -> list[shapely.Geometry]:
    parts = dict.fromkeys(map(fields.part_of, plates))
    regions = [
        affine_transform(p.region, [*p.axes[:2, :2].T.ravel(), *p.origin[:2]]) for p in parts
    ]
    return list(polygons_of(shapely.union_all(regions, grid_size=1e-4)))


def _head(
    route: ElasticRoute,
    name: str,
    size: tuple[float, float],
    at: Point,
    planes: Iterable[shapely.Geometry],
    solves: list[Array],
) -> ColumnHead:
    rings = shapely.get_rings(min(planes, key=shapely.Point(at).distance))
    edge, *holes = (ring_of((shapely.get_coordinates(ring)[:-1] - at).tolist()) for ring in rings)
    effect = cache(partial(_effect, route, solves))
    acting = partial(_acting, route, solves)
    return ColumnHead(name, size, edge, tuple(holes), lambda each: effect(tuple(each)), acting)


def _effect(route: ElasticRoute, solves: list[Array], weights: Iterable[Triple]) -> PlateField:
    rows = np.array(list(weights))
    return fields.field(route.cases, (sign * rows @ each for each in solves for sign in (1, -1)))


def _acting(
    route: ElasticRoute, solves: list[Array], weights: Iterable[Triple], under: Combination
) -> tuple[int, dict[LoadCase, Triple]]:
    """Unfactored, and in the sense that makes the weighted sum positive."""
    cases, rows = route.cases, np.array(list(weights))
    senses = np.array([sign * each for each in solves for sign in (1, -1)])
    totals = maxima(cases, under, rows @ senses)
    sense, index = divmod(int(totals.round(9).argmax()), len(rows))
    on = senses[sense] * (worst_factors(cases, under, rows[index] @ senses[sense]) != 0)
    by_kind = {kind: on @ [case.kind is kind for case in cases] for kind in kinds_in(cases)}
    return index, {kind: tuple(forces.tolist()) for kind, forces in by_kind.items()}
