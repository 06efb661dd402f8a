"""The checks of each layer of a slab's bars."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from rcspec import units as u
from rcspec.calc.formula import Provision, formula
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import words
from rcspec.claims.sections import DeadAndTotal, Section
from rcspec.claims.slabs import IgnoredBending, LayerChecked, PunchingLoad
from rcspec.codes.terms import BarUse
from rcspec.design.connections.punching import check_punching
from rcspec.design.context import Context
from rcspec.design.governing import show_worst
from rcspec.design.sections.deflection import Sagging, check_deflection, segment_name
from rcspec.design.sections.details import BAR_FIT
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.slab.layers import Strips, layer_name
from rcspec.findings.member import Calculation
from rcspec.forces.slab import (
    FACES,
    Actions,
    ConcentratedLoad,
    Layer,
    LayerDemand,
    LayerSag,
    LoadSet,
    SlabForces,
    Zones,
)
from rcspec.forces.slab_plate import REDISTRIBUTED, redistributed
from rcspec.geometry.plan import AXES, Axis
from rcspec.loads.combinations import envelope, permanent_loads
from rcspec.model.members import Slab

_UNBENT = LayerDemand(0.0, "")
_NOISE = 1e-6
_IGNORED = 2 / 3  # of the cracking moment


@formula(
    "m_end", says="Hogging at an end cast into its support", clause=Provision("slab.end_moment")
)
def end_moment(w: u.Pressure, L: u.Distance, C: u.Ratio) -> u.MomentPerWidth:
    return w * L**2 / C


@formula("d", says="Mean depth of the two layers")
def mean_depth(d_x: u.Length, d_y: u.Length) -> u.Length:
    return (d_x + d_y) / 2


class LoadedSlab:
    """A slab's demands under the combinations of one calculation, which gets their working."""

    def __init__(self, context: Context, slab: Slab, forces: SlabForces, calc: Calculation) -> None:
        self.context, self.slab, self.forces, self._quiet = context, slab, forces, calc.scratch()
        # Against a load that pushes up, the slab's weight counts at its least as well.
        self.loads = calc.combinations + calc.counteracting * forces.lifted
        self.end_divisor = context.code.detailing.end_moment_divisor(at_column=False)
        self._near_cracking = self._counted_incidental(calc)
        self.demands = self._demands(calc, forces)
        self._outside: dict[tuple[Layer, Zones], LayerDemand] = {}

    def _demands(self, calc: Calculation, forces: SlabForces) -> dict[Layer, LayerDemand]:
        demands = forces.moments(calc, self.loads)
        for top, moment in self._end_moments(calc, forces, self.loads):
            if moment > demands.get(top, _UNBENT).value * (1 + 1e-9):
                demands[top] = LayerDemand(moment, "an end that is cast into its support")
        for layer, elastic in forces.incidental_moments(self.loads).items():
            moment = redistributed(REDISTRIBUTED, elastic)
            if layer in self._near_cracking and moment > demands.get(layer, _UNBENT).value:
                demands[layer] = LayerDemand(moment, "where the tributary path has no moment")
        return demands

    def _counted_incidental(self, calc: Calculation) -> list[Layer]:
        """Bending that the tributary path does not use counts once it comes near to cracking."""
        if not (in_service := self.forces.incidental_moments(calc.service)):
            return []
        bare = Section(1.0, self.slab.thickness, 0.0, 0.0, self.slab.concrete, 0.0)
        uncracked = self.context.code.flexure.uncracked(QUIET, bare)
        calc.evidence.append(IgnoredBending(uncracked.rupture))
        return [layer for layer, m in in_service.items() if m > _IGNORED * uncracked.moment]

    def _end_moments(
        self, calc: Calculation, forces: SlabForces, loads: LoadSet
    ) -> Iterator[tuple[Layer, float]]:
        for way, (pressure, span) in forces.pinned_ends(loads).items():
            if (moment := calc.let(end_moment, pressure, span, self.end_divisor)) > _NOISE:
                yield Layer("top", way), moment

    def moment(self, layer: Layer) -> float:
        return self.demands.get(layer, _UNBENT).value

    def demand_outside(self, layer: Layer, zones: Zones) -> LayerDemand:
        if (layer, zones) not in self._outside:
            demands = self._demands(self._quiet, self.forces.outside(layer, zones))
            self._outside[layer, zones] = demands.get(layer, _UNBENT)
        return self._outside[layer, zones]

    def shear(self, way: Axis, d: float) -> float:
        return (self.forces.shear(self._quiet, self.loads, way, d) or _UNBENT).value

    def shear_layer(self, strips: Strips, way: Axis) -> Layer:
        """Of the faces that are in tension, the weaker in shear."""
        bent = [Layer(face, way) for face in FACES if Layer(face, way) in self.demands]
        steel = [layer for layer in bent if strips[layer].steel_area]
        return min(steel or [Layer("bottom", way)], key=lambda layer: strips[layer].shear_capacity)

    def worst_actions(self, strips: Strips, way: Axis) -> Actions:
        bottom, top = (self.moment(Layer(face, way)) for face in FACES)
        return Actions(bottom, top, self.shear(way, strips[self.shear_layer(strips, way)].d))

    def check_flexure(self, calc: Calculation, layer: Layer, strip: SlabStrip) -> None:
        moment, place = self.demands.get(layer, _UNBENT)
        where = ", ".join(filter(None, [layer_name(self.slab, layer), place]))
        self.forces.show_moment(calc, layer, LayerDemand(moment, place))
        check = strip.check_flexure(calc, moment, where)
        calc.evidence.append(LayerChecked(layer, strip.section, check))

    def check_shear(self, calc: Calculation, layer: Layer, strip: SlabStrip) -> None:
        if found := self.forces.shear(calc, self.loads, layer.way, strip.d):
            check = strip.check_shear(calc, found.value, found.where)
            calc.evidence.append(LayerChecked(layer, strip.section, check))

    def check_punching(self, calc: Calculation, strips: Strips) -> None:
        d = calc.let(mean_depth, *(strips[self.shear_layer(strips, way)].d for way in AXES))

        def check(sheet: Calculation, load: ConcentratedLoad) -> None:
            force, x, y = (
                envelope(calc.combinations, each).magnitude for each in (load.force, *load.moments)
            )
            sheet.given("P", force, u.FORCE, "Concentrated load")
            terms = self.context.code, self.slab.concrete, force, load.size, d, load.name
            found = check_punching(sheet, *terms, room=load.room, moments=(x, y))
            sheet.evidence.append(PunchingLoad(load.place, found))

        show_worst(calc, self.forces.punching, check)

    @cached_property
    def _sags(self) -> list[LayerSag]:
        return self.forces.deflections((permanent_loads("D"),), self._quiet.service)

    @cached_property
    def _crack_moments(self) -> Mapping[Layer, float | None]:
        moments = dict(self.forces.crack_moments(self._quiet.service))
        for top, moment in self._end_moments(self._quiet, self.forces, self._quiet.service):
            moments[top] = max(moments.get(top) or 0.0, moment)
        return moments

    def check_details(
        self, calc: Calculation, layer: Layer, strip: SlabStrip, *, also: float = 0.0
    ) -> None:
        """`also` is the steel that runs the same way in the other face."""
        where, bent = layer_name(self.slab, layer), layer in self.demands
        if bent:
            strip.check_minimum(calc, where)
        elif layer.face == "bottom":
            strip.check_shrinkage(calc, where, also=also)
        spanning: BarUse = "two-way" if self.forces.two_way else "one-way"
        strip.check_spacing(calc, spanning if bent else "shrinkage", where)
        if layer in self._crack_moments:
            strip.check_crack_control(calc, self._crack_moments[layer], where)

    def check_deflection(self, calc: Calculation, strips: Strips) -> None:
        places = [_sagging(sag, strips[sag.layer]) for sag in self._sags if sag.layer in strips]
        if places:
            calc.heading("Deflection")
            code, roof, fragile = self.context.code, self.forces.roof, self.slab.fragile
            check_deflection(calc, code, places, roof=roof, fragile=fragile, strip=True)


