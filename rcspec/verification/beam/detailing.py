"""The reverse check for a beam's integrity steel, hangers, hooks and the legs of its stirrups."""

import itertools
import math

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import BeamLayout, Hanger, HeldBars, Hook, HookTies, Integrity, LegSpacing
from rcspec.claims.sections import FlexureClaim
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.model.bars import NO_BARS, Counted, Spaced
from rcspec.model.members import Beam, Column, Spanning, Wall
from rcspec.verification.beam.sections import BeamCase, clear_cover, inset, rows, steel, to_centroid
from rcspec.verification.rules import confirm_rule
from rcspec.verification.sections.details import confirm_check

_HANGER_SPACING, _TAIL_COVER, _SIDE_COVER = 2.0, 2.0, 2.5


def confirm_detailing(sheet: Sheet, calc: Calculation, case: BeamCase, layout: BeamLayout) -> None:
    confirm_legs(sheet, calc, case.built, layout)
    if (line := case.carried.line) and not layout.built_in:
        _confirm_integrity(sheet, calc, case.built, line)
        _confirm_perimeter(sheet, calc, case)
        _confirm_hangers(sheet, calc, case, line)
        confirm_hooks(sheet, calc, case.built, line, layout)


def confirm_legs(sheet: Sheet, calc: Calculation, beam: Beam, layout: BeamLayout) -> None:
    """By setting the outer layer out, and walking along it from one held bar to the next."""
    room = beam.width - 2 * inset(beam, layout)
    outer = {top: [row for _, row in rows(beam, layout, top=top)[:1]] for top in (False, True)}
    hoops = {key: beam.bars.get(key) for key in ("stirrups", "stirrups_middle")}
    legs = {key: bars.legs for key, bars in hoops.items() if isinstance(bars, Spaced)}
    most = max(legs.values(), default=2)
    for top, face in ((False, "bottom"), (True, "top")) if most > 2 else ():
        for row in outer[top]:
            confirm_rule(sheet, calc, "stirrup_bends", most, len(row), face)
    for key, widest in calc.claims(LegSpacing):
        if isinstance(bars := hoops[key] or hoops["stirrups"], Spaced):
            spread = room + max(each.diameter for each in hoops.values() if each)
            needed = next(n for n in itertools.count(2) if spread <= (n - 1 + 1e-9) * widest)
            if needed > 2:
                confirm_rule(sheet, calc, "leg_spacing", needed, bars.legs, key.replace("_", " "))
    sections = [claim.section for claim in calc.claims(FlexureClaim)]
    pressed = [row for s in sections if s.compression_area for row in outer[not s.hogging]]
    for claim in calc.claims(HeldBars):
        needed = 2
        for row in (row for row in pressed if len(row) > 2):
            clear = (room - len(row) * row[0].diameter) / (len(row) - 1)
            stride = 1 if clear > claim.farthest + 1e-9 else 2
            needed = max(needed, len({*range(0, len(row), stride), len(row) - 1}))
        confirm_check(sheet, calc, claim.check, needed, legs[claim.key])


def _confirm_integrity(sheet: Sheet, calc: Calculation, beam: Beam, line: ContinuousBeam) -> None:
    """From the bars as they are scheduled."""
    claims = calc.claims(Integrity)
    sheet.agree("Integrity checked", len(claims), len(line.supports) > 1, u.RATIO, quiet=True)
    if not (claims and calc.bar_runs):
        return
    ((perimeter, least),) = claims
    stirrups = [beam.bars[key] for key in ("stirrups", "stirrups_middle") if key in beam.bars]
    closed = all(bars.area_in(1.0) for bars in stirrups)
    for face in ("bottom", "top") if perimeter else () if closed else ("bottom",):
        if isinstance(beam.bars.get(face, NO_BARS), Counted):
            pieces = sum(run.pieces for run in calc.bar_runs if run.key == face)
            confirm_rule(
                sheet, calc, "integrity", 2 if perimeter else least, pieces, f"{face} bars"
            )
        if face == "bottom" and (bent := steel(beam, "bent_up")):
            area = steel(beam, face)
            confirm_rule(sheet, calc, "integrity", area / 4, area - bent, "bottom steel")
    if perimeter or closed:
        # With stirrups of one kind only, the shear decides how far they reach.
        enclosed = line.length if closed else None if any(b.area_in(1.0) for b in stirrups) else 0.0
        confirm_rule(sheet, calc, "integrity", line.length, enclosed, "closed stirrups")


