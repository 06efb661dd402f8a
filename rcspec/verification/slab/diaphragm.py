"""The reverse check of a slab's forces in its plane, worked in areas of steel."""

import math
from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import DiaphragmShear, SlabLayout, SlabTension
from rcspec.findings.member import Calculation
from rcspec.forces.slab import FACES, Layer
from rcspec.forces.slab_plate import Membrane, PlateSlabForces
from rcspec.geometry.plan import AXES, Axis
from rcspec.model.members import Wall
from rcspec.verification.combiner import Factors
from rcspec.verification.rules import confirm_present
from rcspec.verification.sections.details import confirm_check
from rcspec.verification.slab.fields import combined, field_peak
from rcspec.verification.slab.layers import as_laid
from rcspec.verification.slab.local import SlabCase
from rcspec.verification.takedown.compare import agree_that


def confirm_in_plane(
    sheet: Sheet, calc: Calculation, case: SlabCase, loads: Sequence[Factors]
) -> None:
    """`case.built` is in its own place, not squared."""
    slab, lateral, (layout,) = case.built, case.carried.lateral, calc.claims(SlabLayout)
    plate = calc.forces if isinstance(calc.forces, PlateSlabForces) else None
    if plate:
        shears = [field_peak(plate.racking, loads)] if plate.racking else []
    else:
        shears = [c.magnitude(span.shear) for span in lateral.diaphragm for c in loads]
        shears += [
            c.magnitude(e.force) / e.length for e in lateral.collectors if e.length for c in loads
        ]
    if slab.plain or not shears:
        return
    confirm_present(sheet, calc, ["diaphragm_shear", *["membrane_tension"] * 2 * bool(plate)])
    steel = {w: [as_laid(slab, layout, Layer(f, w))[1] for f in FACES] for w in AXES}
    checked = {claim.way: claim for claim in calc.claims(SlabTension)}
    for way, areas in steel.items():
        pulled = 0.0 if plate else _by_hand(case, way, loads)
        if (claim := checked.get(way)) is None:
            sheet.agree("Tension that is not checked", 0.0, pulled, u.LINE_LOAD, quiet=True)
            continue
        demand, capacity = claim.check.demand, claim.check.capacity
        if plate:
            back = _needed(plate.membrane[way], claim, areas, loads) * claim.stress
        else:
            back = _with_bending(sheet, calc, case, claim, areas, loads)
        sheet.agree("Tension in its plane", demand, back, u.LINE_LOAD, floor=0.01, quiet=True)
        sheet.agree("Steel in tension", capacity / claim.stress, sum(areas), u.RATIO, quiet=True)
    for factored, lightness, strength, stress, check in calc.claims(DiaphragmShear):
        part, concrete, most = (0.75, 2.0, 8.0) if factored else (0.8, 1.1, 5.5)
        bars, unit = stress * min(map(sum, steel.values())), math.sqrt(strength) * slab.thickness
        capacity = part * min(concrete * lightness * unit + bars, most * unit)
        confirm_check(sheet, calc, check, max(shears), capacity)


def _with_bending(
    sheet: Sheet,
    calc: Calculation,
    case: SlabCase,
    claim: SlabTension,
    areas: list[float],
    loads: Sequence[Factors],
) -> float:
    """No moment passes the greatest that its bars were checked for, which is confirmed apart."""
    needed, bending = 0.0, {name: moments for name, *moments in claim.bending}
    is_two_way = any(panel.way == "both" for panel in case.carried.panels)
    peak = max((c.demand for c in calc.checks if c.rule.key == "flexure"), default=math.inf)
    for factors in loads:
        area = _by_hand(case, claim.way, [factors]) / claim.stress
        moments, slight = bending.get(factors.name), area / (areas[0] / 10 or 1e-12)
        is_right = slight < 1.001 if moments is None else slight > 0.999
        is_right &= max(moments or [0.0]) <= 1.001 * peak * (2 / 3 if is_two_way else 1)
        agree_that(sheet, "Bending is added to more than slight tension", is_right)
        faces = zip(moments or (0.0, 0.0), claim.moments, areas, strict=True)
        shares = (steel * min(m, capacity) / capacity for m, capacity, steel in faces if capacity)
        needed = max(needed, area + max(shares, default=0.0))
    return needed * claim.stress


def _by_hand(case: SlabCase, way: Axis, loads: Sequence[Factors]) -> float:
    lateral = case.carried.lateral
    bands = [(s.chord, s.depth / 4) for s in lateral.diaphragm if s.axis == way and s.depth]
    for name, _, length, drag in lateral.collectors:
        wall = case.building.members[name]
        assert isinstance(wall, Wall) and wall.run
        if (part := abs(case.built.axes.to_local(wall.run.direction).on(way))) > 1e-6:
            bands.append((drag, (wall.thickness + length / 2) / part))
    return max((c.magnitude(force) / width for force, width in bands for c in loads), default=0.0)


def _needed(
    membrane: Membrane, claim: SlabTension, areas: list[float], loads: Sequence[Factors]
) -> float:
    needed, (tension, *bending) = 0.0, membrane
    for factors in loads:
        pulled = combined(tension, factors) / claim.stress
        for field, area, capacity in zip(bending, areas, claim.moments, strict=True):
            taken = (0.9 * combined(field, factors) * area / (capacity or 1.0)).clip(0.0, area)
            needed = float(((pulled + taken) * (pulled > areas[0] / 10)).max(initial=needed))
    return needed
