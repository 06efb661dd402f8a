"""Safety against sliding, overturning and floating. Every code takes these on unfactored loads."""

from rcspec import units as u
from rcspec.calc.formula import Formula, formula
from rcspec.calc.sheet import Rule, Sheet

SAFETY_FACTOR, SHAKEN_SAFETY_FACTOR = 1.5, 1.1  # the second, of a retaining wall in an earthquake
_CLAUSE = "IBC 1807.2.3"

SLIDING = Rule(
    "sliding",
    "Sliding",
    "Earth that pushes harder than the sliding resistance slides the structure away.",
    "Add concrete, or footing under the soil; retain less; or give the soil's `passive` pressure.",
    _CLAUSE,
)
OVERTURNING = Rule(
    "overturning",
    "Overturning",
    "Earth can tip a structure over the far edge of its base.",
    "Widen the base, or retain less.",
    _CLAUSE,
)
FLOTATION = Rule(
    "flotation",
    "Flotation",
    "Groundwater lifts an empty structure that weighs too little.",
    "Drain the ground to a lower `water_table`, thicken the base, or let it project under soil.",
)


@formula("FS", says="Factor of safety")
def _against_force(R: u.Force, H: u.Force) -> u.Ratio:
    return R / H


@formula("FS", says="Factor of safety")
def _against_uplift(W: u.Force, U: u.Force) -> u.Ratio:
    return W / U


@formula("FS", says="Factor of safety")
def _against_line_load(R: u.LineLoad, H: u.LineLoad) -> u.Ratio:
    return R / H


@formula("FS", says="Factor of safety")
def _against_moment(M_r: u.Moment, M_o: u.Moment) -> u.Ratio:
    return M_r / M_o


@formula("FS", says="Factor of safety")
def _against_moment_per_width(M_r: u.MomentPerWidth, M_o: u.MomentPerWidth) -> u.Ratio:
    return M_r / M_o


_FACTORS: dict[u.Dimension, Formula[...]] = {
    u.FORCE: _against_force,
    u.LINE_LOAD: _against_line_load,
    u.MOMENT: _against_moment,
    u.MOMENT_PER_WIDTH: _against_moment_per_width,
}


def check_safety(
    sheet: Sheet,
    rule: Rule,
    resisting: float,
    driving: float,
    dimension: u.Dimension,
    where: str = "",
) -> float:
    """The factor of safety, checked against the one required. `driving` is above zero."""
    against = _against_uplift if rule is FLOTATION else _FACTORS[dimension]
    factor = sheet.let(against, max(resisting, 0.0), driving)
    sheet.check(rule, SAFETY_FACTOR, factor, u.RATIO, where)
    return factor
