"""A column's forces by tributary areas, and its length between the floors that brace it."""

from collections.abc import Iterable, Mapping

from rcspec.analysis.tributary.columns import sum_moments
from rcspec.forces.column import (
    ColumnBracing,
    ColumnEnds,
    ColumnForces,
    EndForces,
    PairedForces,
    swaying,
)
from rcspec.forces.either import EitherOf
from rcspec.forces.lateral import ColumnStorey
from rcspec.forces.member_loads import ColumnLoads, MemberLoads
from rcspec.geometry.plan import AXES, TOLERANCE, distinct, same
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.loads.cases import DEAD, CaseValues
from rcspec.model.building import Building
from rcspec.model.graph import groups
from rcspec.model.members import Column, Deck, Member, Slab, Spanning, Wall

Carried = Mapping[str, MemberLoads]


def forces(column: Column, carried: Carried, building: Building) -> ColumnForces:
    """Its top lacks the dead load that joins it lower down."""
    loads = _loads(column, carried)
    lower = {prop.member for prop in loads.props if prop.elevation < column.height - TOLERANCE}
    joining = (f.dead for by, f in loads.shares if by == OWN_WEIGHT or by.member in lower)
    top = loads.axial.plus(DEAD.of(-sum(dead for dead in joining if dead > 0)))
    ends: PairedForces = ColumnEnds(
        EndForces(loads.axial, loads.moments), EndForces(top, loads.moments)
    )
    if column.material == "concrete" and (storeys := swaying(loads)):
        ends = EitherOf(tuple(_with_sway(loads, top, storey) for storey in storeys))
    return ColumnForces(
        ends,
        _bracing(column, carried, building),
        above=tuple(origin.member for origin, _ in loads.shares if origin.member),
        below=tuple(on for on, _ in loads.reactions if on),
        floors=tuple(prop.member for prop in loads.props),
    )


def _with_sway(loads: ColumnLoads, top: CaseValues, storey: ColumnStorey) -> ColumnEnds:
    ends = (loads.axial, storey.foot_moments), (top, storey.head_moments)
    return ColumnEnds(
        *(
            EndForces(
                axial.plus(storey.axial), sum_moments([loads.moments, moments]), storey.shears
            )
            for axial, moments in ends
        )
    )


def _loads(column: Column, carried: Carried) -> ColumnLoads:
    loads = carried[column.id]
    assert isinstance(loads, ColumnLoads)
    return loads


def _bracing(column: Column, carried: Carried, building: Building) -> ColumnBracing:
    if column.stands_alone:
        return ColumnBracing(1.0, column.height, "Held at both ends")
    stack = _stack(column, carried, building)
    whole = stack[-1].top - stack[0].base
    if not (floors := _at_top(stack[-1], carried)):
        return ColumnBracing(2.0, whole, "Free at its top")
    length = whole if len(stack) > 1 else _longest_clear(column, carried, building)
    if not (walls := _walls_under(set(floors), carried, building)):
        return ColumnBracing(2.0, length, "No wall keeps its floor from swaying")
    ways = {wall.run.axis for wall in walls if wall.run and not wall.by_others}
    return ColumnBracing(1.0, length, "Held at both ends", may_sway=len(ways) < len(AXES))


def _walls_under(floors: set[str], carried: Carried, building: Building) -> list[Wall]:
    """Under these floors and beams, or under any that are joined to them."""
    members = building.members
    level = [name for name, each in members.items() if isinstance(each, Slab | Deck | Spanning)]
    rests = [(name, on) for name in level for on, _ in carried[name].reactions if on]
    joined = groups(level, rests)
    held = floors.union(*(joined[floor] for floor in floors))
    return [wall for name, on in rests if name in held and isinstance(wall := members[on], Wall)]


def _at_top(column: Column, carried: Carried) -> list[str]:
    return [p.member for p in _loads(column, carried).props if same(p.elevation, column.height)]


def _stack(column: Column, carried: Carried, building: Building) -> list[Column]:
    """With the columns that stand on one another where no floor holds the joint, lowest first."""

    def among(names: Iterable[str | None]) -> Column | None:
        members = (building.members[name] for name in names if name)
        return next((member for member in members if isinstance(member, Column)), None)

    stack = [column]
    while lower := among(on for on, _ in carried[stack[0].id].reactions):
        if _at_top(lower, carried):
            break
        stack.insert(0, lower)
    while upper := among(origin.member for origin, _ in carried[stack[-1].id].shares):
        if _at_top(stack[-1], carried):
            break
        stack.append(upper)
    return stack


def _longest_clear(column: Column, carried: Carried, building: Building) -> float:
    """A beam holds it along the beam's own line; at the top, anything holds it both ways."""
    props = [prop for prop in _loads(column, carried).props if prop.elevation > TOLERANCE]
    longest = 0.0
    for axis in AXES:
        holding = [prop for prop in props if _holds(building.members[prop.member], axis)]
        below = 0.0
        for level in distinct([*(prop.elevation for prop in holding), column.height]):
            depth = max((p.depth for p in holding if same(p.elevation, level)), default=0.0)
            longest, below = max(longest, level - depth - below), level
    return longest


def _holds(member: Member, axis: str) -> bool:
    return not (isinstance(member, Spanning) and member.run) or member.run.axis == axis
