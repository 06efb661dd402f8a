"""The reverse check of a wall's demands on the elastic route, from its forces by load case."""

from collections.abc import Iterable, Sequence

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import ModelledWall
from rcspec.claims.sections import FlexureClaim, Friction
from rcspec.findings.member import Calculation
from rcspec.forces.wall import INSIDE, SOIL, WallForces
from rcspec.loads.cases import EARTHQUAKE, WIND, CaseValues
from rcspec.model.bars import NO_BARS
from rcspec.model.members import Footing, Mat
from rcspec.verification.combiner import Factors, LoadTable
from rcspec.verification.foundations.strip_base import confirm_anchorage, confirm_plain
from rcspec.verification.sections.checks import confirm_demand
from rcspec.verification.takedown.compare import agree_that
from rcspec.verification.wall.decks import confirm_decks
from rcspec.verification.wall.joints import WallCase, confirm_dowels_pulled, steel_in


def greatest(rows: Sequence[Factors], values: Iterable[CaseValues]) -> float:
    return max([0.0, *(row.maximum(each) for each in values for row in rows)])


def magnitude(rows: Sequence[Factors], values: Iterable[CaseValues]) -> float:
    return greatest(rows, (each.times(sense) for each in values for sense in (1, -1)))


def pairs(forces: WallForces, loads: LoadTable) -> list[tuple[float, float]]:
    """Axial force and moment, at each section under each combination."""
    found = []
    for face, sections in forces.sections.items():
        for axial, least, moment, eccentric in sections:
            light = loads.counteracting + loads.strength * (least.dead < 0)
            states = [(c, c.maximum(axial), c.maximum(eccentric)) for c in loads.strength]
            states += [(c, c.minimum(least), c.minimum(eccentric)) for c in light]
            found += [(p, face * (max(c.maximum(moment), 0.0) + abs(e))) for c, p, e in states]
    return found


def confirm_kept(sheet: Sheet, calc: Calculation, case: WallCase, kept: WallForces) -> None:
    """Bending is left out by the stress that it causes in service, and only so."""
    ((model, rupture),), wall, loads = calc.claims(ModelledWall), case.built, case.loads

    def counts(moments: Iterable[CaseValues], part: float) -> bool:
        peak = max((row.maximum(each) for each in moments for row in loads.service), default=-1.0)
        return 6 * peak / wall.thickness**2 >= part * rupture

    share, is_bent = 0.9 if model.redistributes and not wall.plain else 1.0, False
    for face, part in model.ignored_below.items():
        found, whole = ([each.moment for each in side.sections[face]] for side in (kept, model))
        is_bent |= (is_kept := counts(whole, part))
        forward, back = greatest(loads.strength, found), greatest(loads.strength, whole)
        what = "Moment that is kept"
        sheet.agree(what, forward, is_kept * share * back, u.MOMENT_PER_WIDTH, quiet=True)
    forward, back = (magnitude(loads.strength, side.shears) for side in (kept, model))
    sheet.agree("Shear that is kept", forward, is_bent * back, u.LINE_LOAD, quiet=True)
    spans = tuple(each for each in model.horizontal if counts(each.moments, each.ignored_below))
    agree_that(sheet, "The horizontal spans that are kept", kept.horizontal == spans)


def confirm_joints(sheet: Sheet, calc: Calculation, case: WallCase, forces: WallForces) -> None:
    wall, loads = case.built, case.loads
    at_base = magnitude(loads.strength, forces.base_shears)
    at_props = magnitude(loads.strength, (prop.peak for prop in forces.props))
    at_props *= any(slab.elevation > 0 for slab in forces.bracing.slabs)
    if "dowels" in wall.bars:
        strutted = at_base * bool(forces.bracing.struts)
        pull = greatest(loads.strength + loads.counteracting, forces.base_tensions or ())
        moment = greatest(loads.strength, (section.moment for section in forces.base))
        confirm_demand(sheet, calc, "shear_friction", at_base - strutted, "base")
        confirm_demand(sheet, calc, "shear_friction", at_props, "top")
        confirm_demand(sheet, calc, "slab_thrust", max(at_props, strutted))
        confirm_demand(sheet, calc, "flexure", moment, "dowels")
        confirm_demand(sheet, calc, "dowel_tension", pull)
    below = [base.thickness for base in forces.bracing.supports if isinstance(base, Footing | Mat)]
    if below:
        confirm_anchorage(sheet, calc, "dowels", wall.bars.get("dowels", NO_BARS), min(below))
    for joint in calc.claims(Friction):
        key = "vertical" if joint.check.where == "top" and not wall.plain else "dowels"
        found, back = joint.bars.area_in(1.0), steel_in(wall, key)
        sheet.agree("Steel across the joint", found, back, u.AREA_PER_WIDTH)
    confirm_dowels_pulled(sheet, calc, case)
    calm = [row for row in loads.service if not (row[WIND] or row[EARTHQUAKE])]
    pushes = [(prop.elevation, magnitude(calm, [prop.mean])) for prop in forces.props]
    confirm_decks(sheet, calc, case, pushes)


def confirm_horizontal(sheet: Sheet, calc: Calculation, case: WallCase, forces: WallForces) -> None:
    wall, rows = case.built, case.loads.strength
    for face, name, bare in ((INSIDE, "inside", "soil"), (SOIL, "soil", "inside")):
        own, where = [s for s in forces.horizontal if s.face == face], f"horizontally, {name} face"
        moment = greatest(rows, (each for span in own for each in span.moments))
        shear = magnitude(rows, (each for span in own for each in span.shears))
        if wall.plain:
            confirm_plain(sheet, calc, where, wall.thickness, moment, shear)
            confirm_demand(sheet, calc, "flexure", 6 * moment / wall.thickness**2, where)
            continue
        confirm_demand(sheet, calc, "horizontal_flexure", moment, where)
        confirm_demand(sheet, calc, "horizontal_shear", shear, where)
        steel = wall.bars["horizontal"].area_in(wall.length) / wall.length * (wall.curtains != bare)
        for claim in calc.claims(FlexureClaim):
            if claim.check.where == where:
                found = claim.section.steel_area / claim.per
                sheet.agree("Horizontal steel in tension", found, steel, u.AREA_PER_WIDTH)
