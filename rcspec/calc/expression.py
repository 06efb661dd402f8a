"""The tree that a formula yields when it is called with symbols, and the functions it may use."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, cast

from rcspec.units import RATIO, Dimension


class Constant(float):
    """A number with a unit inside a formula, such as the 1.1 of 1.1√f′c. It prints converted.

    Arithmetic with a plain number drops the unit, so combine it with an argument first.
    """

    dimension: Dimension
    name: str

    def __new__(cls, value: float, dimension: Dimension, name: str = "") -> "Constant":
        made = super().__new__(cls, value)
        made.dimension, made.name = dimension, name
        return made


PI = Constant(math.pi, RATIO, "π")


class Expression:
    """A node of the tree. Arithmetic on it builds more tree."""

    def __bool__(self) -> bool:
        raise TypeError("a formula cannot branch; use least and greatest, or write two formulas")

    def __neg__(self) -> "Expression":
        return Operation("neg", self)

    def __abs__(self) -> "Expression":
        return Operation("abs", self)


class Symbol(Expression):
    def __init__(self, name: str, dimension: Dimension) -> None:
        self.name, self.dimension = name, dimension


class Number(Expression):
    def __init__(self, value: float) -> None:
        self.value = float(value)
        self.dimension = value.dimension if isinstance(value, Constant) else RATIO
        self.name = value.name if isinstance(value, Constant) else ""


class Operation(Expression):
    """`operator` is one of + - * / ** neg abs, or the name of a function."""

    def __init__(self, operator: str, *operands: Expression | float) -> None:
        self.operator = operator
        self.operands = tuple(o if isinstance(o, Expression) else Number(o) for o in operands)


def _teach(method: str, operator: str) -> None:
    setattr(Expression, f"__{method}__", lambda self, other: Operation(operator, self, other))
    setattr(Expression, f"__r{method}__", lambda self, other: Operation(operator, other, self))


for _pair in {"add": "+", "sub": "-", "mul": "*", "truediv": "/", "pow": "**"}.items():
    _teach(*_pair)


def _function(name: str, compute: Callable[..., float]) -> Callable[..., float]:
    def either(*operands: Any) -> float:
        for operand in operands:
            if isinstance(operand, Expression):
                return cast(float, Operation(name, *operands))
            if operand != operand:  # min and max would drop a NaN
                return math.nan
        return compute(*operands)

    return either


sqrt = _function("sqrt", math.sqrt)
exp = _function("exp", math.exp)
log10 = _function("log", math.log10)
sin = _function("sin", math.sin)
cos = _function("cos", math.cos)
tan = _function("tan", math.tan)
least = _function("min", min)
greatest = _function("max", max)


class Name(NamedTuple):
    base: str
    subscript: str


_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eps": "ε", "eta": "η",
    "theta": "θ", "lam": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ",
    "Sigma": "Σ", "tau": "τ", "phi": "φ", "psi": "ψ",
}  # fmt: skip


def spell(name: str) -> Name:
    """How a name prints: `rho_w` is ρ with w below, `fp_c` is f′c, `phi_M_n` is φM with n below."""
    first, *rest = name.split("_")
    base = _GREEK.get(first, first)
    if first in _GREEK and len(rest) > 1 and rest[0][:1].isupper():
        base += rest.pop(0)
    elif first.endswith("p") and (len(first) == 2 or first[:-1] in _GREEK):
        base = _GREEK.get(first[:-1], first[:-1]) + "′"
    return Name(base, ",".join(_GREEK.get(part, part) for part in rest))
