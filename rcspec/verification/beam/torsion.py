"""The reverse check of torsion, as a shear flow round the tube and its pull on each wall."""

import math

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import BeamLayout, ShearZone, TorsionBars, TorsionZone
from rcspec.claims.sections import FlexureClaim
from rcspec.findings.member import Calculation
from rcspec.model.bars import NO_BARS, Spaced
from rcspec.verification.beam.sections import BeamCase, clear_cover, inset, rows, steel
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections.checks import confirm_values
from rcspec.verification.sections.details import confirm_check

_PITCH = 12.0


def _sides(case: BeamCase, layout: BeamLayout) -> tuple[float, float]:
    """Of the tube: midway between the stirrups' outside and their inside."""
    beam = case.built
    edges = clear_cover(beam, layout) + inset(beam, layout)
    return max(beam.width - edges, 0.1), max(beam.depth - edges, 0.1)


def confirm_torsion(sheet: Sheet, calc: Calculation, case: BeamCase, layout: BeamLayout) -> None:
    beam, zones = case.built, calc.claims(TorsionZone)
    torque = abs(beam.torque) + max(c.magnitude(case.carried.torque) for c in case.loads.strength)
    root = min(math.sqrt(calc.claims(FlexureClaim)[0].section.concrete.strength), 100.0)
    # No code's threshold is above this.
    if torque > 0.751 * root * (beam.width * beam.depth) ** 2 / (2 * (beam.width + beam.depth)):
        confirm_present(sheet, calc, ["torsion"])
    if "T_threshold" in calc.values:
        over = torque >= calc.values["T_threshold"].value
        sheet.agree(
            "Torsion checked", len(zones), over * len(calc.claims(ShearZone)), u.RATIO, quiet=True
        )
    if not zones:
        return
    width, height = _sides(case, layout)
    flow, perimeter = torque / (2 * 0.85 * width * height), 2 * (width + height)
    for zone, stem in zip(zones, calc.claims(ShearZone), strict=False):
        limits, bars = zone.limits, beam.bars.get(zone.key, NO_BARS)
        legs, shear = bars.legs if isinstance(bars, Spaced) else 2, stem.check.demand
        left = max(shear / zone.depth - limits.phi * limits.concrete * beam.width, 0.0)
        outer = bars.area_in(1.0) * (2 * (legs > 1) if isinstance(bars, Spaced) else 1)
        usable = limits.phi * limits.web_steel
        confirm_check(sheet, calc, zone.steel, 2 * (flow + left / legs) / usable, outer)
        stress = math.hypot(shear / beam.width / zone.depth, flow * perimeter / (width * height))
        ceiling = limits.phi * limits.concrete + limits.phi * limits.most_from_steel
        confirm_check(sheet, calc, zone.crushing, stress, ceiling)
    fy = min(beam.steel.yield_strength, 60_000.0)
    pull = flow * perimeter / usable
    least = 5 * root * beam.width * beam.depth / fy - max(pull, 25 * beam.width * perimeter / fy)
    confirm_values(sheet, calc, Al=(lengthwise := max(pull, least)))
    parts = 3 if height > _PITCH else 2
    sheet.agree("Faces under torsion", len(calc.claims(TorsionBars)), parts, u.RATIO, quiet=True)
    for key, check in calc.claims(TorsionBars):
        where = {"bottom": "sagging", "top": "hogging"}.get(key)
        bending = [c.ratio for c in calc.checks if (c.rule.key, c.where) == ("flexure", where)]
        area = steel(beam, key) if where else _side_area(case, layout, height)
        used = area * max(bending, default=0.0) if area else 0.0
        confirm_check(sheet, calc, check, used + lengthwise / parts, area)


def _side_area(case: BeamCase, layout: BeamLayout, height: float) -> float:
    beam, bars = case.built, case.built.bars.get("side_bars", NO_BARS)
    if not isinstance(bars, Spaced):
        return bars.area_in(1.0) * height
    free = beam.depth
    for laid in (rows(beam, layout, top=top) for top in (False, True)):
        free -= laid[-1][0] + laid[-1][1][0].diameter if laid else inset(beam, layout)
    return 2 * bars.size.area * max(math.ceil(free / bars.spacing - 1e-9) - 1, 0)


def confirm_torsion_details(
    sheet: Sheet, calc: Calculation, case: BeamCase, layout: BeamLayout
) -> None:
    if not calc.claims(TorsionZone):
        return
    beam, key = case.built, "torsion_detailing"
    spaced = {name: bars for name, bars in beam.bars.items() if isinstance(bars, Spaced)}
    for name in spaced.keys() & {"stirrups", "stirrups_middle"}:
        widest = min(sum(_sides(case, layout)) / 4, _PITCH)
        confirm_rule(sheet, calc, key, spaced[name].spacing, widest, name)
        confirm_rule(sheet, calc, key, None, 2 * spaced[name].size.area, f"area of {name}")
    sizes = [
        size for top in (False, True) for _, row in rows(beam, layout, top=top) for size in row
    ]
    sizes += [bars.size for name, bars in spaced.items() if name == "side_bars"]
    if sizes and "stirrups" in spaced:
        confirm_rule(sheet, calc, key, None, min(size.diameter for size in sizes), "size of bars")
    if "side_bars" in spaced:
        confirm_rule(sheet, calc, key, spaced["side_bars"].spacing, _PITCH, "sides")
    for top, face in ((False, "bottom"), (True, "top")):
        for _, row in rows(beam, layout, top=top)[:1]:
            spread = beam.width - 2 * inset(beam, layout) - row[0].diameter
            confirm_rule(
                sheet, calc, key, spread / (len(row) - 1) if row[1:] else None, _PITCH, face
            )
