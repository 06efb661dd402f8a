"""A slab's values, tables and figures, and what its checks leave out."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise, product

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import words
from rcspec.claims.slabs import LayerChecked
from rcspec.codes.code import Code
from rcspec.design.sections.checks import governing, record_flexure, record_shear
from rcspec.design.slab.added import AddedBars
from rcspec.design.slab.checks import LoadedSlab
from rcspec.design.slab.layers import Strips, bar_keys, layer_name
from rcspec.findings.member import Calculation
from rcspec.forces.slab import Layer, LayerDemand
from rcspec.geometry.distances import apart
from rcspec.geometry.outlines import holds
from rcspec.geometry.plan import AXES, Point, distinct
from rcspec.model.building import Building
from rcspec.model.members import Floor, Slab

INDOOR_COVER = (
    "the membrane or roofing that slabs under soil or weather need, as they have indoor cover"
)
_SOIL = re.compile(r"soil|\bearth|\b(back)?fill\b|\bturf|\bsod\b|\bplanter", re.IGNORECASE)
_NEAR_AN_OPENING = 10  # thicknesses (ACI 318-14, 22.6.4.3)


@formula("f_t", says="Tension in the uncracked concrete")
def plain_tension(m: u.MomentPerWidth, h: u.Length) -> u.Stress:
    return 6 * m / h**2


def show_sections(
    calc: Calculation, loaded: LoadedSlab, strips: Strips, added: Mapping[Layer, AddedBars]
) -> None:
    slab, code = loaded.slab, loaded.context.code
    described, values = loaded.forces.summary(loaded.loads)
    calc.values |= values
    calc.heading(words("Section values, at the {}", layer_name(slab, described)))
    strips[described].show(calc)
    bent = [c for c in calc.claims(LayerChecked) if c.check.dimension == u.MOMENT_PER_WIDTH]
    record_flexure(calc, code, next((c.check for c in bent if c.layer == described), None))
    record_shear(calc, code, governing(calc, "shear"))
    if slab.plain:
        moment = max(map(loaded.moment, strips))
        calc.value("ft", calc.let(plain_tension, moment, slab.thickness), u.STRESS)
    show_layers(calc, loaded, strips, added)
    moments = {layer: added.get(layer, strip).moment_capacity for layer, strip in strips.items()}
    sheared = {way: strips[loaded.shear_layer(strips, way)] for way in AXES}
    shears = {way: (strip.d, strip.shear_capacity) for way, strip in sheared.items()}
    calc.figures += loaded.forces.figures(loaded.loads, moments, shears)
    drawn = max(bent, key=lambda c: round(c.check.ratio, 6)).layer if bent else described
    title, key = f"Section through the {layer_name(slab, drawn)}", bar_keys(slab)[drawn]
    moment, hogging = loaded.moment(drawn), drawn.face == "top"
    if drawn in added:
        title += ", outside the added bars"
        moment = loaded.demand_outside(drawn, added[drawn].zones).value
    calc.figures.append(strips[drawn].figure(title, key, moment, hogging=hogging))


def show_layers(
    calc: Calculation, loaded: LoadedSlab, strips: Strips, added: Mapping[Layer, AddedBars]
) -> None:
    rows: list[Sequence[u.Quantity | str]] = []

    def row(layer: Layer, part: str, demand: LayerDemand, capacity: float) -> None:
        moments = [u.Quantity(each, u.MOMENT_PER_WIDTH) for each in (demand.value, capacity)]
        depth = u.Quantity(strips[layer].d, u.LENGTH)
        rows.append([layer_name(loaded.slab, layer) + part, demand.where, depth, *moments])

    for layer, demand in sorted(loaded.demands.items()):
        if layer in added:
            row(layer, ", with the added bars", demand, added[layer].moment_capacity)
            demand = loaded.demand_outside(layer, added[layer].zones)
        row(layer, ", outside them" * (layer in added), demand, strips[layer].moment_capacity)
    if len(rows) > 1:
        head = "Bars", "Where", "d", "Moment", "Capacity"
        calc.table("Each layer at its worst place", head, rows)


def list_unchecked(calc: Calculation, loaded: LoadedSlab, strips: Strips) -> None:
    slab, context, loads = loaded.slab, loaded.context, loaded.forces.punching
    hogs = any(layer.face == "top" for layer in loaded.demands)
    weather = _cover_for_weather(slab, strips, context.building, context.code)
    cases = {
        "pipes and conduits cast in slabs": not slab.stands_alone,
        "anchorage of a slab's top bars in its outer supports": hogs and not slab.stands_alone,
        "twisting of a slab's free edge under a concentrated load": any(
            min(load.room) < slab.thickness for load in loads
        ),
        "the loss of punching strength to an opening within ten thicknesses of a load": any(
            load.place and apart(load.place, opening) < _NEAR_AN_OPENING * slab.thickness
            for load, opening in product(loads, slab.squared.openings)
        ),
        "room for the hooks of a slab's bottom bars in a narrow support": bool(
            context.code.detailing.slab_integrity and not slab.stands_alone
        ),
        INDOOR_COVER: bool(weather),
    }
    calc.not_checked += loaded.forces.not_checked
    calc.not_checked += (phrase for phrase, applies in cases.items() if applies)
    if weather:
        told = (
            "It lies under soil or the sky with indoor cover, so a membrane or roofing must "
            "keep it dry. Without one, give it a `cover` of {}."
        )
        calc.note(words(told, u.Quantity(weather, u.LENGTH)))


def _cover_for_weather(slab: Slab, strips: Strips, building: Building, code: Code) -> float | None:
    """What it would need with no membrane, if it lies under soil or the sky and has less."""
    laid = [strip for strip in strips.values() if strip.steel_area]
    if not laid or not _is_outdoors(slab, building):
        return None
    largest = max(strip.bars.diameter for strip in laid)
    needed = code.detailing.cover("weather", largest, slab.concrete)
    covers = (
        (code.detailing.cover("weather", strip.bars.diameter, slab.concrete), strip.cover)
        for strip in laid
    )
    return (
        needed
        if any(cover < code.detailing.as_met(least, cover) for least, cover in covers)
        else None
    )


def _is_outdoors(slab: Slab, building: Building) -> bool:
    if any(load.kind in ("snow", "roof_live") or _SOIL.search(load.name) for load in slab.loads):
        return True
    if slab.area is None or slab.level is None:
        return False
    above = (floor for floor in building.of_kind(Floor) if (floor.level or 0.0) > slab.level)
    roofs = [floor.outline for floor in above if floor.outline]
    lines = (
        distinct(at[axis] for ring in (slab.outline, *roofs) for at in ring) for axis in (0, 1)
    )
    middles = ([(low + high) / 2 for low, high in pairwise(each)] for each in lines)
    places = (at for at in map(Point._make, product(*middles)) if holds(slab.outline, at, 0.0))
    return not all(any(holds(roof, at) for roof in roofs) for at in places)
