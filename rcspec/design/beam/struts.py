"""Strut and tie, between a support and the load near it.

Any model that balances and is nowhere overstressed is safe, so the best of a few is taken.
"""

import math

from rcspec import units as u
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Check, Rule, words
from rcspec.claims.beams import StrutAndTie, StrutNode, StrutRegion
from rcspec.codes.aci318.struts import NODES, STRUTS, TIES
from rcspec.design.beam.cage import FACES, BeamCage, Face
from rcspec.design.beam.deep import TIE, tie_moment
from rcspec.design.beam.regions import strut_regions
from rcspec.design.governing import show_worst
from rcspec.findings.member import Calculation

STRUT = Rule(
    "strut",
    "Strut to a support",
    "Load near a support reaches it by a sloping strut, which can split or crush.",
    "Give a greater `width` or `depth`, or a longer support.",
    STRUTS,
)
NODE = STRUT._replace(
    key="node",
    title="Node of a strut",
    guards="The concrete can crush where a strut meets a bearing, a chord or a tie.",
    clause=NODES,
)
STIRRUP_TIE = Rule(
    "stirrup_tie",
    "Stirrups as a tie",
    "A strut may not lie flatter than 25°, so stirrups must lift all the shear to a second one.",
    "Set the `stirrups` closer, or use larger ones or more legs.",
    TIES,
)
_NEAR_TIE = TIE._replace(title="Tie near a point load", clause=TIES)
_ARMS = 0.9, 0.85, 0.8, 0.7  # of d


def models(cage: BeamCage) -> list[tuple[StrutRegion, float]]:
    """Each region, with the lever arm that suits it best at the design load."""
    if cage.struts is None:
        cage.struts = [(region, _best_arm(cage, region)) for region in strut_regions(cage)]
    return cage.struts


def _best_arm(cage: BeamCage, region: StrutRegion) -> float:
    loaded, stem = cage.loaded, cage.stem
    if region.segment in cage.deep_spans:
        length = loaded.spans.line.segments[region.segment].along.length
        continuous = not loaded.is_determinate
        return cage.code.detailing.tie_lever_arm(QUIET, stem, length, continuous=continuous)

    def ratio(arm: float) -> float:
        _check_region(calc := loaded.context.calc(), cage, (region, arm))
        return round(max(c.ratio for c in calc.checks if c.rule.key != STIRRUP_TIE.key), 6)

    return min((part * stem.d for part in _ARMS), key=ratio)


def check_struts(calc: Calculation, cage: BeamCage) -> None:
    if found := models(cage):
        calc.heading("Strut and tie")
        show_worst(calc, found, lambda sheet, model: _check_region(sheet, cage, model))


def check_ties(calc: Calculation, cage: BeamCage, face: Face) -> None:
    for region, arm in models(cage):
        _check_tie(calc, cage, region, arm, face)


def check_stirrups(calc: Calculation, cage: BeamCage) -> None:
    for region, arm in models(cage):
        _check_stirrups(calc, cage, region, arm)


def angle_of(cage: BeamCage, region: StrutRegion, arm: float) -> float:
    """A shear span too long for one strut has two."""
    panels = 2 if _has_two_struts(cage, region, arm) else 1
    return max(math.atan2(panels * arm, region.span), cage.code.struts.flattest)


def _has_two_struts(cage: BeamCage, region: StrutRegion, arm: float) -> bool:
    return region.point_load and arm < region.span * math.tan(cage.code.struts.flattest)


def moment_in(calc: Calculation, cage: BeamCage, region: StrutRegion, face: Face) -> float:
    spans = cage.loaded.spans
    if not cage.loaded.peaks(calc.combinations)[face == "top"].value:
        return 0.0
    find = spans.hogging if face == "top" else spans.sagging
    return find(calc.combinations, region.within).value


