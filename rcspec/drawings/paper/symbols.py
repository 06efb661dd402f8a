"""The marks that drawings share: arrows, dimensions, hatching, ground and legends."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import fmean

from rcspec.drawings.paper.canvas import Canvas
from rcspec.drawings.paper.lettering import label, shortened
from rcspec.drawings.paper.space import XY, PaperSpace, centred, edges, inside
from rcspec.drawings.paper.style import (
    EARTH,
    FAILING,
    FAILING_HATCH,
    GREY,
    GROUND,
    HAIRLINE,
    INK,
    THIN,
    Style,
    pen,
)
from rcspec.geometry.plan import Axis, distinct

_TICK = 1.6


def arrow(
    canvas: Canvas, tail: XY, tip: XY, colour: str = INK, weight: float = 0.6, both: bool = False
) -> None:
    length = math.dist(tail, tip)
    if length < 2:
        return
    head = min(2.6 + 2 * weight, length)
    dx, dy = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
    ends = [tail, tip]
    for end, sense in ((1, 1), (0, -1))[: 1 + both]:
        x, y = ends[end][0] - sense * dx, ends[end][1] - sense * dy
        barbs = (x + dy / 3, y - dx / 3), (x - dy / 3, y + dx / 3)
        canvas.shape([ends[end], *barbs], Style(colour))
        ends[end] = x, y
    canvas.line(ends, pen(colour, weight))


def dimensions(
    canvas: Canvas,
    view: PaperSpace,
    axis: Axis,
    places: Iterable[float],
    at: float,
    side: int = -1,
    *,
    as_size: bool = False,
) -> None:
    """A chain between real places, drawn `at` a paper coordinate, lettered on one side of it."""

    def spot(along: float, off: float = 0.0) -> XY:
        return (along, at + off) if axis == "x" else (at + off, along)

    real = distinct(places)
    marks = [view.x(place) if axis == "x" else view.y(place) for place in real]
    if len(marks) < 2:
        return
    canvas.line([spot(marks[0]), spot(marks[-1])], HAIRLINE)
    canvas.reserve_line([spot(marks[0]), spot(marks[-1])])
    for mark in marks:
        x, y = spot(mark)
        canvas.line([spot(mark, -2.5), spot(mark, 2.5)], HAIRLINE)
        canvas.line([(x - _TICK, y + _TICK), (x + _TICK, y - _TICK)], THIN)
    crowded = []
    for (low, high), (start, end) in zip(pairwise(real), pairwise(marks), strict=True):
        text = label(
            (canvas.sizes if as_size else canvas.distance)(high - low), vertical=axis == "y"
        )
        length, middle = max(text.widths), (start + end) / 2
        spots = [middle] if length < abs(end - start) + 8 or len(real) == 2 else []
        # A short dimension at the end of the chain is lettered past that end.
        past = math.copysign(length / 2 + 4, end - start)
        spots += [start - past] * (low == real[0]) + [end + past] * (high == real[-1])
        if not canvas.place(text, (spot(along, side * 5.4) for along in spots)):
            crowded.append((text, middle))
    # What has no room beside the chain goes in a second row.
    for text, middle in crowded:
        canvas.beside(text, spot(middle, side * 10), [(0, side) if axis == "x" else (side, 0)], 0.4)


def hatch(canvas: Canvas, outline: Sequence[XY], style: Style, pitch: float = 4.0) -> None:
    """Lines at 45°, in step with those of any shape beside it."""
    sums = [x + y for x, y in outline]
    for step in range(math.floor(min(sums) / pitch) + 1, math.ceil(max(sums) / pitch)):
        total = step * pitch
        cuts = sorted(
            x0 + (x1 - x0) * (total - x0 - y0) / (x1 + y1 - x0 - y0)
            for (x0, y0), (x1, y1) in edges(outline)
            if (x0 + y0 > total) != (x1 + y1 > total)
        )
        for left, right in zip(cuts[::2], cuts[1::2], strict=True):
            canvas.line([(left, total - left), (right, total - right)], style)


def cross(canvas: Canvas, outline: Sequence[XY]) -> None:
    """The mark of an opening: from each corner to the middle."""
    x, y = map(fmean, zip(*outline, strict=True))
    for corner in outline if inside((x, y), outline) else ():
        canvas.line([corner, (x, y)], HAIRLINE)


def ground(canvas: Canvas, surface: Sequence[XY]) -> None:
    canvas.line(surface, GROUND)
    canvas.reserve_line(surface)
    for (x0, y0), (x1, y1) in pairwise(surface):
        count = int(abs(x1 - x0) / 4)
        for step in range(count):
            part = (step + 1) / count if x1 > x0 else step / count
            x, y = x0 + (x1 - x0) * part, y0 + (y1 - y0) * part
            canvas.line([(x, y), (x - 3, y + 3.5)], EARTH)


def legend(canvas: Canvas, entries: Iterable[tuple[Style, str]], lead: str = "") -> None:
    """Swatches in rows, below all that is drawn. A style with no fill shows as a line."""
    canvas.layer()
    x, y = 2.0, canvas.bottom + 9
    if lead and (box := canvas.beside(label(lead, colour=GREY), (x, y), [(1, 0)], 0)):
        x = box.right + 5
    for style, meaning in entries:
        text = label(shortened(meaning, canvas.width - 24))
        width = 13 + text.size[0]
        if x + width > canvas.width - 2:
            x, y = 2.0, y + 10
        if style.fill == "none":
            canvas.line([(x + 1, y), (x + 11, y)], style)
        else:
            canvas.box(centred((x + 6, y), (10, 6)), style)
        if style.fill == FAILING:
            hatch(canvas, centred((x + 6, y), (10, 6)).corners, FAILING_HATCH)
        canvas.beside(text, (x + 13, y), [(1, 0)], 0)
        x += width + 7
