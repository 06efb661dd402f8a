"""The horizontal sections of a wall and its piers, with the factored forces in its plane."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from rcspec import units as u
from rcspec.codes.code import Code
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import SeismicDesign
from rcspec.forces.wall import InPlaneForces, WallForces
from rcspec.geometry.plan import TOLERANCE, Interval, same, without
from rcspec.loads.cases import EARTHQUAKE
from rcspec.model.members import Wall

_AT_BASE = 2 * u.FOOT  # under this height the dowels are the vertical steel


class WallSegment(NamedTuple):
    name: str  # empty for the whole wall
    length: float  # less its openings, which are closed up
    aspect: float  # height over length: a pier's own, or the wall's if that is more
    level: Literal["base", "above"]
    is_wall_pier: bool  # slender, and under six thicknesses long


class SegmentDemands(NamedTuple):
    segment: WallSegment
    shear: float
    amplified: float  # the same, with what a special wall's earthquake is raised by
    least: float  # axial force
    pairs: tuple[tuple[float, float], ...]  # axial force and moment


def segment_of(code: Code, wall: Wall, cut: InPlaneForces) -> WallSegment:
    rules = code.in_plane
    foot = max(level for _, level in wall.bases) - wall.base
    level: Literal["base", "above"] = "base" if cut.height < foot + _AT_BASE else "above"
    crossed = [h.along for h in wall.openings if h.sill - TOLERANCE <= cut.height < h.head]
    length = sum(part.length for part in without(cut.along, crossed))
    aspect, name, clear = wall.height / wall.length, "", 0.0
    if cut.along != Interval(0.0, wall.length):
        low, high = cut.along
        beside = [h for h in wall.openings if same(h.at, high) or same(h.along.high, low)]
        near = [h for h in beside if h.sill - TOLERANCE <= cut.height <= h.head + TOLERANCE]
        clear = max(h.head for h in near or beside) - min(h.sill for h in near or beside)
        side = "before" if same(beside[0].at, high) else "after"
        name, length = f"pier {side} opening {wall.openings.index(beside[0]) + 1}", high - low
    is_narrow = length <= rules.widest_pier * wall.thickness + TOLERANCE
    is_wall_pier = is_narrow and clear >= rules.slender * length
    return WallSegment(name, length, max(aspect, clear / length), level, is_wall_pier)


def segment_demands(
    calc: Calculation, code: Code, wall: Wall, forces: WallForces, special: SeismicDesign | None
) -> list[SegmentDemands]:
    rows = forces.stated or (*calc.combinations, *calc.counteracting)
    alike: dict[WallSegment, list[InPlaneForces]] = {}
    for cut in forces.in_plane:
        alike.setdefault(segment_of(code, wall, cut), []).append(cut)
    found = []
    for segment, cuts in alike.items():
        raised = _amplification(code, wall, segment, special) - 1
        pairs: list[tuple[float, float]] = []
        shear, amplified = 0.0, 0.0
        for cut in cuts:
            shaken = max(cut.shear[EARTHQUAKE.maximum], -cut.shear[EARTHQUAKE.minimum])
            for row in rows:
                force, moment = (
                    abs(each.dead)
                    if cut.is_factored
                    else max(row.maximum(each), -row.minimum(each))
                    for each in (cut.shear, cut.moment)
                )
                pairs += (row.minimum(cut.axial), moment), (row.maximum(cut.axial), moment)
                shear = max(shear, force)
                amplified = max(amplified, force + raised * row[EARTHQUAKE] * shaken)
        found.append(SegmentDemands(segment, shear, amplified, min(pairs)[0], _outermost(pairs)))
    return found


def _amplification(
    code: Code, wall: Wall, segment: WallSegment, special: SeismicDesign | None
) -> float:
    """18.10.3.1 at its upper limit, and Ω0 for a wall pier (18.10.8.1)."""
    rules = code.in_plane
    if special is None:
        return 1.0
    if wall.height > rules.squat * wall.length:
        return rules.most_amplified
    return special.to_overstrength if segment.is_wall_pier else 1.0


def _outermost(pairs: Sequence[tuple[float, float]]) -> tuple[tuple[float, float], ...]:
    """Drop each that lies between a lighter and a heavier one with at least its moment."""

    def rising(ordered: Iterable[tuple[float, float]]) -> Iterable[tuple[float, float]]:
        reached = -1.0
        for pair in ordered:
            if pair[1] > reached:
                reached = pair[1]
                yield pair

    sides = (sorted(pairs, key=lambda pair: (sign * pair[0], -pair[1])) for sign in (1, -1))
    return tuple(dict.fromkeys(pair for ordered in sides for pair in rising(ordered)))
