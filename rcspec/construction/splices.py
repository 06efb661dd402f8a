"""Where along a bar its laps fall: bottom bars near supports, top bars near mid-span,
and vertical bars just above a floor.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, product

from rcspec.findings.member import BarRun, MemberResult, Path
from rcspec.forces.member_loads import BeamLoads, FloorLoads, Segment
from rcspec.geometry.plan import Axis, Centreline, Interval, Point
from rcspec.geometry.space import Vector, moved, unit
from rcspec.model.building import Building
from rcspec.model.members import Beam, Slab, VerticalMember

Stress = Callable[[float], float]  # by distance along a bar, from 0 to 1 at its most stressed

_LEVELS = (0.2, 0.4, 0.6, 0.75, 0.9, 0.97)
_OVER_FLOOR = 6.0
_STUB = 12.0
_OBLIQUE = 0.5  # the sine of the least angle at which a bar spans onto a support
_WORTH_A_LAP = 0.75  # past this, a better place is worth one more piece


def _longest_leg(run: BarRun, path: Path) -> tuple[Vector, Vector]:
    """Its start, and its direction."""
    start, end = path[(run.hooks == 2) + run.legs.index(max(run.legs)) :][:2]
    return start, unit(moved(end, start, -1.0))


def laps_in(run: BarRun, path: Path, lengths: Sequence[float], lap: float) -> Iterator[Path]:
    """Where the pieces of one bar overlap, if its longest leg is in parts of these lengths."""
    reached = 0.0
    for length in lengths[:-1]:
        start, way = _longest_leg(run, path)
        reached += length - lap
        yield moved(start, way, reached), moved(start, way, reached + lap)


def stress_along(building: Building, result: MemberResult, run: BarRun) -> Stress | None:
    """A parabola in each span stands for the envelope. None where any place will do."""
    member = result.built
    if not run.paths or run.shape in ("stirrup", "ring", "spiral", "cross-tie"):
        return None
    if run.key in ("bars", "vertical") and isinstance(member, VerticalMember):
        return _above_floors(result, run, run.paths[0][0][2] - member.base)
    face = run.face or run.key.removeprefix("lintel_").removesuffix("_past_fold")
    if face not in ("bottom", "top"):
        return None
    start, way = _longest_leg(run, run.paths[0])
    first, rate, spans = _spans(result, run, Point(*start[:2]), Point(*way[:2]))
    has_panels = isinstance(result.carried, FloorLoads) and result.carried.panels
    if isinstance(member, Slab) and member.outline and not has_panels:
        first, rate, spans = 0.0, math.hypot(*way[:2]), _spans_crossed(building, member, run)

    def stress(distance: float) -> float:
        at, found = first + rate * distance, [0.0]
        for along, is_overhang in spans:
            if along.holds(at):
                part = (at - along.low) / along.length
                sagging = 0.0 if is_overhang else 4 * part * (1 - part)
                found.append(sagging if face == "bottom" else 1 - sagging)
        return max(found)

    return stress if spans else None


def _above_floors(result: MemberResult, run: BarRun, foot: float) -> Stress | None:
    """The next length of a vertical bar stands on a floor, so no lap is in a joint."""
    floors = [prop.elevation - foot for prop in getattr(result.carried, "props", ())]
    best = [Interval(at + run.lap / 2, at + run.lap / 2 + _OVER_FLOOR) for at in floors]
    return (
        (lambda distance: float(not any(each.holds(distance) for each in best))) if best else None
    )


def _spans(
    result: MemberResult, run: BarRun, start: Point, way: Point
) -> tuple[float, float, Sequence[Segment]]:
    """The station of a bar's start, how that changes along the bar, and the spans by station."""
    member, carried = result.built, result.carried
    if run.key.startswith("lintel_"):
        return 0.0, 1.0, [Segment(Interval(0.0, max(run.legs)), False)]
    if isinstance(carried, BeamLoads) and isinstance(member, Beam) and carried.line:
        line = member.run or Centreline(Point(0.0, 0.0), Point(1.0, 0.0))
        rate = way.x * line.direction.x + way.y * line.direction.y
        return line.locate(start)[0], rate, carried.line.segments
    if not (isinstance(carried, FloorLoads) and isinstance(member, Slab)):
        return 0.0, 0.0, []
    start, way = member.axes.to_local(start), member.axes.to_local(way)
    axis: Axis = "x" if abs(way.x) > abs(way.y) else "y"
    panels = (panel for panel in carried.panels if panel.way in (axis, "both"))
    spans: Sequence[Segment] = [Segment(p.place.on(axis), p.cantilever) for p in panels]
    if member.stands_alone:
        spans = carried.strips[0].line.segments if carried.strips and axis == "x" else []
    return start.on(axis), way.on(axis), spans


