"""A part of the building as it stands after a pour, with no load but that of building it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

from rcspec.analysis.stages.order import PourOrder
from rcspec.analysis.tributary import LoadPath, take_down
from rcspec.cache import cached
from rcspec.codes import code_for
from rcspec.design import try_strength
from rcspec.design.context import Context
from rcspec.design.stability import check_stability
from rcspec.design.strip_footing import StripFootingDesign
from rcspec.findings.building import Audit
from rcspec.findings.member import Calculation
from rcspec.forces.strip_footing import StripForces, spread_out
from rcspec.model.building import Building
from rcspec.model.loads import AreaLoad
from rcspec.model.members import Member, Slab, StripFooting, Wall

Shores = Mapping[str, Sequence[AreaLoad]]  # by the floor that they stand on


class UnfinishedBuilding:
    """An unfinished building with its loads taken down. Each check of it is worked once."""

    def __init__(self, context: Context, audit: Audit) -> None:
        self.context, self.audit = context, audit
        self._trials: dict[str, Calculation] = {}

    def trial(self, name: str) -> Calculation:
        if name not in self._trials:
            self._trials[name] = try_strength(self.context, self.context.built(name))
        return self._trials[name]

    @cached_property
    def is_stable(self) -> bool:
        check_stability(calc := self.context.calc(), self.context)
        return calc.passes


class Unfinished(NamedTuple):
    standing: UnfinishedBuilding
    backfilled: frozenset[str]
    pumped: bool  # the groundwater must be kept down


def bare_site(finished: Context) -> Building:
    """All that a pour shares with the finished building: not its members, loads or text."""
    whole, code = finished.building, finished.code.info.name
    entries = {member.path for member in whole.members.values()}
    inputs = {
        path: given
        for path, given in whole.inputs.items()
        if not path.startswith("loads.") and ".".join(path.split(".")[:2]) not in entries
    }
    basis = whole.basis
    if code != basis.code:
        basis = replace(basis, code=code, allowable={})
    return replace(whole, members={}, basis=basis, inputs=inputs, texts={}, warnings=())


def unfinished(
    finished: Context,
    site: Building,
    order: PourOrder,
    standing: set[str],
    shores: Shores | None = None,
) -> Unfinished:
    """Earth and groundwater come as soon as it can hold them: until then they must be kept off."""
    members = finished.building.members
    walls = (members[name] for name in standing)
    retaining = (wall.id for wall in walls if isinstance(wall, Wall) and wall.retains)
    propped = frozenset(name for name in retaining if standing.issuperset(order.props(name)))
    wet = site.soil.water_table is not None
    *bolder, safest = dict.fromkeys([(propped, False), (frozenset(), False), (frozenset(), wet)])
    members = {name: order.so_far(finished.built(name), standing) for name in sorted(standing)}
    loaded = partial(_loaded, finished, site, members, shores or {})
    for backfilled, pumped in bolder:
        part = loaded(backfilled, pumped)
        # Once it is complete, its stability is on the whole building's own sheet.
        if order.is_complete(standing) or part.standing.is_stable:
            return part
    return loaded(*safest)


def _loaded(
    finished: Context,
    site: Building,
    built: Mapping[str, Member],
    shores: Shores,
    backfilled: frozenset[str],
    pumped: bool,
) -> Unfinished:
    members = {
        name: _bare(finished, each, shores.get(name, ()), backfilled)
        for name, each in built.items()
    }
    soil = replace(site.soil, water_table=None) if pumped else site.soil
    strips = (name for name, member in built.items() if isinstance(member, StripFooting))
    spreads = {name: _spread(finished.routes(name)[-1].forces) for name in strips}
    building = replace(site, members=members, soil=soil)
    return Unfinished(_standing(building, spreads), backfilled, pumped)


def _spread(finished: StripForces) -> dict[str, float]:
    """No model is solved for a pour, so its loads spread as those of the finished building do."""
    spread = {}
    for seat in (seat for seat in finished.tributary if seat.name in finished.crude):
        peak = max(each.peak for each in finished.seats if each.name == seat.name)
        mean = seat.mean.unfactored_maximum
        spread[seat.name] = max(peak / mean, 1.0) if mean > 0 else 1.0
    return spread


@cached
def _standing(building: Building, spreads: Mapping[str, dict[str, float]]) -> UnfinishedBuilding:
    building, path = _taken_down(building)
    context = Context(building, code_for(building.basis), path.carried, chosen=True)
    for name, spread in spreads.items():
        strip = context.design(name)
        assert isinstance(strip, StripFootingDesign)
        strip.spread, strip.seats = spread, spread_out(strip.seats, spread)
    return UnfinishedBuilding(context, path.audit)


@cached
def _taken_down(building: Building) -> tuple[Building, LoadPath]:
    """With the building, which by then holds its layout."""
    return building, take_down(building)


def _bare(
    finished: Context, member: Member, shores: Sequence[AreaLoad], backfilled: frozenset[str]
) -> Member:
    if isinstance(member, Slab):
        load = AreaLoad(
            name="construction load",
            kind="live",
            path="design.construction_load",
            source=member.source,
            pressure=finished.building.basis.construction_load,
        )
        return replace(member, loads=(load, *shores))
    if isinstance(member, Wall) and member.id not in backfilled:
        return replace(member, loads=(), retains=None)
    return replace(member, loads=())
