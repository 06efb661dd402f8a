"""The bars of lintels on a wall's elevation, and a section of each kind."""

import shapely

from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.callouts import Bars
from rcspec.drawings.sheets.cuts import Cut, House
from rcspec.drawings.sheets.elevations import facing
from rcspec.drawings.sheets.tables import notes
from rcspec.drawings.sheets.views import Callout, View
from rcspec.findings.setting_out import PlacedRun
from rcspec.geometry.space import UP, LocalAxes
from rcspec.model.members import Wall, WallOpening

_DEEPEST = 40.0  # of a section
_ROW = 6.5  # between labels
_WIDE, _HIGH = 66.0, 30.0  # an opening with room for labels in full, and for any


def is_lintel(placed: PlacedRun) -> bool:
    return placed.run.key.startswith("lintel")


def draw_lintels(view: View, house: House, wall: Wall) -> None:
    """Their labels stand in the opening, as a lintel has no room for them."""
    assert wall.run
    first, runs = len(view.labels), filter(is_lintel, house.built.bars[wall.id])
    Bars(view, facing(wall.run), house.system, "right").draw(runs)
    for index, label in enumerate(view.labels[first:], first):
        x, y = label.places[0]
        under = [hole for hole in wall.openings if wall.base + hole.head < y] or wall.openings
        hole = min(under, key=lambda o: abs(o.along.nearest(x) - x) + abs(wall.base + o.head - y))
        name, _, bars = label.words.removeprefix("Lintel ").rpartition(": ")
        if not name:  # it is of a lap
            view.labels[index] = label._replace(stands="by")
        elif hole.height < _HIGH:
            view.labels[index] = label._replace(stands="above")
        else:
            if hole.width < _WIDE:
                bars = f"{bars.partition('-')[0]}-{bars[bars.find('mk') :]}"
            rows = (wall.base + hole.head - _ROW * row for row in range(1, 9))
            view.labels[index] = Callout([(hole.along.middle, z) for z in rows], f"{name}: {bars}")


def lintel_section(house: House, wall: Wall, hole: WallOpening, drawn: set[object]) -> View | None:
    """Unless one with the same bars is among those drawn."""
    assert wall.run
    (x, y), head = wall.run.direction, wall.base + hole.head
    along, half = hole.along.middle + 0.3, wall.thickness / 2
    floors = (lift.top for lift in house.building.pours.lifts(wall.id) if lift.top > head + 1)
    above = (o for o in wall.openings if o.along.holds(along) and o.sill > hole.sill)
    top = min(*floors, *(wall.base + o.sill for o in above), wall.top_profile.at(along))
    axes = LocalAxes.in_plane((*wall.run.point_at(along), head), (-y, x, 0.0), UP)
    cut = Cut(house, axes, shapely.box(-half - 6, -1, half + 6, min(top - head, _DEEPEST) + 2))
    view = View(f"Lintel in {wall.id}", 16)
    cut.draw(view, only=lambda placed: placed.member == wall.id)
    cut.call_out(view, named=False)
    bars = frozenset(each.words for each in view.labels if each.words.startswith("Lintel"))
    if not bars or (wall.thickness, bars) in drawn:
        return None
    drawn.add((wall.thickness, bars))
    view.dimension("x", [-half, half])
    width, cover = words.length_text(hole.width, house.system), house.built.covers.get(wall.id)
    least = f"Least cover {words.size_text(cover, house.system)}." if cover else ""
    view.key.append(notes(f"Over its {width} opening, and any with the same bars.", least))
    view.follows = True
    return view
