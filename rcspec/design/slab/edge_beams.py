"""Whether the beams under a two-way panel are stiff enough to act as its supports."""

from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Rule, Sheet, words
from rcspec.claims.sections import Section
from rcspec.claims.slabs import SupportStiffness
from rcspec.codes.aci318.two_way import STIFF_CLAUSE
from rcspec.codes.code import Code
from rcspec.design.context import Context
from rcspec.design.governing import show_worst
from rcspec.findings.member import Calculation
from rcspec.forces.slab import SlabForces
from rcspec.mechanics.sections.gross import gross
from rcspec.model.materials import STEEL_MODULUS
from rcspec.model.members import Beam, BeamByOthers, Slab, SteelBeam

STIFF_SUPPORT = Rule(
    "support_stiffness",
    "Stiffness of a supporting beam",
    "A panel on a beam that sags with it bends more than the coefficients say.",
    "Give the beam a greater `depth`, or give the slab a `direction` so that it spans one way.",
    STIFF_CLAUSE,
    strength=False,
)
_FLANGE_THICKNESSES = 4


@formula("alpha_f", says="The beam's stiffness over the slab's")
def stiffness_ratio(
    E_b: u.Stress, I_b: u.Inertia, E_c: u.Stress, l: u.Distance, h: u.Length
) -> u.Ratio:
    return 12 * E_b * I_b / (E_c * l * h**3)


def check_edge_beams(calc: Calculation, slab: Slab, forces: SlabForces, context: Context) -> None:
    supports = [context.building.members[name] for name in forces.rigid_supports]
    beams = [beam for beam in supports if isinstance(beam, Beam | SteelBeam)]
    show_worst(
        calc,
        beams,
        lambda sheet, b: _check(sheet, context.code, slab, b, forces.rigid_supports[b.id]),
    )
    for beam in (each for each in supports if isinstance(each, BeamByOthers)):
        told = "Twice the bending stiffness of the part of {} that it carries, a two-way slab"
        calc.demand(beam.id, words(told, slab.id))


def _check(
    calc: Calculation, code: Code, slab: Slab, beam: Beam | SteelBeam, reaches: Sequence[float]
) -> None:
    rules = code.two_way
    deep = rules.stiff_depth * slab.thickness
    if isinstance(beam, Beam) and beam.depth >= deep - 1e-9:
        check = calc.check(STIFF_SUPPORT, deep, beam.depth, u.LENGTH, beam.id)
        calc.evidence.append(SupportStiffness(check, rules.stiff_depth))
        return
    quiet = calc.scratch()
    if isinstance(beam, SteelBeam):
        stiffness = STEEL_MODULUS, beam.shape.inertia
    else:
        stiffness = (
            code.stiffness.modulus(quiet, beam.concrete),
            _inertia(quiet, slab, beam, reaches),
        )
    width = sum(max(reach, beam.width / 2) for reach in reaches)
    modulus = code.stiffness.modulus(quiet, slab.concrete)
    ratio = calc.let(stiffness_ratio, *stiffness, modulus, width, slab.thickness)
    check = calc.check(STIFF_SUPPORT, rules.stiff_ratio, ratio, u.RATIO, beam.id)
    calc.evidence.append(SupportStiffness(check, rules.stiff_ratio, stiffness[0] / modulus))


def _inertia(sheet: Sheet, slab: Slab, beam: Beam, reaches: Sequence[float]) -> float:
    """With a flange as wide as the stem is deep, on each side where there is slab."""
    thickness = min(slab.thickness, beam.depth)
    overhang = min(beam.depth - thickness, _FLANGE_THICKNESSES * thickness)
    flange = beam.width + sum(min(overhang, reach) for reach in reaches)
    outline = Section(beam.width, beam.depth, 0.0, 0.0, beam.concrete, 0.0, flange, thickness)
    return gross(sheet, outline).inertia
