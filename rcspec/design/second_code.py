"""What `design.also` adds to a member: the second code's worse checks, and its longer bars."""

from collections.abc import Iterator

from rcspec.calc.sheet import Check, Line
from rcspec.design.routes import working_of
from rcspec.findings.building import CodeInfo
from rcspec.findings.member import Calculation

KEY = "also_{}"  # of a check by the second code
_TIE = 1.001


def with_second_code(first: Calculation, second: Calculation, code: CodeInfo) -> Calculation:
    """Its working prints only where it fails, or governs the member."""
    own, calc = first.worst_checks, first.copy()
    worse = [c for key, c in second.worst_checks.items() if _counts(c, own.get(key))]
    renamed = {id(check): _renamed(check, code) for check in worse}
    calc.routes = first.routes or (first,)
    calc.checks += renamed.values()
    calc.warnings += [told for told in second.warnings if told not in first.warnings]
    calc.not_checked += second.not_checked
    printed = [c for c in worse if not c.passes or renamed[id(c)] is calc.governing]
    lines: Iterator[Line] = working_of(second, printed, code.title)
    calc.lines += [renamed.get(id(line), line) for line in lines]
    return calc


def _counts(check: Check, own: Check | None) -> bool:
    if not check.passes and (own is None or own.passes):
        return True
    matters = check.rule.strength or check.rule.sag or not check.passes
    return matters and check.ratio > _TIE * (own.ratio if own else 0.0)


def _renamed(check: Check, code: CodeInfo) -> Check:
    rule = check.rule
    named = rule._replace(key=KEY.format(rule.key), title=f"{rule.title}, by {code.title}")
    return check._replace(rule=named)
