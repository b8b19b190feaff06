"""The pictures and the template that a device's exhibit takes from other files."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from rfdossier.document import Logo
from rfdossier.reading.errors import InputError, InputProblem, gathered
from rfdossier.reading.files import NamedFile
from rfdossier.reading.logo import read_logo
from rfdossier.reading.project import Project
from rfdossier.reading.yaml_data import YamlData, value_at
from rfexposure.parse import KeyPath, normalised

_IMAGES = (("exhibit", "letterhead"), ("exhibit", "accreditation_mark"))


class Attachments(NamedTuple):
    """What `DeviceFile` has under these names, and the files that were read for it."""

    logo: Logo | None
    images: dict[str, Logo]
    private: dict[str, Path | InputProblem]
    inputs: list[Path]


def attach(data: Any, source: YamlData, project: Project, problems: list[InputProblem]) -> tuple[Any, Attachments]:
    """Find what a device's data names. The data comes back with the project's paths as seen from the device file."""
    logo, inputs = None, []
    images: dict[str, Logo] = {}
    private: dict[str, Path | InputProblem] = {}
    with gathered(problems):
        if named := source.file_at(("logo",), project.root) or source.file_at(("report", "logo"), project.root):
            inputs.append(named.find())
            logo = read_logo(inputs[-1])
    for key in (*_IMAGES, *_private_keys(data)):
        if not (named := _named(key, data, source, project)):
            continue
        text = named.typed if named.place.file == source.file else _seen_from(source.file.parent, named)
        data = _with(data, key, text)
        text = " ".join(normalised(text).split())
        if key in _IMAGES:
            with gathered(problems):
                inputs.append(named.find())
                images[text] = read_logo(inputs[-1])
        else:
            private[text] = _located(named)
    return data, Attachments(logo, images, private, inputs)


def _private_keys(data: object) -> Iterator[KeyPath]:
    yield ("exhibit", "template")
    if isinstance(signatories := value_at(data, ("exhibit", "signatories")), list):
        yield from (("exhibit", "signatories", index, "signature") for index in range(len(signatories)))


def _named(key: KeyPath, data: object, source: YamlData, project: Project) -> NamedFile | None:
    """The path under a key, in whichever of the two files gave it."""
    if value_at(data, key) is None:
        return None
    if project.source and value_at(source.data, key) is None:
        return project.source.file_at(key, project.file.parent)
    return source.file_at(key, project.root)


def _seen_from(folder: Path, named: NamedFile) -> str:
    way = os.path.relpath(named.place.file.parent.resolve(), folder.resolve())
    return Path(way, named.typed.replace("\\", "/")).as_posix()


def _located(named: NamedFile) -> Path | InputProblem:
    """A signature is seldom in the checkout that builds the site, so its absence waits for a command that needs it."""
    try:
        return named.find()
    except InputError as error:
        return error.problems[0]


def _with(data: Any, key: KeyPath, value: str) -> Any:
    """A copy of the data with one value replaced. The original belongs to every device of the project."""
    if not key:
        return value
    copy = data.copy()
    copy[key[0]] = _with(data[key[0]], key[1:], value)
    return copy
