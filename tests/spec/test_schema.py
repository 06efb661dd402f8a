"""The schema against `jsonschema`, the reader, the model and the manual."""

import json
import re
from contextlib import suppress

import pytest
import yaml
from jsonschema import Draft202012Validator

from rcspec.model.source import SpecError
from rcspec.names import CODE_NAMES
from rcspec.spec import limits, load, load_text, load_with
from rcspec.spec.scalars import SPELLINGS, TRUTH, read_scalar
from rcspec.spec.schema import root_rule, schema_text
from rcspec.spec.tree import typed
from rcspec.units.parsing import NotationError
from tests.spec import key_tables, spellings
from tests.spec.samples import ANY_SHAPE, EVERY_KEY, HEAD, ORDINARY, STORED
from tests.support import HILLSIDE

SCHEMA = json.loads(schema_text())
VALIDATOR = Draft202012Validator(SCHEMA)
MANUAL = key_tables.MANUAL.read_text(encoding="utf-8")
# What the reader applies, or what only describes. It would pass over any other in silence.
KEYWORDS = {
    "$schema", "$comment", "$defs", "$ref", "title", "description", "type", "anyOf", "enum",
    "properties", "additionalProperties", "propertyNames", "pattern", "required", "items",
    "minItems", "maxItems", "uniqueItems", "minimum", "maximum", "maxLength",
    "x-read", "x-measures", "x-entries", "x-also",
}  # fmt: skip


def as_an_editor_sees(text):
    return json.loads(json.dumps(yaml.load(text, yaml.CSafeLoader)))


def rules(rule):
    yield rule
    inner = [*rule.get("properties", {}).values(), *rule.get("$defs", {}).values()]
    inner += [rule.get(key) for key in ("additionalProperties", "propertyNames", "items")]
    for part in filter(None, inner + rule.get("anyOf", [])):
        yield from rules(part)


def keys_given(data, rule):
    """Each key of the data, with the identity of the map that defines it."""
    wanted = {dict: "object", list: "array"}.get(type(data), "")
    for form in (form for form in rule.get("anyOf", [rule]) if form.get("type") == wanted):
        for key, part in data.items() if isinstance(data, dict) else enumerate(data):
            yield id(form.get("properties")), key
            known = form.get("properties", {}).get(key)
            yield from keys_given(part, known or form.get("items") or form["additionalProperties"])


def misshapen(data):
    """The data with one part missing, added, or of another shape."""
    yield from ([], {}, {"odd": 1}, [data] * 3, -1, None)
    if isinstance(data, dict):
        yield data | {"odd": "1 in"}
        for key, part in data.items():
            yield {k: v for k, v in data.items() if k != key}
            yield from (data | {key: other} for other in misshapen(part))
    elif isinstance(data, list) and data:
        yield data[1:]
        yield data + data[:1]
        yield from ([*data[:-1], other] for other in misshapen(data[-1]))


def test_it_is_a_valid_schema_whose_keywords_the_reader_knows():
    Draft202012Validator.check_schema(SCHEMA)
    assert {keyword for rule in rules(SCHEMA) for keyword in rule} == KEYWORDS


def test_every_key_has_a_description_and_no_other_key_is_allowed():
    for _, rule in key_tables.maps():
        assert rule["additionalProperties"] is False
        assert all(part["description"].endswith(".") for part in rule["properties"].values())


@pytest.mark.parametrize("path", sorted(STORED.rglob("*.yaml")), ids=lambda path: path.name)
def test_an_editor_passes_the_raw_yaml_of_a_good_spec(path):
    assert not list(VALIDATOR.iter_errors(as_an_editor_sees(path.read_text(encoding="utf-8"))))


def test_the_sample_specs_have_every_key():
    defined = {(id(r["properties"]), k): p for p, r in key_tables.maps() for k in r["properties"]}
    samples = map(as_an_editor_sees, (EVERY_KEY, ORDINARY, ANY_SHAPE))
    samples = [*samples, {"project": dict.fromkeys(("owner", "designer", "parcel", "north"), "")}]
    samples = [*samples, {"design": {"wind": {"pressure": 0}, "earthquake": {"coefficient": 0}}}]
    added = (f"added_{face}_{way}" for face in ("bottom", "top") for way in "xy")
    samples = [*samples, {"slabs": {"S": dict.fromkeys(added, "")}}]
    given = {key for sample in samples for key in keys_given(sample, root_rule())}
    assert [f"{path}.{key[1]}" for key, path in defined.items() if key not in given] == []


