"""A new kind of load is this one file: ice on the roof, and gusts that act one at a time."""

import json

import pytest
from pytest import approx

from rcspec import units as u
from rcspec.codes import code_for
from rcspec.loads.cases import CASES, LoadCase
from rcspec.loads.kinds import LoadKind, combinations_for, load_kinds
from rcspec.model.building import Basis
from rcspec.model.loads import AreaLoad
from rcspec.model.members import Slab
from rcspec.pipeline import check_by_other_method
from rcspec.report.as_json import as_json
from rcspec.report.package import Options, render_html
from tests.support import disagreements, results

ICE, SLAB = 30, 75  # psf
HOUSE = """
materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}, soil: {bearing: 3000 psf}}
grid: {x: {A: 0 ft, B: 12 ft}, y: {1: 0 ft, 2: 16 ft}}
levels: {floor: 0 ft, roof: 9 ft}
slabs:
  S: {level: roof, from: A1, to: B2, thickness: 6 in, direction: x}
beams:
  B: {level: roof, from: B1, to: B2, width: 12 in, depth: 18 in}
walls:
  W: {from: A1, to: A2, base: floor, top: roof, thickness: 8 in}
columns:
  C1: {at: B1, base: floor, top: roof, size: 12 in x 12 in}
  C2: {at: B2, base: floor, top: roof, size: 12 in x 12 in}
"""
FOOTINGS = """footings:
  F: {under: [W], width: 24 in, thickness: 12 in}
  P: {under: [C1, C2], size: 3 ft x 3 ft, thickness: 12 in}
"""
MAT = "mats:\n  M: {level: floor, from: A1, to: B2, projection: 1 ft, thickness: 12 in}\n"


def on_slabs(**pressures):
    def loads_on(member, building):
        for kind, psf in pressures.items() if isinstance(member, Slab) else ():
            path, source = f"design.weather.{kind}", member.source
            yield AreaLoad(name=kind, kind=kind, path=path, source=source, pressure=psf * u.PSF)

    return loads_on


def rows(symbol):
    """The factor of 1.5 is the test's own."""
    service, fixed = [f"D + {symbol} + H + F"], "1.6H + 1.2F"
    return {
        "working stress": {
            "strength": service,
            "service": service,
            "counteracting": [f"0.85D + {symbol} + H + F"],
        },
        "strength design": {
            "strength": [f"1.2D + 1.5{symbol} + {fixed}"],
            "service": service,
            "counteracting": [f"0.9D + 1.5{symbol} + {fixed}"],
        },
    }


@pytest.fixture
def add_kind(monkeypatch):
    """Stands for a module in `loads`, and takes it away afterwards."""
    added = []

    def add(symbol, action="variable", **pressures):
        load_kinds()
        cases = tuple(LoadCase(name, symbol, action) for name in pressures)
        added.extend(pressures)
        kind = LoadKind("design.weather", on_slabs(**pressures), cases, rows(symbol))
        monkeypatch.setitem(load_kinds(), "weather", kind)
        return cases

    yield add
    for name in added:
        del CASES[name]


def confirmed(text, code=None):
    found = results(text, code)
    assert {name: disagreements(r.reverse) for name, r in found.members.items()} == {
        name: [] for name in found.members
    }
    assert found.faults == []
    return found


def demand(found, name, key):
    return found.members[name].calc.tributary.worst_checks[key].demand


@pytest.mark.parametrize(
    ("code", "dead", "ice"), [("aci318-99-wsd", 1, 1), ("aci318-14", 1.2, 1.5)]
)
@pytest.mark.parametrize("action", ["variable", "patterned"])
def test_ice_reaches_the_moments_and_the_soil(add_kind, action, code, dead, ice):
    bare = confirmed(HOUSE + FOOTINGS, code)
    add_kind("Di", action, ice=ICE)
    found = confirmed(HOUSE + FOOTINGS, code)
    strip = (dead * SLAB + ice * ICE) * u.PSF * (12 * u.FOOT) ** 2 / 8
    assert found.members["S"].calc.values["M_pos"].value == approx(strip)
    # The beam takes 6 ft of slab and its 6 in rim, and its stem weighs 150 plf.
    load = dead * (SLAB * 6.5 + 150) + ice * ICE * 6.5
    assert demand(found, "B", "flexure") == approx(load * 16**2 / 8 * u.FOOT)
    assert demand(found, "C1", "axial") == approx(load * 8 + dead * 150 * 9)
    # Each pad has half of that on 9 ft², and the strip 6 ft 4 in of slab on its 2 ft width.
    for name, spread in (("P", 6.5 * 8 / 9), ("F", (6 + 1 / 3) / 2)):
        more = demand(found, name, "soil_pressure") - demand(bare, name, "soil_pressure")
        assert more == approx(ICE * spread * u.PSF)


def test_ice_is_in_the_reactions_the_audit_the_json_and_the_pages(add_kind):
    add_kind("Di", ice=ICE)
    found = confirmed(HOUSE + FOOTINGS)
    data = json.loads(as_json(found))
    roof = data["members"]["S"]["load"]["ice"]
    assert roof == approx(ICE * (12 + 1 / 2 + 1 / 3) * 16)
    audit = data["audit"]["kinds"]["ice"]
    assert (audit["applied"]["force"], audit["grounded"]["force"]) == approx((roof, roof))
    beam = data["members"]["B"]
    assert [each["ice"] for each in beam["reactions"]] == approx([beam["load"]["ice"] / 2] * 2)
    html = render_html(found, Options("house"))
    assert "D + Di" in html
    assert ">Ice<" in html
    again = json.loads(as_json(check_by_other_method(found)))
    assert again["members"]["S"]["load"]["ice"] == roof


@pytest.mark.parametrize("action", ["variable", "patterned"])
def test_ice_reaches_a_mat(add_kind, action):
    text = HOUSE.replace("3000 psf", "3000 psf, subgrade: 100 pci") + MAT
    bare = confirmed(text)
    add_kind("Di", action, ice=ICE)
    assert demand(confirmed(text), "M", "soil_pressure") > demand(bare, "M", "soil_pressure")


def test_cases_that_share_a_symbol_act_one_at_a_time(add_kind):
    down, up = add_kind("W", gust_down=20, gust_up=-15)
    table = code_for(Basis(code="aci318-14")).combinations
    strength = combinations_for(table, "strength design", {down, up}).strength
    assert [(c[down], c[up]) for c in strength if c[down] or c[up]] == [(1.5, 0), (0, 1.5)]
    found = confirmed(HOUSE + FOOTINGS, "aci318-14")
    strip = (1.2 * SLAB + 1.5 * 20) * u.PSF * (12 * u.FOOT) ** 2 / 8
    assert found.members["S"].calc.values["M_pos"].value == approx(strip)


def test_a_permanent_case_is_refused_since_the_codes_rows_would_omit_it(add_kind):
    add_kind("Di", "permanent", ice=ICE)
    with pytest.raises(ValueError, match="permanent case"):
        results(HOUSE + FOOTINGS)


def test_no_trace_is_left():
    assert not {"ice", "gust_up"} & set(CASES)
    assert "weather" not in load_kinds()
