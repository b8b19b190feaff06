"""Write a document as Markdown that needs no extension beyond tables.

Markdown cannot give a block a class without `attr_list`, so an empty `<div>` stands before each block that
`rfdossier.css` styles. That also keeps the stylesheet away from everything that a user wrote on the same page.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import assert_never
from urllib.parse import quote

from rfdossier.document import (
    Badge,
    Block,
    Bullets,
    Document,
    Facts,
    Figure,
    Formula,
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
from rfdossier.writers.text import ROW_MARK, split_subscripts

__all__ = ["SEARCH_END", "escape_html", "write_blocks", "write_markdown"]

SEARCH_END = "<!-- rfdossier: search ends here -->"


def write_markdown(document: Document, *, stylesheets: Sequence[str] = (), scripts: Sequence[str] = ()) -> str:
    """Write a whole page, which loads its own stylesheets and scripts from the given URLs.

    MkDocs leaves these URLs alone, so they start from the built page. Zensical reads them from the source file.
    """
    # Themes print the title unescaped, and Material unescapes one that it took from the heading.
    title = escape_html(document.title).replace("\\", "&#92;")
    front_matter = f'title: "{title}"\n'
    if any(isinstance(block, SearchEnd) for block in document.blocks):
        front_matter += "search:\n  exclude: true\n"
    assets = [f'<link rel="stylesheet" href="{escape_html(url)}">' for url in stylesheets]
    assets += [f'<script defer src="{escape_html(url)}"></script>' for url in scripts]
    heading = _block(Heading(1, document.title), document.language)
    body = write_blocks(document.blocks, language=document.language)
    return f'---\n{front_matter}---\n\n{heading}\n\n<div class="rfd-page">{"".join(assets)}</div>\n\n{body}'


def write_blocks(blocks: Iterable[Block], *, language: str = "en", figures_url: str = "") -> str:
    """Write blocks alone, to be embedded in another page. `figures_url` goes before each figure's name."""
    parts: list[str] = []
    for block in blocks:
        if part := _block(block, language, figures_url):
            if isinstance(block, Bullets) and parts and parts[-1].startswith("- "):
                parts.append("<!-- another list -->")
            parts.append(part)
    return "\n\n".join(parts) + "\n"


def _block(block: Block, language: str, figures_url: str = "") -> str:
    match block:
        case Heading(level, text):
            return f"{'#' * level} {_line(text, language)}"
        case Paragraph(text):
            return _line(text, language)
        case Table():
            return _styled("rfd-table", _table(block, language))
        case Facts(rows):
            return _styled("rfd-table rfd-facts", _table(Table(("", ""), rows), language)) if rows else ""
        case Bullets(items):
            return "\n".join(f"- {_line(item, language)}" for item in items)
        case Note(text, tone):
            return _styled(f"rfd-note rfd-{tone}", f"> {_line(text, language)}")
        case Figure(name, _, alt, caption):
            image = f"![{escape_markdown(alt)}]({quote(figures_url, safe='/:%')}{escape_target(name)})"
            return _styled("rfd-figure", f"{image} {_line(caption, language)}".rstrip())
        case Html(markup):
            return f"<div>\n{markup}\n</div>"  # Markdown would read inside a custom element, but not inside a div.
        case SearchEnd():
            return SEARCH_END
        case Signatures() | PageBreak():
            return ""
        case _:
            assert_never(block)


def _styled(classes: str, markdown: str) -> str:
    return f'<div class="{classes}"></div>\n\n{markdown}'


def _table(table: Table, language: str) -> str:
    rows = [list(map(_inline, row)) for row in (table.header, *table.rows)]
    if any(len(row) != len(table.header) for row in rows):
        raise ValueError(f"Every row of the table headed {rows[0]} needs {len(table.header)} cells")
    if language != "en":
        rows = [[_spoken_in(language, cell) for cell in row] for row in rows]
    for index in table.marked:
        rows[index + 1][0] = f'<span class="rfd-mark">{ROW_MARK}</span> {rows[index + 1][0]}'
    rows.insert(1, ["--:" if column in table.numeric else "---" for column in range(len(table.header))])
    return "\n".join([f"| {' | '.join(row)} |" for row in rows])


def _line(text: Text, language: str) -> str:
    return _spoken_in(language, escape_block_start(_inline(text)))


def _spoken_in(language: str, markdown: str) -> str:
    """Tell screen readers the language of words, since a page cannot set its own."""
    if language == "en" or not any(map(str.isalpha, markdown)):
        return markdown
    return f'<span lang="{escape_html(language)}">{markdown}</span>'


def _inline(text: Text) -> str:
    if isinstance(text, str):
        return escape_markdown(text)
    if not isinstance(text, list):
        return _span(text)
    spans = _join_plain(text)
    parts = list(map(_inline, spans))
    for index, span in enumerate(spans):
        if isinstance(span, Strong):
            before, after = "".join(parts[:index])[-1:], "".join(parts[index + 1 :])[:1]
            if before not in " (" or after not in " .,:;)":  # Asterisks are dependable only between words.
                parts[index] = _strong_element(span.text)
    return "".join(parts)


def _join_plain(spans: list[Span]) -> list[Span]:
    """Join neighbouring strings, which could spell markup between them."""
    joined: list[Span] = []
    for span in spans:
        if isinstance(span, str) and joined and isinstance(joined[-1], str):
            joined[-1] += span
        else:
            joined.append(span)
    return joined


def _span(span: Strong | Link | Formula | Badge) -> str:
    if isinstance(span, Formula):
        return _formula(span.text)
    text = escape_markdown(span.text)
    if isinstance(span, Badge):
        return f'<span class="rfd-badge rfd-{span.tone}">{text}</span>'
    if isinstance(span, Link):
        return f"[{text}]({escape_target(span.target)})"
    return f"**{text}**" if text and text == text.strip() else _strong_element(span.text)


def _strong_element(text: str) -> str:
    return f"<strong>{escape_markdown(text)}</strong>"


@lru_cache(maxsize=1024)
def _formula(text: str) -> str:
    if "_" not in text:
        return f'<span class="rfd-formula">{escape_markdown(text)}</span>'
    parts = list(map(escape_markdown, split_subscripts(text)))
    parts[1::2] = [f"<sub>{subscript}</sub>" for subscript in parts[1::2]]
    return f'<span class="rfd-formula">{"".join(parts)}</span>'
