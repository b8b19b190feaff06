"""A laboratory's table to the plain data of a device file: its transmitters, and its results as `filed` figures.

A file becomes sheets of cells (`formats`). `survey` finds their tables and what each column holds (`headers`), and
reads each row as a mode (`rows`). A mode's cells are settled into keys (`figures`), modes are put together (`chains`,
`grouping`), and their results are filed (`results`). `remarks` and `account` tell the engineer how it all was read.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.tables.account import NOT_USED, ColumnUse, account_of
from rfdossier.reading.tables.chains import with_chains
from rfdossier.reading.tables.formats import read_sheets
from rfdossier.reading.tables.grouping import Grouped, group_modes
from rfdossier.reading.tables.remarks import UNUSED
from rfdossier.reading.tables.results import Filed, Results
from rfdossier.reading.tables.rows.modes import ANTENNA_KEYS, Reading
from rfdossier.reading.tables.survey import check_totals, survey
from rfexposure.parse import MAX_PROBLEMS, KeyPath

__all__ = ["ColumnUse", "Table", "read_table"]


class Table(NamedTuple):
    """What a table gives, the faults of rows that are not among its transmitters, and how it was read.

    `superseded` are the positions of the device file's own `filed` figures that describe a single chain.
    """

    file: Path
    transmitters: list[Grouped]
    filed: list[Filed]
    superseded: frozenset[int]
    problems: list[InputProblem]
    remarks: tuple[tuple[str, str], ...]
    columns: tuple[ColumnUse, ...]

    def written_into(self, device: dict[str, Any]) -> dict[str, Any]:
        """A device file's data with the table written out."""
        written = device | {"transmitters": [transmitter.data for transmitter in self.transmitters]}
        own = device.get("filed") or []
        if (self.filed or self.superseded) and isinstance(own, list):
            written["filed"] = [*(each for index, each in enumerate(own) if index not in self.superseded), *self.filed]
        return written

    def locate(self, path: KeyPath) -> tuple[Place, str]:
        """The cell behind a path into `transmitters`, and its column's key."""
        if not path:
            return Place(self.file), ""
        modes, keys = self.transmitters[int(path[0])].modes, path[1:]
        mode, key = modes[0], ".".join(map(str, keys))
        if keys[:1] == ("antennas",) and len(keys) > 2:
            mode = modes[int(keys[1])]
            key = next(column for column, own in ANTENNA_KEYS.items() if own == keys[2])
        elif keys[:1] == ("chains",) and len(keys) > 2:
            mode, key = mode.rows[int(keys[1])], str(keys[2])
        return mode.place(key), key


def read_table(path: Path, device: Mapping[str, Any]) -> Table:
    """Read the table that a device file names. Faults in rows come back with it; any other raises `InputError`."""
    reading = Reading(device)
    found = survey(read_sheets(path, reading.remarks), reading)
    modes = with_chains(found.modes, reading)
    transmitters = group_modes(modes, reading)
    with gathered(reading.problems):
        check_totals(found.totals, reading)
    if not transmitters or len(reading.problems) > MAX_PROBLEMS:
        remedy = "It needs a header, such as Name, Frequency (MHz), Power (dBm), Gain (dBi), and a row for each mode."
        raise InputError(reading.problems or [Place(path).problem("The table has no transmitters.", remedy)])
    results = Results(transmitters, found.totals, reading)
    account: list[ColumnUse] = []
    for block, columns in found.tables:
        account += account_of(block, columns, [mode for mode in modes if mode.block is block], results.checked)
    account += [ColumnUse(place.words, title, NOT_USED) for place, title in found.passed_over]
    superseded = _figures_of_one_chain(transmitters, reading)
    return Table(
        path, transmitters, results.filed, superseded, reading.problems, reading.remarks.findings(), tuple(account)
    )


def _figures_of_one_chain(transmitters: list[Grouped], reading: Reading) -> frozenset[int]:
    """The device file may quote a figure for a row that is one chain of several. None of ours compares with it."""
    rows = [row for transmitter in transmitters for mode in transmitter.modes for row in mode.rows]
    own, names = reading.device.get("filed"), {transmitter.data["name"]: transmitter for transmitter in transmitters}
    superseded = set()
    for index, figure in enumerate(own if isinstance(own, list) and rows else ()):
        if not isinstance(figure, dict) or not {"transmitter", "antenna"} & set(figure):
            continue
        name = str(figure.get("transmitter", next(iter(names))))
        known = names.get(name)
        antennas = [known.antenna_name(number) for number in range(len(known.modes))] if known else []
        row = next((row for row in rows if name.startswith(row.texts["name"])), None)
        if row and (not known or figure.get("antenna", antennas[0]) not in antennas):
            superseded.add(index)
            message = f"Entry {index + 1} of 'filed' describes one chain of this transmitter, and was not checked."
            reading.remarks.add(UNUSED, row.place(), message, "Quote the figure for all chains, or remove the entry.")
    return frozenset(superseded)
