"""A detail of each kind of junction that the house has, and a section of each footing."""

import math
from collections.abc import Iterator

import shapely

from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.cuts import Area, Cut, House
from rcspec.drawings.sheets.junctions import Junction, junctions, plane_of
from rcspec.drawings.sheets.sheet import Line
from rcspec.drawings.sheets.symbols import anchor_bolts, bolt_shank
from rcspec.drawings.sheets.tables import notes
from rcspec.drawings.sheets.views import Callout, View
from rcspec.drawings.sheets.walls import curtains
from rcspec.geometry.plan import AXES, Point
from rcspec.geometry.space import UP, LocalAxes, dot
from rcspec.model.layout import BEAM, COLUMN, FOOTING, STAIR, WALL, MemberSolid
from rcspec.model.members import Wall
from rcspec.report.wording import kind_name

_FINEST, _ORIGIN = 16, shapely.Point(0, 0)
_REACH, _PAST_LAP, _WIDEST = 20.0, 38.0, 72.0  # from the joint


def details(house: House) -> Iterator[View]:
    seen, drawn = set[object](), list[tuple[LocalAxes, View]]()
    for junction in junctions(house):
        kind = junction.kind(house)
        if kind in seen or not (axes := plane_of(house, junction)):
            continue
        same = next((view for other, view in drawn if _is_same_cut(axes, other)), None)
        if same and junction.lower.rank != FOOTING:
            seen.add(kind)
            same.key.append(notes(f"It also shows: {junction.title.lower()}."))
        elif view := _detail(house, junction, axes):
            seen.add(kind)
            drawn.append((axes, view))
    yield from (view for _, view in drawn)
    if stepped := next((s for s in house.layout.footings.values() if s.parts[1:]), None):
        yield _step(house, stepped)


def _is_same_cut(first: LocalAxes, second: LocalAxes) -> bool:
    return abs(dot(first.z, second.z)) > 0.99 and math.dist(first.origin, second.origin) < 8


def _step(house: House, strip: MemberSolid) -> View:
    before, after = strip.parts[:2]
    assert after.run and strip.above
    low, high = sorted((before.bounds.z, after.bounds.z))
    origin = *after.run.point_at(0.0, 0.02), low.high
    axes = LocalAxes.in_plane(origin, (*after.run.direction, 0.0), UP)
    view = View("Step in a strip footing", 24)
    cut = Cut(house, axes, shapely.box(-46, -low.length - 1, 46, high.high - low.high + 8))
    cut.draw(view, only=lambda placed: placed.member == strip.id)
    cut.call_out(view)
    view.dimension("y", (z - low.high for z in (*low, *high)))
    view.dimension("x", [0.0, high.length * (1 if after.bounds.z == high else -1)])
    view.key.append(notes(f"{house.heading(strip.id)}. Drawn under {strip.above.id}."))
    return view


def _reach(junction: Junction, axes: LocalAxes) -> tuple[float, float, float, float]:
    upper, lower = junction.pair
    if junction.in_plan:
        return -_PAST_LAP, -_PAST_LAP, _PAST_LAP, _PAST_LAP
    if upper.rank == STAIR:
        return -_PAST_LAP, -_REACH - 8, _PAST_LAP, _REACH
    if upper.rank not in (WALL, COLUMN):
        depths = [solid.height.length for solid in junction.pair if solid.rank == BEAM]
        return (
            -_REACH,
            -max([_REACH, *(min(depth, _WIDEST) + 2 for depth in depths)]),
            _REACH,
            _REACH,
        )
    top = _PAST_LAP if upper.is_concrete else _REACH / 2
    if lower.rank != FOOTING:
        return -_REACH, -_REACH, _REACH, top
    sides = [axes.to_local((*corner, 0.0))[0] for corner in lower.footprint]
    west, east = max(min(sides) - 4, -_WIDEST), min(max(sides) + 4, _WIDEST)
    return west, -lower.height.length - 1, east, top


