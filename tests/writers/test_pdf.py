"""The PDF writer, by reading its files back."""

import itertools
import re
import subprocess
import sys

import pytest

from rfdossier.document import (
    Badge,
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
    SearchEnd,
    Signatures,
    Strong,
    Table,
)
from rfdossier.pages.figures import shares
from rfdossier.writers.pdf import PdfError, write_pdf
from support.pdf import pdf_bookmarks, pdf_characters, pdf_pages, pdf_text

COVER = Cover("Assessment", [("Applicant", "Example Marine")], "FCC ID IPH-B4560", "Inputs 3fa9", "2026-01-02")
SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 90"><text y="20">{}</text></svg>'
NO_GLYPH = "\U0003fff0"  # Unassigned, so no font has it


def exhibit(*blocks, cover=COVER, **options):
    return write_pdf(Document("Marine radar", blocks), cover, **options)


def test_an_exhibit_has_a_cover_contents_bookmarks_and_running_header():
    pdf = exhibit(
        *[Heading(2, "Limits"), Heading(3, "Public"), Html("<b>web</b>"), SearchEnd(), Paragraph("Text"), PageBreak()],
        *[Heading(2, "Declaration"), Signatures(["Prepared by"])],
    )
    cover, second, third = pdf_pages(pdf)
    assert cover.splitlines() == ["Marine radar", "Assessment", "Applicant Example Marine", "Inputs 3fa9"]
    assert re.search(r"Contents\n1 Limits[ .]+2\n1\.1 Public[ .]+2\n2 Declaration[ .]+3", second)
    assert "web" not in second
    assert "FCC ID IPH-B4560 Page 3 of 3" in third
    assert "Prepared by\nName Title\nSignature Date" in third
    assert pdf_bookmarks(pdf) == [(0, "1 Limits"), (1, "1.1 Public"), (0, "2 Declaration")]


def test_the_watermark_is_on_every_page():
    pages = pdf_pages(exhibit(Paragraph("Text"), cover=COVER._replace(watermark="DRAFT")))
    assert ["DRAFT" in page for page in pages] == [True, True]


@pytest.mark.parametrize(("options", "size_pt"), [({}, (612, 792)), ({"paper": "a4"}, (595.28, 841.89))])
def test_paper(options, size_pt):
    assert pdf_characters(exhibit(**options))[0][0] == pytest.approx(size_pt)


@pytest.mark.parametrize("text", ['#panic("a") $b$ *c* _d_', "= a // b \\ `c` <d> @e", "a--b ... 'c' ~ ]", "é Ω Ж ≤ √"])
def test_text_stays_text(text):
    blocks = [
        Heading(4, text),
        Paragraph(text),
        Bullets([text]),
        Note(Strong(text)),
        Facts([(text, Badge(text, "pass"))]),
    ]
    blocks += [Table([text], [[Link(text, "https://example.com/")]]), Signatures([text])]
    blocks += [Figure("a.svg", SQUARE.format(""), text, text)]
    pdf = write_pdf(Document(text, blocks), Cover(text, [(text, text)], text, text))
    assert pdf_text(pdf).count(text) == 10 + 4 + 3  # The body, the cover, and one header and two footers


def test_identifiers_and_figures_are_never_broken_or_changed():
    words = ["IPH-B4560", "0.9394 mW/cm²", "2412–2462 MHz", "1.1307(b)(3)(i)(C)", "28.11 cm", "office"]
    paragraphs = [Paragraph("i " * shift + " ".join(words * 2)) for shift in range(60)]
    text = "\n".join(pdf_pages(exhibit(*paragraphs))[1:])
    assert [text.replace(COVER.header, "").count(word) for word in words] == [120] * len(words)


def test_a_formula_has_lowered_subscripts():
    _, (_, characters) = pdf_characters(exhibit(Paragraph(Formula("z_z"))))
    base, subscript = (bottom for character, _, bottom, _, _ in characters if character == "z")
    assert subscript < base - 1


def test_a_long_table_repeats_its_header_and_loses_no_row():
    rows = [[f"Mode {number};", "1 mW"] for number in range(600)]
    pages = pdf_pages(exhibit(Table(["Transmitter", "Power"], rows, marked=frozenset({7}))))[1:]
    assert all("Transmitter Power" in page for page in pages)
    assert re.findall(r"Mode (\d+);", "".join(pages)) == [str(number) for number in range(600)]
    assert re.findall(r"► Mode (\d+)", "".join(pages)) == ["7"]


