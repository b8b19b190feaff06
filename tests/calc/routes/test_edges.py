"""Where each route starts and stops applying, and what it rests on there."""

import pytest

from support.devices import assessed

WORN = {"use": "portable", "separation": "5 mm"}
RADAR = {"frequency": "24 GHz", "power": "2 mW", "gain": "0 dBi"}


def checks_of(method, *radios, rules="fcc-2021", **keys):
    (result,) = assessed(*radios, rules=[rules], **keys).results
    return [check for check in result.judgements[0].checks if check.method.id == method]


def readings(*rows, frequency="27 MHz", **keys):
    names = ("at", "electric", "magnetic", "place")
    measured = [{name: cell for name, cell in zip(names, row, strict=False) if cell} for row in rows]
    return {"frequency": frequency, "measured": measured, **keys}


@pytest.mark.parametrize(
    ("frequency", "result", "keys", "limit"),
    [
        ("5000-6000 MHz", "1 W/kg", WORN, 1.6),
        ("5000-6001 MHz", "1 W/kg", WORN, None),
        ("6000-7000 MHz", "1 mW/cm2", WORN, None),
        ("6001-7000 MHz", "1 mW/cm2", WORN, 1),
        ("0.3-1 MHz", "1 mW/cm2", {}, 100),
        ("0.29-1 MHz", "1 mW/cm2", {}, None),
        ("90-100 GHz", "1 mW/cm2", {}, 1),
        ("90-101 GHz", "1 mW/cm2", {}, None),
        ("900-1200 MHz", "1 mW/cm2", {"tier": "occupational"}, 3),
        ("900 MHz", "50 %", {}, 100),
    ],
)
def test_a_laboratorys_result(frequency, result, keys, limit):
    found = checks_of("evaluated", {"frequency": frequency, "evaluated": result}, **keys)
    assert [check.limit for check in found] == ([pytest.approx(limit)] if limit else [])
    assert all(check.frequency_mhz == float(frequency.split()[0].split("-")[0]) for check in found if limit != 1)


@pytest.mark.parametrize(
    ("rules", "frequency", "factor"),
    [
        ("fcc-2021", "1 MHz", 5),  # Both tiers have 100 mW/cm², so the SAR limits decide.
        ("ised-6", "2450 MHz", 5.8915),  # 0.6455 × 2450^0.5 over 0.02619 × 2450^0.6834
        ("ised-6", "100-900 MHz", 8.6603),  # At 300 MHz: 0.6455 × 300^0.5 over 1.291
    ],
)
def test_a_share_of_the_workers_limit_is_more_of_the_publics(rules, frequency, factor):
    (check,) = checks_of("evaluated", {"frequency": frequency, "evaluated": "10 %"}, rules=rules, tier="occupational")
    assert (check.ratio, check.public_ratio) == pytest.approx((0.1, 0.1 * factor), rel=1e-4)


@pytest.mark.parametrize(
    ("rules", "radio", "keys", "value", "limit"),
    [
        ("fcc-2021", {}, {}, 0.5, 1),
        ("fcc-2021", {"frequency": "6000 MHz"}, {}, None, None),
        ("fcc-2021", {"frequency": "99-101 GHz"}, {}, None, None),
        ("fcc-2021", {}, {"body": "implant"}, None, None),
        ("fcc-2021", {"on_air": "50 %"}, {"tier": "occupational"}, 0.25, 5),
        ("eu", {"frequency": "10 GHz"}, {}, None, None),
        ("eu", {"frequency": "10.1 GHz"}, {}, 0.5, 1),
        ("eu", {"duty_cycle": "0.01 %"}, {}, 0.5, 1000),
        ("icnirp-2020", {"frequency": "30 GHz"}, {}, 0.5, 2),
        ("icnirp-2020", {"frequency": "29-30.1 GHz"}, {}, 2, 4),
        ("ised-5", {}, {}, 0.5, 1),
        ("ised-6", {"frequency": "30 GHz"}, {}, 0.5, 2),
        ("ised-6", {"frequency": "30.1 GHz"}, {}, None, None),
        # 4 × 2 mW / 1 cm², against 2 × 55 / 60^0.177 W/m².
        ("ised-6", {"frequency": "60 GHz", "area": "1 cm2"}, {}, 8, 5.3292),
    ],
)
def test_the_surface_bound(rules, radio, keys, value, limit):
    found = checks_of("surface", RADAR | radio, rules=rules, **WORN, **keys)
    assert [(check.value, check.limit) for check in found] == ([pytest.approx((value, limit), 1e-4)] if value else [])


