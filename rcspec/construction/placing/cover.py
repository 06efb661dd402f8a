"""The open faces of the concrete, and the cover that bars have from them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from rcspec.codes.code import Code
from rcspec.codes.terms import Exposure
from rcspec.construction.placing.segments import Array, apart, boxes, dots, legs_of, meeting, norms
from rcspec.findings.member import BarRun
from rcspec.geometry.plan import same
from rcspec.geometry.polyhedra import Face, Polyhedron, carved
from rcspec.geometry.space import SpatialIndex, dot, moved
from rcspec.model import members as kinds
from rcspec.model.building import Building
from rcspec.model.members import Member

FARTHEST = 4.0  # no more cover than this is measured
_PROUD = 0.05  # a face is open where there is no concrete so far in front of it
_EXPOSURES: tuple[Exposure, ...] = ("slab", "weather", "ground")


class Cover(NamedTuple):
    """For each bar."""

    least: Array  # clear; negative where it leaves the concrete
    short: Array  # the most by which it falls short of the code's
    asked: Array  # the code's, at that place


class Monolith:
    """Members that are cast together, so that a bar of one has cover in another."""

    def __init__(
        self, parts: Mapping[str, Sequence[Polyhedron]], building: Building, code: Code
    ) -> None:
        self._members, self._code = building.members, code
        cells = [part for own in parts.values() for part in own]
        self._cell_boxes = np.array([cell.bounds for cell in cells]).transpose(0, 2, 1)
        self._planes = np.zeros((len(cells), max(len(cell.faces) for cell in cells), 4))
        for planes, cell in zip(self._planes, cells, strict=True):
            planes[: len(cell.faces)] = [(*face.normal, face.offset) for face in cell.faces]
        rows = [
            (
                name,
                _EXPOSURES.index(exposure),
                face.normal,
                (face.corners[0], *face.corners[n : n + 2]),
            )
            for name, face in _open_faces(parts)
            if (exposure := _exposure(building, self._members[name], face))
            for n in range(1, len(face.corners) - 1)
        ]
        self._owners, self._exposures, self._normals, self._corners = map(
            np.array, zip(*rows, strict=True)
        )
        self._boxes = boxes(self._corners)

    def asked(self, member: Member, run: BarRun) -> Array:
        """At each face. Earth and weather count at its member's own, and at a dowel's host's."""
        is_framing = isinstance(member, kinds.Beam | kinds.Column) and run.key != "flange_bars"
        exposures = ("beam" if is_framing else "slab", *_EXPOSURES[1:])
        rules = self._code.detailing
        covers = np.array([rules.cover(e, run.size.diameter, member.concrete) for e in exposures])
        host = member.id if isinstance(member, kinds.Stair) else run.cast_with
        is_own = (self._owners == member.id) | (self._owners == host)
        found: Array = np.maximum(covers[self._exposures * is_own], covers[0])
        return found

    def cover(self, paths: Array, radius: float, asked: Array, reach: float = 0.0) -> Cover:
        """Of bars with as many legs as one another. It is measured to `reach`, or as is asked."""
        legs = legs_of(paths)
        for leg, end in ((0, 0), (-1, 1)):  # a cut end is flat, and has no radius
            way = legs[:, leg, 1 - end] - legs[:, leg, end]
            legs[:, leg, end] += way * (radius / np.maximum(norms(way), 2 * radius))[:, None]
        count, flat = legs.shape[1], legs.reshape(-1, 2, 3)
        leg_at, face = meeting(boxes(flat, radius + max(asked.max(), reach)), self._boxes)
        heights = dots(flat[leg_at] - self._corners[face, :1], self._normals[face, None])
        limit = radius + np.maximum(asked[face], reach) - 1e-3
        near = (heights.max(1) > -limit) & (heights.min(1) < limit)
        leg_at, face, heights = leg_at[near], face[near], heights[near]
        bar, gaps = leg_at // count, self._distances(flat[leg_at], face, heights)
        # Earth and weather bear on what lies behind a face, not on what passes its edge.
        from_plane = abs(heights).min(1) * (heights[:, 0] * heights[:, 1] > 0)
        needed = np.where(gaps < from_plane + 1e-3, asked[face], asked.min())
        least, short, there = np.full(len(paths), FARTHEST), *np.zeros((2, len(paths)))
        np.minimum.at(least, bar, gaps - radius)
        np.maximum.at(short, bar, lacking := needed + radius - gaps)
        there[bar[lacking >= short[bar]]] = needed[lacking >= short[bar]]
        outside = ~self._hold(legs[:, count // 2].mean(1))
        least[outside], short[outside] = -radius, FARTHEST
        return Cover(least, short, there)

    def _distances(self, legs: Array, face: Array, heights: Array) -> Array:
        """From each leg to a triangle. `heights` are those of its two ends above it."""
        corners, normals = self._corners[face], self._normals[face]
        edges = np.stack([corners, corners[:, [1, 2, 0]]], 2)
        inward = np.cross(normals[:, None], edges[:, :, 1] - edges[:, :, 0])
        crosses = heights[:, 0] * heights[:, 1] < 0
        part = heights[:, 0] / np.where(crosses, heights[:, 0] - heights[:, 1], np.inf)
        crossing = legs[:, :1] + part[:, None, None] * (legs[:, 1:] - legs[:, :1])
        places = np.concatenate([legs, crossing], 1)
        over = (dots(places[:, :, None] - corners[:, None], inward[:, None]) >= -1e-9).all(2)
        gaps = np.column_stack([abs(heights), np.where(crosses, 0.0, np.inf)])
        found: Array = np.minimum(apart(legs[:, None], edges), np.where(over, gaps, np.inf)).min(1)
        return found

    def _hold(self, places: Array) -> Array:
        place, cell = meeting(boxes(places[:, None], _PROUD), self._cell_boxes)
        planes, held = self._planes[cell], np.zeros(len(places), bool)
        within = (dots(planes[..., :3], places[place, None]) <= planes[..., 3] + _PROUD).all(1)
        held[place[within]] = True
        return held


def _open_faces(parts: Mapping[str, Sequence[Polyhedron]]) -> Iterator[tuple[str, Face]]:
    index = SpatialIndex((part.bounds, part) for own in parts.values() for part in own)
    for name, own in parts.items():
        for normal, corners in (face for part in own for face in part.faces):
            sheet = Polyhedron([Face(normal, [moved(at, normal, _PROUD) for at in corners])])
            for left in carved(sheet, index.within(sheet.bounds, 0.0)):
                face = Face(normal, [moved(at, normal, -_PROUD) for at in left.faces[0].corners])
                if face.area > 2 * _PROUD * max(side.length for side in left.bounds):
                    yield name, face


def _exposure(building: Building, member: Member, face: Face) -> Exposure | None:
    """None for the foot of a wall or column, which its bars stand on."""
    is_under, level = face.normal[2] < -0.99, face.corners[0][2]
    is_strap = not member.stands_alone and member.id in building.graph.straps
    if isinstance(member, kinds.Footing | kinds.Mat | kinds.RetainingWall) or is_strap:
        return "ground" if is_under else "weather"
    if isinstance(member, kinds.GroundSlab | kinds.Tank):
        return "weather"
    if is_under and isinstance(member, kinds.Column):
        return None
    if isinstance(member, kinds.Wall):
        if is_under and any(same(level, base) for _, base in member.bases):
            return None
        if member.run and member.retains and member.retains.side:
            return "weather" if dot(face.normal, (*member.toward_soil, 0.0)) > 0.9 else "slab"
    return "slab"
