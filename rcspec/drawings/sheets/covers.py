"""The cover that a fixer sets chairs and spacers to, measured from the bars' places."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from rcspec.drawings.sheets import words
from rcspec.findings.setting_out import Path, PlacedRun, SettingOut
from rcspec.geometry.plan import Point
from rcspec.geometry.space import Vector, dot, moved
from rcspec.model import members as kinds
from rcspec.model.building import Building

_DEEPEST = 4.2  # bars that lie deeper than this from a face are not its bars
_Gaps = dict[str, tuple[float, float]]  # by key: clear of one face, and of the other


def cover_text(building: Building, built: SettingOut, member: kinds.Member) -> str:
    """To each broad face of a slab, footing or wall. For any other, the least."""

    def size(cover: float) -> str:
        return words.size_text(cover, building.project.units)

    least, gaps = built.covers.get(member.id), _gaps(building, built, member)
    if isinstance(member, kinds.Wall) and member.curtains == "centre":
        return "bars central" * bool(built.bars[member.id])
    faces = ("below", "above")
    if isinstance(member, kinds.Wall):
        faces = ("inside", "at the soil") if member.retains else ("at one face", "at the other")
    covers = [min((each[side] for each in gaps.values()), default=math.inf) for side in (0, 1)]
    told = {
        size(cover): face for cover, face in zip(covers, faces, strict=True) if cover < _DEEPEST
    }
    if len(told) == 1 and max(covers) < _DEEPEST and not isinstance(member, kinds.RetainingWall):
        return f"cover {size(covers[0])} at both faces"
    is_buried = isinstance(member, kinds.Footing | kinds.RetainingWall | kinds.Mat)
    parts = [f"{c} {face}" for c, face in told.items() if not (is_buried and c == size(least or 0))]
    if least and (not parts or is_buried or least < min(covers) - 0.3):
        parts.append(size(least) + " elsewhere" * bool(parts))
    return f"cover {', '.join(parts)}" if parts else ""


def outer_layer(building: Building, built: SettingOut, member: kinds.Member, face: str) -> str:
    """Which way's bars lie nearer a slab's bottom or top, or a wall's faces."""
    gaps = _gaps(building, built, member)
    if isinstance(member, kinds.Wall):
        ways = sorted(gaps, key=lambda key: min(gaps[key]))
        return f"The {ways[0]} bars lie nearer the face." if ways[1:] else ""
    depths = {way: gaps[f"{face}_{way}"][face == "top"] for way in "xy" if f"{face}_{way}" in gaps}
    if len(depths) < 2:
        return ""
    return f"Bars along {min(depths, key=depths.__getitem__)} lie nearer the {face}."


def _gaps(building: Building, built: SettingOut, member: kinds.Member) -> _Gaps:
    found = {}
    for key, runs in words.by_key(built.bars[member.id]).items():
        is_main = key.startswith(
            ("bottom", "top", "vertical", "horizontal", "toe", "heel", "distr")
        )
        if is_main and (gaps := list(_clear(building, built, member, runs))):
            # Each face has the bars that are nearer to it, as a wall may have two curtains.
            sides = ([gap[n] for gap in gaps if gap[n] <= gap[1 - n] + 0.5] for n in (0, 1))
            first, second = (median(side or [math.inf]) for side in sides)
            found[key] = first, second
    return found


def _clear(
    building: Building, built: SettingOut, member: kinds.Member, runs: Sequence[PlacedRun]
) -> Iterator[tuple[float, float]]:
    solids = [solid for solid in building.layout.all if solid.id == member.id]
    for placed in runs:
        radius = placed.run.size.diameter / 2
        for at in map(_middle, placed.paths):
            if isinstance(member, kinds.Wall) and member.run:
                off = member.run.locate(Point(*at[:2]))[1]
                if member.retains:
                    off = dot(moved(at, (*member.run.start, 0.0), -1.0), (*member.toward_soil, 0.0))
                yield member.thickness / 2 + off - radius, member.thickness / 2 - off - radius
            elif isinstance(member, kinds.Floor) and solids:
                low, high = solids[0].at(Point(*at[:2])).height
                square = getattr(member, "thickness", 0.0) / (high - low)
                yield (at[2] - low) * square - radius, (high - at[2]) * square - radius
            elif isinstance(member, kinds.Slab | kinds.Footing | kinds.RetainingWall):
                boxes = (part.bounds for part in built.concrete.get(member.id, ()))
                held = [b.z for b in boxes if b.x.holds(at[0]) and b.y.holds(at[1])]
                if held:
                    low, high = min(z.low for z in held), max(z.high for z in held)
                    yield at[2] - low - radius, high - at[2] - radius


def _middle(path: Path) -> Vector:
    """Of its longest leg."""
    start, end = max(pairwise(path), key=lambda ends: math.dist(*ends))
    return moved(start, moved(end, start, -1.0), 0.45)
