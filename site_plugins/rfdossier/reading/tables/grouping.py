"""Modes to transmitters. Modes that share a name are the alternative antennas or channels of one radio."""

from typing import Any, NamedTuple

from rfdossier.reading.errors import gathered
from rfdossier.reading.tables.figures.frequency import edges
from rfdossier.reading.tables.headers.columns import RESULT_KEYS
from rfdossier.reading.tables.remarks import ASSUMPTION
from rfdossier.reading.tables.rows.bands import by_band
from rfdossier.reading.tables.rows.modes import ANTENNA_KEYS, Mode, Reading
from rfexposure.parse import DEFAULT_ANTENNA
from rfexposure.units import quoted

_TELLING = (
    *("radio", "mode", "band", "channel", "frequency", "antenna", "gain"),
    *("modulation", "detail", "chains", "sheet"),
)
_MAX_REPEATS = 20


class Grouped(NamedTuple):
    """A transmitter's data, and the mode behind each of its antennas."""

    data: dict[str, Any]
    modes: list[Mode]

    def antenna_name(self, index: int) -> str:
        """The name by which the parser will know an antenna."""
        name = self.data["antennas"][index].get("name") if "antennas" in self.data else self.data.get("antenna")
        return str(name or DEFAULT_ANTENNA)


def group_modes(modes: list[Mode], reading: Reading) -> list[Grouped]:
    """Put the modes together, in the order in which their names first appear."""
    _name_channels(modes, reading)
    by_name: dict[str, list[Mode]] = {}
    for mode in modes:
        by_name.setdefault(mode.texts["name"], []).append(mode)
    transmitters: list[Grouped] = []
    for name, namesakes in by_name.items():
        with gathered(reading.problems):
            radios = _radios(_without_repeats(namesakes))
            for radio, mark in zip(radios, _radio_marks(radios), strict=True):
                transmitters += _transmitters(f"{name} ({mark})" if mark else name, radio)
            if len(radios) > 1:
                message = f"The rows of {quoted(name)} were read as {len(radios)} radios, which add up."
                remedy = "If they are modes of one radio, give them the same entry in a Radio column."
                reading.remarks.add(ASSUMPTION, radios[1][0].place("name"), message, remedy, "radios")
    return transmitters


def _name_channels(modes: list[Mode], reading: Reading) -> None:
    """With no column of names, rows are one radio only where a Channel column counts upwards through one band."""
    unnamed = [mode for mode in modes if "unnamed" in mode.labels]
    runs: list[list[Mode]] = []
    for mode in unnamed:
        pair = [runs[-1][-1], mode] if runs else []
        bands = [band for each in pair if "channel" in each.labels and (band := edges(each))]
        if len(bands) == 2 and bands[0].high_mhz < bands[1].low_mhz and len(by_band([runs[-1][0], mode], edges)) == 1:
            runs[-1].append(mode)
        else:
            runs.append([mode])
    for number, run in enumerate(runs, 1):
        for mode in run if len(run) > 1 else ():
            mode.texts["name"] = "Transmitter" if len(runs) == 1 else f"Transmitter {number}"
    if len({mode.texts["name"] for mode in unnamed}) > 1:
        message = "The rows have no names, and were read as separate radios, which add up."
        reading.remarks.add(ASSUMPTION, unnamed[0].place(), message, "Add a Mode column, and perhaps a Radio column.")


def _inputs(mode: Mode, *without: str) -> str:
    texts = {key: text for key, text in mode.texts.items() if key not in without}
    return repr((sorted(texts.items()), sorted(mode.labels.items()), mode.chains))


def _without_repeats(modes: list[Mode]) -> list[Mode]:
    """A report may list a mode again for another country, tier or distance. That is one mode with more results."""
    kept: dict[str, list[Mode]] = {}
    for mode in modes:
        alike = kept.setdefault(mode.part + _inputs(mode), [])
        if alike and all(_has_other_results(mode, each) for each in (alike[0], *alike[0].repeats[-_MAX_REPEATS:])):
            alike[0].repeats.append(mode)
        else:
            alike.append(mode)
    return [mode for alike in kept.values() for mode in alike]


def _has_other_results(mode: Mode, other: Mode) -> bool:
    """Whether two rows are worked out under other rules, at another distance, or in other columns."""
    pair = (mode, other)
    columns = [[column for column in each.columns.values() if column.key in RESULT_KEYS] for each in pair]
    own, theirs = (
        {entry.column: entry.text for entry in each.results if entry.key in ("at", "limit")} for each in pair
    )
    differs = any(theirs.get(column, text) != text for column, text in own.items())
    return mode.scope != other.scope or columns[0] != columns[1] or differs


