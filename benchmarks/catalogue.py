"""Measure how a large catalogue builds. Each figure is a ratio of two measurements of this run, or a size.

    python -m benchmarks.catalogue                  # 1,000 devices: about three minutes on two cores
    python -m benchmarks.catalogue --devices 100    # every size a tenth of that
    python -m benchmarks.catalogue serve pdf        # only some parts

Every command runs as a user's would, in a new process and with an empty cache unless the row says otherwise.
The targets are for the full size: in a small run, starting Python weighs on every ratio. It needs Linux or macOS.
"""

import argparse
import os
import platform
import random
import re
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import NamedTuple

import yaml

from benchmarks.release import RELEASE, release_environment
from rfdossier.generate.workers import cores

_ENVIRONMENT = os.environ | {"NO_MKDOCS_2_WARNING": "1", "GITHUB_ACTIONS": ""}
_BANDS = {"Cellular": "699-716 MHz", "LoRa": "902-928 MHz", "Wi-Fi": "5180-5825 MHz", "Bluetooth": "2402-2480 MHz"}
_BUILD = ("mkdocs", "build", "--strict")


class Run(NamedTuple):
    """What a command took. `peak_mb` includes the worker processes that it had at the time."""

    wall_s: float
    cpu_s: float
    peak_mb: float
    log: str


class Row(NamedTuple):
    """A figure, the most that it may be, and the measurements behind it."""

    label: str
    figure: float
    most: float
    detail: str


def write_device(root: Path, number: int, modes: int = len(_BANDS), edition: int = 0) -> None:
    """Write a mobile device with four radios under the default rules. No two have the same figures."""
    draw = random.Random(f"{number} {edition}").uniform
    radios = list(_BANDS)
    transmitters = [
        {
            "name": f"{radio} mode {mode}",
            "radio": radio,
            "frequency": _BANDS[radio],
            "power": f"{draw(10, 27):.2f} dBm",
            "tolerance": "1 dB",
            "gain": f"{draw(0, 6):.2f} dBi",
        }
        for mode, radio in ((mode, radios[mode % len(radios)]) for mode in range(modes))
    ]
    names = {"name": f"Gateway {number}", "model": f"GW-{number}", "fcc_id": f"EXAMPLE-GW{number}"}
    device = {"format": 1, **names, "use": "mobile", "transmitters": transmitters}
    (root / "devices" / f"gw-{number:04}.yml").write_text(yaml.safe_dump(device))


def write_project(root: Path, devices: int, modes: int = len(_BANDS), *, pdf: bool = False) -> Path:
    """Write a Material site with search and the plugin."""
    (root / "devices").mkdir(parents=True)
    (root / "docs").mkdir()
    (root / "docs" / "index.md").write_text("# Catalogue\n")
    theme, plugins = {"name": "material", "font": False}, ["search", {"rfdossier": {"pdf": pdf}}]
    (root / "mkdocs.yml").write_text(yaml.safe_dump({"site_name": "Catalogue", "theme": theme, "plugins": plugins}))
    for number in range(devices):
        write_device(root, number, modes)
    return root


def run(root: Path, *command: str, **variables: str) -> Run:
    """Run a module, which must succeed, with any further variables in its environment."""
    with TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, "-m", *command], cwd=root, env=_ENVIRONMENT | variables, stdout=output, stderr=output
        )
        ended, samples_mb = threading.Event(), [0.0]
        threading.Thread(target=sample_memory, args=(process.pid, ended, samples_mb), daemon=True).start()
        _, status, usage = os.wait4(process.pid, 0)
        ended.set()
        wall_s, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        output.seek(0)
        log = output.read()
    if process.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{log}")
    largest_mb = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Run(wall_s, usage.ru_utime + usage.ru_stime, max(largest_mb, *samples_mb), log)


def sample_memory(pid: int, ended: threading.Event, samples_mb: list[float]) -> None:
    """Add up a process and its children now and then, because the system records only the largest of them."""
    while not ended.wait(2):
        table = subprocess.run(["ps", "-A", "-o", "pid=,ppid=,rss="], capture_output=True, text=True, check=True)
        rows = (list(map(int, line.split())) for line in table.stdout.splitlines())
        samples_mb.append(sum(kib for *family, kib in rows if pid in family) * 1024 / 1e6)


def ratio(label: str, first_s: float, second_s: float, most: float) -> Row:
    """Compare two times."""
    return Row(label, first_s / second_s, most, f"{first_s:.1f} s / {second_s:.1f} s")


def device_files_mb(root: Path) -> float:
    """Add up the built files that depend on the devices: all but the fixed pages and assets."""
    site = root / "site"
    paths = (*site.glob("rf-exposure/gw-*/**/*"), *site.glob("search/*"), site / "rf-exposure" / "index.html")
    return sum(path.stat().st_size for path in paths if path.is_file()) / 1e6


