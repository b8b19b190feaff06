"""Empty cells and ditto marks. A merged cell looks like an empty one once it is saved as CSV.

An empty cell repeats the one above where the row needs it, or where that gives more exposure. It never earns a credit
such as a duty cycle, unless the row has no name and so plainly continues the one above.
"""

import re

from rfdossier.reading.tables.cells import Entry, entries_of, is_ditto, is_figure
from rfdossier.reading.tables.headers.columns import (
    CONDUCTED_KEYS,
    POWER_KEYS,
    RADIATED_KEYS,
    RESULT_KEYS,
    TEXT_KEYS,
    UNUSED,
    Column,
)
from rfdossier.reading.tables.headers.titles import PORT
from rfdossier.reading.tables.remarks import BLANK
from rfdossier.reading.tables.rows.bands import band_in
from rfdossier.reading.tables.rows.modes import ALL_CHAINS, Mode, Reading
from rfdossier.reading.tables.rows.notes import ONE_CHAIN_AT_ONCE
from rfdossier.reading.tables.sheets import Row
from rfexposure.units import quoted

_NAMES = ("name", "mode", "band")
_FREQUENCIES = ("frequency", "frequency.low", "frequency.high")
_CREDITS = ("duty_cycle", "loss")
_NEVER = (*RESULT_KEYS[1:], UNUSED, "remark", "item", "channel", "evaluated")
_PORT_LABEL = re.compile(rf"[0-9]{{1,2}}|[A-D]|{PORT.pattern}", re.IGNORECASE)
_SETTLE = "Write the value in the cell, or - if there is none."


class Above:
    """The last value in each column, each name with its radio, and the row that was read last."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.values: dict[int, list[Entry]] = {}
        self.radios: set[tuple[str, str]] = set()
        self.last: Mode | None = None

    def forget_names(self) -> None:
        """Start a section, whose rows do not continue those before it."""
        keys = (*_NAMES, *_FREQUENCIES, "radio")
        self.values = {number: own for number, own in self.values.items() if own and own[0].key not in keys}
        self.last = None

    def fill(self, mode: Mode, row: Row) -> None:
        """Give the row what it takes from above, and remember it for the next."""
        self._follow_dittos(mode)
        is_total = mode.port == ALL_CHAINS
        written = {
            number for number in row.cells if not is_total or any(each.number == number for each in mode.entries)
        }
        own = mode.copy(list(mode.entries))
        blanks = {number: column for number, column in mode.columns.items() if number not in written}
        for number, column in blanks.items():
            above = [entry._replace(is_own=False) for entry in self.values.get(number, [])]
            if above and self._repeats(own, number, column):
                mode.entries += above
                if column.key not in (*RESULT_KEYS, "unknown", "scope") and not is_total:
                    self._remark(mode, number, f"was read as the one above, {quoted(above[0].cell.text)}")
            elif above and column.key in _CREDITS and own.find(*POWER_KEYS):
                self._remark(mode, number, "earns no credit from the one above")
            elif above and column.key == "radio":
                self._remark(mode, number, "makes the row a radio of its own, which adds to the others")
            elif number not in self.values and _is_missed(own, column):
                self._look_below(mode, number)
        mode.entries.sort(key=lambda entry: entry.number)
        if not is_total:
            self.values |= {number: [entry for entry in own.entries if entry.number == number] for number in written}
            self.radios |= {(_name(mode), entry.text) for entry in mode.find("radio")}
            self.last = mode

    def _follow_dittos(self, mode: Mode) -> None:
        for entry in [entry for entry in mode.entries if is_ditto(entry.text)]:
            if entry.number in self.values or entry.key in RESULT_KEYS:
                mode.entries.remove(entry)
                mode.entries += self.values.get(entry.number, [])
                if entry.key in ("name", "mode", "radio"):
                    mode.has_ditto = True
                    message = f"{quoted(entry.text)} was read as the name above. Of one radio, the worst mode counts."
                    self.reading.remarks.add(BLANK, mode.place(entry), message, "Write the name in the cell.")
            elif entry.key not in TEXT_KEYS:
                raise mode.place(entry).error("The ditto mark has no value above it.", "Write the value.", entry.key)

    def _remark(self, mode: Mode, number: int, reading: str) -> None:
        title, place = mode.block.titles[number], mode.block.sheet.place(mode.row, number)
        message = f"The empty cell under {quoted(title)} {reading}."
        self.reading.remarks.add(BLANK, place, message, _SETTLE, (title, reading[:12]))

    def _look_below(self, mode: Mode, number: int) -> None:
        """Text that is centred in a merged cell lands in a middle row when it is pasted."""
        rows = (row for row in mode.block.rows if row.number > mode.row and number in row.cells)
        cell = next((row.cells[number] for row in rows if is_figure(row.cells[number].text)), None)
        self.values[number] = list(entries_of(cell, mode.columns[number], number)) if cell and not cell.fault else []
        if cell and self.values[number]:
            mode.entries += self.values[number]
            self._remark(mode, number, f"has none above it, and was read as the one below, {quoted(cell.text)}")

    def _repeats(self, own: Mode, number: int, column: Column) -> bool:
        """Whether an empty cell takes the value above. `own` has only what the row itself gives."""
        key, powers = column.key, own.find(*POWER_KEYS)
        continues = not own.find(*_NAMES) and any(each.key in _NAMES for each in own.columns.values())
        # A cell is merged over rows that a column to its right tells apart.
        is_outer = any(entry.number > number for entry in own.find(*_NAMES))
        if key in _NEVER:
            return False
        if key in _NAMES:
            name = " ".join(entry.text for entry in own.find(*_NAMES))
            return continues or (is_outer and not {name, f"Band {name}"} & self.reading.mentioned)
        if key == "radio":
            return continues or self._joins_radio(own, number)
        if key in _FREQUENCIES:
            return not own.find(*_FREQUENCIES, "evaluated") and not self._has_own_band(own)
        if key == "tolerance" or (key in POWER_KEYS and powers):
            return _raises_power(own, column)
        if key in POWER_KEYS:
            return own.port != ALL_CHAINS and (not own.find("name", "mode") or self.is_related(own))
        if key == "antenna" and (continues or (is_outer and self.last and _name(own) != _name(self.last))):
            has_other_gain = any(entry.text not in self._texts(entry.number) for entry in own.find("gain"))
            return not has_other_gain or any(map(_PORT_LABEL.fullmatch, self._texts(number)))
        if key == "gain" and not own.find("gain", "evaluated") and self._texts(number)[0].startswith(("-", "−")):
            return True  # Beside a radiated power, less gain means more conducted power.
        if key == "gain" and column.is_directional and own.find("gain") and own.find(*CONDUCTED_KEYS):
            has_own = any(entry.column.is_directional for entry in own.find("gain"))
            return not has_own and self.is_related(own) and not ONE_CHAIN_AT_ONCE.search(_name(own))
        if key in ("gain", "antenna", "array_gain"):
            return _needs_gain(own, column)
        if key == "measured_at":
            return bool(own.find("field_strength")) or not powers
        return continues or key in ("at", "scope", "chains", "unknown")

    def _texts(self, number: int) -> list[str]:
        return [entry.text for entry in self.values.get(number, [])]

    def _joins_radio(self, own: Mode, number: int) -> bool:
        """A radio of its own is the safer reading, unless it would part the row from a namesake or from its groups."""
        name = _name(own)
        if (name, self._texts(number)[0]) in self.radios:
            return True
        return "simultaneous" in self.reading.device and name not in self.reading.grouped

    def _has_own_band(self, own: Mode) -> bool:
        """Whether the row has frequencies in its Band cell, or names another band than the row above."""
        if any(re.search("[0-9]{3}", entry.text) for entry in own.find("band")):
            return True
        band = band_in(_name(own))
        return band is not None and (self.last is None or band != band_in(_name(self.last)))

    def is_related(self, own: Mode) -> bool:
        """Whether a row looks like a mode of the radio above. If not, its empty power may be an oversight."""
        if self.last is None:
            return False
        families = [re.findall(r"[0-9.]{3,}|[^\W\d]+|$", _name(mode).lower())[0] for mode in (own, self.last)]
        radios = [[entry.text for entry in mode.find("radio")] for mode in (own, self.last)]
        return families[0] == families[1] or (bool(radios[0]) and radios[0] == radios[1])


def _name(mode: Mode) -> str:
    return " ".join(entry.text for entry in mode.find("name") or mode.find("mode", "band"))


def _is_missed(own: Mode, column: Column) -> bool:
    """Whether a row would lack its gain, or some of its power, if the column's empty cell gave nothing."""
    if column.key == "gain":
        return bool(own.find(*CONDUCTED_KEYS)) and not own.find("gain", "evaluated", *RADIATED_KEYS)
    return column.key in ("tolerance", "tune_up") and _raises_power(own, column)


