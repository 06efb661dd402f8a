"""The loads of earth and groundwater on every surface that they touch, and footings' weight."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely
from shapely import Geometry

from rcspec.analysis.elastic.building.book import LoadBook
from rcspec.analysis.elastic.building.floor_loads import loaded_area
from rcspec.analysis.elastic.building.foundations import PlacedFooting, is_propped
from rcspec.analysis.elastic.building.framing import Framing
from rcspec.analysis.elastic.building.line_loads import load_at
from rcspec.analysis.elastic.building.shapes import (
    TOLERANCE,
    ColumnShape,
    FloorShape,
    GivenLine,
    GivenPoint,
    Shapes,
    WallShape,
    shadows,
    without,
)
from rcspec.analysis.elastic.structure import Exposure, FramePart, SurfaceLoad
from rcspec.findings.elastic import BACKFILL, SOIL_PRESSURE, SURCHARGE, WATER
from rcspec.loads.cases import DEAD, EARTH
from rcspec.mechanics.fem.arrays import Array
from rcspec.mechanics.fem.mesh import polygons_of

_FAR = 1e5


def _below(wall: WallShape, levels: tuple[float, float]) -> Geometry:
    """The half of the wall's plane under a line."""
    return shapely.Polygon(
        [(0, -_FAR), (wall.length, -_FAR), (wall.length, levels[1]), (0, levels[0])]
    )


def _press(
    book: LoadBook, wall: WallShape, name: str, side: float, region: Geometry, pressure: Array
) -> None:
    """From the left if `side` is 1. Pressure on a window goes to the wall around it."""
    for part in polygons_of(region):
        a, b, c = pressure.tolist()
        book.loads.append(
            SurfaceLoad(wall.id, book.case(EARTH, name=name), part, side * wall.axes[2], (a, b, c))
        )


def press_on_wall(book: LoadBook, framing: Framing, wall: WallShape) -> None:
    """`earth` is that of drained soil, and `water` is all that groundwater adds to it."""
    site, fill = framing.site, wall.backfill
    wet = site.water_table > wall.heights[0]
    under_water = wall.outline.intersection(_below(wall, (site.water_table,) * 2)) if wet else None
    head = np.array([site.water_table if wet else 0.0, 0.0, -1.0])
    if fill is None:
        for side, region in _wet_faces(framing, wall, under_water) if under_water else ():
            _press(book, wall, WATER, side, region, site.water_weight * head)
        return
    coefficient = fill.at_rest if is_propped(framing, wall) else fill.active
    depth = np.array([fill.surface[0], (fill.surface[1] - fill.surface[0]) / wall.length, -1.0])
    buried = wall.outline.intersection(_below(wall, fill.surface))
    pressure = coefficient * (site.soil_weight * depth + [fill.surcharge, 0, 0])
    _press(book, wall, SOIL_PRESSURE, fill.side, buried, pressure)
    if under_water:
        _press(book, wall, WATER, fill.side, under_water, site.water_weight * head)
        # Soil under water weighs less: over the head, or over its own depth if that is less.
        relief, both = -min(coefficient, 1.0) * site.water_weight, buried.intersection(under_water)
        ends = np.array([0.0, wall.length])
        flooded = site.water_table - np.array(fill.surface)
        crossing = float(np.interp(0.0, np.sort(flooded), ends[np.argsort(flooded)]))
        for low, high in ((0.0, crossing), (crossing, wall.length)):
            is_flooded = np.interp((low + high) / 2, ends, flooded) > 0
            region = (
                shapely.clip_by_rect(both, low, -_FAR, high, _FAR)
                if high > low
                else shapely.Polygon()
            )
            _press(book, wall, WATER, fill.side, region, relief * (depth if is_flooded else head))


def _dry_area(framing: Framing, wall: WallShape) -> Geometry:
    floors = (
        f
        for f in framing.near(wall, FloorShape)
        if f.concrete and not f.flight and f.heights[1] < framing.site.water_table
    )
    parts = polygons_of(np.array([floor.inside or floor.outline for floor in floors], dtype=object))
    return shapely.union_all(shapely.polygons(shapely.get_exterior_ring(parts)))


def _wet_faces(
    framing: Framing, wall: WallShape, region: Geometry
) -> Iterator[tuple[float, Geometry]]:
    """Water pushes on a wall that retains no soil wherever a floor keeps its other side dry."""
    dry, whole = _dry_area(framing, wall), (0.0, wall.length)
    beside = {
        side: shadows(
            dry.intersection(wall.band(whole, (side * wall.width, side * (wall.width + 1)))),
            wall.start,
            wall.way,
        )
        for side in (1.0, -1.0)
    }
    for side in (1.0, -1.0):
        for low, high in without(beside[-side], beside[side]):
            yield side, shapely.clip_by_rect(region, low, -_FAR, high, _FAR)


def exposure(book: LoadBook, wall: WallShape, highest_footing: float) -> Iterator[Exposure]:
    if wall.backfill and highest_footing > wall.heights[0] + 1:
        buried = wall.outline.intersection(_below(wall, wall.backfill.surface))
        if buried.area > 1:
            case = book.case(EARTH, name=SURCHARGE)
            yield Exposure(
                wall.id, case, shapely.union_all(polygons_of(buried)), -wall.backfill.side
            )


def _backfill_depths(wall: WallShape, along: Array, base: float) -> Array:
    assert wall.backfill
    return np.maximum(np.interp(along, [0, wall.length], wall.backfill.surface) - base, 0.0)


