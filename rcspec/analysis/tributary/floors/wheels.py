"""Handing a floor's movable loads to its supports, each of which sees the worst place."""

from collections import defaultdict
from collections.abc import Iterator

from rcspec.analysis.tributary.floors.bands import StripBand, band_of, continuous_runs
from rcspec.analysis.tributary.floors.grid import cell_at
from rcspec.analysis.tributary.floors.panels import Panelling
from rcspec.analysis.tributary.flow import Account
from rcspec.analysis.tributary.reactions import Tributary
from rcspec.geometry.plan import AXES, Interval, Rectangle, across, oriented
from rcspec.loads.actions import MovingLoad, MovingReaction, Origin, Train
from rcspec.model.loads import MovableLoad

_SLIGHT = 1e-3


def hand_down_wheels(
    account: Account, tributary: Tributary, panelling: Panelling, entry: MovableLoad
) -> None:
    """In line along a support, each wheel counts at its worst; in line across it, they add up."""
    train = Train(entry.force, entry.count, entry.spacing)
    alone: defaultdict[str, list[float]] = defaultdict(lambda: [0.0, entry.force])
    together: defaultdict[str, list[float]] = defaultdict(list)
    for band in _rows(panelling):
        for found, wheels in ((alone, Train(entry.force)), (together, train)):
            movable = MovingLoad("", Origin(""), (wheels,), 0.0, band.line.length, 0.0)
            (rolled,) = tributary.analysis(band.line._replace(movable=(movable,))).wheels
            for bearing, extremes in zip(band.line.supports, rolled.reactions(), strict=True):
                found[bearing.on[0]] += extremes
    places: defaultdict[str, list[Rectangle]] = defaultdict(list)
    for solid, line, extent in panelling.grid.outline.supports:
        places[solid.id].append(oriented(solid.axis, extent, Interval(line, line)))
    in_torsion = any(field.way == "corner" for field in panelling.fields)
    name, level = f"{account.member.id}:{entry.path}", panelling.solid.height.high
    for on, boxes in places.items():
        across_it = [train.total, -train.total] if in_torsion else together[on] or [train.total]
        trains = [train._replace(force=pick(alone[on])) for pick in (max, min)]
        trains += [Train(pick(across_it)) for pick in (max, min) if entry.count > 1 or in_torsion]
        kept = tuple(dict.fromkeys(t for t in trains if abs(t.force) > _SLIGHT * abs(entry.force)))
        ceiling = max((abs(each.total) for each in kept), default=0.0)
        account.give_moving(
            on, MovingReaction(name, account.origin, kept, Rectangle.round(boxes), ceiling, level)
        )


def _rows(panelling: Panelling) -> Iterator[StripBand]:
    """Every row, both ways: a wheel beside a support bears on it whichever way a slab spans."""
    grid = panelling.grid
    for way in AXES:
        for row in range(grid.count(across(way))):
            for run in continuous_runs(panelling, way, row):
                kept = []
                for reach in run:
                    cells = (cell_at(way, along, row) for along in range(reach.first, reach.past))
                    ways = {panelling.fields[i].way for cell in cells for i in panelling.at[cell]}
                    if way in ways or not reach.overhang:
                        kept.append(reach)
                yield band_of(grid, way, row, tuple(kept), (True,) * len(kept))
