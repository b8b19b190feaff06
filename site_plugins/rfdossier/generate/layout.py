"""Where a page's files go in the section, and how the page finds the shared ones."""

import json
import posixpath
import re
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from rfdossier import runtime
from rfdossier.document import Block, Document, Figure, Html
from rfdossier.generate.edition import INDEX, Edition, address_of, relative
from rfdossier.generate.options import Options
from rfdossier.pages.calculator import STYLESHEETS, calculator_assets
from rfdossier.schema import device_schema
from rfdossier.writers.markdown import write_markdown

ASSETS = "assets"
SCHEMA_NAME = "device.schema.json"
ASSET_URL = re.compile(r'(<link rel="stylesheet" href|<script defer src)="([^"]+)"')

_PAGE_STYLESHEET = "rfdossier.css"
_FORWARDERS = {
    ".css": '@import "TARGET";\n',
    ".js": 'document.head.append(Object.assign(document.createElement("script"), '
    '{ src: new URL("TARGET", document.currentScript.src) }));\n',
}
_ELEMENTS = {"<rf-calculator": (*STYLESHEETS, "calculator.js"), "<rf-filter": ("filter.css", "filter.js")}


def asset_files(options: Options) -> dict[str, bytes | Path]:
    """Return the files that all pages share, by their paths in the section."""
    files = runtime.engine_files(calculator_assets(options.wording), offline=options.offline)
    files[SCHEMA_NAME] = json_bytes(device_schema())
    return {f"{ASSETS}/{name}": content for name, content in files.items()}


def page_bytes(path: str, document: Document, edition: Edition) -> bytes:
    """Write a page. All editions share the first one's assets, so that a reader fetches Python once."""
    first = edition.every()[0]
    forwarded = edition.options.any_generator and edition.locale == first.locale
    start = posixpath.join(first.folder, posixpath.dirname(path)) if forwarded else edition.served_from(path)
    stylesheets, scripts = asset_urls(document.blocks, relative(f"{first.folder}/{ASSETS}", start))
    return write_markdown(
        document,
        stylesheets=stylesheets,
        scripts=scripts,
        site_language=edition.site_language,
        resolve=partial(edition.resolve, path),
        searched=not edition.repeats(path),
    ).encode()


def figure_files(folder: str, document: Document) -> dict[str, bytes]:
    """Return the figures of a page that lies in a folder of the section."""
    figures = (block for block in document.blocks if isinstance(block, Figure))
    return {posixpath.join(folder, figure.name): figure.svg.encode() for figure in figures}


def asset_urls(blocks: Sequence[Block], assets_url: str) -> tuple[list[str], list[str]]:
    """Return the stylesheets and the scripts that some blocks need."""
    names = [_PAGE_STYLESHEET]
    for tag, needed in _ELEMENTS.items():
        if any(isinstance(block, Html) and tag in block.markup for block in blocks):
            names += needed
    urls = [f"{assets_url}/{runtime.browser_path(name)}" for name in dict.fromkeys(names)]
    return [url for url in urls if url.endswith(".css")], [url for url in urls if url.endswith(".js")]


def forwarders(files: Mapping[str, bytes | Path]) -> dict[str, bytes]:
    """Return the small files with which pages written for `any_generator` find their assets.

    Zensical reads a raw URL from the page's source, while MkDocs leaves it to the browser, which reads it from
    `page/`: one folder deeper. A forwarder waits at that second address. Two more have names that never change, for a
    site to link where a plugin copies our markup.
    """
    found = {}
    for page, content in files.items():
        if isinstance(content, bytes) and page.endswith(".md") and posixpath.basename(page) != INDEX:
            for _, url in ASSET_URL.findall(content.decode()):
                path = posixpath.normpath(f"{address_of(page)}/{url}")
                found[path] = _forwarder(path, [f"{posixpath.dirname(page)}/{url}"])
    if any(path.startswith(f"{ASSETS}/") for path in files):
        for name, real in ((_PAGE_STYLESHEET, STYLESHEETS), ("rfdossier.js", ("calculator.js",))):
            path = f"{ASSETS}/{name}"
            found[path] = _forwarder(path, [f"{ASSETS}/{runtime.browser_path(each)}" for each in real])
    return found


def json_bytes(data: object) -> bytes:
    """Return JSON as it is published and printed. It is ASCII, so no terminal or code page can misread it."""
    return json.dumps(data, indent=2, allow_nan=False).encode() + b"\n"


def _forwarder(path: str, targets: Sequence[str]) -> bytes:
    line = _FORWARDERS[posixpath.splitext(path)[1]]
    return "".join(line.replace("TARGET", relative(target, posixpath.dirname(path))) for target in targets).encode()
