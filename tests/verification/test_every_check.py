"""Changing a check or a force by 3%, or deleting a check, is a fault, but as the manual says."""

from tests.support import ROOT, rounds
from tools.verify.faults import checks


def named():
    page = (ROOT / "docs" / "verification.md").read_text("utf-8")
    table = page.partition("<!-- checks -->")[2].partition("<!-- end -->")[0]
    rows = (line.strip("| ").split(" | ") for line in table.splitlines() if line.startswith("|"))
    for kind, rules in rows:
        for key, _, ways in (rule.partition(" (") for rule in rules.split("; ")):
            for way in ways.strip(")").split(", ") if ways else (*checks.WAYS, "value"):
                yield kind.replace(" ", "_"), key, way


def test_every_check_is_confirmed_or_named_in_the_manual():
    trials = list(checks.tampered(checks.buildings(), both_ways=rounds(False, True)))
    assert trials
    assert {trial[:3] for trial in trials if not trial.noticed} <= set(named())
