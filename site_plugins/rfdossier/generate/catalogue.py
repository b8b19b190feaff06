"""Find and read many device files."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from rfdossier.generate.workers import Workers
from rfdossier.reading import DeviceFile, InputError, InputProblem, check_ids, read_device
from rfdossier.reading.errors import gathered

_PROJECT_MARKS = ("mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "zensical.toml", ".git")
_READING_S = 0.003


def project_of(path: Path) -> Path:
    """Return the folder that a device's table and logo may not leave, for a file or folder given by itself."""
    path = path.resolve()
    folder = path if path.is_dir() else path.parent
    for parent in (folder, *folder.parents):
        if any((parent / mark).exists() for mark in _PROJECT_MARKS):
            return parent
    return Path.cwd() if folder.is_relative_to(Path.cwd()) else folder


def read_catalogue(paths: Sequence[Path], project: Path, workers: Workers) -> list[DeviceFile]:
    """Read the files in order. Raises one `InputError` with the problems of all of them."""
    problems: list[InputProblem] = []
    with gathered(problems):
        check_ids(paths)
    devices = []
    for outcome in workers.map(partial(_read, project), paths, _READING_S, "Reading"):
        if isinstance(outcome, InputError):
            problems += outcome.problems
        else:
            devices.append(outcome)
    if problems:
        raise InputError(problems)
    return devices


def _read(project: Path, path: Path) -> DeviceFile | InputError:
    try:
        return read_device(path, project)
    except InputError as error:
        return error
