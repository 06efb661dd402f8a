"""docs/tutorial.md, followed block by block from an empty folder."""

import re
import shlex
import subprocess
from pathlib import Path

from rcspec.cli import main
from tests.support import ROOT

TUTORIAL = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
AFTER_INSTALLING = TUTORIAL.partition("## 2.")[2]
GIT = ["git", "-c", "user.name=Builder", "-c", "user.email=builder@example.invalid"]


def squeezed(text):
    return " ".join(text.split())


def test_each_step_prints_what_the_tutorial_quotes(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    spec, printed, statuses = Path("beam.yaml"), "", []
    for kind, block in re.findall(r"```(\w+)\n(.*?)```", AFTER_INSTALLING, re.DOTALL):
        if kind == "yaml":
            spec.write_text(block, encoding="utf-8")
        elif kind == "diff":
            old, new = (line[1:] for line in block.splitlines())
            text = spec.read_text(encoding="utf-8")
            assert old in text
            spec.write_text(text.replace(old, new), encoding="utf-8")
        elif kind == "text":
            for passage in block.split("...\n"):
                assert squeezed(passage) in printed
        else:
            for program, *arguments in map(shlex.split, block.splitlines()):
                if program == "cd":
                    monkeypatch.chdir(*arguments)
                    spec = Path("specs/house.yaml")
                elif program == "git":
                    subprocess.run([*GIT, *arguments], check=True, capture_output=True)
                else:
                    statuses.append(main(arguments))
                    printed = squeezed("".join(capsys.readouterr()))
    assert statuses == [1, 1, 2, 0, 0, 0, 0, 0, 0, 0, 0]
    promised = re.findall(r"^\| `(house\S+)`", TUTORIAL, re.MULTILINE)
    made = [path.name for folder in ("build", "site") for path in Path(folder).glob("house*")]
    assert sorted(made) == sorted(promised)
