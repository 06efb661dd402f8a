"""The foundation plan, and each floor's framing and bars."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations

import shapely

from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.callouts import Bars
from rcspec.drawings.sheets.covers import outer_layer
from rcspec.drawings.sheets.cuts import Area, House, cells_of, merged, outlines, silhouette, strokes
from rcspec.drawings.sheets.plan_marks import (
    mark_arrows,
    mark_origin,
    mark_steps,
    mark_treads,
    name_member,
)
from rcspec.drawings.sheets.sections import section_lines
from rcspec.drawings.sheets.setting_out import dimension_plan, setting_out
from rcspec.drawings.sheets.sheet import Layer, Line
from rcspec.drawings.sheets.tables import TableBlock, notes
from rcspec.drawings.sheets.views import View
from rcspec.findings.setting_out import PlacedRun
from rcspec.geometry.space import LocalAxes
from rcspec.model import members as kinds
from rcspec.model.layout import BEAM, COLUMN, FLOOR, FOOTING, STAIR, WALL, MemberSolid
from rcspec.model.pours import ONE_FLOOR

PLAN = LocalAxes((0.0, 0.0, 0.0))
_FINEST = 48
_Solids = Sequence[MemberSolid]


class Plans:
    def __init__(self, house: House) -> None:
        self.house, self.building, self.system = house, house.building, house.system
        self.solids, self.supports = house.layout.all, house.building.graph.supports
        self._areas: dict[tuple[str, bool], Area] = {}

    def views(self) -> Iterator[View]:
        straps = self.building.graph.straps
        on_grade = [s for s in self.solids if isinstance(s.member, kinds.GroundSlab)]
        footings = [
            s
            for s in self.solids
            if isinstance(s.member, kinds.Footing | kinds.Mat) or s.id in straps
        ]
        if grounded := footings + on_grade:
            yield self._foundation(footings, on_grade)
            standing = self._standing_on(grounded)
            yield from self._bars("Footings", footings, standing)
            beside = [s for s in standing if any(s.box.overlap(slab.box) for slab in on_grade)]
            yield from self._bars("Slabs on grade", on_grade, beside)
        for floor in self._floors({solid.id for solid in grounded}):
            flat = [solid for solid in floor if solid.rank != STAIR] or floor
            low, high = _top(max(flat, key=lambda solid: solid.box.area))
            named = (z for z in self.building.levels.values() if low - 0.02 <= z <= high + 0.02)
            name = self.house.level(min(named, default=high))
            under = {n for solid in flat for n in self.supports[solid.id]} - {s.id for s in floor}
            below = [s for s in self.solids if s.id in under and s.rank in (COLUMN, WALL, BEAM)]
            yield self._framing(f"Framing at {name}", floor, below)
            yield from self._bars(f"Floor at {name}", floor, below)

    def _floors(self, grounded: set[str]) -> list[list[MemberSolid]]:
        """From the lowest. A beam or a flight goes with the floor that is nearest its top."""
        spanning = (
            s for s in self.solids if s.rank in (BEAM, FLOOR, STAIR) and s.id not in grounded
        )
        floors, reach = list[list[MemberSolid]](), -math.inf
        for solid in sorted(spanning, key=_top):
            low, high = _top(solid)
            if low > reach + ONE_FLOOR:
                floors.append([])
            floors[-1].append(solid)
            reach = max(reach, high if solid.rank == FLOOR or not floors[-1][1:] else low)
        return floors

    def _standing_on(self, below: _Solids) -> list[MemberSolid]:
        names = {solid.id for solid in below}
        return [s for s in self.solids if s.rank in (COLUMN, WALL) and self.supports[s.id] & names]

    def _area(self, name: str, *, as_cast: bool) -> Area:
        if (name, as_cast) not in self._areas:
            solid = self.house.layout.solids.get(name)
            if solid and solid.shape.round:
                area = shapely.Point(solid.box.centre).buffer(solid.box.x.length / 2, 6)
            elif solid and solid.rank == FLOOR and not solid.is_level:
                # Its edges are square to its slope, so it is set out by its top.
                tops = (f for p in self.house.built.concrete.get(name, ()) for f in p.faces)
                rims = merged([at[:2] for at in f.corners] for f in tops if f.normal[2] > 0.7)
                area = rims | shapely.Polygon(solid.footprint, getattr(solid.member, "holes", ()))
            else:
                whole = cells_of(solid) if solid and not as_cast else []
                cast = () if whole and solid and solid.rank == BEAM else self.house.parts(name)
                area = silhouette(PLAN, [*cast, *whole])
            self._areas[name, as_cast] = area
        return self._areas[name, as_cast]

    def _view(self, title: str, own: _Solids, others: _Solids, layer: Layer = "BEYOND") -> View:
        view = View(title, _FINEST, plan=True)
        flat = {s.id for s in own if s.is_concrete and s.rank in (FLOOR, FOOTING)}
        cover = shapely.union_all([self._area(name, as_cast=False) for name in sorted(flat)])
        for name, solid in {solid.id: solid for solid in own}.items():
            is_fitted = isinstance(solid.member, kinds.Footing | kinds.GroundSlab)
            area = self._area(name, as_cast=is_fitted)
            is_hidden = solid.rank == BEAM and cover.intersection(area).area > area.area / 3
            seen: Layer = "BEYOND" if is_hidden else "CONCRETE"
            view.lines += outlines(seen if solid.is_concrete else "OTHERS", area)
            for hole in getattr(solid.member, "holes", ()):
                middle = shapely.Polygon(hole).centroid.coords[0]
                view.lines += (Line("DIMENSIONS", [corner, middle]) for corner in hole)
        for first, second in combinations(sorted(flat), 2):
            if self.building.pours.of(first) != self.building.pours.of(second):
                one, other = (self._area(name, as_cast=True) for name in (first, second))
                view.lines += strokes("JOINTS", one.boundary & other.buffer(0.1))
        self._outline(view, others, layer)
        view.grid = {"x": dict(self.building.grid_x), "y": dict(self.building.grid_y)}
        return view

    def _outline(self, view: View, solids: _Solids, layer: Layer) -> None:
        """As one, where they touch."""
        for concrete in (True, False):
            areas = [self._area(s.id, as_cast=False) for s in solids if s.is_concrete == concrete]
            joined = shapely.union_all([area.buffer(0.02, join_style="mitre") for area in areas])
            view.lines += outlines(layer if concrete or layer == "BEYOND" else "OTHERS", joined)

    def _dimension(self, view: View, own: _Solids, others: _Solids, *, in_full: bool) -> None:
        edged = [s for s in own if s.rank in (FLOOR, FOOTING)] or own
        areas = [self._area(name, as_cast=False) for name in dict.fromkeys(s.id for s in edged)]
        dimension_plan(view, areas, [*own, *others] * in_full)

    def _foundation(self, footings: _Solids, on_grade: _Solids) -> View:
        standing = self._standing_on([*footings, *on_grade])
        view = self._view("Foundation plan", footings, standing, "CUT")
        for solid in on_grade:
            view.lines += outlines("BEYOND", self._area(solid.id, as_cast=True))
        self._dimension(view, [*footings, *on_grade], standing, in_full=True)
        for solid in (s for s in footings if isinstance(s.member, kinds.StripFooting)):
            mark_steps(view, self.house, solid)
        self._name(view, [*standing, *footings, *on_grade], footed=True)
        view.key += self._members([*footings, *on_grade]), *setting_out(self.house, footings)
        if not all(view.grid.values()):
            mark_origin(view, self.house)
        view.shows = sorted({solid.id for solid in (*footings, *on_grade) if solid.rank != BEAM})
        view.key.append(
            notes("Walls and columns are shaded. Slabs on grade and straps are dashed.")
        )
        section_lines(view, self.house)
        return view

    def _framing(self, title: str, floor: _Solids, below: _Solids) -> View:
        view = self._view(title, floor, below)
        # A wall that carries nothing is under no floor, so is shown on the one that it stands on.
        carrying = {name for supports in self.supports.values() for name in supports}
        above = [s for s in self._standing_on(floor) if s.id not in carrying]
        self._outline(view, above, "CUT")
        self._dimension(view, floor, [*below, *above], in_full=True)
        for solid in floor:
            if isinstance(solid.member, kinds.Stair):
                mark_treads(view, solid.member)
            elif isinstance(solid.member, kinds.Floor):
                mark_arrows(view, self.house, solid.member)
        self._name(view, [*below, *above, *floor])
        told = "What is under the floor is dashed."
        if any(isinstance(s.member, kinds.Floor) and s.member.direction for s in floor):
            told += " A double arrow is the way that it spans."
        view.key += self._members(floor), notes(told)
        view.shows = [s.id for s in (*floor, *above) if s.rank == FLOOR or not s.is_concrete]
        section_lines(view, self.house)
        return view

    def _name(self, view: View, named: _Solids, *, footed: bool = False) -> None:
        for solid in sorted(named, key=lambda each: each.box.area):
            widest = self.house.layout.footings.get(solid.id, solid) if footed else solid
            area = self._area(solid.id, as_cast=False)
            name_member(view, self.house, solid, area, widest.width)

    def _members(self, own: _Solids) -> TableBlock:
        rows = []
        for name in sorted({solid.id for solid in own}):
            parts = [s for s in own if s.id == name]
            tops = {z for s in parts for z in _top(s)}
            if parts[0].rank == FOOTING:
                tops = {part.bounds.z.high for s in parts for part in s.parts}
            ends = (words.level_text(z, self.system) for z in (min(tops), max(tops)))
            rows.append(
                (name, words.described(self.house.results, name), " to ".join(dict.fromkeys(ends)))
            )
        return TableBlock("", rows, ("Member", "Size", "Top"))

    def _bars(self, title: str, own: _Solids, others: _Solids) -> Iterator[View]:
        """Starters are shown with the top bars of what they are set in."""
        flat = sorted({s.id for s in own if s.rank in (FLOOR, FOOTING) and s.is_concrete})
        every = [placed for runs in self.house.built.bars.values() for placed in runs]
        starters = [p for p in every if _is_starter(p) and (p.run.cast_with or p.member) in flat]
        stairs = {s.id for s in self.solids if s.rank == STAIR}
        flights = [p for p in every if p.member in stairs and p.run.cast_with in flat]
        for face in ("bottom", "top"):
            runs = [
                p
                for p in every
                if p.member in flat and not _is_starter(p) and (p.run.face or "bottom") == face
            ]
            dowels = starters if face == "top" else []
            if told := " and ".join([f"{face} bars"] * bool(runs) + ["dowels"] * bool(dowels)):
                view = self._view(f"{title}: {told}", [s for s in own if s.rank != STAIR], others)
                self._dimension(view, own, others, in_full=False)
                bars = Bars(view, PLAN, self.system)
                bars.draw(runs)
                bars.draw(dowels, as_dots=True)
                for name in dict.fromkeys(placed.member for placed in runs):
                    keyed = [placed for placed in runs if placed.member == name]
                    member = self.house.results.members[name].built
                    layer = outer_layer(self.building, self.house.built, member, face)
                    view.key.append(
                        words.bar_key(keyed, self.building, f"{self.house.heading(name)}. {layer}")
                    )
                view.key.append(self._dowel_key(dowels))
                view.key += [notes(*self.house.pour_notes(*flat))] * bool(dowels)
                told = "Bars of stairs that tie into it: see the view of each stair"
                view.key.append(words.borrowed_key(told, flights, self.building))
                yield view

    def _dowel_key(self, dowels: Sequence[PlacedRun]) -> TableBlock:
        counts = Counter[tuple[str, str, str, str]]()
        for placed in dowels:
            x, y, z = max(placed.paths[len(placed.paths) // 2], key=lambda at: at[2])
            boxes = (
                part.bounds for part in self.house.parts(placed.run.cast_with or placed.member)
            )
            level = max((b.z.high for b in boxes if b.x.holds(x) and b.y.holds(y)), default=z)
            rise = words.size_text(round(4 * (z - level)) / 4, self.system) if z > level else "–"
            bars = words.spaced_text(placed, self.system), " + ".join(placed.marks)
            counts[placed.member, *bars, rise] += placed.run.pieces
        rows = [(name, bars, f"{n}-{mark}", rise) for (name, bars, mark, rise), n in counts.items()]
        return TableBlock(
            "Dowels, drawn as dots", rows, ("Of", "Size", "Count and mark", "Stands up")
        )


def _top(solid: MemberSolid) -> tuple[float, float]:
    """The lowest and the highest of its top. A flight's is its head."""
    member = solid.member
    if isinstance(member, kinds.Floor) and member.surface:
        return min(map(member.level_at, member.outline)), solid.height.high
    if isinstance(member, kinds.Spanning) and member.rake:
        return min(member.rake.elevations), solid.height.high
    return solid.height.high, solid.height.high


def _is_starter(placed: PlacedRun) -> bool:
    return placed.run.key == "dowels"
