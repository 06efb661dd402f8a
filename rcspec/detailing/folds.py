"""Bars under a ridge or valley. None bends round the inner corner, where it would burst out."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rcspec.detailing.runs import LaidBar, bent, hook_reach, straight, way_from
from rcspec.geometry.space import Vector, dot, moved
from rcspec.model.bars import BarSize


class Slope(NamedTuple):
    """A line on one plane of a member's top."""

    start: Vector
    end: Vector
    normal: Vector  # upward


class Lie(NamedTuple):
    """How a bar lies under that top."""

    size: BarSize
    depth: float  # to its centre
    far: float  # the depth of a bar in the other face
    development: float
    lap: float


def under(slopes: Sequence[Slope], lie: Lie, turns: Sequence[Vector | None]) -> list[LaidBar]:
    """A bar for each plane. `turns` are the ways of the hooks at the two outer ends."""
    bars = []
    for n, slope in enumerate(slopes):
        ends = [moved(at, slope.normal, -lie.depth) for at in slope[:2]]
        if len(slopes) == 1:
            return [straight(lie.size, ends[0], ends[1], turns)]
        tails = []
        for side, other in enumerate((n - 1, n + 1)):
            way, turn = way_from(ends[1 - side], ends[side]), turns[side]
            if 0 <= other < len(slopes):
                onward = way_from(slopes[other][1 - side], slopes[other][side])
                tails.append(_past_fold(ends[side], way, slopes[other], onward, lie))
            elif turn:
                turn = way_from((0.0, 0.0, 0.0), moved(turn, way, -dot(turn, way)))
                corner = moved(ends[side], way, -lie.size.diameter / 2)
                tails.append([corner, moved(corner, turn, hook_reach(lie.size))])
            else:
                tails.append([ends[side]])
        bars.append(bent(lie.size, *tails[0][::-1], *tails[1]))
    return bars


def _past_fold(at: Vector, way: Vector, other: Slope, onward: Vector, lie: Lie) -> list[Vector]:
    """Round the outer corner it laps the next plane's bar. At the inner it crosses, and anchors."""
    rate, depth = -dot(way, other.normal), dot(moved(other.start, at, -1.0), other.normal)
    is_inner = rate * (lie.far - lie.depth) > 0
    run_on = ((lie.far if is_inner else lie.depth) - depth) / rate if rate else math.inf
    if run_on >= lie.development:
        return [moved(at, way, lie.development)]
    tail = lie.development - run_on if is_inner else lie.lap / 2 - run_on
    corner = moved(at, way, run_on)
    return [corner, moved(corner, onward, max(tail, hook_reach(lie.size)))]
