"""What an assessment says beside its figures: reasons, findings and the standing of its values."""

import pytest

from rfexposure import assessment_data
from rfexposure.review.unchecked import provision_ids, unchecked_values
from support.devices import assessed

BLUETOOTH = {"name": "Bluetooth", "frequency": "2450 MHz", "power": "2 mW", "gain": "0 dBi"}
NFC = {"name": "NFC", "frequency": "13.56 MHz", "eirp": "0.001 mW"}
WORN = {"use": "portable", "separation": "5 mm"}


def messages(assessment, code):
    return " ".join(finding.message for finding in assessment.findings if finding.code == code)


def standings(assessment, checked=()):
    return {entry.provision.id: entry.standing for entry in unchecked_values(assessment.results[0], checked)}


def test_every_route_is_checked_or_explained():
    (result,) = assessment_data(assessed(NFC, rules=["fcc-2021"], **WORN))["assessments"]
    reasons = {entry["method"]: entry["reason"] for entry in result["routes"][0]["not_applicable"]}
    assert [check["method"] for check in result["checks"]] == ["one-milliwatt"]
    assert reasons.keys() == {"sar-based", "mpe-based", "surface", "far-field"}
    assert "300–6000 MHz" in reasons["sar-based"]
    assert "λ/2π = 351.9 cm" in reasons["mpe-based"]  # 29979 / 13.56 / 2π


def test_a_milliwatt_source_that_cannot_be_summed_is_named_with_the_routes_that_remain():
    message = messages(assessed(BLUETOOTH, NFC, rules=["fcc-2021"], **WORN), "sum-needs-evaluation")
    for words in ("each passes alone", "1 mW exemption may not enter a sum", "evaluated term for NFC", "(ii)(A)"):
        assert words in message


@pytest.mark.parametrize("rules", ["fcc-2021", "ised-5", "ised-6", "eu"])
def test_an_exempt_coil_beside_an_evaluated_radio_needs_a_term(rules):
    coil = {"name": "Coil", "frequency": "24 GHz", "power": "0.5 mW", "gain": "0 dBi"}
    coil["coil"] = {"turns": 1, "current": "1 mA", "size": "1 cm", "shape": "circular"}
    assessment = assessed({"frequency": "2400 MHz", "eirp": "1000 W"}, coil, use="fixed", rules=[rules])
    assert assessment.verdict == "evaluation-required"
    assert "evaluated term for Coil" in messages(assessment, "sum-needs-evaluation")


def test_an_exemption_does_not_raise_the_largest_power_over_a_limit():
    source = {"frequency": "100 kHz", "eirp": "1 mW", "duty_cycle": "0.05 %", "separation": "25 cm", "length": "2 km"}
    (allowance,) = assessed(source, use="portable", separation="0 mm", rules=["ised-6"]).results[0].allowances
    # The exemption would allow 1 W / 0.05 %, but the peak may not exceed 83 V/m: 4π × 0.25² × 83² / 377 = 14.35 W.
    assert allowance.max_power_mw == pytest.approx(14_350, rel=1e-3)


def test_no_power_is_allowed_while_the_other_radios_fail_a_sum_of_their_own():
    # Each has √(30 × 60) / 1 m = 42 V/m, so two exceed the instantaneous 83 V/m, which does not concern Wi-Fi.
    beacon = {"frequency": "100 kHz", "eirp": "60 W", "duty_cycle": "1 %", "length": "2 km"}
    assessment = assessed(BLUETOOTH, beacon, beacon, use="fixed", separation="1 m", rules=["ised-6"])
    assert assessment.verdict == "not-compliant"
    assert assessment.results[0].allowances[0].max_power_mw is None


def test_icnirp_says_that_brief_exposures_are_not_assessed():
    assert not messages(assessed(BLUETOOTH, rules=["icnirp-2020"]), "brief-exposure")
    assert "six minutes" in messages(
        assessed(BLUETOOTH | {"duty_cycle": "1 %"}, rules=["icnirp-2020"]), "brief-exposure"
    )


