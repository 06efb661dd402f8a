"""The strength of a column under the combinations of one calculation."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, partial

from rcspec import units as u
from rcspec.calc.formula import Provision
from rcspec.calc.sheet import Rule
from rcspec.claims.compression import ColumnCage, ShearTies
from rcspec.claims.sections import Section, WebSteel
from rcspec.design.column import frames
from rcspec.design.column.biaxial import check_biaxial_shear
from rcspec.design.column.cage import arrangements
from rcspec.design.column.sway import check_sway
from rcspec.design.context import Context
from rcspec.design.sections.checks import SHEAR, check_shear
from rcspec.findings.member import Calculation
from rcspec.forces.column import AxialMomentDemand, ColumnForces
from rcspec.loads.cases import EARTHQUAKE
from rcspec.loads.combinations import Combination
from rcspec.model.bars import Spaced
from rcspec.model.members import Column

COLUMN_SHEAR = SHEAR._replace(remedy="Use a larger column, or set the `ties` closer.")
SHEAR_TIES = Rule(
    "minimum_stirrups",
    "Least ties for shear",
    "A column with too few ties breaks as soon as a sloping crack forms.",
    "Set the `ties` closer: no farther apart than half the effective depth.",
    Provision("column.shear_ties"),
    strength=False,
)


class LoadedColumn:
    def __init__(
        self, context: Context, column: Column, forces: ColumnForces, calc: Calculation
    ) -> None:
        self.context, self.code, self.column = context, context.code, column
        self._length = forces.bracing.k, forces.bracing.length
        demands = forces.ends.paired(calc.combinations, calc.counteracting)
        self.shears = [max(demand.shears[axis] for demand in demands) for axis in (0, 1)]
        self._ends, self._rows = forces.ends, (*calc.combinations, *calc.counteracting)
        self._tension = min(0.0, *(demand.axial for demand in demands))
        if any(forces.frames):
            x, y = map(partial(check_sway, calc.scratch(), self.code), forces.frames, "xy")
            demands = [d._replace(moment=d.moment + x, moment_y=d.moment_y + y) for d in demands]
        if column.round:
            demands = list(map(_resultant, demands))
            self.shears = [math.hypot(*self.shears), 0.0]
        self.demands = [
            d for d in demands if any(d.moments) or not any(_governs(o, d) for o in demands)
        ]

    def cage(self, built: Column) -> ColumnCage:
        """The weakest of the ways that its bars may stand."""

        def used(cage: ColumnCage) -> float:
            self.check_axial(trial := self.context.calc(), built, cage)
            return round(trial.worst_checks["axial"].ratio, 9)

        ways = arrangements(self.code, built)
        return max(ways, key=used) if len(ways) > 1 else ways[0]

    def check_axial(self, calc: Calculation, built: Column, cage: ColumnCage) -> None:
        beam_column = self.code.compression.column(calc, built, cage, self._length)
        calc.evidence.append(beam_column.check(calc, self.demands)._replace(cover=cage.cover))
        calc.value("P", max(abs(demand.axial) for demand in self.demands), u.FORCE)
        calc.value(self.code.compression.capacity_name, beam_column.squash, u.FORCE)

    def check_shear(self, calc: Calculation, built: Column, cage: ColumnCage) -> None:
        """Compression is not counted on to help."""
        before = len(calc.checks)
        for shear, section, web in self._webs(built, cage, self.shears):
            terms = self.code, section, shear
            check_shear(calc, *terms, web=web, axial=self._tension, rule=COLUMN_SHEAR)
        check_biaxial_shear(calc, self.code, calc.checks[before:])

    def check_shear_ties(self, calc: Calculation, built: Column, cage: ColumnCage) -> None:
        rules = self.code.shear
        for shear, section, web in self._webs(built, cage, self.shears):
            strength = rules.one_way(calc.scratch(), section, web, self._tension)
            claim = ShearTies(strength.unaided / 2, section.d)
            if shear > claim.without_ties and web.area:
                least = rules.least_stirrup_area(calc, section, web.spacing)
                calc.check(SHEAR_TIES, least, web.area, u.AREA)
                widest = rules.widest_stirrups(calc, section, strength, shear)
                calc.check(SHEAR_TIES, web.spacing, widest, u.LENGTH, "spacing")
                claim = claim._replace(least=least, widest=widest)
            elif shear > claim.without_ties:
                calc.check(SHEAR_TIES, shear, claim.without_ties, u.FORCE)
            calc.evidence.append(claim)

    def check_frame(self, calc: Calculation, built: Column, cage: ColumnCage) -> None:
        """The shear at which its ends yield, which may be less, is not counted on."""
        frames.check_hoops(calc, self.context, built, cage)
        for shear, section, web in self._webs(built, cage, self._overstrength_shears):
            capacity = self.code.shear.one_way(calc.scratch(), section, web, self._tension).capacity
            calc.check(frames.FRAME_SHEAR, shear, capacity, u.FORCE)

    @cached_property
    def _overstrength_shears(self) -> list[float]:
        seismic = self.context.carried[self.column.id].lateral.seismic
        if not (seismic and frames.takes_overstrength(self.context, self.column)):
            return [0.0, 0.0]
        gain = seismic.to_overstrength
        rows = [
            Combination(c.name, {**c.factors, EARTHQUAKE: gain * c[EARTHQUAKE]})
            for c in self._rows
            if c[EARTHQUAKE]
        ]
        demands = self._ends.paired(rows)
        x, y = (max((demand.shears[axis] for demand in demands), default=0.0) for axis in (0, 1))
        return [math.hypot(x, y), 0.0] if self.column.round else [x, y]

    def _webs(
        self, built: Column, cage: ColumnCage, shears: Sequence[float]
    ) -> Iterator[tuple[float, Section, WebSteel]]:
        """Along each axis that has a shear."""
        for axis in (axis for axis in (0, 1) if shears[axis]):
            depth, width = built.size[axis], built.size[1 - axis]
            farthest = max((bar[axis] for bar in cage.bars), default=0.0)
            d = 0.8 * depth if built.round else depth / 2 + farthest
            whole = self.code.compression.section(built, cage)
            section = Section(
                width, depth, d, whole.steel / 2, built.concrete, whole.yield_strength
            )
            hoops, web = cage.hoops, WebSteel()
            if isinstance(hoops, Spaced) and hoops.spacing <= d / 2:
                web = WebSteel(2 * hoops.size.area, hoops.spacing)
            yield shears[axis], section, web


def _resultant(demand: AxialMomentDemand) -> AxialMomentDemand:
    moment = math.hypot(*demand.moments)
    even = math.hypot(*(c * m for c, m in zip(demand.gradients, demand.moments, strict=True)))
    return demand._replace(
        moment=moment, moment_y=0.0, gradients=(even / moment if moment else 1.0, 1.0)
    )


def _governs(one: AxialMomentDemand, other: AxialMomentDemand) -> bool:
    """With no moment, more compression, and more of it sustained, is plainly worse."""
    if one.axial <= other.axial or other.axial < 0:
        return False
    return one.axial * (1 + one.sustained) >= other.axial * (1 + other.sustained)
