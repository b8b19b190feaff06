"""Chains, caps, hosts, readings, small antennas and accepted practice reach the exhibit and the dossier."""

from rfdossier.document import Table
from rfdossier.pages.notice import notice_blocks
from support.cases import example_assessment
from support.devices import assessed
from support.documents import dossier, exhibit_of, plain, result_rows, sections, words_of

FCC = {"rules": ["fcc-2021"]}
BAND_4 = {"name": "Band 4", "band": "LTE B4", "power": "25 dBm", "gain": "2 dBi"}


def documents(assessment):
    return dossier(assessment), exhibit_of(assessment, assessment.device.rules[0])[0]


def gains(document):
    table = next(block for block in sections(document)["Largest power and gain"] if isinstance(block, Table))
    return [dict(zip(table.header, map(plain, row), strict=True)) for row in table.rows], words_of([table])


def test_chains_show_their_total_power_and_directional_gain():
    radio = {"frequency": "5180 MHz", "power": "20 dBm", "gain": "5 dBi", "chains": 4}
    web, printed = documents(assessed(radio, **FCC))
    for document in (web, printed):
        (row,), _ = result_rows(document)  # 20 + 10 log 4 and 5 + 10 log 4, by KDB 662911.
        assert (row["Max. tune-up power (dBm)"], row["Chains"], row["Directional gain (dBi)"]) == (
            "26.02",
            "4",
            "11.02",
        )
        assert "G_dir = G + 10 × log(N / N_SS) 5 + 10 × log(4 / 1)" in words_of(document.blocks)
    assert "gain 5 dBi" in words_of(sections(printed)["Equipment and inputs"])
    assert "Read in a test report" in words_of(web.blocks)


def test_a_largest_gain_is_held_to_the_cap_or_says_that_it_is_not():
    assessment = assessed(
        BAND_4,
        BAND_4 | {"name": "Other", "band": "LTE B1"},
        simultaneous=[["Band 4"], ["Other"]],
        exhibit={"annexes": ["gains"]},
        **FCC,
    )
    for document in documents(assessment):
        (capped, other), text = gains(document)
        # 10 log(4π × 20²) − 25 = 12.01 dBi, and 1 W EIRP by 47 CFR 27.50(d)(4) leaves 5.
        assert (capped["Largest gain for exposure (dBi)"], capped["Allowed gain (dBi)"]) == ("12.01", "5.00")
        assert other["Power cap"] == "Exposure only"
        assert "covers exposure only" in text
    assert "from 2016 to 2020" in words_of(dossier(assessment).blocks)


def test_a_recalled_cap_makes_a_draft_only_where_it_is_printed():
    def recalled(**keys):
        return words_of(exhibit_of(assessed(BAND_4, rules=["ised-6"], **keys), "ised-6")[1].preface)

    assert "ised.power-caps" not in recalled()
    assert "ised.power-caps" in recalled(modular=True)
    assert "ised.power-caps" in recalled(exhibit={"annexes": ["gains"]})


def test_a_hosts_cover_names_its_module_to_each_authority():
    tracker = example_assessment("tracker")
    module = tracker.device.modules[0].device
    fcc, ised = (dict(exhibit_of(tracker, rules)[1].facts) for rules in ("fcc-2021", "ised-6"))
    assert (fcc["Contains FCC ID"], ised["Contains IC"]) == (module.fcc_id, module.ic)
    assert "Contains IC" not in fcc


def test_each_reading_has_a_row_and_the_half_limit_is_stated():
    reading = {"place": "Top", "at": "20 cm", "electric": "3.2 V/m", "magnetic": "0.35 A/m"}
    readings = [reading, reading | {"place": "Side", "at": "15 cm"}]
    web, printed = documents(assessed({"frequency": "127 kHz", "measured": readings, "tolerance": "1 dB"}, **FCC))
    for document in (web, printed):
        magnetic = result_rows(document)[0][1]  # 0.35 × 10^(1 / 20) = 0.3927 A/m, of 1.63.
        assert list(magnetic.values())[-6:] == ["0.35 A/m", "H-field", "0.3927 A/m", "1.63 A/m", "24.1", "Pass"]
        assert "under half of it. KDB 680106" in words_of(document.blocks)
    assert "alculated" not in words_of(sections(printed)["Limits and method"])


def test_a_radio_for_workers_shows_the_readings_that_protect_the_public():
    readings = [
        {"at": at, "electric": electric, "magnetic": magnetic}
        for at, electric, magnetic in (("40 cm", "50 V/m", "0.1 A/m"), ("1 m", "20 V/m", "0.05 A/m"))
    ]
    radio = {"frequency": "150 MHz", "measured": readings}
    _, printed = documents(assessed(radio, tier="occupational", separation="40 cm", **FCC))
    public = next(block for block in printed.blocks if "general population" in getattr(block, "caption", ""))
    assert "20.0 V/m 27.5 V/m 72.7 Pass" in words_of([public])


def test_the_small_antenna_bound_stands_beside_the_far_field_figure():
    loop = {"frequency": "7 MHz", "power": "100 W", "gain": "1.76 dBi", "antenna": "Loop"}
    for document in documents(assessed(loop, use="fixed", separation="1 m", **FCC)):
        (row,), _ = result_rows(document)  # 149968 mW / (4π × 100²)
        assert (row["By far-field formula (mW/cm²)"], row["Result"]) == ("1.193", "Evaluation required")