def _detail(house: House, junction: Junction, axes: LocalAxes) -> View | None:
    view, reach = View(junction.title, _FINEST), _reach(junction, axes)
    names = [solid.id for solid in junction.pair]
    walls = [solid.id for solid in house.layout.solids.values() if solid.rank == WALL]
    cut = Cut(house, axes, shapely.box(*reach), walls if junction.in_plan else None)
    if not cut.areas.keys() >= set(names):
        return None
    # The bars of a third member that runs along the cut would hide the junction's own.
    runs = ((s.id, s.run) for s in house.layout.solids.values() if s.id not in names)
    along = {name for name, run in runs if run and abs(dot(axes.x, (*run.direction, 0.0))) > 0.5}
    cut.draw(view, only=lambda placed: junction.in_plan or placed.member not in along)
    if cut.joints:
        joint = min(cut.joints, key=lambda line: shapely.LineString(line.points).distance(_ORIGIN))
        at = shapely.LineString(joint.points).interpolate(0.8, normalized=True).coords[0]
        view.labels.append(Callout([at], "Construction joint", stands="right"))
    told = []
    for name, area in cut.areas.items():
        result = house.results.members[name]
        if name in house.others and (seen := area - cut.concrete).area > 1:
            at = seen.representative_point().coords[0]
            view.labels.append(Callout([at], f"{name}: {kind_name(result)}", stands="right"))
        if name in names:
            told.append(f"{house.heading(name)}.")
        if name in names and result.built.material == "steel":
            told += (f"{each.what.in_units(house.system)}." for each in result.calc.hardware)
            if bearing := getattr(result.built, "bearing", None):
                told.append(f"It bears {words.size_text(bearing, house.system)} on each support.")
        if name in names and isinstance(wall := result.built, Wall):
            told[-1] += f" {curtains(wall)}"
            if not junction.in_plan:
                _soil_side(view, wall, axes, area)
                _bolt(view, house, wall, axes, area)
    cut.call_out(view)
    _dimension(view, junction, cut, reach)
    view.key.append(notes(*told))
    return view


def _dimension(view: View, junction: Junction, cut: Cut, reach: tuple[float, ...]) -> None:
    """Between the faces that the window shows. The end of a beam or floor is no face."""
    if junction.in_plan and any(solid.run and solid.run.is_skew for solid in junction.pair):
        return
    for index, axis in enumerate(AXES):
        low, high = (-_REACH, _REACH) if junction.in_plan else reach[index::2]
        faces = list[float]()
        for solid in junction.pair:
            ends = cut.areas[solid.id].bounds[index::2]
            if axis == "y" and solid.rank == BEAM and solid.is_level:
                ends = tuple(z - cut.axes.origin[2] for z in solid.height)
            if axis == "x" and solid.rank == COLUMN and solid.shape.round:
                ends = (sum(ends) - solid.width) / 2, (sum(ends) + solid.width) / 2
            is_open = solid is junction.upper and solid.rank not in (WALL, COLUMN) and axis == "x"
            is_sloping = solid.rank == STAIR or (not solid.is_level and solid.rank != WALL)
            if not (is_open or is_sloping) and (solid.is_concrete or axis == "x"):
                faces += (at for at in ends if low + 0.1 < at < high - 0.1)
        view.dimension(axis, faces)


def _soil_side(view: View, wall: Wall, axes: LocalAxes, area: Area) -> None:
    if wall.retains and abs(way := dot(axes.x, (*wall.toward_soil, 0.0))) > 0.5:
        west, south, east, north = area.bounds
        x = east + 1 if way > 0 else west - 1
        view.lines.append(Line("GROUND", [(x, south), (x, north)]))
        places = [(x + 2 * way, south + (north - south) * part) for part in (0.5, 0.3, 0.8)]
        view.labels.append(Callout(places, "soil side", vertical=True))


def _bolt(view: View, house: House, wall: Wall, axes: LocalAxes, area: Area) -> None:
    """The anchor bolt that is nearest the cut."""
    assert wall.run
    along, level = wall.run.locate(Point(*axes.origin[:2]))[0], axes.origin[2]
    bolts = [bolt for bolt in anchor_bolts(house, wall) if abs(bolt.level - level) < _REACH * 0.8]
    if not bolts or abs(dot(axes.x, (*wall.run.direction, 0.0))) > 0.5:
        return
    west, _, east, north = area.bounds
    bolt, middle = min(bolts, key=lambda each: abs(each.along - along)), (west + east) / 2
    at = middle, north + 1.5
    if bolt.ledger:
        deck = house.layout.solids[bolt.ledger]
        way = 1 if axes.to_local((*deck.box.centre, 0.0))[0] > middle else -1
        at = middle + way * (wall.thickness / 2 + 2.5), bolt.level - level
        view.lines.append(Line("BOLTS", [(middle - way * (wall.thickness / 2 - 1.5), at[1]), at]))
    else:
        view.lines.append(bolt_shank(middle, north))
    view.labels.append(Callout([at], f"Anchor bolts: {wall.anchors}", stands="right"))
