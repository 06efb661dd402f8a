"""What was found under pads and mats, and at the feet of the columns on them."""

from typing import NamedTuple

from rcspec.calc.sheet import Check
from rcspec.claims.sections import FrictionLimits
from rcspec.forces.pad import ColumnOnPad
from rcspec.model.bars import Counted


class SoilContact(NamedTuple):
    """The soil's answer to one set of loads on a pad."""

    columns: tuple[ColumnOnPad, ...]
    axial: float  # from the columns alone
    moments: tuple[float, float]  # about the centre
    overburden: float  # factored
    # The pressure at the pad's centre, and its slopes; None if the pad overturns or lifts off.
    plane: tuple[float, float, float] | None
    shears: tuple[float, float] = (0.0, 0.0)


class PadClaim(NamedTuple):
    service: tuple[SoilContact, ...]
    strength: tuple[SoilContact, ...]
    gravity: tuple[SoilContact, ...]  # those in service that have no wind or earthquake
    lightest: tuple[SoilContact, ...]  # with them, and 0.6 of the dead load


class JointClaim(NamedTuple):
    """A column's foot: the usable stresses, and the checks that they were put to."""

    column: str | None
    steel: float  # the dowels' area
    bearing: float  # on the column's concrete
    pushing: float  # in the dowels
    pulling: float
    crushing: Check  # of the footing
    push: Check | None
    pull: Check | None
    slip: tuple[FrictionLimits, Check] | None = None  # under a sideways force


class DowelClaim(NamedTuple):
    column: str | None
    dowels: Counted
    straight: float  # the code's length to develop one in compression
    hook: float  # and in tension; 0 if they are never pulled
    checks: tuple[Check, ...]  # of their anchorage, and then of the room between them
    least_share: float = 0.0  # of its hook that a bar needs, however little it is pulled


class PadAnchorage(NamedTuple):
    key: str  # of the bars
    length: float  # the code's, straight or hooked
    at: float  # the section that they must be anchored past, from the pad's centre


class PlainJointClaim(NamedTuple):
    """Under the stem of a plain retaining wall."""

    bearing: float  # the usable stress
    friction: float
    overturning: Check
    sliding: Check


class WallLoadFactors(NamedTuple):
    """After a pour: by wall, the times its mean load that the finished building's model found."""

    factors: dict[str, float]
