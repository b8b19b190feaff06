"""A reader's slip must not pass for a safe distance, and every figure says whom it is for.

Above 1500 MHz the FCC's limits are 1 mW/cm² for the public and 5 for workers, and d = √(EIRP / (4π × limit)).
"""

import pytest

from rfexposure.calculator import EXAMPLE
from support.calculator import ask, device_data

# 10 W less 1 dB into 11 dBi is 100 W EIRP: 89.21 cm for the public, and 39.89 cm for workers.
LINK = {"frequency": "2450 MHz", "power": "10 W", "loss": "1 dB", "gain": "11 dBi"}
TYPED = {"frequency": "2450", "power": "10 W", "loss": "1", "gain": "11"}


def cautions(view):
    return " ".join(view["lists"]["cautions"])


@pytest.mark.parametrize("loss", ["15", "30", "100 dB"])
def test_a_slipped_cable_loss_leaves_the_dish_its_distance(loss):
    # 87.1 W × 10^4.32 less 3 dB, at the FCC's 1 mW/cm², is 85.2 m away.
    view = ask("dish", {"loss": loss}, rules="fcc-2021")
    assert view["cm"] == 8520
    assert "only 3 dB more than the approved cable loss" in cautions(view)
    assert "shorter than the manual's 121 m (395 ft)" in cautions(view)


def test_each_mode_is_credited_from_its_own_loss_and_a_radiated_figure_too():
    lossy = LINK | {"radio": "A", "power": "100 W", "loss": "11 dB"}
    assert ask(device_data(LINK | {"radio": "A"}, lossy), {"loss": "12"})["cm"] == 80  # 89.21 × 10^(-1/20) = 79.5
    assert ask(device_data({"frequency": "2450 MHz", "eirp": "100 W"}), {"loss": "20"})["cm"] == 64  # × 10^(-3/20)
    assert "cable loss" not in cautions(ask(device_data(LINK), {"loss": "4"}))


def test_a_slipped_loss_does_not_exempt_a_portable_device():
    # The threshold at 5 mm is 2.74 mW, and 9 mW less 3 dB is 4.5.
    device = device_data({"frequency": "2450 MHz", "power": "9 mW", "gain": "0 dBi"}, use="portable", separation="1 cm")
    assert "is not exempt" in ask(device, {"loss": "15"}, separation="5")["text"]["sentence"]


@pytest.mark.parametrize(
    ("groups", "entries"),
    [
        ([{"power": "1"}], {}),
        ([{"gain": "1.1"}], {}),
        ([{"radio": False}], {}),
        ([], {"rules": "fcc-2021"}),
        ([], {"tier": "occupational"}),
    ],
)
def test_whatever_shortens_the_answer_it_says_so(groups, entries):
    device = device_data(LINK, LINK, rules=["fcc-2021", "ised-6"])  # ISED: 121.13 × √2 = 171.3 cm
    view = ask(device, *groups, **entries)
    assert "shorter than the manual's 172 cm (68 in) for the public" in cautions(view)
    assert "shorter than in the manual" in view["text"]["brief"]
    assert cautions(ask(device)) == ""


def test_a_shorter_distance_for_the_public_is_told_while_the_workers_stays():
    view = ask("icom-162f90", {"power": "40"})
    assert view["cm"] == 48
    assert "147 cm (58 in) for the public" in cautions(view)


@pytest.mark.parametrize(
    ("asked", "enough", "opening"),
    [
        ("40", False, "No, that is too close. Keep trained workers at least 48 cm"),
        ("50", "partly", "That is enough for trained workers only."),
        ("147", True, "Yes, that is far enough for everyone."),
    ],
)
def test_an_occupational_answer_says_whom_it_is_for(asked, enough, opening):
    view = ask("icom-162f90", separation=asked)  # √(53580 mW / (4π × 0.2)) = 146.01 cm
    text = view["text"]
    assert (text["lead"], text["metric"], view["enough"]) == ("Keep trained workers at least", "48 cm", enough)
    assert text["check"].startswith(opening)
    assert ("147 cm" in text["check"]) == (enough is not True)
    assert all("147 cm" in text[slot] for slot in ("public", "brief", "legend-public"))
    assert text["approval"] == ("Approved for trained workers" if enough else "Not approved")


