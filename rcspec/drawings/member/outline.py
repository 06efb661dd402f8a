"""A section through a footing or retaining wall, with the pressures on it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from rcspec import units as u
from rcspec.drawings.member.subject import DrawnMember
from rcspec.drawings.paper.canvas import Canvas, Drawing
from rcspec.drawings.paper.lettering import label
from rcspec.drawings.paper.space import (
    LEFT,
    RIGHT,
    UP,
    UP_LEFT,
    UP_RIGHT,
    XY,
    Bounds,
    PaperSpace,
    bounds,
    extent,
    height_at,
    to_scale,
)
from rcspec.drawings.paper.style import BAR, BROWN, CONCRETE, PALE, PRESSURE, STEEL, pen
from rcspec.drawings.paper.symbols import arrow, dimensions, ground
from rcspec.findings.figures import OutlineFigure

_PRESSURE_DEPTH = 18.0
# How far along a bar its leader may land, for those of a retaining wall.
_POINTED_AT = {
    "vertical": (0.45, 0.3, 0.6),
    "toe_bars": (0.08, 0.16),
    "heel_bars": (0.6, 0.75, 0.9),
}


def outline(figure: OutlineFigure, subject: DrawnMember) -> Drawing:
    canvas = subject.canvas()
    corners = [corner for polygon in figure.concrete for corner in polygon]
    real = extent([*corners, *(point for surface in figure.ground for point in surface)])
    room = (
        Bounds(62, 0, 190, 120) if figure.earth_pressure else Bounds(50, 0, canvas.width - 50, 70)
    )
    view = to_scale(real, room)
    solid = bounds(view.path(corners))
    for surface in figure.ground:
        ground(canvas, view.path(surface))
    for polygon in figure.concrete:
        shape = view.path(polygon)
        canvas.shape(shape, CONCRETE)
        canvas.reserve_line([*shape, shape[0]])
    if figure.soil_pressure:
        diagram = [(view.x(x), pressure) for x, pressure in figure.soil_pressure]
        _draw_pressure(canvas, diagram, solid.bottom + 3, vertical=False)
    if figure.earth_pressure:
        diagram = [(view.y(y), pressure) for y, pressure in figure.earth_pressure]
        _draw_pressure(canvas, diagram, view.x(real.x.high) + 5, vertical=True)
    lowest = min(y for _, y in corners)
    base_top = min((y for _, y in corners if y > lowest + 0.01), default=lowest)
    canvas.reserve(solid._replace(top=view.y(base_top)))
    widths = [x for x, y in corners if y <= base_top + 0.01]
    dimensions(canvas, view, "x", widths, canvas.bottom + 4, side=1)
    heights = [lowest, base_top] + [max(y for _, y in corners)] * bool(figure.earth_pressure)
    # A wall's heights stand well off, to leave room for the names of its bars.
    chain = 14 if figure.earth_pressure else view.x(real.x.low) - 7
    dimensions(canvas, view, "y", heights, chain)
    for height in heights:
        reach = min(x for x, y in corners if y == height)
        canvas.guide((chain, view.y(height)), (view.x(reach) - 2, view.y(height)), pen(PALE, 0.35))
    _draw_bars(canvas, view, figure, subject)
    return canvas.finish(figure.title)


def _draw_pressure(canvas: Canvas, diagram: Sequence[XY], at: float, *, vertical: bool) -> None:
    """`diagram` is paper places with their pressures; it stands out from a line `at` the paper."""
    largest = max(abs(pressure) for _, pressure in diagram)
    if not 0 < largest < math.inf:
        return

    def spot(place: float, pressure: float) -> XY:
        out = at + _PRESSURE_DEPTH * pressure / largest
        return (out, place) if vertical else (place, out)

    diagram = sorted(diagram, key=lambda point: point[0])
    first, last = diagram[0][0], diagram[-1][0]
    shape = [spot(first, 0), *(spot(*point) for point in diagram), spot(last, 0)]
    canvas.layer()
    canvas.shape(shape, PRESSURE)
    canvas.reserve_line([*shape, shape[0]])
    count = max(2, round((last - first) / 14))
    for place in (first + (last - first) * (n + 0.5) / count for n in range(count)):
        arrow(canvas, spot(place, height_at(diagram, place)), spot(place, 0), BROWN, 0.4)
    ends = {
        canvas.show(pressure, u.PRESSURE): place
        for place, pressure in (diagram[0], diagram[-1])
        if pressure
    }
    for text, place in ends.items():
        beyond = RIGHT if vertical or place == last else LEFT
        anchor = spot(place, height_at(diagram, place) if vertical else 0.6 * largest)
        words = label(text, headed=True)
        if not canvas.beside(words, anchor, [beyond], 3):
            canvas.tag(words, anchor)
    canvas.reserve(bounds(shape))


def _draw_bars(
    canvas: Canvas, view: PaperSpace, figure: OutlineFigure, subject: DrawnMember
) -> None:
    """A path of one point is a bar seen end on."""
    canvas.layer()
    anchors: dict[str, list[XY]] = {}
    for key, points in figure.bars:
        path = view.path(points)
        if len(path) == 1:
            canvas.circle(path[0], 1.3, STEEL)
            anchors.setdefault(key, []).insert(0, path[0])
        elif path:
            canvas.line(path, BAR)
            canvas.reserve_line(path)
            (x0, y0), (x1, y1) = sorted(max(pairwise(path), key=lambda ends: math.dist(*ends)))
            along = [
                (x0 + (x1 - x0) * part, y0 + (y1 - y0) * part)
                for part in _POINTED_AT.get(key, (0.08, 0.92, 0.25, 0.75, 0.5))
            ]
            anchors.setdefault(key, []).extend(along)
    sides = (UP_LEFT, UP_RIGHT, LEFT, RIGHT, UP)
    for key, spots in anchors.items():
        subject.point_out(canvas, key, spots, sides, 50 if figure.earth_pressure else 72)
