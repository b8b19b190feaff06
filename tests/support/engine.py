"""A bare page that holds the browser engine, for running `rfexposure` in Pyodide without the calculator's form.

page.goto(serve(write_engine_site(tmp_path)).url)
response = page.evaluate("request => engine.calculate(request)", request)
"""

import json
import shutil
from pathlib import Path

import pytest

from rfdossier import runtime
from rfdossier.runtime.scripts import joined

PAGE = """\
import { engineFor } from "./engine.js";
Object.assign(window, { engineFor, manifest: MANIFEST, engine: engineFor(MANIFEST) });
"""


def write_engine_site(folder: Path, sources: dict[str, bytes] | None = None) -> Path:
    """Write a site whose page has the global `engine`, running what sites get of `rfexposure` or else these sources."""
    engine = runtime.build_engine(sources) if sources else runtime.Engine({}, runtime.engine_manifest())
    modules = {**runtime.browser_sources(), "page.js": PAGE.replace("MANIFEST", json.dumps(engine.manifest))}
    script = runtime.browser_path("page.js")
    for name, content in (
        runtime.engine_files() | engine.files | {script: joined(modules, "page.js").encode()}
    ).items():
        target = folder / "assets" / name
        target.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, Path):
            shutil.copyfile(content, target)
        else:
            target.write_bytes(content)
    (folder / "index.html").write_text(f'<!doctype html><title>Engine</title><script src="assets/{script}"></script>')
    return folder


def differences(ours, theirs, path=""):
    """Text, which is all that is displayed, must be identical. Raw numbers may differ in the C library's last bits."""
    if isinstance(ours, dict) and isinstance(theirs, dict) and ours.keys() == theirs.keys():
        return [found for key in ours for found in differences(ours[key], theirs[key], f"{path}.{key}")]
    if isinstance(ours, list) and isinstance(theirs, list) and len(ours) == len(theirs):
        return differences(dict(enumerate(ours)), dict(enumerate(theirs)), path)
    same = ours == (pytest.approx(theirs, rel=1e-11, abs=1e-13) if isinstance(theirs, float) else theirs)
    return [] if same else [(path, ours, theirs)]
