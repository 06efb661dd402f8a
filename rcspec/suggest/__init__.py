"""For each failing member, the smallest practical change that passes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rcspec.calc.sheet import Check
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import MemberResult
from rcspec.model.building import Building
from rcspec.model.members import Column, Footing, Member
from rcspec.model.source import SpecError
from rcspec.pipeline import check
from rcspec.report.wording import FORMWORK, WHOLE_BUILDING
from rcspec.suggest.bars import is_about
from rcspec.suggest.edits import Edit, edits
from rcspec.suggest.mending import Mender
from rcspec.suggest.together import mend_together

# A change passes its weight down, and can come back up, as when a thicker wall widens its slab.
_MOST_ROUNDS = 6


class Suggestion(NamedTuple):
    """The suggestions for one building are proven together."""

    subject: str  # a member's id, WHOLE_BUILDING or FORMWORK
    failure: Check
    broken_by: tuple[str, ...] = ()  # the members whose changes made it fail
    helps: str = ""  # the member above whose failure it is changed to mend
    edits: tuple[Edit, ...] = ()  # none if a change to another mends it, or nothing does
    ratio: float | None = None  # with every suggestion made; None if it still fails


def suggest(results: BuildingResults) -> list[Suggestion]:
    """Each round mends members in the order that load travels, then runs the whole house."""
    given = results.building
    found = {name: Suggestion(name, failure) for name, failure in _failures(results)}
    hopeless: set[str] = set()
    for _ in range(_MOST_ROUNDS):
        changes = dict(_round(results, hopeless))
        after = _proof(results.building, changes) if changes else None
        if after is None:
            break
        for name, member in changes.items():
            found.setdefault(member.id, Suggestion(member.id, found[name].failure, helps=name))
        changed = tuple(dict.fromkeys(member.id for member in changes.values()))
        for name, failure in _failures(after):
            found.setdefault(name, Suggestion(name, failure, broken_by=changed))
        results = after
    failing = dict(_failures(results))
    return [_completed(each, given, results, failing.get(each.subject)) for each in found.values()]


def _failures(results: BuildingResults) -> Iterator[tuple[str, Check]]:
    sheets = [(name, result.calc) for name, result in results.members.items()]
    for name, calc in (*sheets, (WHOLE_BUILDING, results.whole), (FORMWORK, results.forms)):
        if not calc.passes:
            yield name, max(calc.checks, key=lambda check: check.ratio)


def _round(results: BuildingResults, hopeless: set[str]) -> Iterator[tuple[str, Member]]:
    """For each failing member, a change to it, or else to what it stands on."""
    building, members = results.building, results.members
    built = {name: result.built for name, result in members.items()}
    for tier in _tiers(results):
        failing = (name for name in tier if not (members[name].passes or name in hopeless))
        left = {name: _candidates(building, members[name]) for name in failing}
        while left:
            # A support that several have in common is changed for one at a time.
            turn = {names[0]: name for name, names in reversed(left.items())}
            menders = [
                Mender(
                    building.members[changed],
                    name,
                    elastic=any(members[each].calc.routes[1:] for each in (name, changed)),
                )
                for changed, name in reversed(turn.items())
            ]
            mended = mend_together(building, built, menders)
            for mender in menders:
                name, member = mender.failing, mended.get(mender)
                left[name] = [] if member else left[name][1:]
                if member and member != mender.member:
                    building = building.with_members(member)
                    built.pop(member.id, None)
                    yield name, member
                elif not (member or left[name]):
                    hopeless.add(name)
            left = {name: names for name, names in left.items() if names}


def _tiers(results: BuildingResults) -> Iterable[list[str]]:
    """From the top down, the members of which none loads another."""
    depths, tiers = defaultdict[str, int](int), defaultdict[int, list[str]](list)
    for name, result in results.members.items():
        tiers[depths[name]].append(name)
        for on in (reaction.on for reaction in result.carried.reactions if reaction.on):
            depths[on] = max(depths[on], depths[name] + 1)
    return (tiers[depth] for depth in sorted(tiers))


def _candidates(building: Building, result: MemberResult) -> list[str]:
    """The member; then any support that a failing check names; then its footings and columns."""
    names = dict.fromkeys(reaction.on for reaction in result.carried.reactions)
    beneath = [building.members[name] for name in names if name]
    failed = [check for check in result.calc.checks if not check.passes]
    named = [each for each in beneath if any(is_about(check, each) for check in failed)]
    others = [each for each in beneath if isinstance(each, Footing | Column) and each not in named]
    return [each.id for each in (result.member, *named, *others)]


def _proof(building: Building, changes: dict[str, Member]) -> BuildingResults | None:
    try:
        after = check(building.with_members(*changes.values()))
    except SpecError:
        return None
    return None if after.faults else after


def _completed(
    suggestion: Suggestion, building: Building, after: BuildingResults, still: Check | None
) -> Suggestion:
    subject = suggestion.subject
    if subject in after.members:
        result = after.members[subject]
        changes, ratio = edits(building, result.member), result.ratio
    else:
        sheet = after.whole if subject == WHOLE_BUILDING else after.forms
        changes, ratio = (), sheet.strength_ratio
    if still:
        return suggestion._replace(failure=still, edits=changes)
    return suggestion._replace(edits=changes, ratio=ratio)
