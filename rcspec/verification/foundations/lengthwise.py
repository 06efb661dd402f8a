"""The reverse check of a strip footing along its length, under the elastic model's forces."""

from collections.abc import Collection, Sequence

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import FlexureClaim, OneWayShear, StripLayer
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import FootingLoads
from rcspec.forces.strip_footing import LongitudinalForces, StripForces
from rcspec.model.members import StripFooting
from rcspec.verification.case import MemberCase
from rcspec.verification.sections.checks import steel_across


def confirm_lengthwise(
    sheet: Sheet,
    calc: Calculation,
    case: MemberCase[StripFooting, FootingLoads],
    along: Sequence[LongitudinalForces],
    needed: Collection[str],
) -> None:
    """`needed` are the walls whose load the soil cannot take unless the footing spreads it."""
    footing, loads = case.built, case.loads
    b, h, rough = footing.width, footing.thickness, max(footing.thickness - 2.0, 0.0)
    # Two thirds of the modulus of rupture, which is no more than 7.5√f′c, with room for rounding.
    uncracked = 5.05 * footing.concrete.strength**0.5 * b * h * h / 6
    shares = [
        (each, 1.0 if each.wall in needed else 0.9)
        for each in along
        if each.wall in needed
        or any(c.magnitude(m) > uncracked for c in loads.service for m in each.moments)
    ]
    assert isinstance(calc.forces, StripForces)
    possible = [
        each
        for each in along
        if each.wall in calc.forces.crude
        or any(c.magnitude(m) > 0.6 * uncracked for c in loads.service for m in each.moments)
    ]
    for key, face, sign in (
        ("flexure_along", "sagging", 1),
        ("flexure_along", "hogging", -1),
        ("shear_along", "", 0),
    ):

        def greatest(each: LongitudinalForces, sign: int = sign) -> float:
            if sign:
                return max(0.0, *(c.maximum(m, sign) for c in loads.strength for m in each.moments))
            return max((c.magnitude(v) for c in loads.strength for v in each.shears), default=0.0)

        as_plain = b * rough * (rough / 6 if sign else 1.0)
        checked = sum(
            check.demand * (as_plain if check.dimension == u.STRESS else 1.0)
            for check in calc.checks
            if check.rule.key == key and check.where.endswith(face)
        )
        least = max(
            (greatest(each) * (share if sign else 1) for each, share in shares), default=0.0
        )
        back = min(max(checked, least), max(map(greatest, possible), default=0.0))
        dimension = u.MOMENT if sign else u.FORCE
        sheet.agree(
            f"Force along it {face}".strip(), checked, back, dimension, floor=0.1, quiet=True
        )
    bars = footing.bars["distribution"]
    claims: list[FlexureClaim | OneWayShear] = [
        *calc.claims(FlexureClaim),
        *calc.claims(OneWayShear),
    ]
    for claim in (claim for claim in claims if claim.check.rule.key.endswith("_along")):
        section, hogging = claim.section, claim.check.where.endswith("hogging")
        sheet.agree("Steel along it", section.steel_area, steel_across(bars, b), u.AREA, quiet=True)
        for layer in calc.claims(StripLayer)[:1]:
            height = min(h - layer.section.d + layer.bars.diameter / 2 + bars.diameter / 2, h)
            back = height if hogging else h - height
            sheet.agree("Depth of the bars along it", section.d, back, u.LENGTH, quiet=True)
