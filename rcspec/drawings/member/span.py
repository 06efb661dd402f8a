"""Loads, and under them the envelopes of shear and moment with the capacity drawn over them."""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from rcspec import units as u
from rcspec.drawings.member.loading import draw_loads, draw_supports, measure
from rcspec.drawings.member.subject import DrawnMember
from rcspec.drawings.paper.canvas import Canvas, Drawing
from rcspec.drawings.paper.lettering import Label, label
from rcspec.drawings.paper.space import (
    DOWN,
    DOWN_RIGHT,
    UP,
    UP_RIGHT,
    XY,
    Bounds,
    PaperSpace,
    simplified,
    stretched,
)
from rcspec.drawings.paper.style import DEMAND, GREY, LIMIT, RED, SOLID, THIN
from rcspec.drawings.paper.symbols import legend
from rcspec.findings.figures import SpanFigure
from rcspec.geometry.plan import Interval, Rectangle

_LEFT, _RIGHT = 18.0, 8.0
_OFF_SCALE = 3.5  # a capacity over this many times the demand would flatten the envelope
_OUTWARD = {True: (UP, UP_RIGHT), False: (DOWN, DOWN_RIGHT)}
_UNMET = ", with no capacity"
_SLIGHT = 0.02  # of the largest value: not worth a label


class _Envelope(NamedTuple):
    """Values are signed so that positive is drawn up."""

    name: str
    upper: Sequence[float]
    lower: Sequence[float]
    limits: Sequence[tuple[Interval, float]]
    dimension: u.Dimension
    peaks: Sequence[tuple[XY, str]]  # the places and values to name, and the words for them


def span(figure: SpanFigure, subject: DrawnMember) -> Drawing:
    line = figure.line
    points = {load.start for load in line.loads if load.shape != "line"}
    alone = len(subject.result.calc.figures) == 1 and not subject.result.bars
    canvas = subject.canvas(wide=alone or len(line.segments) > 3 or len(points) > 4)
    view = PaperSpace((_LEFT, 0), (canvas.width - _LEFT - _RIGHT) / line.length, 1)
    keys = draw_loads(canvas, view, line, figure.per_width)
    draw_supports(canvas, view, line)
    legend(canvas, keys, "Unfactored" if keys else "")

    for envelope in (_shear(figure), _moment(figure)):
        _draw_envelope(canvas, view, figure.stations, envelope)
    if _passes_capacity_unchecked(figure):
        canvas.note("Shear is checked clear of a support: nearer load goes straight into it.")
    governing = subject.result.calc.governing
    if figure.per_width and governing and "panel" in governing.where:
        canvas.note("This strip does not govern: the shaded panel on the plan does.")
    return canvas.finish(figure.title)


def _passes_capacity_unchecked(figure: SpanFigure) -> bool:
    """Whether the envelope crosses the capacity, though the shear that is checked does not."""
    capacity = max((size for _, size in figure.shear_capacity), default=0.0)
    checked = max(map(_size, figure.shear_checked), default=math.inf)
    return checked <= capacity < max(abs(value) for side in figure.shear for value in side)


def _shear(figure: SpanFigure) -> _Envelope:
    limits = [(along, sign * size) for along, size in figure.shear_capacity for sign in (1, -1)]
    greatest = max((_peak(figure.stations, side) for side in figure.shear), key=_size)
    checked = (
        [(max(figure.shear_checked, key=_size), "{} where checked")] if figure.shear_checked else []
    )
    dimension = measure(u.FORCE, figure.per_width)
    return _Envelope("Shear", *figure.shear, limits, dimension, checked or [(greatest, "shear {}")])


def _moment(figure: SpanFigure) -> _Envelope:
    """Drawn on the side that is in tension."""
    whole, (sagging, hogging) = Interval(0, figure.line.length), figure.moment_capacity
    below, above = ([-value for value in side] for side in figure.moment)
    peaks = [
        (
            _peak(figure.stations, [max(value, 0) for value in above]),
            "hogging {}" + _UNMET * (not hogging),
        ),
        (
            _peak(figure.stations, [min(value, 0) for value in below]),
            "sagging {}" + _UNMET * (not sagging),
        ),
    ]
    limits = [(whole, hogging), (whole, -sagging)]
    return _Envelope("Moment", above, below, limits, measure(u.MOMENT, figure.per_width), peaks)


