"""The reverse check of a frame's column: its hoops, its shear with overstrength, and its joints."""

import math

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import FrameJoint
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import ColumnLoads
from rcspec.loads.cases import EARTHQUAKE
from rcspec.model.bars import Counted, Spaced
from rcspec.model.members import Beam, Column
from rcspec.verification.case import MemberCase
from rcspec.verification.combiner import Factors
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.takedown.compare import agree_that


def confirm_frame(sheet: Sheet, calc: Calculation, case: MemberCase[Column, ColumnLoads]) -> None:
    column, lateral = case.built, case.carried.lateral
    if not (lateral.seismic and lateral.columns and lateral.seismic.system.endswith("frames")):
        return
    main, hoops = column.bars.get("bars"), column.bars.get("spiral") or column.bars.get("ties")
    is_intermediate = lateral.seismic.system == "intermediate-frames" and not column.plain
    if is_intermediate and isinstance(hoops, Spaced) and isinstance(main, Counted) and main.count:
        limits = [8 * size.diameter for _, size in main.groups]
        widest = min(*limits, 24 * hoops.diameter, *(side / 2 for side in column.size), 8.0)
        confirm_rule(sheet, calc, "frame_hoops", hoops.spacing, widest)
    if checks := [check for check in calc.checks if check.rule.key == "frame_shear"]:
        gain, rows = (
            lateral.seismic.overstrength / lateral.seismic.redundancy,
            (*case.loads.strength, *case.loads.counteracting),
        )
        shaken = [
            Factors("", {**row.factors, EARTHQUAKE: gain * row[EARTHQUAKE]})
            for row in rows
            if row[EARTHQUAKE]
        ]
        x, y = (
            max(row.magnitude(s.shears[a]) for row in shaken for s in lateral.columns)
            for a in (0, 1)
        )
        back, forward = (
            math.hypot(x, y) if column.round else max(x, y),
            max(c.demand for c in checks),
        )
        sheet.agree(
            "Shear with overstrength",
            forward,
            back,
            u.FORCE,
            floor=0.01 * case.carried.axial.dead,
            quiet=True,
        )
    deepest = max((prop.depth for prop in case.carried.props), default=0.0)
    squat = (min(s.high - s.low for s in lateral.columns) - deepest) / max(column.size)
    is_shaken = any(shear[EARTHQUAKE.maximum] for s in lateral.columns for shear in s.shears)
    if case.loads.strength[0].dead > 1 and is_shaken and abs(squat - 5) > 1e-6:
        is_needed = lateral.seismic.system == "intermediate-frames" or squat < 5
        agree_that(sheet, "Whether it takes overstrength", is_needed == bool(checks))
    _confirm_joints(sheet, calc, case)


def _confirm_joints(sheet: Sheet, calc: Calculation, case: MemberCase[Column, ColumnLoads]) -> None:
    """The beams' steel is confirmed where the spec gives it."""
    column, members = case.built, case.building.members
    levels = {
        p.member: p.elevation for p in case.carried.props if isinstance(members[p.member], Beam)
    }
    if not all(members[name].plain for name in levels):
        confirm_present(sheet, calc, ["joint_shear"])
    is_stacked = any(isinstance(members.get(by.member), Column) for by, _ in case.carried.shares)
    for names, axis, steel, check in calc.claims(FrameJoint):
        beams = [beam for name in names if isinstance(beam := members[name], Beam)]
        assert column.at and beams[0].run
        along, is_within = (
            beams[0].run.locate(column.at)[0],
            column.height - levels[names[0]] > 0.01,
        )
        runs_on = len(beams) > 1 or min(along, beams[0].run.length - along) > max(column.size)
        if all(face in beam.bars for beam in beams for face in ("top", "bottom")):
            top, bottom = (
                max(b.bars[face].area_in(b.width) for b in beams) for face in ("top", "bottom")
            )
            given = top + bottom if runs_on else max(top, bottom)
            sheet.agree("Steel that pulls on the joint", steel, given, u.AREA, quiet=True)
        storey = max(each.high - each.low for each in case.carried.lateral.columns)
        relief = min(0.7 * min(beam.depth for beam in beams) / storey, 0.5) * is_within
        back = check.demand / max(beam.steel.yield_strength for beam in beams) / (1 - relief)
        sheet.agree("Steel that the joint's shear yields", steel, back, u.AREA, quiet=True)
        x, y = (math.sqrt(column.gross_area),) * 2 if column.round else column.size
        depth, width = (y, x) if axis else (x, y)
        area = depth * min(width, *(beam.width + depth for beam in beams))
        weakest = min((m.concrete for m in (column, *beams)), key=lambda each: each.strength)
        times = check.capacity / 0.75 / area / math.sqrt(weakest.strength)
        allowed = (
            20
            if runs_on and (is_within or is_stacked)
            else 15
            if runs_on or is_within or is_stacked
            else 12
        )
        lights = (1.0,) if weakest.weight >= 135 * u.PCF else (1.0, 0.85, 0.75)
        known = min((allowed * light for light in lights), key=lambda each: abs(each - times))
        sheet.agree("Stress in the joint, over √f'c", times, known, u.RATIO, quiet=True)
