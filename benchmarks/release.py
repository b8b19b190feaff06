"""The release that the benchmarks compare with, taken from this repository's history."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

RELEASE = "df9a1f3"

_SOURCES = ("calc", "site_plugins")
_RUNTIME_FILES = ("pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip")


def release_environment(folder: Path) -> dict[str, str]:
    """Put the release into an empty folder, and return the variables with which this Python runs it."""
    command = ["git", "archive", "--format=zip", RELEASE, *_SOURCES]
    archive = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True, check=False)
    if archive.returncode:
        sys.exit(f"The release {RELEASE} is not in this checkout. Fetch its history: git fetch --unshallow")
    ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
    _write_empty_runtime(folder / "site_plugins" / "rfdossier" / "prepared")
    # An installed package has its bytecode, so the release must not pay for compiling in a timed run.
    subprocess.run([sys.executable, "-m", "compileall", "-q", *_SOURCES], cwd=folder, check=True)
    return {"PYTHONPATH": os.pathsep.join(str(folder / name) for name in _SOURCES)}


def _write_empty_runtime(prepared: Path) -> None:
    """Git holds no browser runtime. A build only copies it, so empty files can only make the release look quicker."""
    (prepared / "runtime").mkdir(parents=True)
    for name in _RUNTIME_FILES:
        (prepared / "runtime" / name).touch()
    files = {name: {"size": 0, "crc32": 0} for name in _RUNTIME_FILES}
    (prepared / "index.json").write_text(json.dumps({"folder": "pyodide", "files": files}))
    ZipFile(prepared / "bytecode.zip", "w").close()
