"""What a wall's sheet tells beside its checks: the earth, values, figures and omissions."""

from rcspec import units as u
from rcspec.calc.expression import sqrt
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet, words
from rcspec.design.sections.checks import governing, record_flexure, record_shear
from rcspec.design.sections.deflection import check_deflection, sagging_places
from rcspec.design.wall.demands import FACES, calm, demands_of, largest
from rcspec.design.wall.loaded import LoadedWall
from rcspec.findings.figures import ProfileFigure, WallFigure
from rcspec.findings.member import Calculation
from rcspec.forces.wall import INSIDE, SOIL, WallForces, is_partly_propped
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.loads.combinations import envelope
from rcspec.loads.earth import earth_on_wall
from rcspec.model.members import StripFooting, Wall
from rcspec.units import Quantity

_UNTIED = 0.01  # the most vertical steel that never needs ties
_COLUMN = 3  # a pier narrower than so many thicknesses is a column
_MOMENTS = {INSIDE: "M_pos", SOIL: "M_neg"}


@formula("l_0", says="Longest end that they could hold; no code sets one")
def unsupported_end(f_s: u.Stress, a_h: u.AreaPerWidth, H: u.Distance, w: u.LineLoad) -> u.Distance:
    """As a cantilever whose bars' stress falls from the top down: wl²/2 = fs·ah·H²/4."""
    return H * sqrt(f_s * a_h / (2 * w))


