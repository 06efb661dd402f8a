"""Meshed members. Each has its own nodes, whose six freedoms lie along its own axes."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcspec.mechanics.fem import frames, shells
from rcspec.mechanics.fem.arrays import Array, cross
from rcspec.mechanics.fem.mesh import Located, PlaneMesh

IN_PLANE, OUT_OF_PLANE = np.array([0, 1, 5]), np.array([2, 3, 4])


class StiffnessFactors(NamedTuple):
    """On a body's gross stiffness."""

    stretching: float = 1.0  # of a shell in its plane, or of a frame along and about its axis
    bending: float = 1.0


class Elements(NamedTuple):
    freedoms: Array  # (element, 12), counted from the body's first
    stiffness: Array  # (element, 12, 12)


@dataclass(frozen=True, eq=False)
class MeshedBody:
    """A rigid block with one node, and what shells and frames share with it."""

    origin: Array
    axes: Array  # its x, y and z as rows

    @cached_property
    def nodes(self) -> Array:
        return np.asarray(self.origin[None])

    @property
    def elements(self) -> tuple[Elements, ...]:
        """In the order of `StiffnessFactors`."""
        return ()

    @property
    def active(self) -> Array:
        """Which of each node's freedoms it has."""
        return np.ones(6, dtype=bool)

    def local(self, points: Array) -> Array:
        return np.asarray((points - self.origin) @ self.axes.T)

    def locate(self, points: Array) -> Located:
        return Located(np.zeros((len(points), 1), dtype=int), np.ones((len(points), 1)))

    def nodes_along(self, start: Array, end: Array) -> Array:
        """The distances from a line's start of the nodes that lie along it."""
        return np.asarray((self.nodes - start) @ (end - start) / math.dist(start, end))

    def to_local(self, vectors: Array) -> Array:
        """Forces and moments shaped (point, 6)."""
        return np.asarray((vectors.reshape(-1, 3) @ self.axes.T).reshape(-1, 6))

    def nodal_loads(
        self, points: Array, loads: Array, cases: Array, count: int, located: Located | None = None
    ) -> Array:
        """Forces and moments (point, 6) moved to the nodes, with the same resultant.

        Each is in one of `count` cases, and the answer is (freedom, case).
        """
        nodes, weights = located = located or self.locate(points)
        shares = weights[:, :, None] * self._carried(points, loads, located)[:, None]
        places = (6 * nodes[:, :, None] + np.arange(6)) * count + cases[:, None, None]
        found = np.bincount(places.ravel(), shares.ravel(), 6 * len(self.nodes) * count)
        return found.reshape(-1, count).astype(float, copy=False)

    def _carried(self, points: Array, loads: Array, located: Located) -> Array:
        """Loads moved by rigid offsets onto the body, along its axes."""
        arms = points - (located.weights[:, None] @ self.nodes[located.nodes])[:, 0]
        return self.to_local(np.hstack([loads[:, :3], loads[:, 3:] + cross(arms, loads[:, :3])]))

    def motion(self, points: Array, displacements: Array) -> Array:
        """The translation of points along the global axes, from the nodes' (node, 6, case)."""
        nodes, weights = self.locate(points)
        mean = np.einsum("pn,pnfc->pfc", weights, displacements[nodes])
        arms = (points - (weights[:, None] @ self.nodes[nodes])[:, 0]) @ self.axes.T
        return np.asarray(self.axes.T @ (mean[:, :3] + cross(mean[:, 3:], arms[..., None], axis=1)))


