"""What a column holds, judged by the words and the unit of its title.

A column that gives an input is understood only if every word of its title is. A result may have any other words.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from rfdossier.reading.tables.headers.scopes import Scope
from rfdossier.reading.tables.headers.titles import MAX_TITLE_LENGTH, Title, is_unit, plain, take_apart, unit_spelling
from rfexposure.parse import ANTENNA_FIGURES, TRANSMITTER, Record, Scalar
from rfexposure.units import dimensions

LABEL_KEYS = ("name", "mode", "band", "modulation", "channel", "detail", "item", "scope")
TEXT_KEYS = (*LABEL_KEYS, "radio", "antenna", "source", "antenna_source", "remark", "unknown")
CONDUCTED_KEYS = ("power", "tune_up")
RADIATED_KEYS = ("eirp", "erp", "field_strength")
POWER_KEYS = (*CONDUCTED_KEYS, *RADIATED_KEYS, "evaluated")
# What a report has worked out. `at` is the distance at which it did so, and `result` a figure that it does not name.
RESULT_KEYS = ("at", "density", "field", "limit", "ratio", "total", "exclusion", "distance", "max_gain", "result")
UNUSED = "unused"
NOT_INPUTS = (*TEXT_KEYS, *RESULT_KEYS, UNUSED)
NUMERIC = "numeric"


class Column(NamedTuple):
    """A column's key, dotted if it is nested as in `pulse.width`, and the unit of its bare numbers.

    `traits` are senses of the vocabulary that qualify it. The rest is what else its title names: an antenna port, a
    distance, a tolerance, rule sets and a tier, and the unit of a second figure in each cell.
    """

    key: str
    unit: str = ""
    traits: frozenset[str] = frozenset()
    port: str = ""
    at: str = ""
    tolerance: str = ""
    scope: Scope = Scope()
    second_unit: str = ""

    @property
    def is_directional(self) -> bool:
        """Whether a gain is that of all chains together."""
        return not self.traits.isdisjoint(("directional", "total", "mimo", "array"))

    def measures(self, *kinds: dimensions.Units) -> bool:
        """Whether the column's unit is one of these kinds."""
        return _is_of(self.unit, *kinds)


def _device_keys() -> list[str]:
    keys = ["antenna_source", "chains"]
    for name, key in TRANSMITTER.keys.items():
        if isinstance(key.shape, Record):
            keys += [f"{name}.{inner}" for inner in key.shape.keys]
        if isinstance(key.shape, Scalar) or (isinstance(key.shape, Record) and key.shape.short):
            keys.append(name)
    return keys


KEYS_BY_TITLE = {re.sub("[._]", "", key): key for key in _device_keys() if key != "module"} | {
    **{f"antenna{key.replace('_', '')}": key for key in ANTENNA_FIGURES},
    "separationdistance": "separation",
    "measurementdistance": "measured_at",
}
_FILLERS = ("max", "maximum", "peak", "output", "rf", "tx", "in", "of", "±", "/")
_READ_BY_WORDS = ("power", "eirp", "erp", "gain", "frequency", "antenna", "band")


@lru_cache(maxsize=4096)
def read_title(title: str) -> Column | None:
    """The meaning of a title such as `Max. avg. power (dBm)` or `power_dbm`, if it has one."""
    if len(title) > MAX_TITLE_LENGTH:
        return None
    if column := _as_device_key(title):
        return column
    parts = take_apart(title)
    key = next(filter(None, (read(parts) for read in _READERS)), None)
    if key is None:
        return None
    unit = NUMERIC if key == "gain" and not parts.unit and parts.senses & {"numeric", "ratio", "factor"} else parts.unit
    traits = parts.senses | ({"time"} if "duty" in parts.senses else set())
    if "average" in traits and key in ("eirp", "erp"):
        traits |= {"time"}
    if "chain" in traits and key in POWER_KEYS and "total" not in traits:
        traits |= {"each"}
    if "without" in traits:
        traits -= {"time", "loss", "tolerance", "tune_up", "with"}
    return Column(key, unit, traits, parts.port, parts.at, parts.tolerance, parts.scope, parts.second_unit)


def _as_device_key(title: str) -> Column | None:
    """A title that is a key of the device file, with at most a unit and words such as `max`."""
    words = re.findall(r"[^\s()\[\]{},:_]+", plain(title).replace("±", " "))
    choices = [(words, "")]
    for index in reversed(range(len(words))):
        before, _, after_slash = words[index].partition("/")
        pairs = (("", words[index]), (before, after_slash))
        choices += [([*words[:index], rest, *words[index + 1 :]], unit) for rest, unit in pairs if is_unit(unit)]
    for rest, unit in choices:
        letters = [re.sub("[-.]", "", word).lower() for word in rest]
        without_fillers = "".join(word for word in letters if word not in _FILLERS)
        key = KEYS_BY_TITLE.get("".join(letters)) or KEYS_BY_TITLE.get(without_fillers)
        if key and key not in _READ_BY_WORDS and not (key == "field_strength" and _is_linear_field(unit)):
            return Column(key, unit)
    return None


