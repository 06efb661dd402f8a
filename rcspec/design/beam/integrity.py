"""Structural integrity: the bars that let a beam hang as a tie if it loses a support."""

from rcspec import units as u
from rcspec.calc.formula import Provision
from rcspec.calc.sheet import Rule
from rcspec.claims.beams import Integrity
from rcspec.design.beam.cage import FACES, BeamCage, Face
from rcspec.design.beam.zones import Zones
from rcspec.findings.member import Calculation
from rcspec.model.bars import Counted

INTEGRITY = Rule(
    "integrity",
    "Structural integrity",
    "Without continuous bars in closed stirrups, the loss of one support can bring down the rest.",
    "Use two bars or more in both `bottom` and `top`, in `stirrups` from end to end.",
    Provision("beam.integrity"),
    strength=False,
)
_CONTINUOUS = 1 / 4  # of the bottom steel


def tying_faces(cage: BeamCage) -> tuple[Face, ...]:
    """Those whose bars are integrity steel. Inside the building, closed stirrups do instead."""
    loaded = cage.loaded
    if loaded.built_in or not loaded.line or len(loaded.line.supports) < 2:
        return ()
    if loaded.on_perimeter:
        return FACES
    return () if cage.is_enclosed else ("bottom",)


def check_bars(calc: Calculation, cage: BeamCage, face: Face) -> None:
    """All bars run the whole length, but those that are bent up."""
    if face not in tying_faces(cage):
        return
    bars, bent = cage.bars(face), cage.bars("bent_up")
    if isinstance(bars, Counted):
        least = 2 if cage.loaded.on_perimeter else cage.code.flexure.integrity_bars
        running = bars.count - (bent.count if face == "bottom" and isinstance(bent, Counted) else 0)
        remedy = f"Use at least {least} `{face}` bars that run the whole length."
        calc.check(INTEGRITY, least, running, u.RATIO, f"{face} bars", remedy=remedy)
    if face == "bottom" and cage.area("bent_up"):
        areas = _CONTINUOUS * cage.area(face), cage.area(face) - cage.area("bent_up")
        remedy = "Bend up fewer of the bottom bars."
        calc.check(INTEGRITY, *areas, u.AREA, "bottom steel", remedy=remedy)


def check_integrity(calc: Calculation, zones: Zones) -> None:
    cage, loaded = zones.cage, zones.loaded
    if loaded.built_in or not loaded.line or len(loaded.line.supports) < 2:
        return
    calc.heading("Structural integrity")
    if loaded.on_perimeter:
        calc.note("The beam is on the perimeter: it needs continuous bars and closed stirrups.")
    calc.evidence.append(Integrity(loaded.on_perimeter, cage.code.flexure.integrity_bars))
    for face in FACES:
        check_bars(calc, cage, face)
    if loaded.on_perimeter or cage.is_enclosed:
        length = loaded.line.length
        open_length = sum(part.length for part, key in zones.laid() if not cage.area(key))
        remedy = "Give it `stirrups` from end to end."
        terms = length, max(length - open_length, 0.0), u.DISTANCE, "closed stirrups"
        calc.check(INTEGRITY, *terms, remedy=remedy)
    if tying_faces(cage) and any(bearing.kind == "column" for bearing in loaded.line.supports):
        calc.note("Pass the continuous bars inside those of each column.")
        calc.not_checked.append("that integrity steel passes inside the bars of columns")
    if tying_faces(cage) and loaded.line.length > loaded.context.building.site.stock.length:
        calc.note("Lap the bottom bars at a support, and the top bars at mid-span.")
        calc.not_checked.append("where the laps of integrity steel fall")
