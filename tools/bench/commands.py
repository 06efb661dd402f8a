"""Whole processes, by the clock, beside the PyNiteFEA script."""

import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from tools.bench import pynite_beam, spans
from tools.bench.table import Row, against, seconds

ROOT = Path(__file__).parent.parent.parent
WING, HILLSIDE = "specs/wing.yaml", "specs/hillside/house.yaml"
_AS_FOUND = dict(os.environ)  # before the benchmark limits its own threads
_LOAD = "{{name: rooms, live: {} psf}}"  # on the hillside's floor


def python(*arguments: str, env: dict[str, str] | None = None) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, *arguments]
    ran = subprocess.run(command, cwd=ROOT, env=env, capture_output=True, text=True)
    if ran.returncode:
        sys.exit(f"{' '.join(arguments)} failed:\n{ran.stdout[-2000:]}{ran.stderr[-2000:]}")
    return ran


def _timed(*arguments: str) -> float:
    start = time.perf_counter()
    python(*arguments, env=_AS_FOUND)
    return time.perf_counter() - start


def _beside_one_beam(work: str, ours: Callable[[], float], most: float, rounds: int = 5) -> Row:
    """The two take turns, so that a slow minute on the machine slows them both."""
    pairs = [(ours(), _timed(pynite_beam.__file__)) for _ in range(rounds)]
    least, beam = map(min, zip(*pairs, strict=True))
    return against(work, seconds(least), f"one beam, {seconds(beam)}", least / beam, most)


def check() -> Iterator[Row]:
    work = "`check`, hillside, cold, both routes"
    yield _beside_one_beam(work, lambda: _timed("-m", "rcspec", "check", HILLSIDE), 2.0)


def alone() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "beam.yaml")).write_text(spans.beam_spec(4), encoding="utf-8")
        command = "-m", "rcspec", "check", str(path)
        row = _beside_one_beam(
            "`check` of a beam that stands alone", lambda: _timed(*command), math.inf
        )
        imports = python("-X", "importtime", *command).stderr.split()
    yield row._replace(target="no SciPy, no Shapely", is_met=not {"scipy", "shapely"} & {*imports})


def report() -> Iterator[Row]:
    def once(spec: str) -> float:
        with tempfile.TemporaryDirectory() as folder:
            return _timed("-m", "rcspec", "report", spec, "-o", folder)

    yield _beside_one_beam("`report` with its PDF, wing", lambda: once(WING), 4.0, 3)
    yield _beside_one_beam("`report` with its PDF, hillside", lambda: once(HILLSIDE), 12.0, 3)


def watch() -> Iterator[Row]:
    """Every save gives the load a size that it has not had."""
    with tempfile.TemporaryDirectory() as folder:
        house = shutil.copytree((ROOT / HILLSIDE).parent, Path(folder, "house"))
        site, sizes = house / "site.yaml", iter(range(41, 50))
        text = site.read_text(encoding="utf-8")
        if _LOAD.format(40) not in text:
            sys.exit(f"the hillside no longer has the load {_LOAD.format(40)}")
        command = [sys.executable, "-m", "rcspec", "report", "--watch", "-o", folder]
        command.append(str(house / "house.yaml"))
        with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as watcher:

            def hear(*starts: str) -> None:
                if not next((l for l in watcher.stdout if l.startswith(starts)), "").startswith(
                    starts[0]
                ):
                    sys.exit("the watch wrote no pages")

            def save() -> float:
                start = time.perf_counter()
                edited = text.replace(_LOAD.format(40), _LOAD.format(next(sizes)))
                site.write_text(edited, encoding="utf-8")
                hear("Wrote", "Watching")
                elapsed = time.perf_counter() - start
                rest()
                return elapsed

            def rest() -> None:
                hear("Watching")
                time.sleep(1.0)  # it tidies up while it waits

            try:
                rest()
                row = _beside_one_beam("`--watch`, from one changed load to new pages", save, 2 / 3)
            finally:
                watcher.terminate()
    yield row._replace(target="2/3")
