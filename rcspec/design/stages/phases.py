"""A house that is lived in before it is finished: each phase is checked as a whole building."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Protocol

from rcspec import units as u
from rcspec.analysis.stages.order import PourOrder
from rcspec.analysis.tributary import take_down
from rcspec.cache import caching
from rcspec.calc.sheet import Check, Rule, words
from rcspec.design.stages.strengthen import without_added
from rcspec.findings.building import BuildingResults, Stage
from rcspec.loads.kinds import with_derived_loads
from rcspec.model.building import Building
from rcspec.model.members import Member
from rcspec.model.source import SpecError

PHASE = Rule(
    "phase",
    "Lived in before it is finished",
    "A first unit takes its earth and all its loads without the help of what is built later.",
    "Strengthen it, or build more of the house before it is lived in.",
    "IBC 1604.4",
)

_CHOSEN = ("faces", "curtains", "anchors")  # beside the bars


class Designed(Protocol):
    """A building whose bars are chosen."""

    @property
    def built(self) -> Mapping[str, Member]: ...

    def checked(self, *, safe_loads: bool = True) -> BuildingResults: ...


def with_phases(
    building: Building, design: Callable[[Building, Iterable[Member]], Designed]
) -> BuildingResults:
    """Bars are chosen for each phase first, and then for the whole house with those in mind.

    `design` takes a building, and its members as the phases would have them.
    """
    if not (parts := dict(_phases(building))):
        return design(building, ()).checked()
    alone, found = {}, {}
    # A phase with other bars has the same elastic model.
    with caching():
        for pour, part in parts.items():
            with _naming(pour):
                alone[pour] = design(part, ())
        whole = design(building, [m for each in alone.values() for m in each.built.values()])
        for pour, part in parts.items():
            phase, final = alone.pop(pour), whole.built
            built = [_as_built(member, final[name]) for name, member in part.members.items()]
            with _naming(pour):
                if any(member != _as_built(member, phase.built[member.id]) for member in built):
                    phase = design(part.with_members(*built), ())
                found[pour] = phase.checked(safe_loads=False)
    return _counting(whole.checked(), found)


def _counting(results: BuildingResults, phases: Mapping[int, BuildingResults]) -> BuildingResults:
    warnings, later = list(results.warnings), list[str]()
    stages = {stage.pour: stage for stage in results.stages}
    for pour, found in phases.items():
        results.whole.checks += _checks(pour, found)
        warnings += [
            f"after pour {pour}, {told}" for told in found.warnings if told not in results.warnings
        ]
        later += [
            f"in a phase: {item}" for item in found.not_checked if item not in results.not_checked
        ]
        stages[pour] = _lived_in(stages[pour], found)
    later.append("the joints to which a later phase is cast")
    proofs = {pour: found.also for pour, found in phases.items() if found.also}
    return replace(
        results,
        stages=tuple(stages.values()),
        not_checked=tuple(dict.fromkeys([*results.not_checked, *later])),
        warnings=tuple(warnings),
        also=results.also and _counting(results.also, proofs),
    )


def _phases(building: Building) -> Iterator[tuple[int, Building]]:
    if not building.basis.phases:
        return
    order = PourOrder(building, take_down(with_derived_loads(building)))
    placed = {name for name, member in building.members.items() if not member.stands_alone}
    for pour in (pour for pour in building.basis.phases if pour in order.pours):
        if (standing := order.standing_after(pour) & placed) and standing != placed:
            cast = (order.so_far(building.members[name], standing) for name in sorted(standing))
            members = {member.id: without_added(replace(member, pour=None)) for member in cast}
            yield pour, replace(building, members=members, basis=replace(building.basis, phases=()))


@contextmanager
def _naming(pour: int) -> Iterator[None]:
    try:
        yield
    except SpecError as error:
        told = f"in the phase after pour {pour}, "
        raise SpecError(
            each._replace(message=told + each.message) for each in error.problems
        ) from None


def _as_built(member: Member, built: Member) -> Member:
    """With the bars of the finished house, and their places."""
    places = {key: getattr(built, key) for key in _CHOSEN if hasattr(built, key)}
    return without_added(replace(member, bars=built.bars, **places))


def _checks(pour: int, phase: BuildingResults) -> list[Check]:
    """The worst of the whole building and of its members, and each other that fails."""
    whole = sorted(phase.whole.worst_checks.values(), key=lambda check: -check.ratio)
    members = [(name, c) for name, result in phase.members.items() if (c := result.calc.governing)]
    members.sort(key=lambda pair: -round(pair[1].ratio, 9))
    found = []
    for group in ([("the whole building", check) for check in whole], members):
        for name, check in (pair for n, pair in enumerate(group) if not (n and pair[1].passes)):
            where = f"after pour {pour}: {name}, {check.rule.title.lower()}"
            rule = PHASE._replace(
                remedy=f"{check.rule.remedy} Or build more before it is lived in."
            )
            found.append(Check(rule, check.ratio, 1.0, u.RATIO, "", where))
    return found


def _lived_in(stage: Stage, phase: BuildingResults) -> Stage:
    note = words(
        "The house is now backfilled, fully loaded and lived in, and is checked as finished."
    )
    return stage._replace(
        notes=(*stage.notes, note), confirmed=stage.confirmed and not phase.faults
    )
