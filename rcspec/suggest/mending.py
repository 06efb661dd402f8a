"""The search for the least change to one member: its bars first, and then its size."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from rcspec.analysis.tributary import take_down
from rcspec.calc.sheet import Check
from rcspec.codes import code_for
from rcspec.design import work
from rcspec.design.context import Context
from rcspec.design.lateral import with_lateral_forces
from rcspec.design.selection.spaced_bars import habitual_spacings
from rcspec.forces.member_loads import MemberLoads
from rcspec.model.bars import Bars, Counted, Spaced
from rcspec.model.building import Building
from rcspec.model.members import Beam, Column, Member, SteelBeam, SteelColumn, Wall
from rcspec.model.source import SpecError
from rcspec.suggest.edits import bar_keys
from rcspec.suggest.sizes import bulk, growing_fields, grown, heavier_shapes
from rcspec.suggest.trials import TrialContext, TrialModel

Steps = tuple[int, ...]  # of growth, in each field

_LADDER = (1, 2, 4, 6, 10, 16)
_MOST_ADDED_BARS = 4
_LARGEST_HANDY_BAR = 1.01
_CLOSEST_HANDY_SPACING = 5.9
_NEW_SIZE = 1.15  # another size on site must save this much steel to be worth it
_CLOSE_SPACING = 1.3  # and so must bars that are too close to tie with ease


class Mender:
    """Changes one member until it passes, and `failing` with it. Only those two are checked."""

    def __init__(
        self,
        building: Building,
        member: Member,
        failing: str,
        built: Iterable[Member],
        *,
        elastic: bool,
        twins: Sequence[Member] = (),
    ) -> None:
        """`built` are members whose bars need not be chosen again. `elastic` counts both routes.

        `twins` fail as it does. They grow with it in each trial, as stiffness draws load.
        """
        self.building, self.member = building, member
        self.judged = dict.fromkeys((failing, member.id))
        trying = {*self.judged, *(twin.id for twin in twins)}
        self.others = [other for other in built if other.id not in trying]
        self.code = code_for(self.building.basis)
        self.elastic, self.twins = elastic, twins
        self.inertias: dict[str, float] = {}
        self._tried: dict[Steps, _Size] = {}

    def mended(self) -> Member | None:
        """None if no practical bars or size will do."""
        fields = len(growing_fields(self.member))
        as_it_is = self._size((0,) * fields)
        if as_it_is.passes:
            return as_it_is.with_fewest_changes()
        if isinstance(self.member, SteelBeam | SteelColumn):
            # Strength does not rise steadily with weight, so each shape is tried in turn.
            return next((m for m in heavier_shapes(self.member) if _Size(self, m).passes), None)
        best: _Size | None = None
        alone = [tuple(int(field == one) for field in range(fields)) for one in range(fields)]
        for way in dict.fromkeys([*alone, (1,) * fields]):
            size = self._least_size(way, bulk(best.member) if best else math.inf)
            if size and (not best or bulk(size.member) < bulk(best.member)):
                best = size
        return best.with_fewest_changes() if best else None

    def _least_size(self, way: Steps, limit: float) -> "_Size | None":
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

    def _size(self, steps: Steps) -> "_Size":
        if steps not in self._tried:
            growth = dict(zip(growing_fields(self.member), steps, strict=True))
            self._tried[steps] = _Size(
                self, *(grown(each, growth) for each in (self.member, *self.twins))
            )
        return self._tried[steps]


class _Size:
    """The member at one size, where bars can be tried without taking the loads down again."""

    def __init__(self, mender: Mender, member: Member, *twins: Member) -> None:
        self.mender, self.member = mender, member
        self.excess = math.inf  # the least, of all the bars tried, by which it is over a limit
        self.carried: Mapping[str, MemberLoads] = {}
        self.model: TrialModel | None = None
        self.building = building = mender.building.with_members(member, *twins)
        with suppress(SpecError):  # it has outgrown its place
            building, path, lateral = with_lateral_forces(building, take_down(building))
            self.building, carried = building, path.carried
            if mender.elastic:
                self.model = TrialModel(
                    building, mender.code, lateral.directions, mender.judged, mender.inertias
                )
            # A size at which the model finds no equilibrium mends nothing.
            self.carried = carried if self.model is None or self.model.route else {}
        free = _set_free(member)
        self.passes = bool(
            self.carried and (self.built(member) or (free != member and self.built(free)))
        )

    def built(self, member: Member) -> Member | None:
        """With its other bars chosen, if it passes so."""
        mender = self.mender
        given = self.building.with_members(member), mender.code, self.carried
        context = TrialContext(*given, self.model) if self.model else Context(*given)
        for other in mender.others:
            context.rebuild(other)
        try:
            sheets = {name: work(context, context.built(name)) for name in mender.judged}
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
        member = _set_free(given)
        if isinstance(chosen := self.built(member), Wall) and isinstance(member, Wall):
            member = self._first(replace(member, curtains=chosen.curtains)) or member
        member = self._first(replace(member, cover=given.cover)) or member
        keys = bar_keys(self.mender.building, given).values()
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
        options = dict.fromkeys([*_like(given, self.mender.building), *chosen])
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
