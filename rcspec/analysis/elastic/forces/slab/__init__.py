"""A slab's moments, shears, punching and sag, enveloped over every solve and every plane of it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial

import numpy as np
import shapely

from rcspec.analysis.elastic.forces.slab import fields
from rcspec.analysis.elastic.forces.slab.heads import column_heads, corner_heads, wall_corners
from rcspec.analysis.elastic.forces.slab.sags import in_plan, sags
from rcspec.analysis.elastic.plate_forces import PlateReading
from rcspec.analysis.elastic.route import ElasticRoute
from rcspec.analysis.elastic.structure import SurfaceLoad
from rcspec.calc.recall import QUIET
from rcspec.findings.elastic import WATER
from rcspec.forces.plate import PlateField
from rcspec.forces.slab import LAYERS, Layer, SlabForces
from rcspec.forces.slab_plate import Membrane, PlateSlabForces
from rcspec.geometry.plan import AXES, Axis
from rcspec.loads.cases import CASES, DEAD, LIVE, ROOF_LIVE, SNOW
from rcspec.loads.combinations import Combination
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.members import Slab

# Water that presses with this part of a slab's weight can lift it: 1.6H against 0.9D.
_LIFTING = 0.5
_GRAVITY = (DEAD, LIVE, ROOF_LIVE, SNOW)


def forces(slab: Slab, route: ElasticRoute, tributary: SlabForces) -> list[PlateSlabForces]:
    parts = list(route.parts(slab.id).values())
    plates = [route.read(PlateReading, each, part) for each in route.solutions for part in parts]
    is_lifted = _water_pressure(route, parts) > _LIFTING * slab.concrete.weight * slab.thickness
    # Equilibrium needs these moments, as no tributary path carries their load.
    whole = [
        plate
        for plate in plates
        if not tributary.complete or (is_lifted and WATER not in plate.solution.absent)
    ]
    rest = [plate for plate in plates if plate not in whole]
    firsts = {plate.part: plate for plate in plates[: len(parts)]}
    points = {part: in_plan(plate, plate.points, slab) for part, plate in firsts.items()}
    used = {part: _used(points[part], tributary) for part in firsts}
    corners = {part: wall_corners(plate) for part, plate in firsts.items()}
    clear = {
        (part, way): fields.bent_samples(plate, way, corners[part].values())
        for part, plate in firsts.items()
        for way in AXES
    }
    punched = {
        part: [*_punched(plate, slab, tributary), *corners[part].values()]
        for part, plate in firsts.items()
    }

    def over(
        among: list[PlateReading], read: Callable[[PlateReading], Iterable[Array]]
    ) -> PlateField:
        return fields.field(route.cases, (array for plate in among for array in read(plate)))

    def bending(layer: Layer, among: list[PlateReading], is_used: bool | None) -> PlateField:
        """With None, it is taken everywhere, and with twisting."""
        arrays, places = [], [np.empty((0, 2))]
        for plate in among:
            counted = clear[plate.part, layer.way]
            if is_used is not None:
                counted = counted & (used[plate.part][layer] == is_used)
            for array in fields.moments(plate, layer, counted, twist=is_used is None):
                arrays.append(array)
                places.append(points[plate.part][counted])
        return replace(fields.field(route.cases, arrays), places=np.vstack(places))

    def unreduced(layer: Layer, plate: PlateReading) -> Iterator[Array]:
        return fields.moments(plate, layer, clear[plate.part, layer.way], twist=False)

    # A level slab carries gravity by bending alone, so only sideways loads count in its plane.
    in_plane = np.array([bool(slab.surface) or case.kind not in _GRAVITY for case in route.cases])

    def membrane(way: Axis) -> Membrane:
        pull = over(
            plates, lambda p: [(p.ny if way == "y" else p.nx)[clear[p.part, way]] * in_plane]
        )
        bottom, top = (over(plates, partial(unreduced, n)) for n in LAYERS if n.way == way)
        return Membrane(pull, bottom, top)

    found = PlateSlabForces(
        primary={n: bending(n, whole, None) for n in LAYERS},
        ductile={n: bending(n, rest, True) for n in LAYERS},
        incidental={n: bending(n, rest, False) for n in LAYERS},
        shears={w: over(plates, partial(_shears, w, punched)) for w in AXES},
        is_irregular=not tributary.complete,
        heads=list(column_heads(route, plates, tributary)),
        corners=list(corner_heads(route, plates, corners)),
        sags=cache(lambda solution: sags(route, solution or route.solutions[0], slab, tributary)),
    )
    if in_plane.any():
        found.membrane = {way: membrane(way) for way in AXES}
        found.racking = over(
            plates,
            lambda p: (
                shear[firsts[p.part].clear] * in_plane * sign
                for sign in (1, -1)
                for shear in (p.nxy, p.nyx)
            ),
        )
    found.main, found.roof, found.bays = tributary.main, tributary.roof, tributary.bays
    found.two_way, found.lifted = tributary.two_way or bool(whole), tributary.lifted or is_lifted
    found.lifted |= any(case.kind not in _GRAVITY for case in route.cases)
    return [found]


def _shears(
    way: Axis, punched: dict[str, list[fields.Footprint]], plate: PlateReading
) -> tuple[Array, Array]:
    return fields.shears(plate, way, punched[plate.part])


def _water_pressure(route: ElasticRoute, parts: list[str]) -> float:
    loads = (each for each in route.analysis.structure.loads if isinstance(each, SurfaceLoad))
    wet = (each for each in loads if each.part in parts and each.case == WATER)
    heads = (
        np.dot(each.pressure, [1.0, *corner])
        for each in wet
        for corner in shapely.get_coordinates(each.region)
    )
    return float(max(heads, default=0.0))


def _used(points: Array, tributary: SlabForces) -> dict[Layer, Array]:
    """For each layer, the samples where the tributary path counts on it."""
    everything = (Combination("", dict.fromkeys(CASES.values(), 1.0)),)
    bent = {*tributary.moments(QUIET, everything)}
    bent |= {Layer("top", way) for way in tributary.pinned_ends(everything)}
    used = {layer: np.full(len(points), layer in bent and not tributary.bays) for layer in LAYERS}
    for bay in tributary.bays:
        for layer in bent:
            if layer.way in bay.ways and not (bay.cantilever and layer.face == "bottom"):
                used[layer] |= fields.within(bay.place, points)
    return used


def _punched(plate: PlateReading, slab: Slab, tributary: SlabForces) -> Iterator[fields.Footprint]:
    for each in plate.punching:
        yield fields.Footprint(each.at, tributary.columns[each.column])
    for load in tributary.punching:
        if load.place and slab.outline:
            at = slab.axes.to_plan(load.place.centre)
            local = fields.part_of(plate).local(np.array([*at, slab.level_at(at)]))
            yield fields.Footprint(local[:2], load.size)
