"""Quantities, checks and the verdict in words, alike for the terminal and the package."""

import math
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Agreement, Check, Words
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import Calculation, MemberResult, worst_of
from rcspec.units import Quantity, System
from rcspec.units.printing import ratio, show

if TYPE_CHECKING:
    from rcspec.findings.construction import PourPlan, SitePlan

WHOLE_BUILDING = "Whole building"
FORMWORK = "Formwork"
_FEW_NAMES = 4


class Failure(NamedTuple):
    subject: str  # a member's id, WHOLE_BUILDING or FORMWORK
    check: Check


def said(thing: Quantity | Words | str, system: System) -> str:
    if isinstance(thing, Quantity):
        return show(*thing, system)
    return thing.in_units(system) if isinstance(thing, Words) else thing


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def keys_quoted(text: str) -> str:
    """For a page: a terminal shows the spec's keys in backticks."""
    return re.sub("`(.*?)`", r"“\1”", text)


def unbroken(text: str) -> str:
    """Such as a number with its unit, which must stay on one line."""
    return text.replace(" ", "\N{NO-BREAK SPACE}")


def listed(names: Iterable[str]) -> str:
    *first, last = names
    return f"{', '.join(first)} and {last}" if first else last


def load_kind(kind: str) -> str:
    return capital(kind.replace("_", " "))


def check_title(check: Check) -> str:
    """A check that names no route is by tributary areas."""
    return ", ".join(filter(None, [check.rule.title, check.where])) + by_route(check)


def by_route(check: Check) -> str:
    return " (elastic model)" * (check.by == "elastic")


def is_by_second_code(check: Check) -> bool:
    return check.rule.key.startswith("also_")


def code_titles(results: BuildingResults) -> str:
    return results.code.title + (f", and {results.also.code.title}" if results.also else "")


def has_two_routes(results: BuildingResults) -> bool:
    return any(result.calc.routes[1:] for result in results.members.values())


def overruled(check: Check, calc: Calculation) -> str:
    """For a tributary check that must not be taken for the member's result."""
    worst = worst_of(each for each in calc.checks if each.rule.key == check.rule.key) or check
    if check.by == "elastic" or worst.by != "elastic" or ratio(worst.ratio) == ratio(check.ratio):
        return ""
    return f"the elastic model governs, at {marked_ratio(worst)}"


def demand_and_capacity(check: Check, system: System) -> tuple[str, str]:
    """Where a check fails by a hair, with as many figures as it takes to show the hair."""
    dimension, figures = check.dimension, 4
    while True:
        demand, capacity = (show(v, dimension, system, figures) for v in check[1:3])
        if check.passes or demand != capacity or figures > 10:
            return demand, capacity
        dimension = u.LENGTH if dimension == u.DISTANCE else dimension
        figures += 1


def comparison(check: Check, system: System) -> str:
    return (" ≤ " if check.passes else " > ").join(demand_and_capacity(check, system))


def marked_ratio(check: Check) -> str:
    return ratio(check.ratio) if check.passes else f"{ratio(check.ratio)} FAIL"


def both_routes(agreement: Agreement, system: System) -> str:
    forward, back = (show(v, agreement.dimension, system) for v in agreement[1:3])
    low, high = agreement.band
    text = f"forward {forward}, back {back}"
    if high - low < 0.05:
        return text
    if not math.isfinite(high):
        return f"{text} (at least {low:.3g} times is expected)"
    return f"{text} ({low:.3g} to {high:.3g} times is expected)"


def safe_load(result: MemberResult) -> str:
    """How many times its live load a member can carry, rounded down. One that fails has none."""
    factor = result.live_factor
    if factor is None or result.outcome != "pass":
        return "–"
    if factor >= 100:
        return "over 99 ×"
    return f"{int(factor)} ×" if factor >= 10 else f"{int(factor * 100) / 100:.2f} ×"


def unchecked(result: MemberResult) -> str:
    return "By others, not checked" if result.member.by_others else "Not checked"


def kind_name(result: MemberResult) -> str:
    member = result.member
    names = {
        "ground_slab": "slab on grade",
        "pad": "pad footing",
        "steel_column": "steel post",
        "by_others": f"{member.material} {member.kind}",
    }
    return names.get(member.module, member.module.replace("_", " "))


def pour_name(pour: "PourPlan", plan: "SitePlan") -> str:
    if pour.pour is not None:
        return str(pour.pour)
    return "Last" if len(plan.pours) > 1 else "All"


