"""The building's graph, with each floor divided into panels."""

from collections import defaultdict

from rcspec.analysis.tributary.floors.flange import FloorOver, covers_along, covers_of
from rcspec.analysis.tributary.floors.grid import FloorGrid
from rcspec.analysis.tributary.floors.panels import Panelling, floor_refusal
from rcspec.geometry.outlines import as_rectangle, bounds_of
from rcspec.model.building import Building
from rcspec.model.graph.floors import Outline
from rcspec.model.layout import Layout, MemberSolid
from rcspec.model.loads import AreaLoad
from rcspec.model.members import Floor
from rcspec.model.source import SpecError


class Structure:
    """Building one refuses, in a single error, every member that cannot stand."""

    def __init__(self, building: Building) -> None:
        layout, graph = building.layout, building.graph
        self.layout, self.supports = layout, graph.supports
        self.seatings, self.footholds = graph.seatings, graph.footholds
        self.panellings: dict[str, Panelling] = {}
        self.covers: defaultdict[str, list[FloorOver]] = defaultdict(list)
        problems = list(graph.problems)
        for name, outline in graph.outlines.items():
            try:
                solid = layout.solids[name]
                if _has_panels(solid, outline):
                    self.panellings[name] = Panelling(layout, solid, FloorGrid(outline))
                    covers = covers_of(self.panellings[name], layout)
                else:
                    _refuse_unsupported(layout, solid, outline)
                    covers = covers_along(solid, outline)
                for beam, cover in covers:
                    self.covers[beam].append(cover)
            except SpecError as error:
                problems += error.problems
        if problems:
            raise SpecError(problems)
        self.order, self.warnings = graph.order, [*graph.warnings, *graph.timber_supports()]


def _has_panels(solid: MemberSolid, outline: Outline) -> bool:
    """Whether the rules for rectangles fit it, and its loads."""
    floor = solid.member
    assert isinstance(floor, Floor)
    patches = [load.outline for load in floor.loads if isinstance(load, AreaLoad) and load.outline]
    skew = [patch for patch in patches if not as_rectangle(patch, floor.axes)]
    slopes = {round(facet.secant, 9) for facet in floor.facets}
    return (
        outline.is_regular
        and not outline.is_on_one_line
        and not (len(slopes) > 1 and (skew or floor.axes.cos * floor.axes.sin))
        and not any(
            bounds_of(p, floor.axes).overlap(h) for p in skew for h in floor.squared.openings
        )
    )


def _refuse_unsupported(layout: Layout, solid: MemberSolid, outline: Outline) -> None:
    supports = [layout.solids[name] for name in outline.rests_on]
    if not supports:
        problem = "has no wall or beam under it to support it"
    elif outline.is_on_one_line and not all(each.is_concrete for each in (solid, *supports)):
        problem = "has only one line of support, and would tip over"
    else:
        return
    raise floor_refusal(layout, solid, outline, problem)
