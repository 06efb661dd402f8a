"""What every plan has: the grid with its bubbles and dimensions, members, and their names."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from rcspec.drawings.house.joints import butted
from rcspec.drawings.house.layout import Href, Level, Only, Placed, is_shown
from rcspec.drawings.paper.canvas import Canvas
from rcspec.drawings.paper.lettering import Label, label
from rcspec.drawings.paper.space import (
    DOWN,
    DOWN_LEFT,
    DOWN_RIGHT,
    LEFT,
    RIGHT,
    UP,
    UP_LEFT,
    UP_RIGHT,
    XY,
    Bounds,
    centred,
    extent,
    inside,
    to_scale,
)
from rcspec.drawings.paper.style import (
    CENTRE_LINE,
    FAILING,
    FAILING_HATCH,
    FAINT,
    HAIRLINE,
    HIDDEN,
    PAPER,
    THIN,
    WHITE,
    Style,
)
from rcspec.drawings.paper.symbols import arrow, cross, dimensions, hatch
from rcspec.geometry.outlines import overlap
from rcspec.geometry.plan import AXES, Axis, Interval, Point
from rcspec.geometry.polygons import Polygon
from rcspec.model.building import Building
from rcspec.model.members import Column, Floor, Footing, Pad, Spanning, Stair, VerticalMember, Wall

_NAME_BAND = 15.0  # round the building, for the names of its outer walls
_CHAIN = 26.0  # from the building to its dimensions
_BUBBLES = 45.0
_BUBBLE = 6.5
_ALONG = (0.5, 0.3, 0.7, 0.2, 0.8, 0.4, 0.6, 0.1, 0.9)
_FROM_THE_MIDDLE = sorted(product(_ALONG, _ALONG), key=lambda part: math.dist(part, (0.5, 0.5)))
_TALLEST = 520.0
_TWO_TO_A_PAGE = 240.0  # a plan that is not much taller shrinks to this


class Size(NamedTuple):
    """A plan fills its width or `height`, and grows taller where it needs to for `scale`."""

    wide: bool
    height: float
    scale: float


HALF, SMALL, FULL = Size(False, 150, 0.35), Size(True, 150, 0.42), Size(True, 230, 0.7)


def spots_within(box: Bounds) -> Iterator[XY]:
    """Spots all over a box, the middle ones first."""
    return (box.at(*part) for part in _FROM_THE_MIDDLE)


def _stacking(placed: Placed) -> int:
    """From the bottom of the drawing to its top."""
    kinds = (Floor, Footing, Stair, Spanning, Wall, Column)
    return next(n for n, kind in enumerate(kinds) if isinstance(placed.member, kind))


class Plan:
    def __init__(
        self, building: Building, level: Level, href: Href, only: Only, size: Size
    ) -> None:
        self.canvas = Canvas(building.project.units, wide=size.wide)
        self.hatched = False  # a floor is, so that names need a plate to be read
        self.strays = 0  # names that found no room by their members
        self.unnamed = False
        self.level, self.only, self._href = level, only, href
        everything = (*level.placed, *level.above)
        real = extent(corner for each in everything for corner in each.outline)
        tallest = min(max(size.height, size.scale * real.y.length), _TALLEST)
        tallest = min(tallest, _TWO_TO_A_PAGE) if tallest < 1.6 * _TWO_TO_A_PAGE else tallest
        margin = _BUBBLES + _BUBBLE + 2
        self.view = to_scale(real, Bounds(margin, 0, self.canvas.width - _NAME_BAND, tallest))
        self.frame = self.view.box(real)
        self._grid = {
            axis: _lines_within(lines, real.on(axis))
            for axis, lines in zip(AXES, (building.grid_x, building.grid_y), strict=True)
        }

    @property
    def shown(self) -> list[Placed]:
        """The members to name, the smallest kinds first."""
        members = (each for each in self.level.placed if is_shown(each.member, self.only))
        return sorted(members, key=_stacking, reverse=True)

    def draw_grid(self) -> None:
        canvas, (left, top, right, bottom) = self.canvas, self.frame
        canvas.layer()
        for axis, lines in self._grid.items():
            chain = (top if axis == "x" else left) - _CHAIN
            dimensions(canvas, self.view, axis, [*lines.values(), *self._free_edges(axis)], chain)
            for name, at in lines.items():
                x, y = self.view.at(at, at)
                if axis == "x":
                    self._grid_line(name, (x, top - _BUBBLES), (x, bottom + 3))
                else:
                    self._grid_line(name, (left - _BUBBLES, y), (right + 3, y))

    def on_grid_line(self, spot: XY, way: Axis) -> bool:
        """Whether a line drawn this way through the spot would be lost in one of the grid's."""
        if way == "x":
            return any(abs(self.view.y(at) - spot[1]) < 2 for at in self._grid["y"].values())
        return any(abs(self.view.x(at) - spot[0]) < 2 for at in self._grid["x"].values())

    def _free_edges(self, axis: Axis) -> list[float]:
        """The ends of floors that reach past the grid, or every edge where there is no grid."""
        lines = self._grid[axis].values()
        edges: list[float] = []
        for each in self.level.placed:
            member, place = each.member, each.place
            if isinstance(member, Floor):
                edges += (Point(*corner).on(axis) for corner in each.outline)
            elif isinstance(member, Wall | Spanning) and member.run:
                edges += (end.on(axis) for end in member.run)
            elif isinstance(member, Column | Pad):
                edges.append(place.on(axis).middle)
        return [at for at in edges if not lines or not min(lines) <= at <= max(lines)]

    def _grid_line(self, name: str, bubble: XY, end: XY) -> None:
        canvas = self.canvas
        text = label(canvas.name(name, 15), headed=True)
        if max(text.widths) > 15:
            text = label(text.lines[0].partition("…")[2], headed=True)
        radius = max(_BUBBLE, text.size[0] / 2)
        x, y = bubble
        # A bubble that is too near its neighbour steps out of the row.
        for centre in (bubble, (x, y - 15) if x == end[0] else (x + 14, y)):
            room = centred(centre, (2 * radius, 2 * radius))
            if canvas.is_free(room) and canvas.place(text, [centre]):
                canvas.circle(centre, radius, HAIRLINE)
                canvas.reserve(room)
                canvas.guide(room.nearest(end), end, CENTRE_LINE)
                return
        canvas.guide((max(x, self.frame.left - _CHAIN), max(y, -_CHAIN)), end, CENTRE_LINE)

    def draw(self, members: Sequence[Placed], styles: Mapping[str, Style]) -> None:
        """Members in their styles. One that has no style, or is not of this pour, is faint."""
        canvas, height = self.canvas, -1
        columns = [each for each in members if isinstance(each.member, Column)]
        columns += [each for each in members if isinstance(each.member, Stair)]
        others = butted([each for each in members if each not in columns])
        for each in sorted(others + columns, key=_stacking):
            member, box = each.member, self.view.box(each.place)
            if _stacking(each) != height:
                height = _stacking(each)
                canvas.layer()
            style = styles.get(member.id, FAINT) if is_shown(member, self.only) else FAINT
            if isinstance(member, Column) and member.round:
                canvas.circle(box.centre, box.width / 2, style)
            else:
                canvas.shape(self.view.path(each.outline), style)
            if style.fill == FAILING:
                hatch(canvas, self.view.path(each.outline), FAILING_HATCH)
                self.hatched |= isinstance(member, Floor)
            if isinstance(member, Stair):
                self._draw_treads(member)
            self.reserve(each)
            if is_shown(member, self.only):
                canvas.link(box, self._href(member.id), member.id)

    def reserve(self, placed: Placed) -> None:
        """Labels may go on a floor, but not on its edge or on any other member."""
        outline = self.view.path(placed.outline)
        if isinstance(placed.member, Floor) or (placed.run and placed.run.is_skew):
            self.canvas.reserve_line([*outline, outline[0]])
        else:
            self.canvas.reserve(self.view.box(placed.place))

    def _draw_treads(self, stair: Stair) -> None:
        """With an arrow that points up it."""
        assert stair.run
        for at in (n * stair.going for n in range(1, stair.risers)):
            ends = (stair.run.point_at(at, side * stair.width / 2) for side in (-1, 1))
            self.canvas.line(self.view.path(ends), HAIRLINE)
        foot, head = self.view.path(stair.run)
        arrow(self.canvas, foot, head)

    def draw_openings(self) -> None:
        """Holes in floors, and a gap in each wall where a door or window lies below."""
        canvas = self.canvas
        canvas.layer()
        for member, *_ in self.level.placed:
            if isinstance(member, Floor):
                for hole in member.holes:
                    self._draw_hole(hole)
            elif isinstance(member, Wall) and member.run:
                below = self.level.elevation - member.base
                for opening in (each for each in member.openings if each.sill < below):
                    gap = member.run.band(opening.along, member.thickness / 2)
                    canvas.shape(self.view.path(gap), Style(WHITE))

    def _draw_hole(self, hole: Polygon) -> None:
        """A stair is seen through it."""
        canvas, outline = self.canvas, self.view.path(hole)
        stairs = (each for each in self.level.placed if isinstance(each.member, Stair))
        if any(overlap(hole, each.outline) for each in stairs):
            canvas.shape(outline, THIN)
        else:
            canvas.shape(outline, PAPER)
            cross(canvas, outline)
        canvas.reserve(self.view.box(extent(hole)))

    def draw_above(self) -> bool:
        """Dash in the walls and columns above that have none below. Says if there are any."""
        below = [
            e.place.grown(8) for e in self.level.placed if isinstance(e.member, VerticalMember)
        ]
        unseen = [
            each
            for each in butted(self.level.above)
            if not any(all(map(under.holds, each.place.corners)) for under in below)
        ]
        self.canvas.layer()
        for each in unseen:
            self.canvas.shape(self.view.path(each.outline), HIDDEN)
            self.reserve(each)
        return bool(unseen)

    def name(self, placed: Placed, detail: str = "", *, aside: bool = False) -> None:
        """A floor's name goes on it, a column's or pad's by it, and any other's along it.

        `aside` keeps a floor's name to a corner, which leaves its middle for other labels.
        """
        canvas, member, box = self.canvas, placed.member, self.view.box(placed.place)
        name = canvas.name(member.id)
        text = label(name, detail, headed=True, plate=self.hatched)
        if isinstance(member, Floor):
            corners = _corner_spots(box, text) if aside else []
            outline = self.view.path(placed.outline)
            spots = (spot for spot in (*corners, *spots_within(box)) if inside(spot, outline))
            found = canvas.place(text._replace(plate=True), spots)
        elif placed.run and placed.run.is_skew:
            found = canvas.tag(text, box.centre)
        elif isinstance(member, Column | Pad):
            found = canvas.place(text, _spots_round(box, text))
        else:
            text, found = text._replace(vertical=box.height > box.width), None
            for option in (text._replace(lines=(" · ".join(text.lines),)), text):
                found = found or canvas.place(option, self._spots_along(box, option))
        self.strays += not found
        found = found or canvas.callout(text._replace(plate=True, vertical=False), [box.centre])
        if found:
            canvas.link(found, self._href(member.id), member.id)
        else:
            self.unnamed = True
            canvas.note("Some names are left off for want of room.")

    def _spots_along(self, box: Bounds, text: Label) -> Iterator[XY]:
        """On either side of a long member and within its length, the outer side first."""
        (width, height), (x, y), middle = text.size, box.centre, self.frame.centre
        if max(width, height) > max(box.width, box.height) + 10:
            return
        outward = 1 if (x > middle[0] if text.vertical else y > middle[1]) else -1
        for part in _ALONG:
            for side in (outward, -outward):
                if text.vertical:
                    yield x + side * ((box.width + width) / 2 + 1), box.at(0, part)[1]
                else:
                    yield box.at(part, 0)[0], y + side * ((box.height + height) / 2 + 1)


def _corner_spots(box: Bounds, text: Label) -> list[XY]:
    width, height = text.size
    room = Bounds(
        box.left + width / 2, box.top + height / 2, box.right - width / 2, box.bottom - height / 2
    ).grown(-9)
    return room.corners if min(room.width, room.height) > 0 else []


def _spots_round(box: Bounds, text: Label) -> Iterator[XY]:
    (width, height), (x, y) = text.size, box.centre
    for across, down in (DOWN, UP_RIGHT, DOWN_RIGHT, UP_LEFT, DOWN_LEFT, UP, RIGHT, LEFT):
        yield x + across * ((box.width + width) / 2 + 1), y + down * ((box.height + height) / 2 + 1)


def _lines_within(lines: Mapping[str, float], reach: Interval) -> dict[str, float]:
    in_order = sorted(lines.items(), key=lambda line: (line[1], line[0]))
    return {name: at for name, at in in_order if reach.holds(at)}
