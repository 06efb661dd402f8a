"""Torsion, by a thin-walled tube and a 45° space truss. Every edition has the same model."""

from rcspec.calc.expression import greatest, least, sqrt
from rcspec.calc.formula import Provision, formula
from rcspec.codes.aci318.materials import inches, psi, root
from rcspec.units import Area, AreaPerWidth, Force, Length, Moment, Ratio, Stress

STRENGTH, DETAILING = Provision("torsion.strength"), Provision("torsion.detailing")


@formula("v", says="Shear stress from shear and torsion", clause=STRENGTH)
def combined_stress(V: Force, b_w: Length, d: Length, T: Moment, p_h: Length, A_oh: Area) -> Stress:
    return sqrt((V / (b_w * d)) ** 2 + (T * p_h / (1.7 * A_oh**2)) ** 2)


@formula("a_t", says="Steel that torsion needs in each outer leg", clause=STRENGTH)
def torsion_leg(T: Moment, phi: Ratio, A_oh: Area, f_v: Stress) -> AreaPerWidth:
    return T / (phi * 1.7 * A_oh * f_v)


@formula("a_v", says="Steel that shear needs in all the legs")
def shear_legs(V: Force, phi: Ratio, V_c: Force, f_v: Stress, d: Length) -> AreaPerWidth:
    return greatest(V / phi - V_c, 0) / (f_v * d)


@formula("a", says="Steel needed in the two outer legs, of n", clause=STRENGTH)
def outer_legs(a_t: AreaPerWidth, a_v: AreaPerWidth, n: Ratio) -> AreaPerWidth:
    return 2 * a_t + 2 * a_v / n


@formula("A_l", says="Lengthwise steel for torsion, or its minimum", clause=STRENGTH)
def lengthwise_steel(
    a_t: AreaPerWidth, p_h: Length, fp_c: Stress, b_w: Length, h: Length, f_y: Stress
) -> Area:
    minimum = root(5) * sqrt(fp_c) * b_w * h / f_y - greatest(a_t, psi(25) * b_w / f_y) * p_h
    return greatest(a_t * p_h, minimum)


@formula("s_max", says="Widest spacing of stirrups under torsion", clause=DETAILING)
def hoop_spacing(p_h: Length) -> Length:
    return least(p_h / 8, inches(12))


@formula("d_min", says="Least diameter of the lengthwise bars", clause=DETAILING)
def least_bar(s: Length) -> Length:
    return greatest(0.042 * s, inches(0.375))


class Torsion:
    widest_pitch = 12.0  # of the bars round the perimeter
    combined_stress = combined_stress
    torsion_leg = torsion_leg
    shear_legs = shear_legs
    outer_legs = outer_legs
    lengthwise_steel = lengthwise_steel
    hoop_spacing = hoop_spacing
    least_bar = least_bar
