"""Times the calculator's cold start beside stock Pyodide of the same version. Run it with `make benchmark`."""

import argparse
import shutil
import statistics
import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from build_support.prepare import PYODIDE, stock_pyodide
from support.browser import Server, launch_chromium
from support.engine import write_engine_site

TIME_TARGET = 0.5
DOWNLOAD_TARGET = 0.8
REQUEST = {
    "device": {
        "format": 1,
        "name": "Benchmark",
        "use": "mobile",
        "transmitters": [{"name": "Wi-Fi", "frequency": "2412-2462 MHz", "power": "23 dBm", "gain": "3 dBi"}],
    }
}


@dataclass(frozen=True)
class Link:
    name: str
    mbit_s: float | None = None
    latency_ms: float = 0


@dataclass(frozen=True)
class Subject:
    """A site, the page to open in it, and how to start it: `time_s` acts on the loaded page and returns seconds."""

    site: Path
    page: str
    time_s: Callable[[Page], float]


@dataclass(frozen=True)
class Start:
    time_s: float
    download_mb: float


LINKS = (Link("loopback"), Link("10 Mbit/s, 40 ms", mbit_s=10, latency_ms=40))


def timed_s(page: Page, expression: str, argument: object = None) -> float:
    """Time a JavaScript promise by the page's own clock."""
    script = f"async (argument) => {{ const t = performance.now(); await {expression}; return performance.now() - t }}"
    return float(page.evaluate(script, argument)) / 1000


def stock(folder: Path) -> Subject:
    """`loadPyodide()` alone, with its loader script already on the page."""
    shutil.copytree(stock_pyodide(), folder)
    script = 'import { loadPyodide } from "./pyodide.mjs"; window.loadPyodide = loadPyodide;'
    (folder / "index.html").write_text(f'<!doctype html><script type="module">{script}</script>')
    return Subject(folder, "", lambda page: timed_s(page, "loadPyodide()"))


def calculator(folder: Path) -> Subject:
    """From the first request to its answer."""
    return Subject(write_engine_site(folder), "", lambda page: timed_s(page, "engine.calculate(argument)", REQUEST))


def cold_start(browser: Browser, server: Server, subject: Subject) -> Start:
    """Start once with an empty cache, counting what is downloaded after the page has loaded."""
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(server.url + subject.page, wait_until="networkidle")
        server.requests.clear()
        time_s = subject.time_s(page)
    return Start(time_s, sum(request.size for request in server.requests) / 1e6)


def median_starts(browser: Browser, link: Link, subjects: list[Subject], runs: int) -> list[Start]:
    """Take turns, so that other work on the machine slows every subject alike."""
    with ExitStack() as stack:
        servers = [
            stack.enter_context(Server(subject.site, gzip=True, mbit_s=link.mbit_s, latency_ms=link.latency_ms))
            for subject in subjects
        ]
        rounds = [[cold_start(browser, *pair) for pair in zip(servers, subjects, strict=True)] for _ in range(runs + 1)]
    return [
        Start(statistics.median(start.time_s for start in starts), max(start.download_mb for start in starts))
        for starts in zip(*rounds[1:], strict=True)  # In the first round the server is still compressing.
    ]


def print_row(figure: str, unit: str, theirs: float, ours: float, target: float) -> None:
    outcome = "met" if ours / theirs <= target else "MISSED"
    print(f"| {figure} | {theirs:.2f} {unit} | {ours:.2f} {unit} | {ours / theirs:.2f}× | {target}×: {outcome} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=5, help="cold starts to take the median of")
    runs = parser.parse_args().runs
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as driver, launch_chromium(driver) as browser:
        subjects = [stock(Path(folder, "stock")), calculator(Path(folder, "calculator"))]
        print(f"Pyodide {PYODIDE.version}, Chromium {browser.version}, median of {runs} cold starts\n")
        print("| Figure | Stock loadPyodide() | Calculator | Ratio | Target |\n|---|---|---|---|---|")
        for link in LINKS:
            theirs, ours = median_starts(browser, link, subjects, runs)
            print_row(f"Start, {link.name}", "s", theirs.time_s, ours.time_s, TIME_TARGET)
        print_row("Gzipped download", "MB", theirs.download_mb, ours.download_mb, DOWNLOAD_TARGET)


if __name__ == "__main__":
    main()
