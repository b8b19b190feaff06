"""The columns that reports use, turned into device-file keys. No doubt is ever settled towards lower power."""

import re

from rfdossier.reading.tables.header import LEAVE_OUT
from rfdossier.reading.tables.rows import Mode
from rfexposure import units
from rfexposure.device import Antenna, Power, Transmitter
from rfexposure.parse import POWER_KINDS
from rfexposure.physics import powers_of
from rfexposure.units import MAX_LENGTH, quoted

_PLUS_OR_MINUS = re.compile(r"(.*?)\s*(?:±|\+/-)\s*([0-9.,]+)\s*(.*)")
_NAME_AND_RANGE = re.compile(r"(.+?)\s*\((.*hz)\)", re.IGNORECASE)
_NICKNAME = re.compile(r"(?:2[.,]4|5|6|60)\s*ghz", re.IGNORECASE)
# Lets 22 dBm + 1 dB count as 23 dBm in spite of binary rounding.
_SAME_POWER = 1 - 1e-9


def interpret(mode: Mode) -> None:
    """Rewrite the row's entries in the device file's terms, or raise `InputError`."""
    _settle_frequency(mode)
    _settle_name(mode)
    _settle_power(mode)
    if "on_air" in mode.texts and any(key.startswith("on_air.") for key in mode.texts):
        raise mode.place("on_air").error("The on-air time is given both as a share and as a cycle.", "Keep one.")


def _settle_frequency(mode: Mode) -> None:
    texts = mode.texts
    edges = [key for key in ("frequency.low", "frequency.high") if key in texts]
    if edges:
        if len(edges) == 1 or "frequency" in texts:
            raise mode.place(edges[0]).error("The band is unclear.", "Give either both edges or one frequency cell.")
        mode.put("frequency", " - ".join(texts.pop(key) for key in edges), edges[0])
    if "frequency" in texts or "band" not in texts:
        return
    band = texts["band"]
    if len(band) <= 2 * MAX_LENGTH and (both := _NAME_AND_RANGE.fullmatch(band)):
        texts["band"] = both[1]
        mode.put("frequency", both[2], "band")
    elif band[0].isdigit() and not _NICKNAME.fullmatch(band):
        mode.put("frequency", texts.pop("band"), "band")
    elif "evaluated" not in texts:
        remedy = "Give its edges, such as 2400-2483.5 MHz, here or in a Frequency column."
        raise mode.place("band").error(f"{quoted(band)} names a band but not its frequencies.", remedy)


def _settle_name(mode: Mode) -> None:
    texts = mode.texts
    if texts.get("band", "").isdigit():
        texts["band"] = f"Band {texts['band']}"
    if "name" in texts:
        return
    if labels := [key for key in ("mode", "band") if key in texts]:
        mode.put("name", " ".join(dict.fromkeys(texts.pop(key) for key in labels)), labels[0])
    elif "radio" in texts and mode.columns.keys().isdisjoint(("name", "mode")):
        mode.put("name", texts["radio"], "radio")
    else:
        remedy = "Name it in a Name or Mode column. An empty cell does not repeat the one above."
        raise mode.place("name" if "name" in mode.columns else "mode").error("The row has no name.", remedy)


def _settle_power(mode: Mode) -> None:
    texts = mode.texts
    for key in ("tolerance", "tune_up", *POWER_KINDS):
        if 0 < len(texts.get(key, "")) <= MAX_LENGTH and (parts := _PLUS_OR_MINUS.fullmatch(texts[key])):
            _split_tolerance(mode, key, *parts.groups())
    if "tune_up" in texts and texts["tune_up"].lower().endswith(("db", "%")):
        _set_once(mode, "tolerance", texts.pop("tune_up"), "tune_up")
    if "tune_up" in texts:
        _apply_maximum(mode)
    kinds = [kind for kind in POWER_KINDS if kind in texts]
    if len(kinds) > 1:
        message = f"The row gives both '{kinds[0]}' and '{kinds[1]}'."
        raise mode.place(kinds[1]).error(message, f"Keep the one that was measured. {LEAVE_OUT}")


def _split_tolerance(mode: Mode, key: str, nominal: str, amount: str, unit: str) -> None:
    """Take apart `22±1 dBm`, `22 dBm ±1 dB` or `±1 dBm`. A step on a level in dBm is in dB."""
    if nominal[-1:].isdigit():
        if not unit.lower().startswith("db") or unit.lower() == "db":
            raise mode.place(key).error(f"The units of {quoted(mode.texts[key])} are unclear.", "Write 22 dBm ±1 dB.")
        nominal = f"{nominal} {unit}"
    if not nominal and key in POWER_KINDS:
        return
    del mode.texts[key]
    if nominal:
        _set_once(mode, key if key in POWER_KINDS else "nominal", nominal, key)
    _set_once(mode, "tolerance", f"{amount} {'dB' if unit.lower().startswith('db') else unit}".strip(), key)
    if "nominal" in mode.texts:
        _apply_nominal(mode)


def _set_once(mode: Mode, key: str, text: str, origin: str) -> None:
    if key in mode.texts:
        raise mode.place(origin).error(f"The row gives its {key} twice.", f"Keep one. {LEAVE_OUT}")
    mode.put(key, text, origin)


def _apply_nominal(mode: Mode) -> None:
    """A measured power beside `22±1` gives way to the 22, unless it is above the top of that range."""
    if "power" not in mode.texts or _maximum_mw(mode, "nominal") >= _power_mw(mode, "power") * _SAME_POWER:
        mode.put("power", mode.texts.pop("nominal"), "nominal")
    else:
        raise mode.place("power").error("The power is above its tune-up range.", "Check both cells.")


def _apply_maximum(mode: Mode) -> None:
    """A tune-up power is the most that the transmitter gives, so it stands unless power plus tolerance is more."""
    texts = mode.texts
    if "power" in texts:
        maximum_mw = _power_mw(mode, "tune_up")
        if maximum_mw < _power_mw(mode, "power") * _SAME_POWER:
            remedy = "Give the maximum power there or, if the cell is a tolerance, give it in dB."
            raise mode.place("tune_up").error("The tune-up power is below the power.", remedy)
        if _maximum_mw(mode, "power") >= maximum_mw * _SAME_POWER:
            del texts["tune_up"]
            return
        texts.pop("tolerance", None)
    mode.put("power", texts.pop("tune_up"), "tune_up")


def _power_mw(mode: Mode, key: str) -> float:
    try:
        return units.parse_power_mw(mode.texts[key])
    except units.EntryError as error:
        raise mode.place(key).error(error.message, error.remedy) from None


def _maximum_mw(mode: Mode, key: str) -> float:
    """The cell's power with the row's tolerance."""
    try:
        tolerance = units.parse_tolerance(mode.texts.get("tolerance", "0 dB"))
    except units.EntryError as error:
        raise mode.place("tolerance").error(error.message, error.remedy) from None
    power, antenna = Power("power", _power_mw(mode, key)), Antenna("")
    return powers_of(Transmitter("", "", None, power, (antenna,), tolerance), power, antenna).maximum_mw