@pytest.mark.parametrize(
    "section",
    [
        "project: {name: A, units: si}",
        "design: {allowable: {n: 9, fs: 20 ksi}}",
        "site: {waste: 0.1, stock: {sizes: [15M]}, forms: {retarder: true}}",
        "loads: {a: [{dead: [1 plf, 9 plf], from: [A, 1]}]}",
        "walls: {W: {height: 8 ft, thickness: 8 in, retains: {height: 8 ft}, ends: [fixed, free]}}",
        "slabs: {S: {spans: [9 ft], thickness: 6 in, pour: 1, loads: [{live: 40 psf}]}}",
    ],
)
def test_the_reader_refuses_whatever_jsonschema_refuses(section):
    ((name, content),) = as_an_editor_sees(section).items()
    base = as_an_editor_sees(HEAD + "beams: {B: {span: 9 ft, shape: W8x18}}")
    assert load_text(json.dumps(base | {name: content})).members
    wrong = [c for c in misshapen(content) if not VALIDATOR.is_valid({"rcspec": 1, name: c})]
    assert len(wrong) > 10
    for other in wrong:
        with pytest.raises(SpecError):
            # To the reader, YAML's null is the empty value.
            load_text(json.dumps(base | {name: other}).replace("null", '""'))


@pytest.mark.parametrize("path", [STORED / "every-key.yaml", HILLSIDE], ids=["every key", "house"])
def test_jsonschema_confirms_a_good_spec(path):
    assert load(path, confirm=True) == load(path)


def test_an_editor_and_jsonschema_pass_the_keys_of_ordinary_construction():
    assert not list(VALIDATOR.iter_errors(as_an_editor_sees(ORDINARY.replace("W8x21", "W8X21"))))
    assert load_with("s", lambda _: ORDINARY.encode(), confirm=True).warnings == ()


def test_jsonschema_confirms_choices_however_they_are_spelt():
    beam = "beams: {B: {span: ９ ft, shape: w8 X 18, braced: Yes}}"
    text = f"{HEAD}design: {{code: ACI 318-14}}\n{beam}"
    assert load_with("s", lambda _: text.encode(), confirm=True).basis.code == "aci318-14"


def test_an_editor_passes_every_spelling_that_the_reader_takes():
    assert spellings.with_spellings(schema_text()) == schema_text(), spellings.__doc__
    tried = 0
    for rule in rules(SCHEMA):
        offered = (
            rule.get("anyOf", [{}])[0].get("enum")
            if "pattern" in rule.get("anyOf", [{}])[-1]
            else None
        )
        if not (offered or rule.get("type", [""])[0] in ("boolean", "integer", "number")):
            continue
        read, editor = rule | {"enum": offered} if offered else rule, Draft202012Validator(rule)
        words = [
            *map(str, offered or ()),
            *SPELLINGS,
            *TRUTH,
            "1",
            "1/2",
            "5%",
            "Grade 60",
            "60 ksi",
        ]
        ways = str, str.upper, str.title, " ".join, "“{}”".format, lambda w: w.replace("-", "_")
        for text in (way(word) for word in words for way in ways):
            with suppress(NotationError):
                read_scalar(typed(text), read)
                assert editor.is_valid(text), text
                tried += 1
        assert "x-read" in rule or not editor.is_valid("sideways")
    assert tried > 500


def test_an_editor_passes_loose_spellings_in_a_spec_that_opens():
    wall = "{height: 8 ft, thickness: 8 in, curtains: center, ends: [Pin, FIXED], plain: 'no'}"
    text = f"{HEAD}design: {{code: ACI 318-14}}\nwalls: {{W: {wall}}}\n"
    text += "beams: {B: {span: 9 ft, shape: W8X18, pour: '2'}}"
    assert load_text(text).members["W"].curtains == "centre"
    assert VALIDATOR.is_valid(as_an_editor_sees(text))
    assert not VALIDATOR.is_valid(as_an_editor_sees(text.replace("center", "middle")))


def test_jsonschema_holds_a_spec_to_a_keyword_that_the_reader_lacks(monkeypatch):
    monkeypatch.setitem(root_rule()["properties"]["levels"], "maxProperties", 1)
    with pytest.raises(SpecError, match=r"wing.yaml:13:1: `levels` does not fit"):
        load(STORED / "wing.yaml", confirm=True)


def test_the_choices_are_the_models():
    assert root_rule()["properties"]["design"]["properties"]["code"]["enum"] == list(CODE_NAMES)


def test_the_manuals_tables_are_the_schemas():
    assert MANUAL[MANUAL.index(key_tables.HEADING) :] == key_tables.reference(), key_tables.__doc__


def test_the_manual_states_the_limits():
    stated = MANUAL.partition("## Limits")[2].partition("##")[0]
    for name in filter(str.isupper, dir(limits)):
        assert f" {getattr(limits, name):,} " in stated


def test_the_manuals_examples_are_read_with_no_warning():
    examples = re.findall(r"```yaml\n(rcspec: 1.*?)```", MANUAL, re.DOTALL)
    assert examples
    assert all(load_text(example).warnings == () for example in examples)
