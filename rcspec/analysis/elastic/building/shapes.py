"""Placed members as plain shapes, at any angle and slope. Places in plan are arrays of x and y."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from rcspec.forces.lateral import LoadDirection
from rcspec.loads.cases import LoadCase
from rcspec.mechanics.fem.arrays import Array, axes_along, unit
from rcspec.mechanics.fem.frames import Rigidities
from rcspec.mechanics.fem.mesh import polygons_of

TOLERANCE = 0.02
Interval = tuple[float, float]


def merged(intervals: Iterable[Interval]) -> list[Interval]:
    found: list[Interval] = []
    for low, high in sorted(intervals):
        if found and low <= found[-1][1] + TOLERANCE:
            found[-1] = found[-1][0], max(found[-1][1], high)
        else:
            found.append((low, high))
    return found


def shared(first: Iterable[Interval], second: Iterable[Interval]) -> list[Interval]:
    others = list(second)
    pairs = ((max(a[0], b[0]), min(a[1], b[1])) for a in first for b in others)
    return [(low, high) for low, high in pairs if high - low > 3 * TOLERANCE]


def without(intervals: Iterable[Interval], gaps: Iterable[Interval]) -> list[Interval]:
    ends = [-np.inf, *(end for gap in merged(gaps) for end in gap), np.inf]
    return shared(intervals, zip(ends[::2], ends[1::2], strict=True))


def shadows(shape: Geometry, origin: Array, way: Array) -> list[Interval]:
    """The stretches of a line that a shape's polygons lie beside."""
    along = ((shapely.get_coordinates(each) - origin) @ way for each in polygons_of(shape))
    return merged((float(each.min()), float(each.max())) for each in along)


class GivenPressure(NamedTuple):
    kind: LoadCase
    size: float
    patch: Geometry | None = None
    on_plan: bool = True  # else it is for a unit of sloping area
    alternative: str = ""  # of wind on a roof: UPLIFT or DOWNWARD


class GivenLine(NamedTuple):
    """A line load, between two places in plan."""

    kind: LoadCase
    ends: Array
    sizes: tuple[float, float]


class GivenPoint(NamedTuple):
    kind: LoadCase
    at: Array
    force: float
    moment: tuple[float, float] = (0.0, 0.0)  # about the global x and y
    contact: float = 0.0


class GivenTrain(NamedTuple):
    kind: LoadCase
    name: str
    force: float  # of each
    number: int
    spacing: float

    @property
    def offsets(self) -> Array:
        return np.asarray((np.arange(self.number) - (self.number - 1) / 2) * self.spacing)


Given = GivenPressure | GivenLine | GivenPoint | GivenTrain


@dataclass(frozen=True, kw_only=True, eq=False)
class MemberShape:
    id: str  # of its member; the later planes of a roof, or lengths of a beam, add a number
    part_of: str = ""  # the member's id, if that is not its own
    concrete: bool = True
    by_others: bool = False
    modulus: float = 0.0
    weight: float = 0.0  # of a unit of its area or, for a beam or column, its length
    loads: tuple[Given, ...] = ()

    @property
    def member(self) -> str:
        return self.part_of or self.id

    @cached_property
    def footprint(self) -> Geometry:
        raise NotImplementedError

    @cached_property
    def heights(self) -> Interval:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True, eq=False)
class FootingShape(MemberShape):
    """What lies under one wall or column."""

    thickness: float
    size: tuple[float, float]  # a pad's sides; a strip's is 0 and its width
    offset: tuple[float, float] = (0.0, 0.0)  # along the axes of what stands on it
    soil_above: float = 0.0
    combined: bool = False  # one pad lies under all the columns that have it


