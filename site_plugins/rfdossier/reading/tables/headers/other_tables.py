"""Making sure that what is passed over holds no transmitter: title rows, and tables of revisions or limits."""

import re

from rfdossier.reading.errors import InputProblem
from rfdossier.reading.tables.cells import is_data, is_figure
from rfdossier.reading.tables.headers.blocks import Block
from rfdossier.reading.tables.headers.columns import POWER_KEYS, read_title
from rfdossier.reading.tables.headers.titles import MAX_TITLE_LENGTH, take_apart, unit_spelling
from rfdossier.reading.tables.sheets import IGNORE_MARK, Cell, Row
from rfexposure.units import dimensions, quoted

_BESIDE_THE_POINT = re.compile(
    r"\brev(?:ision)?s?\b|history|version|change ?log|limit|threshold|reference level|equipment|instrument|calibrat"
    r"|contents|uncertaint|修订|版本|限值|改訂",
    re.IGNORECASE,
)
_NAMES = {"name", "mode", "radio"}
_LEVEL = re.compile(r"[0-9] ?(?:dB[mW]|[mk]?W\b(?!/))")
_DATE = re.compile(r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{1,4}\b.*")


def names_a_power(block: Block) -> bool:
    """Whether a table can hold transmitters. One of limits has a field in V/m, but nothing that emits it."""
    columns = [column for title in block.titles.values() if (column := read_title(title))]
    keys = {column.key for column in columns}
    is_tuning = any(column.key == "tolerance" and column.measures(dimensions.POWER_MW) for column in columns)
    return (
        is_tuning
        or not keys.isdisjoint(POWER_KEYS)
        or ("field" in keys and "measured_at" in keys)
        or any(column.key == "field" and column.at and not keys & {"density", "limit"} for column in columns)
    )


def check_other_table(block: Block) -> list[InputProblem]:
    """A table with no power column is passed over, unless a column of it might be one or might add to one."""
    columns = {title: read_title(title) for title in block.titles.values()}
    keys = {column.key for column in columns.values() if column}
    unknown = (title[:MAX_TITLE_LENGTH] for title, column in columns.items() if column is None)
    adds_power = keys & {"tolerance", "array_gain", "chains"} or any(map(_might_be_power, unknown))
    has_levels = any(_LEVEL.search(text) for row in block.rows for text in row.texts())
    lists_antennas = keys >= {"antenna", "gain"}
    lists_modes = keys & {"frequency", "band"} and keys & _NAMES and not (lists_antennas or lists_results(block))
    if not adds_power and (_is_beside_the_point(block) or not (has_levels or lists_modes)):
        return []
    remedy = (
        "If it lists transmitters, add one, such as Power (dBm) or EIRP (mW). "
        "If it bears on those of another table, give its columns there."
    )
    message = "The table has no column of power."
    if likely := next(
        (title for title, column in columns.items() if not column and _might_be_power(title[:MAX_TITLE_LENGTH])), None
    ):
        message += f" The title {quoted(likely)} is not understood."
    return [block.place().problem(message, remedy + _way_out(block))]


def _might_be_power(title: str) -> bool:
    parts = take_apart(title)
    return bool(parts.senses & {"power", "eirp", "erp"}) or (
        bool(parts.unit) and unit_spelling(parts.unit) in dimensions.POWER_MW
    )


def lists_results(block: Block) -> bool:
    """Whether a table gives results for named modes, as a summary does."""
    keys = {column.key for title in block.titles.values() if (column := read_title(title))}
    return bool(keys & _NAMES and keys & {"ratio", "total", "density"})


def _is_beside_the_point(block: Block) -> bool:
    texts = [text for row in (*block.lead[:3], *block.header) for text in row.texts() if not is_figure(text)]
    return any(map(_BESIDE_THE_POINT.search, (block.sheet.name, *texts)))


def _way_out(block: Block) -> str:
    return f" Only if it does neither, end the sheet's name with {IGNORE_MARK}." if block.sheet.name else ""


def check_lead(block: Block, power_columns: set[int]) -> list[InputProblem]:
    """Rows above a header, or on a sheet without one, may hold dates, revisions and limits but no transmitter."""
    is_excused = _is_beside_the_point(block._replace(header=[]))
    for row in block.lead:
        if is_excused and not _is_transmitter(row):
            continue
        texts, place = row.texts(), block.sheet.place(row.number)
        figures = {number for number, cell in row.cells.items() if _is_amount(cell)}
        if block.header:
            side_by_side = any(number + 1 in figures for number in figures)
            if len(texts) > 2 and (side_by_side or (len(figures) > 1 and figures & power_columns)):
                remedy = "Move it below, or remove it if it is no transmitter."
                return [place.problem("This row of figures stands above the header.", remedy)]
        elif len(figures) > 1 or (len(texts) > 1 and any(map(_LEVEL.search, texts)) and not read_title(texts[0])):
            remedy = "If they are transmitters, put titles above them, such as Name, Frequency (MHz), Power (dBm)."
            way_out = f" If not, end the sheet's name with {IGNORE_MARK}." if block.sheet.name else ""
            return [place.problem("These figures have no header that names their columns.", remedy + way_out)]
    return []


def _is_amount(cell: Cell) -> bool:
    return is_data(cell.text) and not (cell.fault or cell.merged_left or _DATE.fullmatch(cell.text))


def _is_transmitter(row: Row) -> bool:
    """A name, then something like a frequency, then a further figure."""
    first, *others = row.texts()
    figures = [text for text in others if is_figure(text) and not _DATE.fullmatch(text)]
    return (
        bool(re.search(r"[^\W\d]", first))
        and not re.fullmatch(r"[^a-z]*[kmg]hz", first, re.IGNORECASE)
        and len(figures) > 1
        and bool(re.match(r"[0-9]{3}|.*hz", figures[0], re.IGNORECASE))
    )
