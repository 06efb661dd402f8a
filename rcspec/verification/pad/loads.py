"""The reverse check of the sets of loads that a pad was tried under."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.foundations import PadClaim, SoilContact
from rcspec.forces.column import EndForces, swayed_foot
from rcspec.forces.member_loads import ColumnLoads, FootingLoads, Standing
from rcspec.forces.pad import ColumnOnPad, PadForces
from rcspec.loads.cases import DEAD, EARTHQUAKE, LIVE, NOTHING, WIND
from rcspec.model.members import Column, Pad
from rcspec.verification.case import MemberCase
from rcspec.verification.combiner import Factors
from rcspec.verification.foundations.base_slab import Pair, cut_round, square_of
from rcspec.verification.pairing import Acting, acting, for_strength, in_the_model

PadCase = MemberCase[Pad, FootingLoads]


class PlacedFoot(NamedTuple):
    name: str | None
    size: Pair  # that presses on the pad
    cut: Pair  # between the critical sections
    place: Pair  # from the pad's centre
    standing: Standing
    ends: EndForces


def feet_of(case: PadCase) -> Iterator[PlacedFoot]:
    pad, members = case.built, case.building.members
    places = {name: c.at for name in pad.under if isinstance(c := members[name], Column) and c.at}
    for standing in case.carried.standing or ([Standing(None)] if pad.forces else []):
        column = members.get(name := standing.member or "")
        size = square_of(column) if isinstance(column, Column) else pad.column
        assert size is not None
        cut = cut_round(column) if isinstance(column, Column) else size
        x, y = -pad.offset[0], -pad.offset[1]
        if pad.combined:
            xs, ys = zip(*places.values(), strict=True)
            x += places[name].x - (min(xs) + max(xs)) / 2
            y += places[name].y - (min(ys) + max(ys)) / 2
        ends = EndForces(standing.axial, standing.moments)
        if isinstance(above := case.others.get(name), ColumnLoads):
            ends = swayed_foot(above, ends)
        yield PlacedFoot(standing.member, size, cut, (x, y), standing, ends)


def at_foot(
    case: PadCase,
    foot: PlacedFoot,
    model: PadForces | None,
    heavy: Sequence[Factors],
    light: Sequence[Factors] = (),
) -> list[Acting]:
    if model:
        return in_the_model(model.columns[foot.name], heavy, light)
    if case.built.forces:
        return (
            for_strength(case.loads, case.built.forces, NOTHING, (NOTHING, NOTHING))
            if heavy
            else []
        )
    axial, moments, shears = foot.ends
    groups = (heavy, True), (light, False)
    return [
        load
        for rows, heaviest in groups
        for load in acting(rows, axial, moments, heaviest=heaviest, shears=shears)
    ]


def confirm_cases(
    sheet: Sheet, claim: PadClaim, case: PadCase, feet: list[PlacedFoot], model: PadForces | None
) -> None:
    loads = case.loads
    gravity = [each for each in loads.service if not (each[WIND] or each[EARTHQUAKE])]
    groups = (
        (loads.service, ()),
        (loads.strength, loads.counteracting),
        (gravity, ()),
        (loads.overturning, ()),
    )
    for cases, (heavy, light) in zip(claim, groups, strict=True):
        tried, back = (
            set(map(_figures, cases)),
            set(map(_figures, _contacts(case, feet, model, heavy, light))),
        )
        gaps = [0.0]
        for ours, theirs in ((tried, back), (back, tried)):
            gaps += [
                min((math.dist(one, other) for other in theirs), default=math.inf)
                for one in ours - theirs
            ]
        sheet.agree("Loads that were missed", 0.0, max(gaps), u.RATIO, floor=0.5, quiet=True)


def _figures(case: SoilContact) -> tuple[float, ...]:
    """Sizes and pressures are scaled to count as forces do."""
    found = [case.axial, *case.moments, *case.shears, 1e3 * case.overburden]
    for size, force, moments, place, at in case.columns:
        found += force, *moments, *(1e3 * each for each in (*size, *place, *at))
    return tuple(round(each, 1) for each in found)


def _contacts(
    case: PadCase,
    feet: list[PlacedFoot],
    model: PadForces | None,
    heavy: Sequence[Factors],
    light: Sequence[Factors],
) -> Iterator[SoilContact]:
    pad, h = case.built, case.built.thickness
    weight = h * pad.concrete.weight if pad.self_weight else 0.0
    weight += pad.soil_above * (case.building.soil.weight or 0.0)
    eccentric = [f for f in feet if pad.combined or any(pad.offset) or f.standing.straps]
    for foot in (foot for foot in feet if foot not in eccentric):
        for p, (x, y), dead, _, v in at_foot(case, foot, model, heavy, light):
            moments = x + v[0] * h, y + v[1] * h
            yield SoilContact(
                (ColumnOnPad(foot.cut, p, moments),), p, moments, dead * weight, None, v
            )
    by_name = {foot.name: foot for foot in feet}
    nets = [(foot, _net(pad, foot)) for foot in eccentric]
    groups = [nets] if pad.combined else [[each] for each in nets]
    if model:
        groups = [
            [(by_name[load.column], load.forces) for load in loads] for loads in model.eccentric
        ]
    rows = [Factors("", {DEAD: 1.0, LIVE: 1.0})] if pad.forces and heavy else [*heavy, *light]
    for group, factors in product(groups, rows):
        yield from _signed(group, factors, h, weight)


def _net(pad: Pad, foot: PlacedFoot) -> EndForces:
    if pad.forces:
        moment, shear = (LIVE.of(size).plus(LIVE.of(-size)) for size in pad.forces[:2])
        return EndForces(DEAD.of(pad.forces.axial), (moment, NOTHING), (shear, NOTHING))
    if not (straps := foot.standing.straps):
        return foot.ends
    x, y = (
        ours.plus(theirs) for ours, theirs in zip(foot.ends.moments, straps.moments, strict=True)
    )
    return EndForces(foot.ends.axial.plus(straps.force), (x, y), foot.ends.shears)


def _signed(
    group: Sequence[tuple[PlacedFoot, EndForces]], factors: Factors, h: float, weight: float
) -> Iterator[SoilContact]:
    """Each variable case is switched on and off, and each patterned one taken to both bounds."""
    cases = factors.factors.items()
    fixed = [(case, factor) for case, factor in cases if case.action == "permanent"]
    upper = [(case.maximum, factor) for case, factor in cases if case.action == "patterned"]
    lower = [(term.negated, factor) for term, factor in upper]
    for switched in product(*(((c, f), (c, 0.0)) for c, f in cases if c.action == "variable")):
        ways = [*fixed, *switched, *upper], [*fixed, *switched, *lower]
        rows = [
            [
                [sum(f * values[term] for term, f in way) for way in ways]
                for values in (axial, *moments, *shears)
            ]
            for _, (axial, moments, shears) in group
        ]
        for i, j, *picks in product((0, 1), repeat=2 + len(group)):
            columns = []
            for (foot, _), (p, x, y, v_x, v_y), pick in zip(group, rows, picks, strict=True):
                at = foot.place
                if straps := foot.standing.straps:
                    at = round(at[0] + straps.shift.x, 6), round(at[1] + straps.shift.y, 6)
                columns.append(
                    ColumnOnPad(
                        foot.cut, p[pick], (x[i] + v_x[i] * h, y[j] + v_y[j] * h), foot.place, at
                    )
                )
            m_x, m_y = (sum(c.force * c.at[a] + c.moments[a] for c in columns) for a in (0, 1))
            shears = abs(sum(row[3][i] for row in rows)), abs(sum(row[4][j] for row in rows))
            axial = sum(column.force for column in columns)
            yield SoilContact(
                tuple(columns), axial, (m_x, m_y), factors.dead * weight, None, shears
            )
