"""Chains, caps, modules, readings and antennas whose size matters, as the calculator meets them.

Above 1500 MHz the FCC's limit for the public is 1 mW/cm², and d = √(EIRP / 4π). LTE band 4 has a cap of 1 W EIRP.
"""

import pytest

from rfexposure.calculator import UNLISTED
from support.calculator import Opening, ask, device_data

TYPED = {"frequency": "2450", "power": "10 W", "gain": "10"}  # 100 W EIRP: 89.21 cm
BAND_4 = {"band": "LTE B4", "power": "25 dBm", "gain": "3 dBi"}
WI_FI = {"frequency": "2450 MHz", "power": "20 dBm", "gain": "2 dBi"}


def beyond(view):
    return " ".join(view["lists"]["beyond"])


def test_a_typed_gain_is_that_of_one_antenna_and_a_typed_power_that_of_one_chain():
    device = device_data({"frequency": "2450 MHz", "power": "1 W", "gain": "10 dBi", "chains": "4"})
    page = Opening(device)
    assert (page.cm, page.groups[0]["gain"]) == (113, "10")  # 4 W × 40 = 160 W: 112.84 cm
    assert "Power per chain" in page.markup
    assert [ask(device, change)["cm"] for change in ({"gain": "7"}, {"power": "0.25"})] == [80, 57]
    assert ask(device, {"gain": "16"})["approval"] == "beyond"


def test_a_figure_typed_for_unequal_chains_counts_for_each_and_must_suit_the_weakest():
    chains = [{"power": "4 W", "gain": "10 dBi"}, {"power": "1 W", "gain": "4 dBi"}]
    device = device_data({"frequency": "2450 MHz", "chains": chains})
    page = Opening(device)
    assert (page.cm, page.groups[0]["gain"], page.groups[0]["power"]) == (71, "", "")  # (√40 + √2.512)² = 62.56 W
    more_gain, more_power = ask(device, {"gain": "10"}), ask(device, {"power": "4"})
    assert (more_gain["cm"], "gain is higher" in beyond(more_gain)) == (85, True)  # (√40 + √10)² = 90 W
    assert (more_power["cm"], "power is higher" in beyond(more_power)) == (85, True)  # (√40 + √10.05)² = 90.1 W
    assert ask(device, {"gain": "4", "power": "1"})["approval"] == "approved"


@pytest.mark.parametrize(("gain", "approval"), [("", "beyond"), ("5.1", "beyond"), ("5", "approved")])
def test_a_gain_over_the_cap_is_never_approved_even_as_filed(gain, approval):
    device = device_data(BAND_4 | {"gain": "8 dBi"})
    view = ask(device, {"gain": gain})
    assert (view["cm"], view["approval"]) == (20, approval)
    assert ("radio rules allow (United States)" in beyond(view)) == (approval == "beyond")
    assert "rfc-table" not in Opening(device).markup


@pytest.mark.parametrize(
    ("change", "approval"),
    [
        ({"gain": "5"}, "approved"),
        ({"antenna": UNLISTED, "gain": "5"}, "approved"),
        ({"gain": "5.1"}, "beyond"),  # Exposure alone would allow 12 dBi.
        ({"gain": "8", "power": "20"}, "beyond"),
        ({"gain": "7", "loss": "3"}, "beyond"),
    ],
)
def test_a_module_takes_any_antenna_up_to_the_gain_in_its_manual(change, approval):
    assert ask(device_data(BAND_4, use="mobile", modular="true"), change)["approval"] == approval


def test_a_modules_gain_without_a_known_cap_is_not_called_approved():
    device = device_data(WI_FI, use="mobile", modular="true")  # 4π × 400 / 100 mW is 17.01 dBi.
    within, over = (ask(device, {"gain": gain}) for gain in ("17", "17.1"))
    assert (within["text"]["approval"], over["text"]["approval"]) == ("Meets the exposure limits only", "Not approved")
    assert "exposure only" in str(within["lists"]["cautions"])


def test_a_host_answers_for_its_own_antenna_and_with_its_modules_radio_off():
    host = device_data(WI_FI)
    module = device_data(BAND_4 | {"name": "LTE", "band": "LTE B2", "power": "10 W"}, modular="true")
    module["transmitters"][0] |= {"eirp_limit": "1 kW"}
    host["transmitters"].append({"module": module, "antenna": "Panel", "gain": "10 dBi"})
    assert [ask(host, {}, change)["cm"] for change in ({}, {"gain": "7"}, {"radio": False})] == [90, 64, 20]
    assert ask(host, {}, {"gain": "11"})["approval"] == "beyond"


def test_a_reading_shows_nothing_about_a_closer_distance_or_other_settings():
    readings = [{"at": "35 cm", "electric": "3 V/m", "magnetic": "0.01 A/m"}]
    device = device_data({"frequency": "13.56 MHz", "power": "1 W", "gain": "0 dBi", "measured": readings})
    assert "gain" not in Opening(device).groups[0]
    view = ask(device, {"power": "1 mW"}, separation="34")
    assert (view["cm"], view["enough"]) == (35, False)
    assert "nothing about a shorter distance" in str(view["lists"]["findings"])
    assert ask(device, tier="occupational")["cm"] == 35


