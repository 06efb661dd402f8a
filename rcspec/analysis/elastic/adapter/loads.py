"""The spec's loads on a member, in plan."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from shapely import Geometry

from rcspec.analysis.elastic.building import shapes
from rcspec.findings.elastic import DOWNWARD, UPLIFT
from rcspec.geometry.plan import Centreline, Point
from rcspec.loads.cases import CASES, ReversingCase
from rcspec.loads.kinds import in_parts
from rcspec.model import loads as entries
from rcspec.model import members as kinds

FAR = 1e5


def numbered(member: kinds.Member, index: int) -> dict[str, Any]:
    """The names of one of a member's parts."""
    return {"id": member.id + f", {index + 1}" * bool(index), "part_of": member.id}


def across(run: Centreline, low: float, high: float) -> Geometry:
    """All the plan between two distances along a line."""
    corners = (low, -FAR), (high, -FAR), (high, FAR), (low, FAR)
    return shapely.Polygon([run.point_at(*corner) for corner in corners])


def given_loads(member: kinds.Member, home: Centreline | Point) -> Iterator[shapes.Given]:
    """`home` is the line that distances count along, or else the place of a load that has none."""
    run = home if isinstance(home, Centreline) else None

    def place(at: float | Point | None, default: float = 0.0) -> Point:
        if isinstance(at, Point):
            return at
        return (
            home.point_at(default if at is None else at) if isinstance(home, Centreline) else home
        )

    for load in in_parts(member.loads):
        kind = CASES[load.kind]
        match load:
            case entries.AreaLoad() if isinstance(kind, ReversingCase) and run is None:
                patch = shapely.Polygon(load.outline) if load.outline else None
                alternative = UPLIFT if load.pressure < 0 else DOWNWARD
                yield shapes.GivenPressure(kind, load.pressure, patch, alternative=alternative)
            case _ if isinstance(kind, ReversingCase):
                pass  # the hand route's overturning, which the model finds for itself
            case entries.AreaLoad() if run:
                ends = sorted((load.start or 0.0, run.length if load.end is None else load.end))
                yield shapes.GivenPressure(kind, load.pressure, across(run, *ends))
            case entries.AreaLoad():
                patch = shapely.Polygon(load.outline) if load.outline else None
                yield shapes.GivenPressure(kind, load.pressure, patch, load.is_on_plan)
            case entries.LineLoad():
                line = load.run or (place(load.start), place(load.end, run.length if run else 0.0))
                yield shapes.GivenLine(kind, np.array(line), (load.first, load.last))
            case entries.PointLoad():
                yield shapes.GivenPoint(
                    kind, np.array(place(load.at)), load.force, contact=load.contact
                )
            case entries.MovableLoad():
                yield shapes.GivenTrain(kind, load.path, load.force, load.count, load.spacing)
            case entries.Couple():
                x, y = _overturned_toward(member, run, load)
                moment = -y * load.moment, x * load.moment
                yield shapes.GivenPoint(kind, np.array(place(load.at)), 0.0, moment)


def _overturned_toward(
    member: kinds.Member, run: Centreline | None, couple: entries.Couple
) -> tuple[float, float]:
    """A beam toward its end, a strip across itself, and a column toward `along`."""
    if run is None:
        return (1.0, 0.0) if couple.along == "x" else (0.0, 1.0)
    if isinstance(member, kinds.Footing):
        return run.axes.to_plan((0.0, 1.0) if run.axis == "x" else (1.0, 0.0))
    return run.direction


def share_out(
    loads: Iterable[shapes.Given], zones: Sequence[Geometry]
) -> list[tuple[shapes.Given, ...]]:
    """Among the parts of one member, whose zones cover the plan. Each part has every pressure."""
    if len(zones) == 1:
        return [tuple(loads)]
    found: list[list[shapes.Given]] = [[] for _ in zones]

    def zone_of(at: Iterable[float]) -> list[shapes.Given]:
        return found[int(shapely.distance(zones, shapely.Point(at)).argmin())]

    for load in loads:
        if isinstance(load, shapes.GivenPoint):
            zone_of(load.at).append(load)
        elif isinstance(load, shapes.GivenLine):
            line = shapely.LineString(load.ends)
            cuts = shapely.points(shapely.get_coordinates(shapely.intersection(zones, line)))
            parts = np.union1d(
                [0, 1], shapely.line_locate_point(line, cuts, normalized=True).round(6)
            )
            for pair in pairwise(parts):
                ends = load.ends[0] + np.outer(pair, load.ends[1] - load.ends[0])
                first, last = np.interp(pair, [0, 1], load.sizes).tolist()
                zone_of(ends.mean(axis=0)).append(load._replace(ends=ends, sizes=(first, last)))
        else:
            for each in found:
                each.append(load)
    return [tuple(each) for each in found]
