"""How members above the foundations are joined.

Concrete slabs, beams and columns are joined rigidly. Every joint of a wall is a hinge, and steel,
timber and masonry are pinned.
"""

from collections.abc import Iterator

import numpy as np
import shapely

from rcspec.analysis.elastic.building.framing import (
    SILL,
    Framing,
    is_parallel,
    lies_along,
    meeting,
    reaches,
    stretch_of,
)
from rcspec.analysis.elastic.building.shapes import (
    TOLERANCE,
    BeamShape,
    ColumnShape,
    FloorShape,
    Interval,
    LinearShape,
    MemberShape,
    WallShape,
    shared,
)
from rcspec.analysis.elastic.structure import (
    BALL,
    HINGE,
    IN_PLANE,
    MONOLITHIC,
    PIN,
    RIGID,
    PartJoint,
    Restraints,
    line_joint,
    released,
)
from rcspec.mechanics.fem.arrays import Array, axes_along

# A floor further than this from a beam's axis slides on it, or the two would act as one section.
_IN_ONE_PLANE = 3.0
# Of a deck's anchors, for each unit of length.
_ANCHOR_STIFFNESS = 2e4


def floor_joints(
    framing: Framing, floor: FloorShape, *, bends: bool, folded: bool
) -> Iterator[PartJoint]:
    """A `folded` slab is joined to another, so it need not cantilever from a single wall."""
    supports = framing.under_floors[floor]
    columns = bare_columns(framing, floor)
    lines = [line for line, _ in supports]
    cantilever = not (columns or folded) and all(lies_along(line, lines[0]) for line in lines)
    for line, along in supports:
        ends = floor.lifted(line.at(along))
        cast_in = floor.concrete and line.concrete and (isinstance(line, BeamShape) or cantilever)
        holds = MONOLITHIC if cast_in else HINGE if bends else IN_PLANE
        if isinstance(line, BeamShape):
            rise = ends[:, 2] - line.top_at(np.array(along)) - framing.rises[line]
            holds = released(holds, 0) if np.abs(rise).max() > _IN_ONE_PLANE else holds
        elif isinstance(line, WallShape):
            holds = holds if props(floor, line, along) else released(holds, 1)
        is_deck = floor.kind == "deck"
        yield line_joint(
            floor.id,
            line.id,
            ends,
            holds,
            up=floor.axes[2] if is_deck else None,
            breadth=line.width,
            stiffness=_ANCHOR_STIFFNESS if is_deck else None,
        )
    for column in columns:
        points, holds = column_head(floor, column)
        yield PartJoint(
            first=floor.id,
            second=column.id,
            points=points,
            axes=floor.axes,
            holds=IN_PLANE if floor.kind == "deck" else holds,
            bears=floor.kind != "deck",
            breadth=min(column.size),
        )


def props(floor: FloorShape, wall: WallShape, along: Interval) -> bool:
    """A wall whose top is `free` stays a cantilever against earth."""
    middle = np.array(sum(along) / 2)
    at_top = floor.top_at(wall.at(middle)) >= wall.top_at(middle) - TOLERANCE
    return not (wall.free_top and wall.backfill and at_top)


def column_head(floor: FloorShape, column: ColumnShape) -> tuple[Array, Restraints]:
    """Concrete is joined at the column's corners, so the floor is rigid over its section."""
    if floor.concrete and column.concrete:
        return floor.lifted(column.corners(floor.axes[0])), RIGID
    return floor.lifted(column.at[None]), BALL


def bare_columns(framing: Framing, floor: FloorShape) -> list[ColumnShape]:
    """Those that reach a floor with no wall or beam of the floor's over them."""
    if floor.kind == "ground" or floor.flight:
        return []
    lines = shapely.STRtree(
        [
            line.band(along, (-line.width / 2, line.width / 2))
            for line, along in framing.under_floors[floor]
        ]
    )

    def is_covered(column: ColumnShape) -> bool:
        over = lines.geometries[lines.query(column.footprint)]
        return any(column.footprint.intersection(line).area > 1.0 for line in over)

    return [
        column
        for column in framing.near(floor, ColumnShape)
        if reaches([column.heights], float(floor.top_at(column.at)), floor.depth)
        and not is_covered(column)
        and column.footprint.intersection(floor.outline).area > 1.0
    ]


def beam_joints(framing: Framing) -> Iterator[PartJoint]:
    seats = {
        beam: list(_on_walls_and_columns(framing, beam)) for beam in framing.of_kind(BeamShape)
    }
    for beam, joints in seats.items():
        yield from joints
        for other in framing.near(beam, BeamShape):
            place = meeting(beam, other) if framing.is_before(beam, other) else None
            if place is None or not _touch(beam, other, place):
                continue
            is_kink = beam.member == other.member
            held = (
                _held_at(seats[one], place, two.width)
                for one, two in ((beam, other), (other, beam))
            )
            if all(held) and not is_kink:
                continue
            first, second = (other, beam) if _rests_on(other, beam, place) else (beam, other)
            rigid = is_kink or (first.concrete and second.concrete)
            bears = _rests_on(first, second, place)
            if not (bears and _is_free_at(first, place, second.width)):
                yield _seat(
                    framing, first, second, place, second.width, RIGID if rigid else PIN, bears
                )


def _touch(first: BeamShape, second: BeamShape, place: Array) -> bool:
    tops = [float(beam.top_at(beam.along(place))) for beam in (first, second)]
    undersides = tops[0] - first.depth, tops[1] - second.depth
    return max(undersides) - min(tops) <= SILL + TOLERANCE


