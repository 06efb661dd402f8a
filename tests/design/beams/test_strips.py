"""The slab strip, its choice of bars, and punching."""

import math
from types import SimpleNamespace

import pytest
from pytest import approx

from rcspec.calc.sheet import Sheet
from rcspec.codes import code_for
from rcspec.design.connections.punching import check_punching, perimeter
from rcspec.design.context import Context
from rcspec.design.sections.checks import record_flexure, record_shear
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.forces.member_loads import MemberLoads
from rcspec.model.bars import NO_BARS, SIZES, Spaced
from rcspec.verification.case import MemberCase
from rcspec.verification.sections.checks import confirm_sections
from tests.support import building

NO_5 = Spaced(SIZES["#5"], 12)


def setting(head=""):
    model = building(f"""
{head}
design: {{code: aci318-14}}
materials: {{concrete: {{strength: 3600 psi}}, steel: {{grade: 60}}}}
slabs:
  S: {{span: 10 ft, thickness: 8 in}}
""")
    return Context(model, code_for(model.basis), {}), model.members["S"]


def agrees(calc, context, slab):
    sheet = Sheet()
    confirm_sections(sheet, calc, MemberCase(slab, MemberLoads(), context.building, {}))
    return all(agreement.holds for agreement in sheet.agreements)


@pytest.mark.parametrize(
    ("exposure", "lie", "d"),
    [
        ("slab", {}, 6.9375),
        ("ground", {"under": NO_5}, 4.0625),
        ("weather", {"centred": True}, 4),
    ],
)
def test_effective_depth(exposure, lie, d):
    assert SlabStrip(*setting(), 8, NO_5, exposure, **lie).d == d


@pytest.mark.parametrize("units", ["us", "si"])
def test_a_strip_gives_the_same_per_unit_of_width_in_both_systems(units):
    context, slab = setting(f"project: {{units: {units}}}")
    strip, calc = SlabStrip(context, slab, 8, NO_5, "slab"), context.calc(silent=False)
    block = 18_600 / (0.85 * 3600 * 12)
    moment = (flexure := strip.check_flexure(calc, 5000)).capacity
    assert moment == approx(0.9 * 18_600 * (6.9375 - block / 2) / 12)
    shear = strip.check_shear(calc, 100)
    assert shear.capacity == approx(90 * 6.9375)
    record_flexure(calc, context.code, flexure)
    record_shear(calc, context.code, shear)
    assert calc.values["As"].value == approx(0.31 / 12)
    assert agrees(calc, context, slab)
    calc.value("Icr", 1.03 * calc.values["Icr"].value, calc.values["Icr"].dimension)
    assert not agrees(calc, context, slab)


def test_no_bars_carry_no_moment():
    context, slab = setting()
    strip = SlabStrip(context, slab, 8, NO_BARS, "slab")
    assert strip.check_flexure(context.calc(), 1.0).ratio == math.inf


@pytest.mark.parametrize(
    ("stock", "moment", "chosen"),
    [
        ("us", 100, "#4 @ 12 in"),  # 0.0018 × 8 × 12 = 0.173 in²/ft
        ("us", 8800, "#5 @ 12 in"),  # φMn = 9325, of which 95% is 8859
        ("us", 9000, "#5 @ 10 in"),
        ("canadian", 8800, "15M @ 300 mm"),
    ],
)
def test_everyday_bars_are_chosen(stock, moment, chosen):
    step = "25 mm" if stock == "canadian" else "1 in"
    context, slab = setting(f"site: {{stock: {{series: {stock}, spacing_step: {step}}}}}")

    def trial(_, calc, bars):
        strip = SlabStrip(context, slab, 8, bars, "slab")
        strip.check_flexure(calc, moment)
        strip.check_minimum(calc)
        strip.check_spacing(calc, "one-way")

    assert str(select_spaced([SimpleNamespace(context=context)], trial).bars) == chosen


@pytest.mark.parametrize(("room", "length"), [((50, 50), 80), ((0, 50), 52), ((0, 0), 32)])
def test_the_punching_perimeter_runs_out_to_a_near_edge(room, length):
    assert perimeter((12, 12), 8, room).length == length


def test_a_moment_adds_to_punching():
    context, slab = setting()
    calc, polar = context.calc(), 8 * 20**3 / 6 + 20 * 8**3 / 6 + 8 * 20 * 20**2 / 2
    terms = context.code, slab.concrete, 50_000, (12, 12), 8
    check = check_punching(calc, *terms, moments=(2e5, 0))
    assert check.demand / 640 == approx(50_000 / 640 + 0.4 * 2e5 * 10 / polar)
    assert check.capacity == approx(180 * 640)
    check_punching(calc, *terms, room=(2, 40), moments=(2e5, 1e5))
    assert agrees(calc, context, slab)
