"""The headers and footers of a Word document: the house style, the identifiers, the page number and the draft mark."""

from collections.abc import Iterator

from docx.oxml.ns import nsdecls
from docx.oxml.parser import parse_xml
from docx.parts.story import StoryPart

from rfdossier.document import Cover, Logo, Stationery
from rfdossier.writers.docx_styles import Styles
from rfdossier.writers.docx_template import Blank, has_content
from rfdossier.writers.docx_xml import Element, borders, cell, drawing, field, paragraph, run, size, table, twips, w
from rfdossier.writers.pictures import picture
from rfdossier.writers.printing import COLOURS, MARK_BOX_PT, TONES, Words, letterhead_box_pt, margin_size_pt
from rfdossier.writers.text import printable

_PAGE_FIELD = (
    ".//w:instrText[starts-with(normalize-space(), 'PAGE')] | .//w:fldSimple[starts-with(normalize-space(@w:instr), "
    "'PAGE')]"
)
_FLOATING = ".//wp:anchor | .//w:pict"
# Word and LibreOffice know a watermark by its id, and offer to change or remove it.
_WATERMARK = f"""<w:pict {nsdecls("w")} xmlns:v="urn:schemas-microsoft-com:vml"
    xmlns:o="urn:schemas-microsoft-com:office:office">
  <v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136"
      adj="10800" path="m0,0l21600,0m0,21600l21600,21600e">
    <v:path textpathok="t"/><v:textpath on="t" fitshape="t"/>
  </v:shapetype>
  <v:shape type="#_x0000_t136" fillcolor="silver" stroked="f" o:allowincell="f"
      style="position:absolute;margin-left:0;margin-top:0;width:420pt;height:130pt;rotation:315;z-index:-251657216;\
mso-position-horizontal:center;mso-position-horizontal-relative:margin;\
mso-position-vertical:center;mso-position-vertical-relative:margin">
    <v:fill opacity=".4"/><v:textpath style="font-family:&quot;Times New Roman&quot;;font-size:1pt"/>
  </v:shape>
</w:pict>"""


def write_margins(blank: Blank, styles: Styles, cover: Cover, words: Words) -> None:
    """Complete every header and footer. A template's own stands in place of the house style's, and is not changed."""
    margins = _Margins(styles, blank.room_pt)
    pairs = list(_parts(blank))
    for part in (part for pair in pairs for part in pair):
        margins.remove_earlier_lines(part.element)
    has_header, has_footer = (any(has_content(part.element) for part in parts) for parts in zip(*pairs, strict=True))
    stationery = cover.stationery
    for number, (header, footer) in enumerate(pairs):
        head, foot = header.element, footer.element
        is_numbered = head.xpath(_PAGE_FIELD) or foot.xpath(_PAGE_FIELD)
        page = [run(f"{words.page} "), *field("PAGE", 1), run(f" {words.of} "), *field("NUMPAGES", 1)]
        draft = [run(f"{cover.watermark}   ", w("b"), w("color", val=TONES["fail"][0]))] if cover.watermark else []
        identifiers = [*draft, run(cover.header)], [] if is_numbered else page
        house_footer = [] if has_footer else margins.house_text(stationery.footer, "left")
        foot[:] = [
            *(margins.line(*identifiers) for _ in head.xpath(_FLOATING)[:1]),  # In the header it might cross a picture.
            *house_footer,
            margins.line([run(cover.footer)], [run(stationery.form)]),
            *(foot if has_footer else []),
        ]
        if not has_footer:
            foot[0].pPr.insert(1, borders("pBdr", "top", COLOURS["line"], space_pt=4))
        foot.insert(0, paragraph(margins.gap))
        if not has_header:
            head[:] = margins.letterhead(header, stationery)
        if not head.xpath(_FLOATING):
            head.append(margins.line(*identifiers, rule=not has_header))
        head.append(paragraph(margins.gap, _watermark(cover.watermark, number) if cover.watermark else None))


class _Margins:
    """Makes the lines of headers and footers."""

    def __init__(self, styles: Styles, room_pt: float) -> None:
        self.style = styles.paragraph("Exhibit Margin Text")
        self.identifiers, self.gap = styles.paragraph("Exhibit Identifiers"), styles.paragraph("Exhibit Gap")
        self.room_pt = room_pt

    def remove_earlier_lines(self, margin: Element) -> None:
        """A template may itself have been an exhibit, with another device's identifiers and draft mark."""
        lines = [each for each in margin.xpath("w:p") if each.style in (self.identifiers, self.gap)]
        for line in lines:
            margin.remove(line)

    def line(self, start: list[Element], end: list[Element], *, rule: bool = False) -> Element:
        looks = (
            borders("pBdr", "bottom", COLOURS["line"], space_pt=3) if rule else None,
            w("tabs", w("tab", val="right", pos=twips(self.room_pt))),
            w("spacing", before=twips(3)),
        )
        return paragraph(self.identifiers, *start, w("r", w("tab")), *end, looks=looks)

    def house_text(self, text: str, side: str) -> list[Element]:
        lines = (run(line, size(margin_size_pt(text))) for line in text.splitlines())
        return [paragraph(self.style, line, looks=[w("jc", val=side)]) for line in lines]

    def letterhead(self, part: StoryPart, stationery: Stationery) -> list[Element]:
        def pictured(image: Logo | None, box_pt: tuple[float, float], name: str, side: str) -> list[Element]:
            content = [drawing(part, picture(image, box_pt), name)] if image else []
            return [paragraph(self.style, each, looks=[w("jc", val=side)]) for each in content]

        letterhead, mark, text = stationery.letterhead, stationery.accreditation_mark, stationery.header
        box_pt = letterhead_box_pt(stationery, self.room_pt)
        wanted = (
            (box_pt[0], pictured(letterhead, box_pt, "Letterhead", "left")),
            (0.0, self.house_text(text, "left" if not letterhead else "center" if mark else "right")),
            (MARK_BOX_PT[0], pictured(mark, MARK_BOX_PT, "Accreditation mark", "right")),
        )
        columns = [(width_pt, content) for width_pt, content in wanted if content]
        if not columns:
            return []
        spare_pt = self.room_pt - sum(width_pt for width_pt, _ in columns)
        widths_pt = [width_pt or spare_pt if text else width_pt + spare_pt / len(columns) for width_pt, _ in columns]
        cells = (
            cell(width_pt, *content, looks=[w("vAlign", val="center")])
            for width_pt, (_, content) in zip(widths_pt, columns, strict=True)
        )
        return [table("", widths_pt, 0, [w("tr", *cells)])]


def _parts(blank: Blank) -> Iterator[tuple[StoryPart, StoryPart]]:
    """Yield the header and the footer of each kind of page that the document has."""
    section = blank.document.sections[0]
    pairs = [(section.header, section.footer)]
    if section.different_first_page_header_footer:
        pairs.append((section.first_page_header, section.first_page_footer))
    if blank.document.settings.odd_and_even_pages_header_footer:
        pairs.append((section.even_page_header, section.even_page_footer))
    return ((header.part, footer.part) for header, footer in pairs)


def _watermark(text: str, number: int) -> Element:
    mark = parse_xml(_WATERMARK)
    shape = mark[-1]
    shape.set("id", f"PowerPlusWaterMarkObject{number + 1}")
    shape[-1].set("string", printable(text))
    return w("r", mark)
