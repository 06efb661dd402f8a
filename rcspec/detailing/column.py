"""A column's bars, ties and dowels, and the lap at its foot."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, repeat
from typing import NamedTuple

from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import ColumnCage
from rcspec.codes.code import Code
from rcspec.codes.terms import Embedded
from rcspec.detailing.runs import LaidBar, centred, evenly, gaps_in, gathered, run_of, straight
from rcspec.findings.member import BarRun, Path
from rcspec.forces.column import AxialMomentDemand
from rcspec.geometry.plan import AXES, Interval, Point, around, point
from rcspec.model.bars import BarSize, Counted, Spaced
from rcspec.model.members import Beam, Column, Footing, GroundSlab, Mat, Member, Slab

_ROUND = 24  # sides of the polygon that stands for a circle


class Splice(NamedTuple):
    """Where a column's bars lap those that come up from below. Both are cut from this."""

    code: Code
    column: Column
    cage: ColumnCage
    demands: Sequence[AxialMomentDemand]

    @property
    def sizes(self) -> list[BarSize]:
        main = self.cage.main
        return [size for count, size in main.groups if count] if isinstance(main, Counted) else []

    @property
    def in_tension(self) -> bool:
        """Some load lies outside the kern of the section."""
        (x, y), parts = self.column.size, 8 if self.column.round else 6
        return any(parts * (d.moment / x + d.moment_y / y) > d.axial for d in self.demands)

    def embedded(self, size: BarSize) -> Embedded:
        column, cage = self.column, self.cage
        cover, spacing = cage.cover + cage.hoops.diameter, max(cage.closest, size.diameter)
        return Embedded(size, column.concrete, column.steel, cover, spacing, in_stirrups=True)

    def lap(self, sheet: Sheet, below: Sequence[BarSize] = (), *, pulled: bool = False) -> float:
        """For the largest bar on either side of the joint."""
        bar = self.embedded(max([*self.sizes, *below], key=lambda size: size.diameter))
        detailing = self.code.detailing
        lap = detailing.lap if pulled or self.in_tension else detailing.lap_in_compression
        return lap(sheet, bar)


def sets_dowels_in(below: Member) -> bool:
    """A footing lists its own dowels, and a column's bars run on into the one above."""
    return below.material == "concrete" and not isinstance(below, Footing | Mat | Column)


def _centre(column: Column) -> Point:
    return column.at or Point(0.0, 0.0)


def _standing(splice: Splice) -> list[tuple[BarSize, Point]]:
    """Each bar, from the column's centre. The largest are at the corners."""
    main, ring = splice.cage.main, [Point(b.x, b.y) for b in splice.cage.bars if b.x or b.y]
    groups = main.groups if isinstance(main, Counted) else ()
    sizes = sorted((s for count, s in groups for _ in range(count)), key=lambda s: -s.area)
    if len(ring) > 1:  # an odd bar stands between two others
        beside = min(ring[1:], key=lambda at: math.dist(at, ring[0]))
        ring.append(Point((ring[0].x + beside.x) / 2, (ring[0].y + beside.y) / 2))
    return list(zip(sizes, chain(ring, repeat(Point(0.0, 0.0))), strict=False))


