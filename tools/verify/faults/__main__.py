"""Score a sample of seeded faults, and print those that survive."""

import argparse
import gc
from pathlib import Path

from tools.verify.faults import houses
from tools.verify.faults.score import Draw


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.verify.faults", description=__doc__)
    add = parser.add_argument
    add("--part", choices=houses.PARTS, help="the files of one score")
    add("--only", nargs="+", default=[], metavar="PATH", help="folders, files or FILE:LINE")
    add("--sample", type=int, metavar="N", help="how many mutants to draw")
    add("--minutes", type=float, default=3, metavar="M", help="of CPU, after which it stops")
    add("--seed", type=int, default=1, metavar="S")
    add("--jobs", type=int, default=1, metavar="J")
    add("--specs", nargs="+", default=[], type=Path, help="in place of the small houses")
    add("--codes", action="store_true", help="mutate rcspec/codes, for the tests to catch")
    add("--checks", nargs="*", metavar="KIND", help="change and delete every check instead")
    gc.set_threshold(200_000)
    options = vars(parser.parse_args())
    if (kinds := options.pop("checks")) is not None:
        from tools.verify.faults import checks

        trials = list(checks.tampered(checks.buildings(options["specs"]), kinds, every=True))
        for kind, rule, way, _, where in sorted(each for each in trials if not each.noticed):
            print(f"{kind}: {rule} ({way}) in {where}")
        print(f"Noticed {sum(each.noticed for each in trials)} of {len(trials)}.")
        return
    draw = Draw(**{name: options[name] for name in Draw._fields})
    if options["codes"]:
        from tools.verify.faults import provisions

        score = provisions.score(draw)
    else:
        score = houses.score(draw, options["part"], options["specs"])
    print(*score.summary(), sep="\n")


if __name__ == "__main__":
    main()
