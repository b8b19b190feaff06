"""Rows to transmitters. Rows that share a name are the alternative antennas or channels of one radio."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.tables.meaning import interpret
from rfdossier.reading.tables.rows import Mode
from rfexposure import units
from rfexposure.parse import ANTENNA_FIGURES, MAX_PROBLEMS, KeyPath
from rfexposure.units import quoted

# The channels of one band lie closer together than this; 2.4 and 5 GHz, which can be on together, do not.
_WIDEST_BAND = 1.25
_ANTENNA_KEYS = {"antenna": "name", **{key: key for key in ANTENNA_FIGURES}, "antenna_source": "source"}
_LABELS = ("mode", "band", "channel")
_SEVERAL_CHAINS = re.compile(r"mimo|\b[2-8] ?(?:x ?[2-8]|tx)\b", re.IGNORECASE)


class ColumnUse(NamedTuple):
    """How one column was taken, in words for the engineer."""

    place: str
    title: str
    meaning: str


class Table(NamedTuple):
    """The transmitters as plain data, the rows behind each, and the faults of rows that are not among them."""

    file: Path
    transmitters: list[dict[str, Any]]
    modes: list[list[Mode]]
    problems: list[InputProblem]
    remarks: tuple[tuple[str, str], ...] = ()
    columns: tuple[ColumnUse, ...] = ()

    def written_into(self, device: dict[str, Any]) -> dict[str, Any]:
        """A device file's data with the table written out."""
        return device | {"transmitters": self.transmitters}

    def locate(self, path: KeyPath) -> tuple[Place, str]:
        """The cell behind a path into `transmitters`, and its column's key."""
        if not path:
            return Place(self.file), ""
        modes, keys = self.modes[int(path[0])], path[1:]
        mode, key = modes[0], ".".join(map(str, keys))
        if keys[:1] == ("antennas",) and len(keys) > 2:
            mode = modes[int(keys[1])]
            key = next(column for column, own in _ANTENNA_KEYS.items() if own == keys[2])
        return mode.place(key), key


def group_rows(file: Path, modes: list[Mode], problems: list[InputProblem]) -> Table:
    """Put the rows together, in the order in which their names first appear."""
    by_name: dict[str, list[Mode]] = {}
    for mode in modes:
        with gathered(problems):
            interpret(mode)
            by_name.setdefault(mode.texts["name"], []).append(mode)
    table = Table(file, [], [], problems)
    for name, namesakes in by_name.items():
        with gathered(problems):
            _add_transmitters(name, namesakes, table)
    if not table.transmitters or len(problems) > MAX_PROBLEMS:
        raise InputError(problems)
    return table


def _add_transmitters(name: str, modes: list[Mode], table: Table) -> None:
    if len(modes) > 1:
        _check_namesakes(name, modes)
    alike: dict[frozenset[tuple[str, str]], list[Mode]] = {}
    for mode in modes:
        shared = frozenset(item for item in mode.texts.items() if item[0] not in _ANTENNA_KEYS)
        alike.setdefault(shared, []).append(mode)
    firsts = [group[0] for group in alike.values()]
    telling = _telling_keys(firsts)
    for group in alike.values():
        transmitter = _transmitter(group)
        if len(alike) > 1:
            marks = [_mark(key, group[0].texts[key]) for key in telling if key in group[0].texts]
            transmitter["name"] = f"{name} ({', '.join(marks)})" if marks else name
            transmitter.setdefault("radio", name)
        table.transmitters.append(transmitter)
        table.modes.append(group)


def _telling_keys(modes: list[Mode]) -> list[str]:
    """The keys that it takes to tell the rows apart. If none do, the parser refuses the repeated name."""
    telling: list[str] = []
    told = 1
    for key in ("radio", *_LABELS, "frequency", "antenna", "gain"):
        count = len({tuple(mode.texts.get(each, "").casefold() for each in (*telling, key)) for mode in modes})
        if count > told:
            telling.append(key)
            told = count
    return telling


def _mark(key: str, text: str) -> str:
    return f"channel {text}" if key == "channel" and text.isdigit() else text


def _check_namesakes(name: str, modes: list[Mode]) -> None:
    """Refuse rows that might transmit together, or that look as if an empty cell meant 'as above'."""
    first = modes[0]
    for mode in modes[1:]:
        for key in ("tolerance", "tune_up", "radio"):
            if (key in mode.given) != (key in first.given):
                place = (first if key in mode.given else mode).place(key)
                message = f"Another row of {quoted(name)} fills this column, but this one does not."
                raise place.error(message, "Fill it in: an empty cell does not repeat the one above.", key)
    if "radio" in first.texts:
        return
    labels = {(mode.texts.get("mode"), mode.texts.get("band")) for mode in modes}
    if _SEVERAL_CHAINS.search(f"{name} {labels}") or _span_bands(modes):
        message = f"The name {quoted(name)} is given twice, to rows that might transmit together."
        remedy = "Give each its own name or, if they never transmit together, the same entry in a Radio column."
        raise modes[1].place("name").error(message, remedy, "name")


def _span_bands(modes: list[Mode]) -> bool:
    """Whether the rows are anything but one band, or single channels close together."""
    try:
        bands = {units.parse_band(mode.texts.get("frequency", "")) for mode in modes}
    except units.EntryError:
        return False  # The parser reports the frequency itself.
    if len(bands) == 1:
        return False
    lowest, highest = min(bands), max(bands)
    overlapping = highest.low_mhz <= min(band.high_mhz for band in bands)
    channels = all(band.low_mhz == band.high_mhz for band in bands) and highest.low_mhz <= lowest.low_mhz * _WIDEST_BAND
    return not (overlapping or channels)


def _transmitter(modes: list[Mode]) -> dict[str, Any]:
    """One transmitter from rows that differ only in their antennas."""
    transmitter: dict[str, Any] = {}
    for key, text in modes[0].texts.items():
        outer, _, inner = key.partition(".")
        if inner:
            transmitter.setdefault(outer, {})[inner] = text
        elif key not in _LABELS and key not in _ANTENNA_KEYS:
            transmitter[key] = text
    antennas = [{own: mode.texts[key] for key, own in _ANTENNA_KEYS.items() if key in mode.texts} for mode in modes]
    if len(antennas) > 1:
        for mode, antenna in zip(modes[1:], antennas[1:], strict=True):
            if antenna == antennas[0]:
                message = f"The row for {quoted(mode.texts['name'])} is given twice."
                raise mode.place("name").error(message, "Remove it, or give each transmitter its own name.", "name")
        antennas = [{"name": antenna["gain"]} | antenna if "gain" in antenna else antenna for antenna in antennas]
    if any(antennas):
        transmitter["antennas"] = antennas
    return transmitter
