"""XLSX workbooks, in the usual form and the strict one. They are streamed."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from openpyxl.packaging.relationship import get_dependents
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.xml.constants import COMMENTS_NS

from rfdossier.reading.tables.formats.workbook import (
    UNSAVED,
    Merge,
    Size,
    date_cell,
    error_cell,
    number_cell,
    raised,
    sheet_of,
)
from rfdossier.reading.tables.sheets import Cell, Comment, Sheet, is_ignored, too_large

# Empty rows and cells before a used one cost little, but not nothing.
_MAX_STEPS = 2_000_000
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s/>]")
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)""")
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
# The strict form differs, for a reader of cells, in the names of its namespaces and in one attribute.
_STRICT_NAMESPACE = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")
_USUAL_NAMESPACE = rb"http://schemas.openxmlformats.org/\1/2006/"
# The text of a run whose properties raise it.
_SUPERSCRIPT = re.compile(
    rb"""(vertAlign val=["']superscript["'] ?/>(?:<[^<>/][^<>]*/>){0,9}</(?:\w+:)?rPr><(?:\w+:)?t\b[^<>]*>)([^<&]*)"""
)
_STRICT_MARK = re.compile(rb"""\sconformance=["']strict["']""")


def read_xlsx(path: Path, parts: dict[str, bytes]) -> list[Sheet]:
    """The worksheets of an unpacked workbook."""
    with warnings.catch_warnings():
        # openpyxl warns of what it would lose in saving the workbook, which never happens here.
        warnings.simplefilter("ignore")
        return _Workbook(path, parts).sheets()


def _in_usual_form(parts: dict[str, bytes]) -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, part in parts.items():
            usual = _STRICT_MARK.sub(b"", _STRICT_NAMESPACE.sub(_USUAL_NAMESPACE, part))
            archive.writestr(name, _SUPERSCRIPT.sub(lambda run: run[1] + raised(run[2].decode()).encode(), usual))
    return file.getvalue()


class _Workbook:
    def __init__(self, path: Path, parts: dict[str, bytes]) -> None:
        self.path = path
        self.parts = parts
        self.content = _in_usual_form(parts)
        # Libraries that cannot calculate save a zero for each formula and ask the spreadsheet to do the rest.
        self.zero_is_unsaved = bool(_NEVER_CALCULATED.search(parts.get("xl/workbook.xml", b"")))
        self.size = Size(path)
        self.steps = 0

    def sheets(self) -> list[Sheet]:
        formulas: dict[str, set[tuple[int, int]]] = {}
        if any(map(_FORMULA.search, self.parts.values())):
            for worksheet, _ in self.worksheets(saved_values=False):
                cells = self.used_cells(worksheet)
                formulas[worksheet.title] = {spot for spot, cell in cells if cell.data_type == "f"}
        return [
            self.sheet(worksheet, part, formulas.get(worksheet.title, set()))
            for worksheet, part in self.worksheets(saved_values=True)
        ]

    def worksheets(self, saved_values: bool) -> Iterator[tuple[Any, str]]:
        """Each worksheet with the name of its part: openpyxl lists no merges or comments for a streamed sheet."""
        self.size, self.steps = Size(self.path), 0
        reader = ExcelReader(io.BytesIO(self.content), read_only=True, data_only=saved_values, keep_links=False)
        reader.read()
        part_names = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
        with closing(reader.wb) as workbook:
            for worksheet in workbook.worksheets:
                if not is_ignored(worksheet.title):
                    yield worksheet, part_names[worksheet.title]

    def used_cells(self, worksheet: Any) -> Iterator[tuple[tuple[int, int], Any]]:
        # The size that a sheet declares may be wrong, and would cut rows off.
        worksheet.reset_dimensions()
        for number, row in enumerate(worksheet.iter_rows(), 1):
            self.steps += 1 + len(row)
            if self.steps > _MAX_STEPS:
                raise too_large(self.path)
            if row and (used := [(column, cell) for column, cell in enumerate(row, 1) if _is_used(cell)]):
                self.size.add(rows=1, cells=len(used), last_column=used[-1][0])
                yield from (((number, column), cell) for column, cell in used)

    def sheet(self, worksheet: Any, part: str, formulas: set[tuple[int, int]]) -> Sheet:
        cells = dict.fromkeys(formulas, UNSAVED)
        for spot, cell in self.used_cells(worksheet):
            if not (self.zero_is_unsaved and spot in formulas and cell.value == 0):
                cells[spot] = _cell(cell)
        merges = map(_merge, _MERGE.findall(self.parts[part]))
        return sheet_of(worksheet.title, cells, merges, self.comments(part), self.size)

    def comments(self, part: str) -> Iterator[Comment]:
        folder, _, name = part.rpartition("/")
        if (relations := f"{folder}/_rels/{name}.rels") not in self.parts:
            return
        with zipfile.ZipFile(io.BytesIO(self.content)) as archive:
            targets = [relation.target for relation in get_dependents(archive, relations).find(COMMENTS_NS)]
        for target in filter(self.parts.__contains__, targets):
            for element in ElementTree.fromstring(self.parts[target]).iterfind(".//{*}comment"):
                text = "".join(run.text or "" for run in element.iterfind(".//{*}t"))
                yield Comment(*coordinate_to_tuple(element.attrib["ref"]), text)


def _merge(reference: bytes) -> Merge:
    left, top, right, bottom = (edge or 0 for edge in range_boundaries(reference.decode()))
    return top, left, bottom, right


def _is_used(cell: Any) -> bool:
    """A formula whose saved value is empty text has no value but keeps its type."""
    return cell.value is not None or cell.data_type == "str"


def _cell(cell: Any) -> Cell:
    if cell.data_type == "e":
        return error_cell(str(cell.value))
    if cell.data_type == "d":
        return date_cell(str(cell.value))
    if cell.data_type == "n":
        return number_cell(cell.value, cell.number_format)
    return Cell("" if cell.value is None else str(cell.value).strip())
