"""Runs in Pyodide: imports the modules in `wanted.json`, then prints the files of the standard library in use."""

import importlib
import json
import sys
import traceback
from pathlib import Path

for name in json.loads(Path("wanted.json").read_text()):
    importlib.import_module(name)

# Reporting an error imports more modules, and only when it happens.
for faulty in ("sys.pth", "1 / 0", "(", "import absent"):
    try:
        exec(faulty, {"sys": sys})
    except Exception:
        traceback.format_exc()

origins = (getattr(getattr(module, "__spec__", None), "origin", None) for module in list(sys.modules.values()))
print(json.dumps(sorted({origin.partition(".zip/")[2] for origin in origins if origin and ".zip/" in origin})))
