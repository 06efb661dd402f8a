"""A line with its supports, and the loads on it."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from rcspec import units as u
from rcspec.drawings.paper.canvas import Canvas
from rcspec.drawings.paper.lettering import label
from rcspec.drawings.paper.space import (
    DOWN,
    DOWN_LEFT,
    DOWN_RIGHT,
    UP,
    XY,
    Bounds,
    PaperSpace,
    height_at,
    spaced,
)
from rcspec.drawings.paper.style import GREY, HAIRLINE, INK, PAPER, RAMP, THIN, Style, pen
from rcspec.drawings.paper.symbols import arrow, dimensions, hatch
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import Interval, distinct, same
from rcspec.loads.actions import Load, MovingLoad
from rcspec.loads.cases import LIVE, CaseValues

_HEIGHT = 17.0  # of the greatest line load
_TONES = (RAMP[0], RAMP[2], "#f1e7d3", RAMP[4])

_PER_WIDTH = {u.FORCE: u.LINE_LOAD, u.LINE_LOAD: u.PRESSURE, u.MOMENT: u.MOMENT_PER_WIDTH}


def measure(whole: u.Dimension, per_width: bool) -> u.Dimension:
    return _PER_WIDTH[whole] if per_width else whole


def draw_supports(canvas: Canvas, view: PaperSpace, line: ContinuousBeam) -> None:
    """The line lies at the view's zero. Its spans and the names of its supports go under it."""
    y = view.y(0)
    canvas.layer()
    canvas.line([(view.x(0), y), (view.x(line.length), y)], pen(INK, 1.6))
    canvas.reserve(Bounds(view.x(0), y - 1, view.x(line.length), y + 1))
    for index, bearing in enumerate(line.supports):
        x = view.x(bearing.at)
        first = index == 0 and line.fixed[0] and same(bearing.at, 0)
        last = index == len(line.supports) - 1 and line.fixed[1] and same(bearing.at, line.length)
        if first or last:
            block = Bounds(x - 4, y - 6, x, y + 6) if first else Bounds(x, y - 6, x + 4, y + 6)
            canvas.line([(x, y - 6), (x, y + 6)], pen(INK, 1.0))
            hatch(canvas, block.corners, THIN, 2.5)
        else:
            canvas.shape([(x, y + 0.8), (x + 3.2, y + 6), (x - 3.2, y + 6)], PAPER)
    name_spans(canvas, view, line, y + 10)


def name_spans(canvas: Canvas, view: PaperSpace, line: ContinuousBeam, y: float) -> None:
    """A chain of dimensions, with the names of the supports between them."""
    places = [0.0, *(bearing.at for bearing in line.supports), line.length]
    dimensions(canvas, view, "x", places, y, side=1)
    if len(line.supports) < canvas.width / 40:
        for bearing in (bearing for bearing in line.supports if bearing.on):
            names = label(*(canvas.name(name, 56) for name in bearing.on), colour=GREY)
            canvas.beside(names, (view.x(bearing.at), y + 2), [DOWN, DOWN_RIGHT, DOWN_LEFT], 0)


def draw_loads(
    canvas: Canvas, view: PaperSpace, line: ContinuousBeam, per_width: bool
) -> list[tuple[Style, str]]:
    """Line loads are stacked to one scale. Gives the key to them."""
    groups = _by_origin(canvas, [load for load in line.loads if load.shape == "line"])
    places = distinct(
        end for _, loads in groups for load in loads for end in (load.start, load.end)
    )
    intervals = list(pairwise(places))
    layers = [_intensities(loads, intervals) for _, loads in groups]
    piled = [sum(map(abs, column)) for column in zip(*layers, strict=True)]
    scale = _HEIGHT / (max(piled, default=0.0) or 1)
    xs = [view.x(end) for interval in intervals for end in interval]
    under, keys = [(x, view.y(0)) for x in xs], []
    for (name, _), values, tone in zip(groups, layers, _TONES, strict=False):
        over = [(x, y - abs(value) * scale) for (x, y), value in zip(under, values, strict=True)]
        style = Style(tone, GREY, 0.35)
        if values:
            canvas.shape(over + under[::-1], style)
            peak = canvas.show(max(values, key=abs), measure(u.LINE_LOAD, per_width))
            keys.append((style, f"{name}: {peak}"))
        under = over
    top = min((y for _, y in under), default=view.y(0))
    canvas.reserve(Bounds(view.x(0), top, view.x(line.length), view.y(0)))
    canvas.layer()
    _draw_small_arrows(
        canvas, view.y(0) - 1, under, [sum(each) for each in zip(*layers, strict=True)]
    )
    _draw_concentrated(canvas, view, line, top, per_width)
    for movable in line.movable:
        _draw_movable(canvas, view, movable, per_width)
    return keys


def _draw_small_arrows(
    canvas: Canvas, base: float, skyline: Sequence[XY], loads: Sequence[float]
) -> None:
    """Which way the line loads act, at even steps along them."""
    for x in range(27, int(canvas.width), 22):
        if (
            skyline
            and skyline[0][0] < x < skyline[-1][0]
            and (top := height_at(skyline, x)) < base - 5
        ):
            down = (
                height_at([(at, load) for (at, _), load in zip(skyline, loads, strict=True)], x)
                >= 0
            )
            ends = ((x, top), (x, base))
            arrow(canvas, *(ends if down else ends[::-1]), GREY, 0.35)


