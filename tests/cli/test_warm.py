"""What is kept between checks, or worked on a second core, changes no byte of the results."""

import os
import sys
import threading
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module

import numpy as np
import pytest

from rcspec import cores, pipeline, spec
from rcspec.analysis.elastic import route
from rcspec.cache import Cache, cached
from rcspec.loads.cases import DEAD, LIVE
from rcspec.mechanics.fem import matrices
from rcspec.report.as_json import as_json
from rcspec.report.package import Options, render_html

SHED = """
rcspec: 1
design: {code: aci318-99-wsd}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf}
levels: {floor: 0 ft, roof: 7 ft}
slabs:
  ROOF:
    level: roof
    from: [0 ft, 0 ft]
    to: [8 ft, 6 ft]
    thickness: 6 in
    bottom_x: No.4 @ 12 in
    pour: 2
    loads: [{live: 40 psf}]
walls:
  WEST: {from: [0 ft, 0 ft], to: [0 ft, 6 ft], base: floor, top: roof, thickness: 8 in, pour: 1}
  EAST: {from: [8 ft, 0 ft], to: [8 ft, 6 ft], base: floor, top: roof, thickness: 6 in, pour: 1}
footings:
  F: {under: [WEST, EAST], width: 24 in, thickness: 12 in}
"""
# Each is made on top of those before it, with the work that it should not cause again.
EDITS = [
    ("live: 40 psf", "live: 45 psf", {"splu", "take_down"}),
    ("No.4 @ 12 in", "No.3 @ 18 in", {"splu", "idealise"}),
    ("live: 45 psf", "live: 300 psf", {"take_down"}),  # other soil lifts
    ("thickness: 6 in\n", "thickness: 7 in\n", set()),
    ("thickness: 6 in,", "thickness: 10 in,", set()),
    ("4000 psi", "3000 psi", set()),
    ("slabs:", "# Every later line moves down.\nslabs:", {"splu", "idealise"}),
    ("aci318-99-wsd}", "aci318-14, also: aci318-19}", {"idealise"}),
]
needs_fork = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")


def package(text):
    results = pipeline.check(spec.load_text(text))
    assert not results.faults
    return as_json(results), render_html(results, Options("shed"))


def test_a_warm_result_equals_a_cold_one_across_a_run_of_edits(monkeypatch):
    worked = set()

    def noting(name, function):
        return lambda *given, **more: worked.add(name) or function(*given, **more)

    unfinished = import_module("rcspec.design.stages.unfinished")
    for module, name in ((matrices, "splu"), (route, "idealise"), (unfinished, "take_down")):
        monkeypatch.setattr(module, name, noting(name, getattr(module, name)))
    cache, text = Cache(), SHED
    with cache.run():
        last = package(text)
    assert worked == {"splu", "idealise", "take_down"}
    for old, new, spared in EDITS:
        text = text.replace(old, new)
        worked.clear()
        with cache.run():
            warm = package(text)
        assert not worked & spared, new
        assert last != warm == package(text), new
        last = warm


calls = []


@cached
def inner(value):
    calls.append(value)
    return object()


@cached
def outer(value, _other):
    return inner(value)


@dataclass(frozen=True)
class Section:
    width: float
    bars: dict

    @cached_property
    def itself(self):
        return self


def test_every_part_of_an_argument_is_in_the_key():
    values = [0.0, -0.0, 0, False, 0.1 + 0.2, 0.3, (1,), [1], {"a": 1, "b": 2}, {"b": 2, "a": 1}]
    values += [np.zeros(4), np.zeros((2, 2)), np.zeros(4, dtype=int), DEAD, LIVE, LIVE.maximum]
    values += [(DEAD, LIVE, DEAD), (DEAD, LIVE, LIVE), Section(8, {"top": 2}), Section(8, {})]
    with Cache().run():
        first = [inner(value) for value in values]
        assert len(set(first)) == len(values)
        assert first == [inner(value) for value in values]
        assert inner(Section(8, {}).itself) is first[-1]


def test_what_cannot_be_keyed_is_worked_each_time():
    def closure():
        return kept

    with Cache().run():
        kept = inner(closure)
        assert inner(closure) is not kept
    with pytest.raises(TypeError, match="not among its arguments"):
        cached(closure)


def test_only_what_the_last_run_used_is_kept():
    cache = Cache()
    calls.clear()
    for value, other in ((1, "a"), (1, "a"), (1, "b"), (2, "b"), (1, "b")):
        with cache.run():
            outer(value, other)
        with pytest.raises(ZeroDivisionError), cache.run():
            outer(1 / 0, other)
    outer(1, "b")
    assert calls == [1, 2, 1, 1]


@pytest.fixture
def forking(monkeypatch):
    """On any number of cores, and beside the test runner's own threads."""
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1})
    monkeypatch.setattr(threading, "active_count", lambda: 1)
    with cores.forking():
        yield


@needs_fork
def test_members_that_a_fork_checks_are_the_same(request, monkeypatch):
    text = SHED.replace("wsd}", "wsd, also: aci318-19}")
    alone, here, sound = package(text), [], pipeline.verify_member
    request.getfixturevalue("forking")
    monkeypatch.setattr(cores, "counted", lambda *_: ())  # this process takes none
    monkeypatch.setattr(pipeline, "verify_member", lambda *all_: here.append(1) or sound(*all_))
    assert package(text) == alone
    assert not here


@needs_fork
def test_what_a_fork_fails_at_is_worked_here(forking, monkeypatch):
    def work(item):
        if item == "dies" and os.getpid() != here:
            os._exit(1)
        return {"closure": lambda: item}.get(item, os.getpid() == here)

    here = os.getpid()
    monkeypatch.setattr(cores, "counted", lambda *_: ())
    plain, closure = cores.shared_out("", work, ["plain", "closure"])
    assert (plain, closure()) == (False, "closure")
    assert cores.shared_out("", work, ["dies", "plain"]) == [True, True]
    with pytest.raises(ZeroDivisionError):
        cores.shared_out("", lambda item: 1 / item, [1, 0])


@needs_fork
def test_the_two_processes_meet_with_every_item_in_its_place(forking):
    assert cores.shared_out("", lambda item: item**2, range(500)) == [n**2 for n in range(500)]
