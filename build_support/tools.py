"""Runs outside programs, so that none can hang a package build or fail without saying what it was doing."""

import subprocess
from collections.abc import Callable, Sequence
from typing import Any

PATIENCE_S = 600


class PreparationError(Exception):
    """The browser runtime could not be prepared."""


def output_of(run: Callable[..., Any], arguments: Sequence[str], job: str, remedy: str, **options: Any) -> str:
    """Return what a program prints. `run` is `subprocess.run`, or takes the same arguments."""
    try:
        process = run(
            list(arguments),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=PATIENCE_S,
            **options,
        )
    except subprocess.TimeoutExpired:
        raise PreparationError(f"Could not {job} within {PATIENCE_S} s. {remedy}") from None
    except OSError as error:
        raise PreparationError(f"Could not {job}: {error}. {remedy}") from None
    if process.returncode:
        raise PreparationError(f"Could not {job}. {remedy}\n{process.stderr or process.stdout}".rstrip())
    return str(process.stdout)
