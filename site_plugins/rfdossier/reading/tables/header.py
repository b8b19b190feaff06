"""Finding a sheet's header, and making sure that what is passed over on the way holds no data."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from rfdossier.reading.errors import InputError, InputProblem
from rfdossier.reading.tables.columns import COUNTER, KEYS_BY_TITLE, POWER_KEYS, Column, is_unit, read_title
from rfdossier.reading.tables.sheets import IGNORE_MARK, Row, Sheet, is_ignored
from rfexposure.parse import closest
from rfexposure.units import quoted

MAX_TITLE_ROWS = 50
LEAVE_OUT = f"To leave a column out, end its title with {IGNORE_MARK}."

_NAMES_A_POWER = 100
_FIGURE = re.compile(r"[-+−±]?[0-9]")
_LEVEL = re.compile(r"[0-9] ?(?:dB[mW]|[mk]?W\b)")
_LABELLED_FIGURE = re.compile(r"([^:=]+)[:=\t][\s:=]*[-+/±]*\s?[0-9]")


class Header(NamedTuple):
    """The columns in use by number, the header's own rows, and the rows of data below them."""

    columns: dict[int, Column]
    own_rows: list[Row]
    data_rows: list[Row]


def header_score(titles: Iterable[str]) -> int:
    """How much a row looks like the header: zero for not at all. A power column outweighs the rest."""
    keys = {column.key for title in titles if (column := read_title(title.strip()))}
    return 0 if len(keys) < 2 else len(keys) + _NAMES_A_POWER * (not keys.isdisjoint(POWER_KEYS))


def header_index(sheet: Sheet) -> int | None:
    """The first row that names a power and another column or, failing that, the likeliest row."""
    scores = [min(header_score(row.texts()), _NAMES_A_POWER) for row in sheet.rows[:MAX_TITLE_ROWS]]
    return scores.index(max(scores)) if any(scores) else None


def find_header(sheet: Sheet, problems: list[InputProblem]) -> Header | None:
    """The header, or None for a sheet of prose, which cannot hold a transmitter."""
    start = header_index(sheet)
    if start is None:
        _refuse_figures(sheet)
        return None
    own_rows = sheet.rows[start : start + 1]
    titles = {number: cell.text for number, cell in own_rows[0].cells.items()}
    for row in sheet.rows[start + 1 : start + 2]:
        if units := _unit_row(row, titles):
            titles |= {
                number: f"{titles.get(number, '')} ({unit})"
                for number, unit in units.items()
                if not _has_unit(titles.get(number, ""), unit)
            }
            own_rows.append(row)
    header = Header(
        _columns(sheet, own_rows[0].number, titles, problems), own_rows, sheet.rows[start + len(own_rows) :]
    )
    for row in sheet.rows[:start]:
        problems += _check_title_row(sheet, row, header)
    return header


def _unit_row(row: Row, titles: dict[int, str]) -> dict[int, str]:
    """The units, if the row holds nothing else. A title merged over both rows shows in this one too."""
    units = {
        number: cell.text.strip("()[]")
        for number, cell in row.cells.items()
        if cell.text not in (titles.get(number), "-") and not is_ignored(titles.get(number, ""))
    }
    return units if all(map(is_unit, units.values())) else {}


def _has_unit(title: str, unit: str) -> bool:
    column = read_title(title)
    return column is not None and column.unit == unit


def _columns(sheet: Sheet, row: int, titles: dict[int, str], problems: list[InputProblem]) -> dict[int, Column]:
    """Reading goes on past an unknown column, unless it may be a misspelt one whose absence would fault every row."""
    columns: dict[int, Column] = {}
    fatal: list[InputProblem] = []
    first_with: dict[str, str] = {}
    for number, title in titles.items():
        place, column = sheet.place(row, number), read_title(title)
        if is_ignored(title) or (column and column.key == COUNTER):
            continue
        if column is None:
            meant = closest(re.sub(r"[(\[].*|\W", "", title), KEYS_BY_TITLE)
            advice = f"Did you mean {KEYS_BY_TITLE[meant]!r}?" if meant else "Name it after a key of a transmitter."
            (fatal if meant else problems).append(
                place.problem(f"Unknown column {quoted(title)}.", f"{advice} {LEAVE_OUT}")
            )
        elif column.key in first_with:
            message = f"The columns {quoted(first_with[column.key])} and {quoted(title)} both give '{column.key}'."
            problems.append(place.problem(message, f"Keep one. {LEAVE_OUT}"))
        else:
            first_with[column.key] = title
            columns[number] = column
    if first_with.keys().isdisjoint(POWER_KEYS) and not fatal:
        remedy = "Add one, such as Power (dBm), EIRP (mW) or Tune-up (dBm)."
        fatal.append(sheet.place(row).problem("The table has no column of power.", remedy))
    if fatal:
        raise InputError(fatal)
    return columns


def _check_title_row(sheet: Sheet, row: Row, header: Header) -> list[InputProblem]:
    """A title may hold a date and a revision, but not figures side by side or under a power."""
    figures = {number for number, cell in row.cells.items() if _FIGURE.match(cell.text)}
    powers = {number for number, column in header.columns.items() if column.key in POWER_KEYS}
    side_by_side = any(number + 1 in figures for number in figures)
    if len(row.texts()) > 2 and (side_by_side or (len(figures) > 1 and figures & powers)):
        return [
            sheet.place(row.number).problem(
                "This row of figures stands above the header.", "Move it below, or remove it if it is no transmitter."
            )
        ]
    return _check_setting(sheet, row)


def _check_setting(sheet: Sheet, row: Row) -> list[InputProblem]:
    """A tolerance is the one input whose loss would go unnoticed and lower the result."""
    texts = row.texts()
    for text, following in zip(texts, [*texts[1:], ""], strict=True):
        labelled = _LABELLED_FIGURE.match(f"{text[:100]}\t{following[:100]}")
        column = read_title(labelled[1].strip()) if labelled else None
        if column and column.key in ("tolerance", "tune_up"):
            message = "A tolerance outside the table would not be applied."
            return [sheet.place(row.number).problem(message, "Give it in a column, on each row.")]
    return []


def _refuse_figures(sheet: Sheet) -> None:
    for row in sheet.rows:
        texts = [cell.text for cell in row.cells.values()]
        if problems := _check_setting(sheet, row):
            raise InputError(problems)
        if sum(bool(_FIGURE.match(text)) for text in texts) > 1 or (len(texts) > 1 and any(map(_LEVEL.search, texts))):
            remedy = "Put titles above them, such as Name, Frequency (MHz), Power (dBm), Gain (dBi)."
            if sheet.name:
                remedy += f" To leave the sheet out, end its name with {IGNORE_MARK}."
            raise sheet.place(row.number).error("These figures have no header that names their columns.", remedy)
