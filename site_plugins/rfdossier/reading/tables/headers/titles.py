"""A column's title taken apart: its unit, distance, antenna port and rule set, and what its words stand for."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from rfdossier.reading.tables.headers.scopes import Scope, scope_of, without_scope
from rfdossier.reading.tables.headers.vocabulary import SENSES
from rfexposure.parse import normalised
from rfexposure.units import MAX_LENGTH, dimensions, tidy

MAX_TITLE_LENGTH = 200
PORT = re.compile(
    r"(?<![a-z0-9])(?:(?:ant(?:enna)?\.? ?port|ant(?:enna)?|chain|port|tx|path|core|rf|j|天线|天線)"
    r"(?:[ .#_-]{0,2}[0-9]{1,2}|[ ._-]{1,2}[a-d])(?![a-z0-9.])|#[0-9]|"
    r"(?:main|aux|left|right|primary|secondary)(?: ant(?:enna)?)?(?![a-z]))",
    re.IGNORECASE,
)
ALL_PORTS = re.compile(
    r"(?<![a-z0-9.])(?:(?:ant(?:enna)?|chain|port|tx)[ .]{0,2})?[0-9a-d](?: ?[+&] ?[a-z]{0,7} ?[0-9a-d])+(?![a-z0-9.])",
    re.IGNORECASE,
)
ANTENNA_KIND = re.compile(
    r"\b(?:pcb|fpc|pifa|chip|ceramic|dipole|monopole|whip|patch|panel|yagi|omni|sector|internal|external|integral)\b",
    re.IGNORECASE,
)
DISTANCE = re.compile(r"(?<![\w.,])[0-9]+(?:[.,][0-9]+)? ?(?:mm|cm|m)(?![\w/])", re.IGNORECASE)

_SUPERSCRIPTS = re.compile(r"(?<![mM])[⁰¹²³⁴-⁹]+|[⁰¹³⁴-⁹ᵃ-ᵈ⁽⁾*†‡※]")
_FOOTNOTE = re.compile(
    r"[(\[]?(?:see )?(?:notes?|remarks?|注) ?[0-9][0-9,& ]*[)\]]?|\((?:see )?note\)|[(\[][0-9][0-9, ]*[)\]]"
    r"|(?<=[)\]]) ?[0-9]\)?$",
    re.IGNORECASE,
)
_SAR_MASS = re.compile(r"(?<![\w.])10?[ -]?g(?![a-z])", re.IGNORECASE)
# A footnote's number that has lost its superscript.
_RAISED_DIGIT = re.compile(r"(?<=[a-z]{3})[1-9](?![\w.,])")
_TOLERANCE = re.compile(r"[±+] ?[0-9]+(?:[.,][0-9]+)? ?(?:dB|%)(?![a-z])", re.IGNORECASE)
_TWO_UNITS = re.compile(r"[(\[]?\b(\w+) ?[(/] ?(\w+)[)\]]{0,2}$")
_BRACKETED = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_TOKEN = re.compile(r"[^\s()\[\]{},:;_=]+")
_PIECE = re.compile(r"[^\W\d_]+|[0-9]+|[+#]")
# Seconds, hours, amperes and minutes are more often the symbols S and H, or plain words.
_RARE_UNITS = ("s", "h", "a", "min", "pi", "po", "us")
_OTHER_UNITS = ("a/m", "ut", "mt", "dbua/m")
_LONGEST_WORD = max(map(len, SENSES))


class Title(NamedTuple):
    """`senses` are what the known words stand for, as the vocabulary names them; `unknown` are the other words."""

    senses: frozenset[str]
    unknown: tuple[str, ...]
    unit: str
    port: str
    at: str
    tolerance: str
    scope: Scope
    second_unit: str


def is_unit(text: str) -> bool:
    """Whether the text is a unit of any quantity."""
    return 0 < len(text) <= MAX_LENGTH and unit_spelling(text) in (*dimensions.SPELLINGS, *_OTHER_UNITS)


def unit_spelling(unit: str) -> str:
    """A unit as the tables of dimensions spell it."""
    return dimensions.spelling_of(tidy(unit)).lower()


def names_all_chains(label: str) -> bool:
    """Whether an antenna's label, such as `Ant 1+2` or `Total`, stands for several chains at once."""
    return bool(
        ALL_PORTS.search(label) or re.match(r"(?:total|sum|combined|all|both|mimo)\b\D*$", label, re.IGNORECASE)
    )


