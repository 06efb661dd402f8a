"""The bars that lap a wall's horizontal bars with those of the walls that it ends on."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcspec.design.wall.curtains import Curtains
from rcspec.detailing.runs import LaidBar, bent, gathered, straight
from rcspec.detailing.wall_face import WallFace, in_line
from rcspec.findings.member import BarRun
from rcspec.geometry.plan import Interval
from rcspec.model.bars import BarSize
from rcspec.model.building import Building
from rcspec.model.members import Wall


class BarLine(NamedTuple):
    """The line of a horizontal bar."""

    level: float
    left: float


def corner_runs(
    building: Building, face: WallFace, curtains: Curtains, rows: Sequence[BarLine], margin: float
) -> Iterator[BarRun]:
    """One at each row. Of two walls that end together, one has them."""
    wall, strip = face.wall, curtains.present[0]
    assert strip.size
    for side, crossing in enumerate(building.graph.cross_walls(wall)):
        onward = [other for other in in_line(building, wall, side) if not other.plain]
        for key, others in (
            ("corners", _turned_into(wall, side, crossing)),
            ("splice_bars", onward),
        ):
            left = list(rows)
            for other in others:
                joint = _Joint(face, side, WallFace(other), strip.size, strip.lap(top=True), margin)
                far = other.thickness / 2 - margin - (strip.bar_cover - strip.cover)
                far = 0.0 if curtains.centred else max(far, 0.0)
                laid = {
                    row: joint.corner(row, far) if key == "corners" else joint.splice(row)
                    for row in left
                }
                left = [row for row, bar in laid.items() if bar is None]
                bars = filter(None, laid.values())
                yield from gathered(
                    key, strip.size, bars, spacing=strip.spacing, cast_with=other.id
                )


def _turned_into(wall: Wall, side: int, crossing: Sequence[Wall]) -> list[Wall]:
    """Those that pass its end; or else, of those that end there too, the ones that come later."""
    own = wall.run
    assert own
    runs = [(other, other.run) for other in crossing if other.run]
    passing = [
        w for w, r in runs if Interval(0.0, r.length).holds(r.locate(own[side])[0], -wall.thickness)
    ]
    return passing or [w for w, run in runs if (own.axis, wall.id) < (run.axis, w.id)]


class _Joint(NamedTuple):
    own: WallFace
    side: int  # of its own wall: 0 at the start
    other: WallFace
    size: BarSize
    lap: float
    margin: float

    def _beside(self, row: BarLine, sense: float) -> float:
        """The level of a bar that lies against a row's, and no nearer an edge."""
        levels = (row.level + n * sense * self.size.diameter for n in (1, -1))
        return max(levels, key=lambda z: self._tip(z) is not None)

    def _tip(self, level: float) -> float | None:
        """In its own wall: a lap along the horizontal bar, or as far as that goes."""
        end, inward = self.side * self.own.wall.length, 1 - 2 * self.side
        first = end + inward * self.margin
        part = next((p for p in self.own.level(level, self.margin) if p.holds(first)), None)
        return part.nearest(first + inward * self.lap) if part else None

    def _room(self, level: float) -> tuple[float, Interval] | None:
        """In the other wall: where this one meets it, and the horizontal bar there."""
        at, reach = self.other.run.locate(self.own.run[self.side])[0], self.own.wall.thickness
        parts = (
            p for p in self.other.level(level, self.margin) if p.holds(at, reach + self.margin)
        )
        part = max(parts, key=lambda part: part.length, default=None)
        return (at, part) if part else None

    def corner(self, row: BarLine, far: float) -> LaidBar | None:
        """It crosses to `far` beyond the other's centre line, so none bends round an inner face."""
        level, own, run = self._beside(row, 1.0), self.own.run, self.other.run
        if (tip := self._tip(level)) is None or (room := self._room(level)) is None:
            return None
        far *= -1 if run.locate(own.point_at(own.length / 2))[1] > 0 else 1
        corner, (at, part) = own.crossing(run, row.left, far), room
        bend = run.locate(corner)[0]
        onward = 1 if part.high - at > at - part.low else -1
        if far and part.holds(at, -self.lap):  # in a T, the two curtains' bars cross each other
            onward = 1 if bend < run.locate(own.crossing(run, 0.0, far))[0] else -1
        end = part.nearest(part.nearest(bend) + onward * self.lap)
        if onward * (end - bend) < self.margin:
            return None
        return bent(
            self.size,
            self.own.at(tip, level, row.left),
            (*corner, level),
            self.other.at(end, level, far),
        )

    def splice(self, row: BarLine) -> LaidBar | None:
        level, own = self._beside(row, -1.0), self.own
        if (tip := self._tip(level)) is None or (room := self._room(level)) is None:
            return None
        at, part = room
        start = part.nearest(at)
        end = part.nearest(start + math.copysign(self.lap, part.middle - start))
        thinner = max(own.wall.thickness - self.other.wall.thickness, 0.0) / 2
        left = math.copysign(max(abs(row.left) - thinner, 0.0), row.left)
        along = own.run.locate(self.other.run.point_at(end))[0]
        return straight(self.size, own.at(tip, level, left), own.at(along, level, left))
