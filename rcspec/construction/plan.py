"""The work on site, pour by pour."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from rcspec.codes.aci318 import placing
from rcspec.construction.bending import tape_for
from rcspec.construction.bulk import Bulk
from rcspec.construction.casting import Casting, Part
from rcspec.construction.cut_list import cut_lists, is_cut_from_stock
from rcspec.construction.orders import order_step, orders
from rcspec.construction.schedule import Schedule, schedule_bars, unscheduled
from rcspec.construction.sequence import sequence_notes
from rcspec.findings.building import BuildingResults
from rcspec.findings.construction import Formwork, PourPlan, SitePlan
from rcspec.findings.member import MemberResult
from rcspec.forces.member_loads import BeamLoads, ContinuousBeam, FloorLoads, WallLoads
from rcspec.geometry.outlines import bounds_of
from rcspec.model.members import Beam, Slab, Stair
from rcspec.model.pours import in_order
from rcspec.units import FOOT, METRE, System

SHEET: dict[System, float] = {"us": 4 * FOOT * 8 * FOOT, "si": 1.2 * METRE * 2.4 * METRE}
SHEET_WASTE = 0.15


def plan_site(results: BuildingResults) -> SitePlan:
    building, members = results.building, results.members
    tape = tape_for(building.site.stock.length)
    bulks = Casting(building, members).bulks()
    schedule = schedule_bars(building, members)
    pours: defaultdict[int | None, dict[str, Bulk]] = defaultdict(dict)
    for name, pour in sorted(bulks, key=lambda part: (in_order(part.pour), part.member)):
        if (bulk := bulks[Part(name, pour)]).volume > 0 or members[name].calc.bar_runs:
            pours[pour][name] = bulk
    lines = [tuple(schedule.bars.get(pour, ())) for pour in pours]
    plans = (
        PourPlan(
            pour=pour,
            members=tuple(cast),
            schedule=bars,
            meshes=tuple(schedule.meshes.get(pour, ())),
            unscheduled=tuple(steel for name in cast for steel in unscheduled(members[name])),
            made_to_order=tuple(
                dict.fromkeys(line.mark for line in bars if not is_cut_from_stock(line.bar, tape))
            ),
            cut_lists=tuple(lists),
            orders=orders(building, {name: bulk.volume for name, bulk in cast.items()}),
            formwork=_formwork(results, cast),
            notes=tuple(sequence_notes(building, pour, list(cast))),
        )
        for (pour, cast), bars, lists in zip(
            pours.items(), lines, cut_lists(lines, tape), strict=True
        )
    )
    return SitePlan(
        pours=tuple(plans),
        marks=_marks(schedule),
        order_step=order_step(building),
        sheet_waste=SHEET_WASTE,
        curing_days=placing.CURING_DAYS,
    )


def _marks(schedule: Schedule) -> dict[tuple[str, str], tuple[str, ...]]:
    marks: defaultdict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for lines in schedule.bars.values():
        for line in lines:
            marks[line.member, line.key][line.mark] = None
    return {place: tuple(found) for place, found in marks.items()}


def _formwork(results: BuildingResults, cast: Mapping[str, Bulk]) -> Formwork:
    total = Bulk(*map(sum, zip(*cast.values(), strict=True)))
    plywood = (total.sides - total.curved + total.soffit) * (1 + SHEET_WASTE)
    shored = (name for name in cast if name not in results.building.graph.straps)
    span = max(
        (span for name in shored for span in _shored_spans(results.members[name])), default=0.0
    )
    days = placing.shoring_days(span) if span else 0
    sheets = math.ceil(plywood / SHEET[results.building.project.units] - 1e-9)
    return Formwork(total.sides, total.soffit, sheets, days)


def _shored_spans(result: MemberResult) -> Iterator[float]:
    """An overhang bends as a span of twice its length does."""
    carried, lines = result.carried, list[ContinuousBeam]()
    if isinstance(carried, BeamLoads) and isinstance(result.built, Beam) and carried.line:
        lines = [carried.line]
    elif isinstance(carried, WallLoads):
        lines = [lintel.line for lintel in carried.lintels]
    elif isinstance(carried, FloorLoads) and isinstance(result.built, Slab):
        lines = [strip.line for strip in carried.strips]
        if not (lines or carried.panels):
            yield _widest_bay(result.built)
        for panel in carried.panels:
            if panel.way in ("both", "corner"):
                shorter = min(panel.place.x.length, panel.place.y.length)
                yield shorter if panel.way == "both" else 2 * shorter
    elif isinstance(result.built, Stair):
        yield result.built.span
    for line in lines:
        yield from (along.length * (2 if overhang else 1) for along, overhang in line.segments)


def _widest_bay(slab: Slab) -> float:
    """Of a slab with no panels: at most its shorter side."""
    return min(side.length for side in bounds_of(slab.outline, slab.axes)) if slab.outline else 0.0