def measure_release(folder: Path, devices: int) -> Iterator[Row]:
    """The build against the release's, which is too slow for the whole catalogue. Fewer devices favour the release."""
    count = devices * 3 // 10
    (folder / "release").mkdir()
    before = run(write_project(folder / "before", count), *_BUILD, **release_environment(folder / "release"))
    now = run(write_project(folder / "now", count), *_BUILD)
    row = ratio(f"Build of {count:,} devices / {RELEASE}", now.wall_s, before.wall_s, 0.5)
    yield row._replace(detail=f"{row.detail}; processor time {now.cpu_s:.1f} s / {before.cpu_s:.1f} s")


def measure_build(folder: Path, devices: int) -> Iterator[Row]:
    """The build against a tenth of the devices, its memory, and `check`."""
    large, small = write_project(folder / "large", devices), write_project(folder / "small", devices // 10)
    built = run(large, *_BUILD)
    yield Row(f"Peak memory at {devices:,} devices, GB", built.peak_mb / 1000, 1, "workers included")
    yield ratio("Ten times the devices: time", built.wall_s, run(small, *_BUILD).wall_s, 11)
    large_mb, small_mb = device_files_mb(large), device_files_mb(small)
    yield Row("Ten times the devices: size", large_mb / small_mb, 11, f"{large_mb:.1f} MB / {small_mb:.1f} MB")
    yield ratio("check / build", run(large, "rfdossier", "check", "devices").wall_s, built.wall_s, 0.1)


def measure_modes(folder: Path, devices: int) -> Iterator[Row]:
    """One device with hundreds of modes, against a tenth of them."""
    modes = max(devices * 2 // 50, len(_BANDS)) * 10
    large, small = write_project(folder / "large", 1, modes), write_project(folder / "small", 1, modes // 10)
    yield ratio(f"Ten times the modes, to {modes}: time", run(large, *_BUILD).wall_s, run(small, *_BUILD).wall_s, 11)
    large_mb, small_mb = device_files_mb(large), device_files_mb(small)
    yield Row("Ten times the modes: size", large_mb / small_mb, 11, f"{large_mb:.1f} MB / {small_mb:.1f} MB")


def measure_pdf(folder: Path, devices: int) -> Iterator[Row]:
    """Whether PDFs keep every core busy, and whether a second build makes any."""
    root = write_project(folder, max(devices // 30, 5), pdf=True)
    first = run(root, "rfdossier", "export", "devices", "exported")
    busy = first.cpu_s / first.wall_s
    yield Row("PDFs: share of the cores left idle", 1 - busy / cores(), 0.25, f"{busy:.1f} of {cores()} cores busy")
    (root / ".cache").rename(root / "earlier-cache")
    made, again = (int(re.findall(r"PDFs typeset: (\d+)", run(root, *_BUILD).log)[0]) for _ in range(2))
    yield Row("PDFs made by a second build", again, 0, f"the first made {made}")


def measure_serve(folder: Path, devices: int) -> Iterator[Row]:
    """A real `mkdocs serve`, timed by its own log, before and after one device file changes."""
    root = write_project(folder, devices // 5)
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    command = [sys.executable, "-m", "mkdocs", "serve", "--livereload", "--dev-addr", address]
    log = ""
    environment = _ENVIRONMENT | {"TMPDIR": str(root)}  # Its temporary site goes when the project does.
    with subprocess.Popen(command, cwd=root, env=environment, stderr=subprocess.PIPE, text=True) as server:
        try:
            for line in server.stderr or ():
                log += line
                if log.count("built in") == 2 or line.startswith("ERROR"):
                    break
                if "Serving on" in line:
                    write_device(root, 0, edition=1)
        finally:
            server.terminate()
    if log.count("built in") != 2 or "Assessed: 1." not in log:
        sys.exit(f"mkdocs serve did not rebuild one device:\n{log}")
    first_s, again_s = map(float, re.findall(r"built in ([\d.]+) seconds", log))
    yield ratio(f"Rebuild after one device of {devices // 5} changes / first build", again_s, first_s, 0.25)


PARTS: dict[str, Callable[[Path, int], Iterator[Row]]] = {
    "release": measure_release,
    "build": measure_build,
    "modes": measure_modes,
    "pdf": measure_pdf,
    "serve": measure_serve,
}


def measure(parts: Iterable[str], devices: int) -> Iterator[Row]:
    """Run each part in a folder of its own."""
    for part in parts:
        with TemporaryDirectory() as folder:
            yield from PARTS[part](Path(folder), devices)


def print_rows(rows: Iterable[Row]) -> None:
    """Print a Markdown table, a row at a time."""
    print(f"{cores()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| Figure | Measured | Target | Met | From |\n| --- | --: | --: | --- | --- |")
    for label, figure, most, detail in rows:
        met = "yes" if figure <= most else "MISSED"
        print(f"| {label} | {figure:.3g} | at most {most:g} | {met} | {detail} |", flush=True)


def main() -> None:
    """Measure the parts that the command line names."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--devices", type=int, default=1000, help="the largest catalogue; the other sizes follow it")
    arguments = parser.parse_args()
    if arguments.devices < 10 or not set(arguments.parts) <= set(PARTS):
        parser.error(f"Give at least 10 devices, and parts from {', '.join(PARTS)}.")
    print_rows(measure(arguments.parts or PARTS, arguments.devices))


if __name__ == "__main__":
    main()
