"""Rows of text, as both kinds of table file give them."""

from pathlib import Path
from typing import NamedTuple

from rfdossier.reading.errors import InputError, Place, at_line
from rfexposure.parse import MAX_TRANSMITTERS

MAX_ROWS = MAX_TRANSMITTERS
MAX_COLUMNS = 200
MAX_CELLS = 250_000
IGNORE_MARK = "(ignore)"


class Cell(NamedTuple):
    """A cell that is not empty. `is_number` if the file stores a number; `fault` says why it has no usable value."""

    text: str
    is_number: bool = False
    fault: tuple[str, str] | None = None


class Row(NamedTuple):
    """A row that is not empty: its line or row number, and its cells by column, both counted from one."""

    number: int
    cells: dict[int, Cell]

    def texts(self) -> list[str]:
        """The row's different texts, so that a merged cell counts once."""
        return list(dict.fromkeys(cell.text for cell in self.cells.values()))


class Sheet(NamedTuple):
    """A worksheet, or a CSV file, which has a `delimiter` and no `name`."""

    file: Path
    rows: list[Row]
    name: str = ""
    delimiter: str = ""

    def place(self, row: int, column: int | None = None) -> Place:
        """A row or a cell, as the user's spreadsheet or editor shows it."""
        if self.delimiter:
            return at_line(self.file, row, None if column is None else _letters(column))
        spot = f"row {row}" if column is None else f"cell {_letters(column)}{row}"
        return Place(self.file, f"sheet {self.name!r}, {spot}")


def is_ignored(title: str) -> bool:
    """Whether the user has marked a sheet or a column to be left out."""
    return title.strip().lower().endswith(IGNORE_MARK)


def too_large(file: Path) -> InputError:
    """The error for a table beyond the limits."""
    message = f"The table has over {MAX_ROWS} rows, {MAX_COLUMNS} columns or {MAX_CELLS} cells."
    return Place(file).error(message, "Copy the transmitters alone into a new file.")


def _letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (_letters(before) if before else "") + chr(ord("A") + last)
