"""What all workbooks share: limits of size, merged cells and number formats."""

import io
import re
import zipfile
from collections.abc import Iterable
from itertools import product
from pathlib import Path

from rfdossier.reading.errors import Place
from rfdossier.reading.files import MEGABYTE
from rfdossier.reading.tables.headers.titles import is_unit
from rfdossier.reading.tables.sheets import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Cell, Comment, Row, Sheet, too_large

MAX_UNPACKED_BYTES = 30 * MEGABYTE
MAX_PARTS = 1000

# Cells by row and column, and a merged range as its top, left, bottom and right, all counted from one.
Grid = dict[tuple[int, int], Cell]
Merge = tuple[int, int, int, int]

UNSAVED = Cell(
    "=",
    fault=("The formula has no saved value.", "Open the workbook in a spreadsheet program, recalculate and save it."),
)

_RAISED = str.maketrans("0123456789()-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁻⁻")
_MAX_TAGS = 6 * MAX_CELLS
_FORMAT_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')


def unpack(path: Path, content: bytes) -> dict[str, bytes]:
    """The parts of a zipped workbook. They are measured first, because a small file can unpack to a huge one."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
        if len(members) > MAX_PARTS or sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
            message = f"The workbook unpacks to over {MAX_UNPACKED_BYTES // MEGABYTE} MB or {MAX_PARTS} parts."
            raise Place(path).error(message, "Copy the transmitters alone into a new workbook.")
        # Reading by the declared size stops a member that lies about it.
        parts = {member.filename: archive.open(member).read(member.file_size + 1) for member in members}
    if sum(part.count(b"<") for part in parts.values()) > _MAX_TAGS:
        raise too_large(path)
    if any(b"<!ENTITY" in part for name, part in parts.items() if not name.startswith(("xl/media/", "Pictures/"))):
        raise ValueError("no spreadsheet program declares XML entities")
    return parts


class Size:
    """Counts the rows and cells of all sheets, and stops the reading at the limits."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.rows = self.cells = 0

    def add(self, rows: int = 0, cells: int = 0, last_column: int = 0) -> None:
        """Count cells that are about to be made."""
        self.rows += rows
        self.cells += cells
        if self.rows > MAX_ROWS or self.cells > MAX_CELLS or last_column > MAX_COLUMNS:
            raise too_large(self.path)


def sheet_of(name: str, cells: Grid, merges: Iterable[Merge], comments: Iterable[Comment], size: Size) -> Sheet:
    """The sheet, with the value of each merged range in all of its cells."""
    for top, left, bottom, right in merges:
        if first := cells.get((top, left)):
            rows, columns = range(top, bottom + 1), range(left, min(right, MAX_COLUMNS) + 1)
            size.add(cells=len(rows) * len(columns))
            for row, column in product(rows, columns):
                cells[row, column] = first._replace(merged_left=column > left, merged_up=row > top)
    by_row: dict[int, dict[int, Cell]] = {}
    for (number, column), cell in sorted(cells.items()):
        if cell.text:
            by_row.setdefault(number, {})[column] = cell
    sheet = Sheet(size.path, [Row(*item) for item in by_row.items()], name=name, comments=tuple(comments))
    size.add(cells=len(sheet.comments))
    return sheet


def raised(text: str) -> str:
    """Text that is formatted as a superscript. A footnote's number must not become a digit of the figure before it."""
    return text.translate(_RAISED)


def error_cell(text: str) -> Cell:
    """A cell that shows an error such as `#REF!`."""
    return Cell(text, fault=(f"The cell holds the error {text}.", "Mend its formula."))


def date_cell(text: str) -> Cell:
    """A cell that holds a date or a time, as spreadsheets make of `1/4` and `1:8`."""
    remedy = "Format the cell as text and type the value again."
    return Cell(text, fault=("The spreadsheet has turned the cell into a date or a time.", remedy))


def number_cell(value: float, number_format: str) -> Cell:
    """A number with the unit that its format shows. The format never rounds it."""
    number_format = number_format.partition(";")[0]
    digits = _FORMAT_LITERAL.sub("", number_format)
    fixed = re.fullmatch(r"[#,]*0+(?:\.(0+))?", digits.strip("% "))
    decimals = len(fixed[1] or "") if fixed else None
    # Fifteen digits are what a spreadsheet keeps; the rest is binary noise.
    if "%" in digits:
        return Cell(f"{value * 100:.15g} %", is_number=True, decimals=decimals)
    shown = "".join(text + character for text, character in _FORMAT_LITERAL.findall(number_format)).strip()
    width = len(number_format) if not number_format.strip("0") else 1
    sign = "±" if shown.startswith("±") else ""
    unit = shown.removeprefix(sign).strip()
    return Cell(
        f"{sign}{value:0{width}.15g} {unit if is_unit(unit) else ''}".strip(), is_number=True, decimals=decimals
    )
