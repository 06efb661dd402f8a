"""Sections under axial force and bending: what they are, and what was found for them."""

import math
from itertools import combinations
from typing import NamedTuple

from rcspec.calc.formula import Clause
from rcspec.calc.sheet import Check
from rcspec.claims.sections import StressBlock
from rcspec.forces.column import AxialMomentDemand as AxialMomentDemand
from rcspec.forces.wall import WallForces
from rcspec.model.bars import Bars, Counted
from rcspec.model.materials import Concrete
from rcspec.model.members import Column


class SectionBar(NamedTuple):
    x: float  # from the section's centre
    y: float
    area: float


class ColumnSection(NamedTuple):
    size: tuple[float, float]  # along x, then y
    round: bool
    bars: tuple[SectionBar, ...]
    strength: float
    yield_strength: float
    block: StressBlock
    tied: bool = True  # bars that no ties hold are not counted in compression

    @property
    def area(self) -> float:
        return self.size[0] * self.size[1] * (math.pi / 4 if self.round else 1)

    @property
    def steel(self) -> float:
        return sum(bar.area for bar in self.bars)


class ColumnCage(NamedTuple):
    main: Bars
    hoops: Bars  # its ties or its spiral
    spiral: bool
    cover: float  # to the outside of the hoops
    bars: tuple[SectionBar, ...]
    faces: tuple[int, int] | None = None  # bars along the x side and the y side; None in a ring
    cross_ties: tuple[tuple[float, ...], ...] = ((), ())  # their places along each side

    @property
    def closest(self) -> float:
        """Centre to centre. An odd bar takes room on a face, though it counts at the centre."""
        ring = [bar for bar in self.bars if bar.x or bar.y]
        gap = min((math.dist(a[:2], b[:2]) for a, b in combinations(ring, 2)), default=0.0)
        return gap if len(ring) == len(self.bars) else gap / 2

    def core(self, column: Column) -> tuple[float, float]:
        x, y = (max(side - 2 * self.cover, 0.0) for side in column.size)
        return (min(x, y),) * 2 if self.spiral else (x, y)

    def core_area(self, column: Column) -> float:
        x, y = self.core(column)
        return x * y * (math.pi / 4 if column.round or self.spiral else 1)

    def spiral_ratio(self, column: Column) -> float:
        """The volume of the spiral, over that of the core."""
        diameter = self.core(column)[0]
        if not (self.spiral and diameter) or isinstance(self.hoops, Counted):
            return 0.0
        return 4 * self.hoops.area_in(1.0) / diameter


class CageLimits(NamedTuple):
    least_steel: float  # areas
    most_steel: float
    least_bars: int
    least_hoop: float  # a diameter
    widest_pitch: float
    closest_pitch: float
    least_spiral: float  # a ratio
    steel_clause: Clause
    hoop_clause: Clause


class ShearTies(NamedTuple):
    """A code's limits on the ties of a column in shear."""

    without_ties: float  # the shear that needs none
    d: float
    least: float = 0.0  # the area of a tie's legs
    widest: float = 0.0


class FailurePoint(NamedTuple):
    """The nominal strength with the concrete at its crushing strain."""

    angle: float  # from +x to the direction in which compression grows
    depth: float  # of the neutral axis
    axial: float
    moments: tuple[float, float]  # compressing the +x side and the +y side
    strain: float  # of the bar that is stretched most


class WallStrip(NamedTuple):
    """One unit of a wall's length."""

    thickness: float
    height: float  # unsupported
    k: float  # 0.8 braced with an end fixed, 1 braced and pinned, 2 free at the top
    concrete: Concrete
    yield_strength: float = 0.0
    curtains: tuple[tuple[float, float], ...] = ()  # depth, and area per unit of length


class Reduction(NamedTuple):
    """The share of the nominal strength that a code lets one use."""

    compression: float
    tension: float
    strains: tuple[float, float]  # between which the share goes from the one to the other
    ceiling: float  # on the axial force, as a part of the squash load


class Buckling(NamedTuple):
    """A code's rules for slenderness, and the length that they are applied to."""

    length: float  # effective
    stiffness: float  # the modulus that multiplies Ig, before creep
    load_factor: float  # on the axial force, over the factor on the buckling load
    most_magnifier: float
    least_eccentricity: tuple[float, float]  # along x and y
    slender: tuple[bool, bool]
    most_slender: float | None = None


class Core(NamedTuple):
    """A column judged by its core: the shares used by force and by moment are added."""

    compression: float  # usable with no moment
    tension: float
    stress: float  # allowable
    n: float
    hoop_worth: float  # of a spiral, against the same steel in vertical bars
    most_spiral: float  # that is counted, as a ratio


class SectionTrial(NamedTuple):
    """One demand set against a section."""

    demand: AxialMomentDemand
    moments: tuple[float, float]  # magnified; infinite if it buckles
    failure: FailurePoint | None  # on the same ray; None if there is no load or no such strength
    ratio: float


class SectionClaim(NamedTuple):
    """A section under several demands, each of which may have more than one trial."""

    section: ColumnSection
    reduction: Reduction
    buckling: Buckling
    trials: tuple[SectionTrial, ...]
    squash: float  # the usable axial force with no moment
    check: Check
    stability: Check | None
    core: Core | None = None
    cover: float = 0.0  # of a column, to its ties


class WallClaim(NamedTuple):
    strip: WallStrip
    demands: tuple[AxialMomentDemand, ...]
    capacity: float  # with no moment
    stress: float  # usable on a stocky wall with its load in the middle third
    middle_third: Check | None  # of the demands that the simplified method covers
    section: SectionClaim | None  # of the others, in a reinforced wall
    # Of the others, in a plain wall: the checks of tension and compression, and the stresses
    # that are usable in axial compression and in bending.
    plain: tuple[Check, Check, float, float] | None = None
    is_plain: bool = False


class PlainClaim(NamedTuple):
    """Bending or shear in plain concrete. The check is of a stress."""

    thickness: float  # that is counted
    force: float  # a moment or a shear per unit of width, or of the punching perimeter
    bending: bool
    check: Check


class FrameJoint(NamedTuple):
    beams: tuple[str, ...]
    axis: int
    steel: float  # of their bars, that pulls on it
    check: Check


class ModelledWall(NamedTuple):
    """The elastic model's forces, before slight bending is left out and the rest redistributed."""

    forces: WallForces
    rupture: float  # the modulus, against which bending is slight
