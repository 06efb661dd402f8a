"""The checks of a reinforced beam or lintel, in the order that they print."""

from rcspec import units as u
from rcspec.calc.recall import QUIET
from rcspec.claims.beams import BeamLayout
from rcspec.design.beam import (
    deep,
    demand,
    ends,
    flange,
    flexure,
    frames,
    hangers,
    integrity,
    shear,
    stirrups,
    struts,
    sway,
    torsion,
)
from rcspec.design.beam.cage import FACES, BeamCage, Face
from rcspec.design.beam.zones import Zones
from rcspec.design.sections import details
from rcspec.design.sections.deflection import check_deflection, is_roof, sagging_places
from rcspec.design.spanning import record_peaks
from rcspec.design.support_sag import model_sags, on_slope
from rcspec.findings.member import Calculation


def check_strength(calc: Calculation, zones: Zones) -> None:
    """All but its bearings."""
    cage, loaded = zones.cage, zones.loaded
    record_peaks(calc, loaded.forces, loaded.forces.peaks(calc.combinations))
    calc.evidence.append(_layout(cage))
    flexure.show_flange(calc, loaded)
    for face in FACES:
        flexure.check_face(calc, cage, face)
    shear.check_past_bends(calc, zones)
    shear.check_stem(calc, zones)
    sway.check_sway(calc, zones)
    torsion.check_torsion(calc, zones)
    flange.check_shear(calc, cage)
    deep.check_struts(calc, cage)
    for face in FACES:
        deep.check_ties(calc, cage, face)
    struts.check_struts(calc, cage)


def check_service(calc: Calculation, zones: Zones) -> None:
    cage, loaded = zones.cage, zones.loaded
    for face in FACES:
        flexure.check_face_rules(calc, cage, face)
    shear.check_stirrups(calc, zones)
    stirrups.check_leg_spacing(calc, zones)
    torsion.check_details(calc, cage)
    flange.check_bars(calc, cage, cage.bars(flange.KEY))
    deep.check_web(calc, cage)
    deep.check_sides(calc, cage)
    check_sag(calc, cage)
    demand.list_unchecked(calc, loaded)
    hangers.check_hangers(calc, cage)
    integrity.check_integrity(calc, zones)
    frames.check_frame(calc, zones)
    calc.heading("Bars and concrete")
    flexure.check_fit(calc, cage)
    for face in FACES:
        stirrups.check_bends(calc, cage, face)
    flexure.check_slenderness(calc, cage)
    if (given := cage.beam.cover) is not None:
        needed = zones.code.detailing.as_met(loaded.least_cover(cage.stirrup, cage.largest), given)
        calc.check(details.COVER, needed, given, u.LENGTH)
    for face in FACES:
        ends.check_anchorage(calc, cage, face)


def check_sag(calc: Calculation, cage: BeamCage, face: Face | None = None) -> None:
    """Everywhere, or only where one face's bars give the stiffness."""
    loaded = cage.loaded
    if loaded.line is None or loaded.is_strap or (loaded.built_in and cage.deep_spans):
        return
    calc.heading("Deflection")
    sections = cage.section("bottom"), cage.section("top")
    if model := loaded.forces.model:
        # Each span's Ie is that of the gross solve, as it was in the solve for sag.
        own = sagging_places(calc, model.sag(None).spans, *sections)
        places = [
            own[each.segment]._replace(
                length=each.length, sags=each.sags, segment=None, supports=each.supports
            )
            for each in model_sags(calc, loaded.context, model.sag(loaded.context.cracked_for_sag))
        ]
    else:
        places = sagging_places(calc, loaded.spans, *sections)
    places = [p._replace(sags=on_slope(cage.beam, p.sags)) for p in places]
    places = [p for p in places if face is None or p.section.hogging == (face == "top")]
    roof = is_roof(loaded.line)
    check_deflection(calc, cage.code, places, roof=roof, fragile=cage.beam.fragile)


def _layout(cage: BeamCage) -> BeamLayout:
    divisor, rules = cage.code.detailing.end_moment_divisor, cage.code.shear
    return BeamLayout(
        (cage.loaded.cover_to(cage.stirrup), cage.loaded.cover_to(cage.largest)),
        (cage.gap("bottom"), cage.gap("top")),
        cage.code.detailing.layer_gap,
        cage.loaded.overhangs,
        rules.deep_span(cage.stem),
        cage.loaded.built_in,
        (divisor(at_column=False), divisor(at_column=True)),
        rules.without_stirrups(cage.stem, rules.one_way(QUIET, cage.stem)),
        cage.code.detailing.eases_hooks,
    )
