"""Which parts of a sheet stand open. The rest is folded away on screen, and left off paper."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from rcspec.calc.sheet import Check, Given, Heading, Line, Note, Step, Table
from rcspec.findings.member import Calculation
from rcspec.report.abridging import compares_routes

# From this ratio a member has a sheet on paper, and a check of strength or sag has its working.
WORTH_WORKING = 0.5


class Folded(NamedTuple):
    shown: list[Line]
    hidden: list[Line]


def is_light(calc: Calculation) -> bool:
    governing = calc.governing
    return bool(governing and governing.ratio < WORTH_WORKING and not calc.warnings)


def fold(lines: Sequence[Line], calc: Calculation) -> Folded:
    """A section with no check stays open if it comes before one that does, as it may lead to it."""
    parts, governing, worst_checks = sections(lines), calc.governing, calc.worst_checks
    # A check that only repeats an earlier one's figures is left to the table.
    every = [line for line in lines if isinstance(line, Check)]
    alike = {_figures(check): check for check in reversed(every)}

    def matters(check: Check) -> bool:
        counts = check.rule.strength or check.rule.sag
        worst = check.ratio >= 0.999 * worst_checks.get(check.rule.key, check).ratio
        near = check.ratio >= WORTH_WORKING and (worst or check.by == "tributary")
        is_first = alike[_figures(check)] is check
        return not check.passes or check == governing or (counts and near and is_first)

    checks = [[line for line in section if isinstance(line, Check)] for section in parts]
    by_hand = [n for n, found in enumerate(checks) if found and found[0].by == "tributary"]
    last = max(
        (n for n in by_hand if any(map(matters, checks[n]))),
        default=min(by_hand, default=len(parts)),
    )
    folded = Folded([], [])
    for n, section in enumerate(parts):
        if section[1:] and compares_routes(section[1]):
            folded.shown.extend(section[1:])
        elif any(map(matters, checks[n])):
            _fold_within(section, matters, folded)
        else:
            (folded.shown if n <= last and not checks[n] else folded.hidden).extend(section)
    return folded


def _figures(check: Check) -> str:
    return f"{check.demand:.4g} {check.capacity:.4g} {check.by}"


def _fold_within(section: Sequence[Line], matters: Callable[[Check], bool], into: Folded) -> None:
    """Of the lines that lead to a lesser check, only those stay whose results are used later."""
    heading, lines = (
        (section[:1], section[1:]) if isinstance(section[0], Heading) else ([], section)
    )
    first = next(n for n, line in enumerate(lines) if isinstance(line, Check))
    shown: list[Line] = []
    hidden: list[Line] = []
    used, wanted = set[float](), True
    for n, line in reversed(list(enumerate(lines))):
        if isinstance(line, Check):
            wanted = matters(line)
        is_used = isinstance(line, Step | Given) and line.value in used
        if wanted or is_used or (n < first and isinstance(line, Note | Table)):
            shown.append(line)
            if isinstance(line, Step):
                used.update(line.arguments.values())
            elif isinstance(line, Check):
                used.update((line.demand, line.capacity))
        if not wanted:
            hidden.append(line)
    into.shown.extend([*heading, *reversed(shown)])
    into.hidden.extend([*heading, *reversed(hidden)] if hidden else [])


def sections(lines: Iterable[Line]) -> list[list[Line]]:
    found: list[list[Line]] = [[]]
    for line in lines:
        if isinstance(line, Heading):
            found.append([])
        found[-1].append(line)
    return found
