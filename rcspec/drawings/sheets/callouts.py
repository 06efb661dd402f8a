"""Bars as they are seen from one side, each run with one bar drawn heavy and marked."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal

from rcspec.drawings.paper.space import XY, bounds
from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.sheet import Dot, Layer, Line
from rcspec.drawings.sheets.symbols import arrow
from rcspec.drawings.sheets.views import Callout, View
from rcspec.findings.setting_out import Path, PlacedRun
from rcspec.geometry.plan import Centreline, Point
from rcspec.geometry.space import LocalAxes
from rcspec.report.describing import bars_name
from rcspec.units import System

_ALONG = (0.5, 0.35, 0.65, 0.22, 0.78, 0.12, 0.88)
_END_ON = 0.75  # a bar that looks shorter than this is a dot
_APART = 30.0  # like bars with no spacing are two runs where they are further apart than this


def seen(axes: LocalAxes, path: Path) -> list[XY]:
    return [axes.to_local(at)[:2] for at in path]


def _length(points: Sequence[Sequence[float]]) -> float:
    return sum(math.dist(*ends) for ends in pairwise(points))


def _longest(points: Sequence[XY]) -> tuple[XY, XY]:
    return max(pairwise(points), key=lambda ends: round(math.dist(*ends), 2))


def _is_vertical(points: Sequence[XY]) -> bool:
    (x0, y0), (x1, y1) = _longest(points)
    return abs(y1 - y0) > abs(x1 - x0) + 1


def _middle(points: Sequence[XY]) -> XY:
    (x0, y0), (x1, y1) = _longest(points)
    return (x0 + x1) / 2, (y0 + y1) / 2


class Bars:
    """Labels stand by their bars, or outside a member that is too narrow for them."""

    def __init__(
        self,
        view: View,
        axes: LocalAxes,
        system: System,
        stand: Literal["by", "outside", "right"] = "by",
    ) -> None:
        self.view, self.axes, self.system, self.stand = view, axes, system, stand
        self._drawn: set[object] = set()
        self._middle, self._as_dots = 0.0, False  # the first is the mean height of the bars

    def draw(self, runs: Iterable[PlacedRun], *, as_dots: bool = False) -> None:
        """Like runs share a label. `as_dots` shows each bar only where it is highest."""
        alike = defaultdict[object, list[PlacedRun]](list)
        for placed in (each for each in runs if each.paths):
            alike[placed.member, placed.run.key, placed.marks, placed.run.spacing].append(placed)
        groups = sorted(alike.values(), key=lambda own: -sum(len(each.paths) for each in own))
        heights = [y for own in groups for _, y in seen(self.axes, own[0].paths[0])] or [0.0]
        named, self._middle = set[object](), (min(heights) + max(heights)) / 2
        self._as_dots = as_dots
        for turn, own in enumerate(groups):
            first = own[0]
            paths = [path for placed in own for path in placed.paths]
            if as_dots:
                paths = [(max(path, key=lambda at: at[2]),) * 2 for path in paths]
            shapes = [seen(self.axes, path) for path in paths]
            for points in shapes:
                self._add("TYPICAL-BARS" if as_dots else "BARS", points, first)
            laps = [] if as_dots else [seen(self.axes, lap) for each in own for lap in each.laps]
            kind = first.member, words.spaced_text(first, self.system), first.run.key
            for cluster in _clusters(shapes, first):
                self._mark(first, cluster, laps, turn, in_full=kind not in named)
                named.add(kind)

    def _add(self, layer: Layer, points: Sequence[XY], placed: PlacedRun) -> None:
        """Once, where several lie behind one another."""
        shape = (layer, *((round(x, 1), round(y, 1)) for x, y in points))
        if shape not in self._drawn:
            self._drawn.add(shape)
            if _length(points) < _END_ON:
                self.view.dots.append(Dot(layer, points[0], placed.run.size.diameter / 2))
            else:
                self.view.lines.append(Line(layer, points))

    def _mark(
        self,
        placed: PlacedRun,
        shapes: Sequence[Sequence[XY]],
        laps: Sequence[Sequence[XY]],
        turn: int,
        *,
        in_full: bool,
    ) -> None:
        typical = sorted(shapes, key=_middle)[int(len(shapes) * (0.42, 0.6, 0.3, 0.72)[turn % 4])]
        self._add("TYPICAL-BARS", typical, placed)
        (x0, y0), (x1, y1) = _longest(typical)
        vertical = _is_vertical(typical)
        places = [(x0 + (x1 - x0) * part, y0 + (y1 - y0) * part) for part in _ALONG]
        # Lapped pieces are named in the order that they read along the bar.
        marks = " + ".join(placed.marks[:: -1 if (y1 < y0 if vertical else x1 < x0) else 1])
        count, spaced = len(shapes), words.spaced_text(placed, self.system)
        full, brief = f"{count}-{spaced} {marks}".strip(), f"{count}-{marks or spaced}"
        label = Callout(places, full if in_full else brief, vertical, brief, stands="by")
        label = label._replace(along=math.dist(*bounds(typical).corners[::2]) or math.inf)
        ends = _middle(min(shapes, key=_middle)), _middle(max(shapes, key=_middle))
        if self._as_dots:
            label = label._replace(words=f"dowels {label.words}", vertical=_is_vertical(ends))
            if (box := bounds(points[0] for points in shapes)).width < _APART > box.height:
                label = label._replace(places=[(box.centre[0], box.bottom + 3)], vertical=False)
        elif self.view.is_plan:
            if count > 2 and placed.run.spacing:
                self._span(shapes, typical, turn)
            if not placed.run.key.startswith(("bottom", "top", "distribution")):
                label = label._replace(words=f"{bars_name(placed.run.key).lower()} {full}")
        if self.stand != "by":
            label = Callout(
                places[turn % 3 :],
                f"{bars_name(placed.run.key)}: {full}",
                brief=full,
                stands="right",
            )
        if self.stand == "outside":
            is_high = vertical or (y0 + y1) / 2 > self._middle
            is_high = {"top": True, "bottom": vertical}.get(placed.run.key, is_high)
            told = full if vertical and placed.run.spacing else label.words
            label = label._replace(words=told, stands="above" if is_high else "below")
        self.view.labels.append(label)
        own = [lap for lap in laps if _length(lap) > _END_ON and _is_on(lap, typical)]
        for lap in own:
            self._add("LAPS", lap, placed)
        if own and placed.laps and (in_full or self.stand != "by"):
            told = f"lap {words.size_text(_length(placed.laps[0]), self.system)}"
            if self.stand == "outside" and placed.run.key in ("top", "bottom"):
                told = f"{placed.run.key} {told}"
            middles = list(dict.fromkeys(map(_middle, own)))
            self.view.labels.append(
                label._replace(places=middles, words=told, brief="", along=math.inf)
            )

    def _span(self, shapes: Sequence[Sequence[XY]], typical: Sequence[XY], turn: int) -> None:
        """An arrow across a run, from its first bar to its last."""
        bar = Centreline(*map(Point._make, _longest(typical)))
        if bar.length > _APART:
            across = [bar.locate(Point(*_middle(points)))[1] for points in shapes]
            along = bar.length * (0.16, 0.84, 0.26)[turn % 3]
            first, last = (bar.point_at(along, side(across)) for side in (min, max))
            if max(across) - min(across) > 12:
                self.view.lines += arrow(first, last, "DIMENSIONS", both=True)


def _is_on(lap: Sequence[XY], bar: Sequence[XY]) -> bool:
    at = _middle(lap)
    return any(
        math.dist(a, at) + math.dist(at, b) < math.dist(a, b) + 0.02 for a, b in pairwise(bar)
    )


def _clusters(shapes: Sequence[Sequence[XY]], placed: PlacedRun) -> list[list[Sequence[XY]]]:
    """Like bars in places apart, as in several pads, are marked in each."""
    reach = max(_APART / 2, 2.2 * placed.run.spacing) if placed.run.spacing else _APART
    clusters: list[list[tuple[XY, Sequence[XY]]]] = []
    for middle, points in sorted((_middle(points), points) for points in shapes):
        joined, apart = [(middle, points)], []
        for cluster in clusters:
            near = any(math.dist(middle, other) <= reach for other, _ in reversed(cluster))
            if near and _is_vertical(points) == _is_vertical(cluster[0][1]):
                joined = cluster + joined
            else:
                apart.append(cluster)
        clusters = [*apart, joined]
    return [[points for _, points in each] for each in sorted(clusters, key=len, reverse=True)]
