"""Write as HTML the blocks that hold no link, for a Markdown page to carry as they are.

Python-Markdown is slow on tables, and can neither spread a cell nor fold a block. Only a link needs it, because the
site generator finds the address.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import assert_never

from rfdossier.document import (
    Badge,
    Block,
    Bullets,
    Facts,
    Folded,
    Formula,
    Heading,
    Link,
    Note,
    Paragraph,
    Span,
    Strong,
    Table,
    Text,
)
from rfdossier.writers.escaping import escape_html
from rfdossier.writers.text import ROW_MARK, split_subscripts

MARK = f'<span class="rfd-mark">{ROW_MARK}</span>\xa0'

_DENSE_FROM_COLUMNS = 8
_escaped = lru_cache(maxsize=4096)(escape_html)


def styling(classes: str) -> str:
    """Return the empty element by which `rfdossier.css` styles the block after it."""
    return f'<div class="{classes}"></div>'


def as_table(block: Table | Facts) -> tuple[Table, str]:
    """Return a table and its classes. Raises `ValueError` rather than drop a cell."""
    if isinstance(block, Facts):
        return Table(("", ""), block.rows), "rfd-table rfd-facts"
    if any(len(row) != len(block.header) for row in block.rows):
        raise ValueError(f"Every row of the table headed {block.header} needs {len(block.header)} cells")
    return block, "rfd-table" + " rfd-dense" * (len(block.header) >= _DENSE_FROM_COLUMNS)


def html_block(block: Block, language: str = "") -> str:
    """Write a block with no blank line in it. `language` is that of its words, where the page's is another."""
    lang = f' lang="{escape_html(language)}"' if language else ""
    match block:
        case Table() | Facts():
            return _table(*as_table(block), lang)
        case Paragraph(text, small):
            return f"{styling('rfd-small') * small}<p{lang}>{_inline(text)}</p>"
        case Heading(_, text):
            return html_block(Paragraph(Strong(text)), language)
        case Bullets(items):
            return f"<ul{lang}>{''.join(f' <li>{_inline(item)}</li>' for item in items)}</ul>"
        case Note(text, tone):
            return f"{styling(f'rfd-note rfd-{tone}')}<blockquote{lang}><p>{_inline(text)}</p></blockquote>"
        case Folded(summary, blocks):
            opening = f'<details class="rfd-folded"{lang}><summary>{_escaped(summary)}</summary>'
            return "\n".join([opening, *map(html_block, blocks), "</details>"])
        case _:
            raise ValueError(f"A {type(block).__name__} cannot be folded away")


def html_span(span: Span, escape: Callable[[str], str] = _escaped) -> str:
    """Write a span, and of a link only its text."""
    match span:
        case str():
            return escape(span)
        case Formula(text):
            parts = list(map(escape, split_subscripts(text)))
            parts[1::2] = [f"<sub>{subscript}</sub>" for subscript in parts[1::2]]
            return f'<span class="rfd-formula">{"".join(parts)}</span>'
        case Strong(text):
            return f"<strong>{escape(text)}</strong>"
        case Badge(text, tone):
            return f'<span class="rfd-badge rfd-{tone}">{escape(text)}</span>'
        case Link(text, _):
            return escape(text)
        case _:
            assert_never(span)


def _inline(text: Text) -> str:
    if isinstance(text, str):
        return _escaped(text)
    return "".join(map(html_span, text)) if isinstance(text, list) else html_span(text)


def _table(table: Table, classes: str, lang: str) -> str:
    aligned = [' align="right"' * (column in table.numeric) for column in range(len(table.header))]
    lines = [f"{styling('rfd-caption')}<p{lang}>{_escaped(table.caption)}</p>"] if table.caption else []
    lines += (f"{styling(classes)}\n<table{lang}>",)  # Themes style only a table that has no class.
    if any(table.header):
        lines.append(f"<thead><tr>{_cells('th', aligned, map(_inline, table.header))}</tr></thead>")
    lines += ("<tbody>", *(_row(table, index, aligned) for index in range(len(table.rows))), "</tbody></table>")
    lines += (f"{styling('rfd-small')}<p{lang}>{_inline(note)}</p>" for note in table.notes)
    return "\n".join(lines)


def _row(table: Table, index: int, aligned: Sequence[str]) -> str:
    first, *rest = map(_inline, table.rows[index])
    first = MARK * (index in table.marked) + first
    if index in table.totals:
        kind = "rfd-total"
    elif isinstance(table.rows[index][0], Strong) and rest and not any(rest):
        kind = "rfd-subheading"
    else:
        return f"<tr>{_cells('td', aligned, (first, *rest))}</tr>"
    spread = len(list(takewhile("".__eq__, rest)))
    others = _cells("td", aligned[spread + 1 :], rest[spread:])
    return f'<tr class="{kind}"><td colspan="{spread + 1}">{first}</td>{others}</tr>'


def _cells(tag: str, attributes: Iterable[str], cells: Iterable[str]) -> str:
    """The spaces keep the words apart for a search plugin, which drops the tags."""
    return "".join([f" <{tag}{each}>{cell}</{tag}>" for each, cell in zip(attributes, cells, strict=True)])