def _radios(modes: list[Mode]) -> list[list[Mode]]:
    """Unless a Radio column says otherwise, rows in different bands or parts of a report may transmit together."""
    if len(modes) == 1 or any("radio" in mode.texts for mode in modes):
        return [modes]
    parts: dict[tuple[str, int], list[Mode]] = {}
    tables: dict[object, dict[int, None]] = {}
    for mode in modes:
        # The same mode on the same antenna in a further table is another piece of equipment.
        same = (mode.part, mode.scope, edges(mode), *mode.labels.values(), *mode.antenna().values())
        tables.setdefault(same, {})[id(mode.block)] = None
        is_nameless = "unnamed" in mode.labels and "channel" not in mode.labels
        parts.setdefault((mode.part, mode.row if is_nameless else len(tables[same])), []).append(mode)
    return [band for part in parts.values() for band in by_band(part, edges)]


def _radio_marks(radios: list[list[Mode]]) -> list[str]:
    if len(radios) == 1:
        return [""]
    firsts = [radio[0] for radio in radios]
    for marks in (
        [mode.part for mode in firsts],
        [mode.labels.get("band") or mode.texts.get("frequency") or mode.texts.get("band", "") for mode in firsts],
        [mode.block.sheet.name for mode in firsts],
    ):
        if len({mark.casefold() for mark in marks}) == len(marks):
            return marks
    on_one_sheet = len({mode.block.sheet.name for mode in firsts}) == 1
    return [f"row {mode.row}" if on_one_sheet else f"{mode.block.sheet.name}, row {mode.row}" for mode in firsts]


def _transmitters(name: str, modes: list[Mode]) -> list[Grouped]:
    alike: dict[object, list[Mode]] = {}
    for mode in modes:
        # Chains have their own gains, so they cannot have alternative antennas.
        alike.setdefault(mode if mode.chains else _inputs(mode, *ANTENNA_KEYS), []).append(mode)
    groups = list(alike.values())
    transmitters = [Grouped(_transmitter(group) | {"name": name}, group) for group in groups]
    if len(groups) > 1:
        for transmitter, marks in zip(transmitters, _marks([group[0] for group in groups]), strict=True):
            transmitter.data["name"] = f"{name} ({marks})" if marks else name
            transmitter.data.setdefault("radio", name)
    return transmitters


def _mark(mode: Mode, key: str) -> str:
    if key == "sheet":
        return mode.heading or mode.block.sheet.name
    if key == "chains":
        count = str(len(mode.chains) or mode.texts.get("chains", ""))
        return f"{count} chains" if count not in ("", "1") else ""
    text = mode.labels.get(key) or mode.texts.get(key, "")
    return f"channel {text}" if key == "channel" and text.isdigit() else text


def _marks(modes: list[Mode]) -> list[str]:
    """The fewest labels that tell the rows apart. Rows that differ in power alone might be chains, and are refused."""
    telling: list[str] = []
    told = 1
    for key in _TELLING:
        if key == "band" and not any("band" in mode.labels for mode in modes):
            continue
        count = len({tuple(_mark(mode, each).casefold() for each in (*telling, key)) for mode in modes})
        if count > told:
            telling.append(key)
            told = count
    marks = [", ".join(filter(None, (_mark(mode, key) for key in telling))) for mode in modes]
    by_mark: dict[str, Mode] = {}
    for index, mode in enumerate(modes):
        other = by_mark.setdefault(marks[index].casefold(), mode)
        if (
            other is not mode
            and other.block is mode.block
            and other.scope == mode.scope
            and other.row != mode.row
            and not mode.has_ditto
        ):
            _refuse_twice(mode)
        elif other is not mode:
            marks[index] = ", ".join(filter(None, (marks[index], mode.port or f"row {mode.row}")))
    return marks


def _refuse_twice(mode: Mode) -> None:
    remedy = (
        "If the rows are chains, call them Chain 1 and Chain 2 in an Antenna column. "
        "If not, give each its own name, or remove one that was copied by mistake."
    )
    raise mode.place("name").error(f"The row for {quoted(mode.texts['name'])} is given twice.", remedy, "name")


def _transmitter(modes: list[Mode]) -> dict[str, Any]:
    """One transmitter from rows that differ only in their antennas."""
    antennas = [mode.antenna() for mode in modes]
    if len(antennas) > 1:
        antennas = [{"name": antenna["gain"]} | antenna if "gain" in antenna else antenna for antenna in antennas]
        seen: dict[str, dict[str, str]] = {}
        for mode, antenna in zip(modes, antennas, strict=True):
            other = seen.setdefault(antenna.get("name", ""), antenna)
            may_repeat = mode.has_ditto or (mode.directional is not None and not mode.directional.number)
            if other is not antenna and other.get("gain") == antenna.get("gain") and not may_repeat:
                _refuse_twice(mode)
            elif other is not antenna and "name" in antenna:
                antenna["name"] = f"{antenna['name']} ({f'row {mode.row}' if may_repeat else antenna.get('gain')})"
    if modes[0].chains:
        own = {key: text for key, text in modes[0].texts.items() if key in ANTENNA_KEYS and key != "antenna_source"}
        return modes[0].transmitter() | own
    return modes[0].transmitter() | ({"antennas": antennas} if any(antennas) else {})
