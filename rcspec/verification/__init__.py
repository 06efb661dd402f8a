"""The reverse checks. They share no engineering with the forward calculation.

Each kind's module (`Member.module`) has:
- `confirm(sheet, calc, case)`, for strength. It runs again at the safe load, and for a pour.
- `confirm_service(sheet, calc, case)`, for deflection and detailing, if the kind has any.
- `required_checks(case)`, the keys of the checks that the member must have.
- `confirm_elastic(sheet, calc, case)`, for each elastic route's calculation, if the kind has any.
  The forces are `calc.forces`, which `verification.elastic` confirms by statics.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module
from types import ModuleType
from typing import Any

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import StrengthProof
from rcspec.findings.member import Calculation, MemberResult, Reverse
from rcspec.forces.member_loads import MemberLoads
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.model.building import Building
from rcspec.model.members import Beam, Column, Mat, Pad, Wall
from rcspec.names import STRENGTH_CODE
from rcspec.verification.case import MemberCase
from rcspec.verification.combiner import LoadTable, confirm_combinations
from rcspec.verification.rules import confirm_alike, confirm_claimed, confirm_present
from rcspec.verification.safe_load import conclude, confirm_safe_load
from rcspec.verification.sections.details import confirm_details
from rcspec.verification.snow import confirm_snow
from rcspec.verification.takedown import confirm_loads
from rcspec.verification.takedown.compare import agree_that
from rcspec.verification.uplift import confirm_uplift


def verify_member(
    result: MemberResult, building: Building, carried: Mapping[str, MemberLoads], loads: LoadTable
) -> Reverse:
    sheet, calc = Sheet(result.calc.clauses), result.calc
    case = MemberCase(result.built, result.carried, building, carried, loads=loads)
    kind = _module(case)
    confirm_member(sheet, calc, case)
    if hasattr(kind, "confirm_service"):
        kind.confirm_service(sheet, calc.tributary, case)
    if hasattr(kind, "required_checks"):
        confirm_present(sheet, calc.tributary, kind.required_checks(case))
    if result.elastic and hasattr(kind, "confirm_elastic"):
        agree_that(sheet, "It is checked on the elastic route", len(calc.routes) > 1)
    if result.at_limit:
        sheet.silent = True
        _confirm_strength(
            sheet, result.at_limit, replace(case, loads=loads.at(result.at_limit.live))
        )
        sheet.silent = False
    _confirm_proof(sheet, calc, case)
    confirm_snow(sheet, calc, result.built, building)
    if result.elastic:  # it imports the reverse checks of every placed kind
        from rcspec.verification.elastic_values import confirm_elastic_values

        confirm_elastic_values(sheet, result, case)
    confirm_safe_load(sheet, result)
    return Reverse(sheet, conclude(result))


def confirm_member(sheet: Sheet, calc: Calculation, case: MemberCase[Any, Any]) -> None:
    confirm_loads(sheet, case)
    _confirm_strength(sheet, calc, case)


def _confirm_strength(sheet: Sheet, calc: Calculation, case: MemberCase[Any, Any]) -> None:
    _confirm_routes(sheet, calc, case)
    _confirm_merged(sheet, calc)


def _confirm_routes(sheet: Sheet, calc: Calculation, case: MemberCase[Any, Any]) -> None:
    confirm_combinations(sheet, calc.tributary, case.loads)
    _module(case).confirm(sheet, calc.tributary, case)
    confirm_details(sheet, calc.tributary, case.built)
    confirm_uplift(sheet, calc.tributary, case)
    for elastic in calc.routes[1:]:
        confirm_combinations(sheet, elastic, case.loads)
        _module(case).confirm_elastic(sheet, elastic, case)
        confirm_details(sheet, elastic, case.built)
        confirm_alike(sheet, calc.tributary, elastic)
    # Of the places that a pad or mat tries, only those that govern stay on its sheet.
    for route in () if isinstance(case.built, Pad | Mat) else calc.routes or (calc,):
        confirm_claimed(sheet, route, sags=not isinstance(case.built, Wall))


def _confirm_proof(sheet: Sheet, calc: Calculation, case: MemberCase[Any, Any]) -> None:
    """Under working stress, what resists wind or earthquake passes by strength design too."""
    member, basis, proofs = case.built, case.building.basis, calc.claims(StrengthProof)
    resists = isinstance(member, Wall | Column | Beam) and member.material == "concrete"
    if not ((loads := case.loads.proof) and resists and not member.forces):
        return
    if basis.also is None and case.carried.lateral.cases & {WIND, EARTHQUAKE}:
        agree_that(sheet, "It is proved by strength design", len(proofs) == 1)
    for (proof,) in proofs:
        building = replace(case.building, basis=replace(basis, code=STRENGTH_CODE, allowable={}))
        by_strength = Sheet(proof.clauses, silent=True)
        _confirm_routes(by_strength, proof, replace(case, building=building, kept={}, loads=loads))
        sheet.agreements += by_strength.agreements
        sheet.lines += by_strength.lines
        counted = calc.worst_checks
        for route in proof.routes or (proof,):
            for key, check in route.worst_checks.items():
                if check.rule.strength and (route.by == "elastic" or key not in proof.superseded):
                    ratios = (counted[k].ratio for k in (key, f"also_{key}") if k in counted)
                    is_counted = 1.005 * max(ratios, default=0.0) >= check.ratio
                    agree_that(sheet, f"{check.rule.title} by strength design counts", is_counted)


def _confirm_merged(sheet: Sheet, calc: Calculation) -> None:
    """Each rule takes its worst route, or the elastic one where that supersedes the other."""
    worst: dict[str, float] = {}
    for index, route in enumerate(calc.routes):
        for check in route.checks:
            if index or check.rule.key not in calc.superseded:
                worst[check.rule.key] = max(worst.get(check.rule.key, 0.0), check.ratio)
    counted = {key: check.ratio for key, check in calc.worst_checks.items()}
    for key in (*worst, *calc.superseded):
        forward, back = counted.get(key, -1.0), worst.get(key, math.nan)
        sheet.agree(f"The worse route for {key}", forward, back, u.RATIO, quiet=True)


def _module(case: MemberCase[Any, Any]) -> ModuleType:
    return import_module(f"{__name__}.{case.built.module}")
