"""What a code says of shear, punching, bearing and shear friction."""

import math
from abc import ABC, abstractmethod

from rcspec.calc.expression import greatest, least, sin, sqrt
from rcspec.calc.formula import Clause, Provision, formula
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import FrictionLimits, Section, ShearLimits, WebSteel
from rcspec.codes.aci318.materials import inches, lightweight_factor, psi, root, root_terms
from rcspec.codes.aci318.walls import in_plane_strength
from rcspec.codes.base import Provisions, cached
from rcspec.codes.terms import NO_WEB_STEEL, ShearStrength, Surface, WebNeed
from rcspec.model.materials import Concrete
from rcspec.units import Angle, Area, Force, Length, Moment, Quantity, Ratio, Stress

HIGHEST_WEB_YIELD = 60_000.0
MOST_BEARING_GAIN = 2.0
CLOSEST_WEB = 3.0
_CLOSEST_LEGS = 6.0  # across the width: any closer would crowd a shallow beam
_FRICTION = {"monolithic": 1.4, "roughened": 1.0, "smooth": 0.6}
_SPACING = Provision("shear.spacing")


@formula("V_c", says="Shear that the concrete carries")
def concrete_share(v_c: Stress, b_w: Length, d: Length) -> Force:
    return v_c * b_w * d


@formula("V_s", says="Shear that the stirrups carry", clause=Provision("shear.stirrup_share"))
def stirrup_share(A_v: Area, f_v: Stress, d: Length, s: Length) -> Force:
    return A_v * f_v * d / s


@formula("V_b", says="Shear that the bent-up bars carry", clause=Provision("shear.bent_share"))
def bent_share(
    A_b: Area, f_v: Stress, alpha: Angle, v_b_max: Stress, b_w: Length, d: Length
) -> Force:
    return least(A_b * f_v * sin(alpha), v_b_max * b_w * d)


@formula("V_s", says="Shear that the stirrups and bent-up bars carry")
def web_share(V_s: Force, V_b: Force) -> Force:
    return V_s + V_b


@formula("V_s", says="Its limit, where the stem crushes")
def crushing_share(v_s_max: Stress, b_w: Length, d: Length) -> Force:
    return v_s_max * b_w * d


@formula("s_max", says="Widest spacing of stirrups", clause=_SPACING)
def open_spacing(d: Length) -> Length:
    return least(d / 2, inches(24))


@formula("s_max", says="Widest spacing of stirrups under high shear", clause=_SPACING)
def close_spacing(d: Length) -> Length:
    return least(d / 4, inches(12))


@formula("T_th", says="Threshold torsion", clause=Provision("shear.torsion_threshold"))
def torsion_threshold(phi: Ratio, lam: Ratio, fp_c: Stress, b_w: Length, h: Length) -> Moment:
    return phi * root(1) * lam * sqrt(fp_c) * (b_w * h) ** 2 / (2 * (b_w + h))


@formula(
    "gamma_v",
    says="Part of the moment that shear carries",
    clause=Provision("shear.moment_by_shear"),
)
def moment_by_shear(b_1: Length, b_2: Length) -> Ratio:
    return 1 - 1 / (1 + 2 * sqrt(b_1 / b_2) / 3)


@formula("v_max", says="The most that a joint may carry", clause=Provision("shear.joint_ceiling"))
def joint_ceiling(fp_c: Stress) -> Stress:
    return least(0.2 * fp_c, psi(800))


@formula(
    "V_max",
    says="The most shear that a deep beam may carry",
    clause=Provision("shear.deep_ceiling"),
)
def deep_ceiling(phi: Ratio, v_n_max: Stress, b_w: Length, d: Length) -> Force:
    return phi * v_n_max * b_w * d


def column_position(sides: int) -> float:
    """αs, for a perimeter of four, three or two sides."""
    return 10.0 * sides


