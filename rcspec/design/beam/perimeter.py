"""Whether a beam is on the edge of its building, where integrity asks more of it."""

from collections.abc import Iterator
from functools import lru_cache

from rcspec.geometry.outlines import Ring, apart, chords, holds
from rcspec.geometry.plan import TOLERANCE, Centreline, Interval, Point
from rcspec.model.building import Building
from rcspec.model.members import Beam, Column, Floor, Wall

_JOISTS = 24.0  # a floor up to this far above a beam may rest on it
_BESIDE = 12.0  # a wall or column that reaches no further from a beam's side is in line with it


def on_perimeter(beam: Beam, building: Building) -> bool:
    """On one side, no wall or column stands under the floors that it meets."""
    if (run := beam.run) is None:
        return False
    top, middle = beam.top_profile.at(run.length / 2), run.point_at(run.length / 2)
    levels, band = (
        Interval(top - beam.depth, top + _JOISTS),
        run.band(Interval(0.0, run.length), beam.width),
    )
    floors = [
        floor
        for floor in building.of_kind(Floor)
        if floor.outline
        and levels.holds(floor.level_at(middle))
        and apart(floor.outline, band) <= TOLERANCE
    ]
    offsets = [run.locate(at)[1] for floor in floors for at in _props(floor, beam.depth, building)]
    reach = min(max(offsets, default=0.0), -min(offsets, default=0.0))
    return bool(floors) and reach < beam.width / 2 + _BESIDE - TOLERANCE


def _props(floor: Floor, depth: float, building: Building) -> Iterator[Point]:
    """The columns under a floor, and the ends of each length of wall under it."""
    columns = [column for column in building.of_kind(Column) if column.at]
    walls = [wall for wall in building.of_kind(Wall) if wall.run and not wall.infill]
    members = [*columns, *walls]
    places = (*(column.at for column in columns), *(wall.run for wall in walls))
    for index, at in _within(floor.outline, places):
        if members[index].base < floor.level_at(at) - depth <= members[index].top + _JOISTS:
            yield at


@lru_cache(maxsize=64)
def _within(outline: Ring, places: tuple[Point | Centreline, ...]) -> list[tuple[int, Point]]:
    """The points that it holds, and the ends of the lengths of line, each with its index."""
    found = []
    for index, place in enumerate(places):
        if isinstance(place, Centreline):
            found += [
                (index, place.point_at(end)) for part in chords(outline, place) for end in part
            ]
        elif holds(outline, place):
            found.append((index, place))
    return found
