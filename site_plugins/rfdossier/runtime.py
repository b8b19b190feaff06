"""The files that a site serves to run `rfexposure` in the browser.

Every path here is relative to one assets folder, which may lie anywhere in the site:

    browser-HASH/            our scripts and stylesheet
    pyodide-VERSION-HASH/    the interpreter, its trimmed library and the licence notices
    rfexposure-HASH.zip      the installed package, compiled

Each name changes with its content, so a cached older file can never answer for a newer page.
"""

import json
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from rfdossier.archives import bytecode_name, content_hash, read_files, unzipped, zipped

_BROWSER = Path(__file__).with_name("browser")
_PREPARED = Path(__file__).with_name("prepared")


@dataclass(frozen=True)
class Engine:
    """The files to serve, and the manifest that tells `engine.js` about them."""

    files: dict[str, bytes | Path]
    manifest: dict[str, Any]
    browser_folder: str


def engine_files(wordings: Mapping[str, bytes] | None = None, *, offline: bool = False) -> dict[str, bytes | Path]:
    """Return every file to serve, by its path in the assets folder: its bytes, or the file to copy if it is big.

    Keep the layout: the scripts find the other files relative to their own address.
    """
    return {**_installed_engine().files, **(wordings or {})}


def engine_manifest() -> dict[str, Any]:
    """Return what a page embeds as JSON and hands to `engineFor` in `engine.js`."""
    return dict(_installed_engine().manifest)


def browser_path(name: str) -> str:
    """Return the path in the assets folder of a script or stylesheet, such as `calculator.js`."""
    return f"{_installed_engine().browser_folder}/{name}"


def build_engine(sources: dict[str, bytes]) -> Engine:
    """Return the engine that runs these source files, given by their paths from `rfexposure/` on."""
    if not (_PREPARED / "index.json").exists():
        raise FileNotFoundError(f"The browser runtime is missing from {_PREPARED}. Install the package with pip again.")
    index = json.loads((_PREPARED / "index.json").read_bytes())
    runtime = index["folder"]

    scripts = read_files(_BROWSER, "**/*.js") | read_files(_BROWSER, "**/*.css")
    browser_folder = f"browser-{content_hash(scripts)}"

    package = zipped(_runnable(sources))
    package_path = f"rfexposure-{content_hash({'': package})}.zip"

    served: dict[str, bytes | Path] = {package_path: package}
    served |= {f"{browser_folder}/{name}": data for name, data in scripts.items()}
    served |= {f"{runtime}/{name}": _PREPARED / "runtime" / name for name in index["files"]}
    manifest = {
        "glue": f"{runtime}/pyodide.asm.js",
        "wasm": {"path": f"{runtime}/pyodide.asm.wasm", **index["files"]["pyodide.asm.wasm"]},
        "library": {"path": f"{runtime}/python_stdlib.zip", **index["files"]["python_stdlib.zip"]},
        "package": {"path": package_path, "size": len(package), "crc32": zlib.crc32(package)},
    }
    return Engine(served, manifest, browser_folder)


@cache
def _installed_engine() -> Engine:
    """Read the package once, as Python does, so that the browser runs the code that made the pages."""
    return build_engine(read_files(Path(str(files("rfexposure"))).parent, "rfexposure/**/*.py"))


def _runnable(sources: dict[str, bytes]) -> dict[str, bytes]:
    """Return each module as the bytecode from the package build, or as its source if that has been edited since."""
    built = unzipped((_PREPARED / "bytecode.zip").read_bytes())
    modules = {}
    for name, source in sources.items():
        bytecode = built.get(bytecode_name(name, source))
        modules |= {f"{name}c": bytecode} if bytecode else {name: source}
    return modules
