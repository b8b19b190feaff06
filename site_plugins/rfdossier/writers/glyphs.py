"""Find the fonts that can show some text, and plain stand-ins for the full-width signs that none has."""

import html
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from rfdossier.document import Figure, Logo, Stationery, WebOnly
from rfdossier.writers.text import printable
from rfdossier.writers.typesetter import PrintError, typeset
from rfexposure.particulars import Signatory

Content = TypeVar("Content")

_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text"
_MOST_CHARACTERS_NAMED = 4
_SVG_TEXT = re.compile(r"<(?:\w+:)?text[\s>].*?</(?:\w+:)?text\s*>", re.DOTALL)
_TAG = re.compile(r"<(?!!\[CDATA)[^>]*>")
_REFERENCE = re.compile(r"&#x?\w+;")
# The East Asian punctuation for which Unicode's compatibility forms give no plain equal
_PLAIN_SIGNS = str.maketrans(
    {
        sign: plain
        for signs, plain in (
            ("、﹅﹆", ","),
            ("。", "."),
            ("「」『』〝〞〟〃", '"'),
            ("【〖〚", "["),
            ("】〗〛", "]"),
            ("〔〘⦅", "("),
            ("〕〙⦆", ")"),
            ("〈", "‹"),
            ("〉", "›"),
            ("《", "«"),
            ("》", "»"),
            ("・", "·"),
            ("〜〰", "~"),
            ("ー゠", "-"),
            ("〒", "T"),
        )
        for sign in signs
    }
)


class MissingGlyphsError(PrintError):
    """No font has these characters."""

    def __init__(self, characters: str) -> None:
        self.characters = characters
        names = [f"{c} (U+{ord(c):04X} {unicodedata.name(c, 'unnamed')})" for c in characters[:_MOST_CHARACTERS_NAMED]]
        if len(characters) > len(names):
            names.append("and more")
        super().__init__(
            f"No installed font can show {', '.join(names)}. Install a font that has them (for Chinese, Japanese or "
            "Korean: Noto CJK, the package fonts-noto-cjk on Debian and Ubuntu), or write the text without them."
        )


class Lettering(NamedTuple):
    """How some text is set: with the system's fonts or not, and with which stand-ins.

    `missing` are the first few characters that cannot be shown at all.
    """

    system_fonts: bool
    stand_ins: Mapping[str, str]
    missing: str = ""


def lettering(characters: Iterable[str]) -> Lettering:
    """Choose Typst's own fonts if they are enough, with stand-ins: they load at once and are the same everywhere."""
    wanted = printable("".join(sorted({each for each in characters if not each.isascii()})))
    plain = {each: unicodedata.normalize("NFKC", each).translate(_PLAIN_SIGNS) for each in wanted}
    signs = "".join(each for each in wanted if plain[each] != each)
    stand_ins = {sign: plain[sign] for sign in _lacking(signs, system=False) if _can_show(plain[sign], system=False)}
    others = "".join(each for each in wanted if each not in stand_ins)
    if _can_show(others, system=False):
        return Lettering(False, stand_ins)
    stand_ins = {sign: plain[sign] for sign in _lacking("".join(stand_ins), system=True)}
    return Lettering(True, stand_ins, "".join(islice(_lacking(others, system=True), _MOST_CHARACTERS_NAMED + 1)))


def lettered(content: Content) -> tuple[Content, bool]:
    """Return content that the fonts can show, and whether it needs the system's. Raises `PrintError`."""
    chosen = lettering("".join(texts_of(content)))
    if chosen.missing:
        raise MissingGlyphsError(chosen.missing)
    return (_replaced(content, chosen.stand_ins) if chosen.stand_ins else content), chosen.system_fonts


def texts_of(content: object) -> Iterator[str]:
    """Yield all the printed text in documents, covers, images and any nesting of them."""
    match content:
        case str():
            yield content
        case Signatory():
            yield from (content.role, content.name, content.title)
        case Stationery():
            yield from texts_of([*content._replace(signatures=()), *dict(content.signatures).values()])
        case Figure():
            yield from (content.caption, _drawn_text(content.svg))
        case Logo(image, "svg"):
            yield _drawn_text(image.decode(errors="ignore"))
        case tuple() | list() if not isinstance(content, WebOnly | Logo):
            for item in content:
                yield from texts_of(item)


def _replaced(content: Any, stand_ins: Mapping[str, str]) -> Any:
    match content:
        case str():
            return content.translate(str.maketrans(dict(stand_ins)))
        case Figure():
            svg = _replaced_in_svg(content.svg, stand_ins)
            return content._replace(svg=svg, caption=_replaced(content.caption, stand_ins))
        case Logo(image, "svg"):
            return Logo(_replaced_in_svg(image.decode(errors="ignore"), stand_ins).encode(), "svg")
        case list():
            return [_replaced(item, stand_ins) for item in content]
        case tuple():
            items = [_replaced(item, stand_ins) for item in content]
            return type(content)(*items) if hasattr(content, "_fields") else tuple(items)
        case _:
            return content


def _replaced_in_svg(svg: str, stand_ins: Mapping[str, str]) -> str:
    escaped = {character: html.escape(plain) for character, plain in stand_ins.items()}
    svg = _REFERENCE.sub(lambda found: escaped.get(html.unescape(found[0]), found[0]), svg)
    return svg.translate(str.maketrans(escaped))


def _drawn_text(svg: str) -> str:
    """Return the text of text elements alone: the names of a drawing's layers need no font."""
    return html.unescape(_TAG.sub("", "".join(_SVG_TEXT.findall(svg))))


def _lacking(characters: str, *, system: bool) -> Iterator[str]:
    """Yield the characters without a glyph, by halving, since Typst only says whether there is one."""
    if not _can_show(characters, system=system):
        half = len(characters) // 2
        if half:
            yield from _lacking(characters[:half], system=system)
            yield from _lacking(characters[half:], system=system)
        else:
            yield characters


@lru_cache(maxsize=1024)
def _can_show(characters: str, *, system: bool) -> bool:
    """Ask for PDF/A, which refuses a missing glyph where an ordinary PDF draws an empty box."""
    try:
        if not characters.isascii():
            typeset(_PROBE, {"text": " ".join(characters)}, {}, system_fonts=system, output="pdf/a")
    except PrintError:
        return False
    return True
