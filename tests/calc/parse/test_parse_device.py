"""Plain data to the device model."""

import datetime
import pickle

import pytest

from rfexposure import device as model
from rfexposure import particulars
from rfexposure.parse import DeviceError, parse_device
from support.input_files import device, problems_of, radio

TWO_ANTENNAS = radio(gain=None, antennas=[{"name": "Whip", "gain": "3 dBi"}, {"name": "Panel", "gain": "9 dBi"}])


def parse(*transmitters, **changes):
    return parse_device(device(*transmitters, **changes), "device")


def test_defaults():
    band, power = model.Band(2412, 2462), model.Power("power", 100, "20 dBm")
    transmitter = model.Transmitter("Wi-Fi", "Wi-Fi", band, power, (model.Antenna("Antenna", 3),))
    assert parse() == model.Device("device", "Gateway", "mobile", (transmitter,), (("Wi-Fi",),))


def test_every_key_of_a_transmitter_reaches_the_model():
    entries = radio(
        radio="radar",
        power=None,
        field_strength="120 dBuV/m",
        measured_at="3 m",
        tolerance="10 %",
        pulse={"width": "6 us", "rate": "0.3 kHz"},
        loss="0.5 dB",
        on_air={"receive": "3 min", "transmit": "120 s"},
        separation="1 m",
        evaluated="2 %",
        coil={"turns": "10", "current": "500 mA", "size": "40 mm", "shape": "Square"},
        source="Report 7",
        antenna="Dish",
        rotating_beamwidth="5 deg",
        diameter="1.2 m",
        efficiency="0.65",
        length="1.3 m",
        area="1 m2",
    )
    assert parse(entries).transmitters[0] == model.Transmitter(
        name="Wi-Fi",
        radio="radar",
        band=model.Band(2412, 2462),
        power=model.Power("field_strength", 1, "120 dBuV/m", 300),
        antennas=(model.Antenna("Dish", 3, None, 5, 120, 0.65, 130, 10_000),),
        tolerance=model.Tolerance(10, "%"),
        pulse=model.Pulse(6e-6, 300),
        loss_db=0.5,
        on_air=model.Cycle(2, 3),
        separation_cm=100,
        evaluated=model.Evaluated(2, "%"),
        coil=model.Coil(10, 0.5, 4, "square"),
        source="Report 7",
    )


def test_particulars():
    parsed = parse(
        applicant="Acme",
        laboratory={"name": "Lab", "address": "1 Road\nTown\n", "designations": "CA0001"},
        date="3 April 2023",
        report={
            "number": "R1",
            "revisions": [{"revision": "A"}],
            "equipment": [{"name": "Meter"}],
            "conditions": "Dry",
        },
        notes="One",
        assumptions=["Two", "Three"],
        draft="Yes",
        rules="EU",
    )
    assert parsed.applicant == particulars.Party("Acme")
    assert parsed.laboratory == particulars.Party("Lab", "1 Road\nTown", "", ("CA0001",))
    history, equipment = (particulars.Revision("A", "", ""),), (particulars.Instrument("Meter"),)
    assert parsed.report == particulars.Report("R1", "2023-04-03", "", history, equipment, ("Dry",))
    assert (parsed.notes, parsed.assumptions, parsed.draft, parsed.rules) == (("One",), ("Two", "Three"), True, ("eu",))


def test_python_values_are_accepted():
    parsed = parse(format=1, model=4540, draft=True, date=datetime.date(2023, 4, 3), report="R1")
    assert (parsed.model, parsed.draft, parsed.report[:2]) == ("4540", True, ("R1", "2023-04-03"))


def test_an_evaluated_term_needs_nothing_else():
    (transmitter,) = parse({"name": "BT", "evaluated": "2.32 %"}).transmitters
    assert (transmitter.band, transmitter.power, transmitter.antennas) == (None, None, (model.Antenna("Antenna"),))


