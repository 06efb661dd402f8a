"""A calculation sheet: the lines in the order that they were worked, and the checks among them."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, ParamSpec

from rcspec.calc.formula import Clause, Formula
from rcspec.units import Dimension, Quantity, System
from rcspec.units.printing import show

P = ParamSpec("P")


class Words(NamedTuple):
    """A sentence with quantities in it. `template` is ours, never the user's: it is formatted."""

    template: str
    parts: tuple[Quantity | str, ...] = ()

    def in_units(self, system: System) -> str:
        shown = (p if isinstance(p, str) else show(*p, system) for p in self.parts)
        return self.template.format(*shown) if self.parts else self.template


def words(template: str, *parts: Quantity | str) -> Words:
    return Words(template, parts)


class Heading(NamedTuple):
    text: Words


class Note(NamedTuple):
    text: Words


class Given(NamedTuple):
    """A value that this sheet takes from elsewhere: the spec, an analysis, a member above."""

    symbol: str
    value: float
    dimension: Dimension
    says: str
    path: str  # of the input in the spec, or empty
    member: str  # the id of the member that it comes from, or empty


class Step(NamedTuple):
    formula: Formula[...]
    arguments: Mapping[str, float]
    value: float
    clause: str


class Table(NamedTuple):
    title: str
    head: tuple[str, ...]
    rows: tuple[tuple[Quantity | Words | str, ...], ...]


class Rule(NamedTuple):
    """What a check is, apart from its numbers."""

    key: str  # in the results
    title: str
    guards: str  # a plain sentence: what goes wrong if it fails
    remedy: str  # what would help
    clause: Clause = ""
    strength: bool = True  # False for detailing and serviceability: they set no safe load
    sag: bool = False  # a limit on deflection: it sets no safe load, but it can govern a member
    extends: str = ""  # the key of the rule that it repeats with further loads


class Check(NamedTuple):
    rule: Rule
    demand: float
    capacity: float
    dimension: Dimension
    clause: str
    where: str  # which span, face or opening, where a rule is used more than once
    by: str = "tributary"  # the route that found its demand, or "elastic"

    @property
    def ratio(self) -> float:
        """Infinite where there is demand and no capacity, or either is not a number."""
        demand, capacity = self.demand, self.capacity
        if not (math.isfinite(demand) and capacity >= 0):
            return math.inf
        if demand <= 0:
            return 0.0
        ratio = demand / capacity if capacity else math.inf
        # A limit that is exactly met must not fail on the last bit of a conversion.
        return 1.0 if 1 < ratio < 1 + 1e-9 else ratio

    @property
    def passes(self) -> bool:
        return self.ratio <= 1


class Inapplicable(NamedTuple):
    rule: Rule
    why: Words


class Agreement(NamedTuple):
    """A number from the forward calculation, beside the same one from the reverse check."""

    what: str
    forward: float
    back: float
    dimension: Dimension
    band: tuple[float, float]  # within which back / forward must lie
    floor: float  # a difference too small to matter

    @property
    def holds(self) -> bool:
        if self.forward == self.back or abs(self.back - self.forward) <= self.floor:
            return True
        return self.forward != 0 and self.band[0] <= self.back / self.forward <= self.band[1]


Line = Heading | Note | Given | Step | Table | Check | Inapplicable | Agreement


def _words(text: Words | str) -> Words:
    return Words(text) if isinstance(text, str) else text


class Sheet:
    """A silent sheet keeps its checks and no lines, for searches that run a calculation often.

    `clauses` is the design code's table, and a gap in it is an error. With none, nothing is cited.
    """

    by = "tributary"  # the route of the checks that are written on it

    def __init__(self, clauses: Mapping[str, str] | None = None, *, silent: bool = False) -> None:
        self.clauses, self.silent = clauses, silent
        self.lines: list[Line] = []
        self.checks: list[Check] = []
        self.agreements: list[Agreement] = []

    def scratch(self) -> "Sheet":
        return Sheet(self.clauses, silent=True)

    def let(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        """Work a formula and write it down. What cannot be computed is NaN, and fails a check."""
        try:
            value: Any = formula.compute(*args, **kwargs)
        except (ArithmeticError, ValueError):
            value = math.nan
        result = math.nan if isinstance(value, complex) else float(value)
        if not self.silent:
            arguments: dict[str, Any] = dict(zip(formula.parameters, args, strict=False), **kwargs)
            self.lines.append(Step(formula, arguments, result, self._cite(formula.clause)))
        return result

    def given(
        self,
        symbol: str,
        value: float,
        dimension: Dimension,
        says: str,
        *,
        path: str = "",
        member: str = "",
    ) -> float:
        self._write(Given(symbol, value, dimension, says, path, member))
        return value

    def check(
        self,
        rule: Rule,
        demand: float,
        capacity: float,
        dimension: Dimension,
        where: str = "",
        *,
        remedy: str = "",
    ) -> Check:
        """`remedy` replaces the rule's own, where the cause in this place calls for another."""
        if remedy:
            rule = rule._replace(remedy=remedy)
        check = Check(rule, demand, capacity, dimension, self._cite(rule.clause), where, self.by)
        self.checks.append(check)
        self._write(check)
        return check

    def agree(
        self,
        what: str,
        forward: float,
        back: float,
        dimension: Dimension,
        *,
        band: tuple[float, float] = (0.995, 1.005),
        floor: float = 1e-6,
        quiet: bool = False,
    ) -> None:
        """Compare the two ways. A quiet comparison counts, and is printed only if it fails."""
        agreement = Agreement(what, forward, back, dimension, band, floor)
        self.agreements.append(agreement)
        if not agreement.holds or not (quiet or self.silent):
            self.lines.append(agreement)

    def inapplicable(self, rule: Rule, why: Words | str) -> None:
        self._write(Inapplicable(rule, _words(why)))

    def heading(self, text: Words | str) -> None:
        self._write(Heading(_words(text)))

    def note(self, text: Words | str) -> None:
        self._write(Note(_words(text)))

    def table(
        self, title: str, head: Sequence[str], rows: Sequence[Sequence[Quantity | Words | str]]
    ) -> None:
        self._write(Table(title, tuple(head), tuple(map(tuple, rows))))

    @property
    def ratio(self) -> float:
        return max((check.ratio for check in self.checks), default=0.0)

    @property
    def passes(self) -> bool:
        return self.ratio <= 1

    def _write(self, line: Line) -> None:
        if not self.silent:
            self.lines.append(line)

    def _cite(self, clause: Clause) -> str:
        if isinstance(clause, str):
            return clause
        if self.clauses is not None and not self.clauses.get(clause.key):
            raise LookupError(f"the design code's table has no clause for {clause.key}")
        return "" if self.clauses is None else self.clauses[clause.key]
