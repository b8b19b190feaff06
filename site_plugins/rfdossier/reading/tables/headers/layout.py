"""What each column of a table holds, settled with its neighbours and its cells in view."""

import re
from collections.abc import Iterator
from itertools import takewhile

from rfdossier.reading.errors import InputError, InputProblem, Place
from rfdossier.reading.tables.cells import is_amount, is_not_given
from rfdossier.reading.tables.headers.blocks import Block, repeats_header
from rfdossier.reading.tables.headers.columns import (
    KEYS_BY_TITLE,
    NUMERIC,
    POWER_KEYS,
    RESULT_KEYS,
    TEXT_KEYS,
    UNUSED,
    Column,
    read_title,
)
from rfdossier.reading.tables.headers.titles import MAX_TITLE_LENGTH, take_apart
from rfdossier.reading.tables.remarks import ASSUMPTION, Remarks
from rfdossier.reading.tables.sheets import IGNORE_MARK, Row, is_ignored
from rfexposure.parse import closest
from rfexposure.units import dimensions, quoted

Columns = dict[int, Column]

_BEARS_ON_POWER = {"power", "eirp", "erp", "gain", "tune_up", "tolerance", "array", "chain", "mimo", "total", "changes"}
_HARMLESS_UNIT = re.compile(
    r"\b[kmg]?bps\b|bit/s|°\s?[cf]\b|℃|\(v(?:dc|ac)?\)|\bppm\b|λ ?/ ?2|\((?:°|deg\w*)\)", re.IGNORECASE
)
_CHAIN_COUNT = re.compile(r"siso|(?:mimo )?[1-8] ?(?:[x×] ?[1-8]|tx|t[1-8]r)(?: mimo)?", re.IGNORECASE)
_MAY_REPEAT = (*POWER_KEYS[:-1], "gain", "frequency", "tolerance", *RESULT_KEYS, *TEXT_KEYS[1:], UNUSED)
# Figures that only refine a model, which another figure must choose.
_NEEDS = {"beamwidth": "length", **dict.fromkeys(("height", "elevation", "efficiency", "feed_diameter"), "diameter")}
_KNOWN_TITLES = [*KEYS_BY_TITLE, "mode", "channel", "distance", "limit", "ratio"]


def columns_of(block: Block, problems: list[InputProblem], remarks: Remarks) -> Columns:
    """The meaning of every column that has a title and a cell. Raises `InputError` if the rows cannot be read."""
    rows = [row for row in block.rows if len(row.texts()) > 1 and not repeats_header(row, block)]
    columns: Columns = {}
    fatal: list[InputProblem] = []
    texts: dict[int, list[str]] = {}
    for number, title in block.titles.items():
        cells = [row.cells[number] for row in rows if number in row.cells]
        texts[number] = [cell.text for cell in cells if not is_not_given(cell.text)]
        is_wide = title == block.titles.get(number - 1) and all(cell.merged_left for cell in cells)
        column = Column(UNUSED) if is_wide else _ignored(title) if is_ignored(title) else read_title(title)
        if column and column.traits == {"total"} and column.key == "total" and not _follows_results(columns):
            column = None  # It could be a sum of powers.
        if column is None and _is_harmless(title, texts[number]):
            column = Column("unknown" if texts[number] and not _HARMLESS_UNIT.search(title) else UNUSED)
        if column is None:
            problem, is_misspelt = _unknown(title, _place(block, number))
            (fatal if is_misspelt else problems).append(problem)
        columns[number] = column or Column(UNUSED)
    columns |= _untitled(block, rows, columns)
    if fatal:
        raise InputError(fatal)
    for number in texts:
        columns[number] = _in_context(columns[number], texts[number], columns)
    for number, column in columns.items():
        if column.key == "downlink":
            columns[number] = _downlink(column, columns, _place(block, number), remarks)
    problems += _repeats(block, columns)
    return columns


def _follows_results(before: Columns) -> bool:
    return any(column.key in ("ratio", "density", "result", "exclusion") for column in before.values())


def _ignored(title: str) -> Column:
    """Remarks are read even so, because one of them may hold a tolerance."""
    column = read_title(title.strip()[: -len(IGNORE_MARK)])
    return column if column and column.key == "remark" else Column(UNUSED)


