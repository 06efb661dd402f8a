"""Drawing a view on its sheet, with its dimensions, grid, labels and key."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from rcspec.drawings.paper.lettering import printable, shortened, text_width
from rcspec.drawings.paper.space import XY, Bounds, bounds, spaced
from rcspec.drawings.sheets.sheet import (
    DimensionLine,
    Dot,
    DrawingSheet,
    Layer,
    Line,
    Text,
    Viewport,
)
from rcspec.drawings.sheets.views import BUBBLE, LONGEST_LABEL, ROW, STRING, TITLE, Callout, Frame
from rcspec.drawings.sheets.words import length_text, scale_text
from rcspec.geometry.plan import Axis
from rcspec.units import System

_WAYS = [(math.cos(a), -math.sin(a)) for a in (math.tau * n / 8 for n in (2, 6, 0, 4, 1, 3, 5, 7))]
_CUT_SHORT = "The rest are in the schedules."


def draft(sheet: DrawingSheet, frame: Frame, box: Bounds, system: System) -> None:
    drafter = _Drafter(sheet, frame, box, system)
    drafter.draw()
    sheet.views.append(drafter.panel)
    sheet.shows += frame.view.shows
    sheet.has_plan |= frame.view.is_plan
    x, y = box.left, box.top + frame.picture[1]
    if frame.beside:
        x, y = box.right - frame.key_width, box.top
    title = printable(f"{len(sheet.views)}. {frame.view.title}")
    sheet.write(shortened(title, frame.key_width * 7.5 / 9, True), (x, y), 9.0, bold=True)
    sheet.paper.lines.append(Line("BORDER", [(x, y + 11), (x + frame.key_width, y + 11)]))
    sheet.write(f"Scale {scale_text(frame.scale, system)}", (x, y + 13.5))
    y += TITLE
    is_whole = frame.size[1] <= box.height + 0.01
    for row in frame.key:
        if not is_whole and y + row.height + ROW > box.bottom:
            sheet.write(_CUT_SHORT, (x, y))
            break
        row.write(sheet, (x, y))
        y += row.height


class _Drafter:
    def __init__(self, sheet: DrawingSheet, frame: Frame, box: Bounds, system: System) -> None:
        self.sheet, self.frame, self.view, self.system = sheet, frame, frame.view, system
        self.k, (width, height) = 72 / frame.scale, frame.picture
        width = width if frame.beside else box.width
        self.panel = Viewport(Bounds(*box[:2], box.left + width, box.top + height), frame.scale)
        left, top = box.left + frame.pads.left, box.top + frame.pads.top
        self.box = Bounds(left, top, left + frame.across, top + frame.down)

    def at(self, place: XY) -> XY:
        x, y = place[0] - self.frame.extent.left, place[1] - self.frame.extent.top
        return self.box.left + x * self.k, self.box.bottom - y * self.k

    def draw(self) -> None:
        panel, view = self.panel, self.view
        for layer, points, holes in view.lines:
            rings = None if holes is None else [list(map(self.at, hole)) for hole in holes]
            panel.lines.append(Line(layer, list(map(self.at, points)), rings))
        for layer, centre, radius in view.dots:
            least = 0.5 if layer == "BARS" else 1.0
            panel.dots.append(Dot(layer, self.at(centre), max(radius * self.k, least)))
        self._grid()
        for axis, strings in view.strings.items():
            for index, string in enumerate(strings):
                self._string(axis, string, 13 + STRING * index)
        self._cuts()
        self._column()
        for label in (each for each in view.labels if each.stands != "right"):
            self._label(label)

    def _letter(self, words: str, spots: Iterable[XY], label: Callout | None = None) -> Text | None:
        vertical, bold = (label.vertical, label.bold) if label else (False, False)
        words = shortened(words, LONGEST_LABEL)
        # Labels in a row would read as one.
        gap = 5.0 if label and label.stands in ("above", "below") else 0.0
        box = self.panel.box
        if text := self.sheet.fit(words, spots, box, vertical=vertical, bold=bold, gap=gap):
            self.panel.texts.append(text)
        return text

    def _grid(self) -> None:
        for axis, lines in self.view.grid.items():
            self._grid_lines(int(axis == "y"), lines)

    def _grid_lines(self, along: int, lines: Mapping[str, float]) -> None:
        """Bubbles that would touch move apart, on cranked lines."""

        def spot(station: float, out: float) -> XY:
            return (out, station) if along else (station, out)

        box, panel = self.box, self.panel
        places = sorted((self.at((at, at))[along], name) for name, at in lines.items())
        places = [each for each in places if box[along] - 2 <= each[0] <= box[along + 2] + 2]
        sizes, ends = [2 * BUBBLE + 1.5] * len(places), panel.box[along::2]
        edge, far = panel.box[1 - along] + 2 * BUBBLE + 1, box[3 - along] + 5
        for (at, name), bubble in zip(
            places, spaced([at for at, _ in places], sizes, *ends), strict=True
        ):
            panel.lines.append(
                Line("GRID", [spot(bubble, edge), spot(at, edge + 4), spot(at, far)])
            )
            x, y = centre = spot(bubble, edge - BUBBLE)
            inward = x + along * max(text_width(name) / 2 - BUBBLE, 0), y
            if self._letter(shortened(name, 6 * BUBBLE), [centre, inward]) and len(name) < 3:
                panel.dots.append(Dot("GRID", centre, BUBBLE))

    def _cuts(self) -> None:
        """At each end of a section's line, an arrow for the way that it looks."""
        box = self.box
        for axis, (station, name) in self.view.cuts.items():
            x, y = self.at((station, station))
            ends = [((box.left, y), -1), ((box.right, y), 1)] * (box.top < y < box.bottom)
            if axis == "y":
                ends = [((x, box.top), -1), ((x, box.bottom), 1)] * (box.left < x < box.right)
            for (x, y), way in ends:
                (dx, dy), (ax, ay) = ((way, 0), (0, -1)) if axis == "x" else ((0, way), (-1, 0))
                foot = x + 5 * dx, y + 5 * dy
                tip = foot[0] + 10 * ax, foot[1] + 10 * ay
                self.panel.lines.append(Line("CONCRETE", [(x - 8 * dx, y - 8 * dy), foot]))
                self._lead([tip, foot], "CONCRETE")
                behind = [(foot[0] - n * ax, foot[1] - n * ay) for n in (6, -16, 12)]
                self._letter(name, behind, Callout([], name, bold=True))

    def _lead(self, points: Sequence[XY], layer: Layer = "DIMENSIONS") -> None:
        """With an arrowhead at its start."""
        (x, y), (x1, y1) = points[:2]
        dx, dy = (3.2 * each / (math.dist(*points[:2]) or 1) for each in (x1 - x, y1 - y))
        head = [(x + dx + dy / 3, y + dy - dx / 3), (x, y), (x + dx - dy / 3, y + dy + dx / 3)]
        self.panel.lines += Line(layer, points), Line(layer, head)

    def _string(self, axis: Axis, stations: Sequence[float], out: float) -> None:
        def on_line(station: float, along: float = 0.0, aside: float = 0.0) -> XY:
            x, y = self.at((station, station))
            if axis == "x":
                return x + along, self.box.bottom + self.frame.below + out + aside
            return self.box.left - out + aside, y - along

        inward = -1 if axis == "x" else 1
        for at in stations:
            witness = [on_line(at, 0, -2.5 * inward), on_line(at, 0, 9 * inward)]
            self.panel.lines.append(Line("DIMENSIONS", witness))
        # The figures that fit between their ticks go first, and the others take what is left.
        for low, high in sorted(pairwise(stations), key=lambda ends: ends[0] - ends[1]):
            words, middle = length_text(high - low, self.system), (low + high) / 2
            half, room = text_width(words) / 2, (high - low) * self.k / 2
            shifts = [
                0.0,
                *(way * by for by in (half / 2, half, half + room + 2) for way in (1, -1)),
            ]
            sides = (-4.6, 4.6) if half < room + 1 or len(stations) == 2 else (4.6, -4.6)
            spots = [on_line(middle, shift, side) for shift in shifts for side in sides]
            text = self.sheet.fit(words, spots, self.panel.box, vertical=axis == "y")
            self.sheet.crowded_out += [] if text else [words]
            self.panel.dimensions.append(DimensionLine(on_line(low), on_line(high), text))

    def _column(self) -> None:
        """Levels and callouts, in order down the right side, each on its leader."""
        right = self.frame.extent.right + 3 / self.k
        told = [(self.at((right, z)), name) for z, name in self.view.levels.items()]
        callouts = (each for each in self.view.labels if each.stands == "right")
        told += ((self.at(each.places[0]), each.words) for each in callouts)
        told.sort(key=lambda each: (round(each[0][1]), -each[0][0]))
        wishes, x = [at[1] for at, _ in told], self.box.right + 19
        rows = spaced(wishes, [ROW] * len(told), self.panel.box.top, self.panel.box.bottom)
        for (at, words), y in zip(told, rows, strict=True):
            middle = x + text_width(shortened(words, LONGEST_LABEL)) / 2
            if self._letter(words, [(middle, y)]):
                self._lead([at, (x - 7, y), (x - 2, y)])
            else:
                self.sheet.crowded_out.append(words)

    def _label(self, label: Callout) -> None:
        places = list(map(self.at, label.places))
        choices = [each for each in (label.words, label.brief) if each]
        if label.stands == "by" and text_width(label.words) > 1.25 * label.along * self.k:
            choices = choices[-1:]
        if label.stands in ("on", "by"):
            off = (0.0,) if label.stands == "on" else (-5.2, 5.2)
            spots = [(x + d, y) if label.vertical else (x, y + d) for x, y in places for d in off]
            if any(self._letter(words, spots, label) for words in choices):
                return
        for words in choices:
            if text := self._letter(words, self._away(label, places, words), label):
                start = min(places, key=lambda at: math.dist(at, text.box.centre))
                if math.dist(end := text.box.nearest(start), start) > 2:
                    self._lead([start, end])
                return
        self.sheet.crowded_out.append(label.words)

    def _away(self, label: Callout, places: Sequence[XY], words: str) -> Iterable[XY]:
        """Spots for a label on a leader, the nearest first."""
        box, half = self.box, text_width(words) / 2
        if label.stands in ("above", "below"):
            edge, way, room = (box.top, -1, self.frame.above)
            if label.stands == "below":
                edge, way, room = box.bottom, 1, self.frame.below
            for shift in (0, half, -half, 2 * half, -2 * half):
                for row in range(round(room / ROW)):
                    yield from ((x + shift, edge + way * (8 + row * ROW)) for x, _ in places)
        near = box.grown(10)
        for reach in range(10, 130, 10):
            for x, y in places[:3]:
                spots = ((x + reach * dx, y + reach * dy) for dx, dy in _WAYS)
                yield from (spot for spot in spots if near.meets(bounds([spot])))
