"""The bars of a beam. One that stands alone runs along x, with its top at the origin's level."""

import math
from collections import defaultdict
from collections.abc import Iterator

from rcspec.calc.recall import QUIET
from rcspec.claims.beams import Hanger, Hook, HookTies
from rcspec.codes.terms import Embedded
from rcspec.design.beam import ends, flange, hangers
from rcspec.design.beam.cage import FACES, STIRRUPS, BeamCage, Face
from rcspec.design.beam.zones import Zones
from rcspec.detailing.cage import BarSeat, PlacedCage, seats, side_seats
from rcspec.detailing.folds import Lie, under
from rcspec.detailing.runs import (
    LaidBar,
    bent,
    evenly,
    gaps_in,
    gathered,
    inset,
    leaning,
    straight,
)
from rcspec.findings.member import BarRun
from rcspec.geometry.plan import Centreline, Interval, Point
from rcspec.geometry.profiles import Profile
from rcspec.model.bars import BarSize, Counted, Spaced
from rcspec.model.members import DEFAULT_LENGTH, Spanning, Wall


def pieces(bars: Counted, size: BarSize) -> int:
    return sum(count for count, each in bars.groups if each == size)


def embedded(cage: BeamCage, key: str, size: BarSize) -> Embedded:
    """A bar along one of its faces, or else along its side."""
    if bar := next((cage.embedded(face) for face in FACES if face == key), None):
        return bar._replace(size=size)
    side, materials = cage.spaced(key), (cage.loaded.concrete, cage.beam.steel)
    assert side
    return Embedded(size, *materials, cage.inset, side.spacing, True)


def beam_runs(zones: Zones) -> list[BarRun]:
    return list(_Beam(zones).runs())


