"""Write a document as Markdown that needs no extension beyond tables.

Markdown cannot give a block a class without `attr_list`, so an empty `<div>` stands before each block that
`rfdossier.css` styles. That also keeps the stylesheet away from everything that a user wrote on the same page.
"""

import base64
import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, assert_never
from urllib.parse import quote

from rfdossier.document import (
    Block,
    Bullets,
    Document,
    Facts,
    Figure,
    Folded,
    Heading,
    Html,
    Link,
    Note,
    PageBreak,
    Paragraph,
    SearchEnd,
    Signatures,
    Span,
    Strong,
    Table,
    Text,
)
from rfdossier.writers.escaping import escape_block_start, escape_html, escape_markdown, escape_target
from rfdossier.writers.html import MARK, as_table, html_block, html_span, styling

__all__ = ["RAW_BLOCK", "SEARCH_END", "Target", "asset_tags", "escape_html", "write_blocks", "write_markdown"]

SEARCH_END = "<!-- rfdossier: search ends here -->"
# A block of our own HTML, which runs to the next blank line.
RAW_BLOCK = re.compile(r'(?<=\n\n)<(?:(?:div|details) class="rfd-|div>\n<rf-).*(?:\n.+)*')

_BLANK_LINES = re.compile(r"\n\s*\n")


class Target(NamedTuple):
    """Where a link leads: a source file, whose address the site generator finds, or a translation's own address."""

    path: str
    translation: str = ""


# Takes a link's target as its page gives it. `None` leaves only the link's text.
Resolver = Callable[[str], Target | None]


def write_markdown(
    document: Document,
    *,
    stylesheets: Sequence[str] = (),
    scripts: Sequence[str] = (),
    site_language: str = "en",
    resolve: Resolver = Target,
    searched: bool = True,
) -> str:
    """Write a whole page, which loads its own stylesheets and scripts from the given URLs.

    MkDocs leaves these URLs alone, so they start from the built page. Zensical reads them from the source file.
    """
    # Themes print the title unescaped, and Material unescapes one that it took from the heading.
    title = escape_html(document.title).replace("\\", "&#92;")
    front_matter = f'title: "{title}"\n'
    if not searched or any(isinstance(block, SearchEnd) for block in document.blocks):
        front_matter += "search:\n  exclude: true\n"
    writer = _Writer(_foreign(document.language, site_language), "", resolve)
    heading, body = writer.block(Heading(1, document.title)), writer.blocks(document.blocks)
    assets = asset_tags(stylesheets, scripts)
    return f'---\n{front_matter}---\n\n{heading}\n\n<div class="rfd-page">{assets}</div>\n\n{body}'


def write_blocks(
    blocks: Iterable[Block], *, language: str = "en", site_language: str = "en", figures_url: str | None = ""
) -> str:
    """Write blocks alone, to be embedded in another page.

    `figures_url` goes before each figure's name. With `None`, the page itself carries the figure.
    """
    return _Writer(_foreign(language, site_language), figures_url, Target).blocks(blocks)


def asset_tags(stylesheets: Iterable[str], scripts: Iterable[str]) -> str:
    """Return the tags that load some URLs. The scripts are classic ones, because modules do not run from `file://`."""
    tags = [f'<link rel="stylesheet" href="{escape_html(url)}">' for url in stylesheets]
    return "".join([*tags, *(f'<script defer src="{escape_html(url)}"></script>' for url in scripts)])


def _foreign(language: str, site_language: str) -> str:
    return "" if language == site_language else language


