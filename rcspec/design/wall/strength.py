"""A wall's strength under axial force, flexure and shear, and under its point loads."""

from rcspec import units as u
from rcspec.calc.formula import Provision
from rcspec.calc.sheet import Rule
from rcspec.claims.compression import WallStrip
from rcspec.codes.aci318.compression import loaded_length
from rcspec.design.connections.joints import check_bearing
from rcspec.design.governing import show_worst
from rcspec.design.sections.checks import FLEXURE
from rcspec.design.wall.demands import FACES, REDISTRIBUTED, largest, outermost
from rcspec.design.wall.loaded import LoadedWall
from rcspec.findings.member import Calculation
from rcspec.forces.wall import INSIDE
from rcspec.geometry.plan import TOLERANCE
from rcspec.loads.combinations import envelope
from rcspec.model.members import Wall

_SIDEWAYS = Rule(
    "horizontal_flexure",
    "Horizontal flexure",
    "Where no floor props it, or cross walls are near, a wall spans horizontally.",
    "Use larger `horizontal` bars or set them closer, or prop more of the wall.",
    Provision("wall.sideways"),
)
_SIDEWAYS_SHEAR = _SIDEWAYS._replace(
    key="horizontal_shear",
    title="Shear in the horizontal span",
    remedy="Give the wall more `thickness`, or prop more of it.",
    clause=Provision("wall.sideways_shear"),
)
_UNDER_LOAD = loaded_length.named(says="Length under the worst point load")
_UNDER_LINTEL = loaded_length.named(says="Length under the end of a lintel")


def _tell_of_redistribution(calc: Calculation, loaded: LoadedWall) -> None:
    if loaded.forces.redistributes and not loaded.wall.plain:
        says = "Part of the model's moment from earth that is left after redistribution"
        calc.given("r", REDISTRIBUTED, u.RATIO, says)


def check_axial(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    calc.heading("Axial load")
    _tell_of_redistribution(calc, loaded)
    calc.given("l_u", loaded.unsupported, u.DISTANCE, "Unsupported height")
    calc.given("k", loaded.k, u.RATIO, "Free at the top" if loaded.k > 1 else "Held at both ends")
    if loaded.unsupported > built.height + TOLERANCE:
        calc.note(
            "Along part or all of it no floor holds its joint with the wall above or below, "
            "so the two buckle as one."
        )
    if spread := loaded.forces.spread_loads:
        load, room, from_lintel = max(
            spread, key=lambda s: s.load.first.unfactored_maximum / s.length
        )
        calc.let(_UNDER_LINTEL if from_lintel else _UNDER_LOAD, load.bearing, built.thickness, room)
    vertical, compression = loaded.curtains(built, "vertical"), loaded.code.compression
    pairs = list(loaded.demands(calc).pairs)
    calc.value("P", abs(max(pair.axial for pair in pairs)), u.LINE_LOAD)
    if vertical.centred:
        pairs = outermost((p._replace(moment=abs(p.moment)) for p in pairs), built.thickness)
    strip = WallStrip(built.thickness, loaded.unsupported, loaded.k, built.concrete)
    if built.plain:
        claim = compression.plain.wall(calc, strip, pairs)
    else:
        strip = strip._replace(yield_strength=built.steel.yield_strength, curtains=vertical.depths)
        claim = compression.wall(calc, strip, pairs)
    calc.value(compression.capacity_name, claim.capacity, u.LINE_LOAD)
    if claim.plain:
        calc.value("ft", max(claim.plain[0].demand, 0.0), u.STRESS)


def slight_limit(calc: Calculation, loaded: LoadedWall, strength: float, thickness: float) -> float:
    share = loaded.code.compression.reduction(60 * u.KSI, spiral=False).compression
    return calc.let(loaded.code.compression.slight_axial, share, strength, thickness)


def check_flexure(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    """As a slab, with no help from a slight axial force."""
    demands, vertical = loaded.demands(calc), loaded.curtains(built, "vertical")
    if built.plain or not demands.lateral:
        return

    def check(sheet: Calculation, face: int) -> None:
        moment, says = demands.moment(face), f"Moment that stretches the {FACES[face]}"
        says += ", with that of eccentric loads" * (moment > 1.0001 * demands.lateral[face])
        sheet.given("M", moment, u.MOMENT_PER_WIDTH, says)
        rule = FLEXURE._replace(remedy=vertical.remedy(face) or FLEXURE.remedy)
        vertical.stretched_by(face).check_flexure(sheet, moment, FACES[face], rule=rule)

    calc.heading("Flexure")
    _tell_of_redistribution(calc, loaded)
    if demands.least < slight_limit(calc, loaded, built.concrete.strength, built.thickness):
        show_worst(calc, list(demands.lateral), check)


def check_shear(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    demands, vertical = loaded.demands(calc), loaded.curtains(built, "vertical")
    if not (demands.lateral or demands.shear):
        return
    calc.heading("Shear")
    if built.plain:
        loaded.code.compression.plain.shear(calc, built.concrete, built.thickness, demands.shear)
    else:
        strips = map(vertical.stretched_by, demands.lateral or [INSIDE])
        shallowest = min(strips, key=lambda strip: strip.d)
        shallowest.check_shear(calc, demands.shear, axial=min(demands.least, 0.0))


def check_horizontal_bending(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    if not (spans := loaded.forces.horizontal):
        return

    def check(sheet: Calculation, face: int) -> None:
        own, where = [span for span in spans if span.face == face], f"horizontally, {FACES[face]}"
        moment = max(envelope(sheet.combinations, m).maximum for s in own for m in s.moments)
        shear = largest(sheet.combinations, (each for span in own for each in span.shears))
        sheet.given("M", moment, u.MOMENT_PER_WIDTH, f"Moment that stretches the {FACES[face]}")
        if built.plain:
            plain = loaded.code.compression.plain
            plain.bending(sheet, built.concrete, built.thickness, moment, where)
            return
        bars = loaded.curtains(built, "horizontal")
        strip, remedy = bars.stretched_by(face), bars.remedy(face) or _SIDEWAYS.remedy
        strip.check_flexure(sheet, moment, where, rule=_SIDEWAYS._replace(remedy=remedy))
        strip.check_shear(sheet, shear, where, rule=_SIDEWAYS_SHEAR)

    calc.heading("Spanning horizontally")
    show_worst(calc, list(dict.fromkeys(span.face for span in spans)), check)


def check_point_loads(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    sized = [
        (envelope(calc.combinations, load.first).maximum, min(load.bearing, built.length), load)
        for load in loaded.forces.point_loads
        if load.bearing
    ]
    if sized:
        size, length, load = max(sized, key=lambda each: each[0] / each[1])
        calc.heading("Bearing under a point load")
        where, area = f"under {load.origin.member or load.origin.name}", length * built.thickness
        check_bearing(calc, loaded.code, built.concrete, max(size, 0.0), area, where)
