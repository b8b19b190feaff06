"""Compiles Python sources for the interpreter in the browser."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path

from build_support.node import run_in_pyodide
from build_support.tools import output_of
from rfdossier.archives import unzipped, zipped

PYODIDE_PYTHON = (3, 13)


def compiled(sources: Mapping[str, bytes], pyodide: Path, *, optimize: int) -> dict[str, bytes]:
    """Return a `.pyc` for each source."""
    with tempfile.TemporaryDirectory() as folder:
        archive = Path(folder, f"{optimize}.zip")
        archive.write_bytes(zipped(sources))
        if sys.version_info[:2] == PYODIDE_PYTHON:
            _py_compile(archive, optimize)
        else:
            run_in_pyodide(pyodide, "compile_archive.py", archive.parent)
        return unzipped(archive.read_bytes())


def _py_compile(archive: Path, optimize: int) -> None:
    """Use `pyodide-build`, which compiles with the Python that runs it."""
    settings = {
        "PYTHONOPTIMIZE": str(optimize),
        "PYTHONHASHSEED": "0",
        "PYTHONNODEBUGRANGES": "1",  # A traceback keeps its line numbers, but has no source to mark columns in.
        "SOURCE_DATE_EPOCH": "0",  # Bytecode is stamped with the source's hash in place of its time.
    }
    command = (sys.executable, "-m", "pyodide_cli", "py-compile", "--silent", str(archive))
    remedy = "Check that pyodide-build is installed."
    output_of(subprocess.run, command, "run pyodide py-compile", remedy, env=os.environ | settings)
