"""From each storey's shears to the forces in its walls, columns and beams."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping
from itertools import pairwise

import numpy as np

from rcspec.analysis.lateral.bracing import Brace, LateralBracing, Response
from rcspec.analysis.lateral.diaphragms import SAME_JOINT, Diaphragm, Floors
from rcspec.claims.lateral import WallEnd
from rcspec.forces.lateral import ColumnStorey, LateralLoads, SwaySpan, WallStorey
from rcspec.forces.member_loads import MemberLoads
from rcspec.geometry.plan import Interval, Point, distinct
from rcspec.loads.cases import EARTH, NOTHING, CaseValues, LoadCase
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.members import Column, VerticalMember, Wall

Effects = dict[Hashable, float]
Responses = Mapping[LoadCase, list[Response]]
_NOISE = 1e-3
_PIECES = 8


def enveloped(
    responses: Responses, effects: Callable[[Response], Effects]
) -> defaultdict[Hashable, CaseValues]:
    found: defaultdict[Hashable, CaseValues] = defaultdict(lambda: NOTHING)
    for case, each in responses.items():
        sizes: defaultdict[Hashable, list[float]] = defaultdict(lambda: [0.0])
        for key, size in (pair for response in each for pair in effects(response).items()):
            sizes[key].append(size if abs(size) > _NOISE else 0.0)
        for key, some in sizes.items():
            bounds = case.of(sum(some)) if case is EARTH else case.between(min(some), max(some))
            found[key] = found[key].plus(bounds)
    return found


def earth_pushes(floors: Floors, carried: Mapping[str, MemberLoads]) -> dict[Diaphragm, Array]:
    """What the floors take from the walls that they prop, spread along each wall."""
    rows: defaultdict[Diaphragm, list[tuple[float, ...]]] = defaultdict(list)
    for wall in floors.building.of_kind(Wall):
        if not (wall.retains and (run := wall.run)):
            continue
        under = None if floors.is_grounded(wall) else floors.near(run.start, wall.base)
        for on, forces in carried[wall.id].placed.items():
            floor = floors.of_floor.get(on or "", under)
            for size, unit in forces:
                way = Point(unit.force_x, unit.force_y)
                if not (floor and size[EARTH] and any(way)):
                    continue
                turning = run.direction.x * way.y - run.direction.y * way.x
                at = (unit.torsion - run.start.x * way.y + run.start.y * way.x) / turning
                reach, part = max(min(at, run.length - at), 0.0), size[EARTH] / _PIECES
                for n in range(_PIECES):
                    place = run.point_at(at + reach * ((2 * n + 1) / _PIECES - 1))
                    rows[floor].append((*place, part * way.x, part * way.y))
    return {floor: np.array(each) for floor, each in rows.items()}


class MemberForces:
    def __init__(self, bracing: LateralBracing, responses: Responses) -> None:
        self.bracing, self.frames = bracing, bracing.frames
        self._lengths = {
            brace: self.frames.lengths(brace.member, brace.heights, brace.way)
            for brace in bracing.braces
            if isinstance(brace.member, Column)
        }
        self._storeys = {each.id: self._cut(each) for each in self.frames.columns}
        self.ends = {
            wall.id: list(self._ends_of(wall))
            for wall in bracing.floors.building.of_kind(Wall)
            if bracing.of_member.get(wall.id) and not bracing.floors.is_grounded(wall)
        }
        self._found = enveloped(responses, lambda each: self._walls(each) | self._frames(each))

    @property
    def landings(self) -> dict[WallEnd, CaseValues]:
        """On beams and floors."""
        return {key: size for key, size in self._found.items() if isinstance(key, WallEnd) and size}

    def of(self, name: str) -> LateralLoads:
        found, braces = self._found, self.bracing.of_member.get(name, [])
        walls = [
            WallStorey(*brace.heights, *(found[brace, force] for force in "VMN"))
            for brace in braces
            if isinstance(brace.member, Wall)
        ]
        columns = [
            ColumnStorey(part.low, part.high, shears, feet, heads, found[name, part])
            for part in self._storeys.get(name, ())
            for shears, feet, heads in [
                [(found[name, part, what, 0], found[name, part, what, 1]) for what in "VFH"]
            ]
        ]
        ends = (end for each in self.frames.ends.values() for end in each if end.beam == name)
        spans = [
            SwaySpan(*span, (found[name, span, 0], found[name, span, 1]), found[name, span, "V"])
            for span in sorted({end.span for end in ends})
        ]
        return LateralLoads(walls=tuple(walls), columns=tuple(columns), spans=tuple(spans))

    def _walls(self, response: Response) -> Effects:
        found: defaultdict[Hashable, float] = defaultdict(float)
        for brace in (each for each in self.bracing.braces if isinstance(each.member, Wall)):
            found[brace, "V"] = response.shears[brace]
            found[brace, "M"] += response.shears[brace] * brace.heights.length
            moment, axial = found[brace, "M"], found[brace, "N"]
            if isinstance(brace.foot, Brace) and brace.foot.member is brace.member:
                found[brace.foot, "M"] += moment
                found[brace.foot, "N"] += axial
            elif brace.member.id in self.ends:
                for key, size in self._handed_down(brace, moment, axial):
                    found[key] += size
        return found

    def _ends_of(self, wall: Wall) -> Iterator[WallEnd]:
        """On whatever lies under each end."""
        building = self.bracing.floors.building
        solid, footholds = building.layout.solids[wall.id], building.graph.footholds[wall.id]
        for station in map(solid.station, wall.run or ()):
            foothold = min(footholds, key=lambda f: abs(f.along.nearest(station) - station))
            inset = min(wall.thickness, foothold.along.length / 4)
            within = Interval(foothold.along.low + inset, foothold.along.high - inset)
            yield WallEnd(wall.id, foothold.on, solid.place_at(within.nearest(station)))

    def _handed_down(
        self, brace: Brace, moment: float, axial: float
    ) -> Iterator[tuple[Hashable, float]]:
        """As a force at each end."""
        ends, members = self.ends[brace.member.id], self.bracing.floors.building.members
        arms = [_from_middle(brace.member, end.at) for end in ends]
        for end, arm, other in zip(ends, arms, arms[::-1], strict=True):
            force = (moment - axial * other) / (arm - other)
            if isinstance(under := members[end.on], Wall):
                top = self.bracing.of_member[under.id][-1]
                yield (top, "N"), force
                yield (top, "M"), force * _from_middle(under, end.at)
            else:
                yield end, force

    def _cut(self, column: Column) -> list[Interval]:
        braces = self.bracing.of_member.get(column.id, [])
        cuts = distinct(z for brace in braces for z in self.frames.joints(column, brace.heights))
        return [Interval(*pair) for pair in pairwise(cuts)]

    def _frames(self, response: Response) -> Effects:
        found: defaultdict[Hashable, float] = defaultdict(float)
        for brace, lengths in self._lengths.items():
            column, shear, index = brace.member, response.shears[brace], int(brace.way.y)
            assert isinstance(column, Column)
            above = sum(found[each, "foot"] for each in brace.above)
            for heights, share, _, is_cantilever in reversed(lengths):
                # With no beam at its head, it carries on the moment of the column above.
                head = -above if is_cantilever else (1 - share) * shear * heights.length
                self._turn(found, column, heights.high, brace.way, head + above)
                above = foot = shear * heights.length - head
                for part in (p for p in self._storeys[column.id] if heights.holds(p.middle, 0)):
                    found[column.id, part, "V", index] = shear
                    found[column.id, part, "F", index] = foot - shear * (part.low - heights.low)
                    found[column.id, part, "H", index] = head - shear * (heights.high - part.high)
            found[brace, "foot"] = above
            if not isinstance(brace.foot, Brace) and not self.bracing.floors.is_grounded(column):
                self._turn(found, column, brace.heights.low, brace.way, above)
        for column in sorted(self.frames.columns, key=lambda each: -each.top):
            self._press(found, column)
        return found

    def _turn(
        self, found: Effects, column: Column, level: float, sway: Point, moment: float
    ) -> None:
        """The beams at a joint share its moment by stiffness."""
        ends = self.frames.at_joint(column, level)
        whole = math.fsum(end.against(sway) for end in ends)
        for end in (end for end in ends if end.beam and end.against(sway)):
            part = moment * end.stiffness * (end.way.x * sway.x + end.way.y * sway.y) / whole
            found[end.beam, end.span, end.end] += -part if end.end else part
            found[end.beam, end.span, "V"] += part / end.span.length

    def _press(self, found: Effects, column: Column) -> None:
        """A span's shear lifts the column at one end, and presses on the other."""
        ends = [end for end in self.frames.ends[column.id] if end.beam]
        for part in self._storeys[column.id]:
            over = (end for end in ends if end.level > part.low + SAME_JOINT)
            shears = (found[e.beam, e.span, "V"] * (1 if e.end else -1) for e in over)
            found[column.id, part] = found[column.id, "above"] + sum(shears)
        if (under := self.bracing.floors.stands_on(column)) and self._storeys[column.id]:
            found[under.id, "above"] += found[column.id, self._storeys[column.id][0]]


def _from_middle(wall: VerticalMember, at: Point) -> float:
    assert isinstance(wall, Wall) and wall.run
    return wall.run.locate(at)[0] - wall.length / 2
