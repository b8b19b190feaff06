"""Measures the calculator on a built manual page, beside stock Pyodide of the same version. See `make benchmark`."""

import argparse
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, BrowserContext, Page, sync_playwright

from build_support.prepare import PYODIDE, ROOT, stock_pyodide
from support.browser import Server, launch_chromium

START_TARGET = 0.35
DOWNLOAD_TARGET = 0.7
FRAME_MS = 16
# What browsers call a long task: one that makes a page feel stuck.
BLOCKING_MS = 50
INPUTS = 100
# Pages to open for each of the measurements that take long.
SLOW_RUNS = 3
RUNTIME_FILES = ("*/pyodide-*", "*/rfexposure-*", "*/wording-*", "*/worker.js")

# The timings use the page's own clock, so that Playwright's round trips do not count.
WHEN_CHANGED = """const changed = (element, name, wanted) => new Promise((resolve, reject) => {
  setTimeout(reject, 60_000, new Error(`${name} did not change.`));
  new MutationObserver((_, observer) => {
    if (wanted(element.getAttribute(name))) resolve(observer.disconnect());
  }).observe(element, { attributeFilter: [name] });
});"""
FIRST_TOUCH_MS = f"""async () => {{
  {WHEN_CHANGED}
  const calculator = document.querySelector("rf-calculator");
  const ended = changed(calculator, "data-state", (state) => state !== "loading");
  const start = performance.now();
  calculator.click();
  await ended;
  if (calculator.dataset.state !== "live") throw new Error("The calculator did not start.");
  return performance.now() - start;
}}"""
STOCK_START_MS = """async () => {
  const hung = new Promise((_, reject) => setTimeout(reject, 60_000, new Error("loadPyodide() hangs.")));
  const start = performance.now();
  await Promise.race([loadPyodide(), hung]);
  return performance.now() - start;
}"""
INPUT_TIMES_MS = f"""async (count) => {{
  {WHEN_CHANGED}
  const gain = document.querySelector('[data-group="LoRa"] [name="gain"]');
  const times = [];
  gain.closest("details").open = true;
  gain.focus();
  for (let index = 0; index < count; index++) {{
    await new Promise((resolve) => setTimeout(resolve, 50));
    const answered = changed(document.querySelector("rf-calculator output"), "data-cm", Boolean);
    const start = performance.now();
    gain.value = (5 + index / 10).toFixed(1);
    gain.dispatchEvent(new Event("input", {{ bubbles: true }}));
    await answered;
    document.body.offsetHeight; // Layout is part of the cost.
    times.push(performance.now() - start);
  }}
  return times;
}}"""
# A timer that is always due runs between any two tasks, so its longest wait bounds the longest task.
WATCH_MAIN_THREAD = """() => {
  let last = performance.now();
  window.longestMs = 0;
  setInterval(() => {
    longestMs = Math.max(longestMs, performance.now() - last);
    last = performance.now();
  });
}"""


class Link(NamedTuple):
    """A connection."""

    name: str
    mbit_s: float | None = None
    latency_ms: float = 0


class Subject(NamedTuple):
    """A site, the page to open in it, and a script that starts it and returns the milliseconds taken."""

    site: Path
    page: str
    start: str


class Start(NamedTuple):
    time_s: float
    early_bytes: int
    download_mb: float


LOOPBACK = Link("loopback")
MOBILE = Link("10 Mbit/s, 40 ms", mbit_s=10, latency_ms=40)


def stock(folder: Path) -> Subject:
    """`loadPyodide()` alone, with its loader script already on the page."""
    shutil.copytree(stock_pyodide(), folder)
    script = 'import { loadPyodide } from "./pyodide.mjs"; window.loadPyodide = loadPyodide;'
    (folder / "index.html").write_text(f'<!doctype html><script type="module">{script}</script>')
    return Subject(folder, "", STOCK_START_MS)


def manual(folder: Path) -> Subject:
    """The manual page of the example gateway, which has four radios and two rule sets, in a Material site."""
    for name in ("docs", "devices"):
        (folder / name).mkdir(parents=True)
    shutil.copy(ROOT / "devices/gateway.yml", folder / "devices")
    (folder / "mkdocs.yml").write_text(
        "site_name: Benchmark\ntheme: {name: material, font: false}\nplugins: [search, rfdossier: {pdf: false}]\n"
    )
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "--quiet"], cwd=folder, check=True, timeout=300)
    return Subject(folder / "site", "rf-exposure/gateway/manual/", FIRST_TOUCH_MS)


def opened(context: BrowserContext, url: str) -> Page:
    """Wait for both states: on a busy machine the network can fall idle before the page's scripts have run."""
    page = context.new_page()
    page.goto(url, wait_until="load")
    page.wait_for_load_state("networkidle")
    return page


