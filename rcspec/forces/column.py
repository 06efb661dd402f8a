"""The forces in a column or post. Pairs are toward +x, then +y; compression is positive."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations as subsets
from typing import NamedTuple, Protocol

from rcspec.forces.lateral import ColumnStorey
from rcspec.forces.member_loads import ColumnLoads
from rcspec.loads.cases import NOTHING, CaseValues, terms_in
from rcspec.loads.combinations import Combination, Envelope
from rcspec.model.members import Column, SteelColumn

# Sway is ignored under these: a moment's arm in inches, and parts of the dead load.
_SLIGHT_ARM, _SLIGHT_FORCE, _SLIGHT_SHEAR = 0.25, 0.01, 0.03


class AxialMomentDemand(NamedTuple):
    """An axial force, and the moments and shears that act with it."""

    axial: float
    moment: float  # compressing the +x side; in a wall, the face that depths count from
    sustained: float = 1.0  # the share of the axial force that is always there
    name: str = ""  # of the load combination
    moment_y: float = 0.0
    shears: tuple[float, float] = (0.0, 0.0)
    dead: float = 1.0  # the combination's factor on dead load
    gradients: tuple[float, float] = (1.0, 1.0)  # Cm, for each of the two moments

    @property
    def moments(self) -> tuple[float, float]:
        return self.moment, self.moment_y


class PairedForces(Protocol):
    def paired(
        self, combinations: Sequence[Combination], counteracting: Sequence[Combination] = ()
    ) -> list[AxialMomentDemand]:
        """The greatest and least axial force of each combination, and the least of each that is
        `counteracting`, with the magnitudes of the largest moments and shears that act with it."""


class FactoredForces(NamedTuple):
    """The same under every combination."""

    demand: AxialMomentDemand

    def paired(
        self, combinations: Sequence[Combination], counteracting: Sequence[Combination] = ()
    ) -> list[AxialMomentDemand]:
        return [self.demand]


class EndForces(NamedTuple):
    axial: CaseValues
    moments: tuple[CaseValues, CaseValues]
    shears: tuple[CaseValues, CaseValues] = (NOTHING, NOTHING)


class ColumnEnds(NamedTuple):
    """The larger end moment acts over the whole height, except along an axis that is `held`:
    there its ends do not sway and nothing pushes it between them, so Cm follows from both."""

    base: EndForces
    top: EndForces

    @classmethod
    def alike(cls, end: EndForces) -> "ColumnEnds":
        return cls(end, end)

    def paired(
        self,
        combinations: Sequence[Combination],
        counteracting: Sequence[Combination] = (),
        held: tuple[bool, bool] = (False, False),
    ) -> list[AxialMomentDemand]:
        return list(_paired(self, tuple(combinations), tuple(counteracting), held))

    def pairs(
        self, combinations: Sequence[Combination], held: tuple[bool, bool]
    ) -> Iterator[list[AxialMomentDemand]]:
        """A variable case acts on force and moments together, or not at all. A patterned case may
        lie in any pattern, so each force takes the largest moments that it can cause."""
        axial, *others = map(
            set, zip(*((e.axial, *e.moments, *e.shears) for e in self), strict=True)
        )
        terms = terms_in(values for ends in (axial, *others) for values in ends)
        for combination in combinations:
            variable = [
                t.case for t in terms if t.case.action == "variable" and combination[t.case]
            ]
            permanent = combination.with_live(0.0).maximum(self.base.axial)
            for absent in (s for n in range(len(variable) + 1) for s in subsets(variable, n)):
                acting = combination.without(*absent) if absent else combination
                m_x, m_y, v_x, v_y = (extremes(acting, ends).magnitude for ends in others)
                c_x, c_y = (self._gradient(acting, a) if held[a] else 1.0 for a in (0, 1))
                rest = combination.name, m_y, (v_x, v_y), combination.dead, (c_x, c_y)
                yield [
                    AxialMomentDemand(force, m_x, _sustained(permanent, force), *rest)
                    for force in extremes(acting, axial)
                ]

    def _gradient(self, acting: Combination, axis: int) -> float:
        """Cm = 0.6 + 0.4 M1/M2, in the pattern that comes nearest to single curvature."""
        base, top = (extremes(acting, {end.moments[axis]}) for end in self)
        senses = (base.maximum, top.maximum), (-base.minimum, -top.minimum)
        even = max(0.6 * max(ends) + 0.4 * min(ends) for ends in senses)
        largest = max(base.magnitude, top.magnitude)
        return max(even / largest, 0.4) if largest else 1.0


@lru_cache(maxsize=256)
def _paired(
    ends: ColumnEnds,
    heavy: tuple[Combination, ...],
    light: tuple[Combination, ...],
    held: tuple[bool, bool],
) -> tuple[AxialMomentDemand, ...]:
    demands = [demand for pair in ends.pairs(heavy, held) for demand in pair]
    demands += [least for _, least in ends.pairs(light, held)]
    distinct: dict[object, AxialMomentDemand] = {}
    for demand in demands:
        distinct.setdefault((demand[:3], demand[4:]), demand)  # all but its name
    return tuple(distinct.values())


def _sustained(permanent: float, force: float) -> float:
    return min(max(permanent / force, 0.0), 1.0) if force > 0 else 1.0


def extremes(combination: Combination, ends: set[CaseValues]) -> Envelope:
    """Over both ends and every pattern, with each variable case on."""
    found: list[float] = []
    factors = combination.factors
    for values in ends:
        fixed = upper = lower = 0.0
        for term, size in values.items():
            if (case := term.case) not in factors:
                continue
            if case.action != "patterned":
                fixed += factors[case] * size
            elif term is case.maximum:
                upper += factors[case] * size
            elif term is case.minimum:
                lower += factors[case] * size
        found += fixed + upper, fixed + lower
    return Envelope(max(found), min(found))


def swaying(loads: ColumnLoads) -> list[ColumnStorey]:
    """Its storeys in the hand route, unless the walls leave it next to nothing."""
    dead = abs(loads.axial.dead)

    def counts(storey: ColumnStorey) -> bool:
        moments = (
            size for m in (*storey.foot_moments, *storey.head_moments) for size in m.values()
        )
        bent = max(map(abs, moments), default=0.0) > _SLIGHT_ARM * dead
        return bent or max(map(abs, storey.axial.values()), default=0.0) > _SLIGHT_FORCE * dead

    return list(loads.lateral.columns) if any(map(counts, loads.lateral.columns)) else []


def swayed_foot(loads: ColumnLoads, gravity: EndForces) -> EndForces:
    """On a pad. A shear counts only where it nears what friction can hold."""
    for storey in swaying(loads)[:1]:
        x, y = (a.plus(b) for a, b in zip(gravity.moments, storey.foot_moments, strict=True))
        shear = max((abs(size) for each in storey.shears for size in each.values()), default=0.0)
        pushed = shear > _SLIGHT_SHEAR * abs(loads.axial.dead)
        return EndForces(
            gravity.axial.plus(storey.axial), (x, y), storey.shears if pushed else gravity.shears
        )
    return gravity


class ColumnBracing(NamedTuple):
    k: float
    length: float  # the longest clear length either way
    says: str
    may_sway: bool = False  # the floor that holds it has concrete walls along one axis at most


class SwayFrame(NamedTuple):
    """A column in a frame that no wall braces, along one of its axes."""

    stability: float  # Q under the service loads: its drift ratio with them turned sideways
    moment: float  # its greatest, under the same
    weight: CaseValues  # of the building
    drift: CaseValues  # its drift ratio under the loads as they are


class ColumnForces(NamedTuple):
    ends: PairedForces
    bracing: ColumnBracing
    above: tuple[str, ...] = ()  # the ids of the members that load it
    below: tuple[str, ...] = ()  # of those that it stands on
    floors: tuple[str, ...] = ()  # of those that brace it
    sway: tuple[CaseValues, CaseValues] = (NOTHING, NOTHING)  # of its top, past its base
    frames: tuple[SwayFrame | None, SwayFrame | None] = (None, None)


def pressing_size(column: Column) -> tuple[float, float]:
    """Its foot, or a steel post's base plate."""
    return column.base_plate if isinstance(column, SteelColumn) else _squared(column)


def critical_size(column: Column) -> tuple[float, float]:
    """Between the sections for bending, from which shear, punching and anchorage count too.

    They lie halfway from the column's face to a base plate's edge, or to the middle of masonry.
    """
    x, y = _squared(column)
    far = (0.0, 0.0) if column.material == "masonry" else pressing_size(column)
    return (x + far[0]) / 2, (y + far[1]) / 2


def _squared(column: Column) -> tuple[float, float]:
    """A round column counts as the square of equal area."""
    return (math.sqrt(column.gross_area),) * 2 if column.round else column.size
