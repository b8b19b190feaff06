"""Runs in Pyodide: does to `LEVEL.zip` what `pyodide py-compile` does at that optimisation level."""

import importlib.util
import marshal
import zipfile
from pathlib import Path

CHECKED_HASH = (0b11).to_bytes(4, "little")  # The flags of PEP 552.

(path,) = Path().glob("*.zip")
with zipfile.ZipFile(path) as archive:
    sources = {name: archive.read(name) for name in archive.namelist()}
with zipfile.ZipFile(path, "w") as archive:
    for name, source in sources.items():
        code = compile(source, name, "exec", dont_inherit=True, optimize=int(path.stem))
        header = importlib.util.MAGIC_NUMBER + CHECKED_HASH + importlib.util.source_hash(source)
        archive.writestr(f"{name}c", header + marshal.dumps(code))
