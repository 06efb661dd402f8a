"""The solves of one structure: with gross sections, cracked, and again for sag."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcspec.analysis.elastic.combining import maxima
from rcspec.analysis.elastic.loading import Loading
from rcspec.analysis.elastic.model import MeshedModel
from rcspec.analysis.elastic.structure import (
    FramePart,
    Idealisation,
    Kind,
    ModelCase,
    ModelPart,
    PlatePart,
    Restraint,
)
from rcspec.analysis.elastic.surcharge import footing_surcharges
from rcspec.findings.elastic import MECHANISM_SHARE
from rcspec.loads.cases import DEAD, EARTH, ReversingCase
from rcspec.loads.combinations import Combination
from rcspec.mechanics.fem.arrays import Array
from rcspec.mechanics.fem.bodies import StiffnessFactors
from rcspec.mechanics.fem.system import Solver, State
from rcspec.units import FOOT

# The usual mesh, then those for larger buildings. The first is taken that gives no more than
# USUAL_NODES, and the last up to MOST_NODES.
MESH_SIZES = (2 * FOOT, 3 * FOOT, 4 * FOOT)
USUAL_NODES = 6_000
MOST_NODES = 20_000
# A joint with this part of the released joints' energy is one that the mechanism moves.
_MOVED = 1e-3
# A hinge that weight holds shut is this many times stiffer. The weight must resist 1.5 times the
# moment, so its resultant lies within a third of the joint's breadth from the middle.
_STEADIED = 1e3
_KERN = 1 / 3
_AT_SERVICE = 0.7  # of wind or earthquake at strength level


@dataclass(frozen=True)
class StiffnessSet:
    """Factors on gross sections: by kind for concrete, and for bending by member."""

    name: str
    by_kind: Mapping[Kind, StiffnessFactors] = field(default_factory=dict)
    by_member: Mapping[str, float] = field(default_factory=dict)

    def of(self, part: ModelPart) -> StiffnessFactors:
        factors = (
            self.by_kind.get(part.kind, StiffnessFactors()) if part.cracks else StiffnessFactors()
        )
        return factors._replace(bending=self.by_member.get(part.member, factors.bending))


GROSS = StiffnessSet("gross")
# ACI 318-14 Table 6.6.3.1.1(a). A wall's factor holds in its plane too.
CRACKED = StiffnessSet(
    "cracked",
    {
        "slab": StiffnessFactors(bending=0.25),
        "beam": StiffnessFactors(bending=0.35),
        "strip": StiffnessFactors(bending=0.35),
        "mat": StiffnessFactors(bending=0.35),
        "column": StiffnessFactors(bending=0.70),
        "wall": StiffnessFactors(0.70, 0.70),
    },
)


class TooLargeError(Exception):
    """The model was not run. Its argument is about how many nodes the coarsest mesh needs."""


class Mechanism(NamedTuple):
    share: float  # of the strain energy that released joints hold, in the worst load case
    case: str
    members: tuple[str, ...]  # those that move, the worst first

    @property
    def found(self) -> bool:
        return not self.share <= MECHANISM_SHARE


@dataclass(frozen=True, eq=False)
class Solution:
    """Linear in the load cases, on the soil that stays in contact under `contact`."""

    model: MeshedModel
    stiffness: StiffnessSet
    loading: Loading
    state: State
    contact: Array  # a factor for each case
    settled: bool  # False: no set of springs in contact balances that load
    absent: tuple[str, ...]  # the cases that have no load
    solver: Solver = field(repr=False)
    _settlements: dict[int, Array] = field(default_factory=dict, init=False, repr=False)

    @property
    def cases(self) -> tuple[ModelCase, ...]:
        return self.model.structure.cases

    def displacements(self, part: str) -> Array:
        """(node, 6, case), along the part's axes."""
        freedoms = self.model.system.freedoms_of(self.model.bodies[part])
        return self.state.displacements[freedoms].reshape(-1, 6, len(self.cases))

    def link_forces(self, index: int) -> Array:
        """(link, 6, case), along the links' axes: on a joint's second part, or on the soil."""
        return self.state.forces[self.model.system.links_of(index)]

    @cached_property
    def resultants(self) -> Array:
        """(joint or bed, 6, case): each one's `link_forces`, summed about the global origin."""
        forces = self.state.forces.reshape(-1, len(self.cases))
        return np.asarray(self.model.system.summing @ forces).reshape(-1, 6, len(self.cases))

    def settlement_at(self, index: int) -> Array:
        """(link, case): how far a joint's second part goes down there."""
        if index not in self._settlements:
            name, links = self.model.structure.joints[index].second, self.model.system.links[index]
            moved = self.model.bodies[name].motion(links.points, self.displacements(name))
            self._settlements[index] = -moved[:, 2]
        return self._settlements[index]

    def holds_for(self, factors: Array) -> bool:
        """Whether the same soil springs are in contact under another combination."""
        return self.solver.is_settled(self.state.gaps @ factors, self.state.lifted)

    @cached_property
    def unseated(self) -> tuple[str, ...]:
        """The members that float or overturn under `contact`. If any do, discard all forces."""
        model, state, structure = self.model, self.state, self.model.structure
        held_down = (state.forces[:, 2] @ self.contact) * (state.gaps @ self.contact) * state.lifted
        whole = (self.loading.vectors @ self.contact) @ (state.displacements @ self.contact)
        found = (
            structure.parts[bed.part].member
            for index, bed in enumerate(structure.beds, len(structure.joints))
            if not self.settled or held_down[model.system.links_of(index)].sum() > _MOVED * whole
        )
        return tuple(dict.fromkeys(found))


