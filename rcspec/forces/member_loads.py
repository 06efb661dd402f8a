"""What the load path found for each member: its supports, its loads and its reactions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from rcspec.forces.lateral import LateralLoads
from rcspec.geometry.plan import TOLERANCE, Axis, Interval, Point, Rectangle
from rcspec.loads.actions import Delivery, Load, MovingLoad, MovingReaction, Origin, Patch
from rcspec.loads.cases import NOTHING, CaseValues, LoadCase, added
from rcspec.loads.resultants import PlacedForce
from rcspec.model.loads import MovableLoad


class Share(NamedTuple):
    """The whole force that one origin puts on a member."""

    origin: Origin
    force: CaseValues


class Reaction(NamedTuple):
    on: str | None  # None is the ground, or the support of a member that stands alone
    force: CaseValues


class Reactions(NamedTuple):
    """All that one member puts on one support, in plan."""

    standing: list[Delivery]
    moving: list[MovingReaction]


@dataclass(frozen=True, kw_only=True)
class MemberLoads:
    shares: tuple[Share, ...] = ()
    reactions: tuple[Reaction, ...] = ()
    handed: Mapping[str, Reactions] = field(default_factory=dict, compare=False)  # by support
    # By support, None being the ground: all that it puts there, lateral forces and moments too.
    placed: Mapping[str | None, Sequence[PlacedForce]] = field(default_factory=dict, compare=False)
    tied_to: tuple[str, ...] = ()  # the supports that it is cast into, which can hold it down
    lateral: LateralLoads = field(default_factory=LateralLoads)

    def is_tied_to(self, support: str | None) -> bool:
        return support in self.tied_to

    @property
    def has_live_load(self) -> bool:
        return any(share.force.varies for share in self.shares)

    @property
    def load(self) -> CaseValues:
        return added(share.force for share in self.shares)


def cases_in(carried: Mapping[str, MemberLoads]) -> set[LoadCase]:
    shares = (share for each in carried.values() for share in each.shares)
    downward = {term.case for share in shares for term, _ in share.force.items()}
    return downward.union(*(each.lateral.cases for each in carried.values()))


class Support(NamedTuple):
    """A support of a line."""

    at: float
    on: tuple[str, ...] = ()  # empty for a member that stands alone
    width: float = 0.0  # along the line; its faces are half of this from `at`
    # Across the line, or 0 where it is longer than what it carries. Of a round or skew column,
    # the mean over the part that bears.
    breadth: float = 0.0
    # `steel` stands for any support that is not concrete, which nothing is cast into.
    kind: Literal["wall", "column", "beam", "steel", "alone"] = "alone"


class _Spans(NamedTuple):
    length: float
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    movable: tuple[MovingLoad, ...] = ()
    fixed: tuple[bool, bool] = (False, False)  # at the first and the last bearing


class ContinuousBeam(_Spans):
    """A beam, a lintel, or one unit of a slab's width. Past its outer supports it overhangs."""

    @cached_property
    def segments(self) -> tuple["Segment", ...]:
        places = [bearing.at for bearing in self.supports]
        spans = [Segment(Interval(*pair), False) for pair in pairwise(places)]
        ends = (Interval(0.0, places[0]), Interval(places[-1], self.length))
        left, right = ([Segment(end, True)] if end.length > TOLERANCE else [] for end in ends)
        return (*left, *spans, *right)


class Segment(NamedTuple):
    """A span or an overhang of a line."""

    along: Interval
    overhang: bool


class SlabBeside(NamedTuple):
    """The slab that a beam may use as its flange, along its whole length."""

    thickness: float
    # On each side, from the stem: half the clear way to the next support, or to an edge or hole.
    reach: tuple[float, float]
    strength: float  # of its concrete


SOIL_REACTION = Origin("soil under the pad")  # of the loads that lift a strap


class Lever(NamedTuple):
    """A strap's hold on one off-centre pad. Distances are the strap's."""

    column: str
    at: float  # of the column
    centre: float  # of the pad
    soil: CaseValues  # the net reaction under it
    given: tuple[tuple[str, float, CaseValues], ...]  # each footing, its place and the force on it


@dataclass(frozen=True, kw_only=True)
class BeamLoads(MemberLoads):
    levers: tuple[Lever, ...] = ()
    line: ContinuousBeam | None  # None where design forces are given
    slab: SlabBeside | None = None
    # The largest torsion that loads off its centre line put on it, all along its length.
    torque: CaseValues = NOTHING


class Edge(NamedTuple):
    """One side of a panel. With no ids it is free, or joins a panel with nothing beneath."""

    on: tuple[str, ...] = ()
    width: float = 0.0
    # Whether the slab beyond holds it against turning. Both where that is in doubt: take the worse.
    continuous: tuple[bool, ...] = (False,)


class Panel(NamedTuple):
    """A rectangle of slab between centre lines.

    `way` x or y: one-way or cantilevered, and its forces are in the strips. `both`: two-way.
    `corner`: held on two adjoining sides with nothing behind them. `outer`: the corner of two
    overhangs, which the strips beside it carry. `void`: all opening.
    """

    place: Rectangle
    way: Literal["x", "y", "both", "corner", "outer", "void"]
    edges: tuple[Edge, Edge, Edge, Edge]  # west, east, south, north
    cantilever: bool = False
    pressure: CaseValues = NOTHING  # what lies on all of it
    # For `both` and `corner`: the other loads, on strips across the short span with simple and
    # with fixed ends. Their worst sagging, hogging and shear add to the panel's own, both ways.
    local: tuple[ContinuousBeam, ...] = ()
    tip_force: CaseValues = NOTHING  # for `corner`: the other loads' share at the free corner

    def sides(self, axis: Axis) -> tuple[Edge, Edge]:
        """The two edges that a span along this axis ends on."""
        return self.edges[:2] if axis == "x" else self.edges[2:]


