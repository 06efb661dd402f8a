"""Walls and columns."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from rcspec.geometry.outlines import Ring
from rcspec.geometry.plan import (
    Centreline,
    Interval,
    Point,
)
from rcspec.geometry.profiles import Profile
from rcspec.model.bars import as_written
from rcspec.model.materials import SteelShape
from rcspec.model.members.member import DEFAULT_LENGTH, DesignForces, End, Material, Member
from rcspec.units import KSI

Side = Literal["+x", "-x", "+y", "-y"]
Curtains = Literal["centre", "inside", "soil", "both"]
_PLATE_MARGIN = 2.0
_PLATE_PRESSURE = 1.5 * KSI


class AnchorBolts(NamedTuple):
    """The bolts that tie a deck to a wall."""

    diameter: float
    spacing: float

    def __str__(self) -> str:
        eighths = Fraction(round(self.diameter * 8), 8)
        is_fraction = eighths < 1 and abs(eighths - self.diameter) < 1e-9
        size = f"{eighths} in" if is_fraction else as_written(self.diameter)
        return f"{size} @ {as_written(self.spacing)}"


class WallOpening(NamedTuple):
    at: float  # from the wall's start to the near side
    width: float
    height: float
    sill: float  # above the wall's base

    @property
    def along(self) -> Interval:
        return Interval(self.at, self.at + self.width)

    @property
    def head(self) -> float:
        return self.sill + self.height


class Retained(NamedTuple):
    height: float  # above the wall's base, where it is highest
    side: Side | None = None  # in the `axes` of the wall's run, however the spec says it
    surcharge: float = 0.0
    heights: tuple[float, float] | None = None  # at the wall's start and end, where they differ
    slope: float = 0.0  # the angle at which the ground rises behind the wall


class WallStep(NamedTuple):
    at: float  # from the wall's start
    drop: float  # of its base from there on; negative where it rises


@dataclass(frozen=True, kw_only=True)
class VerticalMember(Member):
    """What walls and columns share."""

    height: float  # from `base` to its top, where that is highest
    base: float = 0.0  # an elevation; a stepped wall's is at its start
    follows: str | None = None  # the slab or deck that it takes its top from

    @property
    def top(self) -> float:
        return self.base + self.height


@dataclass(frozen=True, kw_only=True)
class Wall(VerticalMember):
    """Bars: vertical, horizontal, dowels, lintel_bottom, lintel_top, lintel_stirrups, trimmers."""

    kind = "wall"
    module = "wall"
    thickness: float
    run: Centreline | None = None
    openings: tuple[WallOpening, ...] = ()
    curtains: Curtains | None = None  # None: centre for given bars, else chosen
    retains: Retained | None = None
    ends: tuple[End, End] | None = None  # at the base, then the top; None: not given
    anchors: AnchorBolts | None = None  # None: chosen, where a deck meets it
    rake: Profile | None = None  # the elevation of its top along it, where that slopes
    steps: tuple[WallStep, ...] = ()  # in order
    infill: bool = False  # it weighs on what is under it, and carries and braces nothing
    in_plane: DesignForces | None = None  # standing alone: on the whole wall

    @property
    def stands_alone(self) -> bool:
        return self.run is None

    @property
    def length(self) -> float:
        return self.run.length if self.run else self.given_length or DEFAULT_LENGTH

    @property
    def top_profile(self) -> Profile:
        return self.rake or Profile.level(self.length, self.top)

    @cached_property
    def bases(self) -> list[tuple[Interval, float]]:
        """Each level length of its foot by distance from its start, with its elevation."""
        cuts = pairwise((0.0, *(step.at for step in self.steps), self.length))
        levels = accumulate((-step.drop for step in self.steps), initial=self.base)
        return list(zip(map(Interval._make, cuts), levels, strict=True))

    def base_at(self, distance: float) -> float:
        return self.bases[sum(step.at <= distance for step in self.steps)][1]

    @cached_property
    def face(self) -> Ring:
        """Its outline with no openings, by distance from its start and by elevation."""
        foot = (Point(end, level) for along, level in self.bases for end in along)
        return (*foot, *reversed(self.top_profile.corners))

    def soil_at(self, distance: float) -> float:
        """The height above `base` of the soil that it retains."""
        assert self.retains is not None
        first, last = self.retains.heights or (self.retains.height,) * 2
        return first + (last - first) * distance / self.length

    @property
    def toward_soil(self) -> Point:
        """Square to the wall, in plan, and of unit length."""
        assert self.run and self.retains and self.retains.side
        way = 1.0 if self.retains.side[0] == "+" else -1.0
        return self.run.axes.to_plan((0.0, way) if self.run.axis == "x" else (way, 0.0))


@dataclass(frozen=True, kw_only=True)
class WallByOthers(Wall):
    module = "by_others"
    weight: float  # per unit of its face


@dataclass(frozen=True, kw_only=True)
class Column(VerticalMember):
    """Bars: bars, and ties or spiral."""

    kind = "column"
    module = "column"
    size: tuple[float, float]  # along x, then y; a round column's diameter twice
    round: bool = False
    at: Point | None = None
    faces: tuple[int, int] | None = None  # bars along its x side and its y side, with the corners

    @property
    def stands_alone(self) -> bool:
        return self.at is None

    @property
    def gross_area(self) -> float:
        return self.size[0] * self.size[1] * (math.pi / 4 if self.round else 1)


@dataclass(frozen=True, kw_only=True)
class SteelColumn(Column):
    """A post. Its size is that of its shape."""

    module = "steel_column"
    material: Material = "steel"
    shape: SteelShape

    @property
    def base_plate(self) -> tuple[float, float]:
        """Its sides, in whole inches: room for anchor rods, and area for all the post can carry."""
        area = 0.6 * self.shape.yield_strength * self.shape.area / _PLATE_PRESSURE
        x, y = (math.ceil(side + 2 * _PLATE_MARGIN) for side in self.size)
        while x * y < area:
            x, y = x + 1, y + 1
        return float(x), float(y)


@dataclass(frozen=True, kw_only=True)
class ColumnByOthers(Column):
    module = "by_others"
    weight: float  # per unit of height
