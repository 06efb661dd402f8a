"""A cross-section with its bars, and beside it the stress in the concrete and the steel."""

from rcspec import units as u
from rcspec.drawings.member.subject import DrawnMember
from rcspec.drawings.paper.canvas import Canvas, Drawing
from rcspec.drawings.paper.lettering import label
from rcspec.drawings.paper.space import (
    AROUND,
    DOWN,
    DOWN_RIGHT,
    LEFT,
    RIGHT,
    UP,
    UP_RIGHT,
    XY,
    Bounds,
    PaperSpace,
    extent,
    spaced,
    to_scale,
)
from rcspec.drawings.paper.style import (
    BLUE,
    CENTRE_LINE,
    CONCRETE,
    DEMAND,
    GREY,
    HAIRLINE,
    STEEL,
    THIN,
    pen,
)
from rcspec.drawings.paper.symbols import arrow, dimensions
from rcspec.findings.figures import SectionFigure
from rcspec.geometry.plan import Point
from rcspec.model.bars import Spaced

_STRESS_AXIS, _BLOCK = 212.0, 22.0
_HOOP = 0.375  # its diameter, as drawn
_HOOPS = ("stirrups", "ties", "spiral", "lintel_stirrups")


def section(figure: SectionFigure, subject: DrawnMember) -> Drawing:
    canvas = subject.canvas()
    spacing = _spacing(figure, subject)
    if spacing:
        figure = _several_bars_wide(figure, spacing)
    real = extent(_concrete(figure, bool(spacing), 0.0))
    stressed = figure.neutral_axis is not None
    room = Bounds(24, 0, 172, 56) if spacing else Bounds(22, 0, 135 if figure.flange else 100, 84)
    view = to_scale(real, room if stressed else Bounds(40, 0, 170, 84))
    if stressed:
        view = view._replace(origin=(room.left - real.x.low * view.x_scale, 0))
    whole = view.box(real)
    if figure.round:
        canvas.circle(whole.centre, whole.width / 2, CONCRETE)
    else:
        canvas.shape(view.path(_concrete(figure, bool(spacing), 2 / view.x_scale)), CONCRETE)
    _reserve(canvas, view, figure, whole)
    dimensions(canvas, view, "y", [0, -figure.depth], whole.left - 8, as_size=True)
    across = (
        [bar.x for bar, _ in figure.bars[:2]] if spacing else [-figure.width / 2, figure.width / 2]
    )
    dimensions(canvas, view, "x", across, whole.bottom + 7, 1, as_size=True)
    if figure.flange:
        left, right, thickness = figure.flange
        size = canvas.sizes(left + figure.width + right, thickness)
        canvas.beside(label(f"flange {size}", colour=GREY), whole.at(0.5, 0), [UP])
    _draw_steel(canvas, view, figure)
    if stressed:
        _draw_stress(canvas, view, figure, whole)
    _name_bars(canvas, view, figure, subject, bool(spacing))
    return canvas.finish(figure.title)


def _spacing(figure: SectionFigure, subject: DrawnMember) -> float | None:
    """Of its bars, if it is a strip of a slab or wall."""
    layers = [subject.result.bars.get(key) for _, key in figure.labels]
    if len(layers) == 1 and isinstance(layers[0], Spaced) and figure.bars:
        return layers[0].spacing
    return None


def _several_bars_wide(figure: SectionFigure, spacing: float) -> SectionFigure:
    count, (bar, diameter) = max(2, round(3 * figure.depth / spacing)), figure.bars[0]
    places = ((index - (count - 1) / 2) * spacing for index in range(count))
    bars = tuple((Point(x, bar.y), diameter) for x in places)
    return figure._replace(width=count * spacing, bars=bars)


def _concrete(figure: SectionFigure, strip: bool, kink: float) -> list[XY]:
    """With y up from the top. A strip, and a flange too wide to show, end in a break line."""
    half, depth = figure.width / 2, figure.depth
    left, right, thickness = figure.flange or (0.0, 0.0, depth)

    def side(overhang: float) -> list[XY]:
        x, middle = half + min(overhang, depth / 2), -thickness / 2
        zigzag = [(x, middle + kink), (x + kink, middle + kink / 2)]
        zigzag += [(x - kink, middle - kink / 2), (x, middle - kink)]
        broken = strip or overhang > depth / 2
        return [(x, 0), *zigzag * broken, (x, -thickness), (half, -thickness), (half, -depth)]

    return side(right) + [(-x, y) for x, y in reversed(side(left))]


def _reserve(canvas: Canvas, view: PaperSpace, figure: SectionFigure, whole: Bounds) -> None:
    canvas.reserve(whole._replace(left=view.x(-figure.width / 2), right=view.x(figure.width / 2)))
    if figure.flange:
        canvas.reserve(whole._replace(bottom=view.y(-figure.flange[2])))


