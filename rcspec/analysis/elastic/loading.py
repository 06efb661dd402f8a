"""Loads put on the nodes. Each keeps its force and its moment exactly, whatever the mesh."""

from collections import defaultdict
from collections.abc import Iterable
from copy import deepcopy
from typing import NamedTuple

import numpy as np

from rcspec.analysis.elastic.joists import hand_on
from rcspec.analysis.elastic.model import MeshedModel
from rcspec.analysis.elastic.structure import (
    ModelLoad,
    PlatePart,
    PointLoads,
    SegmentLoad,
    SurfaceLoad,
)
from rcspec.mechanics.fem.arrays import Array, resultant
from rcspec.mechanics.fem.bodies import FrameBody, ShellBody
from rcspec.mechanics.fem.mesh import Located, Quadrature

_PLACES, _WEIGHTS = np.polynomial.legendre.leggauss(3)


class _Placed(NamedTuple):
    """A load as forces and moments at points."""

    column: int
    points: Array
    forces: Array  # (point, 6)
    located: Located | None = None

    @property
    def total(self) -> Array:
        return resultant(self.points, self.forces[:, :, None])[:, 0]


class Loading:
    """Resultants are (6, case), about the global origin."""

    def __init__(self, model: MeshedModel) -> None:
        self._model = model
        self._columns = {case.name: index for index, case in enumerate(model.structure.cases)}
        count = len(self._columns)
        self.vectors = np.zeros((model.system.size, count))
        self.applied = {name: np.zeros((6, count)) for name in model.bodies}
        self.handed: dict[tuple[str, str], Array] = {}  # by the joists of one part to another
        # The moment lost where a deck's rim, or an eave with no span, goes to the nearest support.
        self.shifted = {name: np.zeros((6, count)) for name in model.bodies}
        self.within = {  # the part of a frame's nodal loads that comes from inside each element
            name: np.zeros((len(body.lengths), 12, count))
            for name, body in model.bodies.items()
            if isinstance(body, FrameBody)
        }
        self._rules: dict[tuple[str, bytes], Quadrature] = {}
        self._add(model.structure.loads)

    def plus(self, loads: Iterable[ModelLoad]) -> "Loading":
        more = deepcopy(self, {id(self._model): self._model, id(self._rules): self._rules})
        more._add(loads)
        return more

    def without(self, cases: Iterable[str]) -> "Loading":
        less, columns = self.plus(()), [self._columns[name] for name in cases]
        books = less.applied, less.handed, less.shifted, less.within
        for array in (less.vectors, *(each for book in books for each in book.values())):
            array[..., columns] = 0.0
        return less

    def _add(self, loads: Iterable[ModelLoad]) -> None:
        """All of a part's loads go to its nodes at once."""
        placed: defaultdict[str, list[_Placed]] = defaultdict(list)
        for load in loads:
            part, own = self._model.structure.parts[load.part], self._at_points(load)
            self.applied[load.part][:, own.column] += own.total
            if isinstance(part, PlatePart) and part.joists:
                own, handed = self._by_joists(part, own)
                for support, each in handed:
                    placed[support].append(each)
            placed[load.part].append(own)
        for name, every in placed.items():
            for located in (True, False):
                if alike := [each for each in every if (each.located is not None) == located]:
                    self._put(name, alike)

    def _by_joists(
        self, deck: PlatePart, load: _Placed
    ) -> tuple[_Placed, list[tuple[str, _Placed]]]:
        """What stays on a deck, and what each of its supports gets."""
        if not (load.forces[:, :3] @ deck.axes[2]).any():
            return load, []
        joints = [self._model.structure.joints[i] for i in self._model.joints_of[deck.name]]
        forces, shares = hand_on(deck, joints, load.points, load.forces)
        self.shifted[deck.name][:, load.column] += load._replace(forces=load.forces - forces).total
        handed = [(support, _Placed(load.column, at, sizes)) for support, at, sizes in shares]
        for support, each in handed:
            book = self.handed.setdefault((deck.name, support), 0 * self.applied[support])
            book[:, load.column] += (total := each.total)
            self.shifted[deck.name][:, load.column] -= total
        return load._replace(forces=forces), handed

    def _put(self, name: str, loads: list[_Placed]) -> None:
        body, count = self._model.bodies[name], len(self._columns)
        columns, points, forces, located = zip(*loads, strict=True)
        at, sizes = np.vstack(points), np.vstack(forces)
        cases = np.repeat(columns, list(map(len, points)))
        if isinstance(body, FrameBody):
            nodal, ends = body.member_loads(at, sizes, cases, count)
            self.within[name] += ends
        else:
            known = located[0] and Located(*map(np.vstack, zip(*located, strict=True)))
            nodal = body.nodal_loads(at, sizes, cases, count, known)
        self.vectors[self._model.system.freedoms_of(body)] += nodal

    def _at_points(self, load: ModelLoad) -> _Placed:
        column = self._columns[load.case]
        if isinstance(load, PointLoads):
            return _Placed(column, load.points, load.forces)
        body, located = self._model.bodies[load.part], None
        if isinstance(load, SegmentLoad):
            shapes, lengths = self._line_rule(load)
            points, forces = shapes @ load.ends, shapes @ load.intensities * lengths
        else:
            assert isinstance(body, ShellBody)
            flat, areas, located = self._rule(body, load)
            sizes = areas * (load.pressure[0] + flat @ load.pressure[1:])
            points, forces = body.place(flat), np.outer(sizes, load.direction)
        return _Placed(column, points, np.hstack([forces, np.zeros_like(forces)]), located)

    def _line_rule(self, load: SegmentLoad) -> tuple[Array, Array]:
        """Gauss points between the nodes along it: the weights of its two ends, and lengths."""
        start, end = load.ends
        length = np.linalg.norm(end - start)
        nodes = self._model.bodies[load.part].nodes_along(start, end)
        breaks = np.union1d([0.0, 1.0], (nodes / length).clip(0, 1))
        steps = np.diff(breaks)[:, None]
        parts = (breaks[:-1, None] + steps * (1 + _PLACES) / 2).ravel()
        return np.column_stack([1 - parts, parts]), (steps * _WEIGHTS / 2).reshape(-1, 1) * length

    def _rule(self, body: ShellBody, load: SurfaceLoad) -> Quadrature:
        key = load.part, load.region.wkb
        if key not in self._rules:
            # Joists hand on each point's load by its place, so a deck has one rule at any angle.
            part = self._model.structure.parts[load.part]
            is_deck = isinstance(part, PlatePart) and part.joists
            rule = None if is_deck else body.mesh.grid_quadrature(load.region)
            self._rules[key] = rule or body.mesh.quadrature(load.region)
        return self._rules[key]
