"""Try the markers of handwritten pages before MkDocs removes the previous site, which it does before it reads any."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from markdown import Markdown
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File
from mkdocs.utils.meta import get_data

from rfdossier.extension import MARKER, DossierExtension

# These decide what is code. Others might run a page's commands, so they wait for the real rendering.
_STRUCTURAL = ("fenced_code", "admonition", "md_in_html", "pymdownx.superfences", "pymdownx.details", "pymdownx.tabbed")


def pages_with_markers(pages: Iterable[File]) -> Iterator[File]:
    """Yield the pages that may embed something."""
    for file in pages:
        with suppress(OSError, ValueError):  # MkDocs will say what is wrong with the file.
            if MARKER.search(file.content_string):
                yield file


def marker_faults(pages: Iterable[File], extension: DossierExtension, config: MkDocsConfig) -> Iterator[str]:
    """Yield the first fault of each page. Templates and blog drafts are left to the real rendering, if it comes."""
    structural = [name for name in config.markdown_extensions if name in _STRUCTURAL]
    for file in pages:
        markdown, meta = get_data(file.content_string)
        if not (meta.get("draft") or "{{" in markdown or "{%" in markdown):
            try:
                Markdown(extensions=[*structural, extension]).convert(markdown)
            except PluginError as error:
                yield f"{file.src_uri}: {error}"
