"""Load cases, and values kept case by case. Only a combination adds one case to another."""

import math
from collections.abc import ItemsView, Iterable, ValuesView
from functools import reduce
from typing import Literal

# `permanent` is always there. `variable` is on all of a member, or absent where that is worse.
# `patterned` is on or off span by span, so its maximum and minimum travel down beside its total.
Action = Literal["permanent", "variable", "patterned"]
CaseSizes = list[tuple["LoadCase", float]]


class Term:
    """A load case, or one of its two extremes over every pattern."""

    def __init__(self, name: str, case: "LoadCase", adverse: float, favourable: float) -> None:
        self.name, self.case = name, case
        # The part of it that an envelope counts, where it adds and where it relieves.
        self.adverse, self.favourable = adverse, favourable
        self.negated: Term = self

    def __repr__(self) -> str:
        return self.name

    def of(self, size: float) -> "CaseValues":
        return CaseValues({self: size})


class LoadCase(Term):
    """`name` is its key in the spec and the results, and `symbol` its letter in a combination.

    One that `acts_with` another has no letter: it takes that case's factor in every combination.
    """

    def __init__(
        self, name: str, symbol: str, action: Action, *, acts_with: "LoadCase | None" = None
    ) -> None:
        super().__init__(name, self, action != "patterned", action == "permanent")
        self.symbol, self.action, self.acts_with = symbol, action, acts_with
        self.tallied_as = self
        self.parts: tuple[LoadCase, ...] = (self,)  # which share a load of its kind equally
        self.label = name.replace("_", " ")
        self.maximum = Term(f"maximum {name}", self, 1.0, 0.0)
        self.minimum = Term(f"minimum {name}", self, 1.0, 0.0)
        self.maximum.negated, self.minimum.negated = self.minimum, self.maximum
        CASES[name] = self
        if acts_with:
            ACTING_WITH[self] = acts_with

    def of(self, size: float) -> "CaseValues":
        sizes: dict[Term, float] = {}
        for part in self.parts:
            sizes[part] = size / len(self.parts)
            if part.action == "patterned":
                sizes[part.maximum if size > 0 else part.minimum] = sizes[part]
        return CaseValues(sizes)

    def between(self, minimum: float, maximum: float) -> "CaseValues":
        """The extremes alone, as a moving load has them."""
        return CaseValues({self.maximum: maximum, self.minimum: minimum})


class ReversingCase(LoadCase):
    """It acts in one of many directions, so it has bounds and no total."""

    def __init__(self, name: str, symbol: str) -> None:
        super().__init__(name, symbol, "patterned")

    def of(self, size: float) -> "CaseValues":
        return self.between(min(size, 0.0), max(size, 0.0))

    def either_way(self, size: float) -> "CaseValues":
        return self.between(-abs(size), abs(size))


