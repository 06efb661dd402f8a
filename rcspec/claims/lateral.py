"""What the hand route claims of wind, earthquake and one-sided earth."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from rcspec.findings.member import Calculation
from rcspec.forces.lateral import LoadDirection
from rcspec.geometry.plan import Axis, Interval, PlanAxes, Point, Rectangle

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

Names = tuple[str, ...]  # of the floors of one diaphragm; none for the ground
Rows: TypeAlias = "NDArray[float64]"


class FloorGroup(NamedTuple):
    """One diaphragm. Its guests are not braced by themselves, and lean on it."""

    floors: Names
    guests: Names
    level: float
    is_held: bool


class Meeting(NamedTuple):
    """Of a floor with a wall or column."""

    member: str
    floor: str
    level: float
    along: Interval  # by distance from a wall's start


class Spring(NamedTuple):
    """One wall, or one column one way, between two joints."""

    member: str
    at: Point
    way: Point
    heights: Interval
    stiffness: float
    head: tuple[Names, ...]  # the diaphragms that meet it there
    foot: int | Names  # the spring or the diaphragm that it stands on


class Swaying(NamedTuple):
    """Under one direction. Shears and sways are in the order of the springs."""

    direction: LoadDirection
    pushes: Mapping[Names, Rows]  # x, y, Fx and Fy
    shears: tuple[float, ...]
    sways: tuple[float, ...]  # of their heads


class WallEnd(NamedTuple):
    """Where a wall that does not reach the ground presses on what is under it, or pulls at it."""

    wall: str
    on: str
    at: Point


class SharedForces(NamedTuple):
    axes: PlanAxes  # along which wind and earthquake act
    moduli: Mapping[str, float]  # of each concrete member
    structures: tuple[tuple[str, ...], ...]
    groups: tuple[FloorGroup, ...]
    meetings: tuple[Meeting, ...]
    springs: tuple[Spring, ...]
    ends: tuple[WallEnd, ...]
    directions: tuple[Swaying, ...]
    # The earthquake along x and then y, with its torque each way, before ρ, Ax and the soil.
    trials: tuple[Swaying, ...]


class Mass(NamedTuple):
    """A piece of a member's weight. That of an opening is negative."""

    member: str
    holder: Names
    at: Point
    heights: Interval
    weight: float


class Weighed(NamedTuple):
    pieces: tuple[Mass, ...]


class DiaphragmCuts(NamedTuple):
    floors: Names
    cuts: Mapping[Axis, Rows]  # each one's station, net length, depth and middle, in its own axes


class WindFace(NamedTuple):
    kind: str  # wall, roof, parapet or free
    is_windward: bool
    holder: Names
    at: Point
    heights: Interval
    breadth: float
    shape: float  # a roof's slope in degrees, or a free wall's length over its height
    pressure: float


class WindOnOutline(NamedTuple):
    """One structure, in one direction. Its axis and bodies are in the axes of the loads."""

    members: tuple[str, ...]
    axis: Axis
    sense: int
    height: float
    length: float
    breadth: float
    bodies: Mapping[str, Rectangle]  # of each floor, to the outer faces of what carries it
    faces: tuple[WindFace, ...]


class StrengthProof(NamedTuple):
    """Under working stress: the same member by strength design, for wind and earthquake."""

    calc: Calculation
