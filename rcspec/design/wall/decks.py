"""A wall and the timber floors that prop it: the anchor bolts, and what the floor must hold."""

import math
from collections.abc import Sequence
from operator import truediv

from rcspec import units as u
from rcspec.calc.expression import greatest
from rcspec.calc.formula import formula
from rcspec.calc.sheet import words
from rcspec.codes import anchor_bolts
from rcspec.codes.anchor_bolts import ANCHOR_SIZE, ANCHOR_SPACING, ANCHORS
from rcspec.design.wall.demands import calm, largest
from rcspec.design.wall.loaded import LoadedWall
from rcspec.findings.construction import Hardware
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import same
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.loads.combinations import Combination
from rcspec.model.members import AnchorBolts, Wall
from rcspec.units import Force, Length, LineLoad, Quantity

_NO_BOLTS_DO = (
    "No bolts in a timber sill hold this much earth: retain less, prop the wall with a concrete "
    "slab, or write `ends: [fixed, free]` and give it a cantilever's footing."
)

_HELD = 0.6  # the part of its dead load that holds a deck down
_WAYS = "across it, by straps that spare the sill", "along it", "upward, by plate washers and ties"

# In order of preference: a larger bolt gains little in a thin sill. Diameter, then spacing.
_IN_INCHES = (
    *((0.5, spacing) for spacing in (72.0, 48.0, 32.0, 24.0, 16.0, 12.0)),
    (0.625, 12.0), (0.5, 8.0), (0.625, 8.0), (0.625, 6.0), (0.75, 6.0),
)  # fmt: skip
_IN_MILLIMETRES = (
    *((12, spacing) for spacing in (1800, 1200, 800, 600, 400, 300)),
    (16, 300), (12, 200), (16, 200), (16, 150), (20, 150),
)  # fmt: skip


@formula("V", says="Force on one bolt")
def bolt_force(R: LineLoad, s: Length) -> Force:
    return R * s


@formula("R", says="Uplift on the sill, less the dead load that holds it")
def sill_uplift(gamma_W: u.Ratio, W: LineLoad, D: LineLoad) -> LineLoad:
    return greatest(gamma_W * W - _HELD * D, 0)


_ON_ONE_BOLT = tuple(
    bolt_force.named(symbol, f"On one bolt, {way}, from the load on the sill")
    for symbol, way in (("V_1", "across the wall"), ("V_2", "along it"), ("T", "upward"))
)


def _force_at(calc: Calculation, loaded: LoadedWall, elevation: float) -> float:
    """Unfactored earth, on the floor at this height."""
    props = loaded.forces.props
    here = (prop.mean for prop in props if same(prop.elevation, elevation))
    return largest(calm(calc.service), here)


def _bolted_force(calc: Calculation, loaded: LoadedWall) -> float:
    floors = loaded.bracing.decks or loaded.forces.props
    force = max((_force_at(calc, loaded, floor.elevation) for floor in floors), default=0.0)
    if force:
        calc.given("R", force, u.LINE_LOAD, "Unfactored earth on the floor")
    return force


def _holds(loaded: LoadedWall, bolts: AnchorBolts) -> bool:
    quiet, wall = loaded.context.calc(), loaded.wall
    capacity = anchor_bolts.bolt_capacity(quiet, bolts, wall.concrete, wall.thickness)
    _check_briefly(quiet, loaded, bolts)
    return quiet.passes and bolt_force(_bolted_force(quiet, loaded), bolts.spacing) <= capacity


def _brief_rows(calc: Calculation) -> list[Combination]:
    return [row for row in calc.service if row[WIND] or row[EARTHQUAKE]]


def _brief_forces(calc: Calculation, loaded: LoadedWall) -> list[tuple[float, float, float]]:
    """For each allowable-stress row with wind or earthquake: across the wall, along it, upward."""
    forces, decks = loaded.forces, loaded.bracing.decks
    props = [
        prop.mean
        for prop in forces.props
        if not decks or any(same(prop.elevation, deck.elevation) for deck in decks)
    ]
    if not (loaded.is_pressed and forces.line_load):  # the model has no pressure on the face
        return []
    return [
        (
            largest([row], props),
            largest([row], [forces.sill_shear]),
            sill_uplift(*_lifting(loaded, row)),
        )
        for row in _brief_rows(calc)
    ]


def _lifting(loaded: LoadedWall, row: Combination) -> tuple[float, float, float]:
    """The terms of the greatest uplift on the sill."""
    terms = ((row[WIND], -sill[WIND.minimum], sill.dead) for sill in loaded.forces.sill_loads)
    return max(terms, key=lambda each: sill_uplift(*each), default=(0.0, 0.0, 0.0))


def _check_briefly(calc: Calculation, loaded: LoadedWall, bolts: AnchorBolts) -> None:
    if not (rows := _brief_forces(calc, loaded)):
        return
    wall = loaded.wall
    limits = anchor_bolts.brief_capacities(calc, bolts, wall.concrete, wall.thickness)
    worst = max(rows, key=lambda row: sum(map(truediv, row, limits)))
    if worst[2]:
        calc.let(sill_uplift, *_lifting(loaded, _brief_rows(calc)[rows.index(worst)]))
    forces = [calc.let(f, load, bolts.spacing) for f, load in zip(_ON_ONE_BOLT, worst, strict=True)]
    terms = [x for each in zip(forces, limits, strict=True) for x in each]
    used = calc.let(anchor_bolts.interaction, *terms)
    calc.check(anchor_bolts.ANCHORS_BRIEFLY, used, 1.0, u.RATIO, "wind or earthquake")


