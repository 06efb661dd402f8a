import re

import pytest
import yaml

from rcspec.diff.freeze import chosen_bars, frozen
from rcspec.pipeline import check
from rcspec.report.wording import FORMWORK
from rcspec.suggest import suggest, together
from rcspec.suggest.text import suggestions_text
from tests.support import WING, building

MATERIALS = """
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 2000 psf, weight: 120 pcf, friction_angle: 30 deg, friction: 0.4}
"""
BEAM = "beams: {{B: {{span: 20 ft, width: 12 in, depth: 20 in, loads: [{{dead: {}}}], {}}}}}"


def follow(text):
    """Make the edits that the printed text asks for. Returns that text and the new results."""
    model = building(text)
    suggestions = suggest(check(model))
    printed = suggestions_text(model, suggestions)
    tree = yaml.load(text, Loader=yaml.BaseLoader)
    for suggestion, block in zip(suggestions, printed.split("\n\n"), strict=False):
        for line in re.findall(r"^  spec\.yaml:\d+: (.*)", block, re.MULTILINE):
            section, name = model.members[suggestion.subject].path.split(".")
            entry = yaml.load(re.findall("`(.*?)`", line)[-1], Loader=yaml.BaseLoader)
            if line.startswith("remove"):
                del tree[section][name][next(iter(entry))]
            else:
                tree[section][name] |= entry
    edited = yaml.safe_dump(tree | {"rcspec": 1})
    return printed, check(building(edited))


def test_a_passing_spec_needs_nothing():
    model = building(MATERIALS + BEAM.format("500 plf", ""))
    assert suggest(check(model)) == []
    assert "nothing to change" in suggestions_text(model, [])


def test_one_more_bar_and_its_line():
    # M = 1.05 × 20²/8 = 52.5 kip·ft needs about 630/(24 × 0.9 × 17.75) = 1.64 in²: four #6.
    printed, after = follow(MATERIALS + BEAM.format("800 plf", "bottom: 3-#6"))
    assert "spec.yaml:7: change `bottom: 3-#6` to `bottom: 4-#6`\n  Then it passes" in printed
    assert after.status == "pass"


def test_a_footing_grows_by_the_least_round_step():
    # 40 kip on 2000 psf, less 150 for the footing, needs 21.6 ft²: 4.5 ft square is too small.
    pad = "footings: {P: {column: 12 in x 12 in, size: 3 ft x 3 ft, thickness: 12 in, "
    printed, after = follow(MATERIALS + pad + "loads: [{dead: 40 kip}]}}")
    assert "to `size: 5 ft x 5 ft`\n  Then it passes" in printed
    assert after.status == "pass"


@pytest.mark.parametrize(
    ("member", "says"),
    [
        (BEAM.format("4000 plf", "d: 17 in, bottom: 3-#8"), "change `d: 17 in`"),
        (BEAM.format("300 plf", "plain: true"), "remove `plain: true`"),
        (BEAM.format("800 plf", "stirrups: none, bottom: 0.5 in2"), "change `bottom: 0.5 in2`"),
        ("beams: {B: {span: 14 ft, shape: W6x9, braced: true, loads: [{live: 600 plf}]}}", "W"),
        ("slabs: {S: {span: 5 m, thickness: 110 mm, loads: [{live: 3 kPa}]}}", "0 mm`"),
        (
            'slabs: {S: {span: 12 ft, thickness: 8 in, bottom: "#4 @ 18 in",'
            " loads: [{live: 100 psf}]}}",
            'to `bottom: "#',
        ),
        ("columns: {C: {height: 9 ft, diameter: 10 in, loads: [{dead: 200 kip}]}}", "`diameter:"),
        (
            'walls: {W: {height: 10 ft, thickness: 6 in, vertical: "#4 @ 18 in",'
            " retains: {height: 10 ft}}}",
            "change `",
        ),
        (
            "retaining_walls: {R: {height: 8 ft, stem: [6 in, 7 in], toe: 1 ft, heel: 1 ft,"
            " base_thickness: 12 in}}",
            "`heel:",
        ),
        ("tanks: {T: {diameter: 40 ft, depth: 14 ft, thickness: 4 in, base: sliding}}", "`thick"),
    ],
)
def test_the_printed_edits_make_a_member_pass(member, says):
    printed, after = follow(MATERIALS + member)
    assert says in printed
    assert printed.endswith("and passes.\n")
    assert after.status == "pass"


def test_a_heavier_beam_has_its_footing_mended_too():
    # The pads can bear 1850 psf × 18.06 ft² = 33.42 kip. They get 33.3 until the beam grows.
    printed, after = follow(
        MATERIALS
        + """
levels: {floor: 0 ft, roof: 10 ft}
beams:
  B: {level: roof, from: [0 ft, 0 ft], to: [20 ft, 0 ft], width: 12 in, depth: 16 in,
      loads: [{dead: 2980 plf}]}
columns:
  L: {at: [0 ft, 0 ft], base: floor, top: roof, size: 12 in x 12 in}
  R: {at: [20 ft, 0 ft], base: floor, top: roof, size: 12 in x 12 in}
footings:
  P: {under: [L, R], size: 51 in x 51 in, thickness: 12 in}
"""
    )
    assert "P fails once the others are changed" in printed
    assert after.members["L"].member.size == after.members["R"].member.size
    assert after.status == "pass"


