"""Slabs that span: one way, both ways, or as cantilevers."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import product
from typing import Self

from rcspec import units as u
from rcspec.claims.slabs import SlabLayout
from rcspec.design.context import Design
from rcspec.design.governing import show_worst
from rcspec.design.sections.details import check_concrete
from rcspec.design.slab import corners, diaphragm, flat_plate, narration, openings, sag
from rcspec.design.slab.added import AddedBars, added_in, warn_of_unlaid
from rcspec.design.slab.checks import LoadedSlab, check_fit, mean_depth
from rcspec.design.slab.choosing import choose_bars, is_made_heavier
from rcspec.design.slab.edge_beams import check_edge_beams
from rcspec.design.slab.layers import Strips, bar_keys, lay_all
from rcspec.design.unsolved import UNSOLVED
from rcspec.detailing import slab as detailing
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.slab import LAYERS, Layer, SlabForces
from rcspec.forces.slab_plate import PlateSlabForces
from rcspec.geometry.plan import AXES
from rcspec.loads.combinations import envelope
from rcspec.model.bars import NO_BARS
from rcspec.model.members import Slab

_BY_THE_MODEL = (
    "No table gives the moments in a slab of this shape or on these supports. Its loads go to the "
    "nearest support, and its moments, shears and deflection come from the elastic model."
)
_WORTH_ADDING = 50.0  # pounds of steel that a layer's added bars must save
# Of the limit: bars are chosen before the beams' cracking is known, and that needs the rest.
_SAFE_SAG = 2 / 3


class SlabDesign(Design[Slab, SlabForces]):
    @cached_property
    def designed(self) -> LoadedSlab:
        """Under the design load."""
        loaded = LoadedSlab(self.context, self.member, self.forces, self.context.calc())
        self.forces.check_scope(loaded.loads)
        return loaded

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> Slab:
        """Whole layers; then, one at a time, a lighter one with added bars if all still passes."""
        loaded, local = [route.designed for route in routes], list[Layer]()
        best = whole = choose_bars(loaded)
        if routes[0].building.basis.phases:  # which count on no added bars
            return whole
        for layer in (layer for layer in LAYERS if is_made_heavier(loaded, whole, layer)):
            trial = choose_bars(loaded, [*local, layer])
            before, after = (detailing.SlabBars(loaded, each).weight for each in (best, trial))
            if before - after >= _WORTH_ADDING and all(r._serves(trial, whole) for r in routes):
                best, local = trial, [*local, layer]
        return best

    def _serves(self, trial: Slab, whole: Slab) -> bool:
        """Whether it passes the checks that lighter layers bear on."""
        calc, loaded = self.context.calc(), self.designed
        strips = lay_all(self.context, trial, self.forces.main)
        self.check_strength(calc, trial)
        for layer in loaded.demands:
            loaded.check_details(calc, layer, strips[layer])
        for added in added_in(trial, strips).values():
            added.check_details(calc, loaded)
        if not isinstance(self.forces, PlateSlabForces):
            loaded.check_deflection(calc, strips)
            corners.Corners(loaded, strips).check(calc, trial.bars.get(corners.KEY, NO_BARS))
        elif (stiffness := self.inertia_ratio(trial)) < self.inertia_ratio(whole):
            sag.check_sag(uncracked := calc.scratch(), loaded, self.forces)
            if any(check.ratio > _SAFE_SAG * stiffness for check in uncracked.checks):
                return False
        return calc.passes

    def check_strength(self, calc: Calculation, built: Slab) -> None:
        forces, strips = self.forces, lay_all(self.context, built, self.forces.main)
        calc.heading("Forces, per unit of width")
        loaded = LoadedSlab(self.context, self.member, forces, calc)
        covers = {layer: strip.cover for layer, strip in strips.items()}
        layout = SlabLayout(bar_keys(built), covers, forces.main, loaded.end_divisor)
        calc.evidence += layout, *forces.evidence(loaded.loads)
        if forces.complete:
            _check_spans(calc, loaded, strips, added_in(built, strips))
        else:
            calc.note(_BY_THE_MODEL)
        if forces.punching:
            calc.heading("Punching")
            loaded.check_punching(calc, strips)
        diaphragm.check_in_plane(calc, loaded, strips)
        if isinstance(forces, PlateSlabForces):
            _check_heads(calc, loaded, forces, strips)
        elif built.holes and forces.complete:
            calc.heading("Openings")
            calc.note("Bars stop at an opening, and are hooked there as at the slab's edge.")
            if not forces.opening_sizes:
                why = "no opening cuts bars that the slab around it needs"
                calc.inapplicable(openings.TRIMMERS, why)
            openings.check_sizes(calc, forces)
            openings.check_bands(loaded, calc, strips, built.bars.get("trimmers", NO_BARS))

    def check_service(self, calc: Calculation, built: Slab) -> None:
        loaded, strips = self.designed, lay_all(self.context, built, self.forces.main)

        def details(sheet: Calculation, layer: Layer) -> None:
            above = strips.get(Layer("top", layer.way))
            loaded.check_details(sheet, layer, strips[layer], also=above.steel_area if above else 0)

        if isinstance(self.forces, PlateSlabForces):
            sag.check_sag(calc, loaded, self.forces)
            calc.heading("Details")
            show_worst(calc, list(loaded.demands), details)
            if self.forces.is_irregular:
                pairs = list(product(self.forces.heads, (strips[Layer("top", w)] for w in AXES)))
                show_worst(calc, pairs, lambda s, at: flat_plate.check_head_steel(s, loaded, *at))
            return
        loaded.check_deflection(calc, strips)
        calc.heading("Details")
        show_worst(calc, list(strips), details)
        added = list(added_in(built, strips).values())
        show_worst(calc, added, lambda sheet, each: each.check_details(sheet, loaded))
        check_fit(calc, built, strips)
        check_concrete(calc, self.code, built, slab_depth=built.thickness)
        check_edge_beams(calc, built, self.forces, self.context)
        corners.Corners(loaded, strips).check(calc, built.bars.get(corners.KEY, NO_BARS))

    def narrate(self, calc: Calculation, built: Slab) -> None:
        strips = lay_all(self.context, built, self.forces.main)
        if self.forces.complete:
            narration.show_sections(calc, self.designed, strips, added_in(built, strips))
        elif len(routes := self.context.routes(built.id)) > 1:
            assert isinstance(routes[1], SlabDesign)
            narration.show_layers(calc, routes[1].designed, strips, {})
            calc.not_checked.append(
                "the bending of flat plates and irregular slabs before the building is finished"
            )
        else:
            calc.check(UNSOLVED, 1.0, 0.0, u.RATIO)
        narration.list_unchecked(calc, self.designed, strips)
        warn_of_unlaid(calc, built, strips)
        bars = self._bars(built)
        calc.warnings += bars.warnings
        for note in bars.notes:
            calc.note(note)

    def detail(self, built: Slab) -> list[BarRun]:
        return self._bars(built).runs

    def _bars(self, built: Slab) -> detailing.SlabBars:
        routes = self.context.routes(built.id)
        return detailing.SlabBars([r.designed for r in routes if isinstance(r, SlabDesign)], built)

    def elastic_values(self, calc: Calculation, built: Slab) -> None:
        assert isinstance(self.forces, PlateSlabForces)
        calc.values |= self.forces.summary(self.designed.loads)[1]
        bays = self.forces.sags(self.context.cracked_for_sag)
        sags = (envelope(calc.service, bay.sag).maximum for bay in bays)
        calc.value("deflection", max(sags, default=0.0), u.LENGTH)

    def why_routes_differ(self, key: str) -> str:
        assert isinstance(self.forces, PlateSlabForces)
        if self.forces.is_irregular:
            return "Only the elastic model gives the forces in a slab of this shape."
        if any(len(field.most) for field in self.forces.primary.values()):
            return "No tributary path carries all of its load, such as groundwater's uplift."
        if "deflection" in key:
            return "The elastic deflection holds that of the beams and columns under the slab."
        return (
            "Tributary areas span each panel on rigid supports. In the elastic model the slab is "
            "one plate, which draws load to its stiffer supports and bends with those that sag."
        )

    def inertia_ratio(self, built: Slab) -> float:
        assert isinstance(self.forces, PlateSlabForces)
        strips = lay_all(self.context, built, self.forces.main)
        return min(sag.inertia_ratios(self.designed, self.forces, strips), default=1.0)


def _check_spans(
    calc: Calculation, loaded: LoadedSlab, strips: Strips, added: Mapping[Layer, AddedBars]
) -> None:
    calc.heading("Flexure")
    bent = list(loaded.demands) or [Layer("bottom", loaded.forces.main or "x")]
    bent = [layer for layer in bent if layer not in added]
    show_worst(calc, bent, lambda sheet, each: loaded.check_flexure(sheet, each, strips[each]))
    if helped := list(added.values()):
        calc.heading("Flexure with the added bars")
        show_worst(calc, helped, lambda sheet, each: each.check_inside(sheet, loaded))
        calc.heading("Flexure outside the added bars")
        show_worst(calc, helped, lambda sheet, each: each.check_outside(sheet, loaded))
    calc.heading("Shear")
    cut = [loaded.shear_layer(strips, way) for way in AXES]
    show_worst(calc, cut, lambda sheet, each: loaded.check_shear(sheet, each, strips[each]))


def _check_heads(
    calc: Calculation, loaded: LoadedSlab, forces: PlateSlabForces, strips: Strips
) -> None:
    if heads := [*forces.heads, *forces.corners]:
        calc.heading("Punching at supports")
        d = calc.let(mean_depth, *(strips[loaded.shear_layer(strips, way)].d for way in AXES))
        show_worst(calc, heads, lambda s, head: flat_plate.check_head(s, loaded, head, d))
    if forces.heads and forces.is_irregular:
        calc.heading("Moment into columns")
        top = min((strips[Layer("top", way)] for way in AXES), key=lambda s: s.moment_capacity)
        show_worst(calc, forces.heads, lambda s, h: flat_plate.check_transfer(s, loaded, h, top))


DESIGN = SlabDesign
