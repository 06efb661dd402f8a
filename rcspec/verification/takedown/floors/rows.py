"""A row of a floor as a line on the supports that it crosses."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from rcspec.forces.member_loads import ContinuousBeam, Panel, Support
from rcspec.geometry.plan import Axis, Interval, across, point
from rcspec.model.members import Deck
from rcspec.verification.takedown.floors.survey import Rail, Survey


class SurveyRow(NamedTuple):
    start: float  # the coordinate of its line's start
    line: ContinuousBeam

    @property
    def extent(self) -> Interval:
        return Interval(self.start, self.start + self.line.length)


class _Bay(NamedTuple):
    along: Interval
    ways: set[str]  # of the panels in it
    overhang: bool


def middles(survey: Survey, way: Axis) -> list[float]:
    """One place in each band of the floor whose rows cross the same supports."""
    return [(low + high) / 2 for low, high in pairwise(survey.cuts[across(way)])]


def rows_at(
    survey: Survey, panels: tuple[Panel, ...], way: Axis, beside: float, *, every_span: bool = False
) -> Iterator[SurveyRow]:
    """The bays that span this way, with one more span at each end to restrain them.

    A framed opening parts a row, and a deck's joists stop at every support.
    """
    rails = survey.crossed(way, beside)
    supported = [rail.offset for rail in rails]
    crossed = [panel for panel in panels if panel.place.on(across(way)).holds(beside, 0)]
    bays = []
    whole = survey.area.on(way)
    for low, high in pairwise([whole.low, *supported, whole.high]):
        along = Interval(low, high)
        if ways := {str(p.way) for p in crossed if p.place.on(way).overlap(along)}:
            ends = survey.around(way, point(way, along.middle, beside))
            bays.append(_Bay(along, ways, not all(ends)))
    for is_void, group in groupby(bays, lambda bay: "void" in bay.ways):
        run = list(group)
        if not is_void and not all(bay.overhang for bay in run):
            for part in _parts(run, way, isinstance(survey.floor, Deck), every_span):
                yield _row(part, rails)


def _parts(run: list[_Bay], way: Axis, simple: bool, every_span: bool) -> Iterator[list[_Bay]]:
    if simple and not every_span:
        for index, bay in enumerate(run):
            if not bay.overhang:
                near = run[max(index - 1, 0) : index + 2]
                yield [other for other in near if other is bay or other.overhang]
        return

    def is_wanted(index: int) -> bool:
        near = run[index : index + 1] if run[index].overhang else run[max(index - 1, 0) : index + 2]
        return any(way in bay.ways for bay in near) or (every_span and not run[index].overhang)

    for wanted, indices in groupby(range(len(run)), is_wanted):
        if wanted:
            yield [run[index] for index in indices]


def _row(bays: list[_Bay], rails: list[Rail]) -> SurveyRow:
    extent = Interval(bays[0].along.low, bays[-1].along.high)
    bearings = tuple(
        Support(extent.nearest(rail.offset) - extent.low, (rail.id,), rail.width)
        for rail in rails
        if extent.holds(rail.offset)
    )
    return SurveyRow(extent.low, ContinuousBeam(extent.length, bearings, ()))