def cold_start(browser: Browser, server: Server, subject: Subject) -> Start:
    """Start once with an empty cache."""
    with browser.new_context() as context:
        server.requests.clear()
        page = opened(context, server.url + subject.page)
        early = [each.size for each in server.requests if any(fnmatch(each.path, name) for name in RUNTIME_FILES)]
        server.requests.clear()
        time_s = page.evaluate(subject.start) / 1000
    return Start(time_s, sum(early), sum(request.size for request in server.requests) / 1e6)


def median_starts(browser: Browser, link: Link, subjects: list[Subject], runs: int) -> list[Start]:
    """Take turns, so that other work on the machine slows every subject alike."""
    with ExitStack() as stack:
        servers = [
            stack.enter_context(Server(subject.site, gzip=True, mbit_s=link.mbit_s, latency_ms=link.latency_ms))
            for subject in subjects
        ]
        rounds = [[cold_start(browser, *pair) for pair in zip(servers, subjects, strict=True)] for _ in range(runs)]
    return [
        Start(
            statistics.median(start.time_s for start in starts),
            max(start.early_bytes for start in starts),
            max(start.download_mb for start in starts),
        )
        for starts in zip(*rounds, strict=True)
    ]


def in_use_ms(browser: Browser, subject: Subject, measure: Callable[[Page], float]) -> list[float]:
    """Take a measurement on each of several freshly opened pages."""
    times_ms = []
    for _ in range(SLOW_RUNS):
        with Server(subject.site) as server, browser.new_context() as context:
            times_ms.append(measure(opened(context, server.url + subject.page)))
    return times_ms


def median_input_ms(page: Page) -> float:
    page.evaluate(FIRST_TOUCH_MS)
    return float(statistics.median(page.evaluate(INPUT_TIMES_MS, INPUTS)))


def longest_task_ms(page: Page) -> float:
    page.evaluate(WATCH_MAIN_THREAD)
    median_input_ms(page)
    return float(page.evaluate("longestMs"))


def stock_longest_task_ms(page: Page) -> float:
    page.evaluate(WATCH_MAIN_THREAD)
    page.evaluate(STOCK_START_MS)
    return float(page.evaluate("new Promise((resolve) => setTimeout(() => resolve(longestMs), 50))"))


def print_ratio(figure: str, unit: str, theirs: float, ours: float, target: float) -> None:
    outcome = "met" if ours / theirs <= target else "MISSED"
    print(f"| {figure} | {theirs:.2f} {unit} | {ours:.2f} {unit} | {ours / theirs:.2f}× | {target}×: {outcome} |")


def print_figure(figure: str, unit: str, theirs: str, ours: list[float], target: float) -> None:
    median = statistics.median(ours)
    spread = f" ({min(ours):.0f} to {max(ours):.0f})" if len(ours) > 1 else ""
    outcome = "met" if median <= target else "MISSED"
    print(f"| {figure} | {theirs} | {round(median, 1):g} {unit}{spread} | | {target} {unit}: {outcome} |")


def print_starts(browser: Browser, link: Link, subjects: list[Subject], runs: int) -> list[Start]:
    theirs, ours = starts = median_starts(browser, link, subjects, runs)
    print_ratio(f"First touch to live answer, {link.name}", "s", theirs.time_s, ours.time_s, START_TARGET)
    return starts


def print_in_use(browser: Browser, theirs: Subject, ours: Subject) -> None:
    input_ms = in_use_ms(browser, ours, median_input_ms)
    print_figure(f"Input to answer, four radios, median of {INPUTS}", "ms", "", input_ms, FRAME_MS)
    stock_ms = statistics.median(in_use_ms(browser, theirs, stock_longest_task_ms))
    task_ms = in_use_ms(browser, ours, longest_task_ms)
    print_figure("Longest main-thread task, start and inputs", "ms", f"{stock_ms:.0f} ms", task_ms, BLOCKING_MS)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=7, help="starts over loopback to take the median of")
    parser.add_argument("--start-only", action="store_true", help="measure only those starts and the download")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as driver, launch_chromium(driver) as browser:
        subjects = [stock(Path(folder, "stock")), manual(Path(folder, "manual"))]
        print(f"Pyodide {PYODIDE.version}, Chromium {browser.version}, medians of freshly opened pages\n")
        print("| Figure | Stock loadPyodide() | Calculator | Ratio | Target |\n|---|---|---|---|---|")
        median_starts(browser, LOOPBACK, subjects, 1)  # The server compresses each file once.
        theirs, ours = print_starts(browser, LOOPBACK, subjects, arguments.runs)
        print_ratio("Gzipped download", "MB", theirs.download_mb, ours.download_mb, DOWNLOAD_TARGET)
        print_figure("Runtime before the first touch", "bytes", "", [ours.early_bytes], 0)
        if not arguments.start_only:
            print_starts(browser, MOBILE, subjects, SLOW_RUNS)
            print_in_use(browser, *subjects)


if __name__ == "__main__":
    main()
