"""What the wind meets: a structure's outline, in strips. Every storey is taken as clad.

Axes, rectangles and the places of strips are in the axes of the loads. Points are in plan.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from rcspec import units as u
from rcspec.analysis.lateral.diaphragms import Diaphragm, Floors, SwayingStructure
from rcspec.analysis.lateral.masses import Holder, halved, strips_of
from rcspec.geometry.outlines import bounds_of, chords
from rcspec.geometry.plan import (
    TOLERANCE,
    Axis,
    Centreline,
    Interval,
    PlanAxes,
    Point,
    Rectangle,
    across,
    point,
)
from rcspec.model.building import Building
from rcspec.model.members import Floor, Member, Wall

_FLUSH = 2 * u.FOOT + TOLERANCE  # storeys whose faces are this close are one face
_END_ON = 0.005  # the sine within which a wall runs with the wind


class ExposedFace(NamedTuple):
    """A piece of the outline, as the wind sees it."""

    kind: Literal["wall", "roof", "parapet", "free"]
    is_windward: bool
    holder: Diaphragm | None  # None is the ground
    at: Point
    heights: Interval
    breadth: float
    shape: float = 0.0  # a roof's slope in degrees, or a free wall's length over its height

    @property
    def area(self) -> float:
        return self.breadth * self.heights.length


class _Crossing(NamedTuple):
    """Of a strip and a floor. Its ends are in the order that the wind meets them."""

    floor: Floor
    ends: tuple[Point, Point]


def body_of(floor: Floor, floors: Floors) -> Rectangle:
    """To the outer faces of what carries it, so without its overhangs."""
    outline = floors.building.graph.outlines[floor.id]
    corners = [corner for column in outline.columns for corner in column.footprint]
    for solid, line in outline.bearings:
        corners += line.band(Interval(0.0, line.length), solid.width)
    return bounds_of(corners, floors.axes)


def _box(member: Member, floors: Floors) -> Rectangle:
    return bounds_of(floors.building.layout.solids[member.id].footprint, floors.axes)


def extent_of(structure: SwayingStructure, floors: Floors) -> Rectangle:
    bodies = [body_of(floor, floors) for each in structure.diaphragms for floor in each.floors]
    walls = [_box(member, floors) for member in structure.members if isinstance(member, Wall)]
    return Rectangle.round(bodies or walls or [_box(structure.members[0], floors)])


def faces_of(
    structure: SwayingStructure, floors: Floors, axis: Axis, sense: int
) -> list[ExposedFace]:
    building, axes, beside = floors.building, floors.axes, across(axis)
    bodies = [
        (floor, body_of(floor, floors))
        for each in structure.diaphragms
        for floor in (*each.floors, *each.guests)
    ]
    walls = [(m, _box(m, floors)) for m in structure.members if isinstance(m, Wall)]
    cuts = [end for _, box in (*bodies, *walls) for end in box.on(beside)]
    if not cuts:
        return []
    folded = (f.surface for f, _ in bodies if f.surface and f.surface.axis == beside)
    cuts, low = [*cuts, *(fold for surface in folded for fold in surface.folds)], min(cuts)
    high = max(box.on(beside).high for _, box in (*bodies, *walls))
    found: list[ExposedFace] = []
    for strip in strips_of(high - low, *(cut - low for cut in cuts)):
        at = low + strip.middle
        crossed = [c for f, body in bodies if (c := _cross(f, body, axes, axis, sense, at))]
        across_it = floors.way(beside)
        standing = [_top(w, across_it, at) for w, box in walls if box.on(beside).holds(at, 0)]
        for is_windward in (True, False):
            outward = axes.to_plan(point(axis, -sense if is_windward else sense, 0.0))
            ground = _ground(standing, outward, building)
            found += _walls(crossed, floors, outward, is_windward, ground, strip.length)
        found += (face for each in crossed for face in _slopes(each, floors, strip.length))
        found += _above(crossed, standing, floors, strip.length)
    return [face for face in found if face.heights.length > 0]


def _cross(
    floor: Floor, body: Rectangle, axes: PlanAxes, axis: Axis, sense: int, at: float
) -> _Crossing | None:
    if not body.on(across(axis)).holds(at, 0):
        return None
    low, high = bounds_of(floor.outline, axes).on(across(axis))
    within = min(max(at, low + 0.1), high - 0.1)
    start, end = body.on(axis)[::sense]
    line = Centreline(*(axes.to_plan(point(axis, each, within)) for each in (start, end)))
    if not (parts := chords(floor.outline, line)):
        return None
    first, last = (point(axis, start + sense * way, at) for way in (parts[0].low, parts[-1].high))
    return _Crossing(floor, (axes.to_plan(first), axes.to_plan(last)))


def _along(place: Point, way: Point) -> float:
    return place.x * way.x + place.y * way.y


def _top(wall: Wall, beside: Point, at: float) -> tuple[Wall, float, float]:
    """The distance along it at which a strip crosses it, and its top there."""
    assert wall.run
    rate, start = _along(wall.run.direction, beside), _along(wall.run.start, beside)
    distance = (at - start) / rate if abs(rate) > _END_ON else wall.length / 2
    distance = Interval(0.0, wall.length).nearest(distance)
    return wall, distance, wall.top_profile.at(distance)


def _ground(standing: list[tuple[Wall, float, float]], outward: Point, building: Building) -> float:
    soils = [
        wall.base + wall.soil_at(distance)
        for wall, distance, _ in standing
        if wall.retains and _along(wall.toward_soil, outward) > 0.5
    ]
    return max([building.ground, *soils])


def _walls(
    crossed: list[_Crossing],
    floors: Floors,
    outward: Point,
    is_windward: bool,
    ground: float,
    breadth: float,
) -> Iterator[ExposedFace]:
    """Upward from the ground, each face spans from one floor to the next that stands over it."""
    edges = [(each.floor, each.ends[not is_windward]) for each in crossed]
    left = [(f.level_at(at), _along(at, outward), f.id, at) for f, at in edges]
    below: Holder = (floors.building.ground, None)
    while left := [each for each in left if each[0] > below[0] + u.INCH]:
        outermost = max(reach for _, reach, _, _ in left)
        level, _, name, at = min(each for each in left if each[1] >= outermost - _FLUSH)
        above = level, floors.of_floor[name]
        if level > ground:
            for holder, part in halved([below, above], Interval(max(below[0], ground), level)):
                yield ExposedFace("wall", is_windward, holder, at, part, breadth)
        below = above


def _slopes(crossing: _Crossing, floors: Floors, breadth: float) -> Iterator[ExposedFace]:
    floor, line = crossing.floor, Centreline(*crossing.ends)
    if floor.surface and line.length:
        for (start, first), (end, last) in pairwise(floor.level_along(line).corners):
            degrees = math.degrees(math.atan2(abs(last - first), end - start))
            heights, at = Interval(*sorted((first, last))), line.point_at((start + end) / 2)
            yield ExposedFace(
                "roof", last > first, floors.of_floor[floor.id], at, heights, breadth, degrees
            )


def _above(
    crossed: list[_Crossing],
    standing: list[tuple[Wall, float, float]],
    floors: Floors,
    breadth: float,
) -> Iterator[ExposedFace]:
    """The two highest walls that rise over every floor, or the highest where there is no floor."""
    tops = [(max(c.floor.level_along(Centreline(*c.ends)).elevations), c.floor.id) for c in crossed]
    roof, name = max(tops, default=(floors.building.ground, ""))
    highest = sorted(standing, key=lambda each: -round(each[2], 3))[: 2 if name else 1]
    for index, (wall, distance, top) in enumerate(highest):
        assert wall.run
        at, heights = wall.run.point_at(distance), Interval(roof, top)
        if name:
            yield ExposedFace("parapet", not index, floors.of_floor[name], at, heights, breadth)
        elif top > roof:
            yield ExposedFace(
                "free", True, None, at, heights, breadth, wall.length / heights.length
            )