@pytest.mark.parametrize(
    ("radio", "separation", "applies"),
    [
        # 2 D² / λ is 64.04 mm for 2 cm at 24 GHz, and λ/2π is 7.34 mm at 6.5 GHz.
        ({"length": "2 cm"}, "64 mm", False),
        ({"length": "2 cm"}, "64.1 mm", True),
        ({"length": "2 mm", "frequency": "6.5 GHz"}, "7.3 mm", False),
        ({"length": "2 mm", "frequency": "6.5 GHz"}, "7.4 mm", True),
        ({"length": "2 mm", "frequency": "6 GHz"}, "10 cm", False),
        ({"gain": "10 dBi"}, "19 cm", False),
        ({}, "20 cm", True),
    ],
)
def test_the_far_field_formula_close_to_the_body(radio, separation, applies):
    found = checks_of("far-field", RADAR | radio, use="portable", separation=separation)
    assert [check.method.kind for check in found] == ["evaluation" if separation == "20 cm" else "bound"] * applies


@pytest.mark.parametrize(
    ("radio", "keys", "applies"),
    [
        ({}, {}, True),
        ({"power": "4.1 mW"}, {}, False),
        ({"power": "1.5 mW"}, {"reflection": "ground"}, True),
        ({"power": "1.6 mW"}, {"reflection": "ground"}, False),
        ({"frequency": "6-7 GHz"}, {}, False),
        # The formula meets the ceiling at 20 cm with a gain of 4π × 20² / 4, which is 30.99 dBi.
        ({"gain": "30.9 dBi"}, {}, False),
        ({"gain": "31.1 dBi"}, {}, True),
        ({"diameter": "10 cm"}, {}, False),
    ],
)
def test_the_ceiling_of_all_the_power_through_4_cm2(radio, keys, applies):
    found = checks_of("surface", RADAR | {"power": "4 mW", "gain": "40 dBi"} | radio, **keys)
    assert [(check.method.kind, check.distance_cm) for check in found] == [("bound", 0)] * applies


@pytest.mark.parametrize(
    ("radio", "keys", "verdict"),
    [
        # At 27 MHz the limits are 30.52 V/m and 0.0811 A/m.
        (readings(("30 cm", "30 V/m", "0.08 A/m")), {}, "compliant"),
        (readings(("30 cm", "31 V/m", "0.08 A/m")), {}, "not-compliant"),
        (readings(("30 cm", "30 V/m", "0.082 A/m")), {}, "not-compliant"),
        (readings(("29 cm", "31 V/m", "0.08 A/m")), {}, "evaluation-required"),
        (readings(("31 cm", "30 V/m", "0.08 A/m")), {}, "evaluation-required"),
        (readings(("10 cm", "90 V/m", "1 A/m"), ("30 cm", "30 V/m", "0.08 A/m")), {}, "compliant"),
        (readings(("30 cm", "30 V/m", "0.08 A/m"), ("50 cm", "31 V/m", "0.01 A/m")), {}, "not-compliant"),
        (
            readings(("10 cm", "90 V/m", "1 A/m", "Top"), ("30 cm", "1 V/m", "0.01 A/m", "Side")),
            {},
            "evaluation-required",
        ),
        (readings(("30 cm", "1 V/m"), frequency="299-400 MHz"), {}, "evaluation-required"),
        (readings(("30 cm", "1 V/m"), frequency="300 MHz"), {}, "compliant"),
        # At 1500 MHz, 1 mW/cm² is 61.4 V/m and 0.163 A/m.
        (readings(("30 cm", "61.3 V/m", "0.162 A/m"), frequency="1500 MHz"), {}, "compliant"),
        (readings(("30 cm", "61.5 V/m"), frequency="1500 MHz"), {}, "not-compliant"),
        (readings(("30 cm", "", "0.164 A/m"), frequency="1500 MHz"), {}, "not-compliant"),
        (readings(("30 cm", "1 V/m", "0.01 A/m"), frequency="2 kHz"), {}, "evaluation-required"),
        (readings(("30 cm", "1 V/m"), frequency="99-101 GHz"), {}, "evaluation-required"),
        (readings(("30 cm", "30 V/m", "0.01 A/m"), tolerance="0.2 dB"), {}, "not-compliant"),
        (readings(("30 cm", "61 V/m", "0.01 A/m"), duty_cycle="25 %"), {}, "compliant"),
        (readings(("30 cm", "61 V/m", "0.01 A/m"), on_air="25 %"), {}, "not-compliant"),
        (readings(("30 cm", "61 V/m", "0.01 A/m"), on_air="25 %"), {"use": "fixed"}, "compliant"),
        (readings(("30 cm", "62 V/m", "0.01 A/m"), on_air="25 %"), {"use": "fixed"}, "not-compliant"),
        (readings(("30 cm", "615 V/m", "1 A/m"), frequency="145 kHz", duty_cycle="25 %"), {}, "not-compliant"),
    ],
)
def test_readings(radio, keys, verdict):
    assert assessed(radio, rules=["fcc-2021"], separation="30 cm", **keys).verdict == verdict


