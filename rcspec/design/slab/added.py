"""Bars added between those of a layer, in zones round fixed loads.

Only bending counts on them. Every other check takes the layer's own bars, the mat, alone.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.formula import Provision, formula
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule, words
from rcspec.claims.sections import Section
from rcspec.claims.slabs import LayerChecked, MatChecked, SpreadLoads
from rcspec.design.sections.checks import FLEXURE, check_flexure
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.selection.selector import MOST_USED
from rcspec.design.slab.checks import LoadedSlab
from rcspec.design.slab.layers import Strips, lay, layer_name
from rcspec.findings.member import Calculation
from rcspec.forces.slab import LAYERS, Layer, LayerDemand, Zones
from rcspec.model.bars import NO_BARS, Bars, Spaced
from rcspec.model.members import Slab

SIZE = Rule(
    "added_bar_size",
    "Size of added bars",
    "Added bars lie between those of their layer, so a thicker one would push the next layer in.",
    "Use added bars no thicker than those of their layer, and set them closer.",
    Provision("details.bar_fit"),
    strength=False,
)


@formula("A_s", says="The layer's own steel, and the added bars")
def with_added(A_mat: u.Area, A_b: u.Area, b: u.Length, s: u.Length) -> u.Area:
    return A_mat + A_b * b / s


class AddedBars(NamedTuple):
    layer: Layer
    mat: SlabStrip
    bars: Spaced
    zones: Zones

    @property
    def _terms(self) -> tuple[float, float, float, float]:
        return self.mat.section.steel_area, self.bars.size.area, self.mat.width, self.bars.spacing

    @property
    def section(self) -> Section:
        """All the steel counts as deep as the mat lies."""
        return self.mat.section._replace(steel_area=with_added(*self._terms))

    @property
    def moment_capacity(self) -> float:
        return self.mat.code.flexure.resistance(QUIET, self.section).moment / self.mat.width

    @property
    def in_each_gap(self) -> int:
        """The most that lie between two bars of the mat."""
        assert self.mat.spacing
        return math.ceil(self.mat.spacing / self.bars.spacing - 1e-6)

    @property
    def pitch(self) -> float:
        """From an added bar to the next bar of either kind."""
        assert self.mat.spacing
        return self.mat.spacing / (self.in_each_gap + 1)

    def check_inside(self, calc: Calculation, loaded: LoadedSlab) -> None:
        """For the worst moment anywhere."""
        demand = loaded.demands.get(self.layer, LayerDemand(0.0, ""))
        loaded.forces.show_moment(calc, self.layer, demand)
        self.mat.show(calc)
        calc.let(with_added, *self._terms)
        rule = FLEXURE._replace(remedy=f"Use more `{self.layer.added_key}`, or a heavier layer.")
        where, section = self._where(loaded, "with the added bars", demand), self.section
        check = check_flexure(
            calc, self.mat.code, section, demand.value, where, rule=rule, strip=True
        )
        calc.evidence.append(LayerChecked(self.layer, section, check, with_added=True))

    def check_outside(self, calc: Calculation, loaded: LoadedSlab) -> None:
        forces = loaded.forces.outside(self.layer, self.zones)
        demand = loaded.demand_outside(self.layer, self.zones)
        calc.given("m", demand.value, u.MOMENT_PER_WIDTH, "Largest moment outside the added bars")
        where = self._where(loaded, "outside the added bars", demand)
        check = self.mat.check_flexure(calc, demand.value, where)
        spreads = (each for each in forces.evidence(loaded.loads) if isinstance(each, SpreadLoads))
        spread = sum(each.by_way.get(self.layer.way, 0.0) for each in spreads)
        covered = loaded.forces.covered(self.layer, self.zones)
        calc.evidence.append(MatChecked(self.layer, self.mat.section, check, covered, spread))

    def check_details(self, calc: Calculation, loaded: LoadedSlab) -> None:
        slab, layer, mat = loaded.slab, self.layer, self.mat
        assert mat.size
        where = f"added {layer_name(slab, layer)}"
        calc.check(SIZE, self.bars.diameter, mat.size.diameter, u.LENGTH, where)
        for bars in (self.bars, Spaced(mat.size, self.pitch)):
            strip = lay(loaded.context, slab, layer, bars, NO_BARS)
            strip.check_spacing(calc, "one-way", where)

    def _where(self, loaded: LoadedSlab, part: str, demand: LayerDemand) -> str:
        return ", ".join(filter(None, [layer_name(loaded.slab, self.layer), part, demand.where]))


def takes_added(mat: Bars) -> bool:
    """Mesh and a bare area have no gaps to lay bars in."""
    return isinstance(mat, Spaced) and not mat.mesh


def added_in(slab: Slab, strips: Strips) -> dict[Layer, AddedBars]:
    """Those that are laid. Bars with no zone are not."""
    found = {}
    for layer, mat in strips.items():
        bars, zones = slab.bars.get(layer.added_key), slab.zones_of(layer.added_key)
        if isinstance(bars, Spaced) and zones and takes_added(mat.bars):
            found[layer] = AddedBars(layer, mat, bars, zones)
    return found


def needed_zones(routes: Sequence[LoadedSlab], layer: Layer, mats: Sequence[SlabStrip]) -> Zones:
    """Less each one whose load the mat carries unaided. `mats` is the layer on each route."""

    def used(zones: Zones) -> float:
        pairs = zip(routes, mats, strict=True)
        moments = ((r.demand_outside(layer, zones).value, mat.moment_capacity) for r, mat in pairs)
        return max(moment / capacity if capacity else math.inf for moment, capacity in moments)

    kept = every = routes[0].forces.zones(layer)
    most = max(used(every), MOST_USED) if every else 0.0
    for zone in every:
        if (rest := tuple(each for each in kept if each != zone)) and used(rest) <= most:
            kept = rest
    return kept


def warn_of_unlaid(calc: Calculation, slab: Slab, strips: Strips) -> None:
    told = (
        "the `{}` of {} are neither counted nor scheduled: they need a fixed load with a zone of "
        "its own, and a layer of bars at a spacing to lie in"
    )
    for key in _unlaid(slab, strips):
        calc.warnings.append(words(told, key, slab.id))


def _unlaid(slab: Slab, strips: Strips) -> Iterator[str]:
    laid = added_in(slab, strips)
    given = (layer for layer in LAYERS if slab.bars.get(layer.added_key, NO_BARS) != NO_BARS)
    return (layer.added_key for layer in given if layer not in laid)
