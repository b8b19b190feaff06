"""Rows of text, as every kind of table file gives them."""

from pathlib import Path
from typing import NamedTuple

from rfdossier.reading.errors import InputError, Place, at_line
from rfexposure.parse import MAX_TRANSMITTERS

MAX_ROWS = MAX_TRANSMITTERS
MAX_COLUMNS = 200
MAX_CELLS = 250_000
IGNORE_MARK = "(ignore)"


class Cell(NamedTuple):
    """A cell that is not empty.

    `is_number` if the file stores a number, and `decimals` if its format shows a fixed count of them. `fault` says why
    it has no usable value. `merged_left` and `merged_up` if it only continues the cell to its left or above.
    """

    text: str
    is_number: bool = False
    fault: tuple[str, str] | None = None
    decimals: int | None = None
    merged_left: bool = False
    merged_up: bool = False


class Row(NamedTuple):
    """A row that is not empty: its line or row number, and its cells by column, both counted from one.

    `width` is the count of fields in a line of text, with the empty ones.
    """

    number: int
    cells: dict[int, Cell]
    width: int = 0

    def texts(self) -> list[str]:
        """The row's different texts, so that a merged cell counts once."""
        return list(dict.fromkeys(cell.text for cell in self.cells.values()))


class Comment(NamedTuple):
    """The text that is attached to a workbook's cell."""

    row: int
    column: int
    text: str


class Sheet(NamedTuple):
    """A worksheet, or a CSV file, which has a `delimiter` and no `name`.

    It `is_turned` if its rows are the file's columns.
    """

    file: Path
    rows: list[Row]
    name: str = ""
    delimiter: str = ""
    is_turned: bool = False
    comments: tuple[Comment, ...] = ()

    def place(self, row: int, column: int | None = None) -> Place:
        """A row or a cell, as the user's spreadsheet or editor shows it."""
        if self.is_turned:
            upright = self._replace(is_turned=False)
            return Place(self.file, upright.column_words(row)) if column is None else upright.place(column, row)
        if self.delimiter:
            return at_line(self.file, row, None if column is None else _letters(column))
        spot = f"row {row}" if column is None else f"cell {_letters(column)}{row}"
        return Place(self.file, f"sheet {self.name!r}, {spot}")

    def column_words(self, column: int) -> str:
        """A whole column, in words."""
        if self.is_turned:
            return self._replace(is_turned=False).place(column).words
        return ("" if self.delimiter else f"sheet {self.name!r}, ") + f"column {_letters(column)}"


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
