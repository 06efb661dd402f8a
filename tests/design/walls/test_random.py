import math
import random

import pytest

from tests.design.walls.random_specs import random_spec
from tests.design.walls.specs import whole
from tests.support import building, member_result, rounds

OURS = ("wall", "strip_footing", "retaining_wall")
# Any stock of bars can meet these, whatever the member's size.
STEEL_ALONE = {"horizontal_steel", "vertical_steel", "shrinkage_steel", "bar_spacing", "trimmers"}


@pytest.mark.parametrize("seed", range(rounds(16, 300)))
def test_the_reverse_check_agrees_and_chosen_bars_meet_their_least(seed):
    text = random_spec(random.Random(seed))
    whole(text)
    for name, member in [each for each in building(text).members.items() if each[1].module in OURS][
        :3
    ]:
        calc = member_result(text, name).calc
        assert not any(math.isnan(value) for value, _ in calc.values.values())
        if not member.bars:
            assert all(check.passes for check in calc.checks if check.rule.key in STEEL_ALONE)
