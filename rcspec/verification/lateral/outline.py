"""The faces that the wind meets, found again by looking along each strip of the outline."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Names, WindFace, WindOnOutline
from rcspec.geometry.outlines import bounds_of, chords
from rcspec.geometry.plan import (
    Centreline,
    Interval,
    Point,
    Rectangle,
    across,
    around,
    distinct,
    point,
)
from rcspec.model.members import Column, Floor, Spanning, Wall
from rcspec.verification.lateral.layout import BracedFloors, agree_each
from rcspec.verification.takedown.compare import agree_that

_Walls = list[tuple[Wall, Rectangle]]


class _Edge(NamedTuple):
    """Of a floor, on one side of a strip."""

    level: float
    reach: float  # outward
    floor: str
    at: Point


def confirm_outline(sheet: Sheet, braced: BracedFloors, outline: WindOnOutline) -> None:
    """The faces of each kind, side and holder: their area, and where that lies."""
    members = [braced.building.members[name] for name in outline.members]
    walls = [
        (wall, bounds_of(wall.run.band(Interval(0.0, wall.length), wall.thickness), braced.axes))
        for wall in members
        if isinstance(wall, Wall) and wall.run
    ]
    floors = [each for each in members if isinstance(each, Floor)]
    is_right = outline.bodies.keys() == {floor.id for floor in floors}
    is_right = is_right and all(_is_body(braced, f, outline.bodies[f.id]) for f in floors)
    agree_that(sheet, "The outline reaches the faces of what carries each floor", is_right)
    if not (is_right and (floors or walls)):
        return
    _confirm_size(sheet, braced, outline, walls)
    beside = across(outline.axis)
    boxes = *outline.bodies.values(), *(box for _, box in walls)
    ends = [end for box in boxes for end in box.on(beside)]
    low, high = min(ends), max(ends)
    surfaces = (f.surface for f in floors if f.surface and f.surface.axis == beside)
    ends += [fold for surface in surfaces for fold in surface.folds if low < fold < high]
    ends += np.linspace(low, high, math.ceil((high - low) / (3 * u.FOOT)) + 1).tolist()
    middle = braced.axes.to_plan(Rectangle.round(boxes).centre)
    sums: defaultdict[object, list[float]] = defaultdict(lambda: [0.0] * 10)

    def tally(face: WindFace, offset: int) -> None:
        area = face.breadth * max(face.heights.length, 0.0)
        x, y = np.subtract(face.at, middle) / (high - low + outline.length) * 2
        height = (face.heights.middle - braced.building.ground) / (10 * u.FOOT)
        for n, part in enumerate((1.0, x, y, height, face.shape / 10), start=offset):
            sums[face.kind, face.is_windward, face.holder][n] += area * part

    for face in outline.faces:
        tally(face, 0)
    for strip in map(Interval._make, pairwise(distinct(ends))):
        for face in _Look(braced, outline, floors, walls, strip).faces():
            tally(face, 5)
    table = np.array([*sums.values()]).reshape(-1, 10)
    agree_each(sheet, "The faces that the wind meets", table[:, :5], table[:, 5:], u.AREA, 50.0)


def _is_body(braced: BracedFloors, floor: Floor, body: Rectangle) -> bool:
    """It holds its walls and columns, and no more than its beams could add."""
    members, inner, outer = braced.building.members, list[Point](), list[Point]()
    for name, _, _, along in (m for m in braced.claim.meetings if m.floor == floor.id):
        if isinstance(wall := members[name], Wall) and wall.run:
            inner += wall.run.band(along, wall.thickness)
    for under in map(members.__getitem__, braced.supports(floor.id)):
        if isinstance(under, Column) and under.at:
            inner.append(under.at)
    for each in members.values():
        if isinstance(each, Spanning) and each.run:
            if floor.area and each.run.footprint(each.width + 1).overlap(floor.area):
                outer += each.run.band(Interval(-each.width, each.run.length + 1), each.width)
            if each.id in braced.supports(floor.id):
                parts = chords(floor.outline, each.run, each.width / 2)
                inner += (each.run.point_at(part.middle) for part in parts[:1])
        elif isinstance(each, Column) and each.at and each.id in braced.supports(floor.id):
            outer += around(each.at, (each.size[0] + 1, each.size[1] + 1)).corners
    most = bounds_of([*inner, *outer] or floor.outline, braced.axes).grown(0.1)
    is_within = all(most.holds(corner) for corner in body.corners)
    return is_within and all(body.holds(braced.axes.to_local(at), 0.1) for at in inner)


def _confirm_size(
    sheet: Sheet, braced: BracedFloors, outline: WindOnOutline, walls: _Walls
) -> None:
    groups = [group for names, group in braced.groups.items() if names[0] in outline.members]
    bodies = [outline.bodies[name] for group in groups for name in group.floors]
    box = Rectangle.round(bodies or [box for _, box in walls])
    top = max([group.level for group in groups] or [wall.top for wall, _ in walls])
    height = max(top - braced.building.ground, 0.0)
    back = height, box.on(outline.axis).length, box.on(across(outline.axis)).length
    agree_each(sheet, "The size of the outline", outline[3:6], back, u.LENGTH, 0.01)


class _Look:
    """Downwind, along the middle of one strip."""

    def __init__(
        self,
        braced: BracedFloors,
        outline: WindOnOutline,
        floors: list[Floor],
        walls: _Walls,
        strip: Interval,
    ) -> None:
        self.braced, self.breadth, axes = braced, strip.length, braced.axes
        axis, beside, at = outline.axis, across(outline.axis), strip.middle
        self.way = axes.to_plan(point(axis, outline.sense, 0.0))
        self.lines: list[tuple[Floor, Centreline]] = []
        for floor in floors:
            body, own = outline.bodies[floor.id], bounds_of(floor.outline, axes).on(beside)
            sight = Interval(own.low + 0.1, own.high - 0.1).nearest(at)
            ray = Centreline(*(axes.to_plan(point(axis, end, sight)) for end in body.on(axis)))
            if body.on(beside).holds(at, 0) and (parts := chords(floor.outline, ray)):
                ends = (body.on(axis).low + end for end in (parts[0].low, parts[-1].high))
                places = [axes.to_plan(point(axis, end, at)) for end in ends]
                self.lines.append((floor, Centreline(*places[:: outline.sense])))
        self.walls: list[tuple[Wall, float]] = []  # with the distance at which each is seen
        for wall in (wall for wall, box in walls if box.on(beside).holds(at, 0)):
            first, last = (axes.to_local(end).on(beside) for end in wall.run or ())
            is_end_on = abs(last - first) <= 0.005 * wall.length
            part = 0.5 if is_end_on else min(max((at - first) / (last - first), 0.0), 1.0)
            self.walls.append((wall, part * wall.length))

    def faces(self) -> Iterator[WindFace]:
        yield from self._side(True)
        yield from self._side(False)
        roof, holder = self.braced.building.ground, Names()
        tops = []
        for floor, line in self.lines:
            corners, names = floor.level_along(line).corners, self.braced.group_of[floor.id]
            tops.append((max(z for _, z in corners), floor.id))
            for (start, first), (end, last) in pairwise(corners) if line.length else ():
                slope = math.degrees(math.atan(abs(last - first) / (end - start)))
                at = line.point_at((start + end) / 2)
                rise = Interval(min(first, last), max(first, last))
                yield WindFace("roof", last > first, names, at, rise, self.breadth, slope, 0.0)
        if tops:
            roof, holder = max(tops)[0], self.braced.group_of[max(tops)[1]]
        rising = sorted(self.walls, key=lambda w: -round(w[0].top_profile.at(w[1]), 3))
        for (wall, distance), is_windward in zip(
            rising, (True, False)[: 1 + bool(tops)], strict=False
        ):
            assert wall.run
            at, rise = wall.run.point_at(distance), Interval(roof, wall.top_profile.at(distance))
            kind, shape = ("parapet", 0.0) if tops else ("free", wall.length / (rise.length or 1))
            yield WindFace(kind, is_windward, holder, at, rise, self.breadth, shape, 0.0)

    def _side(self, is_windward: bool) -> Iterator[WindFace]:
        """A floor shows unless a higher one stands out 2 ft beyond it. It takes what is near."""
        outward, base = np.array(self.way) * (-1) ** is_windward, self.braced.building.ground
        edges = sorted(
            _Edge(floor.level_at(at), float(outward @ at), floor.id, at)
            for floor, line in self.lines
            for at in [line[not is_windward]]
        )
        shown, levels = list[_Edge](), [base]
        for edge in edges:
            higher = (each.reach for each in edges if each.level > levels[-1] + u.INCH)
            if edge.level > levels[-1] + u.INCH and max(higher) - edge.reach <= 24.01:
                shown.append(edge)
                levels.append(edge.level)
        buried = ((w, at) for w, at in self.walls if w.retains and outward @ w.toward_soil > 0.5)
        soil = max([base, *(wall.base + wall.soil_at(at) for wall, at in buried)])
        holders = [Names(), *(self.braced.group_of[edge.floor] for edge in shown)]
        for edge, (low, high), pair in zip(shown, pairwise(levels), pairwise(holders), strict=True):
            for holder, (start, end) in zip(
                pair, pairwise((low, (low + high) / 2, high)), strict=True
            ):
                rise = Interval(max(start, soil), end)
                yield WindFace("wall", is_windward, holder, edge.at, rise, self.breadth, 0.0, 0.0)
