"""`calculate`, against distances worked from the rules.

Above 1500 MHz the FCC's limits are 1 mW/cm² for the public and 5 for workers, and d = √(EIRP / (4π × limit)).
"""

import json
import re
from dataclasses import replace
from html import unescape

import pytest

from rfexposure.calculator import calculate
from rfexposure.calculator.radios import UNLISTED
from rfexposure.rules import RULE_SETS
from rfexposure.rules.rule_set import Names
from rfexposure.working.findings import Finding
from support.calculator import Opening, ask, device_data

# 10 W less 1 dB into 11 dBi is 100 W EIRP: √(100 000 / 4π) = 89.21 cm = 35.12 in.
LINK = {"frequency": "2450 MHz", "power": "10 W", "loss": "1 dB", "gain": "11 dBi"}
RADIATED = {"frequency": "2450 MHz", "eirp": "100 W"}
TYPED = {"frequency": "2450", "power": "10 W", "loss": "1", "gain": "11"}


@pytest.mark.parametrize(
    ("change", "cm", "beyond"),
    [
        ({}, 90, []),
        ({"gain": "8"}, 64, []),  # 89.21 × 10^(-3/20) = 63.15
        ({"gain": "8,5"}, 67, []),  # 89.21 × 10^(-2.5/20) = 66.90
        ({"gain": "8.85 dBd"}, 90, []),
        ({"loss": "4"}, 64, []),
        ({"loss": "15"}, 64, []),  # Only 3 dB more than the filed loss counts.
        ({"power": "2.5"}, 45, []),  # 89.21 / 2
        ({"power": "20 dBm"}, 20, []),  # 8.9 cm, under the floor
        ({"gain": "17"}, 178, ["T0: the gain is higher than approved."]),  # 89.21 × 10^(6/20) = 177.99
        ({"loss": "0"}, 101, ["T0: the cable loss is lower than approved."]),  # 89.21 × 10^(1/20) = 100.09
        ({"power": "40"}, 179, ["T0: the power is higher than approved."]),  # 89.21 × 2
        ({"gain": "14", "loss": "4"}, 90, ["T0: the gain is higher than approved."]),
        ({"antenna": UNLISTED, "gain": "8"}, 64, ["T0: this antenna is not on the approved list."]),
    ],
)
def test_a_changed_radio(change, cm, beyond):
    view = ask(device_data(LINK), change)
    assert (view["cm"], view["lists"]["beyond"]) == (cm, beyond)
    assert view["text"]["approval"] == ("Not approved" if beyond else "Approved set-up")
    assert ("shorter than the manual's 90 cm (36 in)" in str(view["lists"]["cautions"])) == (cm < 90)
    assert ("This set-up needs more than the distance in the manual." in view["lists"]["findings"]) == (cm > 90)


@pytest.mark.parametrize(
    ("language", "gain", "metric", "imperial"),
    [("en", "11", "90 cm", "(36 in)"), ("en", "31", "8.93 m", "(30 ft)"), ("fr", "31", "8,93 m", "(30 pieds)")],
)
def test_each_unit_is_rounded_up(language, gain, metric, imperial):
    text = ask(device_data(LINK), {"gain": gain}, language=language)["text"]  # 892.06 cm is 29.27 ft
    assert (text["metric"], text["imperial"]) == (metric, imperial)


def test_the_country_and_the_tier_choose_the_limit():
    device = device_data(LINK, rules=["fcc-2021", "ised-6"])
    # ISED: 0.02619 × 2450^0.6834 = 5.424 W/m², so 89.21 / √0.5424 = 121.13 cm.
    both = ask(device)
    assert both["cm"] == ask(device, rules="ised-6")["cm"] == 122
    assert "RSS-102" in both["text"]["basis"]
    assert ask(device, rules="fcc-2021")["cm"] == 90
    workers = ask(device, rules="fcc-2021", tier="occupational")
    assert workers["cm"] == 40  # 89.21 / √5 = 39.89
    assert "Keep everyone else, including passengers and bystanders, at least 90 cm (36 in) away." in str(workers)


def test_a_consumer_device_is_not_approved_at_the_workers_distance():
    view = ask(device_data(LINK, use="mobile"), tier="occupational")
    assert (view["cm"], view["approval"]) == (40, "beyond")


def test_a_declared_separation_is_a_floor():
    device = device_data(LINK, separation="1.5 m")
    assert [ask(device, {"gain": gain})["cm"] for gain in ("0", "11", "17")] == [150, 150, 178]
    assert "manufacturer sets" in ask(device)["text"]["basis"]


