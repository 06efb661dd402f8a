"""A cantilever retaining wall in an earthquake, by hand. Pounds and feet."""

from functools import cache

from pytest import approx

from tests.lateral.houses import SITES, edited
from tests.support import results

WHOLE = (SITES / "alone.yaml").read_text("utf-8")
WALL = WHOLE[: WHOLE.index("walls:\n")] + WHOLE[WHOLE.index("retaining_walls:") :]
STEM = 0.32 * 1200  # SDS/2.5 of its weight


@cache
def checked(text):
    found = results(text)
    assert found.faults == []
    return found.members["BANK"].calc


def test_its_factors_of_safety():
    checks, shaken = checked(WALL).worst_checks, 0.375 * 0.32 * 120 * 9**2
    weight, resisting = 1200 + 1050 + 3840, 1200 * 2.5 + 1050 * 3.5 + 3840 * 5
    sliding = 0.5 * weight / (35 * 9**2 / 2 + 0.7 * (shaken + STEM))
    overturning = resisting / (35 * 9**3 / 6 + 0.7 * (shaken * 5.4 + STEM * 5))
    found = [checks[f"seismic_{key}"] for key in ("sliding", "overturning")]
    assert [(c.demand, c.capacity) for c in found] == [
        approx((1.1, sliding)),
        approx((1.1, overturning)),
    ]


def test_its_stem():
    moment = 1.6 * 35 * 8**3 / 6 + 0.375 * 0.32 * 120 * 8**2 * 4.8 + STEM * 4
    assert checked(WALL).values["M_stem"].value == approx(moment)


def test_low_fill_takes_none():
    assert (
        "seismic_sliding"
        not in checked(edited(WALL, ("height: 8 ft", "height: 6 ft"))).worst_checks
    )
