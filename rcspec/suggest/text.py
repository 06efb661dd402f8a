"""Suggestions as plain text for the terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rcspec.drawings.paper.lettering import printable
from rcspec.model.building import Building
from rcspec.model.source import Location
from rcspec.report.wording import check_title
from rcspec.suggest import Suggestion
from rcspec.suggest.edits import Edit
from rcspec.units.printing import ratio


def suggestions_text(building: Building, suggestions: Sequence[Suggestion]) -> str:
    if not suggestions:
        return "Every check passes, so there is nothing to change.\n"
    uses = Counter(given.location for given in building.inputs.values())
    blocks = ["\n".join(_lines(building, suggestion, uses)) for suggestion in suggestions]
    return "\n\n".join([*blocks, _conclusion(suggestions)]) + "\n"


def _lines(building: Building, suggestion: Suggestion, uses: Counter[Location]) -> Iterator[str]:
    subject, failure, broken_by, helps, edits, after = suggestion
    fails = f"{check_title(failure)}, at {ratio(failure.ratio)}."
    if helps:
        yield printable(f"{subject} is under {helps}, which fails: {fails}")
    elif broken_by:
        cause = f"{broken_by[0]} is" if len(broken_by) == 1 else "the others are"
        yield printable(f"{subject} fails once {cause} changed: {fails}")
    else:
        yield printable(f"{subject} fails: {fails}")
    for edit in edits:
        yield f"  {printable(_instruction(edit, uses))}"
    if after is not None:
        yield f"  {'Then' if edits else 'With the other changes'} it passes, at {ratio(after)}."
        return
    if subject in building.members:
        yield "  No practical change of its bars or size makes it pass."
    yield f"  {printable(failure.rule.remedy)}"


def _instruction(edit: Edit, uses: Counter[Location]) -> str:
    key, old, new, place = edit
    if old is None:
        action = f"add {_entry(key, new)}"
    elif new is None:
        action = f"remove {_entry(key, old)}"
    else:
        action = f"change {_entry(key, old)} to {_entry(key, new)}"
    if old and uses[place] > 1:
        action += ", for this member alone (others share that line)"
    return f"{place.file}:{place.line}: {action}"


def _entry(key: str, value: str | None) -> str:
    """YAML would read a leading # as a comment."""
    needs_quotes = value and (value.startswith("#") or " #" in value)
    return f'`{key}: "{value}"`' if needs_quotes else f"`{key}: {value}`"


def _conclusion(suggestions: Sequence[Suggestion]) -> str:
    failing = [printable(each.subject) for each in suggestions if each.ratio is None]
    if not any(each.edits for each in suggestions):
        return "There is no change of bars or size to suggest."
    proof = "The whole spec was checked again with all of these changes made"
    return f"{proof}. Still failing: {', '.join(failing)}." if failing else f"{proof}, and passes."
