"""Turn a document into the plain data that `exhibit.typ` draws, with every size that line breaking depends on."""

from collections.abc import Sequence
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
from rfdossier.writers.printing import MARGIN_PT, Printed, printed
from rfdossier.writers.text import printable, shorten
from rfexposure.particulars import Paper

Data = dict[str, object]

_INDENT_PT = 24.0  # The most that a list or a note takes from the line
_GUTTER_PT = 18.0
_SIZES_PT = {"title": 22.0, "subtitle": 13.0, "heading": 12.0, "body": 10.0, "caption": 9.0, "small": 8.0}


def lay_out(document: Document, cover: Cover, paper: Paper) -> tuple[Data, dict[str, Logo]]:
    """Describe the whole exhibit, and return it with its images by the names that it gives them."""
    layout = _Layout(paper, cover, printing.words_in(document.language))
    width_pt, height_pt = printing.PAPERS_PT[paper]
    room_pt, stationery = layout.room_pt, cover.stationery
    line_em = room_pt / _SIZES_PT["small"]
    data = {
        "page": {"width": width_pt, "height": height_pt, "margin": MARGIN_PT, "gutter": _GUTTER_PT},
        "sizes": _SIZES_PT,
        "language": document.language,
        "words": layout.words._asdict(),
        "name": printable(document.title),
        "date": date.fromisoformat(cover.date[:10]).timetuple()[:3] if cover.date else None,
        "title": set_text(document.title, room_pt / _SIZES_PT["title"] / BOLD_WIDTH),
        "subtitle": set_text(cover.subtitle, room_pt / _SIZES_PT["subtitle"]),
        "logo": layout.picture(cover.logo, printing.LOGO_BOX_PT),
        "letterhead": layout.picture(stationery.letterhead, printing.letterhead_box_pt(stationery, room_pt)),
        "mark": layout.picture(stationery.accreditation_mark, printing.MARK_BOX_PT),
        "house-header": _margin_text(stationery.header, room_pt / 4),
        "house-footer": _margin_text(stationery.footer, room_pt),
        "form": set_text(stationery.form, line_em / 3),
        "header": set_text(shorten(printable(cover.header), 1.5 * line_em), line_em / 2),
        "footer": set_text(shorten(printable(cover.footer), 1.5 * line_em), line_em / 2),
        "watermark": printable(cover.watermark),
        "preface": layout.blocks(cover.preface),
        "cover": layout.blocks([Facts(cover.facts), *cover.blocks]),
        "blocks": layout.blocks(document.blocks, is_body=True),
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

    def blocks(self, blocks: Sequence[Block], *, is_body: bool = False) -> list[Data]:
        """A table that is too wide for the page lies sideways on its own, together with what introduces it."""
        described: list[Data] = []
        introductions = 0
        for item in printed(blocks, numbered=is_body):
            data = self._block(item, is_body)
            if data.get("sideways"):
                start = len(described) - introductions
                described[start:] = [{"kind": "sideways", "blocks": [*described[start:], data]}]
            else:
                described.append(data)
            introductions = introductions + 1 if item.introduces else 0
        return described

    def _block(self, item: Printed, is_body: bool) -> Data:
        room_em = (self.room_pt - _INDENT_PT) / _SIZES_PT["body"]
        match item.block:
            case Heading(level, text) as heading:
                body = set_text(text, (self.room_pt - 3 * _INDENT_PT) / _SIZES_PT["heading"] / BOLD_WIDTH)
                number = self._number(heading) if is_body else ""
                return {"kind": "heading", "level": level - 1, "number": number, "body": body, "listed": is_body}
            case Paragraph(text, small):
                return {"kind": "paragraph", "body": set_text(text, room_em), "small": small, "sticky": item.introduces}
            case Bullets(items):
                return {"kind": "bullets", "items": [set_text(text, room_em) for text in items]}
            case Note(text, tone):
                is_long = extent(text).line_em > MOST_LINES_KEPT_TOGETHER * room_em
                return {"kind": "note", "body": set_text(text, room_em), "tone": tone, "long": is_long}
            case Facts() as facts:
                return {"kind": "facts", **_grid(fit_facts(facts, self.room_pt, may_pair=is_body))}
            case Table() as table:
                upright = fit_table(table, self.room_pt)
                sideways = upright.cramped and is_body
                return {
                    "kind": "table",
                    "sideways": sideways,
                    "caption": self._caption(self.words.table, item.number, table.caption),
                    "notes": [set_text(note, room_em) for note in table.notes],
                    **_grid(fit_table(table, self.sideways_room_pt) if sideways else upright),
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
        return set_text(text, self.room_pt / _SIZES_PT["caption"] / BOLD_WIDTH) if caption else None

    def _signatures(self, signatures: Signatures) -> Data:
        rows, columns = printing.signature_rows(signatures)
        room_em = (self.room_pt / columns - 3 * _GUTTER_PT) / _SIZES_PT["body"] / BOLD_WIDTH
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
    """Only a long table, or a very long row, is split between pages."""

    def described(cell: Cell, width_pt: float) -> list[object]:
        room_em = grid.room_em(width_pt) / (BOLD_WIDTH if cell.bold else 1.0)
        return [_lines(cell.lines, room_em), cell.span, cell.bold, cell.right]

    heights = grid.heights()
    return {
        "size": grid.size_pt,
        "padding": grid.padding_pt,
        "widths": [round(width, 2) for width in grid.widths_pt],
        "long": sum(heights) > MOST_LINES_KEPT_TOGETHER,
        "long-rows": max(heights) > MOST_LINES_KEPT_TOGETHER,
        "rows": [[row.kind, [described(*place) for place in grid.placed(row)]] for row in grid.rows],
    }
