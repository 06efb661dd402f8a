"""A mat's pressure, moments and shears, on soil that takes no tension."""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from rcspec.analysis.elastic.combining import worst_factors
from rcspec.analysis.elastic.forces.slab import fields
from rcspec.analysis.elastic.frame_forces import bed_of
from rcspec.analysis.elastic.plate_forces import PlateReading
from rcspec.analysis.elastic.route import ElasticRoute
from rcspec.analysis.elastic.solve import Solution
from rcspec.findings.elastic import WATER
from rcspec.forces.mat import MatForces, PlatePeaks, Post
from rcspec.forces.plate import PlatePeak
from rcspec.forces.slab import LAYERS, LoadSet
from rcspec.geometry.plan import AXES, Interval, Rectangle
from rcspec.loads.cases import EARTH
from rcspec.loads.combinations import Combination
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.members import Mat

# The model is solved again if springs that are wrongly in or out of contact would hold more than
# this part of the mat's load.
_MISFIT = 0.02


def forces(mat: Mat, route: ElasticRoute, tributary: MatForces) -> list[MatForces]:
    plate = MatOnSprings(mat, route, tributary.posts)
    return [tributary._replace(posts=list(plate.posts()), plate=plate)]


class MatOnSprings:
    def __init__(self, mat: Mat, route: ElasticRoute, posts: Sequence[Post]) -> None:
        self._mat, self._route, self._posts = mat, route, posts
        self._plates = [route.read(PlateReading, each, mat.id) for each in route.solutions]
        self._part = fields.part_of(self._plates[0])
        self._solves = {solution: [solution] for solution in route.solutions}
        self._effects, self._found, self.has_lifted = cache(self._read), cache(self._peaks), False
        found = [self._effects(solution) for solution in route.solutions]
        self.fields = {k: fields.field(route.cases, (e[k] for e in found)) for k in found[0]}

    def posts(self) -> Iterator[Post]:
        """A column's, once for each solve."""
        for post in self._posts:
            name = post.column.id if post.column else None
            found = [c for plate in self._plates for c in plate.punching if c.column == name]
            for column in found:
                axial, y, x = self._route.values(column.forces[2:5] * [[-1], [-1], [1]])
                yield post._replace(axial=axial, moments=(x, y))
            if not found:
                yield post

    def _read(self, solution: Solution) -> dict[str, Array]:
        plate, level = self._route.read(PlateReading, solution, self._mat.id), self._mat.level
        places = (
            self._part.local(np.array([*self._mat.axes.to_plan(p.at), level]))[:2]
            for p in self._posts
        )
        punched = [fields.Footprint(at, p.size) for at, p in zip(places, self._posts, strict=True)]
        found = {"q_max": plate.pressure, "q_min": -plate.pressure}
        # The model lies in the mat's top, which is where a wall's thrust enters it.
        lever = self._mat.thickness / 2 * np.array([c.kind is EARTH for c in self._route.cases])
        for layer in LAYERS:
            eccentric = lever * (plate.nx if layer.way == "x" else plate.ny)[plate.clear]
            eccentric *= 1 if layer.face == "top" else -1
            moments = fields.moments(plate, layer, plate.clear, twist=True)
            found["_".join(layer)] = np.vstack([each + eccentric for each in moments])
        return found | {f"shear_{w}": np.vstack(fields.shears(plate, w, punched)) for w in AXES}

    def peaks(self, loads: LoadSet) -> PlatePeaks:
        return self._found(loads)

    def _peaks(self, loads: LoadSet) -> PlatePeaks:
        """By superposition, and again for each pattern under which other soil is in contact."""
        peaks = {name: field.peak(loads) for name, field in self.fields.items()}
        for first in self._route.solutions:
            for combination in loads:
                for pattern in self._patterns(first, combination):
                    self.has_lifted = True
                    if not (rest := self._at_rest(first, pattern, combination)):
                        return {}
                    for name, effect in self._effects(rest[0]).items():
                        value = float((effect @ rest[1]).max(initial=-np.inf))
                        if value > peaks[name].value:
                            peaks[name] = PlatePeak(value, combination)
        return peaks

    def _patterns(self, solution: Solution, combination: Combination) -> list[Array]:
        """Of those that press, lift and bend it most, the ones that this solve does not fit."""
        cases, (rise, _) = self._route.cases, self._springs(solution)
        patterns = []
        for name, effect in self._effects(solution).items():
            if not name.startswith("shear") and len(effect):
                values = rise if name == "q_min" else effect
                factors = worst_factors(cases, combination, values)
                patterns.append(factors[(factors * values).sum(axis=1).round(6).argmax()])
        return [each for each in np.unique(patterns, axis=0) if not self._fits(solution, each)]

    def _springs(self, solution: Solution) -> tuple[Array, Array]:
        """Each node's rise by case, and whether it has lifted."""
        links = solution.model.system.links_of(bed_of(solution, self._mat.id)[0])
        return solution.state.gaps[links], solution.state.lifted[links].astype(bool)

    def _fits(self, solution: Solution, pattern: Array) -> bool:
        rise, lifted = self._springs(solution)
        rise = rise @ pattern * self._plates[0].mesh.node_areas
        wrong = np.abs(rise[(rise > 0) != lifted]).sum()
        return bool(wrong <= -_MISFIT * rise[~lifted].sum())

    def _at_rest(
        self, first: Solution, pattern: Array, combination: Combination
    ) -> tuple[Solution, Array] | None:
        """Water can press no harder than floats the mat, and flotation is checked unfactored.

        So where factored water leaves it no rest, water takes the factor of dead load.
        """
        is_water = [case.name == WATER for case in self._route.cases]
        eased = np.where(is_water, pattern.clip(max=combination.dead), pattern)
        for factors in (pattern,) if np.array_equal(eased, pattern) else (pattern, eased):
            if known := next((s for s in self._solves[first] if self._fits(s, factors)), None):
                return known, factors
            solution = self._route.analysis.solve(first.stiffness, factors, first.absent)
            if self._mat.id not in solution.unseated:
                self._solves[first].append(solution)
                return solution, factors
        return None

    def pressure_map(self, loads: LoadSet) -> tuple[tuple[Rectangle, float], ...]:
        """The greatest in each cell, under any of these combinations."""
        mesh, field = self._plates[0].mesh, self.fields["q_max"]
        at_nodes = (
            field.totals(loads).max(axis=1).reshape(len(self._plates), -1).max(axis=0).clip(0)
        )
        corners = self._part.place(mesh.corners)[:, :, :2]
        sides = np.stack([corners.min(axis=1), corners.max(axis=1)], axis=2).round(3).tolist()
        places = (Rectangle(Interval(*x), Interval(*y)) for x, y in sides)
        return tuple(zip(places, at_nodes[mesh.cells].max(axis=1).tolist(), strict=True))
