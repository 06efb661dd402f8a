"""The bars of a slab as they lie in the concrete. Those of each layer run its full length."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from rcspec import units as u
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Words, words
from rcspec.codes.aci318.two_way import CORNER_REACH
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.slab.added import added_in
from rcspec.design.slab.checks import LoadedSlab
from rcspec.design.slab.corners import KEY, Corners
from rcspec.design.slab.layers import bar_keys, breadth, lay, lay_all, layer_name
from rcspec.detailing.added import added_runs, where_added
from rcspec.detailing.layers import Course, Plate, beneath, runs_in
from rcspec.detailing.run_on import roots_of, run_on
from rcspec.detailing.runs import LaidBar, centred, evenly, gaps_in, hook_reach
from rcspec.findings.member import BarRun
from rcspec.forces.floor_plan import as_spanned
from rcspec.forces.member_loads import FloorLoads
from rcspec.forces.outlined import rim_outlines
from rcspec.forces.slab import FACES, Layer
from rcspec.forces.slab_plate import ColumnHead, PlateSlabForces
from rcspec.geometry.outlines import sides
from rcspec.geometry.plan import AXES, Axis, Interval, PlanAxes, Point, across, between, rectangle
from rcspec.geometry.regions import Region
from rcspec.model.bars import NO_BARS, BarSize, Counted, Spaced
from rcspec.model.members import Slab

# A reaction that squeezes the end of a bar lets it count so much more length (ACI 318-14, 7.7.3.8).
_CONFINED = 1.3
_CROSSING_REACH = 0.25
_TRIMMED = 6.0  # the width beside an opening that holds its trimmers
_UNDER_HOOKS = 4.0  # the cover and bars above a hook, and the cover below it
_BOTH = True, True


class SlabBars:
    """`runs` are the bars, and `notes` say where they go. A slab with no span has neither."""

    def __init__(self, routes: Sequence[LoadedSlab], built: Slab) -> None:
        loaded, self._routes = routes[0], routes
        self._loaded, self._context, self._slab = loaded, loaded.context, built
        plan, self._main = self._context.carried[built.id], loaded.forces.main
        assert isinstance(plan, FloorLoads)
        self._plan, self._rims = as_spanned(built, plan), rim_outlines(plan)
        self._strips = lay_all(self._context, built, self._main)
        self._added = added_in(built, self._strips).values()

    @property
    def runs(self) -> list[BarRun]:
        runs: list[BarRun] = []
        if self._slab.area or self._slab.spans:
            mat = self._plate.mat(self._strips, bar_keys(self._slab), self._main, self._hooked())
            runs += *self._crossing(), *mat, *self._corner_bars(), *self._trimmers()
        for added in self._added:
            under = beneath(self._strips, added.layer, self._main)
            runs += added_runs(self._context, self._slab, self._plate, added, under)
        if not self._loaded.forces.complete:
            runs += *self._through_columns(), *self._round_openings()
        return runs

    @property
    def weight(self) -> float:
        """Without hooks and laps."""
        return sum(run.pieces * sum(run.legs) * run.size.weight for run in self.runs)

    @property
    def notes(self) -> Iterator[Words | str]:
        slab, main, complete = self._slab, self._main, self._loaded.forces.complete
        if slab.area:
            whole = "All but the added bars" if self._added else "All bars"
            order = f"those along {main} lie outermost" if main else "either way may lie outermost"
            yield (
                f"{whole} run the full length of the slab; {order}. For structural integrity "
                "the bottom bars are lapped in full and run on into every support."
            )
        for added in self._added:
            yield from where_added(self._context, slab, added)
        for way in (way for way in AXES if self._beside_span(way)):
            told = (
                "To hold cracks shut, put top bars, {}, across each wall or beam that runs beside "
                "the span, reaching a quarter of the span into the slab."
            )
            yield words(told, str(self._strips[Layer("bottom", way)].bars))
        if isinstance(bars := slab.bars.get(KEY), Spaced) and self._corners.places:
            places = " and the ".join(each.where for each in self._corners.places)
            layers = " and the ".join(layer_name(slab, layer) for layer in self._corners.layers)
            told = "At the outer corners of the {}, add {} over a square of {} to the {}."
            side = u.Quantity(math.ceil(self._corner_reach), u.DISTANCE)
            yield words(told, places, str(bars), side, layers)
        if self._trimming and self._loaded.forces.bands:
            yield (
                "Trimmers lie on each side of an opening, in both faces. Along a span they run the "
                "whole span and a development length more; across it, that length past the bands."
            )
        if self._heads and not complete:
            yield (
                "At each column, pass two `integrity_bars` each way inside its bars, and lap them "
                "with the bottom bars. At the slab's edge, cut them short and hook them."
            )
        if self._trimming and slab.holes and not complete:
            yield "Trimmers lie along each side of an opening, in both faces."
        if slab.surface and slab.surface.folds:
            yield (
                "No bar in tension may bend round the inner corner of a ridge or valley. Cross "
                "the bars of the two planes there, and run each on a development length."
            )

    @property
    def warnings(self) -> Iterator[Words]:
        """Of a cantilever whose hooks lack the length that its moment asks of them."""
        slab, detailing = self._slab, self._context.code.detailing
        for support, line in roots_of(self._context.building, slab, 0.0) if slab.outline else ():
            x, y = slab.axes.to_local(line.direction)
            strip = self._strips[layer := Layer("top", "y" if abs(x) > abs(y) else "x")]
            if (bar := strip.embedded()) and strip.moment_capacity > 0:
                used = max(route.moment(layer) for route in self._routes) / strip.moment_capacity
                needed = detailing.hook(QUIET, bar, share=min(used, 1.0))
                if (room := support.width - strip.cover) < needed - 1e-6:
                    told = (
                        "the top bars of {}, a cantilever, have {} in {} and their hooks need {}: "
                        "use smaller bars, or widen the support"
                    )
                    has, needs = (u.Quantity(each, u.LENGTH) for each in (room, needed))
                    yield words(told, slab.id, has, support.id, needs)

    @cached_property
    def _plate(self) -> Plate:
        slab = self._slab
        if slab.outline:
            plate = Plate.of(slab, slab.thickness, self._rims)
            lap = max(self._strips[Layer("top", way)].lap() for way in AXES)
            building, tops = self._context.building, (self._strips[Layer("top", w)] for w in AXES)
            hook = max((hook_reach(top.size) + _UNDER_HOOKS for top in tops if top.size), default=0)
            bands = [
                [*map(slab.axes.to_local, line.band(Interval(0.0, line.length), support.width))]
                for support, line in roots_of(building, slab, hook)
            ]
            onward = run_on(building, slab, plate.region, lap)
            return plate._replace(run_on=onward, roots=Region(bands) if bands else None)
        far = Point(breadth(slab, "y"), breadth(slab, "x"))
        return Plate.over(rectangle(Point(0.0, 0.0), far), slab.thickness)

    def _hooked(self) -> list[Layer]:
        """Top bars end in hooks, and bottom bars do where they could not otherwise develop."""
        found, detailing = [], self._context.code.detailing
        for layer, strip in self._strips.items():
            shear = max(route.shear(layer.way, 0.0) for route in self._routes)
            short = strip.development() * shear > _CONFINED * strip.moment_capacity
            short |= _seat(self._plan, layer.way) - strip.cover < detailing.least_seat
            # Integrity asks for bars that are anchored at the ends (ACI 318-19, 7.7.7; 8.7.4.2).
            short |= not self._loaded.forces.complete or bool(detailing.slab_integrity)
            is_bent = any(layer in route.demands for route in self._routes)
            if is_bent and (short or layer.face == "top"):
                found.append(layer)
        return found

    def _course(self, layer: Layer, strip: SlabStrip, size: BarSize) -> Course:
        """Added bars lie in the layer that runs their way."""
        under = beneath(self._strips, layer, self._main)
        is_inner = layer.way != (self._main or "x")
        return Course(layer, strip, size, under or size.diameter * is_inner)

    def _beside_span(self, way: Axis) -> dict[tuple[float, Interval], list[int]]:
        """The supports that have no top bars across them, with the sides that they have slab on."""
        if not self._slab.area:
            return {}
        bottom, top = self._strips[Layer("bottom", way)], self._strips[Layer("top", way)]
        found: dict[tuple[float, Interval], list[int]] = {}
        for panel in self._plan.panels if bottom.size and not top.steel_area else ():
            for edge, at, inward in zip(
                panel.sides(way), panel.place.on(way), (1, -1), strict=True
            ):
                if edge.on and panel.way == across(way) and not panel.cantilever:
                    found.setdefault((round(at, 2), panel.place.on(across(way))), []).append(inward)
        return found

    def _crossing(self) -> Iterator[BarRun]:
        """A slab hogs over a support beside its span, though none of its load needs that."""
        for way in AXES:
            for (at, span), senses in self._beside_span(way).items():
                bottom, top = self._strips[Layer("bottom", way)], Layer("top", way)
                assert bottom.size and bottom.spacing
                strip = lay(self._context, self._slab, top, bottom.bars, NO_BARS)
                course = self._course(top, strip, bottom.size)
                reach = max(span.length * _CROSSING_REACH, strip.development())
                back, on = (reach if n in senses else strip.development() for n in (-1, 1))
                places = centred(span, gaps_in(span.length, bottom.spacing))
                hooks = -1 not in senses, 1 not in senses
                bars = self._plate.bars(course, places, Interval(at - back, at + on), hooks)
                yield from runs_in("crossing_bars", course, bars, bottom.spacing)

    @cached_property
    def _corners(self) -> Corners:
        return Corners(self._loaded, self._strips)

    @property
    def _corner_reach(self) -> float:
        return CORNER_REACH * max(each.span for each in self._corners.places)

    def _corner_bars(self) -> Iterator[BarRun]:
        bars = self._slab.bars.get(KEY)
        if not (isinstance(bars, Spaced) and self._corners.places):
            return
        reach, strip = self._corner_reach, self._corners.added(bars)
        for layer in self._corners.layers:
            course, way = self._course(layer, strip, bars.size), layer.way
            laid: list[LaidBar] = []
            for at, inward in (corner for each in self._corners.places for corner in each.corners):
                start, sense, edge = at.on(way), inward.on(way), at.on(across(way))
                past = sense * strip.development()
                along = between(start - past, start + sense * reach + past)
                first = edge + inward.on(across(way)) * course.margin
                beside = between(first, first + inward.on(across(way)) * reach)
                places = evenly(beside, gaps_in(reach, bars.spacing) + 1)
                laid += self._plate.bars(course, places, along, (sense > 0, sense < 0))
            yield from runs_in(KEY, course, laid, bars.spacing)

    @property
    def _heads(self) -> Sequence[ColumnHead]:
        forces = self._routes[-1].forces
        return forces.heads if isinstance(forces, PlateSlabForces) else ()

    def _through_columns(self) -> Iterator[BarRun]:
        """Two bottom bars each way hang the slab from a column that has punched (8.7.4.2.2)."""
        for layer in (Layer("bottom", way) for way in AXES if self._heads):
            if (size := (strip := self._strips[layer]).size) is None:
                continue
            course, laid = self._course(layer, strip, size), list[LaidBar]()
            half = max(max(head.size) for head in self._heads) / 2 + strip.lap()
            for head in self._heads:
                centre = self._context.building.layout.solids[head.name].box.centre
                along, beside = self._slab.axes.to_local(centre)[:: 1 if layer.way == "x" else -1]
                room = self._plate.region.bounds.on(across(layer.way))
                apart, margin = min(head.size) / 3, course.margin
                low = max(min(beside - apart / 2, room.high - margin - apart), room.low + margin)
                reach = Interval(along - half, along + half)
                laid += self._plate.bars(course, (low, low + apart), reach, _BOTH)
            yield from runs_in("integrity_bars", course, laid)

    @property
    def _trimming(self) -> Sequence[tuple[int, BarSize]]:
        """The elastic model counts on no trimmers: one bar holds the corners' cracks shut."""
        given, size = self._slab.bars.get("trimmers"), self._strips[Layer("bottom", "x")].size
        if isinstance(given, Counted):
            return given.groups
        return [(1, size)] if size and not self._loaded.forces.complete else []

    def _round_openings(self) -> Iterator[BarRun]:
        slab, strip = self._slab, self._strips[Layer("bottom", "x")]
        for side in (side for hole in slab.holes for side in sides(hole) if self._trimming):
            axes = PlanAxes(*side.direction)
            plate, start = (
                Plate.of(slab, slab.thickness, self._rims, axes),
                axes.to_local(side.start),
            )
            reach = strip.development()
            along = Interval(start.x - reach, start.x + side.length + reach)
            # A hole runs anticlockwise, so the slab is on its right.
            band = Interval(max(start.y - _TRIMMED, plate.region.bounds.y.low), start.y)
            for course, places in self._in_band(band, "x", strip):
                outer = max(self._strips[Layer(course.layer.face, w)].bars.diameter for w in AXES)
                course = course._replace(beneath=2 * outer)
                yield from runs_in("trimmers", course, plate.bars(course, places, along, _BOTH))

    def _trimmers(self) -> Iterator[BarRun]:
        count = sum(count for count, _ in self._trimming)
        for band in self._loaded.forces.bands if count else ():
            largest = max((size for _, size in self._trimming), key=lambda size: size.diameter)
            spaced, way = Spaced(largest, band.width / count), band.way
            strip = lay(self._context, self._slab, Layer("top", way), spaced, NO_BARS)
            hole = self._plan.holes[band.hole]
            spanned = hole.place if band.header else self._plan.panels[hole.panel].place
            middle, (low, high) = spanned.on(way).middle, hole.place.on(across(way))
            half = band.span / 2 + strip.development()
            along, laid = Interval(middle - half, middle + half), dict[Course, list[LaidBar]]()
            room = self._plate.region.bounds.on(across(way))
            for side in (Interval(low - band.width, low), Interval(high, high + band.width)):
                side = side.overlap(room) or side
                for course, places in self._in_band(side, way, strip):
                    laid.setdefault(course, []).extend(
                        self._plate.bars(course, places, along, _BOTH)
                    )
            for course, bars in laid.items():
                yield from runs_in("trimmers", course, bars)

    def _in_band(
        self, band: Interval, way: Axis, strip: SlabStrip
    ) -> Iterator[tuple[Course, Iterable[float]]]:
        """The trimmers of each size and face, across a band beside an opening."""
        sizes = [size for count, size in self._trimming for _ in range(count)]
        places = centred(band, len(sizes))
        for size in dict.fromkeys(sizes):
            own = [at for at, each in zip(places, sizes, strict=True) if each == size]
            yield from ((self._course(Layer(face, way), strip, size), own) for face in FACES)


def _seat(carried: FloorLoads, way: Axis) -> float:
    """The narrowest support at a two-way panel's discontinuous edge (ACI 318-14, 8.7.4.1.1)."""
    edges = (edge for panel in carried.panels if panel.way == "both" for edge in panel.sides(way))
    return min((e.width for e in edges if e.on and True not in e.continuous), default=math.inf)
