"""The shear between a beam's stem and its flange, and the bars that hold the two together."""

from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule, words
from rcspec.claims.beams import StemLimit
from rcspec.claims.sections import Section, ShearLimits, WebSteel
from rcspec.codes.terms import Embedded
from rcspec.design.beam.cage import BeamCage
from rcspec.design.beam.loaded import LoadedBeam
from rcspec.design.connections.joints import SHEAR_FRICTION, check_shear_friction
from rcspec.design.sections.strip import SPACING_FOR
from rcspec.design.selection.selector import tried
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.findings.member import Calculation
from rcspec.geometry.outlines import bounds_of
from rcspec.model.bars import NO_BARS, BareArea, Bars, Spaced
from rcspec.model.members import Slab
from rcspec.model.source import refusal
from rcspec.units import Force, Length, Stress

KEY = "flange_bars"
FLANGE_SHEAR = Rule(
    "flange_shear",
    "Shear in the flange",
    "The flange can shear away from the stem along its length.",
    "Use a thicker flange.",
    "Taylor and Thompson",
)
FLANGE_BARS = SHEAR_FRICTION._replace(
    key=KEY,
    title="Bars across the flange",
    guards="Once the flange cracks beside the stem, only bars across the crack keep it working.",
    remedy=f"Use more `{KEY}`, or leave them out to have them chosen.",
    strength=False,
)


@formula("v_f", says="Shear stress beside the stem", clause=FLANGE_SHEAR.clause)
def flange_stress(V: Force, b_o: Length, b_f: Length, h_f: Length, d: Length) -> Stress:
    return V * b_o / (b_f * h_f * 0.875 * d)


def _section(cage: BeamCage) -> Section | None:
    """Only a flange in compression is relied on."""
    section = cage.singly("bottom")
    return section if section.is_flanged and cage.design_moment("bottom") and section.d else None


def _stress(calc: Calculation, cage: BeamCage, section: Section) -> tuple[float, ShearLimits]:
    shear = cage.loaded.forces.peaks(calc.combinations).shear.value
    flange = max(cage.loaded.overhangs), section.flange_width, section.flange_thickness
    limits = cage.code.shear.one_way(QUIET, section, WebSteel(1.0)).limits
    return calc.let(flange_stress, shear, *flange, section.d), limits


def check_shear(calc: Calculation, cage: BeamCage) -> None:
    """The limit is that at which a stem with web steel crushes."""
    if section := _section(cage):
        calc.heading("Flange")
        stress, limits = _stress(calc, cage, section)
        ceiling = limits.phi * (limits.concrete + limits.most_from_steel)
        remedy = _more_concrete(section, stress, ceiling)
        check = calc.check(FLANGE_SHEAR, stress, ceiling, u.STRESS, remedy=remedy)
        calc.evidence.append(StemLimit(section, None, ceiling, check))


def _more_concrete(section: Section, stress: float, ceiling: float) -> str:
    """A flange can thicken only within the beam's depth."""
    fits = stress * section.flange_thickness < ceiling * section.height / 2
    return FLANGE_SHEAR.remedy if fits else "Give a greater `depth`, or a thicker flange."


def check_bars(calc: Calculation, cage: BeamCage, bars: Bars) -> None:
    """Past what the concrete alone carries, the bars take it all, by shear friction."""
    if (section := _section(cage)) is None:
        return
    calc.heading("Bars across the flange")
    stress, limits = _stress(calc.scratch(), cage, section)
    if stress <= limits.phi * limits.concrete:
        calc.inapplicable(FLANGE_BARS, "the concrete alone carries this shear")
        return
    thickness, steel = section.flange_thickness, _from_slab(cage.loaded) + bars.area_in(1.0)
    joint = cage.code.shear.friction(
        QUIET, cage.beam.concrete, section.yield_strength, "monolithic"
    )
    rule, ceiling = FLANGE_BARS, joint.factor * joint.ceiling
    if stress > ceiling:
        rule = rule._replace(remedy=_more_concrete(section, stress, ceiling))
    check_shear_friction(
        calc, cage.code, cage.beam, stress * thickness, BareArea(steel, per_width=True),
        thickness, surface="monolithic", rule=rule,
    )  # fmt: skip
    if isinstance(bars, Spaced):
        widest = cage.code.detailing.widest_spacing("shrinkage", thickness)
        calc.check(SPACING_FOR["shrinkage"], bars.spacing, widest, u.LENGTH, "flange bars")


