"""What an exhibit says to a certification body, and how long it is."""

import re

import pytest

from rfdossier.document import Figure, Signatures, Table
from rfexposure.review import provision_ids
from support.cases import example_assessment
from support.devices import assessed
from support.documents import exhibit_of, exhibit_pdf, plain, result_rows, sections, words_of
from support.pdf import pdf_characters, pdf_pages, pdf_text

WIFI = {"frequency": "2450 MHz", "eirp": "10 W"}
BLUETOOTH = {"name": "Bluetooth", "frequency": "2402-2480 MHz", "power": "4 dBm", "tolerance": "1 dB", "gain": "2 dBi"}
MARGIN_PT = 40


def module():
    """Twenty-five cellular modes beside Wi-Fi and Bluetooth."""
    cellular = [
        {"name": f"Band {number}", "radio": "Cellular", "frequency": f"{660 + 120 * number}-{690 + 120 * number} MHz"}
        | {"power": "23 dBm", "tolerance": "1 dB", "antenna": "Dipole", "gain": f"{2 + number % 3} dBi"}
        for number in range(25)
    ]
    wifi = [BLUETOOTH | {"name": f"Wi-Fi {mode}", "radio": "Wi-Fi", "power": "19 dBm"} for mode in "bn"]
    return assessed(*cellular, *wifi, BLUETOOTH, separation="20 cm", modular=True)


def text_of(assessment, rules):
    document, cover = exhibit_of(assessment, rules, checked=provision_ids())
    return f"{cover.header} {cover.facts} {words_of([*cover.blocks, *document.blocks])}"


@pytest.mark.parametrize(
    ("make", "fcc", "ised"),
    [(lambda: assessed(BLUETOOTH), 4, 6), (lambda: example_assessment("gateway"), 7, 9), (module, 9, 11)],
)
def test_an_exhibit_is_no_longer_than_a_laboratorys(make, fcc, ised):
    assessment = make()
    assert len(pdf_pages(exhibit_pdf(assessment, "fcc-2021"))) <= fcc
    assert len(pdf_pages(exhibit_pdf(assessment, "ised-6"))) <= ised


def test_a_row_holds_all_that_a_reviewer_needs():
    radio = BLUETOOTH | {"power": "29 dBm", "gain": "6 dBi", "loss": "1 dB", "duty_cycle": "50 %", "antenna": "Patch"}
    (row,), _ = result_rows(exhibit_of(assessed(radio, rules=["fcc-v06"]), "fcc-v06")[0])
    # 30 + 6 − 1 − 3.01 = 31.99 dBm, and 1581 mW / (4π × 20²) = 0.3146 mW/cm².
    assert row == {
        **{"Mode, antenna": "Bluetooth, Patch", "Frequency (MHz)": "2402–2480"},
        **{"Max. tune-up power (dBm)": "30.00", "Gain (dBi)": "6.00", "Loss (dB)": "1.00", "Duty cycle (%)": "50"},
        **{"EIRP (dBm)": "31.99", "EIRP (mW)": "1581", "Distance (cm)": "20", "Power density (mW/cm²)": "0.3146"},
        **{"MPE limit (mW/cm²)": "1.0", "Ratio (%)": "31.5", "Result": "Pass"},
    }


@pytest.mark.parametrize(
    ("name", "rules", "words"),
    [
        ("gateway", "fcc-2021", ["35 cm (14 in)", "1.1307(b)(3)(i)(B)", "2.1091", "general population/uncontrolled"]),
        ("a04600", "fcc-v06", ["5 mm from the limb", "KDB 447498 D01 v06, 4.3.1", "2.1093"]),
        ("icom-162f90", "fcc-v06", ["occupational/controlled", "at most 50 %", "at least 147 cm (58 in) away"]),
        ("ab4560", "fcc-v06", ["29 cm (12 in)", "with the antenna turning", "(MPE)", "beam stopped"]),
    ],
)
def test_the_conclusion_gives_clause_distance_and_conditions(name, rules, words):
    conclusion = words_of(sections(exhibit_of(example_assessment(name), rules)[0])["Conclusion"])
    assert [each for each in words if each not in conclusion] == []


def test_each_authority_gets_only_its_own_identifiers():
    fcc, ised = (text_of(example_assessment("gateway"), rules) for rules in ("fcc-2021", "ised-6"))
    assert "FCC ID EXAMPLE-DG2" in fcc
    assert "FCC designation US0000" in fcc
    assert not re.search("ISED|RSS|Canada|00000-DG2|HVIN", fcc)
    assert "IC 00000-DG2" in ised
    assert not re.search("FCC|CFR", ised)


