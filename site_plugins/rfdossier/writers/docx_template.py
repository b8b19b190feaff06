"""An empty Word document to write into: a plain one, or a laboratory's own with its text taken out."""

import re
import zipfile
from collections import Counter
from io import BytesIO
from typing import NamedTuple

import docx
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml.ns import qn
from docx.parts.numbering import NumberingPart

from rfdossier.writers.docx_xml import Element, size, twips, w
from rfdossier.writers.printing import MARGIN_PT, PAPERS_PT
from rfdossier.writers.typesetter import PrintError
from rfexposure.particulars import Paper

MOST_UNPACKED_BYTES = 50_000_000

_SAVE_AGAIN = "Open it in Word or LibreOffice, and save it as a Word document (.docx) without a password."
_TEMPLATE_TYPE = CONTENT_TYPE.WML_DOCUMENT_MAIN.replace("document.main", "template.main")
_CONTENT_TYPES = "[Content_Types].xml"
# All other parts belong to the template's text, which may be an earlier client's report.
_KEPT_PARTS = re.compile(r"/(officeDocument|(core|custom)-properties|styles|numbering|settings|fontTable|theme)$")
_MEASURE = re.compile(r"(-?\d{1,6}(?:\.\d+)?)(mm|cm|in|pt|pc|pi|)")
_UNITS_PT = {"": 0.05, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72.0, "pt": 1.0, "pc": 12.0, "pi": 12.0}
_LEAST_ROOM_PT = 250.0
# A laboratory's font is not known here. Arial, among the widest in use, is this much wider than the PDF's.
_WIDENING = {"plain": 1.08, "template": 1.2}


class TemplateError(PrintError):
    """A laboratory's Word file cannot be used. The message gives the remedy."""


class Blank(NamedTuple):
    """A document with one section and no text. `table_style` is the id of the style that its tables mostly had."""

    document: Document
    room_pt: float
    sideways_room_pt: float
    widening: float
    table_style: str = ""


