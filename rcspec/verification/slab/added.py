"""The reverse check of a layer with added bars: its zones, and the mat alone outside them."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import (
    IgnoredBending,
    LayerChecked,
    MatChecked,
    PanelReadings,
    SlabLayout,
)
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import ContinuousBeam, Strip
from rcspec.forces.plate import PlateField
from rcspec.forces.slab import Layer
from rcspec.forces.slab_plate import PlateSlabForces
from rcspec.geometry.plan import AXES, TOLERANCE, Interval, Rectangle, across
from rcspec.loads.actions import Origin
from rcspec.model.bars import Spaced
from rcspec.model.members import Slab
from rcspec.verification.rules import confirm_rule
from rcspec.verification.slab.fields import combined, field_peak
from rcspec.verification.slab.layers import as_laid
from rcspec.verification.slab.local import SlabCase, spreading_moment
from rcspec.verification.slab.panels import ReversePanel
from rcspec.verification.slab.strips import FactorSet, cast_end_moment, strip_forces
from rcspec.verification.takedown.compare import agree_that

_OUTSIDE = "Moment outside the added bars"


def _mats(sheet: Sheet, calc: Calculation, slab: Slab) -> list[MatChecked]:
    """Each layer that counts on added bars has its mat checked alone as well."""
    claims, (layout,) = calc.claims(MatChecked), calc.claims(SlabLayout)
    helped = sorted(claim.layer for claim in calc.claims(LayerChecked) if claim.with_added)
    agree_that(
        sheet, "The mat is checked outside added bars", helped == sorted(c[0] for c in claims)
    )
    for layer, section, *_ in claims:
        depth, steel, _ = as_laid(slab, layout, layer)
        agree_that(sheet, "Added bars have a zone", bool(slab.zones_of(layer.added_key)))
        sheet.agree("Depth of the mat", section.d, depth, u.LENGTH, quiet=True)
        sheet.agree(
            "Steel in the mat", section.steel_area, steel * section.width, u.AREA, quiet=True
        )
    return claims


def confirm_mats(sheet: Sheet, calc: Calculation, case: SlabCase, factors: FactorSet) -> None:
    """By tributary areas. `case` is in the slab's own axes."""
    (layout,), readings = calc.claims(SlabLayout), dict(calc.claims(PanelReadings))
    for claim in _mats(sheet, calc, case.built):
        (face, way), covered, carried = claim.layer, claim.covered, case.carried
        for origin, zone in covered.items():
            is_laid = zone in case.built.zones_of(claim.layer.added_key)
            holds = is_laid and _holds(case, claim.layer, origin, zone)
            agree_that(sheet, f"The added bars cover what {origin.name} bends", holds)
        moments = [0.0]
        for strip in _strips_outside(carried.strips, claim):
            moments.append(
                getattr(strip_forces(case.distributed(strip.line), strip, factors), face)
            )
            moments += [cast_end_moment(strip, factors, layout.end_divisor)] * (face == "top")
        for index, panel in enumerate(carried.panels):
            if panel.way in ("both", "corner"):
                bare = panel._replace(local=tuple(_less(line, covered) for line in panel.local))
                found = ReversePanel(case, bare, readings.get(index, ())).forces(factors)
                moments += (getattr(each, face) for each in found if each.way == way)
        if face == "bottom":
            left = tuple(patch for patch in carried.patches if patch.origin not in covered)
            rest = replace(case, carried=replace(carried, patches=left))
            moments.append(spreading_moment(sheet, factors, rest, way, claim.spread))
        sheet.agree(_OUTSIDE, claim.check.demand, max(moments), u.MOMENT_PER_WIDTH, floor=1e-2)


