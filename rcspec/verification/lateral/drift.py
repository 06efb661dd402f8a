"""Each storey's drift and θ, by the hand route and in the elastic model."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.findings.elastic import ElasticSummary, Lean
from rcspec.findings.lateral import LateralSummary
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import SeismicDesign
from rcspec.geometry.plan import AXES
from rcspec.loads.cases import DEAD, EARTHQUAKE, LIVE
from rcspec.model.members import Floor, VerticalMember, Wall
from rcspec.verification.lateral.earthquake import stacks_of
from rcspec.verification.lateral.layout import BracedFloors, agree_each, foot_of
from rcspec.verification.lateral.system import confirm_checks
from rcspec.verification.rules import confirm_rule
from rcspec.verification.takedown.compare import agree_that


def confirm_drifts(
    sheet: Sheet,
    calc: Calculation,
    braced: BracedFloors,
    found: LateralSummary,
    design: SeismicDesign,
) -> None:
    """From the concrete wall or column that leans most, in each storey and along each axis."""
    rows, storeys = braced.of_case.get(EARTHQUAKE, []), []
    forces = ([f[3:5] for f in braced.solved[row].direction.forces] for row in rows)
    main = np.array([abs(np.array(braced.ways) @ np.sum(each, axis=0)).argmax() for each in forces])
    for (stack, _), axis in product(stacks_of(braced, found.storeys), range(len(AXES))):
        for storey in (each for each in stack if braced.groups[each.floors].is_held):
            above = [each for each in stack if each.level >= storey.level - 1]
            live = sum(braced.carried[n].load[LIVE] for each in above for n in each.floors)
            leans = [
                (
                    float(abs(braced.shears[rows, n])[main == axis].max()) / spring.stiffness,
                    spring.heights.length,
                )
                for n in braced.under[storey.floors]
                if (spring := braced.springs[n]).member in braced.claim.moduli
                and (main == axis).any()
            ]
            if leans:
                weight, shear = np.sum([(each.weight, each.earthquake) for each in above], axis=0)
                drift, height = max(leans, key=lambda each: each[0] / each[1])
                storeys.append((drift, height, weight + live, design.redundancy * shear))
                if design.category != "A":
                    where = f"under {' and '.join(storey.floors)}, along {AXES[axis]}"
                    back = design.amplification * drift / design.redundancy
                    confirm_rule(sheet, calc, "drift", back, None, where)
    _confirm_storeys(sheet, calc, design, storeys, "tributary")


def confirm_model_drifts(
    sheet: Sheet,
    calc: Calculation,
    braced: BracedFloors,
    design: SeismicDesign,
    model: ElasticSummary,
) -> None:
    """From the movements of each wall and column, which are the model's own."""
    drifts = [each for each in model.drifts if each.case is EARTHQUAKE and model.stands]
    _confirm_storeys(sheet, calc, design, [each[4:8] for each in drifts], "elastic")
    solved = (each.direction for each in braced.claim.directions)
    forces = {each.name: each.forces for each in solved if each.case is EARTHQUAKE}
    back = [
        np.hypot(*np.sum([f[3:5] for f in forces[d.direction] if f.level >= d.level], axis=0))
        for d in drifts
    ]
    agree_each(sheet, "Storey shear in the model", [d.shear for d in drifts], back, u.FORCE, 0.1)
    for names, group in braced.groups.items() if model.stands else ():
        springs = (braced.springs[n] for n in braced.under[names])
        tall = {each.member for each in springs if each.heights.length > 7 * u.FOOT}
        is_flat = braced.is_rigid(names) and not braced.levels(names).length
        if is_flat and tall & braced.claim.moduli.keys() & set(braced.supports(names[0])):
            tried = {each.direction for each in drifts if each.level == group.level}
            agree_that(sheet, f"The model's drift under {names[0]}", tried == forces.keys())
    back = [max(_lean(braced, each) for each in d.leans) for d in drifts]
    agree_each(
        sheet, "The model's drifts", [d.drift / d.height for d in drifts], back, u.RATIO, 1e-8
    )
    levels = {force.level for each in braced.claim.directions for force in each.direction.forces}
    for storey in {each.level: each for each in drifts}.values():
        below = max((z for z in levels if storey.level - z > 6 * u.FOOT), default=-np.inf)
        is_right = all(_spans(braced, each, below, storey.level) for each in storey.leans)
        least, most = _load_above(braced, model, storey.level - 6 * u.FOOT)
        agree_that(
            sheet, f"The storey of {storey.member}", is_right and least <= storey.gravity <= most
        )


def _lean(braced: BracedFloors, lean: Lean) -> float:
    """As a part of its height. A wall counts in its own plane."""
    member, moved = braced.building.members[lean.member], np.subtract(lean.head, lean.foot)
    run = member.run if isinstance(member, Wall) else None
    return float(abs(moved @ run.direction) if run else np.hypot(*moved)) / lean.heights.length


def _spans(braced: BracedFloors, lean: Lean, low: float, high: float) -> bool:
    """From one floor, or its own base, to the next; each to the nearest node."""
    member = braced.building.members[lean.member]
    assert isinstance(member, VerticalMember)
    gaps = np.subtract(lean.heights, (max(low, foot_of(member)), high))
    reach = 3 * u.FOOT if isinstance(member, Wall) else max(3 * u.FOOT, member.height / 2)
    return bool(abs(gaps).max() <= reach)


def _load_above(braced: BracedFloors, model: ElasticSummary, cut: float) -> tuple[float, float]:
    """The least and the most, from the loads that the model put on each member."""
    least = most = 0.0
    for name, statics in model.solves[0].members.items():
        member = braced.building.members[name]
        if statics.top > cut - u.FOOT:
            most += sum(max(each.force, 0.0) for each in statics.own.values())
            most += sum(max(each.force, 0.0) for each in statics.ground.values())
        if isinstance(member, Floor) and braced.levels([name]).low > cut + 2 * u.FOOT:
            least += statics.own[DEAD].force if DEAD in statics.own else 0.0
    return 0.98 * least, 1.02 * most + 1


def _confirm_storeys(
    sheet: Sheet,
    calc: Calculation,
    design: SeismicDesign,
    storeys: Sequence[Sequence[float]],
    by: str,
) -> None:
    """Each has a drift, a height, a gravity load and a shear. θ is the moment that leaning adds."""
    storeys = () if design.category == "A" else storeys
    gain = design.amplification / design.redundancy
    drifts = [(gain * drift, height / 50) for drift, height, _, _ in storeys]
    confirm_checks(sheet, calc, "drift", drifts, u.LENGTH, by)
    thetas = [(load * drift / (shear * height), 0.1) for drift, height, load, shear in storeys]
    confirm_checks(sheet, calc, "p_delta", thetas, u.RATIO, by)