def plain(paper: Paper) -> Blank:
    """Return a document without styles."""
    document = docx.Document()
    fonts = w("rFonts", ascii="Times New Roman", hAnsi="Times New Roman", cs="Times New Roman", eastAsia="SimSun")
    document.styles.element[:] = [w("docDefaults", w("rPrDefault", w("rPr", fonts, size(10))))]
    document.part.numbering_part.element.clear()
    current = w("compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15)
    document.settings.element[:] = [w("compat", current)]
    document.element.body[:] = [w("sectPr")]
    return _emptied(document, paper, _WIDENING["plain"])


def from_template(content: bytes, paper: Paper) -> Blank:
    """Return a .docx or .dotx with its headers, footers, page set-up and styles alone. Raises `TemplateError`."""
    try:
        _check_size(content)
        document = docx.Document(BytesIO(repacked(content)))
        used = Counter(document.element.xpath("//w:tblStyle/@w:val"))
        blank = _emptied(document, paper, _WIDENING["template"])
    except TemplateError:
        raise
    except Exception as error:  # python-docx passes on whatever the ZIP and XML readers raise, of a dozen kinds.
        raise TemplateError(f"The template is not a Word document, or it is damaged. {_SAVE_AGAIN}") from error
    if blank.room_pt < _LEAST_ROOM_PT:
        raise TemplateError("The template's page is too narrow for the tables. Give it a larger page or less margin.")
    return blank._replace(table_style=max(used, key=used.__getitem__, default=""))


def repacked(content: bytes) -> bytes:
    """Return a package as that of a document, not of a Word template, and with no trace of the time."""
    packed = BytesIO()
    with zipfile.ZipFile(BytesIO(content)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in dict.fromkeys(source.namelist()):
            part = source.read(name)
            if name == _CONTENT_TYPES:
                part = part.replace(_TEMPLATE_TYPE.encode(), CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
            target.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def has_content(margin: Element) -> bool:
    """Say whether a header or a footer shows anything."""
    return bool(margin.xpath(".//w:t[normalize-space()] | .//w:drawing | .//w:pict | .//w:object | .//w:instrText"))


def _check_size(content: bytes) -> None:
    with zipfile.ZipFile(BytesIO(content)) as package:
        if sum(part.file_size for part in package.infolist()) > MOST_UNPACKED_BYTES:
            raise TemplateError(
                "The template is too large when unpacked. Remove its text, and scale its pictures down."
            )


def _emptied(document: Document, paper: Paper, widening: float) -> Blank:
    section = _main_section(document)
    document.element.body[:] = [section]
    document.element[:] = [document.element.body]
    in_use = set(section.xpath("*/@r:id"))
    for relationships in (document.part.package.rels, document.part.rels):
        for name, relationship in list(relationships.items()):
            is_margin = relationships is document.part.rels and name in in_use
            if not is_margin and not _KEPT_PARTS.search(relationship.reltype):
                del relationships[name]
    document.core_properties._element.clear()
    for setting in document.settings.element.xpath("w:footnotePr | w:endnotePr | w:docVars"):
        setting.getparent().remove(setting)
    for setting in section.xpath("w:cols | w:type | w:printerSettings | w:sectPrChange"):
        section.remove(setting)
    if not any(each.reltype == RELATIONSHIP_TYPE.NUMBERING for each in document.part.rels.values()):
        name, package = PackURI("/word/numbering.xml"), document.part.package
        lists = NumberingPart(name, CONTENT_TYPE.WML_NUMBERING, w("numbering"), package)
        document.part.relate_to(lists, RELATIONSHIP_TYPE.NUMBERING)
    if (document.styles.element.tag, document.part.numbering_part.element.tag) != (qn("w:styles"), qn("w:numbering")):
        raise ValueError("A part is not what its type says")
    return Blank(document, *_rooms_pt(section, paper), widening)


def _main_section(document: Document) -> Element:
    """Choose the first upright section with a header or a footer, and give it those that it inherits."""
    sections = document.element.xpath("w:body//w:pPr/w:sectPr | w:body/w:sectPr") or [w("sectPr")]
    inherited: dict[tuple[str, str], str] = {}
    ranks = []
    for section in sections:
        for reference in section.xpath("w:headerReference | w:footerReference"):
            tag = reference.tag.partition("}")[2]
            inherited[tag, reference.get(qn("w:type"), "default")] = reference.get(qn("r:id"))
            section.remove(reference)
        for (tag, kind), name in inherited.items():
            section.insert(0, w(tag, type=kind))
            section[0].set(qn("r:id"), name)
        filled = [has_content(document.part.related_parts[name].element) for name in inherited.values()]
        ranks.append((not section.xpath("w:pgSz[@w:orient='landscape']"), any(filled)))
    return sections[ranks.index(max(ranks))]


def _rooms_pt(section: Element, paper: Paper) -> tuple[float, float]:
    """Complete the page set-up, and return the width of the text on an upright and on a sideways page."""
    page, margins = section.get_or_add_pgSz(), section.get_or_add_pgMar()
    width_pt, height_pt = (_length_pt(page, name, side) for name, side in zip("wh", PAPERS_PT[paper], strict=True))
    for name, default_pt in (("top", 64), ("bottom", 56), ("header", 28), ("footer", 26)):
        _length_pt(margins, name, default_pt)
    sides = (("left", MARGIN_PT), ("right", MARGIN_PT), ("gutter", 0))
    margins_pt = sum(_length_pt(margins, name, default_pt) for name, default_pt in sides)
    return width_pt - margins_pt, max(width_pt, height_pt) - margins_pt


def _length_pt(element: Element, name: str, default_pt: float) -> float:
    """Read a length, and write it back as a whole number of twips, or the default if there is none."""
    found = _MEASURE.fullmatch(element.get(qn(f"w:{name}"), ""))
    length_pt = float(found[1]) * _UNITS_PT[found[2]] if found else default_pt
    element.set(qn(f"w:{name}"), str(twips(length_pt)))
    return length_pt