def _holds(case: SlabCase, layer: Layer, origin: Origin, zone: Rectangle) -> bool:
    """A load spreads over 0.3 of a span to each side, and bends the whole span that it is on."""
    carried, way = case.carried, layer.way
    needed = [carried.panelled.on(way)] * (layer.face == "top")
    beside = []
    for patch in (patch for patch in carried.patches if patch.origin == origin):
        for panel in carried.panels:
            if all(
                a.low <= b.high and b.low <= a.high
                for a, b in zip(patch.place, panel.place, strict=True)
            ):
                span = min(panel.place.on(n).length for n in AXES if panel.way != across(n))
                spread = patch.place.grown(0.3 * span).overlap(carried.panelled) or patch.place
                needed.append((spread if panel.way == across(way) else panel.place).on(way))
                beside.append(spread.on(across(way)))
    through = (s for s in carried.strips if any(load.origin == origin for load in s.line.loads))
    beside += (Interval(s.beside, s.beside) for s in through if s.way == way)
    pairs = (zone.on(way), needed), (zone.on(across(way)), beside)
    return all(side.holds(end) for side, parts in pairs for part in parts for end in part)


def _less(line: ContinuousBeam, origins: Collection[Origin]) -> ContinuousBeam:
    return line._replace(loads=tuple(load for load in line.loads if load.origin not in origins))


def _strips_outside(strips: Sequence[Strip], claim: MatChecked) -> Iterator[Strip]:
    """With none, each one and all of the covered loads, wherever those loads' zones are not."""
    way = claim.layer.way
    for strip in (strip for strip in strips if strip.way == way):
        here = frozenset(load.origin for load in strip.line.loads).intersection(claim.covered)
        for acting in {frozenset(), here, *(frozenset([each]) for each in here)}:
            zones = [claim.covered[each].on(way) for each in acting]
            ends = [end - strip.start for zone in zones for end in zone]
            cuts = (sorted({*own, *map(own.nearest, ends)}) for own in strip.own)
            parts = (Interval(*pair) for each in cuts for pair in pairwise(each))
            own = tuple(
                part
                for part in parts
                if part.length > TOLERANCE
                and not any(zone.holds(strip.start + part.middle, 0.0) for zone in zones)
            )
            if own:
                yield strip._replace(line=_less(strip.line, here - acting), own=own)


def confirm_elastic_mats(sheet: Sheet, calc: Calculation, case: SlabCase, loads: FactorSet) -> None:
    """Under every load, at each place that is in no zone."""
    forces, slab, (ignored,) = calc.forces, case.built, calc.claims(IgnoredBending)
    assert isinstance(forces, PlateSlabForces)

    def peak(field: PlateField, layer: Layer) -> float:
        (x, y), clear = field.places.T, True
        for (west, east), (south, north) in slab.zones_of(layer.added_key):
            clear &= (x < west - 1e-6) | (x > east + 1e-6) | (y < south - 1e-6) | (y > north + 1e-6)
        return max(float(combined(field, each)[clear].max(initial=0.0)) for each in loads)

    for layer, _, check, *_ in _mats(sheet, calc, slab):
        eased = [forces.ductile[layer]]
        stress = field_peak(forces.incidental[layer], case.loads.service) * 6 / slab.thickness**2
        eased += [forces.incidental[layer]] * (stress > ignored.rupture / 1.5)
        back = max(peak(forces.primary[layer], layer), *(0.9 * peak(f, layer) for f in eased))
        sheet.agree(_OUTSIDE, check.demand, back, u.MOMENT_PER_WIDTH, floor=0.02, quiet=True)


def confirm_added_details(sheet: Sheet, calc: Calculation, slab: Slab) -> None:
    (layout,) = calc.claims(SlabLayout)
    for layer, *_ in calc.claims(MatChecked):
        mat, bars = slab.bars[layout.keys[layer]], slab.bars[layer.added_key]
        assert isinstance(mat, Spaced) and isinstance(bars, Spaced)
        where, spaces = f"added {layer.face} bars along {layer.way}", 2
        while (spaces - 1) * bars.spacing < mat.spacing * (1 - 1e-6):
            spaces += 1
        confirm_rule(sheet, calc, "added_bar_size", bars.diameter, mat.diameter, where)
        confirm_rule(sheet, calc, "bar_spacing", bars.spacing, None, where)
        confirm_rule(sheet, calc, "clear_spacing", None, mat.spacing / spaces - mat.diameter, where)
