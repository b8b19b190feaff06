"""The manual notice. The distances are the filings' own, rounded up."""

import html
import re
from string import Formatter

import pytest

from rfdossier.document import Table
from rfdossier.pages.manual import manual_languages
from rfdossier.pages.modular import gain_table_blocks
from rfdossier.pages.notice import distance_text, label_text, notice_blocks
from rfdossier.pages.wording import LANGUAGES, words_in
from rfdossier.writers.markdown import write_blocks
from support.cases import example_assessment
from support.devices import assessed

WI_FI = {"frequency": "2450 MHz", "power": "1 mW", "gain": "0 dBi"}
STRONG = WI_FI | {"power": "100 W"}


def notice(assessment, language="en"):
    if isinstance(assessment, str):
        assessment = example_assessment(assessment)
    markup = write_blocks(notice_blocks(assessment, language), language=language)
    return " ".join(html.unescape(re.sub(r"<[^>]*>|[*|]", " ", markup)).split())


@pytest.mark.parametrize(
    ("name", "language", "phrases"),
    [
        (
            "ab4560",
            "en",
            [
                "Keep everyone at least 29 cm (12 in) from the antenna",
                "47 CFR 1.1310",
                "RSS-102, Issue 5",
                "only while the antenna turns",
                "stopped, keep everyone at least 5.01 m (17 ft) away",  # 500.4 cm
                "any other antenna or transmitter",
                "4-foot array 27 dBi",
                "6-foot array 29 dBi",
            ],
        ),
        (
            "ab4560",
            "fr",
            ["au moins 29 cm (12 po)", "5,01 m (17 pieds)", "ISDE", "CNR-102", "environnement non contrôlé"],
        ),
        (
            "gateway",
            "en",
            [
                "35 cm (14 in) from every antenna",
                "Only these radios may transmit at the same time: Cellular, LoRa and Wi-Fi; or Cellular, LoRa and B",
                "LTE band 12 · Panel 6.15 dBi 0.5 dB",  # 4 dBd
                "For Wi-Fi (3 dBi) and Bluetooth (1.5 dBi), use no antenna but the device's own.",
            ],
        ),
        ("gateway", "fr", ["LTE band 12 · Panel 6,15 dBi 0,5 dB"]),
        (
            "icom-162f90",
            "en",
            [
                "including the operator, at least 48 cm (19 in)",
                "bystanders, at least 147 cm (58 in)",  # √(53580 mW / (4π × 0.2)) = 146.01 cm
                "For occupational use only.",
                "Label on the device:",
                "at most 50 % of any 6 min",
            ],
        ),
        (
            "badge",
            "en",
            ["at least 10 mm (0.4 in) from the body", "exempt", "no metal", "may transmit at the same time"],
        ),
        ("badge", "fr", ["au moins 10 mm (0,4 po) du corps", "DAS"]),
        ("a04600", "en", ["on a limb only", "5 mm (0.2 in)", "not assessed for use at the head"]),
        ("a04540", "en", ["2.4 GHz radio comes from a laboratory test"]),
        ("dish", "en", ["along the beam of the dish"]),
    ],
)
def test_an_examples_notice(name, language, phrases):
    text = notice(name, language)
    assert [phrase for phrase in phrases if phrase not in text] == []


@pytest.mark.parametrize("name", ["badge", "a04600", "a04540"])
def test_a_portable_device_gets_no_mobile_wording(name):
    assert not re.search("20 cm|Keep everyone", notice(name))


@pytest.mark.parametrize(
    ("keys", "phrase"),
    [
        ({"use": "mobile"}, "Keep everyone at least 20 cm (8 in)"),
        ({"use": "portable", "separation": "0 mm"}, "may be used in contact with the body"),
        ({"use": "portable", "separation": "5 mm", "tier": "occupational"}, "not for use by the general public"),
        ({"use": "portable", "separation": "0 mm", "body": "implant"}, "assessed as an implant"),
    ],
)
def test_the_instruction_fits_the_use(keys, phrase):
    assert phrase in notice(assessed(WI_FI | {"power": "0.5 mW"}, **keys))


def test_an_antennas_own_separation_stands_wherever_the_distance_does():
    assessment = assessed(WI_FI | {"name": "Mast", "separation": "5 m"}, WI_FI, use="fixed")
    instruction = notice_blocks(assessment, "en")[0].text.text
    assert re.search(r"at least 20 cm \(8 in\) .* Mast needs more: keep everyone at least 5 m \(17 ft\)", instruction)
    assert distance_text(assessment, "public", "en") == "20 cm (8 in), but 5 m (17 ft) for Mast"


def test_an_own_separation_that_only_protects_workers_says_so():
    # 100 W reaches the public's 1 mW/cm² at 89.2 cm.
    mast = STRONG | {"name": "Mast", "separation": "50 cm"}
    text = notice(assessed(mast, WI_FI, rules=["fcc-2021"], tier="occupational"))
    assert "Mast needs more: keep trained workers at least 50 cm" in text
    assert "bystanders, at least 90 cm" in text


