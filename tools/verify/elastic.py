"""The evidence for the elastic model."""

from collections import defaultdict

from tools.verify.findings import ROOT, Findings, each_of, percent, table

PLATES_WITHIN, BUILDINGS_WITHIN, PATCH_WITHIN, SETTLED_WITHIN = 0.02, 0.03, 1e-9, 0.05
BUILDINGS, HALVED_HOUSES, HOUSES = 50, 20, 1000
_PEAKS = {
    "Beams: moment": ("beam M_pos", "beam M_neg"),
    "Beams: shear": ("beam V",),
    "Slabs and mats: sagging": ("slab m_pos", "mat m_pos"),
    "Slabs and mats: hogging": ("slab m_neg", "mat m_neg"),
    "Slabs and mats: shear": ("slab v", "mat v"),
    "Walls: moment": ("wall m",),
    "Walls: line load": ("wall w",),
    "Strips: moment": ("strip M",),
    "Columns: load": ("column P",),
    "Columns: moment": ("column M",),
    "Soil pressure": ("strip q", "pad q", "mat q"),
    "Deflection": ("beam sag", "slab sag"),
}
_SETTLED = list(_PEAKS)[-4:]


def patch(seed: int) -> Findings:
    from tests.analysis.elastic.patch import errors

    found = errors()
    rows = [[what, f"{error:.0e}"] for what, error in found.items()]
    missed = [f"the patch's {what}" for what, error in found.items() if not error <= PATCH_WITHIN]
    return Findings(table(["In the patch", "Worst relative error"], rows), missed)


def plates(seed: int) -> Findings:
    from tests.analysis.elastic.plates import comparisons

    rows, missed = [], []
    for fine, usual in zip(comparisons(12.0), comparisons(24.0), strict=True):
        errors = [each.ours / each.published - 1 for each in (fine, usual)]
        rows.append([fine.what, f"{fine.published:.4g}", *map("{:+.2%}".format, errors)])
        if not abs(errors[0]) <= PLATES_WITHIN:
            missed.append(f"{fine.what} is {errors[0]:+.2%} out")
    return Findings(table(["Plate", "Published", "On a 1 ft mesh", "On 2 ft"], rows), missed)


def buildings(seed: int) -> Findings:
    import numpy as np
    import Pynite  # noqa: F401 - once, and not in each fork

    from tests.analysis.elastic.oracle import compare

    found = each_of(compare, range(BUILDINGS))
    apart = {name: np.array([each[name] for each in found]) for name in found[0]}
    rows = [[name, percent(np.median(a)), percent(a.max())] for name, a in apart.items()]
    missed = [
        f"buildings: {name} are {percent(a.max())} apart"
        for name, a in apart.items()
        if not a.max() <= BUILDINGS_WITHIN
    ]
    return Findings(table([f"{BUILDINGS} buildings", "Median", "Worst"], rows), missed)


def mesh(seed: int) -> Findings:
    import numpy as np

    from rcspec import spec
    from rcspec.analysis.elastic.adapter import shapes_of
    from rcspec.codes.aci318.materials import modulus
    from tests.analysis.elastic.reading import analysed, changes, peaks
    from tests.properties.rewriting import standing_house, written

    models = [
        *(spec.load(ROOT / "specs" / f"{n}.yaml") for n in ("wing", "ranch", "hillside/house")),
        *(spec.load_text(written(standing_house(n))) for n in range(HALVED_HOUSES)),
    ]

    def halve(index: int) -> list[tuple[str, float]]:
        fine, usual = (analysed(shapes_of(models[index], modulus), size) for size in (12.0, 24.0))
        before, after = peaks(usual.gross), peaks(fine.gross)
        return [
            (f"{fine.structure.parts[at[0]].kind} {at[1]}", np.copysign(by, after[at] - before[at]))
            for at, by in changes(before, after).items()
        ]

    moves = defaultdict(list)
    for house in each_of(halve, range(len(models))):
        for key, change in house:
            moves[key].append(change)
    rows, missed = [], []
    for name, keys in _PEAKS.items():
        found = [change for key in keys for change in moves[key]]
        spread = np.percentile(found, [0, 50, 90, 100])
        rows.append([name, len(found), *map("{:+z.1%}".format, spread)])
        if name in _SETTLED and not (worst := np.abs(found).max()) <= SETTLED_WITHIN:
            missed.append(f"{name} moves by {worst:.1%} on halving the mesh")
    head = ["Peak", "Values", "Lowest change", "Median", "90th percentile", "Highest"]
    return Findings(table(head, rows), missed)


def irregular(seed: int) -> Findings:
    from tests.properties.rewriting import PARTLY_TURNED, WITHIN, trial

    trial(0)  # loads what each fork would
    trials = each_of(trial, range(HOUSES))
    rows = []
    for way in dict.fromkeys(each.way for each in trials):
        some = [each for each in trials if each.way == way]
        counts = sum(bool(each.faults) for each in some), sum(e.change > WITHIN for e in some)
        rows.append([way, len(some), *counts, percent(max(each.change for each in some))])
    missed = [
        f"irregular house {number}, {each.way}: {', '.join(each.faults) or each.where}"
        for number, each in enumerate(trials)
        if each.faults or not (each.change <= WITHIN or each.way == PARTLY_TURNED)
    ]
    head = ["Checked again", "Houses", "With a fault", f"Moved over {WITHIN:.0%}", "Worst move"]
    stood = sum(each.modelled for each in trials)
    tally = f"The elastic model's forces were used in {stood} of the {len(trials)}."
    return Findings(f"{table(head, rows)}\n\n{tally}", missed)
