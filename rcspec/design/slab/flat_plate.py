"""A column's head: punching with moment on a perimeter of any shape (ACI 421.1R).

Places are measured from the column's centre, along the building's axes.
"""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.expression import greatest, sqrt
from rcspec.calc.formula import formula
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule
from rcspec.claims.slabs import HeadPunching, HeadSteel, MomentTransfer
from rcspec.design.connections.punching import PUNCHING, punching_capacity
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.slab.checks import LoadedSlab
from rcspec.design.slab.head_stress import StressPoint, show_stress
from rcspec.findings.member import Calculation
from rcspec.forces.slab_plate import ColumnHead
from rcspec.geometry.outlines import Ring, apart, bounds_of, centroid_of, chords, sides
from rcspec.geometry.plan import Centreline, Interval, PlanAxes, Point, Rectangle, around

TRANSFER = Rule(
    "moment_transfer",
    "Moment into a column",
    "The top bars close to a column carry most of the moment that passes into it.",
    "Use more `top` bars, or a greater `thickness`.",
    "ACI 318-14 8.4.2.3",
)
HEAD_STEEL = Rule(
    "column_top_steel",
    "Top steel at a column",
    "Where light top bars yield round a column, the slab punches at less than its shear strength.",
    "Use more `top` bars, or a greater `thickness`.",
    "ACI 318-19 8.6.1.2",
    strength=False,
)
_NEAR = 10  # thicknesses, within which an opening or a free edge counts
_BESIDE = 1.5  # thicknesses on each side of a column, within which bars carry its moment
_STRONG_SHARE = 0.4
_COVER_AND_BAR = 1.25


@formula("V", says="Equal shear, with the moments")
def equal_shear(v_max: u.Stress, b_o: u.Length, d: u.Length) -> u.Force:
    return v_max * b_o * d


@formula("m_f", says="The part of the moment that bending carries, per unit of width")
def by_bending(gamma_v: u.Ratio, M: u.Moment, b_slab: u.Length) -> u.MomentPerWidth:
    return (1 - gamma_v) * M / b_slab


@formula("a_s_min", says="Least top steel at a column", clause=HEAD_STEEL.clause)
def least_head_steel(V: u.Force, d: u.Length, alpha_s: u.Ratio, f_y: u.Stress) -> u.AreaPerWidth:
    return 5 * V / (0.75 * d * alpha_s * f_y)


@formula("gamma_v", says="At a corner, about the weaker principal axis", clause="ACI 421.1R")
def corner_share(l_1: u.Length, l_2: u.Length) -> u.Ratio:
    return 1 - 1 / (1 + 2 * sqrt(greatest(l_1 / l_2 - 0.2, 0)) / 3)


class CriticalSection(NamedTuple):
    pieces: tuple[Centreline, ...]
    sides: int
    extent: tuple[float, float]

    @property
    def length(self) -> float:
        return sum(piece.length for piece in self.pieces)

    @property
    def centroid(self) -> Point:
        sums = (sum(p.length * (p.start[i] + p.end[i]) / 2 for p in self.pieces) for i in (0, 1))
        return Point(*(each / self.length for each in sums))

    def inertias(self, d: float) -> tuple[float, float, float]:
        """Jc for moments along x and along y, and the product of inertia."""
        (cx, cy), xx, yy, xy = self.centroid, 0.0, 0.0, 0.0
        for piece in self.pieces:
            (x1, y1), (x2, y2) = ((x - cx, y - cy) for x, y in piece)
            area = piece.length * d
            xx += area * (x1**2 + x1 * x2 + x2**2) / 3 + abs(x2 - x1) * d**3 / 12
            yy += area * (y1**2 + y1 * y2 + y2**2) / 3 + abs(y2 - y1) * d**3 / 12
            xy += area * (2 * x1 * y1 + x1 * y2 + x2 * y1 + 2 * x2 * y2) / 6
        return xx, yy, xy


