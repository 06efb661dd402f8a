"""The joints of a frame: its beams hold its columns' moments, and set their stiffness."""

import math
from collections.abc import Iterator, Mapping

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Spring
from rcspec.forces.lateral import SwaySpan, greatest_size
from rcspec.forces.member_loads import BeamLoads, MemberLoads
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.model.building import Building
from rcspec.model.members import Beam, Column, Pad


def confirm_portal(
    sheet: Sheet, building: Building, carried: Mapping[str, MemberLoads], spring: Spring
) -> None:
    """By slope-deflection, for a column of one storey on a pad, under beams along x and y."""
    column, loads = building.members[spring.member], carried[spring.member]
    assert isinstance(column, Column)
    above = [building.members[origin.member] for origin, _ in loads.shares if origin.member]
    beams = [each for each in above if isinstance(each, Beam) and each.run and not each.run.is_skew]
    is_plain = all(b.level == column.top and b.concrete == column.concrete for b in beams)
    on_pad = all(isinstance(building.members[on or ""], Pad) for on, _ in loads.reactions)
    if not (len(beams) == len(above) and is_plain and on_pad and len(loads.lateral.columns) == 1):
        return
    ends = list(_ends(building, carried, column, spring))
    if not ends or any(beam not in beams for beam, *_ in ends):
        return
    index, height = int(spring.way.y), spring.heights.length
    inertia = (
        column.size[1 - index] * column.size[index] ** 3 / (64 / math.pi if column.round else 12)
    )
    turning = sum(
        fixity * b.width * b.depth**3 / 12 / (s.end - s.start) for b, s, _, fixity in ends
    )
    back = spring.modulus / 2 / (height**3 / (3 * inertia) + height**2 / turning)
    sheet.agree(f"Stiffness of {column.id}", spring.stiffness, back, u.LINE_LOAD, quiet=True)
    for case in (WIND, EARTHQUAKE):
        head = greatest_size([loads.lateral.columns[0].head_moments[index]], case)
        held = sum(greatest_size([span.moments[end]], case) for _, span, end, _ in ends)
        sheet.agree(f"Joint of {column.id}", head, held, u.MOMENT, floor=1.0, quiet=True)


def _ends(
    building: Building, carried: Mapping[str, MemberLoads], column: Column, spring: Spring
) -> Iterator[tuple[Beam, SwaySpan, int, int]]:
    """Each span that ends at it along the sway: which end, and 6 or 3 by what holds the other."""
    for beam in building.of_kind(Beam):
        loads, run = carried[beam.id], beam.run
        if run and isinstance(loads, BeamLoads) and loads.line and spring.way.on(run.axis):
            framed = [each.at for each in loads.line.supports if each.kind == "column"]
            for span in loads.lateral.spans:
                for end, (near, far) in enumerate((span[:2], span[1::-1])):
                    if math.dist(run.point_at(near), spring.at) <= max(column.size):
                        yield beam, span, end, 6 if far in framed else 3
