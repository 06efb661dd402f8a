"""Faults in the forward calculation, which the reverse checks and the audit alone must catch."""

import pickle
import random
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from unittest.mock import patch

import rcspec
from rcspec import codes, pipeline, spec
from rcspec.findings.building import BuildingResults
from rcspec.model.building import Building
from rcspec.model.source import SpecError
from rcspec.verdict import under_code
from rcspec.verification import verify_member
from tools.verify.faults import movement
from tools.verify.faults.forks import Place, forget, lines_run
from tools.verify.faults.mutants import CHECK_DELETED, Mutant, plant, prepare
from tools.verify.faults.score import UNSOLVED, Draw, Outcome, Score, population, tried

_PACKAGE = Path(rcspec.__file__).parent
_LAYERS = ("loads", "geometry", "forces", "mechanics", "analysis", "design", "detailing")
_ALSO = ("model/layout", "model/graph", "pipeline.py")
FORWARD = tuple(str(_PACKAGE / name) for name in (*_LAYERS, *_ALSO))
_CODES = str(_PACKAGE / "codes")  # their arithmetic is for the tests to catch; a lost check is not
# By how a file's path starts. Every other forward file is in "gravity".
_PARTS = {
    "site": (
        *("analysis/lateral", "design/lateral", "forces/lateral", "loads/lateral_rows"),
        *("loads/asce7_snow", "loads/drifts", "loads/snow", "design/snow", "codes/asce7"),
        *("analysis/tributary/forces/wall/in_plane", "design/wall/in_plane"),
        *("design/slab/diaphragm", "design/beam/sway", "analysis/elastic/drift"),
        *("design/beam/frames", "design/column/frames", "analysis/elastic/building/sideways"),
    ),
    "elastic": ("analysis/elastic", "mechanics/fem"),
}
PARTS = ("gravity", *_PARTS)
GRAVITY_SPECS = sorted((Path(__file__).parent / "specs").glob("*.yaml"))
SITE_SPECS = sorted((_PACKAGE.parent / "tests" / "lateral" / "sites").glob("*.yaml"))
EDITIONS = ("aci318-99-wsd", "aci318-14", "aci318-19")
COMBINATION_DROPPED = "combination dropped"
_SECONDS = 30.0
# A mutant is tried until this many houses of placed members have not moved, or have not noticed.
_UNMOVED, _UNNOTICED = 2, 3


def part_of(mutant: Mutant) -> str:
    if mutant.kind == COMBINATION_DROPPED:
        return "gravity"
    path = Path(mutant.file).relative_to(_PACKAGE).as_posix()
    return next((part for part, starts in _PARTS.items() if path.startswith(starts)), "gravity")


class _Deferred:
    """A member's reverse check, made only if it is asked for: most mutants move nothing."""

    def __init__(self, *given: object) -> None:
        self._verify = partial(verify_member, *given)

    @cached_property
    def agrees(self) -> bool:
        return self._verify().agrees


class House:
    """A building with the bars that the sound program chose written into it.

    Other bars, rightly checked, are no error, so a fault in choosing them is not looked for.
    """

    def __init__(self, name: str, building: Building) -> None:
        self.name, self.code = f"{name}, {building.basis.code}", building.basis.code
        self.is_placed = not all(each.stands_alone for each in building.members.values())
        with patch.object(pipeline, "verify_member", _Deferred):
            chosen = pipeline.check(building)
        # Copies of the members, and of all else at each trial: what is cached would hide a fault.
        built = {name: replace(chosen.members[name].built) for name in chosen.building.members}
        self._building = pickle.dumps(replace(chosen.building, members=built))
        with lines_run((*FORWARD, _CODES)) as trace:
            sound = self.check()
        if sound.faults:
            raise SystemExit(f"{self.name} has a fault with no mutant in it: {sound.faults}")
        self.reach, self.cost = trace.places, trace.calls
        self.figures = movement.of_building(sound)

    def check(self) -> BuildingResults:
        with patch.object(pipeline, "verify_member", _Deferred):
            return pipeline.check(pickle.loads(self._building))

    def runs(self, mutant: Mutant) -> bool:
        if mutant.kind == COMBINATION_DROPPED:
            return mutant.becomes == self.code
        return (mutant.file, mutant.line) in self.reach


