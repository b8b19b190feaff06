"""What every output agrees on: which characters are shown, how wide they are, and how a formula reads."""

import re
import unicodedata
from functools import cache

ROW_MARK = "►"

_LINE_BREAKS = re.compile(r"[\t\n\v\f\r\x85\u2028\u2029]+")
_INVISIBLE = re.compile(r"[\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]")
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SUBSCRIPT = re.compile(r"(?<=\S)_([^\W_²³]+)")
_SANS_WIDTHS_EM = (
    (" \xa0\u202f!',./:;I[\\]fijlt|·’", 0.29),
    ('"()*-`r{}°²³', 0.38),
    ("+<=>FTZw~±×÷−≤≥", 0.72),
    ("%@MWm", 0.95),
)
# Libertinus Serif, in which a PDF is set
_SERIF_WIDTHS_EM = (
    (" \xa0\u202f'|,.:;·", 0.25),
    ("!()I\\ijl{}°²³’", 0.3),
    ('"*-/J[]frt', 0.37),
    ("0123456789#$?`acesz~", 0.47),
    ("bdgkopqvxy_µ", 0.52),
    ("+<=>EFLPS±×÷−≤≥–", 0.56),
    ("%BCKRTVYZ", 0.65),
    ("Mmw", 0.84),
    ("@W", 0.95),
)


def printable(text: str) -> str:
    """Return the text as one line that can only show itself.

    Direction overrides go, since they could reverse the digits that follow. Control characters show as U+FFFD.
    """
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub("\ufffd", _INVISIBLE.sub("", _LINE_BREAKS.sub(" ", text)))


def split_subscripts(formula: str) -> list[str]:
    """Split a formula so that the items at odd positions are its subscripts.

    >>> split_subscripts("P_avg × G")
    ['P', 'avg', ' × G']
    """
    return _SUBSCRIPT.split(formula)


def width_em(text: str, *, serif: bool = False) -> float:
    """Estimate the width of regular type generously: in a PDF's serif, or in whichever sans-serif the reader has."""
    return sum(_character_width_em(character, serif) for character in text)


def fitting_length(text: str, room_em: float, *, serif: bool = False) -> int:
    """Count the leading characters that fit the room: at least one, so that a caller always advances."""
    for length, character in enumerate(text):
        room_em -= _character_width_em(character, serif)
        if room_em < -1e-6 and length and not unicodedata.combining(character):
            return length
    return len(text)


def shorten(text: str, room_em: float) -> str:
    """Make the text fit by leaving out its middle: similar names tend to differ at their ends."""
    if width_em(text) <= room_em + 1e-6:
        return text
    room_em -= width_em("…")
    head = text[: fitting_length(text, room_em * 0.6)]
    tail = text[-fitting_length(text[::-1], room_em - width_em(head)) :]
    return f"{head.rstrip()}…{tail.lstrip()}"


@cache
def _character_width_em(character: str, serif: bool) -> float:
    if unicodedata.combining(character):
        return 0.0
    letter = unicodedata.normalize("NFD", character)[0]
    for characters, width in _SERIF_WIDTHS_EM if serif else _SANS_WIDTHS_EM:
        if letter in characters:
            return width
    if letter.isascii():
        return 0.76 if letter.isupper() or letter == "&" else 0.56
    if letter < "\u0530":  # Other Latin, Greek and Cyrillic
        return 1.0 if letter.isupper() else 0.72
    return 1.3 if letter >= "\U0001f000" else 1.0
