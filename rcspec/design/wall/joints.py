"""A wall's joints with what it stands on, and with the slabs that prop it."""

from collections.abc import Iterable

from rcspec import units as u
from rcspec.calc.formula import Provision, formula
from rcspec.calc.sheet import Rule, Sheet
from rcspec.codes.aci318.walls import VERTICAL_STEEL
from rcspec.design.connections.joints import SHEAR_FRICTION, check_shear_friction
from rcspec.design.foundations.projections import check_hooked_into
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.wall.curtains import Curtains
from rcspec.design.wall.demands import largest
from rcspec.design.wall.detailing import check_least_steel
from rcspec.design.wall.in_plane import needs_dowels
from rcspec.design.wall.loaded import LoadedWall
from rcspec.design.wall.strength import slight_limit
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import LateralSupport
from rcspec.loads.combinations import envelope
from rcspec.model.bars import BareArea
from rcspec.model.members import Footing, Mat, Slab, Wall

STRUT = Rule(
    "slab_thrust",
    "Thrust on the slab",
    "The slab that props the wall is a strut too, and was designed for bending alone.",
    "Use a thicker slab, or retain less.",
    "IBC 1604.4",
)
DOWELS = VERTICAL_STEEL._replace(
    key="dowels",
    title="Least steel across the base",
    guards="Dowels tie a wall to what it stands on.",
    remedy="Use larger `dowels`, or set them closer.",
)
PULL_OUT = Rule(
    "dowel_tension",
    "Tension across the base",
    "A wall that is pulled upward hangs on its dowels.",
    "Use larger `dowels`, or set them closer.",
    "ACI 318-14 16.3.1",
)
OPEN_JOINT = Rule(
    "joint_tension",
    "Opening of the joint at the base",
    "A joint with no bars across it takes no tension, so only its weight keeps the wall upright.",
    "Leave out `plain` to reinforce it, or give it more `thickness`.",
    Provision("wall.open_joint"),
)
CAST_ON = Rule(
    "support_moment",
    "Moment on what it stands on",
    "A parapet bends the slab or wall under it, whose bars were not sized for that.",
    "Make it lower, prop its top, or build it as one wall with the wall under it.",
    "rcspec's own limit",
)
_IN_SLAB = 0.75  # the cover over a bar that turns into a slab


@formula("M_R", says="Moment at which half the joint has opened")
def half_open(P: u.LineLoad, h: u.Length) -> u.MomentPerWidth:
    """Two thirds of the moment that overturns the wall."""
    return P * h / 3


@formula("T_R", says="Tension that the dowels carry")
def dowel_strength(phi_t: u.Ratio, f_y: u.Stress, a_s: u.AreaPerWidth) -> u.LineLoad:
    return phi_t * f_y * a_s


