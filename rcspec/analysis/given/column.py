"""A column's design forces, as the spec gives them."""

from rcspec.forces.column import AxialMomentDemand, ColumnBracing, ColumnForces, FactoredForces
from rcspec.model.building import Building
from rcspec.model.members import Column, Member


def factored(member: Member) -> FactoredForces:
    """Along x. Nothing tells how much of a design force is transient, so all is sustained."""
    assert member.forces is not None
    moment, shear, axial = member.forces
    return FactoredForces(AxialMomentDemand(axial, abs(moment), shears=(abs(shear), 0.0)))


def forces(column: Column, building: Building) -> ColumnForces:
    return ColumnForces(factored(column), ColumnBracing(1.0, column.height, "Held at both ends"))
