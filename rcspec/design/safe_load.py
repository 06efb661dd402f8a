"""How many times the live load a member can carry before its first strength check is used up."""

import math
from collections.abc import Callable

from rcspec.findings.member import Calculation

# Past this the live load is too slight to use up any check.
_MOST = 1e4
_CLOSE = 2e-4
_AIM = 1 - _CLOSE / 2


def live_factor(
    run_at: Callable[[float], Calculation], designed: Calculation
) -> tuple[float | None, Calculation | None]:
    """The factor, and the calculation at it. `designed` is the one at the design load."""
    before, last = run_at(0.0), designed
    if before.strength_ratio > 1:
        return 0.0, before
    while last.strength_ratio <= 1:
        if last.strength_ratio >= 1 - _CLOSE:
            return last.live, last
        if last.live >= _MOST:
            return None, None
        reach = max(_projected(before, last), last.live * (1 + 1e-4))
        before, last = last, run_at(min(reach, 20 * last.live, _MOST))
    at_limit = _narrow(run_at, before, last)
    return at_limit.live, at_limit


def is_a_step(run_at: Callable[[float], Calculation], at_limit: Calculation) -> bool:
    """Whether the limit is set by a rule that comes into force, not by a check that is used up."""
    if at_limit.strength_ratio >= 1 - 10 * _CLOSE:
        return False
    return run_at(at_limit.live * 1.001 + 1e-9).strength_ratio > 1


def _projected(one: Calculation, other: Calculation) -> float:
    """Where the first check would be used up, if each grew in a straight line through the two."""
    earlier, reach = one.worst_checks, math.inf
    for key, check in other.worst_checks.items():
        if check.rule.strength and key in earlier:
            growth = (check.ratio - earlier[key].ratio) / (other.live - one.live)
            if 1e-12 < growth < math.inf:
                reach = min(reach, other.live + (_AIM - check.ratio) / growth)
    return reach


def _narrow(
    run_at: Callable[[float], Calculation], below: Calculation, above: Calculation
) -> Calculation:
    """The secant method, halving where a step in the ratio stalls it. The answer always passes."""
    before, last, stalls, nearest = below, above, 0, math.inf
    for _ in range(40):
        low, high = below.live, above.live
        if 1 - below.strength_ratio <= _CLOSE or high - low <= 1e-4 * high:
            break
        guesses = (_projected(before, last), _projected(below, above)) if stalls < 2 else ()
        before, last = last, run_at(next((g for g in guesses if low < g < high), (low + high) / 2))
        below, above = (last, above) if last.strength_ratio <= 1 else (below, last)
        miss = abs(last.strength_ratio - _AIM)
        stalls, nearest = 0 if miss < nearest / 2 else stalls + 1, min(miss, nearest)
    return below
