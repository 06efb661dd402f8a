"""The layers of a pad or mat."""

from collections.abc import Collection, Mapping, Sequence

from rcspec.design.sections.strip import SlabStrip
from rcspec.detailing.layers import Plate
from rcspec.findings.member import BarRun
from rcspec.forces.slab import LAYERS
from rcspec.geometry.plan import Axis, Point, around
from rcspec.model.building import Building
from rcspec.model.members import Pad


def pad_plates(building: Building, pad: Pad) -> list[Plate]:
    """One for each of its columns, unless it is combined. Alone, its top is about the origin."""
    solids = (each for each in building.layout.all if each.id == pad.id)
    placed = [Plate.over(solid.box, pad.thickness, solid.height.high) for solid in solids]
    return placed or [Plate.over(around(Point(0.0, 0.0), pad.size), pad.thickness)]


def base_runs(
    plates: Sequence[Plate], strips: Mapping[str, SlabStrip], hooked: Collection[str]
) -> list[BarRun]:
    """The bars that run the long way lie outermost."""
    keys = {layer: f"{layer.face}_{layer.way}" for layer in LAYERS}
    layers = {layer: strips[key] for layer, key in keys.items() if key in strips}
    (x, y), bent = plates[0].region.bounds, [layer for layer in layers if keys[layer] in hooked]
    main: Axis = "y" if y.length > x.length + 1e-6 else "x"
    return [run for plate in plates for run in plate.mat(layers, keys, main, bent)]
