"""A Python-Markdown extension that embeds part of a device's assessment in a handwritten page.

A marker reads `[[rf: gateway distance]]` or `[[rf: gateway notice fr]]`. docs/embedding.md lists them all.
"""

import posixpath
import re
from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, Self
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from click import ClickException
from markdown import Extension, Markdown
from markdown.blockprocessors import BlockProcessor
from markdown.inlinepatterns import InlineProcessor
from markdown.preprocessors import Preprocessor

from rfdossier.generate.edition import relative
from rfdossier.generate.embeds import Embed, EmbedError, is_block
from rfdossier.generate.gate import for_log
from rfdossier.generate.layout import ASSETS
from rfdossier.generate.options import DEFAULT_DEVICES, DEFAULT_SECTION, valid_section
from rfdossier.reading import (
    DeviceFile,
    InputError,
    Project,
    check_ids,
    find_device_files,
    project_of,
    read_device,
    read_project,
)
from rfdossier.writers.markdown import RAW_BLOCK, escape_html

MARKER = re.compile(r"\[\[\s*[Rr][Ff]\s*:(?P<words>[^\[\]]*)\]\]")
_MARKER_LINE = re.compile(rf"^ {{0,3}}{MARKER.pattern} *$", re.MULTILINE)


class MarkerError(ClickException):
    """A marker cannot be filled. MkDocs and its like print an error of this kind without a traceback."""


class Host(NamedTuple):
    """What a site generator that has read the devices already hands to the extension."""

    devices: Mapping[str, DeviceFile]
    shows_drafts: bool
    error: Callable[[str], Exception]


class _Whereabouts(NamedTuple):
    """The project's folder, and the paths from which a generator reads a page's Markdown links and raw HTML's URLs.

    `has` says whether the site is known to have a file, and `locale` is the page's in a site of several languages.
    """

    project: Path = Path()
    source: str = ""
    served: str = ""
    has: Callable[[str], object] = lambda _: False
    locale: str = "en"


class DossierExtension(Extension):
    """By itself it reads the device files, and refers to the assets that `rfdossier export` wrote."""

    def __init__(self, **options: Any) -> None:
        self.config = {
            "devices": [DEFAULT_DEVICES, "The folder of device files, from the site's configuration file"],
            "section": [DEFAULT_SECTION, "Where the exported pages lie in the site"],
            "section_url": ["", "The section's URL, for a generator other than MkDocs or Zensical"],
        }
        self.host: Host | None = None
        super().__init__(**options)

    @classmethod
    def hosted(cls, host: Host, section: str) -> Self:
        """Return the extension as a plugin enables it."""
        extension = cls(section=section)
        extension.host = host
        return extension

    def extendMarkdown(self, md: Markdown) -> None:
        """Come after code, so that a marker in code stays as it is, and before links."""
        embedder = _Embedder(self, md)
        md.preprocessors.register(embedder, "rfdossier", 0)
        md.preprocessors.register(_RawBlocks(md), "rfdossier-raw", 22)  # Before anything parses HTML.
        md.parser.blockprocessors.register(_MarkerLine(embedder), "rfdossier", 16)
        md.inlinePatterns.register(_MarkerInText(embedder), "rfdossier", 175)
        if "table" not in md.parser.blockprocessors:
            md.registerExtensions(["tables"], {})


