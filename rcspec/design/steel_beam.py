"""Rolled steel beams and lintels, under service loads whatever the code for concrete."""

import math
from functools import partial

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule, words
from rcspec.claims.beams import SegmentSag, SteelBending, SteelSeat, SteelUplift
from rcspec.codes.aisc import beams
from rcspec.design.connections.joints import check_bearing
from rcspec.design.context import Context, Design
from rcspec.design.governing import show_worst
from rcspec.design.sections.deflection import (
    LIVE_DEFLECTION,
    Sag,
    deflection_limit,
    from_live_load,
    segment_name,
    with_supports,
)
from rcspec.design.spanning import (
    record_peaks,
    show_peak,
    span_figure,
    support_name,
    why_routes_differ,
)
from rcspec.design.support_sag import model_sags, own_sags, secant
from rcspec.findings.member import Calculation
from rcspec.forces.beam import BeamForces, ModelForces, SpanForces, not_given
from rcspec.forces.member_loads import Support, cases_in
from rcspec.geometry.plan import Interval
from rcspec.loads.cases import CaseValues
from rcspec.loads.combinations import Combination, envelope
from rcspec.loads.lateral_rows import overturning_combinations
from rcspec.model.materials import STEEL_MODULUS, Concrete, SteelShape
from rcspec.model.members import SteelBeam, VerticalMember
from rcspec.model.source import refusal
from rcspec.units import Force, Inertia, Length, Moment, Ratio, SectionModulus, Stress

FLEXURE = Rule(
    "flexure",
    "Bending",
    "A steel beam yields in bending, or sooner buckles sideways if nothing holds it.",
    "Use a heavier `shape`, or hold its flanges sideways and say `braced: true`.",
    beams.BENDING_CLAUSE,
)
UPLIFT = FLEXURE._replace(
    key="flexure_lateral", title="Bending under uplift", remedy="Use a heavier `shape`."
)
SHEAR = Rule(
    "shear", "Shear", "The web yields near a support.", "Use a heavier `shape`.", beams.SHEAR_CLAUSE
)
WEB = Rule(
    "web_crippling",
    "Web over a support",
    "A thin web can crush or fold over a short bearing.",
    "Use a heavier `shape`, or a longer `bearing` where the support has room.",
    beams.WEB_CLAUSE,
)
LIVE_SAG = LIVE_DEFLECTION._replace(
    remedy="Use a deeper `shape`, or a shorter span.", clause=beams.DEFLECTION_CLAUSE
)
TOTAL_SAG = LIVE_SAG._replace(
    key="total_deflection",
    title="Deflection under all load",
    guards="A beam that sags cracks what is built on it, and jams what is under it.",
)
_LONGEST_FREE_ANGLE = 30  # widths of its horizontal leg, within which it yields before it buckles
_SLIGHT = 0.06  # of the yield strength: a tenth of the allowable stress
_LIMIT = deflection_limit.named(clause=beams.DEFLECTION_CLAUSE)


@formula("M_allow", says="Allowable moment")
def allowable_moment(F_b: Stress, S_x: SectionModulus) -> Moment:
    return F_b * S_x


@formula("V_allow", says="Allowable shear")
def allowable_shear(F_v: Stress, d: Length, t_w: Length) -> Force:
    return F_v * d * t_w


@formula("Delta", says="Deflection; K is Δ·EI from the analysis")
def sag(c_free: Ratio, K: Sag, E: Stress, I_x: Inertia) -> Length:
    return c_free * K / (E * I_x)


_DEAD_SAG = sag.named("Delta_D", "The same under dead load alone")