def _size(point: XY) -> float:
    return abs(point[1])


def _peak(stations: Sequence[float], values: Sequence[float]) -> XY:
    return max(zip(stations, values, strict=True), key=_size)


def _draw_envelope(
    canvas: Canvas, along: PaperSpace, stations: Sequence[float], envelope: _Envelope
) -> None:
    upper, lower = [max(v, 0.0) for v in envelope.upper], [min(v, 0.0) for v in envelope.lower]
    high, low = max(upper), min(lower)
    largest = max(high, -low)
    if not largest:
        return
    used = {True: high > _SLIGHT * largest, False: -low > _SLIGHT * largest}
    limits = [(at, size) for at, size in envelope.limits if size and used[size > 0]]
    drawn = [(at, size) for at, size in limits if abs(size) <= _OFF_SCALE * largest]
    levels = [high, low, *(size for _, size in drawn)]
    height = (38 if canvas.wide else 32) if drawn else 22
    top = canvas.bottom + (14 if used[True] else 9)
    view = stretched(
        Rectangle(Interval(0, 1), Interval(min(levels), max(levels))),
        Bounds(along.x(0), top, along.x(1), top + height),
    )

    curves = [simplified(view.path(zip(stations, side, strict=True))) for side in (upper, lower)]
    axis = [view.at(stations[0], 0), view.at(stations[-1], 0)]
    canvas.layer()
    canvas.shape(curves[0] + curves[1][::-1], DEMAND)
    canvas.line(axis, THIN)
    canvas.place(label(envelope.name, vertical=True, colour=GREY), [(6, top + height / 2)])
    lines = [[view.at(end, size) for end in at] for at, size in drawn]
    for line in lines:
        canvas.line(line, LIMIT)
    for line in (*curves, axis, *lines):
        canvas.reserve_line(line)
    for (at, size), words in envelope.peaks:
        if abs(size) > _SLIGHT * largest:
            text = label(words.format(canvas.show(abs(size), envelope.dimension)), headed=True)
            _name_peak(canvas, text, view.at(at, size), above=size > 0)
    _name_limits(canvas, view, drawn, envelope.dimension)
    if unseen := [abs(size) for at, size in limits if (at, size) not in drawn]:
        least = canvas.show(min(unseen), envelope.dimension)
        text = label(f"capacity {least}, off the scale", colour=RED)
        right = axis[1][0] - text.size[0] / 2
        rows = (top - 5.6 if used[True] else top + height + 4, canvas.bottom + 5.6)
        canvas.place(text, ((x, y) for y in rows for x in (right, _LEFT + text.size[0] / 2)))


def _name_peak(canvas: Canvas, text: Label, at: XY, *, above: bool) -> None:
    """Just outside the curve, or else past a capacity line that lies close by."""
    canvas.circle(at, 1.3, SOLID)
    (x, y), outward = at, UP if above else DOWN
    near = (canvas.beside(text, (x, y + outward[1] * step), [outward]) for step in range(8))
    if not (any(near) or canvas.callout(text, [at], [outward])):
        canvas.callout(text, [at])


def _name_limits(
    canvas: Canvas,
    view: PaperSpace,
    limits: Sequence[tuple[Interval, float]],
    dimension: u.Dimension,
) -> None:
    """Each capacity once, outside its line if there is room and else inside."""
    named = set()
    for outside, (along, size) in product(
        (1, -1), sorted(limits, key=lambda limit: -limit[0].length)
    ):
        text = label(f"capacity {canvas.show(abs(size), dimension)}", colour=RED)
        left, right = view.x(along.low) + text.size[0] / 2, view.x(along.high) - text.size[0] / 2
        parts = (1, 0, 0.5, 0.25, 0.75) if left < right else (0.5,)
        y = view.y(size) - outside * math.copysign(5.6, size)
        if text not in named and canvas.place(
            text, ((left + (right - left) * n, y) for n in parts)
        ):
            named.add(text)
    for along, size in sorted(limits, key=lambda limit: -limit[0].length):
        text = label(f"capacity {canvas.show(abs(size), dimension)}", colour=RED)
        if text not in named and canvas.callout(
            text, [view.at(along.middle, size)], _OUTWARD[size > 0]
        ):
            named.add(text)
