"""The stages, in order."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from rcspec import construction
from rcspec.analysis.tributary import LoadPath, take_down
from rcspec.analysis.tributary.backfill import refuse_forgotten_soil
from rcspec.calc.recall import QUIET
from rcspec.codes import code_for
from rcspec.cores import shared_out
from rcspec.design import check_member
from rcspec.design.context import Context
from rcspec.design.lateral import LateralRoute, record_shears, with_lateral_forces
from rcspec.design.lateral.drift import check_model_drifts
from rcspec.design.stability import check_stability
from rcspec.design.stability.balance import check_balance
from rcspec.design.stability.mechanism import check_mechanism
from rcspec.design.stages import check_pours, prove_pours, work_pours
from rcspec.design.stages.phases import with_phases
from rcspec.design.wall.cantilevers import free_cantilevers
from rcspec.findings.building import BuildingResults, Stage
from rcspec.findings.elastic import ElasticSummary
from rcspec.findings.member import Calculation, MemberResult, Reverse
from rcspec.forces.lateral import LoadDirection
from rcspec.loads.kinds import with_derived_loads
from rcspec.model.building import Building
from rcspec.model.members import Member
from rcspec.model.source import SpecError
from rcspec.names import DEFAULT_CODE, STRENGTH_CODE
from rcspec.progress import counted, tell
from rcspec.verdict import (
    as_built,
    counting_second_code,
    not_checked,
    relied_on,
    under_code,
    warnings,
)
from rcspec.verification import verify_member
from rcspec.verification.combiner import LoadTable, load_table
from rcspec.verification.elastic import confirm_elastic
from rcspec.verification.lateral import confirm_lateral
from rcspec.verification.stability import confirm_stability
from rcspec.verification.stages import confirm_stage

if TYPE_CHECKING:
    from rcspec.analysis.elastic.route import ElasticRoute
    from rcspec.findings.construction import SitePlan

R = TypeVar("R")


def check(building: Building, code: str | None = None) -> BuildingResults:
    """Check a spec under its own design code, or another by name.

    Raises SpecError if it describes something that cannot stand or cannot be checked.
    """
    try:
        coded = under_code(building, code) if code else building
        return counting_second_code(with_phases(coded, _design))
    except SpecError as error:
        error.texts = dict(building.texts)
        raise


def check_by_other_method(results: BuildingResults) -> BuildingResults:
    """The same members and bars by strength design, or by working stress if that was used.

    A member that gives its design forces is left out: they hold for one method alone.
    """
    code = DEFAULT_CODE if results.code.method == "strength design" else STRENGTH_CODE
    built = {name: result.built for name, result in results.members.items()}
    return check(as_built(results.building, built, code))


class _Designed(NamedTuple):
    """A building that is analysed by both routes, with its bars chosen."""

    context: Context
    path: LoadPath
    lateral: LateralRoute
    elastic: ElasticSummary | None
    stages: tuple[Stage, ...]

    @property
    def built(self) -> dict[str, Member]:
        return {name: self.context.built(name) for name in self.path.carried}

    def checked(self, *, safe_loads: bool = True) -> BuildingResults:
        """Under the design code and `design.also`, which share the forces and the bars."""
        building, second = self.context.building, self.context.second
        codes = [_check_whole(self, building)]
        if second and not second.is_lateral_proof:
            proved = as_built(building, self.built, second.code.info.name)
            proved = replace(proved, basis=replace(proved.basis, allowable={}))
            stages = prove_pours(second, self.path, proved.members)
            codes.insert(0, _check_whole(self._replace(context=second, stages=stages), proved))
        names, check_ = list(self.path.carried), partial(_check_by_each, codes, safe_loads)
        found = dict(zip(names, _each_member(self.context, check_, names), strict=True))
        results = None
        for index, whole in enumerate(codes):
            members = {name: result for name, each in found.items() if (result := each[index])}
            results = _gathered(whole, members, also=results)
        assert results
        return results


def _design(building: Building, phases: Iterable[Member]) -> _Designed:
    tell("Taking the loads down")
    building = with_derived_loads(building)
    path = take_down(building)
    refuse_forgotten_soil(building, path.supports)
    building, path, lateral = with_lateral_forces(building, path)
    context = free_cantilevers(Context(building, code_for(building.basis), path.carried))
    route, elastic = _solve_elastic(context, lateral.directions)
    if route:
        context = Context(context.building, context.code, path.carried, elastic=route)
    for name in counted("Choosing bars", path.carried):
        context.built(name)
    return _Designed(context, path, lateral, elastic, work_pours(context, path, phases))


class _Whole(NamedTuple):
    """The whole building's sheet under one code."""

    designed: _Designed
    building: Building
    loads: LoadTable
    calc: Calculation
    reverse: Reverse | None


