"""A level beam joins each footing whose top is its own, as near as it comes to the load there."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import shapely

from rcspec.analysis.elastic.building.foundations import Foundations
from rcspec.analysis.elastic.building.framing import is_parallel
from rcspec.analysis.elastic.building.shapes import (
    TOLERANCE,
    BeamShape,
    ColumnShape,
    MemberShape,
    WallShape,
)
from rcspec.analysis.elastic.structure import PIN, RIGID, FramePart, ModelPart, PartJoint, RigidPad
from rcspec.mechanics.fem.arrays import axes_along, perp_dot


def strap_joints(foundations: Foundations) -> Iterator[PartJoint]:
    framing = foundations.framing
    for beam, (part, footing, under, _) in product(framing.of_kind(BeamShape), foundations.placed):
        is_level = max(abs(top - part.origin[2]) for top in beam.tops) <= TOLERANCE
        if (
            not is_level
            or footing is not getattr(under, "footing", None)
            or not (inside := _within(beam, part))
        ):
            continue
        standing = {joint.first for joint in foundations.joints if joint.second == part.name}
        for above in (each for each in framing.site.solids if each.id in standing):
            along, breadth = _place_of(above, beam)
            if not footing.combined or inside[0] - breadth <= along <= inside[-1] + breadth:
                yield PartJoint(
                    first=beam.id,
                    second=part.name,
                    points=framing.on_axis(beam, beam.at(min(max(along, inside[0]), inside[-1])))[
                        None
                    ],
                    axes=axes_along([*beam.way, 0.0]),
                    holds=RIGID if beam.concrete else PIN,
                    breadth=breadth,
                )


def _within(beam: BeamShape, part: ModelPart) -> list[float]:
    """The distances along a beam between which it lies in a footing."""
    if isinstance(part, FramePart):
        plan = shapely.box(0.0, -part.width / 2, part.length, part.width / 2)
    else:
        assert isinstance(part, RigidPad)
        x, y = (side / 2 for side in part.size)
        plan = shapely.box(-x, -y, x, y)
    ends = part.local(np.column_stack([[beam.start, beam.end], beam.tops]))[:, :2]
    inside = shapely.get_coordinates(shapely.LineString(ends).intersection(plan.buffer(TOLERANCE)))
    return sorted(beam.along(part.origin[:2] + inside @ part.axes[:2, :2]).tolist())


def _place_of(above: MemberShape, beam: BeamShape) -> tuple[float, float]:
    """Where a wall or column lies along a beam's line, and its breadth there."""
    if isinstance(above, ColumnShape):
        return float(beam.along(above.at)), float(np.ptp(beam.along(above.corners(beam.way))))
    assert isinstance(above, WallShape)
    if is_parallel(beam, above):
        return float(beam.along(above.at(above.length / 2))), above.width
    sine = float(perp_dot(beam.way, above.way))
    return float(perp_dot(above.start - beam.start, above.way)) / sine, above.width / abs(sine)
