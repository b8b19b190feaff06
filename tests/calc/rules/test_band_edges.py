"""The edges of the named bands, typed again. tests/calc/parse holds the cellular ones against a library too."""

import pytest

from rfexposure.device import Band
from rfexposure.rules import band_named

EDGES_MHZ = {
    "Wi-Fi 2.4 GHz": (2400, 2483.5, 2412, 2472),
    "Bluetooth": (2400, 2483.5, 2402, 2480),
    "802.15.4": (2400, 2483.5, 2405, 2480),
    "Wi-Fi 5 GHz": (5150, 5895),
    "Wi-Fi 6 GHz": (5925, 7125),
    "U-NII-1": (5150, 5250),
    "U-NII-2A": (5250, 5350),
    "U-NII-2C": (5470, 5725),
    "U-NII-3": (5725, 5850),
    "U-NII-4": (5850, 5895),
    "U-NII-5": (5925, 6425),
    "U-NII-6": (6425, 6525),
    "U-NII-7": (6525, 6875),
    "U-NII-8": (6875, 7125),
    "LoRa": (863, 928),
    "LoRa US915": (902, 928),
    "LoRa AU915": (915, 928),
    "LoRa EU868": (863, 870),
    "GSM 850": (824, 849),
    "GSM 900": (880, 915),
    "GSM 1800": (1710, 1785),
    "GSM 1900": (1850, 1910),
    "WCDMA 1700": (1710, 1755),
    "WCDMA 2100": (1920, 1980),
}
LTE = (1, 2, 3, 4, 5, 7, 8, 12, 13, 14, 17, 18, 19, 20, 25, 26, 28, 30, 34, 38, 39, 40, 41, 42, 43, 48, 66, 70, 71, 85)


@pytest.mark.parametrize(("name", "edges"), EDGES_MHZ.items())
def test_a_bands_edges_and_outermost_channels(name, edges):
    band = band_named(name)
    assert (band.edges, band.usual) == (edges[:2], edges[-2:])
    low_mhz, high_mhz = edges[:2]
    tried = (Band(low_mhz, high_mhz), Band(low_mhz - 1, high_mhz), Band(low_mhz, high_mhz + 1))
    assert [band.holds(each) for each in tried] == [True, False, False]


def test_the_usual_cellular_bands_are_known_to_their_own_technology():
    assert [band_named(f"LTE B{number}").uplink for number in LTE] == list(LTE)
    assert [number for number in LTE if band_named(f"n{number}") is None] == [4, 17, 19, 42, 43]
    for number in (77, 78, 79, 257, 258, 260, 261):
        assert (band_named(f"n{number}").uplink, band_named(f"LTE B{number}")) == (number, None)


def test_wcdmas_numerals_are_ltes_numbers():
    numerals = {"I": 1, "II": 2, "III": 3, "IV": 4, "V": 5, "VII": 7, "VIII": 8, "IX": 9, "XIX": 19}
    for numeral, number in numerals.items():
        assert band_named(f"WCDMA {numeral}")[1:] == band_named(f"LTE B{number}")[1:]