def test_a_failure_in_one_country_stays_out_of_the_others_exhibit():
    # 6 W needs √(6000 / 4π) = 21.85 cm under the FCC, and √(6000 / (4π × 0.5424)) = 29.67 cm under ISED.
    assessment = assessed(WIFI | {"eirp": "6 W"}, separation="25 cm")
    fcc = text_of(assessment, "fcc-2021")
    assert "Pass. At 25 cm" in fcc
    assert "at least 25 cm" in fcc.partition("Text for the user manual")[2]
    assert not re.search(r"too short|29\.67|30 cm|ISED", fcc)
    ised = text_of(assessment, "ised-6")
    assert "Fail. At 25 cm, the device exceeds" in ised
    assert "Text for the user manual" not in ised


@pytest.mark.parametrize("rules", ["fcc-2021", "fcc-v06", "ised-6", "eu"])
@pytest.mark.parametrize("keys", [{}, {"use": "portable", "separation": "10 mm"}])
def test_a_consumer_device_has_no_occupational_limits_and_no_hazard_drawing(rules, keys):
    assessment = assessed(BLUETOOTH, BLUETOOTH | {"name": "Thread"}, rules=[rules], **keys)
    assert not re.search(r"(?i)occupational|workers|\bcontrolled", text_of(assessment, rules))
    assert "keep-out.svg" not in [
        block.name for block in exhibit_of(assessment, rules)[0].blocks if type(block) is Figure
    ]


def test_the_sar_limit_that_a_sum_divides_by_is_stated():
    blocks = sections(exhibit_of(example_assessment("a04600"), "fcc-v06")[0])["Limits and method"]
    assert [["Limbs", "4"]] in [block.rows for block in blocks if isinstance(block, Table)]


def test_a_european_exhibit_gives_field_strength():
    (row,), _ = result_rows(exhibit_of(assessed(WIFI | {"eirp": "1 W"}, rules=["eu"]), "eu")[0])
    assert row["E-field (V/m)"] == "27.39"  # √(30 × 1) / 0.2


def test_large_figures_are_in_metres_and_watts():
    (row,), _ = result_rows(exhibit_of(example_assessment("dish"), "fcc-2021")[0])
    assert row["EIRP (dBW)"] == "62.60"  # 10 log(87.10) + 43.2
    assert row["Distance (m)"].startswith("12")


def test_an_example_from_a_real_filing_says_so_on_its_cover():
    assert "not the filed document" in words_of(exhibit_of(example_assessment("ab4560"), "fcc-v06")[1].blocks)


def test_the_house_style_is_printed():
    style = {
        **{"title": "MPE calculation", "terms": ["Reproduce only in full."], "brand": "Lumen", "variants": ["L-2"]},
        **{"manufacturer": "Lumen Works", "report_numbers": {"fcc-2021": "F-1", "ised-6": "C-1"}},
        "signatories": [{"role": "Approved by", "title": "Technical manager"}],
    }
    assessment = assessed(BLUETOOTH | {"modulation": "GFSK"}, exhibit=style)
    document, _ = exhibit_of(assessment, "fcc-2021")
    text = text_of(assessment, "fcc-2021")
    assert document.title == "MPE calculation"
    assert [word for word in ("only in full", "Lumen Works", "L-2", "Report F-1", "GFSK") if word not in text] == []
    assert "C-1" not in text
    assert Signatures(assessment.device.exhibit.signatories) in document.blocks


def test_annexes_are_off_until_the_house_style_asks():
    modes = [BLUETOOTH | {"name": name, "radio": "R", "power": power} for name, power in (("A", "1 W"), ("B", "2 W"))]
    short = sections(exhibit_of(assessed(*modes), "fcc-2021")[0])
    full = sections(exhibit_of(assessed(*modes, exhibit={"annexes": ["working", "gains"]}), "fcc-2021")[0])
    assert [title for title in full if title not in short] == ["Full calculation", "Largest power and gain"]
    assert words_of(short["Calculation"]).count("Ratio to the limit") == 1
    assert words_of(full["Full calculation"]).count("Ratio to the limit") == 2


def test_the_same_inputs_give_the_same_bytes():
    assert exhibit_pdf(assessed(WIFI), "ised-6") == exhibit_pdf(assessed(WIFI), "ised-6")


def test_sixty_transmitters_stay_on_the_page():
    radios = [
        {"name": f"LTE band {number} with a long description", "frequency": f"{700 + 50 * number} MHz", "eirp": "0.2 W"}
        for number in range(60)
    ]
    pdf = exhibit_pdf(assessed(*radios, rules=["ised-6"]), "ised-6", paper="a4")
    for (width_pt, _), characters in pdf_characters(pdf):
        assert all(left > MARGIN_PT and right < width_pt - MARGIN_PT for _, left, _, right, _ in characters)


