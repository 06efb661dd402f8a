"""An irregular house, checked as it was drawn and again turned, mirrored or listed backwards."""

from copy import deepcopy
from math import cos, radians, sin
from random import Random
from typing import NamedTuple

import yaml

from rcspec.analysis.tributary import take_down
from rcspec.model.source import SpecError
from tests.analysis.tributary.frames import at
from tests.analysis.tributary.irregular import irregular_house
from tests.support import building, results

WITHIN = 0.03
# A change in a ratio below this is measured against this.
SMALL = 0.1
OUTSIDE = {"SOUTH": "-y", "NORTH": "+y", "WEST": "-x", "EAST": "+x"}
MEMBERS = ("walls", "beams", "columns", "slabs", "decks", "footings")


def _minus(length):
    return length[1:] if length.startswith("-") else f"-{length}"


def _feet(length):
    return float(length.removesuffix(" ft"))


def _mapped(node, point, ways):
    if isinstance(node, list):
        return [_mapped(each, point, ways) for each in node]
    if not isinstance(node, dict):
        return node
    moved = {key: _mapped(value, point, ways) for key, value in node.items()}
    for key, value in node.items():
        if key in ("at", "from", "to") and isinstance(value, list):
            moved[key] = point(*value)
        elif key == "outline":
            moved[key] = [point(*corner) for corner in value]
        elif key in ("direction", "side"):
            moved[key] = ways.get(value, value)
    return moved


def turned(data):
    """By a quarter, anticlockwise. Columns and pads are square."""
    ways = {"x": "y", "y": "x", "+x": "+y", "+y": "-x", "-x": "-y", "-y": "+x"}
    return _mapped(data, lambda x, y: [_minus(y), x], ways)


def skewed(data, angle=None):
    """By any angle. Rectangles become outlines, and soil lies to the left or the right."""
    turn = radians(angle or Random(written(data)).uniform(1, 359))

    def point(x, y):
        x, y = _feet(x), _feet(y)
        return at(x * cos(turn) - y * sin(turn), x * sin(turn) + y * cos(turn))

    data = deepcopy(data)
    for floor in (*data.get("slabs", {}).values(), *data.get("decks", {}).values()):
        patches = [load for load in floor["loads"] if "snow" in load]
        for area in (floor, *floor.get("openings", ()), *patches):
            corners = zip(area.pop("from"), area.pop("to"), strict=True)
            (west, east), (south, north) = (sorted(pair, key=_feet) for pair in corners)
            area["outline"] = [[west, south], [east, south], [east, north], [west, north]]
    for name, wall in data["walls"].items():
        if "retains" in wall:
            wall["retains"]["side"] = "right" if name in ("SOUTH", "EAST") else "left"
    return _mapped(data, point, {})


def with_round_columns(data):
    """A square column cannot be turned off the grid."""
    for column in data.get("columns", {}).values():
        del column["size"]
        column["diameter"] = "12 in"
    return data


def mirrored(data):
    return _mapped(data, lambda x, y: [_minus(x), y], {"+x": "-x", "-x": "+x"})


def reordered(data):
    return {
        key: dict(reversed(value.items())) if key in MEMBERS else value
        for key, value in reversed(data.items())
    }


WAYS = {
    "turned by 90°": turned,
    "mirrored": mirrored,
    "reordered": reordered,
    "turned by any angle": skewed,
}
# A pad, and the square that stands for a round column, stay on the grid: it is another house.
PARTLY_TURNED = "turned by any angle, but for its pads and columns"


def standing_house(seed):
    """The first from this seed whose load reaches the ground. One in four is a basement."""
    random = Random(seed)
    while True:
        data = yaml.safe_load(irregular_house(random))
        if seed % 4 == 3:
            data["materials"]["soil"] |= {"friction_angle": "30 deg", "friction": 0.4}
            for name in OUTSIDE.keys() & data["walls"].keys():
                data["walls"][name]["retains"] = {"height": "6 ft", "side": OUTSIDE[name]}
        try:
            take_down(building(written(data)))
        except SpecError:
            continue
        return data


def written(data):
    return yaml.safe_dump(data, sort_keys=False, default_flow_style=None)


class Trial(NamedTuple):
    way: str
    faults: list  # with any crash: all that would exit with 3
    change: float = 0.0
    where: str = ""
    modelled: bool = False  # whether the elastic model's forces stood


def _ratios(found):
    sheets = {name: result.calc for name, result in found.members.items()}
    return {
        f"{name} {key}": check.ratio
        for name, sheet in {**sheets, "building": found.whole}.items()
        for key, check in sheet.worst_checks.items()
    }


def _change(before, after):
    if before == after:
        return 0.0
    low, high = sorted((before, after))
    return (high - low) / max(low, SMALL)


def trial(seed):
    """The ways take turns. A check that only one of the two has counts as 0 in the other."""
    data, (name, way) = standing_house(seed), list(WAYS.items())[(seed + seed // 4) % len(WAYS)]
    if way is skewed and "columns" in data:
        data, name = with_round_columns(data), PARTLY_TURNED
    try:
        first, second = results(written(data)), results(written(way(data)))
    except Exception as error:
        return Trial(name, [repr(error)])
    before, after = _ratios(first), _ratios(second)
    pairs = {key: (before.get(key, 0.0), after.get(key, 0.0)) for key in before | after}
    worst = max(pairs, key=lambda key: _change(*pairs[key]))
    where = "{} goes from {:.3f} to {:.3f}".format(worst, *pairs[worst])
    faults, modelled = first.faults + second.faults, bool(first.elastic.solves)
    return Trial(name, faults, _change(*pairs[worst]), where, modelled)
