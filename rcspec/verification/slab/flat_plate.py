"""The reverse check of a column's head, on a perimeter that is cut into short lengths."""

import math
from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import HeadPunching, MomentTransfer
from rcspec.forces.slab_plate import ColumnHead
from rcspec.geometry.outlines import apart, chords, holds, sides
from rcspec.geometry.plan import Centreline, Point, around
from rcspec.verification.combiner import Factors
from rcspec.verification.slab.fields import field_peak

_STEPS, _ROUND = 40, 24  # to each piece of a perimeter: for its inertia, and for its length


def confirm_head(sheet: Sheet, claim: HeadPunching, loads: Sequence[Factors], h: float) -> None:
    """A stress that varies as a plane is fitted to the force and to the moments' shear shares."""
    head, pieces, (wide, deep), at_corner, d, limit, check = claim
    bits = [
        (
            piece.point_at(piece.length * (n + 0.5) / _STEPS),
            piece.length / _STEPS * d,
            piece.direction,
        )
        for piece in pieces
        for n in range(_STEPS)
    ]
    area = sum(each for _, each, _ in bits)
    cx, cy = (sum(at[i] * each for at, each, _ in bits) / area for i in (0, 1))
    xx = sum(each * ((at.x - cx) ** 2 + (way.x * d) ** 2 / 12) for at, each, way in bits)
    yy = sum(each * ((at.y - cy) ** 2 + (way.y * d) ** 2 / 12) for at, each, way in bits)
    xy = sum(each * (at.x - cx) * (at.y - cy) for at, each, _ in bits)
    gx, gy = (1 - 3 / (3 + 2 * math.sqrt(ratio)) for ratio in (wide / deep, deep / wide))
    rows, ends = [], [end for piece in pieces for end in piece]
    for x, y in ends:
        if at_corner:
            principal = _at_corner([Point(x - cx, y - cy), *ends], xx, yy, xy)
            pairs = [principal, (gx * (x - cx) / xx, gy * (y - cy) / yy)]
        else:
            a = gx * (x - cx - xy / yy * (y - cy)) / (xx - xy**2 / yy)
            pairs = [(a, gy * (y - cy - xy / xx * (x - cx)) / (yy - xy**2 / xx))]
        rows += [(1 - area * (a * cx + b * cy), area * a, area * b) for a, b in pairs]
    back = field_peak(head.effect(rows), loads)
    sheet.agree("Punching with moment", check.demand, back, u.FORCE, floor=0.1, quiet=True)
    sheet.agree("Punching capacity", check.capacity, limit * area, u.FORCE, quiet=True)
    _confirm_perimeter(sheet, head, pieces, d, h)


def _at_corner(places: list[Point], xx: float, yy: float, xy: float) -> tuple[float, float]:
    """The stress at the first place from unit moments, by Mohr's circle. The rest are its ends."""
    mean, radius = (xx + yy) / 2, math.hypot((xx - yy) / 2, xy)
    strong = complex(xx - yy, 2 * xy) ** 0.5
    strong /= abs(strong)
    at, *ends = (complex(*place) / strong for place in places)
    long, short = (max(s) - min(s) for s in ([e.real for e in ends], [e.imag for e in ends]))
    weak = 1 - 3 / (3 + 2 * math.sqrt(max(short / long - 0.2, 0.0)))
    stress = complex(0.4 * at.real / (mean + radius), weak * at.imag / (mean - radius)) * strong
    return stress.real, stress.imag


def confirm_transfer(
    sheet: Sheet, claim: MomentTransfer, loads: Sequence[Factors], h: float
) -> None:
    """What shear leaves of the moment, on the slab within 1.5h of the column's sides."""
    head, pieces, extent, check = claim
    _confirm_perimeter(sheet, head, pieces, max(h - 1.25, h / 2), h)
    length, found = sum(piece.length for piece in pieces), []
    for way, unit in enumerate(((1.0, 0.0), (0.0, 1.0))):
        centre = sum(p.point_at(p.length / 2)[way] * p.length for p in pieces) / length
        moment = field_peak(head.effect([(-centre, *unit)]), loads)
        side = head.size[1 - way]
        ends = (
            Point(by * unit[1], by * unit[0]) for by in (-side / 2 - 1.5 * h, side / 2 + 1.5 * h)
        )
        width = max(sum(part.length for part in chords(head.edge, Centreline(*ends))), side / 2)
        found.append(moment / width * 3 / (3 + 2 * math.sqrt(extent[way] / extent[1 - way])))
    what = "Moment into a column"
    sheet.agree(what, check.demand, max(found), u.MOMENT_PER_WIDTH, floor=0.05, quiet=True)


def _confirm_perimeter(
    sheet: Sheet, head: ColumnHead, pieces: Sequence[Centreline], d: float, h: float
) -> None:
    """It is the square at d/2, less what near openings hide; or a shorter way out to an edge."""
    centre = Point(0.0, 0.0)
    column = around(centre, head.size)
    square = column.grown(d / 2)
    near = [hole for hole in head.holes if apart(hole, column.corners) < 10 * h]

    def is_hidden(at: Point, margin: float = 0.0) -> bool:
        ray = Centreline(centre, Point(1e3 * at.x, 1e3 * at.y))
        return any(part.length > 0.1 for hole in near for part in chords(hole, ray, margin))

    places = [p.point_at(p.length * part) for p in pieces for part in (0.1, 0.5, 0.9)]
    astray = sum(not holds(head.edge, at) or is_hidden(at, -0.1) for at in places)
    astray += sum(
        min(abs(at[i] - end) for i in (0, 1) for end in square[i]) > 0.01 for at in places
    )
    sheet.agree("Parts of the perimeter that are lost", 0, astray, u.RATIO, quiet=True)
    inside = [
        (side, part) for side in sides(square.corners) for part in chords(head.edge, side, -1e-3)
    ]
    most, length = sum(part.length for _, part in inside), sum(piece.length for piece in pieces)
    if all(square.holds(end) for piece in pieces for end in piece):
        steps = [(n + 0.5) / _ROUND for n in range(_ROUND if near else 0)]
        hidden = sum(
            is_hidden(side.point_at(part.low + step * part.length)) * part.length / _ROUND
            for side, part in inside
            for step in steps
        )
        slack = 0.1 + len(near) * max(side.length for side in square) / _ROUND
        sheet.agree("Perimeter at d/2", length, most - hidden, u.LENGTH, floor=slack, quiet=True)
    elif most and not near:
        over = max(length - most, 0.0)
        sheet.agree("Perimeter, past that at d/2", 0.0, over, u.LENGTH, floor=0.1, quiet=True)
