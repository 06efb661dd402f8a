"""Torsion that equilibrium needs: closed stirrups, and lengthwise bars round the perimeter."""

import math
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule, Sheet
from rcspec.claims.beams import TorsionBars, TorsionZone
from rcspec.claims.sections import WebSteel
from rcspec.codes.aci318.torsion import DETAILING, STRENGTH
from rcspec.design.beam.cage import FACES, STIRRUPS, BeamCage, Face
from rcspec.design.beam.zones import Zone, Zones
from rcspec.design.governing import show_worst
from rcspec.findings.member import Calculation
from rcspec.units import Area, Moment, Ratio

TORSION = Rule(
    "torsion",
    "Torsion with shear",
    "Twisting opens a crack that spirals round a beam, and only closed stirrups hold it.",
    "Use closer or larger `stirrups`.",
    STRENGTH,
)
CRUSHING = TORSION._replace(
    key="torsion_crushing",
    title="Concrete under torsion and shear",
    guards="The concrete between the spiral cracks can crush.",
    remedy="Give a greater `width` or `depth`.",
)
LENGTHWISE = TORSION._replace(
    key="flexure_with_torsion",
    title="Lengthwise bars under torsion",
    guards="A twisted beam that has cracked grows longer, which adds to the pull in its bars.",
)
DETAILS = TORSION._replace(
    key="torsion_detailing",
    title="Detailing for torsion",
    guards="A spiral crack can pass between bars that are too thin or far apart.",
    clause=DETAILING,
    strength=False,
)
_ANY_WEB = WebSteel(1.0)


@formula("A_s_req", says="Steel that bending uses, and this face's share for torsion")
def face_steel(A_s: Area, M: Moment, M_R: Moment, k: Ratio, A_l: Area) -> Area:
    return A_s * M / M_R + k * A_l


class Tube(NamedTuple):
    """The centre line of the outer stirrup."""

    width: float
    height: float

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def perimeter(self) -> float:
        return 2 * (self.width + self.height)


def _face_share(cage: BeamCage) -> float:
    """Of the lengthwise steel. A tall beam has the last third on its sides."""
    return 1 / 3 if tube(cage).height > cage.code.torsion.widest_pitch else 1 / 2


def tube(cage: BeamCage) -> Tube:
    edges = 2 * cage.cover + cage.stirrup
    return Tube(*(max(side - edges, 0.1) for side in (cage.beam.width, cage.beam.depth)))


def _steel(sheet: Sheet, cage: BeamCage, torque: float) -> tuple[float, float]:
    """In each outer leg for a unit of length, and lengthwise."""
    rules = cage.code.torsion
    limits, hoop, beam = (
        cage.code.shear.one_way(QUIET, cage.stem, _ANY_WEB).limits,
        tube(cage),
        cage.beam,
    )
    leg = sheet.let(rules.torsion_leg, torque, limits.phi, hoop.area, limits.web_steel)
    materials = cage.code.shear.root_terms(cage.stem.concrete)[1], beam.width, beam.depth
    steel = min(beam.steel.yield_strength, cage.code.shear.highest_web_yield)
    return leg, sheet.let(rules.lengthwise_steel, leg, hoop.perimeter, *materials, steel)


def check_torsion(calc: Calculation, zones: Zones) -> None:
    cage, loaded = zones.cage, zones.loaded
    if not (largest := loaded.torque(calc.combinations)):
        return
    calc.heading("Torsion")
    calc.given("T", largest, u.MOMENT, "Torque that equilibrium needs, taken all along the beam")
    calc.value("T_threshold", cage.code.shear.negligible_torque(calc, loaded.outline), u.MOMENT)
    if not loaded.has_torsion(calc.combinations):
        calc.inapplicable(TORSION, "the torque is under the threshold")
        return
    calc.given("A_oh", tube(cage).area, u.AREA, "Area within the stirrups' centre line")
    calc.given("p_h", tube(cage).perimeter, u.LENGTH, "Length of that line")
    calc.value("Al", _steel(calc, cage, largest)[1], u.AREA)
    check_hoops(calc, zones)
    for face in FACES:
        check_face(calc, cage, face)
    if needs := side_steel(cage, calc):
        area = side_area(cage)
        remedy = "Use closer or larger `side_bars`."
        check = calc.check(LENGTHWISE, needs, area, u.AREA, "sides", remedy=remedy)
        calc.evidence.append(TorsionBars("side_bars", check))


def check_hoops(calc: Calculation, zones: Zones) -> None:
    if zones.loaded.has_torsion(calc.combinations):
        show_worst(calc, zones.all, lambda sheet, zone: _check_zone(sheet, zones, zone))


