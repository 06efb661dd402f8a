"""The reverse check of what pads and mats share: their layers, punching, and the columns' feet."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.compression import PlainClaim
from rcspec.claims.details import DetailLimit
from rcspec.claims.foundations import DowelClaim, JointClaim
from rcspec.claims.sections import Bearing, FlexureClaim, OneWayShear, Punching, StripLayer
from rcspec.findings.member import Calculation
from rcspec.model.bars import Counted
from rcspec.model.members import Column, Mat, Pad, SteelColumn
from rcspec.verification.case import MemberCase
from rcspec.verification.column import least_gap
from rcspec.verification.pairing import Acting
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections.checks import confirm_sections, steel_across
from rcspec.verification.sections.compression import confirm_compression
from rcspec.verification.sections.details import confirm_check

Pair = tuple[float, float]

# Of a dowel's yield strength, pushed and pulled: by working stress, and by strength design.
_SHARES = (0.4, 0.4), (0.65, 0.9)


class Checked(NamedTuple):
    force: float  # per unit of width
    depth: float
    steel: float | None  # per unit of width; None in plain concrete


class PunchingCone(NamedTuple):
    force: float
    size: Pair
    moments: Pair
    room: Pair = (math.inf, math.inf)


def square_of(column: Column) -> Pair:
    """What presses on the footing."""
    return column.base_plate if isinstance(column, SteelColumn) else _faces_of(column)


def cut_round(column: Column) -> Pair:
    """The critical sections, by how far they lie outside the column's faces."""
    x, y = (
        side + 2 * (-side / 4 if column.material == "masonry" else (foot - side) / 4)
        for side, foot in zip(_faces_of(column), square_of(column), strict=True)
    )
    return x, y


def _faces_of(column: Column) -> Pair:
    side = column.size[0] * math.sqrt(math.pi) / 2
    return (side, side) if column.round else column.size


def checked(calc: Calculation, key: str) -> dict[str, Checked]:
    """What each check of `flexure` or `shear` was given, by its place."""
    claims: list[FlexureClaim | OneWayShear] = [
        *calc.claims(FlexureClaim),
        *calc.claims(OneWayShear),
    ]
    found = {
        c.check.where: Checked(c.check.demand, c.section.d, c.section.steel_area / c.per)
        for c in claims
        if c.check.rule.key == key
    }
    plain = (c for c in calc.claims(PlainClaim) if c.check.rule.key == key)
    return found | {c.check.where: Checked(c.force, c.thickness, None) for c in plain}


def confirm_slab(sheet: Sheet, calc: Calculation, case: MemberCase[Any, Any], size: Pair) -> None:
    built: Pad | Mat = case.built
    confirm_sections(sheet, calc, case)
    confirm_compression(sheet, calc)
    for claim in calc.claims(PlainClaim):
        counted = max(built.thickness - 2, 0.0)
        sheet.agree("Thickness that counts", claim.thickness, counted, u.LENGTH, quiet=True)
    for where, (_, _, steel) in checked(calc, "flexure").items():
        bars, width = built.bars.get(where.replace(", along ", "_")), size[where.endswith("x")]
        back = steel_across(bars, width) / width if bars and not built.plain else 0.0
        sheet.agree("Steel in the layer", steel or 0.0, back, u.AREA_PER_WIDTH, quiet=True)
    _confirm_layers(sheet, calc, built, size)


def _confirm_layers(sheet: Sheet, calc: Calculation, built: Pad | Mat, size: Pair) -> None:
    """Only bars that run the long way lie outermost, and shear counts on no deeper a layer."""
    layers, shears = calc.claims(StripLayer), checked(calc, "shear")
    for claim in calc.claims(FlexureClaim):
        face, way = claim.check.where.split(", along ")
        axis = "xy".index(way)
        crossing = built.bars.get(f"{face}_{'yx'[axis]}")
        beneath = crossing.diameter if crossing and size[axis] - size[1 - axis] <= 1e-6 else 0.0
        found = (layer.beneath for layer in layers if layer.section == claim.section)
        nearest = min(found, key=lambda each: abs(each - beneath))
        sheet.agree("Bars between it and the face", nearest, beneath, u.LENGTH, quiet=True)
        if (shear := shears.get(f"along {way}")) and (face == "bottom" or isinstance(built, Mat)):
            over = max(shear.depth - claim.section.d, 0.0)
            sheet.agree("Depth in shear, past that of the bars", 0.0, over, u.LENGTH, quiet=True)


