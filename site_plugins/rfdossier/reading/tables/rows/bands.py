"""The band that a row's words name, and which rows lie in one band."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import TypeVar

from rfexposure import units
from rfexposure.device import Band
from rfexposure.rules import NamedBand, band_named

Item = TypeVar("Item")

WIFI = re.compile(r"802\.?11|wlan|wi-?fi|u-?nii|\b(?:v?ht|he|eht) ?[0-9]{2}|\b11(?:[abgn]|ac|ax|be)", re.IGNORECASE)
TECHNOLOGY = re.compile(r"\b(?:lte|e-?utra|cat[ .-]?m1?|nb-?iot|nr|w-?cdma|umts|hs[du]?pa|gsm|e?gprs|edge)\b", re.I)

# The channels of one band lie closer together than this; 2.4 and 5 GHz, which can be on together, do not.
WIDEST_BAND = 1.25
_MAX_WORDS = 12
_NICKNAME = re.compile(r"(?<![0-9.,])(2[.,]4|5|6)(?:[.,][0-9])? ?g(?:hz)?(?![a-z])", re.IGNORECASE)
_BY_STANDARD = {
    "2.4": re.compile(r"11 ?[bg](?![a-z])", re.IGNORECASE),
    "5": re.compile(r"11 ?ac?(?![a-z])", re.IGNORECASE),
}
_LIST_GOES_ON = re.compile(r"(?:(?:b|n|band)?[0-9]{1,2}|[&+/]|and)(?:$| (?!mhz|tx|slot|mbps))", re.IGNORECASE)


@lru_cache(maxsize=4096)
def band_in(text: str, is_wifi: bool = False) -> NamedBand | None:
    """The one band that a label such as `LTE Band 12 QPSK` or `802.11n HT20 (5 GHz)` names.

    Reports on Wi-Fi write `n40` for a mode and `Band 4` for a part of 5 GHz, which are not the cellular bands.
    """
    words = re.findall(r"(?i)[0-9.]+ ghz|[^\s()\[\],;_]+", re.sub(r"(?i)(?<![\w.])[bn] (?=[0-9])", "", text))
    if len(words) > _MAX_WORDS or len(text) > 2 * units.MAX_LENGTH:
        return None
    found, start = [], 0
    while start < len(words):
        runs = (
            (stop, band_named(" ".join(words[start:stop]))) for stop in range(min(len(words), start + 5), start, -1)
        )
        start, band = next(((stop, band) for stop, band in runs if band), (start + 1, None))
        if band and _LIST_GOES_ON.match(" ".join(words[start : start + 2])):
            return None
        found += [band] if band else []
    is_wifi = is_wifi or bool(WIFI.search(text))
    found = [band for band in found if not (is_wifi and band.uplink and not TECHNOLOGY.search(text))]
    if not found and is_wifi:
        names = {name.replace(",", ".") for name in _NICKNAME.findall(text)}
        names = names or {name for name, standard in _BY_STANDARD.items() if standard.search(text) and "/" not in text}
        names = names or ({"5"} if re.search(r"\bb(?:and)? ?[1-4]\b", text, re.IGNORECASE) else set())
        found = [band for name in names if (band := band_named(f"Wi-Fi {name} GHz"))]
    return found[0] if len(set(found)) == 1 else None


@lru_cache(maxsize=4096)
def edges_of(text: str) -> Band | None:
    """A frequency's edges; nothing for a faulty one, which the parser reports."""
    try:
        return units.parse_band(text)
    except units.EntryError:
        return None


def by_band(items: Iterable[Item], edges: Callable[[Item], Band | None]) -> list[list[Item]]:
    """Sort items into bands: ranges that overlap, or single channels close together. Their order is kept."""
    listed = [(edges(item) or Band(0, 0), index, item) for index, item in enumerate(items)]
    groups: list[list[tuple[int, Item]]] = []
    lowest_mhz = shared_top_mhz = 0.0
    are_channels = False
    for band, index, item in sorted(listed, key=lambda each: each[:2]):
        are_channels &= band.low_mhz == band.high_mhz
        if not groups or not (
            band.low_mhz <= shared_top_mhz or (are_channels and band.low_mhz <= lowest_mhz * WIDEST_BAND)
        ):
            groups.append([])
            lowest_mhz, shared_top_mhz, are_channels = band.low_mhz, band.high_mhz, band.low_mhz == band.high_mhz
        shared_top_mhz = min(shared_top_mhz, band.high_mhz)
        groups[-1].append((index, item))
    ordered = sorted((sorted(group, key=lambda each: each[0]) for group in groups), key=lambda group: group[0][0])
    return [[item for _, item in group] for group in ordered]