class Strip(NamedTuple):
    """One unit of a slab's width, with concentrated loads divided by their effective width."""

    way: Axis | None  # None for a slab that stands alone
    start: float  # the coordinate of the line's start
    beside: float  # and of its place across the slab
    line: ContinuousBeam
    own: tuple[Interval, ...]  # where it is the slab's way of spanning; elsewhere it is a back span
    case: str = ""  # what is assumed, where it bounds a restraint that is in doubt


class Hole(NamedTuple):
    """The part of an opening that lies in one panel."""

    place: Rectangle
    panel: int  # its index
    cut: Strip | None  # in a one-way panel, what the hole interrupts, under the load that is left


class TributaryArea(NamedTuple):
    on: str
    outline: tuple[Point, ...]


@dataclass(frozen=True, kw_only=True)
class FloorLoads(MemberLoads):
    """Of a slab or deck. A mat or slab on grade has only `patches`, `movable` and `moments`."""

    patches: tuple[Patch, ...] = ()  # own weight included; holes and rims are not in them
    movable: tuple[MovableLoad, ...] = ()  # each is also a patch of `LIVE` with no maximum
    moments: tuple[tuple[Point, CaseValues, CaseValues], ...] = ()  # from columns: toward +x and +y
    rims: tuple[Rectangle, ...] = ()  # beyond its lines, over its edge supports
    panels: tuple[Panel, ...] = ()
    strips: tuple[Strip, ...] = ()
    holes: tuple[Hole, ...] = ()
    tributaries: tuple[TributaryArea, ...] = ()

    @cached_property
    def panelled(self) -> Rectangle:
        """What its panels cover, where it has any."""
        return Rectangle.round(panel.place for panel in self.panels)


class LateralSupport(NamedTuple):
    """A floor or beam that meets a wall or column."""

    elevation: float  # of its top, above the base of the wall or column, and no higher than that
    member: str
    depth: float
    along: Interval  # on a wall, by distance from its start
    concrete_slab: bool
    joists: Literal["bearing", "parallel"] | None = None  # of a deck: on the wall, or along it

    @property
    def is_floor(self) -> bool:
        """A slab or deck, which holds a wall sideways all along it. A beam does not."""
        return self.concrete_slab or self.joists is not None


class Lintel(NamedTuple):
    opening: int  # its index in the wall
    start: float  # the distance along the wall at which its line starts
    depth: float  # up to the wall's top, or to the opening above
    line: ContinuousBeam  # between the opening's sides


class Pier(NamedTuple):
    """A length of wall between openings, with what reaches it; distances are the wall's."""

    along: Interval
    loads: tuple[Load, ...]  # own weight and lintels' reactions included, not yet spread


@dataclass(frozen=True, kw_only=True)
class WallLoads(MemberLoads):
    loads: tuple[Load, ...] = ()  # as they arrive, own weight included
    movable: tuple[MovingLoad, ...] = ()
    piers: tuple[Pier, ...] = ()
    lintels: tuple[Lintel, ...] = ()
    base: tuple[Load, ...] = ()  # line loads end to end, after spreading
    shifted: CaseValues = NOTHING  # the moment that spreading adds, toward its end
    movable_at_base: float = 0.0  # the most live line load that movable loads add anywhere
    props: tuple[LateralSupport, ...] = ()
    struts: tuple[LateralSupport, ...] = ()  # slabs on grade against its foot, opposite the soil


@dataclass(frozen=True, kw_only=True)
class ColumnLoads(MemberLoads):
    axial: CaseValues = NOTHING  # at its base, movable loads included
    # Overturning it toward +x and +y: couples, fixed ends and loads off its centre. They are taken
    # as acting over its whole height, and go on to its footing.
    moments: tuple[CaseValues, CaseValues] = (NOTHING, NOTHING)
    props: tuple[LateralSupport, ...] = ()


class Standing(NamedTuple):
    """One wall or column on a footing; `member` is None when the footing stands alone."""

    member: str | None
    length: float = 0.0  # of a strip
    base: tuple[Load, ...] = ()  # on a strip: line loads end to end
    movable_at_base: float = 0.0
    axial: CaseValues = NOTHING  # on a pad
    # On a pad, toward +x and +y. On a strip, the first is across it, per unit of length.
    moments: tuple[CaseValues, CaseValues] = (NOTHING, NOTHING)
    straps: "StrapLoads | None" = None  # on a pad


class StrapLoads(NamedTuple):
    """What straps and ties add to a column's load on its pad."""

    force: CaseValues
    shift: Point  # from the column to where they bring the whole load
    moments: tuple[CaseValues, CaseValues]  # that are left about that place


@dataclass(frozen=True, kw_only=True)
class FootingLoads(MemberLoads):
    standing: tuple[Standing, ...] = ()  # net: without the footing and the soil on it
    overburden: float = 0.0  # the pressure of the footing and the soil on it
