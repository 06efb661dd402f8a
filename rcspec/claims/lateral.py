"""What the hand route claims of wind, earthquake and one-sided earth."""

from collections.abc import Mapping
from typing import NamedTuple

from rcspec.findings.member import Calculation
from rcspec.forces.lateral import LoadDirection
from rcspec.geometry.plan import Axis, Interval, Point


class Spring(NamedTuple):
    """One wall, or one column one way, between two joints."""

    member: str
    at: Point
    way: Point
    heights: Interval
    stiffness: float
    modulus: float  # nothing for timber and masonry
    head: frozenset[str]  # the floors that meet it there
    foot: frozenset[str]  # the next floors down; none at the ground
    is_direct: bool  # no other wall lies between it and those


class Shared(NamedTuple):
    """Each direction's shears, in the order of the springs."""

    springs: tuple[Spring, ...]
    shears: tuple[tuple[LoadDirection, tuple[float, ...]], ...]
    structures: tuple[tuple[str, ...], ...]
    is_held: bool


class WindFace(NamedTuple):
    kind: str  # wall, roof, parapet or free
    is_windward: bool
    floors: tuple[str, ...]  # that take it; none if the ground does
    at: Point
    heights: Interval
    breadth: float
    shape: float  # a roof's slope in degrees, or a free wall's length over its height
    pressure: float


class WindOnOutline(NamedTuple):
    """One structure, in one direction."""

    members: tuple[str, ...]
    axis: Axis
    sense: int
    height: float
    length: float
    breadth: float
    faces: tuple[WindFace, ...]


class DiaphragmFactors(NamedTuple):
    """On the earthquake in each floor, which raise it to Fpx."""

    by_floor: Mapping[str, float]


class StrengthProof(NamedTuple):
    """Under working stress: the same member by strength design, for wind and earthquake."""

    calc: Calculation
