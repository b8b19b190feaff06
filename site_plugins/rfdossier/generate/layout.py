"""Where a page's files go in the section, and how the page finds the shared ones."""

import json
import posixpath
import re
from collections.abc import Mapping
from pathlib import Path

from rfdossier import runtime
from rfdossier.document import Block, Document, Figure, Html
from rfdossier.generate.options import Options
from rfdossier.pages.calculator import STYLESHEETS, calculator_assets
from rfdossier.schema import device_schema
from rfdossier.writers.markdown import write_markdown

ASSETS = "assets"
SCHEMA_NAME = "device.schema.json"
INDEX = "index.md"

_PAGE_STYLESHEET = "rfdossier.css"
_ASSET_URL = re.compile(rb'<(?:link rel="stylesheet" href|script defer src)="([^"]+)"')
_FORWARDERS = {
    ".css": '@import "TARGET";\n',
    ".js": 'document.head.append(Object.assign(document.createElement("script"), '
    '{ src: new URL("TARGET", document.currentScript.src) }));\n',
}
_ELEMENTS = {"<rf-calculator": (*STYLESHEETS, "calculator.js"), "<rf-filter": ("filter.css", "filter.js")}


def asset_files(options: Options) -> dict[str, bytes | Path]:
    """Return the files that all pages share, by their paths in the section."""
    files = runtime.engine_files(calculator_assets(), offline=options.offline)
    files[SCHEMA_NAME] = json_bytes(device_schema())
    return {f"{ASSETS}/{name}": content for name, content in files.items()}


def page_files(path: str, document: Document, *, directory_urls: bool) -> dict[str, bytes]:
    """Return a page and its figures, by their paths in the section."""
    start = served_from(path) if directory_urls else posixpath.dirname(path)
    stylesheets, scripts = asset_urls(list(document.blocks), relative(ASSETS, start))
    files = {path: write_markdown(document, stylesheets=stylesheets, scripts=scripts).encode()}
    for block in document.blocks:
        if isinstance(block, Figure):
            files[posixpath.join(posixpath.dirname(path), block.name)] = block.svg.encode()
    return files


def asset_urls(blocks: list[Block], assets_url: str) -> tuple[list[str], list[str]]:
    """Return the stylesheets and the scripts that some blocks need."""
    names = [_PAGE_STYLESHEET]
    for tag, needed in _ELEMENTS.items():
        if any(isinstance(block, Html) and tag in block.markup for block in blocks):
            names += needed
    urls = [f"{assets_url}/{runtime.browser_path(name)}" for name in dict.fromkeys(names)]
    return [url for url in urls if url.endswith(".css")], [url for url in urls if url.endswith(".js")]


def forwarders(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """Return the one-line files with which pages written without `directory_urls` work under any generator.

    Zensical reads a raw URL from the page's source, while MkDocs leaves it to the browser, which reads it from
    `page/`: one folder deeper. A forwarder waits at that second address.
    """
    found = {}
    for page in (path for path in files if path.endswith(".md") and posixpath.basename(path) != INDEX):
        for url in map(bytes.decode, _ASSET_URL.findall(files[page])):
            path = posixpath.normpath(f"{served_from(page)}/{url}")
            real = relative(f"{posixpath.dirname(page)}/{url}", posixpath.dirname(path))
            found[path] = _FORWARDERS[posixpath.splitext(url)[1]].replace("TARGET", real).encode()
    return found


def served_from(path: str) -> str:
    """Return the folder that is a page's address in a site with directory URLs."""
    return posixpath.dirname(path) if posixpath.basename(path) == INDEX else path.removesuffix(".md")


def relative(path: str, folder: str) -> str:
    """Return a path as seen from a folder. Both start at the same root."""
    return posixpath.relpath(f"/{path}", f"/{folder}")


def in_language(stem: str, language: str) -> str:
    """Name a page: `manual.md` in English, `manual-fr.md` in French."""
    return f"{stem}.md" if language == "en" else f"{stem}-{language}.md"


def json_bytes(data: object) -> bytes:
    """Return JSON as it is published and printed. It is ASCII, so no terminal or code page can misread it."""
    return json.dumps(data, indent=2, allow_nan=False).encode() + b"\n"
