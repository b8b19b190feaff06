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
    Folded,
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
    Stationery,
    Strong,
    Table,
)
from rfdossier.pages.figures import shares
from rfdossier.writers.pdf import write_pdf
from rfdossier.writers.typesetter import PrintError
from rfexposure.particulars import Signatory
from support.pdf import pdf_bookmarks, pdf_characters, pdf_pages, pdf_text

COVER = Cover("Assessment", [("Applicant", "Example Marine")], "FCC ID IPH-B4560", "Inputs 3fa9", "2026-01-02")
SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 90"><text y="20">{}</text></svg>'


def exhibit(*blocks, cover=COVER, **options):
    return write_pdf(Document("Marine radar", blocks), cover, **options)


def image(text):
    return Logo(SQUARE.format(text).encode(), "svg")


def test_an_exhibit_has_a_cover_numbered_headings_and_a_running_header():
    pdf = exhibit(
        *[Heading(2, "Limits"), Heading(3, "Public"), Html("<b>web</b>"), SearchEnd(), Folded("web", []), PageBreak()],
        *[Heading(2, "Declaration", annex=True), Heading(3, "Terms"), Signatures(["Prepared by"])],
        cover=COVER._replace(blocks=[Heading(2, "Summary")]),
    )
    cover, second, third = pdf_pages(pdf)
    assert "Marine radar\nAssessment\nApplicant Example Marine\nSummary\nInputs 3fa9" in cover
    assert "web" not in second
    assert "Contents" not in second
    assert "FCC ID IPH-B4560 Page 3 of 3" in third
    assert "Prepared by\nSignature\nName\nTitle\nDate" in third
    assert pdf_bookmarks(pdf) == [(0, "1 Limits"), (1, "1.1 Public"), (0, "Annex A. Declaration"), (1, "A.1 Terms")]


def test_a_long_exhibit_has_a_list_of_contents():
    pages = pdf_pages(exhibit(*[Heading(2, "Part"), PageBreak()] * 12))
    assert re.search(r"Contents\n1 Part[ .]+2\n.*12 Part[ .]+13", pages[1], re.DOTALL)


def test_a_preface_stands_before_the_cover_and_outside_all_numbering():
    table = Table(["Value"], [["1"]], caption="Values")
    cover = COVER._replace(preface=[Heading(2, "Check first"), table], watermark="DRAFT")
    figure = Figure("a.svg", SQUARE.format(""), "", "Shares")
    pages = pdf_pages(exhibit(Heading(2, "Results"), table._replace(caption=""), table, figure, table, cover=cover))
    assert "\nCheck first\nValues\n" in pages[0]
    assert [re.findall(r"Page \d of \d", page) for page in pages] == [[], ["Page 1 of 2"], ["Page 2 of 2"]]
    numbered = re.findall(r"1 Results|(?:Table|Figure) \d\. \w+", pages[2])
    assert numbered == ["1 Results", "Table 1. Values", "Figure 1. Shares", "Table 2. Values"]
    assert [page.count("DRAFT") for page in pages] == [2, 2, 2]  # In the header, and across the page


@pytest.mark.parametrize("lines", [1, 10])
def test_the_house_style_is_on_every_page_and_clear_of_the_text(lines):
    stationery = Stationery(image("Letterhead"), image("Mark"), "@\n" * lines, "$\n" * lines, "TRF-12")
    pdf = exhibit(
        *[Paragraph("Q" + " line" * 20)] * 60, cover=COVER._replace(stationery=stationery, preface=[Paragraph("Q")])
    )
    for page in pdf_pages(pdf):
        assert [page.count(text) for text in ("Letterhead", "Mark", "TRF-12", "@", "$")] == [1, 1, 1, lines, lines]
    (_, height), characters = pdf_characters(pdf)[2]
    bottoms = {sign: [box[2] for box in characters if box[0] == sign] for sign in "@Q$"}
    edges = [edge(bottoms[sign]) for sign in "$Q@" for edge in (min, max)]
    assert edges == sorted(edges)
    assert 18 < edges[0] < edges[-1] < height - 24


