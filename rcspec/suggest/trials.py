"""The elastic model for a building that is being altered, solved as seldom as it can be."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

from rcspec.calc.recall import QUIET
from rcspec.codes.code import Code
from rcspec.design.context import Context
from rcspec.findings.member import MemberResult
from rcspec.forces.lateral import LoadDirection
from rcspec.forces.member_loads import MemberLoads
from rcspec.model.building import Building
from rcspec.model.members import Mat

if TYPE_CHECKING:
    from rcspec.analysis.elastic.solve import Solution


def needs_model(result: MemberResult) -> bool:
    """If not, its search leaves the model out, and the run of the whole house confirms it."""
    calc = result.calc
    # A mat's bending has no other route.
    alone = bool(calc.superseded) or (bool(calc.routes[1:]) and isinstance(result.member, Mat))
    checks = (check for each in (calc, *calc.routes) for check in each.checks)
    return alone or any(check.by == "elastic" and not check.passes for check in checks)


class TrialModel:
    """Solved once for a set of sizes, whatever the bars.

    `inertias` holds Ie/Ig for members that are not `judged`. It is filled by the first model that
    needs it, and kept for the other sizes.
    """

    def __init__(
        self,
        building: Building,
        code: Code,
        directions: Sequence[LoadDirection],
        judged: Iterable[str],
        inertias: dict[str, float],
    ) -> None:
        from rcspec.analysis.elastic.route import solve_building

        modulus = partial(code.stiffness.modulus, QUIET)
        self.route, _ = solve_building(building, modulus, directions)
        self._judged, self._inertias = set(judged), inertias
        self._for_sag: dict[tuple[float, ...], Solution] = {}

    def for_sag(self, context: Context) -> "Solution":
        assert self.route
        for name in context.carried:
            if name in self._judged or name not in self._inertias:
                ratios = (
                    each.inertia_ratio(context.built(name)) for each in context.routes(name)[1:]
                )
                self._inertias[name] = min(ratios, default=1.0)
        key = tuple(round(self._inertias[name], 2) for name in sorted(self._judged))
        if key not in self._for_sag:
            self._for_sag[key] = self.route.for_sag(self._inertias)
        return self._for_sag[key]


class TrialContext(Context):
    def __init__(
        self, building: Building, code: Code, carried: Mapping[str, MemberLoads], model: TrialModel
    ) -> None:
        super().__init__(building, code, carried, elastic=model.route)
        self._model = model

    @cached_property
    def _with_effective_inertias(self) -> "Solution":
        return self._model.for_sag(self)