def _from_slab(loaded: LoadedBeam) -> float:
    """The slab's steel that crosses the beam, as the same force in steel of the beam's grade.

    Where a slab ends on the beam, only its top bars are hooked into it.
    """
    beam, context = loaded.beam, loaded.context
    if beam.run is None or loaded.forces.slab is None:
        return 0.0
    slabs = [slab for slab in context.building.of_kind(Slab) if slab.id in loaded.forces.loaded_by]
    areas = []
    runs_on = len(slabs) == 1 and all(loaded.forces.slab.reach)
    faces = ("top", "bottom") if runs_on else ("top",)
    for slab in slabs:
        bars = context.built(slab.id).bars
        dx, dy = slab.axes.to_local(beam.run.direction)
        bounds, area = bounds_of(slab.outline, slab.axes), 0.0
        # Bars at an angle cross a unit of its length less often, and pull less squarely.
        for way, share, breadth in (("x", dy**2, bounds.y.length), ("y", dx**2, bounds.x.length)):
            laid = (bars.get(f"{face}_{way}", NO_BARS) for face in faces)
            area += share * sum(each.area_in(breadth) for each in laid) / breadth
        areas.append(area and area * min(slab.steel.yield_strength / beam.steel.yield_strength, 1))
    return min(areas, default=0.0)


def choose(beams: Sequence[LoadedBeam], bars: dict[str, Bars]) -> dict[str, Bars]:
    """None are added where the concrete or the slab's bars are enough."""
    first = beams[0]
    if isinstance(bars.get(KEY), Spaced) and not any(first.overhangs):
        told = f"{first.beam.id} has no flange for `{KEY}` to cross; add `flange`, or remove them"
        raise refusal(first.context.building.where(first.beam, KEY), told)

    def trial(loaded: LoadedBeam, calc: Calculation, across: Bars) -> None:
        check_bars(calc, BeamCage(loaded, bars), across)

    if KEY in bars or tried(beams, trial, NO_BARS).passes:
        return {}
    return {KEY: select_spaced(beams, trial).bars}


def bar_reaches(cage: BeamCage, bars: Spaced) -> tuple[list[float], list[bool]]:
    """On each side of the stem: a development length, or to the flange's edge and a hook."""
    loaded, beam, slab = cage.loaded, cage.beam, cage.loaded.forces.slab
    bar = Embedded(bars.size, loaded.concrete, beam.steel, cage.cover, bars.spacing)
    reach = cage.code.detailing.development(QUIET, bar)
    sides = slab.reach if slab and not beam.flange else loaded.overhangs
    rooms = [side - cage.cover for side in sides]
    return [min(reach, room) for room in rooms], [room < reach for room in rooms]


def narrate(calc: Calculation, cage: BeamCage) -> None:
    beam, line = cage.beam, cage.loaded.line
    if bars := cage.spaced(KEY):
        told = "Lay {}, {} long, across the top of the beam from end to end."
        length = beam.width + sum(bar_reaches(cage, bars)[0])
        calc.note(words(told, str(bars), u.Quantity(length, u.DISTANCE)))
    if beam.flange and line:
        span, given = max(s.along.length for s in line.segments), cage.loaded.overhangs[0]
        terms = beam.width, beam.flange.thickness, (span, span), given
        if cage.code.detailing.tee_overhang(QUIET, *terms) < given - 1e-6:
            told = "{} gives a flange wider than the code lets its span and thickness count"
            calc.warnings.append(words(told, beam.id))
