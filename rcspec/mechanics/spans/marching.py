"""Integrating a load along one segment: shear, then moment, slope and sag.

Sagging moment, downward load and downward sag are positive. Slope and sag are times EI.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rcspec.loads.actions import Load
from rcspec.loads.cases import Term

# Sag, slope, moment and shear at one place.
State = tuple[float, float, float, float]
AT_REST: State = (0.0, 0.0, 0.0, 0.0)


class PlacedLoad(NamedTuple):
    """A load on a segment, and the pieces that it covers (a point acts at the start of `first`)."""

    load: Load
    first: int
    past: int


class Trace(NamedTuple):
    """A segment's response to its own loads, starting from rest."""

    starts: list[State]  # of each piece
    loading: list[tuple[float, float]]  # on each piece: the first intensity, and its gradient
    end: State


def advance(state: State, distance: float, load: float = 0.0, gradient: float = 0.0) -> State:
    sag, slope, moment, shear = state
    t = distance
    return (
        sag + t * (slope - t * (moment / 2 + t * (shear / 6 - t * (load + t * gradient / 5) / 24))),
        slope - t * (moment + t * (shear / 2 - t * (load + t * gradient / 4) / 6)),
        moment + t * (shear - t * (load + t * gradient / 3) / 2),
        shear - t * (load + t * gradient / 2),
    )


def superpose(first: State, second: State) -> State:
    return first[0] + second[0], first[1] + second[1], first[2] + second[2], first[3] + second[3]


def march(cuts: Sequence[float], placed: Iterable[PlacedLoad], part: Term) -> Trace | None:
    """The response to one part of each load's CaseValues, or None if nothing has that part."""
    pieces = len(cuts) - 1
    forces, couples = [0.0] * (pieces + 1), [0.0] * (pieces + 1)
    loading = [(0.0, 0.0)] * pieces
    loaded = False
    for load, first, past in placed:
        size, last = load.first[part], load.last[part]
        if not (size or last):
            continue
        loaded = True
        if load.shape == "line":
            gradient = (last - size) / (load.end - load.start)
            for piece in range(first, past):
                here = size + gradient * (cuts[piece] - load.start)
                loading[piece] = (loading[piece][0] + here, loading[piece][1] + gradient)
            # Ends within the tolerance of a cut were moved onto it. The difference acts there.
            if load.start >= cuts[0] and abs(spare := cuts[first] - load.start) > 1e-6:
                forces[first] += spare * (size + gradient * spare / 2)
            if load.end <= cuts[-1] and abs(spare := load.end - cuts[past]) > 1e-6:
                forces[past] += spare * (last - gradient * spare / 2)
        else:
            (forces if load.shape == "point" else couples)[first] += size
    if not loaded:
        return None
    starts = [(0.0, 0.0, couples[0], -forces[0])]
    for piece in range(pieces):
        length = cuts[piece + 1] - cuts[piece]
        sag, slope, moment, shear = advance(starts[-1], length, *loading[piece])
        starts.append((sag, slope, moment + couples[piece + 1], shear - forces[piece + 1]))
    end = starts.pop()
    return Trace(starts, loading, end)