class SteelBeamDesign(Design[SteelBeam, BeamForces]):
    def __init__(self, member: SteelBeam, forces: BeamForces, context: Context) -> None:
        super().__init__(member, forces, context)
        if forces.line is None and not (member.braced or member.given_length):
            remedy = "give its `length` between braces, or say `braced: true`"
            raise refusal(member.source, f"{member.id} has no span to judge buckling by; {remedy}")
        self._segments = range(len(forces.line.segments) if forces.line else 1)

    def check_strength(self, calc: Calculation, built: SteelBeam) -> None:
        peaks, shape = self.forces.peaks(calc.service), built.shape
        record_peaks(calc, self.forces, peaks)
        calc.heading("Bending and shear")
        calc.note("Steel is checked by allowable stress, under service loads.")
        calc.value("M_allow", min(show_worst(calc, self._segments, self._check_flexure)), u.MOMENT)
        shear = show_peak(calc, built, "V", peaks.shear, "Largest shear")
        stress = beams.allowable_shear_stress(calc, shape)
        capacity = calc.let(allowable_shear, stress, shape.depth, shape.web_thickness)
        rule = SHEAR._replace(clause="AISC 360 G4, G5") if shape.is_hollow else SHEAR
        calc.check(rule, shear, capacity, u.FORCE)
        if spans := self.forces.spans:
            self._check_bearings(calc, spans)
        if spans and self.building.basis.wind:
            self._check_uplift(calc, spans)

    def check_service(self, calc: Calculation, built: SteelBeam) -> None:
        if (spans := self.forces.spans) is None:
            return
        places = own_sags(calc, spans)
        if model := self.forces.model:
            places = model_sags(calc, self.context, model.sag(self.context.cracked_for_sag))
            _list_unchecked(calc, model, built.shape)
        calc.heading("Deflection")
        found = show_worst(calc, places, partial(self._check_deflection, spans))
        calc.value("deflection", max(found), u.LENGTH)

    def elastic_values(self, calc: Calculation, built: SteelBeam) -> None:
        record_peaks(calc, self.forces, self.forces.peaks(calc.service))
        self.check_service(calc, built)

    def why_routes_differ(self, key: str) -> str:
        return why_routes_differ(self.forces, key)

    def narrate(self, calc: Calculation, built: SteelBeam) -> None:
        forces, shape = self.forces, built.shape
        calc.not_checked += not_given(forces.given)
        if forces.given and self.code.info.method == "strength design":
            told = "{} has its factored forces set against allowable stresses, which is safe"
            calc.warnings.append(words(told, built.id))
        calc.not_checked.append("connections of steel beams, and their webs under point loads")
        if shape.family == "C":
            calc.not_checked.append("torsion of channels, whose shear centre is outside the web")
        if built.braced and forces.peaks(calc.service).hogging.value and not shape.is_hollow:
            calc.not_checked.append("buckling of the bottom flange where a braced beam hogs")
        if any(forces.torque):
            calc.not_checked.append("torsion of steel beams")
            calc.warnings.append(words("{} is in torsion, which is not checked", built.id))
        if spans := forces.spans:
            moment = calc.values["M_allow"].value
            shears = [(Interval(0.0, spans.line.length), calc.worst_checks["shear"].capacity)]
            calc.figures.append(span_figure(spans, calc.service, (moment, moment), shears))

    def _check_flexure(self, calc: Calculation, index: int) -> float:
        """An overhang buckles like a span twice as long."""
        spans, beam = self.forces.spans, self.member
        if spans is None:
            sagging, hogging, _ = self.forces.peaks(calc.service)
            free, where = beam.given_length or 0.0, ""
        else:
            along, overhang = spans.line.segments[index]
            sagging = spans.sagging(calc.service, along)
            hogging = spans.hogging(calc.service, along)
            free, where = along.length * (2 if overhang else 1), segment_name(spans.line, index)
        peak = max(sagging, hogging, key=lambda peak: peak.value)
        moment = show_peak(calc, beam, "M", peak, "Largest moment")
        free = 0.0 if beam.braced else free * secant(beam)
        stress = beams.bending_stress(calc, beam.shape, free)
        capacity = calc.let(allowable_moment, stress, beam.shape.section_modulus)
        if beam.shape.is_angle and free > _LONGEST_FREE_ANGLE * beam.shape.flange_width:
            calc.not_checked.append("lateral-torsional buckling of long angles that are free")
        rule = FLEXURE._replace(clause=beams.HOLLOW_CLAUSE) if beam.shape.is_hollow else FLEXURE
        check = calc.check(rule, moment, capacity, u.MOMENT, where)
        calc.evidence.append(SteelBending(index, free, stress, check))
        return capacity

    def _check_uplift(self, calc: Calculation, spans: SpanForces) -> None:
        """A deck braces only the top flange, and wind that lifts a span compresses the other."""
        light = overturning_combinations(self.building.basis, cases_in(self.context.carried))
        lifting = [each.with_live(calc.live) for each in light]
        for index, (along, overhang) in enumerate(spans.line.segments if lifting else ()):
            peak = spans.hogging(lifting, along)
            if peak.value > spans.hogging(calc.service, along).value + 1.0:
                calc.heading("Uplift")
                moment = show_peak(calc, self.member, "M", peak, "Largest hogging moment")
                free, shape = along.length * (1 + overhang) * secant(self.member), self.member.shape
                stress = beams.bending_stress(calc, shape, free)
                capacity = calc.let(allowable_moment, stress, shape.section_modulus)
                check = calc.check(
                    UPLIFT, moment, capacity, u.MOMENT, segment_name(spans.line, index)
                )
                calc.evidence.append(SteelUplift(index, free, check))

    def _check_deflection(self, spans: SpanForces, calc: Calculation, place: SegmentSag) -> float:
        beam, where = self.member, segment_name(spans.line, place.segment)
        free = beams.extra_sag(beam.shape, braced=beam.braced) * secant(beam)
        total = calc.let(sag, free, place.sags.total, STEEL_MODULUS, beam.shape.inertia)
        dead = calc.let(_DEAD_SAG, free, place.sags.dead, STEEL_MODULUS, beam.shape.inertia)
        dead, total = with_supports(calc, dead, total, place.supports)
        sags = calc.let(from_live_load, total, dead), total
        calc.evidence.append(place)
        divisors, length = beams.span_divisors(fragile=beam.fragile), place.length
        for rule, found, divisor in zip((LIVE_SAG, TOTAL_SAG), sags, divisors, strict=True):
            calc.check(rule, found, calc.let(_LIMIT, length, divisor), u.LENGTH, where)
        return total

    def _check_bearings(self, calc: Calculation, spans: SpanForces) -> None:
        beam, line = self.member, spans.line
        seats = [index for index, each in enumerate(line.supports) if self._sits_on(each)]
        if beam.stands_alone and beam.bearing:
            seats = list(range(len(line.supports)))
        if seats:
            calc.heading("Bearing")
            show_worst(calc, seats, partial(self._check_seat, spans))

    def _sits_on(self, bearing: Support) -> bool:
        """It may frame into the side of a steel or timber beam, which is a connection."""
        below = [self.building.members[name] for name in bearing.on]
        return any(bearing.kind != "steel" or isinstance(each, VerticalMember) for each in below)

    def _common_concrete(self) -> list[Concrete]:
        """That under `materials`, if any, on which a beam that stands alone is taken to sit."""
        given = self.building.inputs.get("materials.concrete.strength")
        return (
            [Concrete(given.value.value)] if given and isinstance(given.value, u.Quantity) else []
        )

    def _check_seat(self, spans: SpanForces, calc: Calculation, index: int) -> None:
        """With no `bearing` given, an end reaches the centre line of its support."""
        beam = self.member
        bearing, reaction = spans.line.supports[index], spans.reactions[index]
        beyond, where = (bearing.at, spans.line.length - bearing.at), support_name(bearing)
        length = sum(min(side, bearing.width / 2) for side in beyond)
        if beam.bearing:
            length = min(beam.bearing, bearing.width or math.inf)
        calc.given("l_b", length, u.LENGTH, "Length that sits on the support")
        if beam.shape.is_round:
            calc.not_checked.append("crushing of round steel beams on their seats")
        elif not beam.shape.is_angle:
            at_an_end = min(beyond) <= beam.depth
            capacity = beams.web_capacity(calc, beam.shape, length, at_an_end=at_an_end)
            check = calc.check(WEB, _pressing(reaction, calc.service), capacity, u.FORCE, where)
            calc.evidence.append(SteelSeat(index, length, at_an_end, capacity, check))
        if bearing.kind == "steel":
            calc.not_checked.append(
                "the stiffeners or braces that keep a steel beam upright on a post"
            )
            return
        below = [self.building.members[name].concrete for name in bearing.on]
        if below := below or self._common_concrete():
            # The concrete goes by its own code and loads.
            area = length * min(beam.shape.flange_width, bearing.breadth or math.inf)
            concrete = min(below, key=lambda concrete: concrete.strength)
            force = _pressing(reaction, calc.combinations)
            check_bearing(calc, self.code, concrete, force, area, where)


def _list_unchecked(calc: Calculation, model: ModelForces, shape: SteelShape) -> None:
    stress = _SLIGHT * shape.yield_strength
    axial = max(find(calc.service).value for find in (model.tension, model.compression))
    if axial > stress * shape.area:
        calc.not_checked.append("axial force in a steel beam")
    weak_modulus = 2 * shape.area * shape.radius_y**2 / shape.flange_width
    if model.lateral_moment(calc.service).value > stress * weak_modulus:
        calc.not_checked.append("bending of a steel beam about its weak axis")


def _pressing(reaction: CaseValues, combinations: tuple[Combination, ...]) -> float:
    return max(0.0, envelope(combinations, reaction).maximum)


DESIGN = SteelBeamDesign
