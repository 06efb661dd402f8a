"""The slab that lies over a beam: what it takes from the beam's weight, and lends as a flange."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcspec.analysis.tributary.floors.panels import Panelling
from rcspec.forces.member_loads import SlabBeside
from rcspec.geometry.outlines import chords
from rcspec.geometry.plan import TOLERANCE, Axis, Centreline, Interval, across, between, without
from rcspec.model.graph.floors import Outline
from rcspec.model.layout import BEAM, Layout, MemberSolid
from rcspec.model.members import Floor, Slab, Spanning

_PROBES, _FAR = 6, 1e5


class FloorOver(NamedTuple):
    along: Interval
    sunk: float  # how much of the beam's depth lies within the floor
    slab: Slab | None  # None under a deck
    reach: tuple[float, float]


def _cover(
    floor: MemberSolid, beam: MemberSolid, line: Centreline, left: float, right: float
) -> FloorOver:
    """Over a part of the beam's centre line, with the slab's reach on each side of that."""
    middle, run = line.point_at(line.length / 2), beam.run
    assert run is not None
    shared = beam.at(middle).height.overlap(floor.at(middle).height)
    # The beam's depth is square to its slope.
    assert isinstance(beam.member, Spanning)
    sunk = shared.length / beam.at(middle).height.length * beam.member.depth if shared else 0.0
    is_forward = run.locate(line.end)[0] > run.locate(line.start)[0]
    reach = (right, left) if is_forward == (run.left_sense > 0) else (left, right)
    slab = floor.member if isinstance(floor.member, Slab) else None
    return FloorOver(between(*map(beam.station, line)), sunk, slab, reach)


def covers_of(panelling: Panelling, layout: Layout) -> Iterator[tuple[str, FloorOver]]:
    grid, floor = panelling.grid, layout.solids[panelling.floor.id]
    for beam, line, extent in grid.outline.supports:
        if beam.rank != BEAM:
            continue
        way = across(beam.axis)
        cut = grid.spanned(way, Interval(line, line)).start
        holes = [
            hole.on(beam.axis)
            for hole in panelling.floor.openings
            if hole.on(way).holds(beam.offset, -beam.width / 2 - TOLERANCE)
        ]
        for row in grid.spanned(beam.axis, extent):
            low, high = (_reach(panelling, beam, way, cut, row, step) for step in (-1, 1))
            along = grid.interval(beam.axis, row).overlap(beam.extent)
            for part in without(along, holes) if along else ():
                ends = Centreline(*map(beam.place_at, part))
                sides = (high, low) if beam.axis == "x" else (low, high)
                yield beam.id, _cover(floor, layout.solids[beam.id], ends, *sides)


def covers_along(floor: MemberSolid, outline: Outline) -> Iterator[tuple[str, FloorOver]]:
    """Of a floor that has no panels. Its reach is the least at some places along each beam."""
    for beam, line in outline.bearings:
        if beam.rank == BEAM:
            places = [line.length * (n + 0.5) / _PROBES for n in range(_PROBES)]
            rays = (
                [
                    Centreline(*(line.point_at(at, side * by) for by in (beam.width / 2, _FAR)))
                    for at in places
                ]
                for side in (1, -1)
            )
            left, right = (min(_reach_along(floor, outline, ray) for ray in each) for each in rays)
            yield beam.id, _cover(floor, beam, line, left, right)


def _reach_along(floor: MemberSolid, outline: Outline, ray: Centreline) -> float:
    assert isinstance(floor.member, Floor)
    holes = [chord for hole in floor.member.holes for chord in chords(hole, ray)]
    parts = (part for chord in chords(floor.footprint, ray) for part in without(chord, holes))
    reach = next((part.high for part in parts if part.low <= TOLERANCE), 0.0)
    supports = [line.band(Interval(0.0, line.length), s.width) for s, line in outline.bearings]
    faces = (chord.low for band in supports for chord in chords(band, ray, -TOLERANCE))
    return min([reach, *(face / 2 for face in faces if TOLERANCE < face <= reach + TOLERANCE)])


def _reach(
    panelling: Panelling, beam: MemberSolid, way: Axis, cut: int, row: int, step: int
) -> float:
    """From the stem's face: half the clear way to the next support, or to an edge or opening."""
    grid = panelling.grid
    face = beam.offset + step * beam.width / 2
    reach = step * (grid.area.on(way)[step > 0] - face)
    for other in range(cut + step, grid.count(way) + 1 if step > 0 else -1, step):
        if support := grid.support(way, other, row):
            reach = (step * (grid.cuts[way][other] - face) - support.width / 2) / 2
            break
    for hole in panelling.floor.openings:
        near, far = sorted(step * (edge - face) for edge in hole.on(way))
        if far > TOLERANCE and hole.on(beam.axis).overlap(grid.interval(beam.axis, row)):
            reach = min(reach, near)
    return max(reach, 0.0)


def slab_beside(beam: MemberSolid, covers: Sequence[FloorOver]) -> SlabBeside | None:
    """Only a slab that is flush with the beam, and cast with it, counts."""
    flush = [
        (cover, cover.slab)
        for cover in covers
        if cover.slab
        and cover.slab.pour == beam.member.pour
        and all(
            abs(cover.slab.level_at(end) - beam.at(end).height.high) <= TOLERANCE
            for end in map(beam.place_at, cover.along)
        )
    ]
    reaches = []
    for side in (0, 1):
        giving = [cover for cover, _ in flush if cover.reach[side] > 0]
        whole = not without(beam.extent, [cover.along for cover in giving])
        reaches.append(min(cover.reach[side] for cover in giving) if whole else 0.0)
    if not any(reaches) or not beam.is_concrete:
        return None
    thickness = min((slab.thickness for _, slab in flush), default=math.inf)
    strength = min(slab.concrete.strength for _, slab in flush)
    return SlabBeside(thickness, (reaches[0], reaches[1]), strength)
