"""The bars of a slab as they lie in the concrete. Those of each layer run its full length."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

from rcspec import units as u
from rcspec.calc.sheet import Words, words
from rcspec.codes.aci318.two_way import CORNER_REACH
from rcspec.design.slab.checks import LoadedSlab
from rcspec.design.slab.corners import KEY, Corners
from rcspec.design.slab.layers import bar_keys, breadth, lay, lay_all, layer_name
from rcspec.detailing.layers import outline_runs
from rcspec.findings.member import BarRun, Fill
from rcspec.forces.floor_plan import as_spanned, secant
from rcspec.forces.member_loads import FloorLoads
from rcspec.forces.slab import FACES, Band, Layer
from rcspec.forces.slab_plate import PlateSlabForces
from rcspec.geometry.outlines import Ring, bounds_of, grown, sides
from rcspec.geometry.plan import (
    AXES,
    Axis,
    Interval,
    Point,
    Rectangle,
    across,
    around,
    between,
    oriented,
    point,
)
from rcspec.model.bars import NO_BARS, Counted, Spaced
from rcspec.model.members import Slab

# A reaction that squeezes the end of a bar lets it count so much more length (ACI 318-14, 7.7.3.8).
_CONFINED = 1.3
_CROSSING_REACH = 0.25
_TRIMMED = 6.0  # the width beside an opening that holds its trimmers


class SlabBars:
    """`runs` are the bars, and `notes` say where they go. A slab with no span has neither."""

    def __init__(self, routes: Sequence[LoadedSlab], built: Slab) -> None:
        loaded, self._routes = routes[0], routes
        self._loaded, self._context, self._slab = loaded, loaded.context, built
        plan, main = self._context.carried[built.id], loaded.forces.main
        assert isinstance(plan, FloorLoads)
        self._plan, self._strips = as_spanned(built, plan), lay_all(self._context, built, main)
        self.notes: list[Words | str] = []
        self.runs: list[BarRun] = []
        if built.area:
            order = f"those along {main} lie outermost" if main else "either way may lie outermost"
            self.notes.append(
                f"All bars run the full length of the slab; {order}. For structural integrity "
                "the bottom bars are lapped in full and run on into every support."
            )
        if built.area or built.spans:
            self.runs += *self._crossing(), *self._layers(), *self._corners(), *self._trimmers()
        if not loaded.forces.complete:
            self.runs += *self._through_columns(), *self._round_openings()
        if built.surface and built.surface.folds:
            self.notes.append(
                "No bar in tension may bend round the inner corner of a ridge or valley. Cross "
                "the bars of the two planes there, and run each on a development length."
            )

    def _extent(self, way: Axis) -> float:
        return bounds_of(self._edge).on(way).length * secant(self._slab, way)

    @cached_property
    def _edge(self) -> Ring:
        """In its own axes, with its rims."""
        slab = self._slab.squared
        if slab.area is None:
            return around(Point(0.0, 0.0), (breadth(slab, "y"), breadth(slab, "x"))).corners
        if self._loaded.forces.complete:
            return Rectangle.round((slab.area, *self._plan.rims)).corners
        under = self._context.building.graph.outlines[slab.id]
        widths = [each.solid.shape.depth.length for each in under.supports]
        widths += [side.length for column in under.columns for side in column.box]
        return grown(slab.outline, min(widths, default=0.0) / 2)

    def _layers(self) -> Iterator[BarRun]:
        """Top bars end in hooks, and bottom bars do where they could not otherwise develop."""
        for layer, strip in self._strips.items():
            shear = max(route.shear(layer.way, 0.0) for route in self._routes)
            short = strip.development() * shear > _CONFINED * strip.moment_capacity
            short = (
                short
                or _seat(self._plan, layer.way) - strip.cover
                < self._context.code.detailing.least_seat
            )
            # Integrity asks for bars that are anchored at the ends (ACI 318-19, 7.7.7; 8.7.4.2).
            integrity = self._context.code.detailing.slab_integrity
            short |= not self._loaded.forces.complete or bool(integrity)
            is_bent = any(layer in route.demands for route in self._routes)
            hooks = 2 if is_bent and (short or layer.face == "top") else 0
            key, secants = (
                bar_keys(self._slab)[layer],
                (secant(self._slab, layer.way), secant(self._slab, across(layer.way))),
            )
            yield from outline_runs(
                key, strip, self._edge, layer.way, hooks, secants, self._slab.squared.holes
            )

    def _fill(self, layer: Layer, along: Interval, beside: Interval) -> Fill:
        place = oriented(layer.way, along, beside)
        return Fill(*layer, place.overlap(bounds_of(self._edge)) or place)

    def _crossing(self) -> Iterator[BarRun]:
        """A slab hogs over a support beside its span, though none of its load needs that."""
        for way in AXES if self._slab.area else ():
            bottom, top = self._strips[Layer("bottom", way)], self._strips[Layer("top", way)]
            beside: dict[tuple[float, Interval], list[int]] = {}
            for panel in self._plan.panels:
                ends = zip(panel.sides(way), panel.place.on(way), (1, -1), strict=True)
                for edge, at, inward in ends:
                    if edge.on and panel.way == across(way) and not panel.cantilever:
                        key = round(at, 2), panel.place.on(across(way))
                        beside.setdefault(key, []).append(inward)
            if top.steel_area or not (beside and bottom.size and bottom.spacing):
                continue
            strip = lay(self._context, self._slab, Layer("top", way), bottom.bars, NO_BARS)
            for (at, span), senses in beside.items():
                pieces = math.ceil(span.length / bottom.spacing)
                reach = max(span.length * _CROSSING_REACH, strip.development())
                along = Interval(at - reach * (-1 in senses), at + reach * (1 in senses))
                fills = (self._fill(Layer("top", way), along, span),)
                run = BarRun("crossing_bars", bottom.size, pieces, (along.length,), fills=fills)
                yield run._replace(hooks=int(len(senses) == 1), spacing=bottom.spacing)
            told = (
                "To hold cracks shut, put top bars, {}, across each wall or beam that runs beside "
                "the span, reaching a quarter of the span into the slab."
            )
            self.notes.append(words(told, str(bottom.bars)))

    def _corners(self) -> Iterator[BarRun]:
        bars, corners = self._slab.bars.get(KEY), Corners(self._loaded, self._strips)
        if not (isinstance(bars, Spaced) and corners.places):
            return
        reach = CORNER_REACH * max(each.span for each in corners.places)
        legs = (reach + corners.added(bars).development(),)
        fills = tuple(
            self._fill(
                layer,
                between(at.on(layer.way), at.on(layer.way) + inward.on(layer.way) * legs[0]),
                between(
                    at.on(across(layer.way)),
                    at.on(across(layer.way)) + inward.on(across(layer.way)) * reach,
                ),
            )
            for each in corners.places
            for at, inward in each.corners
            for layer in corners.layers
        )
        pieces = len(fills) * (math.ceil(reach / bars.spacing) + 1)
        yield BarRun(KEY, bars.size, pieces, legs, hooks=1, spacing=bars.spacing, fills=fills)
        places = " and the ".join(each.where for each in corners.places)
        layers = " and the ".join(layer_name(self._slab, layer) for layer in corners.layers)
        told = "At the outer corners of the {}, add {} over a square of {} to the {}."
        side = u.Quantity(math.ceil(reach), u.DISTANCE)
        self.notes.append(words(told, places, str(bars), side, layers))

    def _through_columns(self) -> Iterator[BarRun]:
        """Two bottom bars each way hang the slab from a column that has punched (8.7.4.2.2)."""
        forces = self._routes[-1].forces
        heads = forces.heads if isinstance(forces, PlateSlabForces) else ()
        for way in AXES if heads else ():
            strip = self._strips[Layer("bottom", way)]
            if strip.size:
                length = max(max(head.size) for head in heads) + 2 * strip.lap()
                places = (self._context.building.layout.solids[h.name].box.centre for h in heads)
                size = point(way, length, min(min(head.size) for head in heads) / 3)
                boxes = (around(self._slab.axes.to_local(at), size) for at in places)
                fills = tuple(
                    self._fill(Layer("bottom", way), b.on(way), b.on(across(way))) for b in boxes
                )
                run = BarRun("integrity_bars", strip.size, 2 * len(heads), (length,), fills=fills)
                yield run._replace(hooks=1)
        if heads:
            self.notes.append(
                "At each column, pass two `integrity_bars` each way inside its bars, and lap them "
                "with the bottom bars. At the slab's edge, cut them short and hook them."
            )

    def _round_openings(self) -> Iterator[BarRun]:
        """The elastic model counts on no trimmers: these hold the corners' cracks shut."""
        strip, given = self._strips[Layer("bottom", "x")], self._slab.bars.get("trimmers")
        groups = (
            given.groups if isinstance(given, Counted) else [(1, strip.size)] if strip.size else []
        )
        for count, size in groups:
            for side in (side for hole in self._slab.squared.holes for side in sides(hole)):
                length = side.length + 2 * strip.development()
                run = BarRun("trimmers", size, 2 * count, (length,))
                if not side.is_skew:  # a hole runs anticlockwise, so the slab is on its right
                    middle = side.point_at(side.length / 2, -_TRIMMED / 2 - strip.cover)
                    box = around(middle, point(side.axis, length, _TRIMMED))
                    along, beside = box.on(side.axis), box.on(across(side.axis))
                    fills = (self._fill(Layer(face, side.axis), along, beside) for face in FACES)
                    run = run._replace(fills=tuple(fills))
                yield run
        if groups and self._slab.holes:
            self.notes.append("Trimmers lie along each side of an opening, in both faces.")

    def _trimmers(self) -> Iterator[BarRun]:
        trimmers, bands = self._slab.bars.get("trimmers"), self._loaded.forces.bands
        if not (isinstance(trimmers, Counted) and trimmers.count and bands):
            return
        self.notes.append(
            "Trimmers lie on each side of an opening, in both faces. Along a span they run the "
            "whole span and a development length more; across it, that length past the bands."
        )
        for band in bands:
            for count, size in trimmers.groups:
                spaced = Spaced(size, band.width / trimmers.count)
                strip = lay(self._context, self._slab, Layer("top", band.way), spaced, NO_BARS)
                room = self._extent(band.way) - 2 * strip.cover
                length = min(band.span + 2 * strip.development(), room)
                hooks = 2 if length == room else 0
                run = BarRun("trimmers", size, 4 * count, (length,), hooks=hooks, lap=strip.lap())
                yield run._replace(fills=tuple(self._beside_opening(band, length, strip.cover)))

    def _beside_opening(self, band: Band, length: float, cover: float) -> Iterator[Fill]:
        hole = self._plan.holes[band.hole]
        centred = hole.place if band.header else self._plan.panels[hole.panel].place
        middle, (low, high) = centred.on(band.way).middle, hole.place.on(across(band.way))
        along = Interval(middle - length / 2, middle + length / 2)
        for side in (
            Interval(low - band.width, low - cover),
            Interval(high + cover, high + band.width),
        ):
            yield from (self._fill(Layer(face, band.way), along, side) for face in FACES)


def _seat(carried: FloorLoads, way: Axis) -> float:
    """The narrowest support at a two-way panel's discontinuous edge (ACI 318-14, 8.7.4.1.1)."""
    edges = (edge for panel in carried.panels if panel.way == "both" for edge in panel.sides(way))
    return min((e.width for e in edges if e.on and True not in e.continuous), default=math.inf)
