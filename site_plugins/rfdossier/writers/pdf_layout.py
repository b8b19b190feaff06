"""Turn a document into the plain data that `exhibit.typ` draws, with every size that line breaking depends on."""

from collections.abc import Iterator, Sequence
from datetime import date
from string import ascii_uppercase

from rfdossier.document import (
    Block,
    Bullets,
    Cover,
    Document,
    Facts,
    Figure,
    Heading,
    Logo,
    Note,
    Paragraph,
    Signatures,
    Table,
    Text,
)
from rfdossier.writers import printing
from rfdossier.writers.extents import BOLD_WIDTH, extent
from rfdossier.writers.grids import MOST_LINES_KEPT_TOGETHER, Cell, Grid, fit_facts, fit_table
from rfdossier.writers.pdf_lines import Inline, set_text
from rfdossier.writers.printing import MARGIN_PT, SIZES_PT, Printed, printed
from rfdossier.writers.text import printable, shorten
from rfexposure.particulars import Paper

Data = dict[str, object]

_INDENT_PT = 24.0  # The most that a list or a note takes from the line
_GUTTER_PT = 18.0


def lay_out(document: Document, cover: Cover, paper: Paper) -> tuple[Data, dict[str, Logo]]:
    """Describe the whole exhibit, and return it with its images by the names that it gives them."""
    layout = _Layout(paper, cover, printing.words_in(document.language))
    width_pt, height_pt = printing.PAPERS_PT[paper]
    room_pt, stationery = layout.room_pt, cover.stationery
    line_em = room_pt / SIZES_PT["small"]
    data = {
        "page": {"width": width_pt, "height": height_pt, "margin": MARGIN_PT, "gutter": _GUTTER_PT},
        "sizes": SIZES_PT,
        "colours": printing.COLOURS,
        "tones": printing.TONES,
        "fills": printing.FILLS,
        "language": document.language,
        "words": layout.words._asdict(),
        "name": printable(document.title),
        "date": date.fromisoformat(cover.date[:10]).timetuple()[:3] if cover.date else None,
        "title": set_text(document.title, room_pt / SIZES_PT["title"] / BOLD_WIDTH),
        "subtitle": set_text(cover.subtitle, room_pt / SIZES_PT["subtitle"]),
        "logo": layout.picture(cover.logo, printing.LOGO_BOX_PT),
        "letterhead": layout.picture(stationery.letterhead, printing.letterhead_box_pt(stationery, room_pt)),
        "mark": layout.picture(stationery.accreditation_mark, printing.MARK_BOX_PT),
        "house-header": _margin_text(stationery.header, room_pt / 4),
        "house-footer": _margin_text(stationery.footer, room_pt),
        "form": set_text(stationery.form, line_em / 3),
        "header": set_text(shorten(printable(cover.header), 1.5 * line_em), line_em / 2),
        "footer": set_text(shorten(printable(cover.footer), 1.5 * line_em), line_em / 2),
        "watermark": printable(cover.watermark),
        "preface": layout.front(cover.preface),
        "cover": layout.front([Facts(cover.facts), *cover.blocks]),
        "blocks": list(layout.body(document.blocks)),
    }
    return data, layout.images


