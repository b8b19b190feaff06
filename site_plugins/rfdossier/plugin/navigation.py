"""Put the section into a site's navigation, whoever made that.

Every page holds the whole navigation, so a large catalogue stays out of it and is reached through the index.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from mkdocs.structure import StructureItem
from mkdocs.structure.nav import Navigation, Section
from mkdocs.structure.pages import Page
from mkdocs.utils import dirname_to_title

from rfdossier.generate.edition import INDEX, Edition
from rfdossier.generate.options import DEFAULT_SECTION
from rfdossier.pages.index import Listing
from rfdossier.pages.wording import words_in
from rfdossier.writers.markdown import escape_html

MOST_DEVICES_LISTED = 25


def graft(nav: Navigation, pages: Mapping[str, Page], listings: Sequence[Listing], edition: Edition) -> list[Page]:
    """Add after the index, or else at the end, what the site has not placed itself. `pages` go by section path.

    Return the pages that are listed under a shorter title than their own.
    """
    placed = {page.file.src_uri for page in nav.pages}
    unplaced = {path: page for path, page in pages.items() if page.file.src_uri not in placed}
    titles = {path: page.title for path, page in pages.items()}
    added: list[StructureItem] = []
    if len(listings) <= MOST_DEVICES_LISTED and all(path in unplaced for path in pages if "/" in path):
        added += filter(None, (_device(listing, pages, edition) for listing in listings))
    added += (
        page for path, page in unplaced.items() if "/" not in path and path != INDEX and not edition.repeats(path)
    )

    home = _home(nav, pages.get(INDEX), edition, placed=INDEX not in unplaced)
    after_index = int(INDEX in pages)
    home.children[after_index:after_index] = added
    if not home.children:
        nav.items.pop()
    for item in (*added, *unplaced.values()):
        item.parent = item.parent or home

    nav.pages[:] = _pages_in(nav.items)
    for before, after in pairwise(nav.pages):
        before.next_page, after.previous_page = after, before
    return [page for path, page in pages.items() if page.title != titles[path]]


def without(entries: Any, gone: Callable[[str], bool]) -> Any:
    """Return a `nav` setting without some pages, and without the sections that this empties."""
    if isinstance(entries, str):
        return None if gone(entries.lstrip("/")) else entries
    if isinstance(entries, dict) and entries:
        kept = {title: without(entry, gone) for title, entry in entries.items()}
        return {title: entry for title, entry in kept.items() if entry is not None} or None
    if isinstance(entries, list) and entries:
        return [kept for entry in entries if (kept := without(entry, gone)) is not None] or None
    return entries


def _device(listing: Listing, pages: Mapping[str, Page], edition: Edition) -> StructureItem | None:
    """Give the device's name once: as a section over its pages, or as its only page."""
    wording = edition.options.wording
    titles = {f"{listing.id}/{INDEX}": words_in(edition.language, wording)("page.dossier")}
    for path, language in edition.versions(f"{listing.id}/manual", dict(listing.manuals)).items():
        if not edition.repeats(path):
            words = words_in(language, wording)
            titles[path] = words("page.manual") + f" ({words('language.name')})" * (language != edition.language)
    own = [(pages[path], title) for path, title in titles.items() if path in pages]
    name = escape_html(listing.name) + " (draft)" * listing.draft
    for page, title in own:
        page.title = escape_html(title) if len(own) > 1 else name
    return _section(name, [page for page, _ in own]) if len(own) > 1 else next((page for page, _ in own), None)


def _home(nav: Navigation, index: Page | None, edition: Edition, *, placed: bool) -> Section:
    """Return the section that opens with the index, after making it if need be."""
    words = words_in(edition.language, edition.options.wording)
    title, entry = escape_html(words("page.section")), escape_html(words("page.devices"))
    if not index:
        nav.items.append(home := _section(title, []))
        return home
    if not placed:
        nav.items.append(index)
    parent = index.parent
    if parent and parent.children[0] is index:
        if parent.title == dirname_to_title(DEFAULT_SECTION):
            parent.title, index.title = title, entry
        return parent
    siblings = parent.children if parent else nav.items
    position = next(position for position, item in enumerate(siblings) if item is index)
    siblings[position] = home = _section(index.title or title, [index])
    home.parent, index.title = parent, entry
    return home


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
