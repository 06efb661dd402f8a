"""A plane outline with holes and a thickness, at any angle and slope."""

from dataclasses import dataclass
from functools import cached_property

from rcspec.geometry.plan import Centreline, Interval, Point, Rectangle
from rcspec.geometry.polygons import Polygon, first_moments, trapezoids
from rcspec.geometry.polyhedra import Face, Polyhedron, carved, extruded
from rcspec.geometry.profiles import Facet
from rcspec.geometry.space import UP, Box, LocalAxes, Vector, scaled


@dataclass(frozen=True)
class Solid:
    """Its outline and holes are simple polygons in its local x and y."""

    axes: LocalAxes
    outline: Polygon
    depth: Interval  # along its local z
    holes: tuple[Polygon, ...] = ()
    round: bool = False  # it is the vertical cylinder that fits inside its square outline
    run: Centreline | None = None  # in plan, of one that is outlined in elevation

    @staticmethod
    def flat(outline: Polygon, height: Interval, *holes: Polygon, round: bool = False) -> "Solid":
        """Outlined in plan. Its axes are the building's, raised to its top."""
        axes = LocalAxes((0.0, 0.0, height.high))
        return Solid(axes, outline, Interval(-height.length, 0.0), holes, round)

    @staticmethod
    def along(run: Centreline, width: float, height: Interval, *holes: Polygon) -> "Solid":
        """Outlined in elevation: x from the start, y up from the underside, z to the right."""
        axes = LocalAxes.in_plane((*run.start, height.low), (*run.direction, 0.0), UP)
        side = Rectangle(Interval(0.0, run.length), Interval(0.0, height.length))
        return Solid(axes, side.corners, Interval(-width / 2, width / 2), holes, run=run)

    @staticmethod
    def in_elevation(run: Centreline, width: float, face: Polygon, *holes: Polygon) -> "Solid":
        """As `along`, with its face and holes given by distance from the start and by elevation."""
        low = min(z for _, z in face)
        axes = LocalAxes.in_plane((*run.start, low), (*run.direction, 0.0), UP)
        side, *gaps = (tuple((x, z - low) for x, z in ring) for ring in (face, *holes))
        return Solid(axes, side, Interval(-width / 2, width / 2), tuple(gaps), run=run)

    @staticmethod
    def sloping(facet: Facet, way: Point, thickness: float) -> "Solid":
        """Under a plane, and square to it. Its x runs along `way` in plan."""
        plane = facet.plane
        along, beside = ((x, y, plane.at(x, y) - plane.level) for x, y in (way, (-way.y, way.x)))
        axes = LocalAxes.in_plane((0.0, 0.0, plane.level), along, beside)
        outline, *holes = (
            tuple(axes.to_local((x, y, plane.at(x, y)))[:2] for x, y in ring)
            for ring in (facet.outline, *facet.holes)
        )
        return Solid(axes, outline, Interval(-thickness, 0.0), tuple(holes))

    @cached_property
    def bounds(self) -> Box:
        return Box.round(self.axes.to_global(*at, z) for at in self.outline for z in self.depth)

    @property
    def plan(self) -> Rectangle:
        return Rectangle(*self.bounds[:2])

    @property
    def footprint(self) -> Polygon:
        """Its outline in plan."""
        if self.run:
            return self.run.band(Interval(0.0, self.run.length), self.depth.length)
        return [self.axes.to_global(*at)[:2] for at in self.outline]

    @property
    def centroid(self) -> Vector:
        """Its holes must lie within its outline, and apart."""
        parts = [(1, self.outline), *((-1, hole) for hole in self.holes)]
        moments = [scaled(first_moments(t), sign) for sign, p in parts for t in trapezoids(p)]
        area, of_x, of_y = map(sum, zip(*moments, strict=True))
        if area <= 0:
            return self.bounds.x.middle, self.bounds.y.middle, self.bounds.z.middle
        return self.axes.to_global(of_x / area, of_y / area, self.depth.middle)

    @cached_property
    def cells(self) -> list[Polyhedron]:
        """The same solid in convex parts. A hole may cross its edge, or another hole."""
        holes = [self._prism(part) for hole in self.holes for part in trapezoids(hole)]
        wholes = map(self._prism, trapezoids(self.outline))
        return [cell for whole in wholes for cell in carved(whole, holes)]

    def _prism(self, convex: Polygon) -> Polyhedron:
        face = Face(self.axes.z, [self.axes.to_global(*at) for at in convex])
        return extruded(face, *self.depth)