def punching_depth(calc: Calculation, built: Pad | Mat) -> float:
    """To where the two bottom layers touch."""
    bottom = [built.bars.get(key) for key in ("bottom_x", "bottom_y")]
    if not _has_bars(built):
        return max(built.thickness - 2, 0.0)
    if built.d is not None:
        return built.d
    if not (layers := _layers(calc)):  # a mat that falls is not checked in bending
        return max((claim.d for claim in calc.claims(Punching)), default=0.0)
    cover = max(layer.cover for layer in layers)
    return max(built.thickness - cover - max(bars.diameter for bars in bottom if bars), 0.0)


def confirm_punches(
    sheet: Sheet, calc: Calculation, punches: Sequence[PunchingCone], d: float
) -> None:
    """Each of these was checked or is milder than one that was, and nothing else was checked."""
    claims = calc.claims(Punching)
    confirm_present(sheet, calc, ["punching"] if punches else [])
    if not claims:
        plain = [c.force for c in calc.claims(PlainClaim) if c.check.rule.key == "punching"]
        back = max((_peak_shear(punch, d) for punch in punches), default=0.0)
        forward = max(plain, default=0.0)
        sheet.agree("Shear on the perimeter", forward, back, u.LINE_LOAD, floor=1e-3, quiet=True)
        limits: dict[str, list[float]] = {key: [] for key in ("shear", "punching")}
        for each in calc.claims(PlainClaim):
            limits.get(each.check.rule.key, []).append(each.check.capacity)
        if all(limits.values()):
            gain = min(min(1 + 2 * min(p.size) / max(p.size), 2.0) for p in punches)
            found = min(limits["punching"]) / limits["shear"][0]
            sheet.agree("What plain concrete gains in punching", found, gain, u.RATIO, quiet=True)
        return

    tried = [(PunchingCone(c.force, c.size, c.moments, c.room), c.d) for c in claims]
    strays = sum(
        not any(_covers(one, other) and _covers(other, one) for other in punches)
        or abs(depth - d) > 1e-6
        for one, depth in tried
    )
    strays += sum(not any(_covers(one, other) for one, _ in tried) for other in punches)
    sheet.agree("Punching loads that were missed", 0, strays, u.RATIO, quiet=True)


def _covers(one: PunchingCone, other: PunchingCone) -> bool:
    places = zip((*one.size, *one.room), (*other.size, *other.room), strict=True)
    loads = zip((one.force, *one.moments), (other.force, *other.moments), strict=True)
    same_place = all(math.isclose(a, b, abs_tol=1e-3) for a, b in places)
    return same_place and all(a >= 0.998 * b - 1e-2 for a, b in loads)


def _peak_shear(punch: PunchingCone, d: float) -> float:
    """On the shortest perimeter; each open side doubles what a moment does."""
    walks = []
    for ends_x in (2, 1):
        for ends_y in (2, 1):
            x, y = (
                side + (d if ends == 2 else d / 2 + gap)
                for side, gap, ends in zip(punch.size, punch.room, (ends_x, ends_y), strict=True)
            )
            walks.append((x * ends_y + y * ends_x, x, y, 4 / (ends_x * ends_y)))
    length, x, y, gain = min(walks, key=lambda walk: round(walk[0], 9))
    turning = punch.moments[0] * 3 / (x * (x + 3 * y)) + punch.moments[1] * 3 / (y * (y + 3 * x))
    return punch.force / length + gain * turning


def required_checks(built: Pad | Mat) -> list[str]:
    return ["soil_pressure", "least_width", "least_depth" if _has_bars(built) else "thickness"]


def confirm_details(
    sheet: Sheet, calc: Calculation, case: MemberCase[Any, Any], size: Pair
) -> None:
    built: Pad | Mat = case.built
    confirm_rule(sheet, calc, "least_width", 12.0, min(size))
    confirm_depth(sheet, calc, built)


def confirm_depth(sheet: Sheet, calc: Calculation, built: Pad | Mat) -> None:
    if not _has_bars(built):
        confirm_rule(sheet, calc, "thickness", 8.0, built.thickness)
    elif _layers(calc):
        confirm_rule(sheet, calc, "least_depth", 6.0, punching_depth(calc, built))


def _layers(calc: Calculation) -> list[StripLayer]:
    """Those checked in bending, or else those whose detailing is."""
    return calc.claims(StripLayer) or [c.layer for c in calc.claims(DetailLimit) if c.layer]


def _has_bars(built: Pad | Mat) -> bool:
    bottom = [built.bars.get(key) for key in ("bottom_x", "bottom_y")]
    return not built.plain and all(bars and steel_across(bars, 1.0) for bars in bottom)


