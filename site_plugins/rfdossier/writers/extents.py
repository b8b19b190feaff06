"""How much room text takes in print, and how columns share a line."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from rfdossier.document import Badge, Strong, Text
from rfdossier.writers.text import printable, width_em

BOLD_WIDTH = 1.12
_FULL_LINE_EM = 40.0

_IDEOGRAPHS = "\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uffef"
_UNIT = r"(?:%|(?:[kMG]?Hz|dB\w*|[mµk]?[WVA]|[cmk]?m|in|ft|min|CFR|[mµ]?s)\b[^ ]*)"
# A word, with its unit if it is a number. Lines may break between any two ideographs.
WORD = re.compile(rf"([^ {_IDEOGRAPHS}]+(?:(?<=\d) {_UNIT})?|[{_IDEOGRAPHS}])")


class Extent(NamedTuple):
    """The width of some text's longest word, and of all of it on one line."""

    word_em: float
    line_em: float


def extent(text: Text) -> Extent:
    """Estimate how narrow and how wide the text can be set."""
    if isinstance(text, str):
        return _plain_extent(text)
    if isinstance(text, list):
        parts = [extent(span) for span in text]
        return Extent(max((part.word_em for part in parts), default=0.0), sum(part.line_em for part in parts))
    word_em, line_em = _plain_extent(text.text)
    scale = BOLD_WIDTH if isinstance(text, Strong | Badge) else 1.0
    return Extent(word_em * scale, line_em * scale)


def share_width(wishes: Sequence[Sequence[float]], room_em: float) -> list[float]:
    """Share the room among columns. `wishes` are their widths, from the least that will do to the most of any use."""
    widths: Sequence[float] = [0.0] * len(wishes[0])
    for wanted in wishes:
        if sum(wanted) > room_em:
            return _level_up(widths, wanted, room_em)
        widths = wanted
    spare_em = (room_em - sum(widths)) / len(widths)
    return [width + spare_em for width in widths]


def _level_up(least: Sequence[float], most: Sequence[float], room_em: float) -> list[float]:
    """Widen columns together, each within its own bounds, until they fill the room. Fuller ones grow faster."""
    low, high = 0.0, room_em
    for _ in range(24):
        level = (low + high) / 2
        widths = [
            min(max(level * min(upper, _FULL_LINE_EM) ** 0.75, lower), upper)
            for lower, upper in zip(least, most, strict=True)
        ]
        low, high = (level, high) if sum(widths) < room_em else (low, level)
    return widths


@lru_cache(maxsize=4096)
def _plain_extent(text: str) -> Extent:
    text = printable(text)
    word_em = max((width_em(word, serif=True) for word in WORD.findall(text)), default=0.0)
    return Extent(word_em, width_em(text, serif=True))
