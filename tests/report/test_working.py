"""Figures that are made of several forces have their parts on the page, and the parts add up."""

from functools import cache
from types import SimpleNamespace

import pytest
from pytest import approx

from rcspec import units as u
from rcspec.calc.sheet import Rule, Sheet, Step, Table
from rcspec.claims.slabs import HeadPunching
from rcspec.codes import code_for
from rcspec.design.slab.flat_plate import check_head
from rcspec.findings.member import Calculation
from rcspec.loads.combinations import Combinations
from rcspec.model.building import Basis
from rcspec.report.abridging import abridged
from tests.analysis.tributary.test_uplift import lever
from tests.design.slabs.test_shapes import flat_plate
from tests.lateral.houses import BOX, by_hand
from tests.report import packages

pytestmark = packages.TOGETHER


def table(calc, title):
    """Its rows by their headings, in lb and in."""
    found = next(t for t in calc.lines if isinstance(t, Table) and t.title.startswith(title))
    cells = ([c.value if isinstance(c, u.Quantity) else c for c in row] for row in found.rows)
    return [dict(zip(found.head, row, strict=True)) for row in cells]


def steps(calc):
    return {line.formula.symbol: line for line in calc.lines if isinstance(line, Step)}


@cache
def plate():
    hole = "{from: [11.5 ft, 10.5 ft], to: [13 ft, 12 ft]}"
    keys = f"thickness: 8 in, loads: [{{live: 60 psf}}], openings: [{hole}]"
    return flat_plate(2, keys, (10, 9), "design: {code: aci318-14}\n")


def punched(name):
    """The sheet of one column's head, whether or not it governs."""
    elastic = plate().calc.routes[1]
    claim = next(each for each in elastic.claims(HeadPunching) if each.head.name == name)
    context = SimpleNamespace(code=code_for(Basis(code="aci318-14")))
    loaded = SimpleNamespace(context=context, slab=plate().built, loads=elastic.combinations)
    check_head(calc := Calculation(None, Combinations((), (), ())), loaded, claim.head, claim.d)
    return calc


def test_a_storeys_wind_is_the_sum_of_its_faces():
    """Table 26.10-1 gives Kz = 0.85. The box is 9 ft high, and shows 24 ft 8 in to this wind."""
    route = by_hand("standard: asce7-22, wind: {speed: 130 mph, exposure: C}", BOX)
    *faces, total = table(route.calc, "Wind toward +y")
    q, area = 0.00256 * 0.85 * 130**2 * u.PSF, 4.5 * 24.667 * u.FOOT**2
    assert [row["Cp"] for row in faces] == [0.8, 0.5] * 2
    for row in faces:
        assert (row["q"], row["Area"]) == approx((q, area), rel=3e-3)
        assert row["p"] == approx(row["q"] * 0.85 * row["G"] * row["Cp"])
        assert row["Force"] == approx(row["p"] * row["Area"])
    assert faces[1]["Sum"] == approx(route.found.storeys[0].wind[1])
    assert total["Sum"] == approx(faces[1]["Sum"] + faces[3]["Sum"])


def test_the_weight_that_resists_is_given_member_by_member():
    whole = packages.results("hillside").whole
    *parts, total = table(whole, "Weight that resists")
    for column in ("Weight", "Weight × x", "Weight × y"):
        assert sum(row[column] for row in parts) == approx(total[column])
    # The mat is 46 ft by 28 ft by 18 in, from −1 ft each way.
    (mat,) = (row for row in parts if row["Part"].in_units("us") == "MAT")
    assert (mat["Weight"], mat["At x"], mat["At y"]) == approx((46 * 28 * 225, 22 * 12, 13 * 12))
    arguments = steps(whole)["M_r"].arguments
    assert arguments == approx({"W": total["Weight"], "a": total["At y"] + 12})


def test_the_dead_load_on_a_mat_is_given_by_what_stands_on_it():
    mat = "mats:\n  M: {level: ground, from: A1, to: B2, projection: 1 ft, thickness: 12 in}\n"
    calc = by_hand("wind: {pressure: 20 psf}", BOX[: BOX.index("footings:")] + mat).calc
    *walls, own, total = table(calc, "Dead load that reaches")
    assert len(walls) == 4
    assert (own["Weight"], own["At x"], own["At y"]) == approx((26 * 22 * 150, 144, 120))
    assert total["Weight"] == approx(steps(calc)["N"].arguments["D"])


@pytest.mark.parametrize("name", ["C00", "C01", "C11"], ids=["corner", "edge", "beside a hole"])
def test_the_stress_on_a_punching_perimeter_is_the_sum_of_its_parts(name):
    calc = punched(name)
    *cases, total = table(calc, "The model’s forces")
    for column in list(total)[2:]:
        assert sum(float(c["Factor"]) * c[column] for c in cases) == approx(total[column], abs=0.2)
    worked = steps(calc)
    assert worked["v_P"].arguments["P"] == approx(total["Force"])
    assert worked["v_max"].value == approx(worked["V"].arguments["v_max"], rel=1e-5)
    assert worked["v_max"].value > 1.01 * worked["v_P"].value


def test_an_uplift_is_given_by_case():
    live, total = table(lever(750).members["under-columns"].calc, "Under 0.85D")
    assert (live["Unfactored"], total["Factored"]) == approx((750 * 8 / 6,) * 2)


def test_a_table_of_zeros_is_not_printed():
    sheet = Sheet()
    for title, sizes in (("none", ()), ("zeros", (0.0, 0.0)), ("one", (0.0, 1.0))):
        sheet.heading(title)
        sheet.table(title, ("On", "Force"), [("R", u.Quantity(s, u.FORCE)) for s in sizes])
    assert abridged(sheet.lines) == sheet.lines[-2:]


@pytest.mark.parametrize(
    ("own", "swayed", "governs"),
    [(0.88, 0.88001, "flexure"), (0.88, 0.89, "swayed"), (0.99999, 1.00001, "swayed")],
)
def test_sway_governs_only_where_it_shows_or_fails(own, swayed, governs):
    calc = Calculation(None, Combinations((), (), ()))
    calc.check(Rule("flexure", "", "", ""), own, 1.0, u.RATIO)
    calc.check(Rule("swayed", "", "", "", extends="flexure"), swayed, 1.0, u.RATIO)
    assert calc.governing.rule.key == governs


def test_a_trace_of_sway_does_not_name_a_beams_governing_check():
    assert packages.results("hillside").members["G-LONG"].calc.governing.rule.key == "flexure"
