"""Simple polygons in plan, at any angle: what lies in them, and what two of them share."""

import math
from collections.abc import Iterable, Iterator
from itertools import combinations, pairwise

from rcspec.geometry.plan import (
    BUILDING_AXES,
    SKEW_TOLERANCE,
    TOLERANCE,
    Centreline,
    Interval,
    PlanAxes,
    Point,
    Rectangle,
    distinct,
    merged,
)
from rcspec.geometry.polygons import Plane, Polygon, above_zero, first_moments, trapezoids

Ring = tuple[Point, ...]  # anticlockwise, and with no corner twice


def sides(polygon: Polygon) -> list[Centreline]:
    corners = [Point(*corner) for corner in (*polygon, polygon[0])]
    return [Centreline(*ends) for ends in pairwise(corners)]


def ring_of(polygon: Polygon) -> Ring:
    """Anticlockwise from the same first corner, less any corner that lies on a straight side."""
    corners = [Point(*corner) for corner in polygon]
    if first_moments(corners)[0] < 0:
        corners[1:] = corners[:0:-1]
    for at in list(corners):
        n = corners.index(at)
        if distance_to(Centreline(corners[n - 1], corners[(n + 1) % len(corners)]), at) <= 1e-6:
            del corners[n]
    return tuple(corners)


def area_of(polygon: Polygon) -> float:
    return abs(first_moments(polygon)[0])


def centroid_of(polygon: Polygon) -> Point:
    area, of_x, of_y = first_moments(polygon)
    return Point(of_x / area, of_y / area)


def bounds_of(corners: Iterable[tuple[float, float]], axes: PlanAxes = BUILDING_AXES) -> Rectangle:
    xs, ys = zip(*map(axes.to_local, corners), strict=True)
    return Rectangle(Interval(min(xs), max(xs)), Interval(min(ys), max(ys)))


def as_rectangle(ring: Polygon, axes: PlanAxes = BUILDING_AXES) -> Rectangle | None:
    """In those axes, if it is a rectangle along them."""
    box, corners = bounds_of(ring, axes), list(map(axes.to_local, ring))
    reaches = (min(math.dist(at, corner) for at in corners) for corner in box.corners)
    spare = (box.area - area_of(ring)) / (box.x.length + box.y.length)
    return box if max(*reaches, spare) <= 2 * axes.tolerance else None


def distance_to(line: Centreline, place: Point) -> float:
    along, left = line.locate(place)
    return math.hypot(along - min(max(along, 0.0), line.length), left)


def holds(ring: Polygon, place: Point, margin: float = TOLERANCE) -> bool:
    """Whether a place lies in it, or within the margin. A negative one asks for so far inside."""
    (x, y), (x0, y0) = place, ring[-1]
    is_inside, gap = False, math.inf
    for x1, y1 in ring:
        run, rise = x1 - x0, y1 - y0
        if (y0 > y) != (y1 > y):
            is_inside ^= x < x0 + (y - y0) * run / rise
        length = math.hypot(run, rise)
        dx, dy = (run / length, rise / length) if length else (1.0, 0.0)
        along, left = (x - x0) * dx + (y - y0) * dy, (y - y0) * dx - (x - x0) * dy
        past = along if along < 0 else along - length if along > length else 0.0
        if (distance := math.hypot(past, left)) < gap:
            gap = distance
        x0, y0 = x1, y1
    return (-gap if is_inside else gap) <= margin


def chords(ring: Polygon, line: Centreline, margin: float = TOLERANCE) -> list[Interval]:
    """The parts of a line that it holds, by distance from the line's start."""
    cuts = [0.0, line.length]
    for (a0, l0), (a1, l1) in pairwise(line.locate(Point(*at)) for at in (*ring, ring[0])):
        if abs(l0) <= abs(margin) + 1e-9:
            cuts.append(a0)
        elif l0 * l1 < 0:
            cuts.append(a0 + (a1 - a0) * l0 / (l0 - l1))
    pieces = map(Interval._make, pairwise(distinct(c for c in cuts if 0 <= c <= line.length)))
    # Past a corner, a line stays within a wide margin for only part of a piece.
    parts = (0.02, 0.5, 0.98) if margin > 2 * SKEW_TOLERANCE else (0.5,)
    return merged(
        piece
        for piece in pieces
        if all(holds(ring, line.point_at(piece.low + n * piece.length), margin) for n in parts)
    )


