"""What is written on a plan: names, steps, treads, and the arrows of spans and falls."""

import math
from itertools import pairwise

import shapely

from rcspec.drawings.paper.space import XY
from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.cuts import Area, House
from rcspec.drawings.sheets.sheet import Line
from rcspec.drawings.sheets.symbols import arrow
from rcspec.drawings.sheets.views import Callout, View
from rcspec.geometry.plan import Centreline, Point
from rcspec.model.layout import BEAM, COLUMN, FOOTING, STAIR, WALL, MemberSolid
from rcspec.model.members import Floor, Stair

_CLEAR = 7.0  # of a name from its member's edge


def name_member(view: View, house: House, solid: MemberSolid, area: Area, width: float) -> None:
    """Beside a column, or a wall or strip of that width, and on anything else."""
    (west, east), (south, north), run = *solid.box, solid.run
    if run and solid.rank != STAIR:
        parts: tuple[float, ...]
        parts = (0.22, 0.78, 0.12) if solid.rank == FOOTING else (0.58, 0.42, 0.68, 0.3, 0.85)
        off = width / 2 + _CLEAR
        if solid.rank == BEAM:
            parts, off = (0.3, 0.7, 0.2, 0.8), off if solid.width < 9 else 0.0
        places = [at for part in parts for at in _beside(house, run, run.length * part, off)]
    elif solid.rank == COLUMN:
        across = 2 + 1.6 * len(solid.id)
        places = [(x, y) for y in (north + 5, south - 5) for x in (east + across, west - across)]
    elif solid.rank == FOOTING:
        places = [((west + east) / 2, y) for y in (south - _CLEAR, north + _CLEAR, south + _CLEAR)]
    else:
        places = _inside(area)
    upright = bool(run and run.axis == "y")
    view.labels.append(Callout(places, solid.id, upright, bold=solid.rank not in (COLUMN, WALL)))


def mark_origin(view: View, house: House) -> None:
    """With no grid, one point that the coordinates can be measured from."""
    first = next((s for s in house.layout.all if s.rank in (COLUMN, WALL)), house.layout.all[0])
    x, y = at = first.run.start if first.run else first.box.centre
    view.lines += (Line("CONCRETE", [(x - a, y - b), (x + a, y + b)]) for a, b in ((6, 0), (0, 6)))
    told = ", ".join(words.length_text(each, house.system) for each in at)
    view.labels.append(Callout([(x + 24, y + 6), (x - 24, y + 6)], f"({told})"))


def mark_steps(view: View, house: House, strip: MemberSolid) -> None:
    for before, part in pairwise(strip.parts):
        assert part.run
        half = part.depth.length / 2
        view.lines.append(Line("CONCRETE", [part.run.point_at(0.0, by) for by in (half, -half)]))
        tops = (words.level_text(each.bounds.z.high, house.system) for each in (before, part))
        places = _beside(house, part.run, 0.0, half + (44 if part.run.axis == "y" else _CLEAR))
        view.labels.append(Callout(places, "step {} to {}".format(*tops)))


def mark_treads(view: View, stair: Stair) -> None:
    run = stair.run
    assert run
    for along in (n * stair.going for n in range(1, stair.risers)):
        tread = [run.point_at(along, way * stair.width / 2) for way in (1, -1)]
        view.lines.append(Line("DIMENSIONS", tread))
    view.lines += arrow(run.point_at(4.0), run.point_at(run.length - 4))
    view.labels.append(Callout([run.point_at(10.0)], "up"))


def mark_arrows(view: View, house: House, floor: Floor) -> None:
    for facet in floor.facets:
        area = shapely.Polygon(facet.outline, facet.holes)
        _, (x, y), fall, *_ = _inside(area)
        reach = min(24.0, math.sqrt(area.area) / 5)
        if floor.direction:
            dx, dy = floor.axes.to_plan((reach, 0.0) if floor.direction == "x" else (0.0, reach))
            view.lines += arrow((x - dx, y - dy), (x + dx, y + dy), both=True)
        if floor.facets[1:]:
            view.lines.append(Line("DIMENSIONS", facet.outline, []))
        x, y = fall
        dx, dy = (
            floor.level_at(Point(x, y)) - floor.level_at(at)
            for at in (Point(x + 1, y), Point(x, y + 1))
        )
        if (rise := math.hypot(dx, dy)) > 1e-3:
            view.lines += arrow(fall, (x + dx / rise * reach, y + dy / rise * reach))
            view.labels.append(Callout([fall], f"falls {words.slope_text(rise, house.system)}"))


def _beside(house: House, run: Centreline, along: float, off: float) -> list[XY]:
    """Toward the middle of the house, then away from it."""
    way = math.copysign(off, run.locate(house.middle)[1])
    return [run.point_at(along, way), run.point_at(along, -way)]


def _inside(area: Area) -> list[XY]:
    """Three places or more, off the middle, where a beam or a grid line often lies."""
    west, south, east, north = area.bounds
    shares = ((0.36, 0.72), (0.64, 0.36), (0.3, 0.2), (0.7, 0.7), (0.2, 0.8), (0.8, 0.2))
    spots = [(west + (east - west) * x, south + (north - south) * y) for x, y in shares]
    inside = [at for at in spots if area.contains(shapely.Point(at).buffer(24, 2))]
    return inside + [area.representative_point().coords[0]] * 3
