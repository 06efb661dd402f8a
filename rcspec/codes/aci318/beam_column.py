"""A reinforced section against the demands on it, with second-order effects in a slender member."""

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, ParamSpec

from rcspec import units as u
from rcspec.calc.expression import greatest
from rcspec.calc.formula import Formula, formula
from rcspec.calc.sheet import Check, Sheet
from rcspec.claims.compression import (
    AxialMomentDemand,
    Buckling,
    ColumnSection,
    Core,
    FailurePoint,
    SectionClaim,
    SectionTrial,
)
from rcspec.codes.aci318 import beam_column_formulas as f
from rcspec.codes.aci318.per_width import PER_WIDTH, per_width
from rcspec.mechanics.interaction import about_one_axis, diagram, on_ray

if TYPE_CHECKING:
    from rcspec.codes.aci318.compression import Compression

P = ParamSpec("P")

# The limit for single curvature, and for a column that sways. It is kept for all.
STOCKY = 22
# A wall whose moment is magnified by less than this has no limit on its slenderness.
_SLIGHT = 1.05


@formula("M", says="Equivalent even moment; the end moment is never reduced")
def equivalent_moment(C_m: u.Ratio, delta: u.Ratio, M_2: u.Moment) -> u.Moment:
    return greatest(C_m, 1 / delta) * M_2


