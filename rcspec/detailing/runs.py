"""Single bars in their places, and the runs that like ones make. A run counts what is laid."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from rcspec.codes.aci318 import bends
from rcspec.findings.member import BarRun, Path
from rcspec.geometry.plan import Interval
from rcspec.geometry.space import Vector, cross, dot, moved, unit
from rcspec.model.bars import BarSize

_SLIGHT = 0.5  # degrees of a bend that the bar takes by itself


class LaidBar(NamedTuple):
    """Its legs, hooks and angles are as in `BarRun`."""

    path: Path
    legs: tuple[float, ...]
    hooks: int = 0
    angles: tuple[float, ...] = ()


def way_from(start: Vector, end: Vector) -> Vector:
    return unit(moved(end, start, -1.0))


def hook_reach(size: BarSize) -> float:
    """From the bar's centre line to the tip of a standard hook."""
    return bends.hook_tail(size) + (bends.bend_diameter(size) + size.diameter) / 2


def straight(
    size: BarSize, start: Vector, end: Vector, turns: Sequence[Vector | None] = (None, None)
) -> LaidBar:
    """Between its outside ends, with a standard hook the way of each of its `turns`."""
    legs, (first, last) = (round(math.dist(start, end), 6),), turns
    if not (first or last):
        return LaidBar((start, end), legs)
    if not last:
        start, end, first, last = end, start, None, first
    assert last
    way = way_from(start, end)

    def hook(at: Vector, inward: float, turn: Vector) -> Path:
        corner = moved(at, way, inward * size.diameter / 2)
        return corner, moved(corner, unit(moved(turn, way, -dot(turn, way))), hook_reach(size))

    head = hook(start, 1.0, first)[::-1] if first else (start,)
    return LaidBar((*head, *hook(end, -1.0, last)), legs, len(head))


def bent(size: BarSize, *corners: Vector) -> LaidBar:
    """Along a centre line, from tip to tip."""
    path = [corners[0]]
    for at, after in pairwise(corners[1:]):
        apart = min(math.dist(path[-1], at), math.dist(at, after)) > 1e-3
        if apart and _turn(way_from(path[-1], at), way_from(at, after)) > _SLIGHT:
            path.append(at)
    path.append(corners[-1])
    legs, angles = [math.dist(*ends) for ends in pairwise(path)], []
    if len(path) > 2:
        ways = [way_from(*ends) for ends in pairwise(path)]
        for n, pair in enumerate(pairwise(ways)):
            outside = size.diameter / 2 * math.tan(math.radians(_turn(*pair)) / 2)
            legs[n], legs[n + 1] = legs[n] + outside, legs[n + 1] + outside
            sense = -1 if dot(cross(*pair), cross(*ways[:2])) < 0 else 1
            angles.append(float(sense * round(_turn(*pair))))
    return LaidBar(tuple(path), tuple(round(leg, 6) for leg in legs), 0, tuple(angles))


def _turn(first: Vector, second: Vector) -> float:
    return math.degrees(math.acos(max(min(dot(first, second), 1.0), -1.0)))


def gathered(key: str, size: BarSize, bars: Iterable[LaidBar], **alike: Any) -> list[BarRun]:
    """A run for each shape among them, the longest first. `alike` are its other fields."""
    shapes = defaultdict[tuple[Any, ...], list[Path]](list)
    for bar in bars:
        shapes[bar[1:]].append(bar.path)
    runs = []
    for (legs, hooks, angles), paths in sorted(shapes.items(), reverse=True):
        run = BarRun(key, size, len(paths), legs, hooks=hooks, paths=tuple(paths), **alike)
        if angles:
            is_square = angles == (90.0,)
            run = (
                run._replace(shape="L") if is_square else run._replace(shape="bent", angles=angles)
            )
        runs.append(run)
    return runs


def run_of(
    key: str, size: BarSize, paths: Iterable[Path], legs: tuple[float, ...], **alike: Any
) -> BarRun:
    """Of bars that all have one shape, such as stirrups."""
    laid = tuple(paths)
    return BarRun(key, size, len(laid), legs, paths=laid, **alike)


def leaning(up: Vector, room: float, size: BarSize, aside: Vector) -> Vector:
    """The way of a hook that turns `up`, and leans `aside` as far as it must to fit its room."""
    rise = min(max(room, 0.0) / hook_reach(size), 1.0)
    return moved(moved((0.0, 0.0, 0.0), up, rise), aside, math.sqrt(1 - rise**2))


def gaps_in(length: float, spacing: float) -> int:
    return max(math.ceil(length / spacing - 1e-6), 1)


def evenly(over: Interval, count: int) -> list[float]:
    """From end to end; one alone is in the middle."""
    if count == 1 or over.length <= 0:
        return [over.middle] * count
    return [over.low + over.length * n / (count - 1) for n in range(count)]


def centred(over: Interval, count: int) -> list[float]:
    """Each in the middle of an equal share."""
    return [over.low + over.length * (n + 0.5) / count for n in range(count)]


def inset(over: Interval, by: float) -> Interval:
    """Less so much at each end, or its middle where that leaves nothing."""
    by = min(by, over.length / 2)
    return Interval(over.low + by, over.high - by)


def longer_runs(first: Sequence[BarRun], second: Sequence[BarRun]) -> list[BarRun]:
    """Bars that meet both codes: of each kind those with more steel, and the longer lap."""
    kinds = defaultdict[object, tuple[list[BarRun], list[BarRun]]](lambda: ([], []))
    for code, runs in enumerate((first, second)):
        for run in runs:
            kinds[run.key, run.size, run.cast_with][code].append(run)
    found = []
    for own, other in kinds.values():
        rivals = [(own, other)]
        if list(map(_starts, own)) == list(map(_starts, other)):  # such as each column's dowels
            rivals = [([one], [twin]) for one, twin in zip(own, other, strict=True)]
        for one, twin in rivals:
            lap = max(run.lap for run in (*one, *twin))
            found += [run._replace(lap=lap) for run in max(one, twin, key=_steel)]
    return found


def _starts(run: BarRun) -> list[tuple[float, float]]:
    return [path[0][:2] for path in run.paths]


def _steel(runs: Sequence[BarRun]) -> float:
    lengths = (run.pieces * (sum(run.legs) + run.hooks * hook_reach(run.size)) for run in runs)
    return round(sum(lengths), 3)