def _sagging(sag: LayerSag, strip: SlabStrip) -> Sagging:
    where = ", ".join(filter(None, [sag.where, sag.segment and segment_name(*sag.segment)]))
    moments, sags = DeadAndTotal(*sag.moments), DeadAndTotal(*sag.sags)
    return Sagging(strip.section, sag.length, moments, sags, where, sag.segment)


def check_fit(calc: Calculation, slab: Slab, strips: Strips) -> None:
    """The bars of both faces, with their cover, against the thickness. A bare area has no size."""
    laid = {layer: strip for layer, strip in strips.items() if strip.size}
    if laid:
        cover = max(strip.cover for strip in laid.values())
        bars = sum(strip.bars.diameter for strip in laid.values())
        remedy = "Give it a greater `thickness`, or use smaller bars."
        fit = calc.check(BAR_FIT, bars + 2 * cover, slab.thickness, u.LENGTH, remedy=remedy)
        gap = next(iter(laid.values())).code.detailing.layer_gap
        if len(laid) == len(FACES) * len(AXES) and 0 <= fit.capacity - fit.demand < gap - 1e-6:
            told = "{} has less than the code's {} between its top and bottom bars: thicken it"
            calc.warnings.append(words(told, slab.id, u.Quantity(gap, u.LENGTH)))
