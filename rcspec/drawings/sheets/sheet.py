"""One sheet of the drawing set, in points from its top left corner, for any format to write."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from rcspec.drawings.paper.lettering import SIZE, printable, text_width
from rcspec.drawings.paper.space import XY, Bounds, Taken

Layer = Literal[
    "CONCRETE", "CUT", "MET", "BEYOND", "OTHERS", "JOINTS", "GROUND", "BARS", "TYPICAL-BARS",
    "LAPS", "BOLTS", "GRID", "DIMENSIONS", "TEXT", "BORDER",
]  # fmt: skip
PAPERS = {"letter": (1224.0, 792.0), "a4": (1190.55, 841.89)}  # 11 × 17 in, and A3
MARGIN, TITLE_BLOCK = 28.0, 62.0


class Line(NamedTuple):
    layer: Layer
    points: Sequence[XY]
    holes: Sequence[Sequence[XY]] | None = None  # it is closed, unless this is None


class Dot(NamedTuple):
    layer: Layer
    centre: XY
    radius: float


class Text(NamedTuple):
    words: str
    box: Bounds
    size: float = SIZE
    bold: bool = False
    vertical: bool = False  # it reads from the bottom up


class DimensionLine(NamedTuple):
    """Between two points on its own line."""

    start: XY
    end: XY
    text: Text | None  # None where its figure found no room


class Viewport:
    """All that is drawn to one scale: real length over length on paper. The paper's own is 1."""

    def __init__(self, box: Bounds, scale: float) -> None:
        self.box, self.scale = box, scale
        self.lines: list[Line] = []
        self.dots: list[Dot] = []
        self.texts: list[Text] = []
        self.dimensions: list[DimensionLine] = []

    @property
    def lettering(self) -> Iterator[Text]:
        yield from self.texts
        yield from (each.text for each in self.dimensions if each.text)


class DrawingSheet:
    def __init__(self, title: str, size: XY) -> None:
        self.title, self.size, self.number, self.has_plan = title, size, "", False
        self.room = Bounds(
            MARGIN + 8, MARGIN + 8, size[0] - MARGIN - 8, size[1] - MARGIN - TITLE_BLOCK - 8
        )
        self.paper = Viewport(Bounds(0, 0, *size), 1.0)
        self.views: list[Viewport] = []
        self.shows: list[str] = []  # the members that have a view of their own on it
        self.crowded_out: list[str] = []  # labels that found no room
        self._lettered = Taken()

    @property
    def panels(self) -> list[Viewport]:
        return [*self.views, self.paper]

    @property
    def texts(self) -> list[Text]:
        return [text for panel in self.panels for text in panel.lettering]

    def write(self, words: str, corner: XY, size: float = SIZE, *, bold: bool = False) -> Bounds:
        """With its top left corner there, where the caller has kept room for it."""
        words, (x, y) = printable(words), corner
        box = Bounds(x, y, x + text_width(words, bold, size), y + size)
        self.paper.texts.append(Text(words, box, size, bold))
        return box

    def fit(
        self,
        words: str,
        centres: Iterable[XY],
        within: Bounds,
        *,
        vertical: bool = False,
        bold: bool = False,
        gap: float = 0.0,
    ) -> Text | None:
        """Takes the first of these spots that is free, with a `gap` to left and right."""
        words = printable(words)
        across, down = text_width(words, bold) / 2, SIZE / 2
        if vertical:
            across, down = down, across
        for x, y in centres:
            box = Bounds(x - across, y - down, x + across, y + down)
            is_inside = all(within.nearest(corner) == corner for corner in box.corners[::2])
            room = box._replace(left=box.left - gap, right=box.right + gap).grown(0.9)
            if is_inside and not self._lettered.meets(room):
                self._lettered.add(box)
                return Text(words, box, SIZE, bold, vertical)
        return None