def show_earth(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    if not (built.retains or loaded.is_pressed):
        return
    calc.heading("Lateral load" if loaded.is_pressed else "Earth")
    face = loaded.context.carried[built.id].lateral.face
    for case in (each for each in (WIND, EARTHQUAKE) if face.pressure[each.maximum]):
        says = f"Of {case.label}, on either face"
        calc.given(f"p_{case.symbol}", face.pressure[case.maximum], u.PRESSURE, says)
    if thrust := face.soil_thrust[EARTHQUAKE.maximum]:
        calc.given("P_E", thrust, u.LINE_LOAD, "Seismic thrust of the soil, at 0.6 of its height")
    if built.rake or built.steps or (built.retains and built.retains.heights):
        calc.note("Its height or its soil varies, so strips all along it are checked.")
    for props, fixed, length in loaded.bracing.holds:
        ends = "propped" if props else "free at the top", "fixed" if fixed[0] else "pinned"
        if len(loaded.bracing.holds) > 1:
            over = Quantity(length, u.DISTANCE)
            calc.note(words("Over {} it is {}, and {} at the base.", over, *ends))
        else:
            calc.note(words("The wall is {}, and {} at the base.", *ends))
        if built.retains:
            earth_on_wall(calc, built, loaded.building, propped=bool(props))
    for floor, along in loaded.forces.gaps:
        told = "For {} beside a hole in {} it spans horizontally, which the elastic model checks."
        calc.note(words(told, Quantity(along.length, u.DISTANCE), floor.member))
    if loaded.forces.gathered > 1:
        calc.given("g", loaded.forces.gathered, u.RATIO, "Load gathered by the worst pier")
    demands = loaded.demands(calc)
    for side, moment in demands.lateral.items():
        name = FACES[side] if built.retains or side == INSIDE else "outside face"
        calc.given(_MOMENTS[side], moment, u.MOMENT_PER_WIDTH, f"Moment on the {name}")
    calc.given("V", demands.shear, u.LINE_LOAD, "Greatest shear, at a support")


def narrate(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    forces, demands = loaded.forces, loaded.demands(calc)
    line_load = tuple((at, envelope(calc.service, size).maximum) for at, size in forces.line_load)
    for face, name in _MOMENTS.items():
        calc.value(name, demands.lateral.get(face, 0.0), u.MOMENT_PER_WIDTH)
    calc.value("V_max", demands.shear, u.LINE_LOAD)
    if line_load:
        greatest = max(load for _, load in line_load)
        calc.value("x_M_pos", forces.sagging_at, u.DISTANCE)
        calc.value(
            "R_top", largest(calm(calc.service), (p.mean for p in forces.props)), u.LINE_LOAD
        )
        calc.value("w_max", greatest, u.LINE_LOAD)
        calc.value("deflection", _deflection(calc, loaded, built), u.LENGTH)
        _show_lost_support(calc, loaded, built, greatest)
    if demands.lateral and not built.plain:
        calc.heading("The section under these forces")
    bent = filter(None, (governing(calc, "flexure", where) for where in FACES.values()))
    record_flexure(calc, loaded.code, max(bent, key=lambda c: round(c.ratio, 9), default=None))
    record_shear(calc, loaded.code, governing(calc, "shear", ""))
    if not built.stands_alone or built.openings:
        calc.figures.append(WallFigure(line_load))
    _draw(calc, loaded, built)
    calc.not_checked += [what for what, left in _omissions(loaded, built).items() if left]


def elastic_values(calc: Calculation, forces: WallForces, thickness: float) -> None:
    """With the slight bending that the checks leave out."""
    demands, factored = demands_of(calc, forces, thickness), calc.combinations
    calc.value("P", max(pair.axial for pair in demands.pairs), u.LINE_LOAD)
    for face, name in _MOMENTS.items():
        calc.value(name, demands.lateral.get(face, 0.0), u.MOMENT_PER_WIDTH)
    sideways = (envelope(factored, m).maximum for span in forces.horizontal for m in span.moments)
    calc.value("M_horizontal", max([0.0, *sideways]), u.MOMENT_PER_WIDTH)
    calc.value("V_max", demands.shear, u.LINE_LOAD)
    calc.value("R_top", largest(calm(calc.service), (p.mean for p in forces.props)), u.LINE_LOAD)
    calc.value("T_base", demands.base_tension, u.LINE_LOAD)
    calc.value("V_in_plane", largest(factored, (cut.shear for cut in forces.in_plane)), u.FORCE)
    calc.value("M_in_plane", largest(factored, (cut.moment for cut in forces.in_plane)), u.MOMENT)


def _deflection(calc: Calculation, loaded: LoadedWall, built: Wall) -> float:
    """Under lateral load. No code limits it, so it is a value and not a check."""
    vertical, trial = loaded.curtains(built, "vertical"), calc.scratch()
    sections = vertical.inside.section, vertical.soil.section
    spans = loaded.forces.vertical_spans
    places = [place for span in spans for place in sagging_places(trial, span, *sections)]
    check_deflection(trial, loaded.code, places, roof=False, fragile=False, strip=True)
    calc.evidence += trial.evidence
    return trial.values["deflection"].value if places else 0.0


def _show_lost_support(calc: Calculation, loaded: LoadedWall, built: Wall, load: float) -> None:
    """For a solid wall on a strip footing. `load` is the service line load at its base."""
    if not any(isinstance(support, StripFooting) for support in loaded.bracing.supports):
        return
    area = 0.0 if built.plain else loaded.curtains(built, "horizontal").steel_area
    if not area:
        calc.not_checked.append("cracking of plain walls if the soil lets go of one end")
    elif load > 0 and not built.openings:
        stress = loaded.code.flexure.service_stress(calc.scratch(), built.steel.yield_strength)
        calc.note("If the soil shrank away from one end, the horizontal bars would hold it up.")
        calc.let(unsupported_end, stress, area, built.height, load)


def _omissions(loaded: LoadedWall, wall: Wall) -> dict[str, object]:
    forces, fill, water = loaded.forces, wall.retains, loaded.building.soil.water_table
    steel = loaded.curtains(wall, "vertical").steel_area
    unmodelled = loaded.context.elastic is None
    return {
        "the horizontal span of walls beside a hole in their floor": unmodelled and forces.gaps,
        "bearing under point loads of unknown size on walls": any(
            not load.bearing for load in forces.point_loads
        ),
        "bars round openings in plain walls": wall.openings and "trimmers" not in wall.bars,
        "ties in piers narrower than three thicknesses": wall.openings
        and any(pier.length < _COLUMN * wall.thickness for pier in forces.piers),
        "ties in walls with over 1% of vertical steel": steel > _UNTIED * wall.thickness,
        "contraction joints in plain walls": wall.plain,
        "the IRC's limits on wind, earthquake and timber spans": loaded.residential,
        "the horizontal bars that the IRC asks of plain walls": loaded.residential and wall.plain,
        "keys or dowels at the joints of plain walls under earth": fill
        and not (wall.stands_alone or "dowels" in wall.bars),
        "the joints of plain walls under wind and earthquake": loaded.is_pressed
        and not (wall.stands_alone or "dowels" in wall.bars),
        "earth on the concrete over and under openings in walls": fill
        and any(opening.sill < fill.height for opening in wall.openings),
        "water behind walls: the fill must be drained": fill and water is None,
        "groundwater against walls that give no `retains`": unmodelled
        and not fill
        and (water is not None and water > wall.base),
        "lintels that couple the piers of walls": unmodelled and forces.in_plane and wall.openings,
        "the ties that hold infill out of its plane": wall.infill,
        "wind and earthquake on the face of walls that floors prop only in part": loaded.is_pressed
        and not unmodelled
        and is_partly_propped(wall, loaded.bracing),
        "whether `lateral` allows for ground that rises": fill
        and fill.slope
        and loaded.building.soil.lateral,
    }


def _draw(calc: Calculation, loaded: LoadedWall, wall: Wall) -> None:
    if wall.retains:
        propped = bool(loaded.bracing.holds[-1].props)
        earth = earth_on_wall(Sheet(silent=True), wall, loaded.building, propped=propped)
        points = earth.profile(0.0, wall.height)
        calc.figures.append(ProfileFigure("Earth pressure", points, u.PRESSURE, vertical=True))
    demands, vertical = loaded.demands(calc), loaded.curtains(wall, "vertical")
    if vertical.present and (demands.lateral or wall.stands_alone):
        face = max(demands.lateral, default=INSIDE)
        title = "Section, with the soil's face at the top" if wall.retains else "Section"
        strip, moment = vertical.stretched_by(face), demands.moment(face)
        calc.figures.append(strip.figure(title, "vertical", moment, hogging=face == SOIL))
