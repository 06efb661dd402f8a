"""The reverse check for a wall's lintels: each as a beam, made of the wall and its lintel bars."""

from collections import Counter
from dataclasses import replace
from typing import Any

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import BeamLayout, Hook, LintelClaim
from rcspec.findings.member import Calculation
from rcspec.forces.beam import BeamForces
from rcspec.forces.member_loads import BeamLoads, WallLoads
from rcspec.model.members import Wall
from rcspec.verification import beam
from rcspec.verification.beam.sections import clear_cover
from rcspec.verification.case import MemberCase
from rcspec.verification.rules import confirm_present
from rcspec.verification.sections.details import confirm_check, confirm_details

_PREFIX = "lintel_"
_BEAM_SIZE, _BEAM_COVER = 7.0, 1.5  # a lintel this large has at least a beam's cover


def confirm_lintels(sheet: Sheet, calc: Calculation, case: MemberCase[Wall, WallLoads]) -> None:
    """Only what disagrees is printed."""
    wall, claims, lintels = case.built, calc.claims(LintelClaim), case.carried.lintels
    if not (claims or lintels):
        return
    sheet.agree("Lintels checked", len(claims), len(lintels), u.RATIO, quiet=True)
    bars = {k.removeprefix(_PREFIX): b for k, b in wall.bars.items() if k.startswith(_PREFIX)}
    whole: MemberCase[Any, Any] = case
    was_silent, sheet.silent = sheet.silent, True
    for claim, lintel in zip(claims, lintels, strict=False):
        built = replace(claim.beam, width=wall.thickness, depth=lintel.depth, bars=bars)
        as_beam = replace(whole, built=built, carried=BeamLoads(line=lintel.line))
        if wall.cover is None and min(wall.thickness, lintel.depth) >= _BEAM_SIZE:
            cover = claim.calc.claims(BeamLayout)[0].covers[0]
            sheet.agree("Cover of a lintel", cover, max(cover, _BEAM_COVER), u.LENGTH, quiet=True)
        beam.confirm(sheet, claim.calc, as_beam)
        confirm_present(sheet, claim.calc, {*beam.required_checks(as_beam)} - {"aggregate"})
        for hook in claim.calc.claims(Hook):
            pier = min(lintel.start, wall.length - lintel.start - lintel.line.length)
            room = max(pier - clear_cover(built, claim.calc.claims(BeamLayout)[0]), 0.0)
            confirm_check(sheet, claim.calc, hook.check, hook.length, room)
        if claim.serviced:
            beam.confirm_service(sheet, claim.calc, as_beam)
            confirm_details(sheet, claim.calc, built)
    sheet.silent = was_silent
    _confirm_taken_over(sheet, calc)


def confirm_elastic_lintels(
    sheet: Sheet, calc: Calculation, case: MemberCase[Wall, WallLoads]
) -> None:
    bars = {k.removeprefix(_PREFIX): b for k, b in case.built.bars.items() if k.startswith(_PREFIX)}
    whole: MemberCase[Any, Any] = case
    for claim in calc.claims(LintelClaim):
        assert isinstance(claim.calc.forces, BeamForces)
        built = replace(claim.beam, width=case.built.thickness, bars=bars)
        as_beam = replace(whole, built=built, carried=BeamLoads(line=claim.calc.forces.line))
        beam.confirm_elastic(sheet, claim.calc, as_beam)
        confirm_details(sheet, claim.calc, built)
    _confirm_taken_over(sheet, calc)


def _confirm_taken_over(sheet: Sheet, calc: Calculation) -> None:
    claims = calc.claims(LintelClaim)
    own = Counter(
        (_PREFIX + c.rule.key, c.demand, c.capacity) for each in claims for c in each.calc.checks
    )
    taken = Counter(
        (c.rule.key, c.demand, c.capacity) for c in calc.checks if c.rule.key.startswith(_PREFIX)
    )
    sheet.agree("Checks of lintels that the wall lacks", 0, own != taken, u.RATIO, quiet=True)
