"""What was found for a slab, a slab on grade, a tank or a mat, and the code's limits as printed."""

from collections.abc import Mapping
from typing import NamedTuple

from rcspec.calc.sheet import Check
from rcspec.claims.sections import Section
from rcspec.forces.slab import Band, Face, Layer
from rcspec.forces.slab_plate import ColumnHead
from rcspec.geometry.plan import Axis, Centreline, Rectangle
from rcspec.loads.actions import Origin
from rcspec.loads.cases import CaseValues


class SlabLayout(NamedTuple):
    keys: Mapping[Layer, str]  # of the member's bars
    covers: Mapping[Layer, float]
    main: Axis | None  # the way whose bars lie outermost
    end_divisor: float  # a pinned end cast into its support is reinforced for wL² over this


class SpreadLoads(NamedTuple):
    by_way: Mapping[Axis, float]  # the concentrated load that the bars of each way spread


class Coefficients(NamedTuple):
    """Of Method 3, for one way of spanning."""

    hogging: float
    dead: float
    live: float


class Reading(NamedTuple):
    """One look-up in the tables. Pairs are the short way, then the long way."""

    ways: tuple[Axis, Axis]
    continuous: tuple[int, int]  # how many of the edges that it ends on
    ratio: float
    coefficients: tuple[Coefficients, Coefficients]


class PanelReadings(NamedTuple):
    panel: int
    readings: tuple[Reading, ...]


class LayerChecked(NamedTuple):
    """The bending or the shear check of a layer."""

    layer: Layer
    section: Section
    check: Check
    with_added: bool = False  # the section holds the layer's added bars


class MatChecked(NamedTuple):
    """The bending check of a layer's own bars, outside the zones of those that are added."""

    layer: Layer
    section: Section
    check: Check
    covered: Mapping[Origin, Rectangle]  # by tributary areas: the loads in zones, and their zones
    spread: float  # the concentrated load that these bars still spread


class IgnoredBending(NamedTuple):
    rupture: float  # the modulus, against which incidental bending is measured


class BayDeflection(NamedTuple):
    sag: CaseValues
    length: float
    creep: float
    divisors: tuple[float, float]
    checks: tuple[Check, Check]  # under live load, and in the long term


class HeadPunching(NamedTuple):
    head: ColumnHead
    pieces: tuple[Centreline, ...]  # of the perimeter
    extent: tuple[float, float]  # along x and y, before openings take their parts
    at_corner: bool
    d: float
    stress: float  # the limit
    check: Check


class HeadSteel(NamedTuple):
    head: ColumnHead
    d: float
    sides: int
    check: Check


class MomentTransfer(NamedTuple):
    head: ColumnHead
    pieces: tuple[Centreline, ...]  # of the perimeter
    extent: tuple[float, float]
    check: Check


class SlabTension(NamedTuple):
    way: Axis
    stress: float  # the limit
    moments: tuple[float, float]  # the capacities of the bottom and top bars
    check: Check
    # By hand, in each combination with more than slight tension: its name, and the moments on the
    # bottom and top bars beside a support.
    bending: tuple[tuple[str, float, float], ...] = ()


class DiaphragmShear(NamedTuple):
    factored: bool
    lightness: float
    strength: float
    stress: float  # in the bars
    check: Check


class BandChecked(NamedTuple):
    band: Band
    face: Face
    section: Section
    check: Check


class TrimmerGap(NamedTuple):
    band: Band
    least: float
    check: Check


class SupportStiffness(NamedTuple):
    check: Check
    least: float  # of the beam's depth in slab thicknesses, or else of the ratio of stiffness
    moduli: float | None = None  # the beam's over the slab's, where that ratio is checked


class PunchingLoad(NamedTuple):
    """Where a punching check was made. A movable load has no place."""

    place: Rectangle | None
    check: Check


class GroundLimits(NamedTuple):
    modulus: float
    rupture: float
    safety: float


class GroundDetails(NamedTuple):
    least_thickness: float
    friction: float  # on the ground
    joints: float  # their widest spacing


class HoopLimits(NamedTuple):
    factor: float  # on the liquid, for strength
    stress: float  # under the liquid so factored
    free_rings: bool  # the hoops get no help from the base
    least_thickness: float


class RingLimits(NamedTuple):
    tension: float  # in the concrete
    n: float
    shrinkage: float  # the strain that the hoops restrain
    net_area: bool  # the steel's area is taken out of the concrete's


class MatAnchorage(NamedTuple):
    check: Check
    length: float  # that the code asks for
    cover: float
    straight: bool