def _is_ceiling(column: Column) -> bool:
    return column.key == "tune_up" or bool(column.traits & {"tune_up", "tolerance", "target"})


def _raises_power(own: Mode, column: Column) -> bool:
    """Whether the column holds a tolerance or a ceiling for the row's power, and the row has none of its own."""
    entries = [entry for entry in own.entries if column.port in ("", entry.column.port)]
    if any("±" in entry.text for entry in entries if entry.key in (*POWER_KEYS, "tolerance")):
        return False
    if column.key == "tolerance":
        keys = {entry.key for entry in entries}
        takes_power_too = not column.port and not own.find(*POWER_KEYS)
        return "tolerance" not in keys and (takes_power_too or not keys.isdisjoint((*CONDUCTED_KEYS, *RADIATED_KEYS)))
    # Beside a conducted power, a radiated one is a result.
    family = CONDUCTED_KEYS if column.key in CONDUCTED_KEYS else () if own.find(*CONDUCTED_KEYS) else RADIATED_KEYS
    powers = [entry.column for entry in entries if entry.key in family]
    if not powers or own.port == ALL_CHAINS or any(each.key == column.key and _is_ceiling(each) for each in powers):
        return False
    is_above_measured = "max" in column.traits and all("measured" in each.traits for each in powers)
    return _is_ceiling(column) or (is_above_measured and "measured" not in column.traits)


def _needs_gain(own: Mode, column: Column) -> bool:
    powers = own.find(*POWER_KEYS)
    is_conducted = not powers or any(entry.key in CONDUCTED_KEYS for entry in powers)
    if column.key == "array_gain":
        return is_conducted
    has_gain = any(not column.port or entry.column.port in ("", column.port) for entry in own.find("gain"))
    if column.port and own.find("gain"):
        return not has_gain and any(entry.column.port == column.port for entry in powers)
    return not has_gain and is_conducted and not own.find("evaluated")
