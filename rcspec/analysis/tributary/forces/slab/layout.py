"""Which way a slab's panels span, how far they reach, and their names on the grid."""

from collections.abc import Mapping

from rcspec.forces.member_loads import FloorLoads, Panel, Strip
from rcspec.forces.slab import (
    Bay,
)
from rcspec.geometry.plan import AXES, Axis, Interval, across, same

Grid = Mapping[Axis, Mapping[str, float]]


def bay_of(panel: Panel, name: str) -> Bay:
    ways = tuple(way for way in AXES if panel.way != across(way))
    span = min(panel.place.on(way).length for way in ways)
    return Bay(panel.place, ways, span, panel.cantilever or panel.way in ("corner", "outer"), name)


def reaches_from(carried: FloorLoads, support: str) -> list[float]:
    """On each side of a support, to the middle of the widest panel there."""
    return [
        max(
            (
                panel.place.on(way).length / (1 if panel.cantilever else 2)
                for panel in carried.panels
                for way in AXES
                if support in panel.sides(way)[side].on and panel.way != "void"
            ),
            default=0.0,
        )
        for side in (0, 1)
    ]


def main_way(carried: FloorLoads) -> Axis | None:
    """The way that most of the slab spans, if there is one."""
    x, y = (
        sum(panel.place.area for panel in carried.panels if _spans_mainly(panel, way))
        for way in AXES
    )
    return None if abs(x - y) <= 1e-6 * (x + y) else "x" if x > y else "y"


def _spans_mainly(panel: Panel, way: Axis) -> bool:
    span, other = panel.place.on(way).length, panel.place.on(across(way)).length
    return panel.way == way or (panel.way == "both" and span < other and not same(span, other))


def strip_name(strip: Strip, grid: Grid) -> str:
    if strip.way is None:
        return ""
    reach = Interval(strip.start + strip.own[0].low, strip.start + strip.own[-1].high)
    low, high = (_line_name(end, strip.way, grid) for end in reach)
    name = f"strip {low} to {high}" if low and high else f"strip along {strip.way}"
    return ", ".join(filter(None, [name, strip.case]))


def panel_name(index: int, panel: Panel, grid: Grid) -> str:
    (west, east), (south, north) = (
        [_line_name(end, way, grid) for end in panel.place.on(way)] for way in AXES
    )
    named = all((west, east, south, north))
    return f"panel {west}{south} to {east}{north}" if named else f"panel {index + 1}"


def _line_name(at: float, way: Axis, grid: Grid) -> str:
    return min((name for name, place in grid[way].items() if same(place, at)), default="")
