"""A folder of device files."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from rfdossier.reading.device_file import DeviceFile, read_device
from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.ids import id_problems
from rfdossier.reading.project import Project, is_project_file, project_files, project_of, read_project, second_file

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
    return sorted((path for path in found if not is_project_file(path)), key=lambda path: path.parts)


def device_files_at(place: Path) -> list[Path]:
    """The file that a command was given, or those of a folder. To find none is an error: the path is likely wrong."""
    found = find_device_files(place) if place.is_dir() else [place]
    if not found:
        raise Place(place).error("No device file is here.", "Give the folder that holds the .yml files.")
    return found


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


def read_devices(paths: Iterable[Path], project: Project | Path) -> list[DeviceFile]:
    """Read the files in order. Raises one `InputError` with the problems of all of them."""
    paths = list(paths)
    project = read_project(project) if isinstance(project, Path) else project
    files: list[DeviceFile] = []
    problems: list[InputProblem] = []
    with gathered(problems):
        check_ids(paths)
    with gathered(problems):
        refuse_other_projects(paths, project)
    for path in paths:
        with gathered(problems):
            files.append(read_device(path, project))
    if problems:
        raise InputError(problems)
    return files


def refuse_other_projects(paths: Iterable[Path], project: Project) -> None:
    """Refuse a project file that lies nearer to some devices: a command would read it, and the site would not."""
    for folder in dict.fromkeys(path.parent for path in paths):
        for other in project_files(project_of(folder)):
            if other.resolve() != project.file.resolve():
                raise second_file(other, project.file)
