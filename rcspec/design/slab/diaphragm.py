"""A slab's forces in its own plane: as a diaphragm with its chords and collectors, or as a roof."""

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule
from rcspec.claims.slabs import DiaphragmShear, SlabTension
from rcspec.codes.aci318 import diaphragms
from rcspec.design.governing import show_worst
from rcspec.design.slab.checks import LoadedSlab
from rcspec.design.slab.layers import Strips
from rcspec.findings.member import Calculation
from rcspec.forces.slab import FACES, Layer, Pull
from rcspec.forces.slab_plate import REDISTRIBUTED, PlateSlabForces
from rcspec.geometry.plan import AXES, Axis
from rcspec.loads.combinations import envelope

TENSION = Rule(
    "membrane_tension",
    "Tension in its plane",
    "Chords, collectors and a pitched roof's thrust pull on the bars that bending also uses.",
    "Use more `bottom` bars that way, or tie its supports together with beams.",
    "ACI 318-14 12.5.2, 12.5.4",
)
SHEAR = Rule(
    "diaphragm_shear",
    "Shear in its plane",
    "A floor carries sideways load to the walls as a deep beam lying flat.",
    "Use a greater `thickness`, or more bars both ways.",
    diaphragms.CLAUSE,
)
SLIGHT = 0.1  # of what the bottom bars carry
_AT_AN_EDGE = 2 / 3  # of the moment in a two-way panel, beside its support (Method 3)


@formula("t_R", says="Tension that the bars of both faces carry")
def tension_capacity(a_s: u.AreaPerWidth, f_t: u.Stress) -> u.LineLoad:
    return a_s * f_t


@formula("t", says="With the force that bending puts in one face's bars")
def with_bending(t_n: u.LineLoad, t_m: u.LineLoad) -> u.LineLoad:
    return t_n + t_m


def check_tension(calc: Calculation, loaded: LoadedSlab, strips: Strips, way: Axis) -> None:
    """Bending's share of the bars is added wherever the tension is more than slight."""
    forces, slab = loaded.forces, loaded.slab
    pulls = [pull for pull in forces.pulls if pull.way == way]
    membrane = forces.membrane.get(way) if isinstance(forces, PlateSlabForces) else None
    if slab.plain or not (pulls or membrane):
        return
    code, strength = loaded.context.code, slab.steel.yield_strength
    if code.info.method == "strength design":
        stress = calc.let(code.diaphragms.design_tension, strength)
    else:
        stress = code.flexure.tie_stress(calc, strength)
    layers = [strips.get(Layer(face, way)) for face in FACES]
    held = [strip.steel_area * stress if strip else 0.0 for strip in layers]
    capacities = [strip.moment_capacity if strip else 0.0 for strip in layers]
    bent: list[tuple[str, float, float]] = []
    if membrane:
        tension, *bending = (field.totals(loaded.loads) for field in membrane)
        pairs, where = [(0.0, 0.0)], f"along {way}"
        counted = tension > SLIGHT * held[0]
        for moments, most, capacity in zip(bending, held, capacities, strict=True):
            taken = most * (REDISTRIBUTED * moments[counted] / (capacity or 1.0)).clip(0.0, 1.0)
            if taken.size:
                worst = (tension[counted] + taken).argmax()
                pairs.append((float(tension[counted][worst]), float(taken[worst])))
        pair = max(pairs, key=sum)
    else:
        pair, where = _by_hand(loaded, pulls, held, capacities, bent)
    pulled = calc.given("t_n", pair[0], u.LINE_LOAD, f"Tension, {where}")
    demand = calc.let(with_bending, pulled, pair[1])
    capacity = calc.let(tension_capacity, sum(held) / stress, stress)
    check = calc.check(TENSION, demand, capacity, u.LINE_LOAD, where)
    calc.evidence.append(
        SlabTension(way, stress, (capacities[0], capacities[1]), check, tuple(bent))
    )


def _by_hand(
    loaded: LoadedSlab,
    pulls: list[Pull],
    held: list[float],
    capacities: list[float],
    bent: list[tuple[str, float, float]],
) -> tuple[tuple[float, float], str]:
    """`bent` gains the moments that were counted."""
    found = []
    for combination in loaded.loads:
        tension, where, way = max(
            (envelope([combination], pull.force).magnitude, pull.where, pull.way) for pull in pulls
        )
        taken = 0.0
        if tension > SLIGHT * held[0]:
            moments = loaded.forces.moments(QUIET, (combination,))
            edge = _AT_AN_EDGE if loaded.forces.two_way else 1.0
            demands = (moments.get(Layer(face, way)) for face in FACES)
            bottom, top = (edge * each.value if each else 0.0 for each in demands)
            bent.append((combination.name, bottom, top))
            for moment, most, capacity in zip((bottom, top), held, capacities, strict=True):
                taken = max(taken, most * min(moment / capacity, 1.0) if capacity else 0.0)
        found.append(((tension, taken), f"{where}, along {way}"))
    return max(found, key=lambda each: sum(each[0]))


def check_in_plane(calc: Calculation, loaded: LoadedSlab, strips: Strips) -> None:
    rules = loaded.context.code.diaphragms
    forces, slab, code = loaded.forces, loaded.slab, loaded.context.code
    shears = [(envelope(loaded.loads, shear).magnitude, where) for where, shear in forces.rackings]
    if isinstance(forces, PlateSlabForces) and forces.racking:
        shears.append((max(forces.racking.peak(loaded.loads).value, 0.0), ""))
    if slab.plain or not shears:
        return
    calc.heading("In its plane")
    show_worst(calc, AXES, lambda sheet, way: check_tension(sheet, loaded, strips, way))
    steel = min(sum(s.steel_area for layer, s in strips.items() if layer.way == w) for w in AXES)
    factored, stress = code.info.method == "strength design", slab.steel.yield_strength
    stress = stress if factored else code.flexure.tie_stress(QUIET, stress)
    (lightness, strength), (demand, where) = code.shear.root_terms(slab.concrete), max(shears)
    calc.given("v", demand, u.LINE_LOAD, "Shear in its plane")
    terms = lightness, strength, steel / slab.thickness, stress, slab.thickness
    if factored:
        capacity = calc.let(rules.design_shear, *terms)
    else:
        capacity = calc.let(rules.allowable_shear, *terms)
    check = calc.check(SHEAR, demand, capacity, u.LINE_LOAD, where)
    calc.evidence.append(DiaphragmShear(factored, lightness, strength, stress, check))
