"""What each kind of member provides, and what it is given."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar

from rcspec.analysis import elastic_forces_in, forces_in
from rcspec.codes import code_for
from rcspec.codes.code import Code
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.member_loads import MemberLoads, cases_in
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.loads.kinds import combinations_for
from rcspec.model.building import Building
from rcspec.model.members import Beam, Column, Member, Wall
from rcspec.names import STRENGTH_CODE

if TYPE_CHECKING:
    from rcspec.analysis.elastic.route import ElasticRoute
    from rcspec.analysis.elastic.solve import Solution

M = TypeVar("M", bound=Member)
F = TypeVar("F")


class Design(Generic[M, F]):
    """One member under one set of forces, whoever found them, and under one code.

    Each kind's module (`Member.module`) names its subclass `DESIGN`. The methods write on a
    calculation in the order given here; `built` is the member with all its bars.
    """

    by = "tributary"  # the route that found its forces, or "elastic"

    def __init__(self, member: M, forces: F, context: "Context") -> None:
        self.member, self.forces, self.context = member, forces, context
        self.building, self.code = context.building, context.code

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> M:
        """The member with what was left out filled in to pass them all, or else to come nearest."""
        return routes[0].member

    def check_strength(self, calc: Calculation, built: M) -> None:
        """Every check that sets the safe load. It is run again with the live loads multiplied."""

    def check_service(self, calc: Calculation, built: M) -> None:
        """Deflection, cracking and the rules of detailing."""

    def narrate(self, calc: Calculation, built: M) -> None:
        """Values, figures, warnings, demands on others, and what is not checked."""

    def detail(self, built: M) -> list[BarRun]:
        """Its bars as they lie in the concrete."""
        return []

    # On an elastic route it is checked but neither narrated nor detailed, and is asked these:

    def elastic_values(self, calc: Calculation, built: M) -> None:
        """Its forces as the model finds them, before any redistribution."""

    def supersedes(self) -> Iterable[str]:
        """The keys of the tributary checks that are too crude here, and that its own replace."""
        return ()

    def why_routes_differ(self, key: str) -> str:
        """A sentence, for a check whose two routes differ by over a tenth."""
        return "The elastic model shares load by stiffness, and lets the supports move."

    def inertia_ratio(self, built: M) -> float:
        """Ie/Ig under service load, for the solve that finds deflection."""
        return 1.0


class Context:
    """The whole house, as one member's design may need it. If `chosen`, it has all its bars."""

    def __init__(
        self,
        building: Building,
        code: Code,
        carried: Mapping[str, MemberLoads],
        *,
        chosen: bool = False,
        elastic: "ElasticRoute | None" = None,
    ) -> None:
        self.building, self.code, self.carried = building, code, carried
        self.combinations = combinations_for(
            code.combinations, code.info.method, cases_in(carried), building.basis
        )
        self.elastic, self._choosing = elastic, 0
        self.is_lateral_proof = False  # a second code for wind and earthquake alone
        self._first = self  # the context that finds the forces, and chooses and keeps the bars
        self._forces: dict[str, object] = {}
        self._elastic_forces: dict[str, list[object]] = {}
        self._routes: dict[str, list[Design[Any, Any]]] = {}
        self._designs: dict[str, Design[Any, Any]] = {}
        self._built: dict[str, Member] = dict(building.members) if chosen else {}

    @cached_property
    def second(self) -> "Context | None":
        """The same members and bars under `design.also`.

        Without it, wind and earthquake are still proved by strength design, since working stress
        can be a tenth less safe where weight resists them.
        """
        basis = self.building.basis
        name = basis.also if self._first is self and basis.also != self.code.info.name else None
        lateral = name is None and self.code.info.method == "working stress"
        if not (name or (lateral and (basis.wind or basis.earthquake))):
            return None
        code = code_for(replace(basis, code=name or STRENGTH_CODE, allowable={}))
        second = Context(self.building, code, self.carried, elastic=self.elastic)
        second._first, second.is_lateral_proof = self._first, lateral
        return second

    def second_for(self, name: str) -> "Context | None":
        """Design forces hold for one method alone."""
        if self.second and self.second.is_lateral_proof:
            is_concrete = isinstance(self.building.members[name], Wall | Column | Beam)
            resists = is_concrete and self.building.members[name].material == "concrete"
            if not (resists and self.carried[name].lateral.cases & {WIND, EARTHQUAKE}):
                return None
        given = self.building.members[name].forces
        differs = self.second is not None and self.second.code.info.method != self.code.info.method
        return None if given and differs else self.second

    def calc(self, *, live: float = 1.0, silent: bool = True) -> Calculation:
        clauses, loads = self.code.clauses, self.combinations
        return Calculation(clauses, loads, live=live, silent=silent)

    def design(self, name: str) -> Design[Any, Any]:
        if name not in self._designs:
            member = self.building.members[name]
            module = import_module(f"rcspec.design.{member.module}")
            found = self._first._forces
            if name not in found:
                found[name] = forces_in(member, self.carried, self.building)
            self._designs[name] = module.DESIGN(member, found[name], self)
        return self._designs[name]

    def routes(self, name: str) -> list[Design[Any, Any]]:
        """The tributary design, and then those under the elastic model's forces."""
        if name not in self._routes:
            first = self.design(name)
            self._routes[name] = routes = [first]
            found = self._first._elastic_forces
            if name not in found:
                found[name] = elastic_forces_in(first.member, self.elastic, first.forces)
            for forces in found[name]:
                routes.append(type(first)(first.member, forces, self))
                routes[-1].by = "elastic"
        return self._routes[name]

    @property
    def cracked_for_sag(self) -> "Solution":
        """The gross model with each member's Ie. While bars are being chosen, it is gross."""
        assert self.elastic
        return self.elastic.solutions[0] if self._first._choosing else self._with_effective_inertias

    @cached_property
    def _with_effective_inertias(self) -> "Solution":
        return self._first.solve_for_sag(self)

    def solve_for_sag(self, under: "Context") -> "Solution":
        """With each member's Ie by the code of `under`."""
        assert self.elastic
        return self.elastic.for_sag(under.inertia_ratios(self.carried))

    def inertia_ratios(self, names: Iterable[str]) -> dict[str, float]:
        """Ie/Ig, of those that are in the elastic model."""
        return {
            name: min(route.inertia_ratio(self.built(name)) for route in elastic)
            for name in names
            if (elastic := self.routes(name)[1:])
        }

    def built(self, name: str) -> Member:
        """A member with its bars chosen. While choosing, ask only for members above."""
        if self._first is not self:
            return self._first.built(name)
        if name not in self._built:
            self._choosing += 1
            second = self.second_for(name)
            routes = [*self.routes(name), *(second.routes(name) if second else ())]
            self._built[name] = self.design(name).choose(routes)
            self._choosing -= 1
        return self._built[name]

    def forget_sag(self) -> None:
        """The solve for sag rests on the bars, so it is made afresh once they have changed."""
        vars(self).pop("_with_effective_inertias", None)
        if self.second:
            self.second.forget_sag()

    def rebuild(self, built: Member) -> None:
        """Put other bars in place of those that were chosen."""
        self._built[built.id] = built
