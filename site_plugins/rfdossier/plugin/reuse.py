"""Spare `mkdocs serve` from rendering again the generated pages that have not changed.

A page's HTML follows from its Markdown and from the site's set-up. It is kept in memory, and dropped when any file
changes that could be part of that set-up.
"""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import TableOfContents


class _Rendering(NamedTuple):
    source: bytes
    content: str
    toc: TableOfContents
    anchors: set[str] | None


class Renderings:
    """The last rendering of each generated page."""

    def __init__(self) -> None:
        self._set_up: object = None
        self._kept: dict[str, _Rendering] = {}
        self._earlier: dict[str, _Rendering] = {}
        self._markdown = ""

    def start_build(self, config: MkDocsConfig, files: Files, inputs: Iterable[Path]) -> None:
        """Forget everything unless only handwritten pages and the devices' own `inputs` have changed."""
        set_up = list(_stamps(_set_up_files(config, files), set(inputs)))
        self._earlier = self._kept if set_up == self._set_up else {}
        self._set_up, self._kept = set_up, {}

    def markdown_to_render(self, page: Page, markdown: str) -> str:
        """Return nothing for a page whose rendering is at hand."""
        self._markdown = markdown
        earlier = self._earlier.pop(page.file.src_uri, None)
        if earlier and earlier.source == _digest(markdown):
            self._kept[page.file.src_uri] = earlier
            return ""
        return markdown

    def rendered(self, page: Page, content: str) -> str:
        """Keep a new rendering, or give the page its earlier one."""
        fresh = _Rendering(_digest(self._markdown), content, page.toc, page.present_anchor_ids)
        _, content, page.toc, page.present_anchor_ids = self._kept.setdefault(page.file.src_uri, fresh)
        page.markdown = self._markdown
        return content


def _digest(markdown: str) -> bytes:
    return hashlib.sha256(markdown.encode(errors="surrogatepass")).digest()


def _set_up_files(config: MkDocsConfig, files: Files) -> Iterator[Path]:
    """Yield the configuration, the hooks, whatever else is watched, and pages that an extension's options name."""
    options = str(config.mdx_configs)
    hooks = (hook.__file__ for hook in config["hooks"].values())
    for place in map(Path, (config.config_file_path, *config.watch, *hooks)):
        yield from sorted(place.rglob("*")) if place.is_dir() else (place,)
    yield from (Path(file.abs_src_path) for file in files if file.abs_src_path and Path(file.src_uri).name in options)


def _stamps(paths: Iterable[Path], skipped: set[Path]) -> Iterator[tuple[Path, int, int]]:
    for path in paths:
        with suppress(OSError):
            if path not in skipped and path.is_file():
                status = path.stat()
                yield path, status.st_mtime_ns, status.st_size
