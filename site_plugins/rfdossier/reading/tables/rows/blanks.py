"""Empty cells and ditto marks. A merged cell looks like an empty one once it is saved as CSV.

An empty cell repeats the one above where the row needs it, or where that gives more exposure. It never earns a credit
such as a duty cycle, unless the row has no name and so plainly continues the one above.
"""

import re

from rfdossier.reading.tables.cells import Entry, entries_of, is_ditto, is_figure
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, POWER_KEYS, RESULT_KEYS, TEXT_KEYS, UNUSED, Column
from rfdossier.reading.tables.headers.titles import PORT
from rfdossier.reading.tables.remarks import BLANK
from rfdossier.reading.tables.rows.bands import band_in
from rfdossier.reading.tables.rows.modes import ALL_CHAINS, Mode, Reading
from rfdossier.reading.tables.sheets import Row
from rfexposure.units import quoted

_NAMES = ("name", "mode", "band")
_FREQUENCIES = ("frequency", "frequency.low", "frequency.high")
_CREDITS = ("duty_cycle", "loss")
_NEVER = (*RESULT_KEYS[1:], UNUSED, "remark", "item", "channel", "evaluated")
_PORT_LABEL = re.compile(rf"[0-9]{{1,2}}|[A-D]|{PORT.pattern}", re.IGNORECASE)
_SETTLE = "Write the value in the cell, or - if there is none."


class Above:
    """The last value in each column, and the row that was read last."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.values: dict[int, list[Entry]] = {}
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
            elif number not in self.values and column.key in ("tolerance", "tune_up") and self._lacks(own, column):
                self._look_below(mode, number)
        mode.entries.sort(key=lambda entry: entry.number)
        if not is_total:
            self.values |= {number: [entry for entry in own.entries if entry.number == number] for number in written}
            self.last = mode

    def _follow_dittos(self, mode: Mode) -> None:
        for entry in [entry for entry in mode.entries if is_ditto(entry.text)]:
            if entry.number in self.values or entry.key in RESULT_KEYS:
                mode.entries.remove(entry)
                mode.entries += self.values.get(entry.number, [])
                if entry.key in ("name", "mode", "radio"):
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
        key = column.key
        continues = not own.find(*_NAMES) and any(each.key in _NAMES for each in own.columns.values())
        if key in _NEVER:
            return False
        if key in _NAMES:
            name = " ".join(entry.text for entry in own.find(*_NAMES))
            is_outer = any(entry.number > number for entry in own.find(*_NAMES))
            return continues or (is_outer and not {name, f"Band {name}"} & self.reading.mentioned)
        if key == "radio":
            return continues or self._joins_radio(own)
        if key in _FREQUENCIES:
            return not own.find(*_FREQUENCIES, "evaluated") and not self._has_own_band(own)
        if key == "tolerance" or (key == "tune_up" and own.find(*POWER_KEYS)):
            return self._lacks(own, column)
        if key in POWER_KEYS:
            return not own.find(*POWER_KEYS) and own.port != ALL_CHAINS and (continues or self._is_related(own))
        if key == "antenna" and (continues or any(entry.number > number for entry in own.find(*_NAMES))):
            gains = [entry for entry in own.find("gain") if entry.text not in self._texts(entry.number)]
            return not gains or any(map(_PORT_LABEL.fullmatch, self._texts(number)))
        if key == "gain" and not own.find("gain", "evaluated") and self._texts(number)[0].startswith(("-", "−")):
            return True  # Beside a radiated power, less gain means more conducted power.
        if key in ("gain", "antenna", "array_gain"):
            return self._needs_gain(own, column)
        if key == "measured_at":
            return bool(own.find("field_strength")) or not own.find(*POWER_KEYS)
        return continues or key in ("at", "scope", "chains", "unknown")

    def _texts(self, number: int) -> list[str]:
        return [entry.text for entry in self.values.get(number, [])]

    def _lacks(self, own: Mode, column: Column) -> bool:
        """Whether the row has a power to which a tolerance or a tune-up power would apply, and none of its own."""
        entries = [entry for entry in own.entries if column.port in ("", entry.column.port)]
        powers = [
            entry for entry in entries if entry.key in (CONDUCTED_KEYS if column.key == "tune_up" else POWER_KEYS[:-1])
        ]
        if (own.port == ALL_CHAINS and column.key == "tune_up") or any(
            entry.key == column.key or "±" in entry.text for entry in entries
        ):
            return False
        return bool(powers) or (not column.port and not own.find(*POWER_KEYS) and column.key == "tolerance")

    def _needs_gain(self, own: Mode, column: Column) -> bool:
        gains = [entry for entry in own.find("gain") if entry.column.port in ("", column.port) or not column.port]
        powers = own.find(*POWER_KEYS)
        is_conducted = not powers or any(entry.key in CONDUCTED_KEYS for entry in powers)
        if column.key == "array_gain":
            return is_conducted
        if column.port and own.find("gain"):
            return not gains and any(entry.column.port == column.port for entry in powers)
        return not gains and is_conducted and not own.find("evaluated")

    def _joins_radio(self, own: Mode) -> bool:
        """A radio of its own is the safer reading, unless the device file lists groups that would leave it out."""
        name = self._name(own)
        if self.last and name == self._name(self.last):
            return True
        return "simultaneous" in self.reading.device and name not in self.reading.grouped

    @staticmethod
    def _name(mode: Mode) -> str:
        return " ".join(entry.text for entry in mode.find("name") or mode.find("mode", "band"))

    def _has_own_band(self, own: Mode) -> bool:
        """Whether the row names its band, and that is not the band of the row above."""
        if any(
            re.search(r"hz|[0-9]{3}", entry.text, re.IGNORECASE) and not band_in(entry.text)
            for entry in own.find("band")
        ):
            return any(re.search(r"[0-9]{3}", entry.text) for entry in own.find("band"))
        band = band_in(self._name(own))
        return band is not None and (self.last is None or band != band_in(self._name(self.last)))

    def _is_related(self, own: Mode) -> bool:
        """A power is shared only by modes that look like one radio's: an empty cell may also be an oversight."""
        if self.last is None:
            return False
        if not own.find("name", "mode"):
            return True
        families = [re.findall(r"[0-9.]{3,}|[^\W\d]+|$", self._name(mode).lower())[0] for mode in (own, self.last)]
        radios = [[entry.text for entry in mode.find("radio")] for mode in (own, self.last)]
        return families[0] == families[1] or (bool(radios[0]) and radios[0] == radios[1])
