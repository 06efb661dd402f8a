"""A formula is written once: the function that computes is the one that prints."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, Generic, NamedTuple, ParamSpec

from rcspec.calc.expression import Expression, Number, Symbol
from rcspec.units import Dimension

P = ParamSpec("P")


class Provision(NamedTuple):
    """A rule that each design code numbers in its own way, by its key in their clause tables."""

    key: str


Clause = str | Provision


class Formula(Generic[P]):
    """Argument names are the printed symbols (see `spell`); annotations give the dimensions."""

    def __init__(self, compute: Callable[P, float], symbol: str, says: str, clause: Clause) -> None:
        self.compute, self.symbol, self.says, self.clause = compute, symbol, says, clause

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.compute(*args, **kwargs)

    def named(self, symbol: str = "", says: str = "", clause: Clause = "") -> "Formula[P]":
        """The same arithmetic for another use."""
        return Formula(
            self.compute, symbol or self.symbol, says or self.says, clause or self.clause
        )

    @cached_property
    def parameters(self) -> dict[str, Dimension]:
        hints = self.compute.__annotations__
        return {name: hint.__metadata__[0] for name, hint in hints.items() if name != "return"}

    @property
    def dimension(self) -> Dimension:
        dimension: Dimension = self.compute.__annotations__["return"].__metadata__[0]
        return dimension

    @cached_property
    def tree(self) -> Expression:
        trace: Callable[..., Any] = self.compute
        traced = trace(*(Symbol(name, dimension) for name, dimension in self.parameters.items()))
        return traced if isinstance(traced, Expression) else Number(traced)


def formula(
    symbol: str, *, says: str, clause: Clause = ""
) -> Callable[[Callable[P, float]], Formula[P]]:
    return lambda compute: Formula(compute, symbol, says, clause)
