"""The whole of a spec."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, TypeVar

from rcspec.geometry.plan import TOLERANCE, Interval, Rectangle, rectangle
from rcspec.model.bars import SIZES, BarSize
from rcspec.model.graph import Graph
from rcspec.model.hazards import Earthquake, Snow, Standard, Wind
from rcspec.model.layout import Layout
from rcspec.model.materials import Soil
from rcspec.model.members import Column, Member, VerticalMember, Wall
from rcspec.model.pours import Pours
from rcspec.model.source import Input, Location, Problem, refusal
from rcspec.names import DEFAULT_CODE
from rcspec.units import FOOT, METRE, PSF, System

M = TypeVar("M", bound=Member)


@dataclass(frozen=True)
class Project:
    name: str = ""
    address: str = ""
    revision: str = ""
    units: System = "us"
    paper: Literal["letter", "a4"] = "letter"
    owner: str = ""
    designer: str = ""
    parcel: str = ""
    north: float = 0.0  # clockwise from +y


@dataclass(frozen=True)
class Basis:
    """The spec's `design` section."""

    code: str = DEFAULT_CODE
    tributary: Literal["elastic", "halfway"] = "elastic"
    allowable: Mapping[str, float] = field(default_factory=dict)
    construction_load: float = 50 * PSF
    residential: Literal["irc-2021"] | None = None  # the code whose rules for walls are taken
    also: str | None = None  # a second code, which the same members and bars must pass
    standard: Standard | None = None
    wind: Wind | None = None
    snow: Snow | None = None
    earthquake: Earthquake | None = None
    phases: tuple[int, ...] = ()  # the pours after which it is lived in, ascending


@dataclass(frozen=True)
class Stock:
    """The bars to choose from. They never depend on the units that results print in."""

    sizes: tuple[BarSize, ...] = tuple(SIZES[f"#{mark}"] for mark in range(3, 12))  # ascending
    spacing_step: float = 1.0  # chosen spacings are multiples of it
    length: float = 20 * FOOT


@dataclass(frozen=True)
class Forms:
    rate: float = 4 * FOOT  # of rise in an hour
    temperature: float = 50.0  # of the fresh concrete, °F
    retarder: bool = False
    plywood: float = 0.75
    lumber: Literal["spruce-pine-fir", "hem-fir", "douglas-fir"] = "spruce-pine-fir"
    stud: str = "2x4"  # this and the next three: 2x4, 2x6 or 2x8
    wale: str = "2x4"  # in pairs
    joist: str = "2x6"
    stringer: str = "2x8"  # in pairs
    tie_load: float = 2250.0  # safe working loads
    shore_load: float = 4000.0


@dataclass(frozen=True)
class Site:
    stock: Stock = Stock()
    waste: float = 0.05
    pump_loss: float = METRE**3 / 3
    order_step: float | None = None  # None: 0.5 m³ or ¼ yd³, by the project's units
    forms: Forms = Forms()


@dataclass(frozen=True, kw_only=True)
class Building:
    members: Mapping[str, Member]  # sorted by id
    project: Project = Project()
    basis: Basis = Basis()
    soil: Soil = field(default_factory=Soil)
    site: Site = Site()
    grid_x: Mapping[str, float] = field(default_factory=dict)
    grid_y: Mapping[str, float] = field(default_factory=dict)
    levels: Mapping[str, float] = field(default_factory=dict)
    # Every value by its path: materials.soil.bearing, loads.planted-roof.topsoil.depth.
    inputs: Mapping[str, Input] = field(default_factory=dict)
    texts: Mapping[str, str] = field(default_factory=dict)  # each file by name, the top one first
    warnings: tuple[Problem, ...] = ()

    def of_kind(self, kind: type[M]) -> list[M]:
        if kind not in self._by_kind:
            self._by_kind[kind] = [each for each in self.members.values() if isinstance(each, kind)]
        return list(self._by_kind[kind])

    @cached_property
    def layout(self) -> Layout:
        return Layout(self)

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.layout)

    @cached_property
    def pours(self) -> Pours:
        return Pours(self)

    @cached_property
    def ground(self) -> float:
        """The elevation of the ground, where no wall retains it higher."""
        bases = [level for wall in self.of_kind(Wall) if wall.run for _, level in wall.bases]
        bases += [column.base for column in self.of_kind(Column) if column.at]
        return min(bases, default=0.0) if self.soil.ground is None else self.soil.ground

    def vertical_members_touching(self, box: Rectangle) -> list[VerticalMember]:
        """The walls and columns whose centre lines touch a rectangle in plan, at any level."""
        (west, east), (south, north) = box.grown(TOLERANCE)
        return [
            member
            for member, (left, right), (low, high) in self._centre_lines
            if left <= east and right >= west and low <= north and high >= south
        ]

    @cached_property
    def _by_kind(self) -> dict[type[Member], list[Any]]:
        return {}

    @cached_property
    def _centre_lines(self) -> list[tuple[VerticalMember, Interval, Interval]]:
        walls = [(wall, *rectangle(*wall.run)) for wall in self.of_kind(Wall) if wall.run]
        return [*walls, *((c, *rectangle(c.at, c.at)) for c in self.of_kind(Column) if c.at)]

    def with_members(self, *changed: Member) -> "Building":
        return replace(self, members={**self.members, **{m.id: m for m in changed}})

    def where(self, member: Member, key: str) -> Location:
        """The line of one of a member's keys, or the first under it, or else of the member."""
        path = f"{member.path}.{key}"
        if path in self.inputs:
            return self.inputs[path].location
        under = (given.location for at, given in self.inputs.items() if at.startswith(f"{path}."))
        return min(under, default=member.source)

    def soil_value(self, key: str, member: Member) -> float:
        """A property of the soil that a member cannot be checked without."""
        value: float | None = getattr(self.soil, key)
        if value is None:
            remedy = f"add `{key}` to `soil` under `materials`"
            raise refusal(member.source, f"{member.id} needs the soil's {key}; {remedy}")
        return value