def crossing_sides(polygon: Polygon) -> tuple[int, int] | None:
    """The first two sides that cross, touch or double back, by their indices."""
    edges = sides(polygon)
    for (i, first), (j, second) in combinations(enumerate(edges), 2):
        ends = [(a, at) for a, b in ((first, second), (second, first)) for at in b]
        joints = 2 * ((j - i == 1) + (j - i == len(edges) - 1))
        touches = sum(distance_to(edge, at) <= TOLERANCE for edge, at in ends) > joints
        left = [edge.locate(at)[1] for edge, at in ends]
        if touches or max(left[0] * left[1], left[2] * left[3]) < -(TOLERANCE**2):
            return i, j
    return None


def left_of(line: Centreline) -> Plane:
    """The distance to the left of a line."""
    (x, y), (dx, dy) = line.start, line.direction
    return Plane(x * dy - y * dx, -dy, dx)


def shared_parts(first: Polygon, second: Polygon) -> Iterator[Polygon]:
    """What two polygons share, in convex parts."""
    if not bounds_of(first).overlap(bounds_of(second)):
        return
    windows = [[left_of(side) for side in sides(part)] for part in trapezoids(second)]
    for whole in trapezoids(first):
        for window in windows:
            part = whole
            for plane in window:
                part = above_zero(part, plane) if part else part
            if len(part) > 2 and area_of(part) > 1e-6:
                yield part


def parts_outside(whole: Polygon, others: Iterable[Polygon]) -> list[Polygon]:
    """What none of the others covers, in convex parts."""
    parts: list[Polygon] = list(trapezoids(whole))
    for cover in (part for other in others for part in trapezoids(other)):
        before, parts = parts, []
        for rest in before:
            for side in sides(cover):
                if rest:
                    parts.append(above_zero(rest, left_of(Centreline(side.end, side.start))))
                    rest = above_zero(rest, left_of(side))
        parts = [part for part in parts if area_of(part) > 1e-6]
    return parts


def shared_area(first: Polygon, second: Polygon) -> float:
    return sum(map(area_of, shared_parts(first, second)))


def tolerance_of(*polygons: Polygon) -> float:
    return max(side.tolerance for polygon in polygons for side in sides(polygon))


def breadth_of(convex: Polygon) -> float:
    """That of a sliver, and half that of a square."""
    return 2 * area_of(convex) / sum(side.length for side in sides(convex))


def overlap(first: Polygon, second: Polygon) -> bool:
    """Whether they share more than an edge."""
    slack = tolerance_of(first, second)
    return any(breadth_of(part) > slack for part in shared_parts(first, second))


def contains(outer: Polygon, inner: Polygon) -> bool:
    slack, girth = tolerance_of(outer, inner), sum(side.length for side in sides(inner))
    is_covered = area_of(inner) - shared_area(outer, inner) <= slack * girth
    return is_covered and all(holds(outer, Point(*corner), slack) for corner in inner)


def apart(first: Polygon, second: Polygon) -> float:
    """The least distance between them: nothing where they touch or overlap."""
    pairs = ((first, second), (second, first))
    if any(holds(a, Point(*b[0]), 0.0) for a, b in pairs) or any(shared_parts(first, second)):
        return 0.0
    return min(distance_to(side, Point(*at)) for a, b in pairs for side in sides(a) for at in b)


def grown(ring: Ring, margin: float) -> Ring:
    """With each side moved outward, and the corners mitred."""
    if not margin:
        return ring
    edges = sides(ring)
    return tuple(
        edge.point_at(0.0, -margin)
        if edges[n - 1].is_parallel(edge)
        else edge.crossing(edges[n - 1], -margin, -margin)
        for n, edge in enumerate(edges)
    )