class Shear(Provisions, ABC):
    clause: Clause
    punching_clause: Clause
    bearing_clause: Clause
    # On a nominal strength: φ, or the share of it that working stress allows.
    factor: float
    counts_tension_steel = False  # whether the concrete's share depends on it
    limits_leg_spacing = False
    adds_both_ways = False  # the shears along a column's two sides
    near_an_opening = 10.0  # slab thicknesses, within which it weakens a punching perimeter
    bent_reach = 0.5  # the part of a span, from each support, in which bent-up bars count
    closest_web = CLOSEST_WEB
    highest_web_yield = HIGHEST_WEB_YIELD
    root_terms = staticmethod(root_terms)
    column_position = staticmethod(column_position)
    most_bearing_gain = MOST_BEARING_GAIN
    moment_by_shear = moment_by_shear
    in_plane_depth = 0.8  # of a wall's length
    in_plane_strength = in_plane_strength

    @abstractmethod
    def _limits(self, sheet: Sheet, section: Section, axial: float, web: WebSteel) -> ShearLimits:
        """Those of the web steel are needed only where there is some."""

    @abstractmethod
    def _capacity(self, sheet: Sheet, concrete: float, steel: float) -> float: ...

    @abstractmethod
    def values(
        self, sheet: Sheet, section: Section, strength: ShearStrength, shear: float
    ) -> dict[str, Quantity]:
        """What the results give for a section under this shear."""

    @abstractmethod
    def punching_stress(
        self, sheet: Sheet, concrete: Concrete, aspect: float, sides: int, d: float, length: float
    ) -> float:
        """The limit on a perimeter of this length and number of sides."""

    @abstractmethod
    def bearing_stress(self, sheet: Sheet, concrete: Concrete) -> float:
        """The limit where no concrete surrounds the loaded area."""

    @abstractmethod
    def least_stirrup_area(self, sheet: Sheet, section: Section, spacing: float) -> float: ...

    @abstractmethod
    def high_shear(self, section: Section, strength: ShearStrength) -> float:
        """The shear above which the spacing of stirrups is halved."""

    @abstractmethod
    def deep_span(self, section: Section) -> float:
        """The clear span up to which a beam is deep."""

    @abstractmethod
    def deep_stress(self, section: Section, clear_span: float) -> float:
        """The highest nominal shear stress in a deep beam."""

    @abstractmethod
    def _deep_web(self, section: Section) -> tuple[WebNeed, WebNeed]: ...

    def deep_web(self, section: Section) -> list[WebNeed]:
        """Of a deep beam: vertical, then horizontal. No spacing is too close to concrete."""
        return [
            WebNeed(ratio, max(widest, CLOSEST_WEB)) for ratio, widest in self._deep_web(section)
        ]

    @cached
    def one_way(
        self, sheet: Sheet, section: Section, web: WebSteel = NO_WEB_STEEL, axial: float = 0.0
    ) -> ShearStrength:
        """`axial` is positive in compression."""
        limits = self._limits(sheet, section, axial, web)
        depth = self._depth(sheet, section)
        stem = section.width, depth
        concrete = sheet.let(concrete_share, limits.concrete, *stem)
        steel = 0.0
        if web.area:
            steel = sheet.let(stirrup_share, web.area, limits.web_steel, depth, web.spacing)
        if web.bent_area:
            bars = web.bent_area, limits.web_steel, web.bent_angle
            bent = sheet.let(bent_share, *bars, limits.most_from_bent, *stem)
            steel = sheet.let(web_share, steel, bent)
        if steel > crushing_share(limits.most_from_steel, *stem):
            steel = sheet.let(crushing_share, limits.most_from_steel, *stem)
        return ShearStrength(self._capacity(sheet, concrete, steel), concrete, depth, limits)

    def footing_punching_stress(
        self, sheet: Sheet, concrete: Concrete, aspect: float, sides: int, d: float, length: float
    ) -> float:
        return self.punching_stress(sheet, concrete, aspect, sides, d, length)

    def _depth(self, sheet: Sheet, section: Section) -> float:
        return section.d

    def without_stirrups(self, section: Section, strength: ShearStrength) -> float:
        """The shear above which a beam needs stirrups."""
        return strength.unaided if self.is_shallow(section) else strength.unaided / 2

    def is_shallow(self, section: Section) -> bool:
        """Such a beam needs no stirrups while its concrete carries the shear."""
        shallow = 10.0
        if section.is_flanged:
            shallow = max(shallow, min(max(2.5 * section.flange_thickness, section.width / 2), 24))
        return section.height <= shallow + 1e-9

    def widest_stirrups(
        self, sheet: Sheet, section: Section, strength: ShearStrength, shear: float
    ) -> float:
        high = shear > self.high_shear(section, strength)
        return sheet.let(close_spacing if high else open_spacing, section.d)

    def widest_legs(self, section: Section, strength: ShearStrength, shear: float) -> float:
        """Across the width. It is ACI 318-19's limit (9.7.6.2.2): earlier editions set none."""
        widest = min(section.d, 24.0) / (2 if shear > self.high_shear(section, strength) else 1)
        return max(widest, _CLOSEST_LEGS)

    def negligible_torque(self, sheet: Sheet, section: Section) -> float:
        terms = root_terms(section.concrete)
        return sheet.let(torsion_threshold, self.factor, *terms, section.width, section.height)

    def friction(
        self, sheet: Sheet, concrete: Concrete, yield_strength: float, surface: Surface
    ) -> FrictionLimits:
        coefficient = _FRICTION[surface] * lightweight_factor(concrete)
        ceiling = self._joint_ceiling(sheet, concrete, surface)
        steel = min(yield_strength, HIGHEST_WEB_YIELD)
        return FrictionLimits(coefficient, steel, ceiling, self.factor)

    def _joint_ceiling(self, sheet: Sheet, concrete: Concrete, surface: Surface) -> float:
        return sheet.let(joint_ceiling, concrete.strength)

    def deep_capacity(self, sheet: Sheet, section: Section, clear_span: float) -> float:
        stress = self.deep_stress(section, clear_span)
        return sheet.let(deep_ceiling, self.factor, stress, section.width, section.d)


def root_strength(concrete: Concrete) -> float:
    return math.sqrt(root_terms(concrete)[1])


@formula("v_c", says="Shear stress on the concrete, under axial force")
def with_axial_force(v_c: Stress, N: Force, f_N: Stress, A_g: Area) -> Stress:
    return greatest(v_c * (1 + N / (f_N * A_g)), 0)
