"""The checks of each kind of member on each of its routes, and its choice of bars."""

from collections.abc import Callable
from functools import partial

from rcspec.claims.lateral import StrengthProof
from rcspec.design.context import Context
from rcspec.design.routes import merged
from rcspec.design.safe_load import is_a_step, live_factor
from rcspec.design.second_code import with_second_code
from rcspec.design.snow import narrate_snow
from rcspec.design.statics import statics
from rcspec.design.uplift import check_uplift
from rcspec.detailing.runs import longer_runs
from rcspec.findings.member import Calculation, ElasticResult, MemberResult
from rcspec.model.members import Member
from rcspec.units import Quantity


def work(context: Context, built: Member) -> Calculation:
    """Every check of one member, unprinted, with its bars as they are."""
    return _by_both_codes(
        context, built, lambda each: merged(each.routes(built.id), _check(each, built, each.calc()))
    )


def try_strength(context: Context, built: Member, live: float = 1.0) -> Calculation:
    """The checks of one member's strength, unprinted, with its live loads multiplied."""

    def by(code: Context) -> Calculation:
        return merged(code.routes(built.id), _check_strength(code, built, code.calc(live=live)))

    return _by_both_codes(context, built, by)


def _by_both_codes(
    context: Context, built: Member, by: Callable[[Context], Calculation]
) -> Calculation:
    second = context.second_for(built.id)
    return _with_second(by(context), by(second), second) if second else by(context)


def _with_second(calc: Calculation, other: Calculation, second: Context) -> Calculation:
    if second.is_lateral_proof:
        other = other.copy()
        other.checks = [check for check in other.checks if check.rule.strength]
        other.warnings, other.not_checked = [], []
    return with_second_code(calc, other, second.code.info)


def _check_strength(context: Context, built: Member, blank: Calculation) -> list[Calculation]:
    """One calculation for each route."""
    calcs = []
    for design in context.routes(built.id):
        calcs.append(calc := blank.copy())
        calc.by, calc.forces = design.by, design.forces
        design.check_strength(calc, built)
    check_uplift(calcs[0], built, context)
    return calcs


def _check(context: Context, built: Member, blank: Calculation) -> list[Calculation]:
    calcs = _check_strength(context, built, blank)
    for design, calc in zip(context.routes(built.id), calcs, strict=True):
        design.check_service(calc, built)
    return calcs


def _elastic_result(context: Context, built: Member) -> ElasticResult | None:
    if context.elastic is None or built.id not in context.elastic:
        return None
    values: dict[str, Quantity] = {}
    for design in context.routes(built.id)[1:]:
        design.elastic_values(calc := context.calc(), built)
        for name, value in calc.values.items():
            values[name] = max(values.get(name, value), value, key=lambda each: abs(each.value))
    return ElasticResult(context.elastic.loads(built.id), values)


def check_member(
    context: Context,
    name: str,
    *,
    worked: dict[Context, list[Calculation]] | None = None,
    safe_load: bool = True,
) -> MemberResult:
    """`worked` keeps the member's calculations under each code, for its result under the other."""
    built, carried = context.built(name), context.carried[name]
    known = {} if worked is None else worked

    def under(code: Context) -> list[Calculation]:
        if code not in known:
            known[code] = _check(code, built, code.calc(silent=False))
        return [calc.copy() for calc in known[code]]

    calcs = under(context)
    context.design(name).narrate(calcs[0], built)
    narrate_snow(calcs[0], built, context.building)
    calcs[0].bar_runs += context.design(name).detail(built)
    calc = merged(context.routes(name), calcs)
    if elastic := _elastic_result(context, built):
        calc.values |= {key: each for key, each in elastic.values.items() if key not in calc.values}
    if second := context.second_for(name):
        other = merged(second.routes(name), under(second))
        calc = _with_second(calc, other, second)
        if second.is_lateral_proof:
            calc.evidence.append(StrengthProof(other))
        else:
            calc.bar_runs = longer_runs(calc.bar_runs, second.design(name).detail(built))
    run_at = partial(try_strength, context, built)
    is_sought = safe_load and carried.has_live_load
    factor, at_limit = live_factor(run_at, calc) if is_sought else (None, None)
    return MemberResult(
        member=context.building.members[name],
        built=built,
        carried=carried,
        calc=calc,
        elastic=elastic,
        statics=partial(statics, calcs[0], carried),
        live_factor=factor,
        at_limit=at_limit,
        limit_is_a_step=at_limit is not None and is_a_step(run_at, at_limit),
    )
