"""The ends of a mat's bars, at its edges."""

from rcspec import units as u
from rcspec.calc.formula import Provision, formula
from rcspec.claims.slabs import MatAnchorage
from rcspec.design.foundations.base_slab import BaseSlab, place_of
from rcspec.design.governing import show_worst
from rcspec.design.sections import details
from rcspec.findings.member import Calculation
from rcspec.forces.floor_plan import chord_at
from rcspec.forces.mat import MatForces, PlatePeaks
from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.plan import AXES
from rcspec.model.members import Mat

_RULE = details.DEVELOPMENT._replace(remedy="Give it a larger `projection`, or use smaller bars.")


@formula(
    "l_a", says="Room before the moment can use them up", clause=Provision("mat.room_by_shear")
)
def room_by_shear(m_R: u.MomentPerWidth, V: u.LineLoad, c_c: u.Length) -> u.Length:
    return m_R / V - c_c


def check_anchorage(
    calc: Calculation, slab: BaseSlab, forces: MatForces, peaks: PlatePeaks
) -> list[str]:
    """Returns the keys of the bars that need hooks. Where plain concrete would do, none do."""
    keys = [key for key in slab.strips if not slab.passes_plain(calc, max(peaks[key].value, 0))]
    if slab.strips and not keys:
        calc.inapplicable(_RULE, "The mat would pass as plain concrete.")
    hooked = show_worst(calc, keys, lambda sheet, key: _check(sheet, slab, forces, peaks, key))
    return [key for key, hook in zip(keys, hooked, strict=True) if hook]


def _check(
    calc: Calculation, slab: BaseSlab, forces: MatForces, peaks: PlatePeaks, key: str
) -> bool:
    """From an edge the moment grows no faster than the shear, but jumps under a couple.

    So bars also develop by the inner face of each column, and of each wall that is fixed to it.
    """
    strip, detailing, bar = slab.strips[key], slab.code.detailing, slab.embedded(key)
    if bar is None:
        return False
    mat = slab.built
    assert isinstance(mat, Mat)
    axis = int(key.endswith("y"))
    edge = mat.squared.edge
    outlines = [*(post.outline for post in forces.posts if post.column), *forces.walls]
    pairs = ((each[axis], chord_at(edge, AXES[axis], each.centre)) for each in outlines)
    faces = (min(side.high - chord.low, chord.high - side.low) for side, chord in pairs)
    room = max(min([bounds_of(edge)[axis].length / 2, *faces]) - strip.cover, 0.0)
    terms = strip.moment_capacity, max(peaks[f"shear_{key[-1]}"].value, 1e-9), strip.cover
    if detailing.development(calc.scratch(), bar) <= min(room, room_by_shear(*terms)):
        needed = detailing.development(calc, bar)
        if room_by_shear(*terms) < room:
            room = calc.let(room_by_shear, *terms)
        check = calc.check(_RULE, needed, room, u.LENGTH, place_of(key))
        calc.evidence.append(MatAnchorage(check, needed, strip.cover, straight=True))
        return False
    calc.note("Straight bars would be too short, so each end has a standard hook.")
    hook = detailing.hook(calc, bar, well_covered=True)
    used = peaks[key].value / strip.moment_capacity if strip.moment_capacity else 1.0
    used = detailing.hook_share(used)
    needed = calc.let(
        detailing.eased_length,
        hook,
        used,
        detailing.shortest_anchorage(bar.size.diameter, hooked=True),
    )
    check = calc.check(_RULE, needed, room, u.LENGTH, place_of(key))
    calc.evidence.append(MatAnchorage(check, needed, strip.cover, straight=False))
    return True