def test_a_portable_answer_for_workers_says_so():
    radio = {"frequency": "2450 MHz", "power": "1 mW", "gain": "0 dBi"}
    text = ask(device_data(radio, use="portable", separation="5 mm", tier="occupational"))["text"]
    assert "trained workers only" in text["lead"]
    assert text["public"] == "This device is not for use by the general public."


def test_a_yes_for_a_set_up_that_is_not_approved_says_that_too():
    assert ask(device_data(LINK), {"gain": "17"}, separation="5 m")["text"]["check"].endswith("is not approved.")


@pytest.mark.parametrize(
    ("key", "bare", "meant", "cm"),
    [
        ("frequency", "2.4", "2.4 GHz", 90),
        ("frequency", "5.15-5.85", "5.15-5.85 GHz", 90),
        ("frequency", "60", "60 GHz", 90),
        ("duty_cycle", "0.5", "50 %", 64),  # 89.21 / √2 = 63.08
        ("duty_cycle", "1", "100", 90),
        ("on_air", "0,5", "0.5 %", 20),
        ("loss", "15", "7 dB", 45),  # 89.21 × 10^(-6/20) = 44.71
    ],
)
def test_the_general_calculator_asks_for_a_unit_that_is_in_doubt(key, bare, meant, cm):
    view = ask(None, TYPED | {key: bare}, rules="fcc-2021", use="fixed")
    ((name, message),) = [(error["name"], error["message"]) for error in view["errors"]]
    assert (view["cm"], name) == (None, key)
    assert bare in message
    assert "the unit" in message
    assert ask(None, TYPED | {key: meant}, rules="fcc-2021", use="fixed")["cm"] == cm


def test_the_general_calculator_gives_no_order_about_its_example_and_names_what_it_answers_for():
    example, own = (ask(None, group, use="fixed") for group in (EXAMPLE, TYPED))
    assert "Keep" not in str(example["text"])
    assert example["text"]["approval"] == "An example"
    assert "902–928 MHz" in example["lists"]["subjects"][0]
    assert own["text"]["lead"] == "Keep everyone at least"
    assert own["lists"]["subjects"] == ["Transmitter 1 · 2450 MHz · gain 11 dBi · cable loss 1 dB · power 10 W"]


@pytest.mark.parametrize(
    ("typed", "enough"), [("3 pieds", True), ("2 Pieds", False), ("36 pouces", True), ("0,8 mètre", False)]
)
def test_a_distance_may_be_spelt_out_in_french(typed, enough):
    assert ask(device_data(LINK), separation=typed, language="fr")["enough"] is enough


@pytest.mark.parametrize(
    ("declared", "printed"),
    [("9.99 m", "9.99 m (33 ft)"), ("12.31 m", "12.4 m (41 ft)"), ("120.34 m", "121 m (395 ft)")],
)
def test_a_long_distance_is_rounded_up_to_three_digits(declared, printed):
    text = ask(device_data(LINK, separation=declared))["text"]
    assert f"{text['metric']} {text['imperial']}" == printed


@pytest.mark.parametrize(("language", "power"), [("en", "1,000 W"), ("fr", "1.000 W")])
def test_a_mark_for_thousands_is_never_read_as_the_decimal_one(language, power):
    view = ask(None, TYPED | {"power": power}, use="fixed", language=language)
    assert (view["cm"], [error["name"] for error in view["errors"]]) == (None, ["power"])


@pytest.mark.parametrize("power", ["10,000 W", "10.0 W", "0.010 kW", "10 000 mW", "10.000,0 mW", "40.000 dBm"])
def test_french_takes_any_number_that_has_one_meaning(power):
    assert ask(None, TYPED | {"power": power}, use="fixed", rules="fcc-2021", language="fr")["cm"] == 90


def test_a_charger_is_measured_from_itself_as_its_notice_says():
    assert "nearest part of the device" in ask("charger")["text"]["sentence"]
    assert "nearest part of any antenna" in ask("gateway")["text"]["sentence"]
