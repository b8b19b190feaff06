"""Turn a document into the plain data that `exhibit.typ` draws, with every size that line breaking depends on."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import pairwise

from rfdossier.document import (
    Block,
    Bullets,
    Cover,
    Document,
    Facts,
    Figure,
    Heading,
    Note,
    Paragraph,
    Signatures,
    Strong,
    Table,
    Text,
    WebOnly,
)
from rfdossier.writers.pdf_lines import BOLD_WIDTH, Extent, extent, narrowest_em, set_text, share_width
from rfdossier.writers.text import ROW_MARK, printable, shorten

Data = dict[str, object]

_PAPERS_PT = {"letter": (612.0, 792.0), "a4": (595.28, 841.89)}
_MARGIN_PT = 54.0
_INDENT_PT = 24.0  # The most that a list or a note takes from the line
_CELL_PADDING_PT = 4.0
_SIZES_PT = {"title": 24.0, "subtitle": 14.0, "heading": 13.5, "body": 10.5, "margin": 8.5}
_TABLE_SIZES_PT = (8.5, 8.0, 7.5, 7.0)
_FACTS_SIZE_PT = 10.0
_LABEL_SHARE = 0.3
_MOST_LINES_KEPT_TOGETHER = 14

_WORDS = {
    "en": {"contents": "Contents", "page": "Page", "of": "of", "signature": ["Name", "Title", "Signature", "Date"]},
    "fr": {"contents": "Sommaire", "page": "Page", "of": "sur", "signature": ["Nom", "Titre", "Signature", "Date"]},
}


def lay_out(document: Document, cover: Cover, paper: str) -> Data:
    """Describe the whole exhibit."""
    width_pt, height_pt = _PAPERS_PT[paper]
    room_pt = width_pt - 2 * _MARGIN_PT
    two_margin_lines_em = 1.5 * room_pt / _SIZES_PT["margin"]  # Leaves room for the page number
    return {
        "page": {"width": width_pt, "height": height_pt, "margin": _MARGIN_PT},
        "sizes": _SIZES_PT,
        "language": document.language,
        "words": _WORDS.get(document.language, _WORDS["en"]),
        "name": printable(document.title),
        "date": date.fromisoformat(cover.date[:10]).timetuple()[:3] if cover.date else None,
        "title": set_text(document.title, room_pt / _SIZES_PT["title"] / BOLD_WIDTH),
        "subtitle": set_text(cover.subtitle, room_pt / _SIZES_PT["subtitle"]),
        "facts": _facts(cover.facts, room_pt),
        "header": set_text(shorten(printable(cover.header), two_margin_lines_em), two_margin_lines_em / 2),
        "footer": set_text(shorten(printable(cover.footer), two_margin_lines_em), two_margin_lines_em / 1.5),
        "watermark": printable(cover.watermark),
        "blocks": list(_blocks(document.blocks, room_pt)),
    }


def _blocks(blocks: Sequence[Block], room_pt: float) -> Iterator[Data]:
    printed = [block for block in blocks if not isinstance(block, WebOnly)]
    title_em = room_pt / _SIZES_PT["body"] / BOLD_WIDTH
    title: Data = {}
    for block, following in pairwise([*printed, None]):
        match block, following:
            case Paragraph(Strong() as text), Table() if extent(text).line_em <= 2 * title_em:
                title = {"title": set_text(text, title_em)}
            case _ if block is not None:
                yield _block(block, following, room_pt) | title
                title = {}


def _block(block: Block, following: Block | None, room_pt: float) -> Data:
    room_em = (room_pt - _INDENT_PT) / _SIZES_PT["body"]
    match block:
        case Heading(level, text):
            heading_em = (room_pt - 2 * _INDENT_PT) / _SIZES_PT["heading"] / BOLD_WIDTH
            return {"kind": "heading", "level": level - 1, "body": set_text(text, heading_em)}
        case Paragraph(text):
            is_title = isinstance(text, list) and bool(text) and isinstance(text[0], Strong)
            introduces = is_title or isinstance(following, Table | Facts | Bullets | Figure | Signatures)
            sticky = introduces and _is_short(text, room_em)
            return {"kind": "paragraph", "body": set_text(text, room_em), "sticky": sticky}
        case Bullets(items):
            return {"kind": "bullets", "items": [set_text(item, room_em) for item in items]}
        case Note(text, tone):
            return {"kind": "note", "body": set_text(text, room_em), "tone": tone, "long": not _is_short(text, room_em)}
        case Facts(rows):
            return _facts(rows, room_pt)
        case Table():
            return _table(block, room_pt)
        case Figure(_, svg, alt, caption):
            return {"kind": "figure", "svg": svg, "alt": printable(alt), "caption": set_text(caption, room_em)}
        case Signatures(signatories):
            roles = [one if isinstance(one, str) else one.role for one in signatories]
            return {"kind": "signatures", "roles": [set_text(role, room_em / BOLD_WIDTH) for role in roles]}
        case _:  # Of the blocks without content, only PageBreak is left.
            return {"kind": "page-break"}


def _facts(rows: Sequence[tuple[str, Text]], room_pt: float) -> Data:
    room_em = (room_pt - 4 * _CELL_PADDING_PT) / _FACTS_SIZE_PT
    widths_em = [room_em * _LABEL_SHARE, room_em * (1 - _LABEL_SHARE)]
    return {
        "kind": "facts",
        **_columns(rows, widths_em, _FACTS_SIZE_PT),
        "rows": [[set_text(label, widths_em[0] / BOLD_WIDTH), set_text(value, widths_em[1])] for label, value in rows],
    }


def _table(table: Table, room_pt: float) -> Data:
    """Fit a table to the page, in smaller type only if that keeps its words whole."""
    rows = [list(row) for row in (table.header, *table.rows)]
    for index in table.marked:
        first = rows[index + 1][0]
        rows[index + 1][0] = [f"{ROW_MARK} ", *(first if isinstance(first, list) else [first])]
    subheadings = {
        index: row[0]
        for index, row in enumerate(rows[1:])
        if isinstance(row[0], Strong) and row[1:] and not any(row[1:])
    }
    for index in subheadings:
        rows[index + 1][0] = ""
    scales = [BOLD_WIDTH if index < 0 or index in table.marked else 1.0 for index in range(-1, len(table.rows))]
    columns = [_column_extent(cells, scales) for cells in zip(*rows, strict=True)]
    room_pt -= 2 * _CELL_PADDING_PT * len(columns)
    size_pt = next((size for size in _TABLE_SIZES_PT if narrowest_em(columns) * size <= room_pt), _TABLE_SIZES_PT[-1])
    widths_em = share_width(columns, room_pt / size_pt)
    header, *body = [
        [set_text(cell, width / scale + 0.01) for cell, width in zip(row, widths_em, strict=True)]
        for row, scale in zip(rows, scales, strict=True)
    ]
    for index, text in subheadings.items():
        body[index] = [set_text(text, sum(widths_em))]
    return {
        "kind": "table",
        **_columns(rows, widths_em, size_pt),
        "header": header,
        "rows": body,
        "numeric": sorted(table.numeric),
        "marked": sorted(table.marked),
    }


def _column_extent(cells: Sequence[Text], scales: Sequence[float]) -> Extent:
    """Measure a column. A long header wraps before it widens the column."""
    extents = [(extent(cell), scale) for cell, scale in zip(cells, scales, strict=True)]
    word_em = max(1.0, *(cell.word_em * scale for cell, scale in extents))
    lines_em = [cell.line_em * scale for cell, scale in extents]
    return Extent(word_em, max(word_em, min(lines_em[0], max(8.0, lines_em[0] / 2)), *lines_em[1:]))


def _columns(rows: Sequence[Sequence[Text]], widths_em: Sequence[float], size_pt: float) -> Data:
    """Give the sizes that tables and facts share. Only a long table, or a very long row, is split between pages."""
    lines = [
        max(1 + extent(cell).line_em // (width + 0.01) for cell, width in zip(row, widths_em, strict=True))
        for row in rows
    ]
    return {
        "size": size_pt,
        "padding": _CELL_PADDING_PT,
        "widths": [round(width * size_pt + 2 * _CELL_PADDING_PT, 2) for width in widths_em],
        "long": sum(lines) > _MOST_LINES_KEPT_TOGETHER,
        "long-rows": max(lines, default=0) > _MOST_LINES_KEPT_TOGETHER,
    }


def _is_short(text: Text, room_em: float) -> bool:
    return extent(text).line_em <= _MOST_LINES_KEPT_TOGETHER * room_em
