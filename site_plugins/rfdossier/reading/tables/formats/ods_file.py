"""OpenDocument workbooks. A cell holds both its value and the text that it shows, so no number formats need reading."""

import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from rfdossier.reading.tables.formats.workbook import (
    UNSAVED,
    Grid,
    Merge,
    Size,
    date_cell,
    error_cell,
    number_cell,
    raised,
    sheet_of,
)
from rfdossier.reading.tables.sheets import Cell, Comment, Sheet, is_ignored

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:[0-9]+")
_SHOWN = re.compile(r"(±?)\s*[-−+]?([0-9]*)(?:[.,]([0-9]+))?\s*([^0-9.,\s].*)?")


def read_ods(path: Path, parts: dict[str, bytes]) -> list[Sheet]:
    """The sheets of an unpacked workbook."""
    size = Size(path)
    content = ElementTree.fromstring(parts["content.xml"])
    _raise_superscripts(content)
    tables = content.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    return [_sheet(table, size) for table in tables if not is_ignored(table.get(f"{_TABLE}name", ""))]


def _raise_superscripts(content: Element) -> None:
    styles = {
        style.get(f"{_STYLE}name")
        for style in content.iter(f"{_STYLE}style")
        if any(re.match("super|[1-9]", each.get(f"{_STYLE}text-position", "")) for each in style)
    }
    for span in content.iter(f"{_TEXT}span"):
        if span.get(f"{_TEXT}style-name") in styles:
            span.text = raised(span.text or "")


def _sheet(table: Element, size: Size) -> Sheet:
    cells: Grid = {}
    merges: list[Merge] = []
    comments: list[Comment] = []
    first = 1
    for row in table.iter(f"{_TABLE}table-row"):
        repeats = _count(row, "rows-repeated")
        for index, (column, element, cell) in enumerate(_used_cells(row)):
            size.add(rows=0 if index else repeats, cells=repeats, last_column=column)
            height, width = _count(element, "rows-spanned"), _count(element, "columns-spanned")
            for number in range(first, first + repeats):
                cells[number, column] = cell
                if height * width > 1:
                    merges.append((number, column, number + height - 1, column + width - 1))
        comments += _comments(row, first)
        first += repeats
    return sheet_of(table.get(f"{_TABLE}name", ""), cells, merges, comments, size)


def _comments(row: Element, number: int) -> Iterator[Comment]:
    column = 1
    for element in row:
        if paragraphs := element.findall(f"{_OFFICE}annotation/{_TEXT}p"):
            yield Comment(number, column, "\n".join(map(_text, paragraphs)))
        column += _count(element, "columns-repeated")


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _used_cells(row: Element) -> Iterator[tuple[int, Element, Cell]]:
    first = 1
    for element in row:
        repeats, cell = _count(element, "columns-repeated"), _cell(element)
        if cell.text:
            yield from ((column, element, cell) for column in range(first, first + repeats))
        first += repeats


def _cell(element: Element) -> Cell:
    paragraphs = element.findall(f"{_TEXT}p")
    shown, kind = "\n".join(map(_text, paragraphs)).strip(), element.get(f"{_OFFICE}value-type")
    if f"{_TABLE}formula" in element.attrib:
        if _ERROR.fullmatch(shown):
            return error_cell(shown)
        if kind is None and not paragraphs:
            return UNSAVED
    if kind in ("date", "time"):
        return date_cell(shown or kind)
    if kind in ("float", "percentage", "currency"):
        return _number(float(element.attrib[f"{_OFFICE}value"]), shown, kind == "percentage")
    return Cell(shown or element.get(f"{_OFFICE}string-value", "").strip())


def _text(element: Element) -> str:
    inner = "".join(_text(child) + (child.tail or "") for child in element)
    return _SPACES.get(element.tag, element.text or "") + inner


def _number(value: float, shown: str, is_percentage: bool) -> Cell:
    """Work back from the shown text to a number format that would show it."""
    found = _SHOWN.fullmatch(shown)
    sign, whole, fraction, unit = found.groups("") if found else ("", "", "", "")
    digits = f"0.{'0' * len(fraction)}" if fraction else "0" * len(whole) if whole.startswith("0") else "General"
    if is_percentage:
        return number_cell(value, f"{digits}%")
    return number_cell(value, f'{digits}"{sign}{unit}"' if sign or unit else digits)
