"""One device file, with all that it names and all that its project sets for it."""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rfdossier.document import Logo
from rfdossier.reading.attachments import Attachments, attach
from rfdossier.reading.description import Description
from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.ids import id_problems
from rfdossier.reading.project import Project, is_project_file, read_project
from rfdossier.reading.tables import ColumnUse
from rfexposure.device import Device


@dataclass(frozen=True)
class DeviceFile:
    """A device and where it came from.

    `data` is plain data that `parse_device` accepts again, with the project's keys, any table and any module written
    out. `columns` say how a table was taken. `images` are the letterhead and the accreditation mark, and `private` the
    signatures and the template, each by its path as the device has it. Private files are located, and never read here.

    `inputs` are all the files read. `fingerprint` is a SHA-256 of the device, its modules, its pictures and the
    project's wording, whatever the files' encoding, layout and location.
    """

    device: Device
    data: dict[str, Any]
    path: Path
    project: Project
    columns: tuple[ColumnUse, ...]
    logo: Logo | None
    images: dict[str, Logo]
    private: dict[str, Path | InputProblem]
    inputs: tuple[Path, ...]
    fingerprint: str
    key_lines: dict[str, int]

    def line_of(self, key: str) -> int | None:
        """The line of a top-level key, if the file gives it."""
        return self.key_lines.get(key)


def read_device(path: Path, project: Project | Path) -> DeviceFile:
    """Read a device file of a project, which may be given by its root. Raises `InputError`."""
    if is_project_file(path):
        raise Place(path).error("This is the project's file, not a device's.", "Give a device file, or its folder.")
    project = read_project(project) if isinstance(project, Path) else project
    problems = id_problems(path)
    with gathered(problems):
        described = Description(path, project.root)
        source = described.source
        data = project.under(described.data) if isinstance(described.data, dict) else described.data
        described.data, attached = attach(data, source, project, described.problems)
        device = described.device(path.stem)
    if problems:
        raise InputError(problems)
    own = [*described.inputs, *attached.inputs]
    return DeviceFile(
        device=device,
        data=described.data,
        path=path,
        project=project,
        columns=described.table.columns if described.table else (),
        logo=attached.logo,
        images=attached.images,
        private=attached.private,
        inputs=tuple(dict.fromkeys([*own, *(project.inputs if project.source else ())])),
        fingerprint=_fingerprint(device, attached, project),
        key_lines={key: source.positions[(key,)][0] for key in described.data if (key,) in source.positions},
    )


def _fingerprint(device: Device, attached: Attachments, project: Project) -> str:
    wording = [(path.name, text) for path, text in project.wording.items()]
    digest = hashlib.sha256(json.dumps([device, wording], default=_without_paths, sort_keys=True).encode())
    for image in filter(None, (attached.logo, *attached.images.values())):
        digest.update(hashlib.sha256(image.content).digest())
    return digest.hexdigest()


def _without_paths(device: Device) -> dict[str, Any]:
    """The project's paths are seen from the device file, so they change when it moves to another folder."""
    style = device.exhibit
    style = style._replace(
        letterhead="given" * bool(style.letterhead),
        accreditation_mark="given" * bool(style.accreditation_mark),
        template="",
        signatories=tuple(each._replace(signature="") for each in style.signatories),
    )
    return vars(device) | {"exhibit": style}