def _check_zone(calc: Calculation, zones: Zones, zone: Zone) -> None:
    """Bent-up bars do not count."""
    rules = zones.cage.code.torsion
    cage, hoop, stem = zones.cage, tube(zones.cage), zones.cage.stem
    torque, shear = (
        cage.loaded.torque(calc.combinations),
        zones.shear(zone, calc.combinations).value,
    )
    web, stirrups = zones.web(zone.key), cage.spaced(zone.key)
    axial = -cage.tension(calc.combinations)
    _, concrete, depth, limits = cage.code.shear.one_way(
        QUIET, stem, web if web.area else _ANY_WEB, axial
    )
    legs, leg = stirrups.legs if stirrups else 2, _steel(QUIET, cage, torque)[0]
    sheared = calc.let(rules.shear_legs, shear, limits.phi, concrete, limits.web_steel, depth)
    needed = calc.let(rules.outer_legs, leg, sheared, legs)
    given = web.area / web.spacing * (2 / legs if legs > 1 else 0.0)
    remedy = cage.loaded.remedy("stirrups", TORSION.remedy)
    steel = calc.check(TORSION, needed, given, u.AREA_PER_WIDTH, zone.name, remedy=remedy)
    terms = shear, stem.width, depth, torque, hoop.perimeter, hoop.area
    ceiling = limits.phi * (limits.concrete + limits.most_from_steel)
    crushing = calc.check(
        CRUSHING, calc.let(rules.combined_stress, *terms), ceiling, u.STRESS, zone.name
    )
    calc.evidence.append(TorsionZone(zone.key, depth, limits, steel, crushing))


def check_face(calc: Calculation, cage: BeamCage, face: Face) -> None:
    """No credit is taken for the compression in a face."""
    if not cage.loaded.has_torsion(calc.combinations):
        return
    lengthwise = _steel(QUIET, cage, cage.loaded.torque(calc.combinations))[1]
    moment, area = cage.moment(calc.combinations, face), cage.area(face)
    capacity = cage.code.flexure.resistance(QUIET, cage.section(face)).moment or math.inf
    needed = _face_share(cage) * lengthwise
    if moment and area:
        needed = calc.let(face_steel, area, moment, capacity, _face_share(cage), lengthwise)
    remedy = cage.loaded.remedy(face, f"Use more `{face}` bars.")
    check = calc.check(LENGTHWISE, needed, area, u.AREA, face, remedy=remedy)
    calc.evidence.append(TorsionBars(face, check))


def side_steel(cage: BeamCage, calc: Calculation) -> float:
    """The lengthwise steel of both sides together."""
    if not cage.loaded.has_torsion(calc.combinations):
        return 0.0
    lengthwise = _steel(QUIET, cage, cage.loaded.torque(calc.combinations))[1]
    return (1 - 2 * _face_share(cage)) * lengthwise


def side_area(cage: BeamCage) -> float:
    """Steel given as an area is that of both sides."""
    if bars := cage.spaced("side_bars"):
        return 2 * len(cage.side_levels) * bars.size.area
    return cage.bars("side_bars").area_in(1.0) * tube(cage).height


def check_hoop_rules(calc: Calculation, cage: BeamCage) -> None:
    if not cage.loaded.has_torsion(calc.combinations):
        return
    for key in (key for key in STIRRUPS if key in cage.given):
        if bars := cage.spaced(key):
            widest, remedy = (
                calc.let(cage.code.torsion.hoop_spacing, tube(cage).perimeter),
                f"Set the `{key}` closer.",
            )
            calc.check(DETAILS, bars.spacing, widest, u.LENGTH, key, remedy=remedy)
            least = cage.code.shear.least_stirrup_area(calc, cage.stem, bars.spacing)
            calc.check(DETAILS, least, 2 * bars.size.area, u.AREA, f"area of {key}", remedy=remedy)


def check_face_rules(calc: Calculation, cage: BeamCage, face: Face) -> None:
    if not (cage.loaded.has_torsion(calc.combinations) and cage.layers[face]):
        return
    pitch = cage.pitch(face) if cage.abreast(face) > 1 else math.inf
    remedy = f"Use more `{face}` bars: one in each corner, and others between."
    calc.check(DETAILS, pitch, cage.code.torsion.widest_pitch, u.LENGTH, face, remedy=remedy)


def check_details(calc: Calculation, cage: BeamCage) -> None:
    rules = cage.code.torsion
    if not cage.loaded.has_torsion(calc.combinations):
        return
    calc.heading("Detailing for torsion")
    calc.note("The stirrups are closed, with 135° hooks, and the lengthwise bars end in hooks.")
    check_hoop_rules(calc, cage)
    for face in FACES:
        check_face_rules(calc, cage, face)
    if side := cage.spaced("side_bars"):
        remedy = "Set the `side_bars` closer."
        calc.check(DETAILS, side.spacing, rules.widest_pitch, u.LENGTH, "sides", remedy=remedy)
    if hoops := cage.spaced("stirrups"):
        sizes = [size for face in FACES for layer in cage.layers[face] for size in layer.sizes]
        thinnest = min(
            (size.diameter for size in [*sizes, *([side.size] if side else [])]), default=0
        )
        if thinnest:
            least, remedy = calc.let(rules.least_bar, hoops.spacing), "Use larger lengthwise bars."
            calc.check(DETAILS, least, thinnest, u.LENGTH, "size of bars", remedy=remedy)
    calc.not_checked.append("the passage of a beam's torque into its supports")
