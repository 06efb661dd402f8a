"""The bar schedule: every piece, with its mark and the pour that it is set in."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from hashlib import sha256
from typing import NamedTuple

from rcspec.construction.bending import lapped_lengths, pieces_of, splice, tape_for
from rcspec.construction.bulk import Members, lacks_length
from rcspec.construction.splices import laps_in, stress_along
from rcspec.findings.construction import Bar, Mesh, Scheduled
from rcspec.findings.member import BarRun, MemberResult, Path
from rcspec.model.bars import NO_BARS, BareArea, Spaced
from rcspec.model.building import Building
from rcspec.model.pours import in_order

_MARK_DIGITS = 5
_CROSS_WIRES = {"distribution": "bottom", "horizontal": "vertical"}


class Schedule(NamedTuple):
    """By pour."""

    bars: dict[int | None, list[Scheduled]]
    meshes: dict[int | None, list[Mesh]]

    @property
    def weight(self) -> float:
        bars = sum(line.weight for lines in self.bars.values() for line in lines)
        return bars + sum(mesh.weight for meshes in self.meshes.values() for mesh in meshes)


def schedule_bars(building: Building, members: Members) -> Schedule:
    """In each pour, the bars are in order of size."""
    tape = tape_for(building.site.stock.length)
    counts: Counter[tuple[int | None, Scheduled]] = Counter()
    meshes: defaultdict[int | None, list[Mesh]] = defaultdict(list)
    scheduled = (result for _, result in sorted(members.items()) if not lacks_length(result.built))
    runs = [(result, run) for result in scheduled for run in result.calc.bar_runs if run.pieces]
    for result, run in sorted(runs, key=lambda each: each[1].size.diameter):
        name, steel = result.built.id, result.built.steel
        if run.size.series == "wire":
            meshes[building.pours.of(name)].append(_mesh(result, run))
            continue
        stress = stress_along(building, result, run)
        pieces = pieces_of(run, steel, tape, stress)
        lap = splice(run, tape) if len(pieces) > 1 or run.shape == "ring" else 0.0
        hosts = [n for n in (name, run.cast_with) if n and members[n].built.material == "concrete"]
        in_lifts = run.paths and any(building.pours.lifts(host)[1:] for host in hosts)
        lengths = lapped_lengths(run, steel, tape, stress) if in_lifts and pieces[1:] else []
        feet = [_feet(run, path, lengths, lap) for path in run.paths] if in_lifts else []
        for index, bar in enumerate(pieces):
            line = Scheduled("", bar, 0, name, run.key, run.spacing, lap)
            levels = Counter(each[index] for each in feet) or {-math.inf: run.pieces}
            for level, count in levels.items():
                pour = min((building.pours.at(host, level) for host in hosts), key=in_order)
                counts[pour, line] += count
    bars: defaultdict[int | None, list[Scheduled]] = defaultdict(list)
    marks = _marks({line.bar for _, line in counts})
    for (pour, line), count in counts.items():
        bars[pour].append(line._replace(mark=marks[line.bar], pieces=count))
    return Schedule(dict(bars), {pour: _as_sheets(wires) for pour, wires in meshes.items()})


def _feet(run: BarRun, path: Path, lengths: Sequence[float], lap: float) -> list[float]:
    """The lowest level of each piece of a bar. It is set in the first pour that it stands in."""
    ends = [path[0], *(end for each in laps_in(run, path, lengths, lap) for end in each), path[-1]]
    if not lengths:
        return [min(z for _, _, z in path)]
    return [
        min(ends[max(n - 1, 0)][2], ends[min(n + 2, len(ends) - 1)][2])
        for n in range(0, len(ends), 2)
    ]


def _marks(bars: set[Bar]) -> dict[Bar, str]:
    """A mark is a digest of its piece, so it means the same in every revision.

    Two pieces that would share a mark both take a longer one.
    """
    digits = {}
    for bar in bars:
        sizes = (
            f"{each:.2f}"
            for each in (bar.steel.yield_strength, *bar.legs, bar.cut, bar.pin, *bar.angles)
        )
        piece = " ".join([bar.size.name, bar.shape, str(bar.steel.epoxy), *sizes])
        digits[bar] = str(int(sha256(piece.encode()).hexdigest(), 16))[::-1]
    shared = Counter(each[:_MARK_DIGITS] for each in digits.values())
    return {
        bar: "mk" + each[: _MARK_DIGITS * min(shared[each[:_MARK_DIGITS]], 2)]
        for bar, each in digits.items()
    }


def _mesh(result: MemberResult, run: BarRun) -> Mesh:
    given = result.bars.get(run.key)
    name = given.mesh if isinstance(given, Spaced) else run.size.name
    wire = run.pieces * sum(run.legs)
    area = wire * (run.spacing or 0.0)
    return Mesh(result.built.id, run.key, name, area, run.lap, wire * run.size.weight)


def _as_sheets(wires: list[Mesh]) -> list[Mesh]:
    """A layer's wires, both ways, are one sheet, which covers its area once."""
    layers: defaultdict[tuple[str, str, str], list[Mesh]] = defaultdict(list)
    for wire in wires:
        face = wire.key.removesuffix("_x").removesuffix("_y")
        layers[wire.member, _CROSS_WIRES.get(face, face), wire.name].append(wire)
    return [
        Mesh(
            *layer,
            area=max(sum(w.area for w in ways if w.key == way.key) for way in ways),
            lap=max(way.lap for way in ways),
            weight=sum(way.weight for way in ways),
        )
        for layer, ways in layers.items()
    ]


def unscheduled(result: MemberResult) -> Iterator[tuple[str, str]]:
    """Steel given as a bare area, and the bars of a member that has no length."""
    unplaced = lacks_length(result.built) or not result.calc.bar_runs
    for key, bars in result.bars.items():
        if isinstance(bars, BareArea) or (bars != NO_BARS and unplaced):
            yield result.built.id, key
