"""The marks that views share, in real lengths: arrows, ground and anchor bolts."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from rcspec.drawings.paper.space import XY
from rcspec.drawings.sheets.cuts import House
from rcspec.drawings.sheets.sheet import Layer, Line
from rcspec.forces.member_loads import WallLoads
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.model.layout import SILL
from rcspec.model.members import Wall

EMBEDMENT, _FIRST_BOLT = 7.0, 12.0  # of an anchor bolt, and the most that one is from an end
_HEAD, _LEDGER = 5.0, 8.0


class Bolt(NamedTuple):
    along: float
    level: float
    ledger: str = ""  # the deck, where that meets the face of the wall and the bolt lies across it


def arrow(tail: XY, tip: XY, layer: Layer = "OTHERS", *, both: bool = False) -> Iterator[Line]:
    yield Line(layer, [tail, tip])
    for (x0, y0), (x, y) in [(tail, tip), (tip, tail)][: 1 + both]:
        dx, dy = (_HEAD * each / math.dist(tail, tip) for each in (x - x0, y - y0))
        yield Line(
            layer, [(x - dx - dy / 3, y - dy + dx / 3), (x, y), (x - dx + dy / 3, y - dy - dx / 3)]
        )


def ground(surface: list[XY], tick: float = 4.0) -> Iterator[Line]:
    yield Line("GROUND", surface)
    for (x0, y0), (x1, y1) in pairwise(sorted(surface)):
        for n in range(1, count := int((x1 - x0) / (2 * tick)) + 1):
            x, y = x0 + (x1 - x0) * n / count, y0 + (y1 - y0) * n / count
            yield Line("GROUND", [(x, y), (x - tick, y - tick)])


def anchor_bolts(house: House, wall: Wall) -> Iterator[Bolt]:
    """As many as are ordered: a row for each deck that the wall holds."""
    if not (bolts := wall.anchors):
        return
    carried = house.results.members[wall.id].carried
    props = carried.props if isinstance(carried, WallLoads) else ()
    decks = [(p.along, p.member) for p in props if p.joists and p.elevation > TOLERANCE]
    for along, name in decks or [(Interval(0.0, wall.length), "")]:
        gaps = max(math.ceil(along.length / bolts.spacing - 1e-9), 1)
        end = min(_FIRST_BOLT, along.length / 4)
        for at in (along.low + end + (along.length - 2 * end) * n / gaps for n in range(gaps + 1)):
            bolt = Bolt(at, wall.top_profile.at(at))
            if name and wall.run:
                deck = house.layout.solids[name]
                level = deck.at(wall.run.point_at(at)).height.high
                depth = getattr(deck.member, "depth", None) or 0.0
                if level - depth < bolt.level - SILL:
                    bolt = Bolt(at, level - (depth or _LEDGER) / 2, name)
            yield bolt


def bolt_shank(x: float, level: float) -> Line:
    return Line("BOLTS", [(x, level + 2.5), (x, level - EMBEDMENT), (x + 1.5, level - EMBEDMENT)])
