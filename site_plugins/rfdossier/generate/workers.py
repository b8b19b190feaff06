"""Run one function over many items, on all cores if that is quicker."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from types import ModuleType
from typing import Any, Self, TypeVar

from click import ClickException

Item = TypeVar("Item")
Result = TypeVar("Result")
# Passes results on while it shows how many of the total have come, under a label.
Progress = Callable[[Iterable[Any], int, str], Iterable[Any]]

# Shorter work is done before new interpreters have started and imported the product.
_WORTH_STARTING_S = 1.5
_WORTH_SENDING_S = 0.2
_BATCH_S = 0.1
_MOST_PROCESSES = 16


class WorkerLostError(ClickException):
    """A process died at its work. MkDocs and its like print an error of this kind without a traceback."""

    exit_code = 2  # 1 would say that a device does not pass.

    def __init__(self, label: str) -> None:
        super().__init__(
            f"{label} stopped, because a worker process was killed, most often for want of memory. This says nothing "
            "about the devices. Run it again, with more memory or on fewer cores."
        )


class Workers:
    """Processes that start when first needed and end with the `with` block. They are spawned: Typst cannot fork."""

    def __init__(self, progress: Progress | None = None) -> None:
        self._progress = progress
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None

    def map(self, function: Callable[[Item], Result], items: Sequence[Item], each_s: float, label: str) -> list[Result]:
        """Return the results in order, or raise `WorkerLostError`. `each_s`, an item's rough cost, decides where."""
        try:
            return list(self._results(function, items, each_s, label))
        except BrokenExecutor:
            raise WorkerLostError(label) from None

    def _results(
        self, function: Callable[[Item], Result], items: Sequence[Item], each_s: float, label: str
    ) -> Iterable[Result]:
        total_s = each_s * len(items)
        results: Iterable[Result] = map(function, items)
        if len(items) > 1 and total_s > (_WORTH_SENDING_S if self._pool else _WORTH_STARTING_S) and cores() > 1:
            results = self._spread(function, items, max(1, int(_BATCH_S / each_s))) or results
        if self._progress and total_s > _WORTH_STARTING_S:
            results = self._progress(results, len(items), label)
        return results

    def _spread(self, function: Callable[[Item], Result], items: Sequence[Item], batch: int) -> Iterator[Result] | None:
        if multiprocessing.current_process().daemon:
            return None
        try:
            self._pool = self._pool or ProcessPoolExecutor(cores(), multiprocessing.get_context("spawn"), _start_worker)
            with _main_module_hidden():
                return self._pool.map(function, items, chunksize=batch)
        except (OSError, NotImplementedError):  # Some sandboxes allow no processes or no semaphores.
            return None


def cores() -> int:
    """Count the processes to use."""
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(allowed or 1, _MOST_PROCESSES)


@contextmanager
def _main_module_hidden() -> Iterator[None]:
    """A spawned process runs the parent's script again, which would repeat a build that has no `__main__` guard."""
    main = sys.modules["__main__"]
    sys.modules["__main__"] = ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


def _start_worker() -> None:
    """Leave Ctrl+C to the parent, and never outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
