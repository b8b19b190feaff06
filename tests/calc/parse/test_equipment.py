"""Faults in the keys for chains, bands, caps, readings and antennas."""

import pytest

from rfexposure import DeviceError, parse_device

BASE = {"name": "A", "frequency": "2 GHz", "power": "1 W", "gain": "0 dBi"}
READING = {"at": "20 cm", "electric": "3 V/m"}


@pytest.mark.parametrize(
    ("keys", "place", "code"),
    [
        ({"chains": "2.5"}, ("chains",), "bad-number"),
        ({"chains": "0"}, ("chains",), "out-of-range"),
        ({"streams": "2"}, ("chains",), "missing-key"),
        ({"chains": "2", "streams": "3"}, ("streams",), "out-of-range"),
        ({"chains": "2", "streams": "2", "correlated": "false"}, ("streams",), "conflict"),
        ({"chains": [{"power": "1 W"}, {}], "power": None}, ("chains", 1, "power"), "missing-key"),
        ({"chains": [{"power": "1"}, {"power": "1 W"}], "power": None}, ("chains", 0, "power"), "missing-unit"),
        ({"chains": [{"gain": "1 dBi"}], "gain": None, "antennas": [{"gain": "0 dBi"}]}, ("chains",), "conflict"),
        ({"chains": "2", "measured": [READING]}, ("chains",), "conflict"),
        ({"band": "12"}, ("band",), "unknown-choice"),
        ({"eirp_limit": "1 W", "erp_limit": "1 W"}, ("erp_limit",), "conflict"),
        ({"power": "17 ± 1 dBm", "tolerance": "1 dB"}, ("tolerance",), "conflict"),
        ({"power": "1 W ± 5 mW"}, ("power",), "unknown-unit"),
        ({"power": "100 mW +0.1 W/-10 mW"}, ("power",), "unknown-unit"),
        ({"chains": [{"power": "17 ± 1 dBm"}, {"power": "17 ± 2 dBm"}], "power": None}, ("chains",), "conflict"),
        ({"gain": "2"}, ("gain",), "missing-unit"),
        ({"duty_cycle": "4/1"}, ("duty_cycle",), "out-of-range"),
        ({"duty_cycle": "1/0"}, ("duty_cycle",), "out-of-range"),
        ({"measured": [{"at": "20 cm"}]}, ("measured", 0), "missing-key"),
        ({"measured": [{"at": "20 cm", "magnetic": "3 V/m"}]}, ("measured", 0, "magnetic"), "unknown-unit"),
        ({"measured": [READING], "evaluated": "5 %"}, ("measured",), "conflict"),
        ({"evaluated": "1 W/kg", "evaluated_as": "incident"}, ("evaluated_as",), "conflict"),
        ({"beamwidth": "65 deg"}, ("length",), "missing-key"),
        ({"elevation": "20 deg"}, ("diameter",), "missing-key"),
        ({"diameter": "1 m", "feed_diameter": "1 m"}, ("feed_diameter",), "conflict"),
    ],
)
def test_one_slip_gives_one_error_at_its_place(keys, place, code):
    transmitter = {key: value for key, value in (BASE | keys).items() if value is not None}
    with pytest.raises(DeviceError) as caught:
        parse_device({"format": 1, "name": "A", "use": "fixed", "transmitters": [transmitter]}, "a")
    assert [(problem.path[2:], problem.code) for problem in caught.value.problems] == [(place, code)]
