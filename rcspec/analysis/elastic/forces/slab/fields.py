"""What slabs and mats are designed for, at every place where it counts.

The last axis of an array is the model's load case.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from rcspec.analysis.elastic.combining import kinds_in, maxima_by_kind
from rcspec.analysis.elastic.plate_forces import PlateReading
from rcspec.analysis.elastic.reactions import WINDOW
from rcspec.analysis.elastic.structure import ModelCase, PlatePart
from rcspec.forces.plate import PlateField
from rcspec.forces.slab import Layer
from rcspec.geometry.plan import Axis, Rectangle
from rcspec.mechanics.fem.arrays import Array

# Of the thickness: no more than d.
_LEAST_DEPTH = 0.6


class Footprint(NamedTuple):
    """Of a column or a concentrated load, in the plate's x and y."""

    at: Array
    size: tuple[float, float]


def field(cases: Sequence[ModelCase], arrays: Iterable[Array]) -> PlateField:
    values = np.vstack([np.empty((0, len(cases))), *arrays])
    return PlateField(kinds_in(cases), maxima_by_kind(cases, values))


def part_of(plate: PlateReading) -> PlatePart:
    part = plate.solution.model.structure.parts[plate.part]
    assert isinstance(part, PlatePart)
    return part


def within(place: Rectangle, points: Array) -> Array:
    """Which of these points in plan lie over the rectangle."""
    low, high = np.transpose(place)
    return np.asarray(((points[:, :2] >= low - 1e-6) & (points[:, :2] <= high + 1e-6)).all(axis=1))


def bent_samples(plate: PlateReading, way: Axis, corners: Iterable[Footprint]) -> Array:
    """Clear of the supports. A cut that an inner corner halves would read the peak there."""
    counted, reach = plate.clear.copy(), np.eye(2)[int(way == "x")] * WINDOW / 4
    for at, _ in corners:
        near = np.flatnonzero(np.linalg.norm(plate.points - at, axis=1) < WINDOW / 8)
        for ends in (plate.points[near] - reach, plate.points[near] + reach):
            counted[near] &= shapely.contains_xy(part_of(plate).region, ends)
    return np.asarray(counted)


def moments(plate: PlateReading, layer: Layer, counted: Array, *, twist: bool) -> Iterator[Array]:
    """Those that stretch a layer. With `twist`, plus the twist's magnitude (Wood and Armer)."""
    moment = (plate.mx if layer.way == "x" else plate.my)[counted]
    moment = moment if layer.face == "bottom" else -moment
    if twist:
        yield from (moment + plate.mxy[counted], moment - plate.mxy[counted])
    else:
        yield moment


def shears(plate: PlateReading, way: Axis, punched: Iterable[Footprint]) -> tuple[Array, Array]:
    """In both senses, from the cells nearest to d from a support.

    Within a thickness of a column or a concentrated load, punching rules.
    """
    thickness, axis = part_of(plate).thickness, int(way == "y")
    nearest = max(_LEAST_DEPTH * thickness - plate.solution.model.size / 2, 0.0)
    counted, middles = plate.clearance > nearest, plate.mesh.corners.mean(axis=1).repeat(4, axis=0)
    reach = np.roll([thickness, WINDOW / 2], axis)
    for at, size in punched:
        counted &= (np.abs(middles - at) > np.divide(size, 2) + reach + 1e-3).any(axis=1)
    shear = (plate.vy if axis else plate.vx)[counted]
    return shear, -shear
