"""Confirming that a member has each check that it must, and both sides of a check."""

from collections import Counter
from collections.abc import Iterable

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import Deflection
from rcspec.claims.slabs import BayDeflection
from rcspec.findings.member import Calculation

_OF_SHAPE_ALONE = "frost_depth", "least_width", "hanger_depth"


def confirm_present(sheet: Sheet, calc: Sheet, required: Iterable[str]) -> None:
    """A key that is listed twice must be checked in two places at least."""
    made = Counter(check.rule.key for check in calc.checks)
    for key, count in Counter(required).items():
        sheet.agree(f"Checks of {key}", min(made[key], count), count, u.RATIO, quiet=True)


def confirm_rule(
    sheet: Sheet,
    calc: Sheet,
    key: str,
    demand: float | None,
    capacity: float | None,
    where: str | None = None,
    *,
    band: tuple[float, float] = (0.995, 1.005),
) -> None:
    """The worst check with this key (and place). It must exist; a side that is None is skipped."""
    checks = [c for c in calc.checks if c.rule.key == key and where in (None, c.where)]
    if not checks:
        sheet.agree(f"Checks of {key} {where or ''}".strip(), 0, 1, u.RATIO, quiet=True)
        return
    check = max(checks, key=lambda each: each.ratio)
    sides = ("demand", check.demand, demand), ("capacity", check.capacity, capacity)
    for side, forward, back in sides:
        if back is not None:
            what = f"{check.rule.title}: {side}"
            sheet.agree(what, forward, back, check.dimension, band=band, floor=1e-5, quiet=True)


def confirm_claimed(sheet: Sheet, calc: Calculation, *, sags: bool) -> None:
    """Each check that a claim stands behind is on the sheet. A wall's deflection is no check."""
    claimed = [check for claim in calc.evidence if (check := getattr(claim, "check", None))]
    claimed += [check for claim in calc.claims(Deflection) * sags for check in claim.checks]
    claimed += [check for claim in calc.claims(BayDeflection) for check in claim.checks]
    made = {(check.where, check.ratio) for check in calc.checks}
    lost = sum((check.where, check.ratio) not in made for check in claimed)
    sheet.agree("Checks left off the sheet", 0, lost, u.RATIO, quiet=True)


def confirm_alike(sheet: Sheet, tributary: Sheet, elastic: Sheet) -> None:
    """Rules that take no account of the forces come out the same on both routes."""
    for check in (each for each in elastic.checks if each.rule.key in _OF_SHAPE_ALONE):
        twins = (each.ratio for each in tributary.checks if each.rule.key == check.rule.key)
        nearest = min(twins, key=lambda ratio: abs(ratio - check.ratio), default=check.ratio)
        sheet.agree(check.rule.title, check.ratio, nearest, u.RATIO, quiet=True)
