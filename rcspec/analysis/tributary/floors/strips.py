"""The strips that a slab's one-way parts are designed on."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from rcspec.analysis.tributary.floors.bands import StripBand
from rcspec.analysis.tributary.floors.effective import (
    Sharing,
    bears,
    movable_on_strip,
    places_to_try,
    strip_loads,
)
from rcspec.analysis.tributary.floors.grid import cell_at
from rcspec.analysis.tributary.floors.one_way import along_strip
from rcspec.analysis.tributary.floors.panels import Panelling
from rcspec.analysis.tributary.floors.sideways import Host
from rcspec.analysis.tributary.floors.sorting import EVEN_LOAD, Sorted
from rcspec.analysis.tributary.patches import scaled
from rcspec.analysis.tributary.runs import combined, cut_to, even_load
from rcspec.forces.member_loads import ContinuousBeam, Strip, Support
from rcspec.geometry.plan import TOLERANCE, Axis, Interval, across, between, without
from rcspec.loads.actions import Load, MovingLoad
from rcspec.loads.cases import CaseValues
from rcspec.model.loads import MovableLoad

# An opening wider than this part of its panel leaves the spans beside it without continuity.
LARGE_OPENING = 0.25


class Strips:
    def __init__(
        self, panelling: Panelling, loads: Sorted, movable: tuple[MovableLoad, ...]
    ) -> None:
        self._panelling, self._loads, self._movable = panelling, loads, movable
        self._thickness = panelling.solid.height.length
        self._by_region: dict[tuple[int, str], list[int]] = {}
        for index, field in enumerate(panelling.fields):
            self._by_region.setdefault((field.region, field.way), []).append(index)

    def fields_of(self, band: StripBand) -> list[int]:
        panelling = self._panelling
        places = range(band.reaches[0].first, band.reaches[-1].past)
        found = (i for along in places for i in panelling.at[cell_at(band.way, along, band.row)])
        return [i for i in dict.fromkeys(found) if panelling.fields[i].way == band.way]

    def of_band(self, band: StripBand) -> Iterator[Strip]:
        beside, fields = across(band.way), self.fields_of(band)
        local = [p for i in self._fellows(band, fields) for p in self._loads.local[i] if bears(p)]
        span = max(own.length for own in band.own)
        places = places_to_try(local, band.way, band.beside, span)
        moved = (end for i in fields for p in self._loads.moved[i] for end in p.place.on(beside))
        edges = sorted({*band.beside, *map(band.beside.nearest, moved)})
        places += [Interval(*pair).middle for pair in pairwise(edges)]
        for place in dict.fromkeys(places):
            strip = self.at(band, place)
            yield strip
            yield from _held_fast(strip, band)
            yield from self._broken(strip, band, fields)

    def _fellows(self, band: StripBand, fields: list[int]) -> list[int]:
        """The fields whose loads can spread into the band: its own, and like ones beside them."""
        all_fields = self._panelling.fields
        return list(
            dict.fromkeys(
                other
                for index in fields
                for other in self._by_region[all_fields[index].region, band.way]
                if any(
                    all(map(own.holds, band.distances(all_fields[other].place.on(band.way))))
                    for own in band.own
                )
            )
        )

    def at(self, band: StripBand, place: float) -> Strip:
        fields, way = self.fields_of(band), band.way
        sharing = Sharing(way, band.start, band.line, self._thickness)
        inside = min(max(place, band.beside.low + 1e-6), band.beside.high - 1e-6)
        loads = []
        for index in fields:
            field = self._panelling.fields[index]
            along = band.distances(field.place.on(way))
            loads.append(even_load(along, self._loads.pressure.times(field.share), EVEN_LOAD))
            moved = self._loads.moved[index]
            loads += [
                along_strip(p, band) for p in moved if p.place.on(across(way)).holds(inside, 0)
            ]
        for index in self._fellows(band, fields):
            for patch in self._loads.local[index]:
                room = self._room(index, way, patch.place.on(way), place)
                loads += strip_loads(sharing, [patch], place, room) if room else []
        line = band.line._replace(loads=tuple(combined(loads)), movable=self._wheels(band, fields))
        return Strip(way, band.start, place, line, band.own)

    def _room(self, index: int, way: Axis, along: Interval, place: float) -> Interval | None:
        """Across the slab, to its edges, to the ends of the panel, and to openings in line."""
        panelling, beside = self._panelling, across(way)
        region = panelling.fields[index].region
        outer = (panelling.fields[i].place for i in self._by_region.get((region, "outer"), ()))
        gaps = [
            gap.on(beside)
            for gap in (*panelling.floor.openings, *outer)
            if gap.on(way).holds(along.middle, -TOLERANCE)
        ]
        rooms = without(panelling.bounds[region].on(beside), gaps)
        return next((room for room in rooms if room.holds(place)), None)

    def _wheels(self, band: StripBand, fields: list[int]) -> tuple[MovingLoad, ...]:
        if not self._movable:
            return ()
        panelling, beside = self._panelling, across(band.way)
        bounds = [panelling.bounds[panelling.fields[index].region] for index in fields]
        free_edge = any(
            not all(panelling.grid.side(box, beside, high))
            or any(hole.overlap(box) for hole in panelling.floor.openings)
            for box in bounds
            for high in (False, True)
        )
        over = Interval(band.own[0].low, band.own[-1].high)
        room = min(box.on(beside).length for box in bounds)
        return movable_on_strip(self._movable, over, self._thickness, room, free_edge=free_edge)

    def _broken(self, strip: Strip, band: StripBand, fields: list[int]) -> Iterator[Strip]:
        way, beside = band.way, across(band.way)
        widths = [self._panelling.fields[index].place.on(beside).length for index in fields]
        cut = [
            segment.along
            for segment in band.line.segments
            for hole in self._panelling.floor.openings
            if hole.on(beside).overlap(band.beside)
            and hole.on(beside).length > LARGE_OPENING * min(widths)
            and segment.along.overlap(band.distances(hole.on(way)))
        ]
        for along in without(Interval(0.0, band.line.length), cut) if cut else ():
            part = _part(strip, along, (False, False), "not continuous past the opening")
            if len(part.line.supports) > 1 and part.own:
                yield part

    def sideways(self, index: int, host: Host) -> Iterator[Strip]:
        """The cantilever that brings a field's load to its host's two bands."""
        field = self._panelling.fields[index]
        whole = between(host.tip, host.middle_of(1))
        supports = tuple(Support(at - whole.low) for at in sorted(map(host.middle_of, (0, 1))))
        line = ContinuousBeam(whole.length, supports, ())
        sharing = Sharing(host.way, whole.low, line, self._thickness)
        room = field.place.on(across(host.way))
        along = Interval(*(end - whole.low for end in between(host.tip, host.border)))
        even = even_load(along, self._loads.pressure.times(host.share), EVEN_LOAD)
        local = [scaled(patch, host.share) for patch in self._loads.local[index]]
        own = tuple(segment.along for segment in line.segments if segment.overhang)
        for place in places_to_try(local, host.way, room, whole.length):
            loads = (even, *strip_loads(sharing, local, place, room))
            yield Strip(
                host.way, whole.low, place, line._replace(loads=loads), own, "carried sideways"
            )


def _held_fast(strip: Strip, band: StripBand) -> Iterator[Strip]:
    """A panel that spans some other way may be far stiffer than an unloaded span of strip."""
    segments = band.line.segments
    for loaded, group in groupby(range(len(segments)), band.loaded.__getitem__):
        run = list(group)
        fixed = (run[0] > 0, run[-1] < len(segments) - 1)
        if loaded and any(fixed) and not all(segments[index].overhang for index in run):
            along = Interval(segments[run[0]].along.low, segments[run[-1]].along.high)
            yield _part(strip, along, fixed, "held fast by the panel beyond")


def _part(strip: Strip, along: Interval, fixed: tuple[bool, bool], case: str) -> Strip:
    low, line = along.low, strip.line
    loads: list[Load] = []
    for load in line.loads:
        kept = cut_to(load, along) if load.shape == "line" else load
        if kept and along.holds(kept.start):
            loads.append(kept._replace(start=kept.start - low, end=kept.end - low))
    supports = tuple(b._replace(at=b.at - low) for b in line.supports if along.holds(b.at))
    movable = tuple(each._replace(start=0.0, end=along.length) for each in line.movable)
    own = tuple(Interval(o.low - low, o.high - low) for o in strip.own if along.holds(o.middle))
    part = ContinuousBeam(along.length, supports, tuple(loads), movable, fixed)
    return Strip(strip.way, strip.start + low, strip.beside, part, own, case)


def distinct_strips(strips: list[Strip]) -> tuple[Strip, ...]:
    """One of each that differs in more than the names of its supports and loads."""
    kept: dict[object, Strip] = {}
    for strip in strips:
        line = strip.line
        supports = tuple((round(b.at, 3), round(b.width, 3), b.kind) for b in line.supports)
        loads = frozenset(
            (
                load.origin,
                round(load.start, 6),
                round(load.end, 6),
                *map(CaseValues.rounded, (load.first, load.last)),
            )
            for load in line.loads
        )
        kept.setdefault((strip.way, supports, loads, line.movable, line.fixed, strip.own), strip)
    return tuple(kept.values())
