"""The PDFs to file, read back."""

import pytest

from support.cases import example_assessment
from support.devices import assessed
from support.documents import FINGERPRINT, exhibit_pdf
from support.pdf import pdf_bookmarks, pdf_characters, pdf_pages, pdf_text

WIFI = {"frequency": "2450 MHz", "eirp": "10 W"}
MARGIN_PT = 50


def test_the_cover_header_and_closing_parts():
    pdf = exhibit_pdf(example_assessment("gateway"), "fcc-2021")
    cover, *pages = pdf_pages(pdf)
    for line in ("Applicant Example Marine Networks", "Model DG-2", "FCC ID EXAMPLE-DG2", "Date 2026-12-21"):
        assert line in cover.splitlines()
    for number, page in enumerate(pages, 2):
        assert f"FCC ID EXAMPLE-DG2 · Report EXAMPLE-DG2 Page {number} of {len(pages) + 1}" in page
    text = pdf_text(pdf)
    for words in ("FCC designation US0000", "22 °C", FINGERPRINT, "Approved by Name Title Signature Date"):
        assert words in text
    assert (0, "1 Conclusion") in pdf_bookmarks(pdf)
    assert "Technical brief cover sheet" not in text


def test_the_same_inputs_give_the_same_bytes():
    assert exhibit_pdf(assessed(WIFI), "ised-6") == exhibit_pdf(assessed(WIFI), "ised-6")


@pytest.mark.parametrize("paper", ["letter", "a4"])
def test_sixty_transmitters_stay_on_the_page_under_repeated_headers(paper):
    radios = [
        {"name": f"LTE band {number} with a long description", "frequency": f"{700 + 50 * number} MHz", "eirp": "0.2 W"}
        for number in range(60)
    ]
    pdf = exhibit_pdf(assessed(*radios, rules=["ised-6"]), "ised-6", paper=paper)
    for (width_pt, _), characters in pdf_characters(pdf):
        assert all(left > MARGIN_PT and right < width_pt - MARGIN_PT for _, left, _, right, _ in characters)
    working = [page for page in pdf_pages(pdf) if "Ratio to the limit" in page]
    assert len(working) > 10
    for page in working:  # Each says whose working it continues.
        before_first_header = page.partition("Step Formula")[0]
        assert "Step Formula" in page
        assert "LTE band" in before_first_header
        assert "Ratio to the limit" not in before_first_header


def test_accents_and_typst_markup_stay_as_typed():
    name = 'Émetteur Ærø #panic("x") $a_b$ *c* <d> @e'
    assert pdf_text(exhibit_pdf(assessed(WIFI | {"name": name}, name=name), "fcc-2021")).count(name) > 2


def test_the_ised_cover_sheet_is_filled_from_the_assessment():
    assessment = assessed(WIFI, rules=["ised-6"], separation="50 cm", ic="1234A-XY", hvin="XY-1")
    sheet = pdf_text(exhibit_pdf(assessment, "ised-6")).rpartition("Technical brief cover sheet")[2]
    # 10 W / (4π × 0.5²) = 3.183 W/m², and 0.02619 × 2450^0.6834 = 5.424 W/m².
    for words in ("Company number 1234A", "(HVIN) XY-1", "Distance 0.5 m", "3.183 W/m², against 5.424 W/m²"):
        assert words in sheet


@pytest.mark.parametrize(
    ("eirp", "declaration"),
    [("1 W", "Declaration of exemption"), ("10 W", "Declaration of compliance"), ("100 W", "No declaration")],
)
def test_the_declaration_that_applies_is_left_unsigned(eirp, declaration):
    # The exemption ends at 2.71 W, and at 50 cm the limit at 17 W.
    last = pdf_pages(exhibit_pdf(assessed(WIFI | {"eirp": eirp}, separation="50 cm"), "ised-6"))[-1]
    assert declaration in last
    assert ("This declaration is unsigned" in last) == (declaration != "No declaration")


def test_an_ised_exhibit_quotes_the_manual_in_both_languages():
    text = pdf_text(exhibit_pdf(example_assessment("ab4560"), "ised-5"))
    assert "29 cm (12 in)" in text.rpartition("in English")[2].partition("in French")[0]
    assert "29 cm (12 po)" in text.rpartition("in French")[2]
