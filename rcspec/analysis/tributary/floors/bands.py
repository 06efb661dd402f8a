"""The rows of a floor that span one way, each as a line on its supports."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from rcspec.analysis.tributary.floors.grid import Cell, FloorGrid, cell_at
from rcspec.analysis.tributary.floors.panels import Panelling, Reach
from rcspec.forces.member_loads import ContinuousBeam, Support
from rcspec.geometry.plan import AXES, Axis, Interval, across
from rcspec.model.members import Deck


class StripBand(NamedTuple):
    """The spans of one row that carry load its way, with one more at each side to restrain them."""

    way: Axis
    row: int
    reaches: tuple[Reach, ...]
    loaded: tuple[bool, ...]
    start: float
    beside: Interval
    line: ContinuousBeam

    def distances(self, along: Interval) -> Interval:
        return Interval(along.low - self.start, along.high - self.start)

    @property
    def own(self) -> tuple[Interval, ...]:
        pairs = zip(self.line.segments, self.loaded, strict=True)
        return tuple(segment.along for segment, loaded in pairs if loaded)


def band_of(
    grid: FloorGrid, way: Axis, row: int, reaches: tuple[Reach, ...], loaded: tuple[bool, ...]
) -> StripBand:
    cuts = grid.cuts[way]
    start = cuts[reaches[0].first]
    supports = []
    for cut in (reaches[0].first, *(reach.past for reach in reaches)):
        if solid := grid.support(way, cut, row):
            supports.append(
                Support(cuts[cut] - start, (solid.id,), solid.width, kind=solid.bearing)
            )
    line = ContinuousBeam(cuts[reaches[-1].past] - start, tuple(supports), ())
    return StripBand(way, row, reaches, loaded, start, grid.interval(across(way), row), line)


def continuous_runs(panelling: Panelling, way: Axis, row: int) -> Iterator[list[Reach]]:
    """The row's spans and overhangs, in groups that no framed opening parts."""
    cells = (cell_at(way, along, row) for along in range(panelling.grid.count(way)))
    run: list[Reach] = []
    for reach, _ in groupby(panelling.reach(way, cell) for cell in cells):
        if reach:
            run.append(reach)
        elif run:
            yield run
            run = []
    if run:
        yield run


def bands_of(panelling: Panelling) -> dict[tuple[Axis, Cell], StripBand]:
    """By way, and by each cell that it carries."""
    bands = {}
    for way in AXES:
        for row in range(panelling.grid.count(across(way))):
            for run in continuous_runs(panelling, way, row):
                loaded = [_is_loaded(panelling, way, row, reach) for reach in run]
                simple = isinstance(panelling.floor, Deck)
                for part in _simple_spans(run) if simple else _with_neighbours(run, loaded):
                    band = band_of(panelling.grid, way, row, tuple(run[part]), tuple(loaded[part]))
                    for along in range(band.reaches[0].first, band.reaches[-1].past):
                        bands[way, cell_at(way, along, row)] = band
    return bands


def _is_loaded(panelling: Panelling, way: Axis, row: int, reach: Reach) -> bool:
    cells = (cell_at(way, along, row) for along in range(reach.first, reach.past))
    return any(panelling.fields[i].way == way for cell in cells for i in panelling.at[cell])


def _with_neighbours(run: list[Reach], loaded: list[bool]) -> Iterator[slice]:
    wanted = [
        loaded[i] or (not reach.overhang and any(loaded[max(i - 1, 0) : i + 2]))
        for i, reach in enumerate(run)
    ]
    for is_wanted, group in groupby(range(len(run)), wanted.__getitem__):
        places = list(group)
        if is_wanted:
            yield slice(places[0], places[-1] + 1)


def _simple_spans(run: list[Reach]) -> Iterator[slice]:
    """Joists stop at every support, but for an overhang, which is part of the span behind it."""
    for index, reach in enumerate(run):
        if not reach.overhang:
            before = index == 1 and run[0].overhang
            after = index == len(run) - 2 and run[-1].overhang
            yield slice(index - before, index + 1 + after)
