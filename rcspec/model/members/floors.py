"""Slabs, decks, mats and flights of stairs."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from rcspec.geometry.outlines import Ring, as_rectangle, bounds_of, grown
from rcspec.geometry.plan import (
    BUILDING_AXES,
    Axis,
    Centreline,
    PlanAxes,
    Point,
    Rectangle,
)
from rcspec.geometry.polygons import Plane
from rcspec.geometry.profiles import Facet, Profile, Surface
from rcspec.model.members.member import End, Material, Member, Spans


@dataclass(frozen=True, kw_only=True)
class Floor(Member):
    """What slabs, decks and mats share. Its outline and holes are in plan."""

    level: float | None = None  # of its top, where that is highest
    outline: Ring = ()
    holes: tuple[Ring, ...] = ()
    axes: PlanAxes = BUILDING_AXES  # of its bars and its `direction`: x is along its first side
    surface: Surface | None = None  # its top, where that slopes
    direction: Axis | None = None

    @property
    def stands_alone(self) -> bool:
        return not self.outline

    @cached_property
    def area(self) -> Rectangle | None:
        """The bounds of its outline, in the building's axes."""
        return bounds_of(self.outline) if self.outline else None

    @cached_property
    def openings(self) -> tuple[Rectangle, ...]:
        """The bounds of its holes, in the building's axes."""
        return tuple(map(bounds_of, self.holes))

    @cached_property
    def is_rectangular(self) -> bool:
        """Whether its outline and its holes are all rectangles along its own axes."""
        return all(as_rectangle(ring, self.axes) for ring in (self.outline, *self.holes) if ring)

    @cached_property
    def squared(self) -> Self:
        """With its outline and holes in its own axes. Its loads and its slope are left in plan."""
        if not self.axes.is_turned:
            return self
        outline, *holes = (
            (*map(self.axes.to_local, ring),) for ring in (self.outline, *self.holes)
        )
        return replace(self, outline=outline, holes=tuple(holes), axes=BUILDING_AXES)

    @property
    def edge(self) -> Ring:
        """Its outline, with any projection."""
        return self.outline

    def level_at(self, place: Point) -> float:
        assert self.level is not None
        return self.surface.at(place) if self.surface else self.level

    def level_along(self, run: Centreline) -> Profile:
        """By distance from the run's start."""
        assert self.level is not None
        return self.surface.along(run) if self.surface else Profile.level(run.length, self.level)

    @cached_property
    def facets(self) -> list[Facet]:
        """Each plane of its top, with the part of its outline and holes that lies in it."""
        assert self.level is not None
        if self.surface:
            return self.surface.facets(self.edge, self.holes)
        return [Facet(Plane(self.level, 0.0, 0.0), self.edge, self.holes)]


@dataclass(frozen=True, kw_only=True)
class Slab(Floor):
    """Bars: bottom_x, bottom_y, top_x, top_y, trimmers; alone: bottom, top, distribution.

    Each layer may have added bars, such as added_bottom_x.
    """

    kind = "slab"
    module = "slab"
    thickness: float
    spans: Spans | None = None
    ends: tuple[End, End] = ("pinned", "pinned")
    fragile: bool = False  # it carries finishes that sagging would crack
    # Once it is built: where its added bars lie, by their key and in its own axes.
    zones: tuple[tuple[str, Rectangle], ...] = ()

    def zones_of(self, key: str) -> tuple[Rectangle, ...]:
        return tuple(zone for own, zone in self.zones if own == key)


@dataclass(frozen=True, kw_only=True)
class GroundSlab(Floor):
    """A slab with `on_grade: true`. Bars: bottom_x, bottom_y, top_x, top_y."""

    kind = "slab"
    module = "ground_slab"
    thickness: float


@dataclass(frozen=True, kw_only=True)
class Deck(Floor):
    kind = "deck"
    module = "deck"
    material: Material = "timber"
    depth: float | None = None  # of its joists


@dataclass(frozen=True, kw_only=True)
class Mat(Floor):
    """Bars: bottom_x, bottom_y, top_x, top_y. `area` is between its lines."""

    kind = "mat"
    module = "mat"
    thickness: float
    projection: float = 0.0

    @property
    def footprint(self) -> Rectangle:
        assert self.area is not None
        return self.area.grown(self.projection)

    @property
    def edge(self) -> Ring:
        return grown(self.outline, self.projection)


@dataclass(frozen=True, kw_only=True)
class Stair(Member):
    """A flight. Bars: bottom and top_x along it, and distribution across it."""

    kind = "stair"
    module = "stair"
    span: float  # on plan
    rise: float
    risers: int
    width: float
    thickness: float  # of its waist, square to the slope
    run: Centreline | None = None  # from its foot to its head
    base: float = 0.0  # the elevation of its foot

    @property
    def stands_alone(self) -> bool:
        return self.run is None

    @property
    def top(self) -> float:
        return self.base + self.rise

    @property
    def riser(self) -> float:
        return self.rise / self.risers

    @property
    def going(self) -> float:
        return self.span / self.risers

    @property
    def secant(self) -> float:
        """Its sloping length, for a unit of plan."""
        return math.hypot(1.0, self.rise / self.span)

    @property
    def mean_depth(self) -> float:
        """Its volume for a unit of plan: the waist and the steps."""
        return self.thickness * self.secant + self.riser / 2
