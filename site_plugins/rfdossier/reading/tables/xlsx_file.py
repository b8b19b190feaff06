"""Workbooks. They are streamed, and measured before they are opened, because a small file can unpack to a huge one."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils.cell import range_boundaries

from rfdossier.reading.errors import InputError, Place
from rfdossier.reading.files import MEGABYTE, read_bytes
from rfdossier.reading.tables.columns import is_unit
from rfdossier.reading.tables.sheets import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Cell, Row, Sheet, is_ignored, too_large

MAX_UNPACKED_BYTES = 30 * MEGABYTE
MAX_PARTS = 1000

_MAX_TAGS = 6 * MAX_CELLS
# Empty rows and cells before a used one cost little, but not nothing.
_MAX_STEPS = 2_000_000
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s/>]")
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)""")
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_FORMAT_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_UNSAVED = ("The formula has no saved value.", "Open the workbook in a spreadsheet program, recalculate and save it.")


def read_xlsx(path: Path) -> list[Sheet]:
    """Every worksheet that is not marked to be ignored. Hidden sheets, rows and columns count like any other."""
    content = read_bytes(path)
    try:
        with warnings.catch_warnings():
            # openpyxl warns of what it would lose in saving the workbook, which never happens here.
            warnings.simplefilter("ignore")
            return _Workbook(path, content).sheets()
    except InputError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl share no narrower class.
        remedy = "Open it in a spreadsheet program and save it as .xlsx, without a password."
        raise Place(path).error("The file is not a readable XLSX workbook.", remedy) from error


def _unpack(path: Path, content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
        if len(members) > MAX_PARTS or sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
            message = f"The workbook unpacks to over {MAX_UNPACKED_BYTES // MEGABYTE} MB or {MAX_PARTS} parts."
            raise Place(path).error(message, "Copy the transmitters alone into a new workbook.")
        # Reading by the declared size stops a member that lies about it.
        parts = {member.filename: archive.open(member).read(member.file_size + 1) for member in members}
    if sum(part.count(b"<") for part in parts.values()) > _MAX_TAGS:
        raise too_large(path)
    if any(b"<!ENTITY" in part for name, part in parts.items() if not name.startswith("xl/media/")):
        raise ValueError("no spreadsheet program declares XML entities")
    return parts


class _Workbook:
    def __init__(self, path: Path, content: bytes) -> None:
        self.path = path
        self.content = content
        self.parts = _unpack(path, content)
        # Libraries that cannot calculate save a zero for each formula and ask the spreadsheet to do the rest.
        self.zero_is_unsaved = bool(_NEVER_CALCULATED.search(self.parts.get("xl/workbook.xml", b"")))
        self.steps = self.cells = self.rows = 0

    def sheets(self) -> list[Sheet]:
        formulas: dict[str, set[tuple[int, int]]] = {}
        if any(map(_FORMULA.search, self.parts.values())):
            for worksheet in self.worksheets(saved_values=False):
                cells = self.used_cells(worksheet)
                formulas[worksheet.title] = {spot for spot, cell in cells if cell.data_type == "f"}
        return [self.sheet(sheet, formulas.get(sheet.title, set())) for sheet in self.worksheets(saved_values=True)]

    def worksheets(self, saved_values: bool) -> Iterator[Any]:
        self.steps = self.cells = self.rows = 0
        file = io.BytesIO(self.content)
        with closing(load_workbook(file, read_only=True, data_only=saved_values, keep_links=False)) as workbook:
            yield from (worksheet for worksheet in workbook.worksheets if not is_ignored(worksheet.title))

    def used_cells(self, worksheet: Any) -> Iterator[tuple[tuple[int, int], Any]]:
        # The size that a sheet declares may be wrong, and would cut rows off.
        worksheet.reset_dimensions()
        for number, row in enumerate(worksheet.iter_rows(), 1):
            self.steps += 1 + len(row)
            if row:
                used = [(column, cell) for column, cell in enumerate(row, 1) if _is_used(cell)]
                self.count(rows=bool(used), cells=len(used), last_column=used[-1][0] if used else 0)
                yield from (((number, column), cell) for column, cell in used)
            elif self.steps > _MAX_STEPS:
                raise too_large(self.path)

    def count(self, rows: int, cells: int, last_column: int) -> None:
        self.rows += rows
        self.cells += cells
        if self.rows > MAX_ROWS or self.cells > MAX_CELLS or last_column > MAX_COLUMNS or self.steps > _MAX_STEPS:
            raise too_large(self.path)

    def sheet(self, worksheet: Any, formulas: set[tuple[int, int]]) -> Sheet:
        cells = dict.fromkeys(formulas, Cell("=", fault=_UNSAVED))
        for spot, cell in self.used_cells(worksheet):
            if not (self.zero_is_unsaved and spot in formulas and cell.value == 0):
                cells[spot] = _cell(cell)
        self.spread_merged(worksheet, cells)
        rows: dict[int, dict[int, Cell]] = {}
        for (number, column), cell in sorted(cells.items()):
            if cell.text:
                rows.setdefault(number, {})[column] = cell
        return Sheet(self.path, [Row(*item) for item in rows.items()], name=worksheet.title)

    def spread_merged(self, worksheet: Any, cells: dict[tuple[int, int], Cell]) -> None:
        """Give each cell of a merged range its value. openpyxl does not list the ranges of a streamed sheet."""
        for reference in _MERGE.findall(self.parts[worksheet._worksheet_path]):
            left, top, right, bottom = (edge or 0 for edge in range_boundaries(reference.decode()))
            if (top, left) in cells:
                rows, columns = range(top, bottom + 1), range(left, min(right, MAX_COLUMNS) + 1)
                self.count(rows=0, cells=len(rows) * len(columns), last_column=0)
                cells.update({(row, column): cells[top, left] for row in rows for column in columns})


def _is_used(cell: Any) -> bool:
    """A formula whose saved value is empty text has no value but keeps its type."""
    return cell.value is not None or cell.data_type == "str"


def _cell(cell: Any) -> Cell:
    value = cell.value
    if cell.data_type == "e":
        return Cell(str(value), fault=(f"The cell holds the error {value}.", "Mend its formula."))
    if cell.data_type == "d":
        remedy = "Format the cell as text and type the value again."
        return Cell(str(value), fault=("The spreadsheet has turned the cell into a date or a time.", remedy))
    if cell.data_type != "n":
        return Cell("" if value is None else str(value).strip())
    number_format = cell.number_format.partition(";")[0]
    # Fifteen digits are what a spreadsheet keeps; the rest is binary noise.
    if "%" in _FORMAT_LITERAL.sub("", number_format):
        return Cell(f"{value * 100:.15g} %", is_number=True)
    shown = "".join(text + character for text, character in _FORMAT_LITERAL.findall(number_format)).strip()
    width = len(number_format) if not number_format.strip("0") else 1
    return Cell(f"{value:0{width}.15g} {shown if is_unit(shown) else ''}".strip(), is_number=True)
