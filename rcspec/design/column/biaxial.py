"""Shear along both of a column's sides at once."""

from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Check, Rule, Sheet
from rcspec.codes.code import Code

BIAXIAL_SHEAR = Rule(
    "biaxial_shear",
    "Shear both ways at once",
    "A crack from the shear one way leaves less of the section for the shear the other way.",
    "Use a larger column, or set the `ties` closer.",
    "ACI 318-19 22.5.1.11",
)
_NEGLECTED, _MOST = 0.5, 1.5


@formula("r", says="The parts of its strength that the two shears use, added")
def interaction(V_x: u.Force, V_Rx: u.Force, V_y: u.Force, V_Ry: u.Force) -> u.Ratio:
    return V_x / V_Rx + V_y / V_Ry


def check_biaxial_shear(sheet: Sheet, code: Code, checks: Sequence[Check]) -> None:
    """The greatest shear each way is taken as acting with the other's."""
    ways = [check for check in checks if check.rule.key == "shear" and check.ratio > _NEGLECTED]
    if code.shear.adds_both_ways and len(ways) == 2:
        x, y = ways
        used = sheet.let(interaction, x.demand, x.capacity, y.demand, y.capacity)
        sheet.check(BIAXIAL_SHEAR, used, _MOST, u.RATIO)
