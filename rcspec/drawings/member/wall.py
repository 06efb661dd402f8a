"""A wall from the side, with its openings and the load that reaches its base."""

from itertools import groupby

from rcspec import units as u
from rcspec.drawings.member.loading import standing
from rcspec.drawings.member.subject import DrawnMember
from rcspec.drawings.paper.canvas import Canvas, Drawing
from rcspec.drawings.paper.lettering import label
from rcspec.drawings.paper.space import (
    DOWN,
    DOWN_LEFT,
    DOWN_RIGHT,
    LEFT,
    RIGHT,
    UP,
    Bounds,
    PaperSpace,
    extent,
    simplified,
    to_scale,
)
from rcspec.drawings.paper.style import (
    BLUE,
    BROWN,
    CONCRETE,
    DEMAND,
    GREY,
    HIDDEN,
    PAPER,
    RAMP,
    pen,
)
from rcspec.drawings.paper.symbols import arrow, cross, dimensions
from rcspec.findings.figures import WallFigure
from rcspec.forces.member_loads import WallLoads
from rcspec.geometry.outlines import chords
from rcspec.geometry.plan import AXES, Centreline, Interval, Rectangle, across, point
from rcspec.geometry.polygons import Polygon
from rcspec.model.bars import Spaced
from rcspec.model.members import Wall

_LOAD_DEPTH = 16.0
_SLIGHT = 0.01  # of all the wall's load: not worth an arrow
_MESH = pen(RAMP[3], 0.35)


def wall_elevation(figure: WallFigure, subject: DrawnMember) -> Drawing:
    wall, carried = subject.result.built, subject.result.carried
    assert isinstance(wall, Wall)
    canvas = subject.canvas(
        wide=len(wall.openings) > 2 or (bool(wall.openings) and wall.length > 4 * wall.height)
    )
    outline = [(x, z - wall.base) for x, z in wall.face]
    real = extent(outline)
    view = to_scale(real, Bounds(22, 0, canvas.width - 8, 76))
    if not canvas.wide:  # which leaves room beside it for the names of its bars
        view = view._replace(origin=(22, view.origin[1]))
    face = view.box(real)
    canvas.shape(view.path(outline), CONCRETE)
    _draw_bars(canvas, view, wall, outline)
    dimensions(canvas, view, "y", [z for _, z in outline], face.left - 7)
    sides = [side for opening in wall.openings for side in opening.along]
    sides += [step.at for step in wall.steps]
    _draw_openings(canvas, view, wall)
    if isinstance(carried, WallLoads):
        _draw_loads_in(canvas, view, wall, carried)
    if wall.retains:
        soil = view.path((at, min(wall.soil_at(at), wall.height)) for at in real.x)
        canvas.line(soil, pen(BROWN, 0.8, "4 2"))
        heights = " to ".join(map(canvas.distance, wall.retains.heights or [wall.retains.height]))
        told = f"soil from {heights}" if wall.retains.heights else f"soil to {heights}"
        text = label(told, colour=BROWN, plate=True)
        canvas.beside(text, (face.right - text.size[0] / 2 - 2, soil[1][1]), [DOWN, UP])
    _draw_base_load(canvas, view, figure, face)
    dimensions(canvas, view, "x", [0.0, *sides, wall.length], canvas.bottom + 3, side=1)
    _name_bars(canvas, face, subject)
    return canvas.finish(f"Elevation{_bearing(wall)}, with the service load on its base")


def _bearing(wall: Wall) -> str:
    if wall.run is None:
        return ""
    ends = ("west", "east") if wall.run.axis == "x" else ("south", "north")
    return " from {} to {}".format(*ends[:: wall.run.sense])


def _draw_bars(canvas: Canvas, view: PaperSpace, wall: Wall, outline: Polygon) -> None:
    face = extent(outline)
    for key, way in zip(("horizontal", "vertical"), AXES, strict=True):
        bars, reach = wall.bars.get(key), face.on(across(way))
        if isinstance(bars, Spaced) and bars.spacing * view.x_scale > 1.5:
            for n in range(round(reach.length / bars.spacing)):
                at = reach.low + (n + 0.5) * bars.spacing
                line = Centreline(*(point(way, end, at) for end in face.on(way)))
                for part in chords(outline, line):
                    canvas.line(view.path(map(line.point_at, part)), _MESH)