class _Embedder(Preprocessor):
    """Resolves the markers of the page that a `Markdown` is converting."""

    def __init__(self, extension: DossierExtension, md: Markdown) -> None:
        super().__init__(md)
        self._extension = extension
        self._read: dict[Path, DeviceFile] = {}

    def run(self, lines: list[str]) -> list[str]:
        """Read the files again for each page."""
        self._read.clear()
        for name in ("_paths", "_project"):
            vars(self).pop(name, None)
        return lines

    def text(self, words: list[str]) -> str:
        """Return the HTML for a marker in running text."""
        return escape_html(self._resolve(words, Embed.text))

    def markdown(self, words: list[str]) -> str:
        """Return the Markdown for a marker on a line of its own."""
        section = valid_section(str(self._extension.getConfig("section")))
        _, source, served, has, _ = self._whereabouts()
        given = str(self._extension.getConfig("section_url")).rstrip("/")
        link = given or relative(section, posixpath.dirname(source))
        assets = f"{given or relative(section, posixpath.dirname(served))}/{ASSETS}"

        def published(path: str) -> bool:
            return bool(not given and has(posixpath.normpath(f"{section}/{path}")))

        return self._resolve(words, lambda embed: embed.markdown(link, assets, published))

    def _resolve(self, words: list[str], write: Callable[[Embed], str]) -> str:
        host = self._extension.host
        try:
            ids, read = (host.devices, host.devices.__getitem__) if host else (self._paths, self._device)
            shows_drafts = bool(host and host.shows_drafts)
            return write(Embed(words, ids, read, shows_drafts=shows_drafts, locale=self._whereabouts().locale))
        except (EmbedError, InputError) as error:
            parts = (self._whereabouts().source, f"[[rf: {' '.join(words)}]]", str(error))
            lines = map(for_log, ": ".join(filter(None, parts)).split("\n"))
            raise (host.error if host else MarkerError)("\n".join(lines)) from None

    @cached_property
    def _paths(self) -> dict[str, Path]:
        paths = find_device_files(self._folder)
        check_ids(paths)
        return {path.stem: path for path in paths}

    @cached_property
    def _project(self) -> Project:
        """It is found as a command finds it, since `rfdossier export` writes the rest of the site."""
        return read_project(project_of(self._folder))

    @property
    def _folder(self) -> Path:
        return self._whereabouts().project / str(self._extension.getConfig("devices"))

    def _device(self, device_id: str) -> DeviceFile:
        path = self._paths[device_id]
        if path not in self._read:
            self._read[path] = read_device(path, self._project)
        return self._read[path]

    def _whereabouts(self) -> _Whereabouts:
        md: Any = self.md
        if "relpath" in md.treeprocessors:  # MkDocs and ProperDocs
            links = md.treeprocessors["relpath"]
            project = Path(links.config.config_file_path or "mkdocs.yml").parent
            file = links.file  # A blog's index gives a post its own `url` while it renders the excerpt.
            locale = getattr(file, "locale", "en")
            return _Whereabouts(project, file.src_uri, unquote(file.url), links.files.get_file_from_path, locale)
        if "rendering_context" in md.preprocessors:  # Zensical
            context = md.preprocessors["rendering_context"]
            path = Path(context.page.path).as_posix()
            project = Path(context.config["root_dir"])
            return _Whereabouts(
                project, path, path, lambda name: (project / context.config["docs_dir"] / name).exists()
            )
        return _Whereabouts()


class _RawBlocks(Preprocessor):
    """Sets the generated pages' own HTML aside. Parsing it, which MkDocs does twice, would be most of a build."""

    def run(self, lines: list[str]) -> list[str]:
        return RAW_BLOCK.sub(self._stored, "\n".join(lines)).split("\n")

    def _stored(self, block: re.Match[str]) -> str:
        """A block with an anchor stays, since MkDocs must find that to check the links to it."""
        return block[0] if ' id="' in block[0] else self.md.htmlStash.store(block[0])


class _MarkerLine(BlockProcessor):
    def __init__(self, embedder: _Embedder) -> None:
        super().__init__(embedder.md.parser)
        self._embedder = embedder

    def test(self, parent: Element, block: str) -> bool:
        return "[[" in block

    def run(self, parent: Element, blocks: list[str]) -> bool:
        block = blocks[0]
        for match in _MARKER_LINE.finditer(block):
            before, words = block[: match.start()], match["words"].split()
            if is_block(words) and len(re.findall("`+", before)) % 2 == 0:  # Otherwise a code span is open.
                lines = self._embedder.markdown(words).split("\n")
                markdown = "\n".join(self.parser.md.preprocessors["html_block"].run(lines))
                self.parser.parseBlocks(parent, [before.rstrip("\n")] if before.strip() else [])
                self.parser.state.set("embedded")  # In a tight list, paragraphs would otherwise run together.
                self.parser.parseChunk(parent, markdown)
                self.parser.state.reset()
                blocks[:1] = [rest] if (rest := block[match.end() :].lstrip("\n")) else []
                return True
        return False


class _MarkerInText(InlineProcessor):
    def __init__(self, embedder: _Embedder) -> None:
        super().__init__(MARKER.pattern, embedder.md)
        self._embedder = embedder

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str, int, int]:  # type: ignore[override]
        return self._embedder.md.htmlStash.store(self._embedder.text(m["words"].split())), m.start(), m.end()


def makeExtension(**options: Any) -> DossierExtension:
    """Let Python-Markdown load this module by its name."""
    return DossierExtension(**options)
