"""Load combinations as maps of factors, and the envelope of a value over them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import compress, groupby, product
from typing import NamedTuple

from rcspec.loads.cases import (
    ACTING_WITH,
    CASES,
    DEAD,
    EARTH,
    FLUID,
    CaseSizes,
    CaseValues,
    LoadCase,
)


class Combination:
    """A case that has no factor here is absent. `row` is the line of the table that gives it.

    A case that acts with another takes that one's factor, unless it is given its own.
    """

    __slots__ = ("_hash", "factors", "name", "row")

    def __init__(self, name: str, factors: Mapping[LoadCase, float], row: str = "") -> None:
        joining = {case: factors[lead] for case, lead in ACTING_WITH.items() if lead in factors}
        self.name, self.factors, self.row = name, {**factors, **joining, **factors}, row or name
        self._hash = hash((name, frozenset(factors.values())))

    def __getitem__(self, case: LoadCase) -> float:
        return self.factors.get(case, 0.0)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Combination):
            return False
        return self.name == other.name and self.factors == other.factors

    def __repr__(self) -> str:
        return self.name

    @property
    def dead(self) -> float:
        return self.factors.get(DEAD, 0.0)

    def maximum(self, values: CaseValues, sign: int = 1) -> float:
        """With each case that may be absent left off where it relieves. `sign` −1 turns it over."""
        total, factors = 0.0, self.factors
        for case, size in values.counted()[sign < 0]:
            total += factors.get(case, 0.0) * size
        return total if sign > 0 else 0.0 - total

    def minimum(self, values: CaseValues) -> float:
        return 0.0 - self.maximum(values, -1)

    def without(self, *cases: LoadCase) -> "Combination":
        return _without(self, cases)

    def arrangements(self) -> list["Combination"]:
        """With each case that is not permanent either on or off."""
        varying = [c for c in self.factors if c.action != "permanent" and not c.acts_with]
        absent = (list(compress(varying, off)) for off in product((0, 1), repeat=len(varying)))
        return [
            self.without(*off, *(case for case, lead in ACTING_WITH.items() if lead in off))
            for off in absent
        ]

    def fully_loaded(self, values: CaseValues) -> float:
        """With every case on, and on every span."""
        return sum(factor * values[case] for case, factor in self.factors.items())

    def with_live(self, by: float) -> "Combination":
        """With every load that is not permanent multiplied."""
        return _scaled(self, by)


@lru_cache(maxsize=1024)
def _without(each: Combination, cases: tuple[LoadCase, ...]) -> Combination:
    return Combination(each.name, {c: f for c, f in each.factors.items() if c not in cases})


@lru_cache(maxsize=1024)
def _scaled(each: Combination, by: float) -> Combination:
    scaled = {c: f if c.action == "permanent" else f * by for c, f in each.factors.items()}
    return Combination(each.name, scaled)


def expand(*rows: str) -> tuple[Combination, ...]:
    """From a code's table, such as `1.2D + 0.5(S or Lr)`: one for each choice of alternatives.

    A symbol stands for each case that has it, in turn. A name leaves out earth and fluid.
    """
    return tuple(
        Combination(
            " + ".join(term for term, case, _ in chosen if case not in (EARTH, FLUID)),
            {case: factor for _, case, factor in chosen},
            row,
        )
        for row in rows
        for chosen in product(*map(_alternatives, row.split(" + ")))
    )


def _alternatives(term: str) -> list[tuple[str, LoadCase, float]]:
    symbols = term.lstrip("0123456789.")
    factor, found = term.removesuffix(symbols), []
    for symbol in symbols.strip("()").split(" or "):
        cases = [case for case in CASES.values() if case.symbol == symbol]
        if not cases:
            raise ValueError(f"no load case has the symbol {symbol!r}")
        for case in cases:
            which = f" ({case.label})" if cases[1:] else ""
            found.append((factor + symbol + which, case, float(factor or 1)))
    return found


def needed(
    combinations: Iterable[Combination], present: Collection[LoadCase]
) -> tuple[Combination, ...]:
    """Of a row's alternatives, those that are present, or the first if none is."""
    kept: dict[object, Combination] = {}
    for row, group in groupby(combinations, lambda each: each.row):
        acting = [(frozenset(c for c in each.factors if c in present), each) for each in group]
        for cases, each in acting:
            if not any(cases < others for others, _ in acting):
                kept.setdefault(
                    (row, *((case, each[case]) for case in CASES.values() if case in cases)), each
                )
    return tuple(kept.values())


def permanent_loads(name: str) -> Combination:
    """Unfactored, and with nothing that varies."""
    return Combination(name, {case: 1.0 for case in CASES.values() if case.action == "permanent"})


class Envelope(NamedTuple):
    maximum: float
    minimum: float

    @property
    def magnitude(self) -> float:
        return max(self.maximum, -self.minimum)


def factored(combinations: Sequence[Combination], sizes: CaseSizes) -> list[float]:
    """The sum under each combination."""
    totals = []
    for combination in combinations:
        total, factors = 0.0, combination.factors
        for case, size in sizes:
            total += factors.get(case, 0.0) * size
        totals.append(total)
    return totals


def envelope(combinations: Sequence[Combination], values: CaseValues) -> Envelope:
    upper, lower = (factored(combinations, sizes) for sizes in values.counted())
    return Envelope(max(upper), min(lower))


class Combinations(NamedTuple):
    strength: tuple[Combination, ...]
    service: tuple[Combination, ...]  # for soil and deflection
    counteracting: tuple[Combination, ...]  # for strength, where weight is what resists

    def with_live(self, factor: float) -> "Combinations":
        return self if factor == 1 else _with_live(self, factor)


@lru_cache(maxsize=16)
def _with_live(combinations: Combinations, factor: float) -> Combinations:
    groups = (tuple(c.with_live(factor) for c in group) for group in combinations)
    return Combinations(*(groups if factor else map(_distinct, groups)))


def _distinct(combinations: Iterable[Combination]) -> tuple[Combination, ...]:
    """The first of those that have the same factors."""
    kept: dict[object, Combination] = {}
    for each in combinations:
        kept.setdefault(frozenset(pair for pair in each.factors.items() if pair[1]), each)
    return tuple(kept.values())


class Peak(NamedTuple):
    """The largest of an envelope, as a magnitude."""

    value: float
    at: float
    combination: Combination
