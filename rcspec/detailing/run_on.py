"""Where a slab's bars run on past its edge, into a support that it shares with another slab."""

from collections.abc import Iterator

from rcspec.geometry.outlines import shared_parts
from rcspec.geometry.plan import TOLERANCE, Centreline, Interval
from rcspec.geometry.polygons import Polygon
from rcspec.geometry.regions import Region
from rcspec.model.building import Building
from rcspec.model.layout import MemberSolid
from rcspec.model.members import Slab
from rcspec.model.pours import in_order

_TOP_BARS = 2.5  # the depth that they and their cover take up


def run_on(building: Building, slab: Slab, own: Region, anchorage: float) -> dict[str, Region]:
    """By face, in its own axes. Bars reach the support's far face, unless that is cast first.

    A cantilever's top bars go on into the slab behind, by its length and at least an `anchorage`.
    """
    outline, pours = building.graph.outlines[slab.id], building.pours
    seats: list[Polygon] = []
    backs: list[Polygon] = []
    holes: list[Polygon] = []
    for support, line, other, sense in _shared(building, slab):
        middle, whole = line.point_at(line.length / 2), Interval(0.0, line.length)
        top, high = slab.level_at(middle), other.at(middle).height.high
        is_cast = max(high, support.at(middle).height.high) >= top - TOLERANCE
        if is_cast and in_order(pours.of(other.id)) >= in_order(pours.of(slab.id)):
            corners = Interval(-support.width / 2, line.length + support.width / 2)
            seats.append(line.band(corners, support.width))
        if outline.is_on_one_line and _backs(slab, line, other):
            assert isinstance(other.member, Slab)
            length = max(abs(line.locate(corner)[1]) for corner in slab.outline)
            reach = sense * (support.width / 2 + max(length, anchorage))
            back = Centreline(line.point_at(0.0, reach / 2), line.point_at(line.length, reach / 2))
            backs += shared_parts(back.band(whole, abs(reach)), other.footprint)
            backs.append(line.band(whole, support.width))
            holes += other.member.holes

    def local(plans: list[Polygon]) -> list[Polygon]:
        return [[slab.axes.to_local(at) for at in plan] for plan in plans]

    added = {"bottom": seats, "top": seats + backs}
    return {
        face: Region([*own.outlines, *local(plans)], [*own.holes, *local(holes)])
        for face, plans in added.items()
        if plans
    }


def roots_of(building: Building, slab: Slab, depth: float) -> list[tuple[MemberSolid, Centreline]]:
    """The concrete walls and beams that alone hold a cantilever up, and are at least so deep."""
    outline = building.graph.outlines[slab.id]
    if not outline.is_on_one_line or any(
        _backs(slab, line, other) for _, line, other, _ in _shared(building, slab)
    ):
        return []
    return [
        (support, line)
        for support, line in outline.bearings
        for middle in [line.point_at(line.length / 2)]
        if support.is_concrete and support.at(middle).height.low <= slab.level_at(middle) - depth
    ]


def _backs(slab: Slab, line: Centreline, other: MemberSolid) -> bool:
    """Whether a slab's top bars, run straight on, lie within the other."""
    top, (low, high) = slab.level_at(line.start), other.height
    return other.is_level and not slab.surface and low <= top - _TOP_BARS < top <= high + TOLERANCE


def _shared(
    building: Building, slab: Slab
) -> Iterator[tuple[MemberSolid, Centreline, MemberSolid, float]]:
    """Each concrete support that has another slab beyond it, and its side: 1 for the left."""
    outline = building.graph.outlines[slab.id]
    others = [other for other in outline.floors if isinstance(other.member, Slab)]
    for support, line in outline.bearings if others else ():
        for sense in (1.0, -1.0) if support.is_concrete else ():
            beyond = line.point_at(line.length / 2, sense * (support.width / 2 + 1.0))
            yield from ((support, line, other, sense) for other in others if other.holds(beyond))
