"""Wind and earthquake on the elastic model, from storey forces that are given here."""

from dataclasses import replace

import pytest

from rcspec.analysis.elastic.combining import case_values
from rcspec.analysis.elastic.plate_forces import PlateReading
from rcspec.analysis.elastic.reactions import balance
from rcspec.analysis.elastic.route import solve_building
from rcspec.analysis.tributary import take_down
from rcspec.codes.aci318.materials import modulus
from rcspec.forces.lateral import FloorForce, LoadDirection
from rcspec.geometry.plan import Point
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.verification.elastic import confirm_elastic
from tests.analysis.elastic.specs import beam, column, deck, pad, room, slab, strip, text
from tests.support import building

BOX = text(slabs={"R": slab(0, 0, 24, 24)}, walls=room(24, 24), footings={"F": strip("SNWE")})


def pushes(case, floor, force, at, torsion=0.0):
    return [
        LoadDirection(
            case,
            name,
            (FloorForce((floor,), 108.0, Point(*at), sign * force, 0.0, sign * torsion),),
        )
        for name, sign in (("+x", 1), ("−x", -1))
    ]


def solved(spec, directions):
    model = building(spec) if isinstance(spec, str) else spec
    route, summary = solve_building(model, modulus, directions)
    if route:
        assert confirm_elastic(summary, model, take_down(model).carried, directions).agrees
    return route, summary


def test_walls_share_a_force_and_its_torque():
    """In a square box each wall takes T/2a of the torque."""
    route, _ = solved(BOX, pushes(EARTHQUAKE, "R", 10_000.0, (144, 172.8)))
    shears = {}
    for name in "SNW":
        section = PlateReading(route.solutions[0], name).section(1, (0, 108), (0, 288))
        shears[name] = route.values(section.shear[len(section.at) // 2])[0]
    assert shears["N"][EARTHQUAKE.maximum] == pytest.approx(5000 + 500, rel=0.03)
    assert shears["S"][EARTHQUAKE.minimum] == pytest.approx(-5000 + 500, rel=0.03)
    assert shears["W"][EARTHQUAKE.maximum] == pytest.approx(500, rel=0.05)
    assert shears["N"][EARTHQUAKE] == 0


def test_a_portal_drifts_as_slope_deflection_says():
    """On pins, Δ = Vh³/6EIc + Vh²L/12EIb, with 0.70 and 0.35 of the gross sections."""
    spec = text(
        soil={"subgrade": "5000 pci"},
        beams={"B": beam(0, 0, 16, 0)},
        columns={"A": column(0, 0), "Z": column(16, 0)},
        footings={"P": pad("AZ")},
    )
    _, summary = solved(spec, pushes(EARTHQUAKE, "B", 2000.0, (96, 0)))
    exact = (
        2000 * 108**2 / (57_000 * 4000**0.5) * (108 / (6 * 0.7 * 1728) + 192 / (12 * 0.35 * 8000))
    )
    first = summary.drifts[0]
    assert (first.drift, first.height, first.shear) == pytest.approx((exact, 108, 2000), rel=0.01)
    assert first.gravity == pytest.approx(250 * 16 + 2 * 150 * 6, rel=0.06)


def test_two_parallel_walls_are_a_mechanism_under_a_wind_across_them():
    spec = text(
        slabs={"R": slab(0, 0, 24, 24)}, walls=room(24, 24, only="WE"), footings={"F": strip("WE")}
    )
    route, summary = solved(spec, pushes(WIND, "R", 8000.0, (144, 144)))
    assert route is None
    assert summary.released_case.startswith("wind")


def test_uplift_on_a_roof_may_act_with_any_direction():
    spec = text(
        decks={"R": deck(0, 0, 24, 24, loads=[{"dead": "15 psf"}])},
        walls=room(24, 24),
        footings={"F": strip("SNWE")},
    )
    model = building(spec)
    roof = model.members["R"]
    wind = [replace(roof.loads[0], kind="wind", pressure=psf / 144) for psf in (-20, 5)]
    model = model.with_members(replace(roof, loads=(*roof.loads, *wind)))
    route, _ = solved(model, pushes(WIND, "R", 3000.0, (144, 144)))
    (load,) = case_values(route.cases, -balance(route.solutions[0], ["R"]).applied[2])
    area = (24 + 2 / 3) ** 2
    assert (load[WIND.minimum], load[WIND.maximum]) == pytest.approx((-20 * area, 5 * area))


def test_a_direction_that_the_model_was_not_given_is_a_fault():
    model, directions = building(BOX), pushes(WIND, "R", 3000.0, (144, 144))
    _, summary = solve_building(model, modulus, directions[:1])
    assert not confirm_elastic(summary, model, take_down(model).carried, directions).agrees


def test_an_error_in_the_sideways_loads_does_not_drop_the_model():
    with pytest.raises(ValueError):
        solve_building(building(BOX), modulus, pushes(WIND, "no such floor", 1.0, (0, 0)))
