"""Concentrated loads on one unit of a slab's width.

A strip carries the mean of what lies within half an effective width of it, to either side.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rcspec.analysis.tributary.patches import axis_of, part_of
from rcspec.analysis.tributary.runs import combined
from rcspec.forces.member_loads import ContinuousBeam, Segment
from rcspec.geometry.plan import TOLERANCE, Axis, Interval, across
from rcspec.loads.actions import Load, MovingLoad, Origin, Patch, Spreading, Train
from rcspec.loads.cases import CaseValues
from rcspec.mechanics.spreading import spread_each_side
from rcspec.model.loads import MovableLoad

# A load that runs along the span spreads less near the supports, so it is taken in parts.
_PARTS = 3


class Sharing(NamedTuple):
    way: Axis
    start: float  # the coordinate of the line's start
    line: ContinuousBeam
    thickness: float

    def width(self, patch: Patch, segment: Segment, at: float) -> float:
        contact = patch.contact[self.way == "x"]
        root = segment.along.high if at < self.line.supports[0].at else segment.along.low
        return contact + 2 * max(spread_each_side(segment, at, root), self.thickness)


def bears(patch: Patch) -> bool:
    """False for the tally of a movable load, which has no fixed place."""
    return patch.first.is_checked or patch.last.is_checked


def strip_loads(
    sharing: Sharing, patches: Iterable[Patch], place: float, room: Interval
) -> list[Load]:
    """On the strip at `place`, where loads can spread no further than `room`."""
    loads = []
    for patch in filter(bears, patches):
        for segment, along in _parts(sharing, patch):
            half = sharing.width(patch, segment, along.middle) / 2
            window = Interval(room.nearest(place - half), room.nearest(place + half))
            if window.length > 0 and (sizes := _caught(sharing, patch, along, window)):
                first, last = (size.times(1 / window.length) for size in sizes)
                loads.append(
                    Load("line" if along.length else "point", *along, first, last, patch.origin)
                )
    return combined(loads)


def _parts(sharing: Sharing, patch: Patch) -> Iterator[tuple[Segment, Interval]]:
    whole = Interval(*(end - sharing.start for end in patch.place.on(sharing.way)))
    segments = sharing.line.segments
    if whole.length <= TOLERANCE:
        holding = [segment for segment in segments if segment.along.holds(whole.middle)]
        yield from ((segment, Interval(whole.low, whole.low)) for segment in holding[:1])
        return
    for segment in segments:
        low, step = segment.along.low, segment.along.length / _PARTS
        for part in range(_PARTS):
            if along := whole.overlap(Interval(low + part * step, low + (part + 1) * step)):
                yield segment, along


def _caught(
    sharing: Sharing, patch: Patch, along: Interval, window: Interval
) -> tuple[CaseValues, CaseValues] | None:
    """What lies in the window, at each end of a part."""
    beside = patch.place.on(across(sharing.way))
    if beside.length > TOLERANCE:
        shared = beside.overlap(window)
        if shared is None:
            return None
        size = (
            part_of(patch, shared).force
            if patch.shape == "line"
            else patch.first.times(shared.length)
        )
        return size, size
    if not window.holds(beside.middle):
        return None
    if patch.shape == "line" and axis_of(patch) == sharing.way and along.length:
        part = part_of(patch, Interval(along.low + sharing.start, along.high + sharing.start))
        return part.first, part.last
    size = patch.force.times(1 / (along.length or 1.0))
    return size, size


def places_to_try(
    patches: Sequence[Patch], way: Axis, within: Interval, span: float
) -> list[float]:
    """Under each load, midway between near neighbours, and where the loads are fewest."""
    sides = [patch.place.on(across(way)) for patch in patches]
    middles = sorted({within.nearest(side.middle) for side in sides})
    places = {*middles, within.middle}
    for patch, side in zip(patches, sides, strict=True):
        if side.length and patch.first != patch.last:
            places |= set(map(within.nearest, side))
    for index, low in enumerate(middles):
        places |= {(low + high) / 2 for high in middles[index + 1 : index + 4] if high - low < span}
    return sorted(places | set(within) if patches else places)


def movable_on_strip(
    movable: Iterable[MovableLoad],
    over: Interval,
    thickness: float,
    room: float,
    *,
    free_edge: bool,
) -> tuple[MovingLoad, ...]:
    moving = []
    for entry in movable:
        train = Train(entry.force, entry.count, entry.spacing)
        spreading = Spreading(entry.contact, entry.contact + 2 * thickness, room, free_edge, train)
        origin = Origin(entry.name, entry.path)
        moving.append(MovingLoad(entry.path, origin, (train,), *over, abs(train.total), spreading))
    return tuple(moving)