@dataclass(frozen=True, kw_only=True, eq=False)
class FloorShape(MemberShape):
    """One plane of a slab, deck, mat or slab on grade."""

    kind: Literal["slab", "deck", "mat", "ground"]
    outline: Geometry  # in plan, less its openings
    level: float  # of its top, at the origin of the plan
    slope: tuple[float, float] = (0.0, 0.0)
    thickness: float  # a deck's is the depth of its joists
    direction: tuple[float, float] = (1.0, 0.0)  # of its x bars, or its joists
    inside: Geometry | None = None  # a mat without its projection
    flight: bool = False  # of stairs, which climbs along its x and rests only on its ends
    # Of a folded deck. Its trusses tie its eaves together, so its own plane is that of their ties.
    facets: tuple["FloorShape", ...] = ()

    def top_at(self, places: Array) -> Array:
        if not self.facets:
            return self.level_at(places)
        gaps = [shapely.distance(each.outline, shapely.points(places)) for each in self.facets]
        return np.asarray(np.choose(np.argmin(gaps, 0), [f.level_at(places) for f in self.facets]))

    def level_at(self, places: Array) -> Array:
        return np.asarray(self.level + places @ self.slope)

    def lifted(self, places: Array) -> Array:
        return np.concatenate([places, self.level_at(places)[..., None]], axis=-1)

    @cached_property
    def axes(self) -> Array:
        along = (*self.direction, np.dot(self.direction, self.slope))
        return axes_along(along, (-self.slope[0], -self.slope[1], 1.0))

    @cached_property
    def origin(self) -> Array:
        return self.lifted(shapely.get_coordinates(self.outline)[0])

    @property
    def depth(self) -> float:
        """Measured vertically."""
        return float(self.thickness / self.axes[2, 2])

    def in_plane(self, region: Geometry) -> Geometry:
        return shapely.transform(
            region, lambda xy: (self.lifted(xy) - self.origin) @ self.axes[:2].T
        )

    @cached_property
    def footprint(self) -> Geometry:
        return self.outline

    @cached_property
    def heights(self) -> Interval:
        planes = self.facets or (self,)
        levels = np.concatenate([f.level_at(shapely.get_coordinates(f.outline)) for f in planes])
        return levels.min() - self.depth, levels.max()


@dataclass(frozen=True, kw_only=True, eq=False)
class LinearShape(MemberShape):
    """A wall or beam. Its `face` is drawn by distance from its start, and elevation."""

    start: Array
    end: Array
    width: float
    face: Geometry

    @cached_property
    def length(self) -> float:
        return float(np.linalg.norm(self.end - self.start))

    @cached_property
    def way(self) -> Array:
        return unit(self.end - self.start)

    @cached_property
    def left(self) -> Array:
        return np.array([-self.way[1], self.way[0]])

    def at(self, distances: Interval | Array | float) -> Array:
        return np.asarray(self.start + np.multiply.outer(distances, self.way))

    def along(self, places: Array) -> Array:
        return np.asarray((places - self.start) @ self.way)

    def band(self, along: Interval, beside: Interval) -> Geometry:
        """In plan. `beside` counts to the left."""
        (x, y), (dx, dy), (low, high), (near, far) = (
            self.start.tolist(),
            self.way.tolist(),
            along,
            beside,
        )
        corners = (low, near), (high, near), (high, far), (low, far)
        return shapely.polygons([(x + a * dx - b * dy, y + a * dy + b * dx) for a, b in corners])

    def solid_between(self, lows: Array | Interval, highs: Array | Interval) -> list[Interval]:
        """Where it has material between two lines, each given by its elevation at both ends."""
        ends = (0.0, self.length)
        corners = [*zip(ends, lows, strict=True), *reversed(list(zip(ends, highs, strict=True)))]
        return shadows(self.face.intersection(shapely.Polygon(corners)), np.zeros(2), np.eye(2)[0])

    def solid_at(self, distance: float) -> list[Interval]:
        """The elevations between which it has material."""
        middle = min(max(distance, 0.0), self.length)
        slit = shapely.box(middle - TOLERANCE, self.heights[0], middle + TOLERANCE, self.heights[1])
        return shadows(self.face.intersection(slit), np.zeros(2), np.eye(2)[1])

    @cached_property
    def footprint(self) -> Geometry:
        return self.band((0.0, self.length), (-self.width / 2, self.width / 2))

    @cached_property
    def heights(self) -> Interval:
        return self.face.bounds[1], self.face.bounds[3]


