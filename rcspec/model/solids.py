"""The solids of each member that has a place. Walls and beams end where their centre lines do."""

from collections.abc import Mapping
from itertools import pairwise

from rcspec.geometry.plan import Centreline, Interval, Point, Rectangle, around
from rcspec.geometry.solids import Solid
from rcspec.model.members import (
    Column,
    Floor,
    Footing,
    Member,
    Pad,
    Spanning,
    Stair,
    StripFooting,
    Wall,
)


def below(top: float, depth: float) -> Interval:
    return Interval(top - depth, top)


def solids_of(member: Member) -> list[Solid]:
    """One, or one for each plane of a folded roof. A deck's is its top surface alone."""
    if isinstance(member, Column) and member.at:
        section = around(member.at, member.size).corners
        return [Solid.flat(section, Interval(member.base, member.top), round=member.round)]
    if isinstance(member, Wall) and member.run:
        heights = (Interval(member.base + o.sill, member.base + o.head) for o in member.openings)
        holes = (
            Rectangle(o.along, z).corners for o, z in zip(member.openings, heights, strict=True)
        )
        return [Solid.in_elevation(member.run, member.thickness, member.face, *holes)]
    if isinstance(member, Spanning) and member.run and member.level is not None:
        return [Solid.in_elevation(member.run, member.width, _side_of_beam(member))]
    if isinstance(member, Stair) and member.run:
        return [Solid.in_elevation(member.run, member.width, _side_of_flight(member))]
    if isinstance(member, Floor) and member.level is not None:
        thickness = getattr(member, "thickness", 0.0)
        if member.surface:
            return [Solid.sloping(facet, Point(*member.axes), thickness) for facet in member.facets]
        return [Solid.flat(member.edge, below(member.level, thickness), *member.holes)]
    return []


def _side_of_beam(beam: Spanning) -> list[Point]:
    """Its depth is square to its slope, and its ends are vertical."""
    top, soffit = beam.top_profile.corners, []
    for ends in pairwise(top):
        depth = beam.depth / Centreline(*ends).direction.x
        soffit += [Point(x, z - depth) for x, z in ends]
    return [*dict.fromkeys(soffit), *reversed(top)]


def _side_of_flight(stair: Stair) -> list[Point]:
    """The waist lies under the line from its foot to its head, and the steps stand on that."""
    waist = stair.thickness * stair.secant
    corners = [Point(0.0, stair.base - waist), Point(stair.span, stair.top - waist)]
    for n in range(stair.risers, 0, -1):
        tread = stair.base + n * stair.riser
        corners += Point(n * stair.going, tread), Point((n - 1) * stair.going, tread)
    return corners


def solids_under(footing: Footing, name: str, members: Mapping[str, Member]) -> list[Solid]:
    """Under one member that stands on it: one for each step. A combined pad's columns share one."""
    above = members[name]
    if isinstance(footing, StripFooting) and isinstance(above, Wall) and (run := above.run):
        left = footing.offset_left_of(run)
        whole = Centreline(run.point_at(0.0, left), run.point_at(run.length, left)) if left else run
        return [
            Solid.along(
                Centreline(*map(whole.point_at, along)) if above.steps else whole,
                footing.width,
                below(level, footing.thickness),
            )
            for along, level in above.bases
        ]
    if isinstance(footing, Pad) and isinstance(above, Column) and above.at:
        columns = [members[each] for each in footing.under] if footing.combined else [above]
        centre = footing.centre_under(c.at for c in columns if isinstance(c, Column) and c.at)
        plan = around(centre, footing.size)
        return [Solid.flat(plan.corners, below(above.base, footing.thickness))]
    return []
