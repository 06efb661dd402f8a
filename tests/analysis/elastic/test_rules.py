"""The rules that build the model, each against statics worked by hand."""

import numpy as np
import pytest

from rcspec.analysis.elastic import solve
from rcspec.analysis.elastic.building import idealise
from rcspec.analysis.elastic.combining import case_values, maxima, minima, worst_factors
from rcspec.analysis.elastic.frame_forces import beam_forces, pad_forces, strip_forces
from rcspec.analysis.elastic.plate_forces import PlateReading
from rcspec.analysis.elastic.reactions import GROUND, balance, joint_resultant
from rcspec.analysis.elastic.structure import ModelCase
from rcspec.analysis.elastic.surcharge import rigid_wall_pressure
from rcspec.loads.cases import DEAD, EARTH, LIVE, SNOW
from rcspec.loads.combinations import Combination
from rcspec.units import FOOT, PCF, PLF, PSF
from tests.analysis.elastic.reading import analysed, factors, imbalance, site
from tests.analysis.elastic.specs import (
    at,
    beam,
    between,
    column,
    deck,
    opening,
    pad,
    room,
    slab,
    strip,
    text,
    wall,
)

BY_OTHERS = {"material": "masonry", "weight": "60 psf"}


def down(total, weights):
    return -total[2] @ weights