@pytest.mark.parametrize(("asked", "enough"), [("10", False), ("30", False), ("5 m", True)])
def test_a_distance_is_enough_only_if_it_meets_an_antennas_own_separation(asked, enough):
    device = device_data(LINK | {"name": "Mast", "separation": "5 m"}, RADIATED | {"eirp": "0.1 W"})
    view = ask(device, separation=asked)
    assert (view["cm"], view["enough"]) == (500, enough)
    assert "5 m (17 ft) for Mast, and 20 cm (8 in) for any other" in view["text"]["sentence"]
    assert "bystanders, at least 5 m (17 ft) away" in str(ask(device, tier="occupational"))
    alone = ask(device, {}, {"radio": False})
    assert (alone["cm"], "more than the distance in the manual" in str(alone)) == (500, False)
    assert "Mast" not in ask(device, {"radio": False}, {})["text"]["sentence"]
    assert "20 cm (8 in), but 5 m (17 ft) for Mast" in re.sub("<.*?>", "", Opening(device).markup)


@pytest.mark.parametrize(("language", "words"), [("en", "not been checked against"), ("fr", "pas été comparé au")])
def test_a_pass_on_a_doubtful_table_says_so(language, words):
    radar = {"frequency": "24 GHz", "power": "2 mW", "gain": "0 dBi"}
    view = ask(None, radar, use="portable", separation="20 mm", rules="ised-6", language=language)
    assert view["cm"] == 2
    assert words in " ".join(view["lists"]["findings"])


def test_a_weak_antenna_that_may_be_a_loop_still_counts_after_a_change():
    antennas = [{"name": "Loop", "gain": "-30 dBi"}, {"name": "Whip", "gain": "0 dBi"}]
    device = device_data({"frequency": "5 MHz", "power": "1 W", "antennas": antennas}, rules=["ised-6"])
    assert [ask(device, change)["cm"] for change in ({}, {"power": "2"})] == [None, None]


def test_the_general_calculator_does_not_guess_the_unit_of_a_distance_from_the_body():
    radio = {"frequency": "2450", "power": "50 mW", "gain": "0"}
    bare, near = (ask(None, radio, use="portable", separation=typed) for typed in ("5", "5 mm"))
    assert [error["name"] for error in bare["errors"]] == ["separation"]
    assert "a laboratory evaluation is required" in near["text"]["sentence"]


def test_a_portable_antennas_own_separation_is_stated_as_filed_and_only_with_a_pass():
    radio = {"name": "Lid", "frequency": "2450 MHz", "power": "1 mW", "gain": "0 dBi", "separation": "30 mm"}
    device = device_data(radio, use="portable", separation="10 mm")
    for asked in ("10", "5"):
        assert "keep everyone at least 30 mm" in ask(device, separation=asked)["text"]["sentence"]
    failing = ask(device, {"power": "10 W"})
    assert (failing["cm"], "keep everyone" in failing["text"]["sentence"]) == (None, False)


def test_the_record_keeps_a_power_in_dbm():
    assert "power 26 dBm" in str(ask("gateway", {"power": "26"})["record"])


def test_a_derived_separation_is_not_a_floor():
    # The filing gives 28.1 and 27.7 cm for the public, and 12.6 cm for workers.
    assert [ask("ab4560", {"antenna": name})["cm"] for name in ("", "4-foot array", "6-foot array")] == [29, 29, 28]
    assert ask("ab4560", tier="occupational")["cm"] == 20


@pytest.mark.parametrize(
    ("device", "change", "cm", "approval"),
    [
        ("ab4560", {"antenna": "4-foot array", "gain": "30"}, 40, "beyond"),  # 28.11 × 10^(3/20) = 39.70
        # A shorter array has less gain but sweeps a wider beam, so its average is no lower.
        ("ab4560", {"antenna": "4-foot array", "gain": "24"}, 29, "beyond"),
        ("ab4560", {"gain": "27"}, 29, "approved"),
        ("ab4560", {"antenna": UNLISTED, "gain": "27"}, 398, "beyond"),  # √(3961.6 × 10^2.7 / 4π) = 397.5
    ],
)
def test_a_typed_gain_earns_no_credit_for_rotation(device, change, cm, approval):
    view = ask(device, change)
    assert (view["cm"], view["approval"]) == (cm, approval)


def test_a_smaller_dish_is_not_taken_to_be_safer():
    device = device_data({"frequency": "14 GHz", "power": "10 W", "gain": "43 dBi", "diameter": "1.2 m"})
    smaller = ask(device, {"gain": "37"})
    assert (smaller["cm"], smaller["approval"]) == (ask(device)["cm"], "beyond")


def test_a_radiated_figure_follows_the_gain_and_says_so():
    view = ask(device_data(RADIATED | {"gain": "11 dBi"}), {"gain": "17", "power": "100"})
    assert view["cm"] == 178
    assert "adjusted for your gain and loss" in str(view["lists"]["findings"])


