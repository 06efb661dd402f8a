"""The house's concrete as outlines: seen from one side, or cut by a plane."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import combinations, pairwise
from typing import Any

import shapely

from rcspec.drawings.paper.space import XY, edges
from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.covers import cover_text
from rcspec.drawings.sheets.early_bars import early_dowels, hanging_hooks
from rcspec.drawings.sheets.sheet import Dot, Layer, Line
from rcspec.drawings.sheets.views import Callout, View
from rcspec.findings.building import BuildingResults
from rcspec.findings.setting_out import PlacedRun, SettingOut
from rcspec.geometry.plan import Interval, Point, Rectangle
from rcspec.geometry.polyhedra import Polyhedron
from rcspec.geometry.space import LocalAxes, Vector, dot
from rcspec.model.bars import Counted
from rcspec.model.building import M
from rcspec.model.layout import MemberSolid
from rcspec.model.members import Deck, Stair
from rcspec.report.describing import bars_name

_SEAM = 0.02  # closes the cracks that rounding leaves between parts
_NEAR = 10.0  # a bar this near the plane of a cut is drawn in it
_PROJECTS = 72.0

Area = Any  # of Shapely's


def merged(polygons: Iterable[Sequence[XY]]) -> Area:
    hulls = [shapely.MultiPoint(list(corners)).convex_hull for corners in polygons]
    grown = shapely.buffer([hull for hull in hulls if hull.area], _SEAM, join_style="mitre")
    return shapely.union_all(grown).buffer(-_SEAM, join_style="mitre").simplify(_SEAM)


def outlines(layer: Layer, area: Area) -> Iterator[Line]:
    for part in shapely.get_parts(area):
        if part.area > 1:
            holes = [ring.coords[:-1] for ring in part.interiors]
            yield Line(layer, part.exterior.coords[:-1], holes)


def strokes(layer: Layer, lines: Any) -> Iterator[Line]:
    for part in shapely.get_parts(lines):
        if part.length > 0.5 and not part.area:
            yield Line(layer, list(part.coords))


def silhouette(axes: LocalAxes, parts: Iterable[Polyhedron]) -> Area:
    return merged([axes.to_local(at)[:2] for at in part.corners] for part in parts)


def cells_of(solid: MemberSolid) -> list[Polyhedron]:
    """Whole, before the joints are shared out. A deck with no depth is a thin sheet."""
    parts = solid.parts
    if isinstance(deck := solid.member, Deck):
        depth = Interval(-deck.depth, 0.0) if deck.depth else Interval(0.0, 1.5)
        parts = tuple(replace(part, depth=depth) for part in parts)
    return [cell for part in parts for cell in part.cells]


def _along_flight(placed: PlacedRun) -> PlacedRun:
    """A stair's `top_x` runs up the flight, whichever way that faces on the plan."""
    return placed._replace(run=placed.run._replace(key=placed.run.key.removesuffix("_x")))


class House:
    """The results with the bars in their places, and each member's concrete filed by its pour."""

    def __init__(self, results: BuildingResults, built: SettingOut) -> None:
        self.results, self.building = results, results.building
        stairs = (n for n in built.bars if isinstance(results.members[n].built, Stair))
        flights = {name: list(map(_along_flight, built.bars[name])) for name in stairs}
        self.built = built._replace(bars={**built.bars, **flights})
        self.system, self.layout = self.building.project.units, self.building.layout
        self.placed = dict.fromkeys(solid.id for solid in self.layout.all)
        self.others = {s.id: cells_of(s) for s in self.layout.all if not s.is_concrete}

    def parts(self, name: str) -> Sequence[Polyhedron]:
        return self.built.concrete.get(name) or self.others.get(name, ())

    def concrete_members(self, kind: type[M]) -> list[M]:
        """Those that have a place, with their bars."""
        built = (self.results.members[n].built for n in sorted(self.placed) if n not in self.others)
        return [member for member in built if isinstance(member, kind)]

    @cached_property
    def middle(self) -> Point:
        return Rectangle.round(solid.box for solid in self.layout.all).centre

    def heading(self, name: str) -> str:
        return f"{name}: {self.described(name)}"

    def described(self, name: str) -> str:
        """With its cover."""
        cover = self.covers[name] * self.covers[name].startswith("cover")
        return "; ".join(filter(None, [words.described(self.results, name), cover]))

    @cached_property
    def covers(self) -> dict[str, str]:
        members = self.results.members.items()
        return {name: cover_text(self.building, self.built, each.built) for name, each in members}

    def set_in(self, name: str) -> list[PlacedRun]:
        """The dowels and corner bars of other members that tie into one."""
        runs = (placed for other, own in self.built.bars.items() if other != name for placed in own)
        return [placed for placed in runs if placed.run.cast_with == name]

    def pour_notes(self, *names: str) -> list[str]:
        """The notes on bars that reach into an earlier pour, for any of these members."""
        return [told for members, told in self._pour_notes if members.intersection(names)]

    @cached_property
    def _pour_notes(self) -> list[tuple[set[str], str]]:
        return [*hanging_hooks(self.building, self.built), *early_dowels(self.building, self.built)]

    def level(self, z: float) -> str:
        return words.elevation(z, self.building)


