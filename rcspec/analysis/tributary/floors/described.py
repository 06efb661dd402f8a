"""A floor's panels and openings, as its design needs them."""

import math
from collections.abc import Iterator, Mapping
from itertools import product

from rcspec.analysis.tributary.floors.bands import StripBand
from rcspec.analysis.tributary.floors.edges import held_corner, tip_share
from rcspec.analysis.tributary.floors.effective import (
    Sharing,
    bears,
    movable_on_strip,
    places_to_try,
    strip_loads,
)
from rcspec.analysis.tributary.floors.grid import Cell, cell_at
from rcspec.analysis.tributary.floors.panels import Field, Panelling
from rcspec.analysis.tributary.floors.sorting import Sorted
from rcspec.analysis.tributary.floors.strips import LARGE_OPENING, Strips
from rcspec.analysis.tributary.runs import cut_to
from rcspec.forces.member_loads import ContinuousBeam, Edge, Hole, Panel, Strip, Support
from rcspec.geometry.plan import AXES, TOLERANCE, Axis, Interval, Rectangle, across, oriented
from rcspec.loads.actions import Load, Patch
from rcspec.loads.cases import LIVE, NOTHING, added
from rcspec.model.loads import MovableLoad


def panel_of(
    panelling: Panelling, index: int, loads: Sorted, movable: tuple[MovableLoad, ...]
) -> Panel:
    field = panelling.fields[index]
    west, east, south, north = (
        _edge(panelling, field.place, w, h) for w in AXES for h in (False, True)
    )
    others = [patch for patch in (*loads.local[index], *loads.moved[index]) if bears(patch)]
    covering = [patch for patch in others if all(map(patch.place.holds, field.place.corners))]
    others = [patch for patch in others if patch not in covering]
    pressure = added([loads.pressure.times(field.share), *(patch.first for patch in covering)])
    local: tuple[ContinuousBeam, ...] = ()
    if field.way in ("both", "corner") and (others or movable):
        local = tuple(dict.fromkeys(_local_lines(panelling, field, others, movable)))
    tip_force = NOTHING
    if field.way == "corner":
        corners = held_corner(panelling.grid, field.place)
        wheels = LIVE.maximum.of(sum(entry.force * entry.count for entry in movable))
        tip_force = added([wheels, *(part for p in others for part in tip_share(p, *corners))])
    edges = (west, east, south, north)
    return Panel(field.place, field.way, edges, field.cantilever, pressure, local, tip_force)


def _edge(panelling: Panelling, box: Rectangle, way: Axis, high: bool) -> Edge:
    grid = panelling.grid
    under = [solid for solid in grid.side(box, way, high) if solid]
    along = grid.spanned(way, box.on(way))
    beyond = along.stop if high else along.start - 1
    rows = grid.spanned(across(way), box.on(across(way)))
    restraints = {r for row in rows for r in _restraint(panelling, way, cell_at(way, beyond, row))}
    return Edge(
        tuple(dict.fromkeys(solid.id for solid in under)),
        min((solid.width for solid in under), default=0.0),
        tuple(sorted(restraints)),
    )


def _restraint(panelling: Panelling, way: Axis, beyond: Cell) -> set[bool]:
    """A span holds an edge against turning; a cantilever, or one with a large opening, may not."""
    if not panelling.grid.holds(beyond) or beyond in panelling.void:
        return {False}
    reach = panelling.reach(way, beyond)
    box = panelling.bounds[panelling.fields[panelling.at[beyond][0]].region]
    holes = filter(None, (hole.overlap(box) for hole in panelling.floor.openings))
    opened = sum(hole.on(across(way)).length for hole in holes)
    if reach is None or reach.overhang or opened > LARGE_OPENING * box.on(across(way)).length:
        return {False, True}
    return {True}


def _local_lines(
    panelling: Panelling, field: Field, patches: list[Patch], movable: tuple[MovableLoad, ...]
) -> Iterator[ContinuousBeam]:
    thickness = panelling.solid.height.length
    short = min(side.length for side in field.place)
    pierced = any(hole.overlap(field.place) for hole in panelling.floor.openings)
    free_edge = pierced or field.way == "corner"
    for way in AXES:
        along, beside = field.place.on(way), field.place.on(across(way))
        if along.length > short + TOLERANCE:
            continue
        widths = (_edge(panelling, field.place, way, high).width for high in (False, True))
        supports = tuple(
            Support(at, width=w) for at, w in zip((0.0, along.length), widths, strict=True)
        )
        wheels = movable_on_strip(
            movable, Interval(0.0, along.length), thickness, math.inf, free_edge=free_edge
        )
        line = ContinuousBeam(along.length, supports, (), wheels)
        for place in places_to_try(patches, way, beside, along.length):
            loads = _spread(
                Sharing(way, along.low, line, thickness), patches, place, beside, free_edge
            )
            if loads or wheels:
                yield line._replace(loads=loads)
                yield line._replace(loads=loads, fixed=(True, True))


def _spread(
    sharing: Sharing, patches: list[Patch], place: float, beside: Interval, free_edge: bool
) -> tuple[Load, ...]:
    """Beside a supported edge a point load spreads freely, since that edge takes its part."""
    beyond = beside if free_edge else Interval(-math.inf, math.inf)
    narrow = [patch for patch in patches if not patch.place.on(across(sharing.way)).length]
    wide = [patch for patch in patches if patch not in narrow]
    return (
        *strip_loads(sharing, narrow, place, beyond),
        *strip_loads(sharing, wide, place, beside),
    )


def holes_of(
    panelling: Panelling, strips: Strips, bands: Mapping[tuple[Axis, Cell], StripBand]
) -> Iterator[Hole]:
    for opening in panelling.floor.openings:
        for index, field in enumerate(panelling.fields):
            part = opening.overlap(field.place)
            if part is None or field.way == "void":
                continue
            cut = None
            if field.way == "x" or field.way == "y":
                way, beside = field.way, across(field.way)
                inner = part.grown(-2 * TOLERANCE)
                columns, rows = (panelling.grid.touched(axis, inner.on(axis)) for axis in AXES)
                whole = opening.overlap(panelling.bounds[field.region]) or part
                part = oriented(way, part.on(way), whole.on(beside))
                met = (bands[way, cell] for cell in product(columns, rows) if (way, cell) in bands)
                each = (strips.at(band, part.on(beside).middle) for band in met)
                cut = max((_interrupted(strip, part.on(way)) for strip in each), key=_severity)
            yield Hole(part, index, cut)


def _severity(strip: Strip) -> tuple[float, float]:
    """An opening may cut strips that differ. That with the longest span stands for them all."""
    longest = max(along.length * (1 + overhang) for along, overhang in strip.line.segments)
    return round(longest, 3), round(sum(load.force.total for load in strip.line.loads), 3)


def _interrupted(strip: Strip, opening: Interval) -> Strip:
    gap = Interval(opening.low - strip.start, opening.high - strip.start)
    sides = (Interval(0.0, gap.low), Interval(gap.high, strip.line.length))
    loads = [load for load in strip.line.loads if load.shape != "line"]
    lines = [load for load in strip.line.loads if load.shape == "line"]
    loads += filter(None, (cut_to(load, side) for load in lines for side in sides))
    own = tuple(along for along in strip.own if along.overlap(gap))
    return strip._replace(line=strip.line._replace(loads=tuple(loads)), own=own)
