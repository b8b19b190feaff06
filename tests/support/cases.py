"""Every data case: the published vectors, and those worked from the rules in tests/cases."""

from functools import cache
from pathlib import Path

import yaml

from rfdossier.reading import read_device
from rfdossier.verification.vectors import cases_of, published_cases
from rfexposure import assess

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted(path.stem for path in (ROOT / "devices").glob("*.yml"))


@cache
def example(name):
    """Read one of the project's example devices."""
    return read_device(ROOT / "devices" / f"{name}.yml", ROOT)


@cache
def example_assessment(name):
    return assess(example(name).device)


@cache
def all_cases():
    """A case may start from the example device that its `file` names."""
    entries = [
        entry
        for path in sorted((ROOT / "tests" / "cases").glob("*.yml"))
        for entry in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    ]
    for entry in entries:
        if "file" in entry:
            data = {key: value for key, value in example(entry["file"]).data.items() if key != "filed"}
            entry["device"] = data | entry.get("device", {})
    return (*published_cases(), *cases_of(entries))