def _is_of(unit: str, *kinds: dimensions.Units) -> bool:
    return bool(unit) and any(unit_spelling(unit) in kind for kind in kinds)


def _is_linear_field(unit: str) -> bool:
    return unit_spelling(unit) == "v/m"


def _says_only(title: Title, senses: str) -> bool:
    return not title.unknown and title.senses <= {"max", "or", *senses.split()}


def _ratio(title: Title) -> str | None:
    senses = title.senses
    allowed = "ratio over limit exemption density mpe power eirp erp field result calculated total sar numeric with"
    if title.unit not in ("", "%") or not _says_only(title, allowed):
        return None
    if senses == {"total"} and not title.port:
        return "total"
    if senses & {"ratio", "over"} or (title.unit and senses & {"limit", "mpe", "result", "density", "total"}):
        return "total" if "total" in senses else "ratio"
    return None


def _unchecked(title: Title) -> str | None:
    """Results with which no figure of ours compares."""
    senses, unit = title.senses, unit_spelling(title.unit)
    if unit in ("a/m", "ut", "mt") or "margin" in senses or senses >= {"estimated", "sar"}:
        return UNUSED
    if "term" in senses or (
        "min" in senses and _says_only(title, "min gain antenna") and senses & {"gain", "max"} == {"gain"}
    ):
        return UNUSED
    if "limit" in senses and _is_of(title.unit, dimensions.SAR_W_KG):
        return UNUSED
    return UNUSED if senses & {"time", "average"} and _says_only(title, "time average min field") and not unit else None


def _limit(title: Title) -> str | None:
    senses = title.senses
    if "exemption" in senses and _is_of(title.unit, dimensions.POWER_MW) and _is_threshold(title):
        return "limit"
    if not senses & {"limit", "allowed"} or senses & {"tune_up", "tolerance", "region"}:
        return None
    if "gain" in senses:
        return UNUSED if senses & {"eirp", "erp"} else "max_gain"  # The cap's gain is no figure of exposure.
    if _is_of(title.unit, dimensions.LENGTH_CM):
        return "distance"
    if _is_of(title.unit, dimensions.POWER_MW) and senses & {"upper", "lower"}:
        return None
    if (
        senses & {"power", "conducted"}
        and senses.isdisjoint(("limit", "density", "eirp", "erp"))
        and not _is_of(title.unit, dimensions.DENSITY_MW_CM2)
    ):
        return None  # An "allowed power" is as often the tune-up maximum.
    if "calculated" in senses and "exemption" in senses and not title.unit:
        return "exclusion"
    is_threshold = (
        senses & {"exemption", "sar", "mpe"} or title.at or title.scope.rules[:1] in (("ised-6",), ("ised-5",))
    )
    if not is_threshold and (kinds := senses & {"eirp", "erp"}):
        return f"{min(kinds)}_limit" if len(kinds) == 1 and "allowed" not in senses else UNUSED
    fits = _is_of(title.unit, dimensions.POWER_MW, dimensions.DENSITY_MW_CM2, dimensions.FIELD_V_M)
    return "limit" if fits or not title.unit else None


def _is_threshold(title: Title) -> bool:
    """As "Exemption ERP" and "Low-power exclusion level" are, without saying so."""
    return _says_only(title, "exemption erp eirp") or (
        "lower" in title.senses and _says_only(title, "exemption lower power")
    )


def _field(title: Title) -> str | None:
    senses = title.senses
    if _is_of(title.unit, dimensions.DENSITY_MW_CM2) or (
        not title.unit
        and senses & {"density", "mpe"}
        and _says_only(title, "density mpe power calculated result total")
    ):
        if "measured" in senses and "calculated" not in senses:
            return None
        return UNUSED if "total" in senses else "density"
    if _is_linear_field(title.unit):
        return "field"
    if _says_only(title, "field measured reading peak average radiated result") and (
        _is_of(title.unit, dimensions.FIELD_V_M) or ("field" in senses and not title.unit)
    ):
        return "field_strength"
    return None


def _distance(title: Title) -> str | None:
    senses, is_length = title.senses, _is_of(title.unit, dimensions.LENGTH_CM)
    if title.unit and not is_length:
        return None
    if senses >= {"input", "diameter"} and _says_only(title, "input diameter dish"):
        return "feed_diameter"
    for key in ("diameter", "length"):
        if key in senses and _says_only(title, f"{key} antenna dish"):
            return key
    if senses & {"safe", "mpe", "calculated", "result"} and (is_length or senses & {"distance", "separation"}):
        return "distance"
    if senses & {"distance", "separation"} and _says_only(title, "distance separation min antenna measured target sar"):
        return "at"
    return None


