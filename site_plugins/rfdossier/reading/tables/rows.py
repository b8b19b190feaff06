"""Each row of a table as the entries of one mode."""

import re
from dataclasses import dataclass, field

from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.tables.columns import TEXT_KEYS, Column
from rfdossier.reading.tables.header import Header
from rfdossier.reading.tables.sheets import Row, Sheet
from rfexposure.parse import MAX_PROBLEMS, normalised
from rfexposure.units import quoted

_NOT_GIVEN = ("-", "--", "–", "—", "/", "n/a", "na", "n.a.")
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
# The 2 of cm2 ends a unit, not a number.
_ENDS_IN_NUMBER = re.compile(r"(?<![mnt^])\d\.?$", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"[0-9],(?![0-9]{3}(?![0-9]))[0-9]|(?<![0-9])0,[0-9]")
_DECIMAL_POINT = re.compile(r"[0-9]\.(?![0-9]{3}(?![0-9]))[0-9]|(?<![0-9])0\.[0-9]")
_POINT_OR_THOUSANDS = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})\.([0-9]{3})(?![0-9.,])")


@dataclass
class Mode:
    """A row's texts by column key, with units, and the column that each came from. `given` are the keys as read."""

    sheet: Sheet
    row: int
    texts: dict[str, str] = field(default_factory=dict)
    columns: dict[str, int] = field(default_factory=dict)
    given: frozenset[str] = frozenset()

    def place(self, key: str = "") -> Place:
        """The key's cell, or the row if the table has no such column."""
        return self.sheet.place(self.row, self.columns.get(key))

    def put(self, key: str, text: str, origin: str) -> None:
        """Set an entry that was worked out from the cell of another key."""
        self.texts[key] = text
        self.columns[key] = self.columns[origin]


def read_modes(sheet: Sheet, header: Header, problems: list[InputProblem]) -> list[Mode]:
    """The rows below the header. Only a repeat of the header and a note that starts with # are passed over."""
    repeats = [row.texts() for row in header.own_rows]
    rows = [row for row in header.data_rows if row.texts() not in repeats and not _is_note(row)]
    points_are_doubtful = _uses_decimal_commas(sheet, header, rows)
    modes = []
    for row in rows:
        if len(problems) > MAX_PROBLEMS:
            raise InputError(problems)
        with gathered(problems):
            modes.append(_read_mode(sheet, header, row, points_are_doubtful))
    return modes


def _is_note(row: Row) -> bool:
    first, *others = row.cells.values()
    return first.text.startswith("#") and not first.fault and all(cell == first for cell in others)


def _uses_decimal_commas(sheet: Sheet, header: Header, rows: list[Row]) -> bool:
    numbers = [number for number, column in header.columns.items() if column.key not in TEXT_KEYS]
    figures = " ".join(row.cells[number].text for row in rows for number in numbers if number in row.cells)
    return bool(_DECIMAL_COMMA.search(figures)) or (sheet.delimiter == ";" and not _DECIMAL_POINT.search(figures))


def _read_mode(sheet: Sheet, header: Header, row: Row, points_are_doubtful: bool) -> Mode:
    mode = Mode(sheet, row.number, columns={column.key: number for number, column in header.columns.items()})
    faults = []
    for number, cell in row.cells.items():
        column, place = header.columns.get(number), sheet.place(row.number, number)
        if column is None:
            if number not in header.own_rows[0].cells:
                faults.append(place.problem(f"{quoted(cell.text)} stands in a column with no title.", "Give it one."))
        elif cell.fault:
            faults.append(place.problem(*cell.fault, column.key))
        elif text := _with_unit(cell.text, column):
            mode.texts[column.key] = text
            if points_are_doubtful and not cell.is_number and (column.key not in TEXT_KEYS or column.key == "band"):
                faults += _check_point(text, place, column.key)
    if len(row.texts()) == 1 and not any(cell.fault for cell in row.cells.values()):
        message = f"The row holds only {quoted(row.texts()[0])}."
        raise mode.place().error(message, "Complete it or, if it is a heading or a note, start it with #.")
    if faults:
        raise InputError(faults)
    mode.given = frozenset(mode.texts)
    return mode


def _with_unit(text: str, column: Column) -> str:
    """The cell's text, with the column's unit if it has none of its own; empty if it says that there is no value."""
    if not column.key.endswith("source"):
        text = " ".join(normalised(text).split())
    if text.lower() in _NOT_GIVEN:
        return ""
    is_figure = column.key not in TEXT_KEYS or (column.key == "band" and text[:1].isdigit())
    if is_figure:
        text = text.translate(_FULL_WIDTH)
    return f"{text} {column.unit}" if column.unit and is_figure and _ENDS_IN_NUMBER.search(text) else text


def _check_point(text: str, place: Place, key: str) -> list[InputProblem]:
    """Where commas mark decimals, 1.500 may be fifteen hundred, though not of decibels, gigahertz or percent."""
    found = _POINT_OR_THOUSANDS.search(text)
    if not found or re.search("db|ghz|%", text, re.IGNORECASE):
        return []
    message = f"{quoted(text)} is ambiguous: in a table with semicolons or decimal commas, a point may mark thousands."
    return [place.problem(message, f"Write {found[1]}{found[2]} or {found[1]},{found[2]}0.", key)]