def load_footing(book: LoadBook, site: Shapes, placed: PlacedFooting) -> None:
    """Its weight, the soil on it, and the water under it less the water on it."""
    part, footing, under, fixed = placed
    top = part.origin[2]
    head = max(site.water_table - top, 0.0)
    dead = footing.weight + footing.soil_above * site.soil_weight
    uplift = max(site.water_table - top + footing.thickness, 0.0) * site.water_weight
    on_top = max(head - footing.soil_above, 0.0) * site.water_weight
    if not isinstance(under, WallShape):
        # A pad's loads are at its column, and a combined pad's at its middle.
        at, sizes = part.origin, {DEAD.name: dead}
        if uplift:
            sizes[book.case(EARTH, name=WATER)] = on_top - uplift
        for case, pressure in sizes.items() if isinstance(under, ColumnShape) else ():
            if isinstance(part, FramePart):
                ends = part.origin + np.outer([0.0, part.length], part.axes[0])
                book.line(part.name, case, ends, [pressure * part.width] * 2)
                at = ends.mean(axis=0)
            else:
                book.points(part.name, case, at[None], pressure * footing.size[0] * footing.size[1])
        if isinstance(under, ColumnShape) and not footing.combined:
            at = np.append(under.at, top)
        load_at(book, part.name, footing, at)
        return
    assert isinstance(part, FramePart)
    ends = part.origin + np.outer([0.0, part.length], part.axes[0])
    along = under.along(ends[:, :2])
    book.line(part.name, DEAD.name, ends, [dead * part.width] * 2)
    water = np.full(2, on_top * max(part.width - under.width, 0.0) - uplift * part.width)
    for load in footing.loads:
        if isinstance(load, GivenLine):
            at_ends = np.interp(along, [0, under.length], load.sizes)
            book.line(part.name, book.case(load.kind, part.name), ends, at_ends)
        elif isinstance(load, GivenPoint):
            moment = np.multiply(load.moment, part.length / under.length / 16)
            points = part.origin + np.outer((np.arange(16) + 0.5) / 16 * part.length, part.axes[0])
            book.points(part.name, book.case(load.kind, part.name), points, 0.0, moment.tolist())
    if fill := under.backfill:
        projection = max((part.width - under.width) / 2 + fill.side * footing.offset[1], 0.0)
        depths = np.maximum(_backfill_depths(under, along, top), footing.soil_above)
        # A strip under a pinned wall takes it evenly: the wall's foot stops it overturning.
        line = ends + fixed * fill.side * (part.width - projection) / 2 * part.axes[1]
        more = np.interp(along, [0, under.length], fill.surface) - top - footing.soil_above
        cuts = [0.0, 1.0] if more.prod() >= 0 else [0.0, more[0] / (more[0] - more[1]), 1.0]
        for pair in pairwise(cuts):
            weights = np.interp(pair, [0, 1], more).clip(0) * site.soil_weight + fill.surcharge
            piece = line[0] + np.outer(pair, line[1] - line[0])
            book.line(part.name, book.case(DEAD, name=BACKFILL), piece, weights * projection)
        water += (np.maximum(head - depths, 0.0) * site.water_weight - on_top) * projection
    if uplift:
        book.line(part.name, book.case(EARTH, name=WATER), ends, water)


def load_mat_edges(book: LoadBook, framing: Framing, mat: FloorShape) -> None:
    """Backfill weighs on the projection outside each wall that retains it."""
    site = framing.site
    beyond = mat.outline.difference(mat.inside) if mat.inside else shapely.Polygon()
    for wall in framing.near(mat, WallShape):
        base, fill = float(mat.level_at(wall.start)), wall.backfill
        if fill is None or abs(wall.heights[0] - base) > TOLERANCE:
            continue
        outside = wall.band((0.0, wall.length), (fill.side * wall.width / 2, fill.side * _FAR))
        depth = float(_backfill_depths(wall, np.array([0, wall.length]), base).mean())
        for projection in polygons_of(beyond.intersection(outside)):
            if projection.distance(wall.footprint) <= TOLERANCE:
                region, case = mat.in_plane(projection), book.case(DEAD, name=BACKFILL)
                book.area(mat.id, case, region, depth * site.soil_weight + fill.surcharge)
                if site.water_table > base + depth:
                    book.area(
                        mat.id,
                        book.case(EARTH, name=WATER),
                        region,
                        (site.water_table - base - depth) * site.water_weight,
                    )


def lift_floor(book: LoadBook, framing: Framing, floor: FloorShape) -> None:
    """Groundwater lifts whatever part of a slab or mat has no floor or wall under it."""
    site = framing.site
    if not floor.concrete or floor.flight or site.water_table <= floor.heights[0]:
        return
    lower = [
        f.outline
        for f in framing.of_kind(FloorShape)
        if f.concrete and f.heights[1] < floor.heights[0]
    ]
    walls = [
        line.footprint for line, _ in framing.under_floors[floor] if isinstance(line, WallShape)
    ]
    wet = floor.in_plane(
        loaded_area(framing, floor).difference(shapely.union_all([*lower, *walls]))
    )
    head = site.water_table - (floor.origin[2] - floor.thickness * floor.axes[2, 2])
    a, b, c = site.water_weight * np.array([head, -floor.axes[0, 2], -floor.axes[1, 2]])
    if rise := np.hypot(b, c):
        up, level = -np.array([b, c]) / rise, np.array([c, -b]) / rise
        shore = up * a / rise
        wet = wet.intersection(
            shapely.Polygon([shore + _FAR * level, shore - _FAR * level, shore - _FAR * up])
        )
    for region in polygons_of(wet):
        book.loads.append(
            SurfaceLoad(floor.id, book.case(EARTH, name=WATER), region, floor.axes[2], (a, b, c))
        )
