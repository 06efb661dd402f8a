"""The parts of a strip footing, or of a retaining wall's base, that project past the wall."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.formula import Provision, formula
from rcspec.calc.sheet import words
from rcspec.claims.walls import BaseAnchorage
from rcspec.codes.code import Code
from rcspec.design.context import Context
from rcspec.design.foundations.base_slab import ANCHORAGE, LEAST_DEPTH
from rcspec.design.sections import details
from rcspec.design.sections.checks import governing, record_flexure, record_shear
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.detailing.strip_footing import counted
from rcspec.findings.member import Calculation
from rcspec.forces.strip_footing import BaseLoads
from rcspec.mechanics.strip_base import ProjectionForces, projection_forces
from rcspec.model.bars import Bars, Counted, Spaced
from rcspec.model.members import Member

_HOOKED = details.DEVELOPMENT._replace(
    remedy="Give a larger `base_thickness`, or use smaller bars."
)


@formula("q_n", says="Net pressure, without what lies on the footing")
def net_pressure(P: u.LineLoad, B: u.Length, q_o: u.Pressure) -> u.Pressure:
    return P / B - q_o


@formula("M", says="Moment at the critical section", clause=Provision("footing.projection_moment"))
def projection_moment(q_n: u.Pressure, c: u.Length) -> u.MomentPerWidth:
    return q_n * c**2 / 2


def base_strip(
    context: Context, member: Member, thickness: float, bars: Bars, name: str = ""
) -> SlabStrip:
    """A heel has its bars at the top."""
    heel = name == "heel"
    return SlabStrip(context, member, thickness, bars, "weather" if heel else "ground", upper=heel)


class FootingProjection(NamedTuple):
    """With no bars it is plain concrete. So is the face that has none, if that is stretched."""

    context: Context
    member: Member
    thickness: float
    cases: Sequence[BaseLoads]
    sides: tuple[int, ...]
    anchorage: float  # the concrete that its bars have on the shorter side of the wall's face
    name: str = ""  # where its checks are

    def strip(self, bars: Bars) -> SlabStrip:
        return base_strip(self.context, self.member, self.thickness, bars, self.name)

    def check_strength(self, calc: Calculation, bars: Bars) -> ProjectionForces:
        strip = self.strip(bars)
        if not strip.steel_area:
            return self._check_plain(calc)
        forces = projection_forces(self.cases, self.sides, strip.d)
        moment, reverse = self._moments(forces)
        self._show_moment(calc, moment)
        strip.check_flexure(calc, moment, self.name)
        calc.given("V", forces.shear, u.LINE_LOAD, "Shear at d, or at the face if it bends down")
        strip.check_shear(calc, forces.shear, self.name)
        if reverse > 0:
            plain = self.context.code.compression.plain
            where = ", ".join(filter(None, [self.name, "face with no bars"]))
            calc.given("M", reverse, u.MOMENT_PER_WIDTH, "Bending it the other way")
            depth = plain.counted_thickness(calc, self.thickness)
            plain.bending(calc, self.member.concrete, depth, reverse, where)
        return forces

    def check_service(self, calc: Calculation, bars: Bars) -> None:
        strip, plain = self.strip(bars), self.context.code.compression.plain
        if not strip.steel_area:
            plain.footing_thickness(calc, self.thickness)
            return
        strip.check_minimum(calc, self.name)
        strip.check_spacing(calc, "one-way", self.name)
        as_plain = calc.scratch()
        self._check_plain(as_plain)
        plain.footing_thickness(as_plain, self.thickness)
        if as_plain.passes:
            why = "It would pass as plain concrete, at {} of its strength."
            calc.inapplicable(details.DEVELOPMENT, words(why, f"{as_plain.strength_ratio:.0%}"))
        else:
            calc.check(
                LEAST_DEPTH,
                self.context.code.detailing.least_footing_depth,
                strip.d,
                u.LENGTH,
                self.name,
            )
            self._check_anchorage(calc, strip)

    def is_hooked(self, bars: Bars) -> bool:
        calc = self.context.calc()
        self.check_service(calc, bars)
        return any(claim.hooked for claim in calc.claims(BaseAnchorage))

    def _moments(self, forces: ProjectionForces) -> tuple[float, float]:
        """The one that stretches the bars, and the other."""
        rising, hanging, _ = forces
        return (hanging, rising) if self.name == "heel" else (rising, hanging)

    def _show_moment(self, calc: Calculation, moment: float) -> None:
        """With its formula, where it comes of an even pressure."""
        for case in (
            case for case in self.cases if moment and not (case.moment or sum(case.faces))
        ):
            terms = case.force, case.width, case.lying[0].at_low
            reach = case.width / 2 - case.faces[1]
            if math.isclose(projection_moment(net_pressure(*terms), reach), moment):
                calc.given("P", case.force, u.LINE_LOAD, f"On the soil, under {case.name}")
                calc.let(projection_moment, calc.let(net_pressure, *terms), reach)
                return
        says = "Moment of the net pressure, at the critical section"
        calc.given("M", moment, u.MOMENT_PER_WIDTH, says)

    def _check_plain(self, calc: Calculation) -> ProjectionForces:
        plain, concrete = self.context.code.compression.plain, self.member.concrete
        depth = plain.counted_thickness(calc, self.thickness)
        forces = projection_forces(self.cases, self.sides, depth)
        self._show_moment(calc, moment := max(forces.rising, forces.hanging))
        plain.bending(calc, concrete, depth, moment, self.name)
        plain.shear(calc, concrete, depth, forces.shear, self.name)
        return forces

    def _check_anchorage(self, calc: Calculation, strip: SlabStrip) -> None:
        if (bar := strip.embedded()) is None:
            return
        code, diameter, quiet = self.context.code, bar.size.diameter, calc.scratch()
        moment = self._moments(projection_forces(self.cases, self.sides, strip.d))[0]
        used = strip.check_flexure(quiet, moment).ratio
        cover = details.cover_of(code, self.member, "ground", diameter)
        room = max(self.anchorage - cover, 0.0)
        straight = code.detailing.shortest_anchorage(diameter, hooked=False)
        if (
            hooked := code.detailing.eased_length(
                code.detailing.development(quiet, bar), used, straight
            )
            > room
        ):
            calc.note("Straight bars have too little room, so they end in hooks.")
            length = code.detailing.hook(calc, bar, well_covered=True)
            used = code.detailing.hook_share(used)
        else:
            length = code.detailing.development(calc, bar)
        needed = calc.let(
            code.detailing.eased_length,
            length,
            used,
            code.detailing.shortest_anchorage(diameter, hooked=hooked),
        )
        check = calc.check(ANCHORAGE, needed, room, u.LENGTH, self.name)
        calc.evidence.append(BaseAnchorage(check, diameter, length, used, hooked, cover))


def choose_transverse(routes: Sequence[FootingProjection]) -> Spaced:
    def trial(projection: FootingProjection, calc: Calculation, bars: Spaced) -> None:
        projection.check_strength(calc, bars)
        projection.check_service(calc, bars)

    return select_spaced(routes, trial, thickness=routes[0].thickness).bars


def record_section(calc: Calculation, code: Code, where: str) -> None:
    calc.heading(f"The {where or 'section'} under these forces")
    record_flexure(calc, code, governing(calc, "flexure", where))
    record_shear(calc, code, governing(calc, "shear", where))


def check_hooked_into(
    calc: Calculation, strip: SlabStrip, base: Member, thickness: float, used: float, where: str
) -> None:
    """A wall's bars in its base. `used` is the part of their strength that they must develop."""
    if (bar := strip.embedded()) is None:
        return
    code, diameter = strip.code, bar.size.diameter
    needed = length = code.detailing.hook(
        calc, bar._replace(concrete=base.concrete), well_covered=True
    )
    if (used := code.detailing.hook_share(used)) < 1:
        needed = calc.let(
            code.detailing.eased_length,
            length,
            used,
            code.detailing.shortest_anchorage(diameter, hooked=True),
        )
    cover = details.cover_of(code, base, "ground", diameter)
    check = calc.check(_HOOKED, needed, max(thickness - cover, 0.0), u.LENGTH, where)
    calc.evidence.append(BaseAnchorage(check, diameter, length, used, True, cover))


class Longitudinal(NamedTuple):
    """The bars along a base."""

    context: Context
    member: Member
    thickness: float
    width: float

    def strip(self, bars: Bars) -> SlabStrip:
        return SlabStrip(
            self.context, self.member, self.thickness, bars, "ground", across=self.width
        )

    def check(self, calc: Calculation, bars: Bars) -> None:
        strip = self.strip(bars)
        strip.check_shrinkage(calc, "distribution")
        strip.check_spacing(calc, "shrinkage", "distribution")


def choose_longitudinal(routes: Sequence[Longitudinal]) -> Counted:
    def trial(route: Longitudinal, calc: Calculation, bars: Spaced) -> None:
        route.check(calc, counted(bars, route.width))

    return counted(
        select_spaced(routes, trial, thickness=routes[0].thickness).bars, routes[0].width
    )
