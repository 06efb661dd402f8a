"""The reverse check of a slab: spans by moment distribution, panels by yield lines."""

import math
from collections.abc import Iterator
from dataclasses import replace

from rcspec import units as u
from rcspec.calc.sheet import Check, Sheet
from rcspec.claims.sections import FlexureClaim, OneWayShear, Section, ShearLimits
from rcspec.claims.slabs import BandChecked, LayerChecked, PanelReadings, SlabLayout, SpreadLoads
from rcspec.findings.member import Calculation
from rcspec.forces.floor_plan import as_spanned, secant
from rcspec.forces.member_loads import Panel, Strip
from rcspec.forces.slab import Layer
from rcspec.geometry.plan import AXES, Axis, same
from rcspec.model.bars import Spaced
from rcspec.verification.combiner import Factors
from rcspec.verification.rules import confirm_rule
from rcspec.verification.sections.checks import (
    confirm_sections,
    confirm_values,
    shear_depth,
)
from rcspec.verification.slab import service
from rcspec.verification.slab.added import confirm_added_details, confirm_mats
from rcspec.verification.slab.bands import confirm_bands
from rcspec.verification.slab.diaphragm import confirm_in_plane
from rcspec.verification.slab.elastic import confirm_elastic as confirm_elastic
from rcspec.verification.slab.layers import as_laid, confirm_laid
from rcspec.verification.slab.local import (
    SlabCase,
    clear_points,
    confirm_band,
    confirm_points,
    confirm_presses,
    spreading_moment,
)
from rcspec.verification.slab.panels import ReversePanel
from rcspec.verification.slab.strips import (
    StripPeaks,
    cast_end_moment,
    critical_shear,
    strip_forces,
)
from rcspec.verification.spans import show_reverse_check
from rcspec.verification.takedown.compare import agree_that

_SLIGHT = 1e-2


def _factors(case: SlabCase) -> tuple[Factors, ...]:
    loads = [load for patch in case.carried.patches for load in (patch.first, patch.last)]
    lifted = any(size < 0 for load in loads for size in load.values())
    return case.loads.strength + case.loads.counteracting * lifted


