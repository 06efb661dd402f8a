"""The tables that are about the whole design: materials, loads, the audit and the pours."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from rcspec import units as u
from rcspec.calc.sheet import Table, Words, words
from rcspec.findings.building import Audit, BuildingResults, Stage
from rcspec.loads.cases import EARTH
from rcspec.loads.combinations import Combination
from rcspec.loads.resultants import Resultant
from rcspec.model import loads
from rcspec.model.building import Building
from rcspec.report import wording
from rcspec.report.describing import as_sold, is_derived, load_size
from rcspec.report.links import Links
from rcspec.report.printer import Fact, Printer
from rcspec.units import Quantity

_SOIL = (
    ("bearing", "Allowable bearing", u.PRESSURE),
    ("weight", "Unit weight", u.UNIT_WEIGHT),
    ("lateral", "Equivalent fluid weight", u.UNIT_WEIGHT),
    ("friction_angle", "Friction angle", u.ANGLE),
    ("friction", "Friction on a base", u.RATIO),
    ("passive", "Passive fluid weight", u.UNIT_WEIGHT),
    ("subgrade", "Subgrade modulus", u.SUBGRADE),
    ("frost_depth", "Frost depth", u.DISTANCE),
    ("water_table", "Water table", u.DISTANCE),
)


class BasisPage(NamedTuple):
    materials: list[Fact]
    soil: list[Fact]
    combinations: list[Fact]
    overrides: list[Fact]
    loads: Table
    audit: Table
    moved_by: list[str]  # the rules for sharing load that moved its centre
    has_earth: bool


def design_basis(results: BuildingResults, printer: Printer) -> BasisPage:
    building, links = results.building, printer.links
    soil = [
        Fact(name, printer.show(Quantity(value, dimension)), links.source(f"materials.soil.{key}"))
        for key, name, dimension in _SOIL
        if (value := getattr(building.soil, key)) is not None
    ]
    overrides = [
        Fact(
            key,
            printer.show(Quantity(value, u.RATIO if key == "n" else u.STRESS)),
            links.source(f"design.allowable.{key}"),
        )
        for key, value in sorted(building.basis.allowable.items())
    ]
    whole, has_earth = results.whole, EARTH.name in results.audit.kinds
    names = partial(_names, has_earth=has_earth)
    combinations = [Fact("Strength", names(whole.combinations))]
    if whole.counteracting != whole.combinations:
        combinations.append(Fact("Where weight resists", names(whole.counteracting)))
    combinations.append(Fact("Soil and deflection", names(whole.service)))
    materials = list(_materials(building, printer))
    loads_table = _loads(building, printer)
    moved = (each for balance in results.audit.kinds.values() for each in balance.moved.items())
    rules = list(dict.fromkeys(rule for rule, by in moved if max(map(abs, by)) > 1e-3))
    audit = _audit(results.audit, not all(m.stands_alone for m in building.members.values()))
    return BasisPage(materials, soil, combinations, overrides, loads_table, audit, rules, has_earth)


def _names(combinations: tuple[Combination, ...], has_earth: bool) -> str:
    names = (
        each.name + f" + {each[EARTH]:g}H".replace(" 1H", " H") * has_earth for each in combinations
    )
    return "; ".join(dict.fromkeys(map(wording.unbroken, names)))


def _materials(building: Building, printer: Printer) -> Iterator[Fact]:
    """Each mix and grade once, with the first line that gives it."""
    found: dict[tuple[str, str], str] = {}
    system, links = printer
    for member in building.members.values():
        if member.material != "concrete":
            continue
        concrete, bars = (
            links.source(f"{member.path}.{key}", f"materials.{key}")
            for key in ("concrete", "steel")
        )
        if mix := member.given_concrete:
            parts = [
                as_sold(mix.strength, u.STRESS, system),
                printer.show(Quantity(mix.weight, u.UNIT_WEIGHT)),
                f"{as_sold(mix.aggregate, u.LENGTH, system)} aggregate",
                *([f"exposure {' '.join(mix.exposure)}"] if mix.exposure else []),
            ]
            found.setdefault(("Concrete", ", ".join(parts)), concrete)
        if steel := member.given_steel:
            grade = as_sold(steel.yield_strength, u.STRESS, system)
            found.setdefault(("Reinforcement", grade + ", epoxy-coated" * steel.epoxy), bars)
    for (name, text), source in sorted(found.items(), key=lambda item: item[0][0]):
        yield Fact(name, text, source)


def _loads(building: Building, printer: Printer) -> Table:
    """Every load that the spec gives once, build-ups first, after the members that it is put on."""
    entries: dict[tuple[str, Words], tuple[loads.AppliedLoad, dict[str, None]]] = {}
    for member in building.members.values():
        for entry in (entry for entry in member.loads if not is_derived(entry.path)):
            entries.setdefault((entry.path, load_size(entry)), (entry, {}))[1][member.id] = None
    rows, last = [], Markup()
    for (path, size), (entry, members) in sorted(
        entries.items(), key=lambda e: (not _build_up(e[0][0]), e[1][0].source)
    ):
        on = Markup(", ").join(map(printer.links.member, members))
        on += f" ({_build_up(path)})" if _build_up(path) else ""
        kind, line = wording.load_kind(entry.kind), printer.links.line(entry.source)
        rows.append(("" if on == last else on, entry.name, kind, size, line))
        last = on
    return Table("", ("On", "Load", "Kind", "Size", "Spec"), tuple(rows))


def _build_up(path: str) -> str:
    section, name, *_ = [*path.split("."), ""]
    return name if section == "loads" else ""


def _audit(audit: Audit, placed: bool) -> Table:
    """Where every member stands alone, loads have no place to compare."""

    def centre(sums: Resultant, axis: int) -> Words | str:
        if axis or abs(sums.force) < 1e-6:
            return "–"
        return words("{}, {}", *(Quantity(m / sums.force, u.DISTANCE) for m in sums.moments[:2]))

    rows = [
        (
            wording.load_kind(kind) + direction,
            Quantity(applied.forces[axis], u.FORCE),
            Quantity(grounded.forces[axis], u.FORCE),
            *((centre(applied, axis), centre(grounded, axis)) if placed else ()),
            "closes ✓" if closes else "DOES NOT CLOSE",
        )
        for kind, (applied, grounded, _, closes) in audit.kinds.items()
        for axis, direction in enumerate(("", ", along x", ", along y"))
        if max(abs(applied.forces[axis]), abs(grounded.forces[axis])) > 1e-6 or not (axis or closes)
    ]
    centres = ("Centre x, y as applied", "Centre at the ground") * placed
    return Table("", ("Kind", "Applied", "At the ground", *centres, ""), tuple(rows))


def stages_table(stages: list[Stage], links: Links) -> Table:
    rows = []
    for stage in stages:
        cast = Markup(", ").join(map(links.member, stage.cast))
        worst = max(stage.worst.items(), key=lambda item: item[1].ratio, default=None)
        if worst is None:
            rows.append((str(stage.pour), cast, "", "–"))
            continue
        name, check = worst
        nearest = links.member(name) + f": {wording.lower(check.rule.title)}"
        rows.append((str(stage.pour), cast, nearest, wording.marked_ratio(check)))
    return Table("", ("Pour", "Built", "Nearest to its limit afterwards", "Ratio"), tuple(rows))
