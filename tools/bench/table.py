"""The table of results, and its place in the manual."""

import os
import platform
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

HEAD = "| Work | Ours | Beside | Ratio | Target, at most | |\n|---|---|---|---|---|---|"


class Row(NamedTuple):
    work: str
    ours: str
    beside: str
    ratio: float
    target: str
    is_met: bool

    def __str__(self) -> str:
        verdict = "met" if self.is_met else "**missed**"
        return f"| {' | '.join((*self[:3], times(self.ratio), self.target, verdict))} |"


def against(work: str, ours: str, beside: str, ratio: float, most: float) -> Row:
    return Row(work, ours, beside, ratio, times(most), ratio <= most)


def times(ratio: float) -> str:
    return f"1/{1 / ratio:.0f}" if ratio < 0.1 else f"{ratio:.3g}×"


def seconds(duration: float) -> str:
    return f"{duration:.3g} s" if duration >= 0.1 else f"{duration * 1000:.3g} ms"


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text() if info.exists() else "")
    processor = named[1] if named else platform.processor() or "an unnamed processor"
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    system = f"{platform.system()} {platform.machine()}"
    python = platform.python_version()
    return f"Measured with Python {python} on {system}, on {cores} cores of {processor}."


def written_into(page: str, rows: Iterable[Row]) -> str:
    """Each row replaces the line of the same work, and the other lines stay."""
    lines = {"Measured with ": hardware()} | {f"| {row.work} |": str(row) for row in rows}
    for start, line in lines.items():
        page, found = re.subn(f"(?m)^{re.escape(start)}.*", line.replace("\\", r"\\"), page)
        if found != 1:
            raise SystemExit(f"the page must have one line that starts with `{start}`")
    return page
