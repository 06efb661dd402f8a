"""Shear in the plane of a slab. By working stress it is taken as in a wall."""

from rcspec.calc.expression import least, sqrt
from rcspec.calc.formula import formula
from rcspec.codes.aci318.materials import root
from rcspec.units import Length, LineLoad, Ratio, Stress

CLAUSE = "ACI 318-14 12.5.3"
_SAYS = "Shear capacity in its plane"


@formula("v_R", says=_SAYS, clause=CLAUSE)
def design_shear(lam: Ratio, fp_c: Stress, rho: Ratio, f_y: Stress, h: Length) -> LineLoad:
    return 0.75 * least(root(2) * lam * sqrt(fp_c) + rho * f_y, root(8) * sqrt(fp_c)) * h


@formula("v_R", says=_SAYS, clause="ACI 318-99 A.7")
def allowable_shear(lam: Ratio, fp_c: Stress, rho: Ratio, f_s: Stress, h: Length) -> LineLoad:
    return 0.8 * least(root(1.1) * lam * sqrt(fp_c) + rho * f_s, root(5.5) * sqrt(fp_c)) * h


@formula("f_t", says="Design stress of bars in tension", clause="ACI 318-14 12.5.2.2")
def design_tension(f_y: Stress) -> Stress:
    return 0.9 * f_y


class Diaphragms:
    design_shear = design_shear
    allowable_shear = allowable_shear
    design_tension = design_tension
