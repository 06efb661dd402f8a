"""The bars of a beam or lintel, as they go into the schedule."""

import math

from rcspec.calc.recall import QUIET
from rcspec.claims.beams import Hanger, HookTies
from rcspec.codes.terms import Embedded
from rcspec.design.beam import ends, flange, hangers
from rcspec.design.beam.cage import FACES, BeamCage, Face
from rcspec.design.beam.stirrups import inner_legs
from rcspec.design.beam.zones import Zones
from rcspec.design.support_sag import secant
from rcspec.findings.member import BarRun
from rcspec.model.bars import BarSize, Counted
from rcspec.model.members import DEFAULT_LENGTH

_PAST_OPENING = 24.0  # the least by which a lintel's bars run on into a pier


def beam_runs(zones: Zones) -> list[BarRun]:
    cage, loaded, calc = zones.cage, zones.loaded, zones.loaded.context.calc()
    length = cage.beam.given_length or DEFAULT_LENGTH
    laid = [(length, "stirrups")]
    if loaded.line:
        past = (max(end.bearing.width / 2 - end.overhang, 0.0) for end in loaded.ends)
        length = (loaded.line.length + sum(past)) * secant(cage.beam)
        laid = [(part.length * secant(cage.beam), key) for part, key in zones.laid()]
    # Hangers, and ties round hooks, are counted by their checks, on the route that needs most.
    hung: dict[tuple[str, float], int] = {}
    ties: dict[tuple[str, int], HookTies] = {}
    for route in cage.routes:
        hangers.check_hangers(sheet := calc.scratch(), route)
        for face in FACES:
            ends.check_anchorage(sheet, route, face)
        for name, at, _, count, _ in sheet.claims(Hanger):
            hung[name, at] = max(hung.get((name, at), 0), count)
        places = [each.check.where for each in sheet.claims(HookTies)]
        for index, each in enumerate(sheet.claims(HookTies)):
            key = places[index], places[:index].count(places[index])
            ties[key] = max(ties.get(key, each), each, key=lambda found: found.pieces)
    hooks = {face: 2 * ends.is_hooked(calc, cage, face) for face in FACES}
    runs = _longitudinal_runs(cage, max(length - 2 * cage.cover, 1.0), hooks) + _bent_runs(zones)
    runs += _stirrup_runs(cage, laid, sum(hung.values()))
    for size, count, spacing, *_ in ties.values():
        runs.append(BarRun("hook_ties", size, count, _hoop(cage), "stirrup", spacing=spacing))
    if bars := cage.spaced(flange.KEY):
        across, hooked = flange.bar_length(cage, bars)
        count = math.ceil(length / bars.spacing) + 1
        run = BarRun(flange.KEY, bars.size, count, (across,), hooks=hooked, spacing=bars.spacing)
        runs.append(run)
    return runs


def lintel_runs(cage: BeamCage, span: float) -> list[BarRun]:
    """Bars run on for their development length, or to the wall's end and a hook."""
    bars = filter(None, map(cage.embedded, FACES))
    reach = max([_PAST_OPENING, *(cage.code.detailing.development(QUIET, bar) for bar in bars)])
    piers = [max(pier - cage.cover, 0.0) for pier in cage.loaded.piers or ()]
    hooks: dict[Face, int] = dict.fromkeys(FACES, sum(pier < reach for pier in piers))
    runs = _longitudinal_runs(cage, span + sum(min(pier, reach) for pier in piers), hooks)
    return runs + _stirrup_runs(cage, [(span, "stirrups")])


def _longitudinal_runs(cage: BeamCage, length: float, hooks: dict[Face, int]) -> list[BarRun]:
    """The bars that run along the beam, but for those that are bent up."""
    runs, detailing = [], cage.code.detailing
    bent = cage.bars("bent_up")
    for face in FACES:
        bars, bar = cage.bars(face), cage.embedded(face)
        if not (bar and isinstance(bars, Counted)):
            continue
        for size in dict.fromkeys(size for _, size in bars.groups):
            count = pieces(bars, size)
            count -= pieces(bent, size) if face == "bottom" and isinstance(bent, Counted) else 0
            lap = detailing.lap(QUIET, bar._replace(size=size))
            runs.append(BarRun(face, size, count, (length,), hooks=hooks[face], lap=lap))
    if side := cage.spaced("side_bars"):
        materials = cage.loaded.concrete, cage.beam.steel
        lap = detailing.lap(QUIET, Embedded(side.size, *materials, cage.inset, side.spacing, True))
        count = 2 * len(cage.side_levels)
        run = BarRun("side_bars", side.size, count, (length,), spacing=side.spacing, lap=lap)
        runs.append(run._replace(hooks=2 * cage.loaded.has_torsion(cage.loaded.design_loads)))
    return [run for run in runs if run.pieces > 0]


def pieces(bars: Counted, size: BarSize) -> int:
    return sum(count for count, each in bars.groups if each == size)


def _hoop(cage: BeamCage) -> tuple[float, float]:
    return max(cage.beam.width - 2 * cage.cover, 1.0), max(cage.beam.depth - 2 * cage.cover, 1.0)


def _stirrup_runs(cage: BeamCage, lengths: list[tuple[float, str]], extra: int = 0) -> list[BarRun]:
    """`lengths` are those of the zones, with their key. `extra` are more of the first kind.

    Inner legs pair off as narrower stirrups, and an odd leg is a cross-tie.
    """
    runs, height = [], _hoop(cage)[1]
    for key in dict.fromkeys(key for _, key in lengths):
        if not (bars := cage.spaced(key)):
            continue
        count = sum(math.ceil(l / bars.spacing - 1e-9) for l, each in lengths if each == key)
        count += 1 + extra if key == "stirrups" else 0
        outer = BarRun(key, bars.size, count, _hoop(cage), "stirrup", spacing=bars.spacing)
        runs.append(outer)
        inner = inner_legs(cage, bars.legs)
        for left, right in zip(inner[: len(inner) // 2], reversed(inner), strict=False):
            width = right - left + bars.diameter
            runs.append(outer._replace(key="inner_stirrups", legs=(width, height)))
        if len(inner) % 2:
            runs.append(outer._replace(key="cross_ties", legs=(height,), shape="cross-tie"))
    return runs


def _bent_runs(zones: Zones) -> list[BarRun]:
    """In a span with no room for the slopes, they stay straight."""
    bars, line, runs = zones.cage.bars("bent_up"), zones.loaded.line, []
    if not (line and isinstance(bars, Counted)):
        return []
    slope, half = math.hypot(zones.run, zones.rise), zones.run / 2
    for index, (along, _) in enumerate(line.segments):
        for count, size in bars.groups:
            if bends := zones.bends.get(index):
                flat = bends.length - zones.run
                tops = bends.low - half - along.low, along.high - bends.high - half
                first, last = (top + zones.cage.depth("bottom") / 2 for top in tops)
                legs = first, slope, flat, slope, last
                runs.append(BarRun("bent_up", size, count, legs, "bent-up"))
            else:
                runs.append(BarRun("bent_up", size, count, (along.length,)))
    return runs
