"""The building's checks under earthquake: its system and its irregularities."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Names, Spring
from rcspec.findings.lateral import LateralSummary
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import SeismicDesign
from rcspec.geometry.outlines import area_of
from rcspec.geometry.plan import Interval, merged
from rcspec.model.members import Column, Wall
from rcspec.units import Dimension
from rcspec.verification.lateral.earthquake import SYSTEMS, floor_under
from rcspec.verification.lateral.layout import BracedFloors, agree_each

_Sides = list[tuple[float, float]]  # the demand and capacity of each check, in order


def confirm_checks(
    sheet: Sheet, calc: Calculation, key: str, back: _Sides, size: Dimension, by: str = "tributary"
) -> None:
    checks = [c for c in calc.checks if c.rule.key == key and c.by == by]
    for side, name in enumerate(("demand", "capacity")):
        forward = sorted((check.demand, check.capacity)[side] for check in checks)
        agree_each(sheet, f"{key}: {name}", forward, sorted(b[side] for b in back), size, 1e-7)


def confirm_system(
    sheet: Sheet,
    calc: Calculation,
    braced: BracedFloors,
    design: SeismicDesign,
    cantilevers: set[int],
) -> None:
    back: _Sides = []
    if design.category:
        ranks = (
            ord(each) - ord("A") + 1.0 for each in (design.category, SYSTEMS[design.system][3])
        )
        back.append((next(ranks), next(ranks)))
    if design.category != "A":
        shares = list(_strays(braced, design, cantilevers))
        back += [(share, 0.25) for share in shares if share > 0.25]
        back = back or [(max(shares, default=0.0), 0.25)]
    confirm_checks(sheet, calc, "system", back, u.RATIO)


def _strays(braced: BracedFloors, design: SeismicDesign, cantilevers: set[int]) -> Iterator[float]:
    """The part of each storey's shear that is outside the system, with no accidental torsion."""
    trials = (
        braced.shears[len(braced.claim.directions) :]
        .reshape(2, 2, len(braced.springs))
        .mean(axis=1)
    )
    for names, (way, shears) in product(braced.groups, zip(braced.ways, trials, strict=True)):
        if braced.groups[names].is_held:
            under = braced.under[names]
            parts = np.array([abs(shears[n] * np.dot(braced.springs[n].way, way)) for n in under])
            strays = [n in cantilevers or _is_stray(braced, design, n) for n in under]
            yield float(parts @ strays / (parts.sum() or 1.0))


def _is_stray(braced: BracedFloors, design: SeismicDesign, number: int) -> bool:
    member = braced.building.members[braced.springs[number].member]
    if isinstance(member, Column):
        return "frames" not in design.system
    if member.plain and design.system != "plain-walls":
        return True
    return design.system == "intermediate-frames" and not member.by_others


def confirm_irregularities(
    sheet: Sheet,
    calc: Calculation,
    braced: BracedFloors,
    found: LateralSummary,
    torsion: float,
    stopping: set[str],
) -> None:
    assert found.earthquake
    category, is_2022 = (
        found.earthquake.design.category,
        braced.building.basis.standard == "asce7-22",
    )
    levels = len({round(group.level) for group in braced.groups.values()})
    count = (torsion > 1.2) + sum(name in braced.claim.moduli for name in stopping)
    back: _Sides = [(torsion, 1.4)] * (category == "E" and not is_2022)
    storeys: set[tuple[Names, int, str]] = set()
    for names, group in braced.groups.items():
        floors = braced.floors(names)
        area = sum(area_of(floor.outline) for floor in floors)
        solid = sum(facet.plan_area for floor in floors for facet in floor.facets)
        count += solid < (0.75 if is_2022 else 0.5) * area - 1
        count += _has_wings(braced, names, area, 0.2 if is_2022 else 0.15)
        is_tall = levels > 2 and group.level - braced.building.ground > 30 * u.FOOT
        for axis, soft, weak in _below(braced, names, under := floor_under(braced, names)):
            if soft < 0.6999995 and (levels > 2 or category == "E"):
                storeys.add((under, axis, "soft"))
            if weak < 0.7999995:
                storeys.add((under, axis, "weak"))
            if category == "E":
                back += [(0.6, soft), (0.8, weak)]
            elif category == "D" or is_tall:
                back.append((0.65, weak))
    if category == "A":
        count, back, storeys = 0, [], set()
    listed = len(found.earthquake.irregularities)
    sheet.agree("Irregularities", listed, count + len(storeys), u.RATIO, quiet=True)
    confirm_checks(sheet, calc, "irregularity", back, u.RATIO)


def _has_wings(braced: BracedFloors, names: Names, area: float, part: float) -> bool:
    box = braced.extents[names]
    if len(names) > 1:
        return box.area - area - 1 > part**2 * box.area
    corners = np.array([braced.axes.to_local(at) for at in braced.floors(names)[0].outline])
    ahead = np.roll(corners, -1, axis=0) - corners
    behind, lengths = np.roll(ahead, 1, axis=0), np.hypot(*ahead.T)
    is_long = lengths - 0.01 > part * np.where(
        np.greater_equal(*abs(ahead).T), box.x.length, box.y.length
    )
    turns = (
        (behind[:, 0] * ahead[:, 1] - behind[:, 1] * ahead[:, 0]) / lengths / np.roll(lengths, 1)
    )
    return bool(((turns < -0.5) & is_long & np.roll(is_long, 1)).any())


def _below(braced: BracedFloors, upper: Names, lower: Names) -> Iterator[tuple[int, float, float]]:
    """Each way, the lower storey's stiffness and section as parts of the upper one's."""
    if not lower:
        return
    own, level = braced.under[upper], braced.groups[lower].level
    passing = (n for n in own if level - braced.springs[n].heights.low > 71.99)
    storeys = own, {*braced.under[lower], *passing}
    for axis, way in enumerate(braced.ways):
        sums = np.zeros((2, 2))
        for row, numbers in zip(sums, storeys, strict=True):
            for spring in map(braced.springs.__getitem__, numbers):
                if spring.member in braced.claim.moduli:
                    sizes = spring.stiffness, _section(braced, spring)
                    row += np.dot(spring.way, way) ** 2 * np.array(sizes)
        if sums.all():
            soft, weak = (sums[1] / sums[0]).tolist()
            yield axis, soft, weak


def _section(braced: BracedFloors, spring: Spring) -> float:
    member = braced.building.members[spring.member]
    if isinstance(member, Column):
        return member.gross_area
    assert isinstance(member, Wall)
    rise = Interval(*(z - member.base for z in spring.heights))
    gaps = merged(h.along for h in member.openings if rise.overlap(Interval(h.sill, h.head)))
    return member.thickness * (member.length - sum(gap.length for gap in gaps))
