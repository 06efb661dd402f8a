"""Struts and nodes, after chapter 23 of ACI 318-19, which is the strictest edition's."""

import math
from collections.abc import Mapping

from rcspec.calc.expression import cos, least, sin, sqrt, tan
from rcspec.calc.formula import formula
from rcspec.codes.aci318.materials import inches, root
from rcspec.units import Angle, Area, Force, Length, Moment, Ratio, Stress

STRUTS, NODES, TIES = "ACI 318-19 23.4", "ACI 318-19 23.9", "ACI 318-19 23.7"


@formula("V_max", says="Shear up to which a strut does not split", clause="ACI 318-19 23.4.4")
def unsplit_shear(
    phi: Ratio, theta: Angle, lam: Ratio, fp_c: Stress, b_w: Length, d: Length
) -> Force:
    size = least(sqrt(2 / (1 + d / inches(10))), 1)
    return phi * root(5) * tan(theta) * lam * size * sqrt(fp_c) * b_w * d


@formula("C", says="Force in the strut")
def strut_force(V: Force, theta: Angle) -> Force:
    return V / sin(theta)


@formula("w_s", says="Width of the strut at its node")
def strut_width(l_b: Length, w: Length, theta: Angle) -> Length:
    return l_b * sin(theta) + w * cos(theta)


@formula("C_R", says="Force that the strut carries", clause=STRUTS)
def strut_capacity(phi: Ratio, beta_s: Ratio, fp_c: Stress, b_w: Length, w_s: Length) -> Force:
    return phi * 0.85 * beta_s * fp_c * b_w * w_s


@formula("F", says="Force in the chord")
def chord_force(M: Moment, z: Length) -> Force:
    return M / z


@formula("F_R", says="Force that the node's face carries", clause=NODES)
def face_capacity(phi: Ratio, beta_n: Ratio, fp_c: Stress, A_n: Area) -> Force:
    return phi * 0.85 * beta_n * fp_c * A_n


@formula("V_R", says="Shear that the stirrups between the two fans lift", clause=TIES)
def lifted(A_v: Area, s: Length, F_s: Stress, a: Length, z: Length) -> Force:
    return A_v / s * F_s * (a - 0.93 * z)


class Struts:
    flattest = math.radians(25)
    # Working stress has no such method, so its loads are all taken to have the highest load factor.
    factors: Mapping[str, float] = {"strength design": 0.75, "working stress": 0.75 / 1.6}
    unreinforced, reinforced = 0.4, 0.75  # βs
    by_ties = 1.0, 0.8, 0.6  # βn, by the number of ties that a node anchors
    web_ratio, web_spacing = 0.0025, 12.0  # each way, across a reinforced strut
    unsplit_shear = unsplit_shear
    strut_force = strut_force
    strut_width = strut_width
    strut_capacity = strut_capacity
    chord_force = chord_force
    face_capacity = face_capacity
    lifted = lifted
