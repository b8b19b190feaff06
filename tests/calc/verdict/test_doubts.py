"""Findings about inputs that could be misread: turns taken, keys with no effect, and remedies."""

import pytest

from rfexposure import assessment_data
from support.devices import assessed

WORN = {"use": "portable", "separation": "5 mm", "rules": ["fcc-2021"]}
HALF_TIME = {"frequency": "2402-2480 MHz", "power": "5 mW", "gain": "0 dBi", "duty_cycle": "50 %"}
WIFI = {"frequency": "2412-2462 MHz", "power": "17 dBm", "gain": "2 dBi"}
NFC = {"frequency": "13.56 MHz", "field_strength": "66.65 dBuV/m", "measured_at": "3 m"}


def said(assessment, code):
    return " ".join(finding.message for finding in assessment.findings if finding.code == code)


@pytest.mark.parametrize(
    ("second", "keys", "total"),
    [
        (HALF_TIME, {"simultaneous": []}, "184.0 %"),  # Each is 2.5 mW of 2.717 mW.
        (HALF_TIME | {"radio": "T0"}, {}, "184.0 %"),
        (HALF_TIME | {"power": "2.5 mW", "duty_cycle": "100 %"}, {"simultaneous": []}, "138.0 %"),  # 92 + 92 / 2
    ],
)
def test_transmitters_that_could_take_turns_are_added(second, keys, total):
    assert total in said(assessed(HALF_TIME, second, **WORN, **keys), "time-shared")


def test_turns_are_added_away_from_the_body_too():
    source = {"frequency": "2 GHz", "eirp": "8 W", "duty_cycle": "50 %"}  # 4000 / (4π × 20²) is 79.6 %.
    assert "159.2 %" in said(assessed(source, source, rules=["fcc-2021"], simultaneous=[]), "time-shared")


@pytest.mark.parametrize(
    "source", [HALF_TIME | {"power": "2 mW"}, HALF_TIME | {"power": "2 mW", "duty_cycle": "100 %"}]
)
def test_turns_that_cannot_exceed_the_limit_need_no_finding(source):
    assert not said(assessed(source, source, **WORN, simultaneous=[]), "time-shared")


@pytest.mark.parametrize(
    ("key", "source", "keys"),
    [
        ("tolerance", {"evaluated": "1.5 W/kg", "tolerance": "2 dB"}, WORN),
        ("duty_cycle", {"evaluated": "1.5 W/kg", "duty_cycle": "10 %"}, WORN),
        ("loss", {"evaluated": "1.5 W/kg", "loss": "1 dB"}, WORN),
        ("gain", {"evaluated": "1.5 W/kg", "gain": "0 dBi"}, WORN),
        ("area", WIFI | {"area": "4 cm2"}, {}),
        ("rotating_beamwidth", WIFI | {"rotating_beamwidth": "5 deg"}, WORN),
        ("reflection", WIFI, WORN | {"reflection": "full"}),
        ("antenna_spacing", WIFI, {"antenna_spacing": "3 cm"}),
        ("practice: five-mm-floor", WIFI, {"practice": "five-mm-floor"}),
        ("practice: far-field-whip", WIFI, {"practice": "far-field-whip"}),
    ],
)
def test_a_key_with_no_effect_is_named(key, source, keys):
    assert f"'{key}'" in said(assessed(source, **keys), "unused-key")


def test_keys_that_count_are_not_named():
    radar = {"frequency": "24 GHz", "power": "1 mW", "gain": "0 dBi", "area": "4 cm2", "tolerance": "1 dB"}
    assert not said(assessed(radar, HALF_TIME, **WORN | {"separation": "0 mm"}, practice="five-mm-floor"), "unused-key")
    assert not said(assessed(WIFI | {"rotating_beamwidth": "5 deg"}, reflection="full"), "unused-key")


def test_a_frequency_alone_gives_a_finding_about_u_nii():
    source = {"frequency": "5745-5825 MHz", "eirp": "1 W"}
    assert "band: U-NII-3" in said(assessed(source, tier="occupational"), "public-only")
    assert not said(assessed(source), "public-only")


def test_the_remedy_names_v06_only_if_it_passes():
    bluetooth = {"frequency": "2402-2480 MHz", "power": "2 mW", "gain": "0 dBi"}
    assert "fcc-v06" in said(assessed(bluetooth, NFC, **WORN), "sum-needs-evaluation")
    too_strong = said(assessed(WIFI, **WORN), "no-route")
    assert too_strong
    assert "fcc-v06" not in too_strong
    assert not said(assessed(bluetooth, **WORN | {"rules": ["fcc-v06"]}), "superseded")


def test_a_practice_is_listed_where_a_result_rests_on_it():
    def listed(separation):
        assessment = assessed(HALF_TIME, **WORN | {"separation": separation}, practice="five-mm-floor")
        return assessment_data(assessment)["assessments"][0]["practice"]

    assert listed("0 mm") == ["fcc-2021.five-mm-floor"]
    assert listed("5 mm") == []


def test_a_loop_is_told_that_the_whips_practice_is_not_for_it():
    assert said(assessed(NFC, practice="far-field-whip"), "practice-refused")


@pytest.mark.parametrize(
    ("readings", "words"),
    [
        ([("Top", 20, 0.3), ("Side", 15, 0.8)], "49.1 % of the limit, which is under half"),  # Of 1.63 A/m.
        ([("Top", 20, 0.3), ("Side", 15, 1.0), ("Side", 20, 0.4)], "61.3 % of the limit, which is not under half"),
        ([("Top", 60, 0.1)], "not at the distances"),
    ],
)
def test_the_half_limit_is_judged_at_its_own_distances(readings, words):
    measured = [
        {"place": place, "at": f"{cm} cm", "electric": "3 V/m", "magnetic": f"{h} A/m"} for place, cm, h in readings
    ]
    assert words in said(assessed({"frequency": "127 kHz", "measured": measured}, rules=["fcc-2021"]), "half-limit")


@pytest.mark.parametrize(("name", "verdict"), [("CB radio", "compliant"), ("Magnetic loop", "evaluation-required")])
def test_a_product_that_is_named_as_a_loop_has_no_whip(name, verdict):
    source = {"frequency": "27 MHz", "eirp": "4 W"}  # The far-field formula gives 35.9 cm.
    keys = {"rules": ["fcc-2021"], "separation": "40 cm", "practice": "far-field-whip"}
    assert assessed(source, name=name, **keys).verdict == verdict
