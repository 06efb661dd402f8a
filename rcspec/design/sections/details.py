"""Detailing rules that every kind of concrete member shares."""

from rcspec import units as u
from rcspec.calc.formula import Provision
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule, words
from rcspec.claims.details import CrackControl, DetailLimit
from rcspec.claims.sections import Section
from rcspec.codes.code import Code
from rcspec.codes.terms import Exposure
from rcspec.findings.member import Calculation
from rcspec.mechanics.sections.cracked import crack, steel_stress
from rcspec.model.members import Member
from rcspec.units import Quantity

MINIMUM_STEEL = Rule(
    "minimum_steel",
    "Minimum steel",
    "With too little steel the bars snap as soon as the concrete cracks.",
    "Use larger bars, or more of them.",
    Provision("details.minimum_steel"),
    strength=False,
)
CLEAR_SPACING = Rule(
    "clear_spacing",
    "Room between bars",
    "Concrete must flow between the bars, or it leaves voids around them.",
    "Use fewer, larger bars, a wider section or smaller aggregate.",
    Provision("details.clear_spacing"),
    strength=False,
)
BAR_FIT = Rule(
    "bar_fit",
    "Fit of the bars",
    "The layers of bars, with their cover and the gaps between them, must fit in the depth.",
    "Use fewer layers or smaller bars, or a deeper section.",
    Provision("details.bar_fit"),
    strength=False,
)
CRACK_CONTROL = Rule(
    "crack_control",
    "Crack control",
    "Bars far apart let a few wide cracks form in place of many fine ones.",
    "Set the bars closer: use more of them, and smaller ones if need be.",
    Provision("details.crack_control"),
    strength=False,
)
DEVELOPMENT = Rule(
    "development",
    "Anchorage",
    "A bar with too little length in the concrete pulls out before it takes its load.",
    "Use smaller bars, or give them more length.",
    Provision("details.development"),
    strength=False,
)
COVER = Rule(
    "cover",
    "Cover",
    "Too little concrete over the bars lets them rust and split it off.",
    "Give a larger `cover`, or leave it out to get the code's.",
    Provision("details.cover"),
    strength=False,
)
AGGREGATE = Rule(
    "aggregate",
    "Aggregate size",
    "Stones too large for the forms jam, and leave voids.",
    "Order smaller `aggregate`, or use a thicker section.",
    Provision("details.aggregate"),
    strength=False,
)
DURABILITY = Rule(
    "concrete_strength",
    "Least strength of concrete",
    "Weak concrete is porous: frost, sulphates and salt get in and break it up.",
    "Order stronger concrete.",
    Provision("details.durability"),
    strength=False,
)
BARE_AREA = "spacing, fit and anchorage of steel given as an area"


def cover_of(code: Code, member: Member, exposure: Exposure, diameter: float) -> float:
    """The member's own cover, or else the code's."""
    if member.cover is not None:
        return member.cover
    return code.detailing.cover(exposure, diameter, member.concrete)


def check_cover(
    calc: Calculation,
    code: Code,
    member: Member,
    exposure: Exposure,
    diameter: float,
    where: str = "",
) -> None:
    """Only a cover that the spec gives can fall short."""
    if member.cover is not None:
        needed = code.detailing.as_met(
            code.detailing.cover(exposure, diameter, member.concrete), member.cover
        )
        check = calc.check(COVER, needed, member.cover, u.LENGTH, where)
        calc.evidence.append(DetailLimit(check, needed))


def check_concrete(
    calc: Calculation,
    code: Code,
    member: Member,
    *,
    slab_depth: float | None = None,
    form_width: float | None = None,
) -> None:
    """The aggregate against the sizes given, and the strength against the exposure classes."""
    concrete = member.concrete
    if slab_depth or form_width:
        largest = code.detailing.largest_aggregate(slab_depth, form_width)
        check = calc.check(AGGREGATE, concrete.aggregate, largest, u.LENGTH)
        calc.evidence.append(DetailLimit(check, largest))
    needed = code.detailing.as_met(code.detailing.least_strength(concrete), concrete.strength)
    if concrete.exposure or concrete.strength < needed:
        classes = ", ".join(concrete.exposure)
        check = calc.check(DURABILITY, needed, concrete.strength, u.STRESS, classes)
        calc.evidence.append(DetailLimit(check, needed))
    if concrete.exposure:
        calc.not_checked.append("air, cement type and water-cement ratio for the exposure")


def check_crack_control(
    calc: Calculation,
    code: Code,
    section: Section,
    spacing: float,
    cover: float,
    service_moment: float | None,
    where: str,
) -> None:
    """With no moment, the code's assumed stress stands for the real one."""
    if not section.is_reinforced or service_moment == 0:
        return
    stress = assumed = code.flexure.service_stress(QUIET, section.yield_strength)
    n = code.flexure.modular_ratio(QUIET, section.concrete)
    if service_moment is not None:
        j = crack(QUIET, section, n, n).j
        stress = min(stress, steel_stress(service_moment, section.steel_area, j, section.d))
    widest = code.detailing.crack_spacing(QUIET, stress, cover)
    check = calc.check(CRACK_CONTROL, spacing, max(widest, 0.0), u.LENGTH, where)
    found = assumed, stress, spacing, widest, check
    calc.evidence.append(CrackControl(section, n, service_moment, *found))


def warn_of_depth(calc: Calculation, member: Member, deepest: float) -> None:
    """`deepest` is the effective depth that the cover and the bars allow."""
    if member.d is not None and member.d > deepest + 0.01:
        told = "{} gives d as {}, deeper than the {} that its cover and bars allow"
        warning = words(told, member.id, Quantity(member.d, u.LENGTH), Quantity(deepest, u.LENGTH))
        if warning not in calc.warnings:
            calc.warnings.append(warning)
