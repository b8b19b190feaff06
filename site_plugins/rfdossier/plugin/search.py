"""Show the search plugins, Material's and MkDocs's own, only the part of a page that a reader would look for."""

import re
from typing import Any, NamedTuple

from mkdocs.structure.pages import Page

from rfdossier.writers.markdown import SEARCH_END

_CALCULATOR = re.compile(r"<rf-calculator\b.*?</rf-calculator>", re.DOTALL)
_TABLE = re.compile(r"<table\b.*?</table>", re.DOTALL)


class Hidden(NamedTuple):
    """What a page held before it was cut down for search."""

    content: str
    meta: Any
    title: str | None

    def restore(self, page: Page) -> None:
        """Make the page whole again."""
        page.content, page.meta, page.title = self


def cut_for_search(page: Page, *, tables: bool, shortened: bool) -> Hidden | None:
    """Leave out calculators, all that follows the marker, and the tables unless they are wanted.

    A page whose title the navigation has `shortened` is found under its whole one.
    """
    content = page.content or ""
    wanted, marker, _ = content.partition(SEARCH_END)
    wanted = _CALCULATOR.sub("", wanted if tables else _TABLE.sub("", wanted))
    if wanted == content and not shortened:
        return None
    hidden = Hidden(content, page.meta, page.title)
    page.content = wanted
    if shortened:
        page.title = page.meta.get("title", page.title)
    if marker:  # Without the plugin such a page is left out whole.
        page.meta = {key: value for key, value in page.meta.items() if key != "search"}
    return hidden
