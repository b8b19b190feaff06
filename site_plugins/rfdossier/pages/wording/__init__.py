"""All text of the notice and the calculator: one TOML catalogue for each language, in this folder or a project's."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

from rfdossier.document import Link
from rfexposure.calculator import Words

LANGUAGES = ("en", "fr")

_SPACED_MARK = re.compile(r"(?<=«) | (?=[:;?!%»])")


class Wording(NamedTuple):
    """A project's own entries, as (language, key, text) with dotted keys. It can be hashed, pickled and made JSON.

    `added` are the languages in which the project wants every manual.
    """

    entries: tuple[tuple[str, str, str], ...] = ()
    added: tuple[str, ...] = ()

    @property
    def languages(self) -> tuple[str, ...]:
        """Every language that has a catalogue, English first."""
        return tuple(dict.fromkeys((*LANGUAGES, *self.added)))


BUILT_IN = Wording()


@cache
def built_in_texts(language: str) -> Mapping[str, str]:
    """Return the entries that come with the package, which has none for most languages."""
    if language not in LANGUAGES:
        return {}
    tables = tomllib.loads((files(__name__) / f"{language}.toml").read_text(encoding="utf-8"))
    return {f"{table}.{key}": text for table, entries in tables.items() for key, text in entries.items()}


def texts_in(language: str, wording: Wording) -> dict[str, str]:
    """Return the entries that are in a language. A regional one, such as `fr-BE`, builds on its base."""
    texts: dict[str, str] = {}
    for code in dict.fromkeys((language.partition("-")[0], language)):
        texts |= built_in_texts(code)
        texts |= {key: text for own, key, text in wording.entries if own == code}
    return texts


@lru_cache(maxsize=64)
def words_in(language: str, wording: Wording = BUILT_IN) -> Words:
    """Return a language's catalogue, with English for what it lacks.

    A space beside punctuation, as French has, is kept from breaking the line.
    """
    texts = texts_in(language, wording)
    if language != "en":
        texts = {key: _SPACED_MARK.sub("\xa0", text) for key, text in texts.items()}
    return Words({**texts_in("en", wording), **texts, "language.code": language})


def language_links(stem: str, language: str, languages: Iterable[str], wording: Wording) -> list[Link]:
    """Link to a page's versions in the other languages, such as `manual-fr.md`."""
    return [
        Link(words_in(other, wording)("language.name"), f"{stem}.md" if other == "en" else f"{stem}-{other}.md")
        for other in languages
        if other != language
    ]