def mesh_size(structure: Idealisation) -> float:
    for size in MESH_SIZES:
        nodes = 0.0
        for part in structure.parts.values():
            if isinstance(part, PlatePart):
                nodes += 1.3 * part.region.area / size**2 + part.region.length / size
            nodes += max(part.length / size, 5) if isinstance(part, FramePart) else 1
        if nodes <= USUAL_NODES:
            return size
    if nodes > MOST_NODES:
        raise TooLargeError(round(nodes))
    return size


class ElasticAnalysis:
    """Raises TooLargeError. If `mechanism.found`, no solve's forces mean anything."""

    def __init__(self, structure: Idealisation, size: float | None = None) -> None:
        self.structure = structure
        self.model = MeshedModel(structure, size or mesh_size(structure))
        self.service = np.array([float(case.counted) for case in structure.cases])
        self._loading = Loading(self.model)
        self._stiffened: dict[int, float] = {}
        self._lifted: Array | None = None
        self.gross, self.mechanism = self._stabilised()

    @cached_property
    def cracked(self) -> Solution:
        return self.solve(CRACKED)

    @property
    def fixed_pads(self) -> tuple[str, ...]:
        """Those that were pinned, but that the structure needs fixed."""
        joints = (self.structure.joints[index] for index in self._stiffened)
        return tuple(joint.second for joint in joints if joint.reserve == "fixed")

    def with_inertias(self, effective: Mapping[str, float]) -> Solution:
        """For sag: the gross model with Ie/Ig for each member that cracks."""
        return (
            self.solve(StiffnessSet("effective", by_member=effective)) if effective else self.gross
        )

    def under(self, solution: Solution, factors: Array) -> Solution:
        """A solution that is right for this combination: the same one, unless other soil lifts."""
        return (
            solution
            if solution.holds_for(factors)
            else self.solve(solution.stiffness, factors, solution.absent)
        )

    def solve(
        self, stiffness: StiffnessSet, contact: Array | None = None, absent: tuple[str, ...] = ()
    ) -> Solution:
        """The cases named in `absent` have no load."""
        model, loading = self.model, self._loading.without(absent) if absent else self._loading
        contact = self.service if contact is None else contact
        springs, self._soft, one_way = model.springs(self._stiffened)
        factors = [stiffness.of(self.structure.parts[name]) for name in model.bodies]
        solver = Solver(model.system, factors, springs, one_way, self._lifted)
        if self.structure.exposures:
            weight = self.service * [case.kind is not EARTH for case in self.structure.cases]
            pressing = solver.solve(loading.vectors @ weight[:, None]).forces[:, 2, 0]
            loading = loading.plus(footing_surcharges(model, pressing))
        settled = solver.settle(loading.vectors @ contact)
        state = solver.solve(loading.vectors)
        if stiffness is not CRACKED or absent:  # that one is solved again, for a frame's sway
            solver.release()
        return Solution(model, stiffness, loading, state, contact, settled, absent, solver)

    def _stabilised(self) -> tuple[Solution, Mechanism]:
        """Released joints are called on only as far as the structure needs them."""
        joints, opened = self.structure.joints, set[int]()
        while True:
            solution = self.solve(GROSS)
            shares, moved = self._released_energy(solution)
            steadied = (index for index, times in self._stiffened.items() if times == _STEADIED)
            opening = {index for index in steadied if not self._is_held_shut(solution, index)}
            opened |= opening
            spare = [i for i in moved if i not in self._stiffened and i not in opened]
            fixed = {i: math.inf for i in spare if joints[i].reserve in ("fixed", "torsion")}
            weighed = (i for i in spare if joints[i].reserve == "weight")
            more = fixed or {i: _STEADIED for i in weighed if self._is_held_shut(solution, i)}
            if not (more or opening):
                break
            self._stiffened = {i: n for i, n in self._stiffened.items() if i not in opened} | more
        self._lifted = solution.state.lifted
        names = [*self.model.loose, *(joints[index].first for index in moved)]
        members = dict.fromkeys(self.structure.parts[name].member for name in names)
        worst = int(shares.argmax())
        share = 1.0 if self.model.loose else float(shares[worst])
        return solution, Mechanism(share, self.structure.cases[worst].name, tuple(members))

    def _released_energy(self, solution: Solution) -> tuple[Array, list[int]]:
        """The released joints' share in each case, and those that move, the worst first."""
        state, count = solution.state, len(self.structure.joints)
        energy = solution.solver.energy_in(state, self._soft)
        energy = np.add.reduceat(energy, self.model.system.link_starts[:-1])[:count]
        released = energy.sum(axis=0) + state.adrift
        shares = released / np.maximum(np.abs(state.energy), 1e-12)
        driving = ~(shares <= MECHANISM_SHARE)
        parts = (energy[:, driving] / released[driving]).max(axis=1, initial=0.0)
        return shares, [index for index in np.argsort(-parts).tolist() if parts[index] > _MOVED]

    def _is_held_shut(self, solution: Solution, index: int) -> bool:
        """By dead load, against its moment with every other case at its worst."""
        joint, total = self.structure.joints[index], solution.link_forces(index).sum(axis=0)
        is_dead = np.array([case.kind is DEAD for case in self.structure.cases])
        weight = -(joint.axes[:, 2] @ total[:3] @ is_dead)
        turns = total[3:][[hold is Restraint.SOFT for hold in joint.holds[3:]]]
        cases = self.structure.cases
        factors = {
            case.kind: _AT_SERVICE if isinstance(case.kind, ReversingCase) else 1.0
            for case in cases
        }
        moment = maxima(cases, Combination("all", factors), np.array([turns, -turns])).max(axis=0)
        return bool(np.linalg.norm(moment) <= _KERN * joint.breadth * weight)