def test_a_reading_enters_the_sum_of_heating_squared_and_that_of_stimulation_as_it_is():
    # At 1 MHz, Canada allows 0.73 A/m on average and 90 A/m at any instant. The crest of full AM is twice the carrier.
    radio = readings(("20 cm", "1 V/m", "0.365 A/m"), frequency="1 MHz", modulation_depth="100 %")
    found = checks_of("measured", radio, rules="ised-6", separation="20 cm")
    terms = {name: term for check in found if check.unit == "A/m" for name, term in check.terms.items()}
    assert terms == pytest.approx({"whole-body": 0.25 * 1.5, "stimulation": 0.73 / 90})
    assert [check.public_ratio for check in found] == [check.share[-1].result for check in found]


@pytest.mark.parametrize(
    ("rules", "method", "radio", "keys", "standings"),
    [
        ("ised-5", "sar-table", {}, {"separation": "25 mm"}, ["secondary"]),
        ("ised-5", "sar-table", {}, {"separation": "30 mm"}, ["recalled"]),
        ("ised-5", "sar-table", {}, {"body": "limb"}, ["secondary", "secondary"]),
        ("ised-5", "sar-table", {}, {"tier": "occupational"}, ["secondary", "recalled"]),
        ("ised-6", "sar-table", {}, {"separation": "7 mm"}, ["recalled"]),
        ("ised-6", "sar-table", {"frequency": "1900 MHz"}, {}, ["recalled"]),
        ("fcc-v06", "sar-exclusion", {"frequency": "13.56 MHz", "power": "237 mW"}, {}, ["secondary"]),
        ("fcc-v06", "sar-exclusion", {"frequency": "13.11-14.01 MHz", "power": "238 mW"}, {}, ["secondary"] * 2),
        ("fcc-v06", "sar-exclusion", {"frequency": "14.1 MHz", "power": "238 mW"}, {}, ["secondary", "recalled"]),
        ("fcc-v06", "sar-exclusion", {"frequency": "13.1 MHz", "power": "238 mW"}, {}, ["secondary", "recalled"]),
        ("fcc-v06", "sar-exclusion", {"frequency": "27 MHz", "power": "600 mW"}, {"separation": "6 cm"}, ["secondary"]),
        ("fcc-2021", "sar-based", {}, {"practice": "five-mm-floor"}, ["secondary"]),
        ("fcc-2021", "sar-based", {}, {"practice": "five-mm-floor", "separation": "4 mm"}, ["secondary"] * 2),
        ("ised-6", "evaluated", {"evaluated": "1 W/kg"}, {}, ["secondary"]),
        ("ised-6", "evaluated", {"evaluated": "1 W/kg"}, {"tier": "occupational"}, ["recalled"]),
    ],
)
def test_a_check_is_as_well_sourced_as_the_values_that_it_uses(rules, method, radio, keys, standings):
    (check,) = checks_of(method, RADAR | {"frequency": "2450 MHz"} | radio, rules=rules, **WORN | keys)
    assert [citation.standing for citation in check.rests_on] == standings


@pytest.mark.parametrize(
    ("rules", "frequency", "cells"),
    [("ised-5", each, 5) for each in (300, 450, 835, 1900, 2450, 3500, 5800)]
    + [("ised-6", each, 5 * (each in (2450, 5800))) for each in (300, 450, 835, 1900, 2450, 3500, 5800)],
)
def test_which_cells_of_the_sar_tables_were_read(rules, frequency, cells):
    (check,) = checks_of("sar-table", RADAR | {"frequency": f"{frequency} MHz"}, rules=rules, **WORN)
    (citation,) = check.rests_on
    printed = citation.provision.listing().rows[citation.rows[0]]
    assert (printed[0], ["†" not in cell for cell in printed[1:]]) == (str(frequency), [n < cells for n in range(10)])


@pytest.mark.parametrize(
    ("body", "separation", "w_kg"),
    [
        # 4 mW / d × √2.25 / 7.5 or 18.75 up to 50 mm, and 0.4 or 1 W/kg beyond.
        ("trunk", "2 mm", 0.16),
        ("limb", "10 mm", 0.032),
        ("trunk", "50.4 mm", 0.015873),
        ("trunk", "50.5 mm", 0.4),
        ("limb", "6 cm", 1),
    ],
)
def test_the_estimated_sar_of_an_excluded_source(body, separation, w_kg):
    radio = {"frequency": "2000-2250 MHz", "power": "4 mW", "gain": "0 dBi"}
    (check,) = checks_of("sar-exclusion", radio, rules="fcc-v06", use="portable", separation=separation, body=body)
    assert [line.result for line in check.share] == pytest.approx([w_kg, w_kg / (4 if body == "limb" else 1.6)], 1e-4)
