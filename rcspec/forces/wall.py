"""The forces in a wall, by load case and per unit of its length, and what braces it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from rcspec.forces.beam import LintelForces, SpanForces
from rcspec.forces.member_loads import ContinuousBeam, LateralSupport
from rcspec.geometry.plan import Interval
from rcspec.loads.actions import Load
from rcspec.loads.cases import NOTHING, CaseValues
from rcspec.loads.combinations import Combination, permanent_loads
from rcspec.model.members import Member, Wall

# Design forces that a spec gives are already factored. They are kept as a permanent load.
AS_GIVEN = (permanent_loads("the design forces"),)
INSIDE, SOIL = 1, -1  # the faces, by the sign of the moment that stretches each

# Parts of the cracking moment under which service bending is left out: where the tributary route
# carries the load without it, and where equilibrium needs all but the model's noise.
INCIDENTAL, NOISE = 2 / 3, 0.02

# Held at both ends with one of them fixed, held at both, and free at the top.
EndCondition = Literal["restrained", "held", "free"]


class Hold(NamedTuple):
    """One way in which a length of wall is held sideways. It is always held at its base."""

    props: tuple[float, ...]  # heights above the base, ascending
    fixed: tuple[bool, bool]  # at the base and at the top
    length: float  # of the wall that is held so


class Gap(NamedTuple):
    """A length of wall beside a hole in a floor, which spans horizontally to what holds it."""

    floor: LateralSupport
    along: Interval


class Bracing(NamedTuple):
    """How a wall is held. It is the same whichever analysis finds the forces."""

    holds: tuple[Hold, ...]
    unbraced: tuple[tuple[EndCondition, float], ...]  # each height over which it may buckle
    supports: tuple[Member, ...]
    slabs: tuple[LateralSupport, ...]  # the concrete slabs that meet it
    decks: tuple[LateralSupport, ...]  # those that prop it
    struts: tuple[LateralSupport, ...]  # slabs on grade, if they take all its base shear
    carries_slab: bool
    cast_on: Member | None = None  # the slab or wall that fixes its base, where no footing does

    @property
    def fixed_base(self) -> bool:
        return any(hold.fixed[0] for hold in self.holds)


def is_partly_propped(wall: Wall, bracing: Bracing) -> bool:
    """Then its bars take earth to the lengths that are held, which only the elastic model sees."""
    return bool(wall.retains) and not wall.plain and len(bracing.holds) > 1


class WallSection(NamedTuple):
    """The axial force and the out-of-plane moment that act together at one place."""

    axial: CaseValues  # compression is positive
    least_axial: CaseValues  # the part that is sure to pass through it; tension is negative
    moment: CaseValues  # positive where it stretches the face in question
    eccentric: CaseValues = NOTHING  # the moment of loads off the centre line, on either face


class PropForce(NamedTuple):
    elevation: float
    mean: CaseValues  # along the floor
    peak: CaseValues  # at a pier, which takes the load on the openings beside it


class HorizontalSpan(NamedTuple):
    """Out-of-plane bending that stretches the horizontal bars, per unit of height."""

    face: int
    moments: tuple[CaseValues, ...]  # positive where they stretch that face
    shears: tuple[CaseValues, ...]
    ignored_below: float


class InPlaneForces(NamedTuple):
    """On a whole horizontal section through the wall or one pier."""

    along: Interval
    height: float  # of the section, above the base
    axial: CaseValues  # compression is positive
    shear: CaseValues  # what is above pushes what is below toward the wall's end
    moment: CaseValues  # about the section's middle; positive compresses the side toward the end
    is_factored: bool = False  # the spec gave its shear and moment, which are kept as dead load


class SpreadLoad(NamedTuple):
    """A point load, on the length of pier that carries it."""

    load: Load
    length: float
    from_lintel: bool


@dataclass(frozen=True, kw_only=True)
class WallForces:
    bracing: Bracing
    sections: Mapping[int, tuple[WallSection, ...]]  # by face
    shears: tuple[CaseValues, ...] = ()  # out of plane
    base: tuple[WallSection, ...] = ()  # of a fixed base, for the soil's face
    base_shears: tuple[CaseValues, ...] = ()
    base_tensions: tuple[CaseValues, ...] | None = None  # None: the least force of any section
    props: tuple[PropForce, ...] = ()
    horizontal: tuple[HorizontalSpan, ...] = ()
    ignored_below: Mapping[int, float] = field(default_factory=dict)  # vertical bending, by face
    redistributes: bool = False  # the tributary strip carries all the load that bends it
    gaps: tuple[Gap, ...] = ()  # the tributary route takes them as propped
    eccentric: CaseValues = NOTHING  # the mean moment of loads off the centre line
    in_plane: tuple[InPlaneForces, ...] = ()
    sill_shear: CaseValues = NOTHING  # along the wall, from a deck
    sill_loads: tuple[CaseValues, ...] = ()  # where wind lifts a deck: its load on the wall
    lintels: tuple[LintelForces, ...] = ()
    point_loads: tuple[Load, ...] = ()
    stated: tuple[Combination, ...] = ()  # in place of the code's, if the forces are factored
    # The rest is for the reader.
    piers: tuple[Interval, ...] = ()
    spread_loads: tuple[SpreadLoad, ...] = ()
    line_load: tuple[tuple[float, CaseValues], ...] = ()  # along the base
    vertical_spans: tuple[SpanForces, ...] = ()  # unit strips under lateral load, for deflection
    strips: tuple[ContinuousBeam, ...] = ()  # with earth, and wind and earthquake from its side
    sagging_at: float = 0.0  # the height of the greatest moment on the inside face
    gathered: float = 1.0  # the length of wall that loads the worst pier, over its own
