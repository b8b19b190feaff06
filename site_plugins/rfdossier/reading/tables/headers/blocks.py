"""Finding the tables in a sheet, each under a header of one to four rows."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from rfdossier.reading.errors import Place
from rfdossier.reading.tables.cells import is_data, is_not_given, one_line
from rfdossier.reading.tables.headers.columns import POWER_KEYS, RESULT_KEYS, TEXT_KEYS, UNUSED, Column, read_title
from rfdossier.reading.tables.headers.titles import MAX_TITLE_LENGTH, take_apart
from rfdossier.reading.tables.sheets import IGNORE_MARK, Row, Sheet, is_ignored

MAX_HEADER_ROWS = 4

_NAMES_A_POWER = 100
# Senses that a title may lose without a change in what it means for the power.
_HARMLESS = {"result", "calculated", "input", "detail", "record", "remark", "mode", "type", "radio", "transmitter"}


class Block(NamedTuple):
    """One table of a sheet: the rows that lead up to it, its header, each column's whole title, and its rows."""

    sheet: Sheet
    lead: list[Row]
    header: list[Row]
    titles: dict[int, str]
    rows: list[Row]

    def place(self) -> Place:
        """Where the table starts."""
        return self.sheet.place((self.header or self.lead)[0].number)


def header_score(titles: Iterable[str]) -> int:
    """How much a row looks like a header: zero for not at all. A power column outweighs the rest."""
    keys = {column.key for title in titles if (column := read_title(title.strip()))}
    if len(keys) < 2 or keys <= {*TEXT_KEYS, UNUSED}:
        return 0
    return len(keys) + _NAMES_A_POWER * (not keys.isdisjoint(POWER_KEYS))


def blocks_of(sheet: Sheet) -> list[Block]:
    """The sheet's tables. A sheet with no header is one block that has only leading rows."""
    blocks = [Block(sheet, [], [], {}, [])]
    for has_figures, grouped in groupby(sheet.rows, lambda row: any(map(is_data, row.texts()))):
        run, last = list(grouped), blocks[-1]
        span = None if has_figures or _only_repeats(run, last) else _header_in(run)
        if span is None:
            (last.rows if last.header else last.lead).extend(run)
            continue
        before, header, after = run[: span.start], run[span], run[span.stop :]
        if last.header:
            # Of the text between two tables, what follows the last row of several cells leads up to the second.
            ending = max((index + 1 for index, row in enumerate(before) if len(row.texts()) > 2), default=0)
            last.rows.extend(before[:ending])
            lead = before[ending:]
        else:
            lead = blocks.pop().lead + before
        blocks.append(Block(sheet, lead, header, _titles(header), after))
    return blocks


def repeats_header(row: Row, block: Block) -> bool:
    """Whether the row is one of the header's, as at the top of a new page."""
    return any(_layout(row) == _layout(own) for own in block.header)


def _layout(row: Row) -> dict[int, str]:
    return {number: cell.text for number, cell in row.cells.items()}


def _only_repeats(run: list[Row], block: Block) -> bool:
    return all(len(row.texts()) == 1 or repeats_header(row, block) for row in run)


def _header_in(run: list[Row]) -> slice | None:
    """The rows that make the best header, among those around the one with the most known titles."""
    known = [sum(bool(read_title(text)) for text in row.texts()) for row in run]
    anchor = max(range(len(run)), key=lambda index: (known[index], index))
    spans = [
        slice(start, stop)
        for start in range(max(0, anchor - MAX_HEADER_ROWS + 1), anchor + 1)
        for stop in range(anchor + 1, min(len(run), start + MAX_HEADER_ROWS) + 1)
        if _may_be_header(run[start:stop]) and not _spoils(run[start:stop], run[anchor])
    ]
    if not spans:
        return None
    spans = [span for span in spans if not _cuts_a_cell(run, span.stop)] or spans
    merits = [_merit(run[span]) for span in spans]
    best = spans[merits.index(max(merits))]
    return best if header_score(_titles(run[best]).values()) else None


