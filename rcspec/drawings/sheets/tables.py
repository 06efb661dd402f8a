"""Notes and tables: under a view, or flowed down the columns of as many sheets as they need."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rcspec.drawings.paper.lettering import LEADING, printable, shortened, text_width, wrapped
from rcspec.drawings.paper.space import XY
from rcspec.drawings.sheets.sheet import DrawingSheet, Line

_GUTTER, _CELL_GAP, _MOST_LINES, _HEADING = 20.0, 8.0, 60, 10.0


class TableBlock(NamedTuple):
    """With no head, its rows are notes and are not ruled."""

    title: str
    rows: Sequence[Sequence[str]]
    head: Sequence[str] = ()


class TableRow(NamedTuple):
    """Set to its width: the lines of each cell."""

    cells: Sequence[Sequence[str]]
    widths: Sequence[float]
    ruled: bool = False
    bold: bool = False
    gap: float = 0.0  # under it

    @property
    def height(self) -> float:
        return LEADING * max(map(len, self.cells)) + (2.6 if self.ruled else 1.6) + self.gap

    def write(self, sheet: DrawingSheet, corner: XY) -> None:
        x, y = corner
        for lines, width in zip(self.cells, self.widths, strict=True):
            for index, line in enumerate(filter(None, lines)):
                sheet.write(line, (x, y + index * LEADING), bold=self.bold)
            x += width + _CELL_GAP
        if self.ruled:
            y += self.height - self.gap - 1.6
            sheet.paper.lines.append(Line("DIMENSIONS", [(corner[0], y), (x - _CELL_GAP, y)]))


def notes(*lines: str, title: str = "") -> TableBlock:
    return TableBlock(title, [[line] for line in lines if line])


def set_rows(block: TableBlock, room: float) -> list[TableRow]:
    """Its head first, if it has one."""
    if not block.rows:
        return []
    widths, ruled = _widths(block, room), bool(block.head)
    head = [wrapped(name, room * 0.95) for name, room in zip(block.head, widths, strict=False)]
    rows = [TableRow(head, widths, ruled, bold=True)] * ruled
    for row in block.rows:
        cells = zip(map(printable, row), widths, strict=True)
        rows.append(TableRow([wrapped(*each)[:_MOST_LINES] for each in cells], widths, ruled))
    return rows


def _widths(block: TableBlock, room: float) -> list[float]:
    """The widest columns give way first."""
    rows = [*block.rows, *filter(None, [block.head])]
    needs = [
        max(text_width(cell, True) for cell in column) * 1.03 + 1
        for column in zip(*rows, strict=True)
    ]
    widths, left = [0.0] * len(needs), room - _CELL_GAP * (len(needs) - 1)
    for done, index in enumerate(sorted(range(len(needs)), key=needs.__getitem__)):
        widths[index] = min(needs[index], left / (len(needs) - done))
        left -= widths[index]
    return [width + left / len(widths) for width in widths]


def flow(
    title: str, blocks: Iterable[TableBlock], paper: XY, columns: int
) -> Iterator[DrawingSheet]:
    sheets = [DrawingSheet(title, paper)]
    room = sheets[0].room
    width = (room.width - _GUTTER * (columns - 1)) / columns
    column, y = 0, room.top
    for block in (block for block in blocks if block.rows):
        rows = set_rows(block, width)
        head = [rows.pop(0)] if block.head else []
        for index, row in enumerate(rows):
            # A heading keeps its first few rows with it.
            needs = row.height if index else 30 + sum(each.height for each in rows[:3])
            if turns := y > room.top and y + needs > room.bottom:
                column, y = (column + 1) % columns, room.top
                sheets += [] if column else [DrawingSheet(title, paper)]
            x = room.left + column * (width + _GUTTER)
            if turns or not index:
                heading = printable(block.title) + ", continued" * bool(index)
                heading = shortened(heading, width * 7.5 / _HEADING, True)
                y = sheets[-1].write(heading, (x, y), _HEADING, bold=True).bottom + 4
            for each in [*head * (turns or not index), row]:
                each.write(sheets[-1], (x, y))
                y += each.height
        y += 11
    return (sheet for sheet in sheets if sheet.texts)
