"""Outlines with holes, and the lines along either axis that keep clear of their edges."""

from bisect import bisect
from collections.abc import Iterable, Sequence
from itertools import pairwise

from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.plan import AXES, TOLERANCE, Axis, Interval, across, merged, without
from rcspec.geometry.polygons import Polygon

_HAIR = 1e-4


class _Scan:
    """Lines along x. Between the levels of two corners, they all cross the same sides."""

    def __init__(self, outlines: Sequence[Polygon], holes: Sequence[Polygon]) -> None:
        self._count = len(outlines)
        self._rings = [
            [(*ring[n - 1], *at) for n, at in enumerate(ring)] for ring in (*outlines, *holes)
        ]
        sides = [side for ring in self._rings for side in ring]
        self._levels = sorted({y for _, y, _, _ in sides})
        self.flats = sorted({y0 for _, y0, _, y1 in sides if abs(y1 - y0) <= TOLERANCE})
        # What has been found between two levels, where the sides that cross are square to them.
        self._square: dict[int, list[Interval]] = {}
        self._clear: dict[tuple[tuple[int, ...], float], list[Interval]] = {}

    @property
    def extent(self) -> Interval | None:
        bands = (Interval(*pair) for pair in pairwise(self._levels))
        held = [band for band in bands if self.at(band.middle)]
        return Interval(held[0].low, held[-1].high) if held else None

    def at(self, y: float) -> list[Interval]:
        if (band := bisect(self._levels, y)) in self._square:
            return self._square[band]
        found, is_square = [], True
        for ring in self._rings:
            crossed = [side for side in ring if (side[1] > y) != (side[3] > y)]
            is_square &= all(abs(x1 - x0) < _HAIR for x0, _, x1, _ in crossed)
            xs = sorted(x0 + (x1 - x0) * (y - y0) / (y1 - y0) for x0, y0, x1, y1 in crossed)
            found.append(list(map(Interval, xs[::2], xs[1::2])))
        gaps = [gap for hole in found[self._count :] for gap in hole]
        wholes = merged(chord for outline in found[: self._count] for chord in outline)
        parts = [part for whole in wholes for part in without(whole, gaps)] if gaps else wholes
        if is_square:
            self._square[band] = parts
        return parts

    def clear(self, y: float, side: float, end: float) -> list[Interval]:
        levels, lines = self._levels, (y - side + _HAIR, y + side - _HAIR)
        bands = bisect(levels, y), bisect(levels, lines[0]), bisect(levels, lines[1])
        if (found := self._clear.get((bands, end))) is None:
            parts = self.at(y)
            for others in map(self.at, lines):
                parts = [both for part in parts for each in others if (both := part.overlap(each))]
            found = [Interval(low + end, high - end) for low, high in parts if high - low > 2 * end]
            if all(band in self._square for band in bands):
                self._clear[bands, end] = found
        return [*found]

    def is_square(self, y: float) -> bool:
        self.at(y)
        return bisect(self._levels, y) in self._square


class Region:
    """All that lies in any of its outlines, and in none of its holes."""

    def __init__(self, outlines: Iterable[Polygon], holes: Iterable[Polygon] = ()) -> None:
        self.outlines, self.holes = list(outlines), list(holes)
        self.bounds = bounds_of(at for ring in self.outlines for at in ring)
        turned = ([[(y, x) for x, y in r] for r in rings] for rings in (self.outlines, self.holes))
        self._scans = dict(
            zip(AXES, (_Scan(self.outlines, self.holes), _Scan(*turned)), strict=True)
        )

    def breadth(self, way: Axis) -> Interval:
        """Across one way: its bounds, less any side that holes take whole."""
        return self._scans[way].extent or self.bounds.on(across(way))

    def clear(self, way: Axis, beside: float, side: float, end: float) -> list[Interval]:
        """The parts of a line that have `side` of the region on each hand, and `end` beyond."""
        return self._scans[way].clear(beside, side, end)

    def is_square(self, way: Axis, beside: float) -> bool:
        """Whether every edge that a line meets is square to it."""
        return self._scans[way].is_square(beside)

    def off_edges(self, way: Axis, beside: float, side: float) -> float:
        """A line's place, moved to lie `side` from an edge that runs close along it."""
        flats = self._scans[way].flats
        n = bisect(flats, beside)
        for edge, sense in zip(flats[max(n - 1, 0) : n + 1], (1, -1) if n else (-1,), strict=False):
            if abs(beside - edge) < side - _HAIR:
                places = beside, edge + sense * side
                kept = (sum(p.length for p in self.clear(way, at, side, 0.0)) for at in places)
                return places[next(kept) + TOLERANCE < next(kept)]
        return beside
