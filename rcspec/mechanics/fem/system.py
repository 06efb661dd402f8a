"""Assembling bodies and links, and solving for many load cases with one factorisation."""

from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from rcspec.mechanics.fem.arrays import Array, cross
from rcspec.mechanics.fem.bodies import MeshedBody, StiffnessFactors
from rcspec.mechanics.fem.links import LinkSet, stretch_matrix
from rcspec.mechanics.fem.matrices import SuperLU, factorised, sparse

# A spring that has lifted keeps this part of its stiffness, so that the matrix can be factorised.
LIFTED = 1e-7
# Every freedom has a spring this weak to the ground, so that a loose piece drifts and is seen.
_TETHER = 1e-5
_MOST_ROUNDS = 25
# Contact is settled once the springs of a set that are wrongly on or off hold this part of it.
_SETTLED = 0.005


class State(NamedTuple):
    """The last axis of each array is the load case."""

    displacements: Array  # (freedom, case)
    gaps: Array  # (link, case): each link's stretch along its z
    forces: Array  # (link, 6, case): on each link's second body, along the link's axes
    energy: Array  # (case): twice the strain energy
    adrift: Array  # (case): the part of that in pieces which nothing holds
    lifted: Array  # (link): the springs that are out of contact


class System:
    def __init__(self, bodies: Sequence[MeshedBody], links: Sequence[LinkSet]) -> None:
        self.bodies, self.links = bodies, links
        *starts, self.size = accumulate((6 * len(body.nodes) for body in bodies), initial=0)
        self.starts = dict(zip(bodies, starts, strict=True))
        self.link_starts = np.cumsum([0, *(len(each.points) for each in links)])
        self.stretching = stretch_matrix(links, self.starts, self.size)
        self.active = np.concatenate([np.tile(body.active, len(body.nodes)) for body in bodies])
        self._pulls: dict[tuple[MeshedBody, int], sparse.csc_array] = {}

        # The factors of a solve scale whole rows, as stretching and bending share no freedom.
        groups = [
            (freedoms + self.starts[body], stiffness, np.full(len(freedoms), 2 * index + part))
            for index, body in enumerate(bodies)
            for part, (freedoms, stiffness) in enumerate(body.elements)
        ]
        freedoms, stiffness, parts = map(np.concatenate, zip(*groups, strict=True))
        self._parts = np.zeros(self.size, dtype=int)
        element, row = np.nonzero(np.einsum("eii->ei", stiffness))
        self._parts[freedoms[element, row]] = parts[element]
        # Each element's rows, with the whole's columns, are summed into the whole's rows.
        rows = sparse.csr_array(
            (
                stiffness.ravel(),
                freedoms.astype(np.int32).repeat(12, axis=0).ravel(),
                np.arange(0, stiffness.size + 1, 12, dtype=np.int32),
            ),
            shape=(freedoms.size, self.size),
        )
        places = freedoms.ravel().astype(np.int32), np.arange(freedoms.size, dtype=np.int32)
        adding = sparse.csr_array((np.ones(freedoms.size), places), shape=rows.shape[::-1])
        self._gross = adding @ rows

    @cached_property
    def summing(self) -> sparse.csr_array:
        """From the links' forces to each set's resultant, on the global axes at their origin."""
        counts = np.diff(self.link_starts)
        axes = np.repeat([each.axes for each in self.links], counts, axis=0)
        points = np.vstack([each.points for each in self.links])
        blocks = np.zeros((len(points), 6, 6))
        blocks[:, :3, :3] = blocks[:, 3:, 3:] = axes.swapaxes(1, 2)
        blocks[:, 3:, :3] = cross(points[:, None], axes).swapaxes(1, 2)
        found = sparse.bsr_array((blocks, np.arange(len(points)), self.link_starts)).tocsr()
        found.eliminate_zeros()
        return found

    def freedoms_of(self, body: MeshedBody) -> slice:
        return slice(self.starts[body], self.starts[body] + 6 * len(body.nodes))

    def links_of(self, index: int) -> slice:
        return slice(self.link_starts[index], self.link_starts[index + 1])

    def pull_on(self, body: MeshedBody, index: int, forces: Array) -> Array:
        """What one set of links puts on a body's nodes, as (node, 6, case)."""
        links, cases = self.links_of(index), forces.shape[2]
        if (body, index) not in self._pulls:
            rows = self.stretching[6 * links.start : 6 * links.stop, self.freedoms_of(body)]
            self._pulls[body, index] = rows.T
        pulled = self._pulls[body, index] @ forces[links].reshape(-1, cases)
        return np.asarray(-pulled.reshape(-1, 6, cases))

    def matrix(self, factors: Sequence[StiffnessFactors], springs: Array) -> sparse.csc_array:
        bodies = self._gross.copy()
        bodies.data *= np.ravel(factors)[self._parts].repeat(np.diff(bodies.indptr))
        used = np.flatnonzero(springs.ravel())
        rows = self.stretching[used]
        links = rows.T.tocsr() @ (sparse.diags_array(springs.ravel()[used]) @ rows)
        whole = bodies + (links + _TETHER * sparse.eye_array(self.size, format="csr"))
        return (whole if self.active.all() else whole[self.active][:, self.active]).tocsc()


