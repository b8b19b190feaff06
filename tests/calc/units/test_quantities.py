"""Quantities as they are typed and pasted. Expected values follow from the definitions of the units."""

import pytest

from rfexposure import units
from rfexposure.parse.dates import parse_date

EXACT = {
    "parse_power_mw": {
        1000.0: ["30 dBm", "30dBm", "+30 DBM", "0 dBW", "1 W", "1 w", "1e3 mW", "1 000 mW", "1\u202f000\u00a0mW"],
        3060.0: ["3.06 W", "3,06 W", "0.00306 kW", "3,060.0 mW", "3.060,0 mW", "3'060 mw", "３.０６ Ｗ"],
        4e6: ["4,000,000.0 mW", "4,000,000 mW", "4.000.000 mW", "4 kW", "4 KW"],
        1.0: ["0 dBm", "−30 dBW", "1000 µW", "1000 μW", "0,001 W", "\u200b1 mW", "1 MILLIWATT"],
        1500.0: ["1.500 W", "1500,000 mW"],
    },
    "parse_distance_cm": {
        0.5: ["5 mm", "5MM", ".005 m"],
        20.0: ["0.2 m", "20. cm", "200 millimetres"],
        20.32: ["8 in", '8"', "8″", "8 in.", "8 inches"],
        121.92: ["4 ft", "4'", "4 feet"],
        0.0: ["0 mm", "-0 mm"],
    },
    "parse_gain_dbi": {
        -3.7: ["−3.7 dBi", "–3.7 dBi", "- 3.7 dbi"],
        2.15: ["2,15 dBi", "2,150 dBi", "0 dBd"],
        6.15: ["4 dBd"],
    },
    "parse_field_v_m": {1.0: ["120 dBµV/m", "120 dBuV/m", "120 dB(μV/m)", "60 dBmV/m", "1000 mV/m", "1 V/m"]},
    "parse_area_cm2": {7.74: ["7.74 cm2", "7.74 cm²", "774 mm^2"], 6.4516: ["1 sq in"]},
    "parse_fraction": {0.0009904: ["0.09904 %"], 1.0: ["100%"]},
    "parse_efficiency": {0.65: ["65 %", "0.65", "0,65"]},
    "parse_angle_deg": {5.2: ["5.2 deg", "5.2°", "5,2º"]},
    "parse_width_s": {6e-6: ["6 us", "6 µs", "0.006 ms"]},
    "parse_time_min": {1.5: ["90 s", "1.5 min", "0.025 h"]},
    "parse_band": {
        (2402.0, 2480.0): [
            "2402–2480 MHz",
            "2402 - 2480mhz",
            "2402 MHz ~ 2.48 GHz",
            "2402..2480 MHZ",
            "2402 à 2480 ㎒",
        ],
        (2400.0, 2483.5): ["2.4 to 2.4835 GHz", "2,4-2,4835 GHz", "2.4e3-2.4835e3 MHz"],
        (0.125, 0.125): ["125 kHz", "1.25e-1 MHz"],
    },
    "parse_tolerance": {
        (1.0, "dB"): ["1 dB", "±1 dB", "± 1dB", "+/-1 dB", "+1/-2 dB", "-2/+1 dB", "+1 dB / −2 dB"],
        (10.0, "%"): ["10 %", "±10%"],
    },
    "parse_evaluated": {
        (0.85, "W/kg"): ["0.85 W/kg", "0.85 mW/g"],
        (0.3, "mW/cm2"): ["0.3 mW/cm²", "3 W/m2"],
        (2.32, "%"): ["2.32 %"],
    },
    "parse_printed": {
        (10.6, 2, "W"): ["10.60 W", "10,60 watts"],
        (0.07, 2, ""): ["0.07"],
        (12.0, 0, "in"): ['12"'],
    },
    "parse_date": {
        "2023-04-03": [
            "2023-04-03",
            "2023/4/3",
            "20230403",
            "3 April 2023",
            "Apr. 3rd, 2023",
            "03-APR-2023",
            "3 avril 2023",
        ],
        "2023-04-13": ["13/04/2023", "4/13/2023", "13.04.2023", "Thursday, April 13, 2023", "2023-04-13T23:10:00Z"],
        "2023-03-03": ["03/03/2023", "2023年3月3日"],
    },
}

REFUSED = {
    "parse_power_mw": {
        "missing-unit": ["30"],
        "ambiguous-number": ["1,500 W", "100,000 mW"],
        "ambiguous-unit": ["100 MW", "1 Mw"],
        "unknown-unit": ["30 dB", "30 dBi", "10³ mW", "1½ W", "1_000 mW", "20-23 dBm", "1 W 2"],
        "bad-number": ["nan W", "inf dBm", "<1 mW", "1,50,0 W", "2 5 W", "1.2.3 W", "23 ± 1 dBm"],
        "out-of-range": ["0 W", "-1 mW", "1e400 W", "1e99 dBm", "-1e99 dBm"],
        "empty": ["", " "],
        "too-large": ["1" * 5000 + " W"],
    },
    "parse_band": {
        "reversed-band": ["2480-2402 MHz", "900-2.4 GHz"],
        "missing-unit": ["2402-2480", "2402 MHz-2480"],
        "ambiguous-number": ["2,402-2,480 MHz"],
        "ambiguous-unit": ["2400 mHz"],
        "out-of-range": ["0 MHz", "0-10 MHz", "-5 MHz"],
        "bad-number": ["2412, 2437 MHz"],
        "unknown-unit": ["2412/2437 MHz", "1-2-3 MHz"],
    },
    "parse_gain_dbi": {"unknown-unit": ["3 dB"], "missing-unit": ["2"]},
    "parse_fraction": {"out-of-range": ["100.1 %", "0 %"], "missing-unit": ["0.5"]},
    "parse_loss_db": {"out-of-range": ["-0.5 dB"]},
    "parse_tolerance": {"out-of-range": ["-1 dB", "−10 %", "31 dB"], "unknown-unit": ["1 dBm"]},
    "parse_efficiency": {"out-of-range": ["65", "0"]},
    "parse_distance_cm": {"out-of-range": ["-1 mm", "1e-50 mm"], "unknown-unit": ["5 ft 3 in"]},
    "parse_evaluated": {"out-of-range": ["-1 %"], "ambiguous-unit": ["1 MW/CM2"]},
    "parse_date": {
        "ambiguous-date": ["03/04/2023", "3.4.2023"],
        "bad-date": ["2023-02-30", "2023-13-04", "3 Apr 23", "April 2023", "3 jui 20234", "soon", "45019"],
    },
}


PARSERS = vars(units) | {"parse_date": parse_date}


def cases(table):
    return [
        (parse, text, result) for parse, results in table.items() for result, texts in results.items() for text in texts
    ]


@pytest.mark.parametrize(("parse", "text", "expected"), cases(EXACT))
def test_value_is_exact(parse, text, expected):
    assert PARSERS[parse](text) == expected


@pytest.mark.parametrize(("parse", "text", "code"), cases(REFUSED), ids=lambda value: value[:20])
def test_refusal_names_its_cause(parse, text, code):
    with pytest.raises(units.EntryError) as caught:
        PARSERS[parse](text)
    assert caught.value.code == code


def test_ambiguous_number_offers_both_readings():
    with pytest.raises(units.EntryError, match=r"1500 or 1\.5"):
        units.parse_power_mw("1,500 W")


def test_decibels():
    assert units.from_db(20) == 100
    assert units.to_db(2) == pytest.approx(3.0103, abs=1e-4)
    assert units.parse_power_mw("23 dBm") == pytest.approx(199.526, abs=1e-3)