def beside_members(results: BuildingResults) -> list[tuple[str, Calculation]]:
    """The other sheets in the verdict. Forms are spaced to their limit, so show only if failing."""
    whole = [(WHOLE_BUILDING, results.whole)] if results.whole.checks else []
    return whole if results.forms.passes else [*whole, (FORMWORK, results.forms)]


def not_checked(results: BuildingResults) -> list[str]:
    """What has a short name on one line; then the rest, in the order of the sheets."""
    sheets = [
        *(result.calc for result in results.members.values()),
        results.whole,
        results.forms,
    ]
    own = dict.fromkeys(item for calc in sheets for item in calc.not_checked)
    general = [item for item in results.not_checked if item not in own]
    short = [item for item in general if len(item.split()) < 3]
    rest = [item for item in (*general, *own) if item in results.not_checked and item not in short]
    return [listed(short), *rest] if short else rest


def failures(results: BuildingResults) -> list[Failure]:
    """Each failing rule at its worst place, the worst first."""
    sheets = [(name, result.calc) for name, result in results.members.items()]
    sheets += beside_members(results)
    found = [
        Failure(subject, check)
        for subject, calc in sheets
        for check in calc.worst_checks.values()
        if not check.passes
    ]
    return sorted(found, key=lambda failure: -failure.check.ratio)


def quantities(results: BuildingResults) -> str:
    """What the whole design is made of, as a sentence; nothing where it has no known size."""
    system, (concrete, steel) = results.building.project.units, results.quantities
    parts = [f"{as_ordered(concrete, system, 1)} of concrete"] * (concrete > 0)
    parts += [f"{show(steel, u.WEIGHT, system, 3)} of bars"] * (steel > 0)
    return f"The design holds {listed(parts)}." if parts else ""


def as_ordered(volume: float, system: System, places: int = 2) -> str:
    unit, size = ("yd³", u.YARD**3) if system == "us" else ("m³", u.METRE**3)
    return f"{volume / size:,.{places}f} {unit}"


def verdict(results: BuildingResults) -> str:
    """The sentence that follows PASS, FAIL or FAULT."""
    if results.faults:
        return (
            f"The second calculation disagrees with the first for {listed(results.faults)}. "
            "This is a fault of rcspec, not of the design: do not rely on these results."
        )
    if failed := failures(results):
        return _what_fails(results, failed)
    if not results.members:
        return "The spec has no members to check."
    checked = [result for result in results.members.values() if result.outcome == "pass"]
    others = [name for name, result in results.members.items() if result.outcome != "pass"]
    return " ".join(filter(None, [_what_passes(checked, bool(others)), _what_is_left(others)]))


def _what_passes(checked: list[MemberResult], some_left: bool) -> str:
    if not checked:
        return ""
    nearest, count = max(checked, key=lambda result: result.ratio), len(checked)
    name, governing = nearest.member.id, nearest.calc.governing
    assert governing
    passes = f"{name} passes" if count == 1 else f"{'All ' * (not some_left)}{count} members pass"
    where = "The nearest to its limit is" if count == 1 else f"Nearest to a limit is {name}:"
    title = lower(governing.rule.title) + by_route(governing)
    return f"{passes} every check made. {where} {title}, at {ratio(governing.ratio)}."


def _what_is_left(names: list[str]) -> str:
    if not names:
        return ""
    who = listed(names) if len(names) <= _FEW_NAMES else f"{len(names)} members"
    return f"{who} {'are' if names[1:] else 'is'} not checked."


def _what_fails(results: BuildingResults, failed: list[Failure]) -> str:
    count = len(results.members)
    failing = sum(not result.passes for result in results.members.values())
    who = [f"{failing} of {count} member{'s' * (count > 1)}"] if failing else []
    who += [f"the {name.lower()}" for name, calc in beside_members(results) if not calc.passes]
    verb = "fail" if failing > 1 or len(who) > 1 else "fails"
    subject, check = failed[0]
    worst = subject if subject in results.members else f"the {subject.lower()}"
    title = lower(check.rule.title) + by_route(check)
    if count == failing == len(who) == 1:
        return f"{subject} fails. Its worst check is {title}, at {ratio(check.ratio)}."
    return f"{capital(listed(who))} {verb}. The worst is {worst}: {title}, at {ratio(check.ratio)}."


def lower(title: str) -> str:
    """For the middle of a sentence. A title such as "T-beam flange" keeps its capital."""
    return title[:1].lower() + title[1:] if title[1:2].islower() else title
