"""Joins the ES modules in `browser/` into classic scripts, the only kind that a page opened from a disk may load.

It knows just the forms that they use: `import { a, b } from "./x.js";`, `export` before a declaration, and
`import.meta.url`, which becomes the address of the joined script.
"""

import re
from collections.abc import Iterator, Mapping
from graphlib import TopologicalSorter

_IMPORT = re.compile(r'^import (\{[\w\s,]*\}) from "\./([\w.-]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async function|function|class|const) (\w+))", re.MULTILINE)
_UNKNOWN = re.compile(r"""^(?:export\b|import\b.*["'{]).*""", re.MULTILINE)
_OPENING = """\
"use strict";
(() => {
const SCRIPT_URL = globalThis.document?.currentScript.src ?? location.href;
const modules = {};
"""


def joined(modules: Mapping[str, str], *entries: str) -> str:
    """Return one script that runs the entries in turn, each after the modules that it imports."""
    order = dict.fromkeys(name for entry in entries for name in _in_order(modules, entry))
    return _OPENING + "".join(_scoped(name, modules[name]) for name in order) + "})();\n"


def _in_order(modules: Mapping[str, str], entry: str) -> Iterator[str]:
    imports: dict[str, list[str]] = {}
    waiting = [entry]
    for name in waiting:
        if name not in imports:
            imports[name] = [imported for _, imported in _IMPORT.findall(modules[name])]
            waiting += imports[name]
    return iter(TopologicalSorter(imports).static_order())


def _scoped(name: str, source: str) -> str:
    exports = ", ".join(exported for _, exported in _EXPORT.findall(source))
    body = _IMPORT.sub(lambda found: f'const {found[1].replace(" as ", ": ")} = modules["{found[2]}"];', source)
    body = _EXPORT.sub(r"\1", body).replace("import.meta.url", "SCRIPT_URL")
    if unknown := _UNKNOWN.search(body):
        raise ValueError(f"{name}: {unknown[0]!r} cannot be joined. Import by name, and export declarations.")
    return f'modules["{name}"] = (() => {{\n{body}return {{ {exports} }};\n}})();\n'