def _spans_crossed(building: Building, slab: Slab, run: BarRun) -> list[Segment]:
    """Of an irregular slab: between the supports of the run's middle bar, from that bar's start.

    A column counts where it is nearer the run than any wall or beam beside that bar is.
    """
    start, way = _longest_leg(run, run.paths[len(run.paths) // 2])
    bar = Centreline(Point(*start[:2]), Point(*moved(start, way, max(run.legs))[:2]))
    stations, columns, beside = list[float](), list[tuple[float, float]](), math.inf
    for solid in (building.layout.solids[name] for name in building.graph.supports[slab.id]):
        if not (line := solid.run):
            columns.append(bar.locate(solid.box.centre))
        elif abs(bar.sine_to(line)) < _OBLIQUE:
            beside = min(beside, abs(bar.locate(line.point_at(line.length / 2))[1]))
        elif Interval(0.0, line.length).holds(line.locate(at := bar.crossing(line))[0], _STUB):
            stations.append(bar.locate(at)[0])
    offsets = [bar.locate(Point(*_longest_leg(run, path)[0][:2]))[1] for path in run.paths]
    band = Interval(min(offsets), max(offsets))
    stations = sorted([*stations, *(at for at, off in columns if band.holds(off, beside))])
    spans = [Segment(Interval(a, b), False) for a, b in pairwise(stations) if b - a > _STUB]
    if not spans:
        return []
    ends = Interval(-_STUB, stations[0]), Interval(stations[-1], bar.length + _STUB)
    return [*spans, *(Segment(end, True) for end in ends if end.length > 0)]


def least_stressed(
    usual: list[float], room: tuple[float, float, float], lap: float, step: float, stress: Stress
) -> list[float]:
    """The lengths of a bar's pieces, cut where its stress is least. `usual` wastes least stock.

    `room` is the most that the first piece, one between, and the last can hold.
    """
    length = sum(usual) - lap * (len(usual) - 1)
    for level in _LEVELS:
        pieces = _cut_under(level, length, room, lap, step, stress, lap)
        if pieces and len(pieces) <= len(usual):
            if level <= _WORTH_A_LAP:
                return pieces
            usual = pieces
            break
    # A short last piece is better than a lap at the peak.
    tried = product((lap, min(_STUB, lap)), _LEVELS[:4])
    better = (_cut_under(each, length, room, lap, step, stress, past) for past, each in tried)
    return next((pieces for pieces in better if 0 < len(pieces) <= len(usual) + 1), usual)


def _cut_under(
    level: float,
    length: float,
    room: tuple[float, float, float],
    lap: float,
    step: float,
    stress: Stress,
    past: float,
) -> list[float]:
    """Each piece is as long as it can be, and at least two laps; the last runs `past` its lap.

    Empty if that cannot be done.
    """
    pieces: list[float] = []
    start = 0.0
    while not pieces or length - start > room[2] + 1e-6:
        most = min(room[bool(pieces)], length - start - past)
        tried = (most - n * step for n in range(math.floor((most - 2 * lap) / step) + 1))
        piece = next((each for each in tried if stress(start + each - lap / 2) <= level), None)
        if piece is None:
            return []
        pieces.append(piece)
        start += piece - lap
    return [*pieces, length - start]
