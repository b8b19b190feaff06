"""A bare page that holds the browser engine, for running `rfexposure` in Pyodide without the calculator's form.

page.goto(serve(write_engine_site(tmp_path)).url)
response = page.evaluate("request => engine.calculate(request)", request)
"""

import json
import shutil
from pathlib import Path

from rfdossier import runtime


def write_engine_site(folder: Path, sources: dict[str, bytes] | None = None) -> Path:
    """Write a site whose page has the global `engine`, running the installed `rfexposure` or else these sources."""
    engine = runtime.build_engine(sources) if sources else None
    for name, content in (engine.files if engine else runtime.engine_files()).items():
        target = folder / "assets" / name
        target.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, Path):
            shutil.copyfile(content, target)
        else:
            target.write_bytes(content)
    (folder / "page.js").write_text(
        f'import {{ engineFor }} from "./assets/{runtime.browser_path("engine.js")}";\n'
        f"const manifest = {json.dumps(engine.manifest if engine else runtime.engine_manifest())};\n"
        "Object.assign(window, { engineFor, manifest, engine: engineFor(manifest) });\n"
    )
    (folder / "index.html").write_text(
        '<!doctype html><title>Engine</title><script type="module" src="page.js"></script>'
    )
    return folder