class Solver:
    """One set of stiffnesses. A `one_way` link acts along its z only while that is shortened."""

    def __init__(
        self,
        system: System,
        factors: Sequence[StiffnessFactors],
        springs: Array,
        one_way: Array,
        lifted: Array | None = None,
    ) -> None:
        self.system, self.factors, self.springs, self.one_way = system, factors, springs, one_way
        self._lift(np.zeros_like(one_way) if lifted is None else lifted)

    def _lift(self, lifted: Array) -> None:
        self._lifted, self._acting = lifted, self.springs.copy()
        self._acting[lifted, 2] *= LIFTED
        self.release()

    @cached_property
    def _lu(self) -> SuperLU:
        return factorised(self.system.matrix(self.factors, self._acting))

    def release(self) -> None:
        """Free the factored matrix, which is large. A later solve factorises it again."""
        vars(self).pop("_lu", None)

    def _displacements(self, loads: Array) -> Array:
        found = np.zeros_like(loads)
        found[self.system.active] = self._lu.solve(loads[self.system.active])
        return found

    def solve(self, loads: Array) -> State:
        """Loads are (freedom, case). The springs stay in or out of contact as they are."""
        displacements = self._displacements(loads)
        forces = (self.system.stretching @ displacements).reshape(len(self.springs), 6, -1)
        gaps = forces[:, 2].copy()
        forces *= self._acting[:, :, None]
        energy, adrift = (loads * displacements).sum(0), _TETHER * (displacements**2).sum(0)
        return State(displacements, gaps, forces, energy, adrift, self._lifted)

    def energy_in(self, state: State, springs: Array) -> Array:
        """(link, case): twice the strain energy of those of each link's springs that are marked."""
        marked = springs & (self._acting > 0)
        flexibility = np.divide(1, self._acting, out=np.zeros(marked.shape), where=marked)
        return np.asarray(np.einsum("lfc,lfc,lf->lc", state.forces, state.forces, flexibility))

    def settle(self, load: Array) -> bool:
        """Find the springs that stay in contact under one load. False if the search fails."""
        for _ in range(_MOST_ROUNDS if self.one_way.any() else 0):
            gaps = (self.system.stretching @ self._displacements(load))[2::6]
            if self.is_settled(gaps, self._lifted):
                return True
            self._lift(self.one_way & (gaps > 0))
        return not self.one_way.any()

    def is_settled(self, gaps: Array, lifted: Array) -> bool:
        """Whether these springs are the ones that lift, given each link's stretch along its z."""
        forces = np.abs(gaps) * self.springs[:, 2] * self.one_way
        starts = self.system.link_starts[:-1]
        wrong = np.add.reduceat(forces * (lifted != (gaps > 0)), starts)
        bearing = np.add.reduceat(forces * (gaps < 0), starts)
        return bool((wrong <= _SETTLED * bearing + 1e-6 * bearing.sum() + 1e-9).all())
