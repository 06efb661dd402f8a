"""The tables of keys in docs/spec.md. After changing the schema: python -m tests.spec.key_tables"""

from pathlib import Path

from rcspec.spec.schema import root_rule

MANUAL = Path(__file__).parents[2] / "docs" / "spec.md"
HEADING = "## Every key\n"
# Keys that most members take, listed once.
COMMON = ("loads", "self_weight", "concrete", "steel", "cover", "d", "plain", "pour", "note")
NOTATIONS = {
    "bars": "bars", "bar size": "size of bar", "point": "point", "place": "place", "level": "level",
    "build-up": "name", "temperature": "temperature", "fraction": "percentage",
    "shape": "steel shape", "anchors": "bolts", "top": "level", "top or bars": "level",
    "speed": "speed",
}  # fmt: skip


def maps(rule=None, path="", seen=None):
    """Each map of fixed keys in the schema, once, by the first path that reaches it."""
    rule, seen = rule or root_rule(), set() if seen is None else seen
    if "properties" in rule and id(rule["properties"]) not in seen:
        seen.add(id(rule["properties"]))
        yield path, rule
        for key, part in rule["properties"].items():
            yield from maps(part, f"{path}.{key}".lstrip("."), seen)
    for part in (rule.get("additionalProperties"), rule.get("items"), *rule.get("anyOf", ())):
        if part:
            yield from maps(part, path, seen)


def takes(rule):
    if "x-measures" in rule:
        ranges = list(rule["x-measures"].items())
        kind = {"size": "two lengths, each ", "rate": "an hour's rise, "}.get(
            rule.get("x-read"), ""
        )
        if len(ranges) > 2:
            return "load"
        return kind + ", or ".join(f"{least} to {most}" for _, (least, most) in ranges)
    if "enum" in rule:
        return ", ".join(f"`{choice}`" for choice in rule["enum"])
    if rule.get("x-read") in NOTATIONS:
        return NOTATIONS[rule["x-read"]]
    if "anyOf" in rule:
        return takes(rule["anyOf"][0]) + ("; or a list" if "items" in rule["anyOf"][-1] else "")
    if "items" in rule:
        count = "" if rule["minItems"] == rule["maxItems"] else "up to "
        return f"list of {count}{rule['maxItems']}: {takes(rule['items'])}"
    if "minimum" in rule:
        return " to ".join(dict.fromkeys(str(rule[end]) for end in ("minimum", "maximum")))
    if rule["type"] == ["boolean", "string"]:
        return "`true`, `false`"
    return "map" if rule["type"] == "object" else "text"


def table(rule, keys):
    rows = [
        f"| `{key}`{' (required)' if key in rule.get('required', ()) else ''} "
        f"| {takes(rule['properties'][key])} | {rule['properties'][key]['description']} |"
        for key in keys
    ]
    return "\n".join(["| Key | Takes | Meaning |", "|---|---|---|", *rows])


def reference():
    parts = [HEADING.strip(), "A value outside the range shown is refused."]
    for path, rule in maps():
        common = [
            key for key in COMMON if key in rule["properties"] and "pour" in rule["properties"]
        ]
        own = [key for key in rule["properties"] if key not in common]
        parts += [f"### `{path}`" if path else "### The top level", table(rule, own)]
        if common:
            parts.append("Also " + ", ".join(f"`{key}`" for key in common) + ".")
    beam = root_rule()["$defs"]["beam"]
    return "\n\n".join([*parts, "### Keys that members share", table(beam, COMMON)]) + "\n"


if __name__ == "__main__":
    prose = MANUAL.read_text(encoding="utf-8").partition(HEADING)[0]
    MANUAL.write_text(prose + reference(), encoding="utf-8")
