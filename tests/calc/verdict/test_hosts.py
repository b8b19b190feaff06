"""A host that names a module: its transmitters, and where it leaves the module's conditions."""

import pytest

from rfexposure import DeviceError, assess, assessment_data, parse_device

LTE = {"name": "B4", "radio": "LTE", "band": "LTE B4", "power": "23 dBm", "tolerance": "1 dB", "gain": "3 dBi"}
BLUETOOTH = {"name": "BLE", "band": "Bluetooth", "eirp": "10 mW", "gain": "2 dBi"}
MODULE = {"format": 1, "name": "Modem", "use": "mobile", "separation": "25 cm", "transmitters": [LTE, BLUETOOTH]}


def host(*entries, module=MODULE, **keys):
    transmitters = [{"module": module} | entry if "frequency" not in entry else entry for entry in entries]
    data = {"format": 1, "name": "Host", "use": "fixed", "separation": "25 cm", "transmitters": transmitters}
    return parse_device(data | keys, "host")


def eirps_mw(device):
    return {each["transmitter"]: each["eirp_mw"] for each in assessment_data(assess(device))["powers"]}


def departures(device):
    return " ".join(each.message for each in assess(device).findings if each.code == "module-conditions")


def test_a_host_with_the_modules_antennas_has_its_powers_and_keeps_its_conditions():
    assert eirps_mw(host({})) == pytest.approx({"B4": 501.19, "BLE": 10}, rel=1e-4)  # 27 dBm
    assert not departures(host({}))


def test_the_hosts_gain_and_loss_move_conducted_and_radiated_figures():
    # 24 + 7 − 1 dBm; and 10 mW raised by 7 − 2 − 1 dB.
    assert eirps_mw(host({"gain": "7 dBi", "loss": "1 dB"})) == pytest.approx({"B4": 1000, "BLE": 25.119}, rel=1e-4)


def test_an_antenna_may_serve_one_radio():
    device = host({"antennas": [{"name": "Whip", "gain": "6 dBi", "for": "LTE"}]})
    assert eirps_mw(device) == pytest.approx({"B4": 1000, "BLE": 10}, rel=1e-4)


def test_a_lower_gain_earns_nothing_where_the_module_states_none():
    module = MODULE | {"transmitters": [{"name": "BLE", "band": "Bluetooth", "eirp": "10 mW"}]}
    assert eirps_mw(host({"gain": "-5 dBi"}, module=module)) == pytest.approx({"BLE": 10})


@pytest.mark.parametrize(
    ("entries", "keys", "words"),
    [
        ([{"gain": "4 dBi"}], {}, "more gain for B4: 4 dBi after loss, where the module was assessed with 3 dBi"),
        ([{}], {"separation": "20 cm"}, "closer, at 20 cm, than the module's 25 cm"),
        ([{}], {"use": "portable", "separation": "5 mm"}, "closer, at 5 mm"),
        ([{}, {"name": "LoRa", "frequency": "915 MHz", "eirp": "1 mW"}], {}, "other radios (LoRa)"),
        ([{"name": "A"}, {"name": "B"}], {}, "other radios (B LTE, B BLE)"),
    ],
)
def test_a_host_that_leaves_the_conditions_is_told(entries, keys, words):
    assert words in departures(host(*entries, **keys))


def test_gain_that_the_cable_takes_back_and_radios_kept_apart_are_within_the_conditions():
    other = {"name": "LoRa", "frequency": "915 MHz", "eirp": "1 mW"}
    assert not departures(host({"gain": "4 dBi", "loss": "2 dB"}, other, simultaneous=[["LTE", "BLE"]]))


def test_radios_that_the_module_keeps_apart_stay_apart_unless_the_host_says_otherwise():
    module, other = MODULE | {"simultaneous": []}, {"name": "LoRa", "frequency": "915 MHz", "eirp": "1 mW"}
    assert host({}, other, module=module).simultaneous == (("LTE", "LoRa"), ("BLE", "LoRa"))
    assert "does not allow" in departures(host({}, module=module, simultaneous=[["LTE", "BLE"]]))