def plain(title: str) -> str:
    """A title on one line, without footnote marks and full-width forms."""
    text = unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub("", normalised(title)))
    return " ".join(_FOOTNOTE.sub(" ", " ".join(text.split())).replace("+/-", "±").split())


@lru_cache(maxsize=4096)
def take_apart(title: str) -> Title:
    """The parts of a title such as `Ant 1 max. power (dBm)` or `FCC density at 20 cm`."""
    text = plain(title)
    scope, text = scope_of(text), _SAR_MASS.sub(" sar ", without_scope(text))
    at, text = _cut(DISTANCE, text)
    port, text = _cut(PORT, ALL_PORTS.sub(" total ", text))
    tolerance, text = _cut(_TOLERANCE, _RAISED_DIGIT.sub("", text))
    if not port and re.search("gain|dbi", text, re.IGNORECASE):
        port, text = _cut(ANTENNA_KIND, text)
    text = re.sub(r"(?i)\bw/(?=[ a-z]{4}|o\b)(o\b)?", lambda found: " without " if found[1] else " with ", text)
    text = re.sub(r"(?i)(max\w*\.? ?\(\w+),", r"\1 or", text.replace("@", " "))
    second_unit = ""
    if (pair := _TWO_UNITS.search(text)) and are_two_units(pair[1], pair[2]):
        second_unit, text = pair[2], f"{text[: pair.start()]} ({pair[1]})"
    unit, text = _cut_unit(text)
    text = re.sub(r"/ ?(?=(?:mpe |s )?(?:limit|threshold))", " over ", text.lower())
    senses, unknown = _senses(_PIECE.findall(text))
    return Title(frozenset(senses) - {""}, tuple(unknown), unit, port, at, tolerance, scope, second_unit)


def are_two_units(first: str, second: str) -> bool:
    """Whether the units give one level both in decibels and as a plain amount, as in `Power dBm (mW)`."""
    units = {unit_spelling(first), unit_spelling(second)}
    is_power = units <= set(dimensions.POWER_MW) and sum(unit.startswith("db") for unit in units) == 1
    return len(units) == 2 and (is_power or units == {"dbi", "numeric"})


def _cut(pattern: re.Pattern[str], text: str) -> tuple[str, str]:
    found = pattern.search(text)
    return (found[0], f"{text[: found.start()]} {text[found.end() :]}") if found else ("", text)


def _cut_unit(text: str) -> tuple[str, str]:
    """The unit in brackets or, failing that, the last one among the words. A unit may be repeated."""
    spans = [found.span(1) for found in _BRACKETED.finditer(text)][::-1]
    for found in reversed(list(_TOKEN.finditer(text))):
        spans += [found.span(), (found.start() + found[0].find("/") + 1, found.end())]
    for start, end in spans:
        unit = text[start:end].strip("±+ ")
        is_a_word = unit.lower() in _RARE_UNITS or (unit.lower() == "in" and text[end:].strip(" )]}"))
        if is_unit(unit) and not is_a_word:
            return unit, re.sub(rf"(?<![a-zA-Z]){re.escape(unit)}(?![a-zA-Z])", " ", text)
    return "", text


def _senses(pieces: list[str]) -> tuple[list[str], list[str]]:
    """Read the letters as known words wherever the spaces fall, leaving as few pieces as possible unknown."""
    letters = "".join(pieces)
    ends, position = {}, 0
    for piece in pieces:
        ends[position] = position + len(piece)
        position += len(piece)
    edges = {0, *ends.values()}
    # For each position, the best reading of what follows it.
    best: dict[int, tuple[list[str], list[str]]] = {len(letters): ([], [])}
    for start in reversed(range(len(letters))):
        readings = []
        for end in range(min(len(letters), start + _LONGEST_WORD), start, -1):
            word = letters[start:end]
            stands_alone = start in edges and end in edges
            if end in best and word in SENSES and (stands_alone or len(word) > 2 or not word.isascii()):
                readings.append(([*SENSES[word], *best[end][0]], best[end][1]))
        if start in ends:
            senses, unknown = best[ends[start]]
            readings.append((senses, [letters[start : ends[start]], *unknown]))
        if readings:
            best[start] = min(readings, key=lambda reading: len(reading[1]))
    return best[0]
