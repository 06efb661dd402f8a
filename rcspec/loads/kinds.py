"""Kinds of load that follow from the building. Each is a module here that names its `KIND`."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from rcspec.loads.cases import CASES, LoadCase
from rcspec.loads.combinations import Combinations, expand, needed
from rcspec.loads.lateral_rows import lateral_rows
from rcspec.model.building import Basis, Building
from rcspec.model.loads import AppliedLoad
from rcspec.model.members import Member


class LoadKind(NamedTuple):
    """Cases that share a symbol act one at a time, as the directions of the wind do.

    A permanent load has no case of its own: it goes in dead, earth or fluid, which every row has.
    """

    path: str  # in the spec, such as `design.ice`. The path of each of its loads starts with it
    loads_on: Callable[[Member, Building], Iterable[AppliedLoad]]
    cases: tuple[LoadCase, ...] = ()  # that the code's own rows lack
    # What it adds to the code's table: by design method, then by field of `Combinations`.
    rows: Mapping[str, Mapping[str, Sequence[str]]] = {}


@cache
def load_kinds() -> dict[str, LoadKind]:
    """By the name of the module."""
    names = sorted(path.stem for path in Path(__file__).parent.glob("[a-z]*.py"))
    modules = {name: import_module(f"{__package__}.{name}") for name in names}
    return {name: module.KIND for name, module in modules.items() if hasattr(module, "KIND")}


def with_derived_loads(building: Building) -> Building:
    """Each kind's loads join the spec's on every member, in place of any from an earlier run."""
    for name, kind in load_kinds().items():
        if any(case.action == "permanent" for case in kind.cases):
            raise ValueError(f"{name} has a permanent case, which the code's own rows would omit")
        building = building.with_members(
            *(_loaded(member, kind, building) for member in building.members.values())
        )
    return building


def _loaded(member: Member, kind: LoadKind, building: Building) -> Member:
    others = (entry for entry in member.loads if not entry.path.startswith(kind.path))
    return replace(member, loads=(*others, *kind.loads_on(member, building)))


def added_rows(method: str, use: str, present: Collection[LoadCase]) -> list[str]:
    """Of the kinds that act on a building. One with no rows for the method is an error."""
    acting = (kind for kind in load_kinds().values() if any(c in present for c in kind.cases))
    return [row for kind in acting for row in kind.rows[method][use]]


def combinations_for(
    table: Combinations, method: str, present: Collection[LoadCase], basis: Basis | None = None
) -> Combinations:
    """The code's and those that the kinds add, less the alternatives that the building lacks."""
    lateral = lateral_rows(basis or Basis(), method, present)
    return Combinations(
        *(
            needed((*group, *expand(*added_rows(method, use, present), *lateral[use])), present)
            for use, group in table._asdict().items()
        )
    )


def in_parts(entries: Iterable[AppliedLoad]) -> Iterator[AppliedLoad]:
    """Each load once for each case that shares it."""
    for entry in entries:
        parts = CASES[entry.kind].parts
        sizes: dict[str, Any] = {
            name: getattr(entry, name) / len(parts)
            for name in ("pressure", "first", "last", "force", "moment")
            if hasattr(entry, name)
        }
        yield from (replace(entry, kind=part.name, **sizes) for part in parts)
