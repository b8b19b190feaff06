"""The DOCX writer, by reading its files back."""

import io

import pytest
from docx.enum.section import WD_ORIENT
from docx.oxml.ns import qn
from docx.shared import Mm, RGBColor

from rfdossier.document import (
    Bullets,
    Cover,
    Document,
    Facts,
    Figure,
    Formula,
    Heading,
    Html,
    Link,
    Logo,
    Note,
    PageBreak,
    Paragraph,
    Signatures,
    Stationery,
    Table,
)
from rfdossier.writers.docx import write_docx
from rfdossier.writers.docx_template import TemplateError
from rfdossier.writers.docx_xml import field, w
from rfdossier.writers.pictures import picture
from rfexposure.particulars import Signatory
from support.fonts import installed_font
from support.word import opened, packed, parts_of, styled, template, text_of

COVER = Cover("Assessment", [("Applicant", "Example Marine")], "FCC ID EXAMPLE-1", "Inputs 3fa9")
BAR = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {} 10"><rect width="9" height="9"/></svg>'
RESULTS = Table(["Mode", "Gain (dBi)"], [["Wi-Fi", "3.00"], ["Sum", "0.5"]], frozenset({1}), frozenset({0}), "Results")
BLOCKS = [Heading(2, "Limits"), Heading(3, "Public"), Paragraph("Text"), Bullets(["Item"]), RESULTS]
HOUSE = Stationery(Logo(BAR.format(80).encode(), "svg"), Logo(BAR.format(10).encode(), "svg"), "Head", "Foot", "TRF-12")


def exhibit(*blocks, cover=COVER, **options):
    return opened(write_docx(Document("Marine radar", blocks or BLOCKS), cover, **options))


def fields(element):
    return [code.strip() for code in element.xpath(".//w:instrText/text()")]


def list_format(document, text):
    """The form of a paragraph's number, by its own properties or else its style's."""
    (paragraph,) = (each for each in document.paragraphs if each.text == text)
    item = (paragraph._p.xpath("w:pPr/w:numPr") or paragraph.style.element.xpath("w:pPr/w:numPr"))[0]
    lists, level = document.part.numbering_part.element, item.ilvl.val if item.ilvl is not None else 0
    definition = "".join(lists.xpath(f"w:num[@w:numId={item.numId.val}]/w:abstractNumId/@w:val"))
    return "".join(lists.xpath(f"w:abstractNum[@w:abstractNumId='{definition}']/w:lvl[{level + 1}]/w:lvlText/@w:val"))


def test_blocks_have_words_own_styles_and_numbering():
    figure = Figure("a.svg", BAR.format(20), "Two bars", "Shares")
    document = exhibit(*BLOCKS, figure, Html("web"), Heading(2, "Forms", annex=True), cover=COVER)
    assert styled(document) == {
        "Marine radar": "Title",
        "Assessment": "Subtitle",
        "Limits": "Heading 1",
        "Public": "Heading 2",
        "Text": "Body Text",
        "Item": "List Bullet",
        "Table 1. Results": "Caption",
        "Figure 1. Shares": "Caption",
        "Forms": "Heading 1",
    }
    numbers = [list_format(document, text) for text in ("Limits", "Public", "Item", "Forms")]
    assert numbers == ["%1", "%1.%2", "•", "Annex %1."]
    assert fields(document.element) == [r"SEQ Table \* ARABIC", r"SEQ Figure \* ARABIC"]
    (shape,) = document.inline_shapes
    assert (shape.width / shape.height, shape._inline.docPr.get("descr")) == (pytest.approx(2, 0.01), "Two bars")


def test_a_table_has_a_style_a_repeating_header_and_a_mark_that_needs_no_colour():
    table = exhibit().tables[-1]
    assert table.style.name == "Exhibit Table"
    cells = [[" ".join(cell.text.split()) for cell in row.cells] for row in table.rows]
    assert cells == [["Mode", "Gain (dBi)"], ["► Wi-Fi", "3.00"], ["Sum", "0.5"]]
    assert [bool(row._tr.xpath("w:trPr/w:tblHeader")) for row in table.rows] == [True, False, False]


def test_only_the_pages_of_too_wide_a_table_lie_sideways():
    wide = Table(["Tune-up power"] * 22, [["1000.25"] * 22], frozenset(range(22)))
    document = exhibit(Paragraph("Before"), Heading(2, "Wide"), wide, Paragraph("After"), paper="a4")
    sizes = [(round(section.page_width.mm), round(section.page_height.mm)) for section in document.sections]
    assert sizes == [(210, 297), (297, 210), (210, 297)]
    assert next(document.sections[1].iter_inner_content()).text == "Wide"


