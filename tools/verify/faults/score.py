"""What became of a sample of mutants."""

import math
import random
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import takewhile
from pathlib import Path
from typing import Literal, NamedTuple

from tools.verify.faults.forks import Place, cpu_time, in_forks
from tools.verify.faults.mutants import Mutant, mutants

Fate = Literal["caught", "survived", "moved nothing", "crashed", "refused", "timed out"]
UNSOLVED = "the elastic model was not run, as the results warn"


class Draw(NamedTuple):
    seed: int
    sample: int | None = None
    minutes: float = math.inf  # of CPU, setting up included
    jobs: int = 1
    only: Sequence[str] = ()


class Outcome(NamedTuple):
    fate: Fate
    detail: str = ""


class Score(NamedTuple):
    population: int
    outcomes: dict[Mutant, Outcome]

    @property
    def fates(self) -> Counter[Fate]:
        return Counter(outcome.fate for outcome in self.outcomes.values())

    @property
    def counted(self) -> int:
        return self.fates["caught"] + self.fates["survived"]

    @property
    def share(self) -> float:
        return self.fates["caught"] / self.counted if self.counted else 0.0

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's, at 95% confidence."""
        n, p, z = max(self.counted, 1), self.share, 1.96
        middle, spread = p + z * z / (2 * n), z * math.sqrt(p * (1 - p) / n + (z / (2 * n)) ** 2)
        return (middle - spread) / (1 + z * z / n), (middle + spread) / (1 + z * z / n)

    @property
    def late(self) -> int:
        """Caught, but not in the first house where they moved a result."""
        return sum(fate == "caught" and bool(detail) for fate, detail in self.outcomes.values())

    @property
    def unsolved(self) -> int:
        """Survivors that stopped the elastic model, so that the run went on without it."""
        found = self.outcomes.values()
        return sum(fate == "survived" and UNSOLVED in detail for fate, detail in found)

    def summary(self) -> Iterator[str]:
        fates = ", ".join(f"{count} {fate}" for fate, count in self.fates.most_common())
        yield f"{len(self.outcomes)} of {self.population} mutants tried: {fates}."
        caught = f"Caught {self.fates['caught']} of the {self.counted} that count: {self.share:.1%}"
        if len(self.outcomes) < self.population:
            caught += " ({:.1%} to {:.1%} at 95% confidence)".format(*self.interval)
        yield f"{caught}." + (f" {self.late} were caught only in a later house." * bool(self.late))
        for groups in (self._by(lambda m: m.kind), self._by(lambda m: re.split("[/:]", str(m))[1])):
            yield f"  {groups}"

    def _by(self, group) -> str:
        caught, counted = (
            Counter(group(mutant) for mutant, (fate, _) in self.outcomes.items() if fate in fates)
            for fates in (("caught",), ("caught", "survived"))
        )
        return ", ".join(f"{name} {caught[name]}/{counted[name]}" for name in sorted(counted))


def population(places: Iterable[Place], only: Sequence[str]) -> list[Mutant]:
    """The mutants on these lines. `only` narrows them to folders, files or FILE:LINE."""
    wanted = [(Path(path).resolve(), line) for path, _, line in (o.partition(":") for o in only)]
    lines: dict[str, set[int]] = {}
    for file, line in places:
        if not wanted or any(
            at in ("", str(line)) and Path(file).is_relative_to(path) for path, at in wanted
        ):
            lines.setdefault(file, set()).add(line)
    return [mutant for file in sorted(lines) for mutant in mutants(file, lines[file])]


def tried(
    trial: Callable[[Mutant], Outcome], every: list[Mutant], draw: Draw, *, seconds: float
) -> Score:
    """In a random order, so that a run which stops at its time is still a fair sample."""
    drawn = random.Random(draw.seed).sample(every, min(draw.sample or len(every), len(every)))
    in_time = takewhile(lambda _: cpu_time() < 60 * draw.minutes, drawn)
    outcomes = {}
    for mutant, found in in_forks(trial, in_time, jobs=draw.jobs, seconds=seconds):
        fate, detail = outcomes[mutant] = found or Outcome("timed out")
        if fate in ("survived", "caught") and detail:
            late = "" if fate == "survived" else "(caught in a later house) "
            print(f"{late}{mutant}\n    {detail}", file=sys.__stdout__, flush=True)
    return Score(len(every), outcomes)
