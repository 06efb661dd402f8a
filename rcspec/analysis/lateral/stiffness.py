"""How far a wall or a column of a frame sways under a unit of shear, on cracked sections."""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from rcspec import units as u
from rcspec.analysis.lateral.diaphragms import SAME_JOINT, Floors
from rcspec.forces.member_loads import BeamLoads, MemberLoads
from rcspec.geometry.plan import Interval, Point, without
from rcspec.model.materials import Concrete
from rcspec.model.members import Beam, Column, Mat, Slab, Wall

Modulus = Callable[[Concrete], float]
CRACKED = 0.5  # of Ig, for every member: ACI 318-19, 6.6.3.1.2
BY_OTHERS = 15 * u.KIP  # for an inch of sway: a timber or masonry wall, as in the elastic model
_SLAB_BEAM = 0.35  # of its span: the breadth of a flat plate that bends with a column


def pier_flexibility(height: float, length: float, *, fixed: bool, cracked: float = 1.0) -> float:
    """Times E·t, in bending and in shear with G = 0.4E."""
    ratio = height / length
    return (1 if fixed else 4) * ratio**3 / cracked + 3 * ratio


def wall_flexibility(wall: Wall, heights: Interval, cracked: float = CRACKED) -> float:
    """Times E·t: a cantilever, in which piers replace the band that holds its openings."""
    flexibility = pier_flexibility(heights.length, wall.length, fixed=False, cracked=cracked)
    holes = [
        (hole.along, within)
        for hole in wall.openings
        if (within := heights.overlap(Interval(wall.base + hole.sill, wall.base + hole.head)))
    ]
    if not holes:
        return flexibility
    band = max(z.high for _, z in holes) - min(z.low for _, z in holes)
    piers = without(Interval(0.0, wall.length), [along for along, _ in holes])
    lengths = [pier.length for pier in piers] or [wall.thickness]
    side_by_side = sum(1 / pier_flexibility(band, n, fixed=True, cracked=cracked) for n in lengths)
    solid = pier_flexibility(band, wall.length, fixed=True, cracked=cracked)
    return flexibility - solid + 1 / side_by_side


def wall_stiffness(wall: Wall, heights: Interval, modulus: Modulus) -> float:
    if wall.by_others:
        return BY_OTHERS
    return modulus(wall.concrete) * wall.thickness / wall_flexibility(wall, heights)


class BeamEnd(NamedTuple):
    """The end of a span that frames into a column. A flat plate has no `beam`."""

    level: float
    way: Point  # in plan, from the beam's start to its end
    stiffness: float  # against turning, as the frame sways
    beam: str = ""
    span: Interval = Interval(0.0, 0.0)
    end: int = 0  # 0 at the span's start, 1 at its end

    def against(self, sway: Point) -> float:
        return self.stiffness * (self.way.x * sway.x + self.way.y * sway.y) ** 2


class Length(NamedTuple):
    """Of a column, between the joints that restrain it one way."""

    heights: Interval
    foot_share: float  # of shear × height
    flexibility: float
    is_cantilever: bool


