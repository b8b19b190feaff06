"""Where people may stand near a dish.

A head at 2 m is one diameter D under a beam from the height H at the elevation α from D / sin α + (2 m − H) / tan α on.
For 1.2 m at 1.6 m that is 9.179 m at 10°, 4.608 m at 20° and 3.093 m at 30°. Along the beam the example needs 120.34 m.
"""

import pytest

from support.calculator import Opening, ask, device_data

DISH = {"frequency": "14.25 GHz", "power": "87.1 W", "gain": "43.2 dBi", "diameter": "1.2 m", "efficiency": "65 %"}
AIMED = {"height": "1.6", "elevation": "20"}


@pytest.mark.parametrize(
    ("entries", "printed"),
    [
        (AIMED, "4.61 m (16 ft)"),
        ({"height": "160 cm", "elevation": "10°"}, "9.18 m (31 ft)"),
        ({"elevation": "30"}, "4.83 m (16 ft)"),  # On the ground its centre is at 0.6 m: 2.4 + 1.4 / tan 30° = 4.825
    ],
)
def test_an_installer_learns_where_people_may_stand(entries, printed):
    view = ask(device_data(DISH), entries)
    assert (view["cm"], view["approval"]) == (12100, "approved")
    assert f"anyone up to 2 m tall may stand {printed} from the dish" in view["text"]["ground"]
    assert printed.startswith(view["text"]["label"])
    assert "shorter than the manual's 121 m" in str(view["lists"]["cautions"])


@pytest.mark.parametrize("entries", [{}, {"height": "1.6"}, {"elevation": "0"}])
def test_under_a_beam_that_does_not_rise_nobody_may_stand(entries):
    view = ask(device_data(DISH), entries, separation="50 m")
    assert (view["text"]["ground"], view["enough"]) == ("", False)


@pytest.mark.parametrize(("asked", "enough"), [("4.5 m", False), ("5 m", "partly"), ("121 m", True)])
def test_a_yes_under_the_beam_holds_on_level_ground_only(asked, enough):
    view = ask(device_data(DISH), AIMED, separation=asked)
    assert view["enough"] == enough
    assert ("level ground only" in view["text"]["check"]) == (enough is not True)


def test_the_working_shows_the_clear_distance():
    steps = ask(device_data(DISH), AIMED, working=True)["working"][-1]["steps"]
    assert steps[0]["result"].startswith("460.7")


def test_a_bare_height_that_may_be_in_feet_or_centimetres_needs_its_unit():
    for height in ("6", "160"):
        assert [error["name"] for error in ask(device_data(DISH), AIMED | {"height": height})["errors"]] == ["height"]


def test_a_filed_aim_opens_the_answer_and_a_lower_one_is_not_approved():
    device = device_data(DISH | {"height": "1.6 m", "elevation": "20 deg"})
    assert "4.61 m" in Opening(device).text["ground"]
    assert ask(device)["lists"]["cautions"] == []
    assert "at least 20° above the horizon, with its centre at least 160 cm" in ask(device)["lists"]["conditions"][0]
    lower = ask(device, {"elevation": "10"})
    assert (lower["approval"], "9.18 m" in lower["text"]["ground"]) == ("beyond", True)
    assert "elevation 10° · centre 1.6 m high" in str(lower["record"])


def test_another_antenna_keeps_its_own_distance_on_the_ground():
    omni = {"frequency": "2450 MHz", "eirp": "1 W", "separation": "8 m"}
    assert "8 m (27 ft)" in ask(device_data(DISH, omni), AIMED)["text"]["ground"]


def test_a_dish_is_drawn_as_a_beam_unless_that_would_hide_another_antennas_zone():
    def is_round(*transmitters):
        return "a" in ask(device_data(*transmitters))["drawing"]["zone"]["d"]

    assert (is_round(DISH), is_round(DISH, {"frequency": "2450 MHz", "eirp": "100 W"})) == (False, True)


@pytest.mark.parametrize(
    "radio",
    [
        DISH | {"rotating_beamwidth": "2 deg"},
        {"frequency": "7 MHz", "power": "100 W", "gain": "0 dBi", "diameter": "1 m"},
    ],
)
def test_a_turning_dish_and_a_loop_with_a_diameter_are_kept_clear_all_round(radio):
    view = ask(device_data(radio))
    assert "a" in view["drawing"]["zone"]["d"]
    assert "beam" not in view["text"]["sentence"]


def test_the_general_calculator_aims_a_dish_too():
    typed = {"frequency": "14.25 GHz", "power": "87.1 W", "gain": "43.2", "diameter": "120"}
    assert "4.61 m" in ask(None, typed | AIMED, use="fixed")["text"]["ground"]


@pytest.mark.parametrize(("height", "warned"), [("1", True), ("1.6", False), ("2", False)])
def test_a_dish_below_the_manuals_height_is_said_to_need_more(height, warned):
    findings = ask("dish", {"height": height})["lists"]["findings"]
    assert ("This set-up needs more than the distance in the manual." in findings) == warned
