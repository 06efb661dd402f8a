"""The bars over an opening in a wall."""

import math
from collections.abc import Iterator

from rcspec.calc.recall import QUIET
from rcspec.design.beam.cage import FACES, BeamCage
from rcspec.detailing.beam import embedded
from rcspec.detailing.cage import BarSeat, PlacedCage, seats, side_seats
from rcspec.detailing.runs import LaidBar, bent, evenly, gaps_in, gathered, hook_reach, straight
from rcspec.detailing.wall_face import WallFace
from rcspec.findings.member import BarRun
from rcspec.forces.member_loads import Lintel
from rcspec.geometry.plan import Interval
from rcspec.geometry.profiles import Profile
from rcspec.geometry.space import Vector, moved
from rcspec.model.members import Wall

_PAST_OPENING = 24.0  # the least by which a lintel's bars run on into a pier


def lintel_runs(cage: BeamCage, wall: Wall, lintel: Lintel) -> Iterator[BarRun]:
    """Bars run on for their development length, or as far as they can and a hook."""
    face, opening, detailing = WallFace(wall), wall.openings[lintel.opening], cage.code.detailing
    top = Profile.level(wall.length, wall.base + opening.head + lintel.depth)
    placed, main = PlacedCage(cage, face.run, top), filter(None, map(cage.embedded, FACES))
    reach = max([_PAST_OPENING, *(detailing.development(QUIET, bar) for bar in main)])
    for key, own in (*((key, seats(cage, key)) for key in FACES), ("side_bars", side_seats(cage))):
        side = cage.spaced(key)
        for size in dict.fromkeys(seat.size for seat in own):
            bars = (
                _bar(face, placed, s, opening.along, reach, hooked=not side)
                for s in own
                if s.size == size
            )
            lap = detailing.lap(QUIET, embedded(cage, key, size))
            yield from gathered(key, size, bars, spacing=side and side.spacing, lap=lap)
    if hoops := cage.spaced("stirrups"):
        margin = cage.cover + hoops.diameter / 2
        within = Interval(max(opening.at, margin), min(opening.along.high, wall.length - margin))
        stations = evenly(within, gaps_in(opening.width, hoops.spacing) + 1)
        yield from placed.hoops("stirrups", hoops, stations, hoops.spacing)


def _bar(
    face: WallFace, placed: PlacedCage, seat: BarSeat, span: Interval, reach: float, *, hooked: bool
) -> LaidBar:
    """Where the wall's top falls to meet it, it bends and runs on down the rake."""
    size, cover, rake = seat.size, placed.cage.cover, face.wall.top_profile
    level, margin = placed.top.at(0.0) - seat.depth, cover + size.diameter / 2
    wanted = Interval(span.low - reach, span.high + reach)
    parts = face.region.clear("x", level, margin, cover)
    room = next((part for part in parts if part.holds(span.middle)), span)
    ends = [face.at(room.nearest(at), level, seat.left) for at in wanted]
    turns: list[Vector | None] = [None, None]
    tails: list[list[Vector]] = [[ends[0]], [ends[1]]]
    for side, sense in enumerate((-1, 1)):
        if room.holds(wanted[side]):
            continue
        slope = rake.slope_at(room[side])
        secant = math.hypot(1.0, slope)
        if sense * slope < 0 and rake.at(room[side]) - level < margin + 2 * cover * abs(slope):
            corner = room[side] + (level + margin * secant - rake.at(room[side])) / slope
            end = corner + (wanted[side] - corner) / secant
            end = min(max(end, margin), face.wall.length - margin)
            tails[side] = [
                face.at(at, level + slope * (at - corner), seat.left) for at in (corner, end)
            ]
        elif hooked:
            turn = turns[side] = placed.turn(room[side], seat)
            bend = face.at(room[side] - sense * size.diameter / 2, level, seat.left)
            tails[side] = [bend, moved(bend, turn, hook_reach(size))]
    if all(turn or len(tail) == 1 for turn, tail in zip(turns, tails, strict=True)):
        return straight(size, ends[0], ends[1], turns)
    return bent(size, *tails[0][::-1], *tails[1])