def test_accepted_practice_is_in_the_conclusion():
    radio = {"frequency": "2450 MHz", "power": "2 mW", "gain": "0 dBi"}
    _, printed = documents(assessed(radio, use="portable", separation="0 mm", practice=["five-mm-floor"], **FCC))
    assert "is calculated at 5 mm" in words_of(sections(printed)["Conclusion"])


def test_a_laboratorys_result_is_named_for_what_it_is():
    radio = {"frequency": "900 MHz", "evaluated": "0.04 W/kg", "evaluated_as": "whole-body"}
    for document in documents(assessed(radio, **FCC)):
        (row,), _ = result_rows(document)  # 47 CFR 1.1310(c)
        assert (row["Whole-body SAR (W/kg)"], row["Limit (W/kg)"]) == ("0.04", "0.08")


def test_a_modules_exhibit_shows_the_gains_that_its_manual_allows():
    parts = sections(documents(assessed(BAND_4, modular=True, **FCC))[1])
    assert "12.01 1 W EIRP (47 CFR 27.50(d)(4)) 5.00" in words_of(parts["Results"])
    assert "up to the allowed gain given below that table" in words_of(parts["Conclusion"])


def test_an_exempt_module_states_the_limit_from_which_its_largest_gain_follows():
    wifi = {"name": "Wi-Fi", "frequency": "2450 MHz", "power": "20 dBm", "gain": "0 dBi"}
    parts = sections(exhibit_of(assessed(BAND_4, wifi, modular=True, rules=["fcc-2021"]), "fcc-2021")[0])
    table = next(block for block in parts["Results"] if getattr(block, "caption", "") == "Largest power and gain")
    row = dict(zip(table.header, table.rows[0], strict=True))
    # Wi-Fi takes 100 / (4π × 20²) = 1.99 %, which leaves 10 log(4π × 20² × 0.9801) − 25 = 11.92 dBi.
    titles = ("Limit (mW/cm²)", "Taken by other radios (%)", "Largest gain for exposure (dBi)")
    assert [row[title] for title in titles] == ["1.0", "1.99", "11.92"]
    assert "1.1310(e)(1), Table 1(ii)" in words_of(parts["Limits and method"])


def test_a_panel_is_claimed_by_the_cylinder_and_only_for_its_build():
    panel = {"frequency": "2100 MHz", "power": "10 W", "gain": "18 dBi", "length": "1 m", "beamwidth": "60 deg"}
    web, printed = documents(assessed(panel, use="fixed", rules=["eu"]))
    text = words_of(printed.blocks)
    assert "The limits are met from 190.99 cm" in text  # 2 × 10 W / (π/3 × 1 m × 10 W/m²)
    assert "of the build given" in text
    assert "applies to the peak" not in text
    assert "Far-field power density" not in text
    assert "Far-field power density, public, for reference only" in words_of(web.blocks)


def test_a_row_says_when_the_peak_of_a_pulse_governs():
    radar = {"frequency": "9400 MHz", "eirp": "10 kW", "duty_cycle": "0.01 %"}
    _, printed = documents(assessed(radar, rules=["eu"], separation="1 m"))
    (row,), _ = result_rows(printed)  # 10 kW / 4π m², against 1000 times 10 W/m².
    assert (row["EIRP (dBW)"], row["Ratio (%)"]) == ("40.00", "8.0")
    assert "applies to the peak" in words_of(printed.blocks)


def test_a_modules_exhibit_heads_its_gains_with_its_own_country():
    modem = example_assessment("modem")
    fcc, ised = (words_of(exhibit_of(modem, rules)[0].blocks) for rules in ("fcc-2021", "ised-6"))
    assert ("United States, alone" in fcc, "Canada" in fcc) == (True, False)
    assert ("Canada, alone" in ised, "United States" in ised) == (True, False)


def test_every_document_keeps_a_stopped_beam_at_its_antennas_own_distance():
    # The stopped beam meets the limit at √(50 mW × 31.6 / 4π) = 11.2 cm, but the maker keeps people 2 m from it.
    radar = {"frequency": "9400 MHz", "power": "50 mW", "gain": "15 dBi", "rotating_beamwidth": "5 deg"}
    assessment = assessed(radar | {"separation": "2 m"}, {"frequency": "2450 MHz", "eirp": "1 W"}, use="fixed", **FCC)
    web, printed = documents(assessment)
    assert "the public needs 200 cm" in words_of(sections(web)["Conclusion"])
    assert "the general population needs 200 cm" in words_of(sections(printed)["Conclusion"])
    assert "keep 200 cm" in next(each.message for each in assessment.findings if each.code == "stopped-beam")


def test_the_headline_of_a_module_for_limbs_excludes_the_head_and_trunk():
    radio = {"frequency": "2450 MHz", "power": "0.5 mW", "gain": "0 dBi"}
    for body, is_restricted in (("limb", True), ("trunk", False)):
        module = assessed(radio, use="portable", separation="0 mm", body=body, modular=True, **FCC)
        assert ("not assessed for use at the head" in words_of(notice_blocks(module, "en")[:1])) is is_restricted