class _Beam:
    def __init__(self, zones: Zones) -> None:
        self.zones, self.cage, self.loaded = zones, zones.cage, zones.loaded
        beam, line = self.cage.beam, self.loaded.line
        self.length = line.length if line else beam.given_length or DEFAULT_LENGTH
        run = beam.run or Centreline(Point(0.0, 0.0), Point(self.length, 0.0))
        top = beam.top_profile if beam.run else Profile.level(self.length, 0.0)
        self.placed = PlacedCage(self.cage, run, top)
        # Hangers, and ties round hooks, are counted by their checks, on the route that needs most.
        self.hung: dict[tuple[str, float], int] = {}
        self.tied = defaultdict[int, list[HookTies]](list)
        self.well_covered: set[tuple[Face, int]] = set()
        for route in self.cage.routes:
            hangers.check_hangers(sheet := self.loaded.context.calc().scratch(), route)
            for face in FACES:
                ends.check_anchorage(sheet, route, face)
            self._note(sheet.evidence)

    def _note(self, claims: list[object]) -> None:
        side = 0
        for claim in claims:
            if isinstance(claim, Hanger):
                self.hung[claim[:2]] = max(self.hung.get(claim[:2], 0), claim.stirrups)
            elif isinstance(claim, Hook):
                side = -(claim.support or 0)
                if claim.well_covered:
                    self.well_covered.add((FACES[claim.top], side))
            elif isinstance(claim, HookTies):
                self.tied[side].append(claim)

    def runs(self) -> Iterator[BarRun]:
        cage, calc, raised = self.cage, self.loaded.context.calc(), self._bent_seats()
        for face in FACES:
            own = [seat for seat in seats(cage, face) if seat not in raised]
            yield from self._lengthwise(face, own, hooked=ends.is_hooked(calc, cage, face))
        twisted = self.loaded.has_torsion(self.loaded.design_loads)
        yield from self._lengthwise("side_bars", side_seats(cage), hooked=twisted)
        for size in dict.fromkeys(seat.size for seat in raised):
            laid = (bar for seat in raised if seat.size == size for bar in self._bent_up(seat))
            for run in gathered("bent_up", size, laid):
                yield run._replace(shape="bent-up") if len(run.legs) == 5 else run
        yield from self._stirrups()
        yield from self._hook_ties()
        if bars := cage.spaced(flange.KEY):
            yield from gathered(flange.KEY, bars.size, self._across(bars), spacing=bars.spacing)

    def _reach(self, key: str = "", left: float = 0.0) -> Interval:
        """Of a bar: to the far face of each end's support, less its cover."""
        cage, run, found = self.cage, self.placed.run, []
        for side, sense in enumerate((-1, 1)):
            cover, past = cage.cover, 0.0
            if (key, side) in self.well_covered:
                cover = max(cover, cage.code.detailing.hook_tail_cover)
            if self.loaded.ends:
                end = self.loaded.ends[side]
                past = max(end.bearing.width / 2 - end.overhang, 0.0)
                on = (self.loaded.context.building.members[name] for name in end.bearing.on)
                lines = [each.run for each in on if isinstance(each, Wall | Spanning) and each.run]
                if past and len(lines) == 1 and abs(sine := run.sine_to(lines[0])) > 0.3:
                    cotangent = (
                        run.locate(run.crossing(lines[0], 1.0))[0]
                        - run.locate(run.crossing(lines[0]))[0]
                    )
                    past += sense * left * cotangent - cage.largest / 2 * abs(cotangent)
                    cover /= abs(sine)
            found.append(side * self.length + sense * (past - cover))
        return Interval(found[0], max(found[1], found[0] + 1.0))

    def _lengthwise(self, key: str, own: list[BarSeat], *, hooked: bool) -> Iterator[BarRun]:
        cage, side = self.cage, self.cage.spaced(key)
        for size in dict.fromkeys(seat.size for seat in own):
            bar, laid = embedded(cage, key, size), defaultdict[str, list[LaidBar]](list)
            lap = cage.code.detailing.lap(QUIET, bar)
            anchorage = cage.code.detailing.development(QUIET, bar)
            for seat in (seat for seat in own if seat.size == size):
                along = self._reach(key, seat.left)
                lie = Lie(size, seat.depth, cage.beam.depth - seat.depth, anchorage, lap)
                turns = [self.placed.turn(at, seat) if hooked else None for at in along]
                first, *others = under(self.placed.slopes(along, seat), lie, turns)
                laid[key].append(first)
                laid[f"{key}_past_fold"] += others
            for name, bars in laid.items():
                yield from gathered(name, size, bars, spacing=side and side.spacing, lap=lap)

    def _bent_seats(self) -> list[BarSeat]:
        """The innermost of the bottom bars."""
        bars, free = self.cage.bars("bent_up"), seats(self.cage, "bottom")[::-1]
        groups = bars.groups if isinstance(bars, Counted) and self.loaded.line else ()
        sizes = dict.fromkeys(size for _, size in groups)
        return [
            seat
            for size in sizes
            for seat in [s for s in free if s.size == size][: pieces(Counted(groups), size)]
        ]

    def _bent_up(self, seat: BarSeat) -> Iterator[LaidBar]:
        """One in each span. Where that has no room for the slopes, it stays straight."""
        zones, line, room = self.zones, self.loaded.line, self._reach("", seat.left)
        assert line
        half, past, top = zones.run / 2, self.cage.depth("bottom") / 2, seat.depth - zones.rise
        top = max(top, self.cage.inset + seat.size.diameter / 2)
        for index, (along, _) in enumerate(line.segments):
            start, end = room.nearest(along.low - past), room.nearest(along.high + past)
            corners = [(start, seat.depth), (end, seat.depth)]
            if bends := zones.bends.get(index):
                low, high = max(bends.low, start + half), min(bends.high, end - half)
                falling = (start, top), (low - half, top), (low + half, seat.depth)
                corners = [*falling, (high - half, seat.depth), (high + half, top), (end, top)]
            if end - start > 1.0:
                yield bent(
                    seat.size, *(self.placed.at(at, seat.left, down) for at, down in corners)
                )

    def _room(self, bars: Spaced) -> Interval:
        """That stirrups have in the beam's own concrete."""
        steepest = max(abs(self.placed.top.slope_at(at)) for at in (0.0, self.length))
        lean = self.cage.beam.depth / 2 * math.sin(math.atan(steepest))
        return inset(Interval(0.0, self.length), self.cage.cover + bars.diameter / 2 + lean)

    def _stirrups(self) -> Iterator[BarRun]:
        """Each zone has one at its start, and the last one has one at its end too."""
        whole = Interval(0.0, self.length)
        parts = self.zones.laid() if self.loaded.line else [(whole, "stirrups")]
        secant = max(
            math.hypot(1.0, self.placed.top.slope_at(at)) for at in self.placed.top.stations
        )
        for key in STIRRUPS:
            if not (bars := self.cage.spaced(key)):
                continue
            stations, room = [], self._room(bars)
            for n, (part, own) in enumerate(parts):
                if own == key and part.length > 0:
                    count = gaps_in(part.length * secant, bars.spacing)
                    places = evenly(Interval(*map(room.nearest, part)), count + 1)
                    stations += places if n == len(parts) - 1 else places[:-1]
            if stations:
                yield from self.placed.hoops(key, bars, stations, bars.spacing)
        if (bars := self.cage.spaced("stirrups")) and any(self.hung.values()):
            stations = []
            for (_, at), count in self.hung.items():
                half = hangers.CLOSEST * (count - 1) / 2
                middle = inset(self._room(bars), half).nearest(at)
                stations += evenly(Interval(middle - half, middle + half), count)
            yield from self.placed.hoops("hangers", bars, stations, None)

    def _hook_ties(self) -> Iterator[BarRun]:
        """One set at an end encloses the hooks of both faces. The first tie is at the bend."""
        for side, claims in self.tied.items():
            size, spacing = claims[0].size, min(claim.spacing for claim in claims)
            count = gaps_in(max(claim.length for claim in claims), spacing) + 1
            inward = 1 - 2 * side
            first = self._reach()[side] + inward * (self.cage.largest + size.diameter / 2)
            stations = [first + inward * n * spacing for n in range(count)]
            yield from self.placed.hoops("hook_ties", Spaced(size, spacing), stations, spacing)

    def _across(self, bars: Spaced) -> Iterator[LaidBar]:
        """The flange's bars lie on the top bars."""
        cage, run, beam = self.cage, self.placed.run, self.cage.beam
        reaches, hooks = flange.bar_reaches(cage, bars)
        depth = max(cage.inset - bars.diameter / 2, cage.cover + bars.diameter / 2)
        slab = self.loaded.forces.slab
        thickness = beam.flange.thickness if beam.flange else slab.thickness if slab else beam.depth
        for along in evenly(self._room(bars), gaps_in(self.length, bars.spacing) + 1):
            x, y = (part if along < self.length / 2 else -part for part in run.direction)
            turn = leaning((0.0, 0.0, -1.0), thickness - 2 * depth, bars.size, (x, y, 0.0))
            lefts = (
                s * run.left_sense * (beam.width / 2 + r)
                for s, r in zip((-1, 1), reaches, strict=True)
            )
            start, end = (self.placed.at(along, left, depth) for left in lefts)
            yield straight(bars.size, start, end, [turn if hook else None for hook in hooks])
