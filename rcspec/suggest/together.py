"""Many members' searches in step, so that the building is analysed once for a size of each."""

import gc
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import TypeVar

from rcspec.model.building import Building
from rcspec.model.members import Member
from rcspec.progress import tell
from rcspec.suggest.mending import Mender
from rcspec.suggest.trials import Trial, Waiting, analysed

R = TypeVar("R")


def mend_together(
    building: Building, built: Mapping[str, Member], menders: Sequence[Mender]
) -> dict[Mender, Member]:
    """Sizes first, and then bars at those sizes. One that nothing mends is left out.

    None of these members may load another. They grow side by side, as stiffness draws load.
    """
    searches = _Searches(building, built, menders)
    sizes = searches.run("Trying sizes", menders, Mender.least_size)
    sized = [mender for mender in menders if sizes[mender]]
    return searches.run("Trying bars", sized, Mender.with_fewest_changes)


class _Searches:
    def __init__(
        self, building: Building, built: Mapping[str, Member], menders: Sequence[Mender]
    ) -> None:
        self._building, self._built, self._menders = building, built, menders
        self._inertias: dict[str, float] = {}
        self._trials: list[Trial] = []

    def run(
        self, doing: str, menders: Sequence[Mender], search: Callable[[Mender], R]
    ) -> dict[Mender, R]:
        """A search that must wait is begun again, and remembers what it has tried."""
        found: dict[Mender, R] = {}
        while True:
            for mender in (each for each in menders if each not in found):
                tell(doing, len(found) / len(menders))
                with suppress(Waiting):
                    found[mender] = search(mender)
            if len(found) == len(menders):
                return {mender: found[mender] for mender in menders}
            solved = [trial.solve_for_sag() for trial in self._trials]
            if not any(solved):
                self._discard()
                self._analyse(self._menders)

    def _discard(self) -> None:
        has_model = any(trial.context.elastic for trial in self._trials)
        self._trials = []
        for mender in self._menders:
            mender.leave()
        if has_model:
            gc.collect(1)  # a trial is full of cycles, and a model is too large to leave lying

    def _analyse(self, menders: Sequence[Mender]) -> None:
        """One impossible size must not spoil the others' trial, so they are parted by halves."""
        judged = {name for mender in menders for name in mender.judged}
        trial = analysed(
            self._building.with_members(*(mender.wanted for mender in menders)),
            (member for name, member in self._built.items() if name not in judged),
            self._inertias,
            elastic=any(mender.elastic for mender in menders),
        )
        if trial is None and len(menders) > 1:
            self._analyse(menders[: len(menders) // 2])
            self._analyse(menders[len(menders) // 2 :])
            return
        self._trials += [trial] if trial else []
        for mender in menders:
            mender.enter(trial)
