"""One quantity against another: pressures, hoop tension, and the interaction diagram."""

import math

from rcspec import units as u
from rcspec.drawings.member.subject import DrawnMember
from rcspec.drawings.paper.canvas import Canvas, Drawing
from rcspec.drawings.paper.lettering import label
from rcspec.drawings.paper.space import (
    AROUND,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    XY,
    Bounds,
    PaperSpace,
    extent,
    simplified,
    stretched,
)
from rcspec.drawings.paper.style import (
    DEMAND,
    GREY,
    LIMIT,
    OUTLINE,
    PRESSURE,
    RAMP,
    RED,
    SOLID,
    THIN,
    Style,
    pen,
)
from rcspec.drawings.paper.symbols import arrow, dimensions
from rcspec.findings.figures import InteractionFigure, ProfileFigure
from rcspec.geometry.plan import Interval
from rcspec.units.printing import everyday_unit, number

_GRID = pen("#dde1e5", 0.35)


def profile(figure: ProfileFigure, subject: DrawnMember) -> Drawing:
    """Against height it stands to the right of a wall; against distance it hangs below a base."""
    canvas, vertical = subject.canvas(), figure.vertical

    def real(place: float, value: float) -> XY:
        return (value, place) if vertical else (place, -value)

    places = [place for place, _ in figure.points]
    start, end = min(places), max(places)
    outline = [real(places[0], 0), *(real(*point) for point in figure.points), real(places[-1], 0)]
    limit = [real(place, figure.limit) for place in (start, end)] if figure.limit else []
    room = Bounds(72, 0, 172, 78) if vertical else Bounds(30, 0, canvas.width - 30, 40)
    view = stretched(extent(outline + limit), room)
    shape = simplified(view.path(outline))
    canvas.shape(shape, PRESSURE if figure.dimension == u.PRESSURE else DEMAND)
    canvas.line([shape[0], shape[-1]], pen(OUTLINE.stroke, 1.6))
    canvas.reserve_line([*shape, shape[0]])
    if vertical:
        dimensions(canvas, view, "y", [start, end], room.left - 9)
    else:
        dimensions(canvas, view, "x", [start, end], room.top - 7)
    sides = (RIGHT, *AROUND) if vertical else (DOWN, UP, *AROUND)
    if figure.limit:
        canvas.line(view.path(limit), LIMIT)
        canvas.reserve_line(view.path(limit))
    peak = max(figure.points, key=lambda point: abs(point[1]))
    named: set[str] = set()
    for place, value in (peak, figure.points[0], figure.points[-1]):
        text = canvas.show(value, figure.dimension)
        if text not in named and abs(value) >= 0.01 * abs(peak[1]):
            canvas.tag(label(text, headed=not named), view.at(*real(place, value)), sides)
            named.add(text)
    if figure.limit:
        allowed = label(f"allowed {canvas.show(figure.limit, figure.dimension)}", colour=RED)
        canvas.tag(allowed, view.at(*real(start + 0.7 * (end - start), figure.limit)), sides)
    return canvas.finish(figure.title)


def interaction(figure: InteractionFigure, subject: DrawnMember) -> Drawing:
    canvas = subject.canvas()
    demands = [(moment, force) for moment, force in figure.demands if math.isfinite(moment)]
    buckling = [(0.0, force) for moment, force in figure.demands if math.isinf(moment)]
    real = extent([(0.0, 0.0), *figure.curve, *demands, *buckling])
    room = Bounds(40, 0, canvas.width - 30, 104)
    view = stretched(real, room)
    _draw_axes(canvas, view, real.x, real.y, room)
    canvas.layer()
    curve = view.path(figure.curve)
    closed = [(view.x(0), curve[0][1]), *curve, (view.x(0), curve[-1][1])]
    canvas.shape(closed, Style(RAMP[2], opacity=0.3))
    canvas.line(curve, LIMIT)
    canvas.reserve_line(curve)
    for spot in view.path(demands):
        canvas.circle(spot, 2.0, SOLID)
        canvas.reserve(Bounds(*spot, *spot).grown(2))
    for moment, force in dict.fromkeys(max(demands, key=lambda d: d[n]) for n in (1, 0) if demands):
        sizes = f"{_force(canvas, force)}, {canvas.show(moment, u.MOMENT)}"
        text, spot = label(sizes, headed=True), view.at(moment, force)
        if not canvas.beside(text, spot, (RIGHT, *AROUND), 3):
            canvas.callout(text, [spot])
    for _, force in sorted(buckling)[-1:]:
        start = view.at(0, force)
        arrow(canvas, start, (room.right, start[1]), weight=0.9)
        text = label(f"{_force(canvas, force)}: it buckles", headed=True)
        canvas.tag(text, (room.centre[0], start[1]))
    canvas.tag(label("capacity", colour=RED), curve[len(curve) // 3], [(1, -1), RIGHT, (1, 1)])
    return canvas.finish(figure.title)


def _force_unit(canvas: Canvas) -> tuple[str, float]:
    return ("kip", u.KIP) if canvas.system == "us" else everyday_unit(u.FORCE, canvas.system)


def _force(canvas: Canvas, force: float) -> str:
    unit, size = _force_unit(canvas)
    return f"{number(force / size, 3)} {unit}"


def _draw_axes(
    canvas: Canvas, view: PaperSpace, moments: Interval, forces: Interval, room: Bounds
) -> None:
    force_unit, force_size = _force_unit(canvas)
    moment_unit, moment_size = everyday_unit(u.MOMENT, canvas.system)
    for tick in _ticks(forces, force_size):
        y = view.y(tick * force_size)
        canvas.guide((room.left, y), (room.right, y), _GRID)
        canvas.beside(label(number(tick), colour=GREY), (room.left, y), [LEFT])
    for tick in _ticks(moments, moment_size):
        x = view.x(tick * moment_size)
        canvas.guide((x, room.top), (x, room.bottom), _GRID)
        canvas.beside(label(number(tick), colour=GREY), (x, room.bottom + 3.5), [DOWN])
    x, y = view.at(0, 0)
    for axis in ([(x, room.top), (x, room.bottom)], [(room.left, y), (room.right, y)]):
        canvas.line(axis, THIN)
        canvas.reserve_line(axis)
    canvas.place(label(f"Axial force, {force_unit}", vertical=True), [(6, room.centre[1])])
    canvas.place(label(f"Moment, {moment_unit}"), [(room.centre[0], room.bottom + 20)])


def _ticks(reach: Interval, unit: float) -> list[float]:
    """Round numbers of the unit, at most six of them."""
    low, high = reach.low / unit, reach.high / unit
    if high <= low:
        return [low]
    decade = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = next(decade * n for n in (1, 2, 5, 10) if (high - low) / (decade * n) <= 6)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
