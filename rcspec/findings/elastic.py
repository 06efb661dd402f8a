"""What the elastic model found, as plain records. Resultants have every span loaded."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from rcspec.calc.sheet import Words
from rcspec.findings.model_figures import ModelFigures
from rcspec.forces.lateral import LoadDirection
from rcspec.forces.member_loads import Reaction
from rcspec.geometry.plan import Interval, Point
from rcspec.loads.cases import CaseValues, LoadCase
from rcspec.loads.combinations import Combination
from rcspec.loads.resultants import Resultant
from rcspec.units import Dimension, Quantity

ByCase = Mapping[LoadCase, Resultant]

# The ground's own loads. Backfill, which lies on a footing's projection, is part of DEAD.
# The others are parts of EARTH.
BACKFILL, SOIL_PRESSURE, WATER, SURCHARGE = "backfill", "earth", "water", "footing surcharge"
# The two alternatives of wind on the roofs. Either may act with any direction.
UPLIFT, DOWNWARD = "uplift", "downward"
# A structure is a mechanism if its released joints hold more than this part of the strain energy.
MECHANISM_SHARE = 0.01


def direction_name(direction: LoadDirection) -> str:
    """Of its case in the model."""
    return f"{direction.case.label}: {direction.name}"


class Lean(NamedTuple):
    """A wall or column in one storey, and how far each of its two ends moves in plan."""

    member: str
    heights: Interval
    foot: Point
    head: Point


class StoreyDrift(NamedTuple):
    """With cracked sections, under one direction's forces as they are given, ρ included."""

    case: LoadCase
    direction: str
    level: float  # of the floor above
    member: str  # the wall or column that leans most
    drift: float
    height: float
    gravity: float  # the service load that the storey carries
    shear: float
    leans: tuple[Lean, ...] = ()  # of all that carry it


class ElasticLoads(NamedTuple):
    """Downward forces on a member and from it, each the greatest of the solves."""

    load: CaseValues
    reactions: tuple[Reaction, ...]  # with what it hands to the walls that it is only tied to


class CutSum(NamedTuple):
    """A force that design reads, summed over every cut through a member, under service load."""

    what: str
    from_strains: float
    from_statics: float  # from the loads and reactions on one side of each cut
    slack: float  # what averaging and interpolation may move it by
    dimension: Dimension


class MemberStatics(NamedTuple):
    own: ByCase  # its weight and the spec's loads
    ground: Mapping[str, Resultant]  # by BACKFILL, SOIL_PRESSURE, WATER and SURCHARGE
    shifted: ByCase  # the moment that a deck loses in handing its rims to the nearest support
    exerted: Mapping[str | None, ByCase]  # on each member that it touches; None is the soil
    cuts: tuple[CutSum, ...]
    top: float  # its greatest elevation


class SolveStatics(NamedTuple):
    name: str
    dry: bool  # the groundwater is away
    members: Mapping[str, MemberStatics]  # with the last direction of each case, and any uplift
    # By `direction_name`: what is applied to the whole building, and what reaches the soil.
    directions: Mapping[str, tuple[Resultant, Resultant]] = {}


class ForceSource(NamedTuple):
    """What gives a design force. One that the model did not give has no `force` or `solve`."""

    combination: Combination
    parts: Mapping[LoadCase, float]  # unfactored, each in its worst pattern
    force: str = ""
    place: Words = Words("")
    solve: str = ""
    chosen: tuple[str, ...] = ()  # of alternatives, such as the wind's direction


SourceFinder = Callable[[Quantity, Sequence[Combination]], ForceSource | None]


class ElasticSummary(NamedTuple):
    mesh_size: float = 0.0
    nodes: int = 0
    cases: tuple[str, ...] = ()
    subgrade: float = 0.0
    not_run: str = ""  # the reason, as a sentence
    # The released joints' share of the strain energy, in the load case where that is greatest.
    released_share: float = 0.0
    released_case: str = ""
    moving: tuple[str, ...] = ()  # the members of a mechanism, the worst first
    unseated: tuple[str, ...] = ()  # the foundations that float or overturn
    fixed_pads: tuple[str, ...] = ()  # the columns whose pads must resist turning
    drifts: tuple[StoreyDrift, ...] = ()
    solves: tuple[SolveStatics, ...] = ()  # none unless its forces stand
    figures: Callable[[], ModelFigures] | None = None  # likewise; worked out only to be drawn
    sources: Callable[[str, object], SourceFinder] | None = None  # for a member and its forces

    @property
    def stands(self) -> bool:
        return bool(self.solves)
