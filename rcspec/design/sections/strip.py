"""One layer of bars in a slab, wall, footing, mat or tank, and the checks on it.

Moments, shears, axial forces and steel areas are per unit of width. The sheet works on a strip
one foot or one metre wide, as a textbook does. `verification.sections` confirms every
capacity, limit and value found here.
"""

from functools import cached_property

from rcspec import units as u
from rcspec.calc.formula import Provision, formula
from rcspec.calc.recall import QUIET, given_once, once
from rcspec.calc.sheet import Check, Rule, Sheet
from rcspec.claims.details import DetailLimit
from rcspec.claims.sections import Section, StripLayer
from rcspec.codes.terms import BarUse, Embedded, Exposure
from rcspec.design.context import Context
from rcspec.design.sections import details
from rcspec.design.sections.checks import FLEXURE, SHEAR, check_flexure, check_shear
from rcspec.design.sections.figures import with_stresses
from rcspec.design.selection.spaced_bars import ORDINARY_STEEL
from rcspec.findings.figures import SectionFigure
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import Point
from rcspec.model.bars import NO_BARS, Bars, BarSize, Counted, Spaced
from rcspec.model.members import Footing, Mat, Member, RetainingWall
from rcspec.units import Area, AreaPerWidth, Length, Ratio

SHRINKAGE_STEEL = Rule(
    "shrinkage_steel",
    "Shrinkage steel",
    "Concrete shrinks as it dries; with too little steel the cracks open wide.",
    "Use larger bars, or set them closer.",
    Provision("strip.shrinkage_steel"),
    strength=False,
)
SPACING = Rule(
    "bar_spacing",
    "Spacing of bars",
    "Concrete between bars that are far apart is left to work alone.",
    "Set the bars closer.",
    Provision("strip.spacing"),
    strength=False,
)
_PLAIN = "Leave out `plain`: concrete that spans needs bars."
_TOO_THIN = "Give a greater `{}`: at this depth no ordinary bars carry the moment."
SPACING_FOR: dict[BarUse, Rule] = {
    "one-way": SPACING,
    "two-way": SPACING._replace(clause=Provision("strip.two_way_spacing")),
    "wall": SPACING._replace(clause=Provision("strip.wall_spacing")),
    "shrinkage": SPACING._replace(clause=Provision("strip.shrinkage_spacing")),
}


@formula("d", says="Effective depth")
def outer_depth(h: Length, c_c: Length, d_b: Length) -> Length:
    return h - c_c - d_b / 2


@formula("d", says="Effective depth of the inner layer")
def inner_depth(h: Length, c_c: Length, d_outer: Length, d_b: Length) -> Length:
    return h - c_c - d_outer - d_b / 2


@formula("d", says="Effective depth of bars at the centre")
def centre_depth(h: Length) -> Length:
    return h / 2


@formula("A_s", says="Steel in a strip of width b")
def strip_steel(A_b: Area, b: Length, s: Length) -> Area:
    return A_b * b / s


@formula("a_s_min", says="Least steel")
def least_steel(rho_min: Ratio, h: Length) -> AreaPerWidth:
    return rho_min * h


