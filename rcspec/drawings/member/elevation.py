"""A beam from the side, with its bars and its zones of stirrups."""

import math
from collections import defaultdict
from itertools import pairwise

from rcspec.drawings.member.loading import name_spans
from rcspec.drawings.member.subject import DrawnMember
from rcspec.drawings.paper.canvas import Canvas, Drawing
from rcspec.drawings.paper.space import DOWN, UP, XY, Bounds, PaperSpace
from rcspec.drawings.paper.style import BAR, CONCRETE, LIGHT_BAR, SUPPORT
from rcspec.drawings.paper.symbols import dimensions
from rcspec.findings.figures import ElevationFigure
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import Interval, Rectangle, distinct, same
from rcspec.model.members import Wall

_Anchor = tuple[str, XY]  # a key of bars, and a point on them

_COVER = 2.0  # to the centre of the bars, as drawn
_TALLEST = 46.0
_LONGEST_ROW = 34  # depths
_MOST_ROWS = 6
_STUB = 11.0
_HOOK = 0.45  # of the cage's depth, as drawn


def elevation(figure: ElevationFigure, subject: DrawnMember) -> Drawing:
    canvas = subject.canvas(wide=figure.line.length > 11 * figure.depth)
    rows = _rows(figure)
    longest = max(_reach(row.line).length for row in rows)
    scale = min((canvas.width - 24) / longest, _TALLEST / figure.depth)
    left, top = (canvas.width - longest * scale) / 2, 0.0
    anchors: dict[str, list[XY]] = defaultdict(list)
    for row in rows:
        reach = _reach(row.line)
        view = PaperSpace((left - reach.low * scale, top), scale, scale)
        beam = view.box(Rectangle(reach, Interval(-figure.depth, 0)))
        canvas.layer()
        _draw_supports(canvas, view, row.line, beam)
        canvas.box(beam, CONCRETE)
        canvas.reserve(beam)
        cage = beam.grown(-min(_COVER * scale, beam.height / 4))
        name_spans(canvas, view, row.line, beam.bottom + _STUB + 5)
        for key, anchor in (
            *_draw_stirrups(canvas, view, row, cage),
            *_draw_main_bars(
                canvas, cage, subject, [0] * (row is rows[0]) + [1] * (row is rows[-1])
            ),
        ):
            anchors[key].append(anchor)
        top = canvas.bottom + 24
    for key, spots in anchors.items():
        subject.point_out(canvas, key, spots[:12], [DOWN if key.endswith("bottom") else UP])
    if len(rows) > 1:
        canvas.note("Each row goes on from the last support of the row above.")
    return canvas.finish(figure.title)


def _reach(line: ContinuousBeam) -> Interval:
    start = min(0.0, *(bearing.at - bearing.width / 2 for bearing in line.supports))
    return Interval(start, max(line.length, *(b.at + b.width / 2 for b in line.supports)))


def _rows(figure: ElevationFigure) -> list[ElevationFigure]:
    """A beam too long to read is broken at supports."""
    line = figure.line
    inner = [bearing.at for bearing in line.supports[1:-1]]
    count = min(math.ceil(line.length / figure.depth / _LONGEST_ROW), _MOST_ROWS)
    wished = [line.length * n / count for n in range(1, count)] if inner else []
    cuts = distinct([0.0, *(min(inner, key=lambda at: abs(at - w)) for w in wished), line.length])
    return [_part(figure, Interval(*ends)) for ends in pairwise(cuts)]


def _part(figure: ElevationFigure, part: Interval) -> ElevationFigure:
    line, start = figure.line, part.low
    supports = tuple(b._replace(at=b.at - start) for b in line.supports if part.holds(b.at))
    fixed = line.fixed[0] and not start, line.fixed[1] and same(part.high, line.length)
    zones = tuple(
        (Interval(shared.low - start, shared.high - start), spacing, key)
        for along, spacing, key in figure.stirrup_zones
        if (shared := along.overlap(part))
    )
    return figure._replace(
        line=ContinuousBeam(part.length, supports, (), fixed=fixed), stirrup_zones=zones
    )


def _draw_supports(canvas: Canvas, view: PaperSpace, line: ContinuousBeam, beam: Bounds) -> None:
    """A fixed one rises past the beam."""
    fixed = {line.supports[end] for end in (0, -1) if line.fixed[end]}
    for bearing in line.supports:
        x, half = view.x(bearing.at), max(bearing.width * view.x_scale / 2, 2.0)
        stub = Bounds(x - half, beam.bottom, x + half, beam.bottom + _STUB)
        if bearing in fixed:
            stub = Bounds(stub.left - 4, beam.top - 6, stub.right + 4, stub.bottom)
        canvas.box(stub, SUPPORT)
        canvas.reserve(stub)


def _draw_stirrups(
    canvas: Canvas, view: PaperSpace, figure: ElevationFigure, cage: Bounds
) -> list[_Anchor]:
    zones = figure.stirrup_zones
    if len(zones) > 1:
        dimensions(
            canvas, view, "x", [end for along, _, _ in zones for end in along], view.y(0) - 6
        )
    for along, spacing, _ in zones:
        count = int(along.length / spacing + 1e-6)
        first = along.middle - count * spacing / 2
        # Closer than the pen is wide, they would be a blot.
        for index in range(0, count + 1, 1 + int(1.2 / (spacing * view.x_scale))):
            x = min(max(view.x(first + index * spacing), cage.left), cage.right)
            canvas.line([(x, cage.top), (x, cage.bottom)], LIGHT_BAR)
    return [
        (key, (view.x(along.low + part * along.length), cage.at(0, 0.25)[1]))
        for along, _, key in sorted(zones, key=lambda zone: -zone[0].length)
        for part in (0.25, 0.5, 0.75, 0.1, 0.9)
    ]


def _draw_main_bars(
    canvas: Canvas, cage: Bounds, subject: DrawnMember, ends: list[int]
) -> list[_Anchor]:
    """`ends` are those of the beam that lie in this row: 0 its start, 1 its end."""
    prefix = "lintel_" if isinstance(subject.result.member, Wall) else ""
    anchors = []
    for down, key in enumerate((f"{prefix}top", f"{prefix}bottom")):
        if subject.has_bars(key):
            canvas.line([cage.at(0, down), cage.at(1, down)], BAR)
            if subject.is_hooked(key):
                for end in ends:
                    canvas.line([cage.at(end, down), cage.at(end, abs(down - _HOOK))], BAR)
            anchors += [
                (key, cage.at(part, down)) for part in (0.75, 0.62, 0.88, 0.3, 0.5, 0.4, 0.2)
            ]
    return anchors