class _Writer(NamedTuple):
    """`language` is empty if it is the site's. A page cannot set its own, so its blocks tell screen readers."""

    language: str
    figures_url: str | None
    resolve: Resolver

    def blocks(self, blocks: Iterable[Block]) -> str:
        parts: list[str] = []
        for block in blocks:
            if part := self.block(block):
                if isinstance(block, Bullets) and parts and parts[-1].startswith("- "):
                    parts.append("<!-- another list -->")
                parts.append(part)
        return "\n\n".join(parts) + "\n"

    def block(self, block: Block) -> str:
        match block:
            case Heading(level, text):
                return f"{'#' * level} {self._line(text)}"
            case Paragraph(text, small):
                return _styled("rfd-small", self._line(text)) if small else self._line(text)
            case Facts([]) | Signatures() | PageBreak():
                return ""
            case Table() | Facts() if _has_link(block):
                return self._table(*as_table(block))
            case Table() | Facts() | Folded():
                return html_block(block, self.language)
            case Bullets(items):
                return "\n".join(f"- {self._line(item)}" for item in items)
            case Note(text, tone):
                return _styled(f"rfd-note rfd-{tone}", f"> {self._line(text)}")
            case Figure(_, _, alt, caption):
                image = f"![{escape_markdown(alt)}]({self._figure_url(block)})"
                return _styled("rfd-figure", f"{image} {self._line(caption)}".rstrip())
            case Html(markup):  # Markdown would read inside a custom element, but not inside a div.
                return _BLANK_LINES.sub("\n", f"<div>\n{markup}\n</div>")
            case SearchEnd():
                return SEARCH_END
            case _:
                assert_never(block)

    def _figure_url(self, figure: Figure) -> str:
        if self.figures_url is None:
            return f"data:image/svg+xml;base64,{base64.b64encode(figure.svg.encode()).decode()}"
        return quote(self.figures_url, safe="/:%") + escape_target(figure.name)

    def _table(self, table: Table, classes: str) -> str:
        rows = [[self._spoken(self._inline(cell)) for cell in row] for row in (table.header, *table.rows)]
        for index in table.totals:
            rows[index + 1] = [cell and f"<strong>{cell}</strong>" for cell in rows[index + 1]]
        for index in table.marked:
            rows[index + 1][0] = MARK + rows[index + 1][0]
        rows.insert(1, ["--:" if column in table.numeric else "---" for column in range(len(table.header))])
        parts = [_styled("rfd-caption", self._line(table.caption))] if table.caption else []
        parts.append(_styled(classes, "\n".join([f"| {' | '.join(row)} |" for row in rows])))
        return "\n\n".join([*parts, *(self.block(Paragraph(note, small=True)) for note in table.notes)])

    def _line(self, text: Text) -> str:
        return self._spoken(escape_block_start(self._inline(text)))

    def _spoken(self, markdown: str) -> str:
        if self.language and any(map(str.isalpha, markdown)):
            return f'<span lang="{escape_html(self.language)}">{markdown}</span>'
        return markdown

    def _inline(self, text: Text) -> str:
        spans = _join_plain(
            span.text if isinstance(span, Link) and not self.resolve(span.target) else span
            for span in (text if isinstance(text, list) else [text])
        )
        parts = list(map(self._span, spans))
        for index, span in enumerate(spans):
            if isinstance(span, Strong):
                before, after = "".join(parts[:index])[-1:], "".join(parts[index + 1 :])[:1]
                if before not in " (" or after not in " .,:;)":  # Asterisks are dependable only between words.
                    parts[index] = html_span(span, escape_markdown)
        return "".join(parts)

    def _span(self, span: Span) -> str:
        if isinstance(span, Link) and (target := self.resolve(span.target)):
            text, url = escape_markdown(span.text), escape_target(target.path)
            if target.translation:
                return f'<a href="{url}" hreflang="{escape_html(target.translation)}">{text}</a>'
            return f"[{text}]({url})"
        if isinstance(span, Strong) and (text := escape_markdown(span.text)) and text == text.strip():
            return f"**{text}**"
        return html_span(span, escape_markdown)


def _styled(classes: str, markdown: str) -> str:
    return f"{styling(classes)}\n\n{markdown}"


def _has_link(block: Table | Facts) -> bool:
    rows = (block.header, *block.rows, block.notes) if isinstance(block, Table) else block.rows
    cells = (cell if isinstance(cell, list) else (cell,) for row in rows for cell in row if not isinstance(cell, str))
    return any(isinstance(span, Link) for cell in cells for span in cell)


def _join_plain(spans: Iterable[Span]) -> list[Span]:
    """Join neighbouring strings, which could spell markup between them."""
    joined: list[Span] = []
    for span in spans:
        if isinstance(span, str) and joined and isinstance(joined[-1], str):
            joined[-1] += span
        else:
            joined.append(span)
    return joined
