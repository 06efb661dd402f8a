"""The reverse check of axial force with bending, and for plain concrete.

The member confirms what went in: each `WallClaim`'s strip and demands, and each `PlainClaim`'s
thickness and force.
"""

import math

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import (
    AxialMomentDemand,
    PlainClaim,
    SectionClaim,
    SectionTrial,
    WallClaim,
)
from rcspec.findings.member import Calculation
from rcspec.verification.sections.fibres import summed


def confirm_compression(sheet: Sheet, calc: Calculation) -> None:
    """Every wall and every piece of plain concrete in the evidence."""
    for wall in calc.claims(WallClaim):
        _confirm_wall(sheet, wall)
        made = wall.middle_third, wall.section and wall.section.check
        lost = sum(check not in calc.checks for check in made if check)
        sheet.agree("Checks left off the sheet", 0, lost, u.RATIO, quiet=True)
    for thickness, force, bending, check in calc.claims(PlainClaim):
        # Two triangles of stress make a couple whose arm is two thirds of the thickness.
        carried = check.demand * thickness * (thickness / 4 * 2 / 3 if bending else 1.0)
        what = "Force that the stress in plain concrete adds up to"
        if thickness > 0:
            sheet.agree(what, force, carried, u.RATIO, quiet=True)


def _confirm_wall(sheet: Sheet, claim: WallClaim) -> None:
    strip, section = claim.strip, claim.section
    h = strip.thickness
    tried = {trial.demand for trial in section.trials} if section else set()
    central = [t for t in claim.demands if 6 * abs(t.moment) <= t.axial * h * (1 + 1e-9)]
    if claim.middle_third:
        reach = (max(strip.k, 1.0) if claim.is_plain else strip.k) * strip.height / 32
        capacity = claim.stress * max((h - reach) * (h + reach), 0.0) / h
        heaviest = max((t.axial for t in central if t not in tried), default=0.0)
        for what, forward, back in (
            ("Axial force on the wall", claim.middle_third.demand, heaviest),
            ("Axial strength of the wall", claim.middle_third.capacity, capacity),
            ("Axial strength of the wall", claim.capacity, capacity),
        ):
            sheet.agree(what, forward, back, u.LINE_LOAD, quiet=True)
    others = [demand for demand in claim.demands if demand not in central]
    if claim.plain and others:
        _confirm_plain_wall(sheet, claim, others)
    else:
        missed = sum(demand not in tried for demand in others)
        sheet.agree("Loads outside the middle third, unchecked", 0, missed, u.RATIO, quiet=True)
    if section:
        confirm_section(sheet, section)


def _confirm_plain_wall(sheet: Sheet, claim: WallClaim, demands: list[AxialMomentDemand]) -> None:
    assert claim.plain is not None
    cracking, crushing, axial_stress, bending_stress = claim.plain
    h = claim.strip.thickness
    faces = [(t.axial / h, abs(t.moment) * (h / 2) / (h**3 / 12)) for t in demands]
    tension = max(bending - mean for mean, bending in faces)
    sheet.agree("Tension in the plain wall", cracking.demand, tension, u.STRESS, quiet=True)
    left = 1 - (max(claim.strip.k, 1.0) * claim.strip.height / h / 32) ** 2
    if left > 1e-9:
        used = max(max(p, 0.0) / (axial_stress * left) + b / bending_stress for p, b in faces)
        sheet.agree("Compression in the plain wall", crushing.demand, used, u.RATIO, quiet=True)


def confirm_section(sheet: Sheet, claim: SectionClaim, *, show: bool = False) -> None:
    """With `show`, the fibres of the worst trial are printed."""
    section, reduction = claim.section, claim.reduction
    if not claim.core:
        steel = section.steel if section.tied else 0.0
        concrete = section.block.intensity * section.strength
        nominal = concrete * section.area + steel * (section.yield_strength - concrete)
        squash = nominal * reduction.compression * reduction.ceiling
        sheet.agree("Strength with no moment", claim.squash, squash, u.FORCE, quiet=not show)
    for demand in dict.fromkeys(trial.demand for trial in claim.trials):
        _confirm_magnifier(sheet, claim, demand)
    worst = max(claim.trials, key=lambda trial: trial.ratio)
    ratio = max(_ratio(sheet, claim, trial, show and trial is worst) for trial in claim.trials)
    what = "Share of the strength that is used"
    sheet.agree(what, claim.check.ratio, ratio, u.RATIO, quiet=not show)
    if claim.check.dimension != u.RATIO:
        loads = abs(worst.demand.axial), math.hypot(*worst.moments)
        nearest = min(loads, key=lambda load: abs(load - claim.check.demand))
        sheet.agree("Load on the section", claim.check.demand, nearest, u.RATIO, quiet=True)
    if claim.stability:
        axes = [axis for axis in (0, 1) if claim.buckling.slender[axis]]
        added = max(
            _second_order(claim, trial.demand, axis) for trial in claim.trials for axis in axes
        )
        used = added / (1 - 1 / claim.buckling.most_magnifier)
        sheet.agree(
            "Share of the second-order effects allowed",
            claim.stability.ratio,
            used,
            u.RATIO,
            quiet=True,
        )


