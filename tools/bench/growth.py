"""Checks one generated house in a warm process, and prints what that cost."""

import gc
import json
import resource
import sys
import time
from random import Random

from rcspec import pipeline, spec
from tests.analysis.tributary.houses import house

_MEGABYTE = 2**20


def _text(columns: int, rows: int) -> str:
    return str(house(Random(1), bays=(columns, rows), storeys=2, rough=False))


def _check(text: str) -> int:
    results = pipeline.check(spec.load_text(text))
    if results.faults:
        sys.exit(f"the generated house has faults: {results.faults}")
    if not (results.elastic and results.elastic.stands):
        sys.exit("the generated house was not checked by both routes")
    return len(results.members)


def main(columns: int, rows: int) -> None:
    """The members, the seconds of CPU, and the megabytes that the whole process reached."""
    gc.disable()  # as the command does
    _check(_text(2, 2))
    gc.collect()
    text = _text(columns, rows)
    start = time.process_time()
    members, seconds = _check(text), time.process_time() - start
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / _MEGABYTE
    print(json.dumps([members, seconds, peak]))


if __name__ == "__main__":
    main(*map(int, sys.argv[-2:]))
