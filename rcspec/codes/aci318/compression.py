"""What a code says of walls and columns under axial force, and of plain concrete."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import ClassVar

from rcspec.calc.expression import greatest, least
from rcspec.calc.formula import Formula, Provision, formula
from rcspec.calc.sheet import Rule, Sheet
from rcspec.claims.compression import (
    AxialMomentDemand,
    CageLimits,
    ColumnCage,
    ColumnSection,
    Reduction,
    SectionBar,
    WallClaim,
    WallStrip,
)
from rcspec.claims.sections import StressBlock
from rcspec.codes.aci318.beam_column import BeamColumn
from rcspec.codes.aci318.beam_column_formulas import AXIAL
from rcspec.codes.aci318.cages import FARTHEST_FROM_A_TIE, aci_limits
from rcspec.codes.aci318.materials import block_factor, modulus
from rcspec.codes.aci318.plain import PlainConcrete, check_middle_third, in_middle_third
from rcspec.codes.aci318.walls import FREE, HELD, RESTRAINED, slight_axial
from rcspec.codes.base import Provisions
from rcspec.findings.member import Calculation
from rcspec.model.materials import Concrete
from rcspec.model.members import Column
from rcspec.units import Length, LineLoad, Ratio, Stress

WALL_LOAD = Rule(
    "axial",
    "Axial load",
    "The wall crushes or buckles under the load that it carries.",
    "Use a thicker wall or stronger concrete, or spread the load.",
    Provision("compression.wall_load"),
)
WALL_THICKNESS = Rule(
    "thickness",
    "Least thickness",
    "A thin wall is hard to cast soundly, and buckles easily.",
    "Use a thicker wall.",
    Provision("compression.wall_thickness"),
    strength=False,
)

_MOST_YIELD = 80_000.0  # that a column may count on


@formula("P_w", says="Most load in the middle third", clause=WALL_LOAD.clause)
def simplified_wall_load(phi: Ratio, fp_c: Stress, h: Length, k: Ratio, l_u: Length) -> LineLoad:
    return phi * 0.55 * fp_c * h * greatest(1 - (k * l_u / (32 * h)) ** 2, 0)


@formula(
    "l_e",
    says="Length of wall that carries the load",
    clause=Provision("compression.loaded_length"),
)
def loaded_length(b: Length, h: Length, s: Length) -> Length:
    """`b` is the bearing's width; `s` the spacing of such loads, or the wall that there is."""
    return least(b + 4 * h, s)


class Compression(Provisions, ABC):
    """A wall's forces, steel and strengths are per unit of its length."""

    capacity_name: ClassVar[str]  # among the values: P_allow or phi_Pn
    share_says: ClassVar[str]  # what φ is, in words
    axial_rule: ClassVar[Rule] = AXIAL  # of a column
    magnifier: ClassVar[Formula[[float, float]]]  # from P and Pc
    stable_load: ClassVar[Formula[[float]]]  # from Pc
    buckling_factor: ClassVar[float]  # on P / Pc in the magnifier
    most_magnifier: ClassVar[float]
    most_slender: ClassVar[float | None] = None
    least_dowels = 0.005  # of the column's section
    shortest_dowel = 8.0  # its least embedment in compression
    wall_length_factors: Mapping[str, float] = {
        "restrained": RESTRAINED,
        "held": HELD,
        "free": FREE,
    }
    slight_axial = slight_axial
    farthest_from_a_tie = FARTHEST_FROM_A_TIE

    @abstractmethod
    def reduction(self, yield_strength: float, spiral: bool) -> Reduction: ...

    @property
    @abstractmethod
    def plain(self) -> PlainConcrete: ...

    def stress_block(self, concrete: Concrete) -> StressBlock:
        return StressBlock(0.003, 0.85, block_factor(concrete.strength))

    def wall(
        self,
        calc: Calculation,
        strip: WallStrip,
        demands: Sequence[AxialMomentDemand],
        where: str = "",
    ) -> WallClaim:
        """Check a reinforced wall under each demand, and print the worst.

        The simplified method takes those in the middle third of a wall that is thick enough;
        the interaction diagram and the magnifier take the rest. The claim, which is also left in
        the evidence, has `capacity` for the value called `capacity_name`.
        """
        h, strength = strip.thickness, strip.concrete.strength
        share = self.reduction(strip.yield_strength, spiral=False).compression
        stocky = is_stocky(strip)
        central = [demand for demand in demands if stocky and in_middle_third(demand, h)]
        others = [demand for demand in demands if not (stocky and in_middle_third(demand, h))]
        capacity, check, section = 0.0, None, None
        if stocky:
            capacity = calc.let(simplified_wall_load, share, strength, h, strip.k, strip.height)
            check = check_middle_third(calc, WALL_LOAD, central, capacity, where)
        if others or not stocky:
            section = self._wall_section(strip).check(
                calc, others or [AxialMomentDemand(0.0, 0.0)], where
            )
            if not stocky:
                stable = section.stability.capacity if section.stability else section.squash
                capacity = min(section.squash, stable)
        claim = WallClaim(strip, tuple(demands), capacity, share * 0.55 * strength, check, section)
        calc.evidence.append(claim)
        return claim

    def _wall_section(self, strip: WallStrip) -> BeamColumn:
        h, strength = strip.thickness, strip.concrete.strength
        bars = tuple(SectionBar(h / 2 - depth, 0.0, area) for depth, area in strip.curtains if area)
        block = self.stress_block(strip.concrete)
        section = ColumnSection((h, 1.0), False, bars, strength, strip.yield_strength, block, False)
        return BeamColumn(
            self, section, modulus(strip.concrete), (strip.k, strip.height), wall=True
        )

    def needs_two_curtains(self, thickness: float, basement: bool) -> bool:
        return thickness > 10 + 1e-6 and not basement

    def least_wall_thickness(self, span: float, basement: bool) -> float:
        """For `WALL_THICKNESS`. `span` is the shorter of its unsupported height and length.

        A bearing wall thinner than 1/25 of its height loses only the simplified method.
        """
        return max(7.5 if basement else 4.0, span / 30)

    def column(
        self, sheet: Sheet, column: Column, cage: ColumnCage, length: tuple[float, float]
    ) -> BeamColumn:
        """`length` is k and the unsupported length."""
        section = self.section(column, cage)
        return BeamColumn(self, section, modulus(column.concrete), length, spiral=cage.spiral)

    def section(self, column: Column, cage: ColumnCage) -> ColumnSection:
        strength, block = column.concrete.strength, self.stress_block(column.concrete)
        yield_strength = min(column.steel.yield_strength, _MOST_YIELD) if cage.bars else 0.0
        return ColumnSection(column.size, column.round, cage.bars, strength, yield_strength, block)

    def clear_spacing(self, diameter: float, concrete: Concrete) -> float:
        """The least gap between a column's bars."""
        return max(1.5, 1.5 * diameter, 4 / 3 * concrete.aggregate)

    def cage_limits(self, column: Column, cage: ColumnCage) -> CageLimits:
        return aci_limits(column, cage)


def is_stocky(strip: WallStrip) -> bool:
    """Whether a wall is thick enough for the simplified method."""
    return strip.thickness >= max(4.0, max(strip.k, 1.0) * strip.height / 25) - 1e-9
