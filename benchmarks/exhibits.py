"""Measure the memory that typesetting takes, beside the release in the same run.

    python -m benchmarks.exhibits              # about two minutes, and 3 GB of memory for the release
    python -m benchmarks.exhibits --modes 40   # a tenth of the size

Each measurement is the peak of one new process, which typesets all its PDFs itself as a worker does.
It needs Linux or macOS.
"""

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.catalogue import Row, print_rows, write_project
from benchmarks.release import RELEASE, release_environment

_DEVICES = 30
# Only the command line is common to both versions, so `rfdossier pdf` runs for each device in turn, on one core.
_TYPESET_EACH = """
import json, resource, sys
from rfdossier.cli import main
from rfdossier.generate import workers

workers.cores = lambda: 1
peaks = []
for path in sys.argv[1:]:
    try:
        main(["pdf", path, "-o", "exhibits"])
    except SystemExit as end:
        if end.code:
            raise
    peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
print(json.dumps(peaks))
"""


def peaks_mb(root: Path, devices: int, modes: int, environment: dict[str, str]) -> list[float]:
    """Return the most memory that a process has had after each of some devices."""
    paths = sorted((write_project(root, devices, modes) / "devices").iterdir())
    command = [sys.executable, "-c", _TYPESET_EACH, *map(str, paths)]
    done = subprocess.run(command, cwd=root, env=os.environ | environment, capture_output=True, text=True, check=False)
    if done.returncode or len(list(root.glob("exhibits/*.pdf"))) != 2 * devices:
        sys.exit(f"rfdossier pdf did not make every exhibit:\n{done.stdout}{done.stderr}")
    return [peak * (1 if sys.platform == "darwin" else 1024) / 1e6 for peak in json.loads(done.stdout.splitlines()[-1])]


def measure(folder: Path, modes: int) -> Iterator[Row]:
    """Measure one large device, and many small ones."""
    versions = {"now": {}, "release": release_environment(folder / "release")}
    (now_mb,), (then_mb,) = (peaks_mb(folder / f"large-{name}", 1, modes, each) for name, each in versions.items())
    label = f"Peak memory of `pdf` at {modes} modes / {RELEASE}'s"
    yield Row(label, now_mb / then_mb, 0.2, f"{now_mb:.0f} MB / {then_mb:.0f} MB")
    now, then = (peaks_mb(folder / f"many-{name}", _DEVICES, 4, each) for name, each in versions.items())
    detail = f"{now[-1]:.0f} MB / {now[0]:.0f} MB; {RELEASE}: {then[-1]:.0f} MB / {then[0]:.0f} MB"
    yield Row(f"A worker's memory after {_DEVICES} devices / after one", now[-1] / now[0], 2, detail)


def main() -> None:
    """Print a Markdown table, a row at a time."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--modes", type=int, default=400, help="the modes of the large device")
    with TemporaryDirectory() as folder:
        print_rows(measure(Path(folder), parser.parse_args().modes))


if __name__ == "__main__":
    main()
