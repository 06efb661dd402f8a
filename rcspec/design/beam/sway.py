"""A beam under wind and earthquake: sway, reversal and uplift, with no redistribution."""

from collections.abc import Iterator

from rcspec import units as u
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule, words
from rcspec.claims.beams import Swayed
from rcspec.design.beam.cage import FACES, BeamCage, Face
from rcspec.design.beam.loaded import REDISTRIBUTED, LoadedBeam
from rcspec.design.beam.zones import Zone, Zones
from rcspec.design.sections.checks import FLEXURE, SHEAR
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import Interval
from rcspec.loads.cases import EARTHQUAKE, NOTHING, WIND, CaseValues
from rcspec.loads.combinations import Combination, envelope

Loads = tuple[Combination, ...]
_Moment = tuple[float, float, CaseValues, CaseValues]  # with its place, own part and sway

BENDING = Rule(
    "flexure_lateral",
    "Bending under sideways load",
    "Sway adds to the moment at a beam's ends, and can turn it over; wind can lift a light roof.",
    FLEXURE.remedy,
    extends=FLEXURE.key,
)
SHEARING = SHEAR._replace(key="shear_lateral", title="Shear under sideways load", extends=SHEAR.key)
_STEPS = 8  # along a span that sways


def lateral_loads(calc: Calculation, loaded: LoadedBeam) -> Loads:
    """With those in which weight resists. One-sided earth sways a frame in all of them."""
    every = () if loaded.line is None else (*calc.combinations, *calc.counteracting)
    return tuple(c for c in every if loaded.forces.sway or c[WIND] or c[EARTHQUAKE])


def lateral_moment(loaded: LoadedBeam, loads: Loads, face: Face) -> float:
    if (loads, face) not in loaded.lateral:
        loaded.lateral[loads, face] = max(moment for moment, *_ in _moments(loaded, loads, face))
    return loaded.lateral[loads, face]


def _moments(loaded: LoadedBeam, loads: Loads, face: Face) -> Iterator[_Moment]:
    """The sway moment at each end dies away toward the other."""
    spans, top = loaded.spans, face == "top"
    peak = (spans.hogging if top else spans.sagging)(loads)
    yield peak.value, peak.at, NOTHING, NOTHING
    for start, end, (first, last), _ in loaded.forces.sway:
        for part in (step / _STEPS for step in range(_STEPS + 1)):
            at = start + part * (end - start)
            own = spans.moment_at(at, before=part == 1)
            for added in (first.times(1 - part), last.times(part)):
                both = envelope(loads, own.plus(added))
                yield -both.minimum if top else both.maximum, at, own, added


def _show_parts(calc: Calculation, loaded: LoadedBeam, face: Face) -> None:
    loads, sign = lateral_loads(calc, loaded), -1 if face == "top" else 1
    moment, at, own, sway = max(_moments(loaded, loads, face), key=lambda each: each[0])
    if own or sway:
        under = max(loads, key=lambda each: each.maximum(own.plus(sway), sign))
        alone = under.maximum(own, sign)
        sizes = (u.Quantity(size, u.MOMENT) for size in (alone, moment - alone))
        told = "At {}, under {}, its own loads give {}, and the sway of its frame adds {}."
        calc.note(words(told, u.Quantity(at, u.DISTANCE), under.name, *sizes))


def lateral_shear(loaded: LoadedBeam, loads: Loads, part: Interval) -> float:
    swaying = (each for each in loaded.forces.sway if each.start <= part.middle <= each.end)
    added = next((each.shear for each in swaying), None)
    if added is None:
        return loaded.spans.shear(loads, part).value
    if (loads, part) not in loaded.lateral:
        loaded.lateral[loads, part] = max(
            loaded.spans.shear((c,), part).value + envelope((c,), added).magnitude for c in loads
        )
    return loaded.lateral[loads, part]


def check_sway(calc: Calculation, zones: Zones) -> None:
    if lateral_loads(calc, zones.loaded):
        calc.heading("Sideways load")
        if zones.loaded.forces.overstrength > 1:
            calc.note("It carries a wall that stops short, so its earthquake forces include Ω0.")
        for face in FACES:
            check_face(calc, zones.cage, face)
        check_shear(calc, zones)


def governs(calc: Calculation, loaded: LoadedBeam, face: Face) -> float:
    """The moment on a face, unless the check of bending covers it."""
    if not (loads := lateral_loads(calc, loaded)):
        return 0.0
    moment, top = lateral_moment(loaded, loads, face), face == "top"
    if loaded.forces.model is None:
        covered = loaded.peaks(calc.combinations)[top].value
    else:
        gravity = tuple(c.without(WIND, EARTHQUAKE) for c in calc.combinations)
        covered = loaded.forces.peaks(gravity)[top].value / REDISTRIBUTED
    noise = loaded.slight_moment(top=top)
    return moment if moment > max(covered * (1 + 1e-6), noise) else 0.0


def check_face(calc: Calculation, cage: BeamCage, face: Face) -> None:
    if not (moment := governs(calc, cage.loaded, face)):
        return
    section, where = cage.section(face), "hogging" if face == "top" else "sagging"
    if not calc.silent:
        _show_parts(calc, cage.loaded, face)
    calc.given("M", moment, u.MOMENT, f"Largest {where} moment with wind, earthquake or earth")
    if tension := cage.tension(lateral_loads(calc, cage.loaded)):
        says = "With half of the axial tension, Td/2"
        moment = calc.given("M", moment + tension * section.d / 2, u.MOMENT, says)
    capacity = cage.code.flexure.resistance(QUIET, section).moment
    calc.given("M_R", capacity, u.MOMENT, f"What the {face} bars carry, found as for bending")
    remedy = cage.loaded.remedy(face, f"Use more `{face}` bars, or a deeper section.")
    rule = BENDING._replace(clause=cage.code.flexure.clause)
    check = calc.check(rule, moment, capacity, u.MOMENT, where, remedy=remedy)
    calc.evidence.append(Swayed(section, tension, check))


def zone_shear(zones: Zones, loads: Loads, zone: Zone) -> float:
    return max(lateral_shear(zones.loaded, loads, part) for part in zone.intervals)


def check_shear(calc: Calculation, zones: Zones) -> None:
    """Only the hand route's sway is not yet in the check of shear."""
    if not zones.loaded.forces.sway:
        return
    rule = SHEARING._replace(clause=zones.code.shear.clause)
    for zone in zones.all:
        shear = zone_shear(zones, lateral_loads(calc, zones.loaded), zone)
        web = zones.web(zone.key, bent=zone.bent)
        capacity = zones.code.shear.one_way(QUIET, zones.cage.stem, web).capacity
        remedy = zones.loaded.remedy("stirrups", f"Set the `{zone.key}` closer.")
        calc.check(rule, shear, capacity, u.FORCE, zone.name, remedy=remedy)
