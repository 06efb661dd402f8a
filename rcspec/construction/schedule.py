"""The bar schedule: every piece, with its mark and the pour that it is set in."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from hashlib import sha256
from typing import NamedTuple

from rcspec.construction.bending import pieces_of, splice, tape_for
from rcspec.construction.bulk import Members, lacks_length
from rcspec.construction.splices import stress_along
from rcspec.findings.construction import Bar, Mesh, Scheduled
from rcspec.findings.member import BarRun, MemberResult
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
    runs = [
        (building.pours.of(run.cast_with or name), result, run)
        for name, result in sorted(members.items())
        for run in result.calc.bar_runs
        if run.pieces > 0 and not lacks_length(result.built)
    ]
    counts: Counter[tuple[int | None, Scheduled]] = Counter()
    meshes: defaultdict[int | None, list[Mesh]] = defaultdict(list)
    runs.sort(key=lambda each: (in_order(each[0]), each[2].size.diameter))
    for pour, result, run in runs:
        if run.size.series == "wire":
            meshes[pour].append(_mesh(result, run))
            continue
        pieces = pieces_of(run, result.built.steel, tape, stress_along(result, run))
        lap = splice(run, tape) if len(pieces) > 1 or run.shape == "ring" else 0.0
        for bar in pieces:
            line = Scheduled("", bar, 0, result.built.id, run.key, run.spacing, lap)
            counts[pour, line] += run.pieces
    bars: defaultdict[int | None, list[Scheduled]] = defaultdict(list)
    marks = _marks({line.bar for _, line in counts})
    for (pour, line), count in counts.items():
        bars[pour].append(line._replace(mark=marks[line.bar], pieces=count))
    return Schedule(dict(bars), {pour: _as_sheets(wires) for pour, wires in meshes.items()})


def _marks(bars: set[Bar]) -> dict[Bar, str]:
    """A mark is a digest of its piece, so it means the same in every revision.

    Two pieces that would share a mark both take a longer one.
    """
    digits = {}
    for bar in bars:
        sizes = (f"{each:.2f}" for each in (bar.steel.yield_strength, *bar.legs, bar.cut, bar.pin))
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
