from dataclasses import replace
from functools import cache

import pytest

from rcspec import drawings
from rcspec.drawings.house.joints import butted
from rcspec.drawings.house.layout import Placed
from rcspec.drawings.paper.space import signed_area
from rcspec.drawings.paper.style import FAILING_HATCH, TINTS
from rcspec.geometry.plan import Centreline, Interval, Point
from rcspec.units import FORCE, PRESSURE
from rcspec.units.printing import ratio, show
from tests import support
from tests.drawings import reading, specs
from tests.report import packages

pytestmark = packages.TOGETHER

results = cache(support.results)
HOUSES = [support.WING, support.HILLSIDE]


def href(name):
    return f"#{name}"


def in_units(worked, units):
    building = worked.building
    return replace(
        worked, building=replace(building, project=replace(building.project, units=units))
    )


def faults(drawn):
    return [fault for drawing in drawn for fault in reading.faults(drawing)]


def names(drawing):
    return {words.partition(" · ")[0] for words in reading.words(drawing)}


def placed(worked):
    return {name for name, member in worked.building.members.items() if not member.stands_alone}


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("path", HOUSES)
def test_no_label_of_an_example_house_overlaps_or_is_left_off(path, units):
    worked = in_units(support.house(path), units)
    drawn = drawings.house_drawings(worked, href)
    for result in worked.members.values():
        marks = dict.fromkeys(result.bars, "mk10, mk11")
        drawn += drawings.member_drawings(result, worked, marks)
    assert faults(drawn) == []
    assert [drawing.title for drawing in drawn if "want of room" in drawing.svg] == []


@pytest.mark.parametrize("kind", [drawings.ratio_plans, drawings.load_path, drawings.axonometric])
@pytest.mark.parametrize("path", HOUSES)
def test_every_member_is_named_and_leads_to_its_sheet(path, kind):
    worked = support.house(path)
    drawn = kind(worked, href)
    assert set().union(*map(names, drawn)) >= placed(worked)
    assert set().union(*map(reading.links, drawn)) == set(map(href, placed(worked)))


def test_the_order_of_a_spec_does_not_change_the_bytes():
    lines = specs.room().splitlines()
    first = lines.index("walls:") + 1
    lines[first : first + 4] = reversed(lines[first : first + 4])
    shuffled, plain = results("\n".join(lines)), results(specs.room())
    assert drawings.house_drawings(shuffled, href) == drawings.house_drawings(plain, href)


def test_a_plan_is_to_scale_with_north_up():
    (plan,) = drawings.plans(results(specs.room()), href)
    a, b, one, two = (next(t for t in reading.texts(plan) if t.words == n).centre for n in "AB12")
    assert (b[0] - a[0]) / (one[1] - two[1]) == pytest.approx(20 / 8, rel=0.005)
    assert {"20′-0″", "8′-0″"} <= set(reading.words(plan))


def test_each_half_of_a_one_way_slab_is_shaded_for_its_wall():
    (plan,) = drawings.plans(results(specs.room()), href)
    assert reading.words(plan).count("80 ft²") == 2  # 20 ft × 4 ft
    assert reading.text(plan, "to N").top < reading.text(plan, "to S").top
    assert sum(f'fill="{wash}"' in plan.svg for wash, _ in TINTS) == 2


def test_a_plan_shows_fixed_loads_and_not_movable_ones():
    _, main = drawings.plans(support.house(support.HILLSIDE), href)
    assert {"masonry stove", "2500 lb", "balcony rail 30 plf"} <= set(reading.words(main))
    assert "truck" not in main.svg


def test_a_failure_is_hatched_and_lettered():
    worked = results(specs.room().replace("width: 24 in", "width: 10 in").replace("3000", "900"))
    footing = worked.members["F"]
    roof, ground = drawings.ratio_plans(worked, href)
    (foundation,) = drawings.foundation_plan(worked, href)
    pressure = show(footing.calc.worst_checks["soil_pressure"].demand, PRESSURE, "us", 3)
    assert f"{ratio(footing.ratio)} FAILS" in ground.svg and "FAILS" not in roof.svg
    assert f"{pressure} TOO HIGH" in foundation.svg
    assert len(reading.outlines(foundation, FAILING_HATCH)) > 100


