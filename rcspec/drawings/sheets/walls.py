"""Each wall from the side, with its start on the left."""

from collections.abc import Iterator

from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.callouts import Bars
from rcspec.drawings.sheets.covers import outer_layer
from rcspec.drawings.sheets.cuts import House
from rcspec.drawings.sheets.elevations import add_key, facing, mark_joints, side_view
from rcspec.drawings.sheets.lintels import draw_lintels, is_lintel, lintel_section
from rcspec.drawings.sheets.sheet import Dot
from rcspec.drawings.sheets.symbols import EMBEDMENT, Bolt, anchor_bolts, bolt_shank, ground
from rcspec.drawings.sheets.views import Callout, View
from rcspec.geometry.space import dot
from rcspec.model.members import Wall
from rcspec.units import FOOT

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
        mark_joints(view, house, wall, min(24.0, wall.length / 2))
        for hole in wall.openings:
            size = " × ".join(words.length_text(n, house.system) for n in (hole.width, hole.height))
            middle = hole.along.middle, wall.base + hole.sill + min(hole.height / 2, 8.0)
            view.labels += [Callout([middle], size)] * (hole.width >= 30)
        draw_lintels(view, house, wall)
        bars = Bars(view, axes, house.system, "right" if is_small else "by")
        bars.draw(placed for placed in runs if not is_lintel(placed))
        layer = outer_layer(house.building, house.built, wall, "") * (wall.curtains != "centre")
        told = (
            curtains(wall) * bool(runs),
            layer,
            _soil(view, house, wall),
            _bolts(view, house, wall),
        )
        add_key(view, house, wall, runs, *told, *house.pour_notes(wall.id))
        yield view
        for hole in sorted(wall.openings, key=lambda each: -each.width):
            if section := lintel_section(house, wall, hole, drawn):
                yield section


def _soil(view: View, house: House, wall: Wall) -> str:
    if not (wall.retains and wall.run):
        return ""
    surface = [(at, wall.base + wall.soil_at(at)) for at in (0.0, wall.length)]
    view.lines += ground(surface)
    levels = " to ".join(dict.fromkeys(words.level_text(z, house.system) for _, z in surface))
    side = "near" if dot(facing(wall.run).z, (*wall.toward_soil, 0.0)) > 0 else "far"
    return f"Soil lies on the {side} side, no higher than the hatched line: {levels}."


def _bolts(view: View, house: House, wall: Wall) -> str:
    if not (bolts := list(anchor_bolts(house, wall))):
        return ""
    for bolt in bolts:
        if bolt.ledger:
            view.dots.append(Dot("BOLTS", (bolt.along, bolt.level), 0.5))
        else:
            view.lines.append(bolt_shank(bolt.along, bolt.level))
    places = [(bolt.along, bolt.level) for bolt in bolts[len(bolts) // 3 :]]
    view.labels.append(Callout(places[:2], f"{len(bolts)} anchor bolts", stands="above"))
    ways = (
        "across the wall, for a ledger" + _ledger_level(house, bolts, bolt.ledger)
        if bolt.ledger
        else f"{words.size_text(EMBEDMENT, house.system)} deep in its top"
        for bolt in bolts
    )
    return f"Anchor bolts {wall.anchors} at most, set {' or '.join(dict.fromkeys(ways))}."


def _ledger_level(house: House, bolts: list[Bolt], deck: str) -> str:
    levels = [words.level_text(bolt.level, house.system) for bolt in bolts if bolt.ledger == deck]
    return f", at {' to '.join(dict.fromkeys([levels[0], levels[-1]]))}"
