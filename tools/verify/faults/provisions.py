"""Faults in the design codes, which the tests must catch: both routes share a code's limits."""

import contextlib
import importlib
import io
import pkgutil
import time
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar

import pytest
from _pytest.runner import runtestprotocol

from rcspec import codes
from tools.verify.faults.forks import Place, forget, in_forks, lines_run
from tools.verify.faults.mutants import CHECK_DELETED, Mutant, plant, plant_at_import, prepare
from tools.verify.faults.score import Draw, Outcome, Score, population, tried

CODES = (str(Path(codes.__file__).parent),)
_ROOT = Path(codes.__file__).parents[2]
# Their expected values come from books and from the codes' own text.
_TESTS = ("published", "codes", "design", "construction", "report/test_every_formula.py")
# The quickest tests that run its line are tried on a mutant, for this many seconds of CPU.
_BUDGET = 4.0

R = TypeVar("R")
Tests = Mapping[str, pytest.Item]


class Reach(NamedTuple):
    seconds: float
    test: str
    places: set[Place]


def _with_tests(work: Callable[[Tests], R]) -> R | None:
    """Have pytest collect the tests, and hand them over. None if they cannot be collected."""
    done = []

    class Plugin:
        def pytest_runtestloop(self, session: pytest.Session) -> bool:
            if not session.testsfailed:
                done.append(work({item.nodeid: item for item in session.items}))
            return True

    paths = [str(_ROOT / "tests" / name) for name in _TESTS]
    with contextlib.redirect_stdout(io.StringIO()):
        pytest.main([*paths, "-s", "-p", "no:cacheprovider", "--tb=no"], plugins=[Plugin()])
    return done[0] if done else None


def _passes(test: pytest.Item) -> bool:
    return not any(report.failed for report in runtestprotocol(test, log=False, nextitem=None))


def _trace(tests: Tests, names: Sequence[str]) -> list[Reach]:
    """A test that fails with no mutant in the program can catch none."""
    reaches = []
    for name in names:
        start = time.process_time()
        with lines_run(CODES) as trace:
            passes = _passes(tests[name])
        if passes:
            reaches.append(Reach(time.process_time() - start, name, trace.places))
    return reaches


def _run(names: Sequence[str], tests: Tests) -> Outcome:
    start = time.process_time()
    for count, name in enumerate(names):
        if time.process_time() - start > _BUDGET:
            return Outcome("survived", f"passes the quickest {count} of {len(names)} tests")
        if name in tests and not _passes(tests[name]):
            return Outcome("caught")
    return Outcome("survived", f"passes all {len(names)} tests that run it")


def _try(tests: Tests, reaches: Sequence[Reach], mutant: Mutant) -> Outcome:
    if not mutant.at_import:
        plant(mutant)
        return _run([r.test for r in reaches if (mutant.file, mutant.line) in r.places], tests)
    # Any test may read a table. The quick ones that run its file are the likeliest to.
    plant_at_import(mutant)
    likely = sorted(reaches, key=lambda r: r.seconds / (20 if mutant.file in dict(r.places) else 1))
    return _with_tests(partial(_run, [reach.test for reach in likely])) or Outcome("crashed")


def _all_lines() -> list[Place]:
    files = Path(CODES[0]).rglob("*.py")
    return [(str(f), n + 1) for f in files for n in range(len(f.read_bytes().splitlines()))]


def score(draw: Draw) -> Score:
    jobs = draw.jobs
    for module in pkgutil.walk_packages(CODES, "rcspec.codes."):
        importlib.import_module(module.name)
    every = [each for each in population(_all_lines(), draw.only) if each.kind != CHECK_DELETED]

    def work(tests: Tests) -> Score:
        """Tests run only in forks, so that nothing they keep can hide a mutant."""
        shares = [list(tests)[job::jobs] for job in range(jobs)]
        traced = in_forks(partial(_trace, tests), shares, jobs=jobs, seconds=1800)
        reaches = sorted(reach for _, found in traced for reach in found or ())
        forget()
        prepare()
        return tried(partial(_try, tests, reaches), every, draw, seconds=10 * _BUDGET)

    found = _with_tests(work)
    if found is None:
        raise SystemExit("the tests could not be run: see what `make test` says")
    return found
