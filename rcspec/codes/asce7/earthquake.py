"""Earthquake by the equivalent lateral force procedure: chapters 11 and 12. Ie is 1."""

from bisect import bisect
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.expression import Constant, greatest, least
from rcspec.calc.formula import formula

ACCIDENTAL = 0.05  # of the breadth: 12.8.4.2
OTHER_AXIS = 0.3  # 12.5.3
IRREGULAR_TORSION, EXTREME_TORSION = 1.2, 1.4  # Table 12.3-1
IRREGULAR_CONNECTION = 1.25  # in categories D and E
CATEGORY_A = 0.01  # 1.4.2
PARAPET, FREE_WALL = 1.6, 0.8  # of SDS: the ceiling of 13.3.1, and 1/R of Table 15.4-2
DRIFT, STABILITY = 0.02, 0.10  # Table 12.12-1 and 12.8.7
GROUND_ACCELERATION = 1 / 2.5  # of SDS
DEEP_FILL = 6 * u.FOOT  # IBC 1803.5.12


class SystemFactors(NamedTuple):
    """A row of Table 12.2-1."""

    R: float
    overstrength: float
    amplification: float
    categories: str  # those that permit it


SYSTEMS = {
    "plain-walls": SystemFactors(1.5, 2.5, 1.5, "AB"),
    "ordinary-walls": SystemFactors(4.0, 2.5, 4.0, "ABC"),
    "special-walls": SystemFactors(5.0, 2.5, 5.0, "ABCDE"),
    "ordinary-frames": SystemFactors(3.0, 3.0, 2.5, "AB"),
    "intermediate-frames": SystemFactors(5.0, 3.0, 4.5, "ABC"),
}


def category(SDS: float, SD1: float, S1: float) -> str:
    """Section 11.6."""
    worse = max(bisect((0.167, 0.33, 0.5), SDS), bisect((0.067, 0.133, 0.2), SD1))
    return "E" if S1 >= 0.75 else "ABCD"[worse]


def redundancy(category: str) -> float:
    """The exceptions of 12.3.4.2 are not taken."""
    return 1.3 if category in ("D", "E") else 1.0


def snow_in_weight(standard: str | None, pressure: float) -> float:
    """The part of a roof's snow that moves with it, both at service level: 12.7.2."""
    if standard == "asce7-22":
        return 0.15 / 0.7 if round(pressure / 0.7 / u.PSF, 6) > 45 else 0.0
    return 0.2 if round(pressure / u.PSF, 6) > 30 else 0.0


def period_constants(system: str) -> tuple[float, float]:
    return (0.016, 0.9) if system.endswith("frames") else (0.02, 0.75)


@formula("T", says="Period, in seconds", clause="ASCE 7, 12.8.2.1")
def period(C_t: u.Ratio, h_n: u.Distance, x: u.Ratio) -> u.Ratio:
    growth: float = (h_n / Constant(u.FOOT, u.DISTANCE)) ** x
    return C_t * growth


@formula("C_s", says="Response coefficient", clause="ASCE 7, 12.8.1.1")
def plateau(S_DS: u.Ratio, R: u.Ratio) -> u.Ratio:
    return S_DS / R


@formula("C_s", says="With its ceiling, for the period", clause="ASCE 7, 12.8.1.1")
def with_ceiling(C_s: u.Ratio, S_D1: u.Ratio, T: u.Ratio, R: u.Ratio) -> u.Ratio:
    return least(C_s, S_D1 / (T * R))


@formula("C_s", says="With its least value", clause="ASCE 7, 12.8.1.1")
def with_floor(C_s: u.Ratio, S_DS: u.Ratio) -> u.Ratio:
    return greatest(C_s, 0.044 * S_DS, 0.01)


@formula("C_s", says="Near a fault, where S1 is 0.6 or more", clause="ASCE 7, 12.8.1.1")
def near_fault(C_s: u.Ratio, S_1: u.Ratio, R: u.Ratio) -> u.Ratio:
    return greatest(C_s, 0.5 * S_1 / R)


@formula("V", says="Base shear", clause="ASCE 7, 12.8.1")
def base_shear(C_s: u.Ratio, W: u.Force) -> u.Force:
    return C_s * W


@formula("k", says="Exponent on each floor's height", clause="ASCE 7, 12.8.3")
def height_exponent(T: u.Ratio) -> u.Ratio:
    return least(greatest(0.75 + 0.5 * T, 1), 2)


@formula("A_x", says="Amplification of accidental torsion", clause="ASCE 7, 12.8.4.3")
def torsional_amplification(delta_max: u.Length, delta_avg: u.Length) -> u.Ratio:
    return least(greatest((delta_max / (1.2 * delta_avg)) ** 2, 1), 3)


@formula("F_px", says="Force on a diaphragm", clause="ASCE 7, 12.10.1.1")
def diaphragm_force(w_px: u.Force, Sigma_F: u.Force, Sigma_w: u.Force, S_DS: u.Ratio) -> u.Force:
    return w_px * least(greatest(Sigma_F / Sigma_w, 0.2 * S_DS), 0.4 * S_DS)


@formula("p", says="On a wall, out of its plane", clause="ASCE 7, 12.11.1")
def wall_pressure(S_DS: u.Ratio, w: u.Pressure) -> u.Pressure:
    return greatest(0.4 * S_DS, 0.1) * w


@formula("p", says="On a wall, for its anchors", clause="ASCE 7, 12.11.2.1")
def anchorage_pressure(S_DS: u.Ratio, L_f: u.Distance, w: u.Pressure) -> u.Pressure:
    k_a = least(1 + L_f / Constant(100 * u.FOOT, u.DISTANCE), 2)
    return greatest(greatest(0.4 * S_DS, 0.2) * k_a * w, Constant(5 * u.PSF, u.PRESSURE))


@formula("Delta_P", says="Seismic thrust of the soil, by Seed and Whitman", clause="IBC 1807.2.2")
def soil_increment(S_DS: u.Ratio, gamma: u.UnitWeight, H: u.Distance) -> u.LineLoad:
    return 0.375 * (S_DS / 2.5) * gamma * H**2


@formula("Delta", says="Design storey drift", clause="ASCE 7, 12.8.6")
def design_drift(C_d: u.Ratio, Delta_e: u.Length) -> u.Length:
    return C_d * Delta_e


@formula("theta", says="Stability coefficient", clause="ASCE 7, 12.8.7")
def stability_coefficient(P: u.Force, Delta_e: u.Length, V: u.Force, h: u.Distance) -> u.Ratio:
    return P * Delta_e / (V * h)