class _Layout:
    """Describes blocks, while it counts their headings and collects their images."""

    def __init__(self, paper: Paper, cover: Cover, words: printing.Words) -> None:
        self.room_pt, self.sideways_room_pt = (side - 2 * MARGIN_PT for side in printing.PAPERS_PT[paper])
        self.signatures = dict(cover.stationery.signatures)
        self.words = words
        self.images: dict[str, Logo] = {}
        self.sections = self.annexes = self.subsections = 0
        self.section = ""

    def picture(self, image: Logo | None, box_pt: tuple[float, float]) -> Data | None:
        if image is None:
            return None
        name = f"{len(self.images)}.{image.format}"
        self.images[name] = image
        return {"name": name, "box": box_pt}

    def front(self, blocks: Sequence[Block]) -> list[Data]:
        return [self._block(item, self.room_pt, is_body=False) for item in printed(blocks, numbered=False)]

    def body(self, blocks: Sequence[Block]) -> Iterator[Data]:
        for sideways, items in printing.stretches(printed(blocks, numbered=True), self.room_pt):
            room_pt = self.sideways_room_pt if sideways else self.room_pt
            described = [self._block(item, room_pt, is_body=True) for item in items]
            if sideways:
                yield {"kind": "sideways", "blocks": described}
            else:
                yield from described

    def _block(self, item: Printed, room_pt: float, *, is_body: bool) -> Data:
        return self._content(item, room_pt, is_body) | {"sticky": item.keeps}

    def _content(self, item: Printed, room_pt: float, is_body: bool) -> Data:
        room_em = (room_pt - _INDENT_PT) / SIZES_PT["body"]
        match item.block:
            case Heading(level, text) as heading:
                body = set_text(text, (room_pt - 3 * _INDENT_PT) / SIZES_PT["heading"] / BOLD_WIDTH)
                number = self._number(heading) if is_body else ""
                return {"kind": "heading", "level": level - 1, "number": number, "body": body, "listed": is_body}
            case Paragraph(text, small):
                return {"kind": "paragraph", "body": set_text(text, room_em), "small": small}
            case Bullets(items):
                return {"kind": "bullets", "items": [set_text(text, room_em) for text in items]}
            case Note(text, tone):
                is_long = extent(text).line_em > MOST_LINES_KEPT_TOGETHER * room_em
                return {"kind": "note", "body": set_text(text, room_em), "tone": tone, "long": is_long}
            case Facts() as facts:
                return {"kind": "facts", **_grid(fit_facts(facts, room_pt, may_pair=is_body))}
            case Table() as table:
                return {
                    "kind": "table",
                    "caption": self._caption(self.words.table, item.number, table.caption),
                    "notes": [set_text(note, room_em) for note in table.notes],
                    **_grid(fit_table(table, room_pt)),
                }
            case Figure(_, svg, alt, caption):
                return {
                    "kind": "figure",
                    "picture": self.picture(Logo(svg.encode(), "svg"), printing.FIGURE_BOX_PT),
                    "alt": printable(alt),
                    "caption": self._caption(self.words.figure, item.number, caption),
                }
            case Signatures() as signatures:
                return self._signatures(signatures)
            case _:  # Of the blocks without content, only PageBreak is left.
                return {"kind": "page-break"}

    def _number(self, heading: Heading) -> str:
        if heading.level > 2:
            self.subsections += heading.level == 3
            return f"{self.section}.{self.subsections}" if heading.level == 3 and self.section else ""
        self.subsections = 0
        if heading.annex:
            self.section = ascii_uppercase[self.annexes]
            self.annexes += 1
            return f"{self.words.annex} {self.section}."
        self.sections += 1
        self.section = str(self.sections)
        return self.section

    def _caption(self, word: str, number: int | None, caption: str) -> Inline | None:
        text = f"{word} {number}. {caption}" if number else caption
        return set_text(text, self.room_pt / SIZES_PT["caption"] / BOLD_WIDTH) if caption else None

    def _signatures(self, signatures: Signatures) -> Data:
        rows, columns = printing.signature_rows(signatures)
        room_em = (self.room_pt / columns - 3 * _GUTTER_PT) / SIZES_PT["body"] / BOLD_WIDTH
        people = [
            [
                {
                    **{field: set_text(getattr(person, field), room_em) for field in ("role", "name", "title")},
                    "picture": self.picture(self.signatures.get(person.signature), printing.SIGNATURE_BOX_PT),
                }
                for person in row
            ]
            for row in rows
        ]
        return {"kind": "signatures", "rows": people, "columns": columns}


def _margin_text(text: str, room_pt: float) -> Data | None:
    size_pt = printing.margin_size_pt(text)
    return {"size": size_pt, "body": _lines(text.splitlines(), room_pt / size_pt)} if text else None


def _lines(lines: Sequence[Text], room_em: float) -> Inline:
    parts = [set_text(line, room_em) for line in lines]
    return parts[0] if len(parts) == 1 else {"kind": "lines", "body": parts}


def _grid(grid: Grid) -> Data:
    def described(cell: Cell, width_pt: float) -> list[object]:
        room_em = grid.room_em(width_pt) / (BOLD_WIDTH if cell.bold else 1.0)
        return [_lines(cell.lines, room_em), cell.span, cell.bold, cell.right]

    is_long, has_long_rows = grid.length()
    return {
        "size": grid.size_pt,
        "padding": grid.padding_pt,
        "widths": [round(width, 2) for width in grid.widths_pt],
        "long": is_long,
        "long-rows": has_long_rows,
        "rows": [[row.kind, [described(*place) for place in grid.placed(row)]] for row in grid.rows],
    }
