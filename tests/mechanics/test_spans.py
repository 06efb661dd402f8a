"""Spans against closed forms, and against the second solver."""

import math
import random

import pytest

from rcspec.geometry.plan import Interval
from rcspec.loads.actions import MovingLoad, Spreading, Train
from rcspec.loads.cases import DEAD, EARTH, FLUID, LIVE, SNOW, CaseValues, terms_in
from rcspec.loads.combinations import Combination
from rcspec.mechanics.spans import Analysis
from rcspec.verification.spans import MomentDistribution
from tests.mechanics.random_lines import ORIGIN, line_load, line_of, point_load, random_line
from tests.support import rounds

ALL = [Combination("all", {DEAD: 1.0, LIVE: 1, SNOW: 1, EARTH: 1.0, FLUID: 1.0})]
FACTORED = [
    Combination("a", {DEAD: 1.4, EARTH: 1.0, FLUID: 1.0}),
    Combination("b", {DEAD: 1.2, LIVE: 1.6, SNOW: 0.5, EARTH: 1.0, FLUID: 1.0}),
]
L, W, P = 200.0, 30.0, 5000.0
UNIFORM = [line_load("dead", 0, L, W)]


@pytest.mark.parametrize(
    ("line", "sagging", "hogging", "shear", "sag"),
    [
        (line_of([L], UNIFORM), W * L**2 / 8, 0, W * L / 2, 5 * W * L**4 / 384),
        (
            line_of([L], UNIFORM, fixed=(True, True)),
            *(W * L**2 / 24, W * L**2 / 12, W * L / 2, W * L**4 / 384),
        ),
        (
            line_of([L], UNIFORM, fixed=(False, True)),
            *(9 * W * L**2 / 128, W * L**2 / 8, 5 * W * L / 8, W * L**4 / 184.63),
        ),
        (line_of([], UNIFORM, (0, L), (True, False)), 0, W * L**2 / 2, W * L, W * L**4 / 8),
        (line_of([], UNIFORM, (L, 0), (False, True)), 0, W * L**2 / 2, W * L, W * L**4 / 8),
        (line_of([L], [point_load("live", L / 2, P)]), P * L / 4, 0, P / 2, P * L**3 / 48),
        (
            line_of([L], [line_load("snow", 0, L, 0, W)]),
            *(W * L**2 / (9 * math.sqrt(3)), 0, W * L / 3, 0.0065222 * W * L**4),
        ),
        (
            line_of([L], [point_load("dead", 0, P, "couple")]),
            *(P, 0, P / L, P * L**2 / (9 * math.sqrt(3))),
        ),
    ],
)
def test_closed_forms(line, sagging, hogging, shear, sag):
    forward, back = Analysis(line), MomentDistribution(line)
    expected = pytest.approx([sagging, hogging, shear, sag], rel=1e-4)
    found = forward.sagging(ALL), forward.hogging(ALL), forward.shear(ALL)
    assert [peak.value for peak in (*found, forward.deflection(ALL, 0))] == expected
    assert [
        back.sagging(ALL),
        back.hogging(ALL),
        back.shear(ALL),
        back.deflection(ALL, 0),
    ] == expected


def test_four_equal_spans_take_the_worst_pattern():
    """The AISC Manual's coefficients for continuous beams, to four figures."""
    analysis = Analysis(line_of([L] * 4, [line_load("live", 0, 4 * L, W)]))
    assert analysis.sagging(ALL).value / (W * L**2) == pytest.approx(0.0996, abs=1e-4)
    assert analysis.hogging(ALL).value / (W * L**2) == pytest.approx(0.1205, abs=1e-4)
    assert analysis.reactions[1][LIVE.maximum] / (W * L) == pytest.approx(1.2232, abs=1e-4)
    assert analysis.reactions[1][LIVE] / (W * L) == pytest.approx(8 / 7)


def test_a_diagram_passes_through_the_peak():
    diagram = Analysis(line_of([L], [line_load("snow", 0, L, 0, W)])).diagram(ALL)
    assert max(diagram.moment[0]) == pytest.approx(W * L**2 / (9 * math.sqrt(3)), rel=1e-9)
    assert list(diagram.stations) == sorted(diagram.stations)


