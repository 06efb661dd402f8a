"""A sheet's lines as the rows that the templates lay out."""

import re
from collections.abc import Iterable, Sequence
from itertools import dropwhile, takewhile
from typing import Literal, NamedTuple

from markupsafe import Markup

from rcspec import units as u
from rcspec.calc import sheet
from rcspec.drawings.paper.lettering import text_width
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import Calculation, MemberResult, Reverse
from rcspec.report import wording
from rcspec.report.abridging import abridged, compares_routes
from rcspec.report.equations import both_ways, equation
from rcspec.report.folding import fold
from rcspec.report.notation import TYPESET
from rcspec.report.printer import Gauge, PrintedTable, Printer, gauge
from rcspec.report.sources import SourceNote, Sources, with_statics
from rcspec.units.printing import ratio

# On paper, in points: the size of the type, the room for a step, and what a clause takes of it.
_TYPE, _ROOM, _CLAUSE = 9.0, 345.0, 62.0
_TAG = re.compile("<[^>]*>")
_NUMBERED = re.compile("(?<=Method|.Table) ")
_FRACTION_OF_AN_INCH = re.compile(r"(?<=\d) (?=\d+/\d+″)")
_INNER = re.compile(r'</?su[bp]>|<span class="root">(.*?)</span>')
_FRACTION = re.compile(r'<span class="top">(.*?)</span>(.*?)</span>')


class SumRow(NamedTuple):
    """A line of a sheet: what it is, the working, and its clause or source."""

    kind: Literal[
        "heading", "note", "parts", "given", "step", "aside", "check", "agrees", "disagrees"
    ]
    says: str
    calc: str = ""
    cites: str = ""
    gauge: Gauge | None = None  # this and the rest are a check's
    guards: str = ""
    explained: bool = False  # an earlier row has said what it guards against
    remedy: str = ""
    overruled: str = ""


Block = list[SumRow] | PrintedTable


class FoldedSums(NamedTuple):
    shown: list[Block]
    others: list[SumRow]  # checks that pass, and whose working is folded or is of another place
    hidden: list[Block]


class Sums:
    """`shared` lines are printed once, in the design basis, and left off the sheets."""

    def __init__(self, printer: Printer, shared: Sequence[sheet.Step | sheet.Given]) -> None:
        self._printer, self._shared = printer, shared
        self._explained: set[str] = set()

    def materials(self) -> list[Block]:
        return self._blocks(self._shared)

    def forward(self, calc: Calculation) -> list[Block]:
        """All of a sheet that is no member's."""
        lines = abridged(calc.lines, self._shared)
        if others := _not_among(lines, calc):
            lines += [sheet.Heading(sheet.words("Other checks, each at its worst place")), *others]
        return self._blocks(lines, calc)

    def of_member(
        self, result: MemberResult, results: BuildingResults, *, on_paper: bool
    ) -> FoldedSums:
        """A check that fails or governs is never left to the table of the others."""
        calc, governing = result.calc, result.calc.governing
        shown, hidden = (abridged(part, self._shared) for part in fold(with_statics(result), calc))
        others = _not_among(shown, calc)
        shown += [check for check in others if not check.passes or check == governing]
        shown = Sources(result, results).explained(shown)
        explained = set(self._explained)
        for note in _reasons(shown):
            if note.text.template in self._explained:
                shown.remove(note)
                hidden.insert(0, note)
            self._explained.add(note.text.template)
        blocks = self._blocks(shown, calc)
        explained = set(self._explained) if on_paper else explained
        rest = (check for check in others if check.passes and check != governing)
        rows = [self._check(check) for check in rest if not _is_tabled(check, calc)]
        folded = FoldedSums(blocks, rows, self._blocks(hidden, calc))
        self._explained = explained  # what is folded has not been said on paper
        return folded

    def spacings(self, calc: Calculation) -> list[Block]:
        """Of the forms: each table of spacings, with the materials and placing that it assumes."""
        lines, kept = calc.lines, list[sheet.Line]()
        for n in (n for n, line in enumerate(lines) if isinstance(line, sheet.Table)):
            kept += [each for each in lines[max(n - 2, 0) : n] if isinstance(each, sheet.Note)]
            kept.append(lines[n])
        return self._blocks(kept)

    def back(self, reverse: Reverse) -> list[Block]:
        heading = sheet.Heading(sheet.words("Reverse check"))
        return self._blocks([heading, *abridged(reverse.sheet.lines)])

    def failures(self, failures: Iterable[wording.Failure]) -> list[Block]:
        rows = []
        for subject, check in failures:
            row = self._check(check)
            named = Markup("<b>{}:</b> {}").format(self._printer.links.member(subject), row.says)
            rows.append(row._replace(says=named))
        return [rows] if rows else []

    def _blocks(self, lines: Iterable[sheet.Line], calc: Calculation | None = None) -> list[Block]:
        blocks: list[Block] = []
        for line in lines:
            if isinstance(line, sheet.Table):
                grid = self._printer.grid(line)
                rows = [list(map(_whole, row)) for row in grid.rows]
                blocks.append(grid._replace(style="routes", rows=rows))
                continue
            row = self._row(line)
            if calc and calc.routes and isinstance(line, sheet.Check):
                row = row._replace(overruled=wording.overruled(line, calc))
            if blocks and isinstance(blocks[-1], list):
                blocks[-1].append(row)
            else:
                blocks.append([row])
        return blocks

    def _row(self, line: sheet.Line) -> SumRow:
        show = self._printer.show
        match line:
            case sheet.Step():
                return self._step(line)
            case sheet.Given():
                return self._given(line)
            case sheet.Check():
                return self._check(line)
            case sheet.Agreement():
                routes = wording.both_routes(line, self._printer.system)
                kind: Literal["agrees", "disagrees"] = "agrees" if line.holds else "disagrees"
                return SumRow(kind, wording.capital(line.what), routes)
            case sheet.Inapplicable():
                why = wording.lower(show(line.why))
                return SumRow("aside", line.rule.title, f"Does not apply: {why}")
            case sheet.Heading():
                return SumRow("heading", show(line.text))
            case SourceNote():
                symbol = str(line.text.parts[0]).removesuffix(" = ")
                named = Markup(TYPESET.name(symbol) if symbol else "")
                return SumRow("parts", named + _whole(show(line.text)).removeprefix(symbol))
        assert isinstance(line, sheet.Note)
        return SumRow("note", show(line.text))

    def _check(self, check: sheet.Check) -> SumRow:
        explained = check.passes and check.rule.guards in self._explained
        self._explained.add(check.rule.guards)
        return SumRow(
            "check",
            wording.check_title(check),
            wording.comparison(check, self._printer.system),
            _cited(check.clause),
            gauge(check),
            check.rule.guards,
            explained,
            "" if check.passes else wording.keys_quoted(check.rule.remedy),
        )

    def _given(self, given: sheet.Given) -> SumRow:
        system, links = self._printer
        sides = (TYPESET.name(given.symbol), *both_ways(given.value, given.dimension, system))
        if given.dimension == u.PRESSURE and sides[-1]:  # no formula takes it in psi
            sides = sides[0], sides[-1], ""
        source = links.member(given.member) if given.member else links.source(given.path)
        return SumRow("given", wording.capital(given.says), Markup(_equal(*sides)), source)

    def _step(self, step: sheet.Step) -> SumRow:
        symbol, formula, numbers, *results = equation(step, self._printer.system, TYPESET)
        *coherent, last = map(wording.unbroken, filter(None, results))
        stated = _equal(symbol, formula)
        worked = _equal(stated, numbers, *coherent, f"<b>{last}</b>")
        if formula and numbers and _width(worked) > _ROOM - _CLAUSE * bool(step.clause):
            worked = f"{stated}\n{worked.removeprefix(stated).lstrip()}"
        return SumRow(
            "step", wording.capital(step.formula.says), Markup(worked), _cited(step.clause)
        )