def _untitled(block: Block, rows: list[Row], columns: Columns) -> Columns:
    """Words with no title are names if the table has no others, and a count of rows is harmless. Figures are not."""
    found: Columns = {}
    lacks_names = not any(column.key in ("name", "mode") for column in columns.values())
    for number in sorted({number for row in rows for number in row.cells} - columns.keys()):
        texts = [row.cells[number].text for row in rows if number in row.cells and not row.cells[number].merged_left]
        is_first = number < min(columns)
        if not texts or (is_first and texts == [str(count) for count in range(1, len(texts) + 1)]):
            found[number] = Column(UNUSED)
        elif not any(map(is_amount, texts)):
            found[number] = Column("mode" if is_first and lacks_names else "unknown")
    block.titles.update(dict.fromkeys(found, ""))
    return found


def _place(block: Block, number: int) -> Place:
    row = next(row for row in block.header if number in row.cells)
    return block.sheet.place(row.number, number)


def _is_harmless(title: str, texts: list[str]) -> bool:
    """Whether a column that is not understood can be told to have no bearing on the power."""
    if not texts:
        return True
    if len(title) > MAX_TITLE_LENGTH:
        return False
    parts = take_apart(title)
    if _HARMLESS_UNIT.search(title) and "db" not in parts.unit.lower():
        return parts.senses.isdisjoint(("power", "eirp", "erp", "gain"))
    return not (parts.senses & _BEARS_ON_POWER or parts.unit or any(map(is_amount, texts)))


def _unknown(title: str, place: Place) -> tuple[InputProblem, bool]:
    """The fault, and whether the column may be a misspelt one whose absence would fault every row."""
    parts = take_apart(title[:MAX_TITLE_LENGTH])
    meant = next(filter(None, (closest(word, _KNOWN_TITLES) for word in parts.unknown if len(word) > 3)), None)
    if meant and (mended := read_title(re.sub(parts.unknown[0], meant, title, flags=re.IGNORECASE))):
        is_misspelt = _suits(mended) and len(parts.unknown) == 1
    else:
        is_misspelt = False
    advice = f"Did you mean {KEYS_BY_TITLE.get(meant or '', meant)!r}? " if is_misspelt else ""
    remedy = (
        f"{advice}If it adds to the power or the gain, work it into that column first. "
        f"Once it has no bearing on them, end its title with {IGNORE_MARK}."
    )
    return place.problem(f"Unknown column {quoted(title)}: it could change the result.", remedy), is_misspelt


def _suits(column: Column) -> bool:
    """A guess at a title may not turn a column of figures into a name."""
    return column.key not in TEXT_KEYS


def _in_context(column: Column, texts: list[str], columns: Columns) -> Column:
    keys = {other.key for other in columns.values()}
    key, has_figures = column.key, any(map(is_amount, texts))
    lacks_names = keys.isdisjoint(("name", "mode", "radio", "band"))
    if key in ("name", "mode") and not texts:
        key = UNUSED
    elif key in ("item", "unknown") and lacks_names and not has_figures and texts:
        key = "mode"
    elif key in ("mode", "detail", "antenna") and _counts_chains(column, texts) and "chains" not in keys:
        key = "chains"
    elif key in ("eirp", "erp") and column.traits >= {"or"} and column.traits & {"power", "conducted"}:
        key = UNUSED if {"power", "tune_up"} & keys else key
    elif key == "gain" and not column.unit and any(other.unit == NUMERIC for other in columns.values()):
        return column._replace(unit="dB")  # The numeric gain beside it must then show that it is in dBi.
    elif key == "gain" and _is_largest_gain(column, columns):
        key = "max_gain"
    elif key in _NEEDS and _NEEDS[key] not in keys:
        key = UNUSED
    elif key == "modulation" and keys.isdisjoint(("name", "mode")):
        return Column("mode", traits=frozenset({"modulation"}))
    elif key == "channel" and column.unit and keys.isdisjoint(("frequency", "frequency.low", "band")):
        key = "frequency"
    elif key == "field" and ("measured_at" in keys or keys.isdisjoint(POWER_KEYS)):
        key = "field_strength"
    elif key == "measured_at" and keys.isdisjoint(("field_strength", "field")):
        key = "at"
    elif key in ("result", "exclusion") and not has_figures:
        key = "remark"
    elif key == "result":
        key = _unnamed_result(columns)
    elif key == "at" and _is_worked_out(column, texts, columns):
        key = "distance"
    elif key == "distance" and _is_chosen(column, texts, columns):
        key = "at"
    elif key in ("frequency.low", "frequency.high") and not {"frequency.low", "frequency.high"} <= keys:
        key = "frequency"
    return column._replace(key=key)


def _counts_chains(column: Column, texts: list[str]) -> bool:
    """As `2x2` does under "MIMO", or the same number in every row under "Number of antennas"."""
    if column.traits == {"count", "antenna"}:
        return _all_alike(texts) and texts[0].isdigit()
    is_titled = column.traits & {"mimo", "chain", "detail"} and column.traits.isdisjoint(("mode", "channel"))
    return bool(is_titled and texts) and all(map(_CHAIN_COUNT.fullmatch, texts))