def test_signatories_are_named_and_only_the_one_with_an_image_has_signed():
    people = [Signatory("Tested by", "The engineer", "Engineer", "a.svg"), Signatory("Approved by", signature="b.svg")]
    cover = COVER._replace(stationery=Stationery(signatures=(("a.svg", image("Scrawl")),)))
    text = pdf_text(exhibit(Signatures(people), cover=cover))
    assert "Scrawl Signature Name The engineer Name Title Engineer Title Date Date" in text
    assert text.count("Scrawl") == 1


def test_a_long_role_leaves_the_other_signatories_their_room():
    _, ((width, _), characters) = pdf_characters(exhibit(Signatures(["For the applicant " * 8, "Q"])))
    assert [box[1] for box in characters if box[0] == "Q"] == [pytest.approx(width / 2, abs=15)]


@pytest.mark.parametrize(("figures", "upright"), [(13, True), (22, False)])
def test_a_wide_table_keeps_each_row_on_one_line(figures, upright):
    row = ["LTE Band 66", *(f"{1000 + column}.25" for column in range(figures)), "Pass"]
    header = ["Mode", *["Tune-up power (dBm)"] * figures, "Result"]
    table = Table(header, [row, row], frozenset(range(1, figures + 1)), frozenset({0}), "Results")
    pdf = exhibit(Heading(2, "Evaluation"), table, paper="a4")
    page, ((width, height), characters) = pdf_pages(pdf)[1], pdf_characters(pdf)[1]
    assert "1 Evaluation\nTable 1. Results" in page
    assert " ".join(row) in page.splitlines()
    assert (width < height) == upright
    assert all(box[3] < width - 49 for box in characters)


def test_a_sum_spreads_over_the_empty_cells_and_notes_follow_the_table():
    radios = "Cellular, LoRa and Wi-Fi together with Bluetooth"
    rows = [["A", *["1000.00"] * 10], [radios, *[""] * 9, "0.972"]]
    table = Table(["Mode", *["Ratio"] * 10], rows, totals=frozenset({1}), notes=["Rounded up."])
    assert f"{radios} 0.972\nRounded up." in pdf_pages(exhibit(table))[1]


def test_short_facts_share_rows_in_their_order():
    rows = [(label, "long " * 15 + "text" if label == "C" else "1") for label in "ABCDEFGH"]
    lines = pdf_pages(exhibit(Facts(rows)))[1].splitlines()
    assert lines[1:-1] == ["A 1 B 1", f"C {rows[2][1]}", "D 1 E 1", "F 1 G 1", "H 1"]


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
    blocks += [Table([text], [[Link(text, "https://example.com/")]], caption=text, notes=[text])]
    blocks += [Signatures([Signatory(text, text, text)])]
    blocks += [Figure("a.svg", SQUARE.format(""), text, text)]
    cover = Cover(text, [(text, text)], text, text, stationery=Stationery(None, None, text, text, text))
    pdf = write_pdf(Document(text, blocks), cover)
    assert pdf_text(pdf).count(text) == 14 + 4 + 2 * 5  # The body, the cover, and the margins of two pages


def test_identifiers_and_figures_are_never_broken_or_changed():
    words = ["IPH-B4560", "0.9394 mW/cm²", "2412–2462 MHz", "1.1307(b)(3)(i)(C)", "28.11 cm", "47 CFR", "office"]
    paragraphs = [Paragraph("i " * shift + " ".join(words * 2)) for shift in range(60)]
    text = "\n".join(pdf_pages(exhibit(*paragraphs))[1:])
    assert [text.replace(COVER.header, "").count(word) for word in words] == [120] * len(words)


def test_a_formula_has_lowered_subscripts():
    _, (_, characters) = pdf_characters(exhibit(Paragraph(Formula("z_z"))))
    base, subscript = (bottom for character, _, bottom, _, _ in characters if character == "z")
    assert subscript < base - 1


def test_a_long_table_repeats_its_header_and_loses_no_row():
    rows = [[f"Mode {number};", "1 mW"] for number in range(200)]
    pages = pdf_pages(exhibit(Table(["Transmitter", "Power"], rows, marked=frozenset({7}), caption="Modes")))[1:]
    assert all("Table 1. Modes\nTransmitter Power" in page for page in pages)
    assert re.findall(r"Mode (\d+);", "".join(pages)) == [str(number) for number in range(200)]
    assert re.findall(r"► Mode (\d+)", "".join(pages)) == ["7"]


