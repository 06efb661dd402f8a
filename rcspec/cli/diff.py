"""`rcspec diff`"""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rcspec import pipeline
from rcspec.cache import caching
from rcspec.cli import console
from rcspec.diff.comparison import Comparison, compare
from rcspec.diff.git import GitError
from rcspec.diff.sides import Side, at_revision, sides
from rcspec.files import write_whole
from rcspec.findings.building import BuildingResults
from rcspec.names import DEFAULT_CODE
from rcspec.report.changes.story import story


def run(options: Namespace) -> int:
    with _asking_git(), caching():
        old, new = sides(options.old, options.new)
        after = _checked(new, options.code)
        comparison = compare(_checked_as_old(old, options.code, after), after)
    text = _formatted(comparison, str(old), str(new), options)
    if options.output:
        _refuse_to_overwrite(options.output, (old, comparison.old), (new, after))
        # A pipe or a device is written to, where a file is replaced.
        is_stream = options.output.is_fifo() or options.output.is_char_device()
        write = Path.write_bytes if is_stream else write_whole
        write(options.output, text.encode(errors="replace"))
        console.say(f"Wrote {options.output}")
    elif options.json or options.markdown or options.html:
        console.say_exactly(text)
    else:
        console.say(text)
    return console.EXIT_STATUS[after.status]


def changes_since(spec: Path, revision: str, results: BuildingResults) -> str:
    """Safe HTML for the opening of the package."""
    from rcspec.report.changes.page import as_section

    given = results.building.inputs.get("design.code")
    overridden = results.code.name != (given.value if given else DEFAULT_CODE)
    with _asking_git():
        old = at_revision(revision, spec)
        before = _checked_as_old(old, results.code.name if overridden else None, results)
    comparison = compare(before, results)
    # A name such as HEAD~1 means another commit tomorrow, and a package is kept for years.
    short = old.commit.id[:12]
    since = short if old.commit.id.startswith(revision) else f"{revision} ({short})"
    return as_section(comparison, story(comparison, str(old), spec.name), since)


@contextmanager
def _asking_git() -> Iterator[None]:
    try:
        yield
    except GitError as error:
        raise console.Refusal(str(error)) from None


def _checked(side: Side, code: str | None) -> BuildingResults:
    with console.located(side.folder):
        return pipeline.check(side.load(), code)


def _checked_as_old(side: Side, code: str | None, new: BuildingResults) -> BuildingResults:
    try:
        with console.located(side.folder):
            building = side.load()
            # `make diff` meets many specs that have not changed at all.
            if building.texts == new.building.texts:
                return new
            return pipeline.check(building, code)
    except console.SpecRefusal as refusal:
        lead = console.Refusal(f"the old side, {side}, cannot be checked, so there is no diff")
        raise console.SpecRefusal(f"{refusal.text}\n{lead.text}") from None


def _formatted(comparison: Comparison, old: str, new: str, options: Namespace) -> str:
    if options.json:
        from rcspec.report.changes.as_json import as_json

        return as_json(comparison)
    told = story(comparison, old, new)
    if options.markdown:
        from rcspec.report.changes.markdown import as_markdown

        return as_markdown(told)
    if options.html:
        from rcspec.report.changes.page import as_page

        return as_page(comparison, told)
    from rcspec.report.changes.terminal import as_text
    from rcspec.report.terminal import wants_colour

    colour = wants_colour(sys.stdout) and not options.output
    return as_text(told, colour=colour, width=console.width())


def _refuse_to_overwrite(output: Path, *both: tuple[Side, BuildingResults]) -> None:
    for side, results in both:
        for name in results.building.texts:
            if (side.file.parent / name).resolve() == output.resolve():
                raise console.Refusal(f"{output} is a file of the spec; write the diff elsewhere")
