"""The blocks of a document as Word's paragraphs and tables."""

from collections.abc import Iterable, Iterator, Sequence

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn

from rfdossier.document import (
    Badge,
    Bullets,
    Cover,
    Facts,
    Figure,
    Formula,
    Heading,
    Link,
    Logo,
    Note,
    PageBreak,
    Paragraph,
    Signatures,
    Span,
    Strong,
    Table,
    Text,
)
from rfdossier.writers import printing
from rfdossier.writers.docx_styles import Styles
from rfdossier.writers.docx_template import Blank
from rfdossier.writers.docx_xml import (
    Element,
    borders,
    cell,
    drawing,
    field,
    flag,
    paragraph,
    run,
    shading,
    table,
    twips,
    w,
)
from rfdossier.writers.escaping import escape_target
from rfdossier.writers.grids import FACTS_SIZE_PT, Grid, fit_facts, fit_table
from rfdossier.writers.pictures import picture
from rfdossier.writers.printing import COLOURS, FILLS, TONES, Printed
from rfdossier.writers.text import split_subscripts
from rfexposure.particulars import Signatory

_SIGNATURE_LABEL_PT = 46.0
_GUTTER_PT = 12.0


class Blocks:
    """Makes the elements of the body, for one document."""

    def __init__(self, blank: Blank, styles: Styles, cover: Cover, words: printing.Words) -> None:
        self.part, self.widening = blank.document.part, blank.widening
        self.signatures = dict(cover.stationery.signatures)
        self.styles, self.words = styles, words
        self.in_annex = False

    def all_of(self, items: Iterable[Printed], room_pt: float, *, is_body: bool) -> list[Element]:
        """Make the elements of some blocks. A page break takes effect only between two of them."""
        elements: list[Element] = []
        breaks = False
        for item in items:
            made = list(self._block(item, room_pt, is_body))
            if item.keeps:
                for text in (each for element in made for each in element.iter(qn("w:p"))):
                    text.pPr.keepNext_val = True
            elements += self.on_new_page(made) if breaks and elements else made
            breaks = isinstance(item.block, PageBreak)
        return elements

    def on_new_page(self, elements: list[Element]) -> list[Element]:
        """Make elements start a page."""
        if elements and elements[0].tag != qn("w:p"):
            elements = [self.gap(), *elements]
        for first in elements[:1]:
            first.pPr.pageBreakBefore_val = True
        return elements

    def styled(self, name: str, text: Text, *looks: Element | None) -> Element:
        """Make a paragraph of text."""
        return paragraph(self.styles.paragraph(name), *self._runs(text), looks=looks)

    def pictured(self, image: Logo, box_pt: tuple[float, float], description: str, *looks: Element) -> Element:
        """Make a paragraph that holds a picture."""
        content = drawing(self.part, picture(image, box_pt), description)
        return paragraph(self.styles.paragraph("Exhibit Picture"), content, looks=looks)

    def gap(self) -> Element:
        """Make the low paragraph that ends a table, which Word would otherwise join to the next."""
        return paragraph(self.styles.paragraph("Exhibit Gap"))

    def _block(self, item: Printed, room_pt: float, is_body: bool) -> Iterator[Element]:
        match item.block:
            case Heading(level, text, annex):
                self.in_annex = annex if level == 2 else self.in_annex
                number = self.styles.heading_number(level - 1, in_annex=self.in_annex, numbered=is_body)
                yield self.styled(f"heading {level - 1}", text, number)
            case Paragraph(text, small):
                yield self.styled("Exhibit Small Print" if small else "Body Text", text)
            case Bullets(items):
                yield from (self.styled("List Bullet", text, self.styles.bullet()) for text in items)
            case Note(text, tone):
                ink, wash = TONES[tone]
                panel = () if tone == "info" else (borders("pBdr", "left", ink, 2.5, 6), shading(wash))
                yield self.styled("Exhibit Note", text, *panel)
            case Facts() as facts:
                yield self._table(fit_facts(facts, room_pt, self.widening, may_pair=is_body), self.styles.facts())
                yield self.gap()
            case Table(caption=caption, notes=notes) as block:
                if caption:
                    yield self._caption("Table", self.words.table, item.number, caption, w("keepNext"))
                yield self._table(fit_table(block, room_pt, self.widening), self.styles.table())
                yield from [self.styled("Exhibit Small Print", note) for note in notes] or [self.gap()]
            case Figure(_, svg, alt, caption):
                image = Logo(svg.encode(), "svg")
                yield self.pictured(image, printing.FIGURE_BOX_PT, alt, w("keepNext"), w("jc", val="center"))
                yield self._caption("Figure", self.words.figure, item.number, caption, w("jc", val="center"))
            case Signatures() as signatures:
                rows, columns = printing.signature_rows(signatures)
                for people in rows:
                    yield from (self._signatories(people, columns, room_pt), self.gap())

    def _caption(self, series: str, word: str, number: int | None, caption: str, look: Element) -> Element:
        label = [run(f"{word} "), *field(f"SEQ {series} \\* ARABIC", number), run(". ")] if number else []
        return paragraph(self.styles.paragraph("caption"), *label, run(caption), looks=[look])

    def _table(self, grid: Grid, style: str) -> Element:
        text_style = self.styles.table_text(grid.size_pt)
        is_long, has_long_rows = grid.length()
        rows = []
        for index, row in enumerate(grid.rows, 1):
            is_header = row.kind == "header"
            following = grid.rows[index : index + 1]
            keeps = any(
                not is_long or is_header or row.kind == "subheading" or each.kind == "total" for each in following
            )
            cells = []
            for content, width_pt in grid.placed(row):
                first, *others = (self._runs(line, bold=content.bold) for line in content.lines)
                runs = [*first, *(each for line in others for each in (run(" "), w("r", w("br")), *line))]
                layout = (flag("keepNext", keeps), w("jc", val="right") if content.right else None)
                looks = (
                    w("gridSpan", val=content.span) if content.span > 1 else None,
                    shading(FILLS[row.kind]) if row.kind in FILLS and not is_header else None,
                    w("vAlign", val="bottom") if is_header else None,
                )
                cells.append(cell(width_pt, paragraph(text_style, *runs, looks=layout), looks=looks))
            rows.append(w("tr", w("trPr", flag("cantSplit", not has_long_rows), flag("tblHeader", is_header)), *cells))
        return table(style, grid.widths_pt, grid.padding_pt, rows)

    def _signatories(self, people: Sequence[Signatory], columns: int, room_pt: float) -> Element:
        """Each person has three columns: labels, entries or lines to write on, and a gutter."""
        widths_pt = [_SIGNATURE_LABEL_PT, room_pt / columns - _SIGNATURE_LABEL_PT - _GUTTER_PT, _GUTTER_PT]
        style = self.styles.table_text(FACTS_SIZE_PT)

        def box(width_pt: float, *content: Element, look: Element | None = None) -> Element:
            text = paragraph(style, *content, looks=[w("keepNext"), w("spacing", before=twips(4))])
            return cell(width_pt, text, looks=[look, w("vAlign", val="bottom")])

        def entry(label: str, *content: Element, lined: bool) -> list[Element]:
            line = borders("tcBorders", "bottom", COLOURS["line"]) if lined else None
            name = run(label, w("color", val=COLOURS["muted"]))
            return [box(widths_pt[0], name), box(widths_pt[1], *content, look=line), box(widths_pt[2])]

        def lines_of(person: Signatory) -> Iterator[list[Element]]:
            yield [box(sum(widths_pt), run(person.role, w("b")), look=w("gridSpan", val=3))]
            image = self.signatures.get(person.signature)
            box_pt = min(widths_pt[1], printing.SIGNATURE_BOX_PT[0]), printing.SIGNATURE_BOX_PT[1]
            signed = [drawing(self.part, picture(image, box_pt), self.words.signature)] if image else []
            yield entry(self.words.signature, *signed, lined=True)
            for label, text in (
                (self.words.name, person.name),
                (self.words.title, person.title),
                (self.words.date, ""),
            ):
                yield entry(label, run(text), lined=not text)

        rows = []
        for index, line in enumerate(zip(*map(lines_of, people), strict=True)):
            unused = [box(sum(widths_pt), look=w("gridSpan", val=3)) for _ in range(columns - len(people))]
            height = w("trHeight", val=twips(printing.SIGNATURE_BOX_PT[1])) if index == 1 else None
            rows.append(w("tr", w("trPr", w("cantSplit"), height), *(each for own in line for each in own), *unused))
        return table("", widths_pt * columns, 0, rows)

    def _runs(self, text: Text, *, bold: bool = False) -> list[Element]:
        return [each for span in (text if isinstance(text, list) else [text]) for each in self._span(span, bold)]

    def _span(self, span: Span, bold: bool) -> Iterator[Element]:
        match span:
            case Strong(text):
                yield run(text, w("b"))
            case Badge(text, tone):
                yield run(text, w("b"), w("color", val=TONES[tone][0]))
            case Link(text, target) if target.startswith("https://"):
                link = w("hyperlink", run(text, flag("b", bold), w("color", val=COLOURS["accent"])))
                link.set(qn("r:id"), self.part.relate_to(escape_target(target), RELATIONSHIP_TYPE.HYPERLINK, True))
                yield link
            case Formula(text):
                for index, part in enumerate(split_subscripts(text)):
                    yield run(part, flag("b", bold), w("vertAlign", val="subscript") if index % 2 else None)
            case _:
                yield run(span if isinstance(span, str) else span.text, flag("b", bold))
