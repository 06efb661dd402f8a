"""The reverse checks' own load combinations, read from the codes' tables, and their own sums."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import MemberLoads, cases_in
from rcspec.loads.cases import CASES, DEAD, EARTHQUAKE, WIND, CaseValues, LoadCase, Term
from rcspec.loads.kinds import load_kinds
from rcspec.model.building import Basis

_UNFACTORED = "D + L + (S or Lr) + H + F"
# By design method. A symbol stands for each load case that has it, in turn.
TABLES = {
    "working stress": {  # ACI 318-99, A.2.1 and A.2.3
        "strength": [_UNFACTORED],
        "service": [_UNFACTORED],
        "counteracting": ["0.85D + L + (S or Lr) + H + F"],
    },
    "strength design": {  # ACI 318-14, Table 5.3.1, with 5.3.7 and 5.3.8
        "strength": [
            "1.4D + 1.6H + 1.4F",
            "1.2D + 1.6L + 0.5(S or Lr) + 1.6H + 1.2F",
            "1.2D + 1.6(S or Lr) + L + 1.6H + 1.2F",
        ],
        "service": [_UNFACTORED],
        "counteracting": ["0.9D + 1.6L + 1.6(S or Lr) + 1.6H + 1.2F"],
    },
}
# ASCE 7, 2.3 and 2.4: the case, the factor on dead load, that on 0.2·SDS·D, and the other terms.
# `{}` is the factor on snow, which is held at service level, beside an earthquake.
_ALLOWABLE = [
    (WIND, 1.0, 0.0, "0.6W + H + F"),
    (WIND, 1.0, 0.0, "0.75L + 0.45W + 0.75(S or Lr) + H + F"),
    (EARTHQUAKE, 1.0, 0.7, "0.7E + H + F"),
    (EARTHQUAKE, 1.0, 0.525, "0.525E + 0.75L + {}S + H + F"),
]
_ALLOWABLE_LIGHT = [(WIND, 0.6, 0.0, "0.6W + H + F"), (EARTHQUAKE, 0.6, -0.7, "0.7E + H + F")]
_LATERAL = {
    "working stress": (_ALLOWABLE, _ALLOWABLE, _ALLOWABLE_LIGHT),
    "strength design": (
        [
            (WIND, 1.2, 0.0, "1.6(S or Lr) + 0.5W + 1.6H + 1.2F"),
            (WIND, 1.2, 0.0, "W + L + 0.5(S or Lr) + 1.6H + 1.2F"),
            (EARTHQUAKE, 1.2, 1.0, "E + L + {}S + 1.6H + 1.2F"),
        ],
        _ALLOWABLE,
        [(WIND, 0.9, 0.0, "W + 1.6H + 1.2F"), (EARTHQUAKE, 0.9, -1.0, "E + 1.6H + 1.2F")],
    ),
}


class Factors:
    """One load combination."""

    def __init__(self, name: str, factors: Mapping[LoadCase, float]) -> None:
        self.name, self.factors = name, factors
        self._always: dict[Term, float] = {
            case: f for case, f in factors.items() if case.action == "permanent"
        }
        self._where_adverse: dict[Term, float] = {
            term: factor
            for case, factor in factors.items()
            if case.action != "permanent"
            for term in ((case.maximum, case.minimum) if case.action == "patterned" else (case,))
        } | self._always

    def __getitem__(self, case: LoadCase) -> float:
        return self.factors.get(case, 0.0)

    @property
    def dead(self) -> float:
        return self[DEAD]

    def maximum(self, values: CaseValues, sign: int = 1) -> float:
        """The permanent loads, and each other load that adds to them in the sense of `sign`."""
        total, adding, relieving = 0.0, self._where_adverse, self._always
        if sign < 0:
            adding, relieving = relieving, adding
        for term, size in values.items():
            total += (adding if size > 0 else relieving).get(term, 0.0) * size
        return total if sign > 0 else 0.0 - total

    def minimum(self, values: CaseValues) -> float:
        return -self.maximum(values, -1)

    def magnitude(self, values: CaseValues) -> float:
        return max(self.maximum(values), self.maximum(values, -1))

    def keeping(self, *cases: LoadCase) -> "Factors":
        return Factors(self.name, {case: self[case] for case in cases})

    def at(self, live: float) -> "Factors":
        """With every load that is not permanent multiplied."""
        return Factors(
            self.name, {c: f if c in self._always else live * f for c, f in self.factors.items()}
        )


class LoadTable(NamedTuple):
    """The combinations that a code requires of one building."""

    strength: tuple[Factors, ...] = ()
    service: tuple[Factors, ...] = ()
    counteracting: tuple[Factors, ...] = ()
    live: float = 1.0  # already in the factors
    overturning: tuple[Factors, ...] = ()  # on the soil, under wind and earthquake
    proof: "LoadTable | None" = None  # by strength design, of working stress under those two

    @property
    def permanent(self) -> Factors:
        """Unfactored, with nothing that varies."""
        return self.service[0].at(0.0)

    def at(self, live: float) -> "LoadTable":
        strength, service, counteracting = (tuple(c.at(live) for c in cs) for cs in self[:3])
        overturning = tuple(c.at(live) for c in self.overturning)
        return LoadTable(strength, service, counteracting, live, overturning)


def load_table(
    method: str, carried: Mapping[str, MemberLoads], basis: Basis | None = None
) -> LoadTable:
    present, uses, site = cases_in(carried), LoadTable._fields[:3], basis or Basis()
    added = [kind.rows[method] for kind in load_kinds().values() if present & set(kind.cases)]
    lateral = (_lateral(rows, site, present) for rows in _LATERAL[method])
    tables = [TABLES[method], *added, dict(zip(uses, lateral, strict=True))]
    groups = [[row for table in tables for row in table[use]] for use in uses]
    groups.append(_lateral(_ALLOWABLE_LIGHT, site, present))
    strength, service, counteracting, overturning = (
        tuple(factors for row in rows for factors in _expanded(row, present)) for rows in groups
    )
    is_proved = method == "working stress" and (site.wind or site.earthquake)
    proof = load_table("strength design", carried, basis) if is_proved else None
    return LoadTable(strength, service, counteracting, overturning=overturning, proof=proof)


def _lateral(
    rows: Sequence[tuple[LoadCase, float, float, str]], basis: Basis, present: set[LoadCase]
) -> list[str]:
    vertical = (basis.earthquake.SDS or 0.0) / 5 if basis.earthquake else 0.0
    found = []
    for _, dead, share, others in (row for row in rows if row[0] in present):
        snow = (0.215, 0.15) if basis.standard == "asce7-22" else (0.2, 0.75)
        factor = round(dead + share * vertical + 1e-9, 3)
        found.append(f"{factor if factor != 1 else ''}D + {others.format(snow[dead == 1])}")
    return found


def _expanded(row: str, present: set[LoadCase]) -> Iterator[Factors]:
    """One combination for each choice among the alternatives that the building has."""
    choices = []
    for part in row.split(" + "):
        factor, symbols = re.split(r"(?=[A-Z(])", part, maxsplit=1)
        named = [c for s in symbols.strip("()").split(" or ") for c in _with_symbol(s)]
        acting = [c for c in named if c in present or any(p.acts_with is c for p in present)]
        choices.append([(factor, c) for c in acting or named[:1]])
    for chosen in product(*filter(None, choices)):
        shown = (f + c.symbol for f, c in chosen if c is DEAD or c.action != "permanent")
        factors = {case: float(factor or 1) for factor, case in chosen}
        joining = {
            c: f for lead, f in factors.items() for c in CASES.values() if c.acts_with is lead
        }
        yield Factors(" + ".join(shown), factors | joining)


def _with_symbol(symbol: str) -> list[LoadCase]:
    return [case for case in CASES.values() if case.symbol == symbol]


def confirm_combinations(sheet: Sheet, calc: Calculation, loads: LoadTable) -> None:
    """The calculation used the code's combinations: all of them, and no others."""
    used = calc.combinations, calc.service, calc.counteracting
    for use, forward, required in zip(LoadTable._fields, used, loads[:3], strict=False):
        differing = {_row(c.factors) for c in forward} ^ {_row(c.factors) for c in required}
        what = f"Combinations for {use} that differ from the code's table"
        sheet.agree(what, 0, len(differing), u.RATIO, quiet=True)


def _row(factors: Mapping[LoadCase, float]) -> frozenset[tuple[LoadCase, float]]:
    return frozenset((case, round(factor, 9)) for case, factor in factors.items() if factor)
