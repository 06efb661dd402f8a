"""The reverse checks combine loads for themselves, so a fault in the forward combiner shows."""

import pytest

from rcspec import codes
from rcspec.forces.member_loads import MemberLoads, Share
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.loads.cases import DEAD, EARTH, LIVE, ROOF_LIVE, SNOW, CaseValues, added
from rcspec.verification.combiner import load_table
from tests.support import results
from tools.verify.faults import houses

MATERIALS = "materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}}"
BEAM = """
materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}}
beams:
  B: {span: 12 ft, width: 12 in, depth: 20 in,
      loads: [{dead: 300 plf}, {live: 900 plf}, {snow: 200 plf}, {roof_live: 100 plf}]}
"""


def table(method, load):
    return load_table(method, {"B": MemberLoads(shares=(Share(OWN_WEIGHT, load),))})


def test_the_factored_loads_are_those_of_table_5_3_1():
    load = added([DEAD.of(100), LIVE.of(40), SNOW.of(30), ROOF_LIVE.of(20), EARTH.of(10)])
    found = [each.maximum(load) for each in table("strength design", load).strength]
    assert found == pytest.approx([140 + 16, 200 + 15, 200 + 10, 176 + 48, 176 + 32])


def test_a_load_that_may_be_absent_never_relieves():
    load = added([DEAD.of(100), LIVE.of(50), LIVE.of(-40), SNOW.of(30)])
    (factors,) = table("working stress", load).counteracting
    assert (factors.minimum(load), factors.maximum(load)) == pytest.approx((85 - 40, 85 + 80))


def test_halving_live_load_in_the_forward_combiner_is_a_fault(monkeypatch):
    sound = CaseValues.counted

    def halved(self):
        return [[(case, size / (1 + (case is LIVE))) for case, size in end] for end in sound(self)]

    assert results(BEAM).faults == []
    monkeypatch.setattr(CaseValues, "counted", halved)
    assert results(BEAM).faults == ["B"]


@pytest.mark.parametrize("mutant", [*houses.dropped_combinations()], ids=lambda m: m.was)
def test_dropping_any_combination_is_a_fault(mutant, monkeypatch):
    monkeypatch.setattr(codes, "EDITIONS", dict(codes.EDITIONS))
    houses.drop(mutant)
    assert results(BEAM, mutant.becomes).faults == ["B"]


def test_a_couple_alone_brings_its_case_into_the_combinations():
    loads = "[{dead: 5 kip}, {snow: 2 kip}, {roof_live: 900 kip-ft, along: y}]"
    column = f"columns: {{C: {{height: 8 ft, size: 12 in x 12 in, loads: {loads}}}}}"
    assert results(f"{MATERIALS}\n{column}").status == "fail"
