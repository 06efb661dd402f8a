"""What the checks of a beam or lintel found, beyond its sections."""

from typing import NamedTuple

from rcspec.calc.sheet import Check
from rcspec.claims.sections import DeadAndTotal, Section, ShearLimits
from rcspec.findings.member import Calculation
from rcspec.forces.beam import ModelSag
from rcspec.geometry.plan import Interval
from rcspec.model.bars import BarSize
from rcspec.model.members import Beam


class BeamLayout(NamedTuple):
    """The code's figures that place the bars and the flange."""

    covers: tuple[float, float]  # to the stirrups, and to the main bars
    gaps: tuple[float, float]  # the least between the bars of a layer: bottom, top
    layer_gap: float
    overhangs: tuple[float, float]  # of the flange beyond the stem
    deep_span: float  # the clear span up to which it is deep
    built_in: bool  # a lintel: its top bars take the moment of fixed ends
    end_divisors: tuple[float, float]  # of wL², at a wall or beam and at a column
    unaided: float  # the shear that needs no stirrups
    eases_hooks: bool  # a hook need develop only the stress that its bar has


class ShearZone(NamedTuple):
    intervals: tuple[Interval, ...]
    key: str  # of its stirrups
    bent: bool  # the bent-up bars cross it
    check: Check


class PastBends(NamedTuple):
    intervals: tuple[Interval, ...]  # at each end of each span: where the bent-up bars do not count
    reach: float  # the part of a span, from each support, in which they count for shear
    check: Check


class Tie(NamedTuple):
    section: Section
    segment: int
    length: float  # of the span that the code's lever arm is for
    stress: float
    continuous: bool
    arm: float
    check: Check


class StrutRegion(NamedTuple):
    """From the support at one end of a segment to the resultant of the load near it."""

    segment: int
    side: int  # 0 at its start, or 1
    within: Interval  # where its ties' moments are taken
    sheared: Interval  # from the support's face
    span: float  # from the support's centre
    seat: float  # the support's length, or 0 if it has none
    pressed: float  # the length that the load bears on
    point_load: bool  # or else spread load on a deep span
    held: bool  # the beam runs on past the support, or is fixed there
    hung: bool  # in the side of a girder


class StrutNode(NamedTuple):
    at_support: bool
    strut: Check
    bearing: Check
    back: Check


class StrutAndTie(NamedTuple):
    region: StrutRegion
    section: Section
    arm: float
    phi: float
    beta: float  # of the strut
    stress: float  # of the ties
    nodes: tuple[StrutNode, ...]
    bottom: Check | None
    top: Check | None
    stirrups: Check | None


class StemLimit(NamedTuple):
    """A limit on the shear stress: in the stem of a deep span, or beside it in the flange."""

    section: Section
    segment: int | None  # None for the flange
    stress: float
    check: Check


class Swayed(NamedTuple):
    section: Section
    tension: float
    check: Check


class TorsionZone(NamedTuple):
    """One for each `ShearZone`."""

    key: str  # of its stirrups
    depth: float  # that the shear acts over
    limits: ShearLimits
    steel: Check
    crushing: Check


class TorsionBars(NamedTuple):
    key: str
    check: Check


class BarLimit(NamedTuple):
    """A rule of detailing whose limit differs between codes, with that limit as printed."""

    key: str  # of the bars
    figure: float
    check: Check


class HeldBars(NamedTuple):
    """The legs that compression bars need."""

    key: str  # of the stirrups
    farthest: float  # clear, from a bar that a leg holds
    check: Check


class Integrity(NamedTuple):
    perimeter: bool
    least_bars: int  # in an inner beam with no closed stirrups


class Hanger(NamedTuple):
    member: str  # that is hung
    at: float
    stress: float
    stirrups: int  # that are added
    check: Check


class Hook(NamedTuple):
    top: bool
    support: int | None  # None in a lintel's piers
    well_covered: bool
    length: float  # of the hook or seat that the code asks, as printed
    share: float | None  # of that, which an overhang needs; None in a support
    check: Check
    stressed: float = 1.0  # the part of the yield strength that it is for
    by_size: bool = False  # its length goes with the bar's diameter to the power 1.5
    in_node: float = 0.0  # the length past the support's face that counts too


class HookTies(NamedTuple):
    size: BarSize
    pieces: int
    spacing: float
    length: float  # of the hooks
    diameter: float  # of the hooked bars
    check: Check


class SegmentSag(NamedTuple):
    segment: int
    length: float  # that its limit is a part of
    sags: DeadAndTotal  # its own, times EI
    supports: DeadAndTotal  # what their movement adds


class PlainBeam(NamedTuple):
    section: Section
    rupture: float
    modulus: float


class LintelClaim(NamedTuple):
    """A lintel is checked as a beam, whose checks the wall then takes over under its own keys."""

    beam: Beam  # with only the bars that the spec gives
    calc: Calculation
    serviced: bool = False  # its deflection and detailing were checked too


class SteelBending(NamedTuple):
    segment: int
    unbraced: float
    stress: float  # allowable
    check: Check


class SteelUplift(NamedTuple):
    segment: int
    unbraced: float
    check: Check


class SteelSeat(NamedTuple):
    support: int
    length: float
    at_an_end: bool
    capacity: float  # of the web, as the code gives it
    check: Check


class LegSpacing(NamedTuple):
    key: str  # of the stirrups
    widest: float  # across the beam, as the code gives it


class ModelSags(NamedTuple):
    """The solve for deflection, and what was read from it."""

    sag: ModelSag
    places: tuple[SegmentSag, ...]
