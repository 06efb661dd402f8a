"""The search for the least change to one member: its bars first, and then its size."""

import math
from bisect import bisect_left
from typing import NamedTuple

from rcspec.model.members import Member, SteelBeam, SteelColumn
from rcspec.suggest.bars import BarSearch
from rcspec.suggest.sizes import bulk, growing_fields, grown, heavier_shapes
from rcspec.suggest.trials import Trial, Waiting

Steps = tuple[int, ...]  # of growth, in each field

_LADDER = (1, 2, 4, 6, 10, 16)


class _Size(NamedTuple):
    member: Member
    passes: bool
    excess: float


class Mender:
    """Changes one member until it passes, and `failing` with it. `elastic` counts both routes.

    Its searches raise `Waiting` until it has entered a trial of the size that is `wanted`.
    """

    def __init__(self, member: Member, failing: str, *, elastic: bool) -> None:
        self.member, self.failing, self.elastic = member, failing, elastic
        self.judged = tuple(dict.fromkeys((failing, member.id)))
        self.wanted = member
        self._bars: BarSearch | None = None
        self._tried: dict[Steps | str, _Size] = {}

    def enter(self, trial: Trial | None) -> None:
        self._bars = BarSearch(trial, self.wanted, self.judged, elastic=self.elastic)

    def leave(self) -> None:
        """So that the last trial's model is freed before the next is made."""
        self._bars = None

    def least_size(self) -> Member | None:
        """None if no practical bars or size will do."""
        best = self._best()
        self.wanted = best.member if best else self.member
        return best.member if best else None

    def with_fewest_changes(self) -> Member:
        """At its least size."""
        return self._search(self.wanted).with_fewest_changes()

    def _best(self) -> _Size | None:
        fields = len(growing_fields(self.member))
        as_it_is = self._size((0,) * fields)
        if as_it_is.passes:
            return as_it_is
        if isinstance(self.member, SteelBeam | SteelColumn):
            # Strength does not rise steadily with weight, so each shape is tried in turn.
            sizes = (self._at(each.shape.name, each) for each in heavier_shapes(self.member))
            return next((size for size in sizes if size.passes), None)
        best: _Size | None = None
        alone = [tuple(int(field == one) for field in range(fields)) for one in range(fields)]
        for way in dict.fromkeys([*alone, (1,) * fields]):
            size = self._least_size(way, bulk(best.member) if best else math.inf)
            if size and (not best or bulk(size.member) < bulk(best.member)):
                best = size
        return best

    def _least_size(self, way: Steps, limit: float) -> _Size | None:
        """Grow these fields together until it passes, then take back what is not needed."""
        last = self._size((0,) * len(way))
        for count in _LADDER:
            steps = tuple(count * part for part in way)
            size = self._size(steps)
            if size.passes:
                return self._size(self._trimmed(steps))
            no_help = sum(way) < len(way) and math.inf > size.excess > 0.99 * last.excess
            if no_help or bulk(size.member) > limit:
                break
            last = size
        return None

    def _trimmed(self, steps: Steps) -> Steps:
        for field in reversed(range(len(steps))):
            fewer = [(*steps[:field], n, *steps[field + 1 :]) for n in range(steps[field] + 1)]
            steps = fewer[bisect_left(fewer, True, key=lambda trial: self._size(trial).passes)]
        return steps

    def _size(self, steps: Steps) -> _Size:
        growth = dict(zip(growing_fields(self.member), steps, strict=True))
        return self._tried.get(steps) or self._at(steps, grown(self.member, growth))

    def _at(self, key: Steps | str, member: Member) -> _Size:
        if key not in self._tried:
            bars = self._search(member)
            self._tried[key] = _Size(member, bars.passes(), bars.excess)
        return self._tried[key]

    def _search(self, member: Member) -> BarSearch:
        self.wanted = member
        if self._bars is None or self._bars.member != member:
            raise Waiting
        return self._bars
