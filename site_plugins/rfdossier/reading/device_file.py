"""One device file, with the table and logo that it names."""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rfdossier.document import Logo
from rfdossier.reading.errors import InputError, InputProblem, gathered
from rfdossier.reading.files import find_beside
from rfdossier.reading.ids import id_problems
from rfdossier.reading.logo import read_logo
from rfdossier.reading.yaml_data import YamlData, read_yaml
from rfexposure.device import Device
from rfexposure.parse import DeviceError, KeyPath, parse_device


@dataclass(frozen=True)
class DeviceFile:
    """A device and where it came from.

    `data` is plain data, with any table written out, that `parse_device` accepts again. `inputs` are all the files
    read. `fingerprint` is a SHA-256 of the device and its logo, whatever the files' encoding, layout and location.
    """

    device: Device
    data: dict[str, Any]
    path: Path
    logo: Logo | None
    inputs: tuple[Path, ...]
    fingerprint: str
    key_lines: dict[str, int]

    def line_of(self, key: str) -> int | None:
        """The line of a top-level key, if the file gives it."""
        return self.key_lines.get(key)


def read_device(path: Path, project: Path) -> DeviceFile:
    """Read a device file. Its table and logo may not lie outside `project`. Raises `InputError`."""
    problems = id_problems(path)
    with gathered(problems):
        source = read_yaml(path)
        problems += source.problems
        data: Any = source.data
        inputs = [path]
        logo = None
        with gathered(problems):
            if logo_path := _named_file(source, project, ("logo",)) or _named_file(source, project, ("report", "logo")):
                inputs.append(logo_path)
                logo = read_logo(logo_path)
        device = _parse(data, source)
        if not problems:
            lines = {key: source.positions[key,][0] for key in data if (key,) in source.positions}
            return DeviceFile(device, data, path, logo, tuple(inputs), _fingerprint(device, logo), lines)
    raise InputError(sorted(problems, key=lambda problem: (problem.file != path, problem.file, problem.line or 0)))


def _named_file(source: YamlData, project: Path, key: KeyPath) -> Path | None:
    """The file that a key names, if the key holds text."""
    value = source.data
    for step in key:
        value = value.get(step) if isinstance(value, dict) else None
    if not isinstance(value, str) or not value.strip():
        return None
    return find_beside(source.file, value.strip(), project, source.place(key), ".".join(map(str, key)))


def _parse(data: object, source: YamlData) -> Device:
    try:
        return parse_device(data, source.file.stem)
    except DeviceError as error:
        located: list[InputProblem] = [
            source.place(problem.path).problem(problem.message, problem.remedy, problem.key)
            for problem in error.problems
        ]
        raise InputError(located) from None


def _fingerprint(device: Device, logo: Logo | None) -> str:
    content = json.dumps(vars(device), sort_keys=True).encode()
    return hashlib.sha256(content + (logo.content if logo else b"")).hexdigest()
