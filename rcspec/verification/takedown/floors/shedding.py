"""What each support gets from a floor: plan area × pressure, and each load by the rule again."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise, product

from rcspec.forces.member_loads import Panel
from rcspec.geometry.plan import AXES, Axis, Interval, Point, Rectangle, across, point, same
from rcspec.loads.actions import Load, Origin, Patch
from rcspec.loads.cases import NOTHING, CaseValues
from rcspec.model.members import Slab
from rcspec.verification.spans import MomentDistribution
from rcspec.verification.takedown.floors.nearest import areas_nearest, shares_nearest
from rcspec.verification.takedown.floors.panels import share_of
from rcspec.verification.takedown.floors.rows import SurveyRow, rows_at
from rcspec.verification.takedown.floors.survey import SIDES, Rail, Side, Survey

_SAMPLES = 24
_GAUSS = (0.5 - 12**-0.5, 0.5 + 12**-0.5)
_ANY = Origin("")


class Shedding:
    """`handed` is by support, and `checked` the 45° triangles that are not handed down.

    Where a load lies on a border or over a joint, its way down is a matter of convention: its
    weight is counted in `slack`. `unsure` are the supports whose triangles have no simple rule.
    """

    def __init__(
        self, survey: Survey, panels: tuple[Panel, ...], patches: Iterable[Patch], halfway: bool
    ) -> None:
        self._survey, self._panels, self._halfway = survey, panels, halfway
        self.handed: defaultdict[str, CaseValues] = defaultdict(lambda: NOTHING)
        self.checked: defaultdict[str, CaseValues] = defaultdict(lambda: NOTHING)
        self.slack = 0.0
        self.unsure: set[str] = set()
        self._on_rows: defaultdict[tuple[Axis, float], list[Load]] = defaultdict(list)
        self._edges = {panel.place: self._shed_to(panel) for panel in panels}
        for patch in patches:
            if patch.shape == "area":
                self._spread(patch.place, patch.first)
                for hole in filter(None, map(patch.place.overlap, survey.floor.openings)):
                    self._spread(
                        hole, CaseValues({term: -size for term, size in patch.first.items()})
                    )
                inside = patch.place.overlap(survey.area)
                on_rims = patch.place.area - (inside.area if inside else 0.0)
                self.slack += on_rims * patch.first.bulk
            elif patch.shape == "point":
                self._drop(patch.place.centre, patch.first, survey.beneath(patch.place.centre))
            else:
                self._lay(patch)
        for (way, beside), loads in self._on_rows.items():
            for row in rows_at(survey, panels, way, beside):
                self._carry(row, loads)

    def _shed_to(self, panel: Panel) -> list[Side]:
        """The sides that share a panel's load along 45° lines, if only to be checked for it."""
        held = [side for side in SIDES if self._survey.holds(panel.place, side)]
        if panel.way not in AXES:
            return held
        if not isinstance(self._survey.floor, Slab):
            return []
        if self._survey.encloses(panel.place) and share_of(panel, self._panels) == 1:
            return held
        idle = (edge for side, edge in zip(SIDES, panel.edges, strict=True) if side[0] != panel.way)
        self.unsure.update(name for edge in idle for name in edge.on)
        self.unsure.update(rail.id for rail in self._survey.inside(panel.place))
        return []

    def _give(self, panel: Panel, side: Side, on: str, force: CaseValues) -> None:
        if panel.way != side[0]:
            tally = self.checked if panel.way in AXES else self.handed
            tally[on] = tally[on].plus(force)

    def _spread(self, place: Rectangle, pressure: CaseValues) -> None:
        survey = self._survey
        for panel in self._panels:
            part, held = place.overlap(panel.place), self._edges[panel.place]
            if part is None:
                continue
            for side in (side for side in held if side[0] != panel.way):
                for on, area in areas_nearest(survey, panel.place, held, side, part):
                    self._give(panel, side, on, pressure.times(area))
            if panel.way == "x" or panel.way == "y":
                way, share = panel.way, share_of(panel, self._panels)
                for band in self._pieces(across(way), part.on(across(way))):
                    size = pressure.times(share * band.length)
                    self._load_row(way, band.middle, Load("line", *part.on(way), size, size, _ANY))

    def _pieces(self, axis: Axis, along: Interval) -> list[Interval]:
        inner = (cut for cut in self._survey.cuts[axis] if along.holds(cut, -1e-6))
        return [Interval(*pair) for pair in pairwise([along.low, *inner, along.high])]

    def _load_row(self, way: Axis, beside: float, load: Load) -> None:
        bands = pairwise(self._survey.cuts[across(way)])
        band = min(map(Interval._make, bands), key=lambda band: abs(band.nearest(beside) - beside))
        self._on_rows[way, band.middle].append(load)

    def _lay(self, line: Patch) -> None:
        """As point loads: many, where a boundary may cross it, and one of them is then slack."""
        axis = max(AXES, key=lambda axis: line.place.on(axis).length)
        whole, beside = line.place.on(axis), line.place.on(across(axis)).low
        for piece in self._pieces(axis, whole):
            middle = point(axis, piece.middle, beside)
            rails = [rail for rail in self._survey.beneath(middle) if rail.axis == axis]
            parted = self._halfway or any(self._edges[panel.place] for panel in self._under(middle))
            steps = _SAMPLES if parted and not rails else 1
            for step, gauss in product(range(steps), _GAUSS):
                at = piece.low + piece.length * (step + gauss) / steps
                size = line.first.toward(line.last, (at - whole.low) / whole.length)
                self._drop(point(axis, at, beside), size.times(piece.length / steps / 2), rails)
            if steps > 1:
                heaviest = max(end.bulk for end in (line.first, line.last))
                self.slack += heaviest * piece.length / steps

    def _under(self, at: Point) -> list[Panel]:
        return [panel for panel in self._panels if panel.place.holds(at)]

    def _drop(self, at: Point, force: CaseValues, rails: list[Rail]) -> None:
        """`rails` are those right under it."""
        survey = self._survey
        if not survey.area.holds(at):
            self.slack += force.bulk
        elif rails:
            self.slack += force.bulk if len(rails) > 1 else 0.0
            self.handed[rails[0].id] = self.handed[rails[0].id].plus(force)
        else:
            self._into_panels(at, force)

    def _into_panels(self, at: Point, force: CaseValues) -> None:
        survey, panels = self._survey, self._under(at)
        on_a_cut = any(same(at.on(way), cut) for way in AXES for cut in survey.cuts[way][1:-1])
        if on_a_cut:
            self.slack += force.bulk
        for panel in panels:
            part = force.times(1 / len(panels))
            if held := self._edges[panel.place]:
                for side, on, share in shares_nearest(survey, panel.place, held, at):
                    self._give(panel, side, on, part.times(share))
            if panel.way == "x" or panel.way == "y":
                place = at.on(panel.way)
                load = Load("point", place, place, part, part, _ANY)
                self._load_row(panel.way, at.on(across(panel.way)), load)

    def _carry(self, row: SurveyRow, loads: list[Load]) -> None:
        on_it = (load for load in loads if row.extent.holds((load.start + load.end) / 2, 0))
        moved = [l.placed(l.start - row.start, l.end - row.start, l.first, l.last) for l in on_it]
        line = row.line._replace(loads=tuple(moved))
        forces = (
            _by_halves(row, moved) if self._halfway else MomentDistribution(line).standing_reactions
        )
        for bearing, force in zip(line.supports, forces, strict=True):
            self.handed[bearing.on[0]] = self.handed[bearing.on[0]].plus(force)


def _by_halves(row: SurveyRow, loads: list[Load]) -> list[CaseValues]:
    places = [bearing.at for bearing in row.line.supports]
    bounds = [-1.0, *((low + high) / 2 for low, high in pairwise(places)), row.line.length + 1]
    forces = [NOTHING] * len(places)
    for (index, (low, high)), load in product(enumerate(pairwise(bounds)), loads):
        if load.shape == "line":
            part = max(min(high, load.end) - max(low, load.start), 0.0)
        else:
            part = (
                (low - 1e-6 < load.start < high - 1e-6) + (low + 1e-6 < load.start < high + 1e-6)
            ) / 2
        forces[index] = forces[index].plus(load.first.times(part))
    return forces