@dataclass(frozen=True, eq=False)
class ShellBody(MeshedBody):
    mesh: PlaneMesh
    membrane: Array  # (3, 3) rigidities
    flexure: Array | None  # None: it is a membrane alone
    bracing: float = 0.0  # G·t of a cross brace between its corners, which resists racking alone

    @cached_property
    def nodes(self) -> Array:
        return self.place(self.mesh.nodes)

    def place(self, points: Array) -> Array:
        return np.asarray(self.origin + points @ self.axes[:2])

    @cached_property
    def matrices(self) -> tuple[shells.Matrices, ...]:
        """Of the membrane, then the plate. A triangle's fourth node has no stiffness."""
        mesh = self.mesh
        shapes = (mesh.corners - mesh.corners[:, :1]).round(9).reshape(-1, 8)
        keys = np.ascontiguousarray(shapes + 0.0).view("V64").ravel()
        _, first, alike = np.unique(keys, return_index=True, return_inverse=True)
        corners, triangle = shapes[first].reshape(-1, 4, 2), mesh.is_triangle[first]
        found = []
        for element, rigidity in ((shells.membrane, self.membrane), (shells.plate, self.flexure)):
            if rigidity is None:
                continue
            stiffness, stress = np.zeros((len(first), 12, 12)), np.zeros((len(first), 4, 3, 12))
            if not triangle.all():
                stiffness[~triangle], stress[~triangle] = element(corners[~triangle], rigidity)
            if triangle.any():
                three = element(corners[triangle, :3], rigidity)
                stiffness[triangle, :9, :9] = three.stiffness
                stress[triangle, :, :, :9] = three.stress[:, [0, 1, 2, 2]]
            found.append(shells.Matrices(stiffness[alike], stress[alike]))
        return tuple(found)

    @cached_property
    def elements(self) -> tuple[Elements, ...]:
        found = [
            Elements((6 * self.mesh.cells[:, :, None] + which).reshape(-1, 12), each.stiffness)
            for which, each in zip((IN_PLANE, OUT_OF_PLANE), self.matrices, strict=False)
        ]
        if self.bracing:
            corners = (self.mesh.nodes @ [[-1, 1, 1, -1], [-1, -1, 1, 1]]).argmax(axis=0)
            freedoms = (6 * corners[:, None] + IN_PLANE).reshape(1, 12)
            brace = freedoms, self.bracing * shells.racking(self.mesh.nodes[None, corners])
            found[0] = Elements(*map(np.concatenate, zip(found[0], brace, strict=True)))
        return tuple(found)

    @property
    def active(self) -> Array:
        return (np.bincount(IN_PLANE) > 0) | (self.flexure is not None)

    def locate(self, points: Array) -> Located:
        return self.mesh.locate(self.local(points)[:, :2])

    def nodes_along(self, start: Array, end: Array) -> Array:
        length = math.dist(start, end)
        along = super().nodes_along(start, end)
        parts = np.minimum(np.maximum(along / length, 0.0), 1.0)
        (x0, y0, _), (x1, y1, _) = self.local(np.array([start, end])).tolist()
        x, y = self.mesh.nodes.T
        gaps = np.hypot(x - x0 - parts * (x1 - x0), y - y0 - parts * (y1 - y0))
        return np.asarray(along[gaps <= gaps.min() + self.mesh.size / 7])


@dataclass(frozen=True, eq=False)
class FrameBody(MeshedBody):
    stations: Array  # of its nodes, along its x
    section: frames.Rigidities

    @cached_property
    def nodes(self) -> Array:
        return np.asarray(self.origin + np.outer(self.stations, self.axes[0]))

    @cached_property
    def lengths(self) -> Array:
        return np.asarray(self.stations[1:] - self.stations[:-1])

    @cached_property
    def elements(self) -> tuple[Elements, ...]:
        freedoms = 6 * np.arange(len(self.lengths))[:, None] + np.arange(12)
        return tuple(Elements(freedoms, k) for k in frames.stiffness(self.lengths, self.section))

    def locate(self, points: Array) -> Located:
        along = ((points - self.origin) @ self.axes[0]).round(6)
        element = self.stations[1:-1].searchsorted(along)
        part = (along - self.stations[element]) / self.lengths[element]
        part = np.minimum(np.maximum(part, 0.0), 1.0)
        return Located(np.array([element, element + 1]).T, np.array([1 - part, part]).T)

    def member_loads(
        self, points: Array, loads: Array, cases: Array, count: int
    ) -> tuple[Array, Array]:
        """Consistent loads on the nodes, and on each element's ends from the loads within it."""
        nodes, weights = located = self.locate(points)
        within = weights.min(axis=1) > 1e-6
        nodal = self.nodal_loads(points, loads * ~within[:, None], cases, count, located)
        carried = self._carried(points, loads * within[:, None], located)
        ends = np.zeros((len(self.lengths), count, 12))
        each = frames.end_loads(self.lengths[nodes[:, 0]], weights[:, 1], carried)
        np.add.at(ends, (nodes[:, 0], cases), each)
        ends = ends.swapaxes(1, 2)
        nodal[:-6] += ends[:, :6].reshape(-1, count)
        nodal[6:] += ends[:, 6:].reshape(-1, count)
        return nodal, ends
