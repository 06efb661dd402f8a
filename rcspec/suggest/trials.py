"""The building at trial sizes, analysed once for all the members that are being tried."""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from rcspec.analysis.tributary import take_down
from rcspec.calc.recall import QUIET
from rcspec.codes import code_for
from rcspec.design.context import Context
from rcspec.design.lateral import with_lateral_forces
from rcspec.model.building import Building
from rcspec.model.members import Member
from rcspec.model.source import SpecError

if TYPE_CHECKING:
    from rcspec.analysis.elastic.solve import Solution

_SagKey = tuple[tuple[str, float], ...]


class Waiting(Exception):
    """A search needs an analysis, which is put off until every other search has asked for its."""


def analysed(
    building: Building, built: Iterable[Member], inertias: dict[str, float], *, elastic: bool
) -> "Trial | None":
    """None where a member has outgrown its place, or the model finds no equilibrium.

    `built` are members whose bars need not be chosen again.
    """
    code, route = code_for(building.basis), None
    with suppress(SpecError):
        building, path, lateral = with_lateral_forces(building, take_down(building))
        if elastic:
            from rcspec.analysis.elastic.route import solve_building

            modulus = partial(code.stiffness.modulus, QUIET)
            route, _ = solve_building(building, modulus, lateral.directions)
        if route or not elastic:
            context = Context(building, code, path.carried, elastic=route)
            for member in built:
                context.rebuild(member)
            return Trial(context, inertias)
    return None


class Trial:
    """`inertias` holds each member's Ie/Ig as it was last found, for the solve for sag."""

    def __init__(self, context: Context, inertias: dict[str, float]) -> None:
        self.context, self._inertias = context, inertias
        self._solved: dict[_SagKey, Solution] = {}
        self._asked: dict[_SagKey, Mapping[str, float]] = {}

    def for_sag(self, inertias: Mapping[str, float]) -> "Solution":
        key = tuple((name, round(part, 2)) for name, part in inertias.items())
        if key not in self._solved:
            self._asked[key] = inertias
            raise Waiting
        return self._solved[key]

    def solve_for_sag(self) -> bool:
        """Once for all that have asked. False if none has."""
        if not (self._asked and self.context.elastic):
            return False
        for inertias in self._asked.values():
            self._inertias |= inertias
        missing = [name for name in self.context.carried if name not in self._inertias]
        self._inertias |= self.context.inertia_ratios(missing)
        self._solved |= dict.fromkeys(self._asked, self.context.elastic.for_sag(self._inertias))
        self._asked = {}
        return True


class TrialContext(Context):
    """A trial with other bars in one member. Only those that are `judged` are designed afresh."""

    def __init__(
        self, trial: Trial, member: Member, judged: Collection[str], *, elastic: bool
    ) -> None:
        base = trial.context
        # With the loads that the trial's wind and earthquake put on it.
        member = replace(member, loads=base.building.members[member.id].loads)
        building = base.building.with_members(member)
        # Bars move no solid and no joint.
        vars(building).update(layout=base.building.layout, graph=base.building.graph)
        super().__init__(
            building, base.code, base.carried, elastic=base.elastic if elastic else None
        )
        self._trial, self._judged = trial, judged

    def built(self, name: str) -> Member:
        return super().built(name) if name in self._judged else self._trial.context.built(name)

    def solve_for_sag(self, under: Context) -> "Solution":
        return self._trial.for_sag(under.inertia_ratios(self._judged))