@lru_cache(maxsize=256)
def critical_section(head: ColumnHead, d: float, thickness: float) -> CriticalSection:
    """At d/2 from the faces, or out to the edge if that is shorter, less what openings shade."""
    reach, column = _NEAR * thickness, around(Point(0.0, 0.0), head.size)
    holes = [hole for hole in head.holes if apart(hole, column.corners) < reach]
    spans = (
        [Interval(low, high), Interval(low - reach, high), Interval(low, high + reach)]
        for low, high in column.grown(d / 2)
    )
    found = []
    for box in map(Rectangle._make, product(*spans)):
        inside = [list(_parts(side, chords(head.edge, side, -1e-3))) for side in sides(box.corners)]
        pieces = whole = [piece for side in inside for piece in side]
        for hole in holes:
            pieces = [part for piece in pieces for part in _unshaded(piece, hole)]
        x, y = bounds_of(end for piece in whole or sides(box.corners) for end in piece)
        section = CriticalSection(tuple(pieces), sum(map(bool, inside)), (x.length, y.length))
        found.append((not whole, round(sum(piece.length for piece in whole), 6), section))
    return min(found, key=lambda each: each[:2])[2]


def _parts(line: Centreline, along: list[Interval]) -> Iterator[Centreline]:
    return (Centreline(*map(line.point_at, ends)) for ends in along if ends.length > 1e-3)


def _unshaded(piece: Centreline, hole: Ring) -> Iterator[Centreline]:
    """Outside the tangents from the column's centre to an opening."""
    cx, cy = centroid_of(hole)

    def bearing(place: Point) -> float:
        return math.atan2(cx * place.y - cy * place.x, cx * place.x + cy * place.y)

    tangents, cuts = (min(hole, key=bearing), max(hole, key=bearing)), [0.0, piece.length]
    (x, y), (dx, dy) = piece.start, piece.direction
    for tx, ty in tangents:
        if abs(turn := tx * dy - ty * dx) > 1e-9:
            cuts.append(min(max((ty * x - tx * y) / turn, 0.0), piece.length))
    low, high = map(bearing, tangents)
    lengths = map(Interval._make, pairwise(sorted(cuts)))
    return _parts(piece, [s for s in lengths if not low < bearing(piece.point_at(s.middle)) < high])


def _stresses(
    section: CriticalSection, d: float, axes: PlanAxes, gammas: tuple[float, float], xy: float
) -> Iterator[StressPoint]:
    """At each corner, from a unit force and unit moments. `gammas` has γv along each axis."""
    shares = list(zip(gammas, map(axes.to_plan, ((1.0, 0.0), (0.0, 1.0))), strict=True))
    (xx, yy, _), (cx, cy) = section.inertias(d), section.centroid
    for x, y in {end for piece in section.pieces for end in piece}:
        along_x = (yy * (x - cx) - xy * (y - cy)) / max(xx * yy - xy**2, 1e-9)
        along_y = (xx * (y - cy) - xy * (x - cx)) / max(xx * yy - xy**2, 1e-9)
        parts = [(share * (along_x * way.x + along_y * way.y), way) for share, way in shares]
        a, b = (sum(part * way[i] for part, way in parts) for i in (0, 1))
        weights = 1 / (section.length * d) - a * cx - b * cy, a, b
        yield StressPoint(Point(x, y), weights, axes, gammas, (xx, yy, xy))


def _principal(calc: Calculation, section: CriticalSection, d: float) -> Iterator[StressPoint]:
    xx, yy, xy = section.inertias(d)
    angle = math.atan2(2 * xy, xx - yy) / 2
    axes = PlanAxes(math.cos(angle), math.sin(angle))
    long, short = bounds_of((end for piece in section.pieces for end in piece), axes)
    weak = calc.let(corner_share, short.length, long.length)
    return _stresses(section, d, axes, (_STRONG_SHARE, weak), xy)


