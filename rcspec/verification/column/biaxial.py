"""The reverse check of shear along both of a column's sides at once."""

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.findings.member import Calculation
from rcspec.model.building import Building


def confirm_biaxial_shear(sheet: Sheet, calc: Calculation, building: Building) -> None:
    ratios = sorted(check.ratio for check in calc.checks if check.rule.key == "shear")
    adds = building.basis.code == "aci318-19" and len(ratios) == 2 and ratios[0] > 0.5
    found = max((c.ratio for c in calc.checks if c.rule.key == "biaxial_shear"), default=0.0)
    back = sum(ratios) / 1.5 if adds else 0.0
    sheet.agree("Shear both ways at once", found, back, u.RATIO, quiet=True)