def _second_order(claim: SectionClaim, demand: AxialMomentDemand, axis: int) -> float:
    """The moment of the axial force on the deflection that a unit moment causes."""
    section, buckling = claim.section, claim.buckling
    if not buckling.slender[axis] or demand.axial <= 0:
        return 0.0
    deep, wide = section.size[axis], section.size[1 - axis]
    inertia = math.pi * deep**4 / 64 if section.round else wide * deep**3 / 12
    curvature = (1 + demand.sustained) / (buckling.stiffness * inertia)
    return buckling.load_factor * demand.axial * curvature * (buckling.length / math.pi) ** 2


def _confirm_magnifier(sheet: Sheet, claim: SectionClaim, demand: AxialMomentDemand) -> None:
    """The magnified moment, less its second-order part, must be the moment applied."""
    found = [trial.moments for trial in claim.trials if trial.demand == demand]
    added = [_second_order(claim, demand, axis) for axis in (0, 1)]
    if math.inf in found[0] or max(added) >= 1:
        reached = min(max(added), 1.0) if math.inf in found[0] else math.inf
        sheet.agree("It buckles", 1.0, reached, u.RATIO, quiet=True)
        return
    for axis, given in enumerate((demand.moment, demand.moment_y)):
        least = demand.axial * claim.buckling.least_eccentricity[axis] if added[axis] else 0.0
        largest = max(abs(moments[axis]) for moments in found)
        even = abs(given) * max(demand.gradients[axis], 1 - added[axis])
        applied, back = max(even, least), largest - largest * added[axis]
        sheet.agree("First-order moment", applied, back, u.MOMENT, quiet=True)


def _is_hopeless(claim: SectionClaim, trial: SectionTrial) -> bool:
    """Bars within the concrete, or a push within it, leave some strength for any sane load."""
    section, axial = claim.section, trial.demand.axial
    reach = max(2 * abs(m) / side for m, side in zip(trial.moments, section.size, strict=True))
    if reach < 0.7 * axial < 1e3 * claim.squash and not claim.core:
        return False
    within = sum(bar.area for bar in section.bars if 2.02 * abs(bar.x) < section.size[0])
    return math.hypot(axial, reach) > 1e3 * within * section.yield_strength


def _ratio(sheet: Sheet, claim: SectionClaim, trial: SectionTrial, show: bool) -> float:
    axial, core, section = trial.demand.axial, claim.core, claim.section
    limit = claim.squash if axial >= 0 else -core.tension if core else -math.inf
    direct = 0.0 if not axial else axial / limit if limit else math.inf
    if trial.ratio == math.inf:
        return math.inf if direct == math.inf or _is_hopeless(claim, trial) else 1.0
    if trial.failure is None:
        return direct if not any(trial.moments) else math.inf
    back = summed(section, trial.failure.angle, trial.failure.depth)
    compression, tension, (yielding, ductile), _ = claim.reduction
    between = (compression * (ductile - back.strain) + tension * (back.strain - yielding)) / (
        ductile - yielding
    )
    share = sorted((compression, between, tension))[1]
    arm = max(section.size) / 4
    load = [0.0 if core else axial * arm, *trial.moments]
    strength = [back.axial * arm, *back.moments]
    if section.round:
        load, strength = ([each[0], math.hypot(*each[1:])] for each in (load, strength))
    scale = math.hypot(*load) / math.hypot(*strength)
    astray = math.dist(load, [part * scale for part in strength]) / math.hypot(*load)
    sheet.agree("The strength lies on the load's ray", 0.0, astray, u.RATIO, floor=5e-3, quiet=True)
    if show and not core:
        what = "Axial strength, summed from fibres"
        floor = 1e-3 * claim.squash
        sheet.agree(what, trial.failure.axial, back.axial, u.FORCE, floor=floor)
    if show:
        forward, moment = math.hypot(*trial.failure.moments), math.hypot(*back.moments)
        sheet.agree("Moment of the fibres", forward, moment, u.MOMENT, floor=1e-3 * claim.squash)
    return scale / share + direct if core else max(scale / share, direct)
