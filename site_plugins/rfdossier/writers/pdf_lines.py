"""Decide where the lines of a PDF may break, and how wide its columns are.

Left alone, Typst breaks `IPH-B4560` and `mW/cm²` in two, which hides them from a search, and lets a word that is wider
than its column run over the next. Both are settled here with boxes, which put no character into the text.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from rfdossier.document import Badge, Formula, Link, Span, Strong, Text
from rfdossier.writers.escaping import escape_target
from rfdossier.writers.text import fitting_length, printable, split_subscripts, width_em

# What the template draws: a string, a list of these, or {"kind": ..., "body": ...} around one.
Inline = str | list["Inline"] | dict[str, "Inline"]

BOLD_WIDTH = 1.1
_BADGE_PADDING_EM = 1.0
_LONGEST_WHOLE_WORD_EM = 16.0
_FULL_LINE_EM = 40.0

_IDEOGRAPHS = "\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uffef"
_UNIT = r"(?:%|(?:[kMG]?Hz|dB\w*|[mµk]?[WVA]|[cmk]?m|in|ft|min|[mµ]?s)\b[^ ]*)"
# A word, with its unit if it is a number. Lines may break between any two ideographs.
_WORD = re.compile(rf"([^ {_IDEOGRAPHS}]+(?:(?<=\d) {_UNIT})?|[{_IDEOGRAPHS}])")
_BREAKS_INSIDE = re.compile(r"[-–/ ].|[)\]%][^.,;:)]|.[+−±]")
_UP_TO_PUNCTUATION = re.compile(r".{4,}[-–_/ ]")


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
    if isinstance(text, Badge):
        return Extent(*[line_em * BOLD_WIDTH + _BADGE_PADDING_EM] * 2)
    scale = BOLD_WIDTH if isinstance(text, Strong) else 1.0
    return Extent(word_em * scale, line_em * scale)


def narrowest_em(columns: Sequence[Extent]) -> float:
    """Return the room that the columns need so that no word of a reasonable length is broken."""
    return sum(min(column.word_em, _LONGEST_WHOLE_WORD_EM) for column in columns)


def share_width(columns: Sequence[Extent], room_em: float) -> list[float]:
    """Share the room among columns: first for whole words, then for whole lines."""
    widths = [0.0] * len(columns)
    for wanted in (
        [min(column.word_em, _LONGEST_WHOLE_WORD_EM) for column in columns],
        [column.line_em for column in columns],
    ):
        if sum(wanted) > room_em:
            return _level_up(widths, wanted, room_em)
        widths = wanted
    spare_em = (room_em - sum(widths)) / len(widths)
    return [width + spare_em for width in widths]


def set_text(text: Text, room_em: float) -> Inline:
    """Prepare text for a line of the given width."""
    wraps = extent(text).line_em > room_em
    if isinstance(text, list):
        return [_set_span(span, room_em, wraps) for span in text]
    return _set_span(text, room_em, wraps)


def _level_up(least: list[float], most: list[float], room_em: float) -> list[float]:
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
    return Extent(max(map(width_em, _WORD.findall(text)), default=0.0), width_em(text))


def _set_span(span: Span, room_em: float, wraps: bool) -> Inline:
    def words(text: str, room_em: float) -> Inline:
        return _set_words(printable(text), room_em) if wraps else printable(text)

    match span:
        case Strong(text):
            return {"kind": "strong", "body": words(text, room_em / BOLD_WIDTH)}
        case Badge(text, tone):
            return {"kind": "badge", "body": words(text, (room_em - _BADGE_PADDING_EM) / BOLD_WIDTH), "tone": tone}
        case Link(text, target) if target.startswith("https://"):
            return {"kind": "link", "body": words(text, room_em), "target": escape_target(target)}
        case Link(text, _):
            return words(text, room_em)
        case Formula(text):
            parts = [words(part, room_em) for part in split_subscripts(text)]
            parts[1::2] = [{"kind": "subscript", "body": part} for part in parts[1::2]]
            return parts
        case _:
            return words(span, room_em)


def _set_words(text: str, room_em: float) -> Inline:
    """Box each word that must stay whole, and cut one that cannot into boxes that fit."""
    parts: list[Inline] = []
    plain = ""
    for word in _WORD.split(text):
        if _BREAKS_INSIDE.search(word) or width_em(word) > room_em:
            parts.append(plain)
            parts.extend({"kind": "box", "body": piece} for piece in _cut(word, room_em))
            plain = ""
        else:
            plain += word
    return [*parts, plain] if parts else plain


def _cut(word: str, room_em: float) -> list[str]:
    pieces = []
    while word:
        length = fitting_length(word, room_em)
        if length < len(word) and (match := _UP_TO_PUNCTUATION.match(word[:length])):
            length = match.end()
        pieces.append(word[:length])
        word = word[length:]
    return pieces
