"""The section in one of a site's languages: which files it has, and where its links lead."""

import posixpath
import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from rfdossier.generate.options import Options, Part
from rfdossier.pages.wording import Wording
from rfdossier.writers.markdown import Target

INDEX = "index.md"
JSON = "assessment.json"
REFERENCE_PAGES = ("rules.md", "verification.md")

# Says whether the site's own settings exclude a path in the section.
Excluded = Callable[[str], bool]

_VERSION = re.compile(r"(?P<stem>(?:[^/]+/manual)|calculator)(?:-(?P<language>[\w-]+))?\.md")
_FRAGMENT = re.compile(r"(.*?)(#[\w-]+)?")


class Edition(NamedTuple):
    """A site has one edition for each of its locales. The first lies at the site's root, and the others in folders.

    A manual or a general calculator has a version in each language. `manual.md` is the one in the edition's language,
    and `manual-fr.md` is French in all of them. A page's links name the English version as `manual.md`.
    `left_out` are the paths that are not published.
    """

    options: Options
    locale: str
    left_out: frozenset[str] = frozenset()

    @property
    def language(self) -> str:
        """The language of the edition's manuals."""
        return catalogue_for(self.locale, self.options.wording) or "en"

    @property
    def site_language(self) -> str:
        """The language in which the theme says that the page is written."""
        return catalogue_for(self.locale, self.options.wording) or self.locale

    @property
    def folder(self) -> str:
        """Where the edition is served, from the site's root."""
        locales, section = self.options.locales, self.options.section
        return posixpath.normpath(section if self.locale == locales[0] else f"{self.locale}/{section}")

    def every(self) -> list["Edition"]:
        """Return all of the site's editions."""
        return [self._replace(locale=locale) for locale in self.options.locales]

    def versions(self, stem: str, languages: Iterable[str]) -> dict[str, str]:
        """Return the language of each published version of a page, by its path."""
        english_elsewhere = self._speaker("en") is not None
        named = {f"{stem}-{each}.md": each for each in languages if each != "en" or not english_elsewhere}
        return {path: each for path, each in {f"{stem}.md": self.language, **named}.items() if self.publishes(path)}

    def repeats(self, path: str) -> bool:
        """Whether a version is there only to keep its address, since an edition has it too."""
        language = named_language(path)
        return bool(language and self._speaker(language) and self.publishes(main_version(path)))

    def publishes(self, path: str) -> bool:
        """Whether a path in the section is in the site."""
        return path not in self.left_out

    def resolve(self, page: str, target: str) -> Target | None:
        """Find where a page's link leads, if what it names is published."""
        if target.startswith(("https://", "#")):
            return Target(target)
        match = _FRAGMENT.fullmatch(target)
        assert match
        folder = posixpath.dirname(page)
        edition, path = self._locate(posixpath.normpath(posixpath.join(folder, match[1])))
        if not self.publishes(path):
            return None
        if edition.locale == self.locale:
            return Target(relative(path, folder) + (match[2] or ""))
        there = posixpath.join(edition.folder, path.removesuffix(".md"))
        ending = "/" if self.options.directory_urls else ".html"
        return Target(relative(there, self.served_from(page)) + ending, translation=edition.language)

    def served_from(self, page: str) -> str:
        """Return the folder, from the site's root, from which a browser reads a page's URLs."""
        return posixpath.join(self.folder, address_of(page) if self.options.directory_urls else posixpath.dirname(page))

    def _locate(self, path: str) -> tuple["Edition", str]:
        if not (match := _VERSION.fullmatch(path)):
            return self, path
        stem, language = match["stem"], match["language"] or "en"
        speaker = self._speaker(language)
        if speaker and (language == "en" or self.publishes(f"{stem}.md")):
            return speaker, f"{stem}.md"
        return self, f"{stem}-{language}.md"

    def _speaker(self, language: str) -> "Edition | None":
        return next((each for each in (self, *self.every()) if each.language == language), None)


def none_excluded(_path: str) -> bool:
    """Stand for a site with no settings of its own."""
    return False


def left_out(paths: Iterable[str], options: Options, excluded: Excluded) -> frozenset[str]:
    """Return those of some paths that the site does not publish."""
    parts = {part for part in options.publish if options.pdf or part != "exhibits"}
    return frozenset(path for path in paths if _part_of(path) not in {None, *parts} or excluded(path))


def named_language(path: str) -> str | None:
    """Return the language that the path of a version names."""
    match = _VERSION.fullmatch(path)
    return match["language"] if match else None


def main_version(path: str) -> str:
    """Return the path of the version in an edition's own language."""
    return _VERSION.sub(r"\g<stem>.md", path)


def version_paths(stem: str, options: Options) -> list[str]:
    """Return every path that a version of a page could have."""
    return [f"{stem}.md", *(f"{stem}-{language}.md" for language in options.wording.languages)]


def catalogue_for(locale: str, wording: Wording) -> str | None:
    """Return the language that serves a locale such as `fr_CA`, if there is a catalogue for it."""
    code = locale.replace("_", "-").lower()
    languages = {language.lower(): language for language in wording.languages}
    return languages.get(code) or languages.get(code.partition("-")[0])


def address_of(page: str) -> str:
    """Return the folder that is a page's address in a site with directory URLs."""
    return posixpath.dirname(page) if posixpath.basename(page) == INDEX else page.removesuffix(".md")


def relative(path: str, folder: str) -> str:
    """Return a path as seen from a folder. Both start at the same root."""
    return posixpath.relpath(f"/{path}", f"/{folder}")


def _part_of(path: str) -> Part | None:
    if _VERSION.fullmatch(path):
        return "manual"
    if path in REFERENCE_PAGES or path.endswith(f"/{INDEX}"):
        return "dossier"
    if path.endswith(".pdf"):
        return "exhibits"
    return "json" if path.endswith(f"/{JSON}") else None