class BeamColumn:
    """A column, or with `wall` one unit of a wall's length, which bends along x alone."""

    def __init__(
        self,
        rules: "Compression",
        section: ColumnSection,
        modulus: float,
        length: tuple[float, float],
        *,
        spiral: bool = False,
        wall: bool = False,
        core: Core | None = None,
    ) -> None:
        """`length` is k and the unsupported length."""
        self.rules, self.section, self.modulus, self.core = rules, section, modulus, core
        self.k, self.height = length
        self.wall = wall
        self.reduction = rules.reduction(section.yield_strength, spiral)
        self.axes = (0,) if wall or section.round else (0, 1)
        self.radii = [side * (0.25 if section.round else 0.3) for side in section.size]
        x, y = (a in self.axes and f.slenderness(*length, self.radii[a]) > STOCKY for a in (0, 1))
        e_x, e_y = (0.0 if core else f.least_eccentricity(side) for side in section.size)
        self.buckling = Buckling(
            self.k * self.height, 0.4 * modulus, rules.buckling_factor, rules.most_magnifier,
            (e_x, e_y), (x, y), rules.most_slender,
        )  # fmt: skip
        self.slender = [axis for axis in self.axes if self.buckling.slender[axis]]
        self._lopsided = abs(sum(bar.x * bar.area for bar in section.bars)) > 1e-9
        self.squash = core.compression if core else f.squash_load(*self._squash_terms())

    def check(
        self, sheet: Sheet, demands: Sequence[AxialMomentDemand], where: str = ""
    ) -> SectionClaim:
        """Check every demand, and print the working of the worst."""
        trials = tuple(trial for demand in demands for trial in self._trials(demand))
        worst = max(trials, key=lambda trial: trial.ratio)
        if not self.core:
            phi, alpha = self.reduction.compression, self.reduction.ceiling
            sheet.given("phi", phi, u.RATIO, self.rules.share_says)
            sheet.given("alpha", alpha, u.RATIO, "Cap, for accidental eccentricity")
            self._let(sheet, f.squash_load, *self._squash_terms())
        moments = self._write_second_order(sheet, worst)
        check = self._write_strength(sheet, worst, moments, where)
        stability = self._check_stability(sheet, demands, where)
        return SectionClaim(
            self.section, self.reduction, self.buckling, trials, self.squash, check, stability,
            self.core,
        )  # fmt: skip

    def curve(self, angle: float) -> tuple[tuple[float, float], ...]:
        """The usable moment and axial force, from tension to compression."""
        if self.core:
            bending = about_one_axis(self.section, angle, 0.0, 1.0)
            moment = self._share(bending) * math.hypot(*bending.moments) if bending else 0.0
            return (0.0, -self.core.tension), (moment, 0.0), (0.0, self.squash)
        points = ((self._share(point), point) for point in diagram(self.section, angle))
        return tuple((s * math.hypot(*p.moments), min(s * p.axial, self.squash)) for s, p in points)

    def _squash_terms(self) -> tuple[float, float, float, float, float, float]:
        section, reduction = self.section, self.reduction
        steel = section.steel if section.tied else 0.0
        factors = reduction.compression, reduction.ceiling
        return *factors, section.strength, section.area, steel, section.yield_strength

    def _inertia(self, axis: int) -> float:
        side = self.section.size[axis]
        return self.section.area * side**2 / (16 if self.section.round else 12)

    def _critical(self, demand: AxialMomentDemand, axis: int) -> float:
        inertia = self._inertia(axis)
        return f.buckling_load(self.modulus, inertia, demand.sustained, self.k, self.height)

    def _magnifier(self, demand: AxialMomentDemand, axis: int) -> float:
        if axis not in self.slender or demand.axial <= 0:
            return 1.0
        critical = self._critical(demand, axis)
        if demand.axial * self.buckling.load_factor >= critical:
            return math.inf
        return self.rules.magnifier(demand.axial, critical)

    def _trials(self, demand: AxialMomentDemand) -> Iterator[SectionTrial]:
        """The least eccentricity is tried about each axis in turn, never both at once."""
        grown = self._magnifier(demand, 0), self._magnifier(demand, 1)
        if math.inf in grown:
            yield SectionTrial(demand, (math.inf, math.inf), None, math.inf)
            return
        m_x, m_y = map(equivalent_moment, demand.gradients, grown, demand.moments)
        given = m_x, m_y
        cases = []
        for axis in self.slender:
            least = demand.axial * self.buckling.least_eccentricity[axis]
            if least > abs(given[axis]):
                for moment in (least, -least) if self._lopsided else (least,):
                    cases.append((given[0], moment) if axis else (moment, given[1]))
        for m_x, m_y in cases or [given]:
            yield from self._on_rays(demand, (m_x * grown[0], m_y * grown[1]))

    def _on_rays(
        self, demand: AxialMomentDemand, moments: tuple[float, float]
    ) -> Iterator[SectionTrial]:
        section, moment = self.section, math.hypot(*moments)
        if not moment and (demand.axial >= 0 or self.core):
            yield SectionTrial(demand, moments, None, self._axial_ratio(demand.axial))
            return
        axial = 0.0 if self.core else demand.axial
        # Nobody knows how a round cage will be turned: try it with a bar on the axis, and between.
        angles = (0.0, math.pi / max(len(section.bars), 1))
        for failure in (
            [about_one_axis(section, angle, axial, moment) for angle in angles]
            if section.round
            else [on_ray(section, axial, moments)]
        ):
            yield SectionTrial(demand, moments, failure, self._ratio(demand.axial, moment, failure))

    def _axial_ratio(self, axial: float) -> float:
        if axial >= 0:
            return axial / self.squash if self.squash > 0 else math.inf
        if self.core:
            return -axial / self.core.tension if self.core.tension else math.inf
        return 0.0

    def _by_moment(self, axial: float, moment: float) -> bool:
        """Whether the load's ray is better measured by its moment than by its force."""
        return bool(self.core) or moment > abs(axial) * max(self.section.size) / 2

    def _ratio(self, axial: float, moment: float, failure: FailurePoint | None) -> float:
        if failure is None:
            return math.inf
        by_moment = self._by_moment(axial, moment)
        load = moment if by_moment else abs(axial)
        usable = self._share(failure) * (
            math.hypot(*failure.moments) if by_moment else abs(failure.axial)
        )
        if usable <= 1e-6 * load:
            return math.inf
        if self.core:
            return load / usable + self._axial_ratio(axial)
        return max(load / usable, self._axial_ratio(axial))

    def _share(self, failure: FailurePoint) -> float:
        compression, tension, (yielding, ductile), _ = self.reduction
        part = min(max((failure.strain - yielding) / (ductile - yielding), 0.0), 1.0)
        return compression + (tension - compression) * part

    def _let(self, sheet: Sheet, worked: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        printed = per_width(worked) if self.wall else worked
        return sheet.let(printed, *args, **kwargs)

    def _of(self, dimension: u.Dimension) -> u.Dimension:
        return PER_WIDTH[dimension] if self.wall else dimension

    def _write_second_order(self, sheet: Sheet, worst: SectionTrial) -> tuple[float, float]:
        demand = worst.demand
        under = f", under {demand.name}" if demand.name else ""
        sheet.given("P", demand.axial, self._of(u.FORCE), f"Axial force{under}")
        moments = list(map(abs, worst.moments))
        for axis in self.axes:
            given = abs(demand.moment_y if axis else demand.moment)
            way = f" along {'xy'[axis]}" if len(self.axes) > 1 else ""
            if given:
                sheet.given("M", given, self._of(u.MOMENT), f"Moment{way} that acts with it")
            if not moments[axis] and axis != min(self.axes, key=self.radii.__getitem__):
                continue
            named = f.slenderness.named(says=f"Slenderness{way}; slight up to {STOCKY}")
            sheet.let(named, self.k, self.height, self.radii[axis])
            if axis in self.slender and demand.axial > 0 and 0 < moments[axis] < math.inf:
                moments[axis] = self._write_magnified(sheet, demand, axis, given, moments[axis])
        return moments[0], moments[1]

    def _write_magnified(
        self, sheet: Sheet, demand: AxialMomentDemand, axis: int, given: float, found: float
    ) -> float:
        terms = self.modulus, self._inertia(axis), demand.sustained, self.k, self.height
        critical = self._let(sheet, f.buckling_load, *terms)
        delta = self._let(sheet, self.rules.magnifier, demand.axial, critical)
        if demand.gradients[axis] < 1:
            says = "0.6 + 0.4 M1/M2, and at least 0.4"
            gradient = sheet.given("C_m", demand.gradients[axis], u.RATIO, says)
            given = sheet.let(equivalent_moment, gradient, delta, given)
        offset = 0.0
        if found > delta * given * (1 + 1e-9):
            offset = sheet.let(f.least_eccentricity, self.section.size[axis])
        return self._let(sheet, f.magnified_moment, delta, given, demand.axial, offset)

    def _write_strength(
        self, sheet: Sheet, worst: SectionTrial, moments: tuple[float, float], where: str
    ) -> Check:
        axial, failure, moment = worst.demand.axial, worst.failure, math.hypot(*moments)
        force, turning = self._of(u.FORCE), self._of(u.MOMENT)
        rule = self.rules.axial_rule if self.core else f.AXIAL
        if not (self.wall or self.section.bars):
            rule = rule._replace(remedy=f.NEEDS_BARS)
        if worst.ratio == math.inf:
            where = where or ("it buckles" if moment == math.inf else "it has no such strength")
            return sheet.check(rule, abs(axial) or moment, 0.0, force if axial else turning, where)
        limit = self.core.tension if self.core and axial < 0 else self.squash
        if failure is None:
            return sheet.check(rule, abs(axial), limit, force, where)
        if all(moments):
            sheet.given("M", moment, turning, "Resultant of the two moments")
        if moment:
            sheet.given("c", failure.depth, u.LENGTH, "Neutral axis, on the load's ray")
        if not self.core:
            sheet.given("P_n", failure.axial, force, "Nominal strength there, from the strains")
        nominal = math.hypot(*failure.moments)
        if moment:
            sheet.given("M_n", nominal, turning, "Nominal moment there")
        share = self._share(failure)
        if share != self.reduction.compression:
            sheet.given("eps_t", failure.strain, u.RATIO, "Strain of the farthest bar")
            sheet.given("phi", share, u.RATIO, "Strength factor at that strain")
        if not self._by_moment(axial, moment):
            if axial > 0:
                usable = self._let(sheet, f.usable_axial, share, failure.axial, self.squash)
            else:
                usable = self._let(sheet, f.usable_pull, share, failure.axial)
            return sheet.check(rule, abs(axial), usable, force, where)
        usable = self._let(sheet, f.usable_moment, share, nominal)
        if self.core:
            used = sheet.let(f.straight_line, axial, limit, moment, usable)
            return sheet.check(rule, used, 1.0, u.RATIO, where)
        return sheet.check(rule, moment, usable, turning, where)

    def _check_stability(
        self, sheet: Sheet, demands: Sequence[AxialMomentDemand], where: str
    ) -> Check | None:
        if not self.slender:
            return None
        axis = min(self.slender, key=self._inertia)
        worst = max(demands, key=lambda demand: demand.axial / self._critical(demand, axis))
        limit = self.rules.most_slender
        if limit and (not self.wall or self._magnifier(worst, axis) > _SLIGHT):
            slenderness = f.slenderness(self.k, self.height, self.radii[axis])
            sheet.check(f.SLENDERNESS, slenderness, limit, u.RATIO, where)
        stable = self._let(sheet, self.rules.stable_load, self._critical(worst, axis))
        return sheet.check(f.BUCKLING, max(worst.axial, 0.0), stable, self._of(u.FORCE), where)
