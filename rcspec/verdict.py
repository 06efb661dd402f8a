"""What a verdict must own up to: what was not checked, what it relies on, and its warnings."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from rcspec.codes import code_for, edition
from rcspec.design.second_code import with_second_code
from rcspec.findings.building import BuildingResults, CodeInfo
from rcspec.findings.member import Calculation, MemberResult
from rcspec.model.building import Building
from rcspec.model.members import Floor, Member
from rcspec.model.source import Problem, SpecError

_NEVER_CHECKED = ("fire rating", "ponding")
_LONG_LIST = 5


def under_code(building: Building, code: str) -> Building:
    """The same building under another code. Design forces belong to the method they were for."""
    basis = replace(building.basis, code=code)
    was, now = (code_for(each).info.method for each in (building.basis, basis))
    problems = [
        Problem(
            member.source,
            f"{member.id} gives design forces for {was}, which do not carry over to {now}; "
            "give it a span and loads, or change `code` in the spec",
        )
        for member in building.members.values()
        if member.forces and was != now
    ]
    if problems:
        raise SpecError(problems)
    return replace(building, basis=basis)


def as_built(building: Building, built: Mapping[str, Member], code: str) -> Building:
    """With every bar as it was chosen, for another code and no second one.

    A member that gives its design forces is left out where the method differs.
    """
    same_method = edition(code).info.method == edition(building.basis.code).info.method
    members = {
        name: built[name] for name in building.members if same_method or not built[name].forces
    }
    return replace(building, members=members, basis=replace(building.basis, code=code, also=None))


def counting_second_code(results: BuildingResults) -> BuildingResults:
    """On the whole building's sheet. Each member's already counts it."""
    if (also := results.also) is None:
        return results
    left_out = ", ".join(name for name in results.building.members if name not in also.members)
    given = [f"by {also.code.title}, members that give their design forces: {left_out}"]
    told = f"The same members and bars are also checked by {also.code.title}, and must pass both."
    return replace(
        results,
        whole=with_second_code(results.whole, also.whole, also.code),
        code=results.code._replace(caveat=told) if not also.code.caveat else results.code,
        not_checked=(*results.not_checked, *given * bool(left_out)),
    )


def not_checked(building: Building, sheets: Iterable[Calculation]) -> tuple[str, ...]:
    absent = [name for name in ("wind", "earthquake") if getattr(building.basis, name) is None]
    items = [
        *absent,
        *_NEVER_CHECKED,
        *["snow drift"] * (building.basis.snow is None),
        "settlement",
    ]
    if absent:
        keys = " and ".join(f"`{name}`" for name in absent)
        items.append(f"the site's sideways loads, until you add {keys} under `design`")
    if any(floor.openings for floor in building.of_kind(Floor)):
        items.append("stairs, except as the loads given for them")
    if any(member.stands_alone for member in building.members.values()):
        items.append("the supports of members that stand alone")
    items += sorted({item for sheet in sheets for item in sheet.not_checked})
    return tuple(dict.fromkeys(items))


def relied_on(
    building: Building, code: CodeInfo, results: Mapping[str, MemberResult]
) -> tuple[str, ...]:
    basis, members = building.basis, building.members.values()
    items = []
    if code.name == "pca-1916":
        items.append("pca-1916, which is no present-day code")
    if used := ", ".join(sorted(set(basis.allowable) - code.ignores)):
        items.append(f"allowable values from the spec: {used}")
    if basis.residential:
        rules = "the residential code's least steel, spacing and thickness for walls"
        items.append(f"{rules} (design.residential: {basis.residential})")
    if basis.wind and basis.wind.pressure is not None:
        items.append("the wind pressure that the spec gives, on walls and roofs alike")
    if basis.earthquake and basis.earthquake.coefficient is not None:
        items.append(
            "the earthquake coefficient that the spec gives, and that its system is allowed"
        )
    if basis.tributary == "halfway":
        items.append("tributary: halfway, which can hand a support less than it really gets")
    for what, names in (
        ("d given, not worked out", [member.id for member in members if member.d is not None]),
        ("cover given in the spec", [member.id for member in members if member.cover is not None]),
        ("self_weight: false", [member.id for member in members if not member.self_weight]),
        ("bars chosen by rcspec, not given", sorted(n for n, r in results.items() if r.chosen)),
    ):
        if names:
            items.append(f"{what}: {_some_of(names, building)}")
    return tuple(items)


def _some_of(names: Sequence[str], building: Building) -> str:
    """By those left out, where that is much the shorter list."""
    others = sorted(set(building.members) - set(names))
    if len(names) <= _LONG_LIST or 2 * len(others) > len(names):
        return ", ".join(names)
    return f"in every member but {', '.join(others)}" if others else "in every member"


def warnings(
    building: Building, code: CodeInfo, from_load_path: Sequence[str], sheets: Iterable[Calculation]
) -> tuple[str, ...]:
    """With no file or line in them, so that the same design gives the same results."""
    found = [*sorted(problem.message for problem in building.warnings), *from_load_path]
    if unused := ", ".join(sorted(code.ignores & set(building.basis.allowable))):
        found.append(f"{code.name} has no use for the allowable {unused}, which is not applied")
    found += [text.in_units(building.project.units) for sheet in sheets for text in sheet.warnings]
    return tuple(dict.fromkeys(found))
