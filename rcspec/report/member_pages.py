"""What the package prints about a member, around the lines of its sheet."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from rcspec import units as u
from rcspec.calc.sheet import Table
from rcspec.drawings import Drawing, member_drawings
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import MemberResult
from rcspec.model.bars import NO_BARS
from rcspec.model.members import (
    DEFAULT_LENGTH,
    Member,
    RetainingWall,
    Slab,
    SteelBeam,
    SteelColumn,
    StripFooting,
    Wall,
)
from rcspec.report import describing, wording
from rcspec.report.folding import is_light
from rcspec.report.ledgers import Entries, ledger, loads_in, loads_out, pattern_note
from rcspec.report.links import anchor
from rcspec.report.printer import Fact, Printer
from rcspec.units import Quantity

_FEW_MEMBERS = 4  # each of which has a sheet, however lightly it is loaded
_FEW_MARKS = 3  # more would crowd a drawing, and are left to the table of bars
_FEW_BARS = 6  # rows
_FIRST_BARS = ("bars", "vertical", "horizontal", "bottom", "top", "stirrups")
_CURTAINS = {
    "centre": "One, at the centre",
    "inside": "One, at the inside face",
    "soil": "One, at the soil face",
    "both": "Two, one at each face",
}


class PageColumn(NamedTuple):
    drawings: list[Drawing]
    bars: list[Fact]


class Pictures(NamedTuple):
    """Those of half width stand in two columns, with the table of bars under them."""

    above: list[Drawing]
    columns: list[PageColumn]
    below: list[Drawing]


class MemberPage(NamedTuple):
    result: MemberResult
    anchor: str
    kind: str
    about: list[Markup]  # sentences: its size, place and materials, and where else it is found
    row: list[Fact]  # in place of its sheet, where it is lightly loaded or like another
    pictures: Pictures | None  # None for one like another, whose working is not repeated
    loads_in: Table
    loads_out: Table
    pattern_note: str
    warnings: list[str]
    not_checked: list[str]


class MemberPages:
    def __init__(self, results: BuildingResults, printer: Printer) -> None:
        self.results, self.printer = results, printer
        self.links = printer.links

    def pages(self, group: Sequence[MemberResult]) -> list[MemberPage]:
        """The first is the nearest to its limit."""
        return [self._page(result, group[0]) for result in group]

    def _page(self, result: MemberResult, leader: MemberResult) -> MemberPage:
        name, calc = result.member.id, result.calc
        every = {key: self._marks_of(result, key) for key in result.bars}
        marks = {key: ", ".join(each) for key, each in every.items() if len(each) <= _FEW_MARKS}
        bars = list(self._bars(result)) if _has_bars(result.built) else []
        bars += self._layout(result)
        pictures = None
        if result is leader:
            pictures = _arranged(member_drawings(result, self.results, marks), bars)
        brief = result is not leader or (
            is_light(calc) and len(self.results.members) > _FEW_MEMBERS
        )
        about = [*self._form(result.built), *self._materials(result.built), self.links.plan(name)]
        return MemberPage(
            result,
            anchor(name),
            wording.kind_name(result),
            list(filter(None, about)),
            list(self._row(result, leader, bars)) if brief else [],
            pictures,
            ledger(f"Loads in{self._taken_on(result.built)}", loads_in(result, self.printer)),
            ledger("Loads out, to", loads_out(result, self.printer)),
            pattern_note(result, self.printer),
            list(dict.fromkeys(map(self.printer.show, calc.warnings))),
            list(dict.fromkeys(calc.not_checked)),
        )

    def _row(self, result: MemberResult, leader: MemberResult, bars: list[Fact]) -> Iterator[Fact]:
        def joined(parts: Iterable[str]) -> Markup:
            return Markup("; ").join(parts)

        if bars:
            keys = [run.key for run in result.calc.bar_runs]
            laid = (
                Markup("{} {}").format(
                    each.name.lower(), wording.lower(Markup(each.text).striptags())
                )
                for each in bars
            )
            yield Fact("Bars", joined(filter(None, [*laid, self._marks(result, *keys)])))
        came, went = loads_in(result, self.printer, sized=False), loads_out(result, self.printer)
        yield Fact(
            "Loads", Markup("{} → {}").format(*(joined(self._forces(e)) for e in (came, went)))
        )
        checks = list(result.calc.worst_checks.values())
        named = [c for c in checks if c.rule.strength or c.rule.sag or not c.passes]
        by_route: dict[str, list[str]] = {"tributary": [], "elastic": []}
        for c in sorted(named, key=lambda check: -round(check.ratio, 2)):
            by_route[c.by].append(f"{wording.lower(c.rule.title)} {wording.marked_ratio(c)}")
        if by_route["tributary"]:
            yield Fact("Checks", joined(by_route["tributary"]))
        if by_route["elastic"]:
            yield Fact("Checks that the elastic model governs", joined(by_route["elastic"]))
        parts: list[str] = []
        if len(checks) > len(named):
            parts.append(f"{len(checks) - len(named)} rules of detailing are met")
        if result.reverse:
            parts.append(f"the reverse check {'agrees' if result.reverse.agrees else 'DISAGREES'}")
        if result is not leader:
            like = self.links.member(leader.member.id)
            parts.append(Markup("worked as for {}, which is nearer its limit").format(like))
        yield Fact("Also", joined(parts))

    def _taken_on(self, member: Member) -> str:
        """A slab or wall that stands alone with no length is weighed by the strip."""
        strip = isinstance(member, Slab | Wall | StripFooting | RetainingWall)
        if not (strip and member.stands_alone) or member.given_length:
            return ""
        return f", on a strip of {self.printer.show(Quantity(DEFAULT_LENGTH, u.LENGTH))}"

    def _form(self, member: Member) -> Iterator[Markup]:
        if size := self.printer.show(describing.section(member)):
            yield Markup("<b>{}</b>").format(wording.capital(size))
        yield self._place(member)
        pours = self.results.building.pours.all_of(member.id)
        yield from (self.links.pour(pour) for pour in pours if pour is not None)

    def _place(self, member: Member) -> Markup:
        place = describing.place(member, self.results.building)
        return Markup("{} {}").format(place, self.links.line(member.source))

    def _materials(self, member: Member) -> Iterator[Markup]:
        def said(name: str, stress: float, key: str) -> Markup:
            """The design basis gives the line of the spec, unless the member has its own."""
            strength = wording.unbroken(f" = {self.printer.show(Quantity(stress, u.STRESS))}")
            source = self.links.source(f"{member.path}.{key}")
            return Markup(" ").join(filter(None, [Markup(name) + strength, source]))

        if isinstance(member, SteelBeam | SteelColumn):
            yield said("F<sub>y</sub>", member.shape.yield_strength, "shape")
            return
        if member.given_concrete and not member.by_others:
            name = "Plain, " * member.plain + "f′<sub>c</sub>"
            yield said(name, member.concrete.strength, "concrete")
        if member.given_steel and _has_bars(member):
            yield said("f<sub>y</sub>", member.steel.yield_strength, "steel")

    def _bars(self, result: MemberResult) -> Iterator[Fact]:
        for key, bars in sorted(result.bars.items(), key=lambda item: _rank(item[0])):
            text = Markup("<b>{}</b>").format(describing.bars_text(bars, self.printer.system))
            path = f"{result.member.path}.{key}"
            source: str = self.links.source(path, path.removesuffix("_x").removesuffix("_y"))
            if key in result.chosen:
                source = "" if bars == NO_BARS else "chosen"
            aside = Markup(" · ").join(filter(None, [self._marks(result, key), source]))
            yield Fact(describing.bars_name(key), text, aside)
        yield from self._added_bars(result)
        wall = result.built
        if isinstance(wall, Wall) and wall.curtains and not wall.plain:
            yield Fact("Curtains", _CURTAINS[wall.curtains])

    def _layout(self, result: MemberResult) -> Iterator[Fact]:
        for key, name in (("anchors", "Anchor bolts"), ("faces", "Along x, y")):
            if text := result.reinforcement.get(key):
                path = f"{result.member.path}.{key}"
                source = "chosen" if key in result.chosen else self.links.source(path, f"{path}.0")
                yield Fact(name, Markup("<b>{}</b>").format(text.strip("[]")), source)

    def _added_bars(self, result: MemberResult) -> Iterator[Fact]:
        """Those that the schedule has and the spec has no key for, such as a wall's corners."""
        runs = result.calc.bar_runs
        for key in dict.fromkeys(run.key for run in runs if run.key not in result.bars):
            if marks := self._marks(result, key):
                text = describing.runs_text([r for r in runs if r.key == key], self.printer.system)
                yield Fact(describing.bars_name(key), Markup("<b>{}</b>").format(text), marks)

    def _marks_of(self, result: MemberResult, *keys: str) -> list[str]:
        marks = {
            m for key in keys for m in self.results.site.marks.get((result.member.id, key), ())
        }
        return sorted(marks, key=lambda mark: (len(mark), mark))

    def _marks(self, result: MemberResult, *keys: str) -> Markup:
        return Markup(", ").join(map(self.links.mark, self._marks_of(result, *keys)))

    def _forces(self, entries: Entries) -> Iterator[Markup]:
        for name, force in entries:
            size = self.printer.show(Quantity(force.total, u.FORCE))
            yield Markup("{} {}").format(name, wording.unbroken(size))


def _rank(key: str) -> tuple[int, str]:
    """The main bars first, and in one order on every sheet."""
    kind = key.partition("_")[0]
    return _FIRST_BARS.index(kind) if kind in _FIRST_BARS else len(_FIRST_BARS), key


def _has_bars(member: Member) -> bool:
    return any(bars != NO_BARS for bars in member.bars.values())


def _arranged(drawings: Sequence[Drawing], bars: list[Fact]) -> Pictures:
    """Each goes in the shorter column. A long table of bars is shared if both have drawings."""
    columns, heights = [PageColumn([], []), PageColumn([], [])], [0.0, 0.0]
    for drawing in (drawing for drawing in drawings if not drawing.wide):
        shorter = heights.index(min(heights))
        columns[shorter].drawings.append(drawing)
        heights[shorter] += drawing.height
    if all(heights) and len(bars) > _FEW_BARS:
        half = (len(bars) + 1) // 2
        columns[0].bars.extend(bars[:half])
        columns[1].bars.extend(bars[half:])
    else:
        columns[heights.index(min(heights))].bars.extend(bars)
    above, below = ([each for each in some if each.wide] for some in (drawings[:1], drawings[1:]))
    return Pictures(above, columns if any(heights) or bars else [], below)
