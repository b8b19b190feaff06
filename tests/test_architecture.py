"""Imports point one way, and the calculation package needs nothing but the standard library."""

import ast
import doctest
import importlib
import sys

import pytest

from support.cases import ROOT

SOURCES = {
    ".".join(path.relative_to(ROOT / folder).with_suffix("").parts).removesuffix(".__init__"): path
    for folder in ("calc", "site_plugins")
    for path in sorted((ROOT / folder).rglob("*.py"))
    if "prepared" not in path.parts
}
# What each part of rfdossier may import, beside itself and rfexposure.
BELOW = {
    "document": set(),
    "archives": set(),
    "schema": set(),
    "runtime": {"archives"},
    "reading": {"document"},
    "writers": {"document"},
    "verification": set(),
    "pages": {"document", "writers", "archives", "verification"},
    "generate": {"document", "archives", "schema", "runtime", "reading", "writers", "pages"},
}
# The wings of rfexposure, in the order in which a device passes through them. Each imports only from those before it.
WINGS = [
    "particulars",
    "device",
    "units",
    "working",
    "physics",
    "rules",
    "parse",
    "routes",
    "verdict",
    "review",
    "as_json",
    "calculator",
]
HOSTS = {"plugin", "cli", "extension", "__main__"}
INPUT_OUTPUT = {"io", "logging", "os", "pathlib", "socket", "subprocess", "sys", "urllib"}


def imports(module):
    for node in ast.walk(ast.parse(SOURCES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "imports are absolute, so that this test can follow them"
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def exports(wing):
    """A folder exports its `__all__`, and a single file every name without an underscore."""
    module = importlib.import_module(f"rfexposure.{wing}")
    return module.__all__ if hasattr(module, "__path__") else [name for name in vars(module) if name[0] != "_"]


@pytest.mark.parametrize("module", [name for name in SOURCES if name.startswith("rfexposure")])
def test_rfexposure_uses_the_standard_library_and_does_no_input_or_output(module):
    assert {parts[0] for parts in imports(module)} <= {"rfexposure", *sys.stdlib_module_names} - INPUT_OUTPUT
    calls = (
        node.func for node in ast.walk(ast.parse(SOURCES[module].read_text("utf-8"))) if isinstance(node, ast.Call)
    )
    assert {"open", "print"}.isdisjoint(call.id for call in calls if isinstance(call, ast.Name))


@pytest.mark.parametrize("module", [name for name in SOURCES if name.startswith("rfexposure.")])
def test_a_wing_imports_only_from_the_wings_before_it(module):
    wing = module.split(".")[1]
    used = {parts[1] for parts in imports(module) if parts[0] == "rfexposure" and len(parts) > 1}
    assert used <= set(WINGS[: WINGS.index(wing) + 1])


@pytest.mark.parametrize("module", SOURCES)
def test_from_another_wing_only_its_exports_are_imported(module):
    own = module.split(".")[:2]
    foreign = [parts for parts in imports(module) if parts[0] == "rfexposure" and parts[:2] != own and len(parts) > 2]
    assert [parts for parts in foreign if len(parts) > 3 or parts[2] not in exports(parts[1])] == []


@pytest.mark.parametrize("module", [name for name in SOURCES if name.startswith("rfdossier.")])
def test_imports_point_one_way(module):
    part = module.split(".")[1]
    allowed = {*BELOW, *HOSTS} if part in HOSTS else {part, *BELOW[part]}
    assert {parts[1] for parts in imports(module) if parts[0] == "rfdossier"} <= allowed
    outside = {parts[0] for parts in imports(module)}
    assert "material" not in outside
    assert part == "plugin" or "mkdocs" not in outside


@pytest.mark.parametrize("module", [name for name, path in SOURCES.items() if ">>> " in path.read_text("utf-8")])
def test_the_examples_in_docstrings(module):
    outcome = doctest.testmod(importlib.import_module(module))
    assert outcome.attempted
    assert not outcome.failed
