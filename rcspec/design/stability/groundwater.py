"""The water that lifts a structure."""

from rcspec.design.context import Context
from rcspec.design.stability.structures import RigidBody, Weight, centre
from rcspec.geometry.outlines import area_of, centroid_of, parts_outside
from rcspec.geometry.plan import TOLERANCE
from rcspec.loads.earth import WATER
from rcspec.model.members import Slab


def buoyancy(structure: RigidBody, context: Context) -> Weight:
    """Groundwater lifts each base, and each part of a slab that has none of them under it."""
    table = context.building.soil.water_table
    soffits = [(base.underside, base.outline) for base in structure.bases]
    slabs = [member for member in structure.members if isinstance(member, Slab)]
    for slab in sorted(slabs, key=lambda each: each.level or 0.0):
        assert slab.level is not None
        if table is not None and (underside := slab.level - slab.thickness) < table:
            dry = [*slab.holes, *(outline for level, outline in soffits if level < underside)]
            soffits += [(underside, part) for part in parts_outside(slab.outline, dry)]
    lifts = [
        Weight(WATER * (table - underside) * area_of(outline), centroid_of(outline))
        for underside, outline in soffits
        if table is not None and table > underside + TOLERANCE
    ]
    return Weight(sum(lift.force for lift in lifts), centre(lifts))