@pytest.mark.parametrize("antenna", ["", UNLISTED])
def test_a_gain_below_an_unstated_one_earns_nothing(antenna):
    view = ask(device_data(RADIATED), {"antenna": antenna, "gain": "-6"})
    assert (view["cm"], view["approval"]) == (90, "beyond")


def test_radios_add_while_they_are_on_together():
    assert ask(device_data(LINK, LINK))["cm"] == 127  # 89.21 × √2 = 126.16
    assert ask(device_data(LINK, LINK), {"radio": False})["cm"] == 90
    apart = ask(device_data(LINK, LINK, simultaneous=[["T0"], ["T1"]]))
    assert apart["cm"] == 90
    assert "must not transmit together" in apart["lists"]["conditions"][0]


def test_the_answer_names_the_radios_that_may_transmit_together():
    condition = (
        "Only these radios may transmit at the same time: Cellular, LoRa and Wi-Fi; or Cellular, LoRa and Bluetooth."
    )
    assert ask("gateway")["lists"]["conditions"] == [condition]
    assert ask("gateway", {}, {}, {"radio": False})["lists"]["conditions"] == []


def test_a_mode_that_lacks_the_chosen_antenna_still_counts_and_is_named():
    weak = {"radio": "A", "frequency": "5 GHz", "power": "1 mW", "antenna": "Patch", "gain": "2 dBi"}
    view = ask(device_data(LINK | {"radio": "A", "antenna": "Yagi"}, weak), {"antenna": "Patch"})
    assert view["cm"] == 90
    assert "Do not use T0 with the chosen antenna" in view["text"]["sentence"]
    assert view["text"]["approval"] == "Approved for some modes only"


def test_a_gain_that_is_too_high_for_one_mode_names_it():
    # Band 4 may radiate 30 dBm EIRP, and 25 dBm - 0.8 dB + 6 dBi is 30.2 dBm.
    view = ask("gateway", {"antenna": "Panel", "gain": "6"})
    assert view["lists"]["beyond"] == [
        "LTE band 4: the gain is higher than approved.",
        "LTE band 4: over the power that the radio rules allow (United States).",
        "LTE band 4: over the power that the radio rules allow (Canada).",
    ]


@pytest.mark.parametrize(
    ("typed", "enough"), [("90", True), ("89,9", False), ("1 m", True), ("36 in", True), ("35 in", False), ("0", False)]
)
def test_is_this_distance_enough(typed, enough):
    view = ask(device_data(LINK), separation=typed)
    assert (view["cm"], view["enough"], view["approval"]) == (90, enough, "approved" if enough else "beyond")


@pytest.mark.parametrize(
    ("mm", "cm", "approval", "status"),
    [
        # 1.1307(b)(3)(i)(B) at 2450 MHz: 3060 × (d / 20 cm)^1.902 is 2.74 mW at 5 mm and 10.3 mW at 10 mm.
        ("10", 1.0, "approved", "At 10 mm from the body, this set-up is exempt"),
        ("15", 1.5, "approved", "At 15 mm from the body, this set-up is exempt"),
        ("9", 1.0, "beyond", "At 9 mm from the body, this set-up is exempt"),
        ("5", None, "beyond", "At 5 mm from the body, this set-up is not exempt"),
    ],
)
def test_a_portable_device_shows_its_exemption_at_the_chosen_distance(mm, cm, approval, status):
    radio = {"frequency": "2450 MHz", "power": "5 mW", "gain": "0 dBi"}
    view = ask(device_data(radio, use="portable", separation="10 mm"), separation=mm)
    assert (view["cm"], view["approval"]) == (cm, approval)
    assert view["text"]["sentence"].startswith(status)


def test_a_laboratory_result_holds_neither_closer_nor_for_other_settings():
    assert ask("a04540", separation="2")["cm"] is None
    assert ask("a04540", {}, {"gain": "20"}) == ask("a04540")


@pytest.mark.parametrize(
    "device",
    [
        device_data(LINK, separation="50 cm"),
        device_data(LINK | {"frequency": "200 GHz"}),
        device_data({"frequency": "2450 MHz", "power": "20 mW", "gain": "0 dBi"}, use="portable", separation="5 mm"),
    ],
)
def test_a_device_that_does_not_pass_gets_no_distance_and_no_approval(device):
    view = ask(device, separation="" if device["use"] == "portable" else "10 m")
    assert (view["cm"], view["approval"], view["drawing"]) == (None, "beyond", None)
    assert not view["enough"]
    assert "would pass" not in str(view)
    assert ask(device, {"power": "0.001"})["approval"] == "beyond"


