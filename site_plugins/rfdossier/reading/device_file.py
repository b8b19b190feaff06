"""One device file, with the table and logo that it names."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rfdossier.document import Logo
from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.files import find_beside
from rfdossier.reading.ids import id_problems
from rfdossier.reading.logo import read_logo
from rfdossier.reading.tables import Table, read_table
from rfdossier.reading.yaml_data import YamlData, read_yaml
from rfexposure.device import Device
from rfexposure.parse import FLOOD, MAX_PROBLEMS, DeviceError, KeyPath, parse_device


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
        table = logo = None
        with gathered(problems):
            if table_path := _named_file(source, project, ("transmitters",)):
                inputs.append(table_path)
                table = read_table(table_path)
                problems += table.problems
                data = data | {"transmitters": table.transmitters}
        with gathered(problems):
            if logo_path := _named_file(source, project, ("logo",)) or _named_file(source, project, ("report", "logo")):
                inputs.append(logo_path)
                logo = read_logo(logo_path)
        try:
            device = parse_device(data, path.stem)
        except DeviceError as error:
            problems += _located(error, source, table)
        if not problems:
            lines = {key: source.positions[(key,)][0] for key in data if (key,) in source.positions}
            return DeviceFile(device, data, path, logo, tuple(inputs), _fingerprint(device, logo), lines)
    problems.sort(key=lambda problem: (problem.file != path, problem.file, problem.line or 0))
    if len(problems) > MAX_PROBLEMS:
        problems = [problem for problem in problems if problem.message != FLOOD.message][:MAX_PROBLEMS]
        problems.append(Place(path).problem(FLOOD.message, FLOOD.remedy))
    raise InputError(problems)


def _named_file(source: YamlData, project: Path, key: KeyPath) -> Path | None:
    """The file that a key names, if the key holds text."""
    value = source.data
    for step in key:
        value = value.get(step) if isinstance(value, dict) else None
    if not isinstance(value, str) or not value.strip():
        return None
    return find_beside(source.file, value.strip(), project, source.place(key), ".".join(map(str, key)))


def _located(error: DeviceError, source: YamlData, table: Table | None) -> Iterator[InputProblem]:
    """The parser's problems at their lines or cells, without those that only follow from a faulty table."""
    for problem in error.problems:
        place, key = source.place(problem.path), problem.key
        if problem.code == "unread-table" or (problem.code == "unknown-name" and table and table.problems):
            continue
        if table and problem.path[:1] == ("transmitters",):
            place, key = table.locate(problem.path[1:])
        yield place.problem(problem.message, problem.remedy, key)


def _fingerprint(device: Device, logo: Logo | None) -> str:
    content = json.dumps(vars(device), sort_keys=True).encode()
    return hashlib.sha256(content + (logo.content if logo else b"")).hexdigest()
