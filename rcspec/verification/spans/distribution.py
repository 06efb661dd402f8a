"""Moment distribution: release each joint in turn until the slopes agree over every support."""

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import NamedTuple

from rcspec.forces.member_loads import ContinuousBeam

# A load's force, and its first, second and third moments about the start of its segment.
Sums = tuple[float, float, float, float]
NO_LOAD: Sums = (0.0, 0.0, 0.0, 0.0)


class Start(NamedTuple):
    """At the start of a segment. Sag and slope are times EI."""

    sag: float
    slope: float
    moment: float
    shear: float


def summed(forces: Iterable[tuple[float, float]], onto: Sums = NO_LOAD) -> Sums:
    """Of point loads, each a distance and a force."""
    total, first, second, third = onto
    for at, force in forces:
        total += force
        first += force * at
        second += force * at * at
        third += force * at * at * at
    return total, first, second, third


def forces_at(start: Start, passed: Sums, x: float) -> tuple[float, float]:
    """Moment and shear, from the free body between the segment's start and x."""
    return start.moment + (start.shear - passed[0]) * x + passed[1], start.shear - passed[0]


def sag_at(start: Start, passed: Sums, x: float) -> float:
    total, first, second, third = passed
    from_loads = total * x**3 - 3 * first * x**2 + 3 * second * x - third
    from_start = 3 * start.moment * x**2 + start.shear * x**3
    return start.sag + start.slope * x + (from_loads - from_start) / 6


class Joints:
    def __init__(self, line: ContinuousBeam) -> None:
        self.segments = line.segments
        places = [bearing.at for bearing in line.supports]
        self.count = len(places)
        self.lead = sum(segment.along.low < places[0] for segment in self.segments)
        self._stiffness = [0.0, *(2 / (high - low) for low, high in pairwise(places)), 0.0]
        clamped = {0} if line.fixed[0] else set()
        clamped |= {self.count - 1} if line.fixed[1] else set()
        self._free = [joint for joint in range(self.count) if joint not in clamped]
        self._unit_turns: dict[int, list[float]] = {}

    def solve(self, loads: Mapping[int, Sums]) -> list[Start]:
        held = {index: self._held(index, sums) for index, sums in loads.items()}
        unbalanced = [0.0] * (self.count + 2)
        for index, (near, far) in held.items():
            unbalanced[index - self.lead + 1] += near
            unbalanced[index - self.lead + 2] -= far
        turns = self._release(unbalanced)
        starts = []
        for index, (along, overhang) in enumerate(self.segments):
            length, joint = along.length, index - self.lead + 1
            sums = total, first, second, _ = loads.get(index, NO_LOAD)
            if index < self.lead:
                slope = turns[1] - (total * length**2 - 2 * first * length + second) / 2
                sag = -sag_at(Start(0.0, slope, 0.0, 0.0), sums, length)
                starts.append(Start(sag, slope, 0.0, 0.0))
            elif overhang:
                starts.append(Start(0.0, turns[joint], -first, total))
            else:
                near, far = held.get(index, (0.0, 0.0))
                near = (4 * turns[joint] + 2 * turns[joint + 1]) / length - near
                far = -(2 * turns[joint] + 4 * turns[joint + 1]) / length - far
                starts.append(Start(0.0, turns[joint], near, total + (far - near - first) / length))
        return starts

    def _held(self, index: int, sums: Sums) -> tuple[float, float]:
        """The hogging moments at a segment's ends while no joint may turn."""
        total, first, second, third = sums
        along, overhang = self.segments[index]
        length = along.length
        if overhang:
            return (0.0, total * length - first) if index < self.lead else (first, 0.0)
        return first - 2 * second / length + third / length**2, (second - third / length) / length

    def _release(self, unbalanced: list[float]) -> list[float]:
        """Joint k is at index k + 1, with a dummy at each end."""
        turns = [0.0] * (self.count + 2)
        for joint, moment in enumerate(unbalanced[1:-1]):
            if moment and joint in self._free:
                for other, turn in enumerate(self._distributed(joint)):
                    turns[other] += moment * turn
        return turns

    def _distributed(self, loaded: int) -> list[float]:
        """How every joint turns under a unit moment on one, which serves for any moment on it."""
        if loaded not in self._unit_turns:
            turns = self._unit_turns[loaded] = [0.0] * (self.count + 2)
            for _ in range(60):
                moved = 0.0
                for joint in self._free:
                    left, right = self._stiffness[joint], self._stiffness[joint + 1]
                    carried = left * turns[joint] + right * turns[joint + 2]
                    turn = ((joint == loaded) - carried) / (2 * (left + right))
                    moved += abs(turn - turns[joint + 1])
                    turns[joint + 1] = turn
                if moved <= 1e-15 * turns[loaded + 1]:
                    break
        return self._unit_turns[loaded]

    def reactions(self, starts: list[Start], loads: Mapping[int, Sums]) -> list[float]:
        forces = [0.0] * (self.count + 2)
        for index, start in enumerate(starts):
            forces[index - self.lead + 1] += start.shear
            forces[index - self.lead + 2] += loads.get(index, NO_LOAD)[0] - start.shear
        return forces[1:-1]
