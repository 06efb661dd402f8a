"""A bolt that ties a timber sill to a wall. Its forces are unfactored.

The timber follows the NDS's yield limits for single shear, and the concrete ACI 318-14 chapter 17.
"""

from rcspec import units as u
from rcspec.calc.expression import Constant, least, sqrt
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule, Sheet
from rcspec.codes.aci318.materials import inches, psi, root, root_terms
from rcspec.model.materials import Concrete
from rcspec.model.members import AnchorBolts
from rcspec.units import Force, Length, Ratio, Stress

_YIELD = "NDS 12.3.1"
ANCHORS = Rule(
    "anchors",
    "Anchor bolts",
    "Earth pushes the top of the wall out from under the floor that props it.",
    "Set the `anchors` closer, or leave them out to have them chosen.",
    "NDS 12.3, ACI 318-14 17.5.2",
)
ANCHORS_BRIEFLY = ANCHORS._replace(
    guards="Wind and earthquake pull a wall from its deck, slide the deck along it, and lift it.",
)
ANCHOR_SPACING = ANCHORS._replace(
    title="Spacing of anchor bolts",
    guards="A floor or roof steadies only a wall that it is tied to.",
    clause="IRC R403.1.6",
    strength=False,
)
ANCHOR_SIZE = ANCHOR_SPACING._replace(
    key="anchor_size", title="Least anchor bolt", remedy="Use larger `anchors`."
)

WIDEST, EMBEDMENT = 72.0, 7.0
THINNEST = 12 * u.MILLIMETRE  # the metric twin of 1/2 in
SILL = 1.5
_GRAVITY = 0.42  # of spruce-pine-fir, the lightest common sill
_EDGE = 2.75  # from the outer face to the middle of a 2 × 6
_CONCRETE_BEARING, _BOLT_YIELD = 7500.0, 45_000.0
_UPLIFT = Constant(1000, u.FORCE)


@formula("F_es", says="Dowel bearing strength across the grain", clause="NDS 12.3.3")
def dowel_bearing(G: Ratio, D: Length) -> Stress:
    stress: Stress = psi(6100) * G**1.45 / sqrt(D / inches(1))
    return stress


@formula("R_e", says="That of the concrete, over that of the sill", clause=_YIELD)
def bearing_ratio(F_em: Stress, F_es: Stress) -> Ratio:
    return F_em / F_es


@formula("Z_I", says="The sill crushes", clause=_YIELD)
def sill_crushing(D: Length, l_s: Length, F_es: Stress) -> Force:
    return D * l_s * F_es / 5


@formula("k_3", says="Coefficient for one hinge", clause=_YIELD)
def hinge_coefficient(R_e: Ratio, F_yb: Stress, D: Length, F_em: Stress, l_s: Length) -> Ratio:
    return sqrt(2 * (1 + R_e) / R_e + 2 * F_yb * (2 + R_e) * D**2 / (3 * F_em * l_s**2)) - 1


@formula("Z_III", says="The bolt bends at one hinge", clause=_YIELD)
def one_hinge(k_3: Ratio, D: Length, l_s: Length, F_em: Stress, R_e: Ratio) -> Force:
    return k_3 * D * l_s * F_em / (4 * (2 + R_e))


@formula("Z_IV", says="The bolt bends at two hinges", clause=_YIELD)
def two_hinges(D: Length, F_em: Stress, F_yb: Stress, R_e: Ratio) -> Force:
    return D**2 / 4 * sqrt(2 * F_em * F_yb / (3 * (1 + R_e)))


@formula("Z", says="Allowable in the sill, under a lasting load", clause="NDS 2.3.2")
def lasting_load(Z_I: Force, Z_III: Force, Z_IV: Force) -> Force:
    return 0.9 * least(Z_I, Z_III, Z_IV)


