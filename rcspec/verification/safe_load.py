"""The safe load: confirming it, and saying it in words."""

from rcspec import units as u
from rcspec.calc.sheet import Sheet, Words, words
from rcspec.findings.member import MemberResult
from rcspec.loads.cases import CASES, EARTHQUAKE, WIND
from rcspec.model.loads import AppliedLoad, AreaLoad, LineLoad, MovableLoad, PointLoad
from rcspec.model.members import GroundSlab
from rcspec.units import Quantity


def confirm_safe_load(sheet: Sheet, result: MemberResult) -> None:
    """The checks at the safe load are confirmed like any others; here, that they are used up."""
    if result.at_limit is None or result.live_factor is None:
        return
    used = result.at_limit.strength_ratio
    sheet.agree(
        "Factor on the live load", result.live_factor, result.at_limit.live, u.RATIO, quiet=True
    )
    quiet = result.outcome != "pass"
    if used > 1 and result.live_factor == 0:
        sheet.note("With no live load at all, a check of strength still fails.")
    elif result.limit_is_a_step:
        if not quiet:
            sheet.note("Just past the safe load a further rule comes into force, and is not met.")
        what = "At the safe load no check is over"
        sheet.agree(what, 1.0, used, u.RATIO, band=(0.0, 1.0), quiet=quiet)
    else:
        sheet.agree("At the safe load the first check is used up", 1.0, used, u.RATIO, quiet=quiet)


def conclude(result: MemberResult) -> Words:
    subject = _subject(result)
    factor = result.live_factor
    if factor == 0:
        return words(f"{subject.capitalize()} cannot carry the dead load alone.")
    ratio = result.calc.strength_ratio
    if ratio > 1:
        return words(f"The design asks more than {subject} can carry.")
    if not result.passes:
        return words(
            f"This {result.member.kind.replace('_', ' ')} fails, so no load is given for it."
        )
    if result.member.by_others or not (ratio or factor):
        return words("The reverse check finds the same loads as the forward calculation.")
    if factor is None:
        return words(f"The design asks {ratio:.0%} of what {subject} can carry.")
    what, asked = _live_load(result)
    if asked is None:
        return words(f"{subject.capitalize()} can carry {{}} times the {what}.", _down(factor))
    safe = Quantity(asked.value * factor, asked.dimension)
    sideways = result.carried.lateral.cases & {WIND, EARTHQUAKE}
    what += ", with its sideways loads raised alike" if sideways else ""
    sentence = f"{subject.capitalize()} can carry {{}} of {what}; the design asks {{}}."
    return words(sentence, safe, asked)


def _subject(result: MemberResult) -> str:
    """The bars, where bending sets the limit. A slab on grade is checked without them."""
    limit = (result.at_limit or result.calc).weakest
    bends = limit is not None and "flexure" in limit.rule.key
    reinforced = not (result.member.plain or isinstance(result.member, GroundSlab))
    if bends and reinforced and any(bars.area_in(1.0) for bars in result.bars.values()):
        return "these bars"
    return f"this {result.member.kind.replace('_', ' ')}"


def _down(factor: float) -> str:
    return f"{int(factor * 100) / 100:.2f}"


def _live_load(result: MemberResult) -> tuple[str, Quantity | None]:
    """Its own one live load as the spec gives it, or else all that reaches it as a force."""
    load = result.carried.load
    labels = (
        case.label for case in CASES.values() if case.action != "permanent" and case in load.by_case
    )
    kinds = [label.replace("live", "live load") for label in labels]
    what = " and ".join(filter(None, [", ".join(kinds[:-1]), *kinds[-1:]])) or "live load"
    own = [entry for entry in result.member.loads if entry.kind != "dead"]
    from_above = any(s.origin.member and s.force.varies for s in result.carried.shares)
    if len(own) == 1 and not from_above and (size := _size(own[0])):
        return what, size
    force = load.total - load.dead
    return what, Quantity(force, u.FORCE) if force > 0 else None


def _size(entry: AppliedLoad) -> Quantity | None:
    if isinstance(entry, AreaLoad):
        return Quantity(entry.pressure, u.PRESSURE)
    if isinstance(entry, LineLoad):
        return Quantity(entry.first, u.LINE_LOAD) if entry.first == entry.last else None
    return Quantity(entry.force, u.FORCE) if isinstance(entry, PointLoad | MovableLoad) else None
