"""A project: the folder that a device's files may not leave, and what its `rfdossier.yml` sets for every device."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.files import NamedFile, read_text
from rfdossier.reading.yaml_data import YamlData, read_yaml
from rfexposure.parse import DEVICE, DeviceError, Items, Key, Problems, Record, Scalar, Shape, closest
from rfexposure.review import provision_ids
from rfexposure.units import EntryError, quoted

PROJECT_FILE = "rfdossier.yml"
# The names under which MkDocs and ProperDocs look for a site's settings.
SITE_SETTINGS = ("mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "properdocs.yaml")
SHARED_KEYS = ("laboratory", "applicant", "exhibit")

_NAMES = (PROJECT_FILE, "rfdossier.yaml")
_OTHER_MARKS = (*SITE_SETTINGS, "zensical.toml", ".git")
_MOST_CHECKED = 1000


def provision_id(typed: str) -> str:
    """Return the id of a provision. Raises `EntryError`, which is a `ValueError`, if no rule set has it."""
    known = provision_ids()
    if typed not in known:
        match = closest(typed, sorted(known))
        remedy = f"Did you mean {match!r}?" if match else "The page of rules gives each provision's id."
        raise EntryError("unknown-name", f"No provision has the id {quoted(typed)}.", remedy)
    return typed


_PROVISION = Scalar(provision_id, choices=sorted(provision_ids()))
PROJECT = Record(
    {
        "checked": Key(
            Items(_PROVISION, _MOST_CHECKED, short=_PROVISION),
            "The provisions that you have compared with the official text.",
        ),
        **{key: DEVICE.keys[key] for key in SHARED_KEYS},
        "wording": Key(
            Scalar(str.strip, "wording"), "A folder of catalogues that reword the manual or add a language."
        ),
    }
)


@dataclass(frozen=True)
class Project:
    """What all of a project's devices share.

    `file` is its `rfdossier.yml`, which need not exist. `wording` has the text of each catalogue in `wording_folder`.
    """

    root: Path
    file: Path
    source: YamlData | None = None
    checked: tuple[str, ...] = ()
    shared: dict[str, Any] = field(default_factory=dict)
    wording_folder: Path | None = None
    wording: dict[Path, str] = field(default_factory=dict)

    @property
    def inputs(self) -> tuple[Path, ...]:
        """The paths at which a change is a change to the project."""
        return (self.file, *filter(None, [self.wording_folder]), *self.wording)

    def checked_with(self, ids: Iterable[str]) -> tuple[str, ...]:
        """Return the provisions that the project has checked, with those of an option or a flag."""
        return tuple(sorted({*self.checked, *ids}))

    def under(self, device: dict[str, Any]) -> dict[str, Any]:
        """Return a device's data, with the shared keys wherever it does not give its own."""
        return device | {
            key: _overridden(value, device[key], PROJECT.keys[key].shape) if key in device else value
            for key, value in self.shared.items()
        }


def project_of(path: Path) -> Path:
    """Return the root of the project of a file or folder that is given by itself."""
    path = path.resolve() if path.is_dir() else path.parent.resolve()
    for parent in (path, *path.parents):
        if project_files(parent) or any((parent / mark).exists() for mark in _OTHER_MARKS):
            return parent
    return Path.cwd() if path.is_relative_to(Path.cwd()) else path


def project_files(folder: Path) -> list[Path]:
    """Return the project files in a folder, of which there should be one at most."""
    return [
        path for name in _NAMES if ((path := folder / name).exists() or path.is_symlink()) and is_project_file(path)
    ]


def is_project_file(path: Path) -> bool:
    """Tell a project file by its name, unless it lists transmitters: a device may have the id `rfdossier`."""
    if path.name not in _NAMES:
        return False
    try:
        data = read_yaml(path, may_be_empty=True).data
    except InputError:
        return True
    return not (isinstance(data, dict) and "transmitters" in data and "format" in data)


def read_project(root: Path, devices: Path | None = None) -> Project:
    """Read the project file of a folder. Raises `InputError`.

    A site names its folder of `devices`, so that it takes the file that the commands find from there.
    """
    found = (project_files(project_of(devices)) if devices else []) or project_files(root)
    if not found:
        return Project(root, root / PROJECT_FILE)
    path, *rivals = {each.resolve(): each for each in (*found, *project_files(root))}.values()
    if rivals:
        raise second_file(rivals[0], path)
    source = read_yaml(path, may_be_empty=True)
    problems = list(source.problems)
    # A key whose lines are all comments is a key that is not given.
    data: Any = {} if source.data == "" else source.data
    data = {key: value for key, value in data.items() if value != ""} if isinstance(data, dict) else data
    entries = _entries(data, source, problems)
    folder, wording = None, {}
    if named := source.file_at(("wording",), path.parent):
        with gathered(problems):
            folder = named.find_folder()
            wording = _catalogues(named, folder)
    if problems:
        raise InputError(sorted(problems, key=lambda problem: (problem.file != path, problem.line or 0)))
    shared = {key: data[key] for key in SHARED_KEYS if key in data}
    return Project(root, path, source, tuple(sorted(set(entries.get("checked", ())))), shared, folder, wording)


def second_file(path: Path, first: Path) -> InputError:
    """Return the error for a project file that some commands would read and others would not."""
    name = Path(first.resolve().parent.name, first.name)
    return Place(path).error(
        f"A project has one such file, and here that is {name}.", "Move its keys there, or into the device files."
    )


def _entries(data: object, source: YamlData, problems: list[InputProblem]) -> dict[str, Any]:
    faults = Problems()
    try:
        entries, found = PROJECT.read(data, (), faults), faults.found
    except DeviceError as flood:
        entries, found = None, list(flood.problems)
    problems += (source.place(each.path).problem(each.message, each.remedy, each.key) for each in found)
    return entries or {}


def _catalogues(named: NamedFile, folder: Path) -> dict[Path, str]:
    """The text of each catalogue. A folder that has none would leave the wording as it is without a word."""
    names = sorted(path.name for path in folder.iterdir() if path.suffix.lower() == ".toml" and path.name[0].isalpha())
    if not names:
        remedy = "Add one named for its language, such as en.toml, or remove the key."
        raise named.place.error(f"The folder {quoted(named.typed)} holds no catalogue.", remedy, named.key)
    paths = [named._replace(typed=f"{named.typed}/{name}").find() for name in names]
    return {path: read_text(path) for path in paths}


def _overridden(shared: object, own: object, shape: Shape) -> object:
    """Lay a device's value over the project's, key by key.

    Another company takes nothing from the project's: it must not be printed with that one's address or accreditation.
    """
    if not isinstance(shape, Record):
        return own
    if "name" in shape.keys:
        base, over = (value if isinstance(value, dict) else {"name": value} for value in (shared, own))
        return base | over if over.get("name", base["name"]) == base["name"] else own
    if not (isinstance(shared, dict) and isinstance(own, dict)):
        return own
    return shared | {
        key: _overridden(shared[key], value, shape.keys[key].shape) if key in shared else value
        for key, value in own.items()
    }