def choose_anchors(routes: Sequence[LoadedWall]) -> AnchorBolts:
    """The first that hold; failing that, the strongest."""
    step = routes[0].building.site.stock.spacing_step
    choices = [AnchorBolts(*pair) for pair in _IN_INCHES]
    if abs(step * 8 - round(step * 8)) > 1e-6:
        choices = [AnchorBolts(d * u.MILLIMETRE, s * u.MILLIMETRE) for d, s in _IN_MILLIMETRES]
    return next((b for b in choices if all(_holds(route, b) for route in routes)), choices[-1])


def _anchors(loaded: LoadedWall, built: Wall) -> AnchorBolts | None:
    """Those that hold a deck."""
    return built.anchors if loaded.bracing.decks or built.stands_alone else None


def check_anchors(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    if not (bolts := _anchors(loaded, built)):
        return
    calc.heading("Anchor bolts")
    embedment = Quantity(anchor_bolts.EMBEDMENT, u.LENGTH)
    calc.note(words("Each is set {} deep, through the middle of the sill.", embedment))
    if force := _bolted_force(calc, loaded):
        demand = calc.let(bolt_force, force, bolts.spacing)
        capacity = anchor_bolts.bolt_capacity(calc, bolts, built.concrete, built.thickness)
        hopeless = demand > capacity and not _holds(loaded, choose_anchors([loaded]))
        rule = ANCHORS._replace(remedy=_NO_BOLTS_DO) if hopeless else ANCHORS
        calc.check(rule, demand, capacity, u.FORCE)
    _check_briefly(calc, loaded, bolts)


def check_anchor_details(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    if bolts := _anchors(loaded, built):
        calc.check(ANCHOR_SPACING, bolts.spacing, anchor_bolts.WIDEST, u.LENGTH)
        calc.check(ANCHOR_SIZE, anchor_bolts.THINNEST, bolts.diameter, u.LENGTH)


def _bolts_to_buy(loaded: LoadedWall, bolts: AnchorBolts) -> Hardware:
    """One stands within a foot of each end (IRC R403.1.6), and an inch shows above the sill."""
    step = u.INCH if bolts.diameter % 0.125 == 0 else 25 * u.MILLIMETRE
    length = anchor_bolts.EMBEDMENT + anchor_bolts.SILL + 1
    sizes = bolts.diameter, math.ceil(length / step) * step
    told = "Anchor bolt, {} by {} long, with nut and washer"
    lengths = [deck.along.length for deck in loaded.bracing.decks] or [loaded.wall.length]
    count = sum(math.ceil(length / bolts.spacing - 1e-9) + 1 for length in lengths)
    return Hardware(words(told, *(Quantity(size, u.LENGTH) for size in sizes)), count)


def list_demands(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    """What the designer of each deck must provide for, and the bolts to buy."""
    bolts = _anchors(loaded, built)
    if built.anchors and not bolts:
        calc.warnings.append(words("{} gives `anchors`, but no deck props it", built.id))
    elif bolts and (built.run or built.given_length):
        calc.hardware.append(_bolts_to_buy(loaded, bolts))
    sill = Quantity(anchor_bolts.SILL, u.LENGTH)
    for deck in {deck.member: deck for deck in loaded.bracing.decks}.values():
        force = _force_at(calc, loaded, deck.elevation)
        amount = Quantity(force, u.LINE_LOAD) if force else None
        told = "A sill at least {} thick on {}, bolted with {}"
        calc.demand(deck.member, words(told, sill, built.id, str(built.anchors)))
        if amount:
            told = "Prop force of the earth on {}, from the sill into the floor"
            calc.demand(deck.member, words(told, built.id), amount)
        for way, size in zip(
            _WAYS, map(max, zip(*_brief_forces(calc, loaded), strict=True)), strict=False
        ):
            if size:
                told = f"Allowable-stress wind or earthquake on the sill of {{}}, {way}"
                calc.demand(deck.member, words(told, built.id), Quantity(size, u.LINE_LOAD))
        if deck.joists == "parallel":
            told = "Blocking from {} into the floor, as the joists run along that wall"
            calc.demand(deck.member, words(told, built.id), amount)
        if deck.elevation < built.height - deck.depth - 1:
            calc.not_checked.append("the bolts of a ledger under the weight of its deck")
    for floor, along in loaded.forces.gaps:
        if floor.joists:
            share = Quantity(_force_at(calc, loaded, floor.elevation) * along.length / 2, u.FORCE)
            told = "Further prop force from {}, at each side of the hole beside it"
            calc.demand(floor.member, words(told, built.id), share)


def list_elastic_demands(calc: Calculation, loaded: LoadedWall, tributary: LoadedWall) -> None:
    """Where the model finds a tenth more on a deck than the tributary route has listed."""
    for deck in {deck.member: deck for deck in loaded.bracing.decks}.values():
        force, listed = (_force_at(calc, each, deck.elevation) for each in (loaded, tributary))
        if force > 1.1 * listed:
            told = words("Greatest prop force from {}, by the elastic model", loaded.wall.id)
            calc.demand(deck.member, told, Quantity(force, u.LINE_LOAD))
