"""Runs in Pyodide: runs `wanted.py`, then prints the files of the standard library in use.

Whatever this script imports is shipped to browsers too.
"""

import sys
import traceback

sys.path.insert(0, ".")
__import__("wanted")

# Reporting an error imports more modules, and only when it happens.
for faulty in ("sys.pth", "1 / 0", "(", "import absent"):
    try:
        exec(faulty, {"sys": sys})
    except Exception:
        traceback.format_exc()

for module in list(sys.modules.values()):
    origin = getattr(module.__spec__, "origin", None) or ""
    if ".zip/" in origin:
        print(origin.partition(".zip/")[2], flush=True)
