"""Plain concrete in walls and footings. Forces are per unit of width; the checks are of stresses.

Working stress takes 40% of the nominal strengths, as it does for columns, and 1.6√f′c in tension.
"""

from collections.abc import Sequence
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.expression import greatest, least, sqrt
from rcspec.calc.formula import Formula, Provision, formula
from rcspec.calc.recall import once
from rcspec.calc.sheet import Check, Rule, Sheet
from rcspec.claims.compression import AxialMomentDemand, PlainClaim, WallClaim, WallStrip
from rcspec.codes.aci318.materials import inches, root, root_terms
from rcspec.findings.member import Calculation
from rcspec.model.materials import Concrete
from rcspec.units import Length, LineLoad, MomentPerWidth, Ratio, Stress

_THICKER = "Make it thicker, or reinforce it."
FLEXURE = Rule(
    "flexure",
    "Bending of plain concrete",
    "Concrete with no bars breaks without warning when it cracks.",
    _THICKER,
    Provision("plain.flexure"),
)
SHEAR = Rule(
    "shear",
    "Shear in plain concrete",
    "A diagonal crack runs through concrete that has no bars to hold it.",
    _THICKER,
    Provision("plain.shear"),
)
PUNCHING = SHEAR._replace(
    key="punching", title="Punching of plain concrete", guards="The load punches a cone through it."
)
CRUSHING = Rule(
    "axial",
    "Compression of plain concrete",
    "The wall crushes or buckles under the load and its bending.",
    _THICKER,
    Provision("plain.crushing"),
)
THICKNESS = Rule(
    "thickness",
    "Least thickness of plain concrete",
    "Thin plain concrete is weakened too much by a flaw or a shrinkage crack.",
    _THICKER,
    Provision("plain.thickness"),
    strength=False,
)

_LEAST_FOOTING = 8.0


@formula("h_e", says="Thickness counted, cast against soil", clause=Provision("plain.against_soil"))
def against_soil(h: Length) -> Length:
    return greatest(h - inches(2), inches(0))


@formula("f_t", says="Tension at the face")
def bending_stress(M: MomentPerWidth, h: Length) -> Stress:
    return 6 * M / h**2


@formula("f_t", says="Tension at the face")
def net_tension(M: MomentPerWidth, P: LineLoad, h: Length) -> Stress:
    return 6 * M / h**2 - P / h


@formula("v", says="Mean shear stress")
def shear_stress(V: LineLoad, h: Length) -> Stress:
    return V / h


@formula("v_max", says="Usable shear stress", clause=SHEAR.clause)
def one_way_limit(phi: Ratio, lam: Ratio, fp_c: Stress) -> Stress:
    return phi * 4 / 3 * root(1) * lam * sqrt(fp_c)


@formula("v_max", says="Usable punching stress", clause=SHEAR.clause)
def two_way_limit(phi: Ratio, beta: Ratio, lam: Ratio, fp_c: Stress) -> Stress:
    return phi * least(1 + 2 / beta, 2) * 4 / 3 * root(1) * lam * sqrt(fp_c)


@formula("P_w", says="Most load in the middle third", clause=CRUSHING.clause)
def middle_third_load(phi: Ratio, fp_c: Stress, h: Length, l_u: Length) -> LineLoad:
    return phi * 0.45 * fp_c * h * greatest(1 - (l_u / (32 * h)) ** 2, 0)


@formula("P_0", says="Usable axial strength", clause=Provision("plain.axial_strength"))
def axial_strength(phi: Ratio, fp_c: Stress, h: Length, l_u: Length) -> LineLoad:
    return phi * 0.6 * fp_c * h * greatest(1 - (l_u / (32 * h)) ** 2, 0)


@formula("u", says="Shares used by force and moment, added", clause=CRUSHING.clause)
def crushing_share(
    P: LineLoad, P_0: LineLoad, M: MomentPerWidth, phi: Ratio, fp_c: Stress, h: Length
) -> Ratio:
    return P / P_0 + 6 * M / (phi * 0.85 * fp_c * h**2)


def in_middle_third(demand: AxialMomentDemand, thickness: float) -> bool:
    return abs(demand.moment) <= demand.axial * thickness / 6


def check_middle_third(
    sheet: Sheet, rule: Rule, demands: Sequence[AxialMomentDemand], limit: float, where: str
) -> Check | None:
    """The heaviest of the demands that a simplified method covers."""
    if not demands:
        return None
    worst = max(demands, key=lambda demand: demand.axial)
    under = f", under {worst.name}" if worst.name else ""
    sheet.given("P", worst.axial, u.LINE_LOAD, f"Axial force{under}")
    if worst.moment:
        says = "Its eccentricity, within the middle third"
        sheet.given("e", abs(worst.moment) / worst.axial, u.LENGTH, says)
    return sheet.check(rule, worst.axial, limit, u.LINE_LOAD, where)