@pytest.mark.parametrize(
    ("radio", "keys", "sentence"),
    [
        ({}, {"use": "portable", "separation": "5 mm"}, "Do not change or replace any antenna."),
        ({"antenna": "PCB trace"}, {"use": "portable", "separation": "5 mm"}, "Do not change or replace any antenna."),
        ({}, {}, "Use only the device's own antenna (0 dBi)."),
        ({"antenna": "Built-in", "loss": "1 dB"}, {}, "Use only the device's own antenna (Built-in, 0 dBi)."),
    ],
)
def test_a_built_in_antenna_gets_a_sentence_and_no_list(radio, keys, sentence):
    text = notice(assessed(WI_FI | radio, **keys))
    assert sentence in text
    assert "approved antenna" not in text


def test_an_antenna_stands_once_for_each_gain_and_not_for_each_mode():
    def modes(frequency, gain):
        return [WI_FI | {"radio": "WLAN", "frequency": frequency, "antenna": "Dipole", "gain": gain}] * 3

    text = notice(assessed(*modes("2412-2462 MHz", "2 dBi"), *modes("5180-5825 MHz", "4 dBi")))
    assert re.findall(r"WLAN.*?dBi", text) == [
        "WLAN, 2412–2462 MHz · Dipole 2 dBi",
        "WLAN, 5180–5825 MHz · Dipole 4 dBi",
    ]


@pytest.mark.parametrize(
    ("language", "rows"), [("en", "20° 4.61 m (16 ft) 30° 3.1 m (11 ft)"), ("fr", "20° 4,61 m (16 pieds) 30° 3,1 m")]
)
def test_a_dishs_notice_says_where_people_may_stand_from_its_lowest_elevation_up(language, rows):
    # 1.2 m / sin α + (2 m − 1.6 m) / tan α is 4.608 m at 20° and 3.093 m at 30°.
    dish = {"frequency": "14.25 GHz", "power": "87.1 W", "gain": "43.2 dBi", "diameter": "1.2 m"}
    text = notice(assessed(dish | {"height": "1.6 m", "elevation": "20 deg"}, use="fixed"), language)
    assert rows in text
    assert "160 cm" in text
    assert "10°" not in text


def test_chains_list_the_real_antenna_once_and_no_array_gain():
    mode = WI_FI | {"radio": "WLAN", "antenna": "Dipole", "gain": "4.2 dBi", "chains": "4"}
    text = notice(assessed(mode, mode | {"streams": "2"}, mode | {"correlated": "false"}))
    assert re.findall(r"WLAN.*?dBi", text) == ["WLAN · 4 × Dipole 4.2 dBi"]


def test_the_notice_allows_no_gain_over_the_cap():
    # 1 W EIRP at 25 dBm leaves 5 dBi.
    text = notice(assessed({"name": "B4", "band": "LTE B4", "power": "25 dBm", "antenna": "Panel", "gain": "8 dBi"}))
    assert re.findall(r"\S+ dBi", text) == ["5 dBi"]
    assert "For B4, the radio rules cap" in text


def test_a_worn_device_with_the_five_millimetre_floor_promises_no_distance():
    assessment = assessed(
        WI_FI | {"power": "2 dBm"}, use="portable", separation="0 mm", practice=["five-mm-floor"], rules=["fcc-2021"]
    )
    for language in LANGUAGES:
        assert not re.search(r"\d mm|distance", notice(assessment, language))
    assert "may be used in contact with the body" in notice(assessment)


def module(**keys):
    cellular = {"radio": "WWAN", "gain": "2 dBi"}
    return assessed(
        cellular | {"band": "LTE B4", "power": "25 dBm"},
        cellular | {"band": "LTE B13", "power": "24 dBm"},
        {"name": "Wi-Fi", "frequency": "2450 MHz", "power": "25 dBm", "gain": "2 dBi"},
        **{"use": "mobile", "separation": "20 cm", "modular": "true", "rules": ["fcc-2021"]} | keys,
    )


def test_a_modules_gain_table():
    # 4π × (20 cm)² × S / P. Band 4: 12.01 dBi, but its cap leaves 5. Band 13, at 777 / 1500 mW/cm²: 10.156 dBi,
    # and 9.6998 beside Wi-Fi's ratio of 0.0997. Wi-Fi: 12.01 dBi, and 11.29 beside band 13's ratio of 0.1529.
    (table,) = (block for block in gain_table_blocks(module(), "en") if isinstance(block, Table))
    assert table.header == ["Band", "United States, alone", "United States, beside the other radios"]
    assert table.rows == [
        ["LTE B4", "5.00 dBi", "5.00 dBi"],
        ["LTE B13", "10.15 dBi", "9.69 dBi"],
        ["Wi-Fi", "12.01 dBi*", "11.29 dBi*"],
    ]
    assert "* This covers exposure only" in notice(module())
    assert gain_table_blocks(module(modular="false"), "en") == gain_table_blocks(module(separation="1 cm"), "en") == []


