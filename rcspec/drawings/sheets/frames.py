"""Beams, flights of stairs and columns from the side, and their cages end on."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.callouts import Bars
from rcspec.drawings.sheets.cuts import House
from rcspec.drawings.sheets.elevations import add_key, cage, facing, mark_joints, side_view
from rcspec.drawings.sheets.views import View
from rcspec.findings.figures import ElevationFigure
from rcspec.findings.setting_out import PlacedRun
from rcspec.geometry.plan import Point
from rcspec.geometry.space import UP, LocalAxes
from rcspec.model.building import M
from rcspec.model.members import Beam, Column, Stair
from rcspec.report.wording import listed

_FINEST = 32


def beam_views(house: House) -> Iterator[View]:
    """Each is followed by its section, unless an earlier one has the same."""
    beams = house.concrete_members(Beam)
    sections = _alike(beams, lambda beam: _section(house, beam))
    for beam in beams:
        assert beam.run
        axes, runs = facing(beam.run), [*house.built.bars[beam.id], *house.set_in(beam.id)]
        view = side_view(house, f"Beam {beam.id}", beam, axes, _FINEST, runs)
        figures = house.results.members[beam.id].calc.figures
        sides = [each for each in figures if isinstance(each, ElevationFigure)]
        ends = [0.0, beam.run.length]
        zones = [end for side in sides for zone in side.stirrup_zones for end in zone[0]]
        spans = sorted({*ends, *(each.at for side in sides for each in side.line.supports)})
        view.dimension("x", [*spans, *zones], spans, ends)
        view.levels = {z: house.level(z) for z in beam.top_profile.elevations}
        Bars(view, axes, house.system, stand="outside").draw(runs)
        add_key(view, house, beam, runs, *house.pour_notes(beam.id))
        yield view
        if beam.id in sections:
            low, high = max(pairwise(spans), key=lambda span: span[1] - span[0])
            along, (x, y) = low + (high - low) * 0.45, beam.run.direction
            middle = *beam.run.point_at(along), beam.top_profile.at(along) - beam.depth / 2
            across = LocalAxes.in_plane(middle, (-y, x, 0.0), UP)
            yield cage(house, sections[beam.id], across, (beam.width, beam.depth))


def stair_views(house: House) -> Iterator[View]:
    for stair in house.concrete_members(Stair):
        assert stair.run
        axes, runs = facing(stair.run), house.built.bars[stair.id]
        view = side_view(house, f"Stair {stair.id}", stair, axes, _FINEST, runs)
        view.dimension("x", [0.0, stair.span])
        view.dimension("y", [stair.base, stair.top])
        view.levels = {z: house.level(z) for z in (stair.base, stair.top)}
        Bars(view, axes, house.system, stand="right").draw(runs)
        add_key(view, house, stair, runs)
        yield view


def column_views(house: House) -> Iterator[View]:
    """Those that are alike in every bar and level share a view."""

    def whole(column: Column) -> object:
        bars = tuple((placed.marks, len(placed.paths)) for placed in _bars(house, column))
        lifts = tuple(house.building.pours.lifts(column.id))
        return _section(house, column), column.base, column.height, lifts, bars

    columns = house.concrete_members(Column)
    sections, groups = _alike(columns, lambda each: _section(house, each)), _alike(columns, whole)
    for column in (each for each in columns if each.id in groups):
        assert column.at
        names, runs = groups[column.id], list(_bars(house, column))
        axes = LocalAxes.in_plane((*column.at, 0.0), (1.0, 0.0, 0.0), UP)
        title = f"Column{'s' * (len(names) > 1)} {listed(names)}"
        view = side_view(house, title, column, axes, _FINEST, runs)
        joints = (lift.top for lift in house.building.pours.lifts(column.id)[:-1])
        levels = [column.base, *joints, column.top]
        # A footing's dowels have their height on its plan.
        dowels = (
            path
            for p in house.built.bars[column.id]
            if p.run.key == "dowels"
            for path in p.paths[:1]
        )
        view.dimension("y", [*levels, *(max(z for _, _, z in path) for path in dowels)], levels)
        view.dimension("x", [-column.size[0] / 2, column.size[0] / 2])
        view.levels, view.shows = {z: house.level(z) for z in levels}, names
        mark_joints(view, house, column, column.size[0] / 2)
        Bars(view, axes, house.system, stand="right").draw(runs)
        shared = f"Drawn at {column.id}. Counts are for each of {listed(names)}."
        add_key(view, house, column, runs, shared * (len(names) > 1), *house.pour_notes(*names))
        yield view
        if column.id in sections:
            low, high = max(pairwise(levels), key=lambda lift: lift[1] - lift[0])
            across = LocalAxes((*column.at, low + 0.65 * (high - low)))
            yield cage(house, sections[column.id], across, column.size)


def _bars(house: House, column: Column) -> Iterator[PlacedRun]:
    """Its own, and the dowels of its footing that rise into it."""
    yield from (*house.built.bars[column.id], *house.set_in(column.id))
    box = house.layout.solids[column.id].box
    for name in sorted(house.building.graph.supports[column.id]):
        for placed in words.by_key(house.built.bars[name]).get("dowels", ()):
            tops = ((max(path, key=lambda at: at[2]), path) for path in placed.paths)
            paths = [path for (x, y, z), path in tops if box.holds(Point(x, y)) and z > column.base]
            if paths:
                yield placed._replace(run=placed.run._replace(pieces=len(paths)), paths=paths)


def _section(house: House, member: Beam | Column) -> object:
    keyed = words.by_key(house.built.bars[member.id]).items()
    bars = tuple((key, words.bars_of(own, house.system)) for key, own in keyed if key != "dowels")
    if isinstance(member, Beam):
        return member.width, member.depth, house.built.covers.get(member.id), bars
    return member.size, member.round, member.faces, house.built.covers.get(member.id), bars


def _alike(members: Iterable[M], kind: Callable[[M], object]) -> dict[str, list[str]]:
    """By the first of each kind."""
    alike = defaultdict[object, list[str]](list)
    for member in members:
        alike[kind(member)].append(member.id)
    return {names[0]: names for names in alike.values()}
