"""Finds the part of the standard library that the browser needs."""

import ast
import tempfile
from collections.abc import Mapping
from pathlib import Path

from build_support.node import run_in_pyodide
from rfdossier.archives import unzipped

# The interpreter imports these by itself when it meets the need: a codec, a huge integer, a warning.
ON_DEMAND = {"encodings.ascii", "encodings.latin_1", "encodings.unicode_escape", "_pylong", "warnings"}
# Calling one of these imports a module that no import statement names.
IMPORTED_BY_CALL = {"strptime": "_strptime"}


def imported_modules(sources: Mapping[str, bytes]) -> set[str]:
    """Return the outside modules that a package's sources can import, also from inside a function."""
    modules: set[str] = set()
    for name, source in sources.items():
        for node in ast.walk(ast.parse(source, name)):
            match node:
                case ast.Import(names=aliases):
                    modules.update(alias.name for alias in aliases)
                case ast.ImportFrom(module=str(module), level=0):
                    modules.add(module)
                case ast.Attribute(attr=call) if call in IMPORTED_BY_CALL:
                    modules.add(IMPORTED_BY_CALL[call])
    own = {name.partition("/")[0] for name in sources}
    return {module for module in modules if module.partition(".")[0] not in own}


def trimmed_library(pyodide: Path, modules: set[str]) -> dict[str, bytes]:
    """Return the sources that Python loads to start, to import `modules` and to report errors."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "wanted.py").write_text(f"import {', '.join(sorted(modules | ON_DEMAND))}")
        used = run_in_pyodide(pyodide, "survey.py", Path(folder)).split()
    library = unzipped((pyodide / "python_stdlib.zip").read_bytes())
    return {name: library[name] for name in used}
