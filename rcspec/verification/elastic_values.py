"""The forces that a member reports from the elastic model, combined again."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import ModelledWall
from rcspec.claims.foundations import PadClaim
from rcspec.findings.member import Calculation, MemberResult
from rcspec.forces.beam import BeamForces
from rcspec.forces.column import ColumnForces
from rcspec.forces.either import EitherOf
from rcspec.forces.mat import MatForces
from rcspec.forces.pad import PadForces
from rcspec.forces.slab_plate import PlateSlabForces
from rcspec.forces.strip_footing import StripForces
from rcspec.forces.wall import INSIDE, SOIL, WallForces
from rcspec.model.members import Column, Mat, Pad
from rcspec.verification.beam.elastic import Envelopes
from rcspec.verification.case import MemberCase
from rcspec.verification.foundations.base_slab import checked
from rcspec.verification.mat import greatest_punch
from rcspec.verification.pad.loads import at_foot, feet_of
from rcspec.verification.pairing import acting
from rcspec.verification.slab.fields import combined, field_peak
from rcspec.verification.wall.elastic import greatest, magnitude

AnyCase = MemberCase[Any, Any]
Found = Mapping[str, float]


def confirm_elastic_values(sheet: Sheet, result: MemberResult, case: AnyCase) -> None:
    """Each is the greatest of its routes, and `values` repeats any that only the model gives."""
    if result.elastic is None:
        return
    found: dict[str, float] = {}
    for calc in result.calc.routes[1:]:
        for name, value in _BY_FORCES[type(calc.forces)](calc, case).items():
            found[name] = max(found.get(name, 0.0), value)
    _confirm_foot(sheet, result, case)
    own = () if case.built.kind == "mat" else result.calc.tributary.values
    for name, (value, size) in result.elastic.values.items():
        what = f"{name} in the elastic model"
        sheet.agree(what, value, found.get(name, value), size, floor=0.05, quiet=True)
        if name not in own:
            sheet.agree(what, result.calc.values[name].value, value, size, quiet=True)


def _confirm_foot(sheet: Sheet, result: MemberResult, case: AnyCase) -> None:
    """A column that stands clear on one base is designed for the force that it hands to it."""
    assert result.elastic
    column, reactions = result.built, result.elastic.loads.reactions
    if not isinstance(column, Column) or len(reactions) != 1 or len(result.calc.routes) != 2:
        return
    (on, force), forces = reactions[0], result.calc.routes[1].forces
    assert isinstance(forces, ColumnForces) and isinstance(forces.ends, EitherOf)
    is_clear = all(prop.elevation - prop.depth > u.FOOT for prop in case.carried.props)
    if (
        is_clear
        and column.material == "concrete"
        and isinstance(case.building.members.get(on or ""), Pad | Mat)
    ):
        ends = (end.axial.dead for length in forces.ends.each for end in length)
        nearest = min(ends, key=lambda each: abs(each - force.dead))
        floor = 0.01 * force.bulk
        sheet.agree("Force at its foot", nearest, force.dead, u.FORCE, floor=floor, quiet=True)


def _beam(calc: Calculation, case: AnyCase) -> Found:
    back = Envelopes(
        calc, case.loads.strength if case.built.material == "concrete" else case.loads.service
    )
    return {
        "M_pos": back.largest("moment", (1,)),
        "M_neg": back.largest("moment", (-1,)),
        "V_max": back.largest("shear", (1, -1)),
        "T": back.largest("axial", (1,)),
    }


def _column(calc: Calculation, case: AnyCase) -> Found:
    """In each length, a moment is the greater of those at its two ends."""
    assert isinstance(calc.forces, ColumnForces) and isinstance(calc.forces.ends, EitherOf)
    rows = case.loads.strength + case.loads.counteracting * (case.built.material == "steel")
    pairs = [
        pair
        for length in calc.forces.ends.each
        for pair in zip(
            *(acting(rows, e.axial, e.moments, shears=e.shears) for e in length), strict=True
        )
    ]
    return {
        "P": max(abs(end.axial) for pair in pairs for end in pair),
        "M": max(math.hypot(*map(max, base.moments, top.moments)) for base, top in pairs),
        "V": max(math.hypot(*map(max, base.shears, top.shears)) for base, top in pairs),
    }


def _wall(calc: Calculation, case: AnyCase) -> Found:
    ((forces, _),), rows = calc.claims(ModelledWall), case.loads.strength
    return {
        "M_pos": greatest(rows, (each.moment for each in forces.sections[INSIDE])),
        "M_neg": greatest(rows, (each.moment for each in forces.sections[SOIL])),
        "M_horizontal": greatest(rows, (m for span in forces.horizontal for m in span.moments)),
        "V_max": magnitude(rows, forces.shears),
        "T_base": greatest(rows + case.loads.counteracting, forces.base_tensions or ()),
        "V_in_plane": magnitude(rows, (cut.shear for cut in forces.in_plane)),
        "M_in_plane": magnitude(rows, (cut.moment for cut in forces.in_plane)),
    }


def _slab(calc: Calculation, case: AnyCase) -> Found:
    forces = calc.forces
    assert isinstance(forces, PlateSlabForces)
    rows = case.loads.strength + case.loads.counteracting * forces.lifted
    fields = [*forces.primary.items(), *forces.ductile.items(), *forces.incidental.items()]
    bottom, top = (
        max(field_peak(field, rows) for layer, field in fields if layer.face == face)
        for face in ("bottom", "top")
    )
    shear = max(field_peak(field, rows) for field in forces.shears.values())
    return {"M_pos": bottom, "M_neg": top, "V_max": shear}


def _strip(calc: Calculation, case: AnyCase) -> Found:
    assert isinstance(calc.forces, StripForces)
    along, rows = calc.forces.longitudinal, case.loads.strength
    return {
        "M_along": magnitude(rows, (moment for each in along for moment in each.moments)),
        "V_along": magnitude(rows, (shear for each in along for shear in each.shears)),
    }


def _pad(calc: Calculation, case: AnyCase) -> Found:
    assert isinstance(calc.forces, PadForces)
    rows = case.loads.strength, case.loads.counteracting
    loads = [load for foot in feet_of(case) for load in at_foot(case, foot, calc.forces, *rows)]
    pressing = [abs(each.axial) for claim in calc.claims(PadClaim) for each in claim.strength]
    return {
        "P": max(pressing, default=0.0),
        "M_column": max((math.hypot(*load.moments) for load in loads), default=0.0),
    }


def _mat(calc: Calculation, case: AnyCase) -> Found:
    """Its checks' demands are confirmed apart."""
    assert isinstance(calc.forces, MatForces) and calc.forces.plate
    moment, shear = (
        max((each.force for each in checked(calc, key).values()), default=0.0)
        for key in ("flexure", "shear")
    )
    found = {"q_max": calc.worst_checks["soil_pressure"].demand, "M": moment, "V_one_way": shear}
    if not calc.forces.plate.has_lifted:
        lifting = (combined(calc.forces.plate.fields["q_min"], row) for row in case.loads.service)
        found["q_min"] = -max(float(each.max()) for each in lifting)
    return found | {"V_punching": greatest_punch(case)}


_BY_FORCES: dict[type, Callable[[Calculation, AnyCase], Found]] = {
    BeamForces: _beam,
    ColumnForces: _column,
    WallForces: _wall,
    PlateSlabForces: _slab,
    StripForces: _strip,
    PadForces: _pad,
    MatForces: _mat,
}