def _check_whole(designed: _Designed, building: Building) -> _Whole:
    context, path, lateral, elastic, stages = designed
    loads = load_table(context.code.info.method, path.carried, building.basis)
    whole = context.calc(silent=False)
    check_stability(whole, context)
    check_balance(whole, context)
    reverse = confirm_stability(whole, building, path.carried, loads)
    lateral.write_on(whole)
    if elastic:
        check_mechanism(whole, elastic)
        check_model_drifts(whole, lateral.summary, elastic)
    reverse = confirm_lateral(whole, building, path.carried, lateral.summary, reverse, elastic)
    check_pours(whole, stages)
    return _Whole(designed, building, loads, whole, reverse)


def _each_member(context: Context, work: Callable[[str], R], names: list[str]) -> list[R]:
    """On two cores, unless every member stands alone: those are too quick to gain by it."""
    if context.elastic is None:
        return [work(name) for name in counted("Checking members", names)]
    # A formula that only the fork had imported could not be handed back.
    for member in context.building.members.values():
        import_module(f"rcspec.verification.{member.module}")
    return shared_out("Checking members", work, names)


def _check_by_each(codes: list[_Whole], safe_load: bool, name: str) -> list[MemberResult | None]:
    """One member, forward and back. None under a code that leaves it out."""
    worked: dict[Context, list[Calculation]] = {}

    def under(whole: _Whole) -> MemberResult:
        context, building = whole.designed.context, whole.building
        result = check_member(context, name, worked=worked, safe_load=safe_load)
        record_shears(result.calc, result.carried.lateral)
        result = replace(result, member=building.members[name])
        reverse = verify_member(result, building, context.carried, whole.loads)
        return replace(result, reverse=reverse)

    return [under(whole) if name in whole.building.members else None for whole in codes]


def _gathered(
    whole: _Whole, members: dict[str, MemberResult], also: BuildingResults | None
) -> BuildingResults:
    context, path, lateral, elastic, stages = whole.designed
    building, code, forms = whole.building, context.code.info, context.calc(silent=False)
    construction.check_forms(forms, building, members)
    sheets = [*(result.calc for result in members.values()), whole.calc, forms]
    return BuildingResults(
        building=building,
        code=code,
        members=members,
        whole=whole.calc,
        stability_reverse=whole.reverse,
        elastic=elastic,
        elastic_reverse=elastic
        and confirm_elastic(elastic, building, path.carried, lateral.directions),
        lateral=lateral.summary,
        forms=forms,
        audit=path.audit,
        stages=tuple(confirm_stage(stage, whole.calc, code.method) for stage in stages),
        quantities=construction.quantities(building, members),
        not_checked=not_checked(building, sheets),
        relied_on=relied_on(building, code, members),
        warnings=warnings(building, code, path.warnings, sheets),
        also=also,
        plan_site=_plan_site,
    )


def _solve_elastic(
    context: Context, directions: tuple[LoadDirection, ...]
) -> tuple["ElasticRoute | None", ElasticSummary | None]:
    """SciPy and Shapely are loaded only if a member is placed."""
    if all(member.stands_alone for member in context.building.members.values()):
        return None, None
    tell("Solving the elastic model")
    from rcspec.analysis.elastic.route import solve_building

    return solve_building(
        context.building, partial(context.code.stiffness.modulus, QUIET), directions
    )


def _plan_site(results: BuildingResults) -> "SitePlan":
    from rcspec.construction.plan import plan_site

    return plan_site(results)
