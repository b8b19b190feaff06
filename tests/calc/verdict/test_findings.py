"""Each finding on both sides of its condition, with the figures that it prints worked by hand."""

import pytest

from support.devices import assessed

WIFI = {"frequency": "2450 MHz", "power": "100 mW", "gain": "0 dBi"}
RADIATED = {"frequency": "2450 MHz", "eirp": "100 mW"}
READING = {"frequency": "13.56 MHz", "field_strength": "60 dBuV/m", "measured_at": "3 m"}
LOOP = {"frequency": "7 MHz", "power": "100 W", "gain": "1.76 dBi"}
RADAR = {"frequency": "9400 MHz", "power": "10 W", "gain": "20 dBi", "average_gain": "0 dBi"}
DISH = {"frequency": "14.25 GHz", "power": "1 W", "gain": "43.2 dBi", "diameter": "1.2 m"}
SAR = {"frequency": "2450 MHz", "evaluated": "0.5 W/kg"}
DENSITY = {"frequency": "28 GHz", "evaluated": "0.5 mW/cm2"}
CELLULAR = {"band": "LTE B4", "power": "25 dBm"}
TWO_ANTENNAS = {"antennas": [{"name": "A", "gain": "0 dBi"}, {"name": "B", "gain": "3 dBi"}]}
WORN = {"use": "portable", "separation": "5 mm"}
APART = WORN | {"simultaneous": []}
FIXED = {"use": "fixed"}
WORKERS = {"tier": "occupational"}
CANADA = {"rules": ["ised-6"]}


def at(separation, **keys):
    return {"separation": separation, **keys}


def charger(frequency, magnetic, **reading):
    return {
        "frequency": frequency,
        "measured": [{"at": "20 cm", "electric": "600 V/m", "magnetic": magnetic, **reading}],
    }


