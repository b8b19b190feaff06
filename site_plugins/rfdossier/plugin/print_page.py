"""Keep styles and calculators working on the page into which the print-site plugin copies every other."""

import posixpath
import re
from collections.abc import Iterable
from functools import partial
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.pages import Page

from rfdossier.generate.edition import relative
from rfdossier.generate.layout import ASSET_URL


def readdress_copies(pages: Iterable[Page], config: MkDocsConfig) -> None:
    """That plugin keeps its copy as a page's `html`, and mends the addresses of only links and images."""
    printer: Any = config.plugins.get("print-site")
    if print_file := getattr(printer, "print_file", None):
        for page in pages:
            if html := vars(page).get("html"):
                vars(page)["html"] = ASSET_URL.sub(partial(_moved, page.file.url, print_file.url), html)


def _moved(old_url: str, new_url: str, tag: re.Match[str]) -> str:
    opening, url = tag.groups()
    if url.startswith("/") or "://" in url:
        return tag[0]
    return f'{opening}="{relative(posixpath.join(posixpath.dirname(old_url), url), posixpath.dirname(new_url))}"'
