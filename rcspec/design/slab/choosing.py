"""Choosing a slab's bars: the outer layers first, then those on them, corner bars and trimmers."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from rcspec.design.sections.strip import SlabStrip
from rcspec.design.selection.selector import MOST_USED, select
from rcspec.design.selection.spaced_bars import select_spaced, thickest_bar
from rcspec.design.slab.added import AddedBars, needed_zones, takes_added
from rcspec.design.slab.checks import LoadedSlab
from rcspec.design.slab.corners import KEY, Corners
from rcspec.design.slab.diaphragm import check_tension
from rcspec.design.slab.flat_plate import check_head_steel, check_transfer
from rcspec.design.slab.layers import bar_keys, crossing, lay, lay_all
from rcspec.design.slab.openings import check_bands
from rcspec.findings.member import Calculation
from rcspec.forces.slab import LAYERS, Layer, Zones
from rcspec.forces.slab_plate import PlateSlabForces
from rcspec.model.bars import NO_BARS, Bars, Counted, Spaced
from rcspec.model.members import Slab

_MOST_TRIMMERS = 8
_SLENDEREST_TRIMMER = 0.44


def choose_bars(routes: Sequence[LoadedSlab], local: Collection[Layer] = ()) -> Slab:
    """The `local` layers leave their fixed concentrated loads to added bars, as do those for which
    the spec gives some."""
    first = routes[0]
    slab, main, keys = first.slab, first.forces.main, bar_keys(first.slab)
    bars = dict(slab.bars)
    local = [n for n in LAYERS if n in local or isinstance(bars.get(n.added_key), Spaced)]
    zoned = {layer: zones for layer in local if (zones := first.forces.zones(layer))}
    for layer in sorted(
        keys, key=lambda each: (each.way != main, -max(r.moment(each) for r in routes))
    ):
        if keys[layer] not in bars:
            other = crossing(slab, bars, layer)
            bars[keys[layer]] = _choose_layer(routes, layer, other, zoned.get(layer, ()))
    slab = replace(slab, bars=bars, zones=())
    laid = {route: lay_all(route.context, slab, main) for route in routes}
    for layer in (layer for layer in zoned if takes_added(bars[keys[layer]])):
        mats = {route: strips[layer] for route, strips in laid.items()}
        zones = needed_zones(routes, layer, list(mats.values()))
        if layer.added_key not in bars:
            if all(r.moment(layer) <= MOST_USED * mat.moment_capacity for r, mat in mats.items()):
                continue
            bars[layer.added_key] = _choose_added(mats, layer, zones)
        slab = replace(slab, zones=(*slab.zones, *((layer.added_key, zone) for zone in zones)))
    corners = [Corners(route, strips) for route, strips in laid.items()]
    if KEY not in bars and any(each.need_bars for each in corners):
        bars[KEY] = select_spaced(corners, Corners.check_added, thickness=slab.thickness).bars

    def bands(route: LoadedSlab, calc: Calculation, trimmers: Bars) -> None:
        check_bands(route, calc, laid[route], trimmers)

    if "trimmers" not in bars and any(route.forces.bands for route in routes):
        bars["trimmers"] = select(routes, _trimmers(first), bands, miss=_failures).bars
    return replace(slab, bars=bars)


def is_made_heavier(routes: Sequence[LoadedSlab], whole: Slab, layer: Layer) -> bool:
    """Whether this is a chosen layer that would be lighter with added bars for its fixed loads."""
    given, key = routes[0].slab.bars, bar_keys(whole).get(layer, "")
    if key in given or layer.added_key in given or not (zones := routes[0].forces.zones(layer)):
        return False
    if all(route.demand_outside(layer, zones).value >= route.moment(layer) for route in routes):
        return False
    mat = _choose_layer(routes, layer, crossing(whole, whole.bars, layer), zones)
    return mat.area_in(1.0) < whole.bars[key].area_in(1.0)


def _choose_added(mats: Mapping[LoadedSlab, SlabStrip], layer: Layer, zones: Zones) -> Bars:
    """One in each gap of the mat, of the least size that will do."""
    first, *_ = routes = list(mats)
    mat, stock = mats[first].bars, first.context.building.site.stock.sizes
    assert isinstance(mat, Spaced)
    sizes = sorted((s for s in stock if s.diameter < mat.diameter), key=lambda s: s.area)

    def needed(route: LoadedSlab, calc: Calculation, tried: Spaced) -> None:
        AddedBars(layer, mats[route], tried, zones).check_inside(calc, route)

    return select(routes, [*(Spaced(size, mat.spacing) for size in sizes), mat], needed).bars


def _choose_layer(routes: Sequence[LoadedSlab], layer: Layer, other: Bars, zones: Zones) -> Bars:
    """`other` are the bars that cross it. In `zones` it has the added bars given, or is doubled."""
    slab, main = routes[0].slab, routes[0].forces.main
    if slab.plain or (layer.face == "top" and not any(layer in each.demands for each in routes)):
        return NO_BARS

    def laid(route: LoadedSlab, tried: Bars) -> SlabStrip:
        under = max(other, tried, key=lambda each: each.diameter) if main is None else other
        return lay(route.context, slab, layer, tried, NO_BARS if layer.way == main else under)

    def needed(route: LoadedSlab, calc: Calculation, tried: Spaced) -> None:
        strip = laid(route, tried)
        if zones and isinstance(more := slab.bars.get(layer.added_key, tried), Spaced):
            added = AddedBars(layer, strip, more, zones)
            added.check_outside(calc, route)
            added.check_inside(calc, route)
            added.check_details(calc, route)
        elif layer in route.demands:
            route.check_flexure(calc, layer, strip)
        route.check_details(calc, layer, strip)
        if layer.face == "bottom":
            check_tension(calc, route, {layer: strip}, layer.way)
        elif isinstance(route.forces, PlateSlabForces) and route.forces.is_irregular:
            for head in route.forces.heads:
                check_transfer(calc, route, head, strip)
                check_head_steel(calc, route, head, strip)

    def wanted(route: LoadedSlab, calc: Calculation, tried: Bars) -> None:
        if layer in route.demands:
            strip = laid(route, tried)
            route.check_deflection(calc, {layer: strip})
            strip.check_shear(calc, route.shear(layer.way, strip.d))

    return select_spaced(routes, needed, wanted, thickness=slab.thickness).bars


def _trimmers(loaded: LoadedSlab) -> list[Bars]:
    """The least steel first, in bars of everyday size before others."""
    slab, stock = loaded.slab, loaded.context.building.site.stock.sizes
    sizes = [size for size in stock if size.diameter >= _SLENDEREST_TRIMMER] or stock[-1:]
    sizes = [size for size in sizes if size.diameter <= thickest_bar(slab.thickness)] or sizes[:1]
    sets = [Counted(((n, size),)) for size in sizes[:4] for n in range(1, _MOST_TRIMMERS + 1)]
    sets.sort(key=lambda bars: (bars.count > 4, bars.diameter > 0.7, bars.area_in(1.0)))
    return [NO_BARS] if slab.plain else [NO_BARS, *sets]


def _failures(calc: Calculation) -> tuple[int, float]:
    """Where no trimmers pass, more of them are bought only to cure a failure outright."""
    return sum(not check.passes for check in calc.checks), 0.0