def _held_at(seats: list[PartJoint], place: Array, breadth: float) -> bool:
    for seat in seats:
        where = shapely.multipoints(seat.points[:, :2]).convex_hull
        if where.distance(shapely.Point(place)) <= max(seat.breadth, breadth) / 2 + TOLERANCE:
            return True
    return False


def _passes(beam: BeamShape, other: BeamShape, place: Array) -> bool:
    slack = other.width / 2 + TOLERANCE
    return bool(slack < beam.along(place) < beam.length - slack)


def _rests_on(beam: BeamShape, other: BeamShape, place: Array) -> bool:
    if other.id in beam.rests_on or beam.id in other.rests_on:
        return other.id in beam.rests_on
    return _passes(other, beam, place) and not _passes(beam, other, place)


def _is_free_at(beam: BeamShape, place: Array, breadth: float) -> bool:
    gaps = np.abs(beam.along(place) - np.array([0.0, beam.length]))
    return any(
        end == "free" and gap <= breadth / 2 + TOLERANCE
        for end, gap in zip(beam.ends, gaps, strict=True)
    )


def _seat(
    framing: Framing,
    beam: BeamShape,
    on: MemberShape,
    place: Array,
    breadth: float,
    holds: Restraints,
    bears: bool = True,
) -> PartJoint:
    axes = axes_along([*(beam.end - beam.start), beam.tops[1] - beam.tops[0]])
    points = framing.on_axis(beam, place)[None]
    return PartJoint(
        first=beam.id,
        second=on.id,
        points=points,
        axes=axes,
        holds=holds,
        bears=bears,
        breadth=breadth,
        # A slab holds the beam that is cast with it upright, unless it cantilevers from the beam.
        reserve="torsion" if isinstance(on, WallShape) else None,
    )


def _on_walls_and_columns(framing: Framing, beam: BeamShape) -> Iterator[PartJoint]:
    has_slab = beam.concrete and any(floor.concrete for floor, _ in framing.floors_on[beam])
    columns = list(framing.columns_under(beam))
    seats: list[tuple[MemberShape, Array, float, Restraints]] = []
    for column in columns:
        holds = RIGID if beam.concrete and column.concrete else BALL if has_slab else PIN
        seats.append(
            (column, column.at, float(np.ptp(beam.along(column.corners(beam.way)))), holds)
        )
    for wall in framing.near(beam, WallShape):
        if not is_parallel(beam, wall) or not lies_along(beam, wall):
            places = [(meeting(beam, wall), wall.width)]
        else:
            beds = _beds(beam, wall)
            long = [(low, high) for low, high in beds if high - low > 2 * beam.depth]
            for along in long:
                ends = np.array([framing.on_axis(beam, place) for place in beam.at(along)])
                holds = HINGE if beam.concrete and wall.concrete else released(HINGE, 0)
                holds = holds if has_slab else (*holds[:3], *MONOLITHIC[3:])
                yield line_joint(beam.id, wall.id, ends, holds, breadth=wall.width)
            places = [(beam.at((a + b) / 2), b - a) for a, b in beds if (a, b) not in long]
            places = places if beds else [(meeting(beam, wall), wall.width)]
        for place, breadth in places:
            if place is None or any(_covers(column, place) for column in columns):
                continue
            if reaches(
                wall.solid_at(float(wall.along(place))),
                float(beam.top_at(beam.along(place))),
                beam.depth,
            ):
                seats.append((wall, place, breadth, BALL if has_slab else PIN))
    for on, place, breadth, holds in seats:
        if not _is_free_at(beam, place, breadth):
            yield _seat(framing, beam, on, place, breadth, holds)


def _covers(column: ColumnShape, place: Array) -> bool:
    return bool(column.footprint.distance(shapely.Point(place)) <= TOLERANCE)


def _beds(beam: BeamShape, wall: WallShape) -> list[Interval]:
    """The stretches of a beam that lie along the top of a wall, or in it."""
    tops = beam.top_at(beam.along(wall.at((0.0, wall.length))))
    solid = wall.solid_between(tops - beam.depth - SILL - TOLERANCE, tops - TOLERANCE)
    return shared([(0.0, beam.length)], [stretch_of(wall, beam, along) for along in solid])


def vertical_joints(framing: Framing) -> Iterator[PartJoint]:
    """Where concrete walls meet, and where a concrete column lies in one."""
    for wall in (each for each in framing.of_kind(WallShape) if each.concrete):
        for other in framing.near(wall, WallShape):
            place = (
                meeting(wall, other) if framing.is_before(wall, other) and other.concrete else None
            )
            if place is not None:
                heights = other.solid_at(float(other.along(place)))
                yield from _vertical_hinges(wall, other, place, heights, other.width)
        for column in framing.near(wall, ColumnShape):
            touches = column.footprint.distance(shapely.LineString([wall.start, wall.end]))
            if column.concrete and touches <= TOLERANCE:
                place = wall.at(float(wall.along(column.at).clip(0, wall.length)))
                yield from _vertical_hinges(wall, column, place, [column.heights], min(column.size))


def _vertical_hinges(
    wall: LinearShape, other: MemberShape, place: Array, heights: list[Interval], breadth: float
) -> Iterator[PartJoint]:
    for low, high in shared(wall.solid_at(float(wall.along(place))), heights):
        if high - low > SILL:
            ends = np.array([[*place, low], [*place, high]])
            up = np.append(wall.left, 0.0)
            yield line_joint(wall.id, other.id, ends, HINGE, up=up, bears=False, breadth=breadth)
