"""Walls and columns as springs between the floors, and the shear that each one takes.

A concrete floor moves as one body. A timber one spans from each line of walls to the next.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rcspec import units as u
from rcspec.analysis.lateral.diaphragms import (
    SAME_JOINT,
    Diaphragm,
    Floors,
    bracing_ways,
    free_motion,
    lowest_base,
    middle,
    motion,
)
from rcspec.analysis.lateral.stiffness import Frames, wall_stiffness
from rcspec.geometry.plan import TOLERANCE, Interval, Point
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.members import Column, VerticalMember, Wall

Pushes = Mapping[Diaphragm, Array]  # rows of x, y, Fx and Fy
_ONE_LINE = u.FOOT + TOLERANCE
_ALONG = 0.7  # the cosine within which a wall counts as a line under a timber floor


@dataclass(eq=False)
class Brace:
    """One wall, or one column one way, between two joints."""

    member: VerticalMember
    way: Point
    heights: Interval
    stiffness: float
    floors: list[Diaphragm]  # those that meet its head
    foot: "Brace | Diaphragm | None" = None  # what it stands on; None is the ground
    is_cantilever: bool = False  # a column that no beam or slab restrains
    above: list["Brace"] = field(default_factory=list)

    @property
    def at(self) -> Point:
        return middle(self.member)

    @property
    def slab(self) -> Diaphragm | None:
        return next((floor for floor in self.floors if floor.is_rigid), None)

    def along(self, way: Point) -> float:
        return self.way.x * way.x + self.way.y * way.y


class Response(NamedTuple):
    pushes: Pushes
    movements: Array
    shears: dict[Brace, float]  # that move its head along its `way`
    handed: dict[Diaphragm, dict[Brace, float]]  # by each floor, to what lies under and over it


class LateralBracing:
    """`braces` run from the top down."""

    def __init__(self, floors: Floors, frames: Frames) -> None:
        self.floors, self.frames = floors, frames
        self.unfounded: list[str] = []  # they stand on beams that no floor holds
        self.of_member: defaultdict[str, list[Brace]] = defaultdict(list)  # from the base up
        self._cut()
        found = (brace for braces in self.of_member.values() for brace in braces)
        self.braces = sorted(found, key=lambda brace: -brace.heights.high)
        self._first: dict[Brace | Diaphragm, int] = {}
        self._size = 0
        moving: list[Brace | Diaphragm] = [
            *(d for d in floors.diaphragms if d.is_rigid),
            *self.braces,
        ]
        for each in moving:
            if not isinstance(each, Brace) or not each.slab:
                self._first[each] = self._size
                self._size += 1 if isinstance(each, Brace) else 3
        self.under = {each: self._under(each) for each in floors.diaphragms}
        self._heads = {brace: self._head(brace) for brace in self.braces}
        strains = [self._heads[brace] - self._foot(brace) for brace in self.braces]
        self._strains = np.array(strains).reshape(len(strains), self._size)
        self._stiffness = np.array([brace.stiffness for brace in self.braces])
        matrix = self._strains.T @ (self._stiffness[:, None] * self._strains)
        self._flexibility = np.linalg.pinv(matrix, rcond=1e-12, hermitian=True)

    def solve(self, pushes: Pushes) -> Response:
        loads = sum((self._load(*each) for each in pushes.items()), np.zeros(self._size))
        movements = self._flexibility @ loads
        sizes = self._stiffness * (self._strains @ movements)
        shears = dict(zip(self.braces, sizes.tolist(), strict=True))
        handed: dict[Diaphragm, dict[Brace, float]] = {}
        for floor in sorted(self.under, key=lambda each: each.is_rigid):
            standing = {brace: shears[brace] for brace in self.braces if brace.foot is floor}
            if floor.is_rigid:
                sent = {
                    brace: shears[brace]
                    - sum(shears[each] * each.along(brace.way) for each in brace.above)
                    - sum(handed[deck].get(brace, 0.0) for deck in brace.floors if deck in handed)
                    for brace in self.under[floor]
                }
            else:
                rows = [_row(brace, shear) for brace, shear in standing.items()]
                every = np.vstack([pushes.get(floor, np.zeros((0, 4))), *rows])
                sent = dict(
                    zip(self.under[floor], self._shares(floor, every).tolist(), strict=True)
                )
            handed[floor] = sent | {b: sent.get(b, 0.0) - shear for b, shear in standing.items()}
        return Response(pushes, movements, shears, handed)

    def sway(self, response: Response, floor: Diaphragm, at: Point, way: Point) -> float:
        return float(self._load(floor, np.array([[*at, *way]])) @ response.movements)

    def head_sways(self, response: Response) -> tuple[float, ...]:
        return tuple(float(head @ response.movements) for head in self._heads.values())

    def centre_of_rigidity(self, floor: Diaphragm) -> Point | None:
        """Of a concrete floor's own storey: a force there does not turn it."""
        if not floor.is_rigid or floor in self.floors.unheld:
            return None
        braces, about = self.under[floor], floor.box.centre
        motions = np.array([motion(brace.at, brace.way, about) for brace in braces])
        body = motions.T @ (np.array([[brace.stiffness] for brace in braces]) * motions)
        x, y, turn = np.linalg.pinv(body)[2].tolist()
        return Point(about.x - y / turn * 10 * u.FOOT, about.y + x / turn * 10 * u.FOOT)

    def floor_under(self, floor: Diaphragm) -> Diaphragm | None:
        """The one that the stiffest of its braces stands on, or meets next."""
        stiffest = max(self.under[floor], key=lambda brace: brace.stiffness, default=None)
        foot = stiffest.foot if stiffest else None
        while isinstance(foot, Brace):
            foot = foot.slab or next(iter(foot.floors), foot.foot)
        return foot

    def _cut(self) -> None:
        floors = self.floors
        verticals = [m for m in floors.building.of_kind(VerticalMember) if not m.stands_alone]
        carrying = {on for each in verticals for on in floors.building.graph.supports[each.id]}
        for member in sorted(verticals, key=lambda each: each.base):
            joints = self._joints(member, member.id in carrying)
            for way in bracing_ways(member) if joints else ():
                foot, base = self._support(member, way)
                for low, high in pairwise([base, *joints]):
                    heights = Interval(low, max(high, low + u.INCH))
                    stiffness, is_free = self._stiffness_of(member, heights, way)
                    brace = Brace(member, way, heights, stiffness, joints[high], foot, is_free)
                    if isinstance(foot, Brace):
                        foot.above.append(brace)
                    self.of_member[member.id].append(foot := brace)

    def _joints(self, member: VerticalMember, carries: bool) -> dict[float, list[Diaphragm]]:
        joints: dict[float, list[Diaphragm]] = {}
        for contact in sorted(self.floors.contacts.get(member.id, []), key=lambda c: c.level):
            floor = self.floors.of_floor[contact.floor.id]
            if contact.floor.id in floor.names and not any(floor in j for j in joints.values()):
                level = next((z for z in joints if contact.level - z <= SAME_JOINT), contact.level)
                joints.setdefault(level, []).append(floor)
        if carries and member.top > max(joints, default=-np.inf) + SAME_JOINT:
            joints[member.top] = []
        return joints

    def _support(
        self, member: VerticalMember, way: Point
    ) -> tuple[Brace | Diaphragm | None, float]:
        if self.floors.is_grounded(member):
            return None, lowest_base(member)
        under = self.floors.stands_on(member)
        below = [b for b in self.of_member.get(under.id if under else "", []) if b.along(way)]
        if below:
            return below[-1], below[-1].heights.high
        floor = self.floors.near(middle(member), member.base)
        if floor is None and member.id not in self.unfounded:
            self.unfounded.append(member.id)
        return floor, member.base

    def _stiffness_of(
        self, member: VerticalMember, heights: Interval, way: Point
    ) -> tuple[float, bool]:
        if isinstance(member, Wall):
            return wall_stiffness(member, heights, self.frames.modulus), False
        assert isinstance(member, Column)
        lengths = self.frames.lengths(member, heights, way)
        return 1 / sum(each.flexibility for each in lengths), lengths[-1].is_cantilever

    def _under(self, floor: Diaphragm) -> list[Brace]:
        """Columns brace a timber floor only where its walls do not."""
        if floor.is_rigid:
            return [brace for brace in self.braces if brace.slab is floor]
        found = [brace for brace in self.braces if floor in brace.floors]
        walls = [brace for brace in found if isinstance(brace.member, Wall)]
        return found if free_motion((b.member for b in walls), floor.box.centre) else walls

    def _head(self, brace: Brace) -> Array:
        if brace.slab:
            return self._load(brace.slab, _row(brace, 1.0))
        return np.eye(1, self._size, self._first[brace]).ravel()

    def _foot(self, brace: Brace) -> Array:
        if isinstance(brace.foot, Brace):
            return self._heads[brace.foot] * brace.foot.along(brace.way)
        return self._load(brace.foot, _row(brace, 1.0)) if brace.foot else np.zeros(self._size)

    def _load(self, floor: Diaphragm, rows: Array) -> Array:
        """By virtual work, it also reads the movement along these forces."""
        loads = np.zeros(self._size)
        if floor.is_rigid:
            loads[self._first[floor] : self._first[floor] + 3] = _resultant(rows, floor.box.centre)
            return loads
        for brace, share in zip(self.under[floor], self._shares(floor, rows), strict=True):
            loads += share * self._heads[brace]
        return loads

    def _shares(self, deck: Diaphragm, rows: Array) -> Array:
        """By the lever rule between lines. What that leaves unbalanced is shared by stiffness."""
        braces, axes, about = self.under[deck], deck.floors[0].axes, deck.box.centre
        if not braces:
            return np.zeros(0)
        stiffness, shares = np.array([b.stiffness for b in braces]), np.zeros(len(braces))
        ways = axes.to_plan((1.0, 0.0)), axes.to_plan((0.0, 1.0))
        for way, beside in (ways, ways[::-1]):
            cosines = np.array([brace.along(way) for brace in braces])
            offsets = np.array([brace.at for brace in braces]) @ beside
            lines: list[list[int]] = []
            for n in (n for n in np.argsort(offsets).tolist() if abs(cosines[n]) >= _ALONG):
                if not lines or offsets[n] - offsets[lines[-1][0]] > _ONE_LINE:
                    lines.append([])
                lines[-1].append(n)
            places = [offsets[line].mean() for line in lines]
            for line, unit in zip(lines, np.eye(len(lines)), strict=True):
                force = np.interp(rows[:, :2] @ beside, places, unit) @ (rows[:, 2:] @ way)
                weights = stiffness[line] * cosines[line]
                shares[line] += force * weights / (weights @ cosines[line])
        motions = np.array([motion(brace.at, brace.way, about) for brace in braces])
        left = _resultant(rows, about) - shares @ motions
        body = np.linalg.pinv(motions.T @ (stiffness[:, None] * motions), rcond=1e-12)
        balanced: Array = shares + stiffness * (motions @ body @ left)
        return balanced


def _row(brace: Brace, shear: float) -> Array:
    return np.array([[*brace.at, shear * brace.way.x, shear * brace.way.y]])


def torque(rows: Array, about: Point) -> float:
    return float((rows[:, 0] - about.x) @ rows[:, 3] - (rows[:, 1] - about.y) @ rows[:, 2])


def _resultant(rows: Array, about: Point) -> Array:
    return np.array([*rows[:, 2:].sum(axis=0), torque(rows, about) / (10 * u.FOOT)])
