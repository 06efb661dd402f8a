"""The search for the least change to one member's bars, at one size."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

from rcspec.calc.sheet import Check
from rcspec.design import work
from rcspec.design.selection.spaced_bars import habitual_spacings
from rcspec.model.bars import Bars, Counted, Spaced
from rcspec.model.building import Building
from rcspec.model.members import Beam, Column, Member, Wall
from rcspec.model.source import SpecError
from rcspec.suggest.edits import bar_keys
from rcspec.suggest.trials import Trial, TrialContext

_MOST_ADDED_BARS = 4
_LARGEST_HANDY_BAR = 1.01
_CLOSEST_HANDY_SPACING = 5.9
_NEW_SIZE = 1.15  # another size on site must save this much steel to be worth it
_CLOSE_SPACING = 1.3  # and so must bars that are too close to tie with ease


class BarSearch:
    """Only the members that are `judged` are checked. With no trial, nothing passes."""

    def __init__(
        self, trial: Trial | None, member: Member, judged: Collection[str], *, elastic: bool
    ) -> None:
        self.trial, self.member, self._judged, self._elastic = trial, member, judged, elastic
        self.excess = math.inf  # the least, of all the bars tried, by which it is over a limit
        self._contexts: dict[str, TrialContext] = {}
        self._built: dict[str, Member | None] = {}

    def passes(self) -> bool:
        """With the bars that are given, or else with the program's own."""
        return bool(self.built(self.member) or self.built(_set_free(self.member)))

    def built(self, member: Member) -> Member | None:
        """With its other bars chosen, if it passes so."""
        key = repr(member)
        if self.trial and key not in self._built:
            if key not in self._contexts:
                self._contexts[key] = TrialContext(
                    self.trial, member, self._judged, elastic=self._elastic
                )
            self._built[key] = self._checked(self._contexts[key])
            del self._contexts[key]
        return self._built.get(key)

    def _checked(self, context: TrialContext) -> Member | None:
        member = self.member
        try:
            sheets = {name: work(context, context.built(name)) for name in self._judged}
        except SpecError:
            return None
        own = sheets.pop(member.id).checks
        above = [check for sheet in sheets.values() for check in sheet.checks]
        checks = [*own, *([check for check in above if is_about(check, member)] or above)]
        built = context.built(member.id)
        congestion = _congestion(built) / max(1, _congestion(self.member))
        self.excess = min(self.excess, max([congestion, *(check.ratio for check in checks)]))
        return built if congestion <= 1 and all(check.passes for check in checks) else None

    def with_fewest_changes(self) -> Member:
        """Leave all to the program, then put back whatever of the spec can stay."""
        given = self.member
        if self.built(given):
            return given
        if not self.passes():
            return given  # beside its neighbours' new sizes; the next round goes on from here
        member = _set_free(given)
        if isinstance(chosen := self.built(member), Wall) and isinstance(member, Wall):
            member = self._first(replace(member, curtains=chosen.curtains)) or member
        member = self._first(replace(member, cover=given.cover)) or member
        keys = bar_keys(self._building, given).values()
        for names in keys:
            member = self._first(_with_bars(member, names, given.bars[names[0]])) or member
        for names in keys:
            if names[0] not in member.bars:
                member = self._first(*self._heavier_bars(member, names)) or member
        if isinstance(given, Wall) and isinstance(member, Wall):
            member = self._first(replace(member, curtains=given.curtains)) or member
        if member.bars.get("bars") == given.bars.get("bars"):
            member = self._restored(member, "faces")
        return self._restored(member, "anchors")

    @property
    def _building(self) -> Building:
        assert self.trial
        return self.trial.context.building

    def _restored(self, member: Member, key: str) -> Member:
        """With the spec's value of this key if that passes, and else with the one chosen."""
        if not getattr(self.member, key, None):
            return member
        values: list[Any] = [getattr(each, key, None) for each in (self.member, self.built(member))]
        return self._first(*(replace(member, **{key: value}) for value in values)) or member

    def _first(self, *members: Member) -> Member | None:
        return next((member for member in members if self.built(member)), None)

    def _heavier_bars(self, member: Member, names: Sequence[str]) -> list[Member]:
        """Bars like those given, and those that the program would choose; the lightest first."""
        built = self.built(member) or member
        chosen = [built.bars[name] for name in names if name in built.bars]
        given = self.member.bars[names[0]]
        options = dict.fromkeys([*_like(given, self._building), *chosen])
        # Counted and spaced bars, which a pad takes alike, compare over its width.
        width = max(getattr(member, "size", (1.0,)))

        def cost(bars: Bars) -> float:
            close = isinstance(bars, Spaced) and bars.spacing < _CLOSEST_HANDY_SPACING
            steel = bars.area_in(width) * (_CLOSE_SPACING if close else 1)
            return steel * (1 if bars.diameter == given.diameter else _NEW_SIZE)

        return [_with_bars(member, names, bars) for bars in sorted(options, key=cost)]


def is_about(check: Check, support: Member) -> bool:
    """Whether it is a check of what one support must be for the member above."""
    return check.where == support.id


def _congestion(member: Member) -> float:
    """Over 1 where it is hard to build: past 2% of steel in a beam's face, 4% in a column, or with
    bars too thick to bend on site."""
    areas = {key: bars.area_in(1.0) for key, bars in member.bars.items()}
    share = 0.0
    if isinstance(member, Beam):
        most = max(areas.get("bottom", 0.0), areas.get("top", 0.0))
        share = most / (0.02 * member.width * member.depth)
    elif isinstance(member, Column):
        share = areas.get("bars", 0.0) / (0.04 * member.gross_area)
    # Dowels match the member above, so no size of this one makes them thinner.
    own = (bars for key, bars in member.bars.items() if key != "dowels")
    sized = (bars for bars in own if isinstance(bars, Counted | Spaced))
    return max([share, *(bars.diameter / _LARGEST_HANDY_BAR for bars in sized)])


def _set_free(member: Member) -> Member:
    """With its bars, and where they lie, left to the program."""
    plain = member.plain and member.given_steel is None
    cover = None if member.d is None else member.cover
    free = replace(member, bars={}, plain=plain, cover=cover)
    if isinstance(free, Column):
        return replace(free, faces=None)
    return replace(free, curtains=None, anchors=None) if isinstance(free, Wall) else free


def _with_bars(member: Member, names: Sequence[str], bars: Bars) -> Member:
    return replace(member, bars={**member.bars, **dict.fromkeys(names, bars)})


def _like(given: Bars, building: Building) -> Iterator[Bars]:
    """More of the same bar, or as many of a larger one."""
    stock = building.site.stock
    larger = [s for s in stock.sizes if given.diameter + 0.01 < s.diameter <= _LARGEST_HANDY_BAR]
    if isinstance(given, Counted) and len(given.groups) == 1:
        ((count, size),) = given.groups
        yield from (Counted(((count + more + 1, size),)) for more in range(_MOST_ADDED_BARS))
        yield from (Counted(((count, other),)) for other in larger)
    elif isinstance(given, Spaced) and not given.mesh:
        closer = (s for s in habitual_spacings(stock.spacing_step) if s < given.spacing)
        yield from (replace(given, spacing=spacing) for spacing in closer)
        yield from (replace(given, size=other) for other in larger[:2])
