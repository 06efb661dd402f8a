"""The bars in a retaining wall's stem.

It runs along x. The middle of its base's underside is at the origin, and its heel is toward +y.
"""

from collections.abc import Iterator

from rcspec.design.sections import details
from rcspec.design.sections.strip import SlabStrip
from rcspec.detailing.runs import centred, gaps_in, gathered, inset, straight
from rcspec.findings.member import BarRun
from rcspec.geometry.plan import Interval
from rcspec.geometry.space import Vector
from rcspec.model.members import DEFAULT_LENGTH, RetainingWall


def stem_faces(wall: RetainingWall, level: float) -> Interval:
    """The y of its front and of its back."""
    front = (wall.toe - wall.stem[1] - wall.heel) / 2
    lean = (wall.stem[1] - wall.stem[0]) * (level - wall.base_thickness) / wall.height
    back = front + wall.stem[1]
    return Interval(front, back - lean) if wall.batter == "back" else Interval(front + lean, back)


def stem_runs(
    wall: RetainingWall, vertical: SlabStrip, horizontal: SlabStrip, curtains: int
) -> Iterator[BarRun]:
    length, base = Interval(0.0, wall.given_length or DEFAULT_LENGTH), wall.base_thickness
    top, cover = base + wall.height, max(vertical.cover, horizontal.cover)

    def at(along: float, level: float, depth: float, side: int = 1) -> Vector:
        return along, stem_faces(wall, level)[side] + depth * (1 - 2 * side), level

    def stations(spacing: float, margin: float) -> Iterator[float]:
        return map(inset(length, margin).nearest, centred(length, gaps_in(length.length, spacing)))

    if (size := vertical.size) and (spacing := vertical.spacing):
        below = details.cover_of(vertical.code, wall, "ground", size.diameter)
        depth = vertical.cover + size.diameter / 2
        turns = None, (0.0, -1.0 if wall.toe >= wall.heel / 4 else 1.0, 0.0)
        bars = (
            straight(size, at(x, top - vertical.cover, depth), at(x, below, depth), turns)
            for x in stations(spacing, depth)
        )
        yield from gathered("vertical", size, bars, spacing=spacing, lap=vertical.lap())
    if (size := horizontal.size) and (spacing := horizontal.spacing):
        margin, stem = cover + size.diameter / 2, Interval(base, top)
        start, end = inset(length, min(cover, length.length / 4))
        depths = margin + size.diameter, margin + vertical.bars.diameter
        levels = (min(z, top - margin) for z in centred(stem, gaps_in(wall.height, spacing)))
        bars = (
            straight(size, at(start, z, depths[side], side), at(end, z, depths[side], side))
            for z in levels
            for side in (1, 0)[:curtains]
        )
        lap = horizontal.lap(top=True)
        yield from gathered("horizontal", size, bars, spacing=spacing, lap=lap)
        if curtains > 1:
            bars = (
                straight(size, at(x, base, margin, 0), at(x, top - cover, margin, 0))
                for x in stations(spacing, margin)
            )
            yield from gathered("front", size, bars, spacing=spacing, lap=lap)
