"""The zone of a slab that each fixed load bends, and the load that is left outside such zones."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from rcspec import units as u
from rcspec.analysis.tributary.floors.effective import bears
from rcspec.analysis.tributary.forces.slab.concentrated import footprint
from rcspec.forces.member_loads import ContinuousBeam, FloorLoads, Segment, Strip
from rcspec.forces.slab import Layer
from rcspec.geometry.distances import apart
from rcspec.geometry.plan import (
    AXES,
    TOLERANCE,
    Axis,
    Interval,
    Rectangle,
    across,
    oriented,
    without,
)
from rcspec.loads.actions import Origin
from rcspec.mechanics.spreading import spread_each_side
from rcspec.model.members import Slab

_LEAST_REACH = 2 * u.FOOT  # half the width that the elastic model takes its means over
_CONCENTRATED = 0.5  # a load that spreads over more of the slab than this has no zone


def zones_of(slab: Slab, carried: FloorLoads, layer: Layer) -> dict[Origin, Rectangle]:
    """In the slab's axes. Top bars cannot stop in a span, so their zones run from edge to edge."""
    fixed = filter(bears, carried.patches if carried.panels else ())
    origins = dict.fromkeys(patch.origin for patch in fixed)
    return {each: zone for each in origins if (zone := _zone(slab, carried, layer, each))}


def _zone(slab: Slab, carried: FloorLoads, layer: Layer, origin: Origin) -> Rectangle | None:
    area, way = carried.panelled, layer.way
    place = Rectangle.round(footprint(p) for p in carried.patches if p.origin == origin)
    panels = [panel for panel in carried.panels if apart(panel.place, place) <= TOLERANCE]
    if not panels or any(panel.way not in (*AXES, "both") for panel in panels):
        return None
    spans = list(_loaded_spans(carried, origin))
    reaches = [_widest_spread(segment) for _, segment in spans]
    lengths = [segment.along for axis, segment in spans if axis == way]
    for panel in panels:
        sides = (panel.place.on(axis) for axis in AXES if panel.way != across(axis))
        reaches.append(_widest_spread(Segment(min(sides, key=lambda side: side.length), False)))
        lengths += [panel.place.on(way)] * (panel.way != across(way))
    spread = place.grown(max(_LEAST_REACH, slab.thickness, *reaches)).overlap(area)
    if spread is None or spread.area > _CONCENTRATED * area.area:
        return None
    lengths += [spread.on(way)] * any(panel.way == across(way) for panel in panels)
    lengths += [area.on(way)] * (layer.face == "top")
    along = Interval(min(lengths).low, max(each.high for each in lengths))
    zone = oriented(way, along, spread.on(across(way)))
    return None if any(map(zone.grown(slab.thickness).overlap, slab.openings)) else zone


def _loaded_spans(carried: FloorLoads, origin: Origin) -> Iterator[tuple[Axis, Segment]]:
    """Those of one-way strips, by their coordinates."""
    for strip in carried.strips:
        loads = [load for load in strip.line.loads if load.origin == origin]
        for (low, high), overhang in strip.line.segments:
            if any(Interval(low, high).holds((each.start + each.end) / 2) for each in loads):
                along = Interval(strip.start + low, strip.start + high)
                yield strip.way or "x", Segment(along, overhang)


def _widest_spread(segment: Segment) -> float:
    along = segment.along
    return spread_each_side(segment, along.high if segment.overhang else along.middle, along.low)


def left_outside(carried: FloorLoads, way: Axis, zones: Mapping[Origin, Rectangle]) -> FloorLoads:
    """For the bars of one way. A strip beside a zone has none of its load.

    A strip through a zone has it, and counts beyond the zone's ends.
    """
    strips = []
    for strip in (strip for strip in carried.strips if strip.way == way):
        held = [each for each in zones if any(load.origin == each for load in strip.line.loads)]
        for kept in ([], *([each] for each in held), held):
            line = _without(strip.line, [each for each in held if each not in kept])
            strips.append(
                _beyond(strip, [zones[each].on(way) for each in kept])._replace(line=line)
            )
    panels = (
        panel._replace(local=tuple(dict.fromkeys(_without(line, zones) for line in panel.local)))
        for panel in carried.panels
    )
    patches = tuple(patch for patch in carried.patches if patch.origin not in zones)
    strips = list(dict.fromkeys(strips))
    return replace(carried, patches=patches, panels=tuple(panels), strips=tuple(strips), holes=())


def _without(line: ContinuousBeam, origins: Collection[Origin]) -> ContinuousBeam:
    return line._replace(loads=tuple(load for load in line.loads if load.origin not in origins))


def _beyond(strip: Strip, lengths: list[Interval]) -> Strip:
    gaps = [Interval(low - strip.start, high - strip.start) for low, high in lengths]
    return strip._replace(own=tuple(part for own in strip.own for part in without(own, gaps)))
