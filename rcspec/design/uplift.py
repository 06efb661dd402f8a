"""A member that lifts off its support."""

from rcspec import units as u
from rcspec.calc.expression import greatest
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule, Sheet, words
from rcspec.design.context import Context
from rcspec.design.foundations.bearing_soil import lightest_combinations
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import BeamLoads, FloorLoads
from rcspec.loads.cases import DEAD, EARTHQUAKE, LIVE, WIND, CaseValues
from rcspec.loads.combinations import Combination
from rcspec.model.members import Mat, Member, Pad, SteelColumn

UPLIFT = Rule(
    "uplift",
    "Uplift",
    "A member that is pulled upward harder than its weight holds it down leaves its support.",
    "Put more dead load over this support.",
    "IBC 1604.8.1",
)
_NOISE = 1e-3
# Of what holds it down: a pattern of live load relieves almost every support by a little.
_SLIGHT = 0.25
_LIGHT = 0.6


@formula("R_D", says="Dead load that holds it down")
def holding_down(gamma_D: u.Ratio, D: u.Force) -> u.Force:
    return greatest(gamma_D * D, 0)


def check_uplift(calc: Calculation, member: Member, context: Context) -> None:
    """Uplift is always told. In a building it fails, unless it is cast in or can be tied down."""
    if member.id in context.building.graph.straps and member.material == "concrete":
        return  # its footings are checked with its pull
    pulls = []
    for number, (on, force) in enumerate(context.carried[member.id].reactions, start=1):
        lift = -min(each.without(WIND, EARTHQUAKE).minimum(force) for each in calc.service)
        support = on or f"its support {number}"
        if lift > _NOISE and not _is_bolted(member, on, context):
            told = "{} lifts at {}: an uplift of {} must be held down"
            calc.warnings.append(words(told, member.id, support, u.Quantity(lift, u.FORCE)))
        if member.stands_alone or context.carried[member.id].is_tied_to(on):
            continue
        rows = list(calc.counteracting)
        if member.material != "concrete":
            _demand_tie(calc, member, on, force, context)
            rows = (
                []
                if _is_bolted(member, on, context)
                else [c for c in rows if not (c[WIND] or c[EARTHQUAKE])]
            )
        if not rows:
            continue
        worst = min(rows, key=lambda combination: combination.minimum(force))
        holding = holding_down(worst.dead, force.dead)
        pull = holding - worst.minimum(force)
        if pull > max(_SLIGHT * holding, _NOISE):
            pulls.append((pull, worst, force, f"on {on or 'the ground'}"))
    if pulls:
        calc.heading("Uplift")
    for pull, worst, force, where in pulls:
        if not calc.silent:
            _show_pull(calc, worst, force, where, pull)
        holding = calc.let(holding_down, worst.dead, force.dead)
        calc.check(UPLIFT, pull, holding, u.FORCE, where, remedy=_remedy(member, context))


def _show_pull(
    sheet: Sheet, under: Combination, force: CaseValues, where: str, pull: float
) -> None:
    """Each case in its worst pattern. Dead load is among them only if it lifts too."""
    rows: list[list[u.Quantity | str]] = []
    for case, least in force.counted()[1]:
        if under[case] and abs(least) > _NOISE and (case is not DEAD or least < 0):
            sizes = (u.Quantity(-by * least, u.FORCE) for by in (1.0, under[case]))
            rows.append([case.label.capitalize(), f"{under[case]:.4g}", *sizes])
    rows.append(["Total", "", "", u.Quantity(pull, u.FORCE)])
    head = (f"Uplift {where}", "Factor", "Unfactored", "Factored")
    sheet.table(f"Under {under.name}, with each load placed to lift it most", head, rows)


def _is_bolted(member: Member, on: str | None, context: Context) -> bool:
    """Steel is bolted to the steel post under it, and a post to its pad or mat."""
    support = context.building.members.get(on or "")
    if isinstance(member, SteelColumn):
        return isinstance(support, Pad | Mat)
    return member.material == "steel" and isinstance(support, SteelColumn)


def _demand_tie(
    calc: Calculation, member: Member, on: str | None, force: CaseValues, context: Context
) -> None:
    """At service level, with 0.6 of the dead load. What it is tied to is checked for the pull."""
    rows = lightest_combinations(context, calc)
    if _is_bolted(member, on, context):
        gravity = (each for each in calc.service if not (each[WIND] or each[EARTHQUAKE]))
        rows += [Combination(each.name, {**each.factors, DEAD: _LIGHT}) for each in gravity]
    if (pull := -min((each.minimum(force) for each in rows), default=0.0)) > _NOISE:
        calc.demand(
            member.id,
            words("Tie it down to {} against an uplift", on or "the ground"),
            u.Quantity(pull, u.FORCE),
        )
        calc.not_checked.append("the ties that hold timber, masonry or steel down")


def _remedy(member: Member, context: Context) -> str:
    """An overhang levers a member up, and so does a loaded span beside an empty one."""
    carried = context.carried[member.id]
    lines = [strip.line for strip in carried.strips] if isinstance(carried, FloorLoads) else []
    if isinstance(carried, BeamLoads) and carried.line:
        lines = [carried.line]
    if any(segment.overhang for line in lines for segment in line.segments):
        return "Shorten the overhang, or put more dead load over this support."
    if any(len(line.segments) > 1 for line in lines):
        return "Put more dead load over this support, or divide it into single spans."
    if not lines and carried.load[LIVE.minimum] < 0:
        return "Put more dead load on it, or stop what rests on it from lifting."
    return UPLIFT.remedy