def test_a_beam_too_limber_for_a_two_way_slab_is_deepened():
    wall = "base: 0 ft, top: 9 ft, thickness: 8 in"
    printed, after = follow(f"""{MATERIALS}
grid: {{x: {{A: 0 ft, B: 14 ft}}, y: {{1: 0 ft, 2: 14 ft}}}}
slabs: {{S: {{level: 9 ft, from: A1, to: B2, thickness: 8 in, loads: [{{live: 40 psf}}]}}}}
beams: {{EDGE: {{level: 9 ft, from: A1, to: B1, width: 10 in, depth: 14 in}}}}
walls:
  N: {{from: A2, to: B2, {wall}}}
  W: {{from: A1, to: A2, {wall}}}
  E: {{from: B1, to: B2, {wall}}}
footings: {{F: {{under: [N, W, E], width: 3 ft, thickness: 12 in}}}}
""")
    assert "EDGE is under S, which fails" in printed
    assert after.status == "pass"


def test_a_beam_grows_rather_than_take_bars_too_thick_to_bend():
    printed, after = follow(MATERIALS + BEAM.format("2500 plf", "bottom: 2-#8"))
    assert "change `depth: 20 in`" in printed
    assert after.members["B"].bars["bottom"].diameter <= 1


def test_the_wing_with_too_few_bars():
    text = WING.read_text(encoding="utf-8").replace("4-25M", "2-15M")
    printed, after = follow(text)
    assert printed.startswith("SPINE fails")
    assert printed.count("spec.yaml:") == 1
    assert after.status == "pass"


def test_it_says_when_nothing_practical_helps():
    steel = "beams: {B: {span: 40 ft, shape: W8x18, loads: [{dead: 5000 plf}]}}"
    printed, after = follow(MATERIALS + steel)
    assert "No practical change" in printed
    assert printed.endswith("There is no change of bars or size to suggest.\n")
    assert after.status == "fail"


def test_it_says_when_the_forms_fail():
    wall = "walls: {W: {height: 20 ft, thickness: 12 in}}\nsite: {forms: {rate: 20 ft/h, "
    printed, _ = follow(MATERIALS + wall + "plywood: 1/2 in}}")
    assert printed.startswith(f"{FORMWORK} fails: Spacing of studs")
    assert "pour more slowly" in printed


def test_members_share_their_trials_and_get_what_each_would_alone(monkeypatch):
    def edited(*loads):
        pad = "P{0}: {{column: 1 ft x 1 ft, size: 3 ft x 3 ft, thickness: 12 in, "
        pads = ((pad + "loads: [{{dead: {0} kip}}]}}").format(load) for load in loads)
        model = building(MATERIALS + f"footings: {{{', '.join(pads)}}}")
        trials.clear()
        found = {each.subject: [edit[:3] for edit in each.edits] for each in suggest(check(model))}
        return found, len(trials)

    trials, sound = [], together.analysed
    monkeypatch.setattr(together, "analysed", lambda *a, **k: trials.append(1) or sound(*a, **k))
    (light, few), (heavy, many) = edited(25), edited(40)
    both, shared = edited(25, 40)
    assert both == light | heavy and light["P25"] != heavy["P40"]
    assert shared <= max(few, many) + 1 < few + many


def test_a_size_that_cannot_be_analysed_spoils_no_other_search(monkeypatch):
    def refusing(model, *rest, **more):
        return sound(model, *rest, **more) if model.members["A"].size == (36, 36) else None

    sound = together.analysed
    monkeypatch.setattr(together, "analysed", refusing)
    pad = "{column: 12 in x 12 in, size: 3 ft x 3 ft, thickness: 12 in, loads: [{dead: 40 kip}]}"
    _, after = follow(f"{MATERIALS}footings: {{A: {pad}, B: {pad}}}")
    assert (after.members["A"].passes, after.members["B"].member.size) == (False, (60, 60))


def test_a_pitched_slab_of_any_outline_on_gables_is_mended_and_frozen():
    wall = "base: 0 ft, top: R, thickness: 8 in"
    printed, after = follow(f"""{MATERIALS}
grid: {{x: {{A: 0 ft, B: 10 ft}}, y: {{1: 0 ft, 2: 3 ft, 3: 6 ft}}}}
slabs:
  R: {{level: {{1: 6 ft, 2: 7 ft, 3: 6 ft}}, outline: [A1, B1, B3, [5 ft, 7 ft], A3],
      thickness: 3 in, loads: [{{live: 100 psf}}]}}
walls:
  W: {{from: A1, to: A3, {wall}}}
  E: {{from: B1, to: B3, {wall}}}
footings: {{F: {{under: [W, E], width: 3 ft, thickness: 12 in}}}}
""")
    assert "change `thickness: 3 in`" in printed
    assert after.status == "pass"
    files = {name: text.encode() for name, text in after.building.texts.items()}
    edited = frozen(after, chosen_bars(after, after.members), files, check)
    assert b"bottom_x" in edited["spec.yaml"]
