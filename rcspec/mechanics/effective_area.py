"""The least soil pressure that can balance a load on several soles, however it is shared out.

It is even over the part of them, beyond a straight line, whose centroid is under the load. For one
rectangle that is Meyerhof's effective area. Places count from the load.
"""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rcspec.geometry.polygons import Corner, Plane, above_zero, first_moments, second_moments
from rcspec.mechanics.sections.search import crossing

Sole = Sequence[Corner]

_GOLDEN = (math.sqrt(5) - 1) / 2
_STEPS = 24


class Effective(NamedTuple):
    area: float  # zero where the load lies outside the soles, and overturns them
    edge: Plane  # positive over that area


def _summed(rows: Iterable[Sequence[float]]) -> list[float]:
    return [sum(column) for column in zip(*rows, strict=True)]


def linear_pressures(soles: Sequence[Sole]) -> tuple[float, float]:
    """The least and greatest of P/A + Mc/I, for a unit load."""
    area, of_x, of_y = _summed(map(first_moments, soles))
    xx, xy, yy = _summed(map(second_moments, soles))
    x, y = of_x / area, of_y / area
    xx, xy, yy = xx - area * x * x, xy - area * x * y, yy - area * y * y
    determinant = xx * yy - xy * xy
    slope_x, slope_y = (xy * y - yy * x) / determinant, (xy * x - xx * y) / determinant
    plane = Plane(1 / area - slope_x * x - slope_y * y, slope_x, slope_y)
    pressures = [plane.at(*corner) for sole in soles for corner in sole]
    return min(pressures), max(pressures)


def effective_area(soles: Sequence[Sole]) -> Effective:
    """Balance in any one direction bounds it from above, so it is the least of those areas."""
    _, of_x, of_y = _summed(map(first_moments, soles))
    outward = math.atan2(-of_y, -of_x)
    low, high = outward - math.pi / 2, outward + math.pi / 2
    left, right = high - _GOLDEN * math.pi, low + _GOLDEN * math.pi
    first, second = _balanced(soles, left), _balanced(soles, right)
    for _ in range(_STEPS):
        if first.area <= second.area:
            high, right, second = right, left, first
            left = high - _GOLDEN * (high - low)
            first = _balanced(soles, left)
        else:
            low, left, first = left, right, second
            right = low + _GOLDEN * (high - low)
            second = _balanced(soles, right)
    return min(first, second)


def _balanced(soles: Sequence[Sole], angle: float) -> Effective:
    """The part that has no moment about the load in this direction."""
    along_x, along_y = math.cos(angle), math.sin(angle)
    reaches = [along_x * x + along_y * y for sole in soles for x, y in sole]
    if max(reaches) <= 0:
        return Effective(0.0, Plane(0.0, along_x, along_y))

    def pressed(behind: float) -> list[float]:
        edge = Plane(behind, along_x, along_y)
        return _summed(first_moments(above_zero(sole, edge)) for sole in soles)

    def moment(behind: float) -> float:
        _, of_x, of_y = pressed(behind)
        return -along_x * of_x - along_y * of_y

    behind = crossing(moment, 0.0, -min(reaches))
    return Effective(pressed(behind)[0], Plane(behind, along_x, along_y))
