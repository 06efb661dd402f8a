"""Where one beam is cast into the side of another: the stirrups that hang it."""

import math

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule, words
from rcspec.claims.beams import Hanger
from rcspec.design.beam.cage import BeamCage
from rcspec.design.beam.loaded import LoadedBeam
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import TOLERANCE, Interval, Point
from rcspec.loads.cases import CaseValues, added
from rcspec.loads.combinations import envelope
from rcspec.model.members import Beam, Member, Spanning, Wall
from rcspec.units import Area, Force, Quantity, Ratio, Stress

_CLAUSE = "ACI 318-19 R9.7.6.2.1"
CLOSEST = 2.0  # the spacing of hangers
HANGER_DEPTH = Rule(
    "hanger_depth",
    "Depth at a girder",
    "A beam that hangs below its girder delivers its load where no stirrup can lift it.",
    "Make the girder at least as deep as this beam, or put a column under the joint.",
    _CLAUSE,
    strength=False,
)
HANGER_STEEL = Rule(
    "hanger_steel",
    "Hanger steel",
    "A beam in a girder's side tears off its bottom unless stirrups lift the load to the top.",
    "Use larger `stirrups` or more legs, or a greater `depth`.",
    _CLAUSE,
    strength=False,
)


@formula("R_h", says="Load that the hangers which fit in the joint can lift")
def hanger_capacity(n_h: Ratio, A_v: Area, F_s: Stress) -> Force:
    return n_h * A_v * F_s


def check_depth(calc: Calculation, loaded: LoadedBeam) -> None:
    """Against each girder or lintel that carries this beam."""
    beam, members = loaded.beam, loaded.context.building.members
    if loaded.line is None or beam.run is None or beam.level is None:
        return
    for bearing in loaded.line.supports:
        for name in bearing.on:
            level = beam.top_profile.at(bearing.at)
            soffit = _soffit(members[name], beam.run.point_at(bearing.at), level)
            if soffit is not None:
                reach = level - soffit
                depth = reach if abs(beam.depth - reach) <= TOLERANCE else beam.depth
                calc.check(HANGER_DEPTH, depth, reach, u.LENGTH, f"on {name}")


def _soffit(support: Member, place: Point, level: float) -> float | None:
    if isinstance(support, Spanning) and support.run:
        return support.top_profile.at(support.run.locate(place)[0]) - support.depth
    if not (isinstance(support, Wall) and support.run):
        return None
    at = support.run.locate(place)[0]
    heads = (support.base + h.head for h in support.openings if h.along.holds(at, -TOLERANCE))
    return max((head for head in heads if head < level), default=None)


def check_hangers(calc: Calculation, cage: BeamCage) -> None:
    """Hangers take the whole reaction, within half this beam's depth of the other's sides."""
    loaded, beam = cage.loaded, cage.beam
    landings: dict[tuple[str, float], list[CaseValues]] = {}
    for load in loaded.line.loads if loaded.line else ():
        other = loaded.context.building.members.get(load.origin.member)
        if not isinstance(other, Beam) or other.level is None:
            continue
        if beam.run is None:
            calc.not_checked.append("hanger steel where a beam lands on a lintel")
            continue
        top = beam.top_profile.at(load.start)
        soffit = _soffit(other, beam.run.point_at(load.start), top)
        if load.shape == "point" and soffit is not None and soffit < top - TOLERANCE:
            landings.setdefault((other.id, load.start), []).append(load.first)
    for (name, at), forces in landings.items():
        force = envelope(calc.combinations, added(forces)).maximum
        if model := loaded.forces.model:
            force = -envelope(calc.combinations, model.force_on(Interval(at, at))).minimum
        if force > 0:
            _check_joint(calc, cage, name, at, force)


def _check_joint(calc: Calculation, cage: BeamCage, name: str, at: float, force: float) -> None:
    other, stirrups = cage.loaded.context.building.members[name], cage.spaced("stirrups")
    assert isinstance(other, Beam)
    calc.heading(words("Hangers for {}, at {}", name, Quantity(at, u.DISTANCE)))
    calc.given("R", force, u.FORCE, "Load from a beam in its side", member=name)
    if stirrups is None and cage.area("stirrups"):
        calc.not_checked.append("hanger steel where stirrups are given as an area")
        return
    fitting = math.floor((other.width + cage.beam.depth) / CLOSEST + 1e-9)
    stress = cage.code.flexure.tie_stress(calc, min(cage.beam.steel.yield_strength, 60_000.0))
    area = stirrups.legs * stirrups.size.area if stirrups else 0.0
    capacity = calc.let(hanger_capacity, fitting, area, stress)
    remedy = "" if stirrups else "Add `stirrups`."
    check = calc.check(HANGER_STEEL, force, capacity, u.FORCE, f"under {name}", remedy=remedy)
    count = min(math.ceil(force / (area * stress)), fitting) if area else 0
    calc.evidence.append(Hanger(name, at, stress, count, check))
    if count:
        extra = f"{count} extra stirrup{'s' * (count > 1)}"
        calc.note(words("Set {} within the joint with {}.", extra, name))
