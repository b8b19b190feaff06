"""How each column was taken, in words for the engineer."""

from collections.abc import Iterator
from typing import NamedTuple

from rfdossier.reading.tables.headers.blocks import Block
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, RADIATED_KEYS, RESULT_KEYS, UNUSED, Column
from rfdossier.reading.tables.headers.layout import Columns
from rfdossier.reading.tables.rows.modes import Mode

NOT_USED = "not used"

_MEANINGS = {
    "name": "name",
    "mode": "name",
    "item": NOT_USED,
    "remark": "remark",
    "channel": "tells rows apart",
    "detail": "tells rows apart",
    "unknown": "not understood; tells rows apart",
    "scope": "rule set or tier of the row's results",
    "frequency.low": "lower edge of the band",
    "frequency.high": "upper edge of the band",
    "power": "conducted power",
    "tune_up": "tune-up power",
    "eirp": "EIRP",
    "erp": "ERP",
    "eirp_limit": "cap on the EIRP",
    "erp_limit": "cap on the ERP",
    "gain": "antenna gain",
    "chains": "count of chains",
    "at": "distance of the row's results",
    "density": "power density",
    "field": "field strength",
    "exclusion": "exclusion value",
    "distance": "distance to the limit",
    "max_gain": "largest gain",
    "total": "sum of ratios",
    UNUSED: NOT_USED,
}
_QUALIFIERS = {
    "target": "target",
    "measured": "measured",
    "time": "time-averaged",
    "total": "total",
    "each": "per-chain",
}


class ColumnUse(NamedTuple):
    """How one column was taken. `title` is the user's text."""

    place: str
    title: str
    meaning: str


def account_of(
    block: Block, columns: Columns, modes: list[Mode], checked: dict[tuple[int, int], dict[str, None]]
) -> Iterator[ColumnUse]:
    """A line for each column of one table. `checked` has the rule sets under which a column's results were filed."""
    rows = [row for mode in modes for row in mode.rows or [mode]]
    taken = {row.taken.number for row in rows if row.taken}
    bands = {row.origins.get("frequency") for row in rows}
    for number, column in columns.items():
        meaning, scopes = _meaning(column), checked.get((id(block), number))
        if column.key == "band" and number in bands:
            meaning = "frequency"
        elif column.key in (*CONDUCTED_KEYS, *RADIATED_KEYS) and number not in taken:
            meaning += ", compared with the power taken"
        if scopes and any(scopes):
            meaning += f": checked under {'; '.join(scopes)}"
        elif scopes:
            meaning = f"{_meaning(column)}: checked"
        elif column.key in RESULT_KEYS and column.key != "at":
            meaning += ": not checked"
        yield ColumnUse(block.sheet.column_words(number), block.titles[number], meaning)


def _meaning(column: Column) -> str:
    meaning = _MEANINGS.get(column.key, column.key.replace("_", " ").replace(".", " "))
    if column.key in (*CONDUCTED_KEYS, *RADIATED_KEYS):
        meaning = " ".join([*(word for trait, word in _QUALIFIERS.items() if trait in column.traits), meaning])
    elif column.key == "tolerance" and "db" in column.unit.lower() and column.unit.lower() != "db":
        meaning = "tune-up power or tolerance"
    elif column.key == "gain" and column.is_directional:
        meaning = "directional gain"
    return f"{meaning} of {column.port}" if column.port else meaning
