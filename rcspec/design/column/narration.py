"""A column's notes and figures, and what is not checked."""

import math

from rcspec.calc.sheet import words
from rcspec.claims.compression import ColumnCage, SectionClaim
from rcspec.design.column.choice import MOST_LAPPED_STEEL
from rcspec.detailing.column import Splice, sets_dowels_in
from rcspec.findings.figures import InteractionFigure, SectionFigure
from rcspec.findings.member import Calculation
from rcspec.forces.column import ColumnBracing, ColumnForces
from rcspec.geometry.plan import Point
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.model.bars import Spaced
from rcspec.model.building import Building
from rcspec.model.members import Column, Member, Slab, Spanning

# A floor's concrete carries a column through it unless the column's is stronger by more than this.
_THROUGH_FLOOR = 1.4


def tell_bracing(calc: Calculation, bracing: ColumnBracing, sway: str) -> None:
    if bracing.may_sway:
        calc.not_checked.append(sway)
    elif bracing.k > 1 and not any(c[WIND] or c[EARTHQUAKE] for c in calc.combinations):
        calc.not_checked.append("sideways load on columns that no wall braces")


def tell_cage(calc: Calculation, built: Column, cage: ColumnCage) -> None:
    if cage.faces and len(cage.bars) > 4:
        x, y = cage.faces
        calc.note(f"It has {x} bars along each x side and {y} along each y side.")
        if x != y and not built.faces:
            calc.note("No `faces` is given, so the checks take the weaker way round that fits.")
    if built.round and isinstance(cage.hoops, Spaced) and not cage.spiral:
        calc.note("The ends of each tie overlap and hook round a bar. Stagger the overlaps.")
    if total := sum(map(len, cage.cross_ties)):
        calc.note(
            f"Each set of ties has {total} cross-tie(s) for the bars between corners. "
            "Turn them end for end from one set to the next."
        )


def tell_joints(
    calc: Calculation, own: Splice, forces: ColumnForces, building: Building, *, modelled: bool
) -> None:
    _, built, cage, demands = own
    if cage.main.area_in(1.0) > MOST_LAPPED_STEEL * built.gross_area:
        told = "{} has over 4% of steel, and over 8% where all its bars lap: stagger the laps"
        calc.warnings.append(words(told, built.id))
    floors = (building.members[name] for name in forces.floors)
    cast = [m for m in floors if isinstance(m, Slab | Spanning) and m.material == "concrete"]
    if any(built.concrete.strength > _THROUGH_FLOOR * m.concrete.strength for m in cast):
        calc.not_checked.append("a column's load through a floor of much weaker concrete")
    if cast and any(any(demand.moments) for demand in demands):
        if "joint_shear" not in calc.worst_checks:
            calc.not_checked.append("shear in the joint of a bent column with its floor")
        if not modelled and "shear" not in calc.worst_checks:
            calc.not_checked.append("shear in a bent column")
    if any(building.members[name].material != "concrete" for name in forces.above):
        calc.not_checked.append("anchor bolts in a column's top, and the ties round them")


def tell_laps(calc: Calculation, own: Splice, above: Splice | None, below: Member | None) -> None:
    own.lap(calc)
    if above:
        calc.note(f"Its bars run on, to lap those of {above.column.id}.")
        above.lap(calc, own.sizes, pulled=own.in_tension)
        if above.column.size != own.column.size or len(above.cage.bars) > len(own.cage.bars):
            calc.not_checked.append("offset bars and added dowels where a column changes")
    elif own.in_tension and not own.column.stands_alone:
        calc.not_checked.append("anchorage of a bent or pulled column's bars at its top")
    if below and below.material != "concrete":
        calc.not_checked.append("what fixes a concrete column to steel, timber or masonry")
    elif below and sets_dowels_in(below):
        calc.not_checked.append("anchorage of a column's dowels in a beam, slab or wall")


def draw(calc: Calculation, own: Splice, bracing: ColumnBracing) -> None:
    code, column, cage, _ = own
    width, depth = column.size
    bars = tuple((Point(bar.x, depth / 2 - bar.y), cage.main.diameter) for bar in cage.bars)
    labels = ((max(place.y for place, _ in bars), "bars"),) if bars else ()
    cover = cage.cover if isinstance(cage.hoops, Spaced) else None
    edge, middle, reach = cage.cover, depth / 2, width / 2 - cage.cover
    ties = [(Point(x, edge), Point(x, depth - edge)) for x in cage.cross_ties[0]]
    ties += [(Point(-reach, middle - y), Point(reach, middle - y)) for y in cage.cross_ties[1]]
    figure = SectionFigure("Section", width, depth, bars, labels, column.round, hoop_cover=cover)
    calc.figures.append(figure._replace(cross_ties=tuple(ties)))
    trials = [t for t in calc.claims(SectionClaim)[0].trials if math.inf not in t.moments]
    worst = max(trials, key=lambda trial: trial.ratio, default=None)
    angle = worst.failure.angle if worst and worst.failure else 0.0
    loads = sorted({(math.hypot(*trial.moments), trial.demand.axial) for trial in trials})
    curve = code.compression.column(calc.scratch(), column, cage, bracing[:2]).curve(angle)
    calc.figures.append(InteractionFigure("Usable strength, and the loads", curve, tuple(loads)))
