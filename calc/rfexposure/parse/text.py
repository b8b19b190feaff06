"""Names, prose, flags and the format number."""

import re
import unicodedata

from rfexposure.units import EntryError, quoted

FORMAT = 1
MAX_LINE_LENGTH = 300
MAX_PROSE_LENGTH = 20_000

# Control characters, halves of surrogate pairs and non-characters: no page or PDF can hold them.
_UNWRITABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u2060\ufeff"))
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def parse_line(text: str) -> str:
    """Text on one line, with single spaces."""
    return " ".join(_checked(text, MAX_LINE_LENGTH).split())


def parse_name(text: str) -> str:
    """A line that may not be empty."""
    name = parse_line(text)
    if not name:
        raise EntryError("empty", "The value is empty.", "Fill it in.")
    return name


def parse_prose(text: str) -> str:
    """Text that keeps its line breaks."""
    return "\n".join(line.rstrip() for line in _checked(text, MAX_PROSE_LENGTH).strip().splitlines())


def parse_flag(text: str) -> bool:
    """True or false."""
    flag = _FLAGS.get(folded(text))
    if flag is None:
        raise EntryError("unknown-choice", f"{quoted(text)} is neither true nor false.", "Write true or false.")
    return flag


def parse_format(text: str) -> int:
    """The format number, if this version can read it."""
    number = text.strip().removesuffix(".0")
    if number == str(FORMAT):
        return FORMAT
    if number.isascii() and number.replace(".", "", 1).isdigit() and float(number) > FORMAT:
        message = f"Format {quoted(text)} is newer than this version can read (format {FORMAT})."
        raise EntryError("newer-format", message, "Upgrade mkdocs-rfdossier.")
    raise EntryError("unknown-choice", f"{quoted(text)} is not a format number.", f"Write 'format: {FORMAT}'.")


def normalised(text: str) -> str:
    """Text in which what looks the same is the same: accents composed, invisible marks gone."""
    return text if text.isascii() else unicodedata.normalize("NFC", text.translate(_INVISIBLE))


def folded(text: str) -> str:
    """A word without the differences of letter case and width."""
    return unicodedata.normalize("NFKC", normalised(text)).strip().casefold()


def _checked(text: str, most: int) -> str:
    if len(text) > most:
        raise EntryError("too-large", f"The text has {len(text)} characters.", f"Keep it to {most}.")
    if found := _UNWRITABLE.search(text):
        message = f"{quoted(text)} holds the unprintable character U+{ord(found[0]):04X}."
        raise EntryError("bad-text", message, "Remove it.")
    return normalised(text)
