"""Try a random sample of mutants against tests/calc: `python -m tools.mutation [--seed N] [--count N]`.

It works in a copy of the project, one mutant at a time, and needs a system that can fork. The same seed gives the same
sample for the same sources. Most of the time goes on survivors, which meet every test; `--skip test_properties.py` is
several times quicker, and gives a figure that can only be lower.
"""

import argparse
import importlib
import math
import os
import random
import resource
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import hypothesis
import pytest

from tools.mutation.mutants import Mutant, mutants_of

ROOT = Path(__file__).parents[2]
WINGS = ("rules", "physics", "routes", "verdict")
_COPIED = ("calc", "site_plugins", "tests", "devices")
_SOURCES = ("calc", "site_plugins", "tests")
# Imported once, before the forks.
_LIBRARIES = ("hypothesis.strategies", "nrarfcn", "openpyxl", "playwright.sync_api", "yaml")


def main() -> None:
    """Run the sample, and print what survives and the share that was noticed."""
    parser = argparse.ArgumentParser(prog="python -m tools.mutation", description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=120)
    parser.add_argument("--only", nargs="+", metavar="PLACE", help="try the mutants at these places, as printed")
    parser.add_argument("--skip", nargs="+", default=(), metavar="FILE", help="leave out test files whose paths end so")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        copy = _copy_into(Path(folder))
        paths = [path for wing in WINGS for path in sorted((copy / "calc" / "rfexposure" / wing).glob("*.py"))]
        mutants = [mutant for path in paths for mutant in mutants_of(path)]
        sample = random.Random(options.seed).sample(mutants, options.count)
        if options.only:
            sample = [each for each in mutants if str(each).split()[0] in options.only]
        print(f"Trying {len(sample)} of {len(mutants)} mutants.", flush=True)
        files = sorted((copy / "tests" / "calc").rglob("test_*.py"))
        suite = Suite([path for path in files if not any(map(path.match, options.skip))])
        survivors = [mutant for mutant in sample if not suite.notices(mutant)]
    _report(sample, survivors)


class Suite:
    """The test files, which are tried in the order that has found most changes for its cost."""

    def __init__(self, files: Sequence[Path]) -> None:
        self._kills: Counter[tuple[str, Path]] = Counter()
        self._seconds: dict[Path, float] = {}
        for path in files:
            started = _cpu_seconds()
            if _first_failing([path], cpu_limit_s=600) is not None:
                sys.exit(f"{path.parent.name}/{path.name} fails with no mutant. Mend that first.")
            self._seconds[path] = _cpu_seconds() - started

    def notices(self, mutant: Mutant) -> bool:
        """Run the tests against one mutant. One that hangs them is noticed."""
        wing, source = mutant.path.parent.name, mutant.path.read_bytes()

        def promise(path: Path) -> float:
            mirrors = path.parent.name == wing or path.parent.name == "calc"
            return (self._kills[wing, path] + (2 if mirrors else 0.2)) / self._seconds[path]

        files = sorted(self._seconds, key=promise, reverse=True)
        _rewrite(mutant.path, mutant.applied_to(source))
        try:
            failing = _first_failing(files, cpu_limit_s=math.ceil(3 * max(self._seconds.values())))
        finally:
            _rewrite(mutant.path, source)
        if failing:
            self._kills[wing, failing] += 1
        print("noticed " if failing else "SURVIVED", mutant, flush=True)
        return failing is not None


def _copy_into(folder: Path) -> Path:
    """Copy the project, and make this process and its forks import from the copy."""
    for name in _COPIED:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__", "prepared"))
    shutil.copy(ROOT / "pyproject.toml", folder)
    os.chdir(folder)
    sys.path[:0] = (str(folder / name) for name in _SOURCES)
    for library in _LIBRARIES:
        importlib.import_module(library)
    hypothesis.settings.register_profile("mutation", phases=["explicit", "generate"], database=None)
    hypothesis.settings.load_profile("mutation")
    return folder


def _rewrite(path: Path, source: bytes) -> None:
    """Python would take bytecode of the same size and second for current."""
    path.write_bytes(source)
    for compiled in path.parent.glob(f"__pycache__/{path.stem}.*"):
        compiled.unlink()


def _first_failing(files: Sequence[Path], cpu_limit_s: int) -> Path | None:
    """Run test files in a fork, which imports the project afresh. It writes one byte for each file that passes."""
    reader, writer = os.pipe()
    child = os.fork()
    if child == 0:
        try:
            for stream in (sys.stdout, sys.stderr):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
            for path in files:
                until_s = math.ceil(sum(os.times()[:2])) + cpu_limit_s
                resource.setrlimit(resource.RLIMIT_CPU, (until_s, resource.RLIM_INFINITY))
                if pytest.main([str(path), "-x", "--tb=no", "--assert=plain", "-p", "no:cacheprovider"]):
                    break
                os.write(writer, b".")
        finally:
            os._exit(0)
    os.close(writer)
    with os.fdopen(reader, "rb") as progress:
        passed = len(progress.read())
    os.waitpid(child, 0)
    return files[passed] if passed < len(files) else None


def _cpu_seconds() -> float:
    return sum(os.times()[:4])


def _report(sample: Sequence[Mutant], survivors: Sequence[Mutant]) -> None:
    print("\nSurvivors:", *sorted(map(str, survivors)), "", sep="\n")
    tried, missed = (
        Counter(group for each in mutants for group in (each.path.parent.name, each.kind, "all"))
        for mutants in (sample, survivors)
    )
    for group in (*WINGS, *sorted(tried.keys() - {*WINGS, "all"}), "all"):
        print(f"{group:12}{tried[group] - missed[group]:4} of {tried[group]:3} noticed")
    print(f"{_cpu_seconds() / 60:.1f} minutes of CPU time.")


if __name__ == "__main__":
    main()
