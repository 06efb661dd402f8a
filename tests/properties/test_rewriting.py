"""A sample of the thousand houses of `make verify`, and houses that are turned off the grid."""

from math import pi

import pytest
import yaml
from pytest import approx

from tests.analysis.tributary.frames import at, beam, between, column, room, slab, text
from tests.properties.rewriting import OUTSIDE, WITHIN, skewed, trial, with_round_columns, written
from tests.support import results


# 324 has a strut with no moment, 554 a beam that holds its girder up, 592 a hole across two bands.
@pytest.mark.parametrize("seed", [*range(4), 324, 554, 592])
def test_an_irregular_house_has_no_fault_and_the_same_ratios_however_it_is_drawn(seed):
    found = trial(seed)
    assert found.faults == []
    assert found.change <= WITHIN, found.where


def test_a_basement_slides_and_overturns_along_its_own_walls():
    data = yaml.safe_load(text(walls=room(20, 10), slabs={"S": slab(0, 0, 20, 10, loads=[])}))
    data["materials"]["soil"] |= {"friction_angle": "30 deg", "friction": 0.4, "passive": "250 pcf"}
    data["walls"]["SOUTH"]["retains"] = {"height": "7 ft", "side": OUTSIDE["SOUTH"]}
    square, skew = (results(written(each)) for each in (data, skewed(data, 40)))
    assert skew.faults == []
    for key in ("sliding", "overturning", "in_plane_shear"):
        assert skew.whole.worst_checks[key].ratio == approx(square.whole.worst_checks[key].ratio)


@pytest.mark.parametrize(
    ("is_round", "angle", "area"),
    [(True, 360, pi * 36), (True, 30, pi * 36), (False, 45, 144 - 2 * (72**0.5 - 6) ** 2)],
)
def test_a_beam_bears_only_on_the_part_of_a_column_that_is_under_it(is_round, angle, area):
    columns = {"A": column(0, 0), "B": column(14, 0)}
    data = yaml.safe_load(text(walls={}, beams={"G": beam(0, 0, 14, 0)}, columns=columns))
    found = results(written(skewed(with_round_columns(data) if is_round else data, angle)))
    assert found.faults == []
    bearing = found.members["G"].calc.worst_checks["bearing"]
    assert bearing.capacity == approx(0.3 * 4000 * area)


def test_water_lifts_only_the_area_of_a_mat_that_is_no_rectangle():
    outline = [at(*p) for p in ((0, 0), (20, 0), (20, 10), (10, 10), (10, 20), (0, 20))]
    mat = {"outline": outline, "level": "ground", "thickness": "18 in", "projection": "0 in"}
    data = yaml.safe_load(text(mats={"M": mat}))
    data["materials"]["soil"] |= {"water_table": "-0.5 ft", "subgrade": "100 pci"}
    found = results(written(data))
    assert found.faults == []
    assert found.whole.values["FS_flotation"].value == approx(1.5 * 150 / 62.4, rel=1e-3)


def test_a_beam_weighs_its_whole_depth_where_it_crosses_a_hole():
    floor = slab(0, 0, 12, 10, direction="x", openings=[between(7, 1, 10, 5)])
    found = results(text(walls=room(12, 10), beams={"G": beam(0, 3, 12, 3)}, slabs={"S": floor}))
    assert found.faults == []
    (own,) = (s.force.dead for s in found.members["G"].carried.shares if not s.origin.member)
    assert own == approx(200 * 9 + 300 * 3)
