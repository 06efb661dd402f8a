"""The manual stays true to the program."""

import re
from collections import Counter

import pytest

from tests.support import ROOT, results

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def read(path):
    return path.read_text(encoding="utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", read(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_lands(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", read(page)):
        target = page.parent / file if file else page
        assert target.is_file(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"


def test_the_readmes_spec_passes():
    (spec,) = re.findall(r"```yaml\n(.*?)```", read(ROOT / "README.md"), re.DOTALL)
    assert results(spec).status == "pass"


def test_every_check_is_in_the_manual():
    source = "".join(map(read, (ROOT / "rcspec").rglob("*.py")))
    keys = set(re.findall(r'\bRule\(\s*"(\w+)",\s*"\w', source))
    manual = "".join(map(read, PAGES))
    assert len(keys) > 50
    assert sorted(key for key in keys if f"`{key}`" not in manual) == []


def test_a_public_class_name_means_one_thing():
    sources = (path.read_text(encoding="utf-8") for path in (ROOT / "rcspec").rglob("*.py"))
    names = Counter(
        name for text in sources for name in re.findall(r"^class ([A-Z]\w*)", text, re.M)
    )
    assert [name for name, count in names.items() if count > 1] == []
