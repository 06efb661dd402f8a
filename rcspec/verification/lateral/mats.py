"""A structure on a mat, weighed from its members' own loads, by moments about each edge."""

import math
from collections.abc import Iterator, Sequence
from itertools import permutations, product

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Rows
from rcspec.findings.lateral import LateralSummary
from rcspec.findings.member import Calculation
from rcspec.geometry.outlines import area_of
from rcspec.loads.cases import DEAD, EARTH, EARTHQUAKE, WIND, LoadCase
from rcspec.loads.resultants import PlacedForce
from rcspec.model.members import GroundSlab, Mat
from rcspec.verification.lateral.layout import BracedFloors
from rcspec.verification.lateral.system import confirm_checks


def confirm_mats(
    sheet: Sheet, calc: Calculation, braced: BracedFloors, found: LateralSummary
) -> None:
    every = [each for names in braced.claim.structures for each in _checks(braced, names, found)]
    for key, size in (("mat_sliding", u.FORCE), ("mat_overturning", u.MOMENT)):
        confirm_checks(sheet, calc, key, [sides for name, sides in every if name == key], size)


def _total(forces: Sequence[PlacedForce], case: LoadCase) -> Rows:
    """Its force down, its moments toward x and y, its forces along them, and its torque."""
    units = np.reshape([force.unit for force in forces], (-1, 6))
    return np.asarray([size[case] for size, _ in forces] @ units)


def _ways(braced: BracedFloors, corners: Rows) -> list[Rows]:
    """Along the axes, and out from each line through two corners with all the rest behind it."""
    found = [sense * np.array(way) for way in braced.ways for sense in (1, -1)]
    for first, second in permutations(np.unique(corners, axis=0), 2):
        way = (second - first)[::-1] * (1, -1) / math.dist(first, second)
        is_skew = abs(np.array(braced.ways) @ way).min() > 0.02
        is_new = all(abs(way - each).max() > 1e-7 for each in found)
        if is_skew and is_new and ((corners - first) @ way).max() < 1e-6:
            found.append(way)
    return found


def _checks(
    braced: BracedFloors, names: Sequence[str], found: LateralSummary
) -> Iterator[tuple[str, tuple[float, float]]]:
    building, carried, soil = braced.building, braced.carried, braced.building.soil
    under = {on for name in names for on in braced.supports(name)} - set(names)
    bases = [m for m in map(building.members.get, under) if isinstance(m, Mat | GroundSlab)]
    if not bases:
        return
    others = under - {base.id for base in bases}
    weights = [force for base in bases for force in carried[base.id].placed[None]]
    weights += [f for name in names for on in others for f in carried[name].placed.get(on, ())]
    dead = _total(weights, DEAD)
    earth = _total([f for n in names for each in carried[n].placed.values() for f in each], EARTH)
    suction = sum(f[WIND.minimum] for n in names for by, f in carried[n].shares if not by.member)
    corners = np.array([corner for base in bases for corner in base.edge])
    underside = min((base.level or 0.0) - base.thickness for base in bases)
    depth = 0.0 if soil.water_table is None else max(soil.water_table - underside, 0.0)
    floating = 62.4 * u.PCF * depth * sum(area_of(base.edge) for base in bases)
    passive = 0.0 if depth else (soil.passive or 0.0) * min(b.thickness for b in bases) ** 2 / 2
    SDS = found.earthquake.design.SDS if found.earthquake else 0.0
    rows = {WIND: (0.6, 0.6), EARTHQUAKE: (0.7, 0.6 - 0.14 * SDS)}
    for case, way in product(rows.keys() & braced.of_case, _ways(braced, corners)):
        (factor, light), aside = rows[case], np.array([-way[1], way[0]])
        shears, moments = [0.0], [0.0]
        for row in braced.of_case[case]:
            forces = [f for f in braced.solved[row].direction.forces if f.floors[0] in names]
            shears.append(sum(float(way @ f[3:5]) for f in forces))
            moments.append(sum(float(way @ f[3:5]) * (f.level - underside) for f in forces))
        if case is WIND and found.wind:
            shears += list(abs(np.array(braced.ways) @ way) * found.wind.base_shears)
        weight = max(light * dead[0] + (case is WIND) * factor * suction - floating, 0.0)
        if soil.friction is not None:
            breadth = np.ptp(corners @ np.array([*braced.ways, aside]).T, axis=0).min()
            thrust = math.hypot(*(factor * max(shears) * way + earth[3:5]))
            yield "mat_sliding", (thrust, soil.friction * weight + passive * breadth)
        if not others and dead[0] > 0:
            moment = factor * max(moments) + way @ (earth[1:3] - underside * earth[3:5])
            lever = ((corners - dead[1:3] / dead[0]) @ way).max()
            yield "mat_overturning", (float(moment), weight * lever)
