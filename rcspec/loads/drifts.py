"""Where the site's snow lies on a roof: evenly, against steps and parapets, and behind ridges."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Sheet, words
from rcspec.geometry.outlines import Ring, apart, centroid_of, distance_to, left_of, sides
from rcspec.geometry.plan import TOLERANCE, Centreline, Point
from rcspec.geometry.polygons import Plane, Polygon
from rcspec.geometry.profiles import Surface
from rcspec.loads import asce7_snow as asce7
from rcspec.model.building import Building
from rcspec.model.members import Deck, Floor, Slab, Wall

if TYPE_CHECKING:
    from shapely import Geometry

_SHORTEST_PARAPET = _SLIDES_OVER = 15 * u.FOOT
_UNBALANCED = 0.5 / 12, 7 / 12  # rise over run
_SHEDS = 0.25 / 12  # a slippery roof, which is the safe guess
_SHORT_RAFTER = 20 * u.FOOT
_SLIVER = 1.5 * u.FOOT  # open roof that is narrower lies under a wall


class Drift(NamedTuple):
    """A surcharge to the left of a line. One that `tapers` falls straight to nothing."""

    peak: float
    width: float
    tapers: bool = True

    def at(self, distance: float) -> float:
        inside = self.peak * (distance < self.width)
        return inside * (1 - distance / self.width) if self.tapers and inside else inside


class Bank(NamedTuple):
    """Drifts along one line, of which the deepest at each place counts."""

    name: str
    line: Centreline
    drifts: tuple[Drift, ...]


class RoofSnow(NamedTuple):
    """At the standard's own level."""

    uniform: float
    windward: float  # the least part of that which stays while the rest of the roof is loaded
    banks: tuple[Bank, ...]


def open_to_the_sky(floor: Floor, building: Building) -> "Geometry | None":
    """A hole in a floor above is taken as glazed."""
    if floor.stands_alone or not isinstance(floor, Slab | Deck):
        return None
    others = (other for other in _roofs(building) if other.id != floor.id)
    return _uncovered(
        *(_Cover(each.outline, each.level, each.surface) for each in (floor, *others))
    )


class _Cover(NamedTuple):
    outline: Ring
    level: float | None
    surface: Surface | None

    def level_at(self, place: Point) -> float:
        return self.surface.at(place) if self.surface else self.level or 0.0


@lru_cache(maxsize=64)
def _uncovered(floor: _Cover, *others: _Cover) -> "Geometry | None":
    import shapely

    area = shapely.Polygon(floor.outline)
    for other in others:
        shared = area.intersection(shapely.Polygon(other.outline))
        if shared.area > 1:
            place = Point(*shared.representative_point().coords[0])
            area = (
                area.difference(shared) if other.level_at(place) > floor.level_at(place) else area
            )
    return None if area.buffer(-_SLIVER / 2).is_empty else area


def _roofs(building: Building) -> list[Floor]:
    floors: list[Floor] = [*building.of_kind(Slab), *building.of_kind(Deck)]
    return [floor for floor in floors if not floor.stands_alone]


def roof_snow(sheet: Sheet, roof: Floor, building: Building) -> RoofSnow:
    assert building.basis.snow
    site = asce7.SiteSnow(building.basis.snow, building.basis.standard)
    slope = math.atan(min(_pitch(facet.plane) for facet in roof.facets))
    sloped = site.sloped(sheet, slope)
    run = max(_run_down(facet.plane, facet.outline) for facet in roof.facets)
    uniform = site.uniform(sheet, sloped, slope, run)
    sheet.let(asce7.density, site.ground)
    drifting = _Drifting(sheet, site, roof, sloped, building)
    ridges = list(drifting.behind_ridges())
    windward = min((share for _, share in ridges), default=0.5)
    return RoofSnow(uniform, windward, (*(bank for bank, _ in ridges), *drifting.at_steps()))


def _pitch(plane: Plane) -> float:
    return math.hypot(plane.slope_x, plane.slope_y)


