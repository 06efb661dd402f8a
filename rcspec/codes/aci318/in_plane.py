"""A wall in its plane: shear, flexure with its bars spread evenly, and the rules that follow."""

from rcspec import units as u
from rcspec.calc.expression import greatest, least, sqrt
from rcspec.calc.formula import Provision, formula
from rcspec.calc.sheet import Rule
from rcspec.codes.aci318.materials import psi, root
from rcspec.units import Area, AreaPerWidth, Distance, Force, Length, Moment, Ratio, Stress

_IN_PLANE = Provision("walls.in_plane")
_SPECIAL = "ACI 318-19 18.10"
SHEAR = Rule(
    "in_plane_shear",
    "Shear in its plane",
    "A wall that braces the house cracks on a diagonal, and its horizontal bars hold the crack.",
    "Use larger `horizontal` bars or set them closer, or use a thicker wall or wider piers.",
    _IN_PLANE,
)
FLEXURE = Rule(
    "in_plane_flexure",
    "Flexure in its plane",
    "Overturning lifts one end of a wall or pier, most where little weight holds it down.",
    "Use larger `vertical` bars and `dowels` or set them closer, or use wider piers.",
    Provision("wall.sideways"),
)
LEAST_STEEL = Rule(
    "in_plane_steel",
    "Least steel under shear",
    "Once shear cracks a wall, it needs more bars than shrinkage alone asks for.",
    "Use larger `vertical` and `horizontal` bars or set them closer, or use a thicker wall.",
    "ACI 318-19 11.6.2, 18.10.2",
    strength=False,
)
SPACING = Rule(
    "in_plane_spacing",
    "Spacing of bars under shear",
    "A diagonal crack in a short wall or pier can pass between bars that are far apart.",
    "Set the bars closer, or use wider piers.",
    "ACI 318-19 11.7, 18.10.8",
    strength=False,
)
BOUNDARY = Rule(
    "boundary_stress",
    "Compression at the end of a special wall",
    "Past this stress the end needs a hooped boundary element, which is not designed here.",
    "Use a thicker wall, wider piers or stronger concrete.",
    f"{_SPECIAL}.6.3",
)
WALL_PIER = Rule(
    "wall_pier",
    "Width of a special wall's pier",
    "A pier this narrow is a column of a special frame, which is not designed here.",
    "Widen the pier, or narrow the openings beside it.",
    f"{_SPECIAL}.8",
    strength=False,
)
TWO_CURTAINS = Rule(
    "special_curtains",
    "Curtains of a special wall",
    "One curtain cannot hold a slender or hard-worked wall together as it yields to and fro.",
    "Write `curtains: both`.",
    f"{_SPECIAL}.2.2",
    strength=False,
)
SPECIAL_CONCRETE = Rule(
    "special_concrete",
    "Concrete of a special wall",
    "Weak concrete breaks up when a wall yields to and fro.",
    "Use stronger concrete.",
    "ACI 318-19 19.2.1.1",
    strength=False,
)

LEAST_RATIO = 0.0025


@formula("alpha_c", says="For its height over its length", clause="ACI 318-19 11.5.4.3")
def aspect_coefficient(r: Ratio) -> Ratio:
    return least(greatest(6 - 2 * r, 2), 3)


@formula("alpha_c", says="Under net tension", clause=_IN_PLANE)
def tension_coefficient(T: Force, A_g: Area) -> Ratio:
    return 2 * greatest(1 - T / (psi(500) * A_g), 0)


@formula("v_c", says="Shear stress that the concrete carries", clause=_IN_PLANE)
def concrete_stress(phi: Ratio, alpha_c: Ratio, lam: Ratio, fp_c: Stress) -> Stress:
    return phi * alpha_c * root(1) * lam * sqrt(fp_c)


@formula("v_max", says="The most shear stress", clause=_IN_PLANE)
def most_stress(phi: Ratio, k: Ratio, fp_c: Stress) -> Stress:
    return phi * k * root(1) * sqrt(fp_c)


@formula("V_R", says="Shear strength", clause=_IN_PLANE)
def shear_strength(
    v_c: Stress, a_h: AreaPerWidth, f_v: Stress, v_max: Stress, h: Length, d: Distance
) -> Force:
    """`f_v` is the usable stress in the horizontal bars."""
    return least(v_c * h + a_h * f_v, v_max * h) * d


@formula("c", says="Depth of the neutral axis")
def neutral_axis(
    P: Force, phi: Ratio, T_y: Force, beta_1: Ratio, fp_c: Stress, h: Length, l_w: Distance
) -> Distance:
    """`T_y` is the yield force of all the vertical bars."""
    return l_w * (T_y + P / phi) / (2 * T_y + 0.85 * beta_1 * fp_c * h * l_w)


@formula("M_R", says="Flexural strength, with the bars spread evenly", clause=FLEXURE.clause)
def flexural_strength(
    phi: Ratio, T_y: Force, P: Force, l_w: Distance, beta_1: Ratio, c: Distance, b: Ratio
) -> Moment:
    """Cardenas and Magura's (1973). `b` is the yield strain over the crushing strain."""
    core = T_y * c**2 / l_w * (1 + b**2 / 3 - beta_1)
    return phi * greatest((T_y + P / phi) * (l_w - beta_1 * c) / 2 - core, 0)


@formula("M", says="Moment, with net tension taken at the wall's end")
def with_tension(M_0: Moment, T: Force, l_w: Distance) -> Moment:
    return M_0 + T * l_w / 2


@formula("f", says="Stress at the end, on the gross section")
def end_stress(P: Force, M: Moment, h: Length, l_w: Distance) -> Stress:
    return P / (h * l_w) + 6 * M / (h * l_w**2)


@formula("rho_l", says="Least ratio of vertical steel", clause="ACI 318-19 11.6.2")
def vertical_ratio(r: Ratio, rho_t: Ratio) -> Ratio:
    """`rho_t` is the ratio of horizontal steel that the shear needs."""
    return LEAST_RATIO + least(greatest((2.5 - r) / 2, 0), 1) * greatest(rho_t - LEAST_RATIO, 0)


@formula("rho_l", says="Least ratio at the ends of a slender wall", clause=f"{_SPECIAL}.2.4")
def end_ratio(fp_c: Stress, f_y: Stress) -> Ratio:
    return root(6) * sqrt(fp_c) / f_y


class InPlane:
    least_ratio = LEAST_RATIO
    special_factor = 0.6 / 0.75  # on φ, as shear may fail before flexure (21.2.4.1)
    special_strength = 3000 * u.PSI
    boundary_stress = 0.2  # of f′c
    squat, slender = 1.5, 2.0  # height over length
    most_amplified = 3.0  # Ωv·ωv (18.10.3.1)
    narrowest_pier, widest_pier, pier_spacing = 2.5, 6.0, 6.0  # thicknesses, thicknesses, a length
    aspect_coefficient = aspect_coefficient
    tension_coefficient = tension_coefficient
    concrete_stress = concrete_stress
    most_stress = most_stress
    shear_strength = shear_strength
    neutral_axis = neutral_axis
    flexural_strength = flexural_strength
    with_tension = with_tension
    end_stress = end_stress
    vertical_ratio = vertical_ratio
    end_ratio = end_ratio