class SlabStrip:
    """`under` is the crossing layer that lies between these bars and the face, if any.

    `across` is the width that counted bars or a total area share. `upper` bars lie in the top face
    of a member that is cast flat. A member's `cover` and `d` override the code's cover and the
    depth that follows from it.
    """

    def __init__(
        self,
        context: Context,
        member: Member,
        thickness: float,
        bars: Bars,
        exposure: Exposure,
        *,
        under: Bars = NO_BARS,
        centred: bool = False,
        upper: bool = False,
        across: float = u.FOOT,
    ) -> None:
        self.code, self.member, self.thickness, self.bars = context.code, member, thickness, bars
        self.exposure, self.centred, self.across = exposure, centred, across
        self.width = u.METRE if context.building.project.units == "si" else u.FOOT
        self._beneath, self._upper = under.diameter, upper
        self._largest = max(bars.diameter, under.diameter)
        self.cover = details.cover_of(self.code, member, exposure, self._largest)
        self.steel_area = bars.area_in(across) / across
        self._deepest = max(self._depth(QUIET), 0.0)
        self.d = self._deepest if member.d is None else member.d

    @cached_property
    def section(self) -> Section:
        member, area = self.member, self.steel_area * self.width
        strength = member.steel.yield_strength if area or member.given_steel else 0.0
        section = Section(self.width, self.thickness, self.d, area, member.concrete, strength)
        return section._replace(in_footing=True) if isinstance(member, Footing | Mat) else section

    @cached_property
    def _layer(self) -> StripLayer:
        lie = self.across, self.cover, self._beneath, self.centred
        return StripLayer(self.section, self.bars, *lie)

    @property
    def size(self) -> BarSize | None:
        """Of the largest bar; None for no bars or a bare area."""
        if isinstance(self.bars, Counted):
            return max((size for _, size in self.bars.groups), key=lambda s: s.area, default=None)
        return self.bars.size if isinstance(self.bars, Spaced) else None

    @property
    def spacing(self) -> float | None:
        """Counted bars run from cover to cover."""
        if isinstance(self.bars, Counted) and self.bars.count:
            spread = self.across - 2 * self.cover - self.bars.diameter
            return max(spread, 0.0) / (self.bars.count - 1) if self.bars.count > 1 else self.across
        return self.bars.spacing if isinstance(self.bars, Spaced) else None

    @property
    def bar_cover(self) -> float:
        """Clear, from the nearer face to these bars themselves."""
        if self.centred:
            return (self.thickness - self.bars.diameter) / 2
        return self.cover + self._beneath

    @cached_property
    def moment_capacity(self) -> float:
        return self.code.flexure.resistance(QUIET, self.section).moment / self.width

    @cached_property
    def shear_capacity(self) -> float:
        return self.code.shear.one_way(QUIET, self.section).capacity / self.width

    def _depth(self, sheet: Sheet) -> float:
        if self.centred:
            return once(sheet, centre_depth, self.thickness)
        outside = self.thickness, self.cover
        if self._beneath:
            return once(sheet, inner_depth, *outside, self._beneath, self.bars.diameter)
        return once(sheet, outer_depth, *outside, self.bars.diameter)

    def show(self, calc: Calculation) -> None:
        """Write down d and the steel, once. The checks of bending and shear call this."""
        member = self.member
        calc.evidence.append(self._layer)
        details.warn_of_depth(calc, member, self._deepest)
        if member.d is None:
            self._depth(calc)
        else:
            given_once(calc, "d", self.d, u.LENGTH, "Effective depth", f"{member.path}.d")
        if isinstance(self.bars, Spaced):
            once(calc, strip_steel, self.bars.size.area, self.width, self.bars.spacing)
        else:
            given_once(calc, "b", self.width, u.LENGTH, "Width of the strip")
            given_once(calc, "A_s", self.section.steel_area, u.AREA, "Steel in the strip")

    def check_flexure(
        self, calc: Calculation, moment: float, where: str = "", *, rule: Rule = FLEXURE
    ) -> Check:
        """`moment` is a magnitude that stretches these bars."""
        self.show(calc)
        if moment > self.moment_capacity:
            rule = rule._replace(remedy=self._remedy(moment, where) or rule.remedy)
        return check_flexure(calc, self.code, self.section, moment, where, rule=rule, strip=True)

    def _remedy(self, moment: float, where: str) -> str:
        """Empty where more bars would do."""
        if not self.section.is_reinforced:
            return _PLAIN if self.member.plain else ""
        area = max(ORDINARY_STEEL * self.thickness, self.steel_area) * self.width
        most = self.code.flexure.resistance(QUIET, self.section._replace(steel_area=area)).moment
        key = "thickness"
        if isinstance(self.member, RetainingWall):
            key = "stem" if "stem" in where else "base_thickness"
        return _TOO_THIN.format(key) if most < moment * self.width else ""

    def check_shear(
        self,
        calc: Calculation,
        shear: float,
        where: str = "",
        *,
        axial: float = 0.0,
        rule: Rule = SHEAR,
    ) -> Check:
        """`axial` is positive in compression."""
        self.show(calc)
        terms = self.code, self.section, shear, where
        return check_shear(calc, *terms, axial=axial, rule=rule, strip=True)[0]

    def check_minimum(
        self,
        calc: Calculation,
        where: str = "",
        *,
        rule: Rule = details.MINIMUM_STEEL,
        ratio: float | None = None,
        also: float = 0.0,
    ) -> Check:
        """The least steel, as a `ratio` of the gross area: that of a slab if none is given.

        `also` is the steel that runs the same way in the other face, where that counts.
        """
        if ratio is None:
            ratio = self.code.detailing.shrinkage_ratio(self.section.yield_strength)
        needed = once(calc, least_steel, ratio, self.thickness)
        check = calc.check(rule, needed, self.steel_area + also, u.AREA_PER_WIDTH, where)
        calc.evidence.append(DetailLimit(check, ratio, self._layer, also))
        return check

    def check_shrinkage(self, calc: Calculation, where: str = "", *, also: float = 0.0) -> Check:
        return self.check_minimum(calc, where, rule=SHRINKAGE_STEEL, also=also)

    def check_spacing(
        self,
        calc: Calculation,
        use: BarUse,
        where: str = "",
        *,
        widest: float | None = None,
        rule: Rule | None = None,
    ) -> None:
        """The widest and the closest spacing, and the cover if the spec gives it.

        `widest` and its `rule` replace the code's for that use.
        """
        if not self.steel_area:
            return
        detailing, spacing, diameter = self.code.detailing, self.spacing, self.bars.diameter
        details.check_cover(calc, self.code, self.member, self.exposure, self._largest, where)
        if self.centred and self.bar_cover < self.cover:
            check = calc.check(details.COVER, self.cover, self.bar_cover, u.LENGTH, where)
            calc.evidence.append(DetailLimit(check, self.cover, self._layer))
        if spacing is None:
            calc.not_checked.append(details.BARE_AREA)
            return
        widest = widest or detailing.widest_spacing(use, self.thickness)
        gap = detailing.clear_spacing(diameter, self.member.concrete)
        apart = calc.check(rule or SPACING_FOR[use], spacing, widest, u.LENGTH, where)
        clear = calc.check(details.CLEAR_SPACING, gap, spacing - diameter, u.LENGTH, where)
        calc.evidence += (
            DetailLimit(apart, widest, self._layer),
            DetailLimit(clear, gap, self._layer),
        )

    def check_crack_control(
        self, calc: Calculation, service_moment: float | None = None, where: str = ""
    ) -> None:
        """For one-way slabs. With no moment, the code's assumed stress stands for the real one."""
        if self.spacing is not None:
            moment = None if service_moment is None else service_moment * self.width
            lie = self.spacing, self.bar_cover
            details.check_crack_control(calc, self.code, self.section, *lie, moment, where)

    def embedded(self, *, top: bool = False) -> Embedded | None:
        """For `code.detailing.development`, `hook` and `lap`; None where no bar size is known."""
        size, spacing, member = self.size, self.spacing, self.member
        if size is None or spacing is None:
            return None
        spacing, cover = max(spacing, size.diameter), max(self.bar_cover, 0.0)
        top = top or (
            self._upper
            and self.thickness - cover - size.diameter > self.code.detailing.top_bar_depth
        )
        return Embedded(size, member.concrete, member.steel, cover, spacing, top)

    def development(self) -> float:
        bar = self.embedded()
        return self.code.detailing.development(QUIET, bar) if bar else 0.0

    def lap(self, *, top: bool = False) -> float:
        """For a `BarRun`. `top` is for a wall's horizontal bars, which lie over deep concrete."""
        bar = self.embedded(top=top)
        return self.code.detailing.lap(QUIET, bar) if bar else 0.0

    def figure(
        self, title: str, key: str, moment: float, *, hogging: bool = False
    ) -> SectionFigure:
        """`key` names these bars in the member."""
        level = self.thickness - self.d if hogging else self.d
        count = max(round(self.width / (self.spacing or self.width)), 1) if self.steel_area else 0
        places = (self.width * ((index + 0.5) / count - 0.5) for index in range(count))
        bars = tuple((Point(x, level), self.bars.diameter) for x in places)
        labels = ((level, key),) if count else ()
        outline = SectionFigure(title, self.width, self.thickness, bars, labels, hogging=hogging)
        return with_stresses(outline, self.code, self.section, moment * self.width)
