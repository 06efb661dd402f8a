"""The dimensions of a plan, and the coordinates that the foundations are set out from."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely

from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.cuts import Area, House
from rcspec.drawings.sheets.tables import TableBlock, notes
from rcspec.drawings.sheets.views import View
from rcspec.geometry.plan import AXES, Point
from rcspec.model.layout import COLUMN, STAIR, MemberSolid
from rcspec.model.members import Mat, Pad, StripFooting

_SHORTEST_EDGE = 10.0


def dimension_plan(view: View, areas: Sequence[Area], solids: Sequence[MemberSolid]) -> None:
    """Edges; then centre lines, with the grid; then overall. With no solids, the edges are left."""
    whole = shapely.union_all(areas).bounds
    rings = shapely.get_rings(shapely.get_parts(areas))
    edges = [
        ends
        for ring in rings
        for ends in pairwise(ring.coords)
        if math.dist(*ends) > _SHORTEST_EDGE
    ]
    for index, axis in enumerate(AXES):
        low, high = whole[index], whole[index + 2]
        grid = [at for at in view.grid[axis].values() if low - 1 <= at <= high + 1]
        # A floor that lies between grid lines is set out from those that the view shows.
        first_seen, last_seen = view.extent[index::2]
        grid = grid or [at for at in view.grid[axis].values() if first_seen <= at <= last_seen]
        # An edge along the axis is fixed by those that it meets.
        faces = [
            at[index] for a, b in edges for at in (a, b) if abs(a[1 - index] - b[1 - index]) > 0.5
        ]
        centres = [at.on(axis) for solid in solids for at in _centres(solid, axis)]
        if solids:
            # Centre lines have their own string, unless the edges' is little more than they.
            first, second = ({round(at) for at in (*each, *grid)} for each in (faces, centres))
            is_told = second <= first and len(first) <= len(second) + 2
            view.dimension(axis, [*faces, *grid], [] if is_told else [*centres, *grid], [low, high])
        else:
            view.dimension(axis, [low, *grid, high])


def _centres(solid: MemberSolid, axis: str) -> Sequence[Point]:
    """With the steps of a strip, and the foot and head of a flight."""
    if solid.run and solid.run.axis == axis and not solid.run.is_skew:
        steps = [part.run.start for part in solid.parts[1:] if part.run]
        return solid.run if solid.rank == STAIR else steps
    if solid.rank == COLUMN or isinstance(solid.member, Pad):
        return [solid.box.centre]
    return solid.run or []


def setting_out(house: House, footings: Sequence[MemberSolid]) -> Iterator[TableBlock]:
    def at(place: tuple[float, float]) -> str:
        return "({}, {})".format(*(words.length_text(each, house.system) for each in place))

    rows = []
    for solid in footings:
        name = f"{solid.id}, under {solid.above.id}" if solid.above else solid.id
        for part in solid.parts:
            if isinstance(solid.member, Pad):
                where = at(solid.box.centre)
            elif isinstance(solid.member, StripFooting) and part.run:
                where = " to ".join(map(at, part.run))
            elif isinstance(solid.member, Mat):
                where = " ".join(map(at, solid.footprint))
            else:
                continue
            rows.append((name, where, words.level_text(part.bounds.z.low, house.system)))
    yield TableBlock("Setting out", rows, ("Footing", "Centre, ends or corners: x, y", "Dig to"))
    xs, ys = (
        sorted((at, name) for name, at in grid.items())
        for grid in (house.building.grid_x, house.building.grid_y)
    )
    if xs and ys:
        (west, first), (east, last), (south, near), (north, far) = xs[0], xs[-1], ys[0], ys[-1]
        told = f"x runs to the right and y up. Grid {first}/{near} is at {at(Point(west, south))}."
        diagonal = words.length_text(math.hypot(east - west, north - south), house.system)
        square = f"Check for square: {first}/{near} to {last}/{far} is {diagonal}."
        yield notes(told, square if xs[1:] and ys[1:] else "")
    elif rows:
        yield notes("x runs to the right and y up.")
