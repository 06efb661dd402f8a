"""Walls, beams and columns from the side, and the cages of beams and columns end on."""

from collections.abc import Iterator

import shapely

from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.cuts import draw_bars, draw_cut, outlines, silhouette
from rcspec.drawings.sheets.sheet import Line
from rcspec.drawings.sheets.views import Label, View
from rcspec.findings.building import BuildingResults
from rcspec.findings.figures import ElevationFigure
from rcspec.findings.member import MemberResult
from rcspec.findings.setting_out import SettingOut
from rcspec.geometry.plan import Centreline
from rcspec.geometry.space import UP, LocalAxes
from rcspec.model.members import Beam, Column, Stair, Wall
from rcspec.report.describing import place, spacing_text
from rcspec.report.wording import lower

_BOLT, _FIRST_BOLT = 7.0, 12.0  # its embedment, and the most that one is from a wall's end


def facing(run: Centreline) -> LocalAxes:
    return LocalAxes.in_plane((*run.start, 0.0), (*run.direction, 0.0), UP)


class Elevations:
    def __init__(self, results: BuildingResults, built: SettingOut) -> None:
        self.results, self.built, self.building = results, built, results.building
        self.system = self.building.project.units
        self.placed = [r for name, r in results.members.items() if name in built.concrete]

    def walls(self) -> Iterator[View]:
        for result in self.placed:
            if isinstance(wall := result.built, Wall) and wall.run:
                view = self._side(result, facing(wall.run))
                jambs = [end for opening in wall.openings for end in opening.along]
                view.dimension(
                    "x", [0.0, *jambs, *(s.at for s in wall.steps), wall.length], [0.0, wall.length]
                )
                heights = [wall.base + z for o in wall.openings for z in (o.sill, o.head)]
                bases = [level for _, level in wall.bases]
                view.dimension("y", [*bases, *heights, wall.top], [min(bases), wall.top])
                view.levels = {z: words.elevation(z, self.building) for z in (*bases, wall.top)}
                if curtains := result.reinforcement.get("curtains"):
                    view.key.append(f"– Curtains: {curtains}")
                self._bolts(view, result, wall)
                yield view

    def _bolts(self, view: View, result: MemberResult, wall: Wall) -> None:
        if not (bolts := wall.anchors):
            return
        view.key.append(f"– Anchor bolts: {bolts}")
        spread = max(wall.length - 2 * _FIRST_BOLT, 0.0)
        gaps = max(-int(-spread // bolts.spacing), 1)
        for along in ((wall.length - spread) / 2 + spread * n / gaps for n in range(gaps + 1)):
            top = wall.top_profile.at(along)
            shank = [(along, top + 2.5), (along, top - _BOLT), (along + 1.5, top - _BOLT)]
            view.lines.append(Line("OTHERS", shank))

    def beams(self) -> Iterator[View]:
        """With flights of stairs."""
        for result in self.placed:
            if isinstance(beam := result.built, Beam | Stair) and beam.run:
                view = self._side(result, facing(beam.run))
                sides = [each for each in result.calc.figures if isinstance(each, ElevationFigure)]
                zones = [zone for side in sides for zone in side.stirrup_zones]
                supports = [each.at for side in sides for each in side.line.supports]
                ends = [0.0, beam.run.length]
                view.dimension(
                    "x", [end for zone in zones for end in zone[0]], [*ends, *supports], ends
                )
                middle = (view.extent.top + view.extent.bottom) / 2
                for along, spacing, _ in zones:
                    told = f"@ {spacing_text(spacing, self.system)}"
                    view.labels.append(Label((along.middle, middle), told))
                view.levels = {
                    (top := self.building.layout.solids[beam.id].height.high): words.elevation(
                        top, self.building
                    )
                }
                yield view

    def columns(self) -> Iterator[View]:
        for result in self.placed:
            if isinstance(column := result.built, Column) and column.at:
                axes = LocalAxes.in_plane((*column.at, 0.0), (1.0, 0.0, 0.0), UP)
                view = self._side(result, axes)
                view.dimension("y", [column.base, column.top])
                view.levels = {
                    z: words.elevation(z, self.building) for z in (column.base, column.top)
                }
                yield view

    def _side(self, result: MemberResult, axes: LocalAxes) -> View:
        member, runs = result.built, self.built.bars[result.built.id]
        view = View(f"{member.id}, {lower(place(member, self.building))}")
        solid = self.building.layout.solids[member.id]
        cells = (cell for part in solid.parts for cell in part.cells)
        view.lines += outlines("CONCRETE", silhouette(axes, cells))
        draw_bars(view, axes, runs)
        view.key += [words.described(result, self.system), *words.bar_key(runs, self.system)]
        return view

    def cages(self) -> Iterator[View]:
        """Each at its middle."""
        for result in self.placed:
            member, solid = result.built, self.building.layout.solids.get(result.built.id)
            if isinstance(member, Beam) and member.run and solid:
                middle, (x, y) = member.run.point_at(member.run.length / 2), member.run.direction
                top, size = solid.at(middle).height.high, (member.width, member.depth)
                axes = LocalAxes.in_plane((*middle, top - member.depth / 2), (-y, x, 0.0), UP)
            elif isinstance(member, Column) and member.at:
                axes, size = LocalAxes((*member.at, member.base + member.height / 2)), member.size
            else:
                continue
            view, (across, up) = View(f"Section of {member.id}"), (side / 2 for side in size)
            own = self.built._replace(bars={member.id: self.built.bars[member.id]})
            window = shapely.box(-across - 4, -up - 4, across + 4, up + 4)
            shown = draw_cut(view, self.results, own, axes, window, near=12.0)
            view.dimension("x", [-across, across])
            view.dimension("y", [-up, up])
            view.key += words.bar_key(shown, self.system)
            yield view
