"""A diaphragm as a deep beam: the shear and moment on cuts across it, and what each wall draws."""

from collections.abc import Iterator

import numpy as np

from rcspec import units as u
from rcspec.analysis.lateral.bracing import Brace, LateralBracing, Response
from rcspec.analysis.lateral.diaphragms import Diaphragm
from rcspec.analysis.lateral.members import Effects, Responses, enveloped
from rcspec.forces.lateral import Collector, DiaphragmSpan
from rcspec.geometry.outlines import bounds_of, chords
from rcspec.geometry.plan import (
    AXES,
    TOLERANCE,
    Axis,
    Centreline,
    Interval,
    Point,
    across,
    merged,
    point,
    without,
)
from rcspec.loads.cases import NOTHING, CaseValues
from rcspec.model.members import Wall

_CUTS = 16
_IN_LINE = u.FOOT + TOLERANCE
_NO_ROWS = np.zeros((0, 4))
_ON_THE_CUT = 1e-6  # a force so near to a cut lies beyond it, however it is rounded
_LEAST_DEPTH = 2 * u.FOOT  # a cut shorter than this only clips a corner


class DeepBeam:
    def __init__(self, floor: Diaphragm, bracing: LateralBracing, responses: Responses) -> None:
        self.floor, self.bracing, self.axes = floor, bracing, floor.floors[0].axes
        self._box = bounds_of((at for each in floor.floors for at in each.outline), self.axes)
        standing = (brace for brace in bracing.braces if brace.foot is floor)
        self._braces = list(dict.fromkeys([*bracing.under[floor], *standing]))
        self._turn = np.array([self.axes, (-self.axes.sin, self.axes.cos)]).T
        self._lines = np.array([*map(self._line, self._braces)]).reshape(-1, 2, 2) @ self._turn
        self.cuts = {axis: np.array(list(self._sections(axis))).reshape(-1, 4) for axis in AXES}
        self._found = enveloped(responses, self._effects)

    @property
    def spans(self) -> Iterator[DiaphragmSpan]:
        for axis, cuts in self.cuts.items():
            shears, forces = ([self._found[axis, w, n] for n in range(len(cuts))] for w in "VT")
            if any(shears) or any(forces):
                worst = max(range(len(cuts)), key=lambda n: round(forces[n].bulk, 3))
                yield DiaphragmSpan(axis, _widest(shears), _widest(forces), float(cuts[worst, 2]))

    @property
    def collectors(self) -> Iterator[Collector]:
        """The part of a line that no wall meets drags its shear to those that do."""
        walls = [(b, b.member) for b in self._braces if isinstance(b.member, Wall)]
        for brace, wall in walls:
            assert wall.run
            reach = sum(side.length for side in self._box)
            line = Centreline(wall.run.point_at(-reach), wall.run.point_at(reach))
            held = sum(part.length for part in self._within(line, wall.thickness))
            in_line = (
                Interval(*sorted(line.locate(other.run.point_at(end))[0] for end in part))
                for each, other in walls
                if other.run and all(abs(line.locate(end)[1]) <= _IN_LINE for end in other.run)
                for part in self._contact(each)
            )
            met = sum(part.length for part in merged(in_line))
            bare = max(held - met - 2 * wall.thickness, 0.0)
            if force := self._found[brace]:
                length = sum(part.length for part in self._contact(brace))
                yield Collector(wall.id, force, length, force.times(bare / (bare + met)))

    def _contact(self, brace: Brace) -> list[Interval]:
        """A wall's lengths that meet it, by distance from the wall's start."""
        wall, contacts = brace.member, self.bracing.floors.contacts.get(brace.member.id, [])
        assert isinstance(wall, Wall) and wall.run
        met = merged(each.along for each in contacts if each.floor.id in self.floor.names)
        within = self._within(wall.run, wall.thickness)
        both = [shared for a in met for b in within if (shared := a.overlap(b))]
        return both or met or [Interval(0.0, wall.length)]

    def _line(self, brace: Brace) -> tuple[Point, Point]:
        """Along which it takes its force evenly."""
        wall = brace.member
        if not (isinstance(wall, Wall) and wall.run):
            return brace.at, brace.at
        parts = self._contact(brace)
        return wall.run.point_at(parts[0].low), wall.run.point_at(parts[-1].high)

    def _within(self, line: Centreline, margin: float) -> list[Interval]:
        return merged(
            part
            for floor in self.floor.floors
            for chord in chords(floor.outline, line, margin)
            for part in without(chord, (c for h in floor.holes for c in chords(h, line, margin)))
        )

    def _sections(self, axis: Axis) -> Iterator[tuple[float, float, float, float]]:
        """Each one's station, net length, depth and middle."""
        side, beside = self._box.on(axis), self._box.on(across(axis))
        corners = [at for f in self.floor.floors for ring in (f.outline, *f.holes) for at in ring]
        marks = [
            self.axes.to_local(at).on(axis) for at in (*corners, *(b.at for b in self._braces))
        ]
        stations = {round(mark + by, 1) for mark in marks for by in (-u.FOOT, u.FOOT)}
        stations |= set(np.linspace(*side, 2 * _CUTS + 1)[1::2].tolist())
        for station in sorted(each for each in stations if side.holds(each, -u.INCH)):
            line = Centreline(*(self.axes.to_plan(point(axis, station, end)) for end in beside))
            parts = self._within(line, 0.01)
            if (net := sum(part.length for part in parts)) >= _LEAST_DEPTH:
                whole = Interval(parts[0].low, parts[-1].high)
                yield station, net, whole.length, beside.low + whole.middle

    def _effects(self, response: Response) -> Effects:
        handed, rows = response.handed[self.floor], response.pushes.get(self.floor, _NO_ROWS)
        held = np.array([-handed[b] * np.array(b.way) for b in self._braces]).reshape(-1, 2)
        forces, places = np.vstack([rows[:, 2:], held]) @ self._turn, rows[:, :2] @ self._turn
        starts, ends = (np.vstack([places, self._lines[:, n]]) for n in (0, 1))
        found: Effects = {brace: handed[brace] for brace in self._braces}
        for index, (axis, cuts) in enumerate(self.cuts.items()):
            station, net, depth, middle = cuts.T[:, :, None]
            first = np.where(starts[:, [index]] <= ends[:, [index]], starts, ends)
            reach = starts + ends - 2 * first
            before = ((station - _ON_THE_CUT - first[:, index]) / (reach[:, index] + 1e-12)).clip(
                0, 1
            )
            at, beside = (first[:, n] + before * reach[:, n] / 2 for n in (index, 1 - index))
            along, square = before * forces[:, index], before * forces[:, 1 - index]
            moments = square * (station - at) + along * (beside - middle)
            for what, sizes in (("V", square / net), ("T", moments / depth)):
                found |= {
                    (axis, what, n): size for n, size in enumerate(sizes.sum(axis=1).tolist())
                }
        return found


def _widest(values: list[CaseValues]) -> CaseValues:
    """Each case at its own worst cut, all in one sense."""
    found = NOTHING
    for case in dict.fromkeys(term.case for each in values for term, _ in each.items()):
        size = max(
            abs(each[term]) for each in values for term in (case, case.maximum, case.minimum)
        )
        found = found.plus(
            case.of(size) if case.action == "permanent" else case.between(-size, size)
        )
    return found
