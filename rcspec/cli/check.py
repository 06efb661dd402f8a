"""`rcspec check`"""

from argparse import Namespace
from pathlib import Path

from rcspec import pipeline
from rcspec.cache import caching
from rcspec.cli import console
from rcspec.findings.building import BuildingResults


def run(options: Namespace) -> int:
    if options.snapshot and options.code:
        raise console.Refusal("a snapshot is of the spec's own design code; leave out --code")
    if options.compare:
        with caching(), console.located(options.spec.parent.as_posix()):
            results = console.check(options.spec, options.code)
            other = pipeline.check_by_other_method(results)
    else:
        results, other = console.check(options.spec, options.code), None
    status = console.FAULT if other and other.faults else console.EXIT_STATUS[results.status]
    _print(results, other, options.json)
    if options.snapshot and not results.faults and not _is_current(options.spec, results):
        return console.FAILED
    return status


def _print(results: BuildingResults, other: BuildingResults | None, for_programs: bool) -> None:
    if for_programs:
        from rcspec.report.as_json import as_json

        console.say_exactly(as_json(results, other))
        return
    console.say_verdict(results)
    if other:
        from rcspec.report.compare import comparison_table

        console.say(f"\n{comparison_table(results, other)}")


def _is_current(spec: Path, results: BuildingResults) -> bool:
    from rcspec.diff.snapshot import snapshot_holds, snapshot_path

    path = snapshot_path(spec)
    stored = path.read_bytes().decode("utf-8-sig", "replace") if path.is_file() else None
    if stored is not None and snapshot_holds(stored, results):
        return True
    state = "missing" if stored is None else "stale"
    remedy = f"run `make report`, or `rcspec report {spec} --snapshot`, and commit it"
    console.complain(console.Refusal(f"the snapshot {path} is {state}; {remedy}").text)
    return False
