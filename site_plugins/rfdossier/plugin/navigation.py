"""Put the section into a site's navigation, whoever made that.

Every page holds the whole navigation, so a large catalogue stays out of it and is reached through the index.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from mkdocs.structure import StructureItem
from mkdocs.structure.nav import Navigation, Section
from mkdocs.structure.pages import Page

from rfdossier.generate.layout import INDEX
from rfdossier.pages.index import TITLE, Listing
from rfdossier.writers.markdown import escape_html

MOST_DEVICES_LISTED = 25

_INDEX_ENTRY = "All devices"  # Where the section above it has taken its title.


def graft(nav: Navigation, pages: Mapping[str, Page], listings: Sequence[Listing], shared: Sequence[str]) -> None:
    """Add after the index, or else at the end, what the site has not placed itself. `pages` go by section path."""
    placed = {page.file.src_uri for page in nav.pages}
    unplaced = {path for path, page in pages.items() if page.file.src_uri not in placed}
    by_device = [[f"{each.id}/{INDEX}", *(f"{each.id}/{page}" for _, page in each.manuals)] for each in listings]
    added: list[StructureItem] = []
    if len(listings) <= MOST_DEVICES_LISTED and all(map(unplaced.issuperset, by_device)):
        for listing, paths in zip(listings, by_device, strict=True):
            title = escape_html(listing.name) + " (draft)" * listing.draft
            added.append(_section(title, [pages[path] for path in paths]))
    added += (pages[path] for path in shared if path in unplaced)

    index = pages[INDEX]
    if INDEX in unplaced:
        nav.items.append(index)
    parent = index.parent
    if not (parent and parent.children[0] is index):
        siblings = parent.children if parent else nav.items
        position = next(position for position, item in enumerate(siblings) if item is index)
        siblings[position] = _section(index.title or TITLE, [index])
        siblings[position].parent = parent
        index.title = _INDEX_ENTRY
    home = index.parent
    assert home
    if home.title == TITLE.capitalize():  # MkDocs made it from the folder's name.
        home.title, index.title = TITLE, _INDEX_ENTRY
    home.children[1:1] = added
    for item in (*added, *pages.values()):
        if item.parent is None and (not isinstance(item, Page) or item.file.src_uri not in placed):
            item.parent = home

    nav.pages[:] = _pages_in(nav.items)
    for before, after in pairwise(nav.pages):
        before.next_page, after.previous_page = after, before


def without(entries: Any, folders: Collection[str]) -> Any:
    """Return a `nav` setting without the pages in some folders, and without the sections that this empties."""
    if isinstance(entries, str):
        return None if entries.lstrip("/").rpartition("/")[0] in folders else entries
    if isinstance(entries, dict) and entries:
        kept = {title: without(entry, folders) for title, entry in entries.items()}
        return {title: entry for title, entry in kept.items() if entry is not None} or None
    if isinstance(entries, list) and entries:
        return [kept for entry in entries if (kept := without(entry, folders)) is not None] or None
    return entries


def _section(title: str, children: list[StructureItem]) -> Section:
    section = Section(title, children)
    for child in children:
        child.parent = section
    return section


def _pages_in(items: Sequence[StructureItem]) -> Iterator[Page]:
    for item in items:
        if isinstance(item, Page):
            yield item
        elif isinstance(item, Section):
            yield from _pages_in(item.children)