def _draw_openings(canvas: Canvas, view: PaperSpace, wall: Wall) -> None:
    for opening in wall.openings:
        box = view.box(Rectangle(opening.along, Interval(opening.sill, opening.head)))
        canvas.box(box, PAPER)
        sizes = [f"{canvas.distance(opening.height)} high"]
        sizes += [f"sill {canvas.distance(opening.sill)}"] * (opening.sill > 0)
        options = (label(*sizes, colour=GREY, vertical=vertical) for vertical in (False, True))
        fitting = [t for t in options if t.size[0] <= box.width and t.size[1] <= box.height]
        if not (fitting and canvas.place(fitting[0], [box.centre])):
            cross(canvas, box.corners)
        canvas.reserve(box)


def _draw_loads_in(canvas: Canvas, view: PaperSpace, wall: Wall, carried: WallLoads) -> None:
    """The floors that it carries, and each concentrated load with the member it comes from."""
    for prop in carried.props:
        if prop.concrete_slab and not wall.rake:
            soffit = view.y(prop.elevation - prop.depth)
            edge = [(view.x(end), soffit) for end in prop.along]
            canvas.line(edge, HIDDEN)
            canvas.reserve_line(edge)
    forces: dict[tuple[float, float, str], float] = {}
    for load in carried.loads:
        if load.shape == "point" and abs(standing(load.first)) > _SLIGHT * abs(carried.load.total):
            key = (
                load.start,
                load.elevation or wall.top_profile.at(load.start) - wall.base,
                load.origin.member or load.origin.name,
            )
            forces[key] = forces.get(key, 0.0) + standing(load.first)
    tails = []
    for (at, height, name), force in sorted(forces.items(), key=lambda item: -abs(item[1])):
        x, y = view.at(at, height)
        ends = ((x, y - 11), (x, y))
        arrow(canvas, *(ends if force > 0 else ends[::-1]), weight=0.9)
        canvas.reserve_line(ends)
        tails.append((name, abs(force), (x, y - 7)))
    for name, force, tail in tails:
        text = label(f"{canvas.name(name)} {canvas.show(force, u.FORCE)}")
        if not canvas.tag(text, tail, [RIGHT, LEFT, UP]):
            canvas.note("Some loads are not labelled, for want of room.")


def _draw_base_load(canvas: Canvas, view: PaperSpace, figure: WallFigure, face: Bounds) -> None:
    loads = [load for _, load in figure.line_load]
    if not any(loads):
        return
    base, scale = face.bottom + 3, _LOAD_DEPTH / max(map(abs, loads))
    curve = simplified([(view.x(at), base + max(load, 0) * scale) for at, load in figure.line_load])
    diagram = [(curve[0][0], base), *curve, (curve[-1][0], base)]
    canvas.shape(diagram, DEMAND)
    canvas.reserve_line(diagram)
    most, least = max(loads), min(loads)
    for load in [most] + [least] * (0 != least < 0.9 * most):
        alike = groupby(figure.line_load, key=lambda point: abs(point[1] - load) < 0.02 * abs(most))
        runs = [[at for at, _ in points] for near, points in alike if near]
        longest = max(runs, key=lambda run: run[-1] - run[0])
        anchor = (view.x((longest[0] + longest[-1]) / 2), base + max(load, 0) * scale)
        text = label(canvas.show(load, u.LINE_LOAD), headed=load == most)
        if not (load * scale > 12 and canvas.beside(text, anchor, [UP], 2.5)):
            canvas.tag(text, anchor, [DOWN, DOWN_RIGHT, DOWN_LEFT])


def _name_bars(canvas: Canvas, face: Bounds, subject: DrawnMember) -> None:
    """Beside the wall, or else on it. With no room, they are left to the sheet's table."""
    keys = [key for key in ("vertical", "horizontal") if subject.has_bars(key)]
    if not keys:
        return
    text = label(*map(subject.bars, keys), colour=BLUE, flush=True)
    if canvas.beside(text, face.at(1, 0.5), [RIGHT], 5):
        return
    if text.size[0] < face.width and text.size[1] < face.height:
        canvas.place(text._replace(plate=True), [face.at(0.5, 0.6)])
