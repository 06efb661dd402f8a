"""The working of the greatest stress on a punching perimeter, from the forces that act together."""

import math
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.expression import sqrt
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet, words
from rcspec.forces.slab_plate import ColumnHead
from rcspec.geometry.plan import PlanAxes, Point
from rcspec.loads.combinations import Combination
from rcspec.units import Force, Inertia, Length, Moment, Quantity, Ratio, Stress

_SYMMETRIC = 1e-6  # of Jc: a product of inertia that is only rounding
_SLIGHT = 0.05  # lb, or lb·in


@formula("v_P", says="Stress from the force")
def direct_stress(P: Force, b_o: Length, d: Length) -> Stress:
    return P / (b_o * d)


@formula("v_M", says="Stress from a moment")
def eccentric_stress(gamma_v: Ratio, M: Moment, c: Length, J: Inertia) -> Stress:
    return gamma_v * M * c / J


@formula("v_M", says="Stress from a moment, on a perimeter with no symmetry")
def coupled_stress(
    gamma_v: Ratio, M: Moment, c: Length, c_t: Length, J: Inertia, J_t: Inertia, J_xy: Inertia
) -> Stress:
    return gamma_v * M * (J_t * c - J_xy * c_t) / (J * J_t - J_xy**2)


@formula("J_1", says="Polar moment, along principal axis 1")
def major_inertia(J_x: Inertia, J_y: Inertia, J_xy: Inertia) -> Inertia:
    return (J_x + J_y) / 2 + sqrt((J_x - J_y) ** 2 / 4 + J_xy**2)


@formula("J_2", says="Along principal axis 2")
def minor_inertia(J_x: Inertia, J_y: Inertia, J_1: Inertia) -> Inertia:
    return J_x + J_y - J_1


@formula("v_max", says="Greatest stress on the perimeter")
def greatest_stress(v_P: Stress, v_1: Stress, v_2: Stress) -> Stress:
    return v_P + v_1 + v_2


class StressPoint(NamedTuple):
    """A corner of the perimeter, and the two axes along which its moments are taken."""

    at: Point
    weights: tuple[float, float, float]  # its stress from a unit force and unit first moments
    axes: PlanAxes
    shares: tuple[float, float]  # γv
    inertias: tuple[float, float, float]  # Jc along x and y, and the product if it counts


def show_stress(
    sheet: Sheet,
    head: ColumnHead,
    points: list[StressPoint],
    under: Combination,
    centroid: Point,
    b_o: float,
    d: float,
) -> None:
    assert head.acting
    index, by_case = head.acting([point.weights for point in points], under)
    at, _, axes, shares, (*polar, product) = points[index]
    ways, is_coupled = ("x", "y"), abs(product) > _SYMMETRIC * max(polar)
    if is_coupled:
        sheet.given("J_xy", product, u.INERTIA, "Product of inertia")
    if axes.is_turned:
        angle = math.degrees(math.atan2(axes.sin, axes.cos))
        turn = f"{abs(angle):.1f}° {'anticlockwise' if angle > 0 else 'clockwise'}"
        sheet.note(words("Its principal axes govern: 1 and 2 are x and y, turned {}.", turn))
        major = sheet.let(major_inertia, polar[0], polar[1], product)
        polar = [major, sheet.let(minor_inertia, polar[0], polar[1], major)]
        ways, is_coupled = ("axis 1", "axis 2"), False
    rows: list[list[Quantity | str]] = []
    totals = [0.0] * 3
    for case, (force, x, y) in by_case.items():
        sizes = force, *axes.to_local((x - force * centroid.x, y - force * centroid.y))
        totals = [total + under[case] * size for total, size in zip(totals, sizes, strict=True)]
        if under[case] and max(map(abs, sizes)) > _SLIGHT:
            rows.append([case.label.capitalize(), f"{under[case]:.4g}", *_forces(*sizes)])
    title = f"The model’s forces that act together under {under.name}, at the perimeter’s centroid"
    columns = ("Case", "Factor", "Force", *(f"Moment along {way}" for way in ways))
    sheet.table(title, columns, [*rows, ["Total", "factored", *_forces(*totals)]])
    arms = axes.to_local((at.x - centroid.x, at.y - centroid.y))
    told = "The worst corner lies {} along {} and {} along {} from that centroid."
    first, second = (Quantity(round(arm, 6), u.LENGTH) for arm in arms)
    sheet.note(words(told, first, ways[0], second, ways[1]))
    force, *moments = (size * (abs(size) > _SLIGHT) for size in totals)
    stresses = [sheet.let(direct_stress, force, b_o, d)]
    for n, way in enumerate(ways):
        named = f"v_{n + 1}", f"From the moment along {way}"
        terms = shares[n], moments[n], arms[n]
        if is_coupled:
            rest = arms[1 - n], polar[n], polar[1 - n], product
            stresses.append(sheet.let(coupled_stress.named(*named), *terms, *rest))
        else:
            stresses.append(sheet.let(eccentric_stress.named(*named), *terms, polar[n]))
    sheet.let(greatest_stress, *stresses)


def _forces(*sizes: float) -> list[Quantity]:
    dimensions = u.FORCE, u.MOMENT, u.MOMENT
    return [Quantity(s * (abs(s) > _SLIGHT), of) for s, of in zip(sizes, dimensions, strict=True)]
