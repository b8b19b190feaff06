"""Makes the folder that is installed as `rfdossier/prepared`.

    runtime/       what a site serves: Pyodide, its trimmed library and the licence notices
    bytecode.zip   `rfexposure` compiled for Pyodide, each file named by the hash of its source
    index.json     the runtime's name, and its files' sizes and checksums

Each step is cached under a hash of its inputs, so editing `rfexposure` only compiles it again.
"""

import json
import os
import shutil
import sys
import tempfile
import zlib
from collections.abc import Callable, Mapping
from pathlib import Path

import platformdirs

from build_support.bytecode import PYODIDE_PYTHON, compiled
from build_support.interpreter import trimmed_interpreter
from build_support.node import NpmPackage
from build_support.notices import notices
from build_support.stdlib import imported_modules, trimmed_library
from rfdossier.archives import bytecode_name, content_hash, packed, read_files, zipped

ROOT = Path(__file__).parent.parent
PYODIDE = NpmPackage(
    "pyodide",
    "0.29.5",
    "sha512-TkYrUv9m8QmfImADKRmpwZulL48E0uUaBSO+dvRQKyAJc0qh9gu7jn8btyHPh3NZm1r2IH2YrJhIr7Q2B9urAw==",
)
LOADER = "site_plugins/rfdossier/browser/python.js"
# The files that say how the runtime is made.
RECIPE = (
    "build_support/**/*.py",
    "build_support/**/*.mjs",
    "build_support/*.txt",
    "site_plugins/rfdossier/archives.py",
    LOADER,
)
STOCK_FILES = ("pyodide.mjs", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")


def stock_pyodide() -> Path:
    """Return a folder with Pyodide as published."""
    return _cached("stock", {}, lambda: PYODIDE.read(STOCK_FILES, _cache()))


def prepare() -> Path:
    """Return the prepared folder for the sources in this checkout."""
    sources = read_files(ROOT / "calc", "rfexposure/**/*.py")
    return _cached("prepared", sources, lambda: _prepared_files(sources))


def prepare_in_place() -> None:
    """Copy the prepared folder into the source tree, where an editable install looks for it."""
    shutil.copytree(prepare(), ROOT / "site_plugins/rfdossier/prepared", dirs_exist_ok=True, copy_function=_replace)


def _prepared_files(sources: Mapping[str, bytes]) -> dict[str, bytes]:
    stock = stock_pyodide()
    modules = imported_modules(sources)
    runtime = read_files(_cached("runtime", dict.fromkeys(modules, b""), lambda: _runtime_files(stock, modules)), "*")
    # Docstrings stay: a dataclass without one spends longer making its own.
    bytecode = compiled(sources, stock, optimize=0)
    index = {
        "folder": f"pyodide-{PYODIDE.version}-{content_hash(runtime)}",
        "files": {name: {"size": len(data), "crc32": zlib.crc32(data)} for name, data in runtime.items()},
    }
    return {f"runtime/{name}": data for name, data in runtime.items()} | {
        "bytecode.zip": zipped({bytecode_name(name, source): bytecode[f"{name}c"] for name, source in sources.items()}),
        "index.json": json.dumps(index, indent=1).encode(),
    }


def _runtime_files(stock: Path, modules: set[str]) -> dict[str, bytes]:
    return trimmed_interpreter(stock, (ROOT / LOADER).read_text(encoding="utf-8")) | {
        "library.bin": packed(compiled(trimmed_library(stock, modules), stock, optimize=2)),
        "NOTICES.txt": notices(PYODIDE.version, _cache()),
    }


def _cache() -> Path:
    folder = Path(os.environ.get("RFDOSSIER_BUILD_CACHE") or platformdirs.user_cache_dir("rfdossier-build"))
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def _cached(step: str, inputs: Mapping[str, bytes], make: Callable[[], Mapping[str, bytes]]) -> Path:
    """Return a folder with the files that `make` gives, calling it only for new inputs or a damaged folder."""
    recipe = {name: data for pattern in RECIPE for name, data in read_files(ROOT, pattern).items()}
    compiler = sys.version if sys.version_info[:2] == PYODIDE_PYTHON else "Pyodide"
    entry = _cache() / f"{step}-{content_hash({**recipe, **inputs, 'compiler': compiler.encode()})}"
    # A folder is named by the hash of its content, which shows damage.
    for folder in entry.glob("*"):
        if folder.name == content_hash(read_files(folder, "**/*")):
            return folder
        shutil.rmtree(folder)
    files = make()
    folder = entry / content_hash(files)
    entry.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=_cache()) as scratch:
        draft = Path(scratch, "draft")
        for name, data in files.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_bytes(data)
        try:
            draft.rename(folder)
        except OSError:
            if not folder.exists():  # Otherwise another build has just made the same.
                raise
    return folder


def _replace(source: str, target: str) -> None:
    """Copy a file so that a site being built meanwhile never reads half of it."""
    Path(shutil.copyfile(source, f"{target}.{os.getpid()}")).replace(target)
