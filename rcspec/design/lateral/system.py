"""The building's system against earthquake: whether it is permitted, regular and stiff enough."""

from collections.abc import Iterator, Mapping
from itertools import product

from rcspec import units as u
from rcspec.analysis.lateral.bracing import Brace, LateralBracing, Response
from rcspec.analysis.lateral.diaphragms import Diaphragm
from rcspec.calc.sheet import Rule, words
from rcspec.codes.asce7 import earthquake as asce7
from rcspec.design.governing import show_worst
from rcspec.design.lateral.drift import check_storey
from rcspec.design.lateral.earthquake import SeismicLoads
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import SeismicDesign
from rcspec.forces.member_loads import MemberLoads
from rcspec.geometry.outlines import area_of, sides
from rcspec.geometry.plan import (
    AXES,
    TOLERANCE,
    Axis,
    Interval,
    PlanAxes,
    Point,
    Rectangle,
    without,
)
from rcspec.loads.cases import LIVE
from rcspec.model.members import Column, Wall

SYSTEM = Rule(
    "system",
    "Seismic system",
    "R reduces the earthquake for a ductility that only the named system, in its place, can give.",
    "Name a system that the category permits, and that is the one which braces the house.",
    "ASCE 7, Table 12.2-1",
    strength=False,
)
IRREGULARITY = Rule(
    "irregularity",
    "Irregularities that are barred",
    "A storey much weaker or softer than the one above takes all of an earthquake's damage.",
    "Add walls to that storey, near its edges.",
    "ASCE 7, 12.3.3",
    strength=False,
)
_PASSES = 6 * u.FOOT - TOLERANCE  # what starts so far under a floor is in the storey below it
_STRAY = 0.25  # of a storey's shear: the most that members outside the system may take


def check_category(calc: Calculation, design: SeismicDesign) -> None:
    """The categories count from 1 for A."""
    if design.category:
        permitted = asce7.SYSTEMS[design.system].categories
        where = f"{design.system}, permitted up to category {permitted[-1]}, in {design.category}"
        calc.check(SYSTEM, "ABCDE".index(design.category) + 1, len(permitted), u.RATIO, where)


def check_system(
    calc: Calculation,
    loads: SeismicLoads,
    bracing: LateralBracing,
    carried: Mapping[str, MemberLoads],
    every: list[Response],
) -> None:
    design = loads.design
    if design.category == "A":
        return
    axes = bracing.floors.axes
    responses = {axis: [each for each in every if _axis_of(each, axes) == axis] for axis in AXES}
    storeys = [
        (f, axis) for f, axis in product(loads.forces, AXES) if f not in bracing.floors.unheld
    ]
    plain = {axis: bracing.solve(loads.pushes({axis: 1.0}, 0)) for axis in AXES}
    shares = [
        _stray_share(design, bracing.under[floor], plain[axis], bracing.floors.way(axis))
        for floor, axis in storeys
    ]
    for (floor, axis), (share, what) in zip(storeys, shares, strict=True):
        if share > _STRAY:
            where = f"{what} under {floor.name}, along {axis}, are not {design.system}"
            calc.check(SYSTEM, share, _STRAY, u.RATIO, where)
    if not any(check.rule is SYSTEM for check in calc.checks):
        share = max((share for share, _ in shares), default=0.0)
        calc.check(SYSTEM, share, _STRAY, u.RATIO, f"shear that is not on {design.system}")

    def check(sheet: Calculation, storey: tuple[Diaphragm, Axis]) -> None:
        floor, axis = storey
        structure = next(each for each in bracing.floors.structures if floor in each.diaphragms)
        above = [each for each in structure.diaphragms if each.level >= floor.level - u.INCH]
        live = sum(carried[name].load[LIVE] for each in above for name in each.names)
        gravity = live + sum(map(loads.masses.weight, above))
        shear = design.redundancy * sum(loads.forces[each] for each in above)
        drift, height = max(_drifts(bracing, floor, responses[axis]), key=lambda d: d[0] / d[1])
        sheet.heading(words("Drift under {}, along {}", floor.name, axis))
        check_storey(
            sheet, design, f"under {floor.name}, along {axis}", drift, height, gravity, shear
        )

    concrete = [
        s
        for s in storeys
        if responses[s[1]] and not all(b.member.by_others for b in bracing.under[s[0]])
    ]
    show_worst(calc, concrete, check)


def _axis_of(response: Response, axes: PlanAxes) -> Axis:
    x, y = (sum(rows[:, n].sum() for rows in response.pushes.values()) for n in (2, 3))
    x, y = axes.to_local((x, y))
    return "x" if abs(x) > abs(y) else "y"


def _drifts(
    bracing: LateralBracing, floor: Diaphragm, responses: list[Response]
) -> Iterator[tuple[float, float]]:
    """Of each concrete wall and column under it, with its height."""
    for brace, response in product(bracing.under[floor], responses):
        if not brace.member.by_others:
            yield abs(response.shears[brace]) / brace.stiffness, brace.heights.length


