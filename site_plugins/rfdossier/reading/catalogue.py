"""A folder of device files."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from rfdossier.reading.device_file import DeviceFile, read_device
from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.ids import id_problems

_SUFFIXES = (".yml", ".yaml")
# Hidden files and the lock, backup and merge files of editors, where they keep the suffix.
_IGNORED = re.compile(r"[.~#]|__MACOSX$|.*(?:~|\.(?:bak|orig)|_(?:BACKUP|BASE|LOCAL|REMOTE)_[0-9]+)\.\w+$")


def find_device_files(folder: Path) -> list[Path]:
    """Every device file in a folder and its subfolders, sorted. A folder that cannot be listed is an error."""
    found: list[Path] = []
    visited = set()
    for parent, folders, files in os.walk(folder, onerror=_refuse_folder, followlinks=True):
        real = os.path.realpath(parent)
        if real in visited:
            folders.clear()
            continue
        visited.add(real)
        folders[:] = sorted(name for name in folders if not _IGNORED.match(name))
        found += (Path(parent, name) for name in files if name.lower().endswith(_SUFFIXES) and not _IGNORED.match(name))
    return sorted(found, key=lambda path: path.parts)


def _refuse_folder(error: OSError) -> None:
    raise Place(Path(error.filename)).error(
        f"The folder cannot be read: {error.strerror}.", "Give the folder that holds the device files."
    )


def check_ids(paths: Iterable[Path]) -> None:
    """Refuse ids that are unsafe, reserved or used twice in any letter case, without opening a file."""
    problems: list[InputProblem] = []
    first_with: dict[str, Path] = {}
    for path in paths:
        problems += id_problems(path)
        if other := first_with.get(path.stem.casefold()):
            message = f"The id {path.stem!r} is also that of {Path(other.parent.name, other.name)}."
            problems.append(Place(path).problem(message, "Rename one of the files: the name is the device's id."))
        first_with.setdefault(path.stem.casefold(), path)
    if problems:
        raise InputError(problems)


def read_devices(paths: Iterable[Path], project: Path) -> list[DeviceFile]:
    """Read the files in order. Raises one `InputError` with the problems of all of them."""
    paths = list(paths)
    files: list[DeviceFile] = []
    problems: list[InputProblem] = []
    with gathered(problems):
        check_ids(paths)
    for path in paths:
        with gathered(problems):
            files.append(read_device(path, project))
    if problems:
        raise InputError(problems)
    return files