@pytest.mark.parametrize("paper", ["letter", "a4"])
@pytest.mark.parametrize("letters", ["W", "WMHKXQЖw", "0123456", "abc"])
def test_unbroken_names_stay_within_their_columns_and_the_margins(letters, paper):
    row = [letter * 90 for letter in letters]
    pdf = exhibit(
        Table(row, [row, list(map(Strong, row))], marked=frozenset({0})), cover=Cover("", [], "", ""), paper=paper
    )
    (width, height), characters = pdf_characters(pdf)[1]
    body = [box for box in characters if box[4] < height - 66]  # Below the running header
    columns = [[box for box in body if box[0] == letter] for letter in letters]
    assert [len(column) for column in columns] == [270] * len(letters)
    edges = [edge for column in columns for edge in (min(box[1] for box in column), max(box[3] for box in column))]
    assert all(left < right for left, right in itertools.pairwise([50, *edges, width - 50]))


def test_text_taller_than_a_page_flows_on():
    essay = "word " * 2500
    pdf = exhibit(Note(essay), Facts([("Notes", essay)]), Table(["Notes"], [[essay]]), Heading(4, "Z" * 200))
    assert pdf_text(pdf).count("word") == 7500
    for (width, _), characters in pdf_characters(pdf):
        assert all(bottom > 30 and right < width - 50 for _, _, bottom, right, _ in characters)


@pytest.mark.parametrize(
    "block",
    [
        Table(["Step"], [["Follows"]] * 30),
        Facts([("Follows", "a")]),
        Figure("a.svg", shares([("Follows", 0.01, "1 %")] * 60, ("Total", 0.6, ""), limit_label="", alt=""), "", ""),
    ],
    ids=["table", "facts", "tall figure"],
)
def test_a_heading_stays_with_what_follows(block):
    filled = [[PageBreak(), *[Paragraph("Line")] * count, Heading(4, "Topic"), block] for count in range(28, 42)]
    pages = [page for page in pdf_pages(exhibit(*itertools.chain(*filled))) if "Topic" in page]
    assert len(pages) == len(filled)
    assert all("Follows" in page.partition("Topic")[2].replace("\n", "") for page in pages)


def test_another_process_and_clock_give_the_same_bytes():
    script = (
        "import sys; from rfdossier.document import *; from rfdossier.writers.pdf import write_pdf;"
        "sys.stdout.buffer.write(write_pdf(Document('Ωé', [Heading(2, 'A')]), Cover('', [], '', '')))"
    )
    other = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    assert other == write_pdf(Document("Ωé", [Heading(2, "A")]), Cover("", [], "", ""))
    assert b"CreationDate" not in other
    assert b"D:20260102" in exhibit()


def test_a_forked_worker_gets_an_error_rather_than_hanging(monkeypatch):
    exhibit()
    monkeypatch.setattr("os.getpid", lambda: -1)
    with pytest.raises(RuntimeError, match="spawn"):
        exhibit()


def test_cjk_is_either_shown_or_refused_whatever_fonts_are_installed():
    try:
        outcome = pdf_text(exhibit(Paragraph("雷达")))
    except PdfError as error:
        outcome = str(error)
    assert "雷达" in outcome or ("U+96F7" in outcome and "fonts-noto-cjk" in outcome)


@pytest.mark.parametrize(
    ("block", "cover"),
    [
        (Paragraph(f"é{NO_GLYPH}"), COVER),
        (Figure("a.svg", SQUARE.format(NO_GLYPH), "", ""), COVER),
        (PageBreak(), COVER._replace(header=NO_GLYPH)),
        (PageBreak(), COVER._replace(logo=Logo(SQUARE.format("&#x3FFF0;").encode(), "svg"))),
    ],
)
def test_a_character_without_a_glyph_is_named(block, cover):
    with pytest.raises(PdfError, match=r"can show . \(U\+3FFF0 unnamed\)\. Install a font"):
        exhibit(block, cover=cover)


def test_the_logo_is_on_the_cover():
    assert "Acme" in pdf_pages(exhibit(cover=COVER._replace(logo=Logo(SQUARE.format("Acme").encode(), "svg"))))[0]


@pytest.mark.parametrize(
    "logo", [Logo(b"\x89PNG\r\n\x1a\n", "png"), Logo(b"\xff\xd8\xff", "jpg"), Logo(b"<svg", "svg"), Logo(b"", "png")]
)
def test_a_corrupt_logo_is_refused(logo):
    with pytest.raises(PdfError, match="The logo cannot be read"):
        exhibit(cover=COVER._replace(logo=logo))


def test_a_jpeg_that_stops_within_its_picture_is_refused():
    with pytest.raises(PdfError, match="cut short"):
        exhibit(cover=COVER._replace(logo=Logo(b"\xff\xd8\xff\xda\x00", "jpg")))


def test_a_logo_cannot_pull_in_another_file(tmp_path):
    other = tmp_path / "other.svg"
    other.write_text(SQUARE.format("Private"))
    logo = SQUARE.replace("<text", f'<image href="{other}" width="90" height="90"/><text').encode()
    with pytest.raises(PdfError, match="The logo cannot be read"):
        exhibit(cover=COVER._replace(logo=Logo(logo, "svg")))
