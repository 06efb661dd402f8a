"""Deflection under service loads, immediate and long-term. All dead load is sustained."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from rcspec import units as u
from rcspec.calc.expression import greatest
from rcspec.calc.formula import Provision, formula
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule
from rcspec.claims.sections import DeadAndTotal, Deflection, Section
from rcspec.codes.code import Code
from rcspec.codes.terms import Restraint
from rcspec.design.governing import show_worst
from rcspec.findings.member import Calculation
from rcspec.forces.beam import SpanForces
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.loads.cases import LIVE
from rcspec.loads.combinations import permanent_loads
from rcspec.mechanics.sections.cracked import cracked_inertia
from rcspec.units import Dimension, Distance, Inertia, Length, Ratio, Stress

LIVE_DEFLECTION = Rule(
    "deflection",
    "Deflection under live load",
    "A member that gives too much under load feels springy, and a roof that does holds water.",
    "Use a deeper section or a shorter span.",
    Provision("deflection.limits"),
    strength=False,
    sag=True,
)
LONG_TERM_DEFLECTION = Rule(
    "long_term_deflection",
    "Long-term deflection",
    "Concrete goes on sagging for years under lasting load, and cracks what is built on it.",
    "Use a deeper section, a shorter span or more steel.",
    Provision("deflection.limits"),
    strength=False,
    sag=True,
)
_HELD_ENDS: tuple[Restraint, ...] = ("simple", "one end", "both ends")
DEAD_ALONE = (permanent_loads("D"),)
RIGID = DeadAndTotal(0.0, 0.0)
SAG = Dimension("deflection times stiffness", 1, 3)
Sag = Annotated[float, SAG]


class Sagging(NamedTuple):
    """A span, overhang or panel. For a strip, moments and sags are per unit of width."""

    section: Section  # at mid-span, or at the root of an overhang
    length: float
    moments: DeadAndTotal  # at that section
    sags: DeadAndTotal  # deflection times EI
    where: str = ""
    segment: tuple[ContinuousBeam, int] | None = None
    supports: DeadAndTotal = RIGID  # what the deflection of its supports adds


@formula("Delta", says="Immediate deflection (K = Δ·EI)")
def immediate(K: Sag, E_c: Stress, I_e: Inertia) -> Length:
    return K / (E_c * I_e)


@formula("Delta", says="With the deflection of its supports")
def on_supports(Delta_0: Length, Delta_s: Length) -> Length:
    return Delta_0 + Delta_s


@formula("Delta_L", says="Deflection from live load and snow")
def from_live_load(Delta: Length, Delta_D: Length) -> Length:
    return greatest(Delta - Delta_D, 0)


@formula("Delta_LT", says="Long-term deflection: creep and live load")
def long_term(lam_Delta: Ratio, Delta_D: Length, Delta_L: Length) -> Length:
    return lam_Delta * Delta_D + Delta_L


@formula("Delta_max", says="Deflection allowed", clause=Provision("deflection.limits"))
def deflection_limit(l: Distance, C: Ratio) -> Length:
    return l / C


_UNDER_DEAD = "The same under dead load alone"
_DEAD_SAG = immediate.named("Delta_D", _UNDER_DEAD)


def check_deflection(
    calc: Calculation,
    code: Code,
    places: Sequence[Sagging],
    *,
    roof: bool,
    fragile: bool,
    strip: bool = False,
) -> None:
    """Check each place, print the worst, and record the largest as the value `deflection`."""
    divisors = code.stiffness.span_divisors(roof=roof, fragile=fragile)
    found = show_worst(
        calc, places, lambda sheet, place: _check(sheet, code, place, divisors, strip)
    )
    if found:
        calc.value("deflection", max(found), u.LENGTH)


def sagging_places(
    calc: Calculation,
    analysis: SpanForces,
    bottom: Section,
    top: Section,
    name: str = "",
) -> list[Sagging]:
    """One for each of the line's segments. `bottom` and `top` have those bars in tension."""
    places = []
    for index, (along, overhang) in enumerate(analysis.line.segments):
        peak = analysis.hogging if overhang else analysis.sagging
        loads = DEAD_ALONE, calc.service
        moments = DeadAndTotal(*(peak(load, along).value for load in loads))
        sags = DeadAndTotal(*(analysis.deflection(load, index).value for load in loads))
        where = ", ".join(filter(None, [name, segment_name(analysis.line, index)]))
        section = top if overhang else bottom
        places.append(Sagging(section, along.length, moments, sags, where, (analysis.line, index)))
    return places