@pytest.mark.parametrize(
    "data",
    [
        device(use="portable", separation="0 mm", body="implant"),
        device(separation="5 cm"),
        device(radio(frequency="1 kHz-400 GHz")),
        device(radio(pulse={"width": "0.1 ms", "rate": "10 kHz"})),
        device(radio(separation="0.2 m"), separation="20 cm"),
        device(radio(gain=None, evaluated="1 W/kg")),
        device(*(radio(name=f"Mode {number}", radio="cellular") for number in range(3000))),
    ],
)
def test_edge_is_valid(data):
    assert len(parse_device(data, "device").transmitters) == len(data["transmitters"])


@pytest.mark.parametrize(
    ("given", "groups"),
    [(None, (("a", "b", "c"),)), ([], (("a",), ("b",), ("c",))), ([["c", "a"]], (("c", "a"), ("b",)))],
)
def test_every_radio_is_in_a_group(given, groups):
    modes = (radio(name="a"), radio(name="b1", radio="b"), radio(name="b2", radio="b"), radio(name="c"))
    assert parse(*modes, simultaneous=given).simultaneous == groups


def test_filed_figures_get_their_names_and_defaults():
    filed = [
        {"figure": "eirp", "value": "10.60 W", "antenna": "Panel"},
        {"figure": "total", "value": "5.1 %", "at": "2 m"},
    ]
    assert parse(TWO_ANTENNAS, filed=filed, rules=["ised-5", "eu"], tier="occupational").filed == (
        model.Filed("eirp", 10.6, 2, "W", "ised-5", "occupational", "Wi-Fi", "Panel"),
        model.Filed("total", 5.1, 1, "%", "ised-5", "occupational", at_cm=200),
    )


def filed(**changes):
    return [{"figure": "eirp", "value": "1 W"} | changes]


@pytest.mark.parametrize(
    ("data", "key", "code"),
    [
        ([], "", "wrong-type"),
        (device(format=None), "format", "missing-key"),
        (device(format="2", novelty="x"), "format", "newer-format"),
        (device(use=None), "use", "missing-key"),
        (device(name=" "), "name", "empty"),
        (device(name="a\x1b[0m"), "name", "bad-text"),
        (device(model="x" * 301), "model", "too-large"),
        (device(notes=[{"Note": "a colon"}]), "notes[1]", "wrong-type"),
        (device(transmitters=[]), "transmitters", "empty"),
        (device(transmitters="table.csv"), "transmitters", "unread-table"),
        (device(transmitters=[radio()] * 10_001), "transmitters", "too-large"),
        (device(rules=[]), "rules", "empty"),
        (device(rules=["fcc"]), "rules[1]", "unknown-choice"),
        (device(rules=["eu", "eu"]), "rules[2]", "duplicate"),
        (device(use="portable"), "separation", "missing-key"),
        (device(separation="0 mm"), "separation", "out-of-range"),
        (device(separation=""), "separation", "empty"),
        (device(body="limb"), "body", "conflict"),
        (device(date="2023-04-03", report={"date": "2023-04-04"}), "date", "conflict"),
        (device(simultaneous=""), "simultaneous", "wrong-type"),
        (device(simultaneous=["Wi-Fi"]), "simultaneous[1]", "wrong-type"),
        (device(simultaneous=[["WiFi"]]), "simultaneous[1][1]", "unknown-name"),
        (device(simultaneous=[["Wi-Fi", "Wi-Fi"]]), "simultaneous[1][2]", "duplicate"),
        (device(radio(), radio(name="WI-FI")), "transmitters[2].name", "duplicate"),
        (device(radio(), radio(name="5 GHz", radio="WiFi")), "transmitters[2].radio", "duplicate"),
        (device(radio(separation="19 cm"), separation="20 cm"), "transmitters[1].separation", "conflict"),
        (device(filed=filed(value="1 cm")), "filed[1].value", "unknown-unit"),
        (device(filed=filed(value="1")), "filed[1].value", "missing-unit"),
        (device(filed=filed(transmitter="LTE")), "filed[1].transmitter", "unknown-name"),
        (device(filed=filed(figure="total", value="1 %", antenna="x")), "filed[1].antenna", "conflict"),
        (device(TWO_ANTENNAS, filed=filed()), "filed[1].antenna", "missing-key"),
    ],
)
def test_one_fault_makes_one_problem(data, key, code):
    assert [(problem.key, problem.code) for problem in problems_of(data)] == [(key, code)]


