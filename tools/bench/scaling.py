"""Specs that grow: in pours, and in members that fail. Prints what one costs a warm process."""

import gc
import json
import sys
import time
from random import Random

import yaml

from rcspec import pipeline, spec
from rcspec.suggest import suggest
from rcspec.tuning import OBJECTS_BETWEEN_COLLECTIONS
from tests.analysis.tributary.houses import house

_MATERIALS = {
    "concrete": {"strength": "4000 psi"},
    "steel": {"grade": 60},
    "soil": {"bearing": "3000 psf", "weight": "120 pcf"},
}


def poured(pours: int) -> str:
    """A row of sheds that stand apart, each cast in three pours: footings, walls and roof."""
    slabs, walls, footings = {}, {}, {}
    for shed in range(pours // 3):
        west, east = f"{20 * shed} ft", f"{20 * shed + 12} ft"
        names = f"W{shed}", f"E{shed}"
        footings[f"F{shed}"] = {"under": list(names), "width": "24 in", "thickness": "12 in"}
        for name, x in zip(names, (west, east), strict=True):
            walls[name] = {"from": [x, "0 ft"], "to": [x, "8 ft"], "base": "0 ft", "top": "8 ft"}
            walls[name] |= {"thickness": "8 in", "pour": 3 * shed + 2}
        slabs[f"S{shed}"] = {"level": "8 ft", "from": [west, "0 ft"], "to": [east, "8 ft"]}
        slabs[f"S{shed}"] |= {"thickness": "7 in", "loads": [{"live": f"{40 + shed} psf"}]}
        footings[f"F{shed}"]["pour"], slabs[f"S{shed}"]["pour"] = 3 * shed + 1, 3 * shed + 3
    sections = {"slabs": slabs, "walls": walls, "footings": footings}
    return json.dumps({"rcspec": 1, "materials": _MATERIALS, **sections}, indent=1)


class _Regular(Random):
    """Every bay is 12 ft, so that a small house and a large one fail alike."""

    def choice(self, options):
        return options[len(options) // 2]


def failing(columns: int, rows: int) -> str:
    """A house of two storeys whose beams all have too few bars, on pads that are too small."""
    tree = yaml.safe_load(str(house(_Regular(), bays=(columns, rows), storeys=2, rough=False)))
    for beam in tree["beams"].values():
        beam["bottom"] = "2-#3"
    for pad in (each for each in tree["footings"].values() if "size" in each):
        pad["size"] = "2 ft x 2 ft"
    return json.dumps(tree, indent=1)


def _suggested(text: str) -> int:
    results = pipeline.check(spec.load_text(text))
    suggestions = suggest(results)
    if left := [each.subject for each in suggestions if each.ratio is None]:
        sys.exit(f"the suggestions leave these failing: {left}")
    return len(results.members)


def _checked(text: str) -> int:
    results = pipeline.check(spec.load_text(text))
    if results.status != "pass":
        sys.exit(f"the sheds do not pass: {results.faults}")
    return len(results.stages)


def main(measure: str, *size: int) -> None:
    make, work, least = {
        "pours": (poured, _checked, (3,)),
        "suggest": (failing, _suggested, (2, 2)),
    }[measure]
    # As the commands have it.
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    if measure == "pours":
        gc.disable()
    pipeline.check(spec.load_text(make(*least)))
    text, start = make(*size), time.process_time()
    print(json.dumps([work(text), time.process_time() - start]))


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:]))
