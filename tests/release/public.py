"""The product as a user's program reaches it."""

import json
from pathlib import Path

import yaml
from click.testing import CliRunner

from rfdossier.cli import main
from rfexposure import assess, assessment_data, parse_device

HERE = Path(__file__).parent


def expected(name):
    return yaml.safe_load((HERE / "expected" / f"{name}.yml").read_text(encoding="utf-8"))


def run(*arguments, exit_code=0):
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == exit_code, result.output
    return result.stdout


def assess_file(path, *flags):
    return json.loads(run("assess", path, "--json", *flags))


def device(**keys):
    return {"format": 1, "name": "Device", "use": "fixed"} | keys


def assess_data(data):
    return assessment_data(assess(parse_device(data, "device")))


def leaves(data, path=()):
    """Yield each plain value with its path."""
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(value, (*path, key))
    else:
        yield path, data


def figures(result):
    """The names and numbers by which two ways of writing one device can be compared."""
    rule_sets = [[rules["checks"], rules["sums"]] for rules in result["assessments"]]
    parts = [result["powers"], result["declared_cm"], result["own_separation_cm"], result["filed"], rule_sets]
    return {path: value for path, value in leaves(parts) if "steps" not in path and "band" not in path}