def test_a_short_separation_names_the_distance_needed():
    assessment = assessed({"frequency": "2450 MHz", "eirp": "10 W"}, rules=["fcc-2021"], separation="20 cm")
    assert assessment.too_close
    assert "29 cm (12 in) is needed" in messages(assessment, "separation-too-short")  # √(10000 / 4π) = 28.2


def test_a_mobile_device_may_not_declare_under_20_cm():
    assessment = assessed(BLUETOOTH, separation="10 cm")
    assert assessment.too_close
    assert "20 cm (8 in) is needed" in messages(assessment, "separation-too-short")


def test_a_source_in_the_far_field_has_no_findings():
    assert assessed(BLUETOOTH | {"length": "6 cm"}, separation="25 cm").findings == ()


def test_the_standing_is_that_of_the_cells_used():
    assert standings(assessed(BLUETOOTH, rules=["ised-6"], **WORN)) == {"ised-6.sar-table": "secondary"}
    between_rows = BLUETOOTH | {"frequency": "2480 MHz"}
    assert standings(assessed(between_rows, rules=["ised-6"], **WORN)) == {"ised-6.sar-table": "recalled"}


def test_a_checked_provision_is_no_longer_listed():
    assessment = assessed(BLUETOOTH, rules=["ised-6"], body="limb", **WORN)
    assert standings(assessment, ["ised-6.sar-table"]) == {"ised-6.factors": "recalled"}
    assert standings(assessment).keys() <= provision_ids()


def test_a_verdict_on_official_values_lists_nothing():
    assert standings(assessed({"frequency": "2450 MHz", "eirp": "100 W"}, rules=["fcc-2021"])) == {}


def test_the_json_has_the_promised_keys():
    data = assessment_data(assessed(BLUETOOTH | {"on_air": "50 %"}, NFC))
    result = data["assessments"][0]
    assert data["separation_cm"] == {"public": 20, "occupational": 20}
    assert {"code", "message"} <= data["findings"][0].keys()
    assert {"rules", "verdict", "checks", "sums"} <= result.keys()
    keys = {
        "method",
        "transmitter",
        "antenna",
        "tier",
        "frequency_mhz",
        "value",
        "limit",
        "unit",
        "ratio",
        "distance_cm",
    }
    assert all(keys <= check.keys() for check in result["checks"])
    assert result["sums"][0]["transmitters"] == ["Bluetooth", "NFC"]
    assert {check["tier"] for check in result["checks"] if check["method"] == "far-field"} == {"public", "occupational"}


def test_a_source_over_the_limit_names_its_distance_where_the_device_has_none():
    # √(100 000 mW / (4π × 0.6 mW/cm²)) = 115.16 cm. The FCC has no limit at 125 kHz.
    radios = {"frequency": "900 MHz", "eirp": "100 W"}, {"frequency": "125 kHz", "eirp": "5 mW"}
    findings = assessed(*radios, rules=["fcc-2021"], use="fixed", separation="20 cm").findings
    assert any("By itself it needs 116 cm (46 in)." in finding.message for finding in findings)


@pytest.mark.parametrize(
    ("code", "frequency", "keys", "ids"),
    [
        ("unconfirmed-table", "24 GHz", {"use": "portable", "separation": "20 mm"}, ["ised-6.apd-table"]),
        ("limits-in-doubt", "5 MHz", {"use": "fixed"}, ["ised-6.limits-public", "ised-6.limits-occupational"]),
    ],
)
def test_checking_a_table_settles_the_finding_that_doubts_it(code, frequency, keys, ids):
    assessment = assessed({"frequency": frequency, "power": "2 mW", "gain": "0 dBi"}, rules=["ised-6"], **keys)
    assert set(ids) <= provision_ids()
    for checked, is_open in ((ids[1:], True), (ids, False)):
        assert (code in {finding["code"] for finding in assessment_data(assessment, checked)["findings"]}) == is_open
