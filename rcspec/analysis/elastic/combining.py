"""From arrays by the model's cases to load combinations. The last axis is the case."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from rcspec.analysis.elastic.structure import ModelCase
from rcspec.loads.cases import CaseValues, LoadCase, Term
from rcspec.loads.combinations import Combination
from rcspec.mechanics.fem.arrays import Array

# Rounding in the solve leaves less than this where a force or a deflection is zero.
_NOISE = 1e-6


class _CaseTable:
    """Which of the model's cases belong together."""

    def __init__(self, cases: Sequence[ModelCase]) -> None:
        self.kinds = tuple(dict.fromkeys(case.kind for case in cases))
        self.of_kind = np.array([[case.kind is k for k in self.kinds] for case in cases], float)
        self.counted = self.of_kind * [[case.counted] for case in cases]
        self.permanent = np.array([case.kind.action == "permanent" for case in cases])
        groups: dict[object, list[int]] = {}
        for index, case in enumerate(cases):
            if case.choice or case.kind.action == "variable":
                groups.setdefault(case.choice or case.kind, []).append(index)
        self.choices = [np.array(g) for g in groups.values() if cases[g[0]].choice]
        self.together = [np.array(g) for g in groups.values() if not cases[g[0]].choice]
        # Each term, and its column among the kinds' totals, maxima and minima.
        self.columns: dict[Term, int] = {}
        for index, kind in enumerate(self.kinds):
            terms = (kind, kind.maximum, kind.minimum) if kind.action == "patterned" else (kind,)
            self.columns |= {term: index + n * len(self.kinds) for n, term in enumerate(terms)}

    def acting(self, values: Array) -> Array:
        """Which cases make each value greatest: the permanent ones, and others where they add.

        A variable kind is all on or all off, and at most one case of a choice is on.
        """
        acting: Array = (values > 0) | self.permanent
        for group in self.choices:
            own = values[..., group]
            acting[..., group] = (group[own.argmax(axis=-1), None] == group) & (own > 0)
        for group in self.together:
            acting[..., group] = values[..., group].sum(axis=-1, keepdims=True) > 0
        return acting


_table = lru_cache(maxsize=8)(_CaseTable)


def kinds_in(cases: Sequence[ModelCase]) -> tuple[LoadCase, ...]:
    return _table(tuple(cases)).kinds


def maxima_by_kind(cases: Sequence[ModelCase], values: Array) -> Array:
    """The most that each of `kinds_in` adds, with the kinds as the last axis."""
    table = _table(tuple(cases))
    return np.asarray((table.acting(values) * values) @ table.of_kind)


def worst_factors(cases: Sequence[ModelCase], combination: Combination, values: Array) -> Array:
    """For each value, the factor on each case that makes it greatest.

    Applied to another array, they give the force that goes with it: a column's load with its
    greatest moment, say.
    """
    table = _table(tuple(cases))
    factors = table.of_kind @ [combination[kind] for kind in table.kinds]
    return np.asarray(table.acting(values) * factors)


def maxima(cases: Sequence[ModelCase], combination: Combination, values: Array) -> Array:
    return np.asarray((worst_factors(cases, combination, values) * values).sum(axis=-1))


def minima(cases: Sequence[ModelCase], combination: Combination, values: Array) -> Array:
    return -maxima(cases, combination, -values)


def case_values(cases: Sequence[ModelCase], values: Array) -> list[CaseValues]:
    """One for each row, with a patterned kind's total and its extremes over every pattern."""
    rows = np.where(np.abs(values) > _NOISE, values, 0.0).reshape(-1, len(cases))
    table = _table(tuple(cases))
    highs, lows = (table.acting(np.array([rows, -rows])) * rows) @ table.of_kind
    sizes = np.hstack([rows @ table.counted, highs, lows])[:, list(table.columns.values())]
    return [CaseValues(dict(zip(table.columns, row, strict=True))) for row in sizes.tolist()]