def test_accents_and_typst_markup_stay_as_typed():
    name = 'Émetteur Ærø #panic("x") $a_b$ *c* <d> @e'
    assert pdf_text(exhibit_pdf(assessed(WIFI | {"name": name}, name=name), "fcc-2021")).count(name) >= 2


@pytest.mark.parametrize(
    ("eirp", "entries"),
    [
        # The exemption ends at 0.0131 × 2450^0.6834 = 2.713 W.
        ("1 W", ["Time-averaged e.i.r.p. Value 1000 mW Limit 2713 mW", "exempt under RSS-102 Issue 6, 6.6"]),
        # 10 W / (4π × 0.5²) = 3.183 W/m², and 0.02619 × 2450^0.6834 = 5.424 W/m².
        ("10 W", ["Power density Value 3.183 W/m² Limit 5.424 W/m²"]),
        ("100 W", ["31.83 W/m²", "No declaration is made"]),
    ],
)
def test_the_ised_cover_sheet_reports_the_quantity_that_is_claimed(eirp, entries):
    assessment = assessed(WIFI | {"eirp": eirp}, separation="50 cm", ic="1234A-XY", hvin="XY-1")
    sheet = words_of(sections(exhibit_of(assessment, "ised-6")[0])["Technical brief cover sheet"])
    assert [each for each in ("Company number 1234A", "(HVIN) XY-1", "0.5 m", *entries) if each not in sheet] == []


def test_an_ised_exhibit_quotes_the_manual_in_both_languages():
    text = text_of(example_assessment("ab4560"), "ised-5")
    assert "29 cm (12 in)" in text.rpartition("In English")[2].partition("In French")[0]
    assert "29 cm (12 po)" in text.rpartition("In French")[2]


def test_a_drawing_shows_no_distance_for_workers_that_the_other_country_sets():
    # For workers, 400 W needs √(400000 / (4π × 5)) = 79.79 cm under the FCC, and 99.8 cm at ISED's 3.195 mW/cm².
    assessment = assessed(WIFI | {"eirp": "400 W"}, use="fixed", separation="2.5 m")
    assert "80 cm (32 in)" in text_of(assessment, "fcc-2021")
    assert "100 cm" not in text_of(assessment, "fcc-2021")
    assert "Occupational: 100 cm" in text_of(assessment, "ised-6")


def test_a_lone_row_has_no_heading_and_stands_under_no_other_radios():
    modes = [BLUETOOTH | {"name": name, "radio": "Cellular"} for name in "AB"]
    assessment = assessed(*modes, BLUETOOTH, BLUETOOTH | {"name": "802.11b", "radio": "WLAN"})
    table = sections(exhibit_of(assessment, "fcc-2021")[0])["Results"][0]
    assert [plain(row[0]) for row in table.rows[:-1]] == ["Bluetooth", "WLAN: 802.11b", "Cellular", "A", "B"]


@pytest.mark.parametrize(
    ("name", "rules", "formulas"),
    [
        ("gateway", "ised-6", ["Power density = EIRP / (4π × distance²)", "0.02619 × f^0.6834 W/m²"]),
        ("gateway", "fcc-2021", ["2040 × (f / 1000) mW; 3060 mW."]),
        ("dish", "fcc-2021", ["0 dBW is 30 dBm"]),
    ],
)
def test_the_formulas_of_a_row_stand_under_its_table(name, rules, formulas):
    notes = words_of(sections(exhibit_of(example_assessment(name), rules)[0])["Results"][:1])
    assert [each for each in formulas if each not in notes] == []


def test_the_conclusion_accounts_for_the_tables_distance():
    # 6 W needs 21.85 cm under the FCC and 29.67 cm under ISED, and there is one manual.
    both = assessed(WIFI | {"eirp": "6 W"})
    assert "met from 21.85 cm. Table 1 is worked at the distance that the manual states" in text_of(both, "fcc-2021")
    assert "is worked at" not in text_of(both, "ised-6")
    assert "worked at 120.34 m, which the manual rounds up" in text_of(example_assessment("dish"), "fcc-2021")


def test_the_densities_beside_a_dish_keep_their_digits():
    # 1 % of 16 × 0.65 × 87.1 W / (π × 1.2²), beside 90530 W/m² at the feed.
    assert "0.00–41.07 2.00 Met" in text_of(example_assessment("dish"), "ised-6")


def test_a_weak_radio_keeps_its_digits_beside_a_strong_one():
    assessment = assessed(WIFI, {"frequency": "2450 MHz", "eirp": "4 dBm"}, rules=["fcc-v06"], separation="30 cm")
    (_, weak), _ = result_rows(exhibit_of(assessment, "fcc-v06")[0])
    assert (weak["EIRP (mW)"], weak["Power density (mW/cm²)"]) == ("2.51", "0.000222")  # 2.512 / (4π × 30²)
