"""Give MkDocs the section's files."""

import posixpath
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel

from rfdossier.generate import Options, Section
from rfdossier.generate.edition import INDEX, Edition, Excluded, main_version
from rfdossier.generate.layout import ASSETS
from rfdossier.plugin.locales import Locales


class Source(NamedTuple):
    """A generated page: its edition, and its path in the section."""

    edition: Edition
    path: str
    content: bytes


def excluded_by(patterns: Iterable[Any], section: str, locales: Locales) -> Excluded:
    """Return what settings like `exclude_docs` say of the section. MkDocs holds only files on disk against them."""
    given = list(filter(None, patterns))

    def excluded(path: str) -> bool:
        uri = posixpath.normpath(f"{section}/{path}")
        return any(each.match_file(name) for each in given for name in {uri, locales.source(locales.codes[0], uri)})

    return excluded


class Placement:
    """A section's files under the names that they would have in `docs_dir`. `pages` go by those names."""

    def __init__(self, section: Section, options: Options, locales: Locales, config: MkDocsConfig) -> None:
        self._options, self._config = options, config
        pages = {path: each for path, each in section.files.items() if path.endswith(".md") and isinstance(each, bytes)}
        self._others = {self.uri(path): each for path, each in section.files.items() if path not in pages}
        self.pages = {
            locales.source(locale, self.uri(path)): Source(Edition(options, locale, section.left_out), path, content)
            for locale, own in {locales.codes[0]: pages, **section.translations}.items()
            for path, content in own.items()
        }

    def uri(self, path: str) -> str:
        """Return a path in the section as one from the site's root."""
        return posixpath.normpath(f"{self._options.section}/{path}")

    def collisions(self, files: Files) -> list[str]:
        """Return the site's own files that have the address of a generated one."""
        theirs = {file.dest_uri.casefold(): file.src_uri for file in files if file.inclusion != InclusionLevel.EXCLUDED}
        names = {*self.pages, *(self.uri(source.path) for source in self.pages.values())}
        addresses = (File(name, None, "", self._options.directory_urls).dest_uri for name in sorted(names))
        return [theirs[uri.casefold()] for uri in (*addresses, *self._others) if uri.casefold() in theirs]

    def add_pages(self, files: Files) -> None:
        """Add the pages of every locale."""
        for uri, source in self.pages.items():
            files.append(File.generated(self._config, uri, content=source.content, inclusion=self._inclusion(uri)))

    def add_others(self, files: Files) -> None:
        """Add the assets, figures and downloads, which all locales share."""
        for uri, content in self._others.items():
            source: Any = {"abs_src_path": str(content)} if isinstance(content, Path) else {"content": content}
            files.append(File.generated(self._config, uri, inclusion=InclusionLevel.INCLUDED, **source))

    def pass_as_sources(self, files: Files) -> None:
        """mkdocs-static-i18n takes only pages with a path in `docs_dir`, though it never opens them."""
        for file, _ in self.found(files):
            file.abs_src_path = str(Path(self._config.docs_dir, file.src_uri))

    def fill_again(self, files: Files) -> None:
        """Give their content back to the pages that mkdocs-static-i18n has chosen and made anew."""
        chosen: dict[str, Any] = {source.path: file for file, source in self.found(files)}
        for file, (edition, path, content) in self.found(files):
            file.content_bytes, file.edit_uri, file.generated_by = content, None, "rfdossier"
            if edition.repeats(path) and (main := chosen.get(main_version(path))):
                chosen[path].alternates = main.alternates  # So that the theme's switch changes the language.

    def drop_assets(self, files: Files) -> None:
        """Leave the assets out of the site."""
        for uri in self._others:
            if uri.startswith(f"{self.uri(ASSETS)}/") and (file := files.src_uris.get(uri)):
                file.inclusion = InclusionLevel.EXCLUDED

    def found(self, files: Files) -> Iterator[tuple[File, Source]]:
        """Yield the generated pages among some files."""
        return ((files.src_uris[uri], source) for uri, source in self.pages.items() if uri in files.src_uris)

    def _inclusion(self, uri: str) -> InclusionLevel:
        config, path = self._config, self.pages[uri].path
        if config.exclude_docs and config.exclude_docs.match_file(uri):  # In one locale only, or it would not be here.
            return InclusionLevel.EXCLUDED
        if config.draft_docs and any(map(config.draft_docs.match_file, (uri, self.uri(path)))):
            return InclusionLevel.DRAFT
        return InclusionLevel.INCLUDED if path == INDEX and config.nav is None else InclusionLevel.NOT_IN_NAV