# The code, the transmitters, the device's keys, and words of the message; None where there may be no such finding.
CASES = [
    ("evaluated-term", [SAR], WORN, "must hold at 5 mm"),
    ("evaluated-term", [SAR], {}, "must hold at 20 cm"),
    ("evaluated-term", [SAR], {}, "taken as the peak SAR"),
    ("evaluated-term", [DENSITY], WORN | CANADA, "that on absorbed density"),
    ("evaluated-term", [WIFI], {}, None),
    ("measured-term", [charger("145 kHz", "1 A/m"), WIFI], {}, "nothing closer than 20 cm"),
    ("measured-term", [WIFI], {}, None),
    ("on-air-not-credited", [WIFI | {"on_air": "50 %"}], {}, "no credit"),
    ("on-air-not-credited", [WIFI | {"on_air": "50 %"}], WORKERS, "no credit"),
    ("on-air-not-credited", [WIFI | {"on_air": "50 %"}], FIXED, None),
    ("on-air-not-credited", [WIFI], {}, None),
    ("on-air-credited", [WIFI | {"on_air": "50 %"}], WORKERS, "kept to"),
    ("on-air-credited", [WIFI | {"on_air": "50 %"}], {}, None),
    ("on-air-credited", [WIFI], FIXED, None),
    ("gain-assumed", [RADIATED], {}, "0 dBi"),
    ("gain-assumed", [RADIATED | {"gain": "0 dBi"}], {}, None),
    ("radiated-for-all", [RADIATED | TWO_ANTENNAS], {}, "every antenna"),
    ("radiated-for-all", [RADIATED], {}, None),
    ("radiated-for-all", [{"frequency": "2450 MHz", "power": "1 mW"} | TWO_ANTENNAS], {}, None),
    ("loss-not-credited", [RADIATED | {"loss": "1 dB"}], {}, "already includes"),
    ("loss-not-credited", [WIFI | {"loss": "1 dB"}], {}, None),
    ("loop-conversion", [READING | {"frequency": "29-31 MHz"}], {}, "30 MHz"),
    ("loop-conversion", [READING | {"frequency": "30 MHz"}], {}, None),
    ("loop-conversion", [RADIATED | {"frequency": "13.56 MHz"}], {}, None),
    ("occupational-only", [WIFI], WORKERS, "at work"),
    ("occupational-only", [WIFI], {}, None),
    ("own-separation", [WIFI | at("21 cm"), WIFI], {}, "at least 21 cm"),
    ("own-separation", [WIFI | at("20 cm"), WIFI], {}, None),
    ("own-separation", [WIFI | at("6 mm"), WIFI], WORN, "at least 6 mm"),
    # λ/2π is 47.71 cm at 100 MHz. At 3000 MHz, 2 D² / λ is 50.03 cm for 15.81 cm, and 20.25 cm for 10 dBi.
    ("near-field", [WIFI | {"frequency": "100-200 MHz"}], at("47 cm"), "reaches 47.71 cm"),
    ("near-field", [WIFI | {"frequency": "100-200 MHz"}], at("48 cm"), None),
    ("near-field", [WIFI | {"frequency": "2000-3000 MHz", "length": "15.81 cm"}], at("50 cm"), "starts at 50.03 cm"),
    ("near-field", [WIFI | {"frequency": "3000 MHz", "length": "15.81 cm"}], at("50 cm"), "local peaks"),
    ("near-field", [WIFI | {"frequency": "3000 MHz", "length": "15.81 cm"}], at("50.1 cm"), None),
    ("near-field", [WIFI | {"frequency": "3000 MHz", "gain": "10 dBi"}], {}, "no nearer than 20.25 cm"),
    ("near-field", [WIFI | {"frequency": "3000 MHz", "gain": "9.99 dBi"}], {}, None),
    ("near-field", [RADAR | {"length": "1 m"}], at("1 m"), "averaged over a turn"),
    ("near-field", [LOOP], at("681 cm"), "reaches 681.62 cm"),
    ("near-field", [LOOP], at("682 cm"), None),
    ("near-field", [DISH], at("41 m"), "starts at 41.07 m"),
    ("near-field", [DISH], at("41.1 m"), None),
    # 10^(G / 10) × (2.1038 / (π × 120))² is 25 % at 39.05 dBi.
    ("dish-mismatch", [DISH | {"gain": "39 dBi"}], {}, "24.7 %"),
    ("dish-mismatch", [DISH | {"gain": "39.1 dBi"}], {}, None),
    ("within-swing", [RADAR | {"length": "1 m"}], at("49 cm"), "swing of 50.00 cm"),
    ("within-swing", [RADAR | {"length": "1 m"}], at("50 cm"), None),
    ("within-swing", [RADAR], at("49 cm"), None),
    # √(1000 W / (4π × 10 W/m²)), and with 500 W beside it √(1500 W / (4π × 10 W/m²)).
    ("stopped-beam", [RADAR], WORKERS, "met at 282.09 cm: keep 283 cm"),
    (
        "stopped-beam",
        [RADAR, RADIATED | {"eirp": "500 W"}],
        {},
        "or at 345.49 cm with the other radios on: keep 346 cm",
    ),
    ("stopped-beam", [WIFI], {}, None),
    (
        "small-antenna",
        [LOOP],
        FIXED,
        "(156 in) as a small antenna, where the far-field formula gives 57.00",
    ),
    ("small-antenna", [LOOP], FIXED, "state its 'length'"),
    ("small-antenna", [LOOP], at("1 m"), "far-field-whip"),
    ("small-antenna", [LOOP | {"power": "0.001 mW"}], FIXED, None),
    ("practice-refused", [LOOP], {"practice": "far-field-whip"}, None),
    ("practice-refused", [LOOP | {"antenna": "Loop"}], {}, None),
    ("practice-refused", [LOOP | {"source": "Data sheet of the loop"}], {"practice": "far-field-whip"}, "a loop"),
    ("practice-refused", [LOOP | {"gain": "-20 dBi"}], {"practice": "far-field-whip"}, None),
    ("practice-refused", [LOOP | {"gain": "-20.1 dBi"}], {"practice": "far-field-whip"}, "taken to be a loop"),
    ("practice-refused", [LOOP | {"diameter": "1 m"}], {"practice": "far-field-whip"}, "taken to be a loop"),
    (
        "practice-refused",
        [READING | {"frequency": "13.6-14 MHz"}],
        {"practice": "far-field-whip"},
        "taken to be a loop",
    ),
    ("practice-refused", [READING | {"frequency": "13.7 MHz"}], {"practice": "far-field-whip"}, None),
    ("half-limit", [charger("145 kHz", "0.81 A/m", at="15 cm")], {}, "49.7 % of the limit, which is under half"),
    ("half-limit", [charger("145 kHz", "0.81 A/m", at="15.1 cm")], {}, "not at the distances"),
    ("half-limit", [charger("145 kHz", "0.815 A/m")], {}, "not under half"),
    ("half-limit", [charger("900-1000 kHz", "0.1 A/m")], {}, None),
    ("half-limit", [charger("145 kHz", "0.1 A/m")], CANADA, None),
    (
        "limit-exceeded",
        [charger("145 kHz", "3.26 A/m", place="Top")],
        at("20 cm"),
        "200.0 % of the limit at 20 cm (Top)",
    ),
    ("limit-exceeded", [RADIATED | {"eirp": "10 W"}], at("20 cm"), "198.9 % of the limit at 20 cm."),
    ("limit-exceeded", [RADIATED | {"eirp": "5 W"}], at("20 cm"), None),
    ("sum-exceeded", [RADIATED | {"eirp": "4 W"}] * 2, at("20 cm"), "159.2 %"),
    ("sum-exceeded", [SAR | {"evaluated": "1 W/kg"}] * 2, WORN, "125.0 % of the limit"),
    ("sum-exceeded", [SAR | {"evaluated": "1 W/kg"}] * 2, WORN, "or have them evaluated"),
    ("sum-exceeded", [SAR | {"evaluated": "0.8 W/kg"}] * 2, WORN, None),
    # The threshold is 2.743 mW at 5 mm, and 100 mW at 33.1 mm.
    ("no-route", [WIFI], WORN, "at most 2.743 mW"),
    ("no-route", [WIFI], WORN, "By itself it would pass at 34 mm"),
    ("no-route", [WIFI], WORN, "1 mW exemption: 10000.0 % of its limit"),
    ("out-of-range", [SAR | {"evaluated": "0.01 W/kg", "evaluated_as": "whole-body"}], WORN, "peak SAR is limited too"),
    ("qualifies-farther", [WIFI], WORN, "34 mm"),
    ("qualifies-farther", [WIFI | {"power": "3030 mW"}], WORN, "19.9 cm"),
    ("qualifies-farther", [WIFI | {"power": "2 mW"}], WORN, None),
    ("qualifies-farther", [WIFI | {"power": "10 W"}], WORN, None),
    ("needs-20-cm", [WIFI | {"power": "3060 mW"}], WORN, "only at 20 cm"),
    ("needs-20-cm", [WIFI], WORN, None),
    ("out-of-range", [WIFI | {"frequency": "200 GHz"}], {}, "needs an evaluation."),
    ("nerve-stimulation", [WIFI | {"frequency": "1 MHz"}], WORN | CANADA, "describes no coil"),
    ("nerve-stimulation", [SAR | {"frequency": "1 MHz"}], WORN | CANADA, "does not cover it"),
    ("nerve-stimulation", [WIFI | {"frequency": "1 MHz"}], WORN | {"rules": ["eu"]}, "measured or simulated"),
    ("nerve-stimulation", [WIFI | {"frequency": "1 MHz", "gain": "-20.1 dBi"}], CANADA, "describes no coil"),
    ("nerve-stimulation", [WIFI | {"frequency": "1 MHz", "gain": "-20 dBi"}], CANADA, None),
    ("separation-too-short", [WIFI], at("19.9 cm"), "at least 20 cm"),
    ("separation-too-short", [RADIATED | {"eirp": "10 W"}], at("10 cm"), "too short: 29 cm"),
    ("separation-too-short", [WIFI], at("20 cm"), None),
    ("over-cap", [CELLULAR | {"gain": "5.01 dBi"}], {}, "allows a gain of 5.00 dBi. If another class"),
    ("over-cap", [CELLULAR | {"gain": "5.004 dBi"}], {}, None),
    ("over-cap", [CELLULAR | {"gain": "5.0054 dBi"}], {}, "over the cap of 1 W EIRP"),
    ("over-cap", [RADIATED | {"eirp_limit": "50 mW"}], {}, "0.1 W EIRP is over the cap of 0.05 W EIRP (As declared)."),
    ("beyond-table", [WIFI | {"frequency": "5700-5801 MHz"}], WORN | CANADA, "extrapolated"),
    ("beyond-table", [WIFI | {"frequency": "6000 MHz"}], WORN | CANADA, "extrapolated"),
    ("beyond-table", [WIFI | {"frequency": "5800 MHz"}], WORN | CANADA, None),
    ("beyond-table", [WIFI | {"frequency": "6001 MHz"}], WORN | CANADA, None),
    ("beyond-table", [WIFI | {"frequency": "5900 MHz"}], CANADA, None),
    ("beyond-table", [WIFI | {"frequency": "5900 MHz"}], WORN | CANADA | {"body": "implant"}, None),
    ("at-20-cm", [WIFI], CANADA, "exactly 20 cm"),
    ("at-20-cm", [WIFI], CANADA | at("21 cm"), None),
    ("at-20-cm", [WIFI], CANADA | WORN | at("20 cm"), None),
    ("limits-in-doubt", [WIFI | {"frequency": "9-11 MHz"}], CANADA, "below 10 MHz"),
    ("limits-in-doubt", [WIFI | {"frequency": "10 MHz"}], CANADA, None),
    ("unconfirmed-table", [WIFI | {"frequency": "24 GHz"}], WORN | CANADA, None),
    # Each has half of the 1 mW test, or a little more.
    ("time-shared", [WIFI | {"frequency": "27 MHz", "power": "1 mW", "duty_cycle": "50 %"}] * 2, APART, None),
    ("time-shared", [WIFI | {"frequency": "27 MHz", "power": "1.02 mW", "duty_cycle": "50 %"}] * 2, APART, "102.0 %"),
    ("time-shared", [WIFI | {"duty_cycle": "50 %"}] * 2, APART, None),
    ("unused-key", [SAR], {}, None),
    ("unused-key", [SAR | {"power": "1 mW", "gain": "0 dBi"}], {}, "'power', 'gain' have no effect"),
    ("unused-key", [SAR | {"eirp": "1 mW"}], {}, "'eirp' has no effect"),
    ("unused-key", [charger("145 kHz", "1 A/m")], {}, None),
    ("unused-key", [charger("145 kHz", "1 A/m") | {"loss": "1 dB"}], {}, "the readings decide"),
    ("unused-key", [DISH | {"length": "1 m"}], {}, "diameter is its size"),
    ("unused-key", [DISH | {"length": "1 m", "rotating_beamwidth": "2 deg"}], {}, None),
    ("unused-key", [WIFI | {"length": "1 cm"}], WORN, None),
    ("unused-key", [WIFI, WIFI], {"antenna_spacing": "3 cm"}, None),
    ("superseded", [WIFI], {"rules": ["ised-5"]}, "Issue 6"),
    ("superseded", [WIFI], {"rules": ["fcc-v06"]}, None),
    ("brief-exposure", [WIFI | {"on_air": "50 %"}], {"rules": ["icnirp-2020"]}, "six minutes"),
    ("public-only", [WIFI | {"name": "Wi-Fi", "frequency": "5500 MHz"}], WORKERS, "those are applied"),
    ("public-only", [WIFI | {"name": "Wi-Fi", "frequency": "5500 MHz"}], WORKERS | FIXED, None),
    ("public-only", [WIFI | {"name": "Wi-Fi", "frequency": "5500 MHz"}], {}, None),
]


