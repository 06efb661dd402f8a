"""The legs of a beam's stirrups: how many it needs, where they stand, and the bars they hold."""

import math
from dataclasses import replace

from rcspec import units as u
from rcspec.calc.formula import Provision
from rcspec.calc.sheet import Rule, words
from rcspec.claims.beams import BarLimit, HeldBars, LegSpacing
from rcspec.design.beam.cage import FACES, OPPOSITE, STIRRUPS, BeamCage, Face
from rcspec.design.beam.zones import Zones
from rcspec.design.governing import show_worst
from rcspec.findings.member import Calculation

COMPRESSION_TIES = Rule(
    "compression_ties",
    "Ties round compression bars",
    "Bars that are counted in compression buckle outward unless stirrups hold them.",
    "Set the `stirrups` closer along the whole beam, or give a greater `depth`.",
    Provision("beam.compression_ties"),
    strength=False,
)
LEG_SPACING = Rule(
    "leg_spacing",
    "Legs of stirrups across the width",
    "Between legs that are far apart, a wide beam cracks in shear as if it had none.",
    'Give the `stirrups` more legs, as in "4 legs #3 @ 8 in".',
    Provision("beam.stirrup_spacing"),
    strength=False,
)
STIRRUP_BENDS = Rule(
    "stirrup_bends",
    "Bars in the bends of stirrups",
    "A leg with no bar in its bend has nothing to pull against.",
    "Use at least as many `bottom` and `top` bars as the stirrups have legs.",
    Provision("beam.stirrup_bends"),
    strength=False,
)


def _pressed(cage: BeamCage) -> list[Face]:
    return [OPPOSITE[face] for face in FACES if cage.section(face).compression_area]


def legs_to_hold(cage: BeamCage, face: Face) -> int:
    """A leg at each corner bar and every second bar, or at all where they are far apart."""
    count = cage.abreast(face)
    if count <= 2:
        return 2
    far = (
        cage.pitch(face) - cage.bars(face).diameter
        > cage.code.compression.farthest_from_a_tie + 1e-9
    )
    return count if far else count // 2 + 1


def _widest_legs(zones: Zones, key: str) -> float:
    """Across the width. There is no limit where they carry no shear."""
    cage, loads = zones.cage, zones.loaded.design_loads
    shear = max((zones.shear(z, loads).value for z in zones.all if z.key == key), default=0.0)
    strength = zones.strength(key)
    if shear <= strength.unaided or cage.stem.d <= 0:
        return math.inf
    return cage.code.shear.widest_legs(cage.stem, strength, shear)


def legs_across(zones: Zones, key: str) -> int:
    cage, widest = zones.cage, _widest_legs(zones, key)
    return 1 + max(math.ceil((cage.room + cage.stirrup) / widest - 1e-9), 1)


def legs_wanted(zones: Zones) -> int:
    """No more go across the width than the bars that the spec gives can anchor."""
    cage = zones.cage
    given = (cage.abreast(face) for face in FACES if face in cage.beam.bars)
    across = min([legs_across(zones, "stirrups"), *filter(None, given)])
    return max(2, across, *(legs_to_hold(cage, face) for face in _pressed(cage)))


def check_bends(calc: Calculation, cage: BeamCage, face: Face) -> None:
    if cage.legs > 2 and cage.layers[face]:
        calc.check(STIRRUP_BENDS, cage.legs, cage.abreast(face), u.RATIO, face)


def check_ties(calc: Calculation, zones: Zones) -> None:
    cage = zones.cage
    if not (pressed := _pressed(cage)):
        return
    diameters = [cage.bars(face).diameter for face in pressed]
    needed = max(legs_to_hold(cage, face) for face in pressed)

    def check(sheet: Calculation, key: str) -> None:
        web, ties, rule = zones.web(key), cage.spaced(key), COMPRESSION_TIES
        terms = min(diameters), cage.bars(key).diameter, min(cage.beam.width, cage.beam.depth)
        spacing = web.spacing if web.area else cage.beam.depth
        remedy = (
            f"Set the `{key}` closer." if web.area else f"Leave `{key}` out, to have them chosen."
        )
        remedy = cage.loaded.remedy(key, remedy)
        widest = cage.code.detailing.compression_tie_spacing(*terms)
        apart = sheet.check(rule, spacing, widest, u.LENGTH, remedy=remedy)
        sheet.evidence.append(BarLimit(key, widest, apart))
        if ties is None:
            return
        remedy = f"Give the `{key}` {needed} legs, so that they hold every second bar."
        legs = sheet.check(rule, needed, ties.legs, u.RATIO, "legs", remedy=remedy)
        sheet.evidence.append(HeldBars(key, zones.code.compression.farthest_from_a_tie, legs))
        if ties.diameter < (least := 0.375 if max(diameters) <= 1.28 else 0.47):
            remedy = f"Use larger bars for the `{key}`."
            size = sheet.check(rule, least, ties.diameter, u.LENGTH, "size", remedy=remedy)
            sheet.evidence.append(BarLimit(key, least, size))

    show_worst(calc, STIRRUPS if zones.middles else STIRRUPS[:1], check)


def check_leg_spacing(calc: Calculation, zones: Zones) -> None:
    for key in STIRRUPS if zones.code.shear.limits_leg_spacing else ():
        calc.evidence.append(LegSpacing(key, _widest_legs(zones, key)))
        if (bars := zones.cage.spaced(key)) and (wanted := legs_across(zones, key)) > 2:
            remedy = f'Give the `{key}` {wanted} legs, as in "{replace(bars, legs=wanted)}".'
            where = key.replace("_", " ")
            calc.check(LEG_SPACING, wanted, bars.legs, u.RATIO, where, remedy=remedy)


def warn_of_wide_legs(calc: Calculation, zones: Zones) -> None:
    if zones.code.shear.limits_leg_spacing or zones.loaded.context.second:
        return
    for key in STIRRUPS:
        if (bars := zones.cage.spaced(key)) and bars.legs < (wanted := legs_across(zones, key)):
            told = "{} is wide for its {}: this code allows it, but ACI 318-19 asks {} legs"
            name = key.replace("stirrups_middle", "middle stirrups")
            calc.warnings.append(words(told, zones.cage.beam.id, name, str(wanted)))


def inner_legs(cage: BeamCage, legs: int) -> list[float]:
    """From the centre line. Each stands beside a bar of the face that has the most to hold."""
    faces = _pressed(cage) or FACES
    face = max(faces, key=cage.abreast)
    gaps, spread = max(cage.abreast(face), legs) - 1, cage.room - cage.bars(face).diameter
    places = (round(gaps * leg / (legs - 1)) / gaps - 0.5 for leg in range(1, legs - 1))
    clear = (cage.bars(face).diameter + cage.stirrup) / 2
    return [spread * place + math.copysign(clear, place) for place in places]
