"""Pads: one design, checked under each column that stands on it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import product
from typing import NamedTuple, Self

from rcspec import units as u
from rcspec.claims.foundations import PadClaim
from rcspec.design.connections.dowels import ColumnFoot, ColumnJoint, choose_dowels
from rcspec.design.context import Design
from rcspec.design.foundations.base_slab import BOTTOM, TOP, BaseSlab, level_bar, select_layers
from rcspec.design.foundations.bearing_soil import (
    check_frost,
    check_least_width,
    is_outdoors,
    lightest_combinations,
    tell_levels,
)
from rcspec.design.governing import show_worst
from rcspec.design.pad.concrete import PadConcrete
from rcspec.design.pad.loaded import LoadedPad, load_centrally, load_pad
from rcspec.design.pad.soil import (
    check_overturning,
    check_pressure,
    check_sliding,
    worst_pressure,
)
from rcspec.detailing.footing import base_runs, pad_plates
from rcspec.findings.figures import OutlineFigure
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.column import AxialMomentDemand, critical_size, pressing_size
from rcspec.forces.pad import PadForces, arrangements
from rcspec.geometry.plan import TOLERANCE, Point
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.loads.combinations import Combination
from rcspec.model.members import Column, Pad
from rcspec.model.source import refusal

_CRITICAL = (
    "The critical sections lie halfway from the face of a post to the edge of its base plate, "
    "or to the middle of a masonry pier."
)


class _Cases(NamedTuple):
    service: list[LoadedPad]
    strength: list[LoadedPad]
    concrete: PadConcrete
    joints: list[ColumnJoint]
    gravity: list[LoadedPad]  # in service, with no wind or earthquake
    lightest: list[LoadedPad]  # with them


class PadDesign(Design[Pad, PadForces]):
    def _cases(self, calc: Calculation) -> _Cases:
        pad, joints = self.member, []
        places = {load.column: load.place for loads in self.forces.eccentric for load in loads}
        for name, forces in self.forces.columns.items():
            column, place = self._column(name), places.get(name, (0.0, 0.0))
            size = self._pressed_by(column, place)
            x, y = (max((pad.size[a] - size[a]) / 2 - abs(place[a]), 0.0) for a in (0, 1))
            factored = forces.paired(calc.combinations, calc.counteracting)
            joints.append(
                ColumnJoint(self.context, pad, ColumnFoot(size, column, factored, (x, y)))
            )
        lateral = [each for each in calc.service if each[WIND] or each[EARTHQUAKE]]
        gravity = self._loaded([each for each in calc.service if each not in lateral])
        lightest = self._loaded(lightest_combinations(self.context, calc))
        strength = self._loaded(calc.combinations, calc.counteracting)
        service = [*gravity, *self._loaded(lateral)]
        return _Cases(service, strength, PadConcrete(pad, strength), joints, gravity, lightest)

    def _column(self, name: str | None) -> Column | None:
        member = self.building.members.get(name or "")
        return member if isinstance(member, Column) else None

    def _critical(self, name: str | None) -> tuple[float, float]:
        size = critical_size(column) if (column := self._column(name)) else self.member.column
        assert size is not None
        return size

    def _loaded(
        self, heavy: Sequence[Combination], light: Sequence[Combination] = ()
    ) -> list[LoadedPad]:
        if not heavy:
            return []
        pad, (columns, overburden, _, eccentric, stated) = self.member, self.forces
        apart = {load.column for loads in eccentric for load in loads}
        central = dict.fromkeys(
            (self._critical(name), demand)
            for name, forces in columns.items()
            if name not in apart
            for demand in forces.paired(heavy, light)
        )
        found: dict[object, LoadedPad] = {}
        for loads, factors in product(eccentric, stated or (*heavy, *light)):
            sizes = [self._critical(load.column) for load in loads]
            for placed, shears in arrangements(loads, sizes, pad.thickness, factors):
                if (key := (placed, shears, factors.dead)) not in found:
                    axial = sum(column.force for column in placed)
                    demand = AxialMomentDemand(
                        axial, 0.0, name=factors.name, shears=shears, dead=factors.dead
                    )
                    found[key] = load_pad(pad, placed, demand, overburden)
        return [*(load_centrally(pad, *case, overburden) for case in central), *found.values()]

    @cached_property
    def _specified(self) -> _Cases:
        """With the live loads as the spec gives them."""
        return self._cases(self.context.calc())

    @property
    def _head(self) -> float:
        """Of groundwater, over the lowest underside."""
        columns = (self.building.members[name] for name in self.member.under)
        levels = (c.base - self.member.thickness for c in columns if isinstance(c, Column))
        water = self.building.soil.water_table
        return 0.0 if water is None else max(water - min(levels, default=0.0), 0.0)

    def _pressed_by(self, column: Column | None, place: tuple[float, float]) -> tuple[float, float]:
        pad = self.member
        size = pressing_size(column) if column else pad.column
        assert size is not None
        outline = column.size if column and column.material != "steel" else size
        if any(c > side + TOLERANCE for c, side in zip(outline, pad.size, strict=True)):
            problem = f"{pad.id} is smaller than the column on it; give it a larger `size`"
            raise refusal(self.building.where(pad, "size"), problem)
        if any(
            c / 2 + abs(at) > side / 2 + TOLERANCE
            for c, at, side in zip(outline, place, pad.size, strict=True)
        ):
            name = column.id if column else "the column"
            problem = f"{name} overhangs the edge of {pad.id}; change its `offset`, or enlarge it"
            raise refusal(
                self.building.where(pad, "offset" if any(pad.offset) else "size"), problem
            )
        return size

    def _slab(self, built: Pad) -> BaseSlab:
        return BaseSlab(self.context, built, built.size)

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> Pad:
        pad = routes[0].member
        joints = [joint for route in routes for joint in route._specified.joints]
        pulled = any(joint.shear or joint.pull for joint in joints)
        # A plain pad that stands alone may be under a post of timber or steel.
        dowelled = not pad.plain or (pad.given_steel and (pulled or not pad.stands_alone))
        if dowelled and "dowels" not in pad.bars and (dowels := choose_dowels(joints)):
            pad = replace(pad, bars={**pad.bars, "dowels": dowels})
        if pad.plain or not joints:
            return pad
        faces = [BOTTOM, TOP] if any(route._needs_top_bars() for route in routes) else [BOTTOM]
        return select_layers(routes, pad, faces, cls._check_layers, cls._check_concrete)

    def _needs_top_bars(self) -> bool:
        concrete = self._specified.concrete
        hogging = max((concrete.per_width(k) for k in TOP if k in concrete.moments), default=0.0)
        return not self._slab(self.member).passes_plain(self.context.calc(), hogging)

    def _check_layers(self, calc: Calculation, built: Pad, keys: Sequence[str]) -> None:
        self._specified.concrete.check_layers(calc, self._slab(built), keys)

    def _check_concrete(self, calc: Calculation, built: Pad) -> None:
        self._specified.concrete.check_strength(calc, slab := self._slab(built))
        self._specified.concrete.check_service(calc, slab)

    def check_strength(self, calc: Calculation, built: Pad) -> None:
        cases = self._specified if calc.live == 1 else self._cases(calc)
        service, strength, concrete, joints, gravity, lightest = cases
        if not joints:
            return
        claims = (
            tuple(case.claim for case in cases) for cases in (service, strength, gravity, lightest)
        )
        calc.evidence.append(PadClaim(*claims))
        calc.heading("Soil")
        if self.forces.note:
            calc.note(self.forces.note)
        bearing = self.building.soil_value("bearing", built)
        check_pressure(calc, built, worst_pressure(service), bearing)
        check_overturning(calc, gravity, lightest, strength)
        self._check_sliding(calc, gravity, lightened=False)
        self._check_sliding(calc, lightest, lightened=True)
        if any(j.foot.size != critical_size(j.foot.column) for j in joints if j.foot.column):
            calc.note(_CRITICAL)
        concrete.check_strength(calc, self._slab(built))
        calc.heading("Under the column")
        show_worst(calc, joints, lambda c, joint: joint.check_strength(c, built.bars.get("dowels")))

    def _check_sliding(self, calc: Calculation, cases: list[LoadedPad], *, lightened: bool) -> None:
        pushed = [case for case in cases if any(case.demand.shears)]
        if pushed and self.building.soil.friction is None and not self.member.stands_alone:
            calc.not_checked.append("sliding of pads, as the soil has no `friction`")
        elif pushed:
            terms = self.building, self.member, self._head
            show_worst(calc, pushed, partial(check_sliding, *terms, lightened=lightened))
            if not lightened:
                calc.value("FS_sliding", calc.worst_checks["sliding"].capacity, u.RATIO)

    def check_service(self, calc: Calculation, built: Pad) -> None:
        _, _, concrete, joints, *_ = self._specified
        if not joints:
            return
        calc.heading("Width and depth")
        check_least_width(calc, min(built.size), "Give it a larger `size`.")
        outdoors = any(is_outdoors(joint.foot.column, self.building) for joint in joints)
        check_frost(calc, self.building, [built.soil_above + built.thickness] if outdoors else [])
        concrete.check_service(calc, self._slab(built))
        show_worst(calc, joints, lambda c, joint: joint.check_service(c, built.bars.get("dowels")))

    def narrate(self, calc: Calculation, built: Pad) -> None:
        (service, _, concrete, joints, *_), slab = self._specified, self._slab(built)
        if not joints:
            return
        show_worst(calc, joints, lambda c, joint: joint.narrate(c, built.bars.get("dowels")))
        concrete.narrate(calc, slab)
        tell_levels(calc, self.building)
        lifted = any(any(case.moments) or case.demand.axial < 0 for case in service)
        if lifted and self._head:
            calc.not_checked.append("buoyancy of a pad against overturning and uplift")
        hooked = concrete.hooked(calc, slab) | self._hooked(slab)
        calc.figures.append(_section(built, slab, worst_pressure(service), hooked))

    def detail(self, built: Pad) -> list[BarRun]:
        if not (joints := self._specified.joints):
            return []
        slab, dowels = self._slab(built), built.bars.get("dowels")
        runs = base_runs(pad_plates(self.building, built), slab.strips, self._hooked(slab))
        for joint in joints:
            alike = (j for r in self._routes() for j in r._specified.joints if j.name == joint.name)
            laid = (each.bar_runs(dowels) for each in alike)
            runs += max(laid, key=lambda own: [run.legs for run in own])
        return runs

    def _routes(self) -> list["PadDesign"]:
        return [each for each in self.context.routes(self.member.id) if isinstance(each, PadDesign)]

    def _hooked(self, slab: BaseSlab) -> set[str]:
        found = (r._specified.concrete.hooked(self.context.calc(), slab) for r in self._routes())
        return set().union(*found)

    def elastic_values(self, calc: Calculation, built: Pad) -> None:
        service, strength, _, joints, *_ = self._specified
        calc.value("q_max", worst_pressure(service).soil.greatest, u.PRESSURE)
        calc.value("P", max(abs(case.demand.axial) for case in strength), u.FORCE)
        calc.value(
            "M_column",
            max(math.hypot(*d.moments) for j in joints for d in j.foot.demands),
            u.MOMENT,
        )

    def why_routes_differ(self, key: str) -> str:
        return (
            "In the elastic model a column draws load by its stiffness, and hands its pad the "
            "moment and thrust of the frame."
        )


def _section(pad: Pad, slab: BaseSlab, case: LoadedPad, hooked: set[str]) -> OutlineFigure:
    """Cut the way that it is tipped most, or else the long way."""
    axis = max((0, 1), key=lambda way: (abs(case.moments[way]) / pad.size[way], pad.size[way]))
    if pad.combined:
        axis = int(pad.size[1] > pad.size[0])
    half, top = pad.size[axis] / 2, pad.thickness
    rise, edges = top + max(pad.soil_above + 4.0, 12.0), [half]
    outline = [Point(half, 0.0), Point(half, top)]
    for at, side in sorted(((c.place[axis], c.size[axis]) for c in case.columns), reverse=True):
        if (near := at + side / 2) <= edges[-1] + TOLERANCE:
            far = at - side / 2
            outline += Point(near, top), Point(near, rise), Point(far, rise), Point(far, top)
            edges += near, far
    outline += Point(-half, top), Point(-half, 0.0)
    edges.append(-half)
    bars = []
    for key in (BOTTOM[axis], TOP[axis]):
        if strip := slab.strips.get(key):
            level, end = top - strip.d if key in BOTTOM else strip.d, half - strip.cover
            tail = (top - 2 * level) / 2 if key in hooked else 0.0
            bars.append((key, level_bar(end, level, tail)))
    soil = case.soil.turned() if axis else case.soil
    grade = top + pad.soil_above
    sides = [
        (Point(a, grade), Point(b, grade)) for a, b in zip(edges[::2], edges[1::2], strict=True)
    ]
    return OutlineFigure(
        f"Section along {'xy'[axis]}, with the greatest soil pressure",
        (tuple(outline),),
        tuple(bars),
        tuple(sides) if pad.soil_above else (),
        soil.profile(max(soil.base.y, key=lambda y: soil.at(0.0, y))),
    )


DESIGN = PadDesign