def _beside(bars: Sequence[tuple[BarSize, Point]], n: int, size: BarSize) -> Point:
    """The place of the nth dowel: against the inside of a bar, and a second against the first."""
    own, (x, y) = bars[n % len(bars)]
    reach = math.hypot(x, y) or math.inf
    part = 1 - (own.diameter / 2 + size.diameter * (0.5 + n // len(bars))) / reach
    return Point(x * part, y * part)


def dowel_runs(
    dowels: Counted,
    centre: Point,
    bars: Sequence[tuple[BarSize, Point]],
    height: Interval,
    *,
    hooked: bool = True,
    cast_with: str = "",
) -> list[BarRun]:
    """Beside a column's bars. Their hooks turn in under it, each to pass beside its centre."""
    sizes = [size for count, size in dowels.groups for _ in range(count)]
    if len(sizes) < len(bars) and len(sizes) != 4:
        bars = sorted(bars, key=lambda bar: math.atan2(*bar[1]))
        bars = [bars[n * len(bars) // len(sizes)] for n in range(len(sizes))]
    laid = defaultdict[BarSize, list[LaidBar]](list)
    for n, size in enumerate(sizes):
        x, y = _beside(bars, n, size)
        turn = (-x - y / 3 or 1.0, x / 3 - y, 0.0) if hooked else None
        foot, head = ((centre.x + x, centre.y + y, z) for z in height)
        laid[size].append(straight(size, head, foot, (None, turn)))
    return [
        r for size, own in laid.items() for r in gathered("dowels", size, own, cast_with=cast_with)
    ]


def footing_dowels(
    dowels: Counted, above: Splice | None, centre: Point, side: Point, height: Interval
) -> list[BarRun]:
    """With no cage to follow, they stand round a column whose half sizes are `side`."""
    bars = _standing(above) if above else []
    if not bars:
        turns = (math.tau * (n + 0.5) / dowels.count for n in range(dowels.count))
        ways = (Point(math.cos(turn), math.sin(turn)) for turn in turns)
        places = (
            Point(*(h * a / max(map(abs, w)) for h, a in zip(side, w, strict=True))) for w in ways
        )
        bars = [(dowels.groups[0][1], place) for place in places]
    return dowel_runs(dowels, centre, bars, height)


def main_runs(own: Splice, above: Splice | None, below: Member | None) -> Iterator[BarRun]:
    """`above` is the splice of a column that stands on it; `below` is what it stands on."""
    column, main, quiet = own.column, own.cage.main, Sheet(silent=True)
    if not (isinstance(main, Counted) and main.count):
        return
    lap, top, bars, (x, y) = (
        own.lap(quiet),
        column.top - own.cage.cover,
        _standing(own),
        _centre(column),
    )
    if above:
        joint = max(column.top, above.column.base) if column.at else column.top
        reach = above.lap(quiet, own.sizes, pulled=own.in_tension)
        if _runs_on(own, above):
            top = column.base + math.ceil(joint - column.base + reach)
        else:  # bars that cannot enter the cage above lap separate dowels (ACI 318-14, 10.7.4.2)
            down = min(math.ceil(reach + own.cage.cover), joint - column.base)
            height, cage = Interval(joint - down, joint + math.ceil(reach)), above.cage.main
            assert isinstance(cage, Counted)
            yield from dowel_runs(
                cage, _centre(above.column), _standing(above), height, hooked=False
            )
    for size in dict.fromkeys(size for size, _ in bars):
        places = [(x + at.x, y + at.y) for each, at in bars if each == size]
        laid = (straight(size, (*at, column.base), (*at, top)) for at in places)
        yield from gathered("bars", size, laid, lap=lap)
    if below and sets_dowels_in(below):
        bar = own.embedded(max(own.sizes, key=lambda size: size.diameter))
        buried = own.code.detailing.hook(quiet, bar._replace(concrete=below.concrete))
        if isinstance(below, Slab | GroundSlab | Beam):
            depth = below.depth if isinstance(below, Beam) else below.thickness
            cover = own.code.detailing.cover("beam", main.diameter, below.concrete)
            buried = min(buried, max(depth - cover, 0.0))
        height = Interval(column.base - buried, column.base - buried + math.ceil(lap + buried))
        yield from dowel_runs(main, _centre(column), bars, height, cast_with=below.id)


def _runs_on(own: Splice, above: Splice) -> bool:
    """Whether its bars, run straight up, stand inside the ties of the column above."""
    if not (own.column.at and above.column.at):
        return True
    half = [side / 2 - above.cage.hoops.diameter for side in above.cage.core(above.column)]
    for _, at in _standing(own):
        x, y = (a + b - c for a, b, c in zip(at, own.column.at, above.column.at, strict=True))
        is_round = above.column.round or above.cage.spiral
        if math.hypot(x, y) > half[0] if is_round else abs(x) > half[0] or abs(y) > half[1]:
            return False
    return True


def hoop_runs(column: Column, cage: ColumnCage) -> Iterator[BarRun]:
    if not isinstance(cage.hoops, Spaced):
        return
    size, pitch, core, centre = (
        cage.hoops.size,
        cage.hoops.spacing,
        cage.core(column),
        _centre(column),
    )
    whole, half = Interval(column.base, column.top), [(side - size.diameter) / 2 for side in core]
    highest = column.top - cage.cover - size.diameter / 2
    levels = [min(z, highest) for z in centred(whole, gaps_in(column.height, pitch))]

    def on_circle(n: int) -> tuple[float, float]:
        turn = math.tau * n / _ROUND
        return centre.x + half[0] * math.cos(turn), centre.y + half[0] * math.sin(turn)

    def stacked(plan: Sequence[tuple[float, float]], up: float = 0.0) -> Iterator[Path]:
        return (tuple((x, y, z + up) for x, y in plan) for z in levels)

    if cage.spiral:
        rise = Interval(column.base, highest)
        steps = evenly(rise, max(round(rise.length / pitch * _ROUND), 1) + 1)
        path = tuple((*on_circle(n), z) for n, z in enumerate(steps))
        legs, lap = (core[0], column.height - cage.cover, pitch), max(48 * size.diameter, 12.0)
        yield run_of("spiral", size, [path], legs, shape="spiral", spacing=pitch, lap=lap)
    elif column.round:
        rings = stacked([on_circle(n) for n in range(_ROUND + 1)])
        yield run_of("ties", size, rings, core[:1], shape="ring", hooks=2, spacing=pitch)
    else:
        corners = around(centre, (2 * half[0], 2 * half[1])).corners
        yield run_of(
            "ties", size, stacked((*corners, corners[0])), core, shape="stirrup", spacing=pitch
        )
        clear = (cage.main.diameter + size.diameter) / 2
        for n, (way, places) in enumerate(zip(AXES, cage.cross_ties, strict=True)):
            ends = ([point(way, at + clear, s * half[1 - n]) for s in (-1, 1)] for at in places)
            plans = ([(centre.x + x, centre.y + y) for x, y in pair] for pair in ends)
            if paths := [
                path for plan in plans for path in stacked(plan, -(n + 1) * size.diameter)
            ]:
                yield run_of(
                    "cross_ties", size, paths, (core[1 - n],), shape="cross-tie", spacing=pitch
                )