def _reasons(lines: Sequence[sheet.Line]) -> list[sheet.Note]:
    """Why the two routes differ. Paper gives each reason once."""
    after = list(dropwhile(lambda line: not compares_routes(line), lines))[1:]
    notes = takewhile(lambda line: isinstance(line, sheet.Note), after)
    return [note for note in notes if isinstance(note, sheet.Note)]


def _whole(text: str) -> str:
    """A line does not break between inches and their fraction."""
    return _FRACTION_OF_AN_INCH.sub("\N{NO-BREAK SPACE}", text)


def _cited(clause: str) -> str:
    """A long one wraps before "Table 2.3", and not within it."""
    return _NUMBERED.sub("\N{NO-BREAK SPACE}", clause)


def _not_among(lines: Iterable[sheet.Line], calc: Calculation) -> list[sheet.Check]:
    """Each rule whose worst place is not among these lines: failures, then strength, first."""
    printed = {_outcome(line) for line in lines if isinstance(line, sheet.Check)}
    others = (check for check in calc.worst_checks.values() if _outcome(check) not in printed)
    return sorted(others, key=lambda check: (check.passes, not check.rule.strength))


def _is_tabled(check: sheet.Check, calc: Calculation) -> bool:
    """The table of the two routes, or of the two codes, says enough of it."""
    elastic = (route.worst_checks.get(check.rule.key) for route in calc.routes[1:])
    counts = check.rule.strength or check.rule.sag or check.by == "elastic"
    return wording.is_by_second_code(check) or (any(elastic) and counts)


def _outcome(check: sheet.Check) -> tuple[str, str]:
    return check.rule.title, ratio(check.ratio)


def _equal(*sides: str) -> str:
    """A long line breaks before an equals sign, and never just after one."""
    return " =\N{NO-BREAK SPACE}".join(filter(None, sides))


def _width(html: str) -> float:
    """Roughly. A fraction is as wide as its longer part."""
    flat = _TAG.sub(
        "", _FRACTION.sub(lambda parts: max(parts.groups(), key=len), _INNER.sub(r"\1", html))
    )
    return text_width(flat, size=_TYPE)