@pytest.mark.parametrize(
    ("radio", "cell"),
    [
        # Two chains of 100 mW in phase radiate 400 mW × G, and 4π × 400 mW meets the limit: 10.99 dBi on each.
        ({"frequency": "2450 MHz", "power": "100 mW", "chains": [{"gain": "0 dBi"}, {"gain": "6 dBi"}]}, "10.99 dBi*"),
        ({"frequency": "13.56 MHz", "power": "1 mW", "gain": "-20 dBi"}, "-20.00 dBi"),
    ],
)
def test_a_modules_gain_holds_on_every_chain_and_is_not_raised_for_a_loop(radio, cell):
    blocks = gain_table_blocks(assessed(radio, modular="true", rules=["fcc-2021"]), "en")
    assert [block.rows[0][1] for block in blocks if isinstance(block, Table)] == [cell]


def test_a_modules_gain_table_has_a_column_for_each_country():
    # ISED at 777 MHz: 0.02619 × 777^0.6834 = 2.474 W/m², which allows 6.94 dBi alone.
    blocks = gain_table_blocks(module(rules=["fcc-2021", "ised-6"]), "fr")
    alone, beside = (block for block in blocks if isinstance(block, Table))
    assert alone.header == beside.header == ["Bande", "États-Unis", "Canada"]
    assert (alone.rows[1], beside.rows[1][1]) == (["LTE B13", "10,15 dBi", "6,94 dBi"], "9,69 dBi")


@pytest.mark.parametrize(
    ("language", "for_maker", "for_users"),
    [
        (
            "en",
            "mobile and fixed hosts only.*20 cm.*permissive change",
            "must give its users.*Keep everyone at least 20 cm",
        ),
        ("fr", "hôtes mobiles ou fixes.*20 cm.*nouvelle certification", "à ses utilisateurs.*au moins 20 cm"),
    ],
)
def test_a_modules_notice_has_a_text_for_the_hosts_maker_and_one_for_its_users(language, for_maker, for_users):
    assert re.search(f"{for_maker}.*LTE B13.*{for_users}", notice(module(), language))


def test_a_measured_result_shows_nothing_closer():
    readings = [{"at": "35 cm", "electric": "3 V/m", "magnetic": "0.01 A/m"}]
    text = notice(assessed({"frequency": "13.56 MHz", "measured": readings}, rules=["fcc-2021"]))
    assert re.search("at least 35 cm .* from the device.*shows nothing about a shorter distance", text)


def test_the_stopped_beam_distance_counts_the_other_radios():
    # √(100 W / (4π × 10 W/m²) + 100 W / (4π × 2 W/m²)) = 218.5 cm, where the radar alone gives 89.2 cm.
    radar = {"frequency": "9400 MHz", "power": "1 W", "gain": "20 dBi", "rotating_beamwidth": "3.6 deg"}
    assessment = assessed(radar, {"frequency": "156 MHz", "eirp": "100 W"}, rules=["fcc-2021"], use="fixed")
    assert "stopped, keep everyone at least 219 cm (87 in) away" in notice(assessment)


def test_the_warning_names_only_the_limits_that_are_not_met():
    # At 2450 MHz, 100 W needs 89.2 cm for the FCC and 121.1 cm for ISED.
    text = notice(assessed(STRONG, rules=["fcc-2021", "ised-6"], separation="1 m"))
    assert "RSS-102" in text
    assert "FCC" not in text


def test_only_an_occupational_device_has_a_label():
    assert label_text(example_assessment("gateway"), "en") == ""
    assert "(FCC et ISDE)" in label_text(assessed(STRONG, tier="occupational"), "fr")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("radio", "keys"),
    [
        (STRONG, {"separation": "25 cm"}),
        (STRONG, {"separation": "25 cm", "tier": "occupational"}),
        (STRONG, {"use": "portable", "separation": "5 mm"}),
        (WI_FI, {"separation": "10 cm"}),
        (STRONG | {"frequency": "400 GHz"}, {}),
    ],
)
def test_a_device_that_does_not_pass_prints_no_distance(radio, keys, language):
    assessment = assessed(radio, **keys)
    text = notice(assessment, language)
    assert re.search("No safe distance|Aucune distance de sécurité", text)
    assert not re.search(r"\d (mm|cm|m|in|po)\b", text)
    assert distance_text(assessment, "public", language) == label_text(assessment, language) == ""


def test_canadian_rules_bring_a_french_manual():
    assert manual_languages(example_assessment("gateway")) == ("en", "fr")
    assert manual_languages(example_assessment("icom-162f90")) == ("en",)


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_every_catalogue_has_the_same_keys_and_blanks(language):
    def blanks(catalogue):
        texts = ((key, text) for key, text in catalogue.items() if not key.startswith("term."))
        return {key: {name for _, name, _, _ in Formatter().parse(text) if name} for key, text in texts}

    assert blanks(words_in(language).catalogue) == blanks(words_in("en").catalogue)
