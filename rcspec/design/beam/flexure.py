"""Flexure in a beam, and the rules on the bars of each face."""

from rcspec import units as u
from rcspec.calc.formula import Provision
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule, Words, words
from rcspec.design.beam.cage import FACES, BeamCage, Face
from rcspec.design.beam.demand import show_moment
from rcspec.design.beam.loaded import LoadedBeam
from rcspec.design.governing import show_worst
from rcspec.design.sections import details
from rcspec.design.sections.checks import FLEXURE, check_flexure
from rcspec.design.spanning import show_outcomes
from rcspec.findings.member import Calculation
from rcspec.model.bars import BareArea
from rcspec.units import Quantity

# No bars can be laid and cast more densely than in the fullest column.
_DENSEST = 0.08

END_MOMENT = Rule(
    "end_moment",
    "Top bars at cast-in ends",
    "An end that is cast into its support is partly held, and cracks on top if it has no bars.",
    "Use more `top` bars, or give a greater `depth`.",
    strength=False,
)
SLENDERNESS = Rule(
    "lateral_support",
    "Length between supports",
    "A long, narrow beam with no slab to hold it can buckle sideways.",
    "Give a greater `width`, or a shorter span.",
    Provision("beam.slenderness"),
    strength=False,
)
BENDING = {"bottom": "sagging", "top": "hogging"}


def show_flange(calc: Calculation, loaded: LoadedBeam) -> None:
    if loaded.forces.slab and not loaded.beam.flange:
        calc.heading("The slab as flange")
        width = loaded.beam.width + sum(loaded.slab_overhangs(calc))
        calc.given("b_f", width, u.LENGTH, "Flange, with the stem")


def show_customary_moment(calc: Calculation, loaded: LoadedBeam) -> None:
    if loaded.line and len(loaded.line.supports) > 2:
        spans = [along for along, overhang in loaded.line.segments if not overhang]
        span = max(spans, key=lambda span: round(loaded.weight_on(span) * span.length, 6))
        terms = loaded.weight_on(span), span.length
        loaded.code.flexure.compare_with_custom(calc, *terms, inner=span in spans[1:-1])


def check_face(calc: Calculation, cage: BeamCage, face: Face) -> None:
    """The face that the results describe is always checked; the other where it has a moment."""
    loaded, where = cage.loaded, BENDING[face]
    peak, tension = cage.bending(calc.combinations, face)
    if peak.value or tension or face == cage.main_face:
        calc.heading(_heading(cage, where, peak.at if peak.value else None))
        moment = show_moment(calc, cage, face, peak, tension)
        cage.show_depth(calc, face)
        rule = FLEXURE._replace(remedy=loaded.remedy(face, FLEXURE.remedy))
        check_flexure(calc, cage.code, cage.section(face), moment, where, rule=rule)


def check_face_rules(calc: Calculation, cage: BeamCage, face: Face) -> None:
    """Top bars at cast-in ends, minimum steel and crack control."""
    moment = cage.design_moment(face)
    restraint = cage.loaded.end_moment if face == "top" else 0.0
    if not (moment or restraint):
        return
    calc.heading(f"The {face} bars")
    if restraint > moment:
        _check_restraint(calc, cage, restraint)
    _check_minimum(calc, cage, face, max(moment, restraint))
    if moment:
        _check_cracks(calc, cage, face)
    if moment and face == "top" and cage.singly(face).is_flanged and not cage.loaded.forces.model:
        calc.not_checked.append("the spread of a T beam's top bars into its flange")


def _heading(cage: BeamCage, where: str, at: float | None) -> Words:
    if at is None or cage.loaded.line is None:
        return words(f"Bending: {where}")
    return words(f"Bending: {where}, at {{}}", Quantity(at, u.DISTANCE))


def _check_restraint(calc: Calculation, cage: BeamCage, moment: float) -> None:
    says = "Moment at a cast-in end: wL²/24, or wL²/16 at a column"
    says = "Moment of fixed ends" if cage.loaded.built_in else says
    calc.given("M_e", moment, u.MOMENT, says)
    quiet = calc.scratch()
    rule = END_MOMENT._replace(remedy=cage.loaded.remedy("top", END_MOMENT.remedy))
    check = check_flexure(quiet, cage.code, cage.singly("top"), moment, rule=rule)
    calc.given("M_R", check.capacity, u.MOMENT, "What the top bars carry, found as above")
    show_outcomes(calc, quiet)


def _check_minimum(calc: Calculation, cage: BeamCage, face: Face, moment: float) -> None:
    section, code = cage.section(face), cage.code
    least = code.detailing.least_beam_steel(calc, section, determinate=cage.loaded.is_determinate)
    if 0 < section.steel_area < least:
        required = code.flexure.steel_required(QUIET, section, moment)
        if required is not None and (ample := code.detailing.ample_steel(required)) < least:
            says = "Enough instead: 4/3 of the steel needed"
            least = calc.given("A_s_min", ample, u.AREA, says)
    calc.check(details.MINIMUM_STEEL, least, section.steel_area, u.AREA, face)


def _check_cracks(calc: Calculation, cage: BeamCage, face: Face) -> None:
    if not cage.layers[face]:
        return
    moment = None
    if cage.loaded.line:
        forces = cage.loaded.forces.peaks(calc.service)
        moment = (forces.sagging if face == "bottom" else forces.hogging).value
    lie = cage.pitch(face), cage.inset
    details.check_crack_control(calc, cage.code, cage.section(face), *lie, moment, face)


def check_slenderness(calc: Calculation, cage: BeamCage) -> None:
    """A slab holds its beam sideways, and a wall its lintel."""
    loaded = cage.loaded
    if loaded.line and not (loaded.forces.slab or loaded.built_in or loaded.forces.model):
        face = loaded.beam.width + (0.0 if cage.design_moment("top") else sum(loaded.overhangs))
        longest = max(along.length for along, _ in loaded.line.segments)
        calc.check(
            SLENDERNESS, longest, calc.let(cage.code.detailing.unbraced_limit, face), u.DISTANCE
        )


def check_fit(calc: Calculation, cage: BeamCage) -> None:
    """Bars that do not fit in one layer go into the next, so it is the depth that runs out."""
    if any(isinstance(bars, BareArea) for bars in cage.given.values()):
        calc.not_checked.append(details.BARE_AREA)
        steel = sum(cage.given[face].area_in(1.0) for face in FACES if face in cage.given)
        room = _DENSEST * cage.beam.width * cage.beam.depth
        calc.check(details.BAR_FIT, steel, room, u.AREA, "as an area")
    laid = [face for face in FACES if cage.layers[face]]
    show_worst(calc, laid, lambda sheet, face: _check_layer(sheet, cage, face))
    if laid:
        remedy = "Give a greater `depth`, or use fewer bars."
        stacks = sum(map(cage.stack, FACES)) + (
            cage.code.detailing.layer_gap if len(laid) > 1 else 0.0
        )
        calc.check(details.BAR_FIT, stacks, cage.beam.depth, u.LENGTH, remedy=remedy)


def _check_layer(calc: Calculation, cage: BeamCage, face: Face) -> None:
    sizes = cage.layers[face][0].sizes
    remedy = "Give a greater `width`."
    needed = sum(size.diameter for size in sizes) + (len(sizes) - 1) * cage.gap(face)
    calc.check(details.CLEAR_SPACING, needed, max(cage.room, 0.0), u.LENGTH, face, remedy=remedy)