def check_open_joint(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    """Of a plain wall with a fixed base and no dowels, under unfactored loads."""
    fixed = loaded.bracing.fixed_base and loaded.forces.base
    if not (built.plain and fixed) or loaded.curtains(built, "dowels").present:
        return
    service = loaded.forces.stated or calc.service
    pairs = [
        (envelope(service, axial).minimum, envelope(service, bent).magnitude + abs(eccentric.dead))
        for _, axial, bent, eccentric in loaded.forces.base
    ]
    weight, moment = max(pairs, key=lambda pair: pair[1] / max(pair[0], 1e-9))
    if moment > 0:
        calc.heading("Joint at the base, with no bars")
        calc.given("M", moment, u.MOMENT_PER_WIDTH, "Unfactored moment on the joint")
        capacity = calc.let(half_open, max(weight, 0.0), built.thickness)
        calc.check(OPEN_JOINT, moment, capacity, u.MOMENT_PER_WIDTH)


@formula("M_s", says="A third of the moment that cracks its support")
def slight_moment(f_r: u.Stress, h: u.Length) -> u.MomentPerWidth:
    return f_r * h**2 / 18


def check_cast_on(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    """A cantilever that stands on no footing."""
    moment = largest(calc.service, (section.moment for section in loaded.forces.base))
    founded = all(isinstance(each, Footing | Mat) for each in loaded.bracing.supports)
    if not moment or founded or calc.by != "tributary":
        return
    if not isinstance(support := loaded.bracing.cast_on, Slab | Wall):
        calc.not_checked.append(f"what takes the moment at the foot of {built.id}")
        return
    calc.heading("Moment on its support")
    calc.given("M", moment, u.MOMENT_PER_WIDTH, "Unfactored moment at its base")
    limit = calc.let(
        slight_moment, loaded.code.stiffness.rupture(calc, support.concrete), support.thickness
    )
    calc.check(CAST_ON, moment, limit, u.MOMENT_PER_WIDTH, support.id)


def dowel_lap(sheet: Sheet, loaded: LoadedWall, built: Wall) -> float:
    """The lap of the smaller bar, or the development length of the larger if that is more."""
    strips = (loaded.curtains(built, key).present[:1] for key in ("dowels", "vertical"))
    bars = [bar for each in strips for strip in each if (bar := strip.embedded())]
    if not bars:
        return 0.0
    detailing, quiet = loaded.code.detailing, sheet.scratch()
    smallest, largest = (pick(bars, key=lambda bar: bar.size.area) for pick in (min, max))
    if detailing.development(quiet, largest) > detailing.lap(quiet, smallest):
        return detailing.development(sheet, largest)
    return detailing.lap(sheet, smallest)


def _has_joint(loaded: LoadedWall, built: Wall) -> bool:
    """A plain wall with no steel at all still cannot be fixed to its footing."""
    fixed = bool(built.retains) and loaded.bracing.fixed_base and not built.stands_alone
    return fixed or "dowels" in built.bars


def check_base(calc: Calculation, loaded: LoadedWall, built: Wall) -> float | None:
    """Returns the part of their strength that the dowels must develop, if any force is in them."""
    demands, used = loaded.demands(calc), []
    shear, moment = demands.base_shear, demands.base_moment
    if demands.base_tension and not (built.stands_alone or _has_joint(loaded, built)):
        calc.not_checked.append("tension at the base of walls that have no dowels")
    if not _has_joint(loaded, built) or not (shear or moment or demands.base_tension):
        return None
    dowels = loaded.curtains(built, "dowels")
    calc.heading("Joint at the base")
    if shear and loaded.bracing.struts:
        calc.note("The slab on grade struts the foot of the wall: cast it before backfilling.")
        _check_strut(calc, loaded, shear, loaded.bracing.struts)
    elif shear:
        ratio = _friction(calc, loaded, built, "dowels", shear, "base")
        # Unless flexure presses the joint shut, bars that clamp it must reach their yield.
        used.append(ratio if moment else 1.0)
    if moment:
        repeats = dowels.bars == built.bars["vertical"] and calc.by == "tributary"
        sheet = calc.scratch() if repeats else calc
        used.append(dowels.soil.check_flexure(sheet, moment, "dowels").ratio)
    if demands.base_tension:
        used.append(_check_pull(calc, loaded, built, dowels, demands.base_tension))
    return max(used, default=None)


def check_dowels(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    """Their least area, and their anchorage in a footing or mat."""
    if not _has_joint(loaded, built):
        return
    dowels, supports = loaded.curtains(built, "dowels"), loaded.bracing.supports
    calc.heading("Dowels")
    if not built.plain:
        check_least_steel(calc, loaded, dowels, DOWELS)
    used = 1.0 if needs_dowels(calc, loaded) else check_base(calc.scratch(), loaded, built)
    bases = [base for base in supports if isinstance(base, Footing | Mat)]
    if used is not None and bases and dowels.present:
        base = min(bases, key=lambda base: base.thickness)
        check_hooked_into(
            calc, dowels.present[0], base, base.thickness, used, f"dowels in {base.id}"
        )
    elif used is not None and supports:
        calc.not_checked.append("anchorage of a wall's dowels in a slab, beam or wall")


def check_base_and_dowels(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    check_base(calc, loaded, built)
    check_dowels(calc, loaded, built)


def _check_strut(
    calc: Calculation, loaded: LoadedWall, thrust: float, slabs: Iterable[LateralSupport]
) -> None:
    strengths = ((loaded.building.members[each.member].concrete.strength, each) for each in slabs)
    strength, slab = min(strengths, key=lambda pair: pair[0] * pair[1].depth)
    limit = slight_limit(calc, loaded, strength, slab.depth)
    calc.check(STRUT, thrust, limit, u.LINE_LOAD, slab.member)


def _check_pull(
    calc: Calculation, loaded: LoadedWall, built: Wall, dowels: Curtains, pull: float
) -> float:
    strength = built.steel.yield_strength if dowels.steel_area else 0.0
    share = loaded.code.compression.reduction(strength, spiral=False).tension
    calc.given("T", pull, u.LINE_LOAD, "Uplift across the joint")
    capacity = calc.let(dowel_strength, share, strength, dowels.steel_area)
    return calc.check(PULL_OUT, pull, capacity, u.LINE_LOAD).ratio


def _friction(
    calc: Calculation, loaded: LoadedWall, built: Wall, key: str, shear: float, where: str
) -> float:
    crossing = BareArea(loaded.curtains(built, key).steel_area, per_width=True)
    rule = SHEAR_FRICTION._replace(remedy=f"Use larger `{key}` bars, or set them closer.")
    check = check_shear_friction(
        calc, loaded.code, built, shear, crossing, built.thickness, where, rule=rule
    )
    return check.ratio


def tail_in_slab(sheet: Sheet, loaded: LoadedWall, strip: SlabStrip) -> float:
    """A slab is too thin for a standard hook to develop a bar."""
    bar = strip.embedded()
    assert bar is not None
    mixes = (loaded.building.members[slab.member].concrete for slab in loaded.bracing.slabs)
    weakest = min(mixes, key=lambda concrete: concrete.strength)
    return loaded.code.detailing.development(sheet, bar._replace(concrete=weakest, cover=_IN_SLAB))


def _propping_slabs(loaded: LoadedWall) -> list[LateralSupport]:
    return [slab for slab in loaded.bracing.slabs if slab.elevation > 0 and loaded.forces.props]


def check_props(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    """The vertical bars, or a plain wall's dowels, cross the joint and bend into the slab."""
    if slabs := _propping_slabs(loaded):
        calc.heading("Joint with the slab that props it")
        thrust = calc.given("R", loaded.demands(calc).prop_force, u.LINE_LOAD, "Thrust on the slab")
        if (key := "dowels" if built.plain else "vertical") in built.bars:
            _friction(calc, loaded, built, key, thrust, "top")
        _check_strut(calc, loaded, thrust, slabs)
        if not (built.retains or loaded.is_pressed):
            calc.not_checked.append("anchorage in a slab of a wall that gives no `retains`")


def show_laps(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    if any(strip.size for strip in loaded.curtains(built, "dowels").present):
        calc.note("The dowels stand this far into the wall, or to its top if that is nearer.")
        dowel_lap(calc, loaded, built)
    crossing = loaded.curtains(built, "dowels" if built.plain else "vertical").present
    if _propping_slabs(loaded) and crossing and crossing[0].size:
        calc.note("The bars turn into the slab, and run on far enough to reach their yield.")
        tail_in_slab(calc, loaded, crossing[0])
