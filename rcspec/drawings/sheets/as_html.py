"""The sheets as one page of SVG each, for printing."""

from collections import defaultdict
from collections.abc import Sequence
from html import escape

from rcspec.drawings.paper import svg
from rcspec.drawings.paper.lettering import printable, runs_leftward
from rcspec.drawings.paper.space import Bounds, signed_area
from rcspec.drawings.paper.style import (
    BLUE,
    BROWN,
    CENTRE_LINE,
    GREY,
    HAIRLINE,
    HIDDEN,
    INK,
    OUTLINE,
    RED,
    WHITE,
    Style,
    pen,
)
from rcspec.drawings.sheets import leftward
from rcspec.drawings.sheets.sheet import DrawingSheet, Layer, Text

# In the order that they are drawn.
_STYLES: dict[Layer, Style] = {
    "MET": Style("#f3f4f5", GREY, 0.4),
    "CUT": Style("#e6e8ea", INK, 0.9),
    "GRID": CENTRE_LINE,
    "BARS": pen("#7fa3c0", 0.35),
    "GROUND": pen(BROWN, 0.5),
    "BEYOND": HIDDEN,
    "OTHERS": pen(GREY, 0.6),
    "CONCRETE": OUTLINE,
    "TYPICAL-BARS": pen(BLUE, 0.95),
    "LAPS": pen(BLUE, 2.4),
    "BOLTS": pen(INK, 1.0),
    "DIMENSIONS": HAIRLINE,
    "JOINTS": pen(RED, 1.1),
    "BORDER": OUTLINE,
}
_FILLED: dict[Layer, str] = {"BARS": BLUE, "TYPICAL-BARS": BLUE, "BOLTS": INK}  # of their dots
_BASELINE, _TICK = 0.8, 2.0


def sheets_html(title: str, sheets: Sequence[DrawingSheet]) -> str:
    size = "{}pt {}pt".format(*sheets[0].size)
    boxes = "width: {}pt; height: {}pt".format(*sheets[0].size)
    style = (
        f"@page {{ size: {size}; margin: 0 }} body {{ margin: 0 }} "
        f"div {{ {boxes}; overflow: hidden; bookmark-level: 1; bookmark-label: attr(title) }} "
        f"svg {{ display: block; {boxes} }} {leftward.STYLE}"
    )
    names = (escape(printable(f"{sheet.number} {sheet.title}")) for sheet in sheets)
    drawn = (sheet_svg(sheet) + leftward.overlay(sheet) for sheet in sheets)
    pages = map('<div title="{}">{}</div>'.format, names, drawn)
    head = f'<meta charset="utf-8"><title>{escape(printable(title))}</title><style>{style}</style>'
    return f"<!doctype html><html><head>{head}</head><body>{''.join(pages)}</body></html>"


def sheet_svg(sheet: DrawingSheet) -> str:
    parts, dots = defaultdict[Layer, list[str]](list), defaultdict[str, list[str]](list)
    for panel in sheet.panels:
        for layer, points, holes in panel.lines:
            if holes is None:
                parts[layer].append(svg.polyline(points))
            for n, ring in enumerate(() if holes is None else (points, *holes)):
                turned = ring if (signed_area(ring) > 0) == (n == 0) else ring[::-1]
                parts[layer].append(svg.polyline(turned) + "Z")
        for start, end, _ in panel.dimensions:
            ticks = ([(x - _TICK, y + _TICK), (x + _TICK, y - _TICK)] for x, y in (start, end))
            parts["DIMENSIONS"] += map(svg.polyline, ([start, end], *ticks))
        for layer, centre, radius in panel.dots:
            filed = dots[_FILLED[layer]] if layer in _FILLED else parts["DIMENSIONS"]
            filed.append(svg.circle(centre, radius))
    elements = [svg.path(style, parts[layer]) for layer, style in _STYLES.items() if parts[layer]]
    elements += (svg.path(Style(colour), circles) for colour, circles in dots.items())
    plates = [svg.polyline(t.box.corners) + "Z" for view in sheet.views for t in view.lettering]
    elements += [svg.path(Style(WHITE, opacity=0.85), plates)] * bool(plates)
    elements += (_text(text) for text in sheet.texts if not runs_leftward(text.words))
    return svg.document(sheet.title, Bounds(0, 0, *sheet.size), elements, linked=False)


def _text(text: Text) -> str:
    box, drop = text.box, _BASELINE * text.size
    setting = f'x="{box.left:.1f}" y="{box.top + drop:.1f}"'
    if text.vertical:
        setting = f'transform="translate({box.left + drop:.1f} {box.bottom:.1f}) rotate(-90)"'
    weight = ' font-weight="600"' * text.bold
    return f'<text {setting} font-size="{text.size}"{weight}>{escape(text.words)}</text>'
