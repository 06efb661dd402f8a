"""The result for one member."""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeVar

from rcspec.calc.sheet import Check, Line, Sheet, Words
from rcspec.findings.elastic import ElasticLoads
from rcspec.findings.figures import Figure
from rcspec.forces.member_loads import MemberLoads
from rcspec.geometry.space import Vector
from rcspec.loads.combinations import Combinations
from rcspec.model.bars import Bars, BarSize
from rcspec.model.members import Column, Member, Wall
from rcspec.units import Dimension, Quantity

if TYPE_CHECKING:
    from rcspec.findings.construction import Hardware

E = TypeVar("E")
Path = tuple[Vector, ...]  # along a bar's centre line, with sharp corners for its bends
RunShape = Literal["straight", "L", "bent", "stirrup", "ring", "spiral", "bent-up", "cross-tie"]
_UNSEEN = 5e-4  # of a ratio: a part that its four figures may not show


class BarRun(NamedTuple):
    """Like bars as they lie in the concrete. The schedule adds hooks, bends and laps.

    `legs` are outside lengths: one for a straight bar, two for an L, width and height for a
    stirrup or tie, the diameter for a ring, diameter, height and pitch for a spiral, and the
    lengths in order for any other bent bar. A cross-tie has one, with a 135° hook at one end and a
    90° hook at the other. A ring with two hooks is a round tie.
    """

    key: str  # of the member's bars, or a name of the same style
    size: BarSize
    pieces: int
    legs: tuple[float, ...]
    shape: RunShape = "straight"
    hooks: int = 0  # ends of a straight bar that finish in a standard 90° hook
    spacing: float | None = None
    lap: float = 0.0  # the length of a splice in it
    cast_with: str = ""  # the id of another member that it ties to: it is set in the earlier pour
    face: str = ""  # of a slab or footing: "bottom" or "top"
    angles: tuple[float, ...] = ()  # of a bent bar: each turn in degrees; the other way is negative
    paths: tuple[Path, ...] = ()  # one for each piece; a lone hook is at its end


class Demand(NamedTuple):
    """What the designer of a deck, or of a timber or masonry member, must provide for."""

    member: str
    what: Words
    amount: Quantity | None  # unfactored


class Calculation(Sheet):
    """A member's sheet, with all else that its calculation yields.

    Its combinations already hold `live`, the factor on the live, roof live and snow loads.
    """

    forces: object = None  # those of the route that it was worked for
    # Where two routes are merged in it: each one's own calculation, the tributary one first, and
    # the keys of the tributary checks that elastic ones replace.
    routes: tuple["Calculation", ...] = ()
    superseded: frozenset[str] = frozenset()

    def __init__(
        self,
        clauses: Mapping[str, str] | None,
        combinations: Combinations,
        *,
        live: float = 1.0,
        silent: bool = False,
    ) -> None:
        super().__init__(clauses, silent=silent)
        self._plain = combinations
        self.combinations, self.service, self.counteracting = combinations.with_live(live)
        self.live = live
        self.values: dict[str, Quantity] = {}
        self.evidence: list[object] = []  # the claims that the reverse check must confirm
        self.figures: list[Figure] = []
        self.bar_runs: list[BarRun] = []
        self.warnings: list[Words] = []
        self.not_checked: list[str] = []
        self.demands: list[Demand] = []
        self.hardware: list[Hardware] = []

    def scratch(self) -> "Calculation":
        scratch = Calculation(self.clauses, self._plain, live=self.live, silent=True)
        scratch.by = self.by
        return scratch

    def copy(self) -> "Calculation":
        twin = copy(self)
        vars(twin).update({k: copy(v) for k, v in vars(self).items() if type(v) in (list, dict)})
        return twin

    def adopt(self, scratch: "Calculation") -> None:
        """Count the checks of a place that does not govern, without printing its lines."""
        self.checks += scratch.checks
        self.evidence += scratch.evidence
        self.warnings += scratch.warnings
        self.not_checked += scratch.not_checked
        self.demands += scratch.demands
        self.hardware += scratch.hardware

    def demand(self, member: str, what: Words | str, amount: Quantity | None = None) -> None:
        """Add a row to the table of work by others, under the member that must meet it."""
        self.demands.append(Demand(member, Words(what) if isinstance(what, str) else what, amount))

    def value(self, name: str, value: float, dimension: Dimension) -> None:
        self.values[name] = Quantity(value, dimension)

    def claims(self, kind: type[E]) -> list[E]:
        return [claim for claim in self.evidence if isinstance(claim, kind)]

    @property
    def tributary(self) -> "Calculation":
        return self.routes[0] if self.routes else self

    @property
    def governing(self) -> Check | None:
        """The worst check. Detailing limits are met exactly by design, so count only if broken.

        A check that passes gives way to the one that it extends, if it adds nothing that shows.
        """
        counted = [check for check in self.checks if _can_govern(check)]
        worst = worst_of(counted or self.checks)
        if worst and worst.rule.extends and worst.passes:
            basic = self.worst_checks.get(worst.rule.extends)
            if basic and basic.ratio > (1 - _UNSEEN) * worst.ratio:
                return basic
        return worst

    @property
    def worst_checks(self) -> dict[str, Check]:
        """For each rule by its key, the place where it comes nearest to failing."""
        worst: dict[str, Check] = {}
        for check in self.checks:
            key = check.rule.key
            if key not in worst or is_worse(check, worst[key]):
                worst[key] = check
        return worst

    @property
    def weakest(self) -> Check | None:
        """The worst check of strength."""
        return worst_of(check for check in self.checks if check.rule.strength)

    @property
    def strength_ratio(self) -> float:
        return weakest.ratio if (weakest := self.weakest) else 0.0


