"""Cross-sections, the code's limits on them as printed, and what was found for them."""

from typing import NamedTuple

from rcspec.calc.sheet import Check
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.model.bars import Bars
from rcspec.model.materials import Concrete


class Section(NamedTuple):
    """A rectangle, T or L bent one way. Depths are from the compression face."""

    width: float  # of the stem
    height: float
    d: float  # to the centroid of the tension steel
    steel_area: float
    concrete: Concrete
    yield_strength: float
    flange_width: float = 0.0  # stem included; 0 for a rectangle
    flange_thickness: float = 0.0
    hogging: bool = False  # the flange is on the tension side
    compression_area: float = 0.0
    d_comp: float = 0.0
    in_footing: bool = False

    @property
    def is_reinforced(self) -> bool:
        return self.steel_area > 0 and self.d > 0

    @property
    def is_flanged(self) -> bool:
        return self.flange_width > self.width


class StripLayer(NamedTuple):
    """How the bars of a strip lie, from which its steel area and depth follow."""

    section: Section
    bars: Bars
    across: float  # the width that counted bars share
    cover: float
    beneath: float  # the diameter of the bars between these and the cover
    centred: bool


class ElasticLimits(NamedTuple):
    n: float
    concrete: float
    steel: float
    creep: float  # compression steel takes this many times its elastic stress


class StressBlock(NamedTuple):
    strain: float  # at which concrete crushes
    intensity: float  # as a part of f′c
    depth: float  # as a part of the depth to the neutral axis


class UltimateLimits(NamedTuple):
    block: StressBlock
    steel: float  # the yield strength that may be counted
    phi: tuple[float, float]  # where the steel only just yields, and where it is ductile
    ductile_strain: float
    least_strain: float  # in the steel, when the concrete crushes


class FlexureClaim(NamedTuple):
    section: Section
    limits: ElasticLimits | UltimateLimits
    check: Check
    per: float  # the width of a strip, whose check is for one unit of it; 1 for a beam
    recorded: bool = False  # the member's section values are this one's


class Cracking(NamedTuple):
    """The constants behind the recorded Ig, Mcr and Icr."""

    section: Section
    n: float
    rupture: float
    per: float


class WebSteel(NamedTuple):
    area: float = 0.0  # of all the legs of one stirrup
    spacing: float = 1.0
    bent_area: float = 0.0
    bent_angle: float = 0.0


class ShearLimits(NamedTuple):
    """Stresses on the stem's width times d, or times the lever arm where `n` is given."""

    concrete: float
    phi: float
    n: float = 0.0
    web_steel: float = 0.0  # in the steel itself
    most_from_steel: float = 0.0
    most_from_bent: float = 0.0
    by_steel: bool = False  # `concrete` grows with the cube root of the ratio of tension steel


class OneWayShear(NamedTuple):
    section: Section
    web: WebSteel
    axial: float
    limits: ShearLimits
    check: Check
    per: float
    recorded: bool = False


class Punching(NamedTuple):
    size: tuple[float, float]  # of the loaded area, along x and y
    d: float
    room: tuple[float, float]  # from its faces to the nearest free edge along x and y
    force: float
    moments: tuple[float, float]  # overturning it along x and y
    by_shear: tuple[float, float]  # the part of each moment that shear carries
    aspect: float  # of the loaded area
    sides: int  # of the perimeter
    stress: float  # the limit
    check: Check


class Bearing(NamedTuple):
    loaded: float
    supporting: float
    stress: float  # the limit where nothing surrounds the loaded area
    most_gain: float
    check: Check


class FrictionLimits(NamedTuple):
    coefficient: float
    steel: float
    ceiling: float  # a stress on the joint
    factor: float


class Friction(NamedTuple):
    """For one unit of a joint's length."""

    bars: Bars
    thickness: float
    compression: float
    limits: FrictionLimits
    check: Check


class DeadAndTotal(NamedTuple):
    dead: float
    total: float


class Deflection(NamedTuple):
    section: Section
    per: float
    moments: DeadAndTotal  # at the section
    sags: DeadAndTotal  # times EI
    modulus: float
    n: float
    rupture: float
    creep: float  # the multiplier on the dead load's deflection
    checks: tuple[Check, Check]  # under live load, and in the long term
    segment: tuple[ContinuousBeam, int] | None  # where the moments and sags came from
    length: float
    divisors: tuple[float, float]  # of the length, for the two limits
    supports: DeadAndTotal  # what their deflection adds
    onset: float  # the part of the cracking moment at which stiffness starts to fall
    averages: str  # `stiffness` or `flexibility`: that of the cracked section with the uncracked