def _gain(title: Title) -> str | None:
    senses, is_gain = title.senses, _is_of(title.unit, dimensions.GAIN_DBI)
    if title.unit and not is_gain and unit_spelling(title.unit) != "db":
        return None
    if "array" in senses and not senses & {"directional", "with", "total"}:
        return "array_gain" if "gain" in senses and _says_only(title, "array gain antenna") else None
    allowed = "gain antenna peak target directional total mimo siso each numeric ratio factor effective array with"
    if not _says_only(title, f"{allowed} power loss cable fed measured calculated"):
        return None
    if "gain" in senses or is_gain or senses == {"antenna", "numeric"}:
        return None if senses & {"power", "loss"} and "gain" not in senses else "gain"
    return None


def _power(title: Title) -> str | None:
    senses, is_power = title.senses, _is_of(title.unit, dimensions.POWER_MW)
    is_step = unit_spelling(title.unit) in ("db", "%")
    allowed = (
        "power conducted eirp erp radiated effective tune_up tolerance target measured reading peak average time "
        "upper mid lower "
        "min with without fed input total mimo siso each antenna chain duty factor limit range calculated channel"
    )
    if (title.unit and not is_power and not is_step) or not _says_only(title, allowed):
        return None
    is_tuned = bool(senses & {"tune_up", "tolerance"}) and "without" not in senses
    # "Low" alone may name a channel, whose power can be the greatest.
    is_least = "min" in senses or ("lower" in senses and bool(is_tuned or senses & {"limit", "target"}))
    if is_least and not senses & {"max", "upper"}:
        return UNUSED if is_power or is_tuned else None
    if senses & {"eirp", "erp", "radiated"}:
        if is_step:
            return "tolerance" if "tolerance" in senses and "with" not in senses else None
        return "eirp" if "eirp" in senses and "erp" not in senses else "erp"
    if is_tuned:
        is_sum = "with" in senses and senses & {"power", "conducted", "target", "max"}
        return "tolerance" if "tolerance" in senses and not is_sum else "tune_up"
    if is_step or not (senses & {"power", "conducted"} or (is_power and (senses or title.port))):
        return None
    return "tune_up" if "upper" in senses and "limit" in senses else "power"


def _frequency(title: Title) -> str | None:
    senses, is_frequency = title.senses, _is_of(title.unit, dimensions.FREQUENCY_MHZ)
    if title.unit and not is_frequency:
        return None
    if not _says_only(
        title, "frequency range uplink downlink band channel upper mid lower min name count measured target"
    ):
        return None
    if "downlink" in senses and "uplink" not in senses:
        return "downlink"
    if "frequency" in senses or (is_frequency and "channel" not in senses):
        if senses & {"min", "lower"}:
            return "frequency" if senses & {"max", "upper"} else "frequency.low"
        if senses & {"max", "upper"}:
            return "frequency.high"
    if "band" in senses and not senses & {"uplink", "range"}:
        return "band"
    if senses & {"frequency", "uplink"} or (is_frequency and "channel" not in senses):
        return "frequency"
    return "channel" if "channel" in senses else None


# Each key, the senses of which its title has one, and the other senses that it may have.
_SIMPLE = (
    ("duty_cycle", "duty", "factor ratio time"),
    ("loss", "loss", "cable antenna chain total"),
    ("pulse.rate", "pulse", "rate"),
    ("area", "area", "antenna"),
    ("height", "height", "antenna dish"),
    ("elevation", "elevation", "antenna dish min lower"),
    ("beamwidth", "azimuth", "beamwidth antenna"),
    ("streams", "streams", "count"),
    ("exclusion", "exemption sar", "calculated result"),
    ("result", "result calculated", "remark"),
    ("scope", "region tier", "limit mode"),
    ("detail", "detail", "channel count antenna mode chain type"),
    ("antenna", "antenna chain", "name type count record mimo siso"),
    ("radio", "radio", "name"),
    ("name", "name transmitter", ""),
    ("mode", "mode type mimo siso", "name band radio transmitter channel frequency"),
    ("item", "item count", ""),
    ("remark", "remark", "result safe"),
    (UNUSED, "record", "count name type remark"),
)


def _simple(title: Title) -> str | None:
    senses = title.senses
    if senses <= {"count", "chain", "antenna"} and {"count", "chain"} <= senses:
        return "chains"
    if senses == {"safe"}:
        return "remark"
    for key, needed, others in _SIMPLE:
        if senses & set(needed.split()) and _says_only(title, f"{needed} {others}"):
            is_text = key in (*TEXT_KEYS, UNUSED, "result", "exclusion")
            return None if is_text and title.unit and not _is_of(title.unit, *_HARMLESS_UNITS) else key
    return None


_HARMLESS_UNITS = (dimensions.FREQUENCY_MHZ, dimensions.LENGTH_CM, dimensions.TIME_S, dimensions.PERCENT)
_READERS: tuple[Callable[[Title], str | None], ...] = (
    _ratio,
    _unchecked,
    _limit,
    _field,
    _distance,
    _gain,
    _power,
    _frequency,
    _simple,
)
