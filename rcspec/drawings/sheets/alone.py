"""Members that stand alone, each in its own axes: tanks, retaining walls and any other."""

import math
from collections.abc import Iterator

from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.callouts import Bars
from rcspec.drawings.sheets.cuts import Cut, House, outlines, silhouette
from rcspec.drawings.sheets.sheet import Line
from rcspec.drawings.sheets.symbols import ground
from rcspec.drawings.sheets.tables import notes
from rcspec.drawings.sheets.views import View
from rcspec.drawings.sheets.walls import curtains
from rcspec.geometry.plan import AXES
from rcspec.geometry.space import UP, Box, LocalAxes
from rcspec.model import members as kinds
from rcspec.report.wording import capital, kind_name

_ORIGIN = (0.0, 0.0, 0.0)
_PLAN, _SIDE = LocalAxes(_ORIGIN), LocalAxes.in_plane(_ORIGIN, (1.0, 0.0, 0.0), UP)
_SECTIONS = {"beam": 16, "column": 16, "tank": 48}  # their finest scales
_FLAT = kinds.Slab | kinds.Footing


def standing_alone(house: House) -> Iterator[View]:
    for name in sorted(
        n for n, parts in house.built.concrete.items() if parts and n not in house.placed
    ):
        result = house.results.members[name]
        member, title = result.built, f"{capital(kind_name(result))} {name}"
        box = Box.round(at for part in house.parts(name) for at in part.corners)
        yield _whole(house, member, title, _PLAN if isinstance(member, _FLAT) else _SIDE)
        middle = box.x.middle + 0.013, box.y.middle + 0.017
        axes = LocalAxes.in_plane((middle[0], 0.0, 0.0), (0.0, 1.0, 0.0), UP)
        if isinstance(member, kinds.Column):
            axes = LocalAxes((0.0, 0.0, box.z.low + 0.65 * box.z.length))
        elif isinstance(member, kinds.Slab):
            axes = LocalAxes.in_plane((0.0, middle[1], 0.0), (1.0, 0.0, 0.0), UP)
        if not isinstance(member, kinds.Stair):
            yield _section(house, member, f"Section of {name}", axes)
        if isinstance(member, kinds.Tank):
            yield _section(house, member, f"Plan of {name}", LocalAxes((0.0, 0.0, box.z.middle)))


def _whole(house: House, member: kinds.Member, title: str, axes: LocalAxes) -> View:
    view, runs = View(title, 32), house.built.bars[member.id]
    area = silhouette(axes, house.parts(member.id))
    view.lines += outlines("CONCRETE", area)
    view.dimension("x", area.bounds[::2])
    view.dimension("y", area.bounds[1::2])
    if isinstance(member, _FLAT):
        bars = Bars(view, axes, house.system)
        bars.draw(placed for placed in runs if placed.run.key != "dowels")
        bars.draw(words.by_key(runs).get("dowels", ()), as_dots=True)
    elif isinstance(member, kinds.Column | kinds.Stair):
        Bars(view, axes, house.system, "right").draw(runs)
    else:
        Bars(view, axes, house.system, "outside" if isinstance(member, kinds.Beam) else "by").draw(
            runs
        )
    view.shows = [member.id]
    told = curtains(member) if isinstance(member, kinds.Wall) else ""
    if isinstance(member, kinds.Tank):
        told = "Its floor, and the joint with it, are not designed. Stagger the hoops' laps."
    alone = "It stands alone: the spec gives it no place, and its supports are not drawn."
    view.key += (
        notes(f"{capital(house.described(member.id))}.", alone, told),
        words.bar_key(runs, house.building),
    )
    return view


def _section(house: House, member: kinds.Member, title: str, axes: LocalAxes) -> View:
    cut = Cut(house, axes, among=[member.id])
    view = View(title, _SECTIONS.get(member.kind, 24))
    view.follows = True
    cut.draw(view, projecting=True)
    if not cut.areas:
        return view
    cut.call_out(view, named=False)
    area = cut.areas[member.id]
    corners = [at for line in outlines("CUT", area) for at in line.points if len(line.points) < 12]
    for index, axis in enumerate(AXES):
        view.dimension(axis, (at[index] for at in corners), area.bounds[index::2])
    if isinstance(member, kinds.RetainingWall):
        west, _, east, top = area.bounds
        back = max(x for x, y in corners if y > top - 0.1)
        view.lines += ground([(back, top), (east, top + (east - back) * math.tan(member.slope))])
        toe = member.base_thickness + member.soil_over_toe
        view.lines += ground(
            [(west - 12, toe), (west + member.toe * bool(member.soil_over_toe), toe)]
        )
        joint = [(west + member.toe + at, member.base_thickness) for at in (0.0, member.stem[1])]
        view.lines.append(Line("JOINTS", joint))
        view.key.append(notes("Cast the base first, with the stem's bars in it. Drain the fill."))
    return view
