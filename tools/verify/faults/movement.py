"""What it is for a fault to move a result."""

from collections.abc import Mapping
from typing import NamedTuple

from rcspec.findings.building import BuildingResults
from rcspec.findings.member import Calculation, MemberResult
from rcspec.units import Dimension

MOVED = 0.02


class Figure(NamedTuple):
    value: float
    floor: float = 1e-3  # a change too small to count, however small the value


Figures = Mapping[str, Figure]


def of_building(results: BuildingResults) -> Figures:
    parts = {name: _of_member(result) for name, result in results.members.items()}
    parts["the whole building"] = _of_sheet(results.whole)
    return {f"{part}: {name}": each for part in parts for name, each in parts[part].items()}


def is_a_result(name: str, size: Dimension) -> bool:
    return size.force != 0 or "deflection" in name


def _of_sheet(calc: Calculation) -> Figures:
    """The forces, stresses and deflections that it reports, and both sides of every check."""
    figures = {
        name: Figure(value)
        for name, (value, size) in calc.values.items()
        if is_a_result(name, size)
    }
    for check in sorted(calc.checks, key=lambda check: check.ratio):
        name = f"{check.rule.key} {check.where}".strip()
        figures[f"{name}: demand"] = Figure(check.demand, 1e-3 * abs(check.capacity))
        figures[f"{name}: capacity"] = Figure(check.capacity, 0.0)
        figures[f"worst {check.rule.key}"] = Figure(check.ratio)
    return figures


def _of_member(result: MemberResult) -> Figures:
    reactions = {
        f"reaction {number} on {on or 'the ground'}, {kind}": Figure(size, 1.0)
        for number, (on, force) in enumerate(result.carried.reactions, start=1)
        for kind, size in force.items()
    }
    safe_load = Figure(result.live_factor or 0.0)
    return {**_of_sheet(result.calc), **reactions, "safe load factor": safe_load}


def moved(before: Figures, after: Figures) -> list[str]:
    """A rule that is no longer checked has moved to nothing. A place that is renamed has not."""
    found = []
    for name, (old, floor) in before.items():
        if name in after or ": worst " in name:
            new = after[name].value if name in after else 0.0
            if new != old and not abs(new - old) <= max(MOVED * abs(old), floor):
                found.append(f"{name} {old:.4g} -> {new:.4g}")
    return found