def test_the_preface_the_cover_and_what_follows_a_break_each_start_a_page():
    cover = COVER._replace(preface=[Heading(2, "Check first")])
    document = exhibit(Paragraph("One"), PageBreak(), Paragraph("Two"), PageBreak(), cover=cover)
    marked = [("|" if each.paragraph_format.page_break_before else "") + each.text for each in document.paragraphs]
    assert "".join(marked) == "Check first|Marine radarAssessment|One|Two"
    assert list_format(document, "Check first") == ""


@pytest.mark.parametrize("watermark", ["", "DRAFT"])
def test_the_margins_hold_the_house_style_page_numbers_and_any_draft_mark(watermark):
    (section,) = exhibit(cover=COVER._replace(stationery=HOUSE, watermark=watermark)).sections
    head, foot = section.header._element, section.footer._element
    assert head.xpath(".//wp:docPr/@descr") == ["Letterhead", "Accreditation mark"]
    assert text_of(head).split()[: 3 + bool(watermark)] == ["Head", *watermark.split(), "FCC", "ID"]
    assert fields(head) == ["PAGE", "NUMPAGES"]
    assert text_of(foot).lstrip() == "Foot\nInputs 3fa9TRF-12"
    assert head.xpath(".//w:pict//@string") == watermark.split()


def test_signatories_are_named_and_only_the_one_with_an_image_has_signed():
    people = [Signatory("Tested by", "The engineer", "Engineer", "a.svg"), Signatory("Approved by", signature="b.svg")]
    cover = COVER._replace(stationery=Stationery(signatures=(("a.svg", HOUSE.letterhead),)))
    document = exhibit(Signatures(people), cover=cover)
    assert len(document.inline_shapes) == 1
    assert [cell.text for cell in document.tables[-1].columns[1].cells][2:] == ["The engineer", "Engineer", ""]


@pytest.mark.parametrize("text", ['</w:t><w:br/> &amp; "a" {PAGE}', "深圳市示例科技，（宝安） 한글", " =1+1  é Ω "])
def test_text_stays_text_and_needs_no_font(text, tmp_path):
    blocks = [Heading(2, text), Paragraph(text), Bullets([text]), Note(text), Facts([(text, text)])]
    blocks += [Table([text], [[Link(text, "https://example.com/")]], caption=text, notes=[text])]
    blocks += [Signatures([Signatory(text, text, text)])]
    cover = Cover(text, [(text, text)], text, text, stationery=Stationery(None, None, text, text, text))
    with installed_font(tmp_path):
        document = opened(write_docx(Document(text, blocks), cover))
    section = document.sections[0]
    counts = [
        text_of(each).count(text) for each in (document.element, section.header._element, section.footer._element)
    ]
    assert counts == [13 + 4, 2, 3]


def test_a_control_character_is_shown_as_unprintable_and_a_formula_has_subscripts():
    paragraph = exhibit(Paragraph(["a\x01", Formula("P_avg")])).paragraphs[-1]
    assert [(run.text, run.font.subscript) for run in paragraph.runs[:3]] == [("a�", None), ("P", None), ("avg", True)]


def test_the_same_exhibit_gives_the_same_bytes_at_another_time(monkeypatch):
    first = write_docx(Document("A", BLOCKS), COVER)
    monkeypatch.setattr("time.time", lambda: 1e9)
    assert write_docx(Document("A", BLOCKS), COVER) == first


def test_a_template_gives_its_letterhead_page_and_styles_and_nothing_of_its_own_report():
    def earlier_report(document):
        document.add_picture(io.BytesIO(picture(HOUSE.letterhead, (20, 20)).png))
        document.add_table(1, 1, "Light Grid")
        document.add_comment(document.paragraphs[0].runs, "Earlier remark")
        document.core_properties.author = "Earlier author"

    content = write_docx(Document("A", BLOCKS), COVER._replace(stationery=HOUSE), template=template(earlier_report))
    document = opened(content)
    (section,) = document.sections
    assert [round(length.mm) for length in (section.page_width, section.left_margin)] == [210, 20]
    assert text_of(section.header._element).split("\n")[:2] == ["Example Laboratories", "FCC ID EXAMPLE-1Page 1 of 1"]
    assert text_of(section.footer._element).split()[0] == "Foot"  # The template has no footer.
    assert [each.style.font.name for each in document.paragraphs if each.text == "Limits"] == ["Georgia"]
    assert document.tables[-1].style.name == "Light Grid"
    assert [name for name, part in parts_of(content).items() if b"Earlier" in part or "media" in name] == []


def test_an_exhibit_serves_as_a_template_without_its_identifiers_and_draft_mark():
    earlier = write_docx(Document("A", BLOCKS), COVER._replace(stationery=HOUSE, watermark="DRAFT"))
    document = exhibit(cover=COVER._replace(header="FCC ID EXAMPLE-2", footer="Inputs 77"), template=earlier)
    head, foot = document.sections[0].header._element, document.sections[0].footer._element
    assert (text_of(head).split(), text_of(foot).lstrip()) == (
        ["Head", "FCC", "ID", "EXAMPLE-2Page", "1", "of", "1"],
        "Inputs 77\nFoot",
    )
    assert (len(head.xpath(".//w:drawing")), head.xpath(".//w:pict")) == (2, [])
    assert list_format(document, "Public") == "%1.%2"


