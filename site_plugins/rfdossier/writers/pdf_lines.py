"""Decide where the lines of a PDF may break.

Left alone, Typst breaks `IPH-B4560` and `mW/cm²` in two, which hides them from a search, and lets a word that is wider
than its column run over the next. Both are settled here with boxes, which put no character into the text.
"""

import re

from rfdossier.document import Badge, Formula, Link, Span, Strong, Text
from rfdossier.writers.escaping import escape_target
from rfdossier.writers.extents import BOLD_WIDTH, WORD, extent
from rfdossier.writers.text import fitting_length, printable, split_subscripts, width_em

# What the template draws: a string, a list of these, or {"kind": ..., "body": ...} around one.
Inline = str | list["Inline"] | dict[str, "Inline"]

_BREAKS_INSIDE = re.compile(r"[-–/ ].|[)\]%][^.,;:)]|.[+−±]")
_UP_TO_PUNCTUATION = re.compile(r".{4,}[-–_/ ]")


def set_text(text: Text, room_em: float) -> Inline:
    """Prepare text for a line of the given width."""
    wraps = extent(text).line_em > room_em
    if isinstance(text, list):
        return [_set_span(span, room_em, wraps) for span in text]
    return _set_span(text, room_em, wraps)


def _set_span(span: Span, room_em: float, wraps: bool) -> Inline:
    def words(text: str, room_em: float) -> Inline:
        return _set_words(printable(text), room_em) if wraps else printable(text)

    match span:
        case Strong(text):
            return {"kind": "strong", "body": words(text, room_em / BOLD_WIDTH)}
        case Badge(text, tone):
            return {"kind": "badge", "body": words(text, room_em / BOLD_WIDTH), "tone": tone}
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
    for word in WORD.split(text):
        if _BREAKS_INSIDE.search(word) or width_em(word, serif=True) > room_em:
            parts.append(plain)
            parts.extend({"kind": "box", "body": piece} for piece in _cut(word, room_em))
            plain = ""
        else:
            plain += word
    return [*parts, plain] if parts else plain


def _cut(word: str, room_em: float) -> list[str]:
    pieces = []
    while word:
        length = fitting_length(word, room_em, serif=True)
        if length < len(word) and (match := _UP_TO_PUNCTUATION.match(word[:length])):
            length = match.end()
        pieces.append(word[:length])
        word = word[length:]
    return pieces
