"""A wall seen from the side. One that stands alone runs along x from the origin."""

import math

from rcspec.geometry.plan import Centreline, Interval, Point, Rectangle
from rcspec.geometry.regions import Region
from rcspec.geometry.space import Vector
from rcspec.model.building import Building
from rcspec.model.members import Wall

END_COVER = 2.0


def in_line(building: Building, wall: Wall, side: int) -> list[Wall]:
    """The concrete walls that run straight on from one end, where this one has the joint's bars."""
    own = wall.run
    assert own
    return [
        other
        for other in building.graph.walls_meeting(wall.id)
        if other.run and wall.id < other.id and own.is_parallel(other.run) and not other.by_others
        if min(math.dist(own[side], end) for end in other.run) < wall.thickness / 2
    ]


class WallFace:
    """Places are by distance from its start, elevation, and offset to its left."""

    def __init__(self, wall: Wall) -> None:
        self.wall = wall
        self.run = wall.run or Centreline(Point(0.0, 0.0), Point(wall.length, 0.0))
        holes = (
            Rectangle(hole.along, Interval(wall.base + hole.sill, wall.base + hole.head)).corners
            for hole in wall.openings
        )
        self.region = Region([wall.face], holes)

    def at(self, along: float, level: float, left: float) -> Vector:
        return (*self.run.point_at(along, left), level)

    def up(self, along: float, height: Interval, left: float) -> tuple[Vector, Vector]:
        return self.at(along, height.low, left), self.at(along, height.high, left)

    def across(self, along: Interval, level: float, left: float) -> tuple[Vector, Vector]:
        return self.at(along.low, level, left), self.at(along.high, level, left)

    def upright(self, along: float, margin: float = END_COVER) -> list[Interval]:
        """The heights that a vertical bar can have. One on the base needs no cover there."""
        parts, base = self.region.clear("y", along, margin, margin), self.wall.base_at(along)
        if parts and abs(parts[0].low - margin - base) < 1e-3:
            parts[0] = Interval(base, parts[0].high)
        return [part for part in parts if part.length > 2 * END_COVER]

    def level(self, level: float, margin: float = END_COVER) -> list[Interval]:
        """The lengths that a horizontal bar can have."""
        parts = self.region.clear("x", level, margin, margin)
        return [part for part in parts if part.length > 2 * END_COVER]
