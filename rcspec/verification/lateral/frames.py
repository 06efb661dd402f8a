"""A frame's columns by slope-deflection, and its beams and axial loads from its joints' balance."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Rows, Spring
from rcspec.forces.member_loads import BeamLoads
from rcspec.geometry.plan import Interval, Point
from rcspec.loads.cases import CaseValues
from rcspec.model.members import Beam, Column, Mat, Slab
from rcspec.verification.lateral.layout import JOINT, BracedFloors
from rcspec.verification.takedown.compare import agree_by_case, agree_that

_FIXED = 1e9  # times the column's own stiffness


class _Restraint(NamedTuple):
    """The end of a span, or one way of a flat plate."""

    at: Point
    level: float
    way: Point
    stiffness: float  # against turning
    span: tuple[str, float, float] | None = None  # its beam, start and end
    end: int = 0


def _restraints(braced: BracedFloors) -> Iterator[_Restraint]:
    """On half of Ig. A span turns at both ends where both are on columns."""
    for beam in braced.building.of_kind(Beam):
        loads, run = braced.carried[beam.id], beam.run
        if run and isinstance(loads, BeamLoads) and loads.line and not beam.plain:
            rigidity = braced.claim.moduli[beam.id] * beam.width * beam.depth**3 / 24
            for pair in pairwise(loads.line.supports):
                for end, (near, far) in enumerate((pair, pair[::-1])):
                    if near.kind == "column":
                        turning = (6 if far.kind == "column" else 3) / abs(far.at - near.at)
                        place = run.point_at(near.at), beam.top_profile.at(near.at), run.direction
                        span = beam.id, pair[0].at, pair[1].at
                        yield _Restraint(*place, turning * rigidity, span, end)
    for slab in (each for each in braced.building.of_kind(Slab) if each.outline):
        for under in map(braced.building.members.get, dict.fromkeys(braced.supports(slab.id))):
            if isinstance(under, Column) and under.at:
                stiffness = 0.35 * braced.claim.moduli[slab.id] * slab.thickness**3 / 4
                for way in (Point(1.0, 0.0), Point(0.0, 1.0)):
                    yield _Restraint(under.at, slab.level_at(under.at), way, stiffness)


def _slope_deflection(own: float, foot: float, head: float) -> Rows:
    """The end moments for a unit of chord rotation. `own` is EI/L, and the others are springs."""
    bending, springs = own * np.array([[4.0, 2.0], [2.0, 4.0]]), np.array([foot, head])
    found: Rows = springs * np.linalg.solve(bending + np.diag(springs), [6 * own] * 2)
    return found


class _Frames:
    def __init__(self, sheet: Sheet, braced: BracedFloors, columns: list[Column]) -> None:
        self.sheet, self.braced, self.columns = sheet, braced, columns
        every = list(_restraints(braced))
        self.joints = {
            column.id: [
                each
                for each in every
                if column.base - JOINT <= each.level <= column.top + JOINT
                and math.dist(each.at, column.at or ()) <= max(column.size)
            ]
            for column in columns
        }
        nothing = np.zeros(len(braced.solved))
        self.cantilevers: set[int] = set()  # the springs that nothing holds upright at their head
        self.feet: dict[int, Rows] = {}  # each spring's moment there
        self.moments: defaultdict[object, Rows] = defaultdict(lambda: nothing)  # of spans' ends
        self.axials: defaultdict[str, Rows] = defaultdict(lambda: nothing)  # from columns above

    def agree(self, what: str, forward: CaseValues, back: Rows, size: u.Dimension) -> None:
        slack = 0.01 if size is u.FORCE else 1.0
        agree_by_case(self.sheet, what, forward, self.braced.bounds(back), None, size, slack)

    def _at(self, name: str, level: float, way: Point) -> list[tuple[_Restraint, float]]:
        """Each with the cosine between it and the sway."""
        near = (each for each in self.joints[name] if abs(each.level - level) <= JOINT)
        return [(each, cosine) for each in near if (cosine := float(np.dot(each.way, way)))]

    def _spring(self, column: Column, level: float, way: Point) -> float:
        """Half of the joint's stiffness, where there is a column on both sides of it."""
        stack = [c for c in self.columns if math.dist(c.at or (), column.at or ()) <= u.FOOT]
        is_shared = all(
            any(c.base < z < c.top for c in stack) for z in (level - JOINT, level + JOINT)
        )
        whole = sum(each.stiffness * cosine**2 for each, cosine in self._at(column.id, level, way))
        return whole / (1 + is_shared)

    def _balance(self, name: str, level: float, way: Point, moment: Rows) -> None:
        """The joint turns until its beams hold the moment."""
        ends = self._at(name, level, way)
        for each, cosine in ends:
            turn = moment / sum(other.stiffness * part**2 for other, part in ends)
            sagging = each.stiffness * cosine * turn * (-1) ** each.end
            self.moments[each.span, each.end] = self.moments[each.span, each.end] + sagging

    def _lengths(self, column: Column, spring: Spring) -> list[Interval]:
        """From the top down, between the joints that hold it this way."""
        cuts = [spring.heights.low]
        for level in sorted(each.level for each in self.joints[column.id]):
            if cuts[-1] + JOINT < level < spring.heights.high - JOINT:
                cuts.append(level)
        held = [z for z in cuts[1:] if self._at(column.id, z, spring.way)]
        return [Interval(*ends) for ends in pairwise([cuts[0], *held, spring.heights.high])][::-1]

    def confirm_column(self, column: Column, number: int) -> None:
        braced, spring, name = self.braced, self.braced.springs[number], column.id
        index, shear, sway = int(spring.way.y), braced.shears[:, number], 0.0
        inertia = column.gross_area * column.size[index] ** 2 / (16 if column.round else 12)
        on_mat = any(isinstance(braced.building.members[n], Mat) for n in braced.supports(name))
        above = sum((self.feet[n] for n in braced.standing_on.get(number, ())), 0 * shear)
        for part in self._lengths(column, spring):
            own = braced.claim.moduli[name] * inertia / 2 / part.length
            foot, head = (self._spring(column, z, spring.way) for z in part)
            if part.low <= column.base + 1e-6 and braced.is_grounded(name):
                foot = on_mat * _FIXED * own
            ends = _slope_deflection(own, foot if foot or head else _FIXED * own, head)
            if not head and part.high == spring.heights.high:
                self.cantilevers.add(number)
            sway += part.length**2 / float(ends.sum())
            top = shear * part.length * ends[1] / ends.sum() if head else -above
            self._balance(name, part.high, spring.way, top + above)
            above = shear * part.length - top
            storeys = braced.carried[name].lateral.columns
            within = [each for each in storeys if part.holds((each.low + each.high) / 2, 0)]
            height = sum(each.high - each.low for each in within)
            agree_that(self.sheet, f"{name} is given its forces", abs(height - part.length) < 0.1)
            for low, high, shears, feet, heads, _ in within:
                self.agree(f"Shear in {name}", shears[index], shear, u.FORCE)
                for moments, z, sign in ((feet, low, -1), (heads, high, 1)):
                    back = sign * (top - shear * (part.high - z))
                    self.agree(f"Moment in {name}", moments[index], back, u.MOMENT)
        self.feet[number] = above
        if not (isinstance(spring.foot, int) or braced.is_grounded(name)):
            self._balance(name, spring.heights.low, spring.way, above)
        what = f"Stiffness of {name}"
        self.sheet.agree(what, spring.stiffness, 1 / sway, u.LINE_LOAD, quiet=True)

    def shear(self, span: tuple[str, float, float]) -> Rows:
        return (self.moments[span, 0] - self.moments[span, 1]) / (span[2] - span[1])

    def confirm_beams(self) -> None:
        spans = {each.span for ends in self.joints.values() for each in ends if each.span}
        given = {
            (name, each.start, each.end): each
            for name, loads in self.braced.carried.items()
            for each in loads.lateral.spans
        }
        agree_that(self.sheet, "Each span of a frame is given its forces", spans == given.keys())
        for span in sorted(spans & given.keys()):
            self.agree(f"Sway shear in {span[0]}", given[span].shear, self.shear(span), u.FORCE)
            for end, moment in enumerate(given[span].moments):
                self.agree(f"Sway moment in {span[0]}", moment, self.moments[span, end], u.MOMENT)

    def confirm_axial(self, column: Column) -> None:
        braced = self.braced
        for count, storey in enumerate(braced.carried[column.id].lateral.columns):
            axial = self.axials[column.id]
            for each in self.joints[column.id]:
                if each.span and each.level - storey.low > JOINT:
                    axial = axial - (-1) ** each.end * self.shear(each.span)
            self.agree(f"Load on {column.id}", storey.axial, axial, u.FORCE)
            for on in () if count else braced.supports(column.id)[:1]:
                self.axials[on] = self.axials[on] + axial


def confirm_frames(sheet: Sheet, braced: BracedFloors) -> set[int]:
    """Returns the springs that are cantilevers."""
    every = braced.building.of_kind(Column)
    columns = {each.id: each for each in every if each.at and each.material == "concrete"}
    if not columns:
        return set()
    frames = _Frames(sheet, braced, list(columns.values()))
    for number, spring in enumerate(braced.springs):
        if spring.member in columns:
            frames.confirm_column(columns[spring.member], number)
    frames.confirm_beams()
    for column in sorted(columns.values(), key=lambda each: -each.top):
        frames.confirm_axial(column)
    return frames.cantilevers