def _cuts_a_cell(run: list[Row], index: int) -> bool:
    return index < len(run) and any(cell.merged_up for cell in run[index].cells.values())


def _may_be_header(rows: list[Row]) -> bool:
    """A lone text at the left edge is a heading or a note, and one that is merged over all columns is too."""
    first = min(min(row.cells) for row in rows)
    return all(len(row.texts()) > 1 or first not in row.cells or row.cells[first].merged_up for row in rows)


def _spoils(rows: list[Row], anchor: Row) -> bool:
    """Whether rows above one that is a whole header by itself would change what its titles mean."""
    own = {number: read_title(cell.text) for number, cell in anchor.cells.items() if not is_ignored(cell.text)}
    is_whole = all(own.values()) and header_score(anchor.texts()) >= _NAMES_A_POWER
    if rows[0] is anchor or not is_whole or any(cell.merged_up for cell in anchor.cells.values()):
        return False
    titles = _titles(rows)
    return not all(_qualifies(titles[number], column) for number, column in own.items() if column)


def _qualifies(title: str, own: Column) -> bool:
    """Whether a longer title only says more of the same thing, as "Tune-up" does above "Power"."""
    column = read_title(title)
    if column is None:
        return False
    return column.key == own.key or own.key in RESULT_KEYS or {column.key, own.key} <= {*POWER_KEYS, "tolerance"}


def _merit(rows: list[Row]) -> tuple[int, int, int]:
    """First the columns understood, then those with a unit, then the rows that hold nothing but words of titles."""
    columns = [column for title in _titles(rows).values() if (column := read_title(title))]
    fitting = [all(map(_is_title_part, row.texts())) for row in rows]
    return len(columns), sum(bool(column.unit) for column in columns), fitting.count(True) - fitting.count(False)


def _is_title_part(text: str) -> bool:
    return len(text) <= MAX_TITLE_LENGTH and (is_ignored(text) or not take_apart(text).unknown)


def _titles(rows: list[Row]) -> dict[int, str]:
    """Each column's titles joined from the top down. A title also spans the empty cells to its right, if it fits."""
    stacks: dict[int, list[str]] = {}
    for number in sorted({number for row in rows for number in row.cells}):
        texts = [one_line(row.cells[number].text) if number in row.cells else "" for row in rows]
        own = ["" if is_not_given(text) else text for text in texts]
        stacks[number] = next((stack for stack in _spanned(own, stacks.get(number - 1)) if _fits(stack, own)), own)
    return {number: _without_group(stack) for number, stack in stacks.items() if any(stack)}


def _fits(stack: list[str], own: list[str]) -> bool:
    alone, spanned = read_title(_joined(own)), read_title(_joined(stack))
    if spanned is None or alone is None:
        return spanned is not None
    return _qualifies(_joined(stack), alone) or (spanned.key == "antenna" and bool(alone.traits & {"type", "count"}))


def _spanned(own: list[str], left: list[str] | None) -> Iterator[list[str]]:
    """The column's titles under those of the column to its left, if that one has a subtitle as well."""
    depth = next((index for index, text in enumerate(own) if text), 0)
    if left and any(left[depth:]):
        for start in range(depth):
            yield [""] * start + left[start:depth] + own[depth:]


def _joined(stack: list[str]) -> str:
    if any(map(is_ignored, stack)):
        stack = [*(re.sub(r"(?i)\(ignore\)", "", text) for text in stack), IGNORE_MARK]
    return " ".join(dict.fromkeys(text.strip() for text in stack if text.strip()))


def _without_group(stack: list[str]) -> str:
    """The whole title or, if only that is understood, the title without a group's such as "Input parameters"."""
    whole = _joined(stack)
    if len(whole) > MAX_TITLE_LENGTH or is_ignored(whole) or read_title(whole):
        return whole
    for start in range(1, len(stack)):
        group, rest = take_apart(_joined(stack[:start])), _joined(stack[start:])
        if (column := read_title(rest)) and not group.port and not group.unit:
            is_harmless = group.senses <= _HARMLESS or column.key not in (*POWER_KEYS, "gain")
            return rest if is_harmless and not group.scope.rules else whole
    return whole
