"""The JSON Schema, which is the one source of keys, dimensions and plausible ranges."""

import json
from functools import cache
from typing import Any

from rcspec import resources

Rule = dict[str, Any]


def schema_text() -> str:
    """The schema of a spec file, for an editor to complete and check keys with."""
    return (resources.folder("schemas") / "rcspec.schema.json").read_text(encoding="utf-8")


@cache
def root_rule() -> Rule:
    """The schema with each `$ref` replaced by what it names. Keywords beside one come first."""

    def join(rule: Rule) -> Rule:
        target = definitions[rule.pop("$ref").removeprefix("#/$defs/")]
        for keyword, value in (join(target) if "$ref" in target else target).items():
            rule.setdefault(keyword, value)
        return rule

    def collect(rule: Rule) -> Rule:
        if "$ref" in rule:
            references.append(rule)
        # A choice's other spellings are for editors. The reader folds them itself.
        elif "anyOf" in rule and "enum" in rule["anyOf"][0] and "pattern" in rule["anyOf"][-1]:
            rule |= rule.pop("anyOf")[0]
        return rule

    references: list[Rule] = []
    root: Rule = json.loads(schema_text(), object_hook=collect)
    definitions: dict[str, Rule] = root["$defs"]
    for reference in references:
        if "$ref" in reference:
            join(reference)
    return root


def form_of(content: object, rule: Rule) -> Rule | None:
    """The rule, or its branch, that takes a map, a list or a single value as `content` is."""
    containers: dict[type, str] = {dict: "object", list: "array"}
    wanted = containers.get(type(content))
    branches: list[Rule] = rule.get("anyOf", [rule])
    for branch in branches:
        kind = branch.get("type")
        if kind == wanted or (wanted is None and kind not in ("object", "array")):
            return branch
    return None
