"""The pour that each member is cast in: as the spec says, or else by the load path."""

import math
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING, NamedTuple

from rcspec import units as u
from rcspec.geometry import outlines
from rcspec.geometry.plan import TOLERANCE
from rcspec.model.graph import groups
from rcspec.model.layout import BEAM, FLOOR, STAIR, MemberSolid
from rcspec.model.members import Beam, Floor, Footing, GroundSlab, Mat, Slab, VerticalMember

if TYPE_CHECKING:
    from rcspec.model.building import Building

ONE_FLOOR = 2 * u.FOOT  # slabs and beams within this of each other are one floor

_Step = tuple[str, int]  # a member, and which of its lifts


class Lift(NamedTuple):
    top: float  # an elevation; infinite for a member's last lift
    pour: int | None


class Pours:
    """None is the last pour, of the members that neither the spec nor the load path puts in one."""

    def __init__(self, building: "Building") -> None:
        members = building.members
        self.are_derived = all(member.pour is None for member in members.values())
        if self.are_derived:
            self._lifts = _LoadPath(building).lifts()
            return
        pours = {name: member.pour for name, member in members.items() if member.pour is not None}
        # One with no pour is there when the first member on it is cast.
        for name in (name for name in building.graph.order if name in pours):
            for support in (n for n in building.graph.supports[name] if members[n].pour is None):
                pours[support] = min(pours.get(support, pours[name]), pours[name])
        self._lifts = {name: [Lift(math.inf, pour)] for name, pour in pours.items()}

    def lifts(self, name: str) -> list[Lift]:
        """From the bottom up. A wall or column that runs past floors has several."""
        return self._lifts.get(name) or [Lift(math.inf, None)]

    def of(self, name: str) -> int | None:
        """The first that it is cast in."""
        return self.lifts(name)[0].pour

    def all_of(self, name: str) -> list[int | None]:
        return [lift.pour for lift in self.lifts(name)]

    def at(self, name: str, elevation: float) -> int | None:
        return next(lift.pour for lift in self.lifts(name) if elevation < lift.top - TOLERANCE)


def in_order(pour: int | None) -> float:
    return math.inf if pour is None else pour


class _LoadPath:
    """Each step is as early as it can be. Work by others takes its turn, but is no pour."""

    def __init__(self, building: "Building") -> None:
        self.members, self.layout = building.members, building.layout
        self.solids = {solid.id: solid for solid in self.layout.all}
        self.supports = building.graph.supports if self.solids else {}
        self.resting = defaultdict[str, list[MemberSolid]](list)
        for solid in (each for each in self.solids.values() if each.rank in (BEAM, FLOOR)):
            for support in self.supports[solid.id]:
                self.resting[support].append(solid)
        self.tops = {name: [*self._joints(solid), math.inf] for name, solid in self.solids.items()}

    def _joints(self, solid: MemberSolid) -> list[float]:
        """The tops of the concrete floors that a wall or column runs past."""
        if not (isinstance(solid.member, VerticalMember) and solid.is_concrete):
            return []
        floors = (each for each in self.resting[solid.id] if each.is_concrete)
        joints, above = [], solid.height.high
        for level in sorted((_meeting(floor, solid) for floor in floors), reverse=True):
            if solid.height.low + ONE_FLOOR < level < above - ONE_FLOOR:
                joints.append(above := level)
        return joints[::-1]

    def lifts(self) -> dict[str, list[Lift]]:
        waits = {
            (name, index): dict(self._waits(solid, index))
            for name, solid in self.solids.items()
            for index in range(len(self.tops[name]))
        }
        # What is designed as one floor is cast as one.
        together = groups(self.solids, self._monolithic())
        first = {step: (min(together[step[0]]), step[1]) for step in waits}
        while True:
            before = defaultdict[_Step, dict[_Step, bool]](dict)
            for step, own in waits.items():
                earlier = before[first[step]]
                for other, cured in own.items():
                    if first[other] != first[step]:
                        earlier[first[other]] = cured or earlier.get(first[other], False)
            try:
                order = list(TopologicalSorter(before).static_order())
                break
            except CycleError as error:
                ring = error.args[1]
                # A floor that ramps up to rest on what stands on it cannot be one pour.
                if parted := [s for s in waits if first[s] in ring and first[s] != s]:
                    first |= {step: step for step in parted}
                else:
                    del waits[ring[1]][ring[0]]
        numbers: dict[_Step, int] = {}
        for step in order:
            is_cast = self.solids[step[0]].is_concrete
            after = (numbers[other] + (cured and is_cast) for other, cured in before[step].items())
            numbers[step] = max([int(is_cast), *after])
        return {
            name: [Lift(top, numbers[first[name, n]]) for n, top in enumerate(self.tops[name])]
            for name, solid in self.solids.items()
            if solid.is_concrete
        }

    def _monolithic(self) -> Iterator[tuple[str, str]]:
        for solid in (s for s in self.solids.values() if isinstance(s.member, Slab | Beam)):
            for other in self.layout.near(solid):
                if isinstance(other.member, Slab | Beam):
                    yield solid.id, other.id

    def _waits(self, solid: MemberSolid, index: int) -> Iterator[tuple[_Step, bool]]:
        """The steps that come before one, and whether each must have hardened."""
        name, member = solid.id, solid.member
        supports = [self.solids[n] for n in sorted(self.supports[name]) if n in self.solids]
        if isinstance(member, VerticalMember):
            foot = self.tops[name][index - 1] if index else solid.height.low
            for below in [solid] if index else supports:
                yield self._step(below, foot), True
                for floor in self.resting[below.id]:
                    if _meeting(floor, solid) <= foot + TOLERANCE and not isinstance(
                        below.member, Footing
                    ):
                        yield (floor.id, 0), True
            return
        for below in supports:
            is_cast_on = isinstance(below.member, VerticalMember | GroundSlab | Mat)
            yield self._step(below, _meeting(solid, below)), is_cast_on or not below.is_concrete
        if isinstance(member, GroundSlab):
            for other in self.layout.near(solid):
                if _is_passed(solid, other):
                    yield self._step(other, solid.height.low), True
        elif solid.is_concrete and solid.rank in (FLOOR, STAIR):
            # Its shores stand on the floors under it.
            for other in self.solids.values():
                if _is_under(other, solid):
                    yield (other.id, 0), True

    def _step(self, solid: MemberSolid, level: float) -> _Step:
        return solid.id, sum(top < level - TOLERANCE for top in self.tops[solid.id])


def _meeting(floor: MemberSolid, vertical: MemberSolid) -> float:
    return floor.at((floor.box.overlap(vertical.box) or vertical.box).centre).height.high


def _is_passed(slab: MemberSolid, other: MemberSolid) -> bool:
    """A slab on grade is cast between the walls and columns that come up through it."""
    is_vertical = isinstance(other.member, VerticalMember)
    return is_vertical and other.height.low < slab.height.high - TOLERANCE < other.height.high


def _is_under(floor: MemberSolid, upper: MemberSolid) -> bool:
    return (
        isinstance(floor.member, Floor)
        and floor.is_concrete
        and floor.height.high < upper.height.low - ONE_FLOOR
        and outlines.overlap(floor.footprint, upper.footprint)
    )
