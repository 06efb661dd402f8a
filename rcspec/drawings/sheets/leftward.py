"""Hebrew and Arabic on a printed sheet.

The PDF sets a drawing's letters one by one from the left, so these lie over it as ordinary text.
"""

from html import escape
from itertools import groupby

from rcspec.drawings.paper.lettering import FONT, runs_leftward
from rcspec.drawings.paper.style import INK
from rcspec.drawings.sheets.sheet import DrawingSheet, Text

STYLE = (
    "div { position: relative } p { position: absolute; margin: 0; line-height: 1; "
    f"white-space: pre; transform-origin: 0 0; font-family: {FONT}, sans-serif; color: {INK} }}"
)


def overlay(sheet: DrawingSheet) -> str:
    return "".join(_paragraph(text) for text in sheet.texts if runs_leftward(text.words))


def _paragraph(text: Text) -> str:
    box = text.box
    style = f"left: {box.left:.1f}pt; top: {box.bottom if text.vertical else box.top:.1f}pt"
    style += f"; font-size: {text.size}pt" + "; font-weight: 600" * text.bold
    style += "; transform: rotate(-90deg)" * text.vertical
    # A mark after each name keeps the figures that follow it on its right.
    runs = groupby(text.words.split(" "), runs_leftward)
    words = " ".join(_closed(" ".join(run)) if is_name else " ".join(run) for is_name, run in runs)
    return f'<p style="{style}">{escape(words)}</p>'


def _closed(name: str) -> str:
    return f"\N{LEFT-TO-RIGHT MARK}{name}\N{LEFT-TO-RIGHT MARK}"