WORN = {"use": "portable", "separation": "10 mm"}


@pytest.mark.parametrize(
    ("of_module", "entry", "of_host", "verdict"),
    [
        (WORN, {}, WORN, "compliant"),
        (WORN, {}, WORN | {"separation": "0 mm"}, "evaluation-required"),
        (WORN, {"separation": "10 mm"}, WORN | {"separation": "0 mm"}, "compliant"),
        (WORN | {"body": "limb"}, {}, WORN, "evaluation-required"),
        ({"tier": "occupational"}, {}, {}, "evaluation-required"),
        ({"rules": ["fcc-2021"]}, {}, {}, "evaluation-required"),
        ({}, {}, {"rules": ["eu"]}, "evaluation-required"),
        ({}, {}, {"rules": ["ised-6"]}, "compliant"),
        ({}, {}, WORN, "evaluation-required"),
    ],
)
def test_a_modules_result_holds_only_where_it_was_taken(of_module, entry, of_host, verdict):
    tested = MODULE | of_module | {"transmitters": [{"name": "A", "evaluated": "90 %"}]}
    assert assess(host(entry, module=tested, **of_host)).verdict == verdict


def test_a_modules_own_separation_is_not_credited_against_the_hosts():
    module = MODULE | {"transmitters": [LTE | {"separation": "25 cm"}]}
    assert assess(host({}, module=module, **WORN)).verdict == "evaluation-required"


def test_the_modules_cable_goes_with_its_antenna():
    module = MODULE | {"transmitters": [LTE | {"loss": "3 dB"}]}
    assert eirps_mw(host({"gain": "6 dBi"}, module=module)) == pytest.approx({"B4": 1000})


def test_more_array_gain_leaves_the_conditions():
    module = MODULE | {"transmitters": [LTE | {"chains": [{"gain": "3 dBi"}, {"gain": "0 dBi"}]}]}
    assert "more gain" in departures(host({"gain": "3 dBi"}, module=module))


@pytest.mark.parametrize(
    ("entries", "module", "path", "code"),
    [
        ([{}], "modem.yml", ("transmitters", 0, "module"), "unread-module"),
        ([{}], MODULE | {"use": "worn"}, ("transmitters", 0, "module", "use"), "unknown-choice"),
        ([{"power": "1 W"}], MODULE, ("transmitters", 0, "power"), "unknown-key"),
        ([{}, {}], MODULE, ("transmitters", 1, "name"), "duplicate"),
        (
            [{"antennas": [{"gain": "1 dBi", "for": "GSM"}]}],
            MODULE,
            ("transmitters", 0, "antennas", 0, "for"),
            "unknown-name",
        ),
        (
            [{"gain": "1 dBi"}],
            MODULE | {"transmitters": [{"name": "A", "evaluated": "9 %"}]},
            ("transmitters", 0),
            "conflict",
        ),
    ],
)
def test_a_fault_is_placed(entries, module, path, code):
    with pytest.raises(DeviceError) as caught:
        host(*entries, module=module)
    assert {(problem.path, problem.code) for problem in caught.value.problems} == {(path, code)}


def test_a_module_that_holds_itself_is_refused():
    data = {"format": 1, "name": "Loop", "use": "fixed"}
    data["transmitters"] = [{"module": data}]
    with pytest.raises(DeviceError, match="deep"):
        parse_device(data, "loop")


@pytest.mark.parametrize("entry", [{"gain": "2 dBi"}, {}])
def test_a_host_is_told_once_that_its_modules_radiated_figure_must_be_that_of_the_highest_gain(entry):
    antennas = [{"name": "Stub", "gain": "2 dBi"}, {"name": "Panel", "gain": "8 dBi"}]
    module = MODULE | {"transmitters": [{"name": "BLE", "band": "Bluetooth", "eirp": "10 mW", "antennas": antennas}]}
    assert [each.code for each in assess(host(entry, module=module)).findings].count("radiated-for-all") == 1
