"""One calculation from a member's two routes: the tributary working, and the worse checks."""

from collections.abc import Iterator, Sequence
from typing import Any

from rcspec.calc.sheet import Check, Heading, Inapplicable, Line, Words, words
from rcspec.design.context import Design
from rcspec.findings.member import Calculation, is_worse
from rcspec.units import Quantity
from rcspec.units.printing import ratio

# The elastic route governs only if it is worse by more than rounding.
_TIE = 1.001
# Routes that differ by more than this part, and by this much of the capacity, are explained.
_NOTABLE, _SLIGHT = 0.10, 0.02
_SUPERSEDED = "Tributary areas are too crude here, so the elastic model's check replaces this one."


def governing_elastic(
    tributary: Calculation, elastic: Sequence[Calculation], superseded: set[str]
) -> list[Check]:
    """For each rule, the elastic check that is worse than every tributary one, if any is."""
    worst, own = _worst(elastic), tributary.worst_checks
    return [
        check
        for key, check in worst.items()
        if key in superseded
        or key not in own
        or check.ratio > _TIE * own[key].ratio
        or (own[key].passes and not check.passes)
    ]


def _worst(calcs: Sequence[Calculation]) -> dict[str, Check]:
    worst: dict[str, Check] = {}
    for key, check in (pair for calc in calcs for pair in calc.worst_checks.items()):
        if key not in worst or is_worse(check, worst[key]):
            worst[key] = check
    return worst


def merged(designs: Sequence[Design[Any, Any]], calcs: Sequence[Calculation]) -> Calculation:
    """The tributary route comes first in both. Its own calculation is left as it is."""
    tributary, *elastic = calcs
    if not elastic:
        return tributary
    made = {check.rule.key for calc in elastic for check in calc.checks}
    superseded = made & {key for design in designs[1:] for key in design.supersedes()}
    governing = governing_elastic(tributary, elastic, superseded)
    calc = tributary.copy()
    calc.routes, calc.superseded = tuple(calcs), frozenset(superseded)
    calc.checks = [check for check in calc.checks if check.rule.key not in superseded] + governing
    for each in elastic:
        calc.warnings += [told for told in each.warnings if told not in calc.warnings]
        calc.not_checked += each.not_checked
        calc.demands += each.demands
    if not calc.silent:
        calc.lines = [_kept(line, superseded) for line in calc.lines]
        _compare(calc, designs[1], tributary, elastic)
        for each in elastic:
            calc.lines += working_of(each, governing, "the elastic model")
    return calc


def _kept(line: Line, superseded: set[str]) -> Line:
    if isinstance(line, Check) and line.rule.key in superseded:
        return Inapplicable(line.rule, Words(_SUPERSEDED))
    return line


def _compare(
    calc: Calculation,
    design: Design[Any, Any],
    tributary: Calculation,
    elastic: Sequence[Calculation],
) -> None:
    """Rules of detailing that both routes meet alike are left out."""
    own, worst = tributary.worst_checks, calc.worst_checks
    rows, reasons = [], []
    for key, check in _worst(elastic).items():
        other = own.get(key)
        if not (check.rule.strength or check.rule.sag or worst[key].by == check.by):
            continue
        rows.append([worst[key].rule.title, *_cells(other), *_cells(check), worst[key].by])
        gap = abs(check.ratio - other.ratio) if other else check.ratio
        if gap > max(_NOTABLE * (other.ratio if other else 0.0), _SLIGHT):
            reasons.append(design.why_routes_differ(key))
    if rows:
        calc.heading("Elastic model")
        head = ["Check", "Tributary demand", "Ratio", "Elastic demand", "Ratio", "Governs"]
        calc.table("The two routes, each at its own worst place", head, rows)
        for reason in filter(None, dict.fromkeys(reasons)):
            calc.note(reason)


def _cells(check: Check | None) -> tuple[Quantity | str, Quantity | str]:
    if check is None:
        return "–", "–"
    return Quantity(check.demand, check.dimension), ratio(check.ratio) + " FAIL" * (
        not check.passes
    )


def working_of(calc: Calculation, governing: Sequence[Check], by: str) -> Iterator[Line]:
    """The lines under each heading that holds a governing check."""
    sections: list[list[Line]] = [[Heading(Words("Its working"))]]
    for line in calc.lines:
        if isinstance(line, Heading):
            sections.append([])
        sections[-1].append(line)
    for heading, *lines in sections:
        if any(line is check for line in lines for check in governing):
            assert isinstance(heading, Heading)
            template, parts = heading.text
            yield Heading(words(f"{template}, by {by}", *parts))
            yield from lines
