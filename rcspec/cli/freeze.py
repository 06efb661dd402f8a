"""`rcspec freeze`"""

import difflib
import os
from argparse import Namespace
from pathlib import Path

from rcspec import pipeline
from rcspec.cache import caching
from rcspec.cli import console
from rcspec.diff.freeze import Bars, CannotFreeze, Files, chosen_bars, frozen
from rcspec.diff.snapshot import snapshot_path
from rcspec.files import write_together
from rcspec.findings.building import BuildingResults
from rcspec.report.terminal import harmless
from rcspec.report.wording import listed, verdict
from rcspec.spec.decoding import decode
from rcspec.spec.problems import suggestion


@caching()  # the frozen spec has the same elastic model
def run(options: Namespace) -> int:
    path: Path = options.spec
    results = console.check(path)
    for name in options.members:
        if name not in results.members:
            remedy = suggestion(name, sorted(results.members))
            raise console.Refusal(f"{path} has no member `{name}`; {remedy}")
    if results.faults:
        console.complain(console.Refusal(f"nothing is frozen. {verdict(results)}").text)
        return console.FAULT
    chosen = chosen_bars(results, options.members or results.members)
    # What was chosen for a member that fails is only the nearest miss.
    bars = {name: each for name, each in chosen.items() if results.members[name].passes}
    if bars:
        _freeze(path, results, bars, options.dry_run)
    elif not chosen:
        console.say("There are no chosen bars to freeze: the spec gives them all.")
    if failing := [name for name in chosen if name not in bars]:
        fail = "fail, so their" if failing[1:] else "fails, so its"
        told = f"{listed(failing)} {fail} bars are not frozen; `rcspec suggest` may help"
        console.complain(console.Refusal(told).text)
    elif results.status != "pass":
        console.complain(console.Refusal(verdict(results)).text)
    return console.EXIT_STATUS[results.status]


def _freeze(path: Path, results: BuildingResults, bars: Bars, dry_run: bool) -> None:
    if not path.is_file():
        raise console.Refusal(f"{path} is not a file that can be written again")
    files = {name: (path.parent / name).read_bytes() for name in results.building.texts}
    try:
        edited = frozen(results, bars, files, pipeline.check)
    except CannotFreeze as error:
        raise console.Refusal(f"nothing is frozen: {error}") from None
    changed = {name: data for name, data in edited.items() if data != files[name]}
    if dry_run:
        console.say(_patch(path.parent, files, changed))
        return
    for name in changed:
        file = path.parent / name
        if not os.access(file, os.W_OK):
            raise console.Refusal(f"nothing is frozen: {file} is read-only")
        if file.read_bytes() != files[name]:
            raise console.Refusal(f"nothing is frozen: {file} was saved meanwhile; run this again")
    write_together({path.parent / name: data for name, data in changed.items()})
    for name, values in bars.items():
        console.say(harmless(f"{name}: {', '.join(f'{k} {v}' for k, v in values.items())}"))
    console.say(harmless(f"Wrote {', '.join(str(path.parent / name) for name in changed)}"))
    if snapshot_path(path).exists():
        console.say("The snapshot marks chosen bars, so refresh it with `make report`.")


def _patch(folder: Path, files: Files, changed: Files) -> str:
    lines: list[str] = []
    for name, data in changed.items():
        old, new = (decode(each, name).splitlines() for each in (files[name], data))
        label = (folder / name).as_posix()
        lines += difflib.unified_diff(old, new, label, label, n=1, lineterm="")
    return "\n".join(map(harmless, lines))
