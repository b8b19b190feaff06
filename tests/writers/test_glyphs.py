"""Text that Typst's own fonts cannot show."""

import unicodedata

import pytest

from rfdossier.document import Cover, Document, Figure, Logo, Paragraph, Stationery
from rfdossier.writers.glyphs import lettering
from rfdossier.writers.pdf import write_pdf
from rfdossier.writers.typesetter import PrintError
from support.fonts import installed_font
from support.pdf import pdf_text

COVER = Cover("", [], "", "")
DRAWING = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 90" id="图层_1"><text y="20">{}</text></svg>'


def text_of(*blocks, cover=COVER):
    return pdf_text(write_pdf(Document("Report", blocks), cover))


def svg_logo(text):
    return Logo(DRAWING.format(text).encode(), "svg")


@pytest.fixture
def no_fonts(tmp_path):
    with installed_font(tmp_path):
        yield


@pytest.mark.usefixtures("no_fonts")
@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("Example Co.，Ltd.（Baoan）", "Example Co.,Ltd.(Baoan)"),
        ("【A】、B。＂C＼＂ ＜ｄ＞＆", '[A],B."C\\" <d>&'),
        ("２．４㎓：２０㎝", "2.4GHz:20cm"),
    ],
)
def test_full_width_signs_are_set_as_plain_ones_wherever_they_stand(typed, shown):
    cover = COVER._replace(subtitle=typed, logo=svg_logo(typed), stationery=Stationery(footer=typed))
    references = "".join(f"&#{ord(character)};" for character in typed)
    text = text_of(Paragraph(typed), Figure("a.svg", DRAWING.format(references), "", typed), cover=cover)
    assert text.count(shown) == 2 + 2 + 3  # The cover, two footers, and the body


@pytest.mark.usefixtures("no_fonts")
def test_no_full_width_punctuation_needs_a_font():
    blocks = (range(0x3000, 0x3020), range(0xFE10, 0xFE1A), range(0xFE30, 0xFE6C), range(0xFF01, 0xFF66), [0x30FB])
    signs = [chr(code) for block in blocks for code in block if unicodedata.category(chr(code))[0] in "PZ"]
    assert len(signs) > 100
    chosen = lettering([*signs, *"￥￡＋＝～"])
    assert (chosen.missing, chosen.system_fonts) == ("", False)


def test_with_a_font_for_them_a_name_keeps_its_ideographs_and_the_signs_that_the_font_has(tmp_path):
    with installed_font(tmp_path, "雷达，"):
        assert "雷达，(A)" in text_of(Paragraph("雷达，（A）")).replace(" ", "")


@pytest.mark.usefixtures("no_fonts")
@pytest.mark.parametrize(
    ("block", "cover"),
    [
        (Paragraph("é，雷"), COVER),
        (Figure("a.svg", DRAWING.format("<tspan>雷</tspan>"), "", ""), COVER),
        (Paragraph(""), COVER._replace(header="雷")),
        (Paragraph(""), COVER._replace(stationery=Stationery(letterhead=svg_logo("&#x96F7;")))),
    ],
)
def test_a_character_without_a_glyph_is_named_with_the_font_to_install(block, cover):
    with pytest.raises(PrintError, match=r"can show 雷 \(U\+96F7 [^)]*\)\. Install a font.*fonts-noto-cjk"):
        text_of(block, cover=cover)