def _confirm_perimeter(sheet: Sheet, calc: Calculation, case: BeamCase) -> None:
    """A beam under a slab, with no wall or column of the whole house beyond it, is on the edge."""
    run, building = case.built.run, case.building
    if not (run and case.carried.slab):
        return
    places = [end for wall in building.of_kind(Wall) for end in wall.run or ()]
    places += [column.at for column in building.of_kind(Column) if column.at]
    offsets = [run.locate(place)[1] for place in places]
    if min(max(offsets), -min(offsets)) <= case.built.width / 2:
        for claim in calc.claims(Integrity):
            sheet.agree("On the perimeter", claim.perimeter, True, u.RATIO, quiet=True)


def _confirm_hangers(sheet: Sheet, calc: Calculation, case: BeamCase, line: ContinuousBeam) -> None:
    beam, members = case.built, case.building.members
    for bearing in line.supports if beam.level is not None else ():
        for girder in (members[name] for name in bearing.on):
            if isinstance(girder, Spanning):
                assert beam.run and girder.run
                across = girder.run.locate(beam.run.point_at(bearing.at))[0]
                reach = (
                    beam.top_profile.at(bearing.at) - girder.top_profile.at(across) + girder.depth
                )
                confirm_rule(sheet, calc, "hanger_depth", beam.depth, reach, f"on {girder.id}")
    stirrups = beam.bars.get("stirrups")
    for name, at, stress, count, check in calc.claims(Hanger):
        here = (load for load in line.loads if load.shape == "point" and load.start == at)
        loads = [load.first for load in here if load.origin.member == name]
        force = max(sum(map(c.maximum, loads)) for c in case.loads.strength)
        area = stirrups.legs * stirrups.size.area if isinstance(stirrups, Spaced) else 0.0
        hung = members[name]
        assert isinstance(hung, Beam)
        fitting = (hung.width + beam.depth + 1e-8) // _HANGER_SPACING
        confirm_check(sheet, calc, check, force, fitting * area * stress)
        if check.passes:
            needed = force / (count * area)
            sheet.agree("Stress in hangers", stress, needed, u.STRESS, band=(0, 1.001), quiet=True)


def confirm_hooks(
    sheet: Sheet, calc: Calculation, beam: Beam, line: ContinuousBeam, layout: BeamLayout
) -> None:
    """The stress that the printed length develops is the one that it is for, or more."""
    cover = clear_cover(beam, layout)
    for top, support, covered, length, share, check, stressed, by_size, in_node in calc.claims(
        Hook
    ):
        diameter = beam.bars["top" if top else "bottom"].diameter
        bond = math.sqrt(beam.concrete.strength) * 50 / (0.7 if covered else 1.0)
        if by_size:
            weaker = min(1.0, 0.6 + beam.concrete.strength / 15_000)
            bond = math.sqrt(beam.concrete.strength / diameter) * 55 / weaker
        stress, band = length / diameter * bond, (0.999, math.inf)
        what = "Stress that a hook develops"
        sheet.agree(
            what, stressed * beam.steel.yield_strength, stress, u.STRESS, band=band, quiet=True
        )
        bearing = line.supports[support or 0]
        if share is None:
            beside = beam.width if bearing.kind == "steel" else bearing.breadth or math.inf
            spare = (beside - beam.width) / 2 + inset(beam, layout) - _SIDE_COVER
            if abs(spare) > 1e-6:
                sheet.agree("Cover beside a hook", covered, spare > 0, u.RATIO, quiet=True)
        half, beyond = bearing.width / 2, line.length - bearing.at if support else bearing.at
        if share is None:
            # A strut at 25° covers the bars for a little over twice their height.
            height = to_centroid(beam, layout, top=False) if beam.d is None else beam.depth - beam.d
            most = 2.15 * max(height, to_centroid(beam, layout, top=True))
            room = min(in_node, most) + half + max(half, beyond) - max(cover, _TAIL_COVER * covered)
            confirm_check(sheet, calc, check, length, max(room, 0.0))
        else:
            confirm_check(sheet, calc, check, share * length, max(beyond - cover, 0.0))
    for tie, count, spacing, length, diameter, check in calc.claims(HookTies):
        gap = max(1.0, tie.diameter, 4 / 3 * beam.concrete.aggregate)
        confirm_check(sheet, calc, check, tie.diameter + gap, 3 * diameter)
        enclosed, what = (count - 1) * spacing, "Length of hook that ties enclose"
        sheet.agree(what, length, enclosed, u.LENGTH, band=(0.999, math.inf), quiet=True)