@pytest.mark.parametrize(
    ("changes", "key", "code"),
    [
        ({"power": None}, "power", "missing-key"),
        ({"power": 30}, "power", "missing-unit"),
        ({"power": float("nan")}, "power", "bad-number"),
        ({"eirp": "1 W"}, "eirp", "conflict"),
        ({"gain": None}, "gain", "missing-key"),
        ({"frequency": None}, "frequency", "missing-key"),
        ({"frequency": None, "evaluated": "1 mW/cm2"}, "frequency", "missing-key"),
        ({"power": None, "field_strength": "1 V/m"}, "measured_at", "missing-key"),
        ({"measured_at": "3 m"}, "field_strength", "missing-key"),
        ({"tolerance": ""}, "tolerance", "empty"),
        ({"on_air": "0 %"}, "on_air", "out-of-range"),
        ({"on_air": {"transmit": "0 s", "receive": "1 s"}}, "on_air.transmit", "out-of-range"),
        ({"pulse": {"width": "1 ms", "rate": "1001 Hz"}}, "pulse", "out-of-range"),
        ({"pulse": {"width": "1 ms", "rate": "1 Hz"}, "duty_cycle": "1 %"}, "pulse", "conflict"),
        ({"separation": "0 mm"}, "separation", "out-of-range"),
        ({"average_gain": "4 dBi"}, "average_gain", "conflict"),
        ({"average_gain": "1 dBi", "rotating_beamwidth": "5 deg"}, "rotating_beamwidth", "conflict"),
        ({"power": None, "eirp": "1 W", "gain": None, "diameter": "1 m"}, "gain", "missing-key"),
        ({"efficiency": "65 %"}, "diameter", "missing-key"),
        ({"antennas": [{"gain": "1 dBi"}]}, "gain", "conflict"),
        (
            {"gain": None, "antennas": [{"name": "a", "gain": "1 dBi"}, {"name": "b"}]},
            "antennas[2].gain",
            "missing-key",
        ),
        (
            {"gain": None, "antennas": [{"name": "a", "gain": "1 dBi"}, {"gain": "1 dBi"}]},
            "antennas[2].name",
            "missing-key",
        ),
        ({"gain": None, "antennas": [{"name": "a", "gain": "1 dBi"}] * 2}, "antennas[2].name", "duplicate"),
    ],
)
def test_transmitter_fault(changes, key, code):
    problems = problems_of(device(radio(**changes)))
    assert [(problem.key, problem.code) for problem in problems] == [(f"transmitters[1].{key}", code)]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("tolerence", "tolerance"), ("Gain", "gain"), ("duty-cycle", "duty_cycle"), ("duty", "duty_cycle")],
)
def test_misspelt_key_gets_a_suggestion(typed, meant):
    (problem,) = problems_of(device(radio(**{meant: None, typed: "1 dB"})))
    assert (problem.path, problem.remedy) == (("transmitters", 0, typed), f"Did you mean '{meant}'?")


def test_a_flat_list_of_radios_is_shown_how_to_group_them():
    (problem,) = problems_of(device(radio(), simultaneous=["Wi-Fi"]))
    assert "[[A, B]] if A and B transmit together" in problem.remedy


def test_a_mode_named_in_a_group_points_to_its_radio():
    (problem,) = problems_of(device(radio(radio="wlan"), simultaneous=[["Wi-Fi"]]))
    assert "'wlan'" in problem.remedy


def test_all_errors_come_at_once_and_survive_pickling():
    problems = problems_of(device(radio(power="30", loss="-1 dB"), use="handheld", simultaneous=[["x"]]))
    assert {problem.path[-1] for problem in problems} == {"power", "loss", "use", 0}
    assert pickle.loads(pickle.dumps(DeviceError(problems))).problems == problems


def test_a_flood_of_errors_is_cut_short():
    problems = problems_of(device(**{f"key{number}": "x" for number in range(50_000)}))
    assert (len(problems), problems[-1].code) == (201, "too-large")
