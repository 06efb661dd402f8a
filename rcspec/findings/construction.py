"""What the builder needs for each pour: bars to bend and buy, concrete to order, forms to build."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from rcspec.calc.sheet import Words
from rcspec.model.bars import BarSize
from rcspec.model.materials import Steel

Shape = Literal[
    "straight",
    "L",
    "U",
    "stirrup",
    "cross-tie",
    "round tie",
    "ring",
    "arc",
    "spiral",
    "bent-up",
    "bent",
]


class Bar(NamedTuple):
    """One piece, cut and bent. Equal pieces share a mark.

    `legs` are outside lengths in order, hooks included. A stirrup has its width, height and the
    tail of each hook; a cross-tie its length and the tails of its 135° and 90° hooks; a round tie
    its diameter and tail; a ring or arc its diameter; a spiral its diameter, height and pitch.
    """

    size: BarSize
    steel: Steel
    shape: Shape
    legs: tuple[float, ...]
    cut: float
    pin: float = 0.0  # the inside diameter of its bends
    angles: tuple[float, ...] = ()  # of a bent bar: each turn in degrees; the other way is negative

    @property
    def weight(self) -> float:
        return self.cut * self.size.weight


class Scheduled(NamedTuple):
    """So many of one mark, as one member's bars."""

    mark: str
    bar: Bar
    pieces: int
    member: str
    key: str
    spacing: float | None
    lap: float  # where it is spliced to the next piece, else 0

    @property
    def weight(self) -> float:
        return self.pieces * self.bar.weight


class Mesh(NamedTuple):
    member: str
    key: str
    name: str
    area: float  # that it covers, without laps
    lap: float
    weight: float


class Hardware(NamedTuple):
    """Steel that is bought ready made: anchor bolts, and the plates of a post."""

    what: Words  # as it is ordered
    pieces: int


class Pattern(NamedTuple):
    """One way to cut a stock bar, or an offcut of an earlier pour."""

    repeats: int
    length: float
    from_offcut: bool
    cuts: tuple[tuple[str, float], ...]  # each piece's mark and length
    left: float


class CutList(NamedTuple):
    """Of one size and grade in one pour."""

    size: BarSize
    steel: Steel
    patterns: tuple[Pattern, ...]
    to_buy: int
    fewest: int  # no way of cutting, with the same offcuts at hand, needs fewer new bars
    kept: tuple[float, ...]  # the offcuts that go on to later pours
    scrap: float  # the length that no pour uses


class Mix(NamedTuple):
    strength: float
    aggregate: float
    slump: float
    air: float  # entrained, as a fraction; 0 for none
    weight: float
    exposure: tuple[str, ...]
    water_ratio: float | None  # the most that its exposure allows


class ConcreteOrder(NamedTuple):
    mix: Mix
    members: tuple[str, ...]
    net: float
    waste: float
    pump_loss: float
    volume: float  # the sum of those three, up to the supplier's step


class Formwork(NamedTuple):
    sides: float  # areas in contact with the concrete
    soffits: float
    sheets: int  # of plywood
    shoring_days: int  # 0 where nothing is shored


class PourPlan(NamedTuple):
    pour: int | None  # None for the members that are in no numbered pour
    members: tuple[str, ...]
    schedule: tuple[Scheduled, ...]
    meshes: tuple[Mesh, ...]
    unscheduled: tuple[tuple[str, str], ...]  # member and key of steel that has no bars to list
    made_to_order: tuple[str, ...]  # marks that are not cut from stock: spirals, over-long pieces
    cut_lists: tuple[CutList, ...]
    orders: tuple[ConcreteOrder, ...]
    formwork: Formwork
    notes: tuple[Words, ...] = ()  # of a pour that the load path gives; a named one has a Stage


class SitePlan(NamedTuple):
    pours: tuple[PourPlan, ...]
    marks: Mapping[tuple[str, str], tuple[str, ...]]  # by member id and key of its bars
    order_step: float
    sheet_waste: float  # the share that is added to the plywood
    curing_days: int