class _ReverseSlab:
    def __init__(self, sheet: Sheet, calc: Calculation, case: SlabCase) -> None:
        self._sheet, self._calc, self._case = sheet, calc, case
        self._factors = factors = _factors(case)
        (self._layout,) = calc.claims(SlabLayout)
        readings = dict(calc.claims(PanelReadings))
        self.panels = {
            index: ReversePanel(case, panel, readings.get(index, ()))
            for index, panel in enumerate(case.carried.panels)
            if panel.way in ("both", "corner")
        }
        self.in_panels = {index: panel.forces(factors) for index, panel in self.panels.items()}
        self._in_strips = {
            strip: strip_forces(case.distributed(strip.line), strip, factors)
            for strip in case.carried.strips
            if strip.own
        }
        self._found = [*self._in_strips.values(), *(f for p in self.in_panels.values() for f in p)]
        if given := case.built.forces:
            moments = max(given.moment, 0.0), max(-given.moment, 0.0)
            self._found.append(StripPeaks("x", *moments, abs(given.shear)))
        self._moments = self._worst_moments()
        self.layers = {
            layer: as_laid(case.built, self._layout, layer) for layer in self._layout.keys
        }

    def _worst_moments(self) -> dict[Layer, float]:
        moments = {}
        for way in AXES:
            along = [found for found in self._found if found.way == way]
            ends = (
                cast_end_moment(strip, self._factors, self._layout.end_divisor)
                for strip in self._in_strips
                if (strip.way or "x") == way
            )
            force = sum(each.by_way.get(way, 0.0) for each in self._calc.claims(SpreadLoads))
            spread = spreading_moment(self._sheet, self._factors, self._case, way, force)
            moments[Layer("bottom", way)] = max([spread, *(found.bottom for found in along)])
            moments[Layer("top", way)] = max([0.0, *ends, *(found.top for found in along)])
        return moments

    def _shear(self, way: Axis, d: float) -> float:
        case, factors = self._case, self._factors
        shears = [panel.shear(factors, way, d) for panel in self.panels.values()]
        shears += [
            critical_shear(case.distributed(strip.line), factors, d, strip.own)
            for strip, found in self._in_strips.items()
            if found.way == way
        ]
        if case.built.forces and way == "x":
            shears.append(abs(case.built.forces.shear))
        return max(shears, default=0.0)

    def show_method(self) -> None:
        sheet, factors = self._sheet, self._factors
        if self._in_strips:
            strip = max(self._in_strips, key=lambda each: max(self._in_strips[each][1:3]))
            show_reverse_check(sheet, self._case.distributed(strip.line), factors, per_width=True)
        if self._case.built.area:
            leaning = sum(map(_leaning, self._case.carried.panels))
            whole = self._case.built.area.area
            claimed = {"x": 1, "y": -1, None: 0}[self._layout.main]
            against = -claimed * leaning if claimed else abs(leaning)
            what = "Part of the slab that asks for the other bars outermost"
            sheet.agree(what, 0, max(against, 0) / whole, u.RATIO, floor=1e-3, quiet=True)
        silent = sheet.silent
        for index in sorted(self.panels, key=lambda each: -self.panels[each].a):
            self.panels[index].confirm_method(sheet, factors, self.in_panels[index])
            sheet.silent = True
        sheet.silent = silent

    def confirm_values(self) -> None:
        sheet, calc = self._sheet, self._calc
        for suffix, long in (("", False), ("_long", True)):
            these = [found for found in self._found if found.long == long]
            for name, moments in (
                ("pos", (f.bottom for f in these)),
                ("neg", (f.top for f in these)),
            ):
                confirm_values(sheet, calc, **{f"M_{name}{suffix}": max(moments, default=0.0)})
        tension = max(self._moments.values()) / (self._case.built.thickness**2 / 6)
        shear = max((found.shear for found in self._found), default=0.0)
        confirm_values(sheet, calc, V_max=shear, ft=tension)
        if "x_M_pos" in calc.values:
            at = calc.values["x_M_pos"].value
            there = max(self._sagging_at(strip, at) for strip in self._in_strips)
            peak = max(found.bottom for found in self._found)
            sheet.agree("Sagging where it peaks", peak, there, u.MOMENT_PER_WIDTH, quiet=True)

    def _sagging_at(self, strip: Strip, distance: float) -> float:
        """By distance from the slab's low side."""
        area, back = self._case.built.area, self._case.distributed(strip.line)
        at = distance - strip.start + (area.on(strip.way).low if area and strip.way else 0.0)
        if not any(own.holds(at) for own in strip.own):
            return 0.0
        moments = (back.moment_at(at, before=before) for before in (False, True))
        return max(c.maximum(moment) for moment in moments for c in self._factors)

    def confirm_layers(self) -> None:
        sheet, claims = self._sheet, self._calc.claims(LayerChecked)
        bent = {c.layer: c.check for c in claims if c.check.dimension == u.MOMENT_PER_WIDTH}
        worst = max(bent, key=lambda layer: bent[layer].ratio)
        for layer, moment in self._moments.items():
            forward = bent[layer].demand if layer in bent else 0.0
            what = f"Moment on the {layer.face} bars"
            sheet.agree(
                what, forward, moment, u.MOMENT_PER_WIDTH, floor=_SLIGHT, quiet=layer != worst
            )
        made = [c.check for c in claims] + [c.check for c in self._calc.claims(BandChecked)]
        lost = sum(check not in self._calc.checks for check in made)
        sheet.agree("Checks left off the sheet", 0, lost, u.RATIO, quiet=True)
        confirm_laid(sheet, claims, self._case.built, self._layout)
        sheared = {c.layer.way: c for c in claims if c.check.dimension == u.LINE_LOAD}
        self._confirm_described(bent, [claim.check for claim in sheared.values()])
        for checked in sheared.values():
            self._confirm_weaker_face(checked)
        own, depths = {}, []
        for way in AXES:
            layer = sheared[way].layer if way in sheared else Layer("bottom", way)
            depths.append(self.layers[layer][0])
            shear = self._shear(way, depths[-1])
            forward = sheared[way].check.demand if way in sheared else 0.0
            sheet.agree("Shear", forward, shear, u.LINE_LOAD, floor=_SLIGHT, quiet=True)
            moments = self._moments[Layer("bottom", way)], self._moments[Layer("top", way)]
            own[way] = StripPeaks(way, *moments, shear)
        confirm_presses(sheet, self._calc, self._case, sum(depths) / 2)
        confirm_bands(sheet, self._calc, self._case)
        banded = self._calc.claims(BandChecked)
        for claim in banded:
            cuts, band = self._cut_by(claim.band.hole), claim.band
            hogs = any(cut.way == band.way and cut.top > _SLIGHT for cut in cuts)
            if not band.propped if band.header else hogs:
                faces = {each.face for each in banded if each.band == band}
                agree_that(sheet, "A band that hogs has its top checked", "top" in faces)
            confirm_band(sheet, claim, self._case, own[claim.band.way], cuts, self.layers)

    def _confirm_described(self, bent: dict[Layer, Check], shears: list[Check]) -> None:
        """The values are those of the largest sagging (or else hogging), and of the worst shear."""
        sheet, calc = self._sheet, self._calc
        sags = any(each.value for name, each in calc.values.items() if name.startswith("M_pos"))
        face = "bottom" if sags else "top"
        peak = max((getattr(found, face) for found in self._found), default=0.0)
        for claim in calc.claims(FlexureClaim):
            if claim.recorded and peak > _SLIGHT:
                layer = next(layer for layer, check in bent.items() if check is claim.check)
                along = (getattr(f, layer.face) for f in self._found if f.way == layer.way)
                there = max(along, default=0.0) * (layer.face == face)
                sheet.agree("Moment at the values", there, peak, u.MOMENT_PER_WIDTH, quiet=True)
        for stem in (claim for claim in calc.claims(OneWayShear) if claim.recorded):
            worst = max(check.ratio for check in shears)
            sheet.agree("Shear at the values", stem.check.ratio, worst, u.RATIO, quiet=True)

    def _confirm_weaker_face(self, claim: LayerChecked) -> None:
        """Of the faces in tension, shear is checked on the one that leaves it less strength."""
        stems = self._calc.claims(OneWayShear)
        limits = next(stem.limits for stem in stems if stem.check is claim.check)
        depths = [_weighted_depth(claim.section, limits)]
        for layer, (d, steel, _) in self.layers.items():
            if layer.way == claim.layer.way and steel and self._moments[layer] > _SLIGHT:
                section = claim.section._replace(d=d, steel_area=steel * claim.section.width)
                depths.append(_weighted_depth(section, limits))
        self._sheet.agree("Depth in shear", depths[0], min(depths), u.LENGTH, quiet=True)

    def _cut_by(self, index: int) -> list[StripPeaks]:
        hole = self._case.carried.holes[index]
        if hole.cut is None:
            return self.in_panels[hole.panel]
        return [strip_forces(self._case.distributed(hole.cut.line), hole.cut, self._factors)]


