"""Soil pressure under a rigid rectangular base. Soil takes no tension, so part of it may lift.

Places count from the base's centre, and a positive moment presses harder on the positive side.
"""

import math
from typing import NamedTuple

from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.geometry.plan import Interval, Rectangle
from rcspec.geometry.polygons import Plane, above_zero, first_moments, second_moments
from rcspec.units import PRESSURE, Length, LineLoad, MomentPerWidth, Pressure

# A resultant this near the edge, as a part of the half width, has overturned the base.
_BRINK = 1 - 1e-4


class SoilPressure(NamedTuple):
    base: Rectangle
    plane: Plane | None  # negative where the base has lifted; None if it overturns or lifts off

    def at(self, x: float, y: float = 0.0) -> float:
        return max(self.plane.at(x, y), 0.0) if self.plane else math.inf

    @property
    def greatest(self) -> float:
        if self.plane is None:
            return math.inf
        (level, slope_x, slope_y), (x, y) = self.plane, self.base
        return max(level + slope_x * x[slope_x > 0] + slope_y * y[slope_y > 0], 0.0)

    @property
    def least(self) -> float:
        return min(self.at(*corner) for corner in self.base.corners) if self.plane else 0.0

    def resultant(self, part: Rectangle) -> tuple[float, float, float]:
        """The force on a part of the base, and the integrals of pressure × x and pressure × y."""
        if self.plane is None:
            return math.inf, math.inf, math.inf
        level, slope_x, slope_y = self.plane
        touching = above_zero(part.corners, self.plane)
        area, of_x, of_y = first_moments(touching)
        xx, xy, yy = second_moments(touching)
        return (
            level * area + slope_x * of_x + slope_y * of_y,
            level * of_x + slope_x * xx + slope_y * xy,
            level * of_y + slope_x * xy + slope_y * yy,
        )

    def turned(self) -> "SoilPressure":
        """With x and y exchanged."""
        plane = self.plane and Plane(self.plane.level, self.plane.slope_y, self.plane.slope_x)
        return SoilPressure(Rectangle(self.base.y, self.base.x), plane)

    def profile(self, y: float = 0.0) -> tuple[tuple[float, float], ...]:
        """x and pressure at the edges and where contact ends; empty if it overturns."""
        if self.plane is None:
            return ()
        low, high = self.base.x
        places = [low, high]
        if self.plane.at(low, y) * self.plane.at(high, y) < 0:
            places.insert(1, -self.plane.at(0.0, y) / self.plane.slope_x)
        return tuple((x, self.at(x, y)) for x in places)


def under_pad(
    force: float, moments: tuple[float, float], size: tuple[float, float]
) -> SoilPressure:
    """`moments` tip the base toward +x and +y."""
    base = Rectangle(*(Interval(-side / 2, side / 2) for side in size))
    if force == 0 and not any(moments):
        return SoilPressure(base, Plane(0.0, 0.0, 0.0))
    if not all(abs(m) < _BRINK * force * side / 2 for m, side in zip(moments, size, strict=True)):
        return SoilPressure(base, None)
    slopes = (12 * m / (base.area * side**2) for m, side in zip(moments, size, strict=True))
    whole = Plane(force / base.area, *slopes)
    if all(whole.at(*corner) >= 0 for corner in base.corners):
        return SoilPressure(base, whole)
    return SoilPressure(base, _partly_lifted(base, force, moments[0] / force, moments[1] / force))


def under_strip(force: float, moment: float, width: float) -> SoilPressure:
    """One unit of length of a strip, with x across it."""
    base = Rectangle(Interval(-width / 2, width / 2), Interval(-0.5, 0.5))
    return SoilPressure(base, strip_plane(force, moment, width))


def strip_plane(force: float, moment: float, width: float) -> Plane | None:
    if not abs(moment) < _BRINK * force * width / 2:
        return None if force or moment else Plane(0.0, 0.0, 0.0)
    if 6 * abs(moment) <= force * width:
        return Plane(force / width, 12 * moment / width**3, 0.0)
    contact = 3 * (width / 2 - abs(moment) / force)
    slope = 2 * force / contact**2
    return Plane(slope * (contact - width / 2), math.copysign(slope, moment), 0.0)


def _partly_lifted(base: Rectangle, force: float, e_x: float, e_y: float) -> Plane:
    """Balance the load on what touches, drop what that puts in tension, and repeat."""
    corners = [(x - e_x, y - e_y) for x, y in base.corners]  # from the load: better conditioned
    touching, before = corners, math.inf
    for _ in range(200):
        area, of_x, of_y = first_moments(touching)
        xx, xy, yy = second_moments(touching)
        determinant = xx * yy - xy * xy
        tilt_x = (xy * of_y - yy * of_x) / determinant
        tilt_y = (xy * of_x - xx * of_y) / determinant
        level = force / (area + tilt_x * of_x + tilt_y * of_y)
        plane = Plane(level, level * tilt_x, level * tilt_y)
        if abs(area - before) <= 1e-10 * area:
            break
        touching, before = above_zero(corners, plane), area
    return plane._replace(level=plane.at(-e_x, -e_y))


@formula("e", says="Distance of the resultant from the middle of the base")
def eccentricity(M: MomentPerWidth, P: LineLoad) -> Length:
    return M / P


@formula("q_max", says="Greatest soil pressure, with the whole base bearing")
def greatest_in_full_contact(P: LineLoad, e: Length, B: Length) -> Pressure:
    return P / B * (1 + 6 * e / B)


@formula("q_min", says="Least soil pressure")
def least_in_full_contact(P: LineLoad, e: Length, B: Length) -> Pressure:
    return P / B * (1 - 6 * e / B)


@formula("q_max", says="Greatest soil pressure, with one edge lifted")
def greatest_in_part_contact(P: LineLoad, e: Length, B: Length) -> Pressure:
    return 2 * P / (3 * (B / 2 - e))


@formula("q", says="Soil pressure, even across the base")
def even_pressure(P: LineLoad, B: Length) -> Pressure:
    return P / B


def work_strip(sheet: Sheet, force: float, moment: float, width: float) -> tuple[float, float]:
    """The greatest and least pressure under a strip, with the lines written on the sheet."""
    if under_strip(force, moment, width).plane is None:
        says = "The resultant lies outside the base, which overturns"
        return sheet.given("q_max", math.inf, PRESSURE, says), 0.0
    if moment == 0:
        pressure = sheet.let(even_pressure, force, width)
        return pressure, pressure
    e = sheet.let(eccentricity, abs(moment), force)
    if e > width / 6:
        return sheet.let(greatest_in_part_contact, force, e, width), 0.0
    greatest = sheet.let(greatest_in_full_contact, force, e, width)
    return greatest, sheet.let(least_in_full_contact, force, e, width)
