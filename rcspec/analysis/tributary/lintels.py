"""Openings in a wall: the weight that is left, the lintels over them and the piers between."""

from collections.abc import Sequence
from itertools import pairwise

from rcspec.analysis.tributary.runs import combined, cut_to, point_load
from rcspec.forces.member_loads import ContinuousBeam, Lintel, Pier, Support
from rcspec.geometry.plan import TOLERANCE, Interval, distinct, same, without
from rcspec.loads.actions import OWN_WEIGHT, Load, MovingLoad, Origin
from rcspec.loads.self_weight import self_weight
from rcspec.mechanics.spans import Analysis
from rcspec.model.building import Building
from rcspec.model.members import Wall, WallOpening
from rcspec.model.source import SpecError, refusal


def own_weight(wall: Wall) -> list[Load]:
    """Each solid part comes in at its own top, so that what is over an opening loads its lintel."""
    if not wall.self_weight:
        return []
    loads = []
    edges = [edge for hole in wall.openings for edge in hole.along]
    edges += [*wall.top_profile.stations, *(step.at for step in wall.steps)]
    for ends in pairwise(distinct([0.0, wall.length, *edges])):
        along, weight = Interval(*ends), self_weight(wall)
        holes = [Interval(h.sill, h.head) for h in wall.openings if h.along.holds(along.middle, 0)]
        foot, tops = wall.base_at(along.middle) - wall.base, [top_at(wall, end) for end in ends]
        for low, high in without(Interval(foot, max(tops)), holes):
            highs, level = (tops, wall.height) if same(high, max(tops)) else ([high] * 2, high)
            first, last = (weight.times(each - low) for each in highs)
            loads.append(Load("line", *along, first, last, OWN_WEIGHT, elevation=level))
    return combined(loads)


def top_at(wall: Wall, distance: float) -> float:
    """Above the wall's `base`."""
    return wall.rake.at(distance) - wall.base if wall.rake else wall.height


def sill_height(wall: Wall, hole: WallOpening) -> float:
    """The least concrete under an opening. A door has none."""
    feet = (level for along, level in wall.bases if along.overlap(hole.along))
    return hole.sill - (max(feet) - wall.base)


def over_lintels(
    building: Building, wall: Wall, loads: list[Load], movable: Sequence[MovingLoad]
) -> tuple[list[Lintel], list[Load]]:
    """The lintels, and the loads with what lay over each opening replaced by its reactions."""
    lintels = []
    for index, hole in sorted(enumerate(wall.openings), key=lambda pair: -pair[1].head):
        over, loads = _lift(loads, hole)
        ceiling = min(
            (h.sill for h in wall.openings if h.along.overlap(hole.along) and h.head > hole.head),
            default=min(top_at(wall, side) for side in hole.along),
        )
        if ceiling - hole.head <= TOLERANCE:
            if over:
                problem = "has load over it and no lintel to carry that; lower its head"
                raise _refusal(building, wall, index, problem)
            continue
        if not all(_has_jamb(wall, hole, side) for side in hole.along):
            raise _refusal(
                building, wall, index, "leaves its lintel no pier at one side; narrow it"
            )
        supports = tuple(Support(at, (wall.id,), kind="wall") for at in (0.0, hole.width))
        shifted = [_shifted(load, hole.at) for load in over]
        wheels = tuple(filter(None, (_over(each, hole) for each in movable)))
        line = ContinuousBeam(hole.width, supports, tuple(combined(shifted)), wheels)
        lintels.append(Lintel(index, hole.at, ceiling - hole.head, line))
        loads += _reactions(line, hole, Origin(f"lintel {index + 1}"))
    return sorted(lintels, key=lambda lintel: lintel.opening), loads


def _refusal(building: Building, wall: Wall, index: int, problem: str) -> SpecError:
    key = f"openings.opening-{index + 1}" if len(wall.openings) > 1 else "openings"
    return refusal(building.where(wall, key), f"opening {index + 1} of {wall.id} {problem}")


def _has_jamb(wall: Wall, hole: WallOpening, side: float) -> bool:
    beside = side + (2 * TOLERANCE if side > hole.along.middle else -2 * TOLERANCE)
    blocked = any(h.along.holds(beside, 0) and h.sill < hole.head <= h.head for h in wall.openings)
    return 0 < beside < wall.length and not blocked


def _lift(loads: list[Load], hole: WallOpening) -> tuple[list[Load], list[Load]]:
    """What lies over an opening, and all else."""
    over: list[Load] = []
    rest: list[Load] = []
    low, high = along = hole.along
    for load in loads:
        if load.elevation <= hole.sill + TOLERANCE:
            rest.append(load)
        elif load.shape == "point":
            (over if along.holds(load.start, -TOLERANCE) else rest).append(load)
        elif along.overlap(Interval(load.start, load.end)):
            over += filter(None, [cut_to(load, along)])
            sides = (Interval(load.start, low), Interval(high, load.end))
            rest += filter(None, (cut_to(load, side) for side in sides))
        else:
            rest.append(load)
    return over, rest


def _shifted(load: Load, by: float) -> Load:
    return load._replace(start=load.start - by, end=load.end - by, elevation=0.0, eccentricity=0.0)


def _over(movable: MovingLoad, hole: WallOpening) -> MovingLoad | None:
    start, end = max(movable.start - hole.at, 0.0), min(movable.end - hole.at, hole.width)
    return movable._replace(start=start, end=end) if start <= end else None


def _reactions(line: ContinuousBeam, hole: WallOpening, origin: Origin) -> list[Load]:
    reactions = []
    for check_only in {load.check_only for load in line.loads}:
        loads = tuple(load for load in line.loads if load.check_only == check_only)
        forces = Analysis(line._replace(loads=loads, movable=())).standing_reactions
        reactions += [
            point_load(side, force, origin)._replace(check_only=check_only, elevation=hole.head)
            for side, force in zip(hole.along, forces, strict=True)
        ]
    return reactions


def piers_of(wall: Wall, loads: Sequence[Load]) -> list[Pier]:
    """A point load in no pier, under a window or beside a lower one, goes to the nearest."""
    solid = without(Interval(0.0, wall.length), [hole.along for hole in wall.openings])
    if not solid:
        raise refusal(wall.source, f"the openings of {wall.id} leave it no pier; narrow them")
    held: list[list[Load]] = [[] for _ in solid]
    for load in loads:
        gaps = [abs(along.nearest(load.start) - load.start) for along in solid]
        for along, gap, own in zip(solid, gaps, held, strict=True):
            if load.shape == "line":
                own += filter(None, [cut_to(load, along)])
            elif gap <= min(gaps) + TOLERANCE:
                at = along.nearest(load.start)
                own.append(load._replace(start=at, end=at))
    return [Pier(along, tuple(own)) for along, own in zip(solid, held, strict=True)]
