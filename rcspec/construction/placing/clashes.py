"""Bars that are in one another's way.

Any two clash if they run side by side in the same place. Two that cross clash only if both are
main bars of a beam, lintel or column: lighter bars are sprung past each other by hand.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcspec.construction.placing.segments import Array, apart, boxes, dots, legs_of, meeting, norms
from rcspec.findings.member import BarRun
from rcspec.model.members import Beam, Column, Mat, Member, Pad

_RIBS = 0.07  # two bars may overlap so much, as their ribs mesh
_SIDE_BY_SIDE = 3.0  # the least length over which two bars count as parallel
_ROOM = 1.0  # that a fixer keeps between the main bars of one member, if it can be had
_LENGTHWISE = "bottom", "top", "bottom_past_fold", "top_past_fold"


class MovableRun(NamedTuple):
    """A run, with its paths as an array that can be moved."""

    member: Member
    run: BarRun
    paths: Array

    @property
    def is_main(self) -> bool:
        key = self.run.key
        if isinstance(self.member, Column | Pad | Mat):
            return key in ("bars", "dowels")
        is_beam = isinstance(self.member, Beam) or key.startswith("lintel_")
        return is_beam and key.removeprefix("lintel_") in _LENGTHWISE

    @property
    def tails(self) -> list[bool]:
        """For each leg, whether it is a hook's."""
        hooks, count = self.run.hooks * (self.run.shape == "straight"), self.paths.shape[1] - 1
        return [(n == 0 and hooks == 2) or (n == count - 1 and hooks > 0) for n in range(count)]


class Clashes(NamedTuple):
    """For each leg that meets one that is fixed."""

    bar: Array  # its index among those tried
    other: Array  # the index of the fixed bar's run
    clashes: Array  # if not, it is only closer than it should be


class Fixed:
    """Every leg of every bar. Only those that have been fixed are in the way."""

    def __init__(self, steel: Sequence[MovableRun]) -> None:
        self._steel, names = steel, {each.member.id: n for n, each in enumerate(steel)}
        counts = [len(each.paths) * (each.paths.shape[1] - 1) for each in steel]
        self._starts, self._runs = np.cumsum([0, *counts]), np.repeat(range(len(steel)), counts)
        self._legs = np.zeros((len(self._runs), 2, 3))
        self._boxes = np.full_like(self._legs, np.inf)
        self._tails = np.concatenate([np.tile(each.tails, len(each.paths)) for each in steel])
        self._radii = np.array([each.run.size.diameter / 2 for each in steel])
        self._members = np.array([names[each.member.id] for each in steel])
        self._mains = np.array([each.is_main for each in steel])
        self._laps = np.array([each.run.key == "bars" for each in steel])

    def _rows(self, index: int, bars: Array) -> Array:
        count = self._steel[index].paths.shape[1] - 1
        rows: Array = self._starts[index] + bars[:, None] * count + np.arange(count)
        return rows

    def fix(self, index: int, bars: Array) -> None:
        """These bars of a run, where its paths now are."""
        legs, rows = legs_of(self._steel[index].paths[bars]), self._rows(index, bars)
        self._legs[rows], self._boxes[rows] = legs, boxes(legs, self._radii[index])

    def lift(self, index: int, bars: Array) -> None:
        self._boxes[self._rows(index, bars)] = np.inf

    def near(self, paths: Array, margin: float) -> Array:
        """The fixed legs that may come within a margin of these bars."""
        return meeting(boxes(paths.reshape(1, -1, 3), margin + _ROOM), self._boxes)[1]

    def met(self, index: int, paths: Array, among: Array, *, as_laid: bool = False) -> Clashes:
        """What bars of a run would meet on these paths, among some of the fixed legs.

        `as_laid` is for the run's own paths, all fixed: each then meets those before it.
        """
        steel, radius, legs = self._steel[index], self._radii[index], legs_of(paths)
        count, flat = legs.shape[1], legs.reshape(-1, 2, 3)
        own, other = meeting(boxes(flat, radius + _ROOM * steel.is_main), self._boxes[among])
        other = among[other]
        run, first, second = self._runs[other], flat[own], self._legs[other]
        clear = apart(first, second) - radius - self._radii[run]
        way = first[:, 1] - first[:, 0]
        length = norms(way) + 1e-9
        ends = dots(second - first[:, :1], way[:, None]) / length[:, None]
        shared = np.minimum(ends.max(1), length) - np.maximum(ends.min(1), 0.0)
        in_line = np.ptp(ends, axis=1) > 0.998 * norms(second[:, 1] - second[:, 0])
        parallel, mains = in_line & (shared > _SIDE_BY_SIDE), self._mains[run] & steel.is_main
        alike = self._members[run] == self._members[index]
        # A member's hooks are swung clear of its other bars; a column's bars lap the next one's.
        counts = ~(alike & (self._tails[other] | np.array(steel.tails)[own % count]))
        counts &= ~(self._laps[run] & self._laps[index] & ~alike)
        if as_laid:
            counts &= (run != index) | ((other - self._starts[index]) // count < own // count)
        clashes = counts & (clear < -_RIBS) & (parallel | mains)
        found = clashes | (counts & alike & mains & parallel & (clear < _ROOM - _RIBS))
        return Clashes(own[found] // count, run[found], clashes[found])
