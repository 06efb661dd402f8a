import pytest

from rcspec.calc.sheet import Heading, Note, Sheet, Table
from rcspec.codes import aci347
from rcspec.construction import check_forms
from rcspec.model.building import Forms
from rcspec.model.materials import Concrete
from rcspec.units import FOOT, MILLIMETRE, PCF, PLF, PSF
from tests.construction.unchecked import blank_working, planned, unchecked

WALL = "walls: {W: {height: 10 ft, thickness: 8 in}}\n"


def forms(text):
    results = unchecked(text)
    calc = blank_working(results.building)
    check_forms(calc, results.building, results.members)
    return calc


def spacings(calc):
    tables = (line for line in calc.lines if isinstance(line, Table))
    return {row[0]: [cell.value for cell in row[2:]] for table in tables for row in table.rows}


@pytest.mark.parametrize(
    ("height", "rate", "temperature", "more", "expected"),
    [
        (10, 4, 50, {}, 150 + 9000 * 4 / 50),
        (8, 4, 90, {}, 600),
        (3, 4, 50, {}, 3 * 150),
        (15, 4, 50, {}, 150 + (43_400 + 2800 * 4) / 50),
        (14, 6.9, 50, {}, 150 + 9000 * 6.9 / 50),
        (20, 15, 70, {}, 150 + (43_400 + 2800 * 15) / 70),
        (12, 4, 50, {"slump": 7}, 870),
        (12, 7, 70, {}, 150 + (43_400 + 2800 * 7) / 70),
        (12, 8, 70, {}, 150 + (43_400 + 2800 * 8) / 70),
        (12, 16, 70, {}, 12 * 150),
        (12, 4, 50, {"slump": 8}, 12 * 150),
        (12, 4, 50, {"retarder": True}, 1.2 * 870),
        (12, 4, 50, {"weight": 116}, 0.9 * 870),
        (12, 4, 50, {"weight": 174}, 1.2 * 870),
        (10, 4, 50, {"column": True}, 10 * 150),
        (20, 4, 50, {"column": True}, 150 + 9000 * 10 / 50),
    ],
)
def test_pressure_follows_aci_347(height, rate, temperature, more, expected):
    concrete = Concrete(4000, weight=more.get("weight", 150) * PCF, slump=more.get("slump"))
    placing = Forms(rate * FOOT, temperature, more.get("retarder", False))
    pressure = aci347.side_pressure(
        Sheet(), concrete, height * FOOT, placing, column="column" in more
    )
    assert pressure / PSF == pytest.approx(expected)


@pytest.mark.parametrize(("thickness", "expected"), [(8, 160), (2, 100)])
def test_the_load_on_a_slab_form(thickness, expected):
    load = aci347.soffit_pressure(150 * PCF, thickness, 10 * PSF, 50 * PSF)
    assert load / PSF == pytest.approx(expected)


def test_spans_match_the_handbook_forms_in_pounds_per_foot():
    w, near = 600, {"rel": 0.003}
    load, panel = w * PLF, aci347.plywood(0.75)
    assert aci347.plywood_bending_span(panel.bending, panel.section_modulus, load) == (
        pytest.approx(10.95 * (1930 * 0.455 / w) ** 0.5, **near)
    )
    assert aci347.plywood_shear_span(panel.rolling_shear, panel.shear_constant, load, 1.5) == (
        pytest.approx(20 * 72 * 7.187 / w + 1.5, **near)
    )
    assert aci347.plywood_sag_span(panel.modulus, panel.inertia, load) == (
        pytest.approx(1.69 * (1.5e6 * 0.199 / w) ** (1 / 3), **near)
    )
    stud = aci347.lumber("hem-fir", "2x4")
    section = (stud.width, stud.depth, load)
    assert aci347.lumber_bending_span(stud.bending, *section) == (
        pytest.approx(9.80 * (850 * 1.25 * 1.5 * 3.06 / w) ** 0.5, **near)
    )
    assert aci347.lumber_shear_span(stud.shear, *section) == (
        pytest.approx(12.8 * 150 * 1.25 * 1.5 * 3.5 / w + 7, **near)
    )
    assert aci347.lumber_sag_span(stud.modulus, *section) == (
        pytest.approx(1.37 * (1.3e6 * 5.36 / w) ** (1 / 3), **near)
    )


