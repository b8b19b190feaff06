"""Text tables, with commas, semicolons, tabs or bars."""

import csv
import io
import re
from itertools import islice
from pathlib import Path

from rfdossier.reading.errors import at_line
from rfdossier.reading.files import read_text
from rfdossier.reading.tables.header import MAX_TITLE_ROWS, header_index, header_score
from rfdossier.reading.tables.sheets import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Cell, Row, Sheet, too_large

_DELIMITERS = ",;\t|"
_EXCEL_HINT = re.compile(r'\A"?sep=.[",;]*$', re.MULTILINE | re.IGNORECASE)
_QUOTES = 'Put a cell that holds the separator or a quote in "quotes", and double each quote inside it.'


def read_csv(path: Path) -> Sheet:
    """The file's rows, split by the delimiter that gives the best header."""
    text = _EXCEL_HINT.sub("", read_text(path))
    start = list(islice((line[:5000] for line in io.StringIO(text) if line.strip(_DELIMITERS + " \n")), MAX_TITLE_ROWS))
    delimiter = max(_DELIMITERS, key=lambda mark: max((header_score(_split(line, mark)) for line in start), default=0))
    sheet = Sheet(path, [], delimiter=delimiter)
    widths = _read_rows(text, sheet)
    _refuse_split_numbers(sheet, widths)
    return sheet


def _split(line: str, delimiter: str) -> list[str]:
    return [text.strip('" ') for text in line.split(delimiter)[:MAX_COLUMNS]]


def _read_rows(text: str, sheet: Sheet) -> list[int]:
    """Fill the sheet, and return the count of fields in each of its rows."""
    reader = csv.reader(io.StringIO(text), delimiter=sheet.delimiter, skipinitialspace=True, strict=True)
    widths: list[int] = []
    line, count = 1, 0
    try:
        for fields in reader:
            if line > MAX_CELLS or any(fields[MAX_COLUMNS:]):
                raise too_large(sheet.file)
            cells = {
                column: Cell(field.strip()) for column, field in enumerate(fields[:MAX_COLUMNS], 1) if field.strip()
            }
            if cells:
                sheet.rows.append(Row(line, cells))
                widths.append(len(fields))
                count += len(cells)
            if len(sheet.rows) > MAX_ROWS or count > MAX_CELLS:
                raise too_large(sheet.file)
            if reader.line_num > line and _holds_rows(fields, sheet.delimiter):
                raise sheet.place(line).error("A quote opens here and takes in the rows below it.", _QUOTES)
            line = reader.line_num + 1
    except csv.Error as error:
        raise at_line(sheet.file, line).error(f"This is not valid CSV: {error}.", _QUOTES) from None
    return widths


def _holds_rows(fields: list[str], delimiter: str) -> bool:
    return any("\n" in field and field.count(delimiter) >= len(fields) - 1 > 0 for field in fields)


def _refuse_split_numbers(sheet: Sheet, widths: list[int]) -> None:
    """An unquoted decimal comma shifts the cells after it. If the last is empty, only the row's length shows it."""
    start = header_index(sheet)
    if sheet.delimiter != "," or start is None:
        return
    for row, width in zip(sheet.rows[start:], widths[start:], strict=True):
        if width > widths[start] and len(row.cells) > 1:
            message = f"The row has {width} cells, but the header has {widths[start]}."
            remedy = 'Write decimals with a point, put a cell that holds a comma in "quotes", and remove spare commas.'
            raise sheet.place(row.number).error(message, remedy)
