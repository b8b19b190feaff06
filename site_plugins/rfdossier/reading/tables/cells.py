"""A cell's text as the device file would have it: without footnote marks, and with its column's unit."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rfdossier.reading.tables.headers.columns import POWER_KEYS, TEXT_KEYS, Column
from rfdossier.reading.tables.headers.titles import DISTANCE, are_two_units, is_unit
from rfdossier.reading.tables.sheets import Cell
from rfexposure.parse import normalised
from rfexposure.units import MAX_LENGTH

_NOT_GIVEN = re.compile(r"[-–—－]+|[/\\／]|n[/.]?a\.?|nil|not applicable|不适用|不適用", re.IGNORECASE)
_DITTO = re.compile(
    r"""[〃″“”„"↑々]{1,2}|''|’’|,,|-? ?(?:"|do\.?|ii|//) ?-|ditto|idem|dito|(?:same )?as above|same|同上|同前|상동""",
    re.IGNORECASE,
)
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_FIGURE = re.compile(r"(?:[<≤~≈]=?\s?)?(?:\+/-|[-+−–±])?\s?[.,]?\d")
_FOOTNOTE = re.compile(
    r"\s*(?:[*†‡※]+|[(\[]?(?:see )?note ?[0-9]?[)\]]?|\[[0-9]\]|⁽.⁾|(?<![mMnt])(?<!10)[¹²³⁴-⁹]⁾?)$",
    re.IGNORECASE,
)
_AT_MOST = re.compile(r"^[<≤≦]=? ?")
_SECOND_FIGURE = re.compile(r"([-+]?[0-9]+(?:[.,][0-9]+)?) ?\(([0-9]+(?:[.,][0-9]+)?)\)")
_TWO_FIGURES = re.compile(r"([-+−]?[0-9.,]+) ?([a-zA-Z]+)? ?[(/] ?([-+−]?[0-9.,]+) ?([a-zA-Z]+)?\)?")
_SECOND_UNIT = re.compile(r"([^()]+?) ?\( ?([-+−]?[0-9.,]+ ?([^0-9()±]+))\)")
# The 2 of cm2 ends a unit, not a number.
_ENDS_IN_NUMBER = re.compile(r"(?<![mnt^])\d[.)]?$", re.IGNORECASE)


class Entry(NamedTuple):
    """What a cell gives. `number` is that of its column, and `is_own` is false if it repeats the row above."""

    column: Column
    number: int
    text: str
    cell: Cell
    is_own: bool = True

    @property
    def key(self) -> str:
        """The column's key."""
        return self.column.key

    @property
    def is_bare(self) -> bool:
        """Whether the cell has no unit of its own."""
        return bool(_ENDS_IN_NUMBER.search(self.cell.text))


def one_line(text: str) -> str:
    """The text with single spaces and no invisible marks."""
    return " ".join(normalised(text).split())


def is_ditto(text: str) -> bool:
    """Whether the text says "as above"."""
    return bool(_DITTO.fullmatch(one_line(text)))


def is_not_given(text: str) -> bool:
    """Whether the text says that there is no value."""
    return bool(_NOT_GIVEN.fullmatch(one_line(text)))


def is_figure(text: str) -> bool:
    """Whether the text starts as a number does."""
    return bool(_FIGURE.match(one_line(text[:MAX_LENGTH]).translate(_FULL_WIDTH)))


def is_amount(text: str) -> bool:
    """Whether the text is a figure, and not a name such as `802.11a` or `5G NR`."""
    words = re.findall(r"[^\W\d]{1,20}", text[:MAX_LENGTH].replace("e-", "").replace("E-", ""))
    return is_figure(text) and not text.startswith("802.1") and (not words or _are_units(words, text))


def _are_units(words: list[str], text: str) -> bool:
    """`20 dBm (typical)` is an amount, and `2.4 GHz radio` a name."""
    is_named = len(words) > 1 and words[0].lower() == "ghz" and not is_unit(words[1]) and "(" not in text
    return (is_unit(words[0]) or words[0] in ("x", "to")) and not is_named


def is_data(text: str) -> bool:
    """Whether the text is a figure that no header would hold, as it might `20 cm` or `1-g SAR`."""
    return is_figure(text) and not DISTANCE.fullmatch(text) and not re.match(r"10?[ -]?g\b", text)


def entries_of(cell: Cell, column: Column, number: int) -> Iterator[Entry]:
    """Nothing for a cell that gives no value, and two entries for one such as `1.58 (2 dBi)`."""
    if is_not_given(cell.text):
        return
    text = cell.text if column.key.endswith("source") else one_line(cell.text)
    if len(text) > MAX_LENGTH or (column.key in TEXT_KEYS and not (column.key == "band" and text[:1].isdigit())):
        texts = [text]
    else:
        texts = [_with_unit(part, column) for part in _parts(text.translate(_FULL_WIDTH), column)]
    yield from (Entry(column, number, text, cell, not cell.merged_up) for text in texts if text)
    if column.tolerance and column.key in POWER_KEYS:
        yield Entry(Column("tolerance", port=column.port), number, column.tolerance, cell)


def _parts(text: str, column: Column) -> list[str]:
    if column.key != "band":
        text = _FOOTNOTE.sub("", text).replace("+-", "±") or text
    if column.key in (*POWER_KEYS[:-1], "gain") and (levels := _in_two_units(text, column)):
        return levels
    if (
        column.key in (*POWER_KEYS[:-1], "gain", "tolerance")
        and not column.second_unit
        and (pair := _SECOND_FIGURE.fullmatch(text))
    ):
        # A greater figure in brackets may be a maximum or a directional gain, and not a footnote's number.
        first, second = (float(number.replace(",", ".")) for number in pair.groups())
        return list(pair.groups()) if second > first else [pair[1]]
    if column.key != "band":
        text = re.sub(r"(?<=.) ?\([0-9]\)$", "", text)
    if column.key in (*POWER_KEYS, "gain", "at", "tolerance", "duty_cycle"):
        text = _AT_MOST.sub("", text)
    both = _SECOND_UNIT.fullmatch(text) if column.key in (*POWER_KEYS, "gain") else None
    return [both[1], both[2]] if both and is_unit(both[3]) else [text]


def _in_two_units(text: str, column: Column) -> list[str]:
    """The figures of `18 dBm / 63 mW`, or of `18 (63)` under `dBm (mW)`. Two in one unit might be chains."""
    found = _TWO_FIGURES.fullmatch(text)
    if found is None:
        return []
    first, second = found[2] or column.unit, found[4] or column.second_unit
    return [f"{found[1]} {first}", f"{found[3]} {second}"] if are_two_units(first, second) else []


def _with_unit(text: str, column: Column) -> str:
    """Under a title with two units, a lone figure could be in either."""
    return f"{text} {column.unit}" if column.unit and not column.second_unit and _ENDS_IN_NUMBER.search(text) else text
