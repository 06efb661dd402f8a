"""What the views of walls, beams and columns share: a member from the side, and a cage end on."""

from collections.abc import Sequence
from itertools import pairwise

import shapely

from rcspec.drawings.paper.space import bounds
from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.callouts import seen
from rcspec.drawings.sheets.cuts import Cut, House, cells_of, outlines, silhouette
from rcspec.drawings.sheets.tables import notes
from rcspec.drawings.sheets.views import Callout, View
from rcspec.findings.setting_out import PlacedRun
from rcspec.geometry.plan import Centreline
from rcspec.geometry.space import UP, LocalAxes
from rcspec.model.layout import BEAM, COLUMN, WALL
from rcspec.model.members import Member, VerticalMember
from rcspec.report.describing import place
from rcspec.report.wording import capital, listed

_BESIDE, _BEYOND, _FOOTING = 14.0, 9.0, 48.0  # how much of what a member meets is drawn


def facing(run: Centreline) -> LocalAxes:
    return LocalAxes.in_plane((*run.start, 0.0), (*run.direction, 0.0), UP)


def side_view(
    house: House,
    title: str,
    member: Member,
    axes: LocalAxes,
    finest: float,
    runs: Sequence[PlacedRun],
) -> View:
    """Its own outline, its grid lines, and a cut through what it meets."""
    view, solid = View(title, finest), house.layout.solids[member.id]
    own = silhouette(axes, [*cells_of(solid), *house.parts(member.id)])
    west, south, east, north = own.bounds
    under = _FOOTING if member.id in house.layout.footings else _BEYOND
    corners = [(west - _BESIDE, south - under), (east + _BESIDE, north + _BEYOND)]
    ends = (at for placed in runs for path in placed.paths for at in seen(axes, path))
    window = shapely.box(*bounds([*corners, *((x, y + by) for x, y in ends for by in (-4, 2))]))
    near = [s for s in house.layout.all if s.bounds.is_within(solid.bounds, _BESIDE)]
    met = dict.fromkeys(s.id for s in near if s.is_concrete)
    cut = Cut(house, axes._replace(origin=axes.to_global(0, 0, 0.01)), window, met)
    view.lines += outlines("CONCRETE", own)
    for name, area in cut.areas.items():
        if name != member.id:
            view.lines += outlines("MET", area)
    view.lines += cut.joints
    for other in (s for s in near if s.rank in (BEAM, COLUMN)):
        if member.id in house.building.graph.supports[other.id]:
            area = silhouette(axes, house.parts(other.id)) & window
            view.lines += () if other.is_concrete else outlines("OTHERS", area)
            if solid.rank == WALL and (pocket := area & own).area > 1:
                seat = words.level_text(pocket.bounds[1], house.system)
                told = f"pocket for {other.id}, down to {seat}"
                view.labels.append(Callout([pocket.centroid.coords[0]], told, stands="above"))
    if (run := solid.run) and not run.is_skew:
        lines = house.building.grid_x if run.axis == "x" else house.building.grid_y
        start = run.start.on(run.axis)
        view.grid["x"] = {name: (at - start) * run.sense for name, at in lines.items()}
    view.shows = [member.id]
    return view


def mark_joints(view: View, house: House, member: VerticalMember, shortest: float) -> None:
    """The level at which a pour stops under a floor or beam."""
    lines = (line.points for line in view.lines if line.layer == "JOINTS")
    for (x0, z), (x1, z1) in (ends for points in lines for ends in pairwise(points)):
        is_new = all(abs(z - level) > 0.3 for level in view.levels)
        is_level = abs(z1 - z) < 0.1 and abs(x1 - x0) > shortest
        if is_new and is_level and member.base < z < member.top:
            view.levels[z] = f"joint {words.level_text(z, house.system)}"


def add_key(
    view: View, house: House, member: Member, runs: Sequence[PlacedRun], *told: str
) -> None:
    about = f"{capital(house.described(member.id))}. {place(member, house.building)}."
    own, others = ([p for p in runs if (p.member == member.id) == mine] for mine in (True, False))
    view.key += notes(about, " ".join(filter(None, told))), words.bar_key(own, house.building)
    view.key.append(
        words.borrowed_key("Bars of other members that tie into it", others, house.building)
    )


def cage(house: House, names: Sequence[str], axes: LocalAxes, size: tuple[float, float]) -> View:
    """The section that these beams or columns have, about the axes' origin."""
    view, (across, up) = View(f"Section of {listed(names)}", 16), (side / 2 for side in size)
    cut = Cut(house, axes, shapely.box(-across - 6, -up - 6, across + 6, up + 6))
    cut.draw(view, only=lambda each: each.member == names[0] and each.run.key != "dowels")
    cut.call_out(view, named=False)
    view.follows = True
    view.dimension("x", [-across, across])
    view.dimension("y", [-up, up])
    cover = house.built.covers.get(names[0])
    told = f"Clear cover {words.size_text(cover, house.system)}." if cover else ""
    shared = f"Drawn at {names[0]}, for {listed(names)}." * (len(names) > 2)
    view.key.append(notes(f"{told} {shared}".strip()))
    return view
