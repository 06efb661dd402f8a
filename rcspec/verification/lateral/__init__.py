"""The reverse check of wind, earthquake and one-sided earth on the whole building."""

from collections.abc import Mapping

from rcspec.calc.sheet import Sheet, words
from rcspec.claims.lateral import SharedForces
from rcspec.findings.elastic import ElasticSummary
from rcspec.findings.lateral import LateralSummary
from rcspec.findings.member import Calculation, Reverse
from rcspec.forces.member_loads import MemberLoads
from rcspec.model.building import Building
from rcspec.model.members import Wall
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
    basis, claims = building.basis, calc.claims(SharedForces)
    retains = any(wall.run and wall.retains for wall in building.of_kind(Wall))
    if not (basis.wind or basis.earthquake or retains):
        return stability
    from rcspec.verification.lateral.layout import BracedFloors
    from rcspec.verification.lateral.route import confirm_route

    sheet = stability.sheet if stability else Sheet(calc.clauses)
    given, carried_down = (basis.wind, basis.earthquake), (found.wind, found.earthquake)
    is_whole = [*map(bool, given)] == [*map(bool, carried_down)] and len(claims) == 1
    agree_that(sheet, "Each sideways load is carried down", is_whole)
    if is_whole:
        confirm_route(sheet, calc, BracedFloors(building, carried, claims[0]), found, elastic)
    said = words("The shears in the walls and columns return the sideways loads.")
    return Reverse(sheet, stability.conclusion if stability else said)