def _check_region(calc: Calculation, cage: BeamCage, model: tuple[StrutRegion, float]) -> None:
    rules = cage.code.struts
    (region, arm), stem, line = model, cage.stem, cage.loaded.spans.line
    along, overhang = line.segments[region.segment]
    told = "From the support at {} to the resultant of the load near it."
    calc.note(words(told, u.Quantity(along[region.side], u.DISTANCE)))
    shear = cage.loaded.spans.shear(calc.combinations, region.sheared).value
    calc.given("V", shear, u.FORCE, "Shear at the face")
    calc.given("a", region.span, u.LENGTH, "Shear span")
    calc.given("z", arm, u.LENGTH, "Lever arm")
    angle = calc.given("theta", angle_of(cage, region, arm), u.ANGLE, "Slope of the strut")
    phi, strength = rules.factors[cage.code.info.method], stem.concrete.strength
    beta = _strut_factor(calc, cage, phi, angle, shear)
    force = calc.let(rules.strut_force, shear, angle)
    chord, tie = min(2 * (stem.d - arm), arm), 2 * (stem.height - stem.d)
    sagging, hogging = (moment_in(calc, cage, region, face) for face in FACES)
    flange = max(stem.flange_width - stem.width, 0.0) * min(stem.flange_thickness, chord)
    below = (chord, 0.0, hogging) if region.held else (tie, 0.0, sagging)
    above = (tie, 0.0, hogging) if overhang else (chord, flange, sagging)
    ends = (
        ("support", region.seat, 1 + region.hung, *below),
        ("load", region.pressed, int(region.held), *above),
    )
    nodes = []
    for where, length, ties, depth, beside, moment in ends:
        if not length:
            continue  # the support of a beam that stands alone has no size
        factor = rules.by_ties[ties]
        width = calc.let(rules.strut_width, length, depth, angle)
        capacity = calc.let(
            rules.strut_capacity, phi, min(beta, factor), strength, stem.width, width
        )
        strut = calc.check(STRUT, force, capacity, u.FORCE, f"at the {where}")
        seat = calc.let(rules.face_capacity, phi, factor, strength, length * stem.width)
        bearing = calc.check(NODE, shear, seat, u.FORCE, f"under the {where}")
        pushed = calc.let(rules.chord_force, moment, arm)
        behind = calc.let(rules.face_capacity, phi, factor, strength, depth * stem.width + beside)
        back = calc.check(NODE, pushed, behind, u.FORCE, f"behind the {where}")
        nodes.append(StrutNode(where == "support", strut, bearing, back))
    pulls = (_check_tie(calc, cage, region, arm, face) for face in FACES)
    checks = *pulls, _check_stirrups(calc, cage, region, arm)
    stress = cage.code.flexure.tie_stress(QUIET, stem.yield_strength)
    calc.evidence.append(StrutAndTie(region, stem, arm, phi, beta, stress, tuple(nodes), *checks))


def _strut_factor(
    calc: Calculation, cage: BeamCage, phi: float, angle: float, shear: float
) -> float:
    rules = cage.code.struts
    stem, ratios = cage.stem, []
    for key in ("stirrups", "side_bars"):
        bars = cage.spaced(key)
        close = bars and bars.spacing <= rules.web_spacing
        count = 0 if not (bars and close) else bars.legs if key == "stirrups" else 2
        ratios.append(count * cage.bars(key).area_in(1.0) / stem.width)
    if min(ratios) >= rules.web_ratio:
        return calc.given("beta_s", rules.reinforced, u.RATIO, "For a strut that web steel crosses")
    limit = calc.let(
        rules.unsplit_shear,
        phi,
        angle,
        *cage.code.shear.root_terms(stem.concrete),
        stem.width,
        stem.d,
    )
    if shear <= limit:
        return calc.given("beta_s", rules.reinforced, u.RATIO, "For a strut that does not split")
    return calc.given("beta_s", rules.unreinforced, u.RATIO, "For a strut that may split")


def _check_tie(
    calc: Calculation, cage: BeamCage, region: StrutRegion, arm: float, face: Face
) -> Check | None:
    """A deep span's ties are checked along all of it."""
    if region.segment in cage.deep_spans or not (moment := moment_in(calc, cage, region, face)):
        return None
    moment += cage.tension(calc.combinations) * arm / 2
    stress = cage.code.flexure.tie_stress(calc, cage.stem.yield_strength)
    area = cage.area(face) - (cage.area("bent_up") if face == "bottom" else 0.0)
    remedy = cage.loaded.remedy(face, f"Use more `{face}` bars.")
    capacity = calc.let(tie_moment, area, stress, arm)
    return calc.check(_NEAR_TIE, moment, capacity, u.MOMENT, face, remedy=remedy)


def _check_stirrups(
    calc: Calculation, cage: BeamCage, region: StrutRegion, arm: float
) -> Check | None:
    if not _has_two_struts(cage, region, arm):
        return None
    bars, shear = (
        cage.spaced("stirrups"),
        cage.loaded.spans.shear(calc.combinations, region.sheared),
    )
    steel = (
        (bars.legs * bars.size.area, bars.spacing)
        if bars
        else (cage.bars("stirrups").area_in(1.0), 1.0)
    )
    stress = cage.code.flexure.tie_stress(
        QUIET, min(cage.stem.yield_strength, cage.code.shear.highest_web_yield)
    )
    capacity = calc.let(cage.code.struts.lifted, *steel, stress, region.span, arm)
    remedy = cage.loaded.remedy("stirrups", STIRRUP_TIE.remedy)
    return calc.check(STIRRUP_TIE, shear.value, capacity, u.FORCE, remedy=remedy)


def tie_at_end(cage: BeamCage, side: int) -> tuple[float, float] | None:
    """At a simple end: the part of its yield that the tie reaches, and how far past the support's
    face it stays within the node."""
    for region, arm in models(cage):
        if region.side == side and not region.held and region.segment not in cage.deep_spans:
            check = _check_tie(cage.loaded.context.calc(), cage, region, arm, "bottom")
            inside = (cage.stem.height - cage.stem.d) / math.tan(angle_of(cage, region, arm))
            return (min(check.ratio, 1.0), inside) if check else None
    return None