def messages(code, radios, keys):
    assessment = assessed(*radios, **{"rules": ["fcc-2021"], **keys})
    return " ".join(finding.message for finding in assessment.findings if finding.code == code)


@pytest.mark.parametrize(("code", "radios", "keys", "words"), CASES, ids=[case[0] for case in CASES])
def test_a_finding_is_given_when_it_is_due_and_only_then(code, radios, keys, words):
    found = messages(code, radios, keys)
    assert words in found if words else found == ""


@pytest.mark.parametrize(
    ("code", "radios", "keys", "words"),
    [
        ("evaluated-term", [SAR], WORN, "It is"),
        ("evaluated-term", [SAR | {"evaluated_as": "peak"}], {}, "It is"),
        ("evaluated-term", [DENSITY], WORN, "It is"),
        ("evaluated-term", [DENSITY], CANADA, "It is"),
        ("limit-exceeded", [RADIATED | {"eirp": "10 W"}], at("20 cm"), "By itself"),
        ("sum-exceeded", [RADIATED | {"eirp": "4 W"}] * 2, at("20 cm"), "have them evaluated"),
        ("small-antenna", [LOOP | {"antenna": "Loop"}], FIXED, "length"),
        ("small-antenna", [LOOP | {"antenna": "Loop"}], at("1 m"), "whip"),
        ("small-antenna", [LOOP], at("1 m"), "as a small antenna"),
        ("no-route", [WIFI], WORN, "whole-body"),
        ("nerve-stimulation", [WIFI | {"frequency": "1 MHz"}], WORN | CANADA, "SAR exemption"),
        ("over-cap", [RADIATED | {"eirp_limit": "50 mW"}], {}, "gain"),
    ],
)
def test_a_finding_leaves_out_what_does_not_concern_the_device(code, radios, keys, words):
    found = messages(code, radios, keys)
    assert found
    assert words not in found


@pytest.mark.parametrize(("low_mhz", "high_mhz"), [(1920, 1930), (5150, 5350), (5470, 5895), (5925, 7125)])
def test_the_edges_of_the_bands_that_always_meet_the_public_limits(low_mhz, high_mhz):
    """Unlicensed PCS, and U-NII-1 to 8."""
    points = (low_mhz - 1, low_mhz + 1, high_mhz - 1, high_mhz + 1)
    found = [messages("public-only", [WIFI | {"frequency": f"{each} MHz"}], WORKERS) for each in points]
    assert [bool(each) for each in found] == [False, True, True, False]
