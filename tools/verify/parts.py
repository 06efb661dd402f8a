"""Each kind of evidence: a table of what was found, and the targets that it missed.

The other programs are slow to load, so each part imports what it needs.
"""

import os
import subprocess
import sys
from collections import Counter

from tools.verify.elastic import buildings, irregular, mesh, patch, plates
from tools.verify.faults.score import Draw, Score
from tools.verify.findings import JOBS, ROOT, Findings, each_of, percent, table

CAUGHT_IN_HOUSES, CAUGHT_IN_CODES = 0.97, 0.95
HOUSE_MINUTES, CODE_SAMPLE = 10, 400


def published(seed: int) -> Findings:
    from tests.published.examples import compare, examples

    rows, missed = [], []
    for example in examples():
        # A book prints no verdict of ours: that is expected of the example only as a guard.
        printed = [each for each in compare(example) if each.theirs != "pass" or not each.holds]
        for index, (path, theirs, ours, holds) in enumerate(printed):
            source = "" if index else example["source"]
            quantity = ".".join(path.split(".")[1:]).removeprefix("values.") or path
            rows.append([source, f"`{quantity}`", *(v.replace("*", "·") for v in (theirs, ours))])
            missed += [] if holds else [f"{example['source']}: {path} is {ours}, not {theirs}"]
    return Findings(table(["Source", "Result", "Theirs", "Ours"], rows), missed)


def programs(seed: int) -> Findings:
    from tests.oracles import beams, sections

    rows, missed = [], []
    for what, module, compare, count in (
        ("continuous beams", beams, beams.differences, beams.COUNT),
        ("sections of beams", sections, sections.beam_differences, sections.BEAMS),
        ("sections of columns", sections, sections.column_differences, sections.COLUMNS),
    ):
        within = module.WITHIN
        found = each_of(compare, range(count))
        for index, name in enumerate(found[0]):
            worst = max(each[name] for each in found)
            shown = percent(worst)
            rows.append(["" if index else f"{count} {what}", name, shown, f"{within:.1%}"])
            if not all(each[name] <= within for each in found):
                missed.append(f"{what}: {name} is {shown} apart")
    return Findings(table(["Compared", "Quantity", "Worst difference", "Target"], rows), missed)


def panels(seed: int) -> Findings:
    from tests.oracles import panels

    for ratio in {ratio for *_, ratio in panels.PANELS}:
        panels.plate(0, 0, ratio)  # every other panel of this shape needs it
    found = each_of(lambda panel: panels.compare(*panel), panels.PANELS)
    rows = []
    for name in sorted({name for each in found for name in each}, key=lambda n: ("long" in n, n)):
        columns = zip(*(each[name] for each in found if name in each), strict=True)
        rows.append([name, *(f"{min(column):.2f} to {max(column):.2f}" for column in columns)])
    head = ["Moment", "Ours ÷ the plate's peak", "Ours ÷ its mean across the panel"]
    safe = all(map(panels.is_safe, found))
    return Findings(table(head, rows), [] if safe else ["a panel is under the plate's mean"])


def mat(seed: int) -> Findings:
    from tests.oracles import mat

    ratios = mat.compare(mat.FINE)
    text = table(
        ["", *(f"`{name}`" for name in ratios)],
        [["Ours ÷ theirs", *map("{:.3f}".format, ratios.values())]],
    )
    far = [name for name, ratio in ratios.items() if not abs(ratio - 1) <= mat.WITHIN]
    return Findings(text, [f"the mat's {name} is over {mat.WITHIN:.0%} apart" for name in far])


def properties(seed: int) -> Findings:
    """The tests that have a longer run, but for the comparisons that the other parts make."""
    longer = [f for f in ROOT.glob("tests/**/test_*.py") if "rounds(" in f.read_text("utf-8")]
    paths = sorted(str(file) for file in longer if "oracle" not in file.parent.name + file.name)
    command = [sys.executable, "-m", "pytest", "-q", "-n", str(JOBS), "--tb=short", *paths]
    environment = os.environ | {"RCSPEC_THOROUGH": "1"}
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    if done.returncode:
        print(done.stdout, done.stderr, sep="\n")
    tally = done.stdout.strip().rpartition("\n")[2].partition(" in ")[0]
    return Findings(f"Random tests at full length: {tally}.", [tally] if done.returncode else [])


def _scored(score: Score, seed: int, catcher: str, target: float = 0.0) -> Findings:
    low, high = score.interval
    apart = [
        f"{n} {fate}" for fate, n in score.fates.most_common() if fate not in ("caught", "survived")
    ]
    text = (
        f"**{score.fates['caught']} of {score.counted} caught: {score.share:.1%}** "
        f"({low:.1%} to {high:.1%} at 95% confidence)"
        + (f", against a target of {target:.0%}. " if target else ". ")
        + f"Seed {seed} drew {len(score.outcomes)} of the {score.population} mutants"
        + (f"; not counted: {', '.join(apart)}." if apart else ".")
    )
    survivors = [mutant for mutant, (fate, _) in score.outcomes.items() if fate == "survived"]
    kinds = Counter(mutant.kind for mutant in survivors)
    if kinds:
        text += f" Survivors by kind: {', '.join(f'{k} {n}' for k, n in kinds.most_common())}."
    if score.unsolved:
        text += (
            f" Of the survivors, {score.unsolved} stop the elastic model, as the run then warns."
        )
    if score.late:
        text += f" Of those caught, {score.late} first went unnoticed in another house."
    short = f"{catcher} catch {score.share:.1%} of seeded faults, not {target:.0%}"
    return Findings(text, [] if score.share >= target else [short])


def _in_houses(seed: int, part: str, target: float = 0.0) -> Findings:
    from tools.verify.faults import houses

    score = houses.score(Draw(seed, minutes=HOUSE_MINUTES, jobs=JOBS), part)
    return _scored(score, seed, f"the reverse checks ({part})", target)


def faults(seed: int) -> Findings:
    return _in_houses(seed, "gravity", CAUGHT_IN_HOUSES)


def site_faults(seed: int) -> Findings:
    return _in_houses(seed, "site", CAUGHT_IN_HOUSES)


def elastic_faults(seed: int) -> Findings:
    return _in_houses(seed, "elastic")


def checks(seed: int) -> Findings:
    from tools.verify.faults import checks

    trials = list(checks.tampered(checks.buildings()))
    rows = [
        [kind.replace("_", " "), "; ".join(rules)]
        for kind, rules in checks.unnoticed(trials).items()
    ]
    tally = f"{sum(each.noticed for each in trials)} of {len(trials)} such changes are faults."
    return Findings(f"{tally}\n\n{table(['Kind', 'Not confirmed'], rows)}", [])


def codes(seed: int) -> Findings:
    from tools.verify.faults import provisions

    score = provisions.score(Draw(seed, CODE_SAMPLE, jobs=JOBS))
    return _scored(score, seed, "the tests", CAUGHT_IN_CODES)


PARTS = {
    f.__name__: f
    for f in (
        *(published, programs, panels, mat),
        *(patch, plates, buildings, mesh, irregular),
        *(properties, faults, site_faults, elastic_faults, checks, codes),
    )
}
