"""A row's cells as entries, refusing those whose numbers could be misread."""

import re

from rfdossier.reading.errors import InputError, InputProblem, Place
from rfdossier.reading.tables.cells import Entry, entries_of, is_ditto, is_figure
from rfdossier.reading.tables.headers.blocks import Block
from rfdossier.reading.tables.headers.columns import NOT_INPUTS, RESULT_KEYS, TEXT_KEYS, UNUSED
from rfdossier.reading.tables.headers.layout import Columns
from rfdossier.reading.tables.sheets import Row
from rfexposure.units import quoted

_DECIMAL_COMMA = re.compile(r"[0-9],(?![0-9]{3}(?![0-9]))[0-9]|(?<![0-9])0,[0-9]")
_DECIMAL_POINT = re.compile(r"[0-9]\.(?![0-9]{3}(?![0-9]))[0-9]|(?<![0-9])0\.[0-9]")
_POINT_OR_THOUSANDS = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})\.([0-9]{3})(?![0-9.,])")
_MAY_BE_FAULTY = (*RESULT_KEYS, UNUSED, "remark", "unknown", "item")


class EntryReader:
    """Reads the rows of one table."""

    def __init__(self, block: Block, columns: Columns) -> None:
        self.sheet, self.columns = block.sheet, columns
        self.width = max(row.width for row in block.header)
        numbers = [number for number, column in columns.items() if column.key not in (*TEXT_KEYS, UNUSED)]
        figures = " ".join(row.cells[number].text for row in block.rows for number in numbers if number in row.cells)
        has_no_points = self.sheet.delimiter == ";" and not _DECIMAL_POINT.search(figures)
        self.has_decimal_commas = has_no_points or bool(_DECIMAL_COMMA.search(figures))

    def entries(self, row: Row) -> list[Entry]:
        """The row's entries, with any ditto marks as they stand. Raises `InputError` with each faulty cell."""
        self._refuse_split_numbers(row)
        entries: list[Entry] = []
        faults: list[InputProblem] = []
        for number, cell in row.cells.items():
            column, place = self.columns.get(number), self.sheet.place(row.number, number)
            if column is None:
                message = f"{quoted(cell.text)} stands in a column with no title."
                faults.append(place.problem(message, "Give it one that says what it holds."))
            elif cell.fault and column.key not in _MAY_BE_FAULTY:
                faults.append(place.problem(*cell.fault, column.key))
            elif column.key != UNUSED and (column.key in TEXT_KEYS or not cell.merged_left or is_figure(cell.text)):
                own = (
                    [Entry(column, number, cell.text, cell)]
                    if is_ditto(cell.text)
                    else entries_of(cell, column, number)
                )
                for entry in own:
                    entries.append(entry)
                    faults += _check_point(entry, place) if self.has_decimal_commas else []
        if faults:
            raise InputError(faults)
        return entries

    def _refuse_split_numbers(self, row: Row) -> None:
        """An unquoted decimal comma shifts the cells after it. If the last is empty, only the row's length shows it."""
        if self.sheet.delimiter == "," and row.width > self.width and len(row.cells) > 1:
            message = f"The row has {row.width} cells, but the header has {self.width}."
            remedy = 'Write decimals with a point, put a cell that holds a comma in "quotes", and remove spare commas.'
            raise self.sheet.place(row.number).error(message, remedy)


def _check_point(entry: Entry, place: Place) -> list[InputProblem]:
    """Where commas mark decimals, 1.500 may be fifteen hundred, though not of decibels, gigahertz or percent."""
    found = _POINT_OR_THOUSANDS.search(entry.text)
    is_input = entry.key == "band" or entry.key not in NOT_INPUTS
    if not found or not is_input or entry.cell.is_number or re.search("db|ghz|%|numeric", entry.text, re.IGNORECASE):
        return []
    message = (
        f"{quoted(entry.text)} is ambiguous: in a table with semicolons or decimal commas, a point may mark thousands."
    )
    return [place.problem(message, f"Write {found[1]}{found[2]} or {found[1]},{found[2]}0.", entry.key)]
