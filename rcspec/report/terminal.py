"""The verdict and a sheet's lines, as text for a terminal."""

import os
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import TextIO

from rcspec.calc import sheet
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import Calculation
from rcspec.report import wording
from rcspec.report.equations import both_ways, equation
from rcspec.report.notation import PLAIN
from rcspec.units import System
from rcspec.units.printing import ratio

_COLOURS = {"PASS": "1;32", "FAIL": "1;31", "FAULT": "1;35", "pass": "32", "heading": "1"}
_NARROWEST = 40
_HEAD = ("", "Member", "Kind", "Ratio", "Governing check", "Route", "Safe live load")


def wants_colour(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def harmless(text: str) -> str:
    """With control characters spelt out, so that a name cannot move the cursor or hide a line."""
    return "".join(
        ascii(letter)[1:-1] if unicodedata.category(letter) in ("Cc", "Cf", "Cs", "Zl", "Zp")
        else letter
        for letter in text
    )  # fmt: skip


def verdict_table(results: BuildingResults, *, colour: bool, width: int) -> str:
    """Members with failures first; what fails and what would help; the caveats; the verdict."""
    width = max(width, _NARROWEST)

    def paint(text: str, role: str = "") -> str:
        code = _COLOURS.get(role or text)
        return f"\x1b[{code}m{text}\x1b[0m" if colour and code else text

    title = ": ".join(filter(None, [results.building.project.name, wording.code_titles(results)]))
    blocks = [[paint(line, "heading") for line in _wrapped(title, width)]]
    if rows := _member_rows(results):
        table = _fitted([_HEAD, *rows], width, wording.has_two_routes(results))
        blocks.append([paint(line[:4]) + line[4:] for line in table])
    if failing := list(_failure_lines(results, width)):
        blocks.append([paint("What fails", "heading"), *failing])
    for heading, items in (
        ("Warnings", results.warnings),
        ("The verdict relies on", results.relied_on),
        ("Not checked", wording.not_checked(results)),
    ):
        if items:
            lines = [line for item in items for line in _wrapped(item, width, "  - ", "    ")]
            blocks.append([paint(heading, "heading"), *lines])
    status = results.status.upper()
    first, *rest = _wrapped(f"{status}  {wording.verdict(results)}", width, "", " " * 6)
    blocks.append([paint(status) + first.removeprefix(status), *rest])
    return "\n\n".join("\n".join(block) for block in blocks)


def _member_rows(results: BuildingResults) -> list[Sequence[str]]:
    rows: list[Sequence[str]] = []
    for name, result in results.members.items():
        kind = wording.kind_name(result)
        if result.outcome == "not checked":
            rows.append(("–", name, kind, "–", wording.lower(wording.unchecked(result)), "–", "–"))
        else:
            rows.append(_row(name, kind, result.calc, wording.safe_load(result)))
    rows += [_row(name, "", calc, "") for name, calc in wording.beside_members(results)]
    return sorted(rows, key=lambda row: row[0] != "FAIL")


def _row(name: str, kind: str, calc: Calculation, safe: str) -> Sequence[str]:
    check = calc.governing
    assert check
    return (
        "pass" if calc.passes else "FAIL",
        name,
        kind,
        ratio(check.ratio),
        check.rule.title,
        check.by,
        safe,
    )


def _fitted(rows: list[Sequence[str]], width: int, routes: bool) -> list[str]:
    """In a narrow window, without the kind, then the safe load, and then the route."""
    for dropped in ((), (2,), (2, 6), (2, 5, 6)):
        kept = [n for n in range(len(_HEAD)) if n not in dropped and (routes or n != 5)]
        lines = columns([[row[index] for index in kept] for row in rows])
        if max(map(len, lines)) <= width:
            break
    return lines


def _failure_lines(results: BuildingResults, width: int) -> Iterator[str]:
    for subject, check in wording.failures(results):
        numbers = wording.comparison(check, results.building.project.units)
        what = f"{subject}: {wording.check_title(check)}: {numbers}, ratio {ratio(check.ratio)}"
        yield from _wrapped(what + _cited(check.clause), width, "  ", "    ")
        yield from _wrapped(check.rule.remedy, width, "    ", "    ")


def sheet_text(lines: Iterable[sheet.Line], system: System, calc: Calculation | None = None) -> str:
    """With `calc`, a check that its other route overrules says so."""
    texts = []
    for line in lines:
        texts += _line_text(line, system)
        if calc and isinstance(line, sheet.Check) and (told := wording.overruled(line, calc)):
            texts.append(f"        but {told}")
    return "\n".join(map(harmless, texts))


def _line_text(line: sheet.Line, system: System) -> list[str]:
    match line:
        case sheet.Heading():
            return ["", line.text.in_units(system)]
        case sheet.Note():
            return [f"  {line.text.in_units(system)}"]
        case sheet.Given():
            sides = (PLAIN.name(line.symbol), *both_ways(line.value, line.dimension, system))
            source = _cited(f"from {line.member}" if line.member else line.path)
            return [f"  {wording.capital(line.says)}: {' = '.join(filter(None, sides))}{source}"]
        case sheet.Step():
            worked = " = ".join(filter(None, equation(line, system, PLAIN)))
            return [f"  {wording.capital(line.formula.says)}{_cited(line.clause)}", f"    {worked}"]
        case sheet.Table():
            rows = [[wording.said(cell, system) for cell in row] for row in line.rows]
            return [
                *[f"  {line.title}"] * bool(line.title),
                *(f"    {row}" for row in columns([line.head, *rows])),
            ]
        case sheet.Check():
            what = f"{wording.check_title(line)}: {wording.comparison(line, system)}"
            status = "pass" if line.passes else "FAIL"
            return [f"  {status}  {what}, ratio {ratio(line.ratio)}{_cited(line.clause)}"]
        case sheet.Inapplicable():
            return [f"  {line.rule.title} does not apply: {line.why.in_units(system)}"]
        case sheet.Agreement():
            status = "agrees" if line.holds else "DISAGREES"
            return [f"  {status}  {line.what}: {wording.both_routes(line, system)}"]


def _cited(source: str) -> str:
    return f"  [{source}]" if source else ""


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    cells = [[harmless(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=False)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]


def _wrapped(text: str, width: int, first: str = "", later: str = "") -> list[str]:
    return textwrap.wrap(
        harmless(text), width, initial_indent=first, subsequent_indent=later, break_on_hyphens=False
    )
