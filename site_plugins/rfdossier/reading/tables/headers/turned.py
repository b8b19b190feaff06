"""Tables that run down the page, with their titles in the first column and a column for each mode."""

import re

from rfdossier.reading.tables.cells import is_figure
from rfdossier.reading.tables.headers.blocks import Block, header_score
from rfdossier.reading.tables.headers.titles import is_unit
from rfdossier.reading.tables.sheets import MAX_COLUMNS, Cell, Row, Sheet

_CAPTION = re.compile(r"parameters?|items?|quantity|description", re.IGNORECASE)


def turned_block(sheet: Sheet) -> Block | None:
    """The sheet with rows and columns exchanged, if its first column reads as a header. Its prose leads the table."""
    rows = [row for row in sheet.rows if len(row.texts()) > 1]
    rows = [row for row in rows if not _CAPTION.fullmatch(row.texts()[0])]
    if len(rows) > MAX_COLUMNS or not header_score(row.texts()[0] for row in rows):
        return None
    first = min(min(row.cells) for row in rows)
    with_figures = {
        number for row in rows for number, cell in row.cells.items() if number > first and is_figure(cell.text)
    }
    lead = [row for row in sheet.rows if len(row.texts()) == 1]
    titles: dict[int, str] = {}
    for row in rows:
        others = {
            number: cell for number, cell in row.cells.items() if number not in with_figures and not cell.merged_left
        }
        label, *rest = [cell.text for cell in others.values()] or [""]
        units = [f"({text.strip('()[]')})" for text in rest if _is_unit(text)]
        titles[row.number] = " ".join([label.rstrip(":= "), *units[:1]])
        lead += [Row(row.number, {first: Cell(text)}) for text in rest if not _is_unit(text)]
    header = Row(first, {number: Cell(title) for number, title in titles.items()})
    modes = [
        Row(number, {row.number: _turned(row.cells[number]) for row in rows if number in row.cells})
        for number in sorted(with_figures)
    ]
    return Block(sheet._replace(rows=[*lead, header, *modes], is_turned=True), lead, [header], titles, modes)


def _is_unit(text: str) -> bool:
    return is_unit(text.strip("()[]")) or text.strip("()[]").lower() in ("numeric", "linear")


def _turned(cell: Cell) -> Cell:
    return cell._replace(merged_left=cell.merged_up, merged_up=cell.merged_left)
