"""How mkdocs-static-i18n lays a site out. It builds the site once for each locale, from files named for them."""

import posixpath
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple, Self

from rfdossier.reading.errors import Place

PLUGIN = "i18n"

_LIKE_A_LOCALE = re.compile(r"[a-z]{2}(-[A-Za-z]{4})?([-_][A-Z]{2})?")


class Locales(NamedTuple):
    """The locales that are built, the default first, and how the names of source files tell them apart.

    `home` is the folder in `docs_dir` of the default locale's files. With `fallback`, those stand in for any that
    another locale lacks.
    """

    codes: tuple[str, ...] = ("en",)
    by_folder: bool = False
    home: str = ""
    fallback: bool = True

    @classmethod
    def of(cls, settings: Mapping[str, Any], docs: Path) -> Self:
        """Read the plugin's settings, as they are written or as it has completed them."""
        built = [each for each in settings["languages"] if each.get("build", True) and each["locale"] != "null"]
        codes = [str(each["locale"]) for each in sorted(built, key=lambda each: not each.get("default"))]
        codes = [only] if (only := settings.get("build_only_locale")) else codes
        by_folder = settings.get("docs_structure") == "folder"
        home = codes[0] if by_folder and (docs / codes[0]).is_dir() else ""
        return cls(tuple(codes), by_folder, home, settings.get("fallback_to_default", True))

    def check(self, section: str, configuration: Path) -> None:
        """Raise `InputError` if the other plugin would take the section for a locale's folder, and drop its pages."""
        if self.by_folder and not self.home and _LIKE_A_LOCALE.fullmatch(folder := section.partition("/")[0]):
            message = f"The {PLUGIN} plugin would take the section's folder {folder!r} for a language."
            raise Place(configuration).error(message, "Give the section a longer name.")

    def source(self, locale: str, path: str) -> str:
        """Return the name in `docs_dir` of a locale's own version of a file."""
        if locale == self.codes[0]:
            return posixpath.join(self.home, path)
        stem, suffix = posixpath.splitext(path)
        return f"{locale}/{path}" if self.by_folder else f"{stem}.{locale}{suffix}"