def buildings(specs: Sequence[Path] = ()) -> Iterator[tuple[str, Building]]:
    """A house under its own code. Members that all stand alone go singly, under each edition."""
    for file in specs or (*GRAVITY_SPECS, *SITE_SPECS):
        whole = spec.load(file)
        if not all(member.stands_alone for member in whole.members.values()):
            yield file.stem, whole
            continue
        for name, member in whole.members.items():
            for code in [whole.basis.code] if member.forces else EDITIONS:
                yield name, under_code(replace(whole, members={name: member}), code)


def dropped_combinations() -> Iterator[Mutant]:
    """`line` counts the edition's groups of combinations, and `number` those in the group."""
    for code in EDITIONS:
        for group, combinations in enumerate(codes.edition(code).combinations):
            for number, each in enumerate(combinations):
                yield Mutant(_CODES, group, number, COMBINATION_DROPPED, each.name, code, False)


def drop(mutant: Mutant) -> None:
    edition = codes.edition(mutant.becomes)
    groups = [list(group) for group in edition.combinations]
    del groups[mutant.line][mutant.number]
    fewer = type(edition.combinations)(*map(tuple, groups))
    codes.EDITIONS[mutant.becomes] = edition._replace(combinations=fewer)


def _try(houses: Sequence[House], mutant: Mutant) -> Outcome:
    """On the houses that run its line, in a random order that puts the small ones first."""
    (drop if mutant.kind == COMBINATION_DROPPED else plant)(mutant)
    warnings.simplefilter("ignore")
    unnoticed: list[str] = []
    unmoved = silent = 0
    dice = random.Random(mutant.number)
    houses = [house for house in houses if house.runs(mutant)]
    for house in sorted(houses, key=lambda house: dice.expovariate(1 / house.cost)):
        try:
            results = house.check()
            moved = movement.moved(house.figures, movement.of_building(results))
            if moved and _has_fault(results):
                return Outcome("caught", _listed(unnoticed))
        except Exception as error:
            if unnoticed:
                continue
            return Outcome("refused" if isinstance(error, SpecError) else "crashed", repr(error))
        if moved and results.elastic and results.elastic.not_run:
            moved = [UNSOLVED]
        unnoticed += [f"[{house.name}] {each}" for each in moved]
        unmoved += house.is_placed and not unnoticed
        silent += house.is_placed and bool(unnoticed)
        if unmoved == _UNMOVED or silent == _UNNOTICED:
            break
    return Outcome("survived", _listed(unnoticed)) if unnoticed else Outcome("moved nothing")


def _has_fault(results: BuildingResults) -> bool:
    """It stops at the first member that disagrees."""
    members = results.members.values()
    return not all(each.reverse.agrees for each in members) or bool(results.faults)


def _listed(moves: Sequence[str]) -> str:
    return "; ".join(moves[:3]) + (f"; and {len(moves) - 3} more" if len(moves) > 3 else "")


def mutants_on(places: set[Place], only: Sequence[str] = ()) -> list[Mutant]:
    return [
        mutant
        for mutant in population(places, only)
        if not mutant.at_import
        and (mutant.kind == CHECK_DELETED or mutant.file.startswith(FORWARD))
    ]


def score(draw: Draw, part: str | None = None, specs: Sequence[Path] = ()) -> Score:
    houses = [House(*each) for each in buildings(specs)]
    every = mutants_on(set().union(*(house.reach for house in houses)), draw.only)
    every += [] if draw.only else dropped_combinations()
    every = [mutant for mutant in every if part in (None, part_of(mutant))]
    forget()
    prepare()
    return tried(partial(_try, houses), every, draw, seconds=_SECONDS)
