"""The reverse checks of the site's loads: no false fault, and 2% either way is noticed."""

from dataclasses import replace
from functools import cache

import pytest

from rcspec import spec
from rcspec.calc.sheet import Sheet
from rcspec.design.snow import narrate_snow
from rcspec.loads.cases import CaseValues
from rcspec.verification.lateral import confirm_lateral
from rcspec.verification.snow import confirm_snow
from tests.lateral.houses import SITES, confirmed
from tests.lateral.varied import varied_house
from tests.properties.rewriting import written
from tests.support import building, rounds


@cache
def sound(name):
    return confirmed(spec.load(SITES / f"{name}.yaml"))


def agrees(route):
    return confirm_lateral(route.calc, route.building, route.carried, route.found, None).agrees


def snow_agrees(route, roof):
    calc, sheet = route.calc.scratch(), Sheet()
    narrate_snow(calc, route.building.members[roof.id], route.building)
    confirm_snow(sheet, calc, roof, route.building)
    return all(each.holds for each in sheet.agreements)


def scaled(record, path, by):
    """With the figure at a path of fields and indices multiplied."""
    if not path:
        return record.times(by) if isinstance(record, CaseValues) else record * by
    step, *rest = path
    if isinstance(step, str):
        return record._replace(**{step: scaled(getattr(record, step), rest, by)})
    items = [scaled(each, rest, by) if n == step else each for n, each in enumerate(record)]
    return getattr(record, "_make", tuple)(items)


@pytest.mark.parametrize("seed", range(rounds(3, 200)))
def test_no_false_fault(seed):
    route = confirmed(building(written(varied_house(seed))))
    assert all(snow_agrees(route, member) for member in route.building.members.values())


@pytest.mark.parametrize(
    ("house", "name", "path", "by"),
    [
        ("cabin", "ROOF", ("diaphragm", 0, "chord"), 0.98),
        ("cabin", "LEAN", ("diaphragm", 1, "shear"), 1.02),
        ("cabin", "W", ("face", "anchorage"), 0.98),
        ("skew", "ROOF", ("collectors", 0, "force"), 0.98),
        ("skew", "K", ("walls", 0, "moment"), 1.02),
        ("frame", "C1", ("columns", 0, "axial"), 0.98),
        ("frame", "C4", ("columns", 1, "foot_moments", 1), 1.02),
        ("frame", "B3", ("spans", 0, "moments", 1), 0.98),
    ],
)
def test_a_members_force(house, name, path, by):
    route = sound(house)
    loads = replace(route.carried[name], lateral=scaled(route.carried[name].lateral, path, by))
    assert not agrees(route._replace(carried=route.carried | {name: loads}))


@pytest.mark.parametrize("field", ["centre_of_mass", "centre_of_rigidity", "wind"])
def test_a_storeys_figure(field):
    route = sound("skew")
    assert not agrees(route._replace(found=scaled(route.found, ("storeys", 0, field, 1), 0.98)))


@pytest.mark.parametrize(
    ("key", "side"),
    [("p_delta", "demand"), ("irregularity", "capacity"), ("mat_overturning", "capacity")],
)
def test_a_check_of_the_building(key, side):
    route = sound("tower")
    calc, worst = route.calc.copy(), route.calc.worst_checks[key]
    calc.checks = [scaled(each, (side,), 1.02) if each is worst else each for each in calc.checks]
    assert not agrees(route._replace(calc=calc))


@pytest.mark.parametrize(("name", "by"), [("ROOF", 0.98), ("LEAN", 1.02)])
def test_a_drift(name, by):
    route = sound("cabin")
    roof = route.building.members[name]
    loads = (
        replace(e, pressure=by * e.pressure) if e.kind == "snow_drift" else e for e in roof.loads
    )
    assert snow_agrees(route, roof)
    assert not snow_agrees(route, replace(roof, loads=tuple(loads)))
