"""What a device file says, with its table and its modules written out."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.files import NamedFile
from rfdossier.reading.tables import Table, read_table
from rfdossier.reading.yaml_data import read_yaml, value_at
from rfexposure.device import Device
from rfexposure.parse import FLOOD, MAX_PROBLEMS, DeviceError, parse_device
from rfexposure.units import quoted

MAX_MODULES = 50

# What a module's file says of its own report is nothing to a host.
_NOT_FOR_HOSTS = ("filed", "draft", "applicant", "laboratory", "exhibit", "report", "date", "logo", "serial", "notes")


@dataclass
class Description:
    """A device file on its way to a `Device`.

    `hosts` are the files through which it was reached, if it is a module's. `inputs` gathers every file that is read
    for the outermost of them, and `modules` those of its modules.
    """

    path: Path
    project: Path
    hosts: tuple[Path, ...] = ()
    inputs: list[Path] = field(default_factory=list)
    modules: list[Path] = field(default_factory=list)
    data: Any = field(init=False)

    def __post_init__(self) -> None:
        self.inputs.append(self.path)
        self.source = read_yaml(self.path)
        self.data = self.source.data
        self.problems = list(self.source.problems)
        self.table: Table | None = None
        self._remarks: list[tuple[str, str]] = []
        self._lacks_a_module = False
        with gathered(self.problems):
            self._write_out_table()
        if not self.table and isinstance(entries := value_at(self.data, ("transmitters",)), list):
            written = [self._with_module(index, entry) for index, entry in enumerate(entries)]
            self.data = {**self.data, "transmitters": written}

    def device(self, device_id: str) -> Device:
        """Parse the data. Raises `InputError` with every problem so far, those of this file first."""
        try:
            device = parse_device(self.data, device_id)
        except DeviceError as error:
            self.problems += self._located(error)
        if not self.problems:
            return replace(device, remarks=tuple(dict.fromkeys((*device.remarks, *self._remarks))))
        problems = sorted(self.problems, key=lambda each: (each.file != self.path, each.file, each.line or 0))
        if len(problems) > MAX_PROBLEMS:
            problems = [problem for problem in problems if problem.message != FLOOD.message][:MAX_PROBLEMS]
            problems.append(Place(self.path).problem(FLOOD.message, FLOOD.remedy))
        raise InputError(problems)

    def _write_out_table(self) -> None:
        if named := self.source.file_at(("transmitters",), self.project):
            self.inputs.append(named.find())
            self.table = read_table(self.inputs[-1], self.data)
            self.problems += self.table.problems
            self.data = self.table.written_into(self.data)
            self._remarks += self.table.remarks

    def _with_module(self, index: int, entry: Any) -> Any:
        if not isinstance(entry, dict) or "module" not in entry:
            return entry
        if named := self.source.file_at(("transmitters", index, "module"), self.project):
            with gathered(self.problems):
                return entry | {"module": self._module_data(named)}
            self._lacks_a_module = True
        return entry

    def _module_data(self, named: NamedFile) -> dict[str, Any]:
        """The module is parsed by itself first, so that its faults are told at its own lines."""
        path, hosts = named.find(), (*self.hosts, self.path.resolve())
        if path.resolve() in hosts:
            message = f"Through {quoted(named.typed)} this device would be a module of itself."
            raise named.place.error(message, "Name the module in the host, and not the host in the module.", named.key)
        if path.suffix.lower() not in (".yml", ".yaml"):
            remedy = "Name the module's own .yml file, which may name a table as its transmitters."
            raise named.place.error(f"{quoted(named.typed)} is not a device file.", remedy, named.key)
        if len(self.modules) >= MAX_MODULES:
            message = f"With the modules of its modules, the device has more than {MAX_MODULES}."
            raise named.place.error(message, "Split the device.", named.key)
        self.modules.append(path)
        module = Description(path, self.project, hosts, self.inputs, self.modules)
        module.device("module")
        self._remarks += module._remarks
        return {key: value for key, value in module.data.items() if key not in _NOT_FOR_HOSTS}

    def _located(self, error: DeviceError) -> Iterator[InputProblem]:
        """The parser's problems at their lines or cells, without those that only follow from a faulty file."""
        names_unknown = self._lacks_a_module or (self.table and self.table.problems)
        for problem in error.problems:
            place, key = self.source.place(problem.path), problem.key
            if problem.code in ("unread-table", "unread-module") or (problem.code == "unknown-name" and names_unknown):
                continue
            if self.table and problem.path[:1] == ("transmitters",):
                place, key = self.table.locate(problem.path[1:])
            yield place.problem(problem.message, problem.remedy, key)