class PlainConcrete(NamedTuple):
    """Each check leaves a claim for `reverse.parts.compression`.

    To ask whether something would pass as plain concrete, check it on a scratch sheet.
    """

    share: float  # of the nominal strength
    tension: Formula[[float, float]]  # the usable stress in bending, from λ and f′c
    given_tension: float | None = None  # the spec's `ft`

    def counted_thickness(self, sheet: Sheet, thickness: float) -> float:
        """Of concrete that is cast against soil. The checks below take this thickness."""
        return sheet.let(against_soil, thickness)

    def footing_thickness(self, sheet: Sheet, thickness: float) -> Check:
        return sheet.check(THICKNESS, _LEAST_FOOTING, thickness, u.LENGTH)

    def wall_thickness(self, sheet: Sheet, thickness: float, span: float, basement: bool) -> Check:
        """`span` is the shorter of its unsupported height and length."""
        return sheet.check(THICKNESS, max(7.5 if basement else 5.5, span / 24), thickness, u.LENGTH)

    def bending(
        self,
        calc: Calculation,
        concrete: Concrete,
        thickness: float,
        moment: float,
        where: str = "",
    ) -> Check:
        """The check's demand is the value `ft`."""
        stress = calc.let(bending_stress, abs(moment), thickness)
        check = calc.check(FLEXURE, stress, self._tension(calc, concrete), u.STRESS, where)
        calc.evidence.append(PlainClaim(thickness, abs(moment), True, check))
        return check

    def shear(
        self, calc: Calculation, concrete: Concrete, thickness: float, shear: float, where: str = ""
    ) -> Check:
        """`shear` is at the counted thickness from the face."""
        limit = calc.let(one_way_limit, self.share, *root_terms(concrete))
        return _check_shear(calc, SHEAR, thickness, abs(shear), limit, where)

    def punching(
        self,
        calc: Calculation,
        concrete: Concrete,
        thickness: float,
        shear: float,
        aspect: float,
        where: str = "",
    ) -> Check:
        """`shear` is per unit of the perimeter at half the counted thickness from the load."""
        limit = calc.let(two_way_limit, self.share, aspect, *root_terms(concrete))
        return _check_shear(calc, PUNCHING, thickness, abs(shear), limit, where)

    def wall(
        self,
        calc: Calculation,
        strip: WallStrip,
        demands: Sequence[AxialMomentDemand],
        where: str = "",
    ) -> WallClaim:
        """Axial force with bending. No credit is taken for fixed ends."""
        h, strength = strip.thickness, strip.concrete.strength
        terms = self.share, strength, h, max(strip.k, 1.0) * strip.height
        capacity = calc.let(middle_third_load, *terms)
        central = [demand for demand in demands if in_middle_third(demand, h)]
        check = check_middle_third(calc, CRUSHING, central, capacity, where)
        claim = WallClaim(
            strip,
            tuple(demands),
            capacity,
            self.share * 0.45 * strength,
            check,
            None,
            is_plain=True,
        )
        if others := [demand for demand in demands if not in_middle_third(demand, h)]:
            worst = max(others, key=lambda t: net_tension(abs(t.moment), t.axial, h))
            stress = calc.let(net_tension, abs(worst.moment), worst.axial, h)
            limit = self._tension(calc, strip.concrete)
            cracking = calc.check(FLEXURE, stress, limit, u.STRESS, where)
            crushing = self._check_crushing(calc, terms, others, where)
            usable = self.share * strength
            claim = claim._replace(plain=(cracking, crushing, 0.6 * usable, 0.85 * usable))
        calc.evidence.append(claim)
        return claim

    def _check_crushing(
        self,
        sheet: Sheet,
        terms: tuple[float, float, float, float],
        demands: Sequence[AxialMomentDemand],
        where: str,
    ) -> Check:
        share, strength, h, _ = terms
        axial = sheet.let(axial_strength, *terms)
        if axial == 0:
            sheet.note("The wall is too slender to carry any load.")
            return sheet.check(CRUSHING, 1.0, 0.0, u.RATIO, where)
        cases = [(max(t.axial, 0.0), axial, abs(t.moment), share, strength, h) for t in demands]
        used = sheet.let(crushing_share, *max(cases, key=lambda case: crushing_share(*case)))
        return sheet.check(CRUSHING, used, 1.0, u.RATIO, where)

    def _tension(self, sheet: Sheet, concrete: Concrete) -> float:
        if self.given_tension is None:
            return once(sheet, self.tension, *root_terms(concrete))
        says, path = "Allowable tension", "design.allowable.ft"
        return sheet.given("F_t", self.given_tension, u.STRESS, says, path=path)


def _check_shear(
    calc: Calculation, rule: Rule, thickness: float, shear: float, limit: float, where: str
) -> Check:
    check = calc.check(rule, calc.let(shear_stress, shear, thickness), limit, u.STRESS, where)
    calc.evidence.append(PlainClaim(thickness, shear, False, check))
    return check