def _draw_steel(canvas: Canvas, view: PaperSpace, figure: SectionFigure) -> None:
    if figure.hoop_cover is not None:
        inset = (figure.hoop_cover + _HOOP / 2) * view.x_scale
        stem = Bounds(*view.at(-figure.width / 2, 0), *view.at(figure.width / 2, -figure.depth))
        hoop = stem.grown(-inset)
        if figure.round:
            canvas.circle(hoop.centre, max(hoop.width / 2, 0.1), pen(BLUE, 0.8))
        else:
            canvas.box(hoop, pen(BLUE, 0.8))
    for ends in figure.cross_ties:
        canvas.line([view.at(x, -y) for x, y in ends], pen(BLUE, 0.8))
    for (x, y), diameter in figure.bars:
        canvas.circle(view.at(x, -y), max(diameter * view.x_scale / 2, 1.0), STEEL)


def _draw_stress(canvas: Canvas, view: PaperSpace, figure: SectionFigure, whole: Bounds) -> None:
    axis_depth = figure.neutral_axis or 0.0
    face = whole.bottom if figure.hogging else whole.top
    axis = view.y(axis_depth - figure.depth if figure.hogging else -axis_depth)
    x, out = _STRESS_AXIS, DOWN_RIGHT if figure.hogging else UP_RIGHT
    canvas.layer()
    end = face + (axis - face) * figure.block_part
    block = [(x, face), (x + _BLOCK, face), (x + _BLOCK, end), (x, end)]
    canvas.shape(block if figure.block == "rectangle" else [*block[:2], block[3]], DEMAND)
    canvas.line([(x, whole.top), (x, whole.bottom)], THIN)
    canvas.reserve(Bounds(x, whole.top, x, whole.bottom))
    canvas.guide((whole.left, axis), (x, axis), CENTRE_LINE)
    stress = label(canvas.show(figure.concrete_stress, u.STRESS))
    canvas.beside(stress, (x, face), [out], 0.5)
    depth = label(canvas.show(axis_depth, u.LENGTH), colour=GREY)
    canvas.beside(depth, (x, (face + axis) / 2), [LEFT], 0.5)
    if figure.bars:
        steel = view.y(-(min if figure.hogging else max)(centre.y for centre, _ in figure.bars))
        arrow(canvas, (x, steel), (x + _BLOCK + 6, steel), BLUE, 1.0)
        canvas.reserve_line([(x, steel), (x + _BLOCK + 6, steel)])
        text = label(canvas.show(figure.steel_stress, u.STRESS), colour=BLUE)
        canvas.tag(
            text, (x, steel), [UP_RIGHT, DOWN_RIGHT] if figure.hogging else [DOWN_RIGHT, UP_RIGHT]
        )


def _name_bars(
    canvas: Canvas, view: PaperSpace, figure: SectionFigure, subject: DrawnMember, strip: bool
) -> None:
    def outermost(depth: float) -> XY:
        centres = (centre for centre, _ in figure.bars)
        x, y = min(centres, key=lambda c: (round(abs(c.y - depth)), -c.x), default=(0, depth))
        return view.at(x, -y)

    anchors = {key: outermost(depth) for depth, key in figure.labels}
    hoops = next(filter(subject.has_bars, _HOOPS), None)
    if hoops and figure.hoop_cover is not None:
        anchors[hoops] = view.at(
            figure.width / 2 - figure.hoop_cover - _HOOP / 2, -0.58 * figure.depth
        )
    if strip:
        for key, anchor in anchors.items():
            subject.point_out(canvas, key, [anchor], [UP] if figure.hogging else [DOWN_RIGHT, DOWN])
        return

    # In a column beside the stem, under any flange.
    keys = sorted(anchors, key=lambda key: anchors[key][1])
    left = view.x(figure.width / 2) + 9
    right = canvas.width - 3 if figure.neutral_axis is None else _STRESS_AXIS - 30
    texts = [subject.bar_label(key, max(right - left, 40)) for key in keys]
    top = view.y(-figure.flange[2]) + 1 if figure.flange and figure.flange[1] else -5
    heights = [text.size[1] + 1 for text in texts]
    rows = spaced([anchors[key][1] for key in keys], heights, top, view.y(-figure.depth) + 5)
    for key, text, row in zip(keys, texts, rows, strict=True):
        if canvas.beside(text, (left, row), [RIGHT], 0):
            canvas.line([anchors[key], (left, row)], HAIRLINE)
        else:
            subject.point_out(canvas, key, [anchors[key]], AROUND)
