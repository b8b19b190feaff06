"""What a column's title means: a device-file key or a name that reports use, and perhaps a unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from rfexposure.parse import POWER_KINDS, TRANSMITTER, Record, Scalar
from rfexposure.units import MAX_LENGTH, dimensions, tidy

TEXT_KEYS = ("name", "radio", "antenna", "source", "antenna_source", "mode", "band", "channel")
POWER_KEYS = (*POWER_KINDS, "tune_up", "evaluated")
COUNTER = "counter"

# Other titles for a key, or for a column that only tables have, in lower case without spaces or the words of _FILLERS.
_REPORT_TITLES = {
    "name": "transmitter transmittername",
    "radio": "radioname",
    "mode": "modename operatingmode operationmode testmode modulation technology mode/band band/mode modeband bandmode",
    "band": "bandname frequencyband freqband operatingband",
    "channel": "ch channelno channelnumber",
    "frequency": "freq frequencies frequencyrange freqrange operatingfrequency",
    "frequency.low": "lowfrequency lowerfrequency minfrequency startfrequency frequencymin frequencylow fmin",
    "frequency.high": "highfrequency upperfrequency maxfrequency stopfrequency frequencymax frequencyhigh fmax",
    "power": "conducted conductedpower powerconducted targetpower nominalpower ratedpower transmitpower measuredpower",
    "eirp": "eirppower powereirp",
    "erp": "erppower powererp",
    "measured_at": "measurementdistance",
    "tune_up": "tuneuppower power+tolerance tuneuplimit tuneupconductedpower conductedtuneuppower",
    "tolerance": "tol tuneuptolerance powertolerance",
    "duty_cycle": "duty dutyfactor",
    "pulse.rate": "prf pulserepetitionfrequency pulserepetitionrate",
    "loss": "cableloss feederloss feedlineloss lineloss",
    "separation": "separationdistance",
    "antenna": "ant antennaname antennatype antennamodel",
    "antenna_source": "",
    "gain": "antennagain antgain gainantenna",
    "diameter": "antennadiameter dishdiameter",
    "length": "antennalength",
    "area": "antennaarea",
    COUNTER: "no item",
}
_MAX_WORDS = 8
_FILLERS = ("max", "maximum", "peak", "output", "rf", "tx", "in", "of", "±", "+/", "/")


class Column(NamedTuple):
    """A column's key, dotted if it is nested as in `pulse.width`, and the unit of its bare numbers."""

    key: str
    unit: str = ""


def _keys() -> list[str]:
    keys = []
    for name, key in TRANSMITTER.keys.items():
        if isinstance(key.shape, Record):
            keys += [f"{name}.{inner}" for inner in key.shape.keys]
        if isinstance(key.shape, Scalar) or (isinstance(key.shape, Record) and key.shape.short):
            keys.append(name)
    return keys


KEYS_BY_TITLE = {re.sub("[._]", "", key): key for key in (*_keys(), *_REPORT_TITLES) if key != COUNTER} | {
    title: key for key, titles in _REPORT_TITLES.items() for title in titles.split()
}


def is_unit(text: str) -> bool:
    """Whether the text is a unit of any quantity."""
    return len(text) <= MAX_LENGTH and dimensions.spelling_of(tidy(text)).lower() in dimensions.SPELLINGS


@lru_cache(maxsize=4096)
def read_title(title: str) -> Column | None:
    """The meaning of a title such as `Max. power (dBm)` or `power_dbm`, if it has one."""
    if len(title) > MAX_LENGTH:
        return None
    if title == "#":
        return Column(COUNTER)
    words = re.findall(r"[^\s()\[\]{},:_*]+", tidy(title))
    if len(words) > _MAX_WORDS:
        return None
    if key := _key_of(words, ()):
        return Column(key)
    for index in range(len(words) - 1, -1, -1):
        before, _, after_slash = words[index].partition("/")
        for rest, unit in (("", words[index].lstrip("±")), (before, after_slash)):
            if is_unit(unit) and (key := _key_of([*words[:index], rest, *words[index + 1 :]], _FILLERS)):
                return Column("gain" if key == "antenna" else key, unit)
    key = _key_of(words, _FILLERS)
    return Column(key) if key else None


def _key_of(words: list[str], fillers: tuple[str, ...]) -> str | None:
    plain = [re.sub("[-.]", "", word).lower() for word in words]
    return KEYS_BY_TITLE.get("".join(plain)) or KEYS_BY_TITLE.get(
        "".join(word for word in plain if word not in fillers)
    )