def _weighted_depth(section: Section, limits: ShearLimits) -> float:
    """In proportion to the concrete's strength in shear."""
    depth = shear_depth(section, limits)
    if not limits.by_steel or depth <= 0:
        return depth
    size = math.sqrt(20 / (10 + max(depth, 10)))
    return size * math.cbrt(section.steel_area / section.width * depth**2)


def _leaning(panel: Panel) -> float:
    """Its area if it spans mainly along x, and minus that if along y."""
    x, y = (side.length for side in panel.place)
    if panel.way == "both" and not same(x, y):
        return math.copysign(x * y, y - x)
    return {"x": x * y, "y": -x * y}.get(panel.way, 0.0)


def _is_irregular(case: SlabCase) -> bool:
    return bool(case.built.outline) and not as_spanned(case.built, case.carried).panels


def confirm(sheet: Sheet, calc: Calculation, case: SlabCase) -> None:
    confirm_in_plane(sheet, calc, case, _factors(case))
    case = replace(case, built=case.built.squared, carried=as_spanned(case.built, case.carried))
    if _is_irregular(case):
        confirm_points(sheet, calc, case)
        confirm_sections(sheet, calc, case)
        return
    back = case.kept[_ReverseSlab, case.loads.live] = _ReverseSlab(sheet, calc, case)
    back.show_method()
    back.confirm_values()
    back.confirm_layers()
    confirm_mats(sheet, calc, case, _factors(case))
    confirm_sections(sheet, calc, case)


def confirm_service(sheet: Sheet, calc: Calculation, case: SlabCase) -> None:
    secants = {way: secant(case.built, way) for way in AXES}
    case = replace(case, built=case.built.squared, carried=as_spanned(case.built, case.carried))
    if _is_irregular(case):
        service.confirm_fit(sheet, calc, case.built)
        if "standing" in calc.worst_checks:
            confirm_rule(sheet, calc, "standing", 1.0, 0.0)
        return
    back = case.kept[_ReverseSlab, case.loads.live]
    assert isinstance(back, _ReverseSlab)
    service.confirm_sags(sheet, calc, case, back.panels.values(), secants)
    service.confirm_crack_moments(sheet, calc, case)
    confirm_added_details(sheet, calc, case.built)
    service.confirm_fit(sheet, calc, case.built)
    held = (back.in_panels[i] for i, panel in back.panels.items() if panel.has_held_corner)
    if (moments := [f.bottom for found in held for f in found]) and not case.built.plain:
        service.confirm_corners(sheet, calc, max(moments), back.layers)
    service.confirm_openings(sheet, calc, case, back.layers)
    service.confirm_supports(sheet, calc, case)


def required_checks(case: SlabCase) -> Iterator[str]:
    slab, carried = case.built, case.carried
    yield from ("aggregate",) if _is_irregular(case) else ("flexure", "shear", "aggregate")
    if not (slab.forces or _is_irregular(case)):
        yield from ("deflection", "long_term_deflection")
        yield from ["minimum_steel"] * slab.self_weight
    yield from ["punching"] * (len(carried.movable) + bool(clear_points(case)))
    for key, bars in slab.bars.items():
        if isinstance(bars, Spaced) and not key.startswith(("corner_bars", "trimmers", "added_")):
            yield from ("bar_spacing", "clear_spacing", *["cover"] * (slab.cover is not None))
