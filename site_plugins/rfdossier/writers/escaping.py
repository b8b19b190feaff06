"""Keep text as text in HTML, SVG, embedded JSON and Markdown.

Everything is escaped as a character reference. Unlike a backslash, that means the same whichever Markdown extensions
are on, and it hides the character from those that read the raw page, such as Jinja macros and snippets.
"""

import json
import re
from functools import lru_cache
from urllib.parse import quote

from rfdossier.writers.text import printable

_NAMED = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_HTML = re.compile(r"""[&<>"'{}`~]""")
_FRAGMENT = re.compile(r"(|.*\.md)(#[\w-]+)")

# One class of candidates comes first, so that ordinary text is skipped at full speed. Look-behinds then sort them.
_MARKDOWN = re.compile(
    r"""[&<>"{}\[\]\\`*|~^$\#@_'!:(/.=+-](?:
        (?<=[&<>"{}\[\]\\`*|~^$\#@])
      | (?<=[_'])(?:(?<![^\W_].)|(?![^\W_]))        # emphasis and smart quotes, except inside a word
      | (?<=!)(?=\d|$)                              # a pull request; an image, if a link follows
      | (?<=:)(?=//|[-+\w]+:)                       # addresses, emoji
      | (?<=\()(?=(?:c|r|tm)\))                     # 1.1307(c) is no copyright sign
      | (?<=/)(?:(?<=[+=].)|(?<=\bc.)(?=o\b)|(?<=[1-7].)(?<!\d..)(?=[2-8](?!\d)))   # other smart symbols
      | (?<=\.)(?:(?=\.)|(?<=[wW]{3}.))             # ellipses, addresses
      | (?<=-)(?=-) | (?<=\+)(?=\+) | (?<==)(?==)   # dashes, keys, highlights
    )""",
    re.VERBOSE,
)
_BLOCK_START = re.compile(r"^(?:[:!?=/]|[-+](?=\s|$)|(?:\d+|[A-Za-z]|[IVXLCDMivxlcdm]+)[.)](?=\s|$))")


def escape_html(text: str) -> str:
    """Escape text for an element or a quoted attribute of HTML or SVG, also where that stands in a Markdown page."""
    return _HTML.sub(_reference, printable(text))


def escape_key(name: str) -> str:
    """Escape a name that a script reads from an attribute. No invisible mark is dropped, so that names stay apart."""
    return "".join(escape_html(each) if each.isprintable() else f"&#{ord(each)};" for each in name)


def escape_json(data: object) -> str:
    """Write data as JSON for a quoted attribute. Material's instant navigation would run a script element."""
    return escape_html(json.dumps(data, separators=(",", ":"), allow_nan=False))


@lru_cache(maxsize=4096)
def escape_markdown(text: str) -> str:
    """Escape what would be inline markup, and leave the rest readable."""
    return _MARKDOWN.sub(_reference, printable(text))


def escape_block_start(line: str) -> str:
    """Stop a line of inline Markdown from opening a list, a code block, an admonition or the like."""
    return _BLOCK_START.sub(_reference, line.strip())


def escape_target(target: str) -> str:
    """Turn a link's target into a URL. Anything but an `https` address is a relative path, with no scheme or host."""
    if target.startswith("https://"):
        return quote(target, safe="/:?#=&%+,", errors="replace")
    match = _FRAGMENT.fullmatch(target)
    path, fragment = match.groups() if match else (target, "")
    return quote(path.lstrip("/"), errors="replace") + fragment


def _reference(match: re.Match[str]) -> str:
    """Write the last character of the match as a character reference."""
    text = match[0]
    return _NAMED.get(text) or f"{text[:-1]}&#{ord(text[-1])};"