def _stray_share(
    design: SeismicDesign, braces: list[Brace], response: Response, way: Point
) -> tuple[float, str]:
    """The greatest part of a storey's shear that is on members with a lesser R, or another name."""
    is_framed = design.system.endswith("frames")
    shears = {brace: abs(response.shears[brace] * brace.along(way)) for brace in braces}
    kinds: dict[str, float] = dict.fromkeys(("columns", "walls", "plain walls", "cantilevers"), 0.0)
    for brace, shear in shears.items():
        member = brace.member
        if isinstance(member, Column):
            kind = "cantilevers" if brace.is_cantilever else "" if is_framed else "columns"
        elif member.plain and design.system != "plain-walls":
            kind = "plain walls"
        else:
            is_less = is_framed and asce7.SYSTEMS["ordinary-walls"].R < design.R
            kind = "walls" if is_less and not member.by_others else ""
        if kind:
            kinds[kind] += shear
    return sum(kinds.values()) / (sum(shears.values()) or 1.0), max(kinds, key=kinds.__getitem__)


def irregularities(
    calc: Calculation, loads: SeismicLoads, bracing: LateralBracing, stopping: list[str]
) -> tuple[str, ...]:
    """Those of Tables 12.3-1 and 12.3-2, with a check of the ones that can be barred."""
    category, is_2022 = loads.design.category, loads.building.basis.standard == "asce7-22"
    if category == "A":
        return ()
    found, axes = ["torsion"] * loads.is_torsionally_irregular, bracing.floors.axes
    if category == "E" and not is_2022:
        calc.check(IRREGULARITY, loads.torsion_ratio, asce7.EXTREME_TORSION, u.RATIO, "torsion")
    found += [f"{name} stops short of the ground" for name in stopping]
    for floor in loads.forces:
        holes = sum(area_of(hole) for each in floor.floors for hole in each.holes)
        if holes > (0.25 if is_2022 else 0.5) * floor.area + 1:
            found.append(f"openings in {floor.name}")
        if _has_wings(floor, bracing.floors.extent(floor), axes, 0.2 if is_2022 else 0.15):
            found.append(f"a re-entrant corner in {floor.name}")
        if under := bracing.floor_under(floor):
            found += _between_storeys(calc, loads, bracing, floor, under)
    found = list(dict.fromkeys(found))
    calc.note(words("Irregularities: {}.", "; ".join(found) or "none"))
    return tuple(found)


def _has_wings(floor: Diaphragm, box: Rectangle, axes: PlanAxes, part: float) -> bool:
    """One floor has a deep inner corner, or several leave one between them."""
    if len(floor.floors) > 1:
        return floor.area < (1 - part**2) * box.area - 1
    edges = sides([axes.to_local(corner) for corner in floor.floors[0].outline])
    return any(
        before.sine_to(edge) < -0.5
        and all(
            each.length > part * box.on(each.axis).length + TOLERANCE for each in (before, edge)
        )
        for before, edge in zip([edges[-1], *edges], edges, strict=False)
    )


def _between_storeys(
    calc: Calculation,
    loads: SeismicLoads,
    bracing: LateralBracing,
    upper: Diaphragm,
    lower: Diaphragm,
) -> Iterator[str]:
    """A storey's strength is taken as the section of its concrete walls and columns.

    Those that run down past the lower floor, as beside a lean-to, are in both storeys.
    """
    category, storeys = loads.design.category, len({round(f.level) for f in loads.forces})
    is_tall = storeys > 2 and upper.level - loads.building.ground > 30 * u.FOOT
    passing = (b for b in bracing.under[upper] if b.heights.low < lower.level - _PASSES)
    for_lower = list(dict.fromkeys([*bracing.under[lower], *passing]))
    for axis in AXES:
        way, sizes = bracing.floors.way(axis), []
        for storey in (bracing.under[upper], for_lower):
            braces = [(b, b.along(way) ** 2) for b in storey if not b.member.by_others]
            stiffness = sum(brace.stiffness * part for brace, part in braces)
            sizes.append((stiffness, sum(_section(brace) * part for brace, part in braces)))
        if not all(size for pair in sizes for size in pair):
            continue
        soft, weak = (below / above for above, below in zip(*sizes, strict=True))
        where = f"under {lower.name}, along {axis}"
        if round(soft, 6) < 0.7 and (storeys > 2 or category == "E"):
            yield f"a soft storey {where}"
        if round(weak, 6) < 0.8:
            yield f"a weak storey {where}"
        if category == "E":
            calc.check(IRREGULARITY, 0.6, soft, u.RATIO, f"stiffness {where}")
        if category in ("D", "E") or is_tall:
            least = 0.8 if category == "E" else 0.65
            calc.check(IRREGULARITY, least, weak, u.RATIO, f"strength {where}")


def _section(brace: Brace) -> float:
    member = brace.member
    if not isinstance(member, Wall):
        return member.gross_area if isinstance(member, Column) else 0.0
    holes = [
        hole.along
        for hole in member.openings
        if brace.heights.overlap(Interval(member.base + hole.sill, member.base + hole.head))
    ]
    return member.thickness * sum(p.length for p in without(Interval(0.0, member.length), holes))
