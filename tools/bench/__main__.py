"""Measure each ratio and print the table."""

import compileall
import json
import math
import os
import sys
import timeit
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from typing import Any

from tools.bench import commands
from tools.bench.commands import ROOT, python
from tools.bench.table import HEAD, Row, against, hardware, seconds, written_into

PAGE = ROOT / "docs" / "performance.md"
_ROUNDS = 5
_MOST_MEGABYTES = 1024


def _least(module: str, *given: object, rounds: int = 1) -> list[Any]:
    """Its count, its time and perhaps its memory, in a process of its own."""
    arguments = "-m", f"tools.bench.{module}", *map(str, given)
    return min(json.loads(python(*arguments).stdout) for _ in range(rounds))


def _grown(work: str, unit: str, small: list[Any], large: list[Any], most: float) -> Row:
    ours, beside = (f"{count} {unit}, {seconds(took)}" for count, took, *_ in (large, small))
    return against(work, ours, beside, large[1] / small[1], most)


def members() -> Iterator[Row]:
    small, large = _least("growth", 4, 2, rounds=3), _least("growth", 10, 9)
    yield _grown("600 members against 60: time", "members", small, large, 15.0)
    ratio = large[2] / _MOST_MEGABYTES
    yield against("600 members: memory", f"{large[2]:.0f} MB", "1 GB", ratio, 1.0)


def pours() -> Iterator[Row]:
    small, large = (_least("scaling", "pours", count, rounds=2) for count in (15, 150))
    yield _grown("150 pours against 15", "pours", small, large, 11.0)


def suggest() -> Iterator[Row]:
    small, large = (_least("scaling", "suggest", *bays) for bays in ((2, 2), (7, 6)))
    yield _grown("`suggest`, 300 members against 30", "members", small, large, 15.0)


def model() -> Iterator[Row]:
    from tools.bench import building

    race = building.race(_ROUNDS)
    ours = f"{race.nodes:,} nodes, {seconds(race.ours)}"
    beside = f"PyNiteFEA, {seconds(race.theirs)} ({seconds(race.plates)} of it reading plates)"
    yield against("The elastic model", ours, beside, race.ours / race.theirs, 1 / 40)


def envelope() -> Iterator[Row]:
    from tools.bench import pynite_beam, spans

    def ours() -> tuple[float, float]:
        return spans.envelope(pynite_beam.SPANS, pynite_beam.DEAD, pynite_beam.LIVE)

    def least(work: Callable[[], object], calls: int) -> float:
        return min(timeit.repeat(work, number=calls, repeat=2 * _ROUNDS)) / calls

    pairs = zip(ours(), pynite_beam.envelope(), strict=True)
    if not all(math.isclose(a, b, rel_tol=1e-4) for a, b in pairs):
        sys.exit("the two programs do not find the same envelope")
    fast, slow = least(ours, 50), least(pynite_beam.envelope, 1)
    beside = f"PyNiteFEA, {seconds(slow)}"
    yield against("The four-span envelope", seconds(fast), beside, fast / slow, 1 / 100)


_COMMANDS = commands.check, commands.alone, commands.watch, commands.report
MEASURES = {each.__name__: each for each in (*_COMMANDS, members, pours, suggest, model, envelope)}


def main() -> None:
    parser = ArgumentParser(prog="python -m tools.bench", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"of {', '.join(MEASURES)}")
    parser.add_argument("--write", action="store_true", help=f"put the rows into {PAGE.name}")
    options = parser.parse_args()
    if unknown := [name for name in options.rows if name not in MEASURES]:
        parser.error(f"there is no row {unknown[0]}; choose from {', '.join(MEASURES)}")
    # As an installed package is, and as PyNiteFEA is.
    compileall.compile_dir(ROOT / "rcspec", quiet=1)
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # as the command has it
    print(f"{hardware()}\n\n{HEAD}")
    for name in options.rows or MEASURES:
        for row in MEASURES[name]():
            print(row, flush=True)
            if options.write:
                page = written_into(PAGE.read_text(encoding="utf-8"), [row])
                PAGE.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main()