def check_head(calc: Calculation, loaded: LoadedSlab, head: ColumnHead, d: float) -> None:
    """The load inside the perimeter is not taken off."""
    shear, slab = loaded.context.code.shear, loaded.slab
    section, rule = (
        critical_section(head, d, slab.thickness),
        PUNCHING._replace(clause=shear.punching_clause),
    )
    force = head.effect([(1.0, 0.0, 0.0)]).peak(loaded.loads).value
    calc.given("P", force, u.FORCE, "Greatest force that crosses the joint")
    length = calc.given("b_o", section.length, u.LENGTH, "Perimeter at d/2, less what is lost")
    if not (length > 0 and d > 0 and min(section.extent) > 0):
        calc.check(rule, force, 0.0, u.FORCE, head.name)
        return
    xx, yy, xy = section.inertias(d)
    for way, inertia in zip("xy", (xx, yy), strict=True):
        calc.given(f"J_{way}", inertia, u.INERTIA, f"Polar moment, for bending along {way}")
    x, y = (calc.let(shear.moment_by_shear, *section.extent[::way]) for way in (1, -1))
    # At a corner: the worse of the code's two axes, each by itself, and the principal ones.
    points = list(_stresses(section, d, PlanAxes(), (x, y), 0.0 if section.sides == 2 else xy))
    if section.sides == 2:
        points += _principal(calc, section, d)
    peak = head.effect([point.weights for point in points]).peak(loaded.loads)
    if not calc.silent:
        show_stress(calc, head, points, peak.combination, section.centroid, length, d)
    demand = calc.let(equal_shear, peak.value, length, d)
    aspect = max(head.size) / min(head.size)
    stress = shear.punching_stress(calc, slab.concrete, aspect, max(section.sides, 2), d, length)
    check = calc.check(
        rule, demand, calc.let(punching_capacity, stress, length, d), u.FORCE, head.name
    )
    calc.evidence.append(
        HeadPunching(head, section.pieces, section.extent, section.sides == 2, d, stress, check)
    )


def check_transfer(calc: Calculation, loaded: LoadedSlab, head: ColumnHead, top: SlabStrip) -> None:
    """The greater of the two ways, so that it holds for bars at any angle to the column."""
    h, shear = loaded.slab.thickness, loaded.context.code.shear
    section = critical_section(head, max(h - _COVER_AND_BAR, h / 2), h)
    if not (section.length > 0 and min(section.extent) > 0):
        return
    found = []
    for way, row in enumerate(((-section.centroid.x, 1.0, 0.0), (-section.centroid.y, 0.0, 1.0))):
        half = head.size[1 - way] / 2 + _BESIDE * h
        cut = Centreline(*(Point(*(end, 0.0)[:: 1 if way else -1]) for end in (-half, half)))
        width = max(sum(each.length for each in chords(head.edge, cut)), head.size[1 - way] / 2)
        share = shear.moment_by_shear(section.extent[way], section.extent[1 - way])
        found.append((share, head.effect([row]).peak(loaded.loads).value, width))
    share, moment, width = max(found, key=lambda each: by_bending(*each))
    calc.given("M", moment, u.MOMENT, "Moment about the perimeter's centroid", member=head.name)
    demand = calc.let(by_bending, share, moment, width)
    check = top.check_flexure(calc, demand, head.name, rule=TRANSFER)
    calc.evidence.append(MomentTransfer(head, section.pieces, section.extent, check))


def check_head_steel(
    calc: Calculation, loaded: LoadedSlab, head: ColumnHead, top: SlabStrip
) -> None:
    """By strength design, where the shear alone uses over half of the punching strength."""
    code, slab, d = loaded.context.code, loaded.slab, top.d
    section = critical_section(head, d, slab.thickness)
    if code.info.method != "strength design" or slab.plain or not section.length * d > 0:
        return
    force, count = head.effect([(1.0, 0.0, 0.0)]).peak(loaded.loads).value, max(section.sides, 2)
    limit = code.shear.punching_stress(QUIET, slab.concrete, 1.0, count, d, section.length)
    if force > limit * section.length * d / 2:
        needed = calc.let(
            least_head_steel, force, d, code.shear.column_position(count), slab.steel.yield_strength
        )
        check = calc.check(HEAD_STEEL, needed, top.steel_area, u.AREA_PER_WIDTH, head.name)
        calc.evidence.append(HeadSteel(head, d, count, check))