def _run_down(plane: Plane, outline: Polygon) -> float:
    """From ridge to eave in plan, or the longest way across a flat roof."""
    corners = [Point(*corner) for corner in outline]
    if not _pitch(plane):
        return max(math.dist(one, other) for one in corners for other in corners)
    heights = [plane.slope_x * x + plane.slope_y * y for x, y in corners]
    return (max(heights) - min(heights)) / _pitch(plane)


def _reach(line: Centreline, outline: Ring) -> float:
    """How far an outline goes to the left of a line."""
    return max(line.locate(corner)[1] for corner in outline)


def _turned(line: Centreline) -> Centreline:
    return Centreline(line.end, line.start)


class _Drifting(NamedTuple):
    sheet: Sheet
    site: asce7.SiteSnow
    roof: Floor
    balanced: float
    building: Building

    def behind_ridges(self) -> Iterator[tuple[Bank, float]]:
        """Each slope in the lee of a ridge, with the share of snow that stays to windward."""
        for facet in self.roof.facets:
            pitch, ring = _pitch(facet.plane), tuple(Point(*at) for at in facet.outline)
            ridge = _highest_side(facet.plane, ring)
            drifts = _UNBALANCED[0] - 1e-6 <= pitch <= _UNBALANCED[1] + 1e-6
            if drifts and ridge and (fetch := self._far_slope(ridge)):
                yield self._unbalanced(ridge, _reach(ridge, ring), fetch, pitch)

    def _far_slope(self, ridge: Centreline) -> float:
        """The run of any roof that falls away on the other side."""
        middle = ridge.point_at(ridge.length / 2)
        for other in _roofs(self.building):
            for facet in other.facets:
                ring = tuple(Point(*at) for at in facet.outline)
                top = _highest_side(facet.plane, ring)
                meets = abs(other.level_at(middle) - self.roof.level_at(middle)) < u.FOOT
                run = _reach(_turned(ridge), ring)
                if top and meets and distance_to(top, middle) < u.FOOT < run:
                    return run
        return 0.0

    def _unbalanced(
        self, ridge: Centreline, run: float, fetch: float, pitch: float
    ) -> tuple[Bank, float]:
        sheet, site = self.sheet, self.site
        sheet.note(words("Unbalanced snow, behind {} of roof:", u.Quantity(fetch, u.DISTANCE)))
        height = site.drift_height(sheet, fetch)
        peak = sheet.let(asce7.lee_surcharge, height, site.density, 1 / pitch)
        drifts = [Drift(peak, min(sheet.let(asce7.lee_width, height, 1 / pitch), run), False)]
        if fetch > _SHORT_RAFTER:
            return Bank("unbalanced snow", ridge, tuple(drifts)), 0.3
        # The spec does not say whether its rafters span simply, so both rules apply.
        sheet.note(
            "On so short a roof the lee slope also takes the ground snow, and the other none."
        )
        drifts.append(Drift(max(site.ground - self.balanced, 0.0), run, False))
        return Bank("unbalanced snow", ridge, tuple(drifts)), 0.0

    def at_steps(self) -> Iterator[Bank]:
        """A wall under a higher roof's edge is part of that step. Any other is a parapet."""
        walls = [w for w in self.building.of_kind(Wall) if w.run and self._rise(w.run, w.top) > 0]
        stepped = set()
        for upper in _roofs(self.building):
            if upper.id == self.roof.id or open_to_the_sky(upper, self.building) is None:
                continue
            for edge in map(_turned, sides(upper.outline)):
                top = upper.level_at(edge.point_at(edge.length / 2))
                if self._rise(edge, top) > 0 and self._faces(edge, _SHORT_RAFTER):
                    under = [wall for wall in walls if _lies_along(wall, edge)]
                    stepped |= {wall.id for wall in under}
                    top = max([top, *(wall.top for wall in under)])
                    yield from self._bank(f"drift below {upper.id}", edge, top, upper)
        for wall in walls:
            assert wall.run
            in_line = (w.length for w in walls if w.run and _is_in_line(w.run, wall.run))
            if wall.id not in stepped and sum(in_line) >= _SHORTEST_PARAPET - TOLERANCE:
                for line in (wall.run, _turned(wall.run)):
                    if self._faces(line, wall.thickness) and self._is_open_beside(line):
                        yield from self._bank(f"drift against {wall.id}", line, wall.top, None)

    def _rise(self, line: Centreline, top: float) -> float:
        return top - self.roof.level_at(line.point_at(line.length / 2)) - TOLERANCE

    def _faces(self, line: Centreline, gap: float) -> bool:
        """Whether the roof lies to its left, no farther off than the gap."""
        inset = min(_SLIVER, line.length / 4)
        near = [line.point_at(at, _SLIVER) for at in (inset, line.length - inset)]
        far = [line.point_at(at, _SLIVER + gap) for at in (line.length - inset, inset)]
        return apart([*near, *far], self.roof.outline) == 0

    def _is_open_beside(self, line: Centreline) -> bool:
        import shapely

        beside = shapely.LineString([line.point_at(at, _SLIVER) for at in (0, line.length)])
        return bool(beside.intersection(open_to_the_sky(self.roof, self.building)).length > _SLIVER)

    def _bank(self, name: str, line: Centreline, top: float, upper: Floor | None) -> Iterator[Bank]:
        sheet, site, own = self.sheet, self.site, _reach(line, self.roof.outline)
        sheet.note(words("The {}:", name))
        rise = self._rise(line, top) + TOLERANCE
        clear = sheet.let(asce7.clear_height, rise, self.balanced, site.density)
        drifts = list(self._slid(line, upper)) if upper else []
        if clear > 0 and clear >= 0.2 * self.balanced / site.density:
            windward = 0.75 * site.drift_height(sheet, own)
            leeward = site.drift_height(sheet, _reach(_turned(line), upper.outline)) if upper else 0
            leeward = min(leeward, 0.6 * own)
            if site.is_2022:
                drifts.append(Drift(self._peak(windward), 8 * windward))
            drifts += self._in_the_step(leeward if site.is_2022 else max(leeward, windward), clear)
        if drifts:
            yield Bank(name, line, tuple(drifts))

    def _in_the_step(self, height: float, clear: float) -> Iterator[Drift]:
        if height > clear:
            yield Drift(self._peak(clear), self.sheet.let(asce7.filled_width, height, clear))
        elif height > 0:
            yield Drift(self._peak(height), 4 * height)

    def _peak(self, height: float) -> float:
        return self.sheet.let(asce7.drift_surcharge, height, self.site.density)

    def _slid(self, eave: Centreline, upper: Floor) -> Iterator[Drift]:
        outward = left_of(eave)
        for facet in upper.facets:
            fall = -facet.plane.slope_x * outward.slope_x - facet.plane.slope_y * outward.slope_y
            is_at_eave = max(eave.locate(Point(*at))[1] for at in facet.outline) > -u.FOOT
            if fall > _SHEDS and is_at_eave:
                run = _run_down(facet.plane, facet.outline)
                slid = self.sheet.let(asce7.sliding, self.site.flat, run, _SLIDES_OVER)
                yield Drift(slid, _SLIDES_OVER, False)


def _highest_side(plane: Plane, ring: Ring) -> Centreline | None:
    """Of a sloping facet, which lies to its left."""
    if not _pitch(plane):
        return None
    height = {at: plane.slope_x * at.x + plane.slope_y * at.y for at in ring}
    top = max(height.values()) - TOLERANCE
    ridge = next((side for side in sides(ring) if min(map(height.__getitem__, side)) >= top), None)
    return ridge and (ridge if ridge.locate(centroid_of(ring))[1] > 0 else _turned(ridge))


def _is_in_line(one: Centreline, other: Centreline, gap: float = TOLERANCE) -> bool:
    return all(abs(other.locate(end)[1]) <= gap for end in one)


def _lies_along(wall: Wall, edge: Centreline) -> bool:
    """Under it, or under its eave."""
    assert wall.run
    along = edge.locate(wall.run.point_at(wall.length / 2))[0]
    return _is_in_line(wall.run, edge, 4 * u.FOOT) and 0 < along < edge.length