def _by_origin(canvas: Canvas, loads: Sequence[Load]) -> list[tuple[str, list[Load]]]:
    """The largest keep their names, and the rest share the last tone."""
    groups: dict[str, list[Load]] = {}
    for load in loads:
        name = "45° triangle" if load.check_only else load.origin.member or load.origin.name
        if standing(load.force) and load.end > load.start:
            groups.setdefault(name, []).append(load)
    ranked = sorted(groups, key=lambda name: -sum(abs(load.force.total) for load in groups[name]))
    named = ranked if len(ranked) <= len(_TONES) else ranked[: len(_TONES) - 1]
    rest = [load for name in ranked[len(named) :] for load in groups[name]]
    others = [(f"{len(ranked) - len(named)} others", rest)] if rest else []
    return [(canvas.name(name, 90), groups[name]) for name in named] + others


def _intensities(loads: Sequence[Load], intervals: Sequence[XY]) -> list[float]:
    """At each end of each interval."""
    values = []
    for low, high in intervals:
        over = [load for load in loads if load.start < (low + high) / 2 < load.end]
        values += [sum(standing(load.at(end)) for load in over) for end in (low, high)]
    return values


def _draw_concentrated(
    canvas: Canvas, view: PaperSpace, line: ContinuousBeam, top: float, per_width: bool
) -> None:
    forces, couples = _by_place(line, "point"), _by_place(line, "couple")
    sizes: dict[float, list[str]] = defaultdict(list)
    for at, force in forces.items():
        ends = ((view.x(at), top - 8), (view.x(at), view.y(0) - 1))
        arrow(canvas, *(ends if force > 0 else ends[::-1]), weight=0.9)
        sizes[at].append(canvas.show(abs(force), measure(u.FORCE, per_width)))
    for at, moment in couples.items():
        turns = [math.radians(angle) for angle in range(-60, 241, 30)]
        arc = [(view.x(at) + 7 * math.cos(t), view.y(0) - 7 * math.sin(t)) for t in turns]
        arc = arc[::-1] if moment > 0 else arc
        canvas.line(arc[:-1], pen(INK, 0.9))
        arrow(canvas, arc[-2], arc[-1], weight=0.9)
        sizes[at].append(canvas.show(abs(moment), measure(u.MOMENT, per_width)))
    _name_in_a_row(canvas, view, {at: ", ".join(sizes[at]) for at in sorted(sizes)}, top - 8)


def _name_in_a_row(canvas: Canvas, view: PaperSpace, sizes: Mapping[float, str], y: float) -> None:
    """Each size with its place, or on end and alone where they are many."""
    texts = [label(size, f"at {canvas.distance(at)}") for at, size in sizes.items()]
    if sum(text.size[0] + 3 for text in texts) > 0.9 * canvas.width:
        texts = [label(size, vertical=True) for size in sizes.values()]
    xs = [view.x(at) for at in sizes]
    widths = [text.size[0] + (0.5 if text.vertical else 3) for text in texts]
    if sum(widths) > canvas.width:
        canvas.note("Concentrated loads are not labelled, for want of room.")
        return
    row = spaced(xs, widths, 0, canvas.width)
    moved = [abs(x - centre) > width / 2 for x, centre, width in zip(xs, row, widths, strict=True)]
    rise = 9 * any(moved)
    for text, x, centre in zip(texts, xs, row, strict=True):
        canvas.beside(text, (centre, y - rise), [UP], 0)
        if rise:
            canvas.line([(x, y), (centre, y - rise)], HAIRLINE)


def standing(load: CaseValues) -> float:
    """The whole of a load, less the weight of any movable one, which has no fixed place."""
    return load.total if load[LIVE.maximum] or load[LIVE.minimum] else load.total - load[LIVE]


def _by_place(line: ContinuousBeam, shape: str) -> dict[float, float]:
    loads = [load for load in line.loads if load.shape == shape]
    sums = {
        at: sum(standing(load.first) for load in loads if same(load.start, at))
        for at in distinct(load.start for load in loads)
    }
    return {at: size for at, size in sums.items() if abs(size) > 1e-6}


def _draw_movable(canvas: Canvas, view: PaperSpace, movable: MovingLoad, per_width: bool) -> None:
    """As wheels on a track above all else."""
    train = max(movable.trains, key=lambda train: train.total)
    y, track = min(canvas.top, view.y(0) - 3) - 3, Interval(movable.start, movable.end)
    arrow(canvas, (view.x(track.low), y), (view.x(track.high), y), GREY, 0.35, both=True)
    for wheel in range(train.wheels):
        if track.holds(at := track.middle + (wheel - (train.wheels - 1) / 2) * train.spacing):
            canvas.circle((view.x(at), y - 2.6), 2.4, pen(INK, 0.9))
    size = canvas.show(train.force, measure(u.FORCE, per_width and not movable.spreading))
    if train.wheels > 1:
        size = f"{train.wheels} × {size}, {canvas.distance(train.spacing)} apart"
    name = canvas.name(movable.origin.member or movable.origin.name)
    canvas.beside(label(f"{name}, movable: {size}"), (view.x(track.middle), y - 5), [UP], 0.5)