def with_supports(
    calc: Calculation, dead: float, total: float, supports: DeadAndTotal
) -> tuple[float, float]:
    if supports == RIGID:
        return dead, total
    total = calc.let(on_supports, total, supports.total)
    return calc.let(on_supports.named("Delta_D", _UNDER_DEAD), dead, supports.dead), total


def stiffness_ratio(code: Code, section: Section, moment: float) -> float:
    """Ie/Ig under a service moment."""
    whole = code.flexure.uncracked(QUIET, section)
    if moment <= code.stiffness.onset * whole.moment or not section.is_reinforced:
        return 1.0
    cracked = cracked_inertia(QUIET, section, code.flexure.modular_ratio(QUIET, section.concrete))
    inertia = code.stiffness.effective_inertia(whole.moment, moment, whole.inertia, cracked)
    return float(inertia / whole.inertia)


def segment_name(line: ContinuousBeam, index: int) -> str:
    segments = line.segments
    if len(segments) == 1:
        return ""
    if segments[index].overhang:
        return "overhang at the end" if index else "overhang at the start"
    return f"span {index + 1 - segments[0].overhang}"


def is_roof(line: ContinuousBeam) -> bool:
    """Whether nothing but dead load, snow and roof live load lies on it."""
    return not line.movable and not any(
        load.first[LIVE.maximum] or load.last[LIVE.maximum] for load in line.loads
    )


def _check(
    calc: Calculation, code: Code, place: Sagging, divisors: tuple[float, float], strip: bool
) -> float:
    section = place.section
    per = section.width if strip else 1.0
    modulus = code.stiffness.modulus(calc, section.concrete)
    n = code.flexure.modular_ratio(QUIET, section.concrete)
    whole = code.flexure.uncracked(calc, section)
    dead_moment, moment = (moment * per for moment in place.moments)
    inertia = dead_inertia = whole.inertia
    if moment <= code.stiffness.onset * whole.moment:
        calc.note("The service moment does not crack the section, so it keeps its stiffness.")
    else:
        cracked = cracked_inertia(calc, section, n) if section.is_reinforced else 0.0
        inertia = calc.let(
            code.stiffness.effective_inertia, whole.moment, moment, whole.inertia, cracked
        )
        if dead_moment > code.stiffness.onset * whole.moment:
            dead_inertia = calc.let(
                code.stiffness.effective_inertia.named("I_e_D", _UNDER_DEAD),
                whole.moment,
                dead_moment,
                whole.inertia,
                cracked,
            )
    total = calc.let(immediate, place.sags.total * per, modulus, inertia)
    dead = calc.let(_DEAD_SAG, place.sags.dead * per, modulus, dead_inertia)
    dead, total = with_supports(calc, dead, total, place.supports)
    live = calc.let(from_live_load, total, dead)
    creep = calc.let(code.stiffness.creep_multiplier, _compression_ratio(section))
    later = calc.let(long_term, creep, dead, live)
    first, second = (
        calc.check(
            rule, sag, calc.let(deflection_limit, place.length, divisor), u.LENGTH, place.where
        )
        for rule, sag, divisor in zip(
            (LIVE_DEFLECTION, LONG_TERM_DEFLECTION), (live, later), divisors, strict=True
        )
    )
    if place.segment:
        terms = place.length, _restraint(*place.segment), section.yield_strength
        code.detailing.tabled_depth(calc, *terms, slab=strip)
    found = modulus, n, whole.rupture, creep, (first, second), place.segment
    limits = place.length, divisors, place.supports, code.stiffness.onset, code.stiffness.averages
    calc.evidence.append(Deflection(section, per, place.moments, place.sags, *found, *limits))
    return total


def _restraint(line: ContinuousBeam, index: int) -> Restraint:
    along, overhang = line.segments[index]
    if overhang:
        return "cantilever"
    outer = line.supports[0].at, line.supports[-1].at
    held = (fixed or end != at for fixed, end, at in zip(line.fixed, along, outer, strict=True))
    return _HELD_ENDS[sum(held)]


def _compression_ratio(section: Section) -> float:
    if not (section.compression_area and section.d):
        return 0.0
    width = section.width if section.hogging else max(section.width, section.flange_width)
    return section.compression_area / (width * section.d)
