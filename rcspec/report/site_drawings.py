"""Sketches of bent bars, and drawings of how stock bars are cut."""

from itertools import groupby

from markupsafe import Markup

from rcspec.drawings.paper import svg
from rcspec.drawings.paper.canvas import Canvas, Drawing
from rcspec.drawings.paper.lettering import label
from rcspec.drawings.paper.space import LEFT, RIGHT, Bounds
from rcspec.drawings.paper.style import BLUE, BROWN, GREY, PALE, RAMP, WHITE, Style, pen
from rcspec.findings.construction import CutList, Pattern, Shape
from rcspec.units import System

# In a frame of 30 by 12 points.
_SKETCHES: dict[Shape, str] = {
    "straight": "M1 6H29",
    "L": "M1 11H29V1",
    "U": "M1 1V11H29V1",
    "stirrup": "M15 5L11 1H7V11H23V1H11M7 3L11 7",
    "cross-tie": "M6 5L1 11H29V3",
    "round tie": svg.circle((15, 6), 5) + "M12 2L15 5M18 2L15 7",
    "ring": svg.circle((15, 6), 5) + "M11 4A4.5 4.5 0 0 1 18 3",
    "arc": "M1 10Q15 -4 29 10",
    "spiral": "M1 11L5 1L9 11L13 1L17 11L21 1L25 11L29 1",
    "bent": "M1 11H16L29 2",
    "bent-up": "M1 1H5L11 11H19L25 1H29",
}

_ROW, _BAR = 11.5, 9.6
_COUNT_ROOM, _LEFT_ROOM = 24.0, 72.0
_ROWS_IN_A_DRAWING = 12  # a drawing cannot break across pages
_NEW = Style(RAMP[1], BLUE, 0.5)
_REUSED = Style("#fbf3dc", BLUE, 0.5)
_LEFT_OVER = Style(WHITE, PALE, 0.5)


def sketch(shape: Shape) -> Markup:
    return Markup(
        '<svg xmlns="http://www.w3.org/2000/svg" width="30pt" height="12pt" viewBox="0 0 30 12"'
        f' role="img" aria-label="{shape}">{svg.path(pen(BLUE, 1), [_SKETCHES[shape]])}</svg>'
    )


def cutting_drawings(cut_list: CutList, title: str, system: System) -> list[Drawing]:
    """A row for each pattern: how many bars, their pieces to scale, and what is left.

    An offcut shows its own length instead, by which it is picked from the pile.
    """
    patterns, drawings = cut_list.patterns, []
    longest = max(pattern.length for pattern in patterns)
    for start in range(0, len(patterns), _ROWS_IN_A_DRAWING):
        canvas = Canvas(system, wide=True)
        scale = (canvas.width - _COUNT_ROOM - _LEFT_ROOM) / longest
        for row, pattern in enumerate(patterns[start : start + _ROWS_IN_A_DRAWING], start=1):
            _draw_pattern(canvas, pattern, row, scale)
        drawings.append(canvas.finish(f"{title.partition(':')[0]}, continued" if start else title))
    return drawings


def _draw_pattern(canvas: Canvas, pattern: Pattern, row: int, scale: float) -> None:
    top, left = row * _ROW, _COUNT_ROOM
    middle, end = top + _BAR / 2, left + pattern.length * scale
    canvas.beside(label(f"{pattern.repeats}×", headed=True), (left, middle), [LEFT], gap=0.5)
    unnamed = []
    for (mark, length), like in groupby(pattern.cuts):
        count = len(list(like))
        run = Bounds(left, top, left + count * length * scale, top + _BAR)
        canvas.box(run, _REUSED if pattern.from_offcut else _NEW)
        for cut in range(1, count):
            x = left + cut * length * scale
            canvas.guide((x, run.top), (x, run.bottom), pen(BLUE, 0.5))
        name = f"{count} × {mark}" if count > 1 else mark
        if label(name).size[0] > run.width + 1 or not canvas.place(label(name), [run.centre]):
            unnamed.append(name)
        left = run.right
    if pattern.left:
        canvas.box(Bounds(left, top, end, top + _BAR), _LEFT_OVER)
    if pattern.from_offcut:
        text = label(f"offcut of {canvas.distance(pattern.length)}", colour=BROWN)
        canvas.beside(text, (end, middle), [RIGHT])
    elif pattern.left:
        text = label(f"{canvas.distance(pattern.left)} left", colour=GREY)
        canvas.beside(text, (end, middle), [RIGHT])
    if unnamed:
        canvas.note(f"The short pieces of row {row}: {', '.join(unnamed)}.")
