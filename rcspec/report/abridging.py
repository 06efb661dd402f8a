"""Which of a sheet's lines are printed on it, so that nothing is said twice."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Sequence

from rcspec.calc.sheet import Check, Given, Heading, Line, Note, Sheet, Step, Table, words
from rcspec.units import Quantity

_STRENGTHS = {"fp_c", "f_y"}
_PROPERTIES = {*_STRENGTHS, "lam", "w_c", "phi"}
_ALLOWANCES = {"n", "F_c", "F_s"}  # which the code or the spec may give outright
_AS_ABOVE = Note(words("The working is the same as above."))
_WORTH_A_WORD = 3  # repeated lines in a row


def material_lines(sheets: Iterable[Sheet]) -> list[Step | Given]:
    """The lines that depend on the materials alone and stand on more than one sheet."""
    lines: dict[Hashable, Step | Given] = {}
    uses: Counter[Hashable] = Counter()
    for sheet in sheets:
        own = {
            _identity(line): line
            for line in sheet.lines
            if isinstance(line, Step | Given) and _is_of_materials(line)
        }
        lines |= own
        uses.update(own.keys())
    return [line for identity, line in lines.items() if uses[identity] > 1]


def compares_routes(line: Line) -> bool:
    return isinstance(line, Table) and line.head[-1] == "Governs"


def abridged(lines: Sequence[Line], elsewhere: Collection[Step | Given] = ()) -> list[Line]:
    """Without the lines that stand `elsewhere`, or that repeat what their symbol already is.

    A detailing limit that passes, with no working before it, is left to the end of the sheet.
    """
    shared = set(map(_identity, elsewhere))
    known: dict[str, Hashable] = {}
    kept: list[Line] = []
    repeats = 0
    for before, line in zip((None, *lines), lines, strict=False):
        if isinstance(line, Step | Given):
            symbol, identity = _symbol(line), _identity(line)
            if known.get(symbol) == identity:
                repeats += 1
                kept += [_AS_ABOVE] * (repeats == _WORTH_A_WORD)
                continue
            if symbol not in known and identity in shared:
                continue
            known[symbol] = identity
        elif isinstance(line, Check):
            if line.passes and not line.rule.strength and not isinstance(before, Step | Given):
                continue
        elif isinstance(line, Table) and _is_blank(line):
            continue
        elif isinstance(line, Heading) and kept and isinstance(kept[-1], Heading):
            kept.pop()
        kept.append(line)
        repeats = 0
    return kept[:-1] if kept and isinstance(kept[-1], Heading) else kept


def _is_blank(table: Table) -> bool:
    """It has no rows, or its figures are all zero."""
    figures = [cell.value for row in table.rows for cell in row if isinstance(cell, Quantity)]
    return not table.rows or (bool(figures) and not any(figures) and not compares_routes(table))


def _symbol(line: Step | Given) -> str:
    return line.formula.symbol if isinstance(line, Step) else line.symbol


def _identity(line: Step | Given) -> Hashable:
    if isinstance(line, Given):
        return line
    return line.formula.symbol, line.formula.says, line.value, *line.arguments.items()


def _is_of_materials(line: Step | Given) -> bool:
    names = set(line.arguments) if isinstance(line, Step) else set()
    return _symbol(line) in _ALLOWANCES or bool(names & _STRENGTHS and names <= _PROPERTIES)
