"""The files that a site serves to run `rfexposure` in the browser.

Every path here is relative to one assets folder, which may lie anywhere in the site:

    browser-HASH/            our scripts and stylesheets
    pyodide-VERSION-HASH/    the interpreter, its trimmed library and the licence notices
    rfexposure-HASH.bin      what a calculator needs of the installed package, compiled
    FILE.offline.js          in an offline site, a twin of each file that is fetched

Each name changes with its content, so a cached older file can never answer for a newer page.
"""

import base64
import json
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from rfdossier.archives import bytecode_name, content_hash, gzipped, packed, read_files, unzipped
from rfdossier.runtime.scripts import joined

_BROWSER = Path(__file__).parent.with_name("browser")
_PREPARED = Path(__file__).parent.with_name("prepared")
# What a page or the engine loads. Every other module is joined into these.
_SCRIPTS = ("calculator.js", "filter.js", "worker.js")
# The JSON view and what it alone imports.
_NOT_FOR_CALCULATORS = ("rfexposure/as_json", "rfexposure/review/")


@dataclass(frozen=True)
class Engine:
    """Python and the package as files to serve, and the manifest that tells `engine.js` about them."""

    files: dict[str, bytes | Path]
    manifest: dict[str, Any]


def engine_files(wordings: Mapping[str, bytes] | None = None, *, offline: bool = False) -> dict[str, bytes | Path]:
    """Return every file to serve, by its path in the assets folder: its bytes, or the file to copy if it is big.

    `wordings` are the further files that calculators fetch. With `offline`, calculators also run in pages that are
    opened from a disk. Keep the layout: the scripts find the other files relative to their own address.
    """
    served = {browser_path(name): content for name, content in _browser_files(offline).items()}
    worker = browser_path("worker.js")
    fetched = {**_installed_engine().files, **(wordings or {}), worker: served[worker]}
    needing_twins = [path for path in fetched if offline and not path.endswith(".txt")]
    return {**served, **fetched, **{f"{path}.offline.js": _offline_twin(fetched[path]) for path in needing_twins}}


def engine_manifest() -> dict[str, Any]:
    """Return what a page embeds as JSON and hands to `engineFor` in `engine.js`."""
    return dict(_installed_engine().manifest)


@cache
def browser_path(name: str) -> str:
    """Return the path in the assets folder of a script or stylesheet, such as `calculator.js`."""
    # Offline or not, the name is the same, and so are the pages. From a server both sets of files behave alike.
    return f"browser-{content_hash(_browser_files(offline=True))}/{name}"


@cache
def browser_sources() -> Mapping[str, str]:
    """Return our modules and stylesheets, with the same line ends however git has checked them out."""
    found = read_files(_BROWSER, "*.js") | read_files(_BROWSER, "*.css")
    return {name: data.decode().replace("\r\n", "\n") for name, data in found.items()}


def build_engine(sources: dict[str, bytes]) -> Engine:
    """Return the engine that runs these source files, given by their paths from `rfexposure/` on."""
    if not all((_PREPARED / name).exists() for name in ("index.json", "runtime/library.bin")):
        raise FileNotFoundError(
            f"The browser runtime is missing from {_PREPARED}. Install the package with pip again or, in a checkout, "
            "run `python -m build_support`."
        )
    index = json.loads((_PREPARED / "index.json").read_bytes())
    runtime = index["folder"]

    package = packed(_runnable(sources))
    package_path = f"rfexposure-{content_hash({'': package})}.bin"

    served: dict[str, bytes | Path] = {package_path: package}
    served |= {f"{runtime}/{name}": _PREPARED / "runtime" / name for name in index["files"]}
    manifest = {
        "glue": f"{runtime}/pyodide.asm.js",
        "wasm": {"path": f"{runtime}/pyodide.asm.wasm", **index["files"]["pyodide.asm.wasm"]},
        "library": {"path": f"{runtime}/library.bin", **index["files"]["library.bin"]},
        "package": {"path": package_path, "size": len(package), "crc32": zlib.crc32(package)},
    }
    return Engine(served, manifest)


def _browser_files(offline: bool) -> dict[str, bytes]:
    sources = browser_sources()
    texts = {name: text for name, text in sources.items() if name.endswith(".css")}
    texts |= {name: joined(sources, name) for name in _SCRIPTS}
    if offline:
        texts["calculator.js"] = joined(sources, "offline.js", "calculator.js")
    return {name: text.encode() for name, text in texts.items()}


@cache
def _installed_engine() -> Engine:
    """Read the package once, as Python does, so that the browser runs the code that made the pages."""
    sources = read_files(Path(str(files("rfexposure"))).parent, "rfexposure/**/*.py")
    return build_engine({name: source for name, source in sources.items() if not name.startswith(_NOT_FOR_CALCULATORS)})


@lru_cache(maxsize=32)
def _offline_twin(content: bytes | Path) -> bytes:
    """Return the script that hands a file to `offline.js`. A preview's rebuilds do not compress it again."""
    data = content.read_bytes() if isinstance(content, Path) else content
    return b'document.currentScript.deliver("%b");\n' % base64.b64encode(gzipped(data))


def _runnable(sources: dict[str, bytes]) -> dict[str, bytes]:
    """Return each module as the bytecode from the package build, or as its source if that has been edited since."""
    built = unzipped((_PREPARED / "bytecode.zip").read_bytes())
    modules: dict[str, bytes] = {}
    for name, source in sources.items():
        bytecode = built.get(bytecode_name(name, source))
        modules |= {f"{name}c": bytecode} if bytecode else {name: source}
    return modules
