"""Workbooks of Excel 97 to 2003."""

import io
from itertools import pairwise
from pathlib import Path

import xlrd

from rfdossier.reading.tables.formats.workbook import Grid, Size, date_cell, error_cell, number_cell, raised, sheet_of
from rfdossier.reading.tables.sheets import Cell, Comment, Sheet, is_ignored

_SUPERSCRIPT = 1
_EMPTY = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)


def read_xls(path: Path, content: bytes) -> list[Sheet]:
    """The worksheets, loaded one at a time."""
    size, sheets = Size(path), []
    with xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    ) as book:
        for index, name in enumerate(book.sheet_names()):
            if not is_ignored(name):
                sheets.append(_sheet(book, book.sheet_by_index(index), size))
                book.unload_sheet(index)
    return sheets


def _sheet(book: xlrd.Book, sheet: xlrd.sheet.Sheet, size: Size) -> Sheet:
    cells: Grid = {}
    for row in range(sheet.nrows):
        if used := [column for column, kind in enumerate(sheet.row_types(row)) if kind not in _EMPTY]:
            size.add(rows=1, cells=len(used), last_column=used[-1] + 1)
            cells.update({(row + 1, column + 1): _cell(book, sheet, row, column) for column in used})
    merges = ((top + 1, left + 1, bottom, right) for top, bottom, left, right in sheet.merged_cells)
    comments = (Comment(row + 1, column + 1, note.text) for (row, column), note in sheet.cell_note_map.items())
    return sheet_of(sheet.name, cells, merges, comments, size)


def _cell(book: xlrd.Book, sheet: xlrd.sheet.Sheet, row: int, column: int) -> Cell:
    cell = sheet.cell(row, column)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code[int(cell.value)])
    if cell.ctype == xlrd.XL_CELL_DATE:
        return date_cell(str(cell.value))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return Cell(str(bool(cell.value)))
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map[book.xf_list[cell.xf_index or 0].format_key].format_str
        return number_cell(float(cell.value), number_format or "")
    text = str(cell.value)
    for (start, font), (stop, _) in pairwise([*sheet.rich_text_runlist_map.get((row, column), ()), (len(text), 0)]):
        if book.font_list[font].escapement == _SUPERSCRIPT:
            text = text[:start] + raised(text[start:stop]) + text[stop:]
    return Cell(text.strip())
