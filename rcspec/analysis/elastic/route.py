"""The elastic route for one building: solved once, and read by member."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any, TypeVar

import numpy as np
from shapely.errors import ShapelyError

from rcspec.analysis.elastic.adapter import shapes_of
from rcspec.analysis.elastic.building import idealise
from rcspec.analysis.elastic.building.shapes import Shapes
from rcspec.analysis.elastic.combining import case_values
from rcspec.analysis.elastic.drift import storey_drifts
from rcspec.analysis.elastic.figures import model_figures
from rcspec.analysis.elastic.reactions import GROUND, balance
from rcspec.analysis.elastic.solve import MOST_NODES, ElasticAnalysis, Solution, TooLargeError
from rcspec.analysis.elastic.statics import solve_statics
from rcspec.cache import cached
from rcspec.findings.elastic import WATER, ElasticLoads, ElasticSummary, SourceFinder
from rcspec.forces.lateral import LoadDirection
from rcspec.forces.member_loads import Reaction
from rcspec.loads.cases import CaseValues
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.building import Building
from rcspec.model.materials import Concrete

R = TypeVar("R")

# A force that crosses a joint is listed as a reaction if it is more than this part of the load.
_LISTED = 1e-3
# What GEOS, NumPy and SuperLU raise on a shape that collapses or a matrix that is singular.
_DEGENERATE = (ShapelyError, ArithmeticError, ValueError, IndexError, RuntimeError, MemoryError)


def solve_building(
    building: Building,
    modulus: Callable[[Concrete], float],
    directions: Sequence[LoadDirection] = (),
) -> tuple["ElasticRoute | None", ElasticSummary | None]:
    """There is no route unless the model's forces stand, and no summary if nothing is modelled."""
    shapes = replace(shapes_of(building, modulus), directions=directions)
    try:
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            return _solve(shapes)
    except TooLargeError as error:
        nodes = f"{error.args[0]:,} nodes on its coarsest mesh, and the limit is {MOST_NODES:,}"
        return _not_run(f"it needs about {nodes}")
    except _DEGENERATE as error:
        # If the shapes can be solved without wind and earthquake, the error is the program's own.
        is_ours = directions and not isinstance(error, MemoryError)
        if is_ours and solve_building(building, modulus)[0]:
            raise
        return _not_run(f"these shapes could not be meshed and solved ({type(error).__name__})")


def _not_run(reason: str) -> tuple[None, ElasticSummary]:
    return None, ElasticSummary(not_run=f"the elastic model was not run: {reason}")


@cached
def _solve(shapes: Shapes) -> tuple["ElasticRoute | None", ElasticSummary | None]:
    structure = idealise(shapes)
    if not structure.parts:
        return None, None
    analysis = ElasticAnalysis(structure)
    # The takedown has refused whatever has no support, so these are held in a way that is unknown.
    if loose := sorted(set(map(structure.member_of, analysis.model.loose))):
        return _not_run(f"it found no joint that holds {', '.join(loose)}")
    mechanism, pads = analysis.mechanism, analysis.fixed_pads
    summary = ElasticSummary(
        mesh_size=analysis.model.size,
        nodes=analysis.model.node_count,
        cases=tuple(case.name for case in structure.cases),
        subgrade=shapes.subgrade,
        released_share=mechanism.share,
        released_case=mechanism.case,
        moving=mechanism.members,
        fixed_pads=tuple(j.first for j in structure.joints if j.second in pads and j.reserve),
    )
    if mechanism.found:
        return None, summary
    route = ElasticRoute(analysis)
    if unseated := sorted({name for solution in route.solutions for name in solution.unseated}):
        return None, summary._replace(unseated=tuple(unseated))
    solves = tuple(map(solve_statics, route.solutions))
    drifts, figures = (
        storey_drifts(analysis.cracked, shapes.directions),
        partial(model_figures, analysis),
    )
    summary = summary._replace(drifts=tuple(drifts), solves=solves, figures=figures)
    return route, summary._replace(sources=partial(_sources, route))


def _sources(route: "ElasticRoute", member: str, forces: object) -> SourceFinder:
    from rcspec.analysis.elastic.sources import ModelSources  # only a page needs it

    return ModelSources(route, member, forces)


class ElasticRoute:
    def __init__(self, analysis: ElasticAnalysis) -> None:
        self.analysis, self.cases = analysis, analysis.structure.cases
        self._parts: dict[str, list[str]] = {}
        for part in analysis.structure.parts.values():
            self._parts.setdefault(part.member, []).append(part.name)
        self._read: dict[tuple[object, Solution, str], Any] = {}

    def __contains__(self, member: str) -> bool:
        return member in self._parts

    @cached_property
    def solutions(self) -> tuple[Solution, ...]:
        """Gross and cracked. Groundwater may fall, so where there is any, both again without it."""
        wet = self.analysis.gross, self.analysis.cracked
        if WATER not in (case.name for case in self.cases):
            return wet
        return (*wet, *(self.analysis.solve(each.stiffness, absent=(WATER,)) for each in wet))

    def parts(self, member: str) -> dict[str, str]:
        """By the id of the wall or column on each part of a footing, or else by the part's name."""
        structure = self.analysis.structure
        found: dict[str, str] = {}
        for name in self._parts[member]:
            joints = (structure.joints[i] for i in self.analysis.model.joints_of[name])
            is_footing = structure.parts[name].kind in ("strip", "pad")
            above = [j.first for j in joints if is_footing and j.second == name and j.reserve]
            found |= dict.fromkeys([each for each in above if each not in found] or [name], name)
        return found

    def read(self, reader: Callable[[Solution, str], R], solution: Solution, part: str) -> R:
        """`beam_forces`, `PlateReading` or the like, worked once."""
        key = reader, solution, part
        if key not in self._read:
            self._read[key] = reader(solution, part)
        found: R = self._read[key]
        return found

    def values(self, array: Array) -> list[CaseValues]:
        return case_values(self.cases, array)

    def for_sag(self, inertias: Mapping[str, float]) -> Solution:
        """The gross model with Ie/Ig for each member that cracks. Ask once, for all of them."""
        cracking = {name: part for name, part in inertias.items() if part < 1}
        return self.analysis.with_inertias(cracking)

    def loads(self, member: str) -> ElasticLoads:
        loads, handed = [], dict[str, list[CaseValues]]()
        for body in (balance(solution, [member]) for solution in self.solutions):
            loads += self.values(-body.load[2])
            for on in dict.fromkeys([*body.reactions, *body.ties]):
                total = np.sum(
                    [book[on][2] for book in (body.reactions, body.ties) if on in book], 0
                )
                handed.setdefault(on, []).extend(self.values(-total))
        load = max(loads, key=lambda each: round(each.total, 3))
        reactions = (
            Reaction(None if on == GROUND else on, max(found, key=lambda f: round(f.total, 3)))
            for on, found in sorted(handed.items())
        )
        return ElasticLoads(load, tuple(r for r in reactions if r.force.bulk > _LISTED * load.bulk))