class CaseValues:
    """A force, line load, pressure or moment, case by case. An absent term is zero.

    A patterned case's own term has everything loaded: it is for the tally and the audit. Checks use
    its `maximum` (≥ 0) and `minimum` (≤ 0), over every pattern and every place of a moving load.
    """

    __slots__ = ("_counted", "_sizes")

    def __init__(self, sizes: dict[Term, float]) -> None:
        has_zero = 0.0 in sizes.values()
        self._sizes = {term: size for term, size in sizes.items() if size} if has_zero else sizes
        self._counted: tuple[CaseSizes, CaseSizes] | None = None

    def __reduce__(self) -> tuple[type["CaseValues"], tuple[dict[Term, float]]]:
        return CaseValues, (self._sizes,)

    def __getitem__(self, term: Term) -> float:
        return self._sizes.get(term, 0.0)

    def __bool__(self) -> bool:
        return bool(self._sizes)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CaseValues) and self._sizes == other._sizes

    def __hash__(self) -> int:
        return hash(frozenset(self._sizes.values()))

    def __repr__(self) -> str:
        return f"CaseValues({self._sizes})"

    def items(self) -> ItemsView[Term, float]:
        return self._sizes.items()

    def values(self) -> ValuesView[float]:
        return self._sizes.values()

    def counted(self) -> tuple[CaseSizes, CaseSizes]:
        """The terms that an envelope counts toward its maximum, and toward its minimum."""
        if self._counted is None:
            upper, lower = self._counted = [], []
            for term, size in self._sizes.items():
                if part := term.adverse if size > 0 else term.favourable:
                    upper.append((term.case, part * size))
                if part := term.adverse if size < 0 else term.favourable:
                    lower.append((term.case, part * size))
        return self._counted

    @property
    def dead(self) -> float:
        return self._sizes.get(DEAD, 0.0)

    @property
    def by_case(self) -> dict[LoadCase, float]:
        """With everything loaded, and the parts of a kind together."""
        found: dict[LoadCase, float] = {}
        for term, size in self._sizes.items():
            if term is term.case:
                found[term.case.tallied_as] = found.get(term.case.tallied_as, 0.0) + size
        return found

    @property
    def total(self) -> float:
        return math.fsum(self.by_case.values())

    @property
    def unfactored_maximum(self) -> float:
        """With every case on, and each patterned one placed for the worst."""
        return math.fsum(
            size
            for term, size in self._sizes.items()
            if term.adverse and term is not term.case.minimum
        )

    @property
    def bulk(self) -> float:
        """Every term's magnitude, added: a scale for tolerances."""
        return sum(map(abs, self._sizes.values()))

    @property
    def is_checked(self) -> bool:
        """False for the mere tally of a moving load, which no envelope counts."""
        return any(term.adverse for term in self._sizes)

    @property
    def varies(self) -> bool:
        return any(term.case.action != "permanent" for term in self._sizes)

    def plus(self, other: "CaseValues") -> "CaseValues":
        if not (self._sizes and other._sizes):
            return self if self._sizes else other
        sizes = self._sizes.copy()
        for term, size in other._sizes.items():
            sizes[term] = sizes.get(term, 0.0) + size
        return CaseValues(sizes)

    def times(self, by: float) -> "CaseValues":
        if by < 0:
            return CaseValues({term.negated: size * by for term, size in self._sizes.items()})
        return CaseValues({term: size * by for term, size in self._sizes.items()})

    def rounded(self, places: int = 6) -> "CaseValues":
        return CaseValues({term: round(size, places) for term, size in self._sizes.items()})

    def toward(self, other: "CaseValues", part: float) -> "CaseValues":
        """The straight line from this to the other, `part` of the way along."""
        if part == 0 or self == other:
            return self
        return other if part == 1 else self.times(1 - part).plus(other.times(part))


CASES: dict[str, LoadCase] = {}  # by name, in the order that they print
ACTING_WITH: dict[LoadCase, LoadCase] = {}

DEAD = LoadCase("dead", "D", "permanent")
LIVE = LoadCase("live", "L", "patterned")
ROOF_LIVE = LoadCase("roof_live", "Lr", "patterned")
SNOW = LoadCase("snow", "S", "variable")
# Each span has all of its snow or half (ASCE 7, 7.5), so half of every snow load is patterned.
PARTIAL_SNOW = LoadCase("partial_snow", "", "patterned", acts_with=SNOW)
SNOW.parts, PARTIAL_SNOW.tallied_as = (SNOW, PARTIAL_SNOW), SNOW
SNOW_DRIFT = LoadCase("snow_drift", "", "patterned", acts_with=SNOW)
EARTH = LoadCase("earth", "H", "permanent")  # lateral earth and groundwater
FLUID = LoadCase("fluid", "F", "permanent")
WIND = ReversingCase("wind", "W")  # both at strength level
EARTHQUAKE = ReversingCase("earthquake", "E")

NOTHING = CaseValues({})


def added(values: Iterable[CaseValues]) -> CaseValues:
    return reduce(CaseValues.plus, values, NOTHING)


def terms_in(values: Iterable[CaseValues]) -> list[Term]:
    """Each once, in the order of the cases."""
    found = {term for each in values for term, _ in each.items()}
    return [t for case in CASES.values() for t in (case, case.maximum, case.minimum) if t in found]
