"""The structure as it stands after each pour, under its own weight and a construction load."""

from collections.abc import Container, Iterable, Iterator, Mapping

from rcspec import units as u
from rcspec.analysis.stages.order import PourOrder
from rcspec.analysis.tributary import LoadPath
from rcspec.calc.sheet import Check, Rule, Words, words
from rcspec.design import work
from rcspec.design.context import Context
from rcspec.design.stages.shores import shore_loads
from rcspec.design.stages.strengthen import strengthen, take_heavier
from rcspec.design.stages.unfinished import Unfinished, UnfinishedBuilding, bare_site, unfinished
from rcspec.findings.building import Stage, StageTrial
from rcspec.findings.member import Calculation
from rcspec.model.building import Building
from rcspec.model.members import Beam, Deck, Member, Slab, VerticalMember, Wall
from rcspec.progress import counted
from rcspec.units.printing import ratio

UNFINISHED = Rule(
    "unfinished",
    "Unfinished work",
    "A structure can be weakest before the parts that brace it, or weigh it down, are cast.",
    "Give it the next `pour`, so that its shores stay in until then, or strengthen it.",
    "ACI 318-14 26.11.2",
)
_RESHORE = (
    "Reshore {} down to the ground before pour {}: the fresh concrete on its shores would put {} "
    "at {} of its strength."
)
_THROUGH = (
    "Carry the shores of pour {} through {} to the ground: it is not checked for fresh concrete."
)
_UNSHORED = "Or give it the same `pour` as the floor that holds it."


def work_pours(
    context: Context, path: LoadPath, phases: Iterable[Member] = ()
) -> tuple[Stage, ...]:
    """Chosen bars that are too light for a pour are made heavier, before any member is checked.

    `phases` has members with the bars that they need while the house is lived in unfinished.
    """
    mended = [take_heavier(context, member) for member in phases]
    order, site = PourOrder(context.building, path), bare_site(context)
    stages = _stages(context, site, order)
    for _ in order.pours:
        if not any(strengthen(context, stage) for stage in stages):
            break
        mended.append(True)
        stages = _stages(context, site, order)
    if any(mended):
        context.forget_sag()
    return tuple(_under_shores(context, site, order, stage) for stage in stages)


def prove_pours(second: Context, path: LoadPath, among: Container[str]) -> tuple[Stage, ...]:
    """Under `design.also`, which may leave members out, with the bars as they are."""
    order, site = PourOrder(second.building, path), bare_site(second)
    stages = (_under_shores(second, site, order, stage) for stage in _stages(second, site, order))
    return tuple(s._replace(cast=tuple(n for n in s.cast if n in among)) for s in stages)


def check_pours(whole: Calculation, stages: Iterable[Stage]) -> None:
    """Add to the whole building's checks one for each pour: that of its worst member."""
    for stage in stages:
        whole.checks += [stage.check] if stage.check else []
        whole.warnings += [note for note in stage.notes if note[0] in (_RESHORE, _THROUGH)]


def _under_shores(context: Context, site: Building, order: PourOrder, stage: Stage) -> Stage:
    """A floor that cannot carry the fresh concrete above it must be reshored."""
    pour, members = stage.pour, context.building.members
    standing = order.standing_after(pour - 1)
    shores = shore_loads(context.building, order.shored_in(pour), standing)
    decks = [name for name in shores if isinstance(members[name], Deck)]
    notes = [words(_THROUGH, str(pour), name) for name in decks]
    trials, confirmed = dict(stage.trials), stage.confirmed
    if slabs := [name for name in shores if name not in decks]:
        part = unfinished(context, site, order, order.joined(slabs, standing), shores)
        under = _trials(context, part.standing, {}, order.under(slabs))
        weak = {name: trial for name, trial in under.items() if trial.calc.strength_ratio > 1}
        for name in slabs:
            if ratios := {
                n: weak[n].calc.strength_ratio for n in sorted(order.under([name]) & set(weak))
            }:
                worst = max(ratios, key=lambda each: round(ratios[each], 9))
                notes.append(words(_RESHORE, name, str(pour), worst, ratio(ratios[worst])))
        for name, trial in under.items():
            before = trials[name].calc.strength_ratio if name in trials else 0.0
            if before < trial.calc.strength_ratio <= 1:
                trials[name] = trial
        confirmed = confirmed and part.standing.audit.closes
    stage = stage._replace(trials=trials, notes=(*stage.notes, *notes), confirmed=confirmed)
    return stage._replace(check=_check(stage))


