"""The ridges, steps and parapets of a roof, each with the drifts that lie to its left."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import shapely

from rcspec import units as u
from rcspec.geometry.outlines import sides
from rcspec.geometry.plan import Centreline, Point
from rcspec.geometry.profiles import Facet
from rcspec.model.building import Building
from rcspec.model.members import Deck, Floor, Slab, Wall
from rcspec.verification.snow.depths import SnowDepths, Wedge

if TYPE_CHECKING:
    from shapely import Geometry

Drifted = tuple[Centreline, list[Wedge]]
_CLEAR = 18 * u.INCH  # of a wall's line: open roof that is narrower lies under the wall


def pitch_of(facet: Facet) -> float:
    return math.sqrt(max(facet.secant**2 - 1, 0.0))


def band(line: Centreline, near: float, far: float, inset: float = 0.0) -> "Geometry":
    ends = inset, line.length - inset
    corners = [(end, near) for end in ends] + [(end, far) for end in ends[::-1]]
    return shapely.Polygon([line.point_at(*corner) for corner in corners])


def _run(facet: Facet) -> float:
    """In feet, down its slope, or else between its farthest corners."""
    if pitch := pitch_of(facet):
        levels = [facet.plane.at(*corner) for corner in facet.outline]
        return (max(levels) - min(levels)) / pitch / u.FOOT
    return max(math.dist(a, b) for a in facet.outline for b in facet.outline) / u.FOOT


def _ridge(facet: Facet) -> Centreline | None:
    """Its first side that is all at its highest level, with the facet to the left."""
    top = max(facet.plane.at(*corner) for corner in facet.outline) - 0.01
    level = (s for s in sides(facet.outline) if all(facet.plane.at(*end) >= top for end in s))
    return next(level, None) if pitch_of(facet) else None


def _offsets(line: Centreline, outline: "list[Point] | tuple[Point, ...]") -> list[float]:
    return [line.locate(Point(*corner))[1] / u.FOOT for corner in outline]


class SnowyRoof:
    def __init__(self, roof: Floor, building: Building) -> None:
        self.roof, self.building, self.depths = roof, building, SnowDepths(building.basis)
        floors: list[Floor] = [*building.of_kind(Slab), *building.of_kind(Deck)]
        self.floors = [floor for floor in floors if floor.outline]
        self.plan, self.sky = shapely.Polygon(roof.outline), self._open(roof)
        degrees = math.degrees(math.atan(min(map(pitch_of, roof.facets))))
        self.balanced = self.depths.balanced(degrees)
        self.even = self.depths.even(degrees, max(map(_run, roof.facets)))

    def _open(self, floor: Floor) -> "Geometry | None":
        whole, covered = shapely.Polygon(floor.outline), []
        for other in self.floors:
            if (
                other.id != floor.id
                and other.area
                and floor.area
                and other.area.overlap(floor.area)
            ):
                shared = whole.intersection(shapely.Polygon(other.outline))
                at = Point(*shared.representative_point().coords[0]) if shared.area > 1 else None
                if at and other.level_at(at) > floor.level_at(at):
                    covered.append(shapely.Polygon(other.outline))
        bare = whole.difference(shapely.union_all(covered)) if covered else whole
        return None if bare.buffer(-_CLEAR / 2).is_empty else bare

    def ridges(self) -> Iterator[tuple[Drifted, float]]:
        """Each with the length of the slope to windward."""
        every = [(floor, facet) for floor in self.floors for facet in floor.facets]
        for facet in self.roof.facets:
            if not (0.4999 <= 12 * pitch_of(facet) <= 7.0001 and (ridge := _ridge(facet))):
                continue
            middle = ridge.point_at(ridge.length / 2)
            fetches = (
                -min(_offsets(ridge, [*map(Point._make, far.outline)]))
                for floor, far in every
                if abs(floor.level_at(middle) - self.roof.level_at(middle)) < u.FOOT
                and (top := _ridge(far))
                and shapely.LineString(top).distance(shapely.Point(middle)) < u.FOOT
            )
            if fetch := next((each for each in fetches if each > 1), 0.0):
                wedges = self.depths.behind_ridge(
                    pitch_of(facet), _run(facet), fetch, self.balanced
                )
                yield (ridge, wedges), fetch

    def steps(self) -> Iterator[Drifted]:
        every = self.building.of_kind(Wall)
        walls = [(w, w.run) for w in every if w.run and self._rise(w.run, w.top) > 0.01 / u.FOOT]
        in_steps: set[str] = set()
        for upper in (f for f in self.floors if f.id != self.roof.id and self._open(f)):
            for line in (Centreline(end, start) for start, end in sides(upper.outline)):
                top = upper.level_at(line.point_at(line.length / 2))
                if self._rise(line, top) > 0.01 / u.FOOT and self._is_beside(line, 20 * u.FOOT):
                    under = [
                        wall
                        for wall, run in walls
                        if max(map(abs, _offsets(line, run))) <= 4 + 1e-3
                        and 0 < line.locate(run.point_at(run.length / 2))[0] < line.length
                    ]
                    in_steps |= {wall.id for wall in under}
                    yield line, self._wedges(line, max([top, *(w.top for w in under)]), upper)
        for wall, run in (each for each in walls if each[0].id not in in_steps):
            in_line = (o for _, o in walls if max(map(abs, _offsets(run, o))) <= 0.01 / u.FOOT)
            if sum(other.length for other in in_line) >= 15 * u.FOOT - 0.01:
                for line in (run, Centreline(run.end, run.start)):
                    path = shapely.LineString([line.point_at(at, _CLEAR) for at in (0, run.length)])
                    is_open = path.intersection(self.sky).length > _CLEAR
                    if is_open and self._is_beside(line, wall.thickness):
                        yield line, self._wedges(line, wall.top, None)

    def _rise(self, line: Centreline, top: float) -> float:
        return (top - self.roof.level_at(line.point_at(line.length / 2))) / u.FOOT

    def _is_beside(self, line: Centreline, gap: float) -> bool:
        near = band(line, _CLEAR, _CLEAR + gap, min(_CLEAR, line.length / 4))
        return bool(near.distance(self.plan) <= 0.01)

    def _wedges(self, line: Centreline, top: float, upper: Floor | None) -> list[Wedge]:
        own, behind = max(_offsets(line, self.roof.outline)), None
        found = []
        if upper:
            behind, middle = -min(_offsets(line, upper.outline)), line.length / 2
            for facet in upper.facets:
                inner, outer = (facet.plane.at(*line.point_at(middle, by)) for by in (0, u.FOOT))
                reaches = max(_offsets(line, [*map(Point._make, facet.outline)])) > -1
                found += [self.depths.slid(_run(facet))] * (inner - outer > 0.25001 and reaches)
        return found + self.depths.at_step(self._rise(line, top), own, behind, self.balanced)