def test_a_floating_letterhead_has_the_header_to_itself_and_added_headings_take_the_templates_colour():
    def floating(document):
        document.sections[0].header.paragraphs[0]._p.append(w("r", w("pict")))
        document.styles["Heading 1"].font.color.rgb = RGBColor(0xAA, 0, 0)
        document.styles["Heading 2"].delete()

    document = exhibit(template=template(floating))
    assert text_of(document.sections[0].header._element).strip() == "Example Laboratories"
    assert text_of(document.sections[0].footer._element).lstrip().startswith("FCC ID EXAMPLE-1Page 1 of 1")
    assert str(document.styles["Heading 2"].font.color.rgb) == "AA0000"


def test_every_kind_of_page_is_marked_and_the_templates_page_number_is_not_repeated():
    def three_kinds(document):
        document.sections[0].different_first_page_header_footer = True
        document.settings.odd_and_even_pages_header_footer = True
        document.sections[0].footer.paragraphs[0]._p.extend(field(r"PAGE \* MERGEFORMAT", 1))

    (section,) = exhibit(cover=COVER._replace(watermark="DRAFT"), template=template(three_kinds)).sections
    heads = [each._element for each in (section.header, section.first_page_header, section.even_page_header)]
    assert [head.xpath(".//w:pict//@string") for head in heads] == [["DRAFT"]] * 3
    assert ["PAGE" in fields(head) for head in heads] == [False, True, True]


def test_of_several_sections_the_upright_one_with_the_letterhead_is_taken():
    def sideways_annex(document):
        last = document.add_section()
        last.orientation, last.page_width, last.page_height = WD_ORIENT.LANDSCAPE, Mm(297), Mm(210)

    (section,) = exhibit(template=template(sideways_annex)).sections
    assert (round(section.page_width.mm), section.header.paragraphs[0].text) == (210, "Example Laboratories")


@pytest.mark.parametrize(
    ("name", "style_id"), [("heading 1", "berschrift1"), ("Überschrift 1", "a1"), ("标题 1", "1"), ("Otsikko 1", "O1")]
)
def test_a_style_is_found_in_any_language(name, style_id):
    def localised(document):
        style = document.styles["Heading 1"].element
        style.name_val, style.styleId = name, style_id

    document = exhibit(template=template(localised))
    (style,) = (each.style for each in document.paragraphs if each.text == "Limits")
    assert (style.style_id, style.font.name) == (style_id, "Georgia")


def test_a_template_that_numbers_its_headings_keeps_its_own_numbers():
    def numbered(document):
        document.styles["Heading 1"].element.pPr.insert(2, w("numPr", w("numId", val=5)))

    document = exhibit(template=template(numbered))
    assert list_format(document, "Limits") == "%1."


def test_a_bare_dotx_without_styles_lists_or_page_set_up_is_completed():
    parts = parts_of(template(lambda document: document.element.body.clear()))
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(b"document.main", b"template.main")
    parts["word/styles.xml"] = f'<styles xmlns="{qn("w:a")[1:-2]}"/>'.encode()
    parts["word/_rels/document.xml.rels"] = parts["word/_rels/document.xml.rels"].replace(b'/numbering"', b'/other"')
    document = exhibit(template=packed(parts), paper="a4")
    assert styled(document) == styled(exhibit())
    assert (list_format(document, "Item"), round(document.sections[0].page_width.mm)) == ("•", 210)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda parts: b"", "not a Word document"),
        (lambda parts: bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600), r"save it as a Word document \(.docx\)"),
        (lambda parts: packed(parts)[:-200], "damaged"),
        (lambda parts: packed({"content.xml": b"<a/>"}), "not a Word document"),
        (lambda parts: packed(parts | {"word/styles.xml": b"<w:styles"}), "damaged"),
        (lambda parts: packed(parts | {"word/styles.xml": b"<a/>"}), "damaged"),
        (lambda parts: packed(parts | {"word/document.xml": b"<a/>"}), "damaged"),
        (lambda parts: packed(parts | {"word/header1.xml": b"<a/>"}), "damaged"),
        (lambda parts: packed(parts | {"padding": bytes(50_000_001)}), "too large"),
        (lambda parts: template(lambda each: setattr(each.sections[0], "left_margin", Mm(120))), "too narrow"),
    ],
)
def test_a_template_that_cannot_be_used_is_refused_with_the_remedy(spoil, cause):
    with pytest.raises(TemplateError, match=cause):
        exhibit(template=spoil(parts_of(template())))
