"""What `assess` shows of each kind of product, and the findings of which `check` warns."""

import pytest

from support.site import EXAMPLES, device_file, write_files

LTE = {"name": "LTE", "band": "LTE B4", "power": "25 dBm", "gain": "3 dBi"}


@pytest.fixture
def assess(cli, project):
    def lines(*transmitters, **keys):
        write_files(project, {"x.yml": device_file(transmitters=list(transmitters), **{"use": "mobile"} | keys)})
        return [" ".join(line.split()) for line in cli("assess x.yml").stdout.splitlines()]

    return lines


def test_chains(assess):
    # KDB 662911: four equal chains in phase add 10 log 4 = 6.02 dB to the power, and as much to the gain.
    lines = assess({"name": "AP", "frequency": "5500 MHz", "power": "17 dBm", "gain": "3 dBi", "chains": 4})
    assert "AP 4, in phase 23.02 dBm 3.00 dBi 9.02 dBi" in lines
    assert any("those of one chain" in line for line in lines)


def test_the_largest_gain_is_the_one_that_the_cap_allows(assess):
    # 47 CFR 27.50(d)(4) allows 30 dBm EIRP. At 20 cm, 1 mW/cm² is 37.01 dBm.
    lines = assess(LTE, {"name": "Other", "frequency": "2450 MHz", "power": "0 dBm", "gain": "0 dBi"})
    assert any(
        line.startswith("LTE") and line.endswith("5.00 dBi The cap; exposure allows 12.01 dBi") for line in lines
    )
    assert any(line.startswith("Other") and line.endswith("Exposure only: no cap is known") for line in lines)
    assert any("27.50" in line and line.endswith("Within") for line in lines)


def test_a_gain_with_no_known_cap_says_so(assess):
    lines = assess({"name": "Main", "frequency": "2450 MHz", "power": "1 W", "gain": "0 dBi"})
    assert "These cover exposure only: the radio rules may allow less." in lines


def test_readings_are_named_by_their_place(assess):
    reading = {"place": "Top", "at": "20 cm", "electric": "3.2 V/m", "magnetic": "0.326 A/m"}
    lines = assess({"name": "Coil", "frequency": "400 kHz", "measured": [reading]})
    assert "Coil, Top measured * public 20 cm 0.326 A/m 1.63 A/m 20.0 %" in lines  # 47 CFR 1.1310, Table 1
    lines = assess({"name": "Coil", "frequency": "400 kHz", "measured": [reading]}, rules=["icnirp-2020"])
    assert any("measured, nerve stimulation public 20 cm 0.326 A/m 21 A/m" in line for line in lines)  # Its Table 8


def test_the_far_field_figure_of_a_small_antenna_is_marked_as_deciding_nothing(assess):
    lines = assess({"name": "Loop", "frequency": "7 MHz", "power": "100 W", "gain": "0 dBi"}, use="fixed")
    assert [line.split()[1:3] for line in lines if " public " in line and "cm²" in line] == [
        ["far-field", "(compare)"],
        ["small-antenna", "*"],
    ]


def test_a_dish_by_region(cli, project):
    write_files(project, {"dish.yml": (EXAMPLES / "dish.yml").read_bytes()})
    printed = cli("assess dish.yml").stdout
    assert all(words in printed for words in ("Power density by region", "Transition", "Elevation"))


def test_check_warns_of_a_cap_and_of_a_modules_conditions(cli, project):
    files = {
        "modem.yml": device_file(use="mobile", modular=True, transmitters=[LTE]),
        "devices/link.yml": device_file(use="mobile", transmitters=[{"module": "../modem.yml", "gain": "6 dBi"}]),
    }
    write_files(project, files)
    warnings = cli("check devices").stderr
    assert "is over the cap" in warnings
    assert "the host has more gain" in warnings
    assert cli("check modem.yml").stderr == ""
