"""The reverse check of a wall's detailing, from the wall as built and the codes' tables."""

from collections.abc import Iterator

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import WallClaim
from rcspec.findings.member import Calculation
from rcspec.forces.wall import WallForces
from rcspec.geometry.plan import TOLERANCE
from rcspec.model.bars import NO_BARS, Spaced
from rcspec.model.members import Deck, Footing, Mat, Slab, Wall
from rcspec.verification.earth import fill_behind, floors_holding, levels_held
from rcspec.verification.foundations.strip_base import confirm_anchorage, wall_ratio
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections.details import confirm_check
from rcspec.verification.takedown.compare import agree_that
from rcspec.verification.wall.in_plane import confirm_rules
from rcspec.verification.wall.joints import WallCase, steel_in


def required_details(case: WallCase) -> Iterator[str]:
    wall = case.built
    yield "aggregate"
    for key in () if wall.plain else ("vertical", "horizontal"):
        if isinstance(wall.bars[key], Spaced):
            yield from ("bar_spacing", "clear_spacing")


def confirm_service(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    wall, claim = case.built, calc.claims(WallClaim)[0]
    height = claim.strip.height
    cited = any(c.rule.key == "thickness" and c.clause.startswith("IRC") for c in calc.checks)
    irc = cited and bool(case.building.basis.residential)
    confirm_rule(sheet, calc, "thickness", _least_thickness(case, height, irc=irc), wall.thickness)
    if wall.openings and "trimmers" in wall.bars:
        provided = wall.bars["trimmers"].area_in(wall.thickness)
        confirm_rule(sheet, calc, "trimmers", 0.20 if irc else 2 * 0.31, provided)
    for key in () if wall.plain else {"vertical", "horizontal", "dowels"} & wall.bars.keys():
        horizontal = key == "horizontal"
        least = wall_ratio(wall, wall.bars[key], horizontal=horizontal) * wall.thickness
        if irc:  # a #4 at 48 in, for Grade 60; horizontally, at the third points of a storey
            low = wall.retains and height <= 96 + 1e-6
            grade = 1.0 if horizontal else min(wall.steel.yield_strength / 60_000, 1.0)
            least = 0.20 / grade / (max(height / 3, 32.0) if horizontal and not low else 48.0)
        rule = key if key == "dowels" else f"{key}_steel"
        confirm_rule(sheet, calc, rule, least, steel_in(wall, key))
    if not (wall.plain or wall.retains) and wall.thickness > 10 + 1e-6:
        confirm_rule(sheet, calc, "curtains", 2, 1 + (wall.curtains == "both"))
    size = wall.bars.get("horizontal", NO_BARS).diameter
    if size and not wall.plain and wall.curtains not in (None, "centre"):
        gap = max(1.0, size, wall.concrete.aggregate / 0.75)
        confirm_rule(sheet, calc, "clear_spacing", gap, None, "across the wall")
    confirm_slenderness(sheet, calc, claim)
    confirm_rules(sheet, calc, case)
    if irc:
        agree_that(sheet, "It lies inside the scope of the IRC", _is_in_scope(case, claim))
    elif case.building.basis.residential and _is_plainly_a_house(calc, case):
        agree_that(sheet, "It lies outside the scope of the IRC", not _is_in_scope(case, claim))
    bolts = [c for c in calc.checks if c.rule.key == "anchors" and not c.rule.strength]
    if wall.anchors and any(c.rule.key.startswith("anchor") for c in calc.checks):
        sheet.agree("Checks of the anchors' spacing", len(bolts), 1, u.RATIO, quiet=True)
        for check in bolts:
            confirm_check(sheet, calc, check, wall.anchors.spacing, 6 * u.FOOT)
        confirm_rule(sheet, calc, "anchor_size", 12 * u.MILLIMETRE, wall.anchors.diameter)
    below = (case.building.members.get(on or "") for on, _ in case.carried.reactions)
    if depths := [base.thickness for base in below if isinstance(base, Footing | Mat)]:
        confirm_anchorage(sheet, calc, "dowels", wall.bars.get("dowels", NO_BARS), min(depths))


def confirm_slenderness(sheet: Sheet, calc: Calculation, claim: WallClaim) -> None:
    """The limit applies where second-order effects add more than 5%."""
    section, strip = claim.section, claim.strip
    if not (section and any(section.buckling.slender)):
        return
    confirm_present(sheet, calc, ["buckling"])
    limit, most = section.buckling.most_slender, section.buckling.most_magnifier
    added = section.stability.ratio * (1 - 1 / most) if section.stability else 0.0
    if limit and (added > 0.048 or any(c.rule.key == "slenderness" for c in calc.checks)):
        slenderness = strip.k * strip.height / (0.3 * strip.thickness)
        confirm_present(sheet, calc, ["slenderness"])
        confirm_rule(sheet, calc, "slenderness", slenderness, limit)


def _is_plainly_a_house(calc: Calculation, case: WallCase) -> bool:
    """Of too few floors to have too many storeys, and with no earthquake that asks more steel."""
    assert isinstance(calc.forces, WallForces)
    building, bracing = case.building, calc.forces.bracing
    floors = {each.level for each in building.members.values() if isinstance(each, Slab | Deck)}
    is_held = all(hold.props for hold in bracing.holds)
    return len(floors) <= 2 and is_held and not (building.basis.earthquake or bracing.carries_slab)


def _is_in_scope(case: WallCase, claim: WallClaim) -> bool:
    """But for the count of storeys."""
    wall, building = case.built, case.building
    if claim.strip.k > 1 or claim.strip.height > 10 * u.FOOT + TOLERANCE:
        return False
    shares = () if wall.stands_alone else case.carried.shares
    if any(isinstance(building.members.get(share.origin.member), Slab) for share in shares):
        return False
    if wall.retains:
        fill = fill_behind(wall, building.soil, propped=True)
        return not (fill.surcharge or fill.water > 0 or fill.ratio * fill.weight > 60.01 * u.PCF)
    ends = [end for each in building.of_kind(Wall) if each.run and wall.run for end in each.run]
    sides = (max(along) - min(along) for along in zip(*ends, strict=True))
    return not wall.plain and max(sides, default=0.0) <= 60 * u.FOOT + TOLERANCE


def _least_thickness(case: WallCase, height: float, *, irc: bool) -> float:
    wall = case.built
    if irc:
        return 5.5 if wall.retains else 3.5
    if wall.plain:
        return max(height / 24, 7.5 if wall.retains else 5.5)
    floors = floors_holding(wall, case.carried)
    basement = wall.retains and all(levels_held(wall, floors, case.building))
    return max(height / 30, 7.5 if basement else 4.0)