def test_a_wall_form_worked_in_psf():
    # At 870 psf the plywood spans 11.0 in, so studs are at 8. Wales at 24 would put 2320 lb on
    # ties at 16; at 20 it is 1933 lb. Wales at 12 and ties at 24 would take more ties.
    calc = forms(WALL)
    assert spacings(calc) == {"Walls": [8, 20, 16]}
    checks = calc.worst_checks
    assert checks["form_stud_spacing"].capacity == pytest.approx(11.0, abs=0.02)
    assert checks["form_tie_load"].demand == pytest.approx(870 * 20 * 16 / 144)
    assert checks["form_wale_crushing"].demand == pytest.approx(1933.3 / (3 * 2), rel=1e-4)
    assert calc.passes


def test_a_slab_form_worked_in_psf():
    # At 160 psf the plywood sags too much past 20.8 in, and a joist spans √(8 × 1422 × 7.56 /
    # 17.8) = 69.6 in. A shore may carry 25 ft², so 60 × 64 in is too much and 48 × 64 the most.
    calc = forms("slabs: {S: {span: 12 ft, thickness: 8 in}}")
    assert spacings(calc) == {"Under slabs": [16, 48, 64]}
    assert calc.worst_checks["form_shore_load"].demand == pytest.approx(160 * 48 * 64 / 144)


@pytest.mark.parametrize(
    "member",
    [
        "walls: {W: {height: 40 ft, thickness: 24 in}}",
        "columns: {C: {height: 40 ft, size: 36 in x 36 in}}",
        "beams: {B: {span: 60 ft, width: 30 in, depth: 96 in}}",
        "slabs: {S: {span: 30 ft, thickness: 36 in}}",
        "tanks: {T: {diameter: 90 ft, depth: 30 ft, thickness: 15 in, base: fixed}}",
    ],
)
def test_the_usual_materials_can_form_even_large_members(member):
    calc = forms(member)
    assert calc.checks
    assert calc.passes


def test_a_form_fails_when_no_spacing_will_do():
    calc = forms(WALL.replace("10 ft", "30 ft") + "site: {forms: {rate: 20 ft/h}}")
    assert [c.rule.key for c in calc.checks if not c.passes] == ["form_stud_spacing"]


def test_metric_forms_have_metric_spacings():
    slab = "slabs: {S: {span: 4 m, thickness: 200 mm}}\nproject: {units: si}"
    found = [each / MILLIMETRE for row in spacings(forms(WALL + slab)).values() for each in row]
    assert len(found) == 6 and found == pytest.approx([round(each / 50) * 50 for each in found])
    assert 2400 / found[0] == pytest.approx(round(2400 / found[0]))


@pytest.mark.parametrize(
    ("units", "rate", "warmth"), [("us", "4 ft an hour", "50 °F"), ("si", "1.2 m an hour", "10 °C")]
)
def test_the_rate_of_pour_is_told_in_round_figures(units, rate, warmth):
    lines = forms(f"{WALL}project: {{units: {units}}}").lines
    assert any(rate in str(n) and warmth in str(n) for n in lines if isinstance(n, Note))


def test_design_forces_need_no_forms():
    calc = forms("beams: {B: {moment: 10 kip-ft, width: 12 in, depth: 24 in}}")
    assert (calc.lines, calc.not_checked) == ([], [])


def test_pours_that_agree_share_one_working_of_their_tallest_wall():
    calc = forms("""
walls:
  A: {height: 3 ft, thickness: 8 in, pour: 1}
  B: {height: 9 ft, thickness: 8 in, pour: 1}
  C: {height: 10 ft, thickness: 8 in, pour: 2}
  D: {height: 3 ft, thickness: 8 in, pour: 3}
""")
    headings = [line.text.in_units("us") for line in calc.lines if isinstance(line, Heading)]
    assert headings[1:] == ["Walls, pours 1, 2: B governs", "Walls, pour 3: D governs"]


@pytest.mark.parametrize(("batter", "over"), [("front", "toe"), ("back", "heel")])
def test_a_battered_form_is_lifted_by_the_wedge_of_concrete_that_it_displaces(batter, over):
    size = "height: 4 ft, stem: [8 in, 14 in], toe: 1 ft, heel: 2 ft, base_thickness: 12 in"
    calc = forms(f"retaining_walls: {{R: {{{size}, batter: {batter}}}}}")
    note = [line.text for line in calc.lines if isinstance(line, Note)][-1]
    assert over in note.in_units("us")
    assert note.parts[-1].value == pytest.approx(150 * 4 * 0.5 / 2 * PLF)


def test_timber_masonry_and_steel_take_no_concrete_and_no_forms():
    text = """
walls: {W: {height: 8 ft, length: 10 ft, thickness: 8 in, material: masonry, weight: 55 psf}}
columns:
  P: {height: 8 ft, shape: Pipe3STD}
  T: {height: 8 ft, material: timber, weight: 5 plf}
"""
    assert not forms(text).checks
    assert not planned(text).site.pours
