"""The one search for bars. Each kind of member supplies its candidates, best liked first."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from rcspec.design.context import Context
from rcspec.findings.member import Calculation

MOST_USED = 0.95  # of a strength that the chosen bars govern
_MOST_ADDED = 1.5  # times the steel that just passes, where that is past the ordinary
_NEEDS_STEEL = ("flexure", "minimum_steel", "shrinkage_steel")


class Route(Protocol):
    """A member under one analysis and one code: a `Design`, or a part of one."""

    @property
    def context(self) -> Context: ...


C = TypeVar("C")
R = TypeVar("R", bound=Route)
Trial = Callable[[R, Calculation, C], object]


class Choice(NamedTuple, Generic[C]):
    bars: C
    calc: Calculation  # the `needed` checks of every route

    @property
    def passes(self) -> bool:
        return self.calc.passes


def tried(routes: Sequence[R], trial: Trial[R, C], bars: C) -> Calculation:
    """The checks of every route, each worked under its own code and combinations."""
    calcs = [route.context.calc() for route in routes]
    for route, calc in zip(routes, calcs, strict=True):
        trial(route, calc, bars)
    for calc in calcs[1:]:
        calcs[0].adopt(calc)
    return calcs[0]


def first_failing(routes: Sequence[R], trial: Trial[R, C], bars: C) -> R | None:
    return next((route for route in routes if not tried([route], trial, bars).passes), None)


def shortfall(calc: Calculation) -> tuple[int, float]:
    """How many rules are broken, and by how much in strength. Lower is nearer to passing."""
    failed = [check for check in calc.checks if not check.passes]
    worst = max((check.ratio for check in failed if check.rule.strength), default=0.0)
    return len({check.rule.key for check in failed}), round(worst, 2)


def _area(bars: Any) -> float:
    return float(bars.area_in(1.0)) if hasattr(bars, "area_in") else 0.0


def select(
    routes: Sequence[R],
    candidates: Sequence[C],
    needed: Trial[R, C],
    wanted: Trial[R, C] | None = None,
    *,
    ordinary: Callable[[C], bool] = lambda _: True,
    steel: Callable[[C], float] = _area,
    miss: Callable[[Calculation], tuple[int, float]] = shortfall,
) -> Choice[C]:
    """The first candidate that passes on every route, with a margin on the `needed` strengths.

    The `wanted` checks are those that bars hardly change. They and the margin buy only `ordinary`
    bars, or a little more `steel` than just passes, and are given up where that is not enough.
    If nothing passes, the ordinary bars with the least `miss`: the member needs more concrete.
    """
    search = _Search(candidates, lambda bars: tried(routes, needed, bars), steel)
    everything = range(len(candidates))
    if (first := search.first_passing(everything)) is None:
        nearest = min(search.choices.values(), key=lambda choice: miss(choice.calc))
        plain = [index for index in everything if ordinary(candidates[index])]
        if ordinary(nearest.bars) or not plain:
            return nearest
        search.first_passing(plain)
        found = (search.choices[index] for index in plain if index in search.choices)
        plainer = min(found, key=lambda choice: miss(choice.calc))
        # Heavy bars that cure one failure of several stay, so that only the true cause is reported.
        return plainer if miss(plainer.calc)[0] <= miss(nearest.calc)[0] else nearest

    most = _MOST_ADDED * steel(candidates[first])
    later = (i for i in everything[first:] if ordinary(c := candidates[i]) or steel(c) <= most)
    ranked, likeliest = [], list(routes)  # the route that failed last is tried first
    for choice in (search.choices[index] for index in search.passing(later)):
        failing = first_failing(likeliest, wanted, choice.bars) if wanted else None
        likeliest.sort(key=lambda route: route is not failing)
        unmet = failing is not None
        tight = sum(c.rule.strength and c.ratio > MOST_USED for c in choice.calc.checks)
        if not (unmet or tight):
            return choice
        ranked.append(((unmet, tight), choice))
    return min(ranked, key=lambda each: each[0])[1]


class _Search(Generic[C]):
    """Tries each candidate at most once, by its place in the list."""

    def __init__(
        self,
        candidates: Sequence[C],
        trial: Callable[[C], Calculation],
        steel: Callable[[C], float],
    ) -> None:
        self._candidates, self._trial, self._steel = candidates, trial, steel
        self.choices: dict[int, Choice[C]] = {}
        self._least = 0.0  # of steel, as the shortfalls so far suggest

    def first_passing(self, places: Sequence[int]) -> int | None:
        """Bars that look too light wait until all else has failed."""
        self._least = 0.0
        for index in self.passing(places):
            return index
        near = (i for i in places if self._steel(self._candidates[i]) >= 0.6 * self._least)
        first = next((index for index in near if self._attempt(index).passes), None)
        self._least = 0.0
        return first

    def passing(self, places: Iterable[int]) -> Iterator[int]:
        for index in places:
            steel = self._steel(self._candidates[index])
            if steel < self._least:
                continue
            calc = self._attempt(index)
            if calc.passes:
                yield index
            else:
                short = (c.ratio for c in calc.checks if c.rule.key.startswith(_NEEDS_STEEL))
                self._least = max(self._least, 0.9 * steel * min(max(short, default=0.0), 2.0))

    def _attempt(self, index: int) -> Calculation:
        if index not in self.choices:
            bars = self._candidates[index]
            self.choices[index] = Choice(bars, self._trial(bars))
        return self.choices[index].calc
