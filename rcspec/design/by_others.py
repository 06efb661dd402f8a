"""A timber or masonry beam, column or wall: it weighs, passes its load on, and is not checked."""

from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.sheet import Words, words
from rcspec.design.context import Design
from rcspec.findings.member import Calculation
from rcspec.forces.beam import SpanForces
from rcspec.forces.by_others import ForcesByOthers
from rcspec.loads.cases import CaseValues
from rcspec.model.members import Member, Wall
from rcspec.units import Dimension, Quantity


class DesignByOthers(Design[Member, ForcesByOthers]):
    def narrate(self, calc: Calculation, built: Member) -> None:
        calc.not_checked.append(f"the {built.material} of {built.kind}s")
        calc.note(f"It weighs and hands its load on. Its {built.material} is not checked here.")
        forces = self.forces

        def demand(what: Words | str, dimension: Dimension, *loads: CaseValues) -> None:
            sizes = (load.times(sign).unfactored_maximum for load in loads for sign in (1, -1))
            if size := max(sizes, default=0.0):
                calc.demand(built.id, what, Quantity(size, dimension))

        demand_spans(calc, built.id, forces.spans, u.MOMENT, u.FORCE)
        if any(len(spans.line.supports) > 2 for spans in forces.spans):
            calc.demand(built.id, "It is taken as continuous over its supports")
        demand("Axial load at its base", u.FORCE, forces.axial)
        for axis, moment in zip("xy", forces.moments, strict=True):
            demand(f"Moment along {axis}", u.MOMENT, moment)
        demand("Greatest load along its base", u.LINE_LOAD, *forces.base)
        for load in forces.point_loads:
            source, at = load.origin.member or load.origin.name, Quantity(load.start, u.DISTANCE)
            what = words("Point load from {} at {}", source, at)
            calc.demand(built.id, what, Quantity(load.first.unfactored_maximum, u.FORCE))
        for lintel in forces.lintels:
            what = words("Lintel over opening {}, clear span", str(lintel.opening + 1))
            calc.demand(built.id, what, Quantity(lintel.line.length, u.DISTANCE))
        if isinstance(built, Wall) and built.retains:
            calc.demand(built.id, "Height of fill", Quantity(built.retains.height, u.DISTANCE))
            calc.not_checked.append(f"the push of earth on {built.material} walls' footings")


def demand_spans(
    calc: Calculation, member: str, lines: Sequence[SpanForces], moment: Dimension, shear: Dimension
) -> None:
    """The values take the code's load factors; the member's own designer gets them unfactored."""
    if not lines:
        return
    segments = [segment for each in lines for segment in each.line.segments]
    for overhang, what in ((False, "Longest span"), (True, "Longest overhang")):
        if found := [s.along.length for s in segments if s.overhang == overhang]:
            calc.demand(member, what, Quantity(max(found), u.DISTANCE))
    for name, dimension, finds, says in (
        ("M_pos", moment, [each.sagging for each in lines], "Largest sagging moment"),
        ("M_neg", moment, [each.hogging for each in lines], "Largest hogging moment"),
        ("V_max", shear, [each.shear for each in lines], "Largest shear"),
    ):
        peak = max(find(calc.combinations).value for find in finds)
        calc.value(name, peak, dimension)
        if peak:
            calc.given(name, peak, dimension, says)
            service = max(find(calc.service).value for find in finds)
            calc.demand(member, says, Quantity(service, dimension))


DESIGN = DesignByOthers