def test_a_load_over_a_support_is_in_no_shear():
    analysis = Analysis(line_of([L, L], [point_load("dead", L, P)]))
    assert analysis.shear(ALL).value == 0
    assert [reaction.dead for reaction in analysis.reactions] == [0, P, 0]


def test_a_fixed_end_turns_its_support():
    analysis = Analysis(line_of([L], UNIFORM, fixed=(True, True)))
    moments = [analysis.restraint(support).dead for support in (0, 1)]
    assert moments == pytest.approx([W * L**2 / 12, -W * L**2 / 12])


def test_two_wheels_stand_at_their_worst():
    wheels = MovingLoad("wheels", ORIGIN, (Train(P, 2, 70.0),), 0, L, 2 * P)
    analysis = Analysis(line_of([L], [], movable=[wheels]))
    assert analysis.sagging(ALL).value == pytest.approx(P * (2 * L - 70) ** 2 / (8 * L), rel=1e-4)
    assert analysis.shear(ALL).value == pytest.approx(P * (2 - 70 / L))
    assert analysis.reactions[1][LIVE.maximum] == pytest.approx(P * (2 - 70 / L))


def test_the_reverse_check_finds_the_higher_of_two_close_peaks():
    wheels = Train(3000.0, 2, 72.0)
    spreading = Spreading(4.5, 20.5, 240.0, True, wheels)
    movable = MovingLoad("wheels", ORIGIN, (wheels,), 0, 144.0, 6000.0, spreading)
    line = line_of([144.0], [line_load("dead", 0, 144.0, 100 / 144)], movable=[movable])
    assert MomentDistribution(line).sagging(ALL) == pytest.approx(
        Analysis(line).sagging(ALL).value, rel=1e-3
    )


@pytest.mark.parametrize("seed", range(rounds(40, 400)))
def test_the_two_solvers_agree(seed):
    chance = random.Random(seed)
    line = random_line(chance, most_spans=4, wheels=seed % 6 == 0)
    forward, back = Analysis(line), MomentDistribution(line)
    moment = max(forward.sagging(FACTORED).value, forward.hogging(FACTORED).value)
    near = {"rel": 1e-3, "abs": 1e-5 * moment}
    part = Interval(*sorted(chance.uniform(0, line.length) for _ in range(2)))
    for within in (None, part, *(segment.along for segment in line.segments)):
        for name in ("sagging", "hogging", "shear"):
            ours = getattr(forward, name)(FACTORED, within).value
            assert getattr(back, name)(FACTORED, within) == pytest.approx(ours, **near)
    for index in range(len(line.segments)):
        ours = forward.deflection(ALL, index).value
        assert back.deflection(ALL, index) == pytest.approx(ours, rel=2e-3, abs=1e-2 * moment)
    for ours, theirs in zip(forward.reactions, back.reactions, strict=True):
        for term in terms_in((ours, theirs)):
            assert theirs[term] == pytest.approx(ours[term], rel=1e-4, abs=1e-3)


@pytest.mark.parametrize("case", [DEAD, SNOW])
def test_shear_peaks_where_a_load_changes_sign(case):
    """From −0.3W at a cantilever's root to 0.7W at its tip: 0.7W × 0.7L/2 lies past the zero."""
    first, last = CaseValues({case: -0.3 * W}), CaseValues({case: 0.7 * W})
    load = line_load("dead", 0, L, W)._replace(first=first, last=last)
    line = line_of([], [load], (0, L), (True, False))
    assert Analysis(line).shear(ALL)[:2] == pytest.approx((0.245 * W * L, 0.3 * L))
    assert MomentDistribution(line).shear(ALL) == pytest.approx(0.245 * W * L)


def test_loads_in_pieces_shorter_than_the_tolerance_keep_their_whole_force():
    """Thirty pieces of 0.304 in, with gaps of 0.006 in between them."""
    pieces = [line_load("dead", 0.31 * n, 0.31 * n + 0.304, W) for n in range(30)]
    line = line_of([12.0], pieces)
    for solved in (Analysis(line), MomentDistribution(line)):
        assert sum(each.dead for each in solved.standing_reactions) == pytest.approx(30 * 0.304 * W)