def confirm_foot(
    sheet: Sheet,
    calc: Calculation,
    built: Pad | Mat,
    foot: tuple[str | None, Pair, Pair],
    loads: Sequence[Acting],
) -> None:
    """`foot` is the column's id, its size, and the room from its faces to the edges."""
    name, size, room = foot
    claim = next(each for each in calc.claims(JointClaim) if each.column == name)
    (push, pull), area = _push_and_pull(size, loads), size[0] * size[1]
    made = (claim.crushing, claim.push, claim.pull, claim.slip[1] if claim.slip else None)
    confirm_present(sheet, calc, [check.rule.key for check in made if check])
    pairs = [("Load on the column's foot", claim.crushing.demand, push)]
    crushing = next(each for each in calc.claims(Bearing) if each.check is claim.crushing)
    growth = min(min(gap, 2 * built.thickness) / side for gap, side in zip(room, size, strict=True))
    spread = (size[0] + 2 * growth * size[0]) * (size[1] + 2 * growth * size[1])
    pairs += [("Loaded area", crushing.loaded, area), ("Area below", crushing.supporting, spread)]
    if claim.push:
        dowels = built.bars.get("dowels")
        steel = steel_across(dowels, 1.0) if dowels else claim.steel
        pairs.append(("Push on the joint", claim.push.demand, push))
        pairs.append(
            ("Its strength", claim.push.capacity, claim.bearing * area + claim.pushing * steel)
        )
        pairs.append(("Pull on the dowels", claim.pull.demand if claim.pull else 0.0, pull))
        if steel:
            shares = [each / built.steel.yield_strength for each in (claim.pushing, claim.pulling)]
            astray = min(math.dist(shares, known) for known in _SHARES)
            pairs.append(("Shares of their yield strength that no code allows", 0.0, astray))
        if claim.pull:
            pairs.append(("Their strength", claim.pull.capacity, claim.pulling * steel))
        if shear := max(math.hypot(*load.shears) for load in loads):
            assert claim.slip is not None
            (mu, stress, ceiling, phi), slip = claim.slip
            clamping = max(steel * stress + min(0.0, *(load.axial for load in loads)) / phi, 0.0)
            pairs.append(("Shear across the joint", slip.demand, shear))
            pairs.append(("Its strength", slip.capacity / phi, min(mu * clamping, ceiling * area)))
    for what, forward, back in pairs:
        sheet.agree(what, forward, back, u.RATIO, floor=1e-3, quiet=True)


def _push_and_pull(size: Pair, loads: Sequence[Acting]) -> Pair:
    """Twice the greatest force on either half of the joint."""
    arms = [max(0.8 * side - 2.5, side / 4) for side in size]
    halves = [
        load.axial / 2 + side * (load.moments[0] / arms[0] + load.moments[1] / arms[1])
        for load in loads
        for side in (1, -1)
    ]
    return 2 * max(0.0, *halves), -2 * min(0.0, *halves)


def confirm_dowels(
    sheet: Sheet,
    calc: Calculation,
    built: Pad | Mat,
    name: str | None,
    size: Pair,
    loads: Sequence[Acting],
) -> None:
    joint = next(each for each in calc.claims(JointClaim) if each.column == name)
    (push, pull), area = _push_and_pull(size, loads), size[0] * size[1]
    if joint.push:
        confirm_rule(sheet, calc, "dowels", area / 200, joint.steel, name or "")
    claims = [each for each in calc.claims(DowelClaim) if each.column == name]
    if joint.push and joint.steel and isinstance(built.bars.get("dowels"), Counted):
        sheet.agree("Anchorage of the dowels is checked", len(claims), 1, u.RATIO, quiet=True)
    for _, dowels, straight, hook, (anchorage, *room), least_share in claims:
        # Bond builds evenly, up to what the concrete leaves them or the least dowels carry.
        force = max(push - joint.bearing * area, area / 200 * joint.pushing)
        length = max(8.0, straight * min(force / (joint.pushing * joint.steel), 1.0))
        if used := 1.0 if joint.slip else min(pull / (joint.pulling * joint.steel), 1.0):
            length = max(
                length, max(used, least_share) * hook if hook else math.inf, 8 * dowels.diameter
            )
        cover = 3.0 if built.cover is None else built.cover
        confirm_check(sheet, calc, anchorage, length, max(built.thickness - cover, 0.0))
        sheet.agree("Room is checked", len(room), dowels.count > 4, u.RATIO, quiet=True)
        for check in room:
            pitch = sum(2 * max(side - 5.0, 0.0) for side in size) / dowels.count
            clear = max(pitch - dowels.diameter, 0.0)
            confirm_check(sheet, calc, check, least_gap(dowels, built), clear)