class Backfill(NamedTuple):
    side: float  # 1 if it lies to the wall's left, and −1 if to its right
    surface: Interval  # its elevation at the wall's start and end
    surcharge: float
    # The sideways part of a downward pressure, if the wall is propped and if it is not.
    at_rest: float
    active: float


@dataclass(frozen=True, kw_only=True, eq=False)
class WallShape(LinearShape):
    outline: Geometry  # its face with no openings
    fixed_base: bool = False
    free_top: bool = False
    infill: bool = False  # nothing rests on it or is tied to it
    backfill: Backfill | None = None
    footing: FootingShape | None = None

    @cached_property
    def axes(self) -> Array:
        """Its z points to its right."""
        return np.array([[*self.way, 0.0], [0.0, 0.0, 1.0], [*-self.left, 0.0]])

    @cached_property
    def bases(self) -> list[tuple[Interval, float]]:
        """Each level stretch of its foot, with its elevation."""
        ring = shapely.get_coordinates(shapely.orient_polygons(self.outline.simplify(1e-6)))
        sides = zip(ring[:-1].tolist(), ring[1:].tolist(), strict=True)
        return sorted(((a[0], b[0]), a[1]) for a, b in sides if b[0] - a[0] > TOLERANCE)

    def top_at(self, distances: Array) -> Array:
        ring = shapely.get_coordinates(shapely.orient_polygons(self.outline))
        tops = np.stack([ring[1:], ring[:-1]], axis=1)[ring[:-1, 0] - ring[1:, 0] > TOLERANCE]
        along, heights = tops[np.argsort(tops[:, 0, 0])].reshape(-1, 2).T
        return np.asarray(np.interp(distances, along, heights))


@dataclass(frozen=True, kw_only=True, eq=False)
class BeamShape(LinearShape):
    tops: Interval  # its level at its start and end
    depth: float
    section: Rigidities | None = None  # None: from its width, its depth and the slab on it
    flange: tuple[float, float] = (0.0, 0.0)  # of its own: its whole overhang and its thickness
    rests_on: tuple[str, ...] = ()
    ends: tuple[str, str] = ("pinned", "pinned")

    def top_at(self, distances: Array | float) -> Array:
        return np.asarray(self.tops[0] + (self.tops[1] - self.tops[0]) * distances / self.length)


@dataclass(frozen=True, kw_only=True, eq=False)
class ColumnShape(MemberShape):
    at: Array
    base: float
    top: float
    size: tuple[float, float]
    section: Rigidities
    direction: tuple[float, float] = (1.0, 0.0)  # of its first side
    footing: FootingShape | None = None
    round: bool = False  # its size is that of the square of equal area

    @cached_property
    def axes(self) -> Array:
        x, y = self.direction
        return np.array([[0.0, 0.0, 1.0], [x, y, 0.0], [-y, x, 0.0]])

    def corners(self, way: Array) -> Array:
        """A round one's square lies along this direction in plan, that of the member it meets."""
        x, y = way[:2] / np.linalg.norm(way[:2]) if self.round else self.direction
        signs = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
        return np.asarray(self.at + signs * self.size / 2 @ [[x, y], [-y, x]])

    @cached_property
    def footprint(self) -> Geometry:
        return shapely.Polygon(self.corners(self.axes[1]))

    @cached_property
    def heights(self) -> Interval:
        return self.base, self.top


@dataclass(frozen=True)
class Shapes:
    """Everything that the builder reads."""

    solids: tuple[MemberShape, ...]
    subgrade: float
    soil_weight: float = 0.0
    water_table: float = -np.inf
    water_weight: float = 0.0
    directions: Sequence[LoadDirection] = ()  # of wind and earthquake
