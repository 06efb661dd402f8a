"""Two sections through the building, and their lines on the plans."""

from collections.abc import Iterator

import shapely

from rcspec.drawings.paper.space import Bounds
from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.cuts import Cut, House, cells_of, outlines, silhouette
from rcspec.drawings.sheets.symbols import ground
from rcspec.drawings.sheets.tables import notes
from rcspec.drawings.sheets.views import Callout, View
from rcspec.geometry.plan import AXES, Axis, Point, Rectangle, across, between, point
from rcspec.geometry.space import UP, LocalAxes
from rcspec.model.layout import BEAM, COLUMN, FLOOR, STAIR, WALL, MemberSolid
from rcspec.model.members import Wall

_SOIL = 30.0  # how much of the ground is drawn beside a wall


def _station(house: House, axis: Axis) -> float:
    """Through the most members, clear of the walls, beams and columns along it; then central."""
    solids, other = house.layout.all, across(axis)
    span = Rectangle.round(solid.box for solid in solids).on(other)
    along = [
        s for s in solids if s.rank == COLUMN or (s.run and s.run.axis == axis and s.rank != STAIR)
    ]

    walls = [s.member for s in solids if isinstance(s.member, Wall) and s.axis == other]
    jambs = [
        [w.run.point_at(end).on(other) for end in o.along]
        for w in walls
        for o in w.openings
        if w.run
    ]

    def merit(at: float) -> tuple[bool, float, float]:
        is_clear = not any(solid.box.on(other).holds(at, 8.0) for solid in along)
        openings = sum(between(*ends).holds(at, 6.0) for ends in jambs)
        members = sum(s.box.on(other).holds(at, -4.0) for s in solids)
        return is_clear, members - openings / 2, -abs(at - span.middle)

    step = 6.0 if house.system == "us" else 100 / 25.4
    tried = (round((span.low + span.length * n / 41) / step) * step for n in range(1, 41))
    return max(tried, key=merit)


def section_lines(view: View, house: House) -> None:
    view.cuts = {axis: (_station(house, axis), axis.upper()) for axis in AXES}


def building_sections(house: House) -> Iterator[View]:
    building = house.building
    for axis in AXES if house.placed else ():
        at = _station(house, axis)
        view = View(f"Section {axis.upper()}–{axis.upper()}", 48)
        axes = LocalAxes.in_plane(
            (*point(axis, 0.0, at + 0.01), 0.0), (*point(axis, 1.0, 0.0), 0.0), UP
        )
        cut = Cut(house, axes)
        cut.draw(view, "BARS")
        if not view.lines:
            continue
        behind = [s for s in house.layout.all if axes.to_local((*s.box.centre, 0.0))[2] < 0]
        beyond = [s for s in behind if s.rank == COLUMN]
        posts = {s.id for s in beyond if not s.is_concrete}
        beams = (s for s in behind if s.rank == BEAM and s.axis == axis)
        beyond += [s for s in beams if building.graph.supports[s.id] & posts]
        view.lines += outlines("MET", silhouette(axes, (c for s in beyond for c in cells_of(s))))
        extent = Bounds(*cut.concrete.bounds) if cut.concrete.area else view.extent
        view.grid["x"] = dict(building.grid_x if axis == "x" else building.grid_y)
        levels = [z for z in building.levels.values() if extent.top <= z <= extent.bottom + 0.1]
        floors = [s for s in house.layout.all if s.id in cut.areas and s.rank == FLOOR]
        levels += (solid.height.high for solid in floors if solid.is_level)
        view.levels = {round(z, 2): house.level(z) for z in (*levels, extent.top)}
        view.dimension("y", [extent.top, *levels, extent.bottom], [extent.top, extent.bottom])
        view.dimension(
            "x", (x for x in view.grid["x"].values() if extent.left - 1 <= x <= extent.right + 1)
        )
        for name, area in cut.areas.items():
            solid = house.layout.solids.get(name)
            upright = bool(solid and solid.rank in (WALL, COLUMN))
            for part in shapely.get_parts(area)[: 1 if solid else None]:
                label = _name(name, part, (extent.left + extent.right) / 2, upright)
                if (
                    name in house.others
                    and solid
                    and solid.rank == FLOOR
                    and part.bounds[3] < extent.bottom
                ):
                    # Above it, as a girder may be seen below.
                    label = label._replace(
                        places=[(x, part.bounds[3] + 6) for x, _ in label.places]
                    )
                view.labels.append(label)
            if solid:
                _retained(view, solid, axis, at)
        where = f"Cut at {across(axis)} = {words.length_text(at, house.system)}"
        view.key.append(notes(f"{where}, looking toward {'+y' if axis == 'x' else '−x'}."))
        yield view


def _name(name: str, area: shapely.Polygon, middle: float, upright: bool) -> Callout:
    """Beside its concrete, so as not to hide its bars."""
    west, south, east, north = area.bounds
    if upright:
        x = east + 6 if west < middle else west - 6
        return Callout(
            [(x, south + (north - south) * part) for part in (0.5, 0.3, 0.7)], name, True
        )
    places = []
    for x in (west + (east - west) * part for part in (0.38, 0.62, 0.2)):
        if not (
            line := area.intersection(shapely.LineString([(x, south - 1), (x, north + 1)]))
        ).is_empty:
            places.append((x, line.bounds[1] - 6))
    return Callout(places or [(west, south)], name)


def _retained(view: View, solid: MemberSolid, axis: Axis, at: float) -> None:
    if (
        isinstance(wall := solid.member, Wall)
        and wall.retains
        and wall.run
        and wall.run.axis != axis
    ):
        place = Point(*point(axis, solid.box.on(axis).middle, at))
        level = wall.base + wall.soil_at(min(max(wall.run.locate(place)[0], 0.0), wall.length))
        way = 1 if wall.toward_soil.on(axis) > 0 else -1
        face = place.on(axis) + way * wall.thickness / 2
        view.lines += ground([(face, level), (face + way * _SOIL, level)])
