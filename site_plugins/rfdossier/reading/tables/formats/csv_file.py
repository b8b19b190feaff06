"""Text tables, with commas, semicolons, tabs or bars."""

import csv
import io
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path

from rfdossier.reading.errors import Place, at_line
from rfdossier.reading.files import read_bytes, read_text
from rfdossier.reading.tables.cells import is_data
from rfdossier.reading.tables.formats.code_pages import code_pages_of
from rfdossier.reading.tables.headers.blocks import header_score
from rfdossier.reading.tables.remarks import ASSUMPTION, Remarks
from rfdossier.reading.tables.sheets import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Cell, Row, Sheet, too_large

_DELIMITERS = ",;\t|"
_SAMPLE_LINES = 200
_EXCEL_HINT = re.compile(r'\A"?sep=.[",;]*$', re.MULTILINE | re.IGNORECASE)
_QUOTES = 'Put a cell that holds the separator or a quote in "quotes", and double each quote inside it.'


def read_csv(path: Path, remarks: Remarks) -> Sheet:
    """The file's rows, split by the delimiter that gives the best header."""
    text = _EXCEL_HINT.sub("", _text_of(path, remarks))
    start = list(islice((line[:5000] for line in io.StringIO(text) if line.strip(_DELIMITERS + " \n")), _SAMPLE_LINES))
    sheet = Sheet(path, [], delimiter=max(_DELIMITERS, key=lambda delimiter: _best_score(start, delimiter)))
    _read_rows(text, sheet)
    return sheet


def _text_of(path: Path, remarks: Remarks) -> str:
    pages = code_pages_of(read_bytes(path))
    if not pages:
        return read_text(path)
    others = f", though it could be {' or '.join(page.name for page in pages[1:])}" if pages[1:] else ""
    message = f"The text is not Unicode, and was read as {pages[0].name}{others}."
    remarks.add(ASSUMPTION, Place(path), message, "Check the names, or save the file as CSV in UTF-8.")
    return read_text(path, pages[0].codec)


def _best_score(lines: list[str], delimiter: str) -> int:
    scores = [0]
    with suppress(csv.Error):  # The full reading reports it.
        for fields in csv.reader(lines, delimiter=delimiter, skipinitialspace=True):
            if len(fields) > 1 and not any(map(is_data, fields)):
                scores.append(header_score(fields[:MAX_COLUMNS]))
    return max(scores)


def _read_rows(text: str, sheet: Sheet) -> None:
    reader = csv.reader(io.StringIO(text), delimiter=sheet.delimiter, skipinitialspace=True, strict=True)
    line, count = 1, 0
    try:
        for fields in reader:
            if line > MAX_CELLS or any(fields[MAX_COLUMNS:]):
                raise too_large(sheet.file)
            cells = {
                column: Cell(field.strip()) for column, field in enumerate(fields[:MAX_COLUMNS], 1) if field.strip()
            }
            if cells:
                sheet.rows.append(Row(line, cells, len(fields)))
                count += len(cells)
            if len(sheet.rows) > MAX_ROWS or count > MAX_CELLS:
                raise too_large(sheet.file)
            if reader.line_num > line and _holds_rows(fields, sheet.delimiter):
                raise sheet.place(line).error("A quote opens here and takes in the rows below it.", _QUOTES)
            line = reader.line_num + 1
    except csv.Error as error:
        raise at_line(sheet.file, line).error(f"This is not valid CSV: {error}.", _QUOTES) from None


def _holds_rows(fields: list[str], delimiter: str) -> bool:
    return any("\n" in field and field.count(delimiter) >= len(fields) - 1 > 0 for field in fields)