PANEL = {"frequency": "2100 MHz", "power": "10 W", "gain": "18 dBi", "length": "1 m", "beamwidth": "60 deg"}
DIPOLE = {"frequency": "7 MHz", "power": "1 kW", "gain": "2.15 dBi", "length": "20 m"}


@pytest.mark.parametrize("radio", [PANEL, DIPOLE])
def test_a_lower_gain_earns_nothing_where_the_antennas_size_chose_the_model(radio):
    device = device_data(radio)
    lower = ask(device, {"gain": "-3"})
    assert (lower["cm"], lower["approval"]) == (ask(device)["cm"], "beyond")


@pytest.mark.parametrize("change", [{"antenna": UNLISTED, "gain": "18"}, {"gain": "18.01"}])
def test_another_panel_gets_the_far_field_distance(change):
    device = device_data(PANEL)
    assert ask(device)["cm"] < ask(device, change)["cm"] in (225, 224)  # √(631 W / 4π) = 224.08 cm


def test_an_unlisted_antenna_is_not_taken_for_a_whip():
    # 100 W into 1.76 dBi at 7 MHz: 57 cm by the far-field formula, and 3.9 m for a small loop.
    device = device_data({"frequency": "7 MHz", "power": "100 W", "gain": "1.76 dBi"}, practice=["far-field-whip"])
    assert ask(device)["cm"] in (57, 58)
    assert 380 < ask(device, {"antenna": UNLISTED, "gain": "1.76"})["cm"] < 400


def test_the_general_calculator_takes_a_full_size_antennas_length():
    typed = {"frequency": "7 MHz", "power": "100 W", "gain": "1.76"}
    small, full = (ask(None, typed | more, rules="fcc-2021", use="fixed") for more in ({}, {"length": "20 m"}))
    assert (380 < small["cm"] < 400, full["cm"] in (57, 58)) == (True, True)
    assert "enter its length" in str(small["lists"]["findings"])
    assert ask(None, typed | {"length": "20"}, use="fixed")["errors"][0]["name"] == "length"


@pytest.mark.parametrize(
    ("change", "cm"),
    [
        ({"chains": "2"}, 179),  # Twice the power and twice the gain.
        ({"modulation_depth": "100"}, 110),  # × √1.5
        ({"duty_cycle": "1/4"}, 45),
        ({"duty_cycle": "1:4"}, 45),
        ({"gain": "10 numeric"}, 90),
        ({"power": "37 ± 3 dBm"}, 90),
        ({"power": "5 W +3 dB/-1 W"}, 90),
        ({"frequency": "Wi-Fi 2.4 GHz"}, 90),
        ({"frequency": "LTE B66"}, 90),
        ({"frequency": "2100", "gain": "18", "length": "1 m", "beamwidth": "60"}, 191),  # 2 × 10 W / (π/3 × 1 m × 10)
    ],
)
def test_the_general_calculator_takes_what_a_device_file_does(change, cm):
    view = ask(None, TYPED | change, rules="fcc-2021", use="fixed", working=True)
    assert view["cm"] == cm
    assert ("radio rules allow" in beyond(view)) == (change.get("frequency") == "LTE B66")


@pytest.mark.parametrize(
    "stated",
    [
        {"power": "-5 ± 1 dBm", "gain": "2 numeric"},
        {"power": "100 mW ± 10 %", "gain": "0 dBi", "modulation_depth": "95 %", "duty_cycle": "1:8"},
        {"frequency": "13.56 MHz", "field_strength": "10 dBµA/m", "measured_at": "10 m"},
    ],
)
def test_the_untouched_form_of_a_device_in_other_spellings_is_approved(stated):
    page = Opening(device_data({"frequency": "2450 MHz"} | stated))
    view = ask(page.config["device"], *page.groups, **page.entries)
    assert (view["cm"], view["approval"]) == (page.cm, "approved")


def test_with_the_five_millimetre_floor_a_worn_device_needs_no_distance():
    radio = {"frequency": "2402-2480 MHz", "power": "2 dBm", "gain": "0 dBi"}
    page = Opening(device_data(radio, use="portable", separation="0 mm", practice=["five-mm-floor"]))
    assert (page.cm, page.text["headline"], "metric" in page.text) == (0, "No distance is needed", False)
    assert page.text["sentence"].startswith("In contact with the body, this set-up is exempt")


@pytest.mark.parametrize("offset", [{"loss": "3"}, {"loss": "15"}, {"power": "20"}])
def test_neither_cable_nor_power_makes_up_for_a_gain_over_the_manuals_capped_one(offset):
    device = device_data(BAND_4 | {"gain": "8 dBi"})
    assert beyond(ask(device, offset)) == "T0: the gain is higher than approved."
    assert ask(device, offset | {"gain": "5"})["approval"] == "approved"


@pytest.mark.parametrize(
    ("mode", "origin"),
    [
        ({"frequency": "13.56 MHz"}, "the device"),
        ({"frequency": "13.56 MHz", "antenna": "Roof whip"}, "any antenna"),
        ({"frequency": "150 MHz"}, "any antenna"),
    ],
)
def test_only_an_inductive_device_is_measured_from_its_case(mode, origin):
    reading = {"at": "60 cm", "electric": "5 V/m", "magnetic": "0.01 A/m"}
    assert f"nearest part of {origin}" in ask(device_data(mode | {"measured": [reading]}))["text"]["sentence"]
