"""The reference page and the JSON Schema agree with the parser."""

import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from rfdossier.schema import device_schema
from support.input_files import device, problems_of, radio, read_yaml

ROOT = Path(__file__).parents[2]
PAGES = ("device-file", "equipment", "cross-check", "house-style", "methods")
REFERENCE = "".join((ROOT / "docs" / f"{page}.md").read_text(encoding="utf-8") for page in PAGES)
VALIDATOR = jsonschema.Draft7Validator(device_schema())


class EditorLoader(yaml.SafeLoader):
    """Types scalars as an editor does: numbers and flags, but not dates."""


EditorLoader.add_constructor("tag:yaml.org,2002:timestamp", yaml.SafeLoader.construct_scalar)


def blocks(language):
    found = re.findall(rf"^```{language}\n(.*?)^```", REFERENCE, re.DOTALL | re.MULTILINE)
    assert found
    return found


def properties(schema, path=()):
    """The path and schema of every key, with 0 for an item of a list."""
    for option in schema.get("anyOf", [schema]):
        if "items" in option:
            yield from properties(option["items"], (*path, 0))
        for name, inner in option.get("properties", {}).items():
            yield (*path, name), inner
            yield from properties(inner, (*path, name))


def holding(path, value):
    for step in reversed(path):
        value = [value] if step == 0 else {step: value}
    return value


@pytest.mark.parametrize(
    "text", [each for each in blocks("yaml") if each.startswith("format")], ids=lambda text: text.splitlines()[1]
)
def test_example_suits_parser_and_schema(tmp_path, text):
    assert f"name: {read_yaml(tmp_path, text).device.name}\n" in text
    VALIDATOR.validate(yaml.load(text, EditorLoader))


def test_schema_is_a_schema():
    jsonschema.Draft7Validator.check_schema(device_schema())
    VALIDATOR.validate(device(transmitters="modes.xlsx", model=4540, draft=True, format=1))


def test_every_key_is_described_documented_and_read():
    keys = list(properties(device_schema()))
    assert len(keys) > 80
    for path, schema in keys:
        assert schema["description"]
        assert f"`{path[-1]}`" in REFERENCE
        for value in schema.get("enum", []):
            assert f"`{value}`" in REFERENCE
        for value in schema.get("enum", schema.get("examples", [])):
            data = holding(path, value)
            if "for" in path:
                data["transmitters"][0]["module"] = device()
            faults = {problem.code for problem in problems_of(data) if problem.path == path}
            assert faults <= {"conflict", "unread-module"}, (path, value)


@pytest.mark.parametrize(
    "data",
    [
        device(name=None),
        device(colour="red"),
        device(use="handheld"),
        device(rules=["fcc"]),
        device(transmitters=[]),
        device(simultaneous=["Wi-Fi"]),
        device(radio(power=30)),
        device(radio(pulse={"width": "1 us"})),
        device(report={"author": "x"}),
    ],
)
def test_schema_and_parser_both_refuse(data):
    assert problems_of(data)
    assert not VALIDATOR.is_valid(data)
