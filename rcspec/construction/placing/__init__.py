"""Each scheduled bar as it is fixed, and what is wrong there. Every drawing is a view of these.

Detailing gives each bar its place in its own member. Here the members' bars meet.
"""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from rcspec.codes import code_for
from rcspec.construction.bending import lapped_lengths, pieces_of, splice, tape_for
from rcspec.construction.bulk import lacks_length
from rcspec.construction.casting import Casting
from rcspec.construction.placing import conflicts
from rcspec.construction.placing.alone import own_concrete
from rcspec.construction.placing.clashes import MovableRun
from rcspec.construction.placing.conflicts import Fault
from rcspec.construction.placing.cover import FARTHEST, Cover, Monolith
from rcspec.construction.placing.fixing import COVER_SLACK, Fixer, in_order_of_fixing, projects
from rcspec.construction.splices import laps_in, stress_along
from rcspec.findings.building import BuildingResults
from rcspec.findings.setting_out import PlacedRun, SettingOut
from rcspec.geometry.polyhedra import Polyhedron

Parts = Mapping[str, Sequence[Polyhedron]]


def set_out(results: BuildingResults) -> SettingOut:
    house = Casting(results.building, results.members).pieces()
    loose = (r.built for name, r in results.members.items() if name not in house)
    cast = (m for m in loose if m.material == "concrete" and not lacks_length(m))
    alone = {member.id: parts for member in cast if (parts := own_concrete(member))}
    site = _Site(results)
    faults = [f for parts in (house, *({n: p} for n, p in alone.items())) for f in site.lay(parts)]
    bars = {
        name: [site.placed[id(run)] for run in result.calc.bar_runs if id(run) in site.placed]
        for name, result in results.members.items()
    }
    covers = {
        name: site.covers[name] for name in bars if site.covers.get(name, FARTHEST) < FARTHEST
    }
    return SettingOut({**house, **alone}, bars, covers, conflicts.told(faults))


class _Site:
    def __init__(self, results: BuildingResults) -> None:
        self._results, self._building = results, results.building
        self._marks = {line.bar: line.mark for pour in results.site.pours for line in pour.schedule}
        self._tape = tape_for(results.building.site.stock.length)
        self.placed: dict[int, PlacedRun] = {}  # by the identity of the run
        self.covers: dict[str, float] = {}

    def lay(self, parts: Parts) -> Iterator[Fault]:
        """The bars of members that share their axes."""
        building, members = self._building, self._results.members
        runs = ((members[name].built, run) for name in parts for run in members[name].calc.bar_runs)
        steel = [MovableRun(member, run, np.array(run.paths)) for member, run in runs if run.paths]
        if not steel:
            return
        steel, concrete = (
            in_order_of_fixing(steel, building),
            Monolith(parts, building, code_for(building.basis)),
        )
        clashes = Fixer(steel, concrete, building).clashes
        self.placed |= {id(each.run): self._as_placed(each) for each in steel}
        for each, met in zip(steel, clashes, strict=True):
            (member, run, paths), marks = each, self.placed[id(each.run)].marks
            for index, bars in met.items():
                other = self.placed[id(steel[index].run)]
                named = f"those of {other.member} ({other.run.key.replace('_', ' ')})"
                yield Fault(member.id, run.key, "clash", marks, len(bars), other=named)
            yield from conflicts.of_depth(each, marks, members[member.id])
            if not projects(each, building):
                radius, asked = run.size.diameter / 2, concrete.asked(member, run)
                yield from conflicts.of_cover(each, marks, concrete.cover(paths, radius, asked))
                if run.key != "dowels":
                    self._measure(
                        each, concrete.cover(np.array(run.paths), radius, asked, FARTHEST)
                    )

    def _measure(self, steel: MovableRun, cover: Cover) -> None:
        """To a quarter inch, as the bars are detailed. Those that lack it are told of apart."""
        if (kept := cover.least[cover.short <= COVER_SLACK]).size:
            name, least = steel.member.id, math.floor(4 * (kept.min() + COVER_SLACK)) / 4
            self.covers[name] = min(self.covers.get(name, FARTHEST), least)

    def _as_placed(self, steel: MovableRun) -> PlacedRun:
        (member, run, _), tape = steel, self._tape
        result, paths = (
            self._results.members[member.id],
            [tuple(map(tuple, p)) for p in steel.paths.tolist()],
        )
        stress = stress_along(self._building, result, run)
        pieces = () if run.size.series == "wire" else pieces_of(run, member.steel, tape, stress)
        lengths = lapped_lengths(run, member.steel, tape, stress) if pieces[1:] else []
        laps = [lap for path in paths for lap in laps_in(run, path, lengths, splice(run, tape))]
        marks = tuple(self._marks[piece] for piece in pieces)
        return PlacedRun(member.id, run, marks, paths, laps, result.bars.get(run.key))
