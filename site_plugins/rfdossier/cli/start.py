"""The work of `init`."""

from collections.abc import Iterator
from pathlib import Path

from rfdossier.archives import read_files
from rfdossier.cli.terminal import say
from rfdossier.generate.layout import SCHEMA_NAME, json_bytes
from rfdossier.generate.saving import save_together
from rfdossier.reading import InputError, InputProblem, find_device_files
from rfdossier.reading.errors import Place
from rfdossier.reading.project import PROJECT, PROJECT_FILE, project_files
from rfdossier.schema import Schema, device_schema, file_schema

_PROJECT_SCHEMA_NAME = "rfdossier.schema.json"
_DEVICE = "devices/my-device.yml"
_PAGE_SUFFIXES = (".md", ".markdown", ".mdown", ".mkdn", ".mkd")
# A generator takes one of several files for each purpose, and ignores the others.
_RIVALS = {
    "mkdocs.yml": ("mkdocs.yaml", "properdocs.yml", "properdocs.yaml", "zensical.toml"),
    "docs/index.md": (
        "docs/index.html",
        *(f"docs/{stem}{suffix}" for stem in ("index", "README") for suffix in _PAGE_SUFFIXES),
    ),
}
_REMEDY = "Start in another folder, or add rfdossier to the plugins of the site that is here."


def project_schema() -> Schema:
    """Return the schema of `rfdossier.yml`."""
    return file_schema(PROJECT, "rfdossier project file")


def start(folder: Path) -> None:
    """Write a new site, all of it or none. Raises `InputError` if it would replace or hide any file."""
    files = read_files(Path(__file__).with_name("starter"), "**/*") | {
        SCHEMA_NAME: json_bytes(device_schema()),
        _PROJECT_SCHEMA_NAME: json_bytes(project_schema()),
    }
    if project_files(folder):  # A laboratory may bring its own to each new project.
        del files[PROJECT_FILE]
        if _exists(folder / _PROJECT_SCHEMA_NAME):
            del files[_PROJECT_SCHEMA_NAME]
    if problems := [problem for name in files for problem in _in_the_way(folder, name)]:
        raise InputError(problems)
    save_together({folder / name: content for name, content in files.items()})
    for name in files:
        say(f"Wrote {folder / name}")
    say(f"Describe your device in {folder / _DEVICE}, then run mkdocs serve in {folder.resolve()}")


def _in_the_way(folder: Path, name: str) -> Iterator[InputProblem]:
    path = folder / name
    if _exists(path):
        yield Place(path).problem("The file exists already.", _REMEDY)
    rivals = [folder / rival for rival in _RIVALS.get(name, ())]
    if name == _DEVICE and path.parent.is_dir():
        rivals = [other for other in find_device_files(path.parent) if other.stem.casefold() == path.stem]
    for rival in rivals:
        if rival != path and _exists(rival):
            yield Place(rival).problem(f"The file exists already, and a new {name} would compete with it.", _REMEDY)


def _exists(path: Path) -> bool:
    return path.exists() or path.is_symlink()
