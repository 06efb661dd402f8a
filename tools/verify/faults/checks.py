"""Each rule of each kind of member, doubled on either side or deleted: is that a fault?"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from pathlib import Path
from unittest.mock import patch

from rcspec import pipeline, spec
from rcspec.calc.sheet import Sheet
from rcspec.design import check_member
from rcspec.design.context import Context
from rcspec.findings.building import BuildingResults
from rcspec.model.building import Building
from rcspec.model.source import SpecError
from rcspec.verification import verify_member
from rcspec.verification.combiner import load_table
from tests.properties.specs import accepted
from tools.verify.findings import ROOT

EXAMPLES = [ROOT / "specs" / name for name in ("wing.yaml", "hillside/house.yaml", "ranch.yaml")]
EDITIONS = ("aci318-99-wsd", "aci318-14")
WAYS = ("demand", "capacity", "deleted")
_RANDOM_SPECS = 24


def buildings(specs: Sequence[Path] = ()) -> list[Building]:
    """The example houses lack some kinds of member, which the random specs have."""
    drawn = [accepted(seed)[1].building for seed in range(0 if specs else _RANDOM_SPECS)]
    return [*map(spec.load, specs or EXAMPLES), *drawn]


def tampered(
    subjects: Iterable[Building], kinds: Sequence[str] = (), codes: Sequence[str] = EDITIONS
) -> Iterator[tuple[str, str, str, bool]]:
    """Kind, rule, way, and whether it is noticed: under each code, where the rule is most used."""
    worst: dict[tuple[str, str, str], tuple[float, BuildingResults, Context, str]] = {}
    for building, code in product(subjects, codes):
        if kinds and not any(each.module in kinds for each in building.members.values()):
            continue
        try:
            with patch.object(pipeline, "check_member", wraps=check_member) as asked:
                results = pipeline.check(building, code)
        except SpecError:
            continue  # design forces hold for one method alone
        context = asked.call_args.args[0]  # with its bars chosen and its elastic model solved
        for name, result in results.members.items():
            for key, check in result.calc.worst_checks.items():
                rule = result.member.module, key, code
                used = check.ratio if check.passes else 1e-9
                if (not kinds or rule[0] in kinds) and used > worst.get(rule, (0.0,))[0]:
                    worst[rule] = used, results, context, name
    for ((kind, key, _), (_, *found)), way in product(sorted(worst.items()), WAYS):
        yield kind, key, way, _is_noticed(*found, key, way)


def _is_noticed(results: BuildingResults, context: Context, name: str, key: str, way: str) -> bool:
    sound, made = Sheet.check, results.members[name].calc.checks
    # A lintel's checks take their keys after they are made, so they are known by their figures.
    figures = {(check.demand, check.capacity) for check in made if check.rule.key == key}

    def check(sheet, rule, demand, capacity, *rest, **options):
        if rule.key == key or (key.endswith(rule.key) and (demand, capacity) in figures):
            sheet = sheet.scratch() if way == "deleted" else sheet
            demand, capacity = (
                demand * (1 + (way == "demand")),
                capacity * (1 + (way == "capacity")),
            )
        return sound(sheet, rule, demand, capacity, *rest, **options)

    carried = context.carried
    try:
        with patch.object(Sheet, "check", check):
            result = check_member(context, name)
        loads = load_table(results.code.method, carried)
        return not verify_member(result, results.building, carried, loads).agrees
    except (LookupError, ValueError, StopIteration):
        if way != "deleted":
            raise
        return True  # what reads the check finds none, and the run stops


def unnoticed(trials: Iterable[tuple[str, str, str, bool]]) -> dict[str, list[str]]:
    """By kind: `rule` where no way is noticed, or else such as `rule (capacity)`."""
    ways: dict[tuple[str, str], set[str]] = {}
    for kind, key, way, noticed in trials:
        if not noticed:
            ways.setdefault((kind, key), set()).add(way)
    found: dict[str, list[str]] = {}
    for (kind, key), missed in ways.items():
        which = ", ".join(way for way in WAYS if way in missed)
        found.setdefault(kind, []).append(key if len(missed) == len(WAYS) else f"{key} ({which})")
    return found
