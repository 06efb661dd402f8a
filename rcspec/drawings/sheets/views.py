"""A view in real lengths, and the room that it takes on paper at a scale."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from rcspec.drawings.paper.lettering import LEADING, text_width
from rcspec.drawings.paper.space import XY, Bounds, bounds
from rcspec.drawings.sheets.sheet import Dot, Line
from rcspec.drawings.sheets.tables import TableBlock, TableRow, set_rows
from rcspec.geometry.plan import Axis

STRING, BUBBLE, GUTTER, TITLE, ROW = 15.5, 7.0, 16.0, 25.0, LEADING + 1.5
LONGEST_LABEL = 190.0
_NARROWEST_KEY, _WIDEST_KEY, _SIDE_KEY = 200.0, 480.0, 235.0
_SAME = 0.12  # stations that are nearer than this are one


class Callout(NamedTuple):
    """It stands at the first of its places that is free, or else on a leader."""

    places: Sequence[XY]
    words: str
    vertical: bool = False
    brief: str = ""  # what it says where there is no room for its words
    bold: bool = False
    along: float = math.inf  # the length of the bar that it stands by
    # `on` covers its place, `by` is next to it, and the others are outside the picture.
    stands: Literal["on", "by", "above", "below", "right"] = "on"


class View:
    """x runs to the right and y up, in inches."""

    def __init__(self, title: str, finest: float, *, plan: bool = False) -> None:
        self.title, self.finest, self.is_plan = title, finest, plan
        self.lines: list[Line] = []
        self.dots: list[Dot] = []
        self.labels: list[Callout] = []
        self.strings: dict[Axis, list[Sequence[float]]] = {"x": [], "y": []}  # of dimensions
        self.grid: dict[Axis, dict[str, float]] = {"x": {}, "y": {}}
        self.levels: dict[float, str] = {}
        self.cuts: dict[Axis, tuple[float, str]] = {}  # the section that runs along each axis
        self.key: list[TableBlock] = []
        self.follows = False  # it belongs to the view before, so is on no earlier sheet
        self.shows: Sequence[str] = ()  # members, for the index

    @property
    def extent(self) -> Bounds:
        """`top` is its least y."""
        points = [at for line in self.lines for at in line.points] + [d.centre for d in self.dots]
        return bounds(points or [(0.0, 0.0)])

    def dimension(self, axis: Axis, *strings: Iterable[float]) -> None:
        """From the nearest string outward. One that a later one repeats is dropped."""
        for stations in map(sorted, strings):
            string = stations[:1]
            for at in stations:
                string += [at] * (at - string[-1] > _SAME)
            if string[1:]:
                others = (each for each in self.strings[axis] if not _is_same(string, each))
                self.strings[axis] = [*others, string]


def _is_same(first: Sequence[float], second: Sequence[float]) -> bool:
    pairs = zip(first, second, strict=False)
    return len(first) == len(second) and all(abs(a - b) <= _SAME for a, b in pairs)


class Frame:
    """Its title and key stand under the picture, or beside it."""

    def __init__(self, view: View, scale: float, *, beside: bool) -> None:
        self.view, self.scale, self.beside, self.extent = view, scale, beside, view.extent
        self.across, self.down = (
            72 / scale * side for side in (self.extent.width, self.extent.height)
        )
        self.above, self.below = map(self._rows, ("above", "below"))
        callouts = [each.words for each in view.labels if each.stands == "right"]
        right = [
            min(text_width(each), LONGEST_LABEL) + 22 for each in (*callouts, *view.levels.values())
        ]
        spare = max(ROW * (len(callouts) + len(view.levels)) - self.down, 0.0) / 2
        self.pads = Bounds(
            14 + STRING * len(view.strings["y"]) + 3 * BUBBLE * bool(view.grid["y"]),
            max(
                8
                + 4 * bool(view.cuts and not view.grid["x"])
                + self.above
                + 3 * BUBBLE * bool(view.grid["x"]),
                spare + 2,
            ),
            max([22.0, *right]),
            max(8 + self.below + STRING * len(view.strings["x"]), spare + 2),
        )

    def _rows(self, side: str) -> float:
        """The height for the labels on one side."""
        length = sum(text_width(each.words) + 8 for each in self.view.labels if each.stands == side)
        return ROW * (int(1.4 * length / max(self.across, 90.0) + 1.5)) if length else 0.0

    @property
    def picture(self) -> XY:
        left, top, right, bottom = self.pads
        return left + self.across + right, top + self.down + bottom

    @property
    def key_width(self) -> float:
        return _SIDE_KEY if self.beside else min(max(self.picture[0], _NARROWEST_KEY), _WIDEST_KEY)

    @cached_property
    def key(self) -> list[TableRow]:
        rows, width = list[TableRow](), self.key_width
        for block in (each for each in self.view.key if each.rows):
            if block.title:
                (title,) = set_rows(TableBlock("", [[block.title]]), width * 0.94)
                rows.append(title._replace(bold=True))
            *body, last = set_rows(block, width)
            rows += *body, last._replace(gap=3.0)
        return rows

    @property
    def size(self) -> XY:
        (width, height), key = self.picture, TITLE + sum(row.height for row in self.key)
        if self.beside:
            return width + GUTTER / 2 + _SIDE_KEY, max(height, key)
        return max(width, self.key_width), height + key