def _is_largest_gain(column: Column, columns: Columns) -> bool:
    """A "Max gain" among the results is the most that the limit allows, if the antenna's own comes before them."""
    keys = [other.key for other in takewhile(lambda other: other is not column, columns.values())]
    if "max" not in column.traits or "gain" not in keys:
        return False
    leads_to_density = "density" not in keys and any(other.key == "density" for other in columns.values())
    return not leads_to_density and bool({"density", "limit"} & set(keys[keys.index("gain") :]))


def _all_alike(texts: list[str]) -> bool:
    return len(set(texts)) == 1


def _unnamed_result(columns: Columns) -> str:
    """A bare "Result" is what the limit beside it limits."""
    limits = [column for column in columns.values() if column.key == "limit"]
    keys = {column.key for column in columns.values()}
    in_mm = any(column.key in ("at", "separation") and column.unit == "mm" for column in columns.values())
    if "density" in keys or any(limit.measures(dimensions.POWER_MW) for limit in limits):
        return UNUSED if "ratio" in keys else "ratio"
    if any(limit.measures(dimensions.DENSITY_MW_CM2) for limit in limits):
        return "density"
    return "exclusion" if in_mm or any(limit.traits & {"exemption", "sar"} for limit in limits) else UNUSED


def _is_worked_out(column: Column, texts: list[str], columns: Columns) -> bool:
    """Whether a column of distances gives where the limit is met, and not where the row was evaluated."""
    others = [other for other in columns.values() if other is not column]
    is_uneven = _is_uneven(column, texts)
    has_distance = any(
        other.at or (other.key in ("at", "separation") and "min" not in other.traits) for other in others
    )
    evaluates = any(other.key in ("density", "field", "ratio", "exclusion", "result") for other in others)
    if "min" in column.traits:
        return has_distance or is_uneven or (column.unit == "m" and not _all_alike(texts) and not evaluates)
    is_measuring = any(other.key == "field_strength" for other in others)
    has_threshold = any(other.key == "limit" and other.measures(dimensions.POWER_MW) for other in others)
    return is_uneven and not (evaluates or is_measuring or has_threshold)


def _is_uneven(column: Column, texts: list[str]) -> bool:
    """Whether distances have more digits than one would choose. In metres, one may well choose 0.3 or 0.25."""
    if column.unit == "m" and _all_alike(texts):
        return not re.fullmatch(r"[0-9]+(?:[.,][0-9]5?0*)?", texts[0])
    return column.unit != "mm" and any(re.search(r"[.,][0-9]*[1-9]", text) for text in texts)


def _is_chosen(column: Column, texts: list[str], columns: Columns) -> bool:
    """Whether a "Compliance distance" is where the densities were worked out: one round figure, and no other."""
    others = [other for other in columns.values() if other is not column]
    has_distance = any(other.at or other.key in ("at", "separation", "distance") for other in others)
    is_round = _all_alike(texts) and not _is_uneven(column, texts) and "calculated" not in column.traits
    return is_round and not has_distance and any(other.key in ("density", "field") for other in others)


def _downlink(column: Column, columns: Columns, place: Place, remarks: Remarks) -> Column:
    if not any(other.key.startswith("frequency") for other in columns.values()):
        return column._replace(key="frequency")
    message = "The device was taken to transmit on the uplink alone."
    remarks.add(
        ASSUMPTION, place, message, "If it is a base station or a booster, give each downlink a row of its own."
    )
    return Column(UNUSED)


def _repeats(block: Block, columns: Columns) -> Iterator[InputProblem]:
    """Two columns may give one quantity in different units or stages. Two that are alike may be chains."""
    first_with: dict[object, int] = {}
    for number, column in columns.items():
        if column.key in (*RESULT_KEYS, *TEXT_KEYS, UNUSED, "frequency") and column.key not in ("name", "radio"):
            continue
        first = first_with.setdefault(column if column.key in _MAY_REPEAT else (column.key, column.port), number)
        if first != number:
            titles = f"{quoted(block.titles[first])} and {quoted(block.titles[number])}"
            remedy = (
                "If they are of different radios or bands, give each its own rows. "
                "If they are chains, start their titles with Chain 1 and Chain 2."
            )
            if column.key == "duty_cycle":
                remedy = (
                    "If they are the test's, add the factor to the measured power and leave both out. "
                    "If they are the product's own, keep the percentage alone."
                )
            yield _place(block, number).problem(f"The columns {titles} both give '{column.key}'.", remedy)
            columns[number] = Column(UNUSED)
