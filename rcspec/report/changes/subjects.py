"""What happened to one member, to the whole building or to the formwork, in words."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Check
from rcspec.diff.causes import FRAME_ACTION
from rcspec.diff.comparison import Comparison, Effect, MemberEffect
from rcspec.diff.renames import entry_of
from rcspec.findings.member import MemberResult
from rcspec.report import wording
from rcspec.report.describing import bars_name
from rcspec.units.printing import ratio, show

Tone = Literal["fails", "passes", "bars", "worse", "better", "same", "added", "removed"]
ARROW = " → "
_BARS = ("stirrups_", "lintel_", "bottom_", "top_")
_MOST_CAUSES = 4


class ChangeFact(NamedTuple):
    name: str
    text: str
    source: str = ""


class ChangeSubject(NamedTuple):
    """A member, the whole building or the formwork."""

    name: str
    kind: str
    tone: Tone
    news: str  # such as "now fails" or "added"; empty where only its figures moved
    ratio: str
    check: str
    facts: list[ChangeFact]  # its load, other checks and bars, where they moved
    chains: list[str]


def subject(name: str, effect: Effect, comparison: Comparison) -> ChangeSubject:
    before, after = (sheet.governing if sheet else None for sheet in (effect.old, effect.new))
    facts = list(_other_checks(effect, before, after))
    figures = [ratio(check.ratio) if check else None for check in (before, after)]
    titles = [
        check.rule.title + wording.by_route(check) if check else None for check in (before, after)
    ]
    kind, news = "", _status_news(effect)
    if isinstance(effect, MemberEffect):
        system = comparison.new.building.project.units
        facts = [*_member_facts(effect, system), *facts]
        kind = wording.kind_name(_latest(effect))
        for index, side in enumerate((effect.before, effect.after)):
            if side and side.outcome == "not checked":
                figures[index], titles[index] = "–", "not checked"
        if effect.change != "changed":
            was = f" from {effect.before.member.id}" if effect.before and effect.after else ""
            news = ", ".join(filter(None, [effect.change + was, news]))
    return ChangeSubject(
        name=name,
        kind=kind,
        tone=_tone(effect, before, after),
        news=news,
        ratio="–" if set(figures) <= {"–", None} else ARROW.join(filter(None, figures)),
        check=shift(*titles),
        facts=facts,
        chains=_chains(name, effect, comparison.members),
    )


def _latest(effect: MemberEffect) -> MemberResult:
    latest = effect.after or effect.before
    assert latest
    return latest


def _status_news(effect: Effect) -> str:
    if effect.new and not effect.new.passes:
        return "fails" if effect.old is None else "now fails" if effect.now_fails else "still fails"
    if effect.now_unchecked:
        return "now not checked"
    return "now passes" if effect.now_passes else ""


def _tone(effect: Effect, before: Check | None, after: Check | None) -> Tone:
    if effect.new and not effect.new.passes:
        return "fails"
    if effect.old is None or effect.new is None:
        return "added" if effect.new else "removed"
    if effect.now_passes:
        return "passes"
    if isinstance(effect, MemberEffect) and effect.changed_bars:
        return "bars"
    if before is None or after is None or not _visibly_moved(before, after):
        return "same"
    return "worse" if after.ratio > before.ratio else "better"


def _member_facts(effect: MemberEffect, system: u.System) -> Iterator[ChangeFact]:
    sides = (effect.before, effect.after)
    loads = [show(side.carried.load.total, u.FORCE, system) if side else None for side in sides]
    if loads[0] != loads[1]:
        yield ChangeFact("load", shift(*loads))
    if effect.after is None:
        return
    after = effect.after.reinforcement
    for key in effect.changed_bars if effect.before else after:
        was = effect.before.reinforcement.get(key, "none") if effect.before else None
        chosen = " (chosen)" if key in effect.after.chosen else ""
        yield ChangeFact(_bars_label(key), shift(was, after.get(key, "none")) + chosen)


def _bars_label(key: str) -> str:
    """`stirrups_middle` is "stirrups at mid-span", and `top_x` is "top along x"."""
    return bars_name(key).lower().replace(", mid", " at mid").replace(",", "")


def _other_checks(effect: Effect, *governing: Check | None) -> Iterator[ChangeFact]:
    """Where the governing check says nothing of the change, the check that moved most."""
    if _visibly_moved(*governing):
        return
    moved = [(was, now) for was, now in both_checks(effect) if was and _visibly_moved(was, now)]
    if moved:
        was, now = max(moved, key=lambda pair: abs(pair[1].ratio - pair[0].ratio))
        yield ChangeFact("also", f"{ratios(was, now)} {now.rule.title}")


def _chains(name: str, effect: Effect, members: Mapping[str, MemberEffect]) -> list[str]:
    """Inputs that take one route share a line."""
    routes: dict[tuple[str, ...], dict[str, None]] = {}
    for path, chain in effect.because.items():
        chain = chain if isinstance(effect, MemberEffect) else (*chain, name)
        first = members.get(chain[0])
        if first and first.change in ("added", "removed") and _is_own(path, chain[0]):
            label, chain = f"{chain[0]} {first.change}", chain[1:]
        else:
            label = _label(path, chain[0])
        if (how := effect.by_model.get(path)) and chain:
            *source, last = chain
            chain = (
                (f"{source[0]}’s {how}", last)
                if source and how != FRAME_ACTION
                else (*source, how, last)
            )
        if chain:
            routes.setdefault(chain, {})[label] = None
    return [
        ARROW.join([some(list(labels), _MOST_CAUSES), *chain])
        for chain, labels in sorted(routes.items(), key=lambda route: len(route[0]))
    ]


def _is_own(path: str, member: str) -> bool:
    section, _, rest = path.partition(".")
    return rest.startswith(f"{member}.") and section not in ("grid", "loads", "materials")


def _label(path: str, first: str) -> str:
    """An input in a word or two: a load by its name, and a member's own key by that key."""
    entry = entry_of(path)
    if entry and entry.startswith("loads."):
        return entry.split(".", 2)[2]
    if _is_own(path, first):
        key = entry.split(".", 3)[3] if entry else path.split(".", 2)[2]
        return _bars_label(key) if not entry and key.startswith(_BARS) else key.replace(".", " ")
    return path.removeprefix("materials.")


def shift(old: str | None, new: str | None) -> str:
    return ARROW.join(dict.fromkeys(side for side in (old, new) if side is not None))


def some(names: list[str], most: int) -> str:
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1} more"]
    return wording.listed(names)


def both_checks(effect: Effect) -> Iterator[tuple[Check | None, Check]]:
    """Each check of the new side, the worst first, beside the same one of the old."""
    before = effect.old.worst_checks if effect.old else {}
    after = effect.new.worst_checks if effect.new else {}
    for key, check in sorted(after.items(), key=lambda entry: -entry[1].ratio):
        yield before.get(key), check


def ratios(*checks: Check | None) -> str:
    return ARROW.join(ratio(check.ratio) for check in checks if check)


def _visibly_moved(before: Check | None, after: Check | None) -> bool:
    return bool(before and after and ratio(before.ratio) != ratio(after.ratio))
