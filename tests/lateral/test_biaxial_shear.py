"""Shear both ways at once in a column: ACI 318-19, 22.5.1.10 and 22.5.1.11."""

import pytest
from pytest import approx

from rcspec.codes import code_for
from rcspec.design import check_member
from rcspec.design.context import Context
from rcspec.verification import verify_member
from rcspec.verification.combiner import load_table
from tests.lateral.houses import FRAME, by_hand, edited

TIED = edited(FRAME, ("14 in x 14 in}", '14 in x 14 in, bars: "8 #8", ties: "#3 @ 5 in"}'))


@pytest.mark.parametrize(
    ("code", "coefficient", "passes"),
    [("aci318-19", 1.2, None), ("aci318-19", 2, True), ("aci318-14", 2, None)],
)
def test_the_two_ratios_add_once_each_is_over_half(code, coefficient, passes):
    design = f"code: {code}, earthquake: {{coefficient: {coefficient}, system: ordinary-frames}}"
    model, carried, *_ = by_hand(design, TIED)
    result = check_member(Context(model, code_for(model.basis), carried), "C1")
    loads = load_table("strength design", carried, model.basis)
    assert verify_member(result, model, carried, loads).agrees
    check = result.calc.worst_checks.get("biaxial_shear")
    assert (check and check.passes) == passes
    if check:
        # The frame is square, so the two ways are alike.
        one_way = result.calc.worst_checks["shear"].ratio
        assert (check.demand, check.capacity) == approx((2 * one_way, 1.5))