class Cut:
    """On the plane of the axes' x and y, through the placed members or through those named."""

    def __init__(
        self,
        house: House,
        axes: LocalAxes,
        window: Area | None = None,
        among: Collection[str] | None = None,
    ) -> None:
        self.house, self.axes, self.window = house, axes, window
        self.areas: dict[str, Area] = {}
        self.joints: list[Line] = []
        self.shown: list[tuple[PlacedRun, list[XY]]] = []  # each run, and places on its bars
        pours = defaultdict[object, list[list[XY]]](list)
        for name in house.placed if among is None else among:
            faces = list(self._faces(house.parts(name)))
            if faces and (area := self._clipped(merged(face for face, _ in faces))).area > 1:
                self.areas[name] = area
                for face, z in () if name in house.others else faces:
                    pours[house.building.pours.at(name, z)].append(face)
        self._pours = [self._clipped(merged(faces)) for faces in pours.values()]
        self.concrete = shapely.union_all(
            [each.buffer(_SEAM, join_style="mitre") for each in self._pours]
        )
        self.concrete = self.concrete.buffer(-_SEAM, join_style="mitre")
        for first, second in combinations(self._pours, 2):
            if first.area and second.area:
                shared = first.boundary.intersection(second.buffer(3 * _SEAM))
                lines = [each for each in shapely.get_parts(shared) if each.length > 1]
                self.joints += strokes("JOINTS", shapely.line_merge(shapely.MultiLineString(lines)))

    def _faces(self, parts: Iterable[Polyhedron]) -> Iterator[tuple[list[XY], float]]:
        offset = dot(self.axes.z, self.axes.origin)
        for part in parts:
            low, high = part.reach(self.axes.z)
            if low + 1e-3 < offset < high - 1e-3:
                corners = part.split(self.axes.z, offset)[0].faces[-1].corners
                yield [self.axes.to_local(at)[:2] for at in corners], part.bounds.z.middle

    def _clipped(self, area: Area) -> Area:
        return area if self.window is None else area.intersection(self.window)

    def draw(
        self,
        view: View,
        layer: Layer = "TYPICAL-BARS",
        only: Callable[[PlacedRun], bool] = bool,
        *,
        projecting: bool = False,
    ) -> None:
        """With the bars of all that it cuts, or with some only. They stop at the concrete's faces,
        unless they are `projecting` from a member that stands alone.
        """
        view.lines += (self._broken(line) for line in outlines("CUT", self.concrete))
        view.lines += self.joints
        for name, area in self.areas.items():
            if name in self.house.others:
                is_steel = self.house.building.members[name].material == "steel"
                view.lines += outlines("OTHERS", area if is_steel else area - self.concrete)
        inside, drawn = self.concrete.buffer(_PROJECTS if projecting else 0.3), set[object]()
        shapely.prepare(inside)
        for placed in filter(
            only, (run for name in self.areas for run in self.house.built.bars[name])
        ):
            places = defaultdict[bool, list[XY]](list)
            for points, is_hook in self._bar_parts(placed, inside):
                places[is_hook] += points if len(points) == 1 else _along(*points)
                if (shape := tuple(sorted((round(x, 1), round(y, 1)) for x, y in points))) in drawn:
                    continue
                drawn.add(shape)
                if len(points) == 1:
                    view.dots.append(Dot(layer, points[0], placed.run.size.diameter / 2))
                else:
                    view.lines.append(Line(layer, points))
            if places:
                self.shown.append((placed, places[False] or places[True]))

    def _broken(self, outline: Line) -> Line:
        """With a break symbol where the window cuts it short."""
        points = list[XY]()
        for (x0, y0), (x1, y1) in edges(outline.points):
            points.append((x0, y0))
            x, y, length = (x0 + x1) / 2, (y0 + y1) / 2, math.dist((x0, y0), (x1, y1))
            if (
                self.window
                and length > 3
                and self.window.exterior.dwithin(shapely.Point(x, y), 0.1)
            ):
                dx, dy = (x1 - x0) / length, (y1 - y0) / length
                kinks = ((-0.8, 0.0), (-0.4, 1.0), (0.4, -1.0), (0.8, 0.0))
                points += ((x + a * dx - b * dy, y + a * dy + b * dx) for a, b in kinks)
        return outline._replace(points=points)

    def _bar_parts(self, placed: PlacedRun, inside: Area) -> Iterator[tuple[list[XY], bool]]:
        """A point where a bar passes through the plane, or a leg near it; and if it is a hook."""
        near = (placed.run.spacing or 0.0) * 0.55
        # On a slope a layer's further bars would be drawn out of their depth.
        solid = self.house.layout.solids.get(placed.member)
        if not (near and placed.run.face and solid and not solid.is_level):
            near = max(_NEAR, near)
        for path in placed.paths:
            local: list[Vector] = [self.axes.to_local(at) for at in path]
            longest = max(math.dist(*ends) for ends in pairwise(local))
            for (x0, y0, z0), (x1, y1, z1) in pairwise(local):
                is_hook = math.dist((x0, y0, z0), (x1, y1, z1)) < longest / 2
                across = max(abs(x1 - x0), abs(y1 - y0))
                if z0 * z1 < 0 and abs(z1 - z0) > across:
                    at = x0 + (x1 - x0) * z0 / (z0 - z1), y0 + (y1 - y0) * z0 / (z0 - z1)
                    yield from [([at], is_hook)] * bool(shapely.contains_xy(inside, *at))
                elif across > max(0.3, abs(z1 - z0)) and abs(z0 + z1) / 2 <= near:
                    line = shapely.LineString([(x0, y0), (x1, y1)]).intersection(inside)
                    parts = (each for each in shapely.get_parts(line) if each.length > 0.3)
                    yield from (([each.coords[0], each.coords[-1]], is_hook) for each in parts)

    def call_out(self, view: View, *, named: bool = True) -> None:
        """One callout for each member's bars of one key, on the place furthest from the others."""
        keyed = defaultdict[tuple[str, str], list[tuple[PlacedRun, list[XY]]]](list)
        for placed, places in self.shown:
            keyed[placed.member, placed.run.key].append((placed, places))
        heights = [each.places[0][1] for each in view.labels if each.stands == "right"]
        for (name, key), own in sorted(keyed.items(), key=lambda each: len(each[1][0][1])):
            places = [at for _, found in own for at in found]
            at = max(places, key=lambda p: p[0] + 6 * min([3.0, *(abs(p[1] - y) for y in heights)]))
            heights.append(at[1])
            what = f"{name} {bars_name(key).lower()}" if named else bars_name(key)
            bars = words.bars_of([placed for placed, _ in own], self.house.system)
            if named and not isinstance(own[0][0].given, Counted):
                # Their count is of the whole member, and not of this junction.
                sizes = (words.spaced_text(placed, self.house.system) for placed, _ in own)
                bars = ", ".join(dict.fromkeys(sizes))
            view.labels.append(Callout([at], f"{what}: {bars}", stands="right"))


def _along(start: XY, end: XY) -> list[XY]:
    (x0, y0), (x1, y1) = start, end
    return [(x0 + (x1 - x0) * part, y0 + (y1 - y0) * part) for part in (0.1, 0.3, 0.5, 0.7, 0.9)]