@formula("V_b", says="Breakout of the wall's edge", clause="ACI 318-14 17.5.2.2")
def breakout(l_e: Length, D: Length, lam: Ratio, fp_c: Stress, c: Length) -> Force:
    stiffness = least(7 * (l_e / D) ** 0.2 * sqrt(D / inches(1)), 9)
    return stiffness * root(1) * lam * sqrt(fp_c) * c * sqrt(c * inches(1))


@formula("V_a", says="Allowable on one bolt", clause=ANCHORS.clause)
def allowable(Z: Force, V_b: Force, s: Length, c: Length) -> Force:
    """Breakout takes φ = 0.7 and the 1.6 on earth. Bolts closer than 3c share their cones."""
    return least(Z, 0.7 * V_b * least(s / (3 * c), 1) / 1.6)


@formula("F_es", says="Dowel bearing strength along the grain", clause="NDS 12.3.3")
def bearing_along(G: Ratio) -> Stress:
    return psi(11_200) * G


@formula("V_w", says="Allowable under wind or earthquake", clause=ANCHORS.clause)
def allowable_briefly(k: Ratio, Z: Force, n: Ratio, V_b: Force, s: Length, c: Length) -> Force:
    """Along the wall `k` is 1.25, with no reduction for the grain, and breakout has `n` = 2."""
    return least(1.6 * k * Z / 0.9, 0.6 * 0.7 * n * V_b * least(s / (3 * c), 1))


_ACROSS = allowable_briefly.named("V_a1", "Allowable across the wall, briefly")
_ALONG = allowable_briefly.named("V_a2", "Allowable along the wall, briefly")


@formula("T_a", says="Allowable uplift, on a headed bolt with a plate washer")
def allowable_uplift(s: Length) -> Force:
    """Bolts closer than 10 in share their cones."""
    return _UPLIFT * least(s / inches(10), 1)


@formula("u", says="Part of the bolt's strength that is used")
def interaction(V_1: Force, V_a1: Force, V_2: Force, V_a2: Force, T: Force, T_a: Force) -> Ratio:
    """Across the wall, along it, and upward."""
    return V_1 / V_a1 + V_2 / V_a2 + T / T_a


def _in_sill(sheet: Sheet, size: float, wood: float) -> float:
    ratio = sheet.let(bearing_ratio, _CONCRETE_BEARING, wood)
    coefficient = sheet.let(hinge_coefficient, ratio, _BOLT_YIELD, size, _CONCRETE_BEARING, SILL)
    return sheet.let(
        lasting_load,
        sheet.let(sill_crushing, size, SILL, wood),
        sheet.let(one_hinge, coefficient, size, SILL, _CONCRETE_BEARING, ratio),
        sheet.let(two_hinges, size, _CONCRETE_BEARING, _BOLT_YIELD, ratio),
    )


def bolt_capacity(sheet: Sheet, bolts: AnchorBolts, concrete: Concrete, thickness: float) -> float:
    size, edge = bolts.diameter, min(_EDGE, thickness / 2)
    in_sill = _in_sill(sheet, size, sheet.let(dowel_bearing, _GRAVITY, size))
    cone = sheet.let(breakout, min(EMBEDMENT, 8 * size), size, *root_terms(concrete), edge)
    return sheet.let(allowable, in_sill, cone, bolts.spacing, edge)


def brief_capacities(
    sheet: Sheet, bolts: AnchorBolts, concrete: Concrete, thickness: float
) -> tuple[float, float, float]:
    """Under wind or earthquake: across the wall, along it, and upward."""
    (size, spacing), edge, quiet = bolts, min(_EDGE, thickness / 2), sheet.scratch()
    cone = breakout(min(EMBEDMENT, 8 * size), size, *root_terms(concrete), edge)
    across = _in_sill(quiet, size, dowel_bearing(_GRAVITY, size))
    along = _in_sill(quiet, size, bearing_along(_GRAVITY))
    return (
        sheet.let(_ACROSS, 1.0, across, 1.0, cone, spacing, edge),
        sheet.let(_ALONG, 1.25, along, 2.0, cone, spacing, edge),
        sheet.let(allowable_uplift, spacing),
    )
