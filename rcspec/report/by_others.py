"""Work by others: what the designer of each deck, and of timber or masonry, must provide for."""

import re
from collections.abc import Container, Iterable, Iterator

from rcspec import units as u
from rcspec.calc.sheet import Words, words
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import Demand, MemberResult
from rcspec.model.loads import AreaLoad
from rcspec.report.describing import is_derived, load_size
from rcspec.report.wording import listed
from rcspec.units import Quantity, System
from rcspec.units.printing import show

_NAMES = "\0"  # stands for a member's id, which cannot hold it


def work_by_others(results: BuildingResults) -> dict[str, list[Demand]]:
    """Each member's loads, its own forces and reactions, then what other members ask of it."""
    sheets = [*(result.calc for result in results.members.values()), results.whole]
    found = {}
    for name, result in results.members.items():
        if result.member.by_others:
            asked = [each for sheet in sheets for each in sheet.demands if each.member == name]
            own = [*_loads(result), *result.calc.demands, *_reactions(result)]
            found[name] = [each for each in dict.fromkeys([*own, *asked]) if each.member == name]
    return found


def gathered(demands: Iterable[Demand], members: Container[str]) -> list[Demand]:
    """With one row for those that differ only in the member that they name."""
    rows: dict[Demand, list[str]] = {}
    for demand in demands:
        template, parts = demand.what
        named = [part for part in parts if isinstance(part, str) and part in members]
        if len(named) == 1:
            parts = tuple(_NAMES if part == named[0] else part for part in parts)
        amount = demand.amount and demand.amount._replace(value=float(f"{demand.amount.value:.7g}"))
        rows.setdefault(Demand(demand.member, Words(template, parts), amount), []).extend(named[:1])
    return [
        row._replace(
            what=words(
                row.what.template, *(_each(names) if p is _NAMES else p for p in row.what.parts)
            )
        )
        for row, names in rows.items()
    ]


def _each(names: list[str]) -> str:
    return f"each of {listed(names)}" if names[1:] else names[0]


def demand_text(demand: Demand, system: System) -> str:
    what = demand.what.in_units(system)
    return f"{what}: {show(*demand.amount, system)}" if demand.amount else what


def _loads(result: MemberResult) -> Iterator[Demand]:
    name = result.member.id
    for entry in result.member.loads:
        kind, size = entry.kind.replace("_", " "), load_size(entry)
        says_kind = re.search(rf"\b{kind.split()[-1]}\b", entry.name) and is_derived(entry.path)
        label = kind if entry.name in ("", kind, f"{kind} load") else entry.name
        label += "" if says_kind or label == kind else f" ({kind})"
        first = size.parts[0]
        if size.template == "{}" and isinstance(first, Quantity):
            yield Demand(name, words("Load, {}", label), first)
        elif isinstance(entry, AreaLoad) and entry.patch:
            (west, east), (south, north) = entry.patch
            corners = (Quantity(at, u.DISTANCE) for at in (west, south, east, north))
            what = words("Load, {}, from ({}, {}) to ({}, {})", label, *corners)
            yield Demand(name, what, Quantity(entry.pressure, u.PRESSURE))
        else:
            yield Demand(name, Words("Load, {}: " + size.template, (label, *size.parts)), None)
    for origin, force in result.carried.shares:
        if origin.member and force.total:
            yield Demand(name, words("Load from {}", origin.member), Quantity(force.total, u.FORCE))


def _reactions(result: MemberResult) -> Iterator[Demand]:
    """With the live load placed for the worst."""
    reactions = result.carried.reactions
    for number, (on, force) in enumerate(reactions, start=1):
        support = on or (f"support {number}" if reactions[1:] else "its support")
        if greatest := force.unfactored_maximum:
            what = words("Whole reaction on {}", support)
            yield Demand(result.member.id, what, Quantity(greatest, u.FORCE))
