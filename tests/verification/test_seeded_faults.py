"""A few seeded faults, which the reverse checks must catch. `make verify` takes the full score."""

import os
import re
import subprocess
import sys

import pytest

from tests.support import ROOT


@pytest.mark.skipif(not hasattr(os, "fork"), reason="each mutant lives in a fork")
def test_faults_in_the_cracked_section_and_in_continuity_are_caught():
    files = ["rcspec/mechanics/sections/cracked.py", "rcspec/mechanics/spans/continuity.py"]
    options = [
        "--specs",
        "tools/verify/faults/specs/alone.yaml",
        "--only",
        *files,
        "--sample",
        "20",
    ]
    command = [sys.executable, "-m", "tools.verify.faults", *options]
    said = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    caught, counted = map(int, re.search(r"Caught (\d+) of the (\d+)", said).groups())
    assert caught == counted >= 5, said
