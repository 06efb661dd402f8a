"""The forces in a slab that is analysed as a plate, with all that it rests on."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.forces.plate import PlateField
from rcspec.forces.slab import FACES, LAYERS, Layer, LayerDemand, LoadSet, SlabForces, Zones
from rcspec.geometry.outlines import Ring
from rcspec.geometry.plan import AXES, Axis
from rcspec.loads.cases import CaseValues, LoadCase
from rcspec.loads.combinations import Combination

Triple = tuple[float, float, float]
REDISTRIBUTED = 0.9
_NOISE = 1e-2
_TWISTING = "with twisting"


@formula("m", says="Redistributed, as the tributary path also holds")
def redistributed(k_r: u.Ratio, m_e: u.MomentPerWidth) -> u.MomentPerWidth:
    return k_r * m_e


class BaySag(NamedTuple):
    where: str
    length: float
    sag: CaseValues
    cantilever: bool


class ColumnHead(NamedTuple):
    """Places are measured from its centre, along the building's axes.

    `effect` takes weights on the force that it hands up to the slab, and on that force's first
    moments along x and y. It gives each weighted sum in both senses. `acting` gives the
    index of the weights that are worst under a combination, and the three forces there by case.
    """

    name: str
    size: tuple[float, float]
    edge: Ring  # of the slab
    holes: tuple[Ring, ...]
    effect: Callable[[Sequence[Triple]], PlateField]
    acting: Callable[[Sequence[Triple], Combination], tuple[int, dict[LoadCase, Triple]]] | None = (
        None
    )


class Membrane(NamedTuple):
    """Tension along one way, and at the same places the moments that stretch each face."""

    tension: PlateField
    bottom: PlateField
    top: PlateField


@dataclass(eq=False)
class PlateSlabForces(SlabForces):
    """Moments and shears are means over 4 ft. Each moment belongs to one of three sets."""

    primary: Mapping[Layer, PlateField]  # no tributary path carries the load; twisting is added
    ductile: Mapping[Layer, PlateField]  # the tributary path bends this layer here too
    incidental: Mapping[Layer, PlateField]  # the tributary path carries the load without it
    shears: Mapping[Axis, PlateField]
    heads: Sequence[ColumnHead]
    corners: Sequence[ColumnHead]  # of walls
    sags: Callable[[Any], list[BaySag]]  # in a solve with each member's Ie; None is the gross one
    is_irregular: bool = False  # no tributary path gives its moments
    layers: tuple[Layer, ...] = LAYERS
    # In its plane, under sideways loads; and under all loads, if it slopes.
    membrane: Mapping[Axis, Membrane] = field(default_factory=dict)
    racking: PlateField | None = None

    def moments(self, sheet: Sheet, loads: LoadSet) -> dict[Layer, LayerDemand]:
        found = {}
        for layer in self.layers:
            whole, eased = (each[layer].peak(loads).value for each in (self.primary, self.ductile))
            if max(whole, eased) > _NOISE:
                is_whole = whole > REDISTRIBUTED * eased
                moment = whole if is_whole else redistributed(REDISTRIBUTED, eased)
                found[layer] = LayerDemand(moment, _TWISTING if is_whole else "")
        return found

    def incidental_moments(self, loads: LoadSet) -> dict[Layer, float]:
        return {layer: self.incidental[layer].peak(loads).value for layer in self.layers}

    def outside(self, layer: Layer, zones: Zones) -> "PlateSlabForces":
        primary, ductile, incidental = (
            {layer: each[layer].outside(zones)}
            for each in (self.primary, self.ductile, self.incidental)
        )
        return replace(
            self, primary=primary, ductile=ductile, incidental=incidental, layers=(layer,)
        )

    def peak(self, loads: LoadSet, layer: Layer) -> float:
        """With nothing ignored or reduced."""
        sets = self.primary, self.ductile, self.incidental
        return max(0.0, *(each[layer].peak(loads).value for each in sets))

    def show_moment(self, sheet: Sheet, layer: Layer, demand: LayerDemand) -> None:
        says = "Elastic moment, as a mean over 4 ft"
        if demand.where == _TWISTING:
            sheet.given("m", demand.value, u.MOMENT_PER_WIDTH, f"{says}, plus the twisting moment")
        else:
            moment = sheet.given("m_e", demand.value / REDISTRIBUTED, u.MOMENT_PER_WIDTH, says)
            sheet.let(redistributed, REDISTRIBUTED, moment)

    def shear(self, sheet: Sheet, loads: LoadSet, way: Axis, d: float) -> LayerDemand:
        shear, says = max(self.shears[way].peak(loads).value, 0.0), "Shear, as a mean over 4 ft"
        return LayerDemand(sheet.given("V", shear, u.LINE_LOAD, says), f"along {way}")

    def summary(self, loads: LoadSet) -> tuple[Layer, dict[str, u.Quantity]]:
        values = {}
        for name, face in zip(("M_pos", "M_neg"), FACES, strict=True):
            moment = max(self.peak(loads, Layer(face, way)) for way in AXES)
            values[name] = u.Quantity(moment, u.MOMENT_PER_WIDTH)
        shear = max(0.0, *(each.peak(loads).value for each in self.shears.values()))
        layer = max(LAYERS, key=lambda each: self.peak(loads, each))
        return layer, values | {"V_max": u.Quantity(shear, u.LINE_LOAD)}
