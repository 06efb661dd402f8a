"""A step as it prints: symbol = formula = numbers = result, from the tree that computed it."""

import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.expression import Expression, Number, Operation, Symbol
from rcspec.calc.sheet import Step
from rcspec.report.notation import Notation, raised
from rcspec.units import Dimension, System
from rcspec.units.printing import coherent_unit, everyday_unit, number, show

USUAL_FIGURES = 4
_MOST_FIGURES = 12
# How near the printed numbers must come to the printed result.
_NEAR = 1e-3
# What is left, in lb and in, when equal numbers cancel in floating point.
_NOISE = 1e-9
_LONG_NUMBER = 1e7
_PER_WIDTH = {u.MOMENT_PER_WIDTH: u.MOMENT, u.AREA_PER_WIDTH: u.AREA}
_LOADS = {u.PRESSURE, u.UNIT_WEIGHT}
_FAR = 4 * u.FOOT
_LENGTHS = {"us": (("in", u.INCH), ("ft", u.FOOT)), "si": (("mm", u.MILLIMETRE), ("m", u.METRE))}

_ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "**": math.pow, "neg": operator.neg, "abs": abs, "min": min, "max": max, "sqrt": math.sqrt,
    "exp": math.exp, "log": math.log10, "sin": math.sin, "cos": math.cos, "tan": math.tan,
}  # fmt: skip


class _Rank(IntEnum):
    """How tightly a piece holds together. Where more is needed, it gets brackets."""

    SUM = 0
    SLASH = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


class _Piece(NamedTuple):
    text: str
    rank: _Rank
    value: float  # what a pocket calculator makes of the text
    tall: bool = False
    digit_first: bool = False


class Equation(NamedTuple):
    """`formula` and `numbers` are empty where they would only repeat what follows."""

    symbol: str
    formula: str
    numbers: str
    result: str  # in the units of `numbers`
    everyday: str  # the result as a builder would say it, where that differs


def equation(step: Step, system: System, notation: Notation) -> Equation:
    tree, dimension = step.formula.tree, step.formula.dimension
    results = both_ways(step.value, dimension, system)
    result = _figure(step.value, dimension, system, USUAL_FIGURES)
    # Numbers that show their units lead straight to the result in everyday units.
    if results[1] and _takes_loads(tree) and dimension not in (u.LENGTH, u.DISTANCE):
        results, result = (results[1], ""), _with_unit(step.value, dimension, system, USUAL_FIGURES)
    formula = _in_symbols(tree, system, notation)
    numbers = _substituted(step, result.value, system, notation).text
    return Equation(
        notation.name(step.formula.symbol),
        formula if isinstance(tree, Symbol) or formula != numbers else "",
        numbers if isinstance(tree, Operation) else "",
        *results,
    )


@lru_cache(maxsize=1024)
def _in_symbols(tree: Expression, system: System, notation: Notation) -> str:
    return _Writer(notation, system, USUAL_FIGURES, None, _takes_loads(tree)).write(tree).text


def both_ways(value: float, dimension: Dimension, system: System) -> tuple[str, str]:
    """A value in the units that formulas take, and in everyday units if those differ."""
    figure = _figure(value, dimension, system, USUAL_FIGURES).text
    if dimension == u.ANGLE or not math.isfinite(value):
        return figure, ""
    unit = _unit(dimension, system)
    coherent, everyday = f"{figure} {unit}".strip(), show(value, dimension, system)
    if everyday.partition(" ")[0] == figure:  # N/mm is kN/m
        return everyday, ""
    repeats = figure == "0" or everyday_unit(dimension, system)[0] == unit
    return coherent, "" if repeats else everyday


def _unit(dimension: Dimension, system: System) -> str:
    """lb·in/in is a pound, but nobody would know it for a moment."""
    if dimension in _PER_WIDTH:
        return f"{coherent_unit(_PER_WIDTH[dimension], system)}/{coherent_unit(u.LENGTH, system)}"
    return coherent_unit(dimension, system)


def _substituted(step: Step, result: float, system: System, notation: Notation) -> _Piece:
    """With the fewest figures that lead to the result: more than usual if a difference cancels."""

    tree = step.formula.tree

    def written(figures: int) -> _Piece:
        return _Writer(notation, system, figures, step.arguments, _takes_loads(tree)).write(tree)

    if math.isfinite(result):
        for figures in range(USUAL_FIGURES, _MOST_FIGURES + 1):
            piece = written(figures)
            if math.isclose(piece.value, result, rel_tol=_NEAR, abs_tol=1e-12):
                return piece
    return written(USUAL_FIGURES)


@lru_cache(maxsize=1024)
def _takes_loads(tree: Expression) -> bool:
    """Such a line shows every number's unit, so that its loads stand as they were given."""
    dimensions = set(_dimensions(tree))
    return (
        bool(dimensions & _LOADS) and u.ROOT_STRESS not in dimensions and u.STRESS not in dimensions
    )


def _dimensions(term: Expression) -> Iterator[Dimension]:
    if isinstance(term, Operation):
        yield from (each for operand in term.operands for each in _dimensions(operand))
    elif isinstance(term, Symbol | Number):
        yield term.dimension


def _with_unit(value: float, dimension: Dimension, system: System, figures: int) -> _Piece:
    if dimension in (u.RATIO, u.ANGLE) or not math.isfinite(value) or abs(value) < _NOISE:
        return _figure(value, dimension, system, figures)
    unit, size = everyday_unit(dimension, system)
    if dimension in (u.LENGTH, u.DISTANCE):
        far = dimension == u.DISTANCE or abs(value) >= _FAR
        unit, size = _LENGTHS[system][far]
    count = float(f"{value / size:.{figures}g}")
    text = f"{number(count, figures)}\N{NO-BREAK SPACE}{unit}"
    rank = _Rank.SUM if count < 0 else _Rank.SLASH if "/" in unit else _Rank.PRODUCT
    return _Piece(text, rank, u.coherent(count * size, dimension, system), digit_first=True)


