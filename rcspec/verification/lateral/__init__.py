"""The reverse check of wind, earthquake and one-sided earth on the whole building."""

from collections.abc import Mapping

from rcspec.calc.sheet import Sheet, words
from rcspec.claims.lateral import Shared, WindOnOutline
from rcspec.findings.elastic import ElasticSummary
from rcspec.findings.lateral import LateralSummary
from rcspec.findings.member import Calculation, Reverse
from rcspec.forces.member_loads import MemberLoads
from rcspec.model.building import Building
from rcspec.model.members import Wall
from rcspec.verification.lateral.earthquake import confirm_earthquake
from rcspec.verification.lateral.mats import confirm_mats
from rcspec.verification.lateral.sharing import confirm_sharing
from rcspec.verification.lateral.wind import confirm_wind
from rcspec.verification.takedown.compare import agree_that


def confirm_lateral(
    calc: Calculation,
    building: Building,
    carried: Mapping[str, MemberLoads],
    found: LateralSummary,
    stability: Reverse | None,
    elastic: ElasticSummary | None = None,
) -> Reverse | None:
    """It carries on the sheet of the reverse check of stability, where there is one."""
    basis, claims = building.basis, calc.claims(Shared)
    retains = any(wall.run and wall.retains for wall in building.of_kind(Wall))
    if not (basis.wind or basis.earthquake or retains):
        return stability
    sheet = stability.sheet if stability else Sheet(calc.clauses)
    is_whole = bool(basis.wind) == bool(found.wind) and bool(basis.earthquake) == bool(
        found.earthquake
    )
    agree_that(sheet, "Each sideways load is carried down", is_whole and len(claims) == 1)
    for claim in claims:
        if basis.wind and found.wind:
            confirm_wind(sheet, building, carried, found, calc.claims(WindOnOutline))
        if basis.earthquake and found.earthquake:
            confirm_earthquake(sheet, calc, building, carried, found, claim)
        confirm_sharing(sheet, building, carried, claim)
        confirm_mats(sheet, calc, building, carried, claim)
        if found.storeys:
            checks = [check for check in calc.checks if check.rule.key == "mechanism"]
            is_told = any(c.by == "tributary" and c.passes == claim.is_held for c in checks)
            agree_that(sheet, "Whether every floor is held is checked", is_told)
    said = words("The shears in the walls and columns return the sideways loads.")
    return Reverse(sheet, stability.conclusion if stability else said)
