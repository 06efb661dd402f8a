"""A strip footing as a beam on the soil. Its one layer of bars serves for sagging and hogging."""

from collections.abc import Sequence
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Check, Rule
from rcspec.claims.sections import Section
from rcspec.codes.code import Code
from rcspec.design.context import Context
from rcspec.design.foundations.projections import base_strip
from rcspec.design.sections.checks import check_flexure, check_shear
from rcspec.findings.member import Calculation
from rcspec.forces.strip_footing import LongitudinalForces
from rcspec.loads.combinations import envelope
from rcspec.model.members import StripFooting

BENDING = Rule(
    "flexure_along",
    "Bending along its length",
    "The soil bends a footing up between the piers that stand on it.",
    "Use more `distribution` bars, or a greater `thickness`.",
)
SHEAR = Rule(
    "shear_along",
    "Shear along its length",
    "A sloping crack opens in the footing beside a pier.",
    "Give it a greater `thickness`.",
)
# Where the tributary route needs no bending along it, this part of the cracking moment is ignored,
# and the rest is redistributed.
_UNCRACKED, _REDISTRIBUTED = 2 / 3, 0.9


@formula("d", says="Depth of the bars along it, which lie on those across it")
def lengthwise_depth(d_across: u.Length, d_b1: u.Length, d_b2: u.Length) -> u.Length:
    return d_across - (d_b1 + d_b2) / 2


@formula("d", says="Their height above the underside")
def hogging_depth(h: u.Length, d_sag: u.Length) -> u.Length:
    return h - d_sag


class LengthwiseDemand(NamedTuple):
    where: str
    sagging: float
    hogging: float
    shear: float
    share: float  # of the model's moments, that the bars must carry


def demand(
    calc: Calculation,
    code: Code,
    footing: StripFooting,
    forces: LongitudinalForces,
    *,
    needed: bool,
) -> LengthwiseDemand | None:
    """None where the footing stays uncracked and equilibrium does not need it to bend."""
    if not needed:
        whole = Section(footing.width, footing.thickness, 0.0, 0.0, footing.concrete, 0.0)
        service = max(envelope(calc.service, moment).magnitude for moment in forces.moments)
        if service <= _UNCRACKED * code.flexure.uncracked(QUIET, whole).moment:
            return None
    moments = [envelope(calc.combinations, moment) for moment in forces.moments]
    return LengthwiseDemand(
        f"under {forces.wall}",
        max(0.0, *(moment.maximum for moment in moments)),
        max(0.0, *(-moment.minimum for moment in moments)),
        max((envelope(calc.combinations, v).magnitude for v in forces.shears), default=0.0),
        _REDISTRIBUTED if not (needed or footing.plain) else 1.0,
    )


def _section(calc: Calculation, context: Context, built: StripFooting) -> Section:
    across, along = built.bars["bottom"], built.bars["distribution"]
    outer = base_strip(context, built, built.thickness, across).d
    d = max(calc.let(lengthwise_depth, outer, across.diameter, along.diameter), 0.0)
    steel = along.area_in(built.width)
    strength = built.steel.yield_strength if steel else 0.0
    return Section(built.width, built.thickness, d, steel, built.concrete, strength)


def check_moments(
    calc: Calculation, context: Context, built: StripFooting, demands: Sequence[LengthwiseDemand]
) -> None:
    """Each face takes the stronger of its bars and its plain concrete."""
    if not demands:
        return
    code, section = context.code, _section(calc, context, built)
    for face in ("sagging", "hogging"):
        worst = max(demands, key=lambda each: round(each.share * getattr(each, face), 3))
        moment, where = getattr(worst, face), f"{worst.where}, {face}"
        calc.given("M", moment, u.MOMENT, f"Greatest {face} moment, on the whole width")
        if worst.share < 1:
            calc.given("M", worst.share * moment, u.MOMENT, "With a tenth redistributed")
        if face == "hogging":
            section = section._replace(d=calc.let(hogging_depth, built.thickness, section.d))
        plain = _as_plain(calc.scratch(), code, built, moment, where)
        bars = code.flexure.resistance(QUIET, section).moment if section.is_reinforced else 0.0
        if worst.share * moment < plain.ratio * bars:
            check_flexure(calc, code, section, worst.share * moment, where, rule=BENDING)
        else:
            _rename(calc, _as_plain(calc, code, built, moment, where), BENDING)


def check_shear_along(
    calc: Calculation, context: Context, built: StripFooting, demands: Sequence[LengthwiseDemand]
) -> None:
    worst, plain = (
        max(demands, key=lambda each: round(each.shear, 3)),
        context.code.compression.plain,
    )
    if not worst.shear:
        return
    section, where = _section(calc.scratch(), context, built), f"{worst.where}, beside a pier"
    calc.given("V", worst.shear, u.FORCE, "Shear at d from the jamb, on the whole width")
    if section.is_reinforced:
        check_shear(calc, context.code, section, worst.shear, where, rule=SHEAR)
    else:
        depth = plain.counted_thickness(calc, built.thickness)
        check = plain.shear(calc, built.concrete, depth, worst.shear / built.width, where)
        _rename(calc, check, SHEAR)


def _as_plain(
    calc: Calculation, code: Code, built: StripFooting, moment: float, where: str
) -> Check:
    depth = code.compression.plain.counted_thickness(calc, built.thickness)
    return code.compression.plain.bending(calc, built.concrete, depth, moment / built.width, where)


def _rename(calc: Calculation, check: Check, rule: Rule) -> None:
    """The last check on the sheet, so that it is not taken for one across the footing."""
    calc.checks[-1] = check._replace(rule=rule._replace(clause=check.rule.clause))
    if calc.lines and calc.lines[-1] is check:
        calc.lines[-1] = calc.checks[-1]