def middle_of(line_forces, component, weights):
    return (line_forces.forces[:, component] @ weights)[len(line_forces.lengths) // 2]


def test_a_deck_hands_its_load_on_in_simple_spans_with_its_overhang():
    girder = {**between(0, 12, 20, 12), "level": "98 in", "shape": "W8x21"}
    spec = text(
        decks={"D": deck(0, -3, 20, 28, depth="10 in")},
        beams={"G": girder},
        walls=room(20, 28),
        footings={"F": strip("SNWE")},
    )
    analysis = analysed(spec)
    live, reactions = factors(analysis, LIVE), balance(analysis.gross, ["D"]).reactions
    per_foot = 40 * (15 * 4.5 / 12 + 16 / 2)
    assert down(reactions["G"], live) == pytest.approx(per_foot * 20, rel=0.01)
    moments = beam_forces(analysis.gross, "G").forces.moment @ live
    assert moments.max() == pytest.approx(per_foot * 20**2 / 8 * FOOT, rel=0.01)
    assert imbalance(analysis.gross) < 1e-6


@pytest.mark.parametrize(("gap", "rests"), [(0, True), (2, True), (2.5, False)])
def test_a_support_reaches_two_inches_under_a_slab(gap, rests):
    walls = {**room(20, 20), "M": wall(10, 0, 10, 20, top=9 - (8 + gap) / 12)}
    spec = text(slabs={"FL": slab(0, 0, 20, 20)}, walls=walls, footings={"F": strip(walls)})
    assert ("M" in balance(analysed(spec).gross, ["FL"]).reactions) is rests


def long_basement(**more):
    walls = room(80, 12, 9)
    return text(
        decks={"D": deck(0, 0, 80, 12, depth="10 in")},
        walls=walls,
        footings={"F": strip(walls)},
        **more,
    )


def test_a_deck_props_a_basement_wall_and_a_slab_on_grade_struts_its_foot():
    """A third of the thrust at rest goes to the top, and the rest to the slab, 2 in up."""
    ground = slab(0, 0, 80, 12, level=1 / 3, thickness=4, on_grade=True)
    analysis = analysed(long_basement(slabs={"G": ground}))
    earth, thrust = factors(analysis, EARTH), 60 * 9**2 / 2 * PLF
    props = {each.joint.second: each for each in PlateReading(analysis.gross, "S").props}
    assert abs(middle_of(props["S"], 1, earth)) == pytest.approx(thrust / 3, rel=0.05)
    assert -middle_of(props["G"], 2, earth) == pytest.approx(thrust * 72 / 106, rel=0.05)


def test_an_unpropped_wall_is_a_cantilever_under_active_pressure():
    spec = text(walls=room(20, 0, 6, "S", top=6), footings={"F": strip("S", 60)})
    analysis = analysed(spec)
    earth, moment = factors(analysis, EARTH), 40 * PCF * 72**3 / 6
    (base,) = PlateReading(analysis.gross, "S").bearings
    assert abs(middle_of(base, 3, earth)) == pytest.approx(moment, rel=1e-3)
    at_underside = moment + 40 * PCF * 72**2 / 2 * 12
    assert np.abs(strip_forces(analysis.gross, "F under S").overturning @ earth) == pytest.approx(
        at_underside, rel=0.01
    )
    assert not analysis.mechanism.found


def test_a_combination_that_lifts_other_soil_is_solved_again():
    loads = [{"dead": "10 kip"}, {"live": "15 kip*ft"}]
    analysis = analysed(text(columns={"C": column(0, 0, loads=loads)}, footings={"P": pad("C")}))
    dead, weight = factors(analysis, DEAD), 10_000 + 1350 + 2400
    assert analysis.gross.state.lifted.any()
    assert analysis.under(analysis.gross, analysis.service) is analysis.gross
    pressures = pad_forces(analysis.under(analysis.gross, dead), "P under C").corner_pressure
    assert pressures @ dead == pytest.approx(weight / 16 * PSF)


def test_a_building_that_floats_is_said_to():
    mat = {**between(0, 0, 20, 20), "level": "0 ft", "thickness": "8 in"}
    analysis = analysed(text(soil={"water_table": "8 ft"}, mats={"M": mat}, walls=room(20, 20)))
    assert analysis.gross.unseated == ("M",)
    water = [case.name == "water" for case in analysis.structure.cases]
    assert balance(analysis.gross, ["S"]).applied[1] @ water == pytest.approx(62.4 * 8**2 / 2 * 20)


def two_storeys(shift, upper_load):
    lower = room(20, 14, only="SN")
    upper = {"U": wall(0, shift / 12, 20, shift / 12, base=9, top=18, loads=[{"dead": upper_load}])}
    return text(slabs={"FL": slab(0, 0, 20, 14)}, walls=lower | upper, footings={"F": strip(lower)})


def test_parallel_walls_under_a_slab_are_no_mechanism_though_a_load_is_off_centre():
    for shift in (0, 1):
        analysis = analysed(two_storeys(shift, "500 plf"))
        assert not analysis.mechanism.found
        assert np.abs(analysis.gross.displacements("FL")[:, :2]).max() < 0.1


def test_a_load_too_far_off_centre_for_weight_to_hold_is_a_mechanism():
    assert analysed(two_storeys(4, "20 klf")).mechanism.found


def test_a_pad_is_fixed_only_where_nothing_else_holds_its_column():
    beams = {"B": beam(0, 0, 16, 0)}
    columns = {"A": column(0, 0), "Z": column(16, 0), "U": column(8, 1 / 3, base=9, top=12)}
    analysis = analysed(text(beams=beams, columns=columns, footings={"P": pad("AZ")}))
    assert set(analysis.fixed_pads) == {"P under A", "P under Z"}
    assert not analysis.mechanism.found
    overturning = sum(pad_forces(analysis.gross, name).on_top[3] for name in analysis.fixed_pads)
    assert overturning @ analysis.service == pytest.approx(-450 * 4, rel=1e-3)


def test_a_wall_by_others_weighs_on_its_beam_and_does_not_span():
    upper = wall(0, 0, 16, 0, base=9, top=18, **BY_OTHERS)
    walls = {"A": wall(0, -3, 0, 3), "Z": wall(16, -3, 16, 3), "U": upper}
    spec = text(beams={"B": beam(0, 0, 16, 0)}, walls=walls, footings={"F": strip("AZ")})
    analysis = analysed(spec)
    moments = beam_forces(analysis.gross, "B").forces.moment @ analysis.service
    assert moments.max() == pytest.approx((250 + 60 * 9) * 16**2 / 8 * FOOT, rel=0.02)


def test_walls_by_others_brace_a_deck_and_are_told_their_shear():
    walls = room(20, 20, only="WE", **BY_OTHERS) | room(20, 20, 6, "S") | room(20, 20, only="N")
    analysis = analysed(
        text(
            decks={"D": deck(0, 0, 20, 20, depth="10 in")},
            walls=walls,
            footings={"F": strip(walls)},
        )
    )
    assert not analysis.mechanism.found
    shear = balance(analysis.gross, ["D"]).reactions["W"][1] @ factors(analysis, EARTH)
    assert shear == pytest.approx(60 * 6**3 / 6 / 9 * 20 / 2, rel=0.03)


def test_a_timber_wall_on_a_deck_reaches_the_ground():
    partition = wall(0, 4, 20, 4, base=9, top=17, thickness=4, material="timber", weight="10 psf")
    walls = {**room(20, 16, only="SN"), "P": partition}
    analysis = analysed(
        text(
            decks={"D": deck(0, 0, 20, 16, loads=[], depth="10 in")},
            walls=walls,
            footings={"F": strip("SN")},
        )
    )
    reactions = balance(analysis.gross, ["D"]).reactions
    assert down(reactions["S"], analysis.service) == pytest.approx(1600 * 0.75, rel=0.01)


def test_a_wall_on_a_slab_on_grade_stands_on_it():
    ground = slab(0, 0, 20, 20, level=0, thickness=6, on_grade=True)
    analysis = analysed(
        text(slabs={"G": ground}, walls={"W": wall(2, 9, 18, 9)}, columns={"C": column(5, 4)})
    )
    assert not analysis.mechanism.found
    assert down(
        balance(analysis.gross, ["G"]).reactions[GROUND], analysis.service
    ) == pytest.approx(16 * 900 + 1350)


def test_live_load_has_a_case_for_each_span():
    """Two equal spans: 49wl²/512 with one loaded, and wl²/8 over the support with both."""
    walls = {name: wall(x, -4, x, 4) for name, x in zip("ABC", (0, 16, 32), strict=True)}
    girder = beam(0, 0, 32, 0, size=(8, 10), loads=[{"live": "100 plf"}])
    spec = text(
        soil={"subgrade": "5000 pci"},
        beams={"G": girder},
        walls=walls,
        footings={"F": strip("ABC")},
    )
    analysis = analysed(spec)
    moments, cases = beam_forces(analysis.gross, "G").forces.moment, analysis.structure.cases
    live, load = Combination("L", {LIVE: 1.0}), 100 * 16**2 * FOOT
    assert maxima(cases, live, moments).max() == pytest.approx(49 / 512 * load, rel=0.01)
    assert minima(cases, live, moments).min() == pytest.approx(-load / 8, rel=0.01)


def test_a_moving_load_is_counted_once_and_tried_at_an_overhang():
    loads = [{"live": "300 lb", "at": "anywhere"}, {"dead": "900 lb", "at": at(5, 5)}]
    spec = text(
        slabs={"S1": slab(0, -4, 14, 16, loads=loads)},
        walls=room(14, 16),
        footings={"F": strip("SNWE")},
    )
    analysis = analysed(spec)
    found = balance(analysis.gross, ["S1"])
    assert down(found.applied, factors(analysis, LIVE)) == pytest.approx(300)
    assert case_values(analysis.structure.cases, -found.reactions["S"][2])[0][LIVE.maximum] > 300


def test_cases_are_combined_by_their_kinds():
    cases = [
        ModelCase("D", DEAD),
        ModelCase("L1", LIVE),
        ModelCase("L2", LIVE),
        ModelCase("S", SNOW),
    ]
    cases += [ModelCase("A", LIVE, "truck"), ModelCase("B", LIVE, "truck", counted=False)]
    row, strength = (
        np.array([10.0, 4, -3, -2, 5, 7]),
        Combination("U", {DEAD: 1.2, LIVE: 1.6, SNOW: 0.5}),
    )
    assert worst_factors(cases, strength, row).tolist() == [1.2, 1.6, 0, 0, 0, 1.6]
    assert minima(cases, strength, row) == pytest.approx(12 - 4.8 - 1)
    (values,) = case_values(cases, row)
    assert (values[LIVE], values[LIVE.maximum], values[LIVE.minimum]) == (6, 11, -3)
    assert strength.maximum(values) == pytest.approx(maxima(cases, strength, row))


def test_a_line_of_point_loads_gives_navfacs_pressure():
    """DM 7.02, Figure 11: σH/Q = 1.28 m²n/(m² + n²)², here with m = 0.5 and n = 0.3."""
    along = np.arange(-5000, 5000) + 0.5
    pressure = rigid_wall_pressure(np.array(50.0), along, np.array(30.0)).sum()
    assert pressure * 100 == pytest.approx(1.28 * 0.25 * 0.3 / 0.34**2, rel=0.01)


def test_a_lintel_and_its_piers_carry_what_is_above_them():
    wall_with_door = wall(0, 0, 16, 0, openings=[opening(4, 8)], loads=[{"dead": "1000 plf"}])
    analysis = analysed(text(walls={"W": wall_with_door}, footings={"F": strip("W")}))
    forces = PlateReading(analysis.gross, "W")
    lintel = forces.section(0, (48, 144), (84, 108)).moment @ analysis.service
    assert lintel.max() - lintel[0] == pytest.approx(1200 * 8**2 / 8 * FOOT, rel=1e-3)
    pier = forces.section(1, (0, 84), (0, 48)).axial @ analysis.service
    assert -pier[-1] == pytest.approx(1200 * 8 + 4 * 100 * 7 / 8, rel=1e-3)


def test_a_large_building_gets_a_coarser_mesh_and_a_vast_one_none():
    def size(side):
        mat = {**between(0, 0, side, side), "level": "0 ft", "thickness": "12 in"}
        return solve.mesh_size(idealise(site(text(mats={"M": mat}))))

    assert [size(side) for side in (40, 160, 300)] == [2 * FOOT, 3 * FOOT, 4 * FOOT]
    with pytest.raises(solve.TooLargeError):
        size(600)


@pytest.mark.parametrize(("depth", "torque"), [(4, 160 * 4**2 / 2 * 12 / 2 * FOOT), (14, 0.0)])
def test_a_wall_takes_a_beams_torsion_only_where_equilibrium_needs_it(depth, torque):
    """A 4 ft slab cantilevers from the beam, less its rim. A 14 ft one spans to a third wall."""
    walls = {"A": wall(0, -6, 0, 0), "Z": wall(12, -6, 12, 0)}
    walls |= {"N": wall(0, 14, 12, 14)} if depth == 14 else {}
    place = site(
        text(
            beams={"B": beam(0, 0, 12, 0)},
            slabs={"S": slab(0, 0, 12, depth)},
            walls=walls,
            footings={"F": strip(walls, 96)},
        )
    )
    analysis = analysed(place)
    assert not analysis.mechanism.found
    on_seat = joint_resultant(analysis.gross, 0, analysis.structure.joints[0].points[0])[3]
    assert abs(on_seat @ analysis.service) == pytest.approx(torque, rel=0.03, abs=50)