def test_the_load_path_runs_down_the_page_with_widths_in_proportion():
    worked = support.house(support.HILLSIDE)
    (path,) = drawings.load_path(worked, href)
    order = ["ROOF", "RIDGE", "U-POST", "FLOOR", "G-LONG", "L-POST", "MAT", "Soil"]
    tops = [reading.text(path, name).top for name in order]
    assert tops == sorted(set(tops))

    def bar(name):
        x, y = reading.text(path, name).centre
        over = (s for s in reading.outlines(path) if len(s) == 4 and 0 < y - s[0][1] < 12)
        return next(reading.size(s)[0] for s in over if s[0][0] < x < s[1][0])

    loads = {name: worked.members[name].carried.load.total for name in ("ROOF", "FLOOR")}
    assert bar("ROOF") / bar("FLOOR") == pytest.approx(loads["ROOF"] / loads["FLOOR"], rel=0.01)
    assert show(loads["ROOF"], FORCE, "us", 3) in reading.words(path)


def test_one_pour_names_its_own_members_alone():
    worked = support.house(support.HILLSIDE)
    pour = {"RIDGE", "ROOF"}
    (plan,) = drawings.plans(worked, href, pour)
    assert names(plan) & placed(worked) == pour
    assert reading.links(plan) == {"#RIDGE", "#ROOF"}
    assert drawings.foundation_plan(worked, href, pour) == []


def test_a_coloured_plan_is_drawn_for_each_level_that_has_a_change():
    building = support.house(support.HILLSIDE).building
    fills = {"RIDGE": ("#ffcc88", "worse"), "MAT": ("#88cc88", "better"), "GONE": ("#000", "")}
    roof, ground = drawings.coloured_plans(building, fills)
    assert "#ffcc88" in roof.svg and "RIDGE · worse" in reading.words(roof)
    assert "#88cc88" in ground.svg and "better" in reading.words(ground)


def test_names_of_sixty_characters_are_keyed_in_full():
    prefix = specs.LONG[:59]
    drawn = drawings.house_drawings(results(specs.room(prefix)), href)
    assert faults(drawn) == []
    assert all(prefix in "".join(reading.words(drawing)) for drawing in drawn)


def test_a_house_of_many_members_stays_legible():
    worked = results(specs.frame(bays=5))
    assert faults(drawings.house_drawings(worked, href)) == []
    assert names(drawings.plans(worked, href)[0]) >= placed(worked) - {"PADS"}
    assert "29 others" in reading.words(drawings.load_path(worked, href)[0])  # of 36 columns


def test_members_that_stand_alone_have_no_house():
    assert drawings.house_drawings(results(specs.beam(["12 ft"], [])), href) == []


def test_walls_that_meet_at_an_angle_are_drawn_without_overlap():
    wall = results(specs.room()).building.members["N"]
    runs = Centreline(Point(0, 0), Point(100, 0)), Centreline(Point(50, 0), Point(80, 40))
    pieces = butted([Placed(wall, run.band(Interval(0, run.length), 10), run) for run in runs])
    # The second leaves the face of the first 5 / sin θ along its centre line, and sin θ is 0.8.
    areas = [signed_area(piece.outline) for piece in pieces]
    assert areas == pytest.approx([1000, 10 * (50 - 5 / 0.8)])


@pytest.mark.parametrize("path", HOUSES)
def test_every_tributary_area_says_who_takes_it_and_its_size(path):
    worked = support.house(path)
    said = " | ".join(w for plan in drawings.plans(worked, href) for w in reading.words(plan))
    floors = (getattr(result.carried, "tributaries", ()) for result in worked.members.values())
    takers = [area.on for areas in floors for area in areas if len(area.outline) > 2]
    assert said.count(" ft²") + said.count(" m²") == len(takers) > 3
    assert all(said.count(f"to {name}") >= takers.count(name) for name in takers)