def _stages(context: Context, site: Building, order: PourOrder) -> tuple[Stage, ...]:
    parts = {
        pour: unfinished(context, site, order, standing)
        for pour in counted("Taking the loads down after each pour", order.pours)
        if (standing := order.changed_by(pour))
    }
    latest: dict[str, StageTrial] = {}
    stages = []
    for pour in counted("Checking each pour", order.pours):
        part = parts.get(pour)
        trials = _trials(context, part.standing, latest) if part else {}
        braced = [name for name in trials if _needs_braces(order, name, trials[name], pour)]
        trials = {name: trial for name, trial in trials.items() if name not in braced}
        cast = tuple(member for member, cast_in in order.cast_in.items() if cast_in == pour)
        notes = tuple(_notes(context, order, parts, cast, pour))
        for name in braced:
            told = "Keep {} braced until {} holds it: it cannot stand free."
            notes += (words(told, name, " and ".join(order.awaited(name, pour))),)
        stage = Stage(pour, cast, trials, notes, confirmed=not part or part.standing.audit.closes)
        stages.append(stage._replace(check=_check(stage)))
    return tuple(stages)


def _trials(
    finished: Context,
    standing: UnfinishedBuilding,
    latest: dict[str, StageTrial],
    among: set[str] | None = None,
) -> dict[str, StageTrial]:
    """A member whose loads are as they were after the pour before keeps its calculation."""
    context, trials = standing.context, {}
    building = context.building
    for name, carried in context.carried.items():
        if among is not None and name not in among:
            continue
        member, last = building.members[name], latest.get(name)
        before = last and (last.built, last.carried[name], last.building.soil)
        if before != (member, carried, building.soil):
            latest[name] = StageTrial(member, building, context.carried, standing.trial(name))
        if not _is_settled(finished, name, latest[name].calc):
            trials[name] = latest[name]
    return trials


def _is_settled(finished: Context, name: str, trial: Calculation) -> bool:
    """One that fails when finished, too, says so on its own sheet. So does a wall whose tributary
    checks fail then too, but are superseded: no model is solved for a pour."""
    if trial.strength_ratio <= 1:
        return False
    calc = work(finished, built := finished.built(name))
    crude = {
        check.rule.key for check in calc.tributary.checks if not check.passes
    } & calc.superseded
    failed = {check.rule.key for check in trial.checks if not check.passes}
    return not calc.passes or (isinstance(built, Wall) and failed <= crude)


def _needs_braces(order: PourOrder, name: str, trial: StageTrial, pour: int) -> bool:
    """A wall or column too slender to stand free waits for its floor, as a slab waits on shores.

    Braces steady it under its own weight alone: one that carries a floor or earth must pass.
    """
    member = trial.built
    return (
        trial.calc.strength_ratio > 1
        and bool(order.awaited(name, pour))
        and not (isinstance(member, Wall) and member.retains)
        and _carries_no_floor(name, trial)
    )


def _carries_no_floor(name: str, trial: StageTrial) -> bool:
    above = {share.origin.member for share in trial.carried[name].shares if share.force}
    return all(
        isinstance(trial.building.members[each], VerticalMember) and _carries_no_floor(each, trial)
        for each in above - {""}
    )


def _check(stage: Stage) -> Check | None:
    if stage.governing is None:
        return None
    worst = stage.worst[stage.governing]
    where = f"after pour {stage.pour}: {stage.governing}, {worst.rule.title.lower()}"
    member, rule = stage.trials[stage.governing].built, UNFINISHED
    if isinstance(member, VerticalMember):
        rule = rule._replace(remedy=f"{worst.rule.remedy} {_UNSHORED}")
    elif not isinstance(member, Slab | Beam):
        rule = rule._replace(remedy=worst.rule.remedy)
    return Check(rule, worst.ratio, 1.0, u.RATIO, "", where)


def _notes(
    context: Context,
    order: PourOrder,
    parts: Mapping[int, Unfinished],
    cast: tuple[str, ...],
    pour: int,
) -> Iterator[Words]:
    for name in cast:
        member = context.building.members[name]
        if order.stands_from[name] > pour:
            told = "Keep {} shored until pour {} has cured: what it rests on is cast then."
            yield words(told, name, str(order.stands_from[name]))
        if isinstance(member, Wall) and member.retains and not member.stands_alone:
            yield from _backfilling(context, order, parts, name)
    if pour in parts and parts[pour].pumped:
        yield words("Keep the groundwater pumped down: what stands is too light to resist it.")


def _backfilling(
    context: Context, order: PourOrder, parts: Mapping[int, Unfinished], wall: str
) -> Iterator[Words]:
    """From the pour after which the structure holds the earth at every later stage."""
    slabs = order.props(wall)
    propped = max(order.stands_from[name] for name in (wall, *slabs))
    ready = propped
    for pour in sorted(parts, reverse=True):
        if wall in parts[pour].backfilled:
            ready = pour
        elif wall in parts[pour].standing.context.carried:
            break
    if ready > propped:
        told = "Do not backfill {} until pour {} has cured: before that the building is too light."
        yield words(told, wall, str(ready))
    elif slabs:
        told = "Do not backfill {} until pour {} has cured: it is propped by {}."
        yield words(told, wall, str(ready), " and ".join(slabs))
    else:
        yield words("Do not backfill {} until it has cured.", wall)
    for deck in (name for name in slabs if isinstance(context.building.members[name], Deck)):
        yield words("Do not backfill {} until {} is framed, sheathed and bolted to it.", wall, deck)
