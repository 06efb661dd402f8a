"""`rcspec report`"""

from argparse import Namespace
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from rcspec.cli import console
from rcspec.cli.receipt import Receipt
from rcspec.progress import tell

if TYPE_CHECKING:
    from rcspec.findings.building import BuildingResults
    from rcspec.report.package import Options


def run(options: Namespace) -> int:
    if options.snapshot and options.code:
        raise console.Refusal("a snapshot is of the spec's own design code; leave out --code")
    if options.watch:
        from rcspec.cli.watch import watch

        return watch(options.spec, options.code, partial(_publish, options=options, with_pdf=False))
    # What a revision's name stands for can change while every file stays the same.
    receipt = Receipt(options) if options.if_changed and not options.since else None
    if receipt and (last := receipt.still_true()):
        console.say(f"The package of {options.spec} is up to date.\n{last.verdict}")
        return last.status
    from rcspec.report.pdf_process import started_early

    with nullcontext() if options.html_only else started_early():
        results = console.check(options.spec, options.code, confirm=True)
        written = _publish(results, options, with_pdf=not options.html_only)
    if receipt and written:
        receipt.record(results, written)
    return console.EXIT_STATUS[results.status]


def _publish(
    results: "BuildingResults", options: Namespace, with_pdf: bool
) -> dict[Path, bytes] | None:
    """The files written, if they are all that was asked for."""
    from rcspec.publish import Package
    from rcspec.report.pdf import PdfUnavailable

    contents = _contents(results, options)
    with console.finishing_unheard():
        console.say_verdict(results)
        if results.faults:
            told = "no package is written for results that disagree with themselves"
            console.complain(f"rcspec: {told}")
            return None
        tell("Writing the pages")
        package = Package(options.spec, results, options.output, contents)
        package.write_pages(_snapshot(results, options))
        console.say(f"\nWrote {', '.join(map(str, package.written))}")
        if package.removed_pdf:
            console.say(f"Removed {package.pdf_path}, which no longer matches")
        if with_pdf:
            try:
                package.write_pdf(partial(tell, "Making the PDF"))
                tell("Drawing the sheets")
                drawn = package.drawings.write() if options.drawings else {}
            except PdfUnavailable as missing:
                console.complain(f"rcspec: {missing}")
                return None
            package.written |= drawn
            console.warn_of(package.drawings.conflicts, results)
            console.say(f"Wrote {', '.join(map(str, [package.pdf_path, *drawn]))}")
            if lacking := sorted(package.missing_glyphs):
                letters = ", ".join(f"U+{ord(letter):04X}" for letter in lacking[:8]) + " …" * (
                    len(lacking) > 8
                )
                console.complain(
                    f"rcspec: no font here has {letters}, which the PDF shows as boxes; "
                    "install a font that has them, such as Noto"
                )
    return package.written


def _contents(results: "BuildingResults", options: Namespace) -> "Options":
    from rcspec.diff.provenance import provenance_of
    from rcspec.report.package import Options

    building = results.building
    cast_in = (pour for name in building.members for pour in building.pours.all_of(name))
    pours = sorted({pour for pour in cast_in if pour is not None})
    if options.pour is not None and options.pour not in pours:
        there = f"its pours are {', '.join(map(str, pours))}" if pours else "no member has a `pour`"
        raise console.Refusal(f"{options.spec} has no pour {options.pour}; {there}")
    changes = ""
    if options.since:
        from rcspec.cli.diff import changes_since

        changes = changes_since(options.spec, options.since, results)
    provenance = provenance_of(options.spec, results.building)
    return Options(options.spec.stem, options.summary, options.pour, provenance, changes)


def _snapshot(results: "BuildingResults", options: Namespace) -> dict[Path, bytes]:
    if not options.snapshot:
        return {}
    from rcspec.diff.snapshot import refreshed, snapshot_path

    path = snapshot_path(options.spec)
    return {path: refreshed(path, results).encode()}
