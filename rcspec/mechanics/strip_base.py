"""A unit length of a rigid base under a wall: the soil pressure, and the forces in it.

Places count across the base from its middle.
"""

from collections.abc import Iterable
from typing import NamedTuple

from rcspec.forces.strip_footing import BaseLoads
from rcspec.geometry.polygons import Plane
from rcspec.mechanics.soil_pressure import SoilPressure, strip_plane, under_strip

# Less than this part of the load is rounding.
_NOISE = 1e-9


def soil_under(case: BaseLoads) -> SoilPressure:
    return under_strip(case.force, case.moment, case.width)


class ProjectionForces(NamedTuple):
    rising: float  # the moment at the wall's face that stretches the underside
    hanging: float  # and the one that stretches the top
    shear: float


def projection_forces(
    cases: Iterable[BaseLoads], sides: Iterable[int], depth: float
) -> ProjectionForces:
    """The worst of each. Shear is at `depth` from the face, but at the face if it bends down."""
    rising = hanging = shear = 0.0
    for case in {each[1:]: each for each in cases}.values():  # many differ in name alone
        plane = strip_plane(case.force, case.moment, case.width)
        for side in sides:
            face = case.faces[side > 0]
            at_face, moment = _beyond(case, plane, face, side)
            farther = _beyond(case, plane, face + side * depth, side)[0]
            rising, hanging = max(rising, moment), max(hanging, -moment)
            shear = max(shear, -at_face, abs(farther))
    return ProjectionForces(rising, hanging, shear)


def _beyond(case: BaseLoads, plane: Plane | None, cut: float, side: int) -> tuple[float, float]:
    """The net upward force between a cut and the edge, and its moment at the cut."""
    half = case.width / 2
    reach = half - side * cut
    if reach <= 0:
        return 0.0, 0.0
    # Factored loads can tip a base that service loads do not. It then stands on its edge.
    force = max(case.force, 0.0) if plane is None and side * case.moment > 0 else 0.0
    moment, blocks = force * reach, list[tuple[float, float, float, float]](case.lying)
    if plane:
        level, slope, _ = plane
        low, high = -half, half
        if level < abs(slope) * half:
            low, high = (-level / slope, high) if slope > 0 else (low, -level / slope)
        blocks.append((low, high, -level - slope * low, -level - slope * high))
    start, end = (cut, half) if side > 0 else (-half, cut)
    for low, high, first, last in blocks:
        near, far = low if low > start else start, high if high < end else end
        if far > near:
            rate, length, middle = (last - first) / (high - low), far - near, (near + far) / 2
            weight = (first + rate * (middle - low)) * length
            force -= weight
            moment -= side * (weight * (middle - cut) + rate * length**3 / 12)
    noise = _NOISE * abs(case.force)
    return force if abs(force) > noise else 0.0, moment if abs(moment) > noise * reach else 0.0
