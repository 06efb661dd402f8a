"""Earth on a whole structure, one direction at a time."""

import math
from dataclasses import replace
from typing import NamedTuple

from rcspec.analysis.tributary.earth import earth_spans
from rcspec.analysis.tributary.lateral import floor_at
from rcspec.design.context import Context
from rcspec.design.stability.structures import RigidBody
from rcspec.forces.member_loads import LateralSupport, WallLoads
from rcspec.geometry.plan import AXES, Axis, PlanAxes, across
from rcspec.model.members import Floor, Wall

# Earth on two sides that differs by less than this is in balance.
BALANCED = 1.0


class OnFloor(NamedTuple):
    """What the earth on a wall puts on one floor."""

    level: float
    force: float
    floor: str  # empty at the base of a wall that stands on another member
    at: float  # across the thrust


class Push(NamedTuple):
    """Of the earth on one wall, and on the edge of the base under it."""

    wall: str
    force: float
    moment: float  # about the structure's lowest underside
    on_floors: tuple[OnFloor, ...]
    tilting: float  # the moment, less what a fixed base takes on its own sheet


class Direction(NamedTuple):
    """Soil on the far side pushes back, but without its surcharge, which may not be there."""

    axes: PlanAxes
    axis: Axis
    sense: int
    pushing: tuple[Push, ...]
    opposing: tuple[Push, ...]

    @property
    def name(self) -> str:
        angle = math.degrees(math.atan2(self.axes.sin, self.axes.cos))
        turned = f" turned {angle:.0f}°" if self.axes.is_turned else ""
        return f"toward {'+' if self.sense > 0 else '−'}{self.axis}{turned}"

    def reach(self, place: tuple[float, float]) -> float:
        """How far a place lies this way."""
        return self.sense * self.axes.to_local(place).on(self.axis)

    def part_along(self, wall: Wall) -> float:
        """The cosine of a wall's angle to it."""
        assert wall.run
        return abs(self.axes.way_of(wall.run.direction, wall.length).on(self.axis))

    def within(self, structure: str) -> str:
        return ", ".join(filter(None, [structure, self.name]))

    @property
    def force(self) -> float:
        return sum(push.force for push in self.pushing) - sum(push.force for push in self.opposing)

    @property
    def moment(self) -> float:
        return sum(p.moment for p in self.pushing) - sum(p.moment for p in self.opposing)

    @property
    def tilting(self) -> float:
        return sum(p.tilting for p in self.pushing) - sum(p.tilting for p in self.opposing)

    @property
    def on_floors(self) -> list[OnFloor]:
        against = [e._replace(force=-e.force) for push in self.opposing for e in push.on_floors]
        return [*(each for push in self.pushing for each in push.on_floors), *against]


def directions(structure: RigidBody, context: Context) -> list[Direction]:
    """Every way that earth pushes the structure."""
    sides: dict[tuple[Axis, int], list[Wall]] = {}
    for wall in structure.walls:
        toward = structure.axes.way_of(wall.toward_soil, wall.length) if wall.retains else (0, 0)
        for axis, part in zip(AXES, toward, strict=True):
            if part:
                sides.setdefault((axis, -1 if part > 0 else 1), []).append(wall)
    return [
        Direction(
            structure.axes,
            axis,
            sense,
            tuple(_push(wall, axis, structure, context) for wall in walls),
            tuple(
                _push(_without_surcharge(w), axis, structure, context)
                for w in sides.get((axis, -sense), ())
            ),
        )
        for (axis, sense), walls in sorted(sides.items())
    ]


def floor_levels(carried: WallLoads, context: Context) -> list[tuple[float, LateralSupport]]:
    """A floor's own level, which lies above the top of a wall that stops under its joists."""
    floors = ((context.building.members[prop.member], prop) for prop in carried.props)
    return [(floor.level or 0.0, prop) for floor, prop in floors if isinstance(floor, Floor)]


def _floor_held(wall: Wall, carried: WallLoads, z: float, context: Context) -> tuple[float, str]:
    floor = context.building.members.get(floor_at(wall, carried, z) or "")
    return (floor.level or 0.0, floor.id) if isinstance(floor, Floor) else (wall.base + z, "")


def _without_surcharge(wall: Wall) -> Wall:
    assert wall.retains
    return replace(wall, retains=wall.retains._replace(surcharge=0.0))


def _push(wall: Wall, axis: Axis, structure: RigidBody, context: Context) -> Push:
    carried = context.carried[wall.id]
    assert wall.run and isinstance(carried, WallLoads)
    base = structure.base_under(context.building.members[wall.id], context)
    depth, lowest = (
        base.member.thickness if base else 0.0,
        min(b.underside for b in structure.bases),
    )
    force = moment = at_base = 0.0
    on_floors = []
    for span in earth_spans(wall, carried, context.building):
        thrust = span.earth.thrust(-depth, span.height)
        length = span.hold.length * abs(
            structure.axes.way_of(wall.toward_soil, wall.length).on(axis)
        )
        force += thrust.force * length
        moment += (thrust.moment + thrust.force * (span.base - depth - lowest)) * length
        if base and span.hold.fixed[0]:
            edge = span.earth.thrust(-depth, 0.0).moment
            at_base += (span.base_moment + span.reactions[0] * depth + edge) * length
        at = structure.axes.to_local(wall.run.point_at(span.at)).on(across(axis))
        supports = list(zip((0.0, *span.strip.floors), span.reactions, strict=True))
        for z, each in supports[bool(base) :]:
            level, floor = _floor_held(wall, carried, z, context)
            on_floors.append(OnFloor(level, each * length, floor, at))
    return Push(wall.id, force, moment, tuple(on_floors), moment - at_base)
