"""Fit tables and facts to the width of a page, for the PDF and the DOCX alike."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from rfdossier.document import Facts, Strong, Table, Text
from rfdossier.writers.extents import BOLD_WIDTH, Extent, extent, share_width
from rfdossier.writers.text import ROW_MARK

MOST_LINES_KEPT_TOGETHER = 14
TABLE_SIZE_PT = 8.5
FACTS_SIZE_PT = 9.0

# Sizes of type, each with the padding beside a cell's text
_TABLE_SETTINGS_PT = ((TABLE_SIZE_PT, 4.0), (8.0, 3.0), (7.5, 2.5), (7.0, 2.0), (6.5, 2.0))
_SMALLEST_FOR_COMFORT_PT = 7.0
_FACTS_PADDING_PT = 4.0
_LONGEST_WHOLE_WORD_EM = 11.0
_COMFORTABLE_LINE_EM = 13.0
_ROOMY_SHARE = 0.75
_LABEL_SHARES = (0.2, 0.5)
_FEWEST_PAIRED_FACTS = 6
_CLOSING_UNIT = re.compile(r"(.+) (\([^ ()]{1,12}\))")

RowKind = Literal["header", "subheading", "plain", "marked", "total"]


class Cell(NamedTuple):
    """Text across `span` columns. Each of its `lines` starts a new one."""

    lines: tuple[Text, ...]
    span: int = 1
    bold: bool = False
    right: bool = False

    @property
    def extent(self) -> Extent:
        """Measure the longest word and the longest line."""
        scale = BOLD_WIDTH if self.bold else 1.0
        return Extent(*(max(widths) * scale for widths in zip(*map(extent, self.lines), strict=True)))


class Row(NamedTuple):
    """Cells that cover all the columns."""

    kind: RowKind
    cells: Sequence[Cell]


class Grid(NamedTuple):
    """Rows with their sizes. It is `cramped` if even the smallest type breaks figures or words."""

    rows: Sequence[Row]
    widths_pt: Sequence[float]
    size_pt: float
    padding_pt: float
    cramped: bool = False

    def placed(self, row: Row) -> Iterator[tuple[Cell, float]]:
        """Yield a row's cells, each with its width in points."""
        column = 0
        for cell in row.cells:
            yield cell, sum(self.widths_pt[column : column + cell.span])
            column += cell.span

    def room_em(self, width_pt: float) -> float:
        """Return the room for text in a cell of this width."""
        return max(width_pt - 2 * self.padding_pt, 1.0) / self.size_pt + 0.01

    def length(self) -> tuple[bool, bool]:
        """Say whether the table is long enough to be split between pages, and whether one of its rows is."""
        lines = [
            max(len(cell.lines) + cell.extent.line_em // self.room_em(width) for cell, width in self.placed(row))
            for row in self.rows
        ]
        return sum(lines) > MOST_LINES_KEPT_TOGETHER, max(lines) > MOST_LINES_KEPT_TOGETHER


def fit_table(table: Table, room_pt: float, widening: float = 1.0) -> Grid:
    """Fit a table, in smaller type only if that keeps its rows short. `widening` allows for a wider font."""
    rows = [
        Row("header", _header(table, room_pt / widening)),
        *(_row(table, index) for index in range(len(table.rows))),
    ]
    least, comfortable, most = wishes = [
        [width * widening for width in widths] for widths in zip(*_wishes(rows, table.numeric), strict=True)
    ]
    for size_pt, padding_pt in _TABLE_SETTINGS_PT:
        room_em = (room_pt - 2 * padding_pt * len(most)) / size_pt
        if sum(comfortable if size_pt > _SMALLEST_FOR_COMFORT_PT else least) <= room_em:
            break
    widths_pt = [width * size_pt + 2 * padding_pt for width in share_width(wishes, room_em)]
    return Grid(rows, widths_pt, size_pt, padding_pt, cramped=sum(least) > room_em)


def fit_facts(facts: Facts, room_pt: float, widening: float = 1.0, *, may_pair: bool = True) -> Grid:
    """Fit labels and values. In a long list with short labels, two short neighbours share a row."""

    def width_pt(cell: Cell) -> float:
        return cell.extent.line_em * widening * FACTS_SIZE_PT + 2 * _FACTS_PADDING_PT

    pairs = [(Cell((label,), bold=True), Cell((value,))) for label, value in facts.rows]
    narrowest_pt, widest_pt = (share * room_pt for share in _LABEL_SHARES)
    label_pt = min(max([narrowest_pt, *(width_pt(label) for label, _ in pairs)]), widest_pt)
    value_pt = room_pt / 2 - label_pt
    short = [width_pt(value) <= value_pt for _, value in pairs]
    if not may_pair or sum(short) < _FEWEST_PAIRED_FACTS or value_pt < label_pt:
        rows = [Row("plain", pair) for pair in pairs]
        return Grid(rows, [label_pt, room_pt - label_pt], FACTS_SIZE_PT, _FACTS_PADDING_PT)
    rows, index = [], 0
    while index < len(pairs):
        label, value = pairs[index]
        shared = short[index : index + 2] == [True, True]
        rows.append(Row("plain", (label, value, *pairs[index + 1]) if shared else (label, value._replace(span=3))))
        index += 2 if shared else 1
    return Grid(rows, [label_pt, value_pt] * 2, FACTS_SIZE_PT, _FACTS_PADDING_PT)


def _header(table: Table, room_pt: float) -> list[Cell]:
    """Unless there is room to spare, a closing unit goes on a line of its own, so that the units stand in one row."""
    longest_pt = max(extent(text).line_em for text in table.header) * BOLD_WIDTH * TABLE_SIZE_PT
    is_tight = longest_pt * len(table.header) > _ROOMY_SHARE * room_pt
    cells = []
    for column, text in enumerate(table.header):
        found = _CLOSING_UNIT.fullmatch(text) if is_tight and isinstance(text, str) else None
        cells.append(Cell(found.groups() if found else (text,), bold=True, right=column in table.numeric))
    return cells


def _row(table: Table, index: int) -> Row:
    first, *others = table.rows[index]
    kind: RowKind = "total" if index in table.totals else "marked" if index in table.marked else "plain"
    if kind == "plain" and isinstance(first, Strong) and others and not any(others):
        return Row("subheading", [Cell((first,), span=1 + len(others))])
    if index in table.marked:
        first = [f"{ROW_MARK} ", *(first if isinstance(first, list) else [first])]
    span = 1
    while kind == "total" and span <= len(others) and not others[span - 1]:
        span += 1
    bold = kind != "plain"
    rest = (Cell((text,), 1, bold, column in table.numeric) for column, text in enumerate(others[span - 1 :], span))
    return Row(kind, [Cell((first,), span, bold, span == 1 and 0 in table.numeric), *rest])


def _wishes(rows: Sequence[Row], numeric: frozenset[int]) -> Iterator[tuple[float, float, float]]:
    """Yield each column's width for whole words, for short rows, and for whole lines."""
    header, *body = rows
    columns: list[list[Extent]] = [[] for _ in header.cells]
    for row in body:
        column = 0
        for cell in row.cells:
            if cell.span == 1:
                columns[column].append(cell.extent)
            column += cell.span
    for column, (title, cells) in enumerate(zip((cell.extent for cell in header.cells), columns, strict=True)):
        word_em = max(1.0, title.word_em, *(cell.word_em for cell in cells))
        line_em = max([word_em, *(cell.line_em for cell in cells)])
        least_em = min(line_em if column in numeric else word_em, _LONGEST_WHOLE_WORD_EM)
        title_em = min(title.line_em, max(8.0, title.line_em / 2))  # A long title wraps before it widens its column.
        yield least_em, min(line_em, _COMFORTABLE_LINE_EM), max(line_em, title_em)
