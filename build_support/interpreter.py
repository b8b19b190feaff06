"""Takes out of Pyodide's interpreter what only serves to link extension modules, which the calculator never loads.

Pyodide exports every symbol of CPython and of the C and C++ libraries, and registers each of them at every start.
"""

import re
from pathlib import Path

from build_support.wasm import with_exports

GLUE, WASM = "pyodide.asm.js", "pyodide.asm.wasm"

_WORD = re.compile(r"[\w$]+")
# How the glue script offers a symbol: a function by its export, and data by its address.
_OFFER = re.compile(r'var ([\w$]+)=Module\["\1"\]=(?:wasmExports\["[\w$]+"\]|\d+);')


def trimmed_interpreter(pyodide: Path, loader: str) -> dict[str, bytes]:
    """Return the glue script and the WebAssembly, with only the symbols that the glue itself or `loader` names."""
    glue = (pyodide / GLUE).read_bytes().decode()
    named = set(_WORD.findall(_OFFER.sub("", glue) + loader))
    glue = _OFFER.sub(lambda offer: offer[0] if offer[1] in named else "", glue)
    return {GLUE: glue.encode(), WASM: with_exports((pyodide / WASM).read_bytes(), set(_WORD.findall(glue)))}
