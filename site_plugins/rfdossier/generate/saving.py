"""Write files so that a full disk or an interruption costs none of those that were there."""

import errno
import os
import shutil
import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from uuid import uuid4


def save_together(files: Mapping[Path, bytes]) -> None:
    """Write every file beside its place, and only then move them all in. Raises `OSError`, which names the file."""
    moves: list[tuple[Path, Path]] = []
    with uninterrupted():
        try:
            for path, content in files.items():
                target = path.resolve() if path.is_file() else path  # A link to a file stays a link.
                moves.append((target.with_name(f".rfdossier-{uuid4().hex[:8]}.partial"), target))
                with errors_naming(path):
                    _write_aside(content, *moves[-1])
            for aside, target in moves:
                with errors_naming(target):
                    aside.replace(target)
        finally:
            for aside, _ in moves:
                with suppress(OSError):
                    aside.unlink()


def _write_aside(content: bytes, aside: Path, target: Path) -> None:
    if target.is_dir():
        raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
    if target.is_file() and not os.access(target, os.W_OK):  # A move would get round the file's protection.
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))
    target.parent.mkdir(parents=True, exist_ok=True)
    aside.write_bytes(content)
    if target.is_file():
        with suppress(OSError):  # Not every file system has modes.
            shutil.copymode(target, aside)


@contextmanager
def errors_naming(path: Path) -> Iterator[None]:
    """Let an `OSError` name this path: the user has never heard of the file that is written aside."""
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(path)) from None


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold back Ctrl+C and a request to end until the block is done."""
    held: list[int] = []
    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    handlers = {number: signal.signal(number, lambda number, _: held.append(number)) for number in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
    if held:
        raise KeyboardInterrupt
