"""Plans with each member in a colour that says something of it: its ratio, or how it changed."""

from collections.abc import Mapping

from rcspec.drawings.house.layout import Href, Level, Only, foundations, is_shown, levels
from rcspec.drawings.house.plan import FULL, HALF, SMALL, Plan
from rcspec.drawings.paper.canvas import Drawing
from rcspec.drawings.paper.lettering import shortened
from rcspec.drawings.paper.style import FAILING, INK, RAMP, WHITE, Style
from rcspec.drawings.paper.symbols import legend
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import MemberResult
from rcspec.model.building import Building
from rcspec.report.wording import check_title, failures
from rcspec.units.printing import ratio

Fills = Mapping[str, tuple[str, str]]  # by member: a colour, and a word or two

_BANDS = {0.25: RAMP[0], 0.5: RAMP[1], 0.75: RAMP[2], 0.9: RAMP[3], 1.0: RAMP[4]}


def ratio_plans(results: BuildingResults, href: Href, only: Only = None) -> list[Drawing]:
    """Each level and the foundations, darker where a member is nearer its limit."""
    fills = {name: _by_ratio(result) for name, result in results.members.items()}
    if (model := results.elastic) and not (model.stands or model.not_run):
        for name in fills.keys() & (model.unseated or model.moving):
            fills[name] = FAILING, "UNSTABLE"
    drawn = {name for name, result in results.members.items() if not result.member.stands_alone}
    beside = [each for each in failures(results) if each.subject not in drawn]
    keys = [(_filled(colour), f"{limit:g}") for limit, colour in _BANDS.items()]
    drawings = []
    for level in _levels_with(results.building, only):
        plan = _coloured(results.building, level, fills, href, only)
        legend(plan.canvas, [*keys, (_filled(FAILING), "fails")], "Up to")
        for subject, check in beside:
            plan.canvas.note(f"{subject} FAILS: {check_title(check)}, at {ratio(check.ratio)}.")
        drawings.append(plan.canvas.finish(f"Demand over capacity at {level.name}"))
    return drawings


def coloured_plans(building: Building, fills: Fills) -> list[Drawing]:
    """The plans that hold any of these members, with the others faint."""
    return [
        _coloured(building, level, fills, lambda _: None, fills).canvas.finish(
            f"Plan of {level.name}"
        )
        for level in _levels_with(building, fills)
    ]


def _levels_with(building: Building, only: Only) -> list[Level]:
    every = (*levels(building), foundations(building))
    return [level for level in every if any(is_shown(m, only) for m, *_ in level.placed)]


def _by_ratio(result: MemberResult) -> tuple[str, str]:
    if not result.passes:
        return FAILING, f"{ratio(result.ratio)} FAILS"
    if result.outcome == "not checked":
        return WHITE, "not checked"
    colour = next((colour for limit, colour in _BANDS.items() if result.ratio <= limit), RAMP[-1])
    return colour, ratio(result.ratio)


def _filled(colour: str) -> Style:
    return Style(colour, INK, 0.5)


def _coloured(building: Building, level: Level, fills: Fills, href: Href, only: Only) -> Plan:
    """At the smallest size that leaves room for every name."""
    for size in (HALF, SMALL, FULL):
        plan = Plan(building, level, href, only, size)
        plan.draw_grid()
        plan.draw(level.placed, {name: _filled(colour) for name, (colour, _) in fills.items()})
        plan.draw_openings()
        plan.draw_above()
        for each in plan.shown:
            plan.name(each, shortened(fills.get(each.member.id, ("", ""))[1], 90))
        if plan.strays <= 2 and not plan.unnamed:
            break
    return plan