@pytest.mark.parametrize(
    ("change", "name", "message"),
    [
        ({"gain": "high"}, "gain", "Enter a number, such as 2.5."),
        ({"gain": "nan"}, "gain", "Enter a number, such as 2.5."),
        ({"gain": "1e9"}, "gain", "That is out of range. Enter a value such as 2.5."),
        ({"loss": "-1"}, "loss", "That is out of range. Enter a value such as 0.5."),
        ({"power": "1,500"}, "power", "Use a decimal point, and no comma for thousands."),
        ({"antenna": UNLISTED}, "gain", "Enter this antenna's gain, such as 2.5."),
        ({"antenna": "Other"}, "antenna", "Choose one of the options."),
        ({"radio": False}, "radio", "Turn on at least one radio."),
    ],
)
def test_a_bad_entry_gets_a_message_and_no_answer(change, name, message):
    view = ask(device_data(LINK), change)
    assert (view["cm"], view["errors"]) == (None, [{"name": name, "group": 0, "message": message}])


@pytest.mark.parametrize("request_json", ["", "[]", '{"assess": {}}', '{"device": 1}'])
def test_a_malformed_request_gives_an_error_and_raises_nothing(request_json):
    assert list(json.loads(calculate(request_json))) == ["error"]


@pytest.mark.parametrize(
    ("language", "label", "result"),
    [("en", "Distance to the limit", "89.206 cm"), ("fr", "Distance où la limite est atteinte", "89,206 cm")],
)
def test_the_working_comes_on_request(language, label, result):
    assert ask(device_data(LINK))["working"] == []
    sections = ask(device_data(LINK), language=language, working=True)["working"]
    assert (label, result) in [(step["label"], step["result"]) for section in sections for step in section["steps"]]


def test_the_general_calculator():
    view = ask(None, TYPED, TYPED, rules="fcc-2021", use="fixed", reflection="full")
    assert (view["cm"], view["approval"]) == (253, "estimate")  # 89.21 × √2 × √4 = 252.31
    assert ask(None, *[TYPED | {"radio": "One"}] * 2, rules="fcc-2021", use="fixed")["cm"] == 90
    assert ask(None, TYPED | {"kind": "erp", "power": "100 W"}, rules="fcc-2021", use="fixed")["cm"] == 115  # × √1.64


def test_the_general_calculator_puts_each_fault_at_its_field():
    view = ask(None, TYPED, {"frequency": "9-8", "power": "30", "gain": ""}, use="portable")
    assert {(error["group"], error["name"]): error["message"] for error in view["errors"]} == {
        (None, "separation"): "Enter the device's distance from the body, such as 5 mm.",
        (1, "frequency"): "Put the lower frequency first.",
        (1, "power"): "Add a unit, as in 20 dBm or 0.5 W.",
        (1, "gain"): "This is needed too. Enter a value such as 2.5.",
    }


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_new_rule_set_and_a_new_finding_need_no_wording(monkeypatch, language):
    rules = replace(
        RULE_SETS["fcc-2021"],
        names={"en": Names("Utopia's limits", "Utopia")},
        remarks=lambda source: [Finding("brand-new", "Mind the {gap}.")],
    )
    monkeypatch.setitem(RULE_SETS, "fcc-2021", rules)
    device = device_data(LINK, name=f"Not yet assessed, in {language}")
    view = ask(device, language=language, working=True)
    assert view["cm"] == 90
    assert "Utopia's limits" in view["text"]["basis"]
    assert "Mind the {gap}." in view["lists"]["findings"]
    assert ">Utopia</option>" in Opening(device, language).markup


@pytest.mark.parametrize("mark", ["\u200e", "\u202a", "\u2066"])
def test_names_that_differ_by_an_unseen_mark_stay_apart_in_the_form(mark):
    # √(50 W × 15.85 / (4π × 6 W/m²)) is 324.2 cm, and the weak radio adds 0.2 cm.
    strong, weak = {"frequency": "900 MHz", "power": "50 W"}, {"frequency": "900 MHz", "power": "1 W", "gain": "0 dBi"}
    radios = Opening(device_data(strong | {"name": "A", "gain": "12 dBi"}, weak | {"name": f"A{mark}"}))
    assert ask(radios.config["device"], *radios.groups, **radios.entries)["cm"] == 325

    antennas = [{"name": "Mast", "gain": "0 dBi"}, {"name": f"Mast{mark}", "gain": "12 dBi"}]
    data = device_data(strong | {"antennas": antennas})
    offered = [unescape(value) for value in re.findall('<option value="(Mast[^"]*)"', Opening(data).markup)]
    assert [ask(data, {"antenna": value})["cm"] for value in offered] == [82, 325]