class Frames:
    """Each column's joints, with the beams and slabs that restrain it there."""

    def __init__(
        self, floors: Floors, carried: Mapping[str, MemberLoads], modulus: Modulus
    ) -> None:
        self.floors, self.modulus, building = floors, modulus, floors.building
        self.columns = [c for c in building.of_kind(Column) if c.at and c.material == "concrete"]
        self.ends: dict[str, list[BeamEnd]] = {column.id: [] for column in self.columns}
        for at, end in (*self._beam_ends(carried), *self._plate_ends()):
            for column in self.columns:
                reach = Interval(column.base, column.top).holds(end.level, SAME_JOINT)
                if reach and math.dist(at, column.at or at) <= max(column.size):
                    self.ends[column.id].append(end)

    def at_joint(self, column: Column, level: float) -> list[BeamEnd]:
        return [end for end in self.ends[column.id] if abs(end.level - level) <= SAME_JOINT]

    def joints(self, column: Column, heights: Interval) -> list[float]:
        found = [heights.low]
        for level in sorted(end.level for end in self.ends[column.id]):
            if found[-1] + SAME_JOINT < level < heights.high - SAME_JOINT:
                found.append(level)
        return [*found, heights.high]

    def lengths(self, column: Column, heights: Interval, sway: Point) -> list[Length]:
        """Its ends turn against the beams. A pad is a pin, unless nothing else holds it upright."""
        low, *inner, high = self.joints(column, heights)
        cuts = [low, *(z for z in inner if self._restraint(column, z, sway)), high]
        depth, breadth = column.size if sway.x else column.size[::-1]
        inertia = breadth * depth**3 * (math.pi / 64 if column.round else 1 / 12)
        rigidity, found = CRACKED * self.modulus(column.concrete) * inertia, []
        for part in map(Interval._make, pairwise(cuts)):
            foot, head = (self._restraint(column, z, sway) * part.length / rigidity for z in part)
            if part.low <= column.base + 1e-6 and self.floors.is_grounded(column):
                foot = math.inf if self._is_on_mat(column) else 0.0
            if not head:
                share, turning = 1.0, 1 / foot if foot else 0.0
            elif not foot:
                share, turning = 0.0, 1 / head
            else:
                share = (0.5 + 1 / head) / (1 + 1 / head + 1 / foot)
                turning = share**2 / foot + (1 - share) ** 2 / head
            bending = share**2 - share + 1 / 3
            flexibility = part.length**3 / rigidity * (bending + turning)
            found.append(Length(part, share, flexibility, not head))
        return found

    def _is_on_mat(self, column: Column) -> bool:
        building = self.floors.building
        return any(isinstance(building.members[n], Mat) for n in building.graph.supports[column.id])

    def _restraint(self, column: Column, level: float, sway: Point) -> float:
        """The columns above and below a joint share its beams."""
        in_line = [c for c in self.columns if math.dist(c.at or (), column.at or ()) <= u.FOOT]
        sharing = sum(
            any(c.base < level + by < c.top for c in in_line) for by in (-SAME_JOINT, SAME_JOINT)
        )
        return sum(end.against(sway) for end in self.at_joint(column, level)) / max(sharing, 1)

    def _beam_ends(self, carried: Mapping[str, MemberLoads]) -> Iterator[tuple[Point, BeamEnd]]:
        for beam in self.floors.building.of_kind(Beam):
            loads, run = carried[beam.id], beam.run
            if not (run and isinstance(loads, BeamLoads) and loads.line) or beam.plain:
                continue
            rigidity = CRACKED * self.modulus(beam.concrete) * beam.width * beam.depth**3 / 12
            for pair in pairwise(loads.line.supports):
                span = Interval(pair[0].at, pair[1].at)
                framed = [bearing.kind == "column" for bearing in pair]
                stiffness = 3 * sum(framed) * rigidity / span.length
                for end in (n for n in (0, 1) if framed[n]):
                    level = beam.top_profile.at(span[end])
                    found = BeamEnd(level, run.direction, stiffness, beam.id, span, end)
                    yield run.point_at(span[end]), found

    def _plate_ends(self) -> Iterator[tuple[Point, BeamEnd]]:
        """One span each way, as at a corner."""
        for name, outline in self.floors.building.graph.outlines.items():
            if isinstance(slab := self.floors.building.members[name], Slab):
                rigidity = CRACKED * self.modulus(slab.concrete) * slab.thickness**3 / 12
                for at in (column.box.centre for column in outline.columns):
                    for way in (Point(1.0, 0.0), Point(0.0, 1.0)):
                        yield at, BeamEnd(slab.level_at(at), way, 6 * _SLAB_BEAM * rigidity)
