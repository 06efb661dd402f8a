"""One member in the terminal: the loads that reach it, where they go, and its sums."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcspec import units as u
from rcspec.findings.building import BuildingResults
from rcspec.loads.actions import Origin
from rcspec.loads.cases import CASES, CaseValues, added
from rcspec.report import describing, wording
from rcspec.report.by_others import demand_text, work_by_others
from rcspec.report.sources import Sources, with_statics
from rcspec.report.terminal import harmless, sheet_text
from rcspec.units.printing import ratio, show


class _Branch(NamedTuple):
    text: str
    branches: Sequence["_Branch"] = ()


def explanation(results: BuildingResults, name: str) -> str:
    result, system = results.members[name], results.building.project.units
    section = describing.section(result.built).in_units(system)
    place = describing.place(result.member, results.building)
    trees = _Trees(results)
    blocks = [
        [", ".join(filter(None, [f"{name}: {wording.kind_name(result)}", section])), place],
        [f"Loads that reach it: {trees.force(result.carried.load)}", *_drawn(trees.above(name))],
        ["Where they go", *_drawn(trees.below(name))],
    ]
    if bars := result.reinforcement:
        said = {key: f"{bars[key]} (chosen)" for key in result.chosen}
        blocks.append(["Bars", *(f"  {key}: {said.get(key, bars[key])}" for key in bars)])
    if demands := work_by_others(results).get(name):
        lines = (f"  {demand_text(demand, system)}" for demand in demands)
        blocks.append(["Its designer must provide for these, unfactored", *lines])
    texts = ["\n".join(map(harmless, block)) for block in blocks]
    sums = Sources(result, results).explained(with_statics(result))
    texts.append(sheet_text(sums, system, result.calc).strip("\n"))
    if result.reverse:
        back = sheet_text(result.reverse.sheet.lines, system)
        conclusion = harmless(result.reverse.conclusion.in_units(system))
        texts.append(f"Reverse check\n{back}\n  {conclusion}")
    route = wording.by_route(result.calc.governing) if result.calc.governing else ""
    if (also := results.also) and name in also.members:
        second = also.members[name].calc
        working = sheet_text(second.lines, system, second).strip("\n")
        texts.append(f"The same member under {also.code.title}\n\n{working}")
    standing = f"{name} {'passes' if result.passes else 'FAILS'}, at {ratio(result.ratio)}{route}."
    if result.outcome == "not checked":
        standing = f"{name} is {wording.lower(wording.unchecked(result))}."
    whole = f"The whole spec: {results.status.upper()}. {wording.verdict(results)}"
    return "\n\n".join(filter(None, [*texts, f"{harmless(standing)}\n{harmless(whole)}"]))


class _Trees:
    """A member that load passes through by several routes is opened once."""

    def __init__(self, results: BuildingResults) -> None:
        self.members, self.system = results.members, results.building.project.units
        self.opened: set[str] = set()

    def force(self, force: CaseValues) -> str:
        kinds = {c.label: force.by_case[c] for c in CASES.values() if c in force.by_case}
        total = show(force.total, u.FORCE, self.system)
        if len(kinds) <= 1:
            return " ".join([total, *kinds])
        parts = (f"{kind} {show(size, u.FORCE, self.system)}" for kind, size in kinds.items())
        return f"{total} ({', '.join(parts)})"

    def above(self, name: str) -> list[_Branch]:
        by_origin: dict[Origin, list[CaseValues]] = {}
        for origin, force in self.members[name].carried.shares:
            source = Origin("", member=origin.member) if origin.member else origin
            by_origin.setdefault(source, []).append(force)
        totals = {origin: added(forces) for origin, forces in by_origin.items()}
        return [self._source(origin, force) for origin, force in totals.items() if force.by_case]

    def _source(self, origin: Origin, force: CaseValues) -> _Branch:
        if not origin.member:
            where = f"  [{origin.path}]" if origin.path else ""
            return _Branch(f"{origin.name}: {self.force(force)}{where}")
        text = f"from {origin.member}: {self.force(force)}"
        if not self._opens(origin.member):
            return _Branch(f"{text}, shown above")
        return _Branch(
            f"{text}, out of its {self._whole(origin.member)}", self.above(origin.member)
        )

    def below(self, name: str) -> list[_Branch]:
        result = self.members[name]
        branches: list[_Branch] = []
        for on, force in result.carried.reactions:
            if on is None:
                spans = len(result.carried.reactions) > 1 and result.member.stands_alone
                end = f"support {len(branches) + 1}" if spans else "the ground"
                branches.append(_Branch(f"to {end}: {self.force(force)}"))
            elif not force.by_case:
                branches.append(_Branch(f"to {on}: nothing"))
            elif self._opens(on):
                text = f"to {on}: {self.force(force)}, part of its {self._whole(on)}"
                branches.append(_Branch(text, self.below(on)))
            else:
                branches.append(_Branch(f"to {on}: {self.force(force)}, shown above"))
        return branches

    def _whole(self, name: str) -> str:
        return show(self.members[name].carried.load.total, u.FORCE, self.system)

    def _opens(self, name: str) -> bool:
        new = name not in self.opened
        self.opened.add(name)
        return new


def _drawn(branches: Sequence[_Branch], indent: str = "") -> Iterator[str]:
    for number, branch in enumerate(branches, 1):
        twig, trunk = ("└─ ", "   ") if number == len(branches) else ("├─ ", "│  ")
        yield f"{indent}{twig}{branch.text}"
        yield from _drawn(branch.branches, indent + trunk)