@pytest.mark.parametrize("paper", ["letter", "a4"])
@pytest.mark.parametrize("letters", ["W", "WMHKXQЖw", "0123456", "abc"])
def test_unbroken_names_stay_within_their_columns_and_the_margins(letters, paper):
    row = [letter * 90 for letter in letters]
    pdf = exhibit(
        Table(row, [row, list(map(Strong, row))], marked=frozenset({0})), cover=Cover("", [], "", ""), paper=paper
    )
    (width, height), characters = pdf_characters(pdf)[1]
    body = [box for box in characters if box[4] < height - 50]  # Below the running header
    columns = [[box for box in body if box[0] == letter] for letter in letters]
    assert [len(column) for column in columns] == [270] * len(letters)
    edges = [edge for column in columns for edge in (min(box[1] for box in column), max(box[3] for box in column))]
    assert all(left < right for left, right in itertools.pairwise([49, *edges, width - 49]))


def test_text_taller_than_a_page_flows_on():
    essay = "word " * 2500
    pdf = exhibit(Note(essay), Facts([("Notes", essay)]), Table(["Notes"], [[essay]]), Heading(4, "Z" * 200))
    assert pdf_text(pdf).count("word") == 7500
    for (width, _), characters in pdf_characters(pdf):
        assert all(bottom > 24 and right < width - 48 for _, _, bottom, right, _ in characters)


@pytest.mark.parametrize(
    "block",
    [
        Table(["Step"], [["Follows"]] * 30, caption="Steps"),
        Facts([("Follows", "a")]),
        Figure("a.svg", shares([("Follows", 0.01, "1 %")] * 60, ("Total", 0.6, ""), limit_label="", alt=""), "", ""),
    ],
    ids=["table", "facts", "tall figure"],
)
def test_a_heading_stays_with_what_follows(block):
    filled = [[PageBreak(), *[Paragraph("Line")] * count, Heading(4, "Topic"), block] for count in range(32, 46)]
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


def test_the_logo_is_on_the_cover():
    assert "Acme" in pdf_pages(exhibit(cover=COVER._replace(logo=image("Acme"))))[0]


@pytest.mark.parametrize(
    "logo", [Logo(b"\x89PNG\r\n\x1a\n", "png"), Logo(b"\xff\xd8\xff", "jpg"), Logo(b"<svg", "svg"), Logo(b"", "png")]
)
def test_a_corrupt_logo_is_refused(logo):
    with pytest.raises(PrintError, match="The logo cannot be read"):
        exhibit(cover=COVER._replace(logo=logo))


def test_a_jpeg_that_stops_within_its_picture_is_refused():
    with pytest.raises(PrintError, match="cut short"):
        exhibit(cover=COVER._replace(logo=Logo(b"\xff\xd8\xff\xda\x00", "jpg")))


def test_a_logo_cannot_pull_in_another_file(tmp_path):
    other = tmp_path / "other.svg"
    other.write_text(SQUARE.format("Private"))
    logo = SQUARE.replace("<text", f'<image href="{other}" width="90" height="90"/><text').encode()
    with pytest.raises(PrintError, match="The logo cannot be read"):
        exhibit(cover=COVER._replace(logo=Logo(logo, "svg")))


@pytest.mark.parametrize("last", [Paragraph("End"), Bullets(["End"]), Note("End"), Table(["Gain"], [["End"]])])
def test_signatures_share_their_page_with_the_section_that_they_close(last):
    closing = [Heading(2, "Topic"), Note("Keep away"), Paragraph("Why"), last, Heading(2, "Sign"), Signatures(["Role"])]
    filled = [[PageBreak(), *[Paragraph("Line")] * count, *closing] for count in range(26, 42, 2)]
    pages = [page for page in pdf_pages(exhibit(*itertools.chain(*filled))) if "Role" in page]
    assert [bool(re.search(r"(?s)Topic.*End.*Sign", page)) for page in pages] == [True] * len(filled)
