"""Bands by the names that people give them, with their edges."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from rfexposure.device import Band

# The uplink and the downlink of each band, in MHz. LTE and NR share their numbers, and WCDMA's are the same in Roman.
_PAIRED = {
    1: (1920, 1980, 2110, 2170),
    2: (1850, 1910, 1930, 1990),
    3: (1710, 1785, 1805, 1880),
    4: (1710, 1755, 2110, 2155),
    5: (824, 849, 869, 894),
    7: (2500, 2570, 2620, 2690),
    8: (880, 915, 925, 960),
    9: (1749.9, 1784.9, 1844.9, 1879.9),
    11: (1427.9, 1447.9, 1475.9, 1495.9),
    12: (699, 716, 729, 746),
    13: (777, 787, 746, 756),
    14: (788, 798, 758, 768),
    17: (704, 716, 734, 746),
    18: (815, 830, 860, 875),
    19: (830, 845, 875, 890),
    20: (832, 862, 791, 821),
    21: (1447.9, 1462.9, 1495.9, 1510.9),
    24: (1626.5, 1660.5, 1525, 1559),
    25: (1850, 1915, 1930, 1995),
    26: (814, 849, 859, 894),
    27: (807, 824, 852, 869),
    28: (703, 748, 758, 803),
    30: (2305, 2315, 2350, 2360),
    31: (452.5, 457.5, 462.5, 467.5),
    65: (1920, 2010, 2110, 2200),
    66: (1710, 1780, 2110, 2200),
    70: (1695, 1710, 1995, 2020),
    71: (663, 698, 617, 652),
    72: (451, 456, 461, 466),
    85: (698, 716, 728, 746),
    87: (410, 415, 420, 425),
    103: (787, 788, 757, 758),
    106: (896, 901, 935, 940),
}
_UNPAIRED = {
    34: (2010, 2025),
    38: (2570, 2620),
    39: (1880, 1920),
    40: (2300, 2400),
    41: (2496, 2690),
    42: (3400, 3600),
    43: (3600, 3800),
    46: (5150, 5925),
    48: (3550, 3700),
    53: (2483.5, 2495),
    77: (3300, 4200),
    78: (3300, 3800),
    79: (4400, 5000),
    90: (2496, 2690),
    104: (6425, 7125),
    257: (26_500, 29_500),
    258: (24_250, 27_500),
    259: (39_500, 43_500),
    260: (37_000, 40_000),
    261: (27_500, 28_350),
}
_NR_ONLY = (77, 78, 79, 90, 104, 257, 258, 259, 260, 261)
_LTE_ONLY = (4, 9, 11, 17, 19, 21, 27, 31, 42, 43, 72, 87, 103, 106)
_ROMAN = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5, "vii": 7, "viii": 8, "ix": 9, "xix": 19}
_BY_FREQUENCY = {"850": 5, "900": 8, "1700": 4, "1800": 3, "1900": 2, "2100": 1}
_ISM = Band(2400, 2483.5)

# Words that say how a band is used, and not which it is.
_QUALIFIERS = (
    r"®|\b(?:hpue|pc ?[123]|n?sa|cbrs|[ft]dd(?= ?lte)|(?<=\()(?:e?gprs|edge|ble)|(?<=lte )cat\W?[0-9]+)\b|(?<=gsm)/\w+"
)
_WIFI, _ZIGBEE = (
    r"(?:wifi(?:[4-7](?=[256]\.?[0-9]?g))?|wlan|(?:ieee)?802\.11[a-z/]*)",
    r"(?:(?:ieee)?802\.15\.4|zigbee|thread)",
)
_UNII = rf"(?:{_WIFI}(?:[56]g)?)?unii(?:band)?"
_BLUETOOTH = r"(?:bluetooth|bt|ble)(?:v?[2-6]\.[0-9]|le|lowenergy|classic|bd?r|[/+]?edr|[12]m(?:bps)?|2\.4g)*"
_LORA = r"lora(?:wan)?"
# Each with its name, its spellings, its edges and, where those are narrower, the centres of its outermost channels.
_UNLICENSED: tuple[tuple[str, str, Band, Band | None], ...] = (
    ("Wi-Fi 2.4 GHz", rf"{_WIFI}2\.4g?|2\.4g{_WIFI}|(?:ieee)?802\.11(?:b|g|b/?g(?:/?n)?)", _ISM, Band(2412, 2472)),
    ("Wi-Fi 5 GHz", rf"{_WIFI}5g|5g{_WIFI}|(?:ieee)?802\.11(?:a|ac)", Band(5150, 5895), None),
    ("Wi-Fi 6 GHz", rf"{_WIFI}(?:6e|(?:6e)?6g)|6g{_WIFI}", Band(5925, 7125), None),
    ("U-NII-1", rf"{_UNII}1|{_WIFI}5\.[12]g|5\.[12]g{_WIFI}", Band(5150, 5250), None),
    ("U-NII-2A", rf"{_UNII}2a|{_WIFI}5\.3g|5\.3g{_WIFI}", Band(5250, 5350), None),
    ("U-NII-2C", rf"{_UNII}2(?:c|e|ext|extended)|{_WIFI}5\.[56]g|5\.[56]g{_WIFI}", Band(5470, 5725), None),
    ("U-NII-3", rf"{_UNII}3|{_WIFI}5\.8g|5\.8g{_WIFI}", Band(5725, 5850), None),
    # Laboratories also call U-NII-3 the fourth band, so that spelling is not guessed.
    ("U-NII-4", rf"{_UNII}(?<!band)4", Band(5850, 5895), None),
    ("U-NII-5", f"{_UNII}5", Band(5925, 6425), None),
    ("U-NII-6", f"{_UNII}6", Band(6425, 6525), None),
    ("U-NII-7", f"{_UNII}7", Band(6525, 6875), None),
    ("U-NII-8", f"{_UNII}8", Band(6875, 7125), None),
    ("Bluetooth", _BLUETOOTH, _ISM, Band(2402, 2480)),
    ("802.15.4", rf"{_ZIGBEE}(?:3\.0)?(?:2\.4g)?", _ISM, Band(2405, 2480)),
    ("LoRa AU915", f"(?:{_LORA})?au915", Band(915, 928), None),
    ("LoRa", _LORA, Band(863, 928), None),
    ("LoRa 915 MHz", rf"{_LORA}(?:us(?:915|902928)?|915|902928)|us915", Band(902, 928), None),
    ("LoRa 868 MHz", rf"{_LORA}(?:eu(?:868|863870)?|868|863870)|eu868", Band(863, 870), None),
)
# 5G Band 1 to 4 is left out: laboratories write that for Wi-Fi at 5 GHz.
_CELLULAR = (
    r"(?:(?P<lte>(?:4g)?(?:[ft]dd?)?(?:lte|eutra|nbiot|emtc|catm1?|4g|[ft]dd)(?:cat(?:m|nb)[12]?|m)?(?:[ft]dd)?(?:band|b)?"
    r"|band|b)"
    r"|(?P<nr>(?:5g)?(?:nr)?(?:fr[12])?(?:band)?n|(?:5g)?nr(?:band|b)?|5g(?:band|b)(?![1-4](?![0-9])))"
    r"|(?P<wcdma>(?:wcdma|umts|hs[du]?pa\+?|3g)(?:fdd)?(?:band|b)?)"
    r"|(?P<gsm>e?gsm|e?gprs|edge|dcs|pcs))"
    r"(?P<number>[0-9]+|[ivx]+)(?P<link>uplink|ul|downlink|dl)?"
)
BAND_EXAMPLES = (
    "LTE B66, n77, LTE B13 downlink, WCDMA V, GSM 850, Wi-Fi 2.4 GHz, U-NII-3, Bluetooth, 802.15.4 or LoRa US915"
)


class NamedBand(NamedTuple):
    """A band. `usual` is what is assessed if no frequency is given. `uplink` is the number of a cellular uplink."""

    name: str
    edges: Band
    usual: Band
    uplink: int | None = None

    def holds(self, band: Band) -> bool:
        """Whether some frequencies lie within the band."""
        return self.edges.low_mhz <= band.low_mhz and band.high_mhz <= self.edges.high_mhz


@lru_cache(maxsize=1024)
def band_named(text: str) -> NamedBand | None:
    """Find a band by any usual spelling of its name. A cellular band is its uplink, unless `downlink` is added.

    >>> band_named("lte band 13").edges, band_named("2.4G WLAN").name
    (Band(low_mhz=777, high_mhz=787), 'Wi-Fi 2.4 GHz')
    """
    plain = re.sub(_QUALIFIERS, "", unicodedata.normalize("NFKC", text.replace("™", "")).lower())
    letters = re.sub(r"mhz|hz|[\s_()\-‐‑–]", "", plain).replace(",", ".")
    for name, spellings, edges, usual in _UNLICENSED:
        if re.fullmatch(spellings, letters):
            return NamedBand(name, edges, usual or edges)
    match = re.fullmatch(_CELLULAR, letters)
    return match and _cellular(match)


def _cellular(match: re.Match[str]) -> NamedBand | None:
    typed = match["number"]
    if match["gsm"]:
        number, name = _BY_FREQUENCY.get(typed) if typed not in ("1700", "2100") else None, f"GSM {typed}"
    elif match["wcdma"] or (match["lte"] in ("band", "fdd", "fddband") and not typed.isdigit()):
        number = _BY_FREQUENCY.get(typed) or (int(typed[:9]) if typed.isdigit() else _ROMAN.get(typed))
        name = next((f"WCDMA {roman.upper()}" for roman, value in _ROMAN.items() if value == number), "")
    else:
        number = int(typed[:9]) if typed.isdigit() else None
        name, others = (f"n{number}", _LTE_ONLY) if match["nr"] else (f"LTE B{number}", _NR_ONLY)
        number = None if number in others else number
    if not name or number is None or (edges := _PAIRED.get(number) or _UNPAIRED.get(number)) is None:
        return None
    if match["link"] in ("downlink", "dl"):
        return NamedBand(f"{name} downlink", Band(*edges[-2:]), Band(*edges[-2:]))
    return NamedBand(name, Band(*edges[:2]), Band(*edges[:2]), number)
