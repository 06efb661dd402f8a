"""Each check and reported force of each member, changed a little or deleted: is that a fault?"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rcspec import pipeline
from rcspec.calc.sheet import Check
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import Calculation, MemberResult
from rcspec.verification import verify_member
from rcspec.verification.combiner import load_table
from tests.properties.specs import accepted
from tools.verify.faults import houses
from tools.verify.faults.movement import is_a_result

WAYS = ("demand", "capacity", "deleted")
_FACTORS = 0.97, 1.03
# A demand below this part of its capacity is lost in what the reverse checks allow for rounding.
_SLIGHT = 0.02
_RANDOM_SPECS = 24


class Trial(NamedTuple):
    kind: str
    rule: str  # the key of a check or a value, and "elastic" before it on that route
    way: str
    noticed: bool
    where: str


def buildings(specs: Sequence[Path] = ()) -> Iterator[tuple[str, BuildingResults]]:
    """The random specs have plain concrete and given forces, which the small houses lack."""
    for name, building in houses.buildings(specs or houses.GRAVITY_SPECS):
        yield name, pipeline.check(building)
    for seed in range(0 if specs else _RANDOM_SPECS):
        yield f"random spec {seed}", accepted(seed)[1]


def tampered(
    subjects: Iterable[tuple[str, BuildingResults]],
    kinds: Sequence[str] = (),
    *,
    every: bool = False,
    both_ways: bool = True,
) -> Iterator[Trial]:
    """Where each rule is most and least used: in `every` building, or else in the first with it.

    Unless `both_ways`, a figure moves only to the unsafe side.
    """
    seen: set[tuple[str, str]] = set()
    for house, results in subjects:
        places: dict[tuple[str, str], list[tuple[float, str, Check | str]]] = {}
        for name, result in results.members.items():
            kind = result.member.module
            for rule, used, figure in _figures(result) if not kinds or kind in kinds else ():
                if every or (kind, rule) not in seen:
                    places.setdefault((kind, rule), []).append((used, name, figure))
        seen |= places.keys()
        for (kind, rule), found in places.items():
            found.sort(key=lambda place: place[0])
            for _, name, figure in dict.fromkeys([found[-1], found[0]]):
                where = f"{house}, {results.code.name}, {name} {getattr(figure, 'where', '')}"
                for way, changed in _changes(results.members[name], figure):
                    noticed = all(_is_noticed(results, each) for each in changed[: 1 + both_ways])
                    yield Trial(kind, rule, way, noticed, where)


def _figures(result: MemberResult) -> Iterator[tuple[str, float, Check | str]]:
    """A check that is the same on both routes is tried on the first."""
    tributary = {check._replace(by="elastic") for check in result.calc.tributary.checks}
    for route in result.calc.routes or (result.calc,):
        for check in route.checks:
            if check.ratio > _SLIGHT and check.demand and check not in tributary:
                prefix = "elastic " * (route.by == "elastic")
                yield prefix + check.rule.key, check.ratio, check
    for key, (value, size) in result.calc.values.items():
        if is_a_result(key, size) and 0.01 < abs(value) < float("inf"):
            yield f"values.{key}", abs(value), key


def _changes(result: MemberResult, figure: Check | str) -> Iterator[tuple[str, list[MemberResult]]]:
    if isinstance(figure, str):
        yield "value", [_with_value(result, figure, factor) for factor in _FACTORS]
        return
    for side in WAYS[:2]:
        if 0 < (size := getattr(figure, side)) < float("inf"):
            others = (figure._replace(**{side: size * factor}) for factor in _FACTORS)
            changed = [_with_check(result, figure, other) for other in others]
            yield side, changed if side == "demand" else changed[::-1]
    yield "deleted", [_with_check(result, figure, None)]


def _copied(result: MemberResult) -> tuple[MemberResult, Sequence[Calculation]]:
    """With no safe load, which a changed check would not match; and its routes."""
    calc = result.calc.copy()
    calc.routes = tuple(route.copy() for route in calc.routes)
    return replace(result, calc=calc, at_limit=None), calc.routes or (calc,)


def _with_value(result: MemberResult, key: str, factor: float) -> MemberResult:
    result, routes = _copied(result)
    old = result.calc.values[key]
    new = old._replace(value=old.value * factor)
    for calc in (result.calc, *routes):
        calc.values |= {key: new} if calc.values.get(key) == old else {}
    if result.elastic and result.elastic.values.get(key) == old:
        values = {**result.elastic.values, key: new}
        return replace(result, elastic=result.elastic._replace(values=values))
    return result


def _with_check(result: MemberResult, old: Check, new: Check | None) -> MemberResult:
    """As if design had made it so, wherever it made it: its claims and the merged sheet follow."""

    def swapped(claim: object) -> object:
        if not isinstance(claim, tuple):
            return claim
        if type(claim) is Check:
            return new if claim == old else claim
        parts = [swapped(part) for part in claim]
        if all(part is was for part, was in zip(parts, claim, strict=True)):
            return claim
        return getattr(claim, "_make", tuple)(parts)

    result, routes = _copied(result)
    for route in routes:
        route.checks = [check for each in route.checks if (check := new if each == old else each)]
        route.evidence = [swapped(claim) for claim in route.evidence] if new else route.evidence
    first, *others = routes
    kept = [check for check in first.checks if check.rule.key not in result.calc.superseded]
    result.calc.checks = kept + [check for route in others for check in route.checks]
    return result


def _is_noticed(results: BuildingResults, changed: MemberResult) -> bool:
    carried = {name: result.carried for name, result in results.members.items()}
    loads = load_table(results.code.method, carried, results.building.basis)
    try:
        return not verify_member(changed, results.building, carried, loads).agrees
    except (LookupError, ValueError, StopIteration):
        return True  # what reads the check finds none, and the run stops


def unnoticed(trials: Iterable[Trial]) -> dict[str, list[str]]:
    """By kind: `rule` where no way is noticed, or else such as `rule (capacity)`."""
    ways: dict[tuple[str, str], set[str]] = {}
    for kind, rule, way, noticed, _ in trials:
        if not noticed:
            ways.setdefault((kind, rule), set()).add(way)
    found: dict[str, list[str]] = {}
    for (kind, rule), missed in sorted(ways.items()):
        which = ", ".join(way for way in WAYS if way in missed)
        is_whole = len(missed) == len(WAYS) or not which
        found.setdefault(kind, []).append(rule if is_whole else f"{rule} ({which})")
    return found