@lru_cache(maxsize=4096)
def _figure(value: float, dimension: Dimension, system: System, figures: int) -> _Piece:
    """A number in coherent units. Angles are in degrees, with their sign."""
    if not math.isfinite(value):
        return _Piece(number(value), _Rank.ATOM, value)
    angle = dimension == u.ANGLE
    size = math.degrees(value) if angle else u.coherent(value, dimension, system)
    size = 0.0 if abs(value) < _NOISE else float(f"{size:.{figures}g}")
    text, rank = number(size, figures), _Rank.ATOM
    if angle:
        text, size = f"{text}°", math.radians(size)
    elif abs(size) >= _LONG_NUMBER:
        power = int(math.log10(abs(size))) // 3 * 3
        text, rank = f"{number(size / 10**power, figures)}×10{raised(str(power))}", _Rank.PRODUCT
    return _Piece(text, _Rank.SUM if size < 0 else rank, size, digit_first=True)


class _Writer(NamedTuple):
    """Writes a tree with its symbols, or with numbers in their place if it has `arguments`."""

    notation: Notation
    system: System
    figures: int
    arguments: Mapping[str, float] | None
    with_units: bool = False

    def write(self, term: Expression, *, inline: bool = False) -> _Piece:
        """To keep the row low, a/b is `inline`, as is a division in a fraction, root or power."""
        if isinstance(term, Symbol):
            return self._symbol(term)
        if isinstance(term, Number):
            return self._constant(term)
        assert isinstance(term, Operation)
        simple = not any(isinstance(operand, Operation) for operand in term.operands)
        inline = inline or simple or not self.notation.stacks_fractions
        inner = inline or term.operator in ("/", "sqrt", "**")
        parts = [self.write(operand, inline=inner) for operand in term.operands]
        try:
            value = _ARITHMETIC[term.operator](*(part.value for part in parts))
        except (ArithmeticError, ValueError):
            value = math.nan
        if term.operator == "/":
            return self._division(parts[0], parts[1], value, inline=inline)
        text, rank = self._join(term.operator, parts)
        first = parts[0].digit_first and text.startswith(parts[0].text)
        return _Piece(text, rank, value, any(part.tall for part in parts), first)

    def _symbol(self, symbol: Symbol) -> _Piece:
        if self.arguments is None:
            return _Piece(self.notation.name(symbol.name), _Rank.ATOM, math.nan)
        write = _with_unit if self.with_units else _figure
        return write(self.arguments[symbol.name], symbol.dimension, self.system, self.figures)

    def _constant(self, constant: Number) -> _Piece:
        if constant.name == "π" or (constant.name and self.arguments is None):
            return _Piece(self.notation.name(constant.name), _Rank.ATOM, constant.value)
        thirds = round(3 * constant.value)
        if constant.dimension == u.RATIO and thirds % 3 and 0 < constant.value == thirds / 3:
            return _Piece(f"{thirds}/3", _Rank.SLASH, constant.value, digit_first=True)
        write = _with_unit if self.with_units else _figure
        piece = write(constant.value, constant.dimension, self.system, self.figures)
        is_bare = constant.dimension in (u.RATIO, u.ANGLE, u.ROOT_STRESS)
        if self.arguments is not None or self.with_units or is_bare:
            return piece
        unit = _unit(constant.dimension, self.system)
        return piece._replace(text=f"{piece.text} {unit}", rank=min(piece.rank, _Rank.SLASH))

    def _division(self, top: _Piece, bottom: _Piece, value: float, *, inline: bool) -> _Piece:
        if inline:
            text = f"{self._held(top, _Rank.PRODUCT)}/{self._held(bottom, _Rank.POWER)}"
            return _Piece(text, _Rank.SLASH, value, digit_first=top.digit_first)
        text = self.notation.fraction(top.text, bottom.text)
        return _Piece(text, _Rank.POWER, value, True, top.digit_first)

    def _join(self, sign: str, parts: list[_Piece]) -> tuple[str, _Rank]:
        first, last = parts[0], parts[-1]
        match sign:
            case "+" | "-":
                sign = sign.replace("-", "−")
                return f"{first.text} {sign} {self._held(last, _Rank.SLASH)}", _Rank.SUM
            case "neg":
                return f"−{self._held(first, _Rank.SLASH)}", _Rank.SUM
            case "*":
                digit_next = last.digit_first and last.rank >= _Rank.PRODUCT
                times = " × " if self.arguments is not None or digit_next else " "
                return times.join(self._held(part, _Rank.PRODUCT) for part in parts), _Rank.PRODUCT
            case "**":
                whole = last.text.isascii() and last.text.isdigit()
                power = raised(last.text) if whole else self.notation.exponent(last.text)
                return self._held(first, _Rank.ATOM) + power, _Rank.POWER
            case "sqrt":
                return self.notation.root(first.text), _Rank.POWER
            case "abs":
                return self._between("|", parts, "|"), _Rank.ATOM
        return sign + self._between("(", parts, ")"), _Rank.POWER

    def _held(self, piece: _Piece, rank: _Rank) -> str:
        return piece.text if piece.rank >= rank else self._between("(", [piece], ")")

    def _between(self, left: str, parts: list[_Piece], right: str) -> str:
        tall = any(part.tall for part in parts)
        left, right = (self.notation.bracket(mark, tall=tall) for mark in (left, right))
        thousands = any(re.search(r"\d,\d", part.text) for part in parts)
        return left + ("; " if thousands else ", ").join(part.text for part in parts) + right
