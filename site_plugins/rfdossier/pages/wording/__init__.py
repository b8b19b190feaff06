"""All text of the notice and the calculator: one TOML catalogue for each language, in this folder."""

import re
import tomllib
from collections.abc import Iterable
from functools import cache
from importlib.resources import files

from rfdossier.document import Link
from rfexposure.calculator import Words

LANGUAGES = ("en", "fr")

_SPACED_MARK = re.compile(r"(?<=«) | (?=[:;?!%»])")


@cache
def words_in(language: str) -> Words:
    """Return a language's catalogue. A space beside punctuation, as French has, is kept from breaking the line."""
    tables = tomllib.loads((files(__name__) / f"{language}.toml").read_text(encoding="utf-8"))
    texts = {f"{table}.{key}": text for table, entries in tables.items() for key, text in entries.items()}
    if language != "en":
        texts = {key: _SPACED_MARK.sub("\xa0", text) for key, text in texts.items()}
    return Words(texts)


def language_links(stem: str, language: str, languages: Iterable[str]) -> list[Link]:
    """Link to a page's versions in the other languages, such as `manual-fr.md`."""
    return [
        Link(words_in(other)("language.name"), f"{stem}.md" if other == "en" else f"{stem}-{other}.md")
        for other in languages
        if other != language
    ]
