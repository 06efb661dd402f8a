"""Both routes through the whole pipeline, and the statics that confirms the elastic one."""

import json
import subprocess
import sys
from unittest.mock import patch

import pytest
from shapely.errors import GEOSException

from rcspec.analysis.elastic import frame_forces, meshing, solve
from rcspec.analysis.elastic.building import book, ground
from rcspec.analysis.elastic.route import solve_building
from rcspec.analysis.tributary import take_down
from rcspec.calc.sheet import Inapplicable, Table
from rcspec.codes import code_for
from rcspec.codes.aci318.materials import modulus
from rcspec.design import routes
from rcspec.design.column import ColumnDesign
from rcspec.design.context import Context
from rcspec.report.as_json import as_json
from tests.analysis.elastic.reading import peaks
from tests.analysis.elastic.specs import beam, between, column, pad, room, slab, strip, text
from tests.support import ROOT, building, results

FRAME = text(
    slabs={"FL": slab(0, 0, 24, 24, level=10, thickness=6)},
    beams={"B": beam(0, 12, 24, 12, level=10)},
    columns={"C1": column(0, 12, top=10, bars="4-#6"), "C2": column(24, 12, top=10)},
    walls=room(24, 24, only="SN", top=10),
    footings={"F": strip("SN", 20, 10), "P": pad(["C1", "C2"])},
)
BASEMENT = text(
    soil={"water_table": "2 ft", "friction": 0.4},
    slabs={"FL": slab(0, 0, 12, 12)},
    walls=room(12, 12, 8),
    footings={"F": strip("SNWE")},
)
SOUND = routes.governing_elastic


def test_a_column_fails_on_the_moment_that_only_the_elastic_model_finds():
    """An OpenSeesPy model gives it 38.4 kip-ft and a ratio of 2.0, or up to 8% less."""
    found = results(FRAME)
    assert found.status == "fail"
    members = json.loads(as_json(found))["members"]
    weak, chosen = members["C1"], members["C2"]
    assert weak["checks"]["axial"]["by"] == "elastic"
    assert weak["checks"]["axial"]["ratio"] == pytest.approx(
        2.0 * weak["elastic"]["values"]["M"] / (38_400 * 12), rel=0.05
    )
    assert weak["elastic"]["values"]["M"] == pytest.approx(38_400 * 12, rel=0.08)
    assert found.members["C1"].calc.tributary.passes
    assert chosen["status"] == "pass"
    assert chosen["checks"]["minimum_steel"]["by"] == "tributary"
    (reaction,) = chosen["elastic"]["reactions"]
    assert (reaction["on"], reaction["total"]) == (
        "P",
        pytest.approx(chosen["elastic"]["load"]["total"]),
    )
    assert "The two routes, each at its own worst place" in [
        each.title for each in found.members["C1"].calc.lines if isinstance(each, Table)
    ]


def test_a_superseded_check_gives_way_to_a_milder_elastic_one():
    with patch.object(ColumnDesign, "supersedes", lambda _: ["slenderness"]):
        found = results(FRAME)
    calc = found.members["C2"].calc
    assert calc.worst_checks["slenderness"].by == "elastic"
    assert "slenderness" in [each.rule.key for each in calc.lines if isinstance(each, Inapplicable)]
    assert not found.faults


def test_a_mechanism_fails_the_building_and_its_forces_are_discarded():
    mat = {**between(0, 0, 20, 12), "level": "0 ft", "thickness": "24 in", "projection": "3 ft"}
    walls = room(20, 12, 8, "S") | room(20, 12, only="N")
    found = results(
        text(soil={"friction": 0.5}, slabs={"FL": slab(0, 0, 20, 12)}, walls=walls, mats={"M": mat})
    )
    assert not found.whole.worst_checks["mechanism"].passes
    assert found.status == "fail"
    assert all(result.elastic is None for result in found.members.values())


def test_a_building_past_the_limit_says_that_the_model_was_not_run():
    with patch.multiple(solve, USUAL_NODES=10, MOST_NODES=10):
        found = results(FRAME)
    assert any("elastic model was not run" in each for each in found.not_checked)
    assert any("elastic model was not run" in each for each in found.warnings)
    assert "mechanism" not in found.whole.worst_checks


def test_groundwater_is_solved_both_there_and_away():
    found = results(BASEMENT)
    assert [each.dry for each in found.elastic.solves] == [False, False, True, True]
    assert not found.faults


def _doubled(owner, name, argument):
    sound = getattr(owner, name)

    def faulty(*given):
        return sound(*given[:argument], 2 * given[argument], *given[argument + 1 :])

    return patch.object(owner, name, faulty)


@pytest.mark.parametrize(
    ("fault", "spec", "where"),
    [
        (lambda: _doubled(book.LoadBook, "area", 4), FRAME, "the elastic model"),
        (lambda: _doubled(ground, "_press", 5), BASEMENT, "the elastic model"),
        (
            lambda: patch.object(frame_forces, "_SIGNS", frame_forces._SIGNS / 2),
            FRAME,
            "the elastic model",
        ),
        (
            lambda: patch.object(
                routes,
                "governing_elastic",
                lambda *routes: [check for check in SOUND(*routes) if check.passes],
            ),
            FRAME,
            "C1",
        ),
    ],
)
def test_a_fault_on_the_elastic_route_is_caught(fault, spec, where):
    with fault():
        assert where in results(spec).faults


def test_members_that_stand_alone_load_neither_scipy_nor_shapely():
    alone = text(beams={"B": {"span": "12 ft", "width": "10 in", "depth": "16 in"}})
    script = (
        "import sys; from rcspec import pipeline, spec;"
        "pipeline.check(spec.load_text(sys.argv[1]));"
        "sys.exit(bool({'scipy', 'shapely'} & set(sys.modules)))"
    )
    subprocess.run([sys.executable, "-c", script, alone], check=True, cwd=ROOT)


def test_shapes_that_cannot_be_meshed_are_told_in_the_verdict():
    with patch.object(meshing, "mesh_polygon", side_effect=GEOSException("side location conflict")):
        found = results(FRAME)
    assert not found.faults
    assert any("could not be meshed" in each for each in found.warnings)


def test_sag_is_solved_again_once_with_every_members_effective_inertia():
    frame = building(FRAME)
    route, _ = solve_building(frame, modulus)
    context = Context(frame, code_for(frame.basis), take_down(frame).carried, elastic=route)
    with patch.object(ColumnDesign, "inertia_ratio", lambda *_: 0.5):
        solution = context.cracked_for_sag
    assert solution is context.cracked_for_sag
    assert [solution.stiffness.by_member[name] for name in ("C1", "C2")] == [0.5, 0.5]
    assert peaks(solution)["B", "sag"] > peaks(route.solutions[0])["B", "sag"]


def test_the_tilt_is_not_added_again_to_a_pressure_from_the_elastic_model():
    walls = room(30, 22) | room(30, 22, 7, "N")
    floor = slab(0, 0, 30, 22, openings=[between(10, 18, 19, 22 - 1 / 3)])
    spec = text(
        soil={"friction": 0.5}, slabs={"FL": floor}, walls=walls, footings={"F": strip("SNWE")}
    )
    found = results(spec)
    whole, own = (
        calc.worst_checks["soil_pressure"] for calc in (found.whole, found.members["F"].calc)
    )
    assert (own.by, whole.passes, whole.demand) == ("elastic", True, own.demand)
    assert not found.faults
