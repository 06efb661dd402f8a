"""Shear by the member's size and its ratio of tension steel (22.5, 22.6, 11.5.4)."""

from rcspec.calc.expression import greatest, least, sqrt
from rcspec.calc.formula import formula
from rcspec.calc.recall import QUIET, once
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import Section, ShearLimits, WebSteel
from rcspec.codes.aci318.materials import inches, psi, root, root_terms
from rcspec.codes.aci318_14.shear import Aci14Shear
from rcspec.codes.terms import ShearStrength
from rcspec.model.materials import Concrete
from rcspec.units import Area, Force, Length, Ratio, Stress

_TABLE = "Table 22.5.5.1"
_CONCRETE = "Shear stress that the concrete carries"


@formula("lam_s", says="Size effect", clause="22.5.5.1.3")
def size_effect(d: Length) -> Ratio:
    return least(sqrt(2 / (1 + d / inches(10))), 1)


@formula("rho_w", says="Ratio of the steel in tension")
def steel_ratio(A_s: Area, b_w: Length, d: Length) -> Ratio:
    return A_s / (b_w * d)


@formula("v_c", says=f"{_CONCRETE}, with the least stirrups or more", clause=_TABLE)
def with_stirrups(lam: Ratio, rho_w: Ratio, fp_c: Stress) -> Stress:
    return greatest(2, 8 * rho_w ** (1 / 3)) * root(1) * lam * sqrt(fp_c)


@formula("v_c", says=f"{_CONCRETE}, with no stirrups", clause=_TABLE)
def without_stirrups(lam_s: Ratio, lam: Ratio, rho_w: Ratio, fp_c: Stress) -> Stress:
    return greatest(lam_s * rho_w ** (1 / 3) * root(8) * lam * sqrt(fp_c), 0)


@formula("v_c", says="The same under axial force", clause="22.5.5.1.2")
def with_axial_force(v_c: Stress, N: Force, A_g: Area, fp_c: Stress) -> Stress:
    return greatest(v_c + least(N / (6 * A_g), 0.05 * fp_c), 0)


@formula("v_c", says="Its upper limit", clause="22.5.5.1.1")
def most_from_concrete(lam: Ratio, fp_c: Stress) -> Stress:
    return root(5) * lam * sqrt(fp_c)


@formula("v_c", says="The same, in a slab this deep", clause="Table 22.6.5.2")
def sized_punching(lam_s: Ratio, v_c: Stress) -> Stress:
    return lam_s * v_c


@formula("V_w", says="Half of what their concrete carries", clause="11.5.4.3, 11.6.1")
def in_plane_strength(phi: Ratio, fp_c: Stress, A_w: Area) -> Force:
    """αc is 2, that of a slender wall. Past half, a wall needs more than the least steel."""
    return phi * root(2) * sqrt(least(fp_c, psi(10_000))) * A_w / 2


class Aci19Shear(Aci14Shear):
    counts_tension_steel = True
    limits_leg_spacing = True
    adds_both_ways = True
    near_an_opening = 4.0
    in_plane_depth = 1.0
    in_plane_strength = in_plane_strength

    def _limits(self, sheet: Sheet, section: Section, axial: float, web: WebSteel) -> ShearLimits:
        return super()._limits(sheet, section, axial, web)._replace(by_steel=True)

    def _concrete_stress(
        self, sheet: Sheet, section: Section, axial: float, web: WebSteel
    ) -> float:
        lightness, strength = terms = root_terms(section.concrete)
        if section.d <= 0:
            return 0.0
        ratio = sheet.let(steel_ratio, section.steel_area, section.width, section.d)
        if web.area and web.area >= self.least_stirrup_area(QUIET, section, web.spacing) - 1e-9:
            stress = sheet.let(with_stirrups, lightness, ratio, strength)
        else:
            size = 1.0 if section.in_footing else once(sheet, size_effect, section.d)
            stress = sheet.let(without_stirrups, size, lightness, ratio, strength)
        if axial:
            gross = section.width * section.height
            stress = sheet.let(with_axial_force, stress, axial, gross, section.concrete.strength)
        return (
            sheet.let(most_from_concrete, *terms) if stress > most_from_concrete(*terms) else stress
        )

    def without_stirrups(self, section: Section, strength: ShearStrength) -> float:
        """9.6.3.1. With no stirrups the concrete's own strength may be the lower limit."""
        bare = self.one_way(QUIET, section).unaided
        if self.is_shallow(section):
            return bare
        stress = most_from_concrete(*root_terms(section.concrete)) / 5
        return min(self.factor * stress * section.width * section.d, bare)

    def punching_stress(
        self, sheet: Sheet, concrete: Concrete, aspect: float, sides: int, d: float, length: float
    ) -> float:
        stress = self.footing_punching_stress(sheet, concrete, aspect, sides, d, length)
        if size_effect(d) == 1:
            return stress
        return sheet.let(sized_punching, once(sheet, size_effect, d), stress)

    def footing_punching_stress(
        self, sheet: Sheet, concrete: Concrete, aspect: float, sides: int, d: float, length: float
    ) -> float:
        """Footings have no size effect (13.2.6.2)."""
        return super().punching_stress(sheet, concrete, aspect, sides, d, length)
