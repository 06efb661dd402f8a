"""A slab's forces from its one-way strips and its two-way panels, each on rigid supports."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Any, TypeVar

from rcspec import units as u
from rcspec.analysis.tributary.forces.slab.concentrated import Concentrated
from rcspec.analysis.tributary.forces.slab.layout import (
    Grid,
    bay_of,
    main_way,
    panel_name,
    reaches_from,
    strip_name,
)
from rcspec.analysis.tributary.forces.slab.one_way import OneWay
from rcspec.analysis.tributary.forces.slab.openings import Openings
from rcspec.analysis.tributary.forces.slab.panels import Corner, PanelRegion, TwoWay
from rcspec.analysis.tributary.forces.slab.regions import (
    UNPRINTED,
    LayerForces,
    SlabRegion,
    worst_moments,
)
from rcspec.analysis.tributary.forces.slab.zones import left_outside, zones_of
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import PanelReadings, SpreadLoads
from rcspec.findings.figures import SpanFigure
from rcspec.forces.column import critical_size
from rcspec.forces.floor_plan import as_spanned, secant
from rcspec.forces.lateral import LateralLoads
from rcspec.forces.member_loads import ContinuousBeam, FloorLoads, MemberLoads, Panel, Strip
from rcspec.forces.slab import (
    FACES,
    Actions,
    Band,
    HeldCorners,
    Layer,
    LayerDemand,
    LayerSag,
    LoadSet,
    Pull,
    SlabForces,
    Zones,
)
from rcspec.geometry.plan import AXES, Axis, Interval, Rectangle, across
from rcspec.loads.actions import Origin
from rcspec.loads.cases import LIVE
from rcspec.loads.combinations import envelope
from rcspec.mechanics.spans import Analysis
from rcspec.model.building import Building
from rcspec.model.members import Column, Slab, Wall
from rcspec.model.source import refusal

R = TypeVar("R", bound=SlabRegion)


class TributarySlabForces(SlabForces):
    def __init__(
        self,
        slab: Slab,
        loads: Mapping[str, MemberLoads],
        building: Building,
        analyse: Callable[[ContinuousBeam], Analysis] | None = None,
    ) -> None:
        carried, analyse = loads[slab.id], analyse or cache(Analysis)
        assert isinstance(carried, FloorLoads)
        carried = as_spanned(slab, carried)
        self._slab, self._building = slab.squared, building
        # The grid names no place in a slab that is turned.
        grid: Grid = (
            {"x": {}, "y": {}}
            if slab.axes.is_turned
            else {"x": building.grid_x, "y": building.grid_y}
        )
        unturned, slab = slab, self._slab
        self.complete = bool(carried.panels) or slab.stands_alone
        loose = {name for name, each in building.members.items() if each.material != "concrete"}

        def one_way(strip: Strip) -> OneWay:
            return OneWay(strip, analyse(strip.line), strip_name(strip, grid))

        def both_ways(index: int, panel: Panel) -> PanelRegion:
            terms = (
                index,
                panel,
                list(map(analyse, panel.local)),
                panel_name(index, panel, grid),
            )
            return Corner(*terms) if panel.way == "corner" else TwoWay(*terms, loose)

        panels = {
            index: both_ways(index, panel)
            for index, panel in enumerate(carried.panels)
            if panel.way in ("both", "corner")
        }
        concentrated, openings = Concentrated(slab, carried), Openings(slab, carried)
        self._strips = [one_way(strip) for strip in carried.strips if strip.own]
        self._panels, self._spreading = list(panels.values()), concentrated.spreading()
        self._spanning: list[SlabRegion] = [*self._strips, *self._panels]
        self._two_way = [panel for panel in self._panels if isinstance(panel, TwoWay)]
        self._cut: dict[int, SlabRegion] = {
            index: one_way(hole.cut) if hole.cut else panels[hole.panel]
            for index, hole in enumerate(carried.holes)
            if hole.cut or hole.panel in panels
        }
        self._in = cache(lambda region, loads: region.forces(UNPRINTED, loads))
        self._shears = cache(self._worst_shear)
        self._zones = cache(partial(zones_of, slab, carried))

        def outside(layer: Layer, zones: Zones) -> SlabForces:
            left = left_outside(carried, layer.way, self.covered(layer, zones))
            return TributarySlabForces(unturned, {slab.id: left}, building, analyse)

        self._outside = cache(outside)

        ends = (end for patch in carried.patches for end in (patch.first, patch.last))
        self.lifted = any(size < 0 for end in ends for size in end.values())
        self.roof = not (carried.load[LIVE] or carried.load[LIVE.maximum])
        self.main, self.two_way = (
            "x" if slab.stands_alone else main_way(carried),
            bool(panels) or not self.complete,
        )
        self.bays = [
            bay_of(panel, panel_name(index, panel, grid))
            for index, panel in enumerate(carried.panels)
            if panel.way != "void"
        ]
        self.columns = {each.id: critical_size(each) for each in building.of_kind(Column)}
        self.secants = {way: secant(unturned, way) for way in AXES}
        self.pulls = list(_pulls(carried.lateral, unturned, building))
        self.rackings = [("", span.shear) for span in carried.lateral.diaphragm]
        self.rackings += [
            (f"at {each.wall}", each.force.times(1 / each.length))
            for each in carried.lateral.collectors
            if each.length
        ]
        self.punching = concentrated.loads
        self.bands, self.opening_sizes = openings.bands, openings.sizes
        under = {name for each in self._two_way for edge in each.panel.edges for name in edge.on}
        self.rigid_supports = {name: reaches_from(carried, name) for name in sorted(under)}
        if any(carried.panels[hole.panel].way == "outer" for hole in carried.holes):
            self.not_checked = ["openings in the corner between two overhangs"]

    def _forces(self, regions: Sequence[SlabRegion], loads: LoadSet) -> list[LayerForces]:
        return [each for region in regions for each in self._in(region, loads)]

    def _most_bent(self, regions: Sequence[R], loads: LoadSet) -> R:
        def bent(region: R) -> float:
            return max(round(max(f.sagging, f.hogging), 6) for f in self._forces([region], loads))

        return max(regions, key=bent)

    def check_scope(self, loads: LoadSet) -> None:
        if any(envelope(loads, each.panel.pressure).minimum < 0 for each in self._panels):
            told = f"{self._slab.id} is pushed upward in a panel that spans both ways"
            remedy = "give it a `direction`, so that it spans one way"
            raise refusal(self._building.where(self._slab, "loads"), f"{told}; {remedy}")

    def moments(self, sheet: Sheet, loads: LoadSet) -> dict[Layer, LayerDemand]:
        """The working is that of the strip and the panel that are bent most."""
        groups: list[Sequence[SlabRegion]] = [self._strips, self._panels, self._spreading]
        for group in filter(None, () if sheet.silent else groups):
            region = self._most_bent(group, loads)
            region.describe(sheet)
            region.forces(sheet, loads)
        return worst_moments(self._forces([*self._spanning, *self._spreading], loads))

    def zones(self, layer: Layer) -> Zones:
        return tuple(dict.fromkeys(self._zones(layer).values()))

    def covered(self, layer: Layer, zones: Zones) -> dict[Origin, Rectangle]:
        return {
            origin: zone
            for origin, own in self._zones(layer).items()
            for zone in zones
            if all(map(zone.holds, own.corners))
        }

    def outside(self, layer: Layer, zones: Zones) -> SlabForces:
        return self._outside(layer, zones)

    def _worst_shear(self, loads: LoadSet, way: Axis, d: float) -> tuple[float, SlabRegion | None]:
        along = (region for region in self._spanning if way in region.ways)
        shears = ((region.critical_shear(UNPRINTED, loads, way, d), region) for region in along)
        return max(shears, key=lambda each: each[0], default=(0.0, None))

    def shear(self, sheet: Sheet, loads: LoadSet, way: Axis, d: float) -> LayerDemand | None:
        shear, region = self._shears(loads, way, d)
        if region and not sheet.silent:
            region.critical_shear(sheet, loads, way, d)
        return LayerDemand(shear, region.where) if region else None

    def summary(self, loads: LoadSet) -> tuple[Layer, dict[str, u.Quantity]]:
        """The layer is that of the largest sagging moment, or hogging where there is none."""
        found, values = self._forces(self._spanning, loads), {}
        for suffix, long in (("", False), ("_long", True)):
            if these := [each for each in found if each.long == long]:
                sagging, hogging = max(f.sagging for f in these), max(f.hogging for f in these)
                values[f"M_pos{suffix}"] = u.Quantity(sagging, u.MOMENT_PER_WIDTH)
                values[f"M_neg{suffix}"] = u.Quantity(hogging, u.MOMENT_PER_WIDTH)
        if found:
            values["V_max"] = u.Quantity(max(each.shear for each in found), u.LINE_LOAD)
        if any(each.sagging for each in found):
            peak = max(found, key=lambda each: round(each.sagging, 6))
            if peak.sagging_at is not None:
                start = self._slab.area.on(peak.way).low if self._slab.area else 0.0
                values["x_M_pos"] = u.Quantity(peak.sagging_at - start, u.DISTANCE)
            return Layer("bottom", max(found, key=lambda each: each.sagging).way), values
        if any(each.hogging for each in found):
            return Layer("top", max(found, key=lambda each: each.hogging).way), values
        return Layer("bottom", self.main or "x"), values

    def crack_moments(self, service: LoadSet) -> dict[Layer, float]:
        worst = worst_moments(self._forces(self._strips, service))
        return {layer: demand.value for layer, demand in worst.items()}

    def deflections(self, permanent: LoadSet, service: LoadSet) -> list[LayerSag]:
        """On a slope it bends along its sloping length, and so sags more than on the level."""
        sags = [sag for region in self._spanning for sag in region.sags(permanent, service)]
        if max(self.secants.values()) == 1:
            return sags
        return [
            sag._replace(
                sags=tuple(self.secants[sag.layer.way] * k for k in sag.sags), segment=None
            )
            for sag in sags
        ]

    def pinned_ends(self, loads: LoadSet) -> dict[Axis, tuple[float, float]]:
        ends = [
            (strip.ways[0], (envelope(loads, load).maximum, span))
            for strip in self._strips
            for load, span in strip.cast_ends
        ]
        return dict(sorted(ends, key=lambda end: end[1][0] * end[1][1] ** 2))

    def held_corners(self, loads: LoadSet) -> list[HeldCorners]:
        return [
            HeldCorners(
                p.where, p.free_corners, p.long, max(f.sagging for f in self._forces([p], loads))
            )
            for p in self._two_way
            if p.free_corners
        ]

    def interrupted(self, loads: LoadSet, band: Band) -> Actions:
        spanned = across(band.way) if band.header else band.way
        cut = next(f for f in self._forces([self._cut[band.hole]], loads) if f.way == spanned)
        return Actions(cut.sagging, cut.hogging, cut.shear)

    def evidence(self, loads: LoadSet) -> list[object]:
        spread = SpreadLoads({strip.ways[0]: strip.load(loads) for strip in self._spreading})
        return [spread, *(PanelReadings(panel.index, panel.readings) for panel in self._two_way)]

    def figures(
        self,
        loads: LoadSet,
        moments: Mapping[Layer, float],
        shears: Mapping[Axis, tuple[float, float]],
    ) -> list[Any]:
        if not self._strips:
            return []
        region = self._most_bent(self._strips, loads)
        way, line = region.ways[0], region.strip.line
        (d, shear), (bottom, top) = shears[way], (moments[Layer(face, way)] for face in FACES)
        figure = SpanFigure(
            f"Shear and moment in the {region.where or 'slab'}",
            line,
            *region.analysis.diagram(loads),
            (bottom, top),
            ((Interval(0.0, line.length), shear),),
            per_width=True,
            shear_checked=(region.shear_mark(loads, d),),
        )
        return [figure]


forces = TributarySlabForces


def _pulls(lateral: LateralLoads, slab: Slab, building: Building) -> Iterator[Pull]:
    """A chord lies within a quarter of the depth from an edge (ACI 318-14, 12.5.2.3).

    A collector is as wide as its wall and half the length that they share (R12.5.4).
    """
    for span in lateral.diaphragm:
        if span.depth:
            yield Pull(span.axis, "chord", span.chord.times(4 / span.depth))
    for each in lateral.collectors:
        wall = building.members[each.wall]
        assert isinstance(wall, Wall) and wall.run
        width = wall.thickness + each.length / 2
        for way, part in zip(AXES, slab.axes.to_local(wall.run.direction), strict=True):
            if abs(part) > 1e-6:
                yield Pull(way, f"collector for {wall.id}", each.drag.times(abs(part) / width))
