"""Band names as people spell them, and their edges beside those of the library nrarfcn."""

import nrarfcn
import pytest

from rfexposure.rules import band_named

SPELLINGS = {
    "LTE B66": ["LTE B66", "lte band 66", "LTE-FDD Band 66", "B66", "Band 66", "LTE 66", "4G LTE B66", "ＬＴＥ Ｂ６６"],
    "LTE B12": [
        "LTE-M B12",
        "NB-IoT Band 12",
        "LTE Cat-M1 B12",
        "LTE B12 (uplink)",
        "eMTC B12",
        "LTE Cat 1 B12",
        "LTE Cat-NB1 B12",
        "FDD Band 12",
    ],
    "LTE B41": ["TDD Band 41", "LTE B41 (HPUE)", "TD-LTE B41"],
    "LTE B13 downlink": ["LTE B13 downlink", "Band 13 DL"],
    "n77": ["n77", "NR n77", "5G NR n77", "5G n77", "NR Band n77", "NR band 77", "n77 PC2", "NR SA n77", "5G Band 77"],
    "WCDMA V": ["WCDMA V", "WCDMA Band V", "UMTS B5", "WCDMA 850", "Band V", "FDD V", "HSPA+ B5"],
    "GSM 1900": ["GSM1900", "PCS 1900", "GPRS 1900 MHz", "GSM/GPRS 1900", "GSM 1900 (GPRS)"],
    "Wi-Fi 2.4 GHz": [
        "Wi-Fi 2.4 GHz",
        "WLAN 2.4GHz",
        "2.4G WIFI",
        "WiFi 2,4 GHz",
        "802.11b/g/n 2.4 GHz",
        "802.11b",
        "802.11b/g/n",
        "WiFi 6 2.4 GHz",
    ],
    "Wi-Fi 6 GHz": ["Wi-Fi 6E", "WLAN 6 GHz"],
    "U-NII-2C": [
        "U-NII-2C",
        "UNII 2C",
        "Wi-Fi U-NII-2e",
        "WLAN5.5GHz",
        "5.6G WiFi",
        "Wi-Fi 5 GHz U-NII-2C",
        "UNII Band 2C",
    ],
    "Bluetooth": [
        "Bluetooth",
        "BLE",
        "BT",
        "Bluetooth LE",
        "Bluetooth BR/EDR",
        "Bluetooth® 5.0",
        "BT (BDR+EDR)",
        "Bluetooth Low Energy (BLE)",
        "BLE 1M",
    ],
    "802.15.4": ["IEEE 802.15.4", "Zigbee", "Thread"],
    "LoRa 915 MHz": ["LoRa US915", "LoRaWAN 915 MHz"],
    "LoRa 868 MHz": ["EU868", "LoRa 868"],
}


@pytest.mark.parametrize(("name", "typed"), [(name, typed) for name, each in SPELLINGS.items() for typed in each])
def test_a_spelling_names_its_band(name, typed):
    assert band_named(typed).name == name


@pytest.mark.parametrize(
    "typed",
    [
        "12",
        "Wi-Fi",
        "Wi-Fi 5",
        "LTE",
        "LTE B999",
        "LTE B77",
        "n4",
        "GSM 12",
        "5G",
        "5G Band 1",
        "5G B3",
        "UNII Band 4",
        "802.11n",
        "",
    ],
)
def test_what_names_no_one_band_is_not_guessed(typed):
    assert band_named(typed) is None


@pytest.mark.parametrize(("link", "suffix"), [("ul", ""), ("dl", " downlink")])
def test_the_edges_of_nr_bands(link, suffix):
    known = {number: band for number in range(1, 300) if (band := band_named(f"n{number}{suffix}"))}
    assert len(known) > 30
    for number, band in known.items():
        assert band.edges == nrarfcn.get_frequency_range(f"n{number}", link), number


@pytest.mark.parametrize(("link", "suffix"), [("ul", ""), ("dl", " downlink")])
def test_the_edges_of_lte_bands(link, suffix):
    """The library gives the last channel, which is 0.1 MHz short of the edge."""
    known = {number: band for number in range(1, 300) if (band := band_named(f"LTE B{number}{suffix}"))}
    assert len(known) > 30
    for number, band in known.items():
        first, last = map(nrarfcn.get_frequency_by_lte_earfcn, nrarfcn.get_lte_earfcn_range(number, link))
        assert band.edges == pytest.approx((first, last + 0.1)), number
