"""What must hold for any house."""

from random import Random

import pytest
from hypothesis import HealthCheck, Phase, assume, given, settings
from hypothesis import strategies as st

from rcspec.analysis.tributary import take_down
from rcspec.calc.sheet import Sheet
from rcspec.loads.cases import terms_in
from rcspec.model.source import SpecError
from rcspec.pipeline import check
from rcspec.verification.case import MemberCase
from rcspec.verification.takedown import confirm_loads
from tests.analysis.tributary.houses import View, house
from tests.analysis.tributary.irregular import irregular_house
from tests.analysis.tributary.timber import timber_house
from tests.support import building, rounds


def seeded(quick, full):
    return settings(
        max_examples=rounds(quick, full),
        # A seed has no simpler form to shrink to.
        phases=[Phase.generate],
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )


seeds = st.integers(0, 10**6)
views = st.builds(
    View,
    turned=st.booleans(),
    mirrored=st.booleans(),
    shift=st.sampled_from([0.0, -511.5, 1200.25]),
    prefix=st.sampled_from(["", "n"]),
    reversed=st.booleans(),
    times=st.just(1.0),
)


def standing(seed, view=None, **options):
    model = building(house(Random(seed), view, **options))
    return model, take_down(model)


def one_that_stands(seed, **options):
    try:
        return standing(seed, **options)
    except SpecError:
        assume(False)


@seeded(20, 300)
@given(seeds, st.sampled_from(["elastic", "halfway"]))
def test_the_audit_closes(seed, tributary):
    audit = one_that_stands(seed, tributary=tributary)[1].audit
    assert audit.closes
    for applied, grounded, moved, _ in audit.kinds.values():
        expected = [sum(parts) for parts in zip(applied, *moved.values(), strict=True)]
        assert grounded == pytest.approx(expected, rel=1e-9, abs=1e-4)


@seeded(40, 600)
@given(seeds, st.sampled_from([house, irregular_house, timber_house]))
def test_the_reverse_check_finds_the_same_loads(seed, sketch):
    try:
        model = building(sketch(Random(seed)))
        path = take_down(model)
    except SpecError:
        assume(False)
    sheet = Sheet(silent=True)
    for name, carried in path.carried.items():
        confirm_loads(sheet, MemberCase(model.members[name], carried, model, path.carried))
    assert path.audit.closes
    assert [each for each in sheet.agreements if not each.holds] == []


@seeded(3, 80)
@given(seeds)
def test_a_house_with_timber_floors_is_checked_without_a_fault(seed):
    assert check(building(timber_house(Random(seed)))).faults == []


@seeded(10, 150)
@given(seeds)
def test_doubling_every_load_doubles_every_reaction(seed):
    once = one_that_stands(seed)[1].carried
    twice = standing(seed, View(times=2.0))[1].carried
    for name, carried in once.items():
        for before, after in zip(carried.reactions, twice[name].reactions, strict=True):
            assert after.on == before.on
            for term in terms_in((before.force, after.force)):
                assert after.force[term] == pytest.approx(2 * before.force[term], abs=1e-6)


@seeded(3, 80)
@given(seeds, views)
def test_how_a_house_is_written_down_changes_no_ratio(seed, view):
    assume(view != View())
    first = check(one_that_stands(seed, storeys=1)[0])
    second = check(standing(seed, view, storeys=1)[0])
    assert first.faults == second.faults == []
    ratios = {view.name(name): result.ratio for name, result in first.members.items()}
    assert {name: result.ratio for name, result in second.members.items()} == pytest.approx(
        ratios, rel=1e-3
    )
