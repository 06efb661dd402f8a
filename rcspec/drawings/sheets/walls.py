"""Each wall from the side, with its start on the left."""

from collections.abc import Iterator

import shapely

from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.callouts import Bars
from rcspec.drawings.sheets.covers import outer_layer
from rcspec.drawings.sheets.cuts import Cut, House
from rcspec.drawings.sheets.elevations import add_key, facing, side_view
from rcspec.drawings.sheets.sheet import Dot
from rcspec.drawings.sheets.symbols import EMBEDMENT, anchor_bolts, bolt_shank, ground
from rcspec.drawings.sheets.tables import notes
from rcspec.drawings.sheets.views import Label, View
from rcspec.findings.setting_out import PlacedRun
from rcspec.geometry.space import UP, LocalAxes, dot
from rcspec.model.members import Wall, WallOpening
from rcspec.units import FOOT

_DEEPEST = 40.0  # of a lintel's section
_CURTAINS = {
    "centre": "One curtain of bars, in the middle.",
    "inside": "One curtain of bars, at the face away from the soil.",
    "soil": "One curtain of bars, at the face against the soil.",
    "both": "Two curtains of bars, one at each face; counts are for both.",
}


def curtains(wall: Wall) -> str:
    return _CURTAINS.get(wall.curtains or "", "")


def wall_views(house: House) -> Iterator[View]:
    drawn = set[object]()
    for wall in house.concrete_members(Wall):
        assert wall.run
        axes, runs = facing(wall.run), [*house.built.bars[wall.id], *house.set_in(wall.id)]
        is_small = wall.length < 8 * FOOT and not wall.openings
        view = side_view(house, f"Wall {wall.id}", wall, axes, 32 if is_small else 48, runs)
        jambs = [end for opening in wall.openings for end in opening.along]
        steps, ends = [step.at for step in wall.steps], [0.0, wall.length]
        view.dimension("x", [*ends, *jambs, *steps, *wall.top_profile.stations], ends)
        heights = [wall.base + z for each in wall.openings for z in (each.sill, each.head)]
        levels = [*(level for _, level in wall.bases), *wall.top_profile.elevations]
        view.dimension("y", [*levels, *heights], [min(levels), wall.top])
        levels += (lift.top for lift in house.building.pours.lifts(wall.id)[:-1])
        view.levels = {round(z, 2): house.level(z) for z in levels}
        for hole in wall.openings:
            size = " × ".join(words.length_text(n, house.system) for n in (hole.width, hole.height))
            middle = hole.along.middle, wall.base + hole.sill + min(hole.height / 2, 8.0)
            view.labels += [Label([middle], size)] * (hole.width >= 30)
        Bars(view, axes, house.system, "right" if is_small else "by").draw(
            p for p in runs if not _is_lintel(p)
        )
        _lintel_bars(view, house, wall)
        layer = outer_layer(house.building, house.built, wall, "") * (wall.curtains != "centre")
        told = curtains(wall) * bool(runs), layer, _soil(view, wall), _bolts(view, house, wall)
        add_key(view, house, wall, runs, *told)
        yield view
        for hole in sorted(wall.openings, key=lambda each: -each.width):
            if section := _lintel_section(house, wall, hole, drawn):
                yield section


def _is_lintel(placed: PlacedRun) -> bool:
    return placed.run.key.startswith("lintel")


def _lintel_bars(view: View, house: House, wall: Wall) -> None:
    """Their labels stand in the opening, as a lintel has no room for them."""
    assert wall.run
    first = len(view.labels)
    Bars(view, facing(wall.run), house.system, "right").draw(
        filter(_is_lintel, house.built.bars[wall.id])
    )
    for index, label in enumerate(view.labels[first:], first):
        x, y = label.places[0]
        under = [hole for hole in wall.openings if wall.base + hole.head < y] or wall.openings
        hole = min(under, key=lambda o: abs(o.along.nearest(x) - x) + abs(wall.base + o.head - y))
        spots = [(hole.along.middle, wall.base + hole.head - 6.5 * row) for row in range(1, 9)]
        name, _, bars = label.words.removeprefix("Lintel ").rpartition(": ")
        if name and hole.width < 66:
            bars = f"{bars.partition('-')[0]}-{bars[bars.find('mk') :]}"
        view.labels[index] = (
            Label(spots, f"{name}: {bars}") if name else label._replace(stands="by")
        )


def _lintel_section(house: House, wall: Wall, hole: WallOpening, drawn: set[object]) -> View | None:
    """Of each kind of lintel, once."""
    assert wall.run
    (x, y), head = wall.run.direction, wall.base + hole.head
    along, half = hole.along.middle + 0.3, wall.thickness / 2
    axes = LocalAxes.in_plane((*wall.run.point_at(along), head), (-y, x, 0.0), UP)
    levels = (lift.top for lift in house.building.pours.lifts(wall.id) if lift.top > head + 1)
    sills = (
        wall.base + o.sill for o in wall.openings if o.along.holds(along) and o.sill > hole.sill
    )
    depth = min(*levels, *sills, wall.top_profile.at(along), head + _DEEPEST) - head + 2
    view, cut = (
        View(f"Lintel in {wall.id}", 16),
        Cut(house, axes, shapely.box(-half - 6, -1, half + 6, depth)),
    )
    cut.draw(view, only=lambda placed: placed.member == wall.id)
    cut.call_out(view, named=False)
    kind = (
        wall.thickness,
        round(depth),
        frozenset(each.words for each in view.labels if each.words.startswith("Lintel")),
    )
    if kind in drawn or not kind[-1]:
        return None
    drawn.add(kind)
    view.dimension("x", [-half, half])
    width = words.length_text(hole.width, house.system)
    cover = house.built.covers.get(wall.id)
    least = f" Least cover {words.size_text(cover, house.system)}." if cover else ""
    view.key.append(notes(f"Over its {width} opening, and any with the same bars.{least}"))
    view.follows = True
    return view


def _soil(view: View, wall: Wall) -> str:
    if not (wall.retains and wall.run):
        return ""
    view.lines += ground([(at, wall.base + wall.soil_at(at)) for at in (0.0, wall.length)])
    side = "near" if dot(facing(wall.run).z, (*wall.toward_soil, 0.0)) > 0 else "far"
    return f"Soil lies on the {side} side, no higher than the hatched line."


def _bolts(view: View, house: House, wall: Wall) -> str:
    if not (bolts := list(anchor_bolts(house, wall))):
        return ""
    for bolt in bolts:
        if bolt.ledger:
            view.dots.append(Dot("BOLTS", (bolt.along, bolt.level), 0.5))
        else:
            view.lines.append(bolt_shank(bolt.along, bolt.level))
    places = [(bolt.along, bolt.level) for bolt in bolts[len(bolts) // 3 :]]
    view.labels.append(Label(places[:2], f"{len(bolts)} anchor bolts", stands="above"))
    ways = (
        "across the wall, for a ledger"
        if bolt.ledger
        else f"{words.size_text(EMBEDMENT, house.system)} deep in its top"
        for bolt in bolts
    )
    return f"Anchor bolts {wall.anchors} at most, set {' or '.join(dict.fromkeys(ways))}."
