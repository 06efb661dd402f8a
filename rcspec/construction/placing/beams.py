"""The cage of a beam or of a lintel."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcspec.construction.placing.slots import (
    Laid,
    Slot,
    by_key,
    evenly,
    fitted,
    hook_length,
    shared_out,
    tilted,
)
from rcspec.findings.building import BuildingResults
from rcspec.findings.figures import ElevationFigure
from rcspec.findings.member import BarRun, MemberResult
from rcspec.findings.setting_out import Path
from rcspec.forces.member_loads import BeamLoads
from rcspec.geometry.plan import Centreline, Interval
from rcspec.geometry.profiles import Profile
from rcspec.geometry.space import Vector
from rcspec.model.members import Beam

_COVER = 1.5  # of a cage with no stirrups to measure it by
_LAYER_GAP = 1.0


class Cage(NamedTuple):
    """Distances are along its run."""

    run: Centreline
    top: Profile
    width: float
    depth: float
    room: Interval  # that its bars may take up
    middle: float  # of its lengthwise bars, where the room allows
    zones: Sequence[tuple[Interval, str]]  # of its stirrups, by key

    def at(self, along: float, left: float, down: float) -> Vector:
        secant = math.hypot(1.0, self.top.slope_at(along))
        return (*self.run.point_at(along, left), self.top.at(along) - down * secant)

    def lengthwise(self, run: BarRun, left: float, down: float) -> Path:
        half = min(run.legs[0] / math.hypot(1.0, self.top.slope_at(0.0)), self.room.length) / 2
        middle = min(max(self.middle, self.room.low + half), self.room.high - half)
        along = Interval(middle - half, middle + half)
        folds = (s for s in self.top.stations[1:-1] if along.holds(s, -1.0))
        line = tuple(self.at(s, left, down) for s in (along.low, *folds, along.high))
        (x, y), inward = self.run.direction, -1.0 if left > 0 else 1.0
        up, room = -1 if down < self.depth / 2 else 1, abs(self.depth - 2 * down)
        turn = tilted(up, room, hook_length(run), (-y * inward, x * inward, 0.0))
        return fitted(run, Slot(line, turn))


def lay(result: MemberResult, results: BuildingResults) -> Laid:
    beam, carried = result.built, result.carried
    assert isinstance(beam, Beam) and beam.run and isinstance(carried, BeamLoads) and carried.line
    first, last, length = carried.line.supports[0], carried.line.supports[-1], beam.run.length
    room = Interval(min(first.at - first.width / 2, 0.0), max(last.at + last.width / 2, length))
    figures = (each for each in result.calc.figures if isinstance(each, ElevationFigure))
    zones = [(along, key) for each in figures for along, _, key in each.stirrup_zones]
    cage = Cage(beam.run, beam.top_profile, beam.width, beam.depth, room, room.middle, zones)
    return lay_cage(cage, result.calc.bar_runs, 4 / 3 * beam.concrete.aggregate)


def lay_cage(cage: Cage, runs: Sequence[BarRun], gap: float, prefix: str = "") -> Laid:
    hoop = next((run for run in runs if run.shape == "stirrup"), None)
    inset = (cage.width - hoop.legs[0]) / 2 + hoop.size.diameter if hoop else _COVER
    stations: list[float] = []
    for key, own in by_key(runs).items():
        if key.removeprefix(prefix) in ("bottom", "top"):
            yield from _main(cage, own, inset, gap, on_top=key.endswith("top"))
    for run in runs:
        key = run.key.removeprefix(prefix)
        if run.shape in ("stirrup", "cross-tie"):
            if key not in ("inner_stirrups", "cross_ties"):
                stations = _stations(cage, run, key)
            yield run, [_hoop(cage, run, along) for along in stations]
        elif key not in ("bottom", "top", "bent_up"):
            yield run, list(_secondary(cage, run, inset))


def _main(cage: Cage, runs: Sequence[BarRun], inset: float, gap: float, *, on_top: bool) -> Laid:
    """The outer layer is filled first."""
    diameter, count = max(run.size.diameter for run in runs), sum(run.pieces for run in runs)
    gap, half = max(gap, diameter, 1.0), max(cage.width / 2 - inset - diameter / 2, 0.0)
    abreast, places = math.floor(2 * half / (diameter + gap) + 1e-6) + 1, []
    for layer in range(math.ceil(count / abreast)):
        down = inset + diameter / 2 + layer * (diameter + _LAYER_GAP)
        lefts = evenly(Interval(-half, half), min(abreast, count - layer * abreast))
        places += [(x, down if on_top else cage.depth - down) for x in sorted(lefts, key=abs)[::-1]]
    for run in sorted(runs, key=lambda run: -run.size.diameter):
        taken, places = places[: run.pieces], places[run.pieces :]
        yield run, [cage.lengthwise(run, *place) for place in taken]


def _stations(cage: Cage, run: BarRun, key: str) -> list[float]:
    """Ties round hooks lie at the ends. Hangers are spread among the stirrups."""
    whole = Interval(max(cage.room.low, 0.0), min(cage.room.high, cage.run.length))
    zones = [along for along, own in cage.zones if own == key]
    if key == "hook_ties" and run.spacing:
        return [cage.room.low + 2 + n * run.spacing for n in range(run.pieces)]
    return shared_out(run.pieces, zones or [whole])


def _hoop(cage: Cage, run: BarRun, along: float) -> Path:
    half = (run.legs[0] - run.size.diameter) / 2 * (run.shape == "stirrup")
    edge = (cage.depth - run.legs[-1] + run.size.diameter) / 2
    top, bottom = edge, cage.depth - edge
    corners = [(half, top), (half, bottom), (-half, bottom), (-half, top), (half, top)]
    return tuple(cage.at(along, *corner) for corner in (corners if half else corners[:2]))


def _secondary(cage: Cage, run: BarRun, inset: float) -> Iterator[Path]:
    """Bars across the flange, or along the sides."""
    edge = inset + run.size.diameter / 2
    if "flange" in run.key:
        for along in shared_out(run.pieces, [Interval(0.0, cage.run.length)]):
            yield tuple(cage.at(along, side * run.legs[0] / 2, edge) for side in (-1, 1))
    elif run.shape == "straight":
        levels = evenly(Interval(edge, cage.depth - edge), math.ceil(run.pieces / 2) + 2)[1:-1]
        places = [(side * (cage.width / 2 - edge), down) for down in levels for side in (1, -1)]
        yield from (cage.lengthwise(run, *place) for place in places[: run.pieces])