def is_worse(check: Check, other: Check) -> bool:
    """By more than rounding, so that of places that are alike the first governs on any machine."""
    ratio, before = check.ratio, other.ratio
    return ratio > (1 + 1e-6) * before + 1e-9 or ratio > 1 >= before


def worst_of(checks: Iterable[Check]) -> Check | None:
    worst = None
    for check in checks:
        if worst is None or is_worse(check, worst):
            worst = check
    return worst


def _can_govern(check: Check) -> bool:
    return check.rule.strength or check.rule.sag or not check.passes


class Reverse(NamedTuple):
    """A reverse check."""

    sheet: Sheet
    conclusion: Words  # what these bars can carry, beside what the design asks

    @property
    def agrees(self) -> bool:
        agreements = self.sheet.agreements
        return bool(agreements) and all(agreement.holds for agreement in agreements)


class Statics(NamedTuple):
    """Lines that lead from loads to a figure."""

    before: Line | None  # the line of the sheet that takes the figure; None is the sheet's top
    lines: list[Line]


class ElasticResult(NamedTuple):
    """A placed member in the elastic model: the worse of its solves, with no redistribution."""

    loads: ElasticLoads
    values: Mapping[str, Quantity]


@dataclass(frozen=True, kw_only=True)
class MemberResult:
    member: Member  # as the spec gives it
    built: Member  # with the chosen bars filled in
    carried: MemberLoads
    calc: Calculation  # with the worse of its routes; each one's own is in `calc.routes`
    elastic: ElasticResult | None = None
    live_factor: float | None
    at_limit: Calculation | None  # silent, at `live_factor`
    limit_is_a_step: bool = False  # a hair more load fails a check that is not yet used up
    statics: Callable[[], list[Statics]] = list  # worked out only to be printed
    reverse: Reverse | None = None  # None until that stage has run

    @property
    def bars(self) -> Mapping[str, Bars]:
        return self.built.bars

    @property
    def chosen(self) -> tuple[str, ...]:
        """The keys of `reinforcement` that the spec left out."""
        given = _reinforcement(self.member)
        return tuple(key for key in self.reinforcement if key not in given)

    @property
    def reinforcement(self) -> dict[str, str]:
        """The bars, with any curtains, anchors and faces, as a spec would write them."""
        return _reinforcement(self.built)

    @property
    def ratio(self) -> float:
        governing = self.calc.governing
        return governing.ratio if governing else 0.0

    @property
    def passes(self) -> bool:
        return self.calc.passes

    @property
    def outcome(self) -> Literal["pass", "FAIL", "not checked"]:
        """As it is shown to people. A member by others can fail, by uplift, but never passes."""
        if not self.passes:
            return "FAIL"
        return "not checked" if self.member.by_others or not self.calc.checks else "pass"


def _reinforcement(member: Member) -> dict[str, str]:
    written = {key: str(bars) for key, bars in sorted(member.bars.items())}
    if isinstance(member, Wall) and member.curtains:
        written["curtains"] = member.curtains
    if isinstance(member, Wall) and member.anchors:
        written["anchors"] = str(member.anchors)
    if isinstance(member, Column) and member.faces:
        written["faces"] = str(list(member.faces))
    return written
